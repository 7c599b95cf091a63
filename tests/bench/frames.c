#include "bench/frames.h"

#include "solve/ff-solve.h"

#include <time.h>

typedef struct
{
  GCancellable *cancellable;
  FfFrontier *frontier;
} FirstPoint;

static void
stop_at_first_point (double fraction, const FfFrontier *partial, gpointer data)
{
  FirstPoint *first = data;

  if (partial == NULL || first->frontier != NULL)
    return;
  first->frontier = ff_frontier_ref (partial);
  g_cancellable_cancel (first->cancellable);
}

FfFlow *
find_flow (const FfNetwork *network)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  FirstPoint first = { cancellable, NULL };
  const FfSolveOptions options = { .progress = stop_at_first_point, .progress_data = &first };
  g_autoptr (FfFrontier) whole = ff_solve (network, &options, cancellable, NULL);
  g_autoptr (FfFrontier) partial = first.frontier;
  const FfFrontier *frontier = whole != NULL ? whole : partial;

  return frontier != NULL && ff_frontier_n_points (frontier) > 0 ? ff_frontier_flow (frontier, 0)
                                                                 : NULL;
}

double
milliseconds (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return (double) now.tv_sec * 1e3 + (double) now.tv_nsec / 1e6;
}
