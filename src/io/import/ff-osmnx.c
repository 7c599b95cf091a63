#include "io/import/ff-osmnx.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define KILOMETRES_PER_MILE 1.609344

typedef struct
{
  double sum;
  guint count;
} Mean;

/* The smallest positive number in a tag, or NaN. A street that was joined from several ways has a
 * list, such as ['3', '2'], and is as narrow and as slow as the worst of them. */
static double
least_number (const char *tag)
{
  double least = NAN;

  while (*(tag += strcspn (tag, G_CSET_DIGITS)) != '\0')
    {
      char *end;
      double value = g_ascii_strtod (tag, &end);

      tag = end + strspn (end, " ");
      if (strncmp (tag, "mph", 3) == 0)
        value *= KILOMETRES_PER_MILE;
      if (value > 0 && isfinite (value))
        least = fmin (least, value);
    }
  return least;
}

static void
make_numeric (FfSheet *streets, guint column)
{
  if (column == FF_NONE)
    return;
  for (guint row = 0; row < ff_sheet_n_rows (streets); row++)
    {
      const char *tag = ff_sheet_get (streets, row, column);
      const double value = least_number (tag);

      if (!isnan (value))
        ff_cell_write_double (streets, row, column, value);
      else if (*tag != '\0')
        ff_sheet_set (streets, row, column, "NaN");
    }
}

static void
set_unit (FfSheet *streets, guint column, const char *unit)
{
  if (column != FF_NONE)
    ff_text_set (&ff_sheet_column (streets, column)->unit, unit);
}

static void
add_to_mean (Mean *mean, double value)
{
  mean->sum += value;
  mean->count++;
}

static gboolean
derive_time (FfImportSource *source, guint length, guint speed, GError **error)
{
  FfSheet *streets = source->arcs;
  const guint highway = ff_sheet_find (streets, "highway");
  g_autoptr (GHashTable) means = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Mean overall = { 0 };
  guint time;

  for (guint row = 0; row < ff_sheet_n_rows (streets); row++)
    {
      const char *kind = ff_sheet_get (streets, row, highway);
      const double limit = least_number (ff_sheet_get (streets, row, speed));

      if (isnan (limit))
        continue;
      if (!g_hash_table_contains (means, kind))
        g_hash_table_insert (means, g_strdup (kind), g_new0 (Mean, 1));
      add_to_mean (g_hash_table_lookup (means, kind), limit);
      add_to_mean (&overall, limit);
    }
  if (overall.count == 0)
    return TRUE;

  time = ff_sheet_add_column (streets, "time", error);
  if (time == FF_NONE)
    return FALSE;
  set_unit (streets, time, "min");
  for (guint row = 0; row < ff_sheet_n_rows (streets); row++)
    {
      const Mean *mean = g_hash_table_lookup (means, ff_sheet_get (streets, row, highway));
      double limit = least_number (ff_sheet_get (streets, row, speed));
      double metres;

      if (!ff_cell_read_double (streets, row, length, &metres, error))
        return FALSE;
      if (isnan (limit))
        limit = mean != NULL ? mean->sum / mean->count : overall.sum / overall.count;
      if (!isnan (metres))
        ff_cell_write_double (streets, row, time, metres / 1000 / limit * 60);
    }

  ff_import_notice (source->notices, _("“time” is the length over the speed limit, in minutes."));
  if (overall.count < ff_sheet_n_rows (streets))
    ff_import_notice (source->notices,
                      ngettext ("%u street has no speed limit, and gets the mean of its kind of "
                                "road, or else of all roads.",
                                "%u streets have no speed limit, and get the mean of their kind of "
                                "road, or else of all roads.",
                                ff_sheet_n_rows (streets) - overall.count),
                      ff_sheet_n_rows (streets) - overall.count);
  return TRUE;
}

gboolean
ff_osmnx_derive (FfImportSource *source, GError **error)
{
  FfSheet *streets = source->arcs;
  const guint length = ff_sheet_find (streets, "length");
  const guint travel_time = ff_sheet_find (streets, "travel_time");

  if (length == FF_NONE || ff_sheet_find_key (streets, FF_KEYS ("osmid", "maxspeed")) == FF_NONE)
    return TRUE;
  make_numeric (streets, ff_sheet_find (streets, "lanes"));
  make_numeric (streets, ff_sheet_find (streets, "maxspeed"));
  set_unit (streets, ff_sheet_find (streets, "maxspeed"), "km/h");
  set_unit (streets, length, "m");
  set_unit (streets, travel_time, "s");
  return travel_time != FF_NONE || ff_sheet_find (streets, "time") != FF_NONE ||
         derive_time (source, length, ff_sheet_find_key (streets, FF_KEYS ("speedkph", "maxspeed")),
                      error);
}
