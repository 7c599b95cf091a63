#include "io/import/ff-arc-mapper.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-directions.h"
#include "io/import/ff-gmns.h"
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
  FfDirections directions;
  gboolean ways_differ; /* the way back has columns of its own */
  /* The ends of the two-way rows, if a street can be listed from both ends; otherwise NULL. */
  GHashTable *two_way;
  guint n_undirected;
  guint n_reversed;
  guint n_wayless;
  guint n_unknown_ways;
  guint n_late;
} Mapper;

static void
mapper_clear (Mapper *mapper)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    g_array_unref (mapper->pieces[quantity]);
  g_clear_pointer (&mapper->two_way, g_hash_table_unref);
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
      const guint row = entry->row;
      gpointer found;

      if (is_cancelled (mapper, i, error) ||
          !ff_cell_read_step (sheet, row, sheet->roles[FF_ROLE_STEP], &entry->step, error))
        return FALSE;
      g_string_printf (key, "%u %u %s", end_of (mapper, row, FF_ROLE_FROM),
                       end_of (mapper, row, FF_ROLE_TO),
                       ff_sheet_get_role (sheet, row, FF_ROLE_ID));
      if (g_hash_table_lookup_extended (first_rows, key->str, NULL, &found))
        entry->first_row = GPOINTER_TO_UINT (found);
      else if (ff_import_check_count (sheet->name, g_hash_table_size (first_rows) + 1, error))
        g_hash_table_insert (first_rows, g_strdup (key->str), GUINT_TO_POINTER (row));
      else
        return FALSE;
    }
  g_array_sort (entries, compare_entries);
  return TRUE;
}

static gboolean
read_pieces (Mapper *mapper, const Entry *entries, guint n_entries, gboolean backward, guint n_arcs,
             double *time, GError **error)
{
  const FfSheet *sheet = mapper->sheet;

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    g_array_set_size (mapper->pieces[quantity], n_entries);
  mapper->n_late += entries[0].step > 0;

  for (guint i = 0; i < n_entries; i++)
    {
      FfDecimal values[FF_N_LINK_QUANTITIES];

      if (i > 0 && entries[i].step == entries[i - 1].step)
        {
          g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                       sheet->row_kind == FF_ROW_LINE
                           ? _("line %u already gives step %u of this arc; parallel arcs need "
                               "different values in an “id” column")
                           : _("row %u already gives step %u of this arc; parallel arcs need "
                               "different values in an “id” column"),
                       g_array_index (sheet->lines, guint, entries[i - 1].row), entries[i].step);
          return ff_sheet_locate_error (sheet, entries[i].row, FF_NONE, error);
        }
      if (is_cancelled (mapper, entries[i].row, error) ||
          !ff_row_values_read (&mapper->values, entries[i].row, backward, n_arcs, values, error))
        return FALSE;
      if (i == 0)
        *time = mapper->values.time;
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

static gint64
ends_key (const Mapper *mapper, guint row, FfRole from, FfRole to)
{
  /* g_int64_hash() of older GLib looks only at the low bits, so both ends must reach them. */
  return (gint64) end_of (mapper, row, from) * (FF_IMPORT_MAX_ITEMS + 3) + end_of (mapper, row, to);
}

static GHashTable *
list_two_way_rows (const Mapper *mapper, const GArray *rows)
{
  GHashTable *ends = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);

  for (guint i = 0; i < rows->len; i++)
    {
      const guint row = g_array_index (rows, guint, i);
      const gint64 key = ends_key (mapper, row, FF_ROLE_FROM, FF_ROLE_TO);

      if (ff_directions_read (&mapper->directions, row, NULL) == FF_WAYS_BOTH)
        g_hash_table_add (ends, g_memdup2 (&key, sizeof key));
    }
  return ends;
}

static FfWays
ways_of (Mapper *mapper, guint row)
{
  gboolean is_unknown = FALSE;
  FfWays ways = ff_directions_read (&mapper->directions, row, &is_unknown);

  if (ways == FF_WAYS_BOTH && mapper->two_way != NULL &&
      g_hash_table_contains (mapper->two_way,
                             &(gint64){ ends_key (mapper, row, FF_ROLE_TO, FF_ROLE_FROM) }))
    ways = FF_WAY_FORWARD;
  mapper->n_unknown_ways += is_unknown ? 1 : 0;
  mapper->n_undirected += ways == FF_WAYS_BOTH;
  mapper->n_reversed += ways == FF_WAY_BACKWARD;
  mapper->n_wayless += ways == FF_WAYS_NONE;
  return ways;
}

static void
note_origin (FfImport *import, guint row, gboolean backward, double time)
{
  g_array_append_val (import->arc_rows, row);
  g_array_append_val (import->reversed, backward);
  g_array_append_val (import->times, time);
}

/* With @and_back, it adds a copy for the way back too. */
static gboolean
add_arc (Mapper *mapper, const Entry *entries, guint n_entries, gboolean backward,
         gboolean and_back, GError **error)
{
  FfNetwork *network = mapper->import->network;
  const guint row = entries[0].row;
  const guint from = end_of (mapper, row, backward ? FF_ROLE_TO : FF_ROLE_FROM);
  const guint to = end_of (mapper, row, backward ? FF_ROLE_FROM : FF_ROLE_TO);
  const guint n_arcs = and_back ? 2 : 1;
  double time = 0;
  FfArc *arc;

  if (!ff_import_check_count (mapper->sheet->name, ff_network_n_arcs (network) + n_arcs, error) ||
      !read_pieces (mapper, entries, n_entries, backward, n_arcs, &time, error))
    return FALSE;

  arc = ff_network_add_arc (network, from, to);
  ff_text_set (&arc->label, first_text (mapper, entries, n_entries, FF_ROLE_LABEL));
  ff_text_set (&arc->note, first_text (mapper, entries, n_entries, FF_ROLE_NOTE));
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      g_autoptr (FfProfile) profile =
          ff_profile_new (&g_array_index (mapper->pieces[quantity], FfPiece, 0), n_entries);

      if (!ff_profile_equal (profile, arc->link->profiles[quantity]))
        ff_link_set_profile (arc->link, quantity, profile);
    }
  note_origin (mapper->import, row, backward, time);
  if (and_back)
    {
      ff_network_add_arc_copy (network, arc, to, from);
      note_origin (mapper->import, row, TRUE, time);
    }
  return TRUE;
}

static gboolean
add_arcs (Mapper *mapper, const Entry *entries, guint n_entries, GError **error)
{
  const FfWays ways = ways_of (mapper, entries[0].row);

  if (ways == FF_WAYS_BOTH && !mapper->ways_differ)
    return add_arc (mapper, entries, n_entries, FALSE, TRUE, error);
  return ((ways & FF_WAY_FORWARD) == 0 ||
          add_arc (mapper, entries, n_entries, FALSE, FALSE, error)) &&
         ((ways & FF_WAY_BACKWARD) == 0 ||
          add_arc (mapper, entries, n_entries, TRUE, FALSE, error));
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
  if (mapper->n_reversed > 0)
    ff_import_notice (notices,
                      ngettext ("%u edge runs only backward, and is turned round.",
                                "%u edges run only backward, and are turned round.",
                                mapper->n_reversed),
                      mapper->n_reversed);
  if (mapper->n_wayless > 0)
    ff_import_notice (notices,
                      ngettext ("%u edge runs neither way, and is left out.",
                                "%u edges run neither way, and are left out.", mapper->n_wayless),
                      mapper->n_wayless);
  if (mapper->n_unknown_ways > 0)
    ff_import_notice (notices,
                      ngettext ("%u edge has an unknown word for its direction, and runs forward.",
                                "%u edges have unknown words for their direction, and run forward.",
                                mapper->n_unknown_ways),
                      mapper->n_unknown_ways);
  if (mapper->n_late > 0)
    ff_import_notice (notices,
                      ngettext ("%u arc has no row for step 0; its earliest row holds from there.",
                                "%u arcs have no row for step 0; their earliest rows hold from "
                                "there.",
                                mapper->n_late),
                      mapper->n_late);
  ff_row_values_report (&mapper->values, notices);
}

static void
remove_arcs (FfImport *import)
{
  g_ptr_array_set_size (import->network->arcs, 0);
  g_array_set_size (import->arc_rows, 0);
  g_array_set_size (import->reversed, 0);
  g_array_set_size (import->times, 0);
}

gboolean
ff_map_arcs (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
             const FfMapping *mapping, const GArray *rows, GCancellable *cancellable,
             GError **error)
{
  const FfSheet *sheet = source->arcs;
  const guint n_rows = rows->len;
  g_autofree guint *way_back = g_new (guint, ff_sheet_n_columns (sheet));
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_auto (Mapper) mapper = {
    import,
    nodes,
    sheet,
    cancellable,
    .values = { sheet, import, mapping, way_back, ff_gmns_find_uses (sheet, mapping->mode) },
    .directions = ff_directions_of (sheet),
  };

  remove_arcs (import);
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    mapper.pieces[quantity] = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  for (guint column = 0; column < ff_sheet_n_columns (sheet); column++)
    {
      way_back[column] = ff_sheet_way_back (sheet, column);
      mapper.ways_differ |= way_back[column] != column;
    }
  if (ff_directions_may_list_both (&mapper.directions))
    mapper.two_way = list_two_way_rows (&mapper, rows);
  g_array_set_size (entries, n_rows);
  for (guint i = 0; i < n_rows; i++)
    g_array_index (entries, Entry, i) =
        (Entry){ g_array_index (rows, guint, i), 0, g_array_index (rows, guint, i) };
  if (sheet->roles[FF_ROLE_STEP] != FF_NONE && !group_rows (&mapper, entries, error))
    return FALSE;

  for (guint start = 0, count; start < n_rows; start += count)
    {
      const Entry *first = &g_array_index (entries, Entry, start);

      for (count = 1; start + count < n_rows && first[count].first_row == first->first_row;)
        count++;
      if (!add_arcs (&mapper, first, count, error))
        return FALSE;
    }
  report (&mapper);
  return TRUE;
}
