/* The frontier as a chart of cost 2 against cost 1, with its zoom. */
#pragma once

#include "render/ff-legend.h"
#include "solve/analysis/ff-comparison.h"

typedef struct _FfFrontierPlot FfFrontierPlot;

/* What changes from frame to frame. Zero-initialised, it shows the plain frontier. */
typedef struct
{
  const FfChoice *selected; /* NULL, or out of range, for none */
  const FfChoice *hovered;  /* likewise; it gets a box with its costs and its λ */
  gboolean dimmed;          /* the frontier is stale */
  /* NULL, or the λ whose line of equal weighted cost runs through the selected point. If
   * the point is not best for it, the line is that of the nearest λ for which it is. An
   * unsupported point has none. */
  const FfFraction *lambda;
} FfFrontierPlotState;

FfFrontierPlot *ff_frontier_plot_new (void);
void ff_frontier_plot_free (FfFrontierPlot *plot);

/* Adds references. @network names the axes; @frontier and @comparison can be NULL. @frontier is
 * drawn in place of the comparison's current entry. A zoom is kept while it still shows some of the
 * frontier. O(points), and O(1) if both are the same as before. */
void ff_frontier_plot_set (FfFrontierPlot *plot, const FfNetwork *network,
                           const FfFrontier *frontier, const FfComparison *comparison);
/* How the plot draws the entry at @index of @comparison, with its name. */
FfLegendItem ff_frontier_plot_sample (const FfComparison *comparison, guint index,
                                      const FfPalette *palette);
/* Paints within the given size, with no background. */
void ff_frontier_plot_paint (FfFrontierPlot *plot, cairo_t *cr, const FfPaintContext *context,
                             double width, double height, const FfFrontierPlotState *state);

/* The functions below use the coordinates of the last ff_frontier_plot_paint(). Before the first,
 * they find nothing. */

/* What a click at this place chooses: a point close by, else the mixture on an edge close by (in
 * round shares), else the nearest point. In whole units the whole points count too, and a mixture
 * only says where on an open stretch to look for one. Returns the distance to it, or INFINITY if
 * there is none: hover only within FF_FRONTIER_PLOT_REACH. */
double ff_frontier_plot_pick (const FfFrontierPlot *plot, double x, double y, FfChoice *choice);
#define FF_FRONTIER_PLOT_REACH 14.0
/* FALSE if @choice is out of view. */
gboolean ff_frontier_plot_locate (const FfFrontierPlot *plot, FfChoice choice, double *x,
                                  double *y);

/* A @factor above 1 zooms in, about this place. It never zooms out past the whole frontier. */
void ff_frontier_plot_zoom (FfFrontierPlot *plot, double factor, double x, double y);
/* Moves the frontier by this much. */
void ff_frontier_plot_pan (FfFrontierPlot *plot, double dx, double dy);
/* Pans, if needed, to bring @choice into view. */
void ff_frontier_plot_reveal (FfFrontierPlot *plot, FfChoice choice);
void ff_frontier_plot_fit (FfFrontierPlot *plot);
gboolean ff_frontier_plot_is_zoomed (const FfFrontierPlot *plot);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFrontierPlot, ff_frontier_plot_free)
