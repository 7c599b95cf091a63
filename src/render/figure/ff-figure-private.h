/* What ff-figure.c, which paints a figure, shares with ff-figure-layout.c. */
#pragma once

#include "render/figure/ff-figure-clock.h"
#include "render/figure/ff-network-figure.h"
#include "render/plot/ff-flow-chart.h"
#include "render/plot/ff-frontier-plot.h"
#include "render/time-space/ff-diagram.h"

/* A figure has some of these parts, and NULL for the others. */
struct _FfFigure
{
  FfNetwork *network;
  FfPaintContext context;
  /* A figure of a given size is laid out for ordinary text, in a room that is smaller by this
   * factor. So lines, symbols and gaps keep their proportion to the text. */
  double zoom;
  FfRect crop; /* before the zoom, like the boxes */
  char *notice;
  guint64 working_memory;

  FfNetworkFigure *drawing; /* at (0, 0) */

  FfRect chart_box; /* of the plot, the diagram or the chart */
  FfFrontierPlot *plot;
  FfChoice choice; /* its point is FF_NONE for none */
  gboolean has_lambda;
  FfFraction lambda;
  FfDiagram *diagram;
  char *routes_shown; /* NULL if the diagram has them all */
  FfFlowChart *chart;

  FfFigureClock *clock;
  FfRect clock_box;
  double time; /* negative unless it is animated */
  guint busy_steps[2];
};

/* The ink of the parts so far, and in an animation all the room in which the network's labels can
 * turn up. */
FfRect ff_figure_find_bounds (FfFigure *figure);
/* Makes the parts that @spec asks for, other than the clock, and places and crops them all. */
gboolean ff_figure_arrange (FfFigure *figure, const FfFigureSpec *spec, GCancellable *cancellable,
                            GError **error);
