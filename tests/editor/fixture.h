/* One of the editor's views in a window of its own, on the paper's network. */
#pragma once

#include "app/harness.h"
#include "app/state/ff-workspace.h"
#include "profiles.h"
#include "support/support.h"

typedef struct
{
  FfWorkspace *workspace;
  FfDocument *document;
  FfSelection *selection;
  GtkWidget *view;
  GtkWindow *window;
  char *message; /* the last that the user was told */
} Fixture;

typedef GtkWidget *(*MakeView) (FfWorkspace *workspace);

void fixture_open (Fixture *f, MakeView make_view, int width, int height);
/* Asserts that the view and the workspace are freed. */
void fixture_close (Fixture *f, gconstpointer unused);

const FfNetwork *network_of (Fixture *f);
const FfProfile *arc_profile (Fixture *f, guint arc, FfQuantity quantity);
void select_range (Fixture *f, FfItemKind kind, guint first, guint count);
void load_example (Fixture *f, const char *name);
/* Undoes everything, and returns how many steps that took. */
guint undo_all (Fixture *f);
/* Types @text, and then presses @keys. */
void enter (const char *text, const char *keys);
