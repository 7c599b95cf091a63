#include "io/import/ff-osmnx.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-directions.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define METRES_PER_KILOMETRE 1000

typedef struct
{
  double sum;
  guint count;
} Mean;

static double
speed_limit (const FfSheet *streets, guint row, guint column)
{
  return ff_cell_least_number (ff_sheet_get (streets, row, column), METRES_PER_KILOMETRE);
}

/* A street that was joined from several ways has a list, such as ['3', '2'], and is as narrow and
 * as slow as the worst of them. */
static void
make_numeric (FfSheet *streets, guint column, double metres_per_hour)
{
  for (guint row = 0; column != FF_NONE && row < ff_sheet_n_rows (streets); row++)
    {
      const char *tag = ff_sheet_get (streets, row, column);
      const double value = ff_cell_least_number (tag, metres_per_hour);

      if (!isnan (value))
        ff_cell_write_double (streets, row, column, value);
      else if (*tag != '\0')
        ff_sheet_set (streets, row, column, "NaN");
    }
}

/* OpenStreetMap counts the lanes of both directions together. */
static void
halve_lanes (FfImportSource *source, guint lanes)
{
  FfSheet *streets = source->arcs;
  FfSheet tagged = *streets;
  FfDirections directions;
  guint count = 0;

  tagged.roles[FF_ROLE_DIRECTED] = ff_sheet_find (streets, "oneway");
  if (lanes == FF_NONE || tagged.roles[FF_ROLE_DIRECTED] == FF_NONE)
    return;
  directions = ff_directions_of (&tagged);
  for (guint row = 0; row < ff_sheet_n_rows (streets); row++)
    {
      const double both = ff_cell_least_number (ff_sheet_get (streets, row, lanes), 0);

      if (isnan (both) || ff_directions_read (&directions, row, NULL) != FF_WAYS_BOTH)
        continue;
      ff_cell_write_double (streets, row, lanes, both / 2);
      count++;
    }
  if (count > 0)
    ff_import_notice (source->notices,
                      ngettext ("“lanes” counts both directions, so it is halved on %u edge of a "
                                "two-way street.",
                                "“lanes” counts both directions, so it is halved on %u edges of "
                                "two-way streets.",
                                count),
                      count);
}

/* Turns Python's "['High Street', 'Mill Lane']" into "High Street / Mill Lane". */
static void
join_names (FfSheet *streets)
{
  g_autoptr (GRegex) quotes = g_regex_new ("^\\[['\"]|['\"]\\]$", 0, 0, NULL);
  g_autoptr (GRegex) between = g_regex_new ("['\"], ?['\"]", 0, 0, NULL);

  for (guint row = 0; row < ff_sheet_n_rows (streets); row++)
    {
      const char *name = ff_sheet_get_role (streets, row, FF_ROLE_LABEL);
      g_autofree char *inner = NULL;
      g_autofree char *joined = NULL;

      if (*name != '[')
        continue;
      inner = g_regex_replace_literal (quotes, name, -1, 0, "", 0, NULL);
      joined =
          inner != NULL ? g_regex_replace_literal (between, inner, -1, 0, " / ", 0, NULL) : NULL;
      if (joined != NULL)
        ff_sheet_set (streets, row, streets->roles[FF_ROLE_LABEL], joined);
    }
}

static void
add_street_name (FfSheet *nodes, guint row, const char *street)
{
  g_autofree char *name = ff_text_excerpt (street, -1);
  const char *label = ff_sheet_get_role (nodes, row, FF_ROLE_LABEL);
  g_autofree char *corner = NULL;
  char *second = strstr (name, " / ");

  if (second != NULL)
    *second = '\0';
  if (*name == '\0' || g_str_equal (label, name) || strstr (label, " & ") != NULL)
    return;
  corner = *label != '\0' ? g_strconcat (label, " & ", name, NULL) : g_strdup (name);
  ff_sheet_set (nodes, row, nodes->roles[FF_ROLE_LABEL], corner);
}

/* A junction's id is a long number, so it is named after the first two streets that meet there. */
static gboolean
name_junctions (FfImportSource *source, GError **error)
{
  const FfSheet *streets = source->arcs;
  FfSheet *nodes = source->nodes;
  g_autoptr (GHashTable) rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  if (nodes == NULL || nodes->roles[FF_ROLE_LABEL] != FF_NONE ||
      streets->roles[FF_ROLE_LABEL] == FF_NONE)
    return TRUE;
  nodes->roles[FF_ROLE_LABEL] = ff_sheet_add_column (nodes, "streets", error);
  if (nodes->roles[FF_ROLE_LABEL] == FF_NONE)
    return FALSE;
  for (guint row = 0; row < ff_sheet_n_rows (nodes); row++)
    g_hash_table_insert (rows, g_strdup (ff_sheet_get_role (nodes, row, FF_ROLE_ID)),
                         GUINT_TO_POINTER (row + 1));
  for (guint row = 0; row < ff_sheet_n_rows (streets); row++)
    for (FfRole end = FF_ROLE_FROM; end <= FF_ROLE_TO; end++)
      {
        const guint found =
            GPOINTER_TO_UINT (g_hash_table_lookup (rows, ff_sheet_get_role (streets, row, end)));

        if (found > 0)
          add_street_name (nodes, found - 1, ff_sheet_get_role (streets, row, FF_ROLE_LABEL));
      }
  return TRUE;
}

static void
set_unit (FfSheet *streets, guint column, const char *unit)
{
  if (column != FF_NONE && ff_sheet_column (streets, column)->unit == NULL)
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
      const double limit = speed_limit (streets, row, speed);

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
  ff_sheet_mark_gives (streets, length, "time");
  ff_sheet_mark_gives (streets, speed, "time");
  for (guint row = 0; row < ff_sheet_n_rows (streets); row++)
    {
      const Mean *mean = g_hash_table_lookup (means, ff_sheet_get (streets, row, highway));
      double limit = speed_limit (streets, row, speed);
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

/* In a table, a "maxspeed" alone could be anybody's, in any unit. */
static gboolean
has_osm_tags (const FfImportSource *source)
{
  const FfSheet *streets = source->arcs;
  const gboolean has_limit = ff_sheet_find_key (streets, FF_KEYS ("maxspeed")) != FF_NONE;

  if (ff_sheet_find_key (streets, FF_KEYS ("osmid")) != FF_NONE)
    return TRUE;
  if (ff_sheet_find_key (streets, FF_KEYS ("highway")) != FF_NONE)
    return has_limit || ff_sheet_find_key (streets, FF_KEYS ("oneway")) != FF_NONE;
  return has_limit && source->format == FF_IMPORT_GRAPHML;
}

gboolean
ff_osmnx_derive (FfImportSource *source, GError **error)
{
  FfSheet *streets = source->arcs;
  const guint length = ff_sheet_find_stem (streets, FF_KEYS ("length"));
  const guint lanes = ff_sheet_find (streets, "lanes");
  const guint limit = ff_sheet_find (streets, "maxspeed");
  const guint speed = ff_sheet_find_key (streets, FF_KEYS ("speedkph", "maxspeed"));

  if (!has_osm_tags (source))
    return TRUE;
  make_numeric (streets, lanes, 0);
  make_numeric (streets, limit, METRES_PER_KILOMETRE);
  halve_lanes (source, lanes);
  join_names (streets);
  set_unit (streets, limit, "km/h");
  set_unit (streets, length, "m");
  set_unit (streets, ff_sheet_find (streets, "travel_time"), "s");
  if (!name_junctions (source, error))
    return FALSE;

  for (guint i = 0; i < ff_sheet_n_columns (streets); i++)
    if (ff_stem_is_time (ff_sheet_column (streets, i)->stem))
      return TRUE;
  return length == FF_NONE || !g_str_equal (ff_sheet_column (streets, length)->unit, "m") ||
         derive_time (source, length, speed, error);
}
