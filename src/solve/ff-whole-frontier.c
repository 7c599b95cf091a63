#include "solve/ff-whole-frontier.h"

#include "solve/core/ff-frontier-private.h"

typedef struct
{
  FfWholePoint point;
  FfWholePlan *plan; /* NULL for an extreme point */
} Entry;

struct _FfWholeFinds
{
  FfFrontier *solved;
  GArray *entries;     /* by rising cost 1; none dominates another */
  guint8 *is_complete; /* by stretch */
  guint n_complete;
  FfWholeStatus status;

  gboolean has_budget;
  guint criterion;
  FfDecimal budget;
  FfWholeBound bound;
};

static void
clear_entry (gpointer entry)
{
  g_clear_pointer (&((Entry *) entry)->plan, ff_whole_plan_unref);
}

void
ff_whole_finds_free (FfWholeFinds *finds)
{
  ff_frontier_unref (finds->solved);
  g_array_unref (finds->entries);
  g_free (finds->is_complete);
  g_free (finds);
}

static guint
count_stretches (const FfFrontier *frontier)
{
  return MAX (ff_frontier_n_points (frontier), 1) - 1;
}

/* Its plan is borrowed. */
static Entry
entry_of (const FfFrontier *frontier, guint index)
{
  const FfPoint *point;

  if (frontier->finds != NULL)
    return g_array_index (frontier->finds->entries, Entry, index);
  point = ff_frontier_point (frontier, index);
  return (Entry){ { { point->cost[0], point->cost[1] }, FF_WHOLE_EXTREME, index }, NULL };
}

gboolean
ff_frontier_has_whole_points (const FfFrontier *frontier)
{
  return frontier->network->whole && frontier->status == FF_STATUS_OPTIMAL;
}

guint
ff_frontier_n_whole_points (const FfFrontier *frontier)
{
  return frontier->finds != NULL ? frontier->finds->entries->len : ff_frontier_n_points (frontier);
}

FfWholePoint
ff_frontier_whole_point (const FfFrontier *frontier, guint index)
{
  g_assert (index < ff_frontier_n_whole_points (frontier));

  return entry_of (frontier, index).point;
}

FfFlow *
ff_frontier_whole_flow (const FfFrontier *frontier, guint index)
{
  g_return_val_if_fail (index < ff_frontier_n_whole_points (frontier), NULL);

  const Entry entry = entry_of (frontier, index);

  return entry.plan != NULL ? ff_whole_plan_flow (entry.plan)
                            : ff_frontier_flow (frontier, entry.point.stretch);
}

gboolean
ff_frontier_stretch_is_complete (const FfFrontier *frontier, guint stretch)
{
  g_return_val_if_fail (stretch < count_stretches (frontier), FALSE);

  return frontier->finds != NULL && frontier->finds->is_complete[stretch];
}

const FfFrontier *
ff_frontier_as_solved (const FfFrontier *frontier)
{
  return frontier->finds != NULL ? frontier->finds->solved : frontier;
}

/* Entries come in the order of precedes(), so one is dominated unless it lowers cost 2. */
static void
append_unless_dominated (GArray *entries, Entry entry)
{
  const Entry *last = entries->len > 0 ? &g_array_index (entries, Entry, entries->len - 1) : NULL;

  if (last != NULL && ff_decimal_compare (entry.point.cost[1], last->point.cost[1]) >= 0)
    return;
  if (entry.plan != NULL)
    ff_whole_plan_ref (entry.plan);
  g_array_append_val (entries, entry);
}

static gboolean
precedes (const FfWholePoint *a, const FfWholePoint *b)
{
  const int order = ff_decimal_compare (a->cost[0], b->cost[0]);

  return order < 0 || (order == 0 && ff_decimal_compare (a->cost[1], b->cost[1]) < 0);
}

/* @plans rise in cost 1. Of two with the same costs the known one stays, so that a flow on show is
 * never swapped for its equal. The last extreme point dominates any plan that would follow it. */
static GArray *
merge (const FfFrontier *frontier, const FfWholePlan *const *plans, guint n_plans)
{
  const guint n_known = ff_frontier_n_whole_points (frontier);
  GArray *entries = g_array_sized_new (FALSE, FALSE, sizeof (Entry), MAX (n_known, n_plans) + 1);
  guint next = 0;

  g_array_set_clear_func (entries, clear_entry);
  for (guint i = 0; i < n_known; i++)
    {
      const Entry known = entry_of (frontier, i);

      for (; next < n_plans && precedes (ff_whole_plan_point (plans[next]), &known.point); next++)
        append_unless_dominated (
            entries, (Entry){ *ff_whole_plan_point (plans[next]), (FfWholePlan *) plans[next] });
      append_unless_dominated (entries, known);
    }
  return entries;
}

static FfFrontier *
add_plans (const FfFrontier *frontier, const FfWholePlan *const *plans, guint n_plans)
{
  const FfWholeFinds *before = frontier->finds;
  const guint n_stretches = count_stretches (frontier);
  FfFrontier *added = g_atomic_rc_box_dup (sizeof *frontier, (FfFrontier *) frontier);
  FfWholeFinds *finds = added->finds = g_new (FfWholeFinds, 1);

  *finds = before != NULL ? *before : (FfWholeFinds){ .status = FF_WHOLE_CANCELLED };
  finds->solved = ff_frontier_ref (ff_frontier_as_solved (frontier));
  finds->entries = merge (frontier, plans, n_plans);
  finds->is_complete =
      before != NULL ? g_memdup2 (before->is_complete, n_stretches) : g_new0 (guint8, n_stretches);
  return added;
}

FfFrontier *
ff_frontier_add_whole_plan (const FfFrontier *frontier, const FfWholePlan *plan)
{
  g_return_val_if_fail (frontier != NULL && plan != NULL, NULL);

  return add_plans (frontier, &plan, 1);
}

FfFrontier *
ff_frontier_add_whole_set (const FfFrontier *frontier, const FfWholeSet *set)
{
  g_return_val_if_fail (frontier != NULL && set != NULL, NULL);
  g_return_val_if_fail (ff_whole_set_n_stretches (set) == count_stretches (frontier), NULL);

  const guint n_plans = ff_whole_set_n_points (set);
  g_autofree const FfWholePlan **plans = g_new (const FfWholePlan *, n_plans);
  FfFrontier *added;

  for (guint i = 0; i < n_plans; i++)
    plans[i] = ff_whole_set_plan (set, i);
  added = add_plans (frontier, plans, n_plans);
  added->finds->status = ff_whole_set_status (set);
  for (guint stretch = 0; stretch < count_stretches (frontier); stretch++)
    if (!added->finds->is_complete[stretch] && ff_whole_set_is_complete (set, stretch))
      {
        added->finds->is_complete[stretch] = TRUE;
        added->finds->n_complete++;
      }
  return added;
}

FfFrontier *
ff_frontier_add_whole_answer (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                              const FfWholeAnswer *answer)
{
  g_return_val_if_fail (frontier != NULL && answer != NULL, NULL);

  FfFrontier *added = ff_frontier_add_whole_plan (frontier, answer->plan);

  added->finds->has_budget = TRUE;
  added->finds->criterion = criterion;
  added->finds->budget = budget;
  added->finds->bound = (FfWholeBound){ answer->bound, answer->status };
  return added;
}

guint
ff_frontier_n_open_stretches (const FfFrontier *frontier)
{
  return count_stretches (frontier) - (frontier->finds != NULL ? frontier->finds->n_complete : 0);
}

FfWholeStatus
ff_frontier_whole_status (const FfFrontier *frontier)
{
  if (ff_frontier_n_open_stretches (frontier) == 0)
    return FF_WHOLE_PROVEN;
  return frontier->finds != NULL ? frontier->finds->status : FF_WHOLE_CANCELLED;
}

gboolean
ff_frontier_find_whole_bound (const FfFrontier *frontier, guint criterion, FfDecimal budget,
                              FfWholeBound *bound)
{
  const FfWholeFinds *finds = frontier->finds;

  if (finds == NULL || !finds->has_budget || finds->criterion != criterion ||
      !ff_decimal_equal (finds->budget, budget))
    return FALSE;
  *bound = finds->bound;
  return TRUE;
}
