/* Files that must open. Every later release must go on opening the fixtures as they are. */
#include "io/ff-network-file.h"
#include "io/io-support.h"
#include "model/ff-error.h"

static FfNetwork *
read_clean (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) warnings = NULL;
  FfNetwork *network = read_text (text, &warnings, &error);

  g_assert_no_error (error);
  g_assert_cmpstr (warnings[0], ==, NULL);
  return network;
}

static void
assert_writes (const FfNetwork *network, const char *expected)
{
  g_autofree char *written = write_text (network);

  g_assert_cmpstr (written, ==, expected);
}

static void
test_every_member (void)
{
  g_autofree char *text = fixture_text ("every-member.flowfront");
  g_autoptr (FfNetwork) network = read_clean (text);
  const FfNode *plant = ff_network_node (network, 0);
  const FfNode *yard = ff_network_node (network, 2);
  const FfLink *port = ff_network_node (network, 3)->links[FF_LINK_SINK];
  const FfArc *ramp = ff_network_arc (network, 0);

  g_assert_cmpstr (network->title, ==, "Every member of version 1: R&D <b>Köln</b>");
  g_assert_cmpstr (network->note, ==, "Two lines,\na \"quote\", a \\ and a tab:\t🚚");
  g_assert_cmpstr (network->criteria[1].name, ==, "Risk");
  g_assert_cmpstr (network->criteria[0].unit, ==, "€");
  g_assert_cmpuint (network->clock.start_seconds, ==, 27015);
  assert_decimal (network->clock.step_seconds, "90.5");
  g_assert_cmpuint (network->horizon, ==, 5);
  assert_decimal (network->amount, "4.5");

  g_assert_cmpstr (plant->label, ==, "=Plant");
  g_assert_cmpstr (plant->note, ==, "A zone");
  g_assert_cmpfloat (plant->x, ==, -10.25);
  g_assert_false (plant->through);
  g_assert_null (plant->links[FF_LINK_SINK]);
  assert_decimal (ff_link_number (plant->links[FF_LINK_SOURCE], FF_QUANTITY_TOTAL), "4");
  assert_decimal (ff_link_at (plant->links[FF_LINK_SOURCE], FF_QUANTITY_CAPACITY, 1), "2");
  g_assert_false (yard->has_position);
  assert_decimal (ff_link_at (yard->links[FF_LINK_WAIT], FF_QUANTITY_COST2, 3), "-0.125");
  assert_decimal (ff_link_at (port, FF_QUANTITY_CAPACITY, 2), "inf");
  assert_decimal (ff_link_at (port, FF_QUANTITY_COST1, 99), "7");

  g_assert_cmpuint (ramp->to, ==, 2);
  g_assert_cmpstr (ramp->label, ==, "Ramp");
  g_assert_cmpstr (ramp->note, ==, "Steep");
  assert_decimal (ff_link_at (ramp->link, FF_QUANTITY_TRANSIT, 3), "2");
  assert_writes (network, text);
}

static void
test_every_spelling (void)
{
  g_autofree char *plain = fixture_text ("every-member.flowfront");
  g_autofree char *odd = fixture_text ("every-spelling.flowfront");
  g_autoptr (FfNetwork) network = read_clean (odd);

  assert_writes (network, plain);
}

static void
test_draft (void)
{
  g_autofree char *text = fixture_text ("draft.flowfront");
  g_autoptr (FfNetwork) network = read_clean (text);

  g_assert_cmpuint (ff_network_n_nodes (network), ==, 0);
  assert_writes (network, text);
}

static void
test_unknown_members (void)
{
  g_autofree char *text = fixture_text ("unknown-members.flowfront");
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = read_text (text, &warnings, NULL);

  assert_writes (network, text);
  g_assert_cmpuint (g_strv_length (warnings), ==, 8);
  g_assert_cmpstr (warnings[3], ==,
                   "f: line 10: nodes[0].lable: “lable” is unknown, and has no effect; "
                   "the nearest known name is “label”");
  g_assert_cmpstr (warnings[6], ==,
                   "f: line 14: arcs[0].capacty: “capacty” is unknown, and has no effect here or "
                   "in 1 other place; the nearest known name is “capacity”");
  assert_contains (warnings[7], "is “cost1”");
}

static void
test_many_unknown_members (void)
{
  g_autofree char *draft = fixture_text ("draft.flowfront");
  g_autoptr (GString) members = g_string_new ("{");
  g_autofree char *text = NULL;
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = NULL;

  for (guint i = 0; i < 100; i++)
    g_string_append_printf (members, "\"m%u\" :\n[ 1,\t2 ],", i);
  text = replaced (draft, "{", members->str);
  network = read_text (text, &warnings, NULL);
  g_assert_cmpuint (g_strv_length (warnings), ==, 13);
  g_assert_cmpstr (warnings[12], ==, "f: 88 more unknown members have no effect");
  g_assert_true (g_str_has_suffix (network->extra, "\"m98\": [1, 2], \"m99\": [1, 2]"));
}

static void
test_rounding (void)
{
  g_autofree char *plain = fixture_text ("every-member.flowfront");
  g_autofree char *once = replaced (plain, "0.25, \"cost2\"", "0.3333333333333333, \"cost2\"");
  g_autofree char *twice = replaced (once, "-0.5", "0.1234567891");
  g_autofree char *moved = replaced (twice, "-10.25", "-10.123456789123");
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = read_text (moved, &warnings, NULL);

  g_assert_cmpstrv (warnings, ((const char *[]){ "f: line 13: nodes[2].wait.cost1: 2 numbers, "
                                                 "starting here, were rounded to 15 significant "
                                                 "digits and 9 decimals",
                                                 NULL }));
  assert_decimal (ff_link_at (ff_network_arc (network, 2)->link, FF_QUANTITY_COST1, 0),
                  "0.123456789");
}

/* A library that holds doubles writes these as 0.10000000000000001 and 1e+21.0, or wraps them. */
static void
test_exact_numbers (void)
{
  g_autofree char *plain = fixture_text ("every-member.flowfront");
  g_autofree char *text = replaced (plain, "-0.5", "[0.1, 1e21, 9223372036854775808]");
  g_autofree char *expected =
      replaced (plain, "-0.5", "[0.1, 1000000000000000000000, 9223372036854780000]");
  g_autoptr (FfNetwork) network = read_text (text, NULL, NULL);

  assert_writes (network, expected);
}

static void
test_encodings (void)
{
  static const char *const charsets[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE" };
  g_autofree char *plain = fixture_text ("every-member.flowfront");
  g_autoptr (GString) windows = g_string_new (plain);

  g_string_replace (g_string_prepend (windows, "\uFEFF"), "\n", "\r\n", 0);
  for (guint i = 0; i < G_N_ELEMENTS (charsets); i++)
    {
      gsize size;
      char *data = g_convert (windows->str, -1, charsets[i], "UTF-8", NULL, &size, NULL);
      g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);
      g_autoptr (FfNetwork) network = ff_network_from_bytes (bytes, NULL, NULL, NULL, NULL);

      assert_writes (network, plain);
    }
}

static void
test_code_page (void)
{
  g_autofree char *draft = fixture_text ("draft.flowfront");
  g_autofree char *text = replaced (draft, "{", "{\"title\": \"K\xF6ln \x80\",");
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = read_text (text, &warnings, NULL);

  g_assert_cmpstr (network->title, ==, "Köln €");
  assert_contains (warnings[0], "Windows-1252");
}

static void
test_random_round_trips (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);

  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      FfNode *node = ff_network_edit_node (network, 0);
      g_autofree char *label = g_strdup_printf ("%c\"\\ü", (char) (1 + i % 127));
      g_autofree char *text = NULL;
      g_autoptr (FfNetwork) again = NULL;
      g_autoptr (JsonNode) json = NULL;
      JsonArray *nodes;

      ff_text_set (&node->label, label);
      ff_node_set_position (node, g_rand_double_range (rand, -1e7, 1e7), g_rand_double (rand));
      text = write_text (network);
      again = read_clean (text);
      g_assert_true (ff_network_equal (network, again));
      json = parse_json (text);
      nodes = json_object_get_array_member (json_node_get_object (json), "nodes");
      g_assert_cmpstr (
          json_object_get_string_member (json_array_get_object_element (nodes, 0), "label"), ==,
          label);
    }
}

static void
test_save_and_load (void)
{
  g_autofree char *path = scratch_file ("paper.flowfront", NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfNetwork) loaded = NULL;
  g_autofree char *text = write_text (network);
  g_autoptr (GError) error = NULL;

  g_assert_true (ff_network_save_file (network, file, NULL));
  loaded = ff_network_load_file (file, NULL, NULL, NULL);
  g_assert_true (ff_network_equal (network, loaded));

  network->horizon = FF_MAX_HORIZON;
  for (guint i = 0; i < 500; i++)
    ff_network_add_arc (network, 0, 1);
  g_assert_false (ff_network_save_path (network, path, &error));
  g_assert_error (error, FF_ERROR, FF_ERROR_LIMIT);
  assert_file (path, text);
}

static void
test_cancel (void)
{
  g_autofree char *text = fixture_text ("every-member.flowfront");
  g_autoptr (GBytes) bytes = bytes_of (text);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (ff_network_from_bytes (bytes, "f", NULL, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

/* Short whole numbers take a quicker way, which must join up with the other after any item. */
static void
test_mixed_array (void)
{
  static const char *const values[] = { "1",  "2", "2.5", "3", "40", "999999999", "4294967297",
                                        "-5", "6", "6",   "7", "0",  "8",         "8" };
  g_autoptr (FfNetwork) network = read_clean (
      "{\"format\":\"flowfront\",\"version\":1,\"horizon\":1,\"amount\":1,\"nodes\":[{\"id\":1}],"
      "\"arcs\":[{\"from\":1,\"to\":1,"
      "\"cost1\":[1,2, 2.5,3, 4e1,999999999,4294967297,-5,6,  6,7 ,\n0, 8],\"cost2\":[9]}]}");
  const FfLink *link = ff_network_link (network, (FfLinkRef){ FF_LINK_ARC, 0 });

  for (guint step = 0; step < G_N_ELEMENTS (values); step++)
    assert_decimal (ff_link_at (link, FF_QUANTITY_COST1, step), values[step]);
  assert_decimal (ff_link_at (link, FF_QUANTITY_COST2, 1), "9");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/network-file/every-member", test_every_member);
  g_test_add_func ("/network-file/every-spelling", test_every_spelling);
  g_test_add_func ("/network-file/draft", test_draft);
  g_test_add_func ("/network-file/unknown-members", test_unknown_members);
  g_test_add_func ("/network-file/many-unknown-members", test_many_unknown_members);
  g_test_add_func ("/network-file/rounding", test_rounding);
  g_test_add_func ("/network-file/exact-numbers", test_exact_numbers);
  g_test_add_func ("/network-file/mixed-array", test_mixed_array);
  g_test_add_func ("/network-file/encodings", test_encodings);
  g_test_add_func ("/network-file/code-page", test_code_page);
  g_test_add_func ("/network-file/random-round-trips", test_random_round_trips);
  g_test_add_func ("/network-file/save-and-load", test_save_and_load);
  g_test_add_func ("/network-file/cancel", test_cancel);
  return g_test_run ();
}
