/* The range of one quantity over the arcs of a network, for showing values by colour and width. */
#pragma once

#include "model/ff-network.h"

typedef struct
{
  gboolean measured;
  double most; /* the greatest finite value, or 0 */
  /* The ends of the scale. They leave out a few extreme values, which would squeeze all others
   * into one colour. */
  double low;
  double high;
  gboolean has_lower;
  gboolean has_higher;
  gboolean has_unlimited;
} FfValueScale;

/* Over all steps of the horizon. O(pieces log pieces). */
FfValueScale ff_value_scale_measure (const FfNetwork *network, FfQuantity quantity);
/* From 0 at the low end to 1 at the high end, and 0.5 where the two are the same. */
double ff_value_scale_share (const FfValueScale *scale, double value);

/* The least and the greatest value of @profile up to @horizon. */
void ff_profile_find_extremes (const FfProfile *profile, guint horizon, FfDecimal *least,
                               FfDecimal *most);
