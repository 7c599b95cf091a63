#include "io/import/ff-gmns.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-positions.h"
#include "model/ff-vector.h"

#include <glib/gi18n.h>
#include <math.h>

#define METRES_PER_MILE 1609.344
#define METRES_PER_DEGREE 111195.0
/* A mean link that takes longer than this has its length in the wrong unit. */
#define IMPLAUSIBLE_MINUTES 120

typedef struct
{
  const char *symbol;
  double metres; /* per unit of length; for a speed, metres per hour */
  const char *const *keys;
} Unit;

static const Unit length_units[] = {
  [FF_LENGTH_METRE] = { "m", 1, FF_KEYS ("m", "meter", "meters", "metre", "metres") },
  [FF_LENGTH_KILOMETRE] = { "km", 1000,
                            FF_KEYS ("km", "kilometer", "kilometers", "kilometre", "kilometres") },
  [FF_LENGTH_FOOT] = { "ft", 0.3048, FF_KEYS ("ft", "foot", "feet") },
  [FF_LENGTH_MILE] = { "mi", METRES_PER_MILE, FF_KEYS ("mi", "mile", "miles") },
};

enum
{
  SPEED_KMH = 1,
  SPEED_MPH,
  SPEED_MS,
};

static const Unit speed_units[] = {
  [SPEED_KMH] = { "km/h", 1000, FF_KEYS ("kph", "kmh", "kmph", "kmhr") },
  [SPEED_MPH] = { "mph", METRES_PER_MILE, FF_KEYS ("mph", "mih") },
  [SPEED_MS] = { "m/s", 3600, FF_KEYS ("ms", "mps") },
};

gboolean
ff_gmns_recognises (const FfSheet *links)
{
  return g_str_equal (ff_sheet_column (links, links->roles[FF_ROLE_FROM])->key, "fromnodeid") &&
         ff_sheet_find_key (links, FF_KEYS ("linkid", "freespeed", "lanes")) != FF_NONE;
}

/* The index of the unit that @config names under @key, or 0. */
static guint
configured_unit (const FfSheet *config, const char *key, const Unit *units, guint n_units,
                 GPtrArray *notices)
{
  const char *name = config != NULL ? ff_sheet_get (config, 0, ff_sheet_find (config, key)) : "";
  g_autofree char *shown = ff_text_excerpt (name, -1);
  g_autofree char *name_key = ff_column_key (shown);

  for (guint i = 1; i < n_units; i++)
    if (g_strv_contains (units[i].keys, name_key))
      return i;
  if (config != NULL && !ff_cell_is_missing (name))
    ff_import_notice (notices, _("%s: the unit “%s” is unknown, and is ignored."), config->name,
                      shown);
  return 0;
}

static double
number_at (const FfSheet *sheet, guint row, guint column)
{
  double value;

  ff_cell_read_double (sheet, row, column, &value, NULL);
  return value;
}

/* The metres in one unit of length, as far as longitudes and latitudes tell; otherwise NaN. */
static double
measure_length_unit (const FfImportSource *source, guint length_column)
{
  const FfSheet *nodes = source->nodes;
  g_autoptr (GHashTable) rows = g_hash_table_new (g_str_hash, g_str_equal);
  double metres = 0;
  double lengths = 0;

  if (nodes == NULL || !ff_positions_are_geographic (source))
    return NAN;
  for (guint row = 0; row < ff_sheet_n_rows (nodes); row++)
    g_hash_table_insert (rows, (gpointer) ff_sheet_get_role (nodes, row, FF_ROLE_ID),
                         GUINT_TO_POINTER (row + 1));
  for (guint row = 0; row < ff_sheet_n_rows (source->arcs); row++)
    {
      const double length = number_at (source->arcs, row, length_column);
      FfVector ends[2] = { { NAN, NAN }, { NAN, NAN } };
      double degrees;

      for (guint end = 0; end < 2; end++)
        {
          const char *id =
              ff_sheet_get_role (source->arcs, row, end == 0 ? FF_ROLE_FROM : FF_ROLE_TO);
          const guint found = GPOINTER_TO_UINT (g_hash_table_lookup (rows, id));

          if (found == 0)
            continue;
          ends[end].x = number_at (nodes, found - 1, nodes->roles[FF_ROLE_X]);
          ends[end].y = number_at (nodes, found - 1, nodes->roles[FF_ROLE_Y]);
        }
      degrees =
          hypot ((ends[1].x - ends[0].x) * cos (ends[0].y * G_PI / 180), ends[1].y - ends[0].y);
      if (length > 0 && degrees > 0)
        {
          metres += degrees * METRES_PER_DEGREE;
          lengths += length;
        }
    }
  return lengths > 0 ? metres / lengths : NAN;
}

static double
mean_of (const FfSheet *sheet, guint column)
{
  double sum = 0;
  guint count = 0;

  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    {
      const double value = number_at (sheet, row, column);

      sum += value > 0 ? value : 0;
      count += value > 0;
    }
  return count > 0 ? sum / count : NAN;
}

/* Files without units either mix metres or feet with km/h or mph, or use one unit for both length
 * and speed. In the second case the unit cancels out, and this returns FF_LENGTH_AUTOMATIC. */
static FfLengthUnit
guess_length_unit (const FfImportSource *source, guint length, guint speed)
{
  const double metres = measure_length_unit (source, length);

  if (metres > 0.1 && metres < 10)
    return metres < 0.45 ? FF_LENGTH_FOOT : FF_LENGTH_METRE;
  if (isnan (metres) &&
      60 * mean_of (source->arcs, length) / mean_of (source->arcs, speed) > IMPLAUSIBLE_MINUTES)
    return FF_LENGTH_METRE;
  return FF_LENGTH_AUTOMATIC;
}

/* Chooses the units, adds a notice, and returns the factor from length / speed to minutes. */
static double
choose_units (FfImportSource *source, const FfSheet *config, FfLengthUnit unit, guint length,
              guint speed)
{
  GPtrArray *notices = source->notices;
  guint speed_unit =
      configured_unit (config, "speed", speed_units, G_N_ELEMENTS (speed_units), notices);
  gboolean guessed = FALSE;

  if (unit == FF_LENGTH_AUTOMATIC)
    unit =
        configured_unit (config, "long_length", length_units, G_N_ELEMENTS (length_units), notices);
  if (unit == FF_LENGTH_AUTOMATIC)
    {
      guessed = TRUE;
      unit = guess_length_unit (source, length, speed);
    }
  if (unit == FF_LENGTH_AUTOMATIC)
    {
      ff_import_notice (notices, _("“time” is length / free_speed, in minutes. No units are given, "
                                   "so speeds are taken to be lengths per hour."));
      return 60;
    }

  if (speed_unit == 0)
    speed_unit = unit == FF_LENGTH_FOOT || unit == FF_LENGTH_MILE ? SPEED_MPH : SPEED_KMH;
  g_free (ff_sheet_column (source->arcs, length)->unit);
  ff_sheet_column (source->arcs, length)->unit = g_strdup (length_units[unit].symbol);
  ff_import_notice (notices,
                    guessed ? _("“time” is length / free_speed, in minutes. No units are given, "
                                "and the numbers suggest lengths in %s and speeds in %s.")
                            : _("“time” is length / free_speed, in minutes, with lengths in %s and "
                                "speeds in %s."),
                    length_units[unit].symbol, speed_units[speed_unit].symbol);
  return 60 * length_units[unit].metres / speed_units[speed_unit].metres;
}

static gboolean
derive_time (FfImportSource *source, const FfSheet *config, FfLengthUnit unit, GError **error)
{
  FfSheet *links = source->arcs;
  const guint length = ff_sheet_find (links, "length");
  const guint speed = ff_sheet_find_key (links, FF_KEYS ("freespeed", "speed", "speedlimit"));
  double minutes;
  guint time;

  if (length == FF_NONE || speed == FF_NONE || ff_sheet_find (links, "time") != FF_NONE ||
      !ff_cell_column_is_numeric (links, speed))
    return TRUE;
  minutes = choose_units (source, config, unit, length, speed);
  time = ff_sheet_add_column (links, "time", error);
  if (time == FF_NONE)
    return FALSE;
  ff_sheet_column (links, time)->unit = g_strdup ("min");

  for (guint row = 0; row < ff_sheet_n_rows (links); row++)
    {
      double how_long;
      double how_fast;

      if (!ff_cell_read_double (links, row, length, &how_long, error) ||
          !ff_cell_read_double (links, row, speed, &how_fast, error))
        return FALSE;
      if (how_long == 0 || (how_fast > 0 && !isnan (how_long)))
        ff_cell_write_double (links, row, time, how_long == 0 ? 0 : minutes * how_long / how_fast);
    }
  if (mean_of (links, time) > IMPLAUSIBLE_MINUTES)
    ff_import_notice (source->notices,
                      _("A link takes %.0f minutes on average. If that is wrong, the lengths are "
                        "in a smaller unit, such as feet or metres: set the length unit."),
                      mean_of (links, time));
  return TRUE;
}

static gboolean
derive_capacity (FfImportSource *source, GError **error)
{
  FfSheet *links = source->arcs;
  const guint per_lane = ff_sheet_find (links, "capacity");
  const guint lanes = ff_sheet_find (links, "lanes");
  guint n_unknown = 0;
  guint total;

  if (per_lane == FF_NONE)
    return TRUE;
  ff_sheet_rename_column (links, per_lane, "lane_capacity");
  total = ff_sheet_add_column (links, "capacity", error);
  if (total == FF_NONE)
    return FALSE;
  ff_sheet_column (links, total)->unit = g_strdup ("veh/h");

  for (guint row = 0; row < ff_sheet_n_rows (links); row++)
    {
      FfDecimal capacity;
      FfDecimal count = ff_decimal_from_int (1);
      const FfCell cell = ff_cell_read (links, row, per_lane, &capacity, error);
      const FfCell lanes_cell =
          cell != FF_CELL_BAD ? ff_cell_read (links, row, lanes, &count, error) : cell;
      g_autoptr (GString) text = NULL;

      if (lanes_cell == FF_CELL_BAD)
        return FALSE;
      if (cell == FF_CELL_MISSING || cell == FF_CELL_INFINITE || lanes_cell == FF_CELL_INFINITE ||
          !ff_decimal_multiply (capacity, count, &capacity))
        continue;
      n_unknown += lanes_cell == FF_CELL_MISSING;
      text = g_string_new (NULL);
      ff_decimal_append (text, capacity);
      /* Exactly three decimals could be taken for thousands. */
      ff_sheet_set (links, row, total,
                    g_string_append (text, capacity.places == 3 ? "0" : "")->str);
    }
  ff_import_notice (source->notices, _("“capacity” is the capacity of one lane times the lanes."));
  if (n_unknown > 0)
    ff_import_notice (
        source->notices,
        ngettext ("%u link has a capacity but no lanes, and counts as one lane.",
                  "%u links have a capacity but no lanes, and count as one lane each.", n_unknown),
        n_unknown);
  return TRUE;
}

gboolean
ff_gmns_derive (FfImportSource *source, const FfSheet *config, FfLengthUnit length_unit,
                GError **error)
{
  return derive_time (source, config, length_unit, error) && derive_capacity (source, error);
}
