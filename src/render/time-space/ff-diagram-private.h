/* What the files of the time-space diagram share. */
#pragma once

#include "render/ff-axes.h"
#include "render/ff-legend.h"
#include "render/ff-pen.h"
#include "render/time-space/ff-diagram.h"

/* A link at one step. A source or sink begins and ends at the same node-time pair. */
typedef struct
{
  FfLinkKind kind;
  guint row[2];
  guint step[2];
  guint lane; /* counts parallel arcs */
  gboolean full;
  double amount;
  const FfFlowEntry *entry; /* NULL for an unused arc */
} FfLeg;

typedef struct
{
  guint node;
  gboolean total_marked; /* the node's total as a source or sink is among the marks */
} FfDiagramRow;

typedef struct
{
  guint first;
  guint last;
} FfSteps;

/* Where a painting puts things. */
typedef struct
{
  FfRect body; /* the visible part of the grid, without the names */
  FfSteps steps;
  FfSteps near_steps; /* legs wholly outside these steps, or near_rows, are skipped */
  guint near_rows[2];
  FfVector origin; /* of row 0 at step 0 */
  FfVector cell;   /* from one step to the next, and one row to the next */

  double instant_bend; /* the most that an arc of transit 0 bends */
  double name_width;
  double legend_top;
  gboolean crowded; /* a screen with more legs than cairo can stroke within a frame */
  gboolean roomy;   /* there is room for dots, arrowheads and amounts */
} FfGrid;

struct _FfDiagram
{
  FfNetwork *network;
  FfFlow *flow;
  FfFlow *marks;
  FfMarksKind marks_kind;
  GArray *rows; /* of FfDiagramRow */
  /* Of FfLeg. */
  GArray *unused;
  GArray *used;
  GArray *marked;
  double most;     /* the greatest amount on an arc, or waiting */
  char *flow_name; /* for the legend */
  FfSteps busy;    /* those that legs touch; all of them if there are no legs */
  guint kinds;     /* a bit for each FfLinkKind that is used */
  gboolean has_full;
  gboolean has_instant_arcs;
  gboolean has_negative_marks;
  /* The widest name, and the context that it was measured in. */
  double name_width;
  FfPaintContext name_context;
  FfGrid grid; /* of the last painting; all zero before the first */
};

/* A leg in the picture, as a cubic Bézier curve. */
typedef struct
{
  FfVector points[4];
  gboolean straight;
} FfLegShape;

/* The nodes to show, as an array of FfDiagramRow. Only those that @flow or @marks touch, unless
 * @all. */
GArray *ff_diagram_order_rows (const FfNetwork *network, const FfFlow *flow, const FfFlow *marks,
                               gboolean all);

FfGrid ff_diagram_arrange (FfDiagram *diagram, const FfPaintContext *context,
                           const FfDiagramViewport *viewport);
FfVector ff_grid_position (const FfGrid *grid, guint row, double step);
gboolean ff_grid_shape_near (const FfGrid *grid, const FfLeg *leg, FfLegShape *shape);
FfVector ff_leg_shape_at (const FfLegShape *shape, double share);

double ff_leg_shape_distance (const FfLegShape *shape, FfVector point);

/* FALSE if the leg is out of view, as nearly all of a large flow is. */
static inline gboolean
ff_grid_shape (const FfGrid *grid, const FfLeg *leg, FfLegShape *shape)
{
  return MAX (leg->row[0], leg->row[1]) >= grid->near_rows[0] &&
         MIN (leg->row[0], leg->row[1]) <= grid->near_rows[1] &&
         leg->step[1] >= grid->near_steps.first && leg->step[0] <= grid->near_steps.last &&
         ff_grid_shape_near (grid, leg, shape);
}

FfStroke ff_diagram_flow_stroke (const FfDiagram *diagram, const FfPalette *palette,
                                 FfLinkKind kind, gboolean full, double width);
FfStroke ff_diagram_unused_stroke (const FfPalette *palette, FfLinkKind kind);
FfStroke ff_diagram_mark_stroke (const FfPalette *palette, FfMarksKind kind, gboolean negative);
FfMarker ff_diagram_terminal_marker (const FfPalette *palette, FfLinkKind kind, double radius);
FfLegend ff_diagram_legend (const FfDiagram *diagram, const FfPalette *palette);
/* The node-time pairs and all that joins them. */
void ff_diagram_paint_legs (FfDiagram *diagram, cairo_t *cr, const FfPaintContext *context);
