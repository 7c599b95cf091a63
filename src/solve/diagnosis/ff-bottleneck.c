#include "solve/diagnosis/ff-bottleneck.h"

#include "solve/core/ff-balances.h"
#include "solve/core/ff-max-flow.h"
#include "solve/ff-diagnosis.h"

/* The open arcs of @graph that cross the cut, or that are too narrow for their own minimum. */
static FfFlow *
list_cut (const FfProblem *problem, const FfTimeSpace *graph, const FfTimeSpace *balanced,
          const FfMaxFlow *flow)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    {
      const gint64 capacity = graph->capacities[arc];
      const gboolean crosses =
          !flow->is_sink_side[balanced->tails[arc]] && flow->is_sink_side[balanced->heads[arc]];

      if (capacity > 0 && (crosses || ff_time_space_minimum (graph, arc) > capacity))
        {
          const FfFlowEntry entry = ff_time_space_entry (graph, problem, arc, capacity);

          g_array_append_vals (entries, &entry, 1);
        }
    }
  return ff_flow_new ((const FfFlowEntry *) entries->data, entries->len);
}

/* The most that a sink can take over all steps. */
static gint64
room_of_sink (const FfProblem *problem, guint link)
{
  FfInt128 sum = 0;

  for (guint step = 0; step <= problem->horizon && sum < FF_UNLIMITED; step++)
    sum += ff_problem_value (problem, link, FF_QUANTITY_CAPACITY, step);
  return (gint64) MIN (sum, ff_problem_value (problem, link, FF_QUANTITY_TOTAL, 0));
}

static gboolean
list_unfilled (const FfProblem *problem, const FfTimeSpace *graph, const FfMaxFlow *flow,
               GArray *unfilled, FfJob *job)
{
  g_autofree gint64 *gets = ff_job_new (job, gint64, problem->n_terminals);
  guint first_sink = 0;

  if (gets == NULL)
    return FALSE;
  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    if (graph->heads[arc] == FF_DESTINATION)
      gets[graph->slots[arc] / (problem->horizon + 1)] +=
          ff_time_space_minimum (graph, arc) + flow->flows[arc];
  while (problem->links[first_sink].kind != FF_LINK_SINK)
    first_sink++;
  if (first_sink + 1 == problem->n_terminals)
    return TRUE;

  for (guint link = first_sink; link < problem->n_terminals; link++)
    {
      const gint64 room = room_of_sink (problem, link);
      const FfUnfilledSink sink = { problem->links[link].index,
                                    ff_problem_unscale_flow (problem, gets[link]),
                                    ff_problem_unscale_flow (problem, room) };

      if (room == FF_UNLIMITED ? gets[link] == 0 : gets[link] < room)
        g_array_append_vals (unfilled, &sink, 1);
    }
  return TRUE;
}

FfFlow *
ff_find_amount_cut (const FfProblem *problem, const FfTimeSpace *graph, GArray *unfilled,
                    FfJob *job)
{
  g_autoptr (FfTimeSpace) balanced = ff_balance (graph, FF_UNLIMITED, FF_BALANCE_FIXED_AMOUNT, job);
  g_auto (FfMaxFlow) flow = { 0 };

  if (balanced == NULL || !ff_max_flow (balanced, FF_MAX_FLOW, &flow, job))
    return NULL;
  if (unfilled != NULL && !list_unfilled (problem, graph, &flow, unfilled, job))
    return NULL;
  return list_cut (problem, graph, balanced, &flow);
}

FfFlow *
ff_find_shortfall_cut (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job)
{
  g_autoptr (FfTimeSpace) balanced = ff_balance (graph, 0, FF_BALANCE_ANY_AMOUNT, job);
  g_auto (FfMaxFlow) flow = { 0 };

  if (balanced == NULL || !ff_max_flow (balanced, FF_MAX_FLOW, &flow, job))
    return NULL;
  return list_cut (problem, graph, balanced, &flow);
}
