/* Which two columns name the ends of an arc. */
#include "io/import/ff-column-names.h"

#include <string.h>

#define MAX_STEM_BYTES 40

/* How sure a pair of names is. The surest goes first. */
typedef enum
{
  FIT_PLAIN,    /* "from" and "to", or "from_node_id" and "to_node_id" */
  FIT_PLACES,   /* "from_stop" and "to_stop" */
  FIT_DOUBTFUL, /* "a" and "b", which are also parameters of a congestion function */
  FIT_MIXED,    /* "tail" and "to" */
  FIT_NONE,
} Fit;

typedef struct
{
  const char *words[2];
  Fit alone; /* without a word for a node beside them */
} Pair;

/* A word of the first pairs also goes with the other word of any of them. */
#define N_MIXABLE_PAIRS 19

static const Pair pairs[] = {
  { { "from", "to" } },
  { { "init", "term" } },
  { { "tail", "head" } },
  { { "source", "target" } },
  { { "src", "dst" } },
  { { "src", "dest" } },
  { { "origin", "destination" } },
  { { "origin", "dest" } },
  { { "orig", "dest" } },
  { { "source", "destination" } },
  { { "source", "dest" } },
  { { "source", "sink" } },
  { { "src", "tgt" } },
  { { "von", "nach" } },
  { { "u", "v" } },
  { { "i", "j" } },
  { { "start", "end" }, FIT_DOUBTFUL },
  { { "a", "b" }, FIT_DOUBTFUL },
  { { "o", "d" }, FIT_DOUBTFUL },
  { { "start", "ziel" } },
  { { "quelle", "ziel" } },
  { { "quelle", "senke" } },
  { { "von", "bis" }, FIT_DOUBTFUL },
  { { "origine", "destination" } },
  { { "depart", "arrivee" }, FIT_DOUBTFUL },
  { { "de", "vers" } },
  { { "origen", "destino" } },
  { { "desde", "hasta" } },
  { { "origem", "destino" } },
  { { "de", "para" } },
  { { "origine", "destinazione" } },
  { { "partenza", "arrivo" }, FIT_DOUBTFUL },
  { { "van", "naar" } },
  { { "fran", "till" } },
  { { "fra", "til" } },
  { { "sursa", "destinatie" } },
  { { "откуда", "куда" } },
  { { "起点", "终点" } },
  { { "upstream", "downstream" } },
  { { "departure", "arrival" }, FIT_NONE },
  { { "f", "t" }, FIT_NONE },
  { { "1", "2" }, FIT_NONE },
  { { "0", "1" }, FIT_NONE },
  { { "de", "a" }, FIT_DOUBTFUL },
  { { "da", "a" }, FIT_DOUBTFUL },
  { { "od", "do" }, FIT_DOUBTFUL },
  { { "plant", "customer" }, FIT_DOUBTFUL },
  { { "plant", "market" }, FIT_DOUBTFUL },
  { { "supplier", "customer" }, FIT_DOUBTFUL },
  { { "factory", "warehouse" }, FIT_DOUBTFUL },
  { { "warehouse", "customer" }, FIT_DOUBTFUL },
  { { "warehouse", "store" }, FIT_DOUBTFUL },
};

static const char *const *const node_words = FF_KEYS ("node", "id");
static const char *const *const place_words = FF_KEYS (
    "node", "id", "number", "no", "nr", "code", "name", "key", "index", "vertex", "point",
    "junction", "intersection", "stop", "station", "city", "town", "place", "location", "site",
    "zone", "port", "airport", "terminal", "hub", "depot", "plant", "warehouse", "customer",
    "store", "facility", "country", "region", "room", "bus", "knoten", "ort", "stadt",
    "haltestelle", "noeud", "gare", "ville", "nodo", "ciudad", "ship", "dc", "zip");

/* Whether @text is made of @words and nothing else. */
static gboolean
consists_of (const char *text, const char *const *words)
{
  if (*text == '\0')
    return TRUE;
  for (const char *const *word = words; *word != NULL; word++)
    if (g_str_has_prefix (text, *word) && consists_of (text + strlen (*word), words))
      return TRUE;
  return FALSE;
}

/* The column that fits one word of a pair best. */
typedef struct
{
  Fit fit;
  guint column;
  gsize length;
} Match;

static Fit
fit_of (const char *stem, const Pair *pair, guint side)
{
  const char *word = pair->words[side];
  Fit best = FIT_NONE;

  if (strlen (stem) > MAX_STEM_BYTES)
    return FIT_NONE;
  if (g_str_equal (stem, word))
    return pair->alone;
  for (const char *at = strstr (stem, word); at != NULL; at = strstr (at + 1, word))
    {
      g_autofree char *rest =
          g_strdup_printf ("%.*s%s", (int) (at - stem), stem, at + strlen (word));

      if (consists_of (rest, node_words))
        best = pair->alone == FIT_NONE ? FIT_DOUBTFUL : FIT_PLAIN;
      else if (consists_of (rest, place_words))
        best = MIN (best, pair->alone == FIT_NONE ? FIT_DOUBTFUL : FIT_PLACES);
    }
  return best;
}

/* One letter says little: "fid" and "uid" are no ends unless there is a "tid" or a "vid". */
static gboolean
lacks_twin (const GPtrArray *stems, const char *stem, const Pair *pair, guint side)
{
  const char *word = pair->words[side];

  if (strlen (word) > 1 || strlen (pair->words[1 - side]) > 1 || g_str_equal (stem, word))
    return FALSE;
  for (const char *at = strchr (stem, *word); at != NULL; at = strchr (at + 1, *word))
    {
      g_autofree char *twin = g_strdup (stem);

      twin[at - stem] = *pair->words[1 - side];
      if (g_ptr_array_find_with_equal_func ((GPtrArray *) stems, twin, g_str_equal, NULL))
        return FALSE;
    }
  return TRUE;
}

/* Of names that fit equally well, the shortest goes first: "from_stop" before "from_stop_name". */
static Match
find_match (const GPtrArray *stems, const Pair *pair, guint side)
{
  Match best = { FIT_NONE, FF_NONE, 0 };

  for (guint i = 0; i < stems->len; i++)
    {
      const char *stem = g_ptr_array_index (stems, i);
      const Match match = { fit_of (stem, pair, side), i,
                            g_str_has_suffix (stem, "nodeid") ? strlen (pair->words[side]) + 1
                                                              : strlen (stem) };

      if (match.fit == FIT_NONE || lacks_twin (stems, stem, pair, side))
        continue;
      if (match.fit < best.fit || (match.fit == best.fit && match.length < best.length))
        best = match;
    }
  return best;
}

gboolean
ff_find_ends (const char *const *names, guint n_names, gboolean beyond_doubt, guint ends[2])
{
  g_autoptr (GPtrArray) stems = g_ptr_array_new_with_free_func (g_free);
  guint single[2] = { FF_NONE, FF_NONE };
  Fit best = FIT_NONE;

  for (guint i = 0; i < n_names; i++)
    {
      const FfColumnName name = ff_column_name_parse (names[i]);

      g_ptr_array_add (stems, name.stem);
      g_free (name.title);
      g_free (name.unit);
    }
  for (const Pair *pair = pairs; pair < pairs + G_N_ELEMENTS (pairs); pair++)
    {
      const Match matches[2] = { find_match (stems, pair, 0), find_match (stems, pair, 1) };

      if (MAX (matches[0].fit, matches[1].fit) < best && matches[0].column != matches[1].column)
        {
          best = MAX (matches[0].fit, matches[1].fit);
          ends[0] = matches[0].column;
          ends[1] = matches[1].column;
        }
      for (guint side = 0; side < 2 && pair < pairs + N_MIXABLE_PAIRS; side++)
        if (single[side] == FF_NONE && matches[side].fit != FIT_NONE)
          single[side] = matches[side].column;
    }
  if (best == FIT_NONE && single[0] != FF_NONE && single[1] != FF_NONE && single[0] != single[1])
    {
      best = FIT_MIXED;
      memcpy (ends, single, sizeof single);
    }
  return best != FIT_NONE && !(beyond_doubt && best == FIT_DOUBTFUL);
}
