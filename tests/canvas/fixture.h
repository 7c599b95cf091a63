/* The canvas pane alone in a window, without live solving. */
#pragma once

#include "canvas/drawing.h"

typedef struct
{
  FfWorkspace *workspace;
  FfDocument *document;
  GtkWindow *window;
  FfCanvas *canvas;
  char *message;
} Fixture;

void set_up_empty (Fixture *f, gconstpointer unused);
void set_up_paper (Fixture *f, gconstpointer unused);
void tear_down (Fixture *f, gconstpointer unused);

const FfNetwork *network (Fixture *f);
/* Undoes everything, and returns the number of steps. */
guint undo_all (Fixture *f);
