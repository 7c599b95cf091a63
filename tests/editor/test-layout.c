#include "model/layout/ff-layout.h"
#include "support/support.h"

#include <math.h>

static FfNetwork *
bare_nodes (guint count)
{
  FfNetwork *network = ff_network_new ();

  for (guint i = 0; i < count; i++)
    {
      g_autofree char *id = g_strdup_printf ("%u", i);

      ff_network_add_node (network, id);
    }
  return network;
}

static FfNetwork *
bare_grid (guint width, guint height)
{
  FfNetwork *network = bare_nodes (width * height);

  for (guint i = 0; i < width * height; i++)
    {
      if (i % width > 0)
        ff_network_add_arc (network, i - 1, i);
      if (i >= width)
        ff_network_add_arc (network, i - width, i);
    }
  return network;
}

static double
distance (const FfNode *a, const FfNode *b)
{
  return hypot (a->x - b->x, a->y - b->y);
}

static void
assert_apart (const FfNetwork *network)
{
  g_assert_false (ff_layout_is_needed (network));
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    for (guint j = 0; j < i; j++)
      g_assert_cmpfloat (distance (ff_network_node (network, i), ff_network_node (network, j)), >=,
                         FF_LAYOUT_SPACING / 2);
}

static void
assert_arcs_miss_nodes (const FfNetwork *network)
{
  for (guint a = 0; a < ff_network_n_arcs (network); a++)
    {
      const FfNode *from = ff_network_node (network, ff_network_arc (network, a)->from);
      const FfNode *to = ff_network_node (network, ff_network_arc (network, a)->to);

      for (guint i = 0; i < ff_network_n_nodes (network); i++)
        for (int part = 0; part <= 50; part++)
          {
            const FfNode *node = ff_network_node (network, i);
            const double x = from->x + (to->x - from->x) * part / 50;
            const double y = from->y + (to->y - from->y) * part / 50;

            g_assert_true (node == from || node == to || hypot (node->x - x, node->y - y) > 35);
          }
    }
}

static void
test_paper (void)
{
  g_autoptr (FfNetwork) network = paper_network ();

  g_assert_true (ff_layout_all (network, FF_LAYOUT_AUTOMATIC, NULL, NULL));
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    g_assert_cmpfloat (ff_network_node (network, ff_network_arc (network, i)->from)->x, <,
                       ff_network_node (network, ff_network_arc (network, i)->to)->x);
  assert_arcs_miss_nodes (network);
}

static void
test_shortcuts_miss_nodes (void)
{
  g_autoptr (FfNetwork) network = bare_nodes (5);

  for (guint i = 0; i < 5; i++)
    for (guint j = i + 1; j < 5; j++)
      ff_network_add_arc (network, i, j);
  ff_layout_all (network, FF_LAYOUT_LAYERED, NULL, NULL);
  assert_arcs_miss_nodes (network);
}

static void
test_grid (void)
{
  g_autoptr (FfNetwork) network = bare_grid (40, 25);

  ff_layout_missing (network, NULL, NULL);
  assert_apart (network);
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      const FfArc *arc = ff_network_arc (network, i);
      const FfNode *from = ff_network_node (network, arc->from);
      const FfNode *to = ff_network_node (network, arc->to);
      const double along = arc->to == arc->from + 1 ? to->x - from->x : to->y - from->y;

      g_assert_cmpfloat_with_epsilon (distance (from, to), FF_LAYOUT_SPACING,
                                      0.35 * FF_LAYOUT_SPACING);
      g_assert_cmpfloat (fabs (along), >, 0.9 * distance (from, to));
    }
}

static void
test_crowds (void)
{
  g_autoptr (FfNetwork) star = bare_nodes (300);
  g_autoptr (FfNetwork) path = bare_grid (100, 1);
  g_autoptr (FfNetwork) dust = bare_nodes (100);
  g_autoptr (FfNetwork) empty = bare_nodes (0);
  FfNetwork *const networks[] = { star, path, dust, empty };

  for (guint i = 1; i < 300; i++)
    ff_network_add_arc (star, 0, i);
  for (guint i = 0; i < G_N_ELEMENTS (networks); i++)
    for (FfLayoutStyle style = FF_LAYOUT_LAYERED; style <= FF_LAYOUT_FORCE; style++)
      {
        g_assert_true (ff_layout_all (networks[i], style, NULL, NULL));
        assert_apart (networks[i]);
      }
}

static void
test_random (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);

  for (guint i = 0; i < 150; i++)
    {
      g_autoptr (FfNetwork) original = random_network (rand);
      g_autoptr (FfNetwork) a = ff_network_copy (original);
      g_autoptr (FfNetwork) b = ff_network_copy (original);

      ff_layout_all (a, i % 3, NULL, NULL);
      ff_layout_all (b, i % 3, NULL, NULL);
      assert_apart (a);
      g_assert_true (ff_network_equal (a, b));
      g_assert_true (ff_network_same_problem (a, original));
    }
}

static void
test_missing (void)
{
  g_autoptr (FfNetwork) network = bare_grid (4, 3);

  ff_network_add_node (network, "alone");
  ff_node_set_position (ff_network_edit_node (network, 0), 1000.5, -20);
  ff_node_set_position (ff_network_edit_node (network, 2), 1300, -20);
  ff_layout_missing (network, NULL, NULL);
  for (guint i = 0; i < 20; i++)
    ff_layout_add_node (network);
  assert_apart (network);
  g_assert_cmpfloat (ff_network_node (network, 0)->x, ==, 1000.5);
  g_assert_cmpfloat (ff_network_node (network, 1)->x, ==, 1150);
}

static void
test_far_away (void)
{
  g_autoptr (FfNetwork) network = bare_grid (3, 3);

  ff_node_set_position (ff_network_edit_node (network, 4), 1e27, -1e27);
  ff_layout_missing (network, NULL, NULL);
  assert_apart (network);
}

static gboolean
count_down (gpointer data)
{
  return --*(int *) data < 0;
}

static void
test_cancel (void)
{
  g_autoptr (FfNetwork) original = bare_grid (5, 4);

  for (FfLayoutStyle style = FF_LAYOUT_LAYERED; style <= FF_LAYOUT_FORCE; style++)
    for (int polls = 0;; polls += 1 + polls / 4)
      {
        g_autoptr (FfNetwork) network = ff_network_copy (original);
        int left = polls;

        if (ff_layout_all (network, style, count_down, &left))
          {
            g_assert_cmpint (polls, >, 20);
            break;
          }
        g_assert_cmpint (left, ==, -1);
        g_assert_true (ff_network_equal (network, original));
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/paper", test_paper);
  g_test_add_func ("/layout/shortcuts-miss-nodes", test_shortcuts_miss_nodes);
  g_test_add_func ("/layout/grid", test_grid);
  g_test_add_func ("/layout/crowds", test_crowds);
  g_test_add_func ("/layout/random", test_random);
  g_test_add_func ("/layout/missing", test_missing);
  g_test_add_func ("/layout/far-away", test_far_away);
  g_test_add_func ("/layout/cancel", test_cancel);
  return g_test_run ();
}
