#include "io/import/ff-gmns.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-positions.h"
#include "model/ff-vector.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define METRES_PER_MILE 1609.344
#define METRES_PER_DEGREE 111195.0
/* A mean link that takes longer than this has its length in the wrong unit. */
#define IMPLAUSIBLE_MINUTES 120
/* No map in kilometres or miles has coordinates as large as this. */
#define LEAST_GRID_COORDINATE 30000

typedef struct
{
  const char *symbol;
  double metres;
  const char *const *keys;
} Unit;

static const Unit length_units[] = {
  [FF_LENGTH_METRE] = { "m", 1, FF_KEYS ("m", "meter", "meters", "metre", "metres") },
  [FF_LENGTH_KILOMETRE] = { "km", 1000,
                            FF_KEYS ("km", "kilometer", "kilometers", "kilometre", "kilometres") },
  [FF_LENGTH_FOOT] = { "ft", 0.3048, FF_KEYS ("ft", "foot", "feet") },
  [FF_LENGTH_MILE] = { "mi", METRES_PER_MILE, FF_KEYS ("mi", "mile", "miles") },
};

gboolean
ff_gmns_recognises (const FfSheet *links)
{
  const guint from = links->roles[FF_ROLE_FROM];

  return from != FF_NONE && g_str_equal (ff_sheet_column (links, from)->key, "fromnodeid") &&
         ff_sheet_find_key (links, FF_KEYS ("linkid", "freespeed", "lanes")) != FF_NONE;
}

static const char *
configured (const FfSheet *config, const char *key)
{
  return config != NULL ? ff_sheet_get (config, 0, ff_sheet_find (config, key)) : "";
}

static FfLengthUnit
find_length_unit (const char *name)
{
  g_autofree char *key = ff_column_key (name);

  for (FfLengthUnit unit = FF_LENGTH_METRE; unit <= FF_LENGTH_MILE; unit++)
    if (g_strv_contains (length_units[unit].keys, key))
      return unit;
  return FF_LENGTH_AUTOMATIC;
}

static void
notice_unknown_unit (const FfSheet *config, const char *key, GPtrArray *notices)
{
  g_autofree char *shown = ff_text_excerpt (configured (config, key), -1);

  if (config != NULL && !ff_cell_is_missing (shown))
    ff_import_notice (notices, _("%s: the unit “%s” is unknown, and is ignored."), config->name,
                      shown);
}

static double
number_at (const FfSheet *sheet, guint row, guint column)
{
  double value;

  ff_cell_read_double (sheet, row, column, &value, NULL);
  return value;
}

/* The distance between the ends of the links, over their lengths: in metres for @degrees, and
 * otherwise in the unit of a national grid. NaN if the nodes have no such coordinates. */
static double
measure_length_unit (const FfImportSource *source, guint length_column, gboolean degrees)
{
  const FfSheet *nodes = source->nodes;
  g_autoptr (GHashTable) rows = g_hash_table_new (g_str_hash, g_str_equal);
  double metres = 0;
  double lengths = 0;

  if (nodes == NULL || ff_positions_are_geographic (source) != degrees)
    return NAN;
  for (guint row = 0; row < ff_sheet_n_rows (nodes); row++)
    g_hash_table_insert (rows, (gpointer) ff_sheet_get_role (nodes, row, FF_ROLE_ID),
                         GUINT_TO_POINTER (row + 1));
  for (guint row = 0; row < ff_sheet_n_rows (source->arcs); row++)
    {
      const double length = number_at (source->arcs, row, length_column);
      FfVector ends[2] = { { NAN, NAN }, { NAN, NAN } };
      double apart;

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
      if (degrees)
        apart = METRES_PER_DEGREE * hypot ((ends[1].x - ends[0].x) * cos (ends[0].y * G_PI / 180),
                                           ends[1].y - ends[0].y);
      else
        apart = hypot (ends[0].x, ends[0].y) > LEAST_GRID_COORDINATE
                    ? ff_vector_distance (ends[0], ends[1])
                    : NAN;
      if (length > 0 && apart > 0)
        {
          metres += apart;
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
  const double metres = measure_length_unit (source, length, TRUE);

  if (metres > 0.1 && metres < 10)
    return metres < 0.45 ? FF_LENGTH_FOOT : FF_LENGTH_METRE;
  if (isnan (metres) &&
      60 * mean_of (source->arcs, length) / mean_of (source->arcs, speed) > IMPLAUSIBLE_MINUTES)
    return FF_LENGTH_METRE;
  return FF_LENGTH_AUTOMATIC;
}

/* config.csv often names the unit that the specification suggests, and not the one in use. */
static FfLengthUnit
correct_length_unit (FfImportSource *source, const FfSheet *config, FfLengthUnit unit, guint length)
{
  const double metres = measure_length_unit (source, length, TRUE);
  const double grid_units = measure_length_unit (source, length, FALSE);
  FfLengthUnit found = unit;

  if (unit != FF_LENGTH_KILOMETRE && unit != FF_LENGTH_MILE)
    return unit;
  if (metres > 0.1 && metres < 10)
    found = metres < 0.45 ? FF_LENGTH_FOOT : FF_LENGTH_METRE;
  else if (grid_units > 0.5 && grid_units < 1.5)
    found = find_length_unit (configured (config, "short_length")) == FF_LENGTH_FOOT
                ? FF_LENGTH_FOOT
                : FF_LENGTH_METRE;
  if (found != unit)
    ff_import_notice (source->notices,
                      _("%s gives lengths in %s, but by the coordinates of the nodes they are in "
                        "%s. If that is wrong, set the length unit."),
                      config->name, length_units[unit].symbol, length_units[found].symbol);
  return found;
}

/* A speed's unit, in metres per hour, from config.csv, the column's name or its first cell; or 0.
 */
static double
find_speed_unit (FfImportSource *source, const FfSheet *config, guint speed)
{
  const char *named = ff_sheet_column (source->arcs, speed)->unit;
  const char *first = ff_cell_first (source->arcs, speed);
  double unit = ff_unit_metres_per_hour (configured (config, "speed"));

  if (unit == 0)
    notice_unknown_unit (config, "speed", source->notices);
  if (unit == 0 && named != NULL)
    unit = ff_unit_metres_per_hour (named);
  if (unit == 0 && first != NULL)
    unit = ff_unit_metres_per_hour (first + strspn (first, "0123456789., "));
  return unit;
}

/* Turns the cells that hold a list or a unit, as "50;30" and "25 mph" do, into numbers. */
static void
read_free_text (FfSheet *links, guint column, double metres_per_hour)
{
  for (guint row = 0; column != FF_NONE && row < ff_sheet_n_rows (links); row++)
    {
      const char *text = ff_sheet_get (links, row, column);
      double value;

      if (!ff_cell_read_double (links, row, column, &value, NULL) &&
          (value = ff_cell_least_number (text, metres_per_hour)) > 0)
        ff_cell_write_double (links, row, column, value);
    }
}

static const char *
speed_symbol (double metres_per_hour)
{
  static const char *const symbols[] = { "km/h", "mph", "m/s", "ft/s" };

  for (guint i = 0; i < G_N_ELEMENTS (symbols); i++)
    if (ff_unit_metres_per_hour (symbols[i]) == metres_per_hour)
      return symbols[i];
  return "kn";
}

/* Chooses the units, adds a notice, and returns the factor from length / speed to minutes. */
static double
choose_units (FfImportSource *source, const FfSheet *config, FfLengthUnit unit, guint length,
              guint speed)
{
  GPtrArray *notices = source->notices;
  double speed_unit = find_speed_unit (source, config, speed);
  gboolean guessed = FALSE;

  read_free_text (source->arcs, speed, speed_unit > 0 ? speed_unit : 1000);
  if (unit == FF_LENGTH_AUTOMATIC)
    unit = correct_length_unit (source, config,
                                find_length_unit (configured (config, "long_length")), length);
  if (unit == FF_LENGTH_AUTOMATIC)
    {
      notice_unknown_unit (config, "long_length", notices);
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
    speed_unit = unit == FF_LENGTH_FOOT || unit == FF_LENGTH_MILE ? METRES_PER_MILE : 1000;
  ff_text_set (&ff_sheet_column (source->arcs, length)->unit, length_units[unit].symbol);
  ff_import_notice (notices,
                    guessed ? _("“time” is length / free_speed, in minutes. No units are given, "
                                "and the numbers suggest lengths in %s and speeds in %s.")
                            : _("“time” is length / free_speed, in minutes, with lengths in %s and "
                                "speeds in %s."),
                    length_units[unit].symbol, speed_symbol (speed_unit));
  return 60 * length_units[unit].metres / speed_unit;
}

/* The column in which the file gives times of its own, such as "VDF_fftt1"; or FF_NONE. */
static guint
find_own_times (FfSheet *links)
{
  for (guint i = 0; i < ff_sheet_n_columns (links); i++)
    {
      FfColumn *column = ff_sheet_column (links, i);

      if (!ff_stem_is_time (column->stem) || !ff_cell_column_is_numeric (links, i))
        continue;
      if (column->unit == NULL && strstr (column->stem, "fftt") != NULL)
        ff_text_set (&column->unit, "min");
      return i;
    }
  return FF_NONE;
}

/* Writes the links' own times, and returns how many have one. */
static guint
copy_own_times (FfSheet *links, guint own, guint time)
{
  const guint seconds = own != FF_NONE ? ff_unit_seconds (ff_sheet_column (links, own)->unit) : 0;
  guint count = 0;

  for (guint row = 0; row < ff_sheet_n_rows (links); row++)
    if (number_at (links, row, own) > 0)
      {
        ff_cell_write_double (links, row, time,
                              number_at (links, row, own) * (seconds > 0 ? seconds / 60.0 : 1));
        count++;
      }
  return count;
}

static gboolean
derive_time (FfImportSource *source, const FfSheet *config, FfLengthUnit unit, GError **error)
{
  FfSheet *links = source->arcs;
  const guint length = ff_sheet_find (links, "length");
  const guint speed = ff_sheet_find_key (links, FF_KEYS ("freespeed", "speed", "speedlimit"));
  const guint own = find_own_times (links);
  const char *first_speed = ff_cell_first (links, speed);
  double minutes;
  guint n_own;
  guint time;

  if (length == FF_NONE || first_speed == NULL || strpbrk (first_speed, G_CSET_DIGITS) == NULL ||
      ff_sheet_find (links, "time") != FF_NONE)
    return TRUE;
  minutes = choose_units (source, config, unit, length, speed);
  time = ff_sheet_add_column (links, "time", error);
  if (time == FF_NONE)
    return FALSE;
  ff_text_set (&ff_sheet_column (links, time)->unit, "min");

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
  n_own = copy_own_times (links, own, time);
  ff_sheet_mark_gives (links, own, "time");
  if (n_own < ff_sheet_n_rows (links))
    {
      ff_sheet_mark_gives (links, length, "time");
      ff_sheet_mark_gives (links, speed, "time");
    }
  /* What choose_units() said last then holds for no link. */
  if (n_own == ff_sheet_n_rows (links))
    g_ptr_array_set_size (source->notices, (int) source->notices->len - 1);
  if (n_own > 0)
    ff_import_notice (source->notices,
                      ngettext ("For %u link, “time” is the file’s own “%s”, in minutes.",
                                "For %u links, “time” is the file’s own “%s”, in minutes.", n_own),
                      n_own, ff_sheet_column (links, own)->name);
  if (n_own == 0 && mean_of (links, time) > IMPLAUSIBLE_MINUTES)
    ff_import_notice (source->notices,
                      _("A link takes %.0f minutes on average. If that is wrong, the lengths are "
                        "in a smaller unit, such as feet or metres: set the length unit."),
                      mean_of (links, time));
  return TRUE;
}

typedef struct
{
  guint per_lane;
  guint lanes;
  guint total;
  guint uses;
  guint n_unknown; /* links with a capacity but no lanes */
} Capacities;

static Capacities
find_capacities (const FfSheet *links)
{
  return (Capacities){ ff_sheet_find (links, "lane_capacity"), ff_sheet_find (links, "lanes"),
                       ff_sheet_find (links, "capacity"), ff_sheet_find (links, "allowed_uses") };
}

static gboolean
write_capacity (FfSheet *links, guint row, Capacities *columns, GError **error)
{
  FfDecimal capacity;
  FfDecimal count = ff_decimal_from_int (1);
  const FfCell cell = ff_cell_read (links, row, columns->per_lane, &capacity, error);
  const FfCell lanes_cell =
      cell != FF_CELL_BAD ? ff_cell_read (links, row, columns->lanes, &count, error) : cell;
  g_autoptr (GString) text = NULL;

  if (lanes_cell == FF_CELL_BAD)
    return FALSE;
  /* A road with no lane is closed. A footpath has none either, but its uses decide. */
  if (cell == FF_CELL_MISSING && count.units == 0 &&
      ff_cell_is_missing (ff_sheet_get (links, row, columns->uses)))
    ff_sheet_set (links, row, columns->total, "0");
  if (cell == FF_CELL_MISSING || cell == FF_CELL_INFINITE || lanes_cell == FF_CELL_INFINITE ||
      !ff_decimal_multiply (capacity, count, &capacity))
    return TRUE;
  columns->n_unknown += lanes_cell == FF_CELL_MISSING;
  text = g_string_new (NULL);
  ff_decimal_append (text, capacity);
  /* Exactly three decimals could be taken for thousands. */
  ff_sheet_set (links, row, columns->total,
                g_string_append (text, capacity.places == 3 ? "0" : "")->str);
  return TRUE;
}

gboolean
ff_gmns_update_capacity (FfSheet *links, guint row, GError **error)
{
  Capacities columns = find_capacities (links);

  return columns.per_lane == FF_NONE || columns.total == FF_NONE ||
         write_capacity (links, row, &columns, error);
}

static gboolean
derive_capacity (FfImportSource *source, GError **error)
{
  FfSheet *links = source->arcs;
  const guint per_lane = ff_sheet_find (links, "capacity");
  Capacities columns;
  guint total;

  if (per_lane == FF_NONE)
    return TRUE;
  ff_sheet_rename_column (links, per_lane, "lane_capacity");
  total = ff_sheet_add_column (links, "capacity", error);
  if (total == FF_NONE)
    return FALSE;
  ff_text_set (&ff_sheet_column (links, total)->unit, "veh/h");

  columns = find_capacities (links);
  columns.per_lane = per_lane;
  columns.total = total;
  ff_sheet_mark_gives (links, per_lane, "capacity");
  ff_sheet_mark_gives (links, columns.lanes, "capacity");
  for (guint row = 0; row < ff_sheet_n_rows (links); row++)
    if (!write_capacity (links, row, &columns, error))
      return FALSE;
  ff_import_notice (source->notices, _("“capacity” is the capacity of one lane times the lanes."));
  if (columns.n_unknown > 0)
    ff_import_notice (
        source->notices,
        ngettext ("%u link has a capacity but no lanes, and counts as one lane.",
                  "%u links have a capacity but no lanes, and count as one lane each.",
                  columns.n_unknown),
        columns.n_unknown);
  return TRUE;
}

gboolean
ff_gmns_derive (FfImportSource *source, const FfSheet *config, FfLengthUnit length_unit,
                GError **error)
{
  const char *name = configured (config, "dataset_name");

  /* A portal, or standard input, does not tell the name of the folder. */
  if (*name != '\0' && (source->title == NULL || g_ascii_strcasecmp (source->title, "link") == 0))
    ff_text_set (&source->title, name);
  read_free_text (source->arcs, ff_sheet_find (source->arcs, "lanes"), 0);
  return derive_time (source, config, length_unit, error) && derive_capacity (source, error);
}
