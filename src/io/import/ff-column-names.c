#include "io/import/ff-column-names.h"

#include <string.h>

#define MAX_WORDS 12

#define TIME_KEYS                                                                                  \
  "time", "freeflowtime", "traveltime", "transittime", "fftt", "ftime", "vdffftt", "vdffftt1",     \
      "duration", "minutes", "zeit", "fahrzeit", "dauer", "durchlaufzeit"
#define TIME_STEMS                                                                                 \
  TIME_KEYS, "freeflowtraveltime", "travtime", "runtime", "runningtime", "fftime",                 \
      "traversaltime", "mins", "seconds", "hours", "days", "reisezeit", "fahrtzeit", "laufzeit",   \
      "minuten", "temps", "duree", "tempsdeparcours", "tempsdetrajet", "tiempo", "duracion",       \
      "tiempodeviaje", "minutos", "tempo", "durata", "duracao", "tijd", "reistijd", "czas",        \
      "timp", "tid", "время"
#define LENGTH_STEMS                                                                               \
  "length", "distance", "dist", "lange", "laenge", "entfernung", "distanz", "strecke", "longueur", \
      "distancia", "distanza", "lunghezza", "lengte", "afstand", "distanta", "km", "miles",        \
      "meters", "metres", "расстояние"
#define COST_STEMS                                                                                 \
  "cost", "costs", "kosten", "cout", "coste", "costo", "custo", "koszt", "price", "preis", "prix", \
      "precio", "fare", "стоимость"

#define TIME_WORDS FF_KEYS ("time", "duration")
#define COST_WORDS FF_KEYS ("cost", "costs", "kosten", "price")

static const char *const time_stems[] = { TIME_STEMS, NULL };

static const FfValueNames *const value_names[FF_N_LINK_QUANTITIES] = {
  [FF_QUANTITY_TRANSIT] =
      (const FfValueNames[]){
          { FF_KEYS ("transit", TIME_KEYS), FF_KEYS ("transit", "travel", TIME_STEMS), TIME_WORDS },
          { 0 },
      },
  [FF_QUANTITY_CAPACITY] =
      (const FfValueNames[]){
          { FF_KEYS ("capacity", "cap", "kapazität"),
            FF_KEYS ("capacity", "cap", "maxcapacity", "capacitymax", "maximumcapacity", "maxcap",
                     "totalcapacity", "maxflow", "maximumflow", "upperbound", "vdfcap", "vdfcap1",
                     "kapazitat", "kapazitaet", "maxkapazitat", "capacite", "capacitemax",
                     "capacidad", "capacita", "capacidade", "capaciteit", "capacitate", "kapacitet",
                     "przepustowosc", "throughput", "seats", "maxvolume", "maxquantity", "ub"),
            FF_KEYS ("capacity", "kapazitat") },
          { 0 },
      },
  [FF_QUANTITY_COST1] =
      (const FfValueNames[]){
          { FF_KEYS ("cost1", TIME_KEYS), FF_KEYS ("cost1", TIME_STEMS), TIME_WORDS },
          { FF_KEYS ("cost", "kosten", "weight", "value", "transit"),
            FF_KEYS (COST_STEMS, "weight", "gewicht", "poids", "peso"), COST_WORDS },
          { 0 },
      },
  [FF_QUANTITY_COST2] =
      (const FfValueNames[]){
          { FF_KEYS ("cost2", "length", "distance", "dist", "länge", "risk", "risiko", "entfernung",
                     "cost", "kosten", "toll"),
            FF_KEYS ("cost2", LENGTH_STEMS, "risk", "risiko", "risque", "riesgo", "rischio",
                     COST_STEMS, "toll", "maut", "co2", "emissions"),
            FF_KEYS ("co2", "co2e", "emissions", "risk", "distance") },
          { FF_KEYS (NULL), FF_KEYS (NULL), COST_WORDS },
          { 0 },
      },
  /* Not "min", which is more often minutes. */
  [FF_QUANTITY_MINIMUM] =
      (const FfValueNames[]){
          { FF_KEYS (NULL),
            FF_KEYS ("minimum", "minflow", "minimumflow", "lowerbound", "mindestmenge") },
          { 0 },
      },
};

/* Words before a name that do not change its meaning. SUMO puts "edge" before every name. */
static const char *const *const idle_words =
    FF_KEYS ("edge", "link", "arc", "road", "route", "segment", "shape", "avg", "average", "mean",
             "est", "estimated", "unit", "shipping", "transport", "freight", "delivery", "lead",
             "drive", "driving", "journey", "trip", "hourly");

/* Words that turn a quantity into a moment, a bound, a share or something else that is not it. */
static const char *const *const misleading_words =
    FF_KEYS ("departure", "depart", "dep", "arrival", "arrive", "arr", "start", "end", "open",
             "close", "opening", "closing", "pickup", "created", "updated", "date", "stamp", "step",
             "period", "slot", "window", "zone", "of", "id", "code", "class", "type", "index",
             "rank", "fixed", "setup", "total", "wait", "waiting", "dwell", "delay", "minimum",
             "lower", "used", "spare", "ratio", "factor", "share", "percent", "pct", "utilization",
             "utilisation", "std", "sd", "variance", "penalty", "source", "lane", "from", "to");

/* AequilibraE and TransCAD write AB and BA, ArcGIS FT and TF, and pgRouting "reverse". */
static const char *const *const forward_words = FF_KEYS ("ab", "ft", "forward", "fwd", "hin");
static const char *const *const backward_words =
    FF_KEYS ("ba", "tf", "backward", "bwd", "back", "reverse", "rev", "ruck", "zuruck");

/* Neo4j and Gremlin write these after a colon. */
static const char *const *const type_words =
    FF_KEYS ("int", "long", "float", "double", "short", "byte", "string", "boolean", "bool");

typedef struct
{
  const char *symbol;
  guint seconds; /* of a unit of time */
  const char *const *words;
} Unit;

static const Unit units[] = {
  { "s", 1, FF_KEYS ("s", "sec", "secs", "second", "seconds", "sek", "sekunden", "segundos") },
  { "min", 60, FF_KEYS ("min", "mins", "minute", "minutes", "minuten", "minutos", "minuti", "mn") },
  { "h", 3600,
    FF_KEYS ("h", "hr", "hrs", "hour", "hours", "std", "stunde", "stunden", "heure", "heures",
             "hora", "horas") },
  { "days", 86400, FF_KEYS ("d", "day", "days", "tag", "tage", "jours", "dias") },
  { "m", 0, FF_KEYS ("m", "meter", "meters", "metre", "metres") },
  { "km", 0, FF_KEYS ("km", "kilometer", "kilometers", "kilometre", "kilometres") },
  { "ft", 0, FF_KEYS ("ft", "feet") },
  { "mi", 0, FF_KEYS ("mi", "mile", "miles") },
  { "veh", 0, FF_KEYS ("veh", "vehicle", "vehicles", "cars", "kfz", "fahrzeuge") },
  { "veh/h", 0, FF_KEYS ("vph", "vehph") },
  { "pcu", 0, FF_KEYS ("pcu", "pce") },
  { "people", 0, FF_KEYS ("people", "persons", "pax", "passengers", "personen") },
  { "units", 0, FF_KEYS ("unit", "units", "pcs") },
  { "pallets", 0, FF_KEYS ("pallet", "pallets") },
  { "TEU", 0, FF_KEYS ("teu") },
  { "t", 0, FF_KEYS ("t", "ton", "tons", "tonne", "tonnes", "tonnen") },
  { "kg", 0, FF_KEYS ("kg") },
  { "EUR", 0, FF_KEYS ("eur", "euro", "euros") },
  { "USD", 0, FF_KEYS ("usd", "dollars") },
  { "GBP", 0, FF_KEYS ("gbp") },
  { "CHF", 0, FF_KEYS ("chf") },
};

static const struct
{
  double metres_per_hour;
  const char *pattern; /* for a key */
} speed_units[] = {
  { 1000, "^(kph|(km|kms|kilomet(er|re)s?)(p|per|an|pro)?(h|hr|hour|stunde))$" },
  { 1609.344, "^(mph|(mi|miles?)(p|per|an)?(h|hr|hour))$" },
  { 3600, "^(m|met(er|re)s?)(p|per)?(s|sec|second)$" },
  { 1097.28, "^(fps|(ft|feet|foot)(p|per)?(s|sec|second))$" },
  { 1852, "^(kn|kts?|knots?)$" },
};

const FfValueNames *
ff_value_names (FfQuantity quantity)
{
  return value_names[quantity];
}

gboolean
ff_stem_is_time (const char *stem)
{
  return g_strv_contains (time_stems, stem);
}

const char *const *
ff_step_stems (void)
{
  static const char *const stems[] = { "step",    "timestep", "zeitschritt", "schritt", "period",
                                       "periode", "periodo",  "interval",    "slot",    "t",
                                       "time",    "zeit",     "temps",       "tiempo",  "minute",
                                       "hour",    "stunde",   "day",         "tag",     "week",
                                       "woche",   "month",    "monat",       NULL };

  return stems;
}

static const char *
find_bracket (const char *name)
{
  const char *bracket = strpbrk (name, "([");

  if (bracket == NULL || bracket == name)
    return NULL;
  return g_str_has_suffix (name, *bracket == '(' ? ")" : "]") ? bracket : NULL;
}

char *
ff_column_unit (const char *name)
{
  const char *bracket = find_bracket (name);

  if (bracket == NULL || strlen (bracket) <= 2)
    return NULL;
  return g_strstrip (g_strndup (bracket + 1, strlen (bracket) - 2));
}

char *
ff_column_key (const char *name)
{
  const char *bracket = find_bracket (name);
  GString *key = g_string_new (NULL);

  for (const char *at = name; *at != '\0' && at != bracket; at = g_utf8_next_char (at))
    if (g_unichar_isalnum (g_utf8_get_char (at)))
      g_string_append_unichar (key, g_unichar_tolower (g_utf8_get_char (at)));
  return g_string_free (key, FALSE);
}

static const Unit *
find_unit (const char *text)
{
  g_autofree char *key = text != NULL ? ff_column_key (text) : NULL;

  for (guint i = 0; key != NULL && i < G_N_ELEMENTS (units); i++)
    if (g_strv_contains (units[i].words, key))
      return &units[i];
  return NULL;
}

guint
ff_unit_seconds (const char *unit)
{
  const Unit *found = unit != NULL && strchr (unit, '/') == NULL ? find_unit (unit) : NULL;

  return found != NULL ? found->seconds : 0;
}

gboolean
ff_unit_is_hourly (const char *unit)
{
  return unit != NULL && g_regex_match_simple ("(/ ?|per |pro |^vp)(h|hr|hour|std|stunde)$", unit,
                                               G_REGEX_CASELESS, 0);
}

gboolean
ff_unit_is_known (const char *unit)
{
  return find_unit (unit) != NULL || ff_unit_is_hourly (unit);
}

double
ff_unit_metres_per_hour (const char *unit)
{
  g_autofree char *key = ff_column_key (unit);

  for (guint i = 0; *key != '\0' && i < G_N_ELEMENTS (speed_units); i++)
    if (g_regex_match_simple (speed_units[i].pattern, key, 0, 0))
      return speed_units[i].metres_per_hour;
  return 0;
}

/* The words of a name, in lower case and without accents. Those from first to end are left. */
typedef struct
{
  GString *text; /* each word ends in NUL */
  gsize starts[MAX_WORDS];
  gsize stops[MAX_WORDS]; /* where each ends in the name */
  guint first;
  guint end;
} Words;

static void
split_words (const char *name, Words *words)
{
  const char *bracket = find_bracket (name);
  gunichar before = ' ';

  for (const char *at = name; *at != '\0' && at != bracket; at = g_utf8_next_char (at))
    {
      const gunichar c = g_utf8_get_char (at);
      const gboolean starts_word =
          !g_unichar_isalnum (before) || (g_unichar_islower (before) && g_unichar_isupper (c));
      gunichar bare = c;

      if (g_unichar_ismark (c))
        continue;
      before = c;
      if (!g_unichar_isalnum (c))
        continue;
      if (starts_word && words->end < MAX_WORDS)
        words->starts[words->end++] = g_string_append_c (words->text, '\0')->len;
      g_unichar_fully_decompose (g_unichar_tolower (c), FALSE, &bare, 1);
      g_string_append_unichar (words->text, bare);
      words->stops[words->end - 1] = (gsize) (g_utf8_next_char (at) - name);
    }
}

static const char *
word_at (const Words *words, guint index)
{
  return words->text->str + words->starts[index];
}

gboolean
ff_name_has_word (const char *name, const char *const *list)
{
  g_autoptr (GString) text = g_string_new (NULL);
  Words words = { .text = text };

  split_words (name, &words);
  for (guint i = 0; i < words.end; i++)
    if (g_strv_contains (list, word_at (&words, i)))
      return TRUE;
  return FALSE;
}

gboolean
ff_name_is_about (const char *name, const char *const *list)
{
  /* After a time, "min" is minutes. */
  const gboolean is_lower_bound = g_strv_contains (list, "time")
                                      ? g_ascii_strncasecmp (name, "min", strlen ("min")) == 0
                                      : ff_name_has_word (name, FF_KEYS ("min"));
  const gboolean is_its_cost =
      ff_name_has_word (name, COST_WORDS) && !g_strv_contains (list, "cost");

  return ff_name_has_word (name, list) && !ff_name_has_word (name, misleading_words) &&
         !is_lower_bound && !is_its_cost;
}

static char *
join_words (const Words *words, guint end)
{
  GString *joined = g_string_new (NULL);

  for (guint i = words->first; i < end; i++)
    g_string_append (joined, word_at (words, i));
  return g_string_free (joined, FALSE);
}

/* Neither of these takes the only word that is left. */
static gboolean
take_first (Words *words, const char *const *list)
{
  const gboolean found =
      words->first + 1 < words->end && g_strv_contains (list, word_at (words, words->first));

  words->first += found ? 1 : 0;
  return found;
}

static gboolean
take_last (Words *words, const char *const *list)
{
  const gboolean found =
      words->first + 1 < words->end && g_strv_contains (list, word_at (words, words->end - 1));

  words->end -= found ? 1 : 0;
  return found;
}

static const Unit *
last_unit (const Words *words)
{
  return words->first + 1 < words->end ? find_unit (word_at (words, words->end - 1)) : NULL;
}

/* Takes "km", "in minutes" or "veh per hour" from the end. Returns the unit, or NULL. */
static char *
take_unit (Words *words)
{
  const Unit *unit = last_unit (words);
  const Unit *counted;
  g_autofree char *rest = NULL;
  gboolean is_rate;

  if (unit == NULL)
    return NULL;
  words->end--;
  take_last (words, FF_KEYS ("in", "en"));
  is_rate = take_last (words, FF_KEYS ("per", "pro", "par", "por"));
  rest = join_words (words, words->end);
  if (!is_rate && (unit->seconds == 0 || ff_stem_is_time (rest) ||
                   g_strv_contains (FF_KEYS ("transit", "travel"), rest)))
    return g_strdup (unit->symbol);

  counted = last_unit (words);
  if (counted != NULL)
    words->end--;
  else if (!is_rate && unit->seconds != 3600)
    {
      /* In "capacity_min", it is no unit. */
      words->end++;
      return NULL;
    }
  return g_strconcat (counted != NULL ? counted->symbol : "1", "/", unit->symbol, NULL);
}

/* Whether a name such as "Max tonnes per day" limits a flow, as "Max km per hour" does not. */
static gboolean
limits_flow (const FfColumnName *name)
{
  const char *per = name->unit != NULL ? strchr (name->unit, '/') : NULL;

  return g_strv_contains (FF_KEYS ("max", "maximum"), name->stem) && per != NULL &&
         ff_unit_seconds (per + 1) > 0 && ff_unit_metres_per_hour (name->unit) == 0;
}

FfColumnName
ff_column_name_parse (const char *name)
{
  g_autoptr (GString) text = g_string_new (NULL);
  Words words = { .text = text };
  FfColumnName parsed = { .unit = ff_column_unit (name) };
  g_autofree char *suffix = NULL;
  gsize title_length = find_bracket (name) != NULL ? strcspn (name, "([") : strlen (name);
  guint n_words;

  split_words (name, &words);
  n_words = words.end;
  if (strchr (name, ':') != NULL)
    take_last (&words, type_words);
  parsed.is_backward = take_first (&words, backward_words) || take_last (&words, backward_words);
  if (!parsed.is_backward && !take_first (&words, forward_words))
    {
      g_autofree char *rest = words.end > 0 ? join_words (&words, words.end - 1) : g_strdup ("");
      const gboolean in_feet = g_strv_contains (FF_KEYS (LENGTH_STEMS), rest) &&
                               g_str_equal (word_at (&words, words.end - 1), "ft");

      if (!in_feet)
        take_last (&words, forward_words);
    }
  while (take_first (&words, idle_words))
    if (parsed.unit == NULL && g_str_equal (word_at (&words, words.first - 1), "hourly"))
      parsed.unit = g_strdup ("1/h");
  suffix = take_unit (&words);
  parsed.is_backward |= take_last (&words, backward_words);
  take_last (&words, forward_words);

  parsed.stem = join_words (&words, words.end);
  if (words.end < n_words)
    title_length = words.stops[words.end - 1];
  parsed.title = g_strstrip (g_strndup (name, title_length));
  if (parsed.unit == NULL)
    parsed.unit = g_steal_pointer (&suffix);
  if (parsed.unit == NULL && ff_stem_is_time (parsed.stem) && find_unit (parsed.stem) != NULL)
    parsed.unit = g_strdup (find_unit (parsed.stem)->symbol);
  if (limits_flow (&parsed))
    ff_text_set (&parsed.stem, "maxflow");
  return parsed;
}
