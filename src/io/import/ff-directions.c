#include "io/import/ff-directions.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MAX_SPELLINGS 32
#define MAX_DESCRIBED 6

#define YES "yes", "true", "1", "1.0", "y", "t", "x", "ja", "wahr", "oui", "vrai", "si", "sí", "sim"
#define NO "no", "false", "0", "0.0", "n", "f", "nein", "falsch", "non", "faux", "nee", "não"
#define FORWARD                                                                                    \
  "forward", "directed", "oneway", "one-way", "one way", "one_way", "ab", "ft", "->", "-->", "→",  \
      "indirection", "in direction", "einbahn", "hin", "sens direct", "sens unique"
#define BACKWARD                                                                                   \
  "backward", "reverse", "reversed", "ba", "tf", "<-", "<--", "←", "inoppositedirection",          \
      "in opposite direction", "zurück", "sens inverse"
#define BOTH                                                                                       \
  "both", "undirected", "mutual", "bidirectional", "twoway", "two-way", "two way", "two_way",      \
      "both ways", "bothdirections", "both directions", "<->", "↔", "⇄", "beide", "beidseitig",    \
      "double sens", "ambos", "doble"

static const char *const oneway_names[] = {
  "oneway",     "isoneway",     "einbahn",    "einbahnstraße", "einbahnstrasse",
  "sensunique", "sentidounico", "sensounico", "eenrichting",   NULL
};
static const char *const direction_names[] = {
  "direction",        "dir",     "directionality", "dirtravel", "traveldirection",
  "trafficdirection", "trafdir", "trafficdir",     "traveldir", "flowdirection",
  "richtung",         "sens",    "sentido",        NULL
};

struct _FfDirectionCode
{
  const char *const *names;                   /* stems of the column */
  const char *const *words[FF_WAYS_BOTH + 1]; /* by FfWays; "" is an empty cell */
  gboolean is_lenient;    /* the name leaves no doubt, so a few unknown words do not matter */
  gboolean may_list_both; /* see ff_directions_may_list_both() */
  gboolean match_case;
};

/* Of the codes that go with a column's name, the first that knows most of its cells applies. */
static const FfDirectionCode codes[] = {
  /* GMNS, GraphML and our own tables. */
  { FF_KEYS ("directed", "isdirected", "gerichtet"),
    { [FF_WAY_FORWARD] = FF_KEYS ("", YES, FORWARD),
      [FF_WAY_BACKWARD] = FF_KEYS (BACKWARD),
      [FF_WAYS_BOTH] = FF_KEYS (NO, BOTH) },
    .is_lenient = TRUE },
  /* Geofabrik's shapefiles, where F is "from" and not "false". PostgreSQL writes a small f. */
  { oneway_names,
    { [FF_WAY_FORWARD] = FF_KEYS ("F"),
      [FF_WAY_BACKWARD] = FF_KEYS ("T"),
      [FF_WAYS_BOTH] = FF_KEYS ("", "B") },
    .is_lenient = TRUE,
    .may_list_both = TRUE,
    .match_case = TRUE },
  /* OpenStreetMap. */
  { oneway_names,
    { [FF_WAY_FORWARD] = FF_KEYS (YES),
      [FF_WAY_BACKWARD] = FF_KEYS ("-1", "-1.0", "reverse", "reversed"),
      [FF_WAYS_BOTH] = FF_KEYS ("", NO) },
    .is_lenient = TRUE,
    .may_list_both = TRUE },
  /* ArcGIS, where N is "neither way". */
  { oneway_names,
    { [FF_WAYS_NONE] = FF_KEYS ("n"),
      [FF_WAY_FORWARD] = FF_KEYS ("f", "yes", FORWARD),
      [FF_WAY_BACKWARD] = FF_KEYS ("t", BACKWARD),
      [FF_WAYS_BOTH] = FF_KEYS ("", "b", "no", BOTH) },
    .is_lenient = TRUE,
    .may_list_both = TRUE },
  { FF_KEYS ("twoway", "istwoway", "bidirectional", "isbidirectional", "bidir", "bothways",
             "bothdirections", "undirected", "beidseitig", "beiderichtungen", "doublesens",
             "doblesentido", "bidireccional"),
    { [FF_WAY_FORWARD] = FF_KEYS ("", NO), [FF_WAYS_BOTH] = FF_KEYS (YES) },
    .is_lenient = TRUE,
    .may_list_both = TRUE },
  /* AequilibraE and TransCAD. */
  { direction_names,
    { [FF_WAY_FORWARD] = FF_KEYS ("", "1", "1.0", "+1"),
      [FF_WAY_BACKWARD] = FF_KEYS ("-1", "-1.0"),
      [FF_WAYS_BOTH] = FF_KEYS ("0", "0.0") } },
  /* HERE, INSPIRE and plain words. */
  { direction_names,
    { [FF_WAY_FORWARD] = FF_KEYS ("", "f", FORWARD),
      [FF_WAY_BACKWARD] = FF_KEYS ("t", BACKWARD),
      [FF_WAYS_BOTH] = FF_KEYS ("b", "tw", BOTH) } },
  /* vis.js. */
  { FF_KEYS ("arrows"),
    { [FF_WAY_FORWARD] = FF_KEYS ("to"),
      [FF_WAY_BACKWARD] = FF_KEYS ("from"),
      [FF_WAYS_BOTH] = FF_KEYS ("", "to, from", "from, to", "to,from", "from,to", "to;from") } },
  /* Gephi. */
  { FF_KEYS ("type", "typ"),
    { [FF_WAY_FORWARD] = FF_KEYS ("", "directed", "one-way", "oneway", "one way"),
      [FF_WAYS_BOTH] = FF_KEYS ("undirected", "mutual", "two-way", "twoway", "two way") } },
};

static gboolean
decode (const FfDirectionCode *code, const char *cell, FfWays *ways)
{
  const char *text = ff_cell_is_missing (cell) ? "" : cell;

  for (FfWays candidate = FF_WAYS_NONE; candidate <= FF_WAYS_BOTH; candidate++)
    for (const char *const *word = code->words[candidate]; word != NULL && *word != NULL; word++)
      if ((code->match_case ? strcmp (text, *word) : g_ascii_strcasecmp (text, *word)) == 0)
        {
          *ways = candidate;
          return TRUE;
        }
  return FALSE;
}

/* The first few different cells of a column. */
static GPtrArray *
list_spellings (const FfSheet *sheet, guint column)
{
  GPtrArray *spellings = g_ptr_array_new ();

  for (guint row = 0; row < ff_sheet_n_rows (sheet) && spellings->len < MAX_SPELLINGS; row++)
    {
      const char *cell = ff_sheet_get (sheet, row, column);

      if (!g_ptr_array_find_with_equal_func (spellings, cell, g_str_equal, NULL))
        g_ptr_array_add (spellings, (gpointer) cell);
    }
  return spellings;
}

static gboolean
has_name (const FfDirectionCode *code, const FfColumn *column)
{
  return g_strv_contains (code->names, column->stem) || g_strv_contains (code->names, column->key);
}

/* With @any_name, a code for another name can apply too. */
static const FfDirectionCode *
choose_code (const FfSheet *sheet, guint column, gboolean any_name, gboolean *knows_all)
{
  g_autoptr (GPtrArray) spellings = NULL;
  const FfDirectionCode *best = NULL;
  guint most = 0;

  for (const FfDirectionCode *code = codes; code < codes + G_N_ELEMENTS (codes); code++)
    {
      guint n_known = 0;
      FfWays ways;

      if (!any_name && !has_name (code, ff_sheet_column (sheet, column)))
        continue;
      if (spellings == NULL)
        spellings = list_spellings (sheet, column);
      for (guint i = 0; i < spellings->len; i++)
        n_known += decode (code, g_ptr_array_index (spellings, i), &ways) ? 1 : 0;
      if (best == NULL || n_known > most)
        {
          best = code;
          most = n_known;
        }
    }
  *knows_all = spellings != NULL && most == spellings->len;
  return best;
}

/* pgRouting's "cost", if the table has a "reverse_cost" too. */
static guint
find_pgrouting_cost (const FfSheet *sheet)
{
  const guint cost = ff_sheet_find_key (sheet, FF_KEYS ("cost"));

  return ff_sheet_way_back (sheet, cost) != cost ? cost : FF_NONE;
}

guint
ff_find_direction_column (const FfSheet *sheet, GPtrArray *notices)
{
  const FfDirectionCode *best = NULL;
  guint found = FF_NONE;
  guint doubtful = FF_NONE;

  if (find_pgrouting_cost (sheet) != FF_NONE)
    return FF_NONE;
  for (guint column = 0; column < ff_sheet_n_columns (sheet); column++)
    {
      gboolean knows_all;
      const FfDirectionCode *code = choose_code (sheet, column, FALSE, &knows_all);

      if (code == NULL || ff_sheet_has_role (sheet, column) ||
          (code->names != oneway_names && ff_cell_first (sheet, column) == NULL))
        continue;
      if ((knows_all || code->is_lenient) && (best == NULL || code < best))
        {
          best = code;
          found = column;
        }
      else if (code->names == direction_names)
        doubtful = column;
    }
  if (found == FF_NONE && doubtful != FF_NONE)
    ff_import_notice (notices,
                      _("The values in the column “%s” are no known code for one-way and two-way "
                        "arcs, so each row is one arc."),
                      ff_sheet_column (sheet, doubtful)->name);
  return found;
}

FfDirections
ff_directions_of (const FfSheet *sheet)
{
  const guint column = sheet->roles[FF_ROLE_DIRECTED];
  FfDirections directions = { .sheet = sheet,
                              .twins = { find_pgrouting_cost (sheet), FF_NONE },
                              .junction = ff_sheet_find_key (sheet, FF_KEYS ("junction")),
                              .highway = ff_sheet_find_key (sheet, FF_KEYS ("highway")) };
  gboolean knows_all = FALSE;

  directions.is_pgrouting = directions.twins[0] != FF_NONE;
  for (guint i = 0; directions.twins[0] == FF_NONE && i < ff_sheet_n_columns (sheet); i++)
    if (ff_sheet_way_back (sheet, i) != i &&
        ff_cell_column_is_numeric (sheet, ff_sheet_way_back (sheet, i)))
      directions.twins[0] = i;
  directions.twins[1] = ff_sheet_way_back (sheet, directions.twins[0]);

  if (column != FF_NONE)
    directions.code = choose_code (sheet, column, FALSE, &knows_all);
  if (column != FF_NONE && (directions.code == NULL || !(knows_all || directions.code->is_lenient)))
    directions.code = choose_code (sheet, column, TRUE, &knows_all);
  return directions;
}

static FfWays
ways_of_twins (const FfDirections *directions, guint row)
{
  double values[2];
  FfWays ways = FF_WAYS_NONE;

  for (guint i = 0; i < 2; i++)
    {
      ff_cell_read_double (directions->sheet, row, directions->twins[i], &values[i], NULL);
      if (!ff_cell_is_missing (ff_sheet_get (directions->sheet, row, directions->twins[i])) &&
          !(directions->is_pgrouting && values[i] < 0))
        ways |= i == 0 ? FF_WAY_FORWARD : FF_WAY_BACKWARD;
    }
  return ways == FF_WAYS_NONE && !(values[0] < 0) ? FF_WAY_FORWARD : ways;
}

FfWays
ff_directions_read (const FfDirections *directions, guint row, gboolean *is_unknown)
{
  const FfSheet *sheet = directions->sheet;
  const char *cell = ff_sheet_get_role (sheet, row, FF_ROLE_DIRECTED);
  FfWays ways = FF_WAY_FORWARD;

  if (directions->code == NULL)
    return directions->twins[0] != FF_NONE ? ways_of_twins (directions, row) : ways;
  /* OpenStreetMap does not tag a roundabout or a motorway as one-way. */
  if (ff_cell_is_missing (cell) &&
      (g_str_equal (ff_sheet_get (sheet, row, directions->junction), "roundabout") ||
       g_str_equal (ff_sheet_get (sheet, row, directions->highway), "motorway")))
    return ways;
  if (!decode (directions->code, cell, &ways) && is_unknown != NULL)
    *is_unknown = TRUE;
  return directions->is_pgrouting ? ways & ways_of_twins (directions, row) : ways;
}

gboolean
ff_directions_may_list_both (const FfDirections *directions)
{
  return directions->code != NULL && directions->code->may_list_both;
}

char *
ff_directions_describe (const FfDirections *directions)
{
  const char *const meanings[] = {
    [FF_WAYS_NONE] = _("neither way"),
    [FF_WAY_FORWARD] = _("forward"),
    [FF_WAY_BACKWARD] = _("backward"),
    [FF_WAYS_BOTH] = _("both ways"),
  };
  g_autoptr (GPtrArray) spellings = NULL;
  GString *text;

  if (directions->code == NULL)
    return NULL;
  spellings = list_spellings (directions->sheet, directions->sheet->roles[FF_ROLE_DIRECTED]);
  text = g_string_new (NULL);
  for (guint i = 0; i < MIN (spellings->len, MAX_DESCRIBED); i++)
    {
      g_autofree char *word = ff_text_excerpt (g_ptr_array_index (spellings, i), -1);
      FfWays ways = FF_WAY_FORWARD;

      decode (directions->code, g_ptr_array_index (spellings, i), &ways);
      g_string_append_printf (text, "%s%s: %s", i > 0 ? ", " : "",
                              *word != '\0' ? word : _("empty"), meanings[ways]);
    }
  return g_string_free (text, FALSE);
}
