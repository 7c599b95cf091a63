/* What the files of the frontier plot share. */
#pragma once

#include "model/ff-vector.h"
#include "render/ff-axes.h"
#include "render/ff-paint.h"
#include "render/plot/ff-frontier-plot.h"

/* A frontier in doubles. Cost 1 rises along it, and cost 2 falls. */
typedef struct
{
  FfFrontier *frontier; /* or NULL */
  guint n_points;
  FfVector *values; /* the costs less the plot's origin */
  gboolean has_gaps;
} FfCurve;

/* The whole points of the frontier in doubles, the extreme ones included. It has none unless
 * ff_frontier_has_whole_points(). */
typedef struct
{
  guint n_points;
  FfVector *values;
  FfWholeKind *kinds;
  gboolean has_kind[FF_N_WHOLE_KINDS];
} FfStairs;

typedef struct
{
  double min;
  double max;
} FfRange;

struct _FfFrontierPlot
{
  FfNetwork *network;
  FfCurve curve;
  FfStairs stairs;
  FfComparison *comparison; /* or NULL */
  FfCurve *others;          /* one for each of its entries; that of the current one is empty */
  guint n_others;
  GStrv legend_names; /* likewise one for each entry */
  /* Zero, unless the costs share so many leading digits that doubles and ticks would lose what
   * tells them apart. The axis title then names it. */
  FfDecimal origin[2];
  FfRange whole[2];
  FfRange shown[2];
  gboolean painted; /* whether axes holds the last painting's area and ranges */
  FfAxes axes;
};

/* Whether no curve has a point. */
gboolean ff_frontier_plot_is_empty (const FfFrontierPlot *plot);
FfVector ff_frontier_plot_position (const FfFrontierPlot *plot, FfVector value);
/* FALSE if @choice is NULL, or not on the curve. */
gboolean ff_frontier_plot_value (const FfFrontierPlot *plot, const FfChoice *choice,
                                 FfVector *value);
guint ff_frontier_plot_count_shown (const FfFrontierPlot *plot, const FfVector *values,
                                    guint count);
FfShape ff_choice_shape (FfChoice choice);

/* Curves are cut off this far outside the area. */
#define FF_PLOT_OVERSHOOT 8.0

/* The corners of a curve in the picture, for the three functions below. They are few, and none is
 * far outside the area: cairo's coordinates wrap near 10^7, which a zoom soon reaches. */
GArray *ff_curve_trace (const FfFrontierPlot *plot, const FfCurve *curve, double resolution);
void ff_corners_add_dominated_region (cairo_t *cr, const GArray *corners, FfRect area);
/* The columns above the gaps. */
void ff_corners_add_open_region (cairo_t *cr, const GArray *corners, FfRect box);
/* Strokes the gaps, or else the other edges. */
void ff_corners_stroke (cairo_t *cr, const GArray *corners, gboolean gaps, FfStroke stroke);

FfShape ff_whole_kind_shape (FfWholeKind kind);
/* Adds the kinds of point other than extreme that occur. */
void ff_stairs_add_to_legend (const FfStairs *stairs, FfLegend *legend, const FfPalette *palette);
/* Makes the staircase the path, from the top of @box to its right side, and clamped to it. */
void ff_frontier_plot_trace_stairs (const FfFrontierPlot *plot, cairo_t *cr,
                                    const FfPaintContext *context, FfRect box);
/* All but the extreme ones. */
void ff_frontier_plot_paint_whole_points (const FfFrontierPlot *plot, cairo_t *cr,
                                          const FfPaintContext *context, double opacity);

/* How much room the label of the last point takes to its right. */
double ff_frontier_plot_last_label_room (const FfFrontierPlot *plot, const FfPaintContext *context,
                                         const FfChoice *selected);
/* The names of points, and the box that describes one. */
void ff_frontier_plot_paint_labels (const FfFrontierPlot *plot, cairo_t *cr,
                                    const FfPaintContext *context, const FfFrontierPlotState *state,
                                    double opacity);
void ff_frontier_plot_paint_details (const FfFrontierPlot *plot, cairo_t *cr,
                                     const FfPaintContext *context, FfChoice choice, FfRect bounds);
