/* The whole application, run inside a test so that the test can look into its windows. */
#pragma once

#include "app/harness.h"
#include "app/window/ff-window.h"

/* Call after harness_init(). */
void start_application (void);
guint count_windows (void);
/* The only window, on its start page, with the keyboard. */
FfWindow *fresh_window (void);
/* These return a fresh window once it shows the network. */
FfWindow *open_path (const char *path);
FfWindow *open_example (const char *name);
/* Discards their work. */
void close_windows (void);

FfDocument *window_document (FfWindow *window);
const FfNetwork *window_network (FfWindow *window);
FfResults *window_results (FfWindow *window);
gboolean has_title (FfWindow *window, const char *start);
/* Takes a floating @parameter. */
void activate (FfWindow *window, const char *action, GVariant *parameter);
void set_horizon (FfWindow *window, guint horizon);
void await_solved (FfWindow *window);

/* Asserts that @window can be as small as 1024×640. */
void assert_fits (gpointer window);
/* Runs @check with each view and pane shown, and with each kind of item selected. */
void visit_pages (FfWindow *window, void (*check) (gpointer window));

/* Waits for a message dialog that shows @text, and gives it the keyboard. */
GtkWindow *await_dialog (const char *text);
/* The same, and then closes it by @keys. */
void answer (const char *text, const char *keys);

/* Writes the paper's network into the temporary folder, and returns its path. */
char *write_paper (const char *name);
/* FF_NONE if there is no such file yet. */
guint horizon_in_file (const char *path);
