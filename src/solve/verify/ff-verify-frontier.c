/* A frontier in memory, taken as one more claim. */
#include "solve/verify/ff-verify.h"

static FfFlow *
load_flow (gpointer frontier, guint point, GError **error)
{
  return ff_frontier_flow (frontier, point);
}

static FfFlow *
load_whole_flow (gpointer frontier, guint index, GError **error)
{
  const gboolean is_proved = ff_frontier_whole_point (frontier, index).kind == FF_WHOLE_EXTREME;

  return is_proved ? NULL : ff_frontier_whole_flow (frontier, index);
}

/* The whole points follow the others. */
typedef struct
{
  FfClaim claim;
  FfPoint points[];
} ClaimWithPoints;

FfClaim *
ff_claim_new (const FfFrontier *frontier)
{
  const guint n_points = ff_frontier_n_points (frontier);
  const gboolean lists_whole_points = ff_frontier_has_whole_points (frontier);
  const guint n_whole_points = lists_whole_points ? ff_frontier_n_whole_points (frontier) : 0;
  ClaimWithPoints *block = g_malloc (sizeof *block + n_points * sizeof (FfPoint) +
                                     n_whole_points * sizeof (FfWholePoint));
  FfWholePoint *whole_points = (gpointer) &block->points[n_points];

  block->claim = (FfClaim){
    .status = ff_frontier_status (frontier),
    .amount = ff_frontier_amount (frontier),
    .misfit = ff_frontier_misfit (frontier),
    .least_amount = ff_frontier_least_amount (frontier),
    .n_points = n_points,
    .points = block->points,
    .load_flow = load_flow,
    .source = (gpointer) frontier,
    .n_whole_points = n_whole_points,
    .whole_points = lists_whole_points ? whole_points : NULL,
    .load_whole_flow = load_whole_flow,
  };
  for (guint i = 0; i < n_points; i++)
    block->points[i] = *ff_frontier_point (frontier, i);
  for (guint i = 0; i < n_whole_points; i++)
    whole_points[i] = ff_frontier_whole_point (frontier, i);
  return &block->claim;
}

gboolean
ff_verify_frontier (const FfFrontier *frontier, FfVerifyProgressFunc progress,
                    gpointer progress_data, GCancellable *cancellable, GError **error)
{
  g_autofree FfClaim *claim = ff_claim_new (frontier);

  return ff_verify_claim (ff_frontier_network (frontier), claim, progress, progress_data,
                          cancellable, error);
}
