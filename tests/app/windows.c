#include "app/windows.h"

#include "app/ff-application.h"
#include "app/storage/ff-examples.h"
#include "io/ff-network-file.h"

static GtkApplication *application;

void
start_application (void)
{
  if (application != NULL)
    return;
  application = GTK_APPLICATION (ff_application_new ());
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
}

guint
count_windows (void)
{
  return g_list_length (gtk_application_get_windows (application));
}

void
close_windows (void)
{
  while (count_windows () > 0)
    gtk_window_destroy (gtk_application_get_windows (application)->data);
  settle ();
}

FfWindow *
fresh_window (void)
{
  close_windows ();
  g_application_activate (G_APPLICATION (application));

  GtkWindow *window = gtk_application_get_active_window (application);
  focus_window (window);
  return FF_WINDOW (window);
}

static FfWindow *
open_file (GFile *file)
{
  FfWindow *window = fresh_window ();

  ff_window_open (window, file);
  wait_until (find_by_id (window, "views") != NULL);
  settle ();
  return window;
}

FfWindow *
open_path (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  return open_file (file);
}

FfWindow *
open_example (const char *name)
{
  g_autoptr (GFile) file = ff_example_file (name);

  return open_file (file);
}

FfDocument *
window_document (FfWindow *window)
{
  return ff_workspace_get_document (ff_window_get_workspace (window));
}

const FfNetwork *
window_network (FfWindow *window)
{
  return ff_document_get_network (window_document (window));
}

FfResults *
window_results (FfWindow *window)
{
  return ff_workspace_get_results (ff_window_get_workspace (window));
}

gboolean
has_title (FfWindow *window, const char *start)
{
  return g_str_has_prefix (gtk_window_get_title (GTK_WINDOW (window)), start);
}

void
activate (FfWindow *window, const char *action, GVariant *parameter)
{
  g_assert_true (g_action_group_has_action (G_ACTION_GROUP (window), action));
  g_action_group_activate_action (G_ACTION_GROUP (window), action, parameter);
}

void
set_horizon (FfWindow *window, guint horizon)
{
  g_autoptr (FfNetwork) network = ff_network_copy (window_network (window));

  network->horizon = horizon;
  ff_document_commit (window_document (window), network, "Set Horizon");
}

void
await_solved (FfWindow *window)
{
  wait_until (ff_live_solver_is_finished (ff_results_get_solver (window_results (window))));
  settle ();
}

void
assert_fits (gpointer window)
{
  int width;
  int height;

  settle ();
  gtk_widget_measure (window, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  g_assert_cmpint (width, <=, 1024);
  gtk_widget_measure (window, GTK_ORIENTATION_VERTICAL, 1024, &height, NULL, NULL, NULL);
  g_assert_cmpint (height, <=, 640);
}

void
visit_pages (FfWindow *window, void (*check) (gpointer window))
{
  static const char *const pages[][2] = {
    { "time-space", "routes" },
    { "table", "trace" },
    { "network", "plan" },
    { "network", "edit" },
  };
  FfSelection *selection = ff_document_get_selection (window_document (window));

  await_solved (window);
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    {
      activate (window, "show-view", g_variant_new_string (pages[i][0]));
      activate (window, "show-pane", g_variant_new_string (pages[i][1]));
      check (window);
    }
  ff_selection_select_only (selection, FF_ITEM_NODE, 0);
  check (window);
  ff_selection_select_only (selection, FF_ITEM_ARC, 0);
  check (window);

  /* The amount no longer fits, and the cures appear. */
  set_horizon (window, 1);
  await_solved (window);
  check (window);
}

GtkWindow *
await_dialog (const char *text)
{
  GtkWindow *dialog = NULL;

  wait_until ((dialog = find_window (ADW_TYPE_MESSAGE_DIALOG)) != NULL &&
              find_by_text (dialog, text) != NULL);
  focus_window (dialog);
  return dialog;
}

void
answer (const char *text, const char *keys)
{
  g_autoptr (GtkWindow) dialog = g_object_ref (await_dialog (text));

  press_keys (keys);
  wait_until (!gtk_widget_get_mapped (GTK_WIDGET (dialog)));
}

char *
write_paper (const char *name)
{
  g_autoptr (GFile) example = ff_example_file ("paper");
  g_autoptr (FfNetwork) network = ff_network_load_file (example, NULL, NULL, NULL);
  char *path = harness_path (name);

  g_assert_true (ff_network_save_path (network, path, NULL));
  return path;
}

guint
horizon_in_file (const char *path)
{
  g_autoptr (FfNetwork) network = ff_network_load_path (path, NULL, NULL, NULL);

  return network != NULL ? network->horizon : FF_NONE;
}
