/* The time-space network as in textbooks: a row for each node, a column for each step, and a flow
 * drawn through them. A small network also shows its unused arcs; a large one shows only the nodes
 * that carry flow or marks. */
#pragma once

#include "render/ff-marks.h"
#include "render/ff-paint.h"
#include "solve/ff-flow.h"

typedef struct _FfDiagram FfDiagram;

/* The part of the diagram that is seen. The diagram stretches to fill it, and if it is larger it
 * scrolls under the names of nodes and steps, which stay in place. */
typedef struct
{
  double width;
  double height;
  double scroll_x;
  double scroll_y;
} FfDiagramViewport;

/* What lies at a place. */
typedef struct
{
  guint node;               /* of the row, or FF_NONE */
  guint step;               /* the nearest */
  double time;              /* from 0 to the horizon */
  const FfFlowEntry *entry; /* the flow drawn there, or NULL */
} FfDiagramHit;

/* Adds references. @flow and @marks can be NULL; negative marks are drawn as reverse arcs, or as
 * losses. O(nodes + arcs + entries) for a large network. */
FfDiagram *ff_diagram_new (const FfNetwork *network, const FfFlow *flow, const FfFlow *marks,
                           FfMarksKind marks_kind);
/* The same for only a @part of @flow, such as its main routes. A link is still drawn as full where
 * the whole flow fills it. */
FfDiagram *ff_diagram_new_part (const FfNetwork *network, const FfFlow *flow, const FfFlow *part,
                                const FfFlow *marks, FfMarksKind marks_kind);
void ff_diagram_free (FfDiagram *diagram);

/* The nodes that are shown, from the top. */
guint ff_diagram_n_rows (const FfDiagram *diagram);
guint ff_diagram_row_node (const FfDiagram *diagram, guint row);

/* The least size that is legible: scroll where the viewport is smaller. */
void ff_diagram_measure (FfDiagram *diagram, const FfPaintContext *context, double *width,
                         double *height);
/* The size that suits a figure. */
void ff_diagram_measure_figure (FfDiagram *diagram, const FfPaintContext *context, double *width,
                                double *height);
/* Paints with no background, and with a cursor at @time unless that is negative. */
void ff_diagram_paint (FfDiagram *diagram, cairo_t *cr, const FfPaintContext *context,
                       const FfDiagramViewport *viewport, double time);
/* What the last ff_diagram_paint() put at (@x, @y). */
FfDiagramHit ff_diagram_pick (const FfDiagram *diagram, double x, double y);
/* Where the last painting has @time, which can be outside the viewport. */
double ff_diagram_locate_time (const FfDiagram *diagram, double time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfDiagram, ff_diagram_free)
