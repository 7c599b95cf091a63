#include "io/import/ff-conventions.h"

#include "io/ff-read.h"
#include "io/import/ff-cell.h"
#include "io/import/ff-companions.h"
#include "io/import/ff-csv-reader.h"
#include "io/import/ff-directions.h"
#include "io/import/ff-gmns.h"
#include "io/import/ff-ids.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-osmnx.h"
#include "io/import/readers/ff-wkt.h"

#include <glib/gi18n.h>
#include <string.h>

/* The first cell of a column that is written as a duration, or NULL. Only in a column that is named
 * as a time can that come after plain numbers. */
static const char *
find_duration (const FfSheet *arcs, guint column)
{
  const char *first = ff_cell_first (arcs, column);

  if (!ff_stem_is_time (ff_sheet_column (arcs, column)->stem))
    return first != NULL && ff_cell_is_duration (first) ? first : NULL;
  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    if (ff_cell_is_duration (ff_sheet_get (arcs, row, column)))
      return ff_sheet_get (arcs, row, column);
  return NULL;
}

static void
mark_durations (FfImportSource *source)
{
  for (guint i = 0; i < ff_sheet_n_columns (source->arcs); i++)
    {
      FfColumn *column = ff_sheet_column (source->arcs, i);
      const gboolean is_time = ff_stem_is_time (column->stem);
      const char *first =
          ff_sheet_has_role (source->arcs, i) ? NULL : find_duration (source->arcs, i);
      const guint seconds = ff_unit_seconds (column->unit);
      g_autofree char *shown = NULL;

      if (first == NULL)
        continue;
      /* "2:30" is hours and minutes, as in a spreadsheet, unless the unit says otherwise. */
      column->clock_seconds =
          (column->unit != NULL && g_ascii_tolower (*column->unit) == 'm') || seconds == 1 ? 60
                                                                                           : 3600;
      if (seconds == 0)
        ff_text_set (&column->unit, "min");
      shown = ff_text_excerpt (first, -1);
      if (is_time && column->clock_seconds == 3600 && strchr (first, ':') != NULL &&
          strchr (first, ':') == strrchr (first, ':'))
        ff_import_notice (source->notices,
                          _("In the column “%s”, “%s” is taken as hours and minutes. For minutes "
                            "and seconds, end the column’s name in “(mm:ss)”."),
                          column->name, shown);
    }
}

/* Reads a table that the user did not name, so that an error in it is only a notice. */
static FfSheet *
read_beside (FfImportSource *source, GFile *file, FfCsvKind kind, const FfReadOptions *options,
             GCancellable *cancellable)
{
  g_autofree char *name = ff_file_display_name (file);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = ff_read_file (file, FF_MAX_FILE_SIZE, cancellable, &error);
  g_autofree char *text = bytes != NULL ? ff_text_decode_string (bytes, NULL, NULL, &error) : NULL;
  FfSheet *sheet = text != NULL ? ff_csv_read (name, text, kind, FF_ROW_LINE, source->notices,
                                               cancellable, &error)
                                : NULL;

  if (sheet == NULL)
    ff_import_notice (source->notices, _("%s is not used: %s"), name, error->message);
  else if (options->decimal_mark != 0)
    sheet->decimal_mark = options->decimal_mark;
  return sheet;
}

static void
read_supply_files (FfImportSource *source, GFile *place, const FfReadOptions *options,
                   GCancellable *cancellable)
{
  g_autoptr (GPtrArray) files = ff_find_supply_files (place, cancellable);

  for (guint i = 0; i < files->len; i++)
    {
      GFile *file = g_ptr_array_index (files, i);
      g_autoptr (FfSheet) table = NULL;

      if (options->nodes != NULL && g_file_equal (file, options->nodes))
        continue;
      table = read_beside (source, file, FF_CSV_NODES, options, cancellable);
      if (table != NULL && ff_ids_are_shared (source->arcs, table))
        g_ptr_array_add (source->tables, g_steal_pointer (&table));
    }
}

static void
notice_unread_files (FfImportSource *source, GFile *place, GCancellable *cancellable)
{
  g_auto (GStrv) names = ff_list_other_gmns_files (place, cancellable);
  g_autofree char *list = g_strjoinv (", ", names);

  if (*names != NULL)
    ff_import_notice (source->notices,
                      ngettext ("This file beside the network is not read: %s.",
                                "These files beside the network are not read: %s.",
                                g_strv_length (names)),
                      list);
}

static gboolean
apply_gmns (FfImportSource *source, const FfSheet *config, GFile *place,
            const FfReadOptions *options, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFile) periods = place != NULL ? ff_find_periods_file (place, cancellable) : NULL;
  /* A sandbox shows only the chosen files, but the folder of the node file may be open. */
  g_autoptr (GFile) config_file = config == NULL && options->nodes != NULL
                                      ? ff_find_config_file (options->nodes, cancellable)
                                      : NULL;
  g_autoptr (FfSheet) other_config =
      config_file != NULL ? read_beside (source, config_file, FF_CSV_CONFIG, options, cancellable)
                          : NULL;

  if (config == NULL)
    config = other_config;
  if (config == NULL && place != NULL && ff_file_is_from_portal (place))
    ff_import_notice (source->notices,
                      _("The sandbox hides the files beside this one, so the units in a config.csv "
                        "are not known. Check the transit times, and set the length unit."));
  if (periods != NULL)
    source->periods = read_beside (source, periods, FF_CSV_PERIODS, options, cancellable);
  if (place != NULL)
    notice_unread_files (source, place, cancellable);
  return ff_gmns_derive (source, config, options->length_unit, error);
}

gboolean
ff_conventions_apply (FfImportSource *source, const FfSheet *config, GFile *place,
                      const FfReadOptions *options, GCancellable *cancellable, GError **error)
{
  FfSheet *arcs = source->arcs;
  const char *shape = ff_cell_first (arcs, arcs->roles[FF_ROLE_SHAPE]);

  if (shape == NULL || !ff_wkt_recognises (shape))
    arcs->roles[FF_ROLE_SHAPE] = FF_NONE;
  if (arcs->roles[FF_ROLE_DIRECTED] == FF_NONE && source->format != FF_IMPORT_TNTP)
    arcs->roles[FF_ROLE_DIRECTED] = ff_find_direction_column (arcs, source->notices);
  mark_durations (source);
  if (source->format == FF_IMPORT_GMNS)
    return apply_gmns (source, config, place, options, cancellable, error);
  if (source->format == FF_IMPORT_CSV && place != NULL)
    read_supply_files (source, place, options, cancellable);
  return ff_osmnx_derive (source, error);
}
