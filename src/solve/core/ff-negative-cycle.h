/* Flow could go round a cycle of transit 0 for ever, so one that pays is refused. */
#pragma once

#include "solve/core/ff-problem.h"

/* Fails @job, naming the arcs, if open arcs form such a cycle at any step, in either cost. It runs
 * Bellman-Ford once for each step at which an arc of transit 0 changes. */
gboolean ff_check_negative_cycles (const FfProblem *problem, FfJob *job);
