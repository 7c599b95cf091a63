/* Which amounts a time-space network can carry. Each answer takes one to three maximum flows. */
#pragma once

#include "solve/core/ff-time-space.h"
#include "solve/ff-frontier.h"

/* Sets the amount of @problem and @graph where the network says "min" or "max". That amount is 0 if
 * nothing is worth solving, and ff_explain_misfit() then says why. Fails for "max" without a limit,
 * and for "min" where nothing has to be sent. */
gboolean ff_settle_amount (FfProblem *problem, FfTimeSpace *graph, FfJob *job);
/* Whether a flow of the network's amount meets every bound. For "max" that is any amount above 0,
 * and for "min" any at all. Also FALSE if @job stops. */
gboolean ff_amount_fits (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job);
/* The most that fits, or FF_UNLIMITED. It means something only if the minimums can be met. */
gint64 ff_most_amount (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job);
/* The infeasible result, with the amounts that would fit. NULL if @job stops, or if the amount of
 * @problem does fit. */
FfFrontier *ff_explain_misfit (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job);
