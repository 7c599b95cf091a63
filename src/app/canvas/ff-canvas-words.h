/* The canvas in words, for screen readers and tooltips. All of it is plain text. */
#pragma once

#include "app/state/ff-workspace.h"

/* A node or an arc with its values and its flow at the current step, one fact a line. */
char *ff_canvas_words_for_item (FfWorkspace *workspace, FfItemKind kind, guint index);
/* What is selected, and then what the drawing holds. */
char *ff_canvas_words_for_drawing (FfWorkspace *workspace);
