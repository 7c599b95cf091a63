/* Are the points in whole units what they are said to be? The extreme points are proved before. */
#include "solve/verify/ff-verify-graph.h"
#include "solve/verify/ff-weighted-cost.h"

#include <glib/gi18n.h>

gboolean
ff_verify_flow_is_whole (const FfVerifyGraph *graph, const FfFlow *flow, GError **error)
{
  for (guint i = 0; i < flow->n_entries; i++)
    if (flow->entries[i].amount.places > 0)
      return ff_verify_reject_entry (graph, &flow->entries[i], _("it is not a whole number"),
                                     error);
  return TRUE;
}

/* The last extreme point whose cost 1 is at most @cost1, or else the first. */
static const FfPoint *
find_point_before (const FfClaim *claim, FfDecimal cost1)
{
  guint low = 0;
  guint high = claim->n_points;

  while (high - low > 1)
    {
      const guint middle = low + (high - low) / 2;

      if (ff_decimal_compare (claim->points[middle].cost[0], cost1) <= 0)
        low = middle;
      else
        high = middle;
    }
  return &claim->points[low];
}

/* No feasible flow lies below an edge, so a point with one is either on its edge or above it. */
static gboolean
check_kind (const FfClaim *claim, const FfWholePoint *point, GError **error)
{
  const FfPoint *before = find_point_before (claim, point->cost[0]);
  const gboolean is_extreme = ff_decimal_equal (point->cost[0], before->cost[0]) &&
                              ff_decimal_equal (point->cost[1], before->cost[1]);
  const gboolean is_on_edge =
      ff_wide_compare (ff_weighted_cost (point->cost, before->lambda[1]),
                       ff_weighted_cost (before->cost, before->lambda[1])) == 0;
  const FfWholeKind kind = is_extreme   ? FF_WHOLE_EXTREME
                           : is_on_edge ? FF_WHOLE_SUPPORTED
                                        : FF_WHOLE_UNSUPPORTED;

  if (!is_extreme && ff_decimal_compare (point->cost[1], before->cost[1]) >= 0)
    return ff_verify_reject (error, FF_VERIFY_ERROR_FRONTIER, _("point %u dominates it"),
                             (guint) (before - claim->points));
  return point->kind == kind ||
         /* Translators: two of the untranslated words “extreme”, “supported”, “unsupported”. */
         ff_verify_reject (error, FF_VERIFY_ERROR_FRONTIER, _("its kind is “%s”, not “%s”"),
                           ff_whole_kind_keys[kind], ff_whole_kind_keys[point->kind]);
}

/* Where cost 1 rises and cost 2 falls all along the list, no point dominates another. */
static gboolean
check_follows (const FfClaim *claim, guint index, GError **error)
{
  const FfWholePoint *point = &claim->whole_points[index];

  if (index == 0 || (ff_decimal_compare (point[0].cost[0], point[-1].cost[0]) > 0 &&
                     ff_decimal_compare (point[0].cost[1], point[-1].cost[1]) < 0))
    return TRUE;
  return ff_verify_reject (error, FF_VERIFY_ERROR_FRONTIER,
                           _("cost 1 must rise and cost 2 fall from the point before"));
}

static gboolean
check_whole_point (FfVerifyGraph *graph, const FfClaim *claim, const FfWholePoint *point,
                   guint index, GError **error)
{
  g_autoptr (GError) failure = NULL;
  g_autoptr (FfFlow) flow = claim->load_whole_flow (claim->source, index, &failure);

  if (failure != NULL)
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return FALSE;
    }
  if (flow == NULL && point->kind != FF_WHOLE_EXTREME)
    return ff_verify_reject (error, FF_VERIFY_ERROR_FLOW, _("it has no flow"));
  if (flow != NULL && !(ff_verify_flow_is_whole (graph, flow, error) &&
                        ff_verify_flow (graph, flow, claim->amount, point->cost, error)))
    return FALSE;
  return check_kind (claim, point, error);
}

gboolean
ff_verify_whole_point (FfVerifyGraph *graph, const FfClaim *claim, guint index, GError **error)
{
  if (check_whole_point (graph, claim, &claim->whole_points[index], index, error) &&
      check_follows (claim, index, error))
    return TRUE;
  /* Translators: what is wrong with the point follows. */
  g_prefix_error (error, _("whole point %u: "), index);
  return FALSE;
}

gboolean
ff_verify_whole_choice (FfVerifyGraph *graph, const FfClaim *claim, GError **error)
{
  if (claim->whole_choice == NULL ||
      check_whole_point (graph, claim, claim->whole_choice, FF_NONE, error))
    return TRUE;
  /* Translators: what is wrong with the chosen flow follows. */
  g_prefix_error_literal (error, _("the choice: "));
  return FALSE;
}

/* The kinds are proved and the points differ, so to count them is enough. */
gboolean
ff_verify_extremes_are_listed (const FfClaim *claim, GError **error)
{
  guint n_listed = 0;

  for (guint i = 0; i < claim->n_whole_points; i++)
    n_listed += claim->whole_points[i].kind == FF_WHOLE_EXTREME;
  return claim->whole_points == NULL || n_listed == claim->n_points ||
         ff_verify_reject (error, FF_VERIFY_ERROR_FRONTIER,
                           _("an extreme point is missing from the whole points"));
}
