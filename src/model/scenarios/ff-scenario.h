/* Scenarios: named states of a network, each kept as its difference from it.
 *
 * The network that holds them is their base. Opening one gives an ordinary network, which can be
 * solved, drawn and edited like any other, and which knows its base and its index there. */
#pragma once

#include "model/scenarios/ff-difference.h"

#define FF_MAX_SCENARIOS 30

typedef struct
{
  char *name; /* not empty, and unlike the others */
  FfDifference *difference;
} FfScenario;

/* @network itself, or the network that it is a scenario of. This is what a file holds. */
static inline const FfNetwork *
ff_scenario_base (const FfNetwork *network)
{
  return network->base != NULL ? network->base : network;
}

/* The index of the scenario that @network is, or FF_NONE for a base. */
static inline guint
ff_scenario_index (const FfNetwork *network)
{
  return network->base != NULL ? network->scenario : FF_NONE;
}

/* These four take a base, or any of its scenarios. */
guint ff_scenario_count (const FfNetwork *network);
const FfScenario *ff_scenario_at (const FfNetwork *network, guint index);
/* FF_NONE if none has this name. */
guint ff_scenario_find (const FfNetwork *network, const char *name);
/* The editable network of the scenario at @index, or for FF_NONE a copy of the base.
 * O(nodes + arcs). */
FfNetwork *ff_scenario_open (const FfNetwork *network, guint index);

/* The base, after @edited has been made from one of its open scenarios. The scenario takes what the
 * answer depends on. Names, notes, units and the drawing are shared, so the base takes those. */
FfNetwork *ff_scenario_take_edit (const FfNetwork *edited);
/* A new base with the values of the scenario at @index, which is then no longer one. */
FfNetwork *ff_scenario_adopt (const FfNetwork *network, guint index);

/* The edits below change an editable base, and leave it untouched when they fail. */

/* Appends a scenario, and adds a reference to @difference. A @name that is taken gets a number. */
gboolean ff_scenario_add (FfNetwork *base, const char *name, const FfDifference *difference,
                          GError **error);
/* Spaces around @name are dropped; an empty or taken name is refused. */
gboolean ff_scenario_rename (FfNetwork *base, guint index, const char *name, GError **error);
void ff_scenario_remove (FfNetwork *base, guint index);

/* The names of the scenarios, in quotes and with commas, that both bases have, and that need a node
 * or an arc which only @before has. NULL if there are none. @count, if given, gets their number. */
char *ff_scenario_list_affected (const FfNetwork *before, const FfNetwork *after, guint *count);
/* Whether two bases that are otherwise equal have equal scenarios. */
gboolean ff_scenario_all_equal (const FfNetwork *a, const FfNetwork *b);
