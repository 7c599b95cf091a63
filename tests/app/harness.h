/* What the GTK tests share: a private display and session bus, and real input through xdotool.
 *
 *   int main (int argc, char **argv)
 *   {
 *     harness_init (&argc, &argv);
 *     g_test_add_func (…);
 *     return harness_run ();
 *   } */
#pragma once

#include <adwaita.h>

/* In place of g_test_init() and adw_init(). Starts Xvfb and a bus that end with this process,
 * points every user folder at a temporary one, and makes warnings fatal. The environment can set
 * FF_TEST_DARK=1 for the dark style, and GDK_SCALE=2. */
void harness_init (int *argc, char ***argv);
int harness_run (void);
/* A path in the temporary folder. */
char *harness_path (const char *name);

/* Runs the main loop until @condition holds, and fails after a generous limit. */
#define wait_until(condition)                                                                      \
  for (gint64 started_ = g_get_monotonic_time (); !(condition);)                                   \
  harness_iterate (started_, G_STRLOC ": " #condition)
void harness_iterate (gint64 started, const char *awaited);
/* Handles all input sent so far, and lets every window lay itself out and paint. */
void settle (void);

/* Shows @child in a new window that has the keyboard. End with gtk_window_destroy(). */
GtkWindow *show_widget (GtkWidget *child, int width, int height);
/* Presents @window, waits until it is drawn, and gives it the keyboard. */
void focus_window (GtkWindow *window);
/* The newest visible window of @type, or NULL. */
GtkWindow *find_window (GType type);

/* These search @root and its descendants, prefer a mapped widget, and return NULL for none. */
GtkWidget *find_by_type (gpointer root, GType type);
/* By the id in a template, or by gtk_widget_set_name(). */
GtkWidget *find_by_id (gpointer root, const char *id);
/* A mapped label that contains @text, or widget whose tooltip is @text. */
GtkWidget *find_by_text (gpointer root, const char *text);

/* Real input. Points are in @widget's coordinates. Each returns once the input is handled. */
void move_pointer (gpointer widget, double x, double y);
void click_at (gpointer widget, double x, double y, guint button);
void double_click_at (gpointer widget, double x, double y);
void click_widget (gpointer widget);
void drag_pointer (gpointer widget, double x0, double y0, double x1, double y1);
/* Keys as xdotool names them, with spaces between: "ctrl+a Delete". */
void press_keys (const char *keys);
void type_text (const char *text);
/* Enters @path into the file chooser that is about to appear. */
void choose_file (const char *path);
/* Any other xdotool command, such as "keydown shift" or "mousedown 1". */
void xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Saves @widget's window, with its popovers, as $FF_SCREENSHOTS/@name.png if that is set. */
void screenshot (gpointer widget, const char *name);
