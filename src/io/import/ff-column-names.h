/* What the name of a column says: its meaning, its unit and its direction of travel. The names that
 * people and other programs use are all in the tables of ff-column-names.c. */
#pragma once

#include "model/ff-network.h"

/* A list of keys or words. */
#define FF_KEYS(...) ((const char *const[]){ __VA_ARGS__, NULL })

typedef struct
{
  /* The key without a type, a unit, a direction, accents and words that say nothing: both
   * "edge_time:int" and "Time_min_BA" give "time". */
  char *stem;
  char *title;          /* the name as written, without its type and its unit */
  char *unit;           /* or NULL */
  gboolean is_backward; /* it holds the values of the way back, as "reverse_cost" does */
} FfColumnName;

FfColumnName ff_column_name_parse (const char *name);

/* A name without its letter case, punctuation and unit: "Free Flow Time (min)" is "freeflowtime".
 */
char *ff_column_key (const char *name);
/* The unit in brackets at the end of @name, or NULL. */
char *ff_column_unit (const char *name);

/* Whether one of the words of @name is among @list, which is in lower case and without accents. */
gboolean ff_name_has_word (const char *name, const char *const *list);
/* The same, unless another word makes it something else: "Rail capacity" is about a capacity, but
 * "Capacity used" and "Cost of capacity" are not. */
gboolean ff_name_is_about (const char *name, const char *const *list);

/* Finds the two columns that name the ends of an arc. They are chosen as a pair, since a "source"
 * alone may tell where the data came from. With @beyond_doubt, names that nodes could
 * have too, such as "Plant" and "Node 1", do not count. */
gboolean ff_find_ends (const char *const *names, guint n_names, gboolean beyond_doubt,
                       guint ends[2]);

/* The usual names of the columns that hold one kind of value, the likeliest first. */
typedef struct
{
  const char *const *keys;  /* these leave no doubt */
  const char *const *stems; /* these count only for a column of numbers */
  const char *const *words; /* see ff_name_is_about(); can be NULL */
} FfValueNames;

/* The kinds of column that suit a quantity of arcs, best first, and then one with no keys. */
const FfValueNames *ff_value_names (FfQuantity quantity);
gboolean ff_stem_is_time (const char *stem);
/* The names of columns that can count steps, though most of them can mean something else. */
const char *const *ff_step_stems (void);

/* The seconds in a unit of time, such as "min" or "Stunden". 0 for NULL or any other text. */
guint ff_unit_seconds (const char *unit);
/* Whether @unit, which can be NULL, is a rate such as "veh/h". */
gboolean ff_unit_is_hourly (const char *unit);
gboolean ff_unit_is_known (const char *unit);
/* The metres that a speed of 1 covers in an hour, for "mph", "km per hour" and so on; or 0. */
double ff_unit_metres_per_hour (const char *unit);
