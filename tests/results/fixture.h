/* A workspace with the paper's network, solved, and every view of results around it. */
#pragma once

#include "../app/harness.h"
#include "app/state/ff-workspace.h"
#include "support/support.h"

#define ARC(index) ((FfLinkRef){ FF_LINK_ARC, index })

typedef struct
{
  FfWorkspace *workspace;
  FfDocument *document;
  FfResults *results;
  FfLiveSolver *solver;
  FfPlayback *playback;
  GActionGroup *actions;
  char *message; /* the last that the workspace told */

  GtkWindow *window;
  GtkWidget *frontier;
  GtkWidget *bar;
  GtkWidget *time_space;
  GtkWidget *routes;
  GtkWidget *trace;
  GtkStack *panes; /* shows the routes at first */
} Fixture;

void add_test (const char *path, void (*test) (Fixture *f));

/* Opens @network, which it takes, and returns at once. */
void open_network (Fixture *f, FfNetwork *network);
/* A copy of the document's network, to change and pass to commit(), which takes it. */
FfNetwork *edit (Fixture *f);
void commit (Fixture *f, FfNetwork *network);
void wait_for_solver (Fixture *f);

/* The label of the widget with @id under @root. */
const char *text_of (gpointer root, const char *id);
/* Clicks where the plot shows @choice. */
void click_choice (Fixture *f, FfChoice choice);
void assert_choice (Fixture *f, const char *expected);
/* Asserts the kind of the marks, and what they have on one link at one step. */
void assert_mark (Fixture *f, FfMarksKind kind, FfLinkRef link, guint step, const char *amount);
