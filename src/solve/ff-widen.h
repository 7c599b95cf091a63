/* Where more capacity would help. */
#pragma once

#include "solve/ff-frontier.h"

#include <gio/gio.h>

#define FF_MAX_WIDENINGS 10

/* What is gained when one arc alone has more capacity at every step where it is open. */
typedef struct
{
  guint arc;
  FfDecimal gain; /* exact for an amount; a saving is rounded to 9 decimals */
  char *exact;    /* the same as a reduced fraction, such as "7/3" */
} FfWidening;

/* TRUE if a gain is the further amount that would fit, as for "max" or an amount that does not fit.
 * Otherwise it is the fall of the least (1 − λ)·cost1 + λ·cost2, at the amount that was solved. */
gboolean ff_widening_gains_amount (const FfFrontier *frontier);

/* An array of FfWidening, best first, without those that gain nothing. Each gain comes from solving
 * again. @extra is limited and above 0. A frontier with a shortfall is refused. It takes as long as
 * some solves at one λ, so call it off the main thread. */
GArray *ff_find_widenings (const FfFrontier *frontier, FfFraction lambda, FfDecimal extra,
                           GCancellable *cancellable, GError **error);
