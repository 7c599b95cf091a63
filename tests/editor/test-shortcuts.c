/* The window's shortcuts, pressed within the popovers that edit. */
#include "app/canvas/ff-canvas.h"
#include "app/canvas/ff-rename-popover.h"
#include "app/editor/ff-inspector.h"
#include "app/editor/ff-profile-editor.h"
#include "app/windows.h"
#include "io/ff-network-file.h"

static GtkWidget *
editor_of (FfWindow *window)
{
  return find_by_type (window, FF_TYPE_PROFILE_EDITOR);
}

/* Opens the editor on the first arc's transit. */
static void
open_editor (FfWindow *window)
{
  ff_selection_select_only (ff_document_get_selection (window_document (window)), FF_ITEM_ARC, 0);
  activate (window, "show-pane", g_variant_new_string ("edit"));
  settle ();
  gtk_widget_grab_focus (find_by_type (window, FF_TYPE_INSPECTOR));
  press_keys ("alt+Down");
  wait_until (editor_of (window) != NULL);
  settle ();
}

static gboolean
is_saved (const char *path, FfInt128 transit)
{
  g_autoptr (FfNetwork) network = ff_network_load_path (path, NULL, NULL, NULL);

  return ff_link_at (ff_network_arc (network, 0)->link, FF_QUANTITY_TRANSIT, 0).units == transit;
}

static void
test_save (void)
{
  g_autofree char *path = write_paper ("shortcut.flowfront");
  FfWindow *window = open_path (path);

  open_editor (window);
  type_text ("x");
  press_keys ("ctrl+s");
  g_assert_nonnull (find_by_text (editor_of (window), "is not a number"));
  press_keys ("ctrl+a");
  type_text ("7");
  press_keys ("ctrl+s");
  wait_until (is_saved (path, 7));
  wait_until (editor_of (window) == NULL);
  wait_until (!ff_storage_is_saving (ff_window_get_storage (window)));
  close_windows ();
}

static void
test_undo_from_a_field (void)
{
  FfWindow *window = open_example ("paper");
  FfDocument *document = ff_workspace_get_document (ff_window_get_workspace (window));

  gtk_widget_grab_focus (find_by_type (window, FF_TYPE_INSPECTOR));
  type_text ("9");
  press_keys ("Return");
  g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, 9);
  press_keys ("ctrl+z");
  g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, 4);
  press_keys ("ctrl+shift+z");
  g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, 9);

  /* While text is being typed, the key is the field's own. */
  type_text ("7");
  press_keys ("ctrl+z Escape");
  g_assert_cmpuint (ff_document_get_network (document)->horizon, ==, 9);
  close_windows ();
}

static void
test_first_save (void)
{
  g_autofree char *path = harness_path ("first.flowfront");
  FfWindow *window = open_example ("paper");

  open_editor (window);
  type_text ("8");
  press_keys ("Return ctrl+z ctrl+y ctrl+s");
  choose_file (path);
  wait_until (ff_storage_get_file (ff_window_get_storage (window)) != NULL);
  g_assert_true (is_saved (path, 8));
  close_windows ();
}

static void
open_rename (FfWindow *window)
{
  ff_selection_select_only (ff_document_get_selection (window_document (window)), FF_ITEM_NODE, 0);
  gtk_widget_grab_focus (find_by_type (window, FF_TYPE_CANVAS));
  press_keys ("F2");
  wait_until (find_by_type (window, FF_TYPE_RENAME_POPOVER) != NULL);
  settle ();
}

static void
test_rename (void)
{
  g_autofree char *path = write_paper ("rename.flowfront");
  FfWindow *window = open_path (path);
  g_autoptr (FfNetwork) saved = NULL;

  open_rename (window);
  type_text ("Port");
  press_keys ("ctrl+s");
  wait_until (!ff_storage_is_saving (ff_window_get_storage (window)));
  saved = ff_network_load_path (path, NULL, NULL, NULL);
  g_assert_cmpstr (ff_node_name (ff_network_node (saved, 0)), ==, "Port");

  /* The next window hears keys, although this one closes under the popover. */
  open_rename (window);
  close_windows ();
  open_rename (open_path (path));
  close_windows ();
}

static void
test_close (void)
{
  g_autofree char *path = write_paper ("close.flowfront");

  open_editor (open_path (path));
  press_keys ("ctrl+w");
  wait_until (count_windows () == 0);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/shortcuts/save", test_save);
  g_test_add_func ("/shortcuts/first-save", test_first_save);
  g_test_add_func ("/shortcuts/undo-from-a-field", test_undo_from_a_field);
  g_test_add_func ("/shortcuts/rename", test_rename);
  g_test_add_func ("/shortcuts/close", test_close);
  return harness_run ();
}
