/* How a file holds scenarios.
 *
 * Each node and arc that one refers to carries a mark, the name that it had when it was saved, and
 * scenarios refer to nothing but marks. A program that does not know scenarios keeps the mark with
 * its item as an unknown member, and deletes it with the item. So its edits cannot make a scenario
 * apply to another arc, as they could if arcs were found by their place or their ends. */
#pragma once

#include "model/scenarios/ff-scenario.h"

#define FF_SCENARIOS_MEMBER "scenarios"
#define FF_MARK_MEMBER "in_scenarios"

/* By FfAspect. */
#define FF_SCENARIO_SETTING_NAMES "horizon", "amount", "arrival1", "arrival2", "whole"

/* The mark of an arc, "A → B". Parallel arcs get " (2)" and so on after it. */
static inline char *
ff_mark_of_arc (const FfNetwork *network, guint index)
{
  const FfArc *arc = ff_network_arc (network, index);

  return g_strconcat (ff_network_node (network, arc->from)->id, " → ",
                      ff_network_node (network, arc->to)->id, NULL);
}
