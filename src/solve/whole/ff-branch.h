/* Branch and bound within one stretch. */
#pragma once

#include "solve/whole/ff-pass.h"

extern const FfPassMethod *const ff_both_methods[2];

/* Adds flows to @staircase until it is proven that no other has a price that it wants. If @effort
 * stops first, the staircase's floor says how far the proof has come, and another call goes on
 * from there. The second of @methods can be NULL. */
gboolean ff_branch_and_bound (const FfStretch *stretch, FfStaircase *staircase,
                              const FfPassMethod *const methods[2], FfEffort *effort);
