/* Walks the table of quantities, so that a new row is tested without a change here. */
#include "io/ff-network-file.h"
#include "io/network/ff-arc-csv.h"
#include "model/fields/ff-field.h"
#include "support/support.h"

#include <string.h>

/* A file whose link of @kind has @members. Index 0 names that link. */
static FfNetwork *
read_link (FfLinkKind kind, const char *members, GStrv *warnings, GError **error)
{
  g_autofree char *on_node = g_strdup_printf (", \"%s\": {%s}", ff_link_kind_key (kind), members);
  g_autofree char *on_arc = g_strconcat (*members != '\0' ? ", " : "", members, NULL);
  g_autofree char *text = g_strdup_printf (
      "{\"format\": \"flowfront\", \"version\": %d, \"horizon\": 5, \"amount\": 1,"
      " \"nodes\": [{\"id\": \"a\"%s}], \"arcs\": [{\"from\": \"a\", \"to\": \"a\"%s}]}",
      FF_FILE_VERSION, kind == FF_LINK_ARC ? "" : on_node, kind == FF_LINK_ARC ? on_arc : "");
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  return ff_network_from_bytes (bytes, NULL, warnings, NULL, error);
}

static void
assert_read_and_saved (const FfNetwork *network, FfField field, const char *member)
{
  const FfLink *link = ff_network_link (network, (FfLinkRef){ field.link, 0 });
  g_autoptr (GBytes) saved = ff_network_to_bytes (network);
  g_autoptr (FfNetwork) again = ff_network_from_bytes (saved, NULL, NULL, NULL, NULL);

  assert_decimal (ff_link_number (link, field.quantity), "7");
  assert_decimal (ff_link_at (link, field.quantity, 2),
                  ff_quantity_info (field.quantity)->is_profile ? "9" : "7");
  for (FfQuantity other = 0; other < FF_N_LINK_QUANTITIES; other++)
    g_assert_cmpint (ff_link_is_default (link, other), ==, other != field.quantity);
  g_assert_nonnull (
      g_strstr_len (g_bytes_get_data (saved, NULL), (gssize) g_bytes_get_size (saved), member));
  g_assert_true (ff_network_equal (network, again));
}

/* Typing @network's value into a copy of @plain must give @network, and leave @plain alone. */
static void
assert_field_edits (const FfNetwork *network, const FfNetwork *plain, FfField field)
{
  const FfLinkRef ref = { field.link, 0 };
  g_autoptr (FfNetwork) edited = ff_network_copy (plain);
  g_autoptr (FfLink) copy = ff_link_copy (ff_network_link (network, ref));
  g_autofree char *text = NULL;
  FfFieldValue value;

  g_assert_true (ff_field_get (field, network, 0, &value));
  text = ff_field_format (field, &value);
  g_assert_true (ff_field_set_text (field, edited, &ref.index, 1, text, NULL));
  /* A first demand also changes the amount. */
  edited->amount = network->amount;
  g_assert_true (ff_network_equal (edited, network));
  g_assert_false (ff_network_same_problem (edited, plain));
  g_assert_true (ff_link_same_values (copy, ff_network_link (edited, ref)));
  g_assert_cmpstr (ff_field_title (field, network), >, "");
  g_assert_cmpstr (ff_field_help (field), >, "");
}

static void
check_on_link (FfQuantity quantity, FfLinkKind kind)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);
  const gboolean applies = ff_quantity_applies (quantity, kind);
  g_autofree char *member =
      g_strdup_printf ("\"%s\": %s", info->key, info->is_profile ? "{\"0\": 7, \"2\": 9}" : "7");
  g_autofree char *array = g_strdup_printf ("\"%s\": [1, 2]", info->key);
  g_autofree char *key = g_strjoin (".", ff_link_kind_key (kind), info->key, NULL);
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = read_link (kind, member, &warnings, NULL);
  g_autoptr (FfNetwork) plain = read_link (kind, "", NULL, NULL);
  g_autoptr (FfNetwork) varying = read_link (kind, array, NULL, NULL);
  FfFieldValue value;
  FfField field;

  g_test_message ("%s", key);
  g_assert_true (ff_field_from_key (key, &field));
  g_assert_cmpuint (g_strv_length (warnings), ==, applies ? 0 : 1);
  g_assert_cmpint (ff_field_get (field, network, 0, &value), ==, applies);
  g_assert_cmpint (ff_network_same_problem (network, plain), ==, !applies);
  if (!applies)
    return;
  g_assert_cmpint (varying != NULL, ==, info->is_profile);
  assert_read_and_saved (network, field, member);
  assert_field_edits (network, plain, field);
}

static void
test_every_link (void)
{
  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
      check_on_link (quantity, kind);
}

/* What the users of the table take for granted. */
static void
test_rows (void)
{
  for (FfQuantity quantity = 0; quantity < FF_N_QUANTITIES; quantity++)
    {
      const FfQuantityInfo *info = ff_quantity_info (quantity);
      FfDecimal value = info->default_value;

      g_assert_nonnull (info->key);
      g_assert_true (ff_quantity_check (quantity, &value, NULL));
      g_assert_cmpint (info->links != 0, ==, quantity < FF_N_LINK_QUANTITIES);
      if (info->links == 0)
        continue;
      /* The file reader takes whole numbers of up to nine digits unchecked. */
      g_assert_true (ff_quantity_parse (quantity, "0", -1, &value, NULL, NULL));
      g_assert_true (ff_quantity_parse (quantity, "999999999", -1, &value, NULL, NULL));
    }
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      g_assert_true (ff_quantity_info (quantity)->is_profile);
      g_assert_nonnull (ff_quantity_info (quantity)->import_label);
      g_assert_nonnull (ff_quantity_info (quantity)->import_help);
    }
}

static void
test_arc_csv (void)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      g_autofree char *member = g_strdup_printf ("\"%s\": [7, 9]", ff_quantity_key (quantity));
      g_autoptr (FfNetwork) network = read_link (FF_LINK_ARC, member, NULL, NULL);
      g_autofree char *csv = ff_arc_csv_write (network);
      g_auto (GStrv) lines = g_strsplit (csv, "\r\n", -1);
      g_auto (GStrv) header = g_strsplit (lines[0], ",", -1);
      g_auto (GStrv) second_step = g_strsplit (lines[2], ",", -1);
      guint column = 0;

      while (header[column] != NULL && !g_str_equal (header[column], ff_quantity_key (quantity)))
        column++;
      g_assert_cmpstr (second_step[column], ==, "9");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/quantities/rows", test_rows);
  g_test_add_func ("/quantities/every-link", test_every_link);
  g_test_add_func ("/quantities/arc-csv", test_arc_csv);
  return g_test_run ();
}
