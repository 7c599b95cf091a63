/* The edits that make an amount fit. */
#pragma once

#include "solve/ff-diagnosis.h"

typedef enum
{
  FF_CURE_AMOUNT,  /* send only what fits */
  FF_CURE_HORIZON, /* allow the least horizon that is enough */
} FfCure;

/* Whether the cure exists, and leaves a network within the limits. */
gboolean ff_cure_is_possible (FfCure cure, const FfNetwork *network, const FfDiagnosis *diagnosis);
/* A copy of @network with the cure, which must be possible. */
FfNetwork *ff_cure_apply (FfCure cure, const FfNetwork *network, const FfDiagnosis *diagnosis);
