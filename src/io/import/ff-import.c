#include "io/import/ff-import.h"

#include "io/import/ff-arc-mapper.h"
#include "io/import/ff-directions.h"
#include "io/import/ff-horizon.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-kept-columns.h"
#include "io/import/ff-node-mapper.h"
#include "io/import/ff-periods.h"
#include "io/import/ff-positions.h"
#include "io/import/ff-row-formula.h"
#include "io/import/ff-supplies.h"
#include "io/import/ff-time-scale.h"
#include "model/ff-memory.h"

#include <string.h>

/* The most memory that a node or an arc takes, with its share of the indices and the layout. */
#define BYTES_PER_ITEM 600
/* The same for a row that gives one step of an arc: it is sorted, gathered and packed. */
#define BYTES_PER_STEP (64 + FF_N_LINK_QUANTITIES * (2 * sizeof (FfPiece) + sizeof (FfPackedPiece)))

/* What a kept value takes beyond its key and its cell: "1e27" is written out in digits. */
#define BYTES_PER_DATUM 32

void
ff_import_free (FfImport *import)
{
  ff_network_unref (import->network);
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      g_clear_pointer (&import->origins[quantity].formula, ff_formula_free);
      g_free (import->origins[quantity].formula_text);
    }
  g_array_unref (import->arc_rows);
  g_array_unref (import->reversed);
  g_array_unref (import->times);
  g_free (import->filters);
  g_ptr_array_unref (import->notices);
  g_free (import);
}

gboolean
ff_import_is_roads (const FfImportSource *source)
{
  const char *const *road_stems =
      FF_KEYS ("highway", "lanes", "oneway", "maxspeed", "speedlimit", "freespeed", "freeflowtime");

  for (guint i = 0; i < ff_sheet_n_columns (source->arcs); i++)
    if (g_strv_contains (road_stems, ff_sheet_column (source->arcs, i)->stem))
      return TRUE;
  return source->format == FF_IMPORT_TNTP || source->format == FF_IMPORT_GMNS;
}

/* The most that the texts of @n_items nodes or arcs take, as labels, notes and data. */
static guint64
text_size (const FfSheet *sheet, guint64 n_items)
{
  guint64 size = sheet->text->len;

  /* A column's name and its default are stored once, but copied for each item. */
  for (guint i = 0; i < ff_sheet_n_columns (sheet); i++)
    {
      const FfColumn *column = ff_sheet_column (sheet, i);

      size += n_items * (strlen (column->name) + strlen (sheet->text->str + column->fallback) +
                         BYTES_PER_DATUM);
    }
  return size;
}

/* Each point of a shape ends in a comma or a bracket, and becomes a bend in both directions. */
static guint64
bends_size (const FfSheet *arcs)
{
  guint64 n_points = 0;

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    for (const char *at = ff_sheet_get_role (arcs, row, FF_ROLE_SHAPE); *at != '\0'; at++)
      n_points += *at == ',' || *at == ')';
  return 3 * n_points * sizeof (FfVector);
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
  const FfDirections directions = ff_directions_of (arcs);
  const guint n_ways = directions.code != NULL || directions.twins[0] != FF_NONE ? 2 : 1;
  guint64 n_nodes = source->nodes != NULL ? ff_sheet_n_rows (source->nodes) : 0;
  guint64 n_arcs = 0;
  guint64 size;

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    {
      const guint n_new_ends = (guint) (!repeats_cell_above (arcs, row, FF_ROLE_FROM) +
                                        !repeats_cell_above (arcs, row, FF_ROLE_TO));
      const gboolean same_arc =
          has_steps && n_new_ends == 0 && repeats_cell_above (arcs, row, FF_ROLE_ID);

      n_nodes += n_new_ends;
      n_arcs += same_arc ? 0 : n_ways;
    }
  size = (MIN (n_nodes, FF_IMPORT_MAX_ITEMS) + MIN (n_arcs, FF_IMPORT_MAX_ITEMS)) * BYTES_PER_ITEM +
         (has_steps ? (guint64) ff_sheet_n_rows (arcs) * n_ways * BYTES_PER_STEP : 0) +
         arcs->text->len + text_size (arcs, n_arcs / n_ways) + bends_size (arcs);
  if (source->nodes != NULL)
    size += text_size (source->nodes, ff_sheet_n_rows (source->nodes)) +
            (guint64) ff_sheet_n_rows (source->nodes) * BYTES_PER_STEP;
  for (guint i = 0; i < source->tables->len; i++)
    size += (guint64) ff_sheet_n_rows (g_ptr_array_index (source->tables, i)) * 2 * BYTES_PER_STEP;
  return size;
}

static FfImport *
import_new (const FfImportSource *source)
{
  FfImport *import = g_new0 (FfImport, 1);

  import->network = ff_network_new ();
  import->arc_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  import->reversed = g_array_new (FALSE, FALSE, sizeof (gboolean));
  import->times = g_array_new (FALSE, FALSE, sizeof (double));
  import->filters = g_new0 (gboolean, ff_sheet_n_columns (source->arcs));
  import->last_demand_step = FF_NONE;
  import->notices = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < source->notices->len; i++)
    g_ptr_array_add (import->notices, g_strdup (g_ptr_array_index (source->notices, i)));
  ff_text_set (&import->network->title, source->title);
  return import;
}

/* Most files that are too large, for the memory or their horizon, can be refused before any work.
 */
static gboolean
check_size (const FfImportSource *source, const FfMapping *mapping, guint n_rows, GError **error)
{
  const gboolean is_known = mapping->has_horizon && source->arcs->roles[FF_ROLE_STEP] == FF_NONE;

  return ((!is_known || ff_network_check_size (0, n_rows, mapping->horizon, error)) &&
          ff_memory_check (most_memory_needed (source), error)) ||
         ff_import_locate_error (source->arcs->name, 0, error);
}

/* A step is proposed from the routes, which need arcs. To take it, they are made once more. */
static gboolean
map_arcs_and_step (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
                   const FfMapping *mapping, const GArray *rows, GCancellable *cancellable,
                   GError **error)
{
  const guint n_notices = import->notices->len;

  if (!ff_map_arcs (import, nodes, source, mapping, rows, cancellable, error))
    return FALSE;
  if (ff_propose_step (import, source->arcs, mapping) || source->periods != NULL)
    {
      g_autoptr (FfSheet) periods = NULL;
      g_autoptr (GArray) period_rows = g_array_copy ((GArray *) rows);
      FfImportSource timed = *source;

      g_ptr_array_set_size (import->notices, (int) n_notices);
      if (!ff_expand_periods (import, source, mapping, period_rows, &periods, error))
        return FALSE;
      if (periods != NULL)
        timed.arcs = periods;
      if (!ff_map_arcs (import, nodes, &timed, mapping, period_rows, cancellable, error))
        return FALSE;
    }
  ff_report_time_scale (import, source->arcs, mapping);
  return TRUE;
}

static void
allow_waiting (FfNetwork *network)
{
  for (guint node = 0; node < ff_network_n_nodes (network); node++)
    ff_network_edit_link (network, (FfLinkRef){ FF_LINK_WAIT, node });
}

static gboolean
map_network (FfImport *import, const FfImportSource *source, const FfMapping *mapping,
             const FfNetwork *earlier, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) rows =
      ff_sheet_filter (source->arcs, mapping->where, import->filters, cancellable, error);
  g_autoptr (FfNodeIndex) nodes = NULL;

  if (rows == NULL || !ff_choose_origins (import, source, mapping, error) ||
      !ff_choose_time_scale (import, source->arcs, mapping, error) ||
      !check_size (source, mapping, rows->len, error))
    return FALSE;
  nodes = ff_map_nodes (import, source, mapping, rows, cancellable, error);
  if (nodes == NULL || !ff_map_terminals (import, nodes, source, mapping, error) ||
      !ff_map_supplies (import, nodes, source, mapping, error) ||
      !map_arcs_and_step (import, nodes, source, mapping, rows, cancellable, error))
    return FALSE;
  if (rows->len < ff_sheet_n_rows (source->arcs))
    ff_drop_unlinked_nodes (import, nodes, ff_sheet_n_rows (source->arcs) - rows->len);
  if (mapping->wait)
    allow_waiting (import->network);
  ff_choose_amount (import, mapping);
  ff_keep_columns (import, nodes, source);
  return ff_choose_horizon (import, source, mapping, cancellable, error) &&
         ff_positions_assign (import, nodes, source, earlier, cancellable, error);
}

FfImport *
ff_import_run (const FfImportSource *source, const FfMapping *mapping, const FfNetwork *earlier,
               GCancellable *cancellable, GError **error)
{
  g_autoptr (FfImport) import = NULL;
  FfImportSource view;
  FfSheet arcs;

  g_return_val_if_fail (source != NULL && mapping != NULL, NULL);

  /* The source is shared and immutable. The mappers get a view of it with the chosen roles. */
  arcs = *source->arcs;
  view = *source;
  view.arcs = &arcs;
  if (!ff_import_find_roles (source, mapping, arcs.roles, error))
    return NULL;
  import = import_new (source);
  memcpy (import->roles, arcs.roles, sizeof import->roles);
  if (!map_network (import, &view, mapping, earlier, cancellable, error))
    return NULL;
  return g_steal_pointer (&import);
}
