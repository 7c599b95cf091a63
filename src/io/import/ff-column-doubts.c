#include "io/import/ff-column-doubts.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-column-choice.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_SAMPLES 10000
#define SECONDS_PER_DAY 86400

/* Cells that put an arc out of use, or keep cars off it, by the stem of their column. */
static const struct
{
  const char *const *stems;
  const char *const *cells;
} barriers[] = {
  { FF_KEYS ("status", "state", "zustand"),
    FF_KEYS ("closed", "blocked", "inactive", "disabled", "planned", "proposed", "exclude",
             "gesperrt") },
  { FF_KEYS ("active", "isactive", "enabled", "open", "isopen", "available", "include", "aktiv"),
    FF_KEYS ("no", "n", "false", "0", "nein") },
  { FF_KEYS ("closed", "isclosed", "blocked", "disabled", "gesperrt"),
    FF_KEYS ("yes", "y", "true", "1", "x", "ja") },
  /* OpenStreetMap. */
  { FF_KEYS ("highway", "fclass"), FF_KEYS ("footway", "path", "steps", "cycleway", "pedestrian",
                                            "bridleway", "construction", "proposed") },
  { FF_KEYS ("waterway"), FF_KEYS ("river", "stream", "canal", "ditch", "drain") },
};

static void
notice_repeated_columns (FfImport *import, const FfSheet *arcs)
{
  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    {
      const gboolean used = column == arcs->roles[FF_ROLE_FROM] ||
                            column == arcs->roles[FF_ROLE_TO] ||
                            ff_import_gives_values (import, arcs, column);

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
    if (!ff_sheet_has_role (arcs, column) && !ff_import_gives_values (import, arcs, column) &&
        ff_cell_column_is_numeric (arcs, column))
      {
        ff_import_notice (import->notices,
                          _("No column is named as a time, so every arc takes 1 step. The column "
                            "“%s” is not used."),
                          ff_sheet_column (arcs, column)->name);
        return;
      }
}

/* Whether the rows with the same ends count through whole numbers in @column, each from the same
 * start. Parallel arcs seldom do that. */
static gboolean
counts_steps (const FfSheet *arcs, guint column)
{
  g_autoptr (GHashTable) latest = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  const guint n_rows = MIN (ff_sheet_n_rows (arcs), MAX_SAMPLES);
  double start = NAN;

  for (guint row = 0; row < n_rows; row++)
    {
      g_autofree char *ends = g_strjoin ("\n", ff_sheet_get_role (arcs, row, FF_ROLE_FROM),
                                         ff_sheet_get_role (arcs, row, FF_ROLE_TO), NULL);
      const double *before = g_hash_table_lookup (latest, ends);
      double value;

      ff_cell_read_double (arcs, row, column, &value, NULL);
      if (row == 0)
        start = value;
      if (value != floor (value) || start > 1 ||
          (before != NULL ? value <= *before : value != start))
        return FALSE;
      g_hash_table_insert (latest, g_steal_pointer (&ends), g_memdup2 (&value, sizeof value));
    }
  return n_rows > 2 && 2 * n_rows >= 3 * g_hash_table_size (latest);
}

static void
notice_step_column (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  if (arcs->roles[FF_ROLE_STEP] != FF_NONE || mapping->roles[FF_ROLE_STEP] != NULL)
    return;
  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    if (g_strv_contains (ff_step_stems (), ff_sheet_column (arcs, column)->stem) &&
        !ff_sheet_has_role (arcs, column) && counts_steps (arcs, column))
      {
        ff_import_notice (import->notices,
                          _("The column “%s” seems to count steps, and to be no duration. If so, "
                            "make it the step column (--step-column): the rows with the same ends "
                            "are then one arc that changes over time."),
                          ff_sheet_column (arcs, column)->name);
        return;
      }
}

/* Times that are not given can be had from a length. */
static void
notice_length (FfImport *import, const FfImportSource *source, const FfMapping *mapping)
{
  const FfSheet *arcs = source->arcs;
  const guint plain = ff_sheet_find_key (arcs, FF_KEYS ("length"));
  const guint length =
      plain != FF_NONE ? plain : ff_sheet_find_stem (arcs, FF_KEYS ("length", "distance"));
  gboolean is_travelled = source->format == FF_IMPORT_GEOJSON;

  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    is_travelled |= ff_name_has_word (ff_sheet_column (arcs, column)->name, FF_KEYS ("speed"));
  if (length != FF_NONE && is_travelled && mapping->values[FF_QUANTITY_TRANSIT] == NULL &&
      import->origins[FF_QUANTITY_TRANSIT].column == FF_NONE)
    ff_import_notice (import->notices,
                      _("Long arcs take as long as short ones. For true transit times, give a "
                        "formula (--transit) that divides “%s” by a speed."),
                      ff_sheet_column (arcs, length)->name);
}

/* Hourly capacities have a notice of their own, with the time scale. */
static void
notice_capacity_period (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  const guint capacity = import->origins[FF_QUANTITY_CAPACITY].column;
  const guint time = import->origins[FF_QUANTITY_TRANSIT].column;
  const gboolean counts_days =
      time != FF_NONE && ff_unit_seconds (ff_sheet_column (arcs, time)->unit) == SECONDS_PER_DAY;
  g_autofree char *words = NULL;

  if (capacity == FF_NONE || ff_decimal_sign (mapping->capacity_per) > 0)
    return;
  words = g_strdelimit (g_strdup (ff_sheet_column (arcs, capacity)->name), "([", ' ');
  if (ff_name_has_word (
          words, FF_KEYS ("week", "weekly", "month", "monthly", "year", "yearly", "annual")) ||
      (!counts_days && ff_name_has_word (words, FF_KEYS ("day", "daily"))))
    ff_import_notice (
        import->notices,
        _("“%s” is taken as the capacity of one step. If it is for a longer time, say "
          "how long (--capacity-per)."),
        ff_sheet_column (arcs, capacity)->name);
}

static const char *
find_cell (const FfSheet *arcs, guint column, const char *const *cells)
{
  for (guint row = 0; column != FF_NONE && row < ff_sheet_n_rows (arcs); row++)
    for (const char *const *cell = cells; *cell != NULL; cell++)
      if (g_ascii_strcasecmp (ff_sheet_get (arcs, row, column), *cell) == 0)
        return ff_sheet_get (arcs, row, column);
  return NULL;
}

static void
notice_barriers (FfImport *import, const FfSheet *arcs, const FfMapping *mapping)
{
  for (guint i = 0; mapping->where == NULL && i < G_N_ELEMENTS (barriers); i++)
    {
      const guint column = ff_sheet_find_stem (arcs, barriers[i].stems);
      const char *cell = find_cell (arcs, column, barriers[i].cells);

      if (cell != NULL && !ff_import_gives_values (import, arcs, column))
        ff_import_notice (import->notices,
                          _("Rows whose “%s” is “%s” are open arcs like the others. A condition "
                            "(--where) can leave them out."),
                          ff_sheet_column (arcs, column)->name, cell);
    }
}

void
ff_notice_doubtful_columns (FfImport *import, const FfImportSource *source,
                            const FfMapping *mapping)
{
  notice_repeated_columns (import, source->arcs);
  if (!source->is_static)
    notice_unnamed_time (import, source->arcs, mapping);
  notice_length (import, source, mapping);
  notice_step_column (import, source->arcs, mapping);
  notice_capacity_period (import, source->arcs, mapping);
  notice_barriers (import, source->arcs, mapping);
}
