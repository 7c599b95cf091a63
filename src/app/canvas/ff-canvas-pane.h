/* The Network view: the canvas, with its tools, menus and search floating over it. Its actions have
 * the prefix "canvas". Giving it the focus gives it to the canvas. */
#pragma once

#include "app/state/ff-workspace.h"

#define FF_TYPE_CANVAS_PANE (ff_canvas_pane_get_type ())
G_DECLARE_FINAL_TYPE (FfCanvasPane, ff_canvas_pane, FF, CANVAS_PANE, GtkWidget)

GtkWidget *ff_canvas_pane_new (FfWorkspace *workspace);
