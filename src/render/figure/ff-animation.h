/* An animated figure as a GIF. */
#pragma once

#include "render/figure/ff-figure-file.h"
#include "render/figure/ff-timeline.h"

/* From the first step at which anything flows to the last. See ff_timeline_make() for @seconds. */
FfTimeline ff_animation_timeline (const FfFigure *figure, double seconds);
/* See ff_figure_write(). */
gboolean ff_animation_write (FfFigure *figure, const FfFigureOutput *output,
                             const FfFigureWriter *writer, GError **error);
