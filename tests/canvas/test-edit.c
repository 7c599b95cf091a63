#include "model/edit/ff-arrange.h"
#include "model/edit/ff-edit.h"
#include "model/edit/ff-find.h"
#include "model/ff-error.h"
#include "support/support.h"

#define assert_outline(network, expected)                                                          \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *outline_ = outline (network);                                                 \
    g_assert_cmpstr (outline_, ==, expected);                                                      \
  }                                                                                                \
  G_STMT_END

/* "a(0,0) b(10,0) a>b" */
static char *
outline (const FfNetwork *network)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    {
      const FfNode *node = ff_network_node (network, i);

      g_string_append_printf (text, "%s(%g,%g) ", node->id, node->x, node->y);
    }
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    g_string_append_printf (text, "%s>%s ",
                            ff_network_node (network, ff_network_arc (network, i)->from)->id,
                            ff_network_node (network, ff_network_arc (network, i)->to)->id);
  return g_strchomp (g_string_free (text, FALSE));
}

static FfNetwork *
chain (void)
{
  FfNetwork *network = ff_network_new ();

  ff_node_set_position (ff_network_add_node (network, "Depot"), 0, 0);
  ff_node_set_position (ff_network_add_node (network, "2"), 10, 40);
  ff_node_set_position (ff_network_add_node (network, "B1"), 100, 20);
  ff_link_set_constant (ff_network_add_arc (network, 0, 1)->link, FF_QUANTITY_COST1,
                        decimal ("2.5"));
  ff_network_add_arc (network, 1, 2);
  return network;
}

static void
test_add (void)
{
  g_autoptr (FfNetwork) network = chain ();

  g_assert_cmpuint (ff_edit_add_node (network, 5, 6), ==, 3);
  ff_edit_add_node (network, 7, 8);
  g_assert_cmpuint (ff_edit_add_opposite_arc (network, 0), ==, 2);
  ff_edit_reverse_arc (network, 1);
  assert_outline (network, "Depot(0,0) 2(10,40) B1(100,20) 1(5,6) 3(7,8) Depot>2 B1>2 2>Depot");
  assert_decimal (ff_link_at (ff_network_arc (network, 2)->link, FF_QUANTITY_COST1, 0), "2.5");
}

static void
test_rename (void)
{
  g_autoptr (FfNetwork) network = chain ();
  g_autoptr (GError) error = NULL;

  g_assert_false (ff_edit_rename_node (network, 0, " 2 ", &error));
  g_assert_cmpstr (error->message, ==, "Another node is already named “2”");
  g_assert_false (ff_edit_rename_node (network, 0, "  ", NULL));
  g_assert_true (ff_edit_rename_node (network, 1, "2", NULL));
  g_assert_true (ff_edit_rename_node (network, 0, " R&D <b> ", NULL));
  assert_outline (network, "R&D <b>(0,0) 2(10,40) B1(100,20) R&D <b>>2 2>B1");
}

static void
test_zone_is_not_both (void)
{
  g_autoptr (FfNetwork) network = chain ();

  for (guint node = 0; node < 2; node++)
    g_assert_true (ff_edit_set_node_link (network, node, FF_LINK_SOURCE, TRUE, NULL));
  g_assert_true (ff_edit_set_through (network, 0, FALSE, NULL));
  g_assert_false (ff_edit_set_node_link (network, 0, FF_LINK_SINK, TRUE, NULL));
  g_assert_null (ff_network_node (network, 0)->links[FF_LINK_SINK]);
  g_assert_true (ff_edit_set_node_link (network, 1, FF_LINK_SINK, TRUE, NULL));
  g_assert_false (ff_edit_set_through (network, 1, FALSE, NULL));
  g_assert_true (ff_network_node (network, 1)->through);
}

static void
test_copy_and_paste (void)
{
  g_autoptr (FfNetwork) network = chain ();
  g_autoptr (FfNetwork) other = ff_network_new ();
  g_autoptr (FfNetwork) between = ff_edit_extract (network, (FfItems){ (guint[]){ 0, 1 }, 2 });
  g_autoptr (FfNetwork) ends = ff_edit_extract (network, (FfItems){ NULL, 0, (guint[]){ 1 }, 1 });

  assert_outline (between, "Depot(0,0) 2(10,40) Depot>2");
  assert_outline (ends, "2(10,40) B1(100,20) 2>B1");

  /* The replacement for a taken id must not take that of a later node of the piece. */
  ff_node_set_position (ff_network_add_node (other, "Depot"), 0, 0);
  ff_node_set_position (ff_network_add_node (between, "Depot 2"), 9, 9);
  g_assert_true (ff_edit_paste (other, between, 1, 2, NULL));
  assert_outline (other, "Depot(0,0) Depot 3(1,2) 2(11,42) Depot 2(10,11) Depot 3>2");
  assert_decimal (ff_link_at (ff_network_arc (other, 0)->link, FF_QUANTITY_COST1, 0), "2.5");
}

static void
test_duplicate (void)
{
  g_autoptr (FfNetwork) network = chain ();

  g_assert_true (ff_edit_duplicate (network, (FfItems){ (guint[]){ 1, 2 }, 2, (guint[]){ 0 }, 1 },
                                    0, 50, NULL));
  assert_outline (network,
                  "Depot(0,0) 2(10,40) B1(100,20) 1(10,90) B2(100,70) Depot>2 2>B1 Depot>1 1>B2");
}

static void
test_size_limit (void)
{
  g_autoptr (FfNetwork) network = ff_network_new ();
  g_autoptr (FfNetwork) piece = chain ();
  g_autoptr (GError) error = NULL;

  network->horizon = FF_MAX_HORIZON;
  while (ff_edit_paste (network, piece, 0, 0, &error))
    ;
  g_assert_error (error, FF_ERROR, FF_ERROR_LIMIT);
  g_assert_cmpuint (ff_network_n_nodes (network) + ff_network_n_arcs (network), ==, 495);
}

static void
test_arrange (void)
{
  static const guint all[] = { 2, 0, 1 };
  g_autoptr (FfNetwork) network = chain ();

  ff_arrange_distribute (network, all, 3, FF_COORDINATE_X);
  assert_outline (network, "Depot(0,0) 2(50,40) B1(100,20) Depot>2 2>B1");
  ff_arrange_align (network, all, 2, FF_COORDINATE_Y, FF_ARRANGE_MIDDLE);
  assert_outline (network, "Depot(0,10) 2(50,40) B1(100,10) Depot>2 2>B1");
  ff_arrange_align (network, all, 3, FF_COORDINATE_Y, FF_ARRANGE_END);
  ff_arrange_align (network, all + 1, 2, FF_COORDINATE_X, FF_ARRANGE_START);
  ff_arrange_move (network, all, 1, 0.1, -0.2);
  assert_outline (network, "Depot(0,40) 2(0,40) B1(100.1,39.8) Depot>2 2>B1");
  g_assert_cmpfloat (ff_arrange_snap (-31, 20), ==, -40);
}

static void
test_find (void)
{
  g_autoptr (FfNetwork) network = chain ();
  g_autoptr (GArray) found = NULL;

  ff_text_set (&ff_network_edit_node (network, 0)->label, "Bad Köln");
  ff_text_set (&ff_network_edit_node (network, 1)->label, "Köln Süd");
  ff_text_set (&ff_network_edit_node (network, 2)->label, "KÖLN");
  found = ff_find_nodes (network, " koln");
  g_assert_cmpmem (found->data, found->len * sizeof (guint), ((guint[]){ 2, 1, 0 }),
                   3 * sizeof (guint));

  g_assert_cmpuint (ff_find_node_towards (network, 0, 0, 1), ==, 1);
  g_assert_cmpuint (ff_find_node_towards (network, 1, 1, 0), ==, 2);
  g_assert_cmpuint (ff_find_node_towards (network, 0, -1, 0), ==, FF_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/edit/add", test_add);
  g_test_add_func ("/edit/rename", test_rename);
  g_test_add_func ("/edit/zone-is-not-both", test_zone_is_not_both);
  g_test_add_func ("/edit/copy-and-paste", test_copy_and_paste);
  g_test_add_func ("/edit/duplicate", test_duplicate);
  g_test_add_func ("/edit/size-limit", test_size_limit);
  g_test_add_func ("/edit/arrange", test_arrange);
  g_test_add_func ("/edit/find", test_find);
  return g_test_run ();
}
