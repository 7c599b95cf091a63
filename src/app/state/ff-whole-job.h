/* One search for flows in whole units on a thread, and what it has found since it was last asked.
 */
#pragma once

#include "solve/analysis/ff-choice.h"

typedef struct _FfWholeJob FfWholeJob;

/* Called on the main thread once the job has ended by itself. @error can be NULL. */
typedef void (*FfWholeJobDone) (gpointer owner, const GError *error);

/* These take a frontier that ff-whole.h can search, with or without finds. */
FfWholeJob *ff_whole_job_start_all (const FfFrontier *frontier, guint start_point, double seconds,
                                    FfWholeJobDone done, gpointer owner);
FfWholeJob *ff_whole_job_start_budget (const FfFrontier *frontier, guint criterion,
                                       FfDecimal budget, double seconds, FfWholeJobDone done,
                                       gpointer owner);
/* Finds the whole flow on an edge that is nearest to @mixture. */
FfWholeJob *ff_whole_job_start_edge (const FfFrontier *frontier, FfChoice mixture,
                                     FfWholeJobDone done, gpointer owner);
/* Cancels the job, which then never calls done(). */
void ff_whole_job_free (FfWholeJob *job);

/* @frontier with the job's latest finds, or NULL if there are no new ones. */
FfFrontier *ff_whole_job_collect (FfWholeJob *job, const FfFrontier *frontier);
/* Of a job for an edge, once that has been collected: cost 1 of its flow. */
FfDecimal ff_whole_job_edge_cost (const FfWholeJob *job);
