/* Small charts of a flow over time, with their own axes and legends. They read well from about
 * 240 × 130. */
#pragma once

#include "render/ff-paint.h"
#include "solve/ff-flow.h"

typedef struct _FfFlowChart FfFlowChart;

/* These add a reference to @network, and copy what they need of @flow, which can be NULL.
 * O(horizon + entries). */

/* What enters @link at each step, against its capacity. */
FfFlowChart *ff_flow_chart_new_link (const FfNetwork *network, const FfFlow *flow, FfLinkRef link);
/* How much has departed, and how much has arrived, by each step. */
FfFlowChart *ff_flow_chart_new_cumulative (const FfNetwork *network, const FfFlow *flow);
void ff_flow_chart_free (FfFlowChart *chart);

/* Paints within the given size, with no background, and with a cursor at @time unless that is
 * negative. */
void ff_flow_chart_paint (FfFlowChart *chart, cairo_t *cr, const FfPaintContext *context,
                          double width, double height, double time);
/* The step that the last painting has nearest to @x. */
guint ff_flow_chart_pick (const FfFlowChart *chart, double x);
/* For a tooltip or a screen reader: "At 3: flow 2, capacity 2". */
char *ff_flow_chart_describe (const FfFlowChart *chart, guint step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFlowChart, ff_flow_chart_free)
