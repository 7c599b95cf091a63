/* Paints a profile over steps 0 to the horizon. */
#pragma once

#include "render/profile/ff-profile-chart.h"

/* Sets the chart's plot within @width × @height, leaving room for the labels. */
void ff_profile_chart_place (FfProfileChart *chart, const FfPaintContext *context, double width,
                             double height);
/* With axes. The step @marked is picked out with its value, unless it is FF_NONE. */
void ff_profile_chart_paint (cairo_t *cr, const FfPaintContext *context,
                             const FfProfileChart *chart, const FfProfile *profile,
                             const FfNetwork *network, guint marked);
/* Only the shape, filling @rect. */
void ff_profile_paint_sparkline (cairo_t *cr, const FfPaintContext *context,
                                 const FfProfile *profile, guint horizon, FfRect rect);
/* For people: "Step 3: 2.5", or "08:15 (step 3): 2.5". */
char *ff_profile_describe_step (const FfProfile *profile, FfQuantity quantity,
                                const FfNetwork *network, guint step);
