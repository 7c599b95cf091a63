/* The chosen flow on one link over time, against its capacity. A click on it sets the time. */
#pragma once

#include "app/state/ff-workspace.h"

#include <adwaita.h>

#define FF_TYPE_FLOW_CHART_VIEW (ff_flow_chart_view_get_type ())
G_DECLARE_FINAL_TYPE (FfFlowChartView, ff_flow_chart_view, FF, FLOW_CHART_VIEW, GtkDrawingArea)

/* Call once, after the template has built the widget. */
void ff_flow_chart_view_attach (FfFlowChartView *self, FfWorkspace *workspace);
/* Call before the chart is shown, and whenever the network may have lost the link from before. */
void ff_flow_chart_view_set_link (FfFlowChartView *self, FfLinkRef link);
