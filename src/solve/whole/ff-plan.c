#include "solve/whole/ff-plan.h"

#include "solve/ff-solve.h"
#include "solve/whole/ff-edge.h"

FfFrontier *
ff_simplex_frontier (const FfFrontier *frontier, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (ff_frontier_status (frontier) == FF_STATUS_OPTIMAL, NULL);
  g_return_val_if_fail (frontier->store->problem->flow.places == 0, NULL);

  return frontier->store->graph != NULL ? ff_frontier_ref (frontier)
                                        : ff_solve (frontier->network, NULL, cancellable, error);
}

static gsize
count_values (const FfTimeSpace *graph)
{
  return (gsize) ff_tree_mark (graph, graph->n_arcs) + 1;
}

static const FfFlowRecord *
record_of (const FfFrontier *frontier, guint point)
{
  return g_array_index (frontier->points, FfStoredPoint, point).record;
}

gint64 *
ff_load_point (const FfFrontier *frontier, guint point, FfJob *job)
{
  const gsize n_values = count_values (frontier->store->graph);
  gint64 *values = ff_job_new (job, gint64, n_values);

  if (values != NULL)
    ff_flow_record_replay (record_of (frontier, point), values, n_values);
  return values;
}

FfInt128
ff_scaled_cost (const FfFrontier *frontier, const FfWholePoint *point, guint criterion)
{
  const FfDecimal cost = point->cost[criterion];
  const guint places = frontier->store->problem->costs[criterion].places;

  return cost.units * ff_int128_power_of_ten (places - cost.places);
}

FfInt128
ff_stretch_span (const FfFrontier *frontier, guint stretch, guint criterion)
{
  const FfWholePoint first = ff_extreme_point (frontier, stretch);
  const FfWholePoint second = ff_extreme_point (frontier, stretch + 1);

  return ff_scaled_cost (frontier, &second, criterion) -
         ff_scaled_cost (frontier, &first, criterion);
}

FfWholePoint
ff_extreme_point (const FfFrontier *frontier, guint point)
{
  const FfDecimal *costs = ff_frontier_point (frontier, point)->cost;

  return (FfWholePoint){ { costs[0], costs[1] }, FF_WHOLE_EXTREME, point };
}

FfWholePoint
ff_inner_point (const FfFrontier *frontier, guint stretch, const FfInt128 rise[2], FfWholeKind kind)
{
  const FfWholePoint first = ff_extreme_point (frontier, stretch);
  FfWholePoint point = { .kind = kind, .stretch = stretch };

  for (guint criterion = 0; criterion < 2; criterion++)
    point.cost[criterion] =
        ff_problem_unscale_cost (frontier->store->problem, criterion,
                                 ff_scaled_cost (frontier, &first, criterion) + rise[criterion]);
  return point;
}

FfWholePlan *
ff_plan_new (const FfFrontier *frontier, FfWholePoint point, const GArray *changes)
{
  const guint n_changes = changes != NULL ? changes->len : 0;
  FfWholePlan *plan =
      g_atomic_rc_box_alloc0 (sizeof (FfWholePlan) + n_changes * sizeof (FfArcChange));

  plan->point = point;
  plan->frontier = ff_frontier_ref (frontier);
  plan->n_changes = n_changes;
  if (n_changes > 0)
    memcpy (plan->changes, changes->data, n_changes * sizeof (FfArcChange));
  return plan;
}

FfWholePlan *
ff_plan_new_extreme (const FfFrontier *frontier, guint point)
{
  return ff_plan_new (frontier, ff_extreme_point (frontier, point), NULL);
}

FfWholePlan *
ff_whole_plan_ref (const FfWholePlan *plan)
{
  return g_atomic_rc_box_acquire ((FfWholePlan *) plan);
}

static void
clear_plan (gpointer data)
{
  FfWholePlan *plan = data;

  ff_frontier_unref (plan->frontier);
  g_clear_pointer (&plan->edge, ff_whole_edge_free);
}

void
ff_whole_plan_unref (FfWholePlan *plan)
{
  g_atomic_rc_box_release_full (plan, clear_plan);
}

const FfWholePoint *
ff_whole_plan_point (const FfWholePlan *plan)
{
  return &plan->point;
}

FfFlow *
ff_whole_plan_flow (const FfWholePlan *plan)
{
  const FfFlowStore *store = plan->frontier->store;
  g_autofree gint64 *flows = NULL;

  if (plan->point.kind == FF_WHOLE_EXTREME)
    return ff_frontier_earliest_flow (plan->frontier, plan->point.stretch);
  flows = g_new0 (gint64, store->graph->n_arcs);
  ff_flow_record_replay (record_of (plan->frontier, plan->point.stretch), flows,
                         store->graph->n_arcs);
  for (guint i = 0; i < plan->n_changes; i++)
    flows[plan->changes[i].arc] += plan->changes[i].amount;
  if (plan->edge != NULL)
    ff_edge_add_step (plan->edge, plan->step, flows);
  return ff_flow_store_make_flow (store, flows);
}
