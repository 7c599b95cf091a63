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
  FF_TOOL_PICTURE, /* moves and sizes the picture behind the network */
} FfTool;

#define FF_TYPE_TOOL (ff_tool_get_type ())
GType ff_tool_get_type (void);

#define FF_TYPE_CANVAS (ff_canvas_get_type ())
G_DECLARE_FINAL_TYPE (FfCanvas, ff_canvas, FF, CANVAS, GtkWidget)

GtkWidget *ff_canvas_new (FfWorkspace *workspace);
FfTool ff_canvas_get_tool (FfCanvas *self);
/* Where the network's items are in the widget. It lasts until the document changes. */
FfProjection ff_canvas_get_projection (FfCanvas *self);
/* Where one value of an arc is in the widget. If it is not shown, a spot in the arc's middle. */
FfRect ff_canvas_locate_value (FfCanvas *self, guint arc, FfQuantity quantity);
/* Leaves room for the controls that lie over the canvas: a strip at the @top, and the end of the
 * legend's strip. */
void ff_canvas_set_insets (FfCanvas *self, double top, double legend_end);
/* Puts a picture behind the network, as one undo step: where its world file says, or else around
 * the network, for the user to place. Tells the user of a file that will not do. */
void ff_canvas_set_picture (FfCanvas *self, GFile *file);

/* Shows the whole network, also when the widget is resized, until the view is changed. */
void ff_canvas_fit (FfCanvas *self);
void ff_canvas_zoom (FfCanvas *self, double factor, FfVector point);
void ff_canvas_pan (FfCanvas *self, double dx, double dy);
/* Selects a node and shows it in the middle, large enough to read what is around it. */
void ff_canvas_go_to_node (FfCanvas *self, guint node);
