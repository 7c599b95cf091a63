/* Finding widgets, and sending them real input. */
#include "app/harness.h"

#include <gdk/x11/gdkx.h>
#include <math.h>

typedef gboolean (*Matches) (GtkWidget *widget, gconstpointer wanted);

static GtkWidget *
search (GtkWidget *widget, gboolean only_mapped, Matches matches, gconstpointer wanted)
{
  if (only_mapped && !gtk_widget_get_mapped (widget))
    return NULL;
  if (matches (widget, wanted))
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkWidget *found = search (child, only_mapped, matches, wanted);
      if (found != NULL)
        return found;
    }
  return NULL;
}

static GtkWidget *
search_mapped_first (GtkWidget *root, Matches matches, gconstpointer wanted)
{
  GtkWidget *found = search (root, TRUE, matches, wanted);

  return found != NULL ? found : search (root, FALSE, matches, wanted);
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return g_type_is_a (G_OBJECT_TYPE (widget), *(const GType *) type);
}

static gboolean
has_id (GtkWidget *widget, gconstpointer id)
{
  return g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), id) == 0 ||
         g_str_equal (gtk_widget_get_name (widget), id);
}

static gboolean
has_text (GtkWidget *widget, gconstpointer text)
{
  return (GTK_IS_LABEL (widget) && strstr (gtk_label_get_text (GTK_LABEL (widget)), text)) ||
         g_strcmp0 (gtk_widget_get_tooltip_text (widget), text) == 0;
}

GtkWidget *
find_by_type (gpointer root, GType type)
{
  return search_mapped_first (root, has_type, &type);
}

GtkWidget *
find_by_id (gpointer root, const char *id)
{
  return search_mapped_first (root, has_id, id);
}

GtkWidget *
find_by_text (gpointer root, const char *text)
{
  return search (root, TRUE, has_text, text);
}

GtkWindow *
find_window (GType type)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i-- > 0;)
    {
      g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);
      if (has_type (window, &type) && gtk_widget_get_mapped (window))
        return GTK_WINDOW (window);
    }
  return NULL;
}

/* After a layout, GTK makes up a motion event from the pointer's present state. If a button is up
 * by then and its release is still unread, that cancels the click. So no frame may start while a
 * button is being released. */
static gboolean
releases_button (const char *const *argv)
{
  return !g_str_equal (argv[1], "type") &&
         (g_strv_contains (argv, "mouseup") || g_strv_contains (argv, "click"));
}

/* With inherited descriptors GLib need not fork, whose page faults would slow the benchmarks. */
static void
run_xdotool (const char *const *argv)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process =
      g_subprocess_newv (argv, G_SUBPROCESS_FLAGS_INHERIT_FDS, &error);

  g_assert_no_error (error);
  if (!releases_button (argv))
    wait_until (g_subprocess_get_identifier (process) == NULL);
  g_subprocess_wait_check (process, NULL, &error);
  g_assert_no_error (error);
  settle ();
}

void
xdotool (const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *words = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *command = g_strconcat ("xdotool ", words, NULL);
  g_auto (GStrv) argv = g_strsplit (command, " ", -1);
  run_xdotool ((const char *const *) argv);
}

static gulong
window_id (gpointer widget)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (gtk_widget_get_native (widget)));
}

void
focus_window (GtkWindow *window)
{
  gtk_window_present (window);
  wait_until (gtk_widget_get_mapped (GTK_WIDGET (window)) &&
              gtk_widget_get_width (GTK_WIDGET (window)) > 0);
  settle ();
  xdotool ("windowraise %lu windowfocus %lu", window_id (window), window_id (window));
  wait_until (gtk_window_is_active (window));
}

GtkWindow *
show_widget (GtkWidget *child, int width, int height)
{
  GtkWindow *window = GTK_WINDOW (gtk_window_new ());

  gtk_window_set_decorated (window, FALSE);
  gtk_window_set_default_size (window, width, height);
  gtk_window_set_child (window, child);
  focus_window (window);
  return window;
}

void
move_pointer (gpointer widget, double x, double y)
{
  g_assert_true (GTK_IS_WIDGET (widget) && gtk_widget_get_mapped (widget));

  GtkNative *native = gtk_widget_get_native (widget);
  int scale = gtk_widget_get_scale_factor (widget);
  double left;
  double top;

  g_assert_true (gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y));
  gtk_native_get_surface_transform (native, &left, &top);
  xdotool ("mousemove --window %lu %ld %ld", window_id (widget), lround ((x + left) * scale),
           lround ((y + top) * scale));
}

/* Two presses count as a double click only when a test asks for one, however busy the computer. */
static void
allow_double_click (gboolean allow)
{
  g_object_set (gtk_settings_get_default (), "gtk-double-click-time", allow ? 5000 : 1, NULL);
}

void
click_at (gpointer widget, double x, double y, guint button)
{
  allow_double_click (FALSE);
  move_pointer (widget, x, y);
  xdotool ("mousedown %u mouseup %u", button, button);
}

void
double_click_at (gpointer widget, double x, double y)
{
  move_pointer (widget, x, y);
  allow_double_click (TRUE);
  xdotool ("click --repeat 2 --delay 20 1");
  allow_double_click (FALSE);
}

void
click_widget (gpointer widget)
{
  g_assert_true (GTK_IS_WIDGET (widget));
  settle ();
  click_at (widget, gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0,
            GDK_BUTTON_PRIMARY);
}

/* GTK takes a drag for one only if it comes in several moves. */
void
drag_pointer (gpointer widget, double x0, double y0, double x1, double y1)
{
  const int moves = 3;

  allow_double_click (FALSE);
  move_pointer (widget, x0, y0);
  xdotool ("mousedown 1");
  for (int i = 1; i <= moves; i++)
    move_pointer (widget, x0 + (x1 - x0) * i / moves, y0 + (y1 - y0) * i / moves);
  xdotool ("mouseup 1");
}

void
press_keys (const char *keys)
{
  xdotool ("key %s", keys);
}

void
type_text (const char *text)
{
  run_xdotool ((const char *[]){ "xdotool", "type", "--delay", "4", "--", text, NULL });
}

void
choose_file (const char *path)
{
  GtkWindow *chooser = NULL;

  wait_until ((chooser = find_window (GTK_TYPE_FILE_CHOOSER_DIALOG)) != NULL);
  g_autoptr (GtkWindow) kept = g_object_ref (chooser);
  focus_window (chooser);
  press_keys ("ctrl+l ctrl+a");
  /* Set at once, since the chooser completes names while they are typed. */
  gtk_editable_set_text (GTK_EDITABLE (gtk_window_get_focus (chooser)), path);
  wait_until (gtk_widget_is_sensitive (
      gtk_dialog_get_widget_for_response (GTK_DIALOG (chooser), GTK_RESPONSE_ACCEPT)));
  press_keys ("Return");
  wait_until (!gtk_widget_get_mapped (GTK_WIDGET (chooser)));
}
