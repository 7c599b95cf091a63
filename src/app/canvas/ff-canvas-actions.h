/* The commands of the canvas's menus and keys. */
#pragma once

#include "app/canvas/ff-canvas.h"

/* Adds tool, snap, show-values, show-legend, zoom-in, zoom-out, fit, select-all, delete, copy, cut,
 * paste, duplicate, source, sink, wait, reverse, add-opposite, add-loop, align (string) and
 * distribute (string), and add-node-at and paste-at for a point of the widget (two doubles). Each
 * is enabled while the selection suits it. */
void ff_canvas_add_actions (FfCanvas *self, GActionMap *map);
