#include "io/import/ff-import.h"

#include "io/ff-memory.h"
#include "io/import/ff-arc-mapper.h"
#include "io/import/ff-cell.h"
#include "io/import/ff-horizon.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-node-mapper.h"
#include "io/import/ff-positions.h"
#include "io/import/ff-time-scale.h"

#include <glib/gi18n.h>
#include <string.h>

/* The most memory that a node or an arc takes, with its share of the indices and the layout. */
#define BYTES_PER_ITEM 600
/* The same for a row that gives one step of an arc: it is sorted, gathered and packed. */
#define BYTES_PER_STEP (64 + FF_N_LINK_QUANTITIES * (2 * sizeof (FfPiece) + sizeof (FfPackedPiece)))

#define TIME_KEYS                                                                                  \
  "time", "freeflowtime", "traveltime", "transittime", "fftt", "ftime", "vdffftt", "vdffftt1",     \
      "duration", "minutes", "zeit", "fahrzeit", "dauer", "durchlaufzeit"

/* Other usual names of a quantity's column, best first. Its own key is tried before them. */
static const char *const *const other_keys[FF_N_LINK_QUANTITIES] = {
  [FF_QUANTITY_TRANSIT] = FF_KEYS (TIME_KEYS),
  [FF_QUANTITY_CAPACITY] = FF_KEYS ("cap", "kapazität"),
  [FF_QUANTITY_COST1] = FF_KEYS (TIME_KEYS, "cost", "kosten", "weight", "value", "transit"),
  [FF_QUANTITY_COST2] = FF_KEYS ("length", "distance", "dist", "länge", "risk", "risiko",
                                 "entfernung", "cost", "kosten", "toll"),
};

void
ff_import_free (FfImport *import)
{
  ff_network_unref (import->network);
  g_array_unref (import->arc_rows);
  g_ptr_array_unref (import->notices);
  g_free (import);
}

static gboolean
is_blank (const FfSheet *sheet, guint column)
{
  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    if (!ff_cell_is_missing (ff_sheet_get (sheet, row, column)))
      return FALSE;
  return TRUE;
}

/* FF_NONE unless a column has @key, holds values, and is not @taken. */
static guint
find_usable_column (const FfSheet *arcs, const char *key, guint taken)
{
  const guint column = ff_sheet_find_key (arcs, FF_KEYS (key));

  return column != FF_NONE && column != taken && !is_blank (arcs, column) ? column : FF_NONE;
}

guint
ff_import_natural_column (const FfImportSource *source, FfQuantity quantity)
{
  const guint taken = quantity == FF_QUANTITY_COST2
                          ? ff_import_natural_column (source, FF_QUANTITY_COST1)
                          : FF_NONE;
  const char *const *others = other_keys[quantity];
  guint column = find_usable_column (source->arcs, ff_quantity_key (quantity), taken);

  while (column == FF_NONE && others != NULL && *others != NULL)
    column = find_usable_column (source->arcs, *others++, taken);
  return column;
}

static gboolean
find_origin (const FfImportSource *source, FfQuantity quantity, const char *asked,
             FfValueOrigin *origin, GError **error)
{
  const FfSheet *arcs = source->arcs;
  g_autofree char *shown = NULL;
  g_autofree char *columns = NULL;
  gboolean is_number;

  *origin = (FfValueOrigin){ FF_NONE, ff_quantity_default (quantity) };
  if (asked == NULL)
    {
      origin->column = ff_import_natural_column (source, quantity);
      return TRUE;
    }

  /* A time may have decimals, as a cost may. It is rounded to whole steps later. */
  is_number =
      ff_quantity_parse_typed (quantity == FF_QUANTITY_TRANSIT ? FF_QUANTITY_NUMBER : quantity,
                               asked, &origin->constant, NULL);
  origin->column = ff_sheet_find (arcs, asked);
  if (is_number && origin->column != FF_NONE &&
      g_ascii_strcasecmp (ff_sheet_column (arcs, origin->column)->name, asked) != 0)
    origin->column = FF_NONE;
  if (origin->column != FF_NONE ||
      (is_number && (quantity != FF_QUANTITY_TRANSIT || ff_decimal_sign (origin->constant) >= 0)))
    return TRUE;

  shown = ff_text_excerpt (asked, -1);
  columns = ff_sheet_list_columns (arcs);
  /* Translators: the first %s is "transit", "capacity", "cost1" or "cost2". */
  return ff_import_fail (error, arcs->name, 0,
                         _("%s: “%s” is neither a column nor a valid number; the columns are: %s"),
                         ff_quantity_key (quantity), shown, columns);
}

static void
name_criteria (FfImport *import, const FfSheet *arcs)
{
  for (guint i = 0; i < 2; i++)
    {
      const guint index = import->origins[ff_quantity_of_cost (i)].column;
      const FfColumn *column = index != FF_NONE ? ff_sheet_column (arcs, index) : NULL;
      g_autofree char *name = NULL;

      if (column == NULL)
        continue;
      ff_text_set (&import->network->criteria[i].unit, column->unit);
      if (g_str_equal (column->key, ff_quantity_key (ff_quantity_of_cost (i))))
        continue;
      name = g_strndup (column->name, column->unit != NULL ? strcspn (column->name, "([")
                                                           : strlen (column->name));
      g_strstrip (g_strdelimit (name, "_", ' '));
      *name = g_ascii_toupper (*name);
      ff_text_set (&import->network->criteria[i].name, name);
    }
}

static gboolean
gives_values (const FfImport *import, guint column)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (column == import->origins[quantity].column)
      return TRUE;
  return FALSE;
}

static void
notice_repeated_columns (FfImport *import, const FfSheet *arcs)
{
  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    {
      const gboolean used = column == arcs->roles[FF_ROLE_FROM] ||
                            column == arcs->roles[FF_ROLE_TO] || gives_values (import, column);

      if (used && ff_sheet_column (arcs, column)->repeated)
        ff_import_notice (import->notices,
                          _("More than one column is called “%s”, and the first is used."),
                          ff_sheet_column (arcs, column)->name);
    }
}

/* Warns if no column gives the times though a numeric one is unused: it may hold them. */
static void
notice_unnamed_time (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  if (mapping->values[FF_QUANTITY_TRANSIT] != NULL ||
      import->origins[FF_QUANTITY_TRANSIT].column != FF_NONE)
    return;
  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    if (!ff_sheet_has_role (arcs, column) && !gives_values (import, column) &&
        ff_cell_column_is_numeric (arcs, column))
      {
        ff_import_notice (import->notices,
                          _("No column is named as a time, so every arc takes 1 step. The column "
                            "“%s” is not used."),
                          ff_sheet_column (arcs, column)->name);
        return;
      }
}

static guint64
text_size (const FfSheet *sheet)
{
  guint64 size = sheet->text->len;

  /* A column's default is stored once, but copied for each row. */
  for (FfRole role = FF_ROLE_ID; role <= FF_ROLE_NOTE; role++)
    if (sheet->roles[role] != FF_NONE)
      size += (guint64) ff_sheet_n_rows (sheet) *
              strlen (sheet->text->str + ff_sheet_column (sheet, sheet->roles[role])->fallback);
  return size;
}

static gboolean
repeats_cell_above (const FfSheet *sheet, guint row, FfRole role)
{
  return row > 0 && g_str_equal (ff_sheet_get_role (sheet, row, role),
                                 ff_sheet_get_role (sheet, row - 1, role));
}

static guint64
most_memory_needed (const FfImportSource *source)
{
  const FfSheet *arcs = source->arcs;
  const gboolean has_steps = arcs->roles[FF_ROLE_STEP] != FF_NONE;
  const guint n_ways = arcs->roles[FF_ROLE_DIRECTED] != FF_NONE ? 2 : 1;
  guint64 n_nodes = source->nodes != NULL ? ff_sheet_n_rows (source->nodes) : 0;
  guint64 n_arcs = 0;

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    {
      const guint n_new_ends = (guint) (!repeats_cell_above (arcs, row, FF_ROLE_FROM) +
                                        !repeats_cell_above (arcs, row, FF_ROLE_TO));
      const gboolean same_arc =
          has_steps && n_new_ends == 0 && repeats_cell_above (arcs, row, FF_ROLE_ID);

      n_nodes += n_new_ends;
      n_arcs += same_arc ? 0 : n_ways;
    }
  return (MIN (n_nodes, FF_IMPORT_MAX_ITEMS) + MIN (n_arcs, FF_IMPORT_MAX_ITEMS)) * BYTES_PER_ITEM +
         (has_steps ? (guint64) ff_sheet_n_rows (arcs) * BYTES_PER_STEP : 0) +
         2 * text_size (arcs) + (source->nodes != NULL ? text_size (source->nodes) : 0);
}

FfImport *
ff_import_run (const FfImportSource *source, const FfMapping *mapping, const FfNetwork *earlier,
               GCancellable *cancellable, GError **error)
{
  g_autoptr (FfImport) import = NULL;
  g_autoptr (FfNodeIndex) nodes = NULL;
  gboolean size_is_known;

  g_return_val_if_fail (source != NULL && mapping != NULL, NULL);

  import = g_new0 (FfImport, 1);
  import->network = ff_network_new ();
  import->arc_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  import->notices = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < source->notices->len; i++)
    g_ptr_array_add (import->notices, g_strdup (g_ptr_array_index (source->notices, i)));
  memcpy (import->roles, source->arcs->roles, sizeof import->roles);
  ff_text_set (&import->network->title, source->title);
  if (ff_decimal_sign (mapping->amount) > 0)
    import->network->amount = mapping->amount;

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (!find_origin (source, quantity, mapping->values[quantity], &import->origins[quantity],
                      error))
      return NULL;
  name_criteria (import, source->arcs);
  notice_repeated_columns (import, source->arcs);
  notice_unnamed_time (import, source->arcs, mapping);
  ff_choose_time_scale (import, source->arcs, mapping);
  size_is_known = mapping->has_horizon && source->arcs->roles[FF_ROLE_STEP] == FF_NONE;
  /* Most files that are too large for their horizon can be refused before any work. */
  if ((size_is_known &&
       !ff_network_check_size (0, ff_sheet_n_rows (source->arcs), mapping->horizon, error)) ||
      !ff_memory_check (most_memory_needed (source), error))
    {
      ff_import_locate_error (source->arcs->name, 0, error);
      return NULL;
    }
  nodes = ff_map_nodes (import, source, cancellable, error);
  if (nodes == NULL || !ff_map_terminals (import, nodes, source, mapping, error) ||
      !ff_map_arcs (import, nodes, source, mapping, cancellable, error) ||
      !ff_choose_horizon (import, source->arcs->name, mapping, cancellable, error) ||
      !ff_positions_assign (import, nodes, source, earlier, cancellable, error))
    return NULL;
  return g_steal_pointer (&import);
}
