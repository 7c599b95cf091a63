#include "io/import/ff-arc-mapper.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-row-values.h"

#include <glib/gi18n.h>
#include <string.h>

#define POLL_INTERVAL 1024

/* A row, as one piece of an arc's profiles. */
typedef struct
{
  guint first_row; /* of its arc */
  guint step;
  guint row;
} Entry;

typedef struct
{
  FfImport *import;
  const FfNodeIndex *nodes;
  const FfSheet *sheet;
  GCancellable *cancellable;
  FfRowValues values;
  GArray *pieces[FF_N_LINK_QUANTITIES];
  guint n_undirected;
  guint n_late;
} Mapper;

static void
mapper_clear (Mapper *mapper)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    g_array_unref (mapper->pieces[quantity]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Mapper, mapper_clear)

static gboolean
is_cancelled (const Mapper *mapper, guint row, GError **error)
{
  return row % POLL_INTERVAL == 0 &&
         g_cancellable_set_error_if_cancelled (mapper->cancellable, error);
}

static guint
end_of (const Mapper *mapper, guint row, FfRole role)
{
  return ff_node_index_find (mapper->nodes, ff_sheet_get_role (mapper->sheet, row, role));
}

static gboolean
read_step (const FfSheet *sheet, guint row, guint *step, GError **error)
{
  const guint column = sheet->roles[FF_ROLE_STEP];
  FfDecimal value = FF_DECIMAL_ZERO;
  const FfCell cell = ff_cell_read (sheet, row, column, &value, error);

  if (cell == FF_CELL_BAD)
    return FALSE;
  if (cell == FF_CELL_INFINITE)
    value = FF_DECIMAL_UNLIMITED;
  if (!ff_quantity_check (FF_QUANTITY_STEP, &value, error))
    return ff_sheet_locate_error (sheet, row, column, error);
  *step = (guint) value.units;
  return TRUE;
}

static int
compare_entries (gconstpointer a, gconstpointer b)
{
  const Entry *first = a;
  const Entry *second = b;

  if (first->first_row != second->first_row)
    return first->first_row < second->first_row ? -1 : 1;
  return (first->step > second->step) - (first->step < second->step);
}

/* Rows belong to one arc if they have the same ends and the same id. */
static gboolean
group_rows (Mapper *mapper, GArray *entries, GError **error)
{
  const FfSheet *sheet = mapper->sheet;
  g_autoptr (GHashTable) first_rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) key = g_string_new (NULL);

  for (guint i = 0; i < entries->len; i++)
    {
      Entry *entry = &g_array_index (entries, Entry, i);
      gpointer found;

      if (is_cancelled (mapper, i, error) || !read_step (sheet, i, &entry->step, error))
        return FALSE;
      g_string_printf (key, "%u %u %s", end_of (mapper, i, FF_ROLE_FROM),
                       end_of (mapper, i, FF_ROLE_TO), ff_sheet_get_role (sheet, i, FF_ROLE_ID));
      if (g_hash_table_lookup_extended (first_rows, key->str, NULL, &found))
        entry->first_row = GPOINTER_TO_UINT (found);
      else if (ff_import_check_count (sheet->name, g_hash_table_size (first_rows) + 1, error))
        g_hash_table_insert (first_rows, g_strdup (key->str), GUINT_TO_POINTER (i));
      else
        return FALSE;
    }
  g_array_sort (entries, compare_entries);
  return TRUE;
}

static gboolean
read_pieces (Mapper *mapper, const Entry *entries, guint n_entries, guint n_arcs, GError **error)
{
  const FfSheet *sheet = mapper->sheet;

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    g_array_set_size (mapper->pieces[quantity], n_entries);
  mapper->n_late += entries[0].step > 0;

  for (guint i = 0; i < n_entries; i++)
    {
      FfDecimal values[FF_N_LINK_QUANTITIES];

      if (i > 0 && entries[i].step == entries[i - 1].step)
        return ff_import_fail (
            error, sheet->name, g_array_index (sheet->lines, guint, entries[i].row),
            _("line %u already gives step %u of this arc; parallel arcs need "
              "different values in an “id” column"),
            g_array_index (sheet->lines, guint, entries[i - 1].row), entries[i].step);
      if (is_cancelled (mapper, entries[i].row, error) ||
          !ff_row_values_read (&mapper->values, entries[i].row, n_arcs, values, error))
        return FALSE;
      FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
        g_array_index (mapper->pieces[quantity], FfPiece, i) =
            (FfPiece){ i > 0 ? entries[i].step : 0, values[quantity] };
    }
  return TRUE;
}

static const char *
first_text (const Mapper *mapper, const Entry *entries, guint n_entries, FfRole role)
{
  const char *text = "";

  for (guint i = 0; i < n_entries && *text == '\0'; i++)
    text = ff_sheet_get_role (mapper->sheet, entries[i].row, role);
  return text;
}

static gboolean
add_arc (Mapper *mapper, const Entry *entries, guint n_entries, GError **error)
{
  FfNetwork *network = mapper->import->network;
  const guint row = entries[0].row;
  const guint from = end_of (mapper, row, FF_ROLE_FROM);
  const guint to = end_of (mapper, row, FF_ROLE_TO);
  const char *label = first_text (mapper, entries, n_entries, FF_ROLE_LABEL);
  const char *note = first_text (mapper, entries, n_entries, FF_ROLE_NOTE);
  const guint n_arcs =
      ff_cell_is_false (ff_sheet_get_role (mapper->sheet, row, FF_ROLE_DIRECTED)) ? 2 : 1;
  FfArc *arc;

  if (!ff_import_check_count (mapper->sheet->name, ff_network_n_arcs (network) + n_arcs, error) ||
      !read_pieces (mapper, entries, n_entries, n_arcs, error))
    return FALSE;

  arc = ff_network_add_arc (network, from, to);
  ff_text_set (&arc->label, label);
  ff_text_set (&arc->note, note);
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      g_autoptr (FfProfile) profile =
          ff_profile_new (&g_array_index (mapper->pieces[quantity], FfPiece, 0), n_entries);

      if (!ff_profile_equal (profile, arc->link->profiles[quantity]))
        ff_link_set_profile (arc->link, quantity, profile);
    }
  g_array_append_val (mapper->import->arc_rows, row);
  if (n_arcs == 2)
    {
      ff_network_add_arc_copy (network, arc, to, from);
      g_array_append_val (mapper->import->arc_rows, row);
      mapper->n_undirected++;
    }
  return TRUE;
}

static void
report (const Mapper *mapper)
{
  GPtrArray *notices = mapper->import->notices;

  if (mapper->n_undirected > 0)
    ff_import_notice (notices,
                      ngettext ("%u edge is undirected, and becomes an arc each way.",
                                "%u edges are undirected, and become an arc each way.",
                                mapper->n_undirected),
                      mapper->n_undirected);
  if (mapper->n_late > 0)
    ff_import_notice (notices,
                      ngettext ("%u arc has no row for step 0; its earliest row holds from there.",
                                "%u arcs have no row for step 0; their earliest rows hold from "
                                "there.",
                                mapper->n_late),
                      mapper->n_late);
  ff_row_values_report (&mapper->values, notices);
}

gboolean
ff_map_arcs (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
             const FfMapping *mapping, GCancellable *cancellable, GError **error)
{
  const FfSheet *sheet = source->arcs;
  const guint n_rows = ff_sheet_n_rows (sheet);
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_auto (Mapper) mapper = { import, nodes, sheet, cancellable,
                             .values = { sheet, import, mapping } };

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    mapper.pieces[quantity] = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  g_array_set_size (entries, n_rows);
  for (guint row = 0; row < n_rows; row++)
    g_array_index (entries, Entry, row) = (Entry){ row, 0, row };
  if (sheet->roles[FF_ROLE_STEP] != FF_NONE && !group_rows (&mapper, entries, error))
    return FALSE;

  for (guint start = 0, count; start < n_rows; start += count)
    {
      const Entry *first = &g_array_index (entries, Entry, start);

      for (count = 1; start + count < n_rows && first[count].first_row == first->first_row;)
        count++;
      if (!add_arc (&mapper, first, count, error))
        return FALSE;
    }
  report (&mapper);
  return TRUE;
}
