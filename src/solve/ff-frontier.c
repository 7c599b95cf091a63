#include "solve/core/ff-frontier-private.h"

const char *const ff_whole_kind_keys[FF_N_WHOLE_KINDS] = {
  [FF_WHOLE_EXTREME] = "extreme",
  [FF_WHOLE_SUPPORTED] = "supported",
  [FF_WHOLE_UNSUPPORTED] = "unsupported",
};

FfFrontier *
ff_frontier_new (const FfNetwork *network, FfStatus status, FfDecimal amount)
{
  FfFrontier *frontier = g_atomic_rc_box_new0 (FfFrontier);

  frontier->network = ff_network_ref (network);
  frontier->status = status;
  frontier->amount = amount;
  frontier->points = g_array_new (FALSE, FALSE, sizeof (FfStoredPoint));
  return frontier;
}

FfFrontier *
ff_frontier_ref (const FfFrontier *frontier)
{
  return g_atomic_rc_box_acquire ((FfFrontier *) frontier);
}

static void
clear_frontier (gpointer data)
{
  FfFrontier *frontier = data;

  if (frontier->finds != NULL)
    {
      ff_whole_finds_free (frontier->finds);
      return;
    }
  ff_network_unref (frontier->network);
  g_array_unref (frontier->points);
  g_clear_pointer (&frontier->store, ff_flow_store_unref);
  g_clear_pointer (&frontier->trace, ff_trace_free);
}

void
ff_frontier_unref (FfFrontier *frontier)
{
  g_atomic_rc_box_release_full (frontier, clear_frontier);
}

const FfNetwork *
ff_frontier_network (const FfFrontier *frontier)
{
  return frontier->network;
}

FfStatus
ff_frontier_status (const FfFrontier *frontier)
{
  return frontier->status;
}

FfDecimal
ff_frontier_amount (const FfFrontier *frontier)
{
  return frontier->amount;
}

FfMisfit
ff_frontier_misfit (const FfFrontier *frontier)
{
  return frontier->misfit;
}

FfDecimal
ff_frontier_least_amount (const FfFrontier *frontier)
{
  return frontier->least_amount;
}

guint
ff_frontier_n_points (const FfFrontier *frontier)
{
  return frontier->points->len;
}

static const FfStoredPoint *
stored_point (const FfFrontier *frontier, guint index)
{
  g_assert (index < frontier->points->len);

  return &g_array_index (frontier->points, FfStoredPoint, index);
}

const FfPoint *
ff_frontier_point (const FfFrontier *frontier, guint index)
{
  return &stored_point (frontier, index)->point;
}

gboolean
ff_frontier_has_edge (const FfFrontier *frontier, guint index)
{
  const FfFraction *end;
  const FfFraction *start;

  if (index >= frontier->points->len || index + 1 == frontier->points->len)
    return FALSE;
  end = &ff_frontier_point (frontier, index)->lambda[1];
  start = &ff_frontier_point (frontier, index + 1)->lambda[0];
  return end->numerator == start->numerator && end->denominator == start->denominator;
}

guint
ff_frontier_find_lambda (const FfFrontier *frontier, FfFraction lambda)
{
  guint low = 0;
  guint high = frontier->points->len - 1;

  g_return_val_if_fail (frontier->points->len > 0, 0);

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (ff_fraction_compare (ff_frontier_point (frontier, middle)->lambda[1], lambda) < 0)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

FfFlow *
ff_frontier_flow (const FfFrontier *frontier, guint index)
{
  g_return_val_if_fail (index < frontier->points->len, NULL);

  return ff_flow_store_build (frontier->store, stored_point (frontier, index)->record);
}

gboolean
ff_frontier_shares_point (const FfFrontier *a, guint a_index, const FfFrontier *b, guint b_index)
{
  return a_index < a->points->len && b_index < b->points->len &&
         stored_point (a, a_index)->record == stored_point (b, b_index)->record;
}

const FfTrace *
ff_frontier_trace (const FfFrontier *frontier)
{
  return frontier->trace;
}
