/* The drawing of a workspace's network, with the tools that edit it.
 *
 * Properties: "tool" (FfTool), "snap" (boolean: to the grid), "show-values" (boolean) and
 * "show-legend" (boolean). */
#pragma once

#include "app/state/ff-workspace.h"
#include "render/network/ff-projection.h"

typedef enum
{
  FF_TOOL_SELECT,
  FF_TOOL_NODE,
  FF_TOOL_ARC,
} FfTool;

#define FF_TYPE_TOOL (ff_tool_get_type ())
GType ff_tool_get_type (void);

#define FF_TYPE_CANVAS (ff_canvas_get_type ())
G_DECLARE_FINAL_TYPE (FfCanvas, ff_canvas, FF, CANVAS, GtkWidget)

GtkWidget *ff_canvas_new (FfWorkspace *workspace);
FfTool ff_canvas_get_tool (FfCanvas *self);
/* Where the network's items are in the widget. It lasts until the document changes. */
FfProjection ff_canvas_get_projection (FfCanvas *self);
/* Keeps a strip at the top, where controls float, clear of labels and of a fitted drawing. */
void ff_canvas_set_top_inset (FfCanvas *self, double inset);

/* Shows the whole network, also when the widget is resized, until the view is changed. */
void ff_canvas_fit (FfCanvas *self);
void ff_canvas_zoom (FfCanvas *self, double factor, FfVector point);
void ff_canvas_pan (FfCanvas *self, double dx, double dy);
/* Selects a node and shows it in the middle, large enough to read what is around it. */
void ff_canvas_go_to_node (FfCanvas *self, guint node);
