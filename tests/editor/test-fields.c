#include "io/ff-network-file.h"
#include "model/fields/ff-field.h"
#include "support/support.h"

/* Each quantity is as likely as any other member. */
static FfField
random_field (GRand *rand)
{
  const guint member = g_rand_int_range (rand, 0, FF_N_MEMBERS + FF_N_LINK_QUANTITIES);

  return (FfField){ member < FF_N_MEMBERS ? member : FF_MEMBER_QUANTITY,
                    g_rand_int_range (rand, 0, FF_N_LINK_KINDS),
                    g_rand_int_range (rand, 0, FF_N_LINK_QUANTITIES), .key = "risk" };
}

static guint
random_index (GRand *rand, const FfNetwork *network, FfField field)
{
  const guint count = ff_field_owner (field) == FF_OWNER_ARC ? ff_network_n_arcs (network)
                                                             : ff_network_n_nodes (network);

  return count > 0 ? (guint) g_rand_int_range (rand, 0, (int) count) : FF_NONE;
}

static void
assert_reads_back (FfField field, const FfNetwork *network, guint index)
{
  g_autoptr (FfNetwork) copy = ff_network_copy (network);
  g_autofree char *text = NULL;
  FfFieldValue before;
  FfFieldValue after;

  if (!ff_field_get (field, network, index, &before) || ff_field_type (field) == FF_FIELD_FLAG)
    return;
  text = ff_field_format (field, &before);
  g_assert_true (ff_field_set_text (field, copy, &index, 1, text, NULL));
  ff_field_get (field, copy, index, &after);
  g_assert_true (ff_field_value_equal (&before, &after));
}

static void
assert_survives_saving (const FfNetwork *network)
{
  g_autoptr (GBytes) bytes = ff_network_to_bytes (network);
  g_autoptr (GError) error = NULL;
  g_autoptr (FfNetwork) loaded = ff_network_from_bytes (bytes, NULL, NULL, NULL, &error);

  g_assert_no_error (error);
  g_assert_true (ff_network_equal (loaded, network));
}

/* Whatever a field accepts, it shows again, and a file holds. */
static void
test_random_typing (void)
{
  static const char *const texts[] = { "",
                                       " ",
                                       "0",
                                       "1",
                                       "2",
                                       "1,5",
                                       "-3",
                                       "inf",
                                       "max",
                                       "1e15",
                                       "9e27",
                                       "1e99",
                                       "0.0000000001",
                                       "7:30",
                                       "1;2;0",
                                       "1\t2",
                                       "R&D <b>\"",
                                       "a\nb",
                                       "100000",
                                       "min",
                                       "90 s",
                                       "2 d",
                                       "1 → 4 at 8:10" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);
  g_autoptr (FfNetwork) network = NULL;
  gboolean changed[FF_N_MEMBERS] = { FALSE };
  gboolean changed_quantities[FF_N_LINK_QUANTITIES] = { FALSE };

  for (guint round = 0; round < 6000; round++)
    {
      const FfField field = random_field (rand);
      const char *text = texts[g_rand_int_range (rand, 0, G_N_ELEMENTS (texts))];
      const FfFieldValue flag = { .flag = g_rand_boolean (rand) };
      g_autoptr (FfNetwork) old =
          round % 200 == 0 ? random_network (rand) : ff_network_ref (network);
      g_autoptr (FfNetwork) edited = ff_network_copy (old);
      g_autoptr (GError) error = NULL;
      const guint index = random_index (rand, old, field);

      if (index != FF_NONE && ff_field_type (field) == FF_FIELD_FLAG)
        ff_field_set (field, edited, &index, 1, &flag, &error);
      else if (index != FF_NONE)
        ff_field_set_text (field, edited, &index, 1, text, &error);
      g_clear_pointer (&network, ff_network_unref);
      network = ff_network_ref (error == NULL ? edited : old);
      if (ff_network_equal (network, old))
        continue;
      changed[field.member] = TRUE;
      changed_quantities[field.quantity] |= field.member == FF_MEMBER_QUANTITY;
      assert_reads_back (field, network, index);
      assert_survives_saving (network);
    }
  for (guint member = 0; member < FF_N_MEMBERS; member++)
    g_assert_true (changed[member]);
  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    g_assert_true (changed_quantities[quantity]);
}

static void
test_ends (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  const FfField to = { FF_MEMBER_TO, FF_LINK_ARC };
  const guint arcs[] = { 0, 1 };

  ff_text_set (&ff_network_edit_node (network, 3)->label, "Quay");
  g_assert_true (ff_field_set_text (to, network, arcs, 2, " Quay ", NULL));
  g_assert_cmpuint (ff_network_arc (network, 1)->to, ==, 3);
  ff_text_set (&ff_network_edit_node (network, 2)->label, "Quay");
  g_assert_false (ff_field_set_text (to, network, arcs, 2, "Quay", NULL));
}

static void
test_size_limit (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  const guint index = 0;

  for (guint i = 0; i < 600; i++)
    ff_network_add_arc (network, 0, 1);
  g_assert_false (
      ff_field_set_text ((FfField){ FF_MEMBER_HORIZON }, network, &index, 1, "100000", NULL));
}

static void
assert_order (const char *key, const FfNetwork *network, gboolean descending, const char *expected)
{
  FfField field;
  FfLinkRef rows[5];
  char order[G_N_ELEMENTS (rows) + 1] = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    rows[i] = (FfLinkRef){ FF_LINK_SINK, i };
  g_assert_true (ff_field_from_key (key, &field));
  ff_field_sort (field, network, rows, G_N_ELEMENTS (rows), descending);
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    order[i] = (char) ('0' + rows[i].index);
  g_assert_cmpstr (order, ==, expected);
}

static void
test_sort (void)
{
  g_autoptr (FfNetwork) network = paper_network ();

  ff_text_set (&ff_network_edit_node (network, 0)->id, "10");
  ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 2 }),
                        FF_QUANTITY_TOTAL, decimal ("7"));
  assert_order ("id", network, FALSE, "12340");
  assert_order ("sink", network, FALSE, "24013");
  assert_order ("total", network, FALSE, "24013");
  assert_order ("total", network, TRUE, "42013");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fields/random-typing", test_random_typing);
  g_test_add_func ("/fields/ends", test_ends);
  g_test_add_func ("/fields/size-limit", test_size_limit);
  g_test_add_func ("/fields/sort", test_sort);
  return g_test_run ();
}
