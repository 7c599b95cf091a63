/* The steps of the paper's algorithm, as in its Table 5. */
#pragma once

#include "model/ff-fraction.h"
#include "solve/ff-flow.h"

/* One link of an augmenting path. */
typedef struct
{
  FfLinkRef link;
  guint step;       /* at which flow enters the link in its own direction */
  gboolean reverse; /* the path runs against the link, and takes flow off it */
  /* The node-time pair that the path is at after this hop. The node is FF_NONE after a hop that
   * leaves the network: forwards through a sink, or backwards through a source. */
  guint node;
  guint node_step;
} FfTraceHop;

/* The first hop is a source and the last a sink. With minimums, a path can also start where a
 * minimum has brought flow, and end where one needs it. */
typedef struct
{
  GArray *hops; /* of FfTraceHop */
  FfDecimal delta;
  FfDecimal unit_cost[2]; /* of each unit of δ; a reverse hop gives its costs back */
  guint first_node;       /* with first_step, the pair before the first hop; or FF_NONE */
  guint first_step;
} FfTracePath;

/* One solve from the start, at one value of λ. */
typedef struct
{
  FfFraction lambda;
  FfFraction next_lambda;
  FfFlow *minimums; /* the flow before the first path; empty without minimums */
  GArray *paths; /* of FfTracePath, in the order found; none if the minimums are the whole flow */
  FfDecimal cost[2];
  guint point; /* of the frontier; several steps can give the same one */
} FfTraceStep;

typedef struct
{
  GArray *steps; /* of FfTraceStep */
} FfTrace;

/* A path in the paper's notation: "(1,0), (3,1), (5,2)". */
char *ff_trace_path_to_string (const FfTracePath *path, const FfNetwork *network);

/* Arrays that free what their elements hold. */
FfTrace *ff_trace_new (void);
GArray *ff_trace_paths_new (void);
void ff_trace_free (FfTrace *trace);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTrace, ff_trace_free)
