/* The foot of an animated figure: the time in large type, and beside it the chart of the window's
 * time bar. Private to FfFigure. */
#pragma once

#include "render/ff-paint.h"
#include "solve/ff-flow.h"

typedef struct _FfFigureClock FfFigureClock;

/* @flow can be NULL. */
FfFigureClock *ff_figure_clock_new (const FfNetwork *network, const FfFlow *flow,
                                    gboolean with_chart);
void ff_figure_clock_free (FfFigureClock *clock);

double ff_figure_clock_height (const FfFigureClock *clock, const FfPaintContext *context);
void ff_figure_clock_paint (FfFigureClock *clock, cairo_t *cr, const FfPaintContext *context,
                            FfRect box, double time);
