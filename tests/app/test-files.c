/* Documents and their files, in the application's own windows. */
#include "app/storage/ff-examples.h"
#include "app/windows.h"
#include "model/layout/ff-layout.h"

#include <glib/gstdio.h>

#define HEAD "{\"format\": \"flowfront\", \"version\": 1, \"horizon\": 3, \"amount\": 1,\n"

static char *
write_text (const char *name, const char *text)
{
  char *path = harness_path (name);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static void
ask_to_open (FfWindow *window, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  ff_window_open (window, file);
}

static gboolean
is_revealed (FfWindow *window, const char *bar)
{
  return gtk_info_bar_get_revealed (GTK_INFO_BAR (find_by_id (window, bar)));
}

static void
test_examples (void)
{
  g_auto (GStrv) names = ff_examples_list ();

  for (guint i = 0; names[i] != NULL; i++)
    {
      FfWindow *window = fresh_window ();
      click_widget (find_by_id (window, names[i]));
      wait_until (ff_network_n_nodes (window_network (window)) > 0);
      g_assert_true (has_title (window, window_network (window)->title));
      g_assert_null (ff_storage_get_file (ff_window_get_storage (window)));
      press_keys ("ctrl+w");
      wait_until (count_windows () == 0);
    }
}

static void
test_open_and_save (void)
{
  g_autofree char *path = write_paper ("R&D <b>Köln.flowfront");
  FfWindow *window = fresh_window ();

  press_keys ("ctrl+o");
  choose_file (path);
  wait_until (has_title (window, "R&D <b>Köln.flowfront"));
  focus_window (GTK_WINDOW (window));

  set_horizon (window, 7);
  g_assert_true (has_title (window, "• R&D"));
  press_keys ("ctrl+z");
  g_assert_true (has_title (window, "R&D"));
  press_keys ("ctrl+shift+z ctrl+s");
  wait_until (horizon_in_file (path) == 7 && has_title (window, "R&D"));
  click_widget (find_by_id (window, "undo_button"));
  g_assert_true (has_title (window, "• R&D"));
  g_assert_false (is_revealed (window, "disk_bar"));

  window = fresh_window ();
  wait_until (find_by_text (window, path) != NULL);
  g_assert_nonnull (find_by_text (window, "R&D <b>Köln.flowfront"));
  gtk_widget_activate (find_by_text (window, path));
  wait_until (window_network (window)->horizon == 7);
}

static void
test_picture_path (void)
{
  static const struct
  {
    const char *file;
    const char *path;
  } saves[] = { { "beside.flowfront", "\"maps/plan.png\"" },
                { "home/below.flowfront", "\"../maps/plan.png\"" } };
  g_autofree char *first =
      write_text ("mapped.flowfront",
                  HEAD "\"nodes\": [{\"id\": \"a\"}], \"arcs\": [], \"map\": {\"picture\": "
                       "{\"path\": \"maps/plan.png\", \"position\": [0, 0], \"size\": [9, 9]}}}");
  g_autofree char *picture = harness_path ("maps/plan.png");
  FfWindow *window = open_path (first);
  FfStorage *storage = ff_window_get_storage (window);

  for (guint i = 0; i < G_N_ELEMENTS (saves); i++)
    {
      g_autofree char *path = harness_path (saves[i].file);
      g_autoptr (GFile) file = g_file_new_for_path (path);
      g_autofree char *text = NULL;

      ff_storage_save_async (storage, file, TRUE, NULL, NULL);
      wait_until (!ff_storage_is_saving (storage));
      g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
      g_assert_nonnull (strstr (text, saves[i].path));
      g_assert_cmpstr (window_network (window)->map.picture.path, ==, picture);
      g_assert_false (has_title (window, "•"));
    }
}

static void
test_recent_files (void)
{
  g_autofree char *bad = write_text ("broken.flowfront", "{");
  g_autofree char *good = write_paper ("home/i");

  fresh_window ();
  press_keys ("ctrl+o");
  choose_file (bad);
  answer ("broken.flowfront", "Escape");
  open_path (good);

  FfWindow *window = fresh_window ();
  wait_until (find_by_text (window, good) != NULL);
  settle ();
  g_assert_nonnull (find_by_text (find_by_text (window, good), "Home"));
  g_assert_null (find_by_text (window, bad));
}

static void
test_edit_during_save (void)
{
  g_autofree char *path = write_paper ("busy.flowfront");
  FfWindow *window = open_path (path);

  set_horizon (window, 7);
  activate (window, "save", NULL);
  set_horizon (window, 8);
  wait_until (!ff_storage_is_saving (ff_window_get_storage (window)));
  g_assert_cmpuint (horizon_in_file (path), ==, 7);
  g_assert_true (has_title (window, "•"));

  activate (window, "save", NULL);
  set_horizon (window, 9);
  activate (window, "save", NULL);
  gtk_window_close (GTK_WINDOW (window));
  wait_until (count_windows () == 0);
  g_assert_cmpuint (horizon_in_file (path), ==, 9);
}

static void
test_bad_file (void)
{
  g_autofree char *path = write_text (
      "bad.flowfront", HEAD "\"nodes\": [{\"id\": \"a\"}],\n"
                            "\"arcs\": [{\"from\": \"a\", \"to\": \"a\", \"capacity\": -1}]}");
  FfWindow *window = open_example ("paper");

  set_horizon (window, 7);
  const FfNetwork *before = window_network (window);
  ask_to_open (window, path);
  screenshot (await_dialog ("line 3"), "bad-file");
  answer ("arcs[0].capacity", "Escape");
  g_assert_true (window_network (window) == before);
  g_assert_nonnull (ff_document_get_undo_description (window_document (window)));
  g_assert_cmpuint (count_windows (), ==, 1);
}

static void
test_warnings_and_layout (void)
{
  g_autofree char *path = write_text (
      "loose.json", HEAD "\"titel\": \"x\", \"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}],"
                         "\"arcs\": [{\"from\": \"a\", \"to\": \"b\", \"capacty\": 1}]}");
  FfWindow *window = open_path (path);

  g_assert_false (ff_layout_is_needed (window_network (window)));
  g_assert_true (has_title (window, "loose.json"));
  wait_until (find_by_text (window, "1 more warning") != NULL);
  screenshot (window, "warnings");
  activate (window, "list-warnings", NULL);
  screenshot (await_dialog ("titel"), "warnings-dialog");
  answer ("capacty", "Escape");
}

static void
test_an_edit_renames_old_members (void)
{
  g_autofree char *path =
      write_text ("old.json", HEAD "\"nodes\": [{\"id\": \"a\"}, {\"id\": \"b\"}],"
                                   "\"arcs\": [{\"from\": \"a\", \"to\": \"b\", \"minimum\": 3}]}");
  FfWindow *window = open_path (path);
  g_autoptr (FfNetwork) edited = ff_network_copy (window_network (window));

  wait_until (find_by_text (window, "version 2 gives it a meaning") != NULL);
  edited->criteria[0].arrival = ff_decimal_from_int (1);
  ff_document_commit (window_document (window), edited, "Arrival");
  wait_until (find_by_text (window, "“minimum” → “minimum_v1”") != NULL);
  g_assert_cmpstr (ff_network_arc (window_network (window), 0)->link->extra, ==,
                   "\"minimum_v1\": 3");
  g_assert_true (ff_document_undo (window_document (window)));
  g_assert_cmpstr (ff_network_arc (window_network (window), 0)->link->extra, ==, "\"minimum\": 3");
}

static void
test_cancel_open (void)
{
  g_autofree char *path = write_paper ("cancelled.flowfront");
  FfWindow *window = fresh_window ();

  ask_to_open (window, path);
  g_assert_nonnull (find_by_text (window, "Opening “cancelled.flowfront”"));
  activate (window, "cancel-open", NULL);
  wait_until (find_by_text (window, "Examples") != NULL);
  g_assert_cmpuint (ff_network_n_nodes (window_network (window)), ==, 0);
  g_assert_null (find_window (ADW_TYPE_MESSAGE_DIALOG));
}

static void
test_several_windows (void)
{
  g_autofree char *first = write_paper ("first.flowfront");
  g_autofree char *second = write_paper ("second.flowfront");
  FfWindow *window = open_path (first);

  ask_to_open (window, first);
  ask_to_open (window, second);
  ask_to_open (window, second);
  wait_until (!gtk_widget_get_visible (find_by_id (window, "spinner")));
  g_assert_cmpuint (count_windows (), ==, 2);
  g_assert_true (has_title (window, "first"));
  g_assert_true (has_title (FF_WINDOW (find_window (FF_TYPE_WINDOW)), "second"));

  set_horizon (window, 7);
  focus_window (GTK_WINDOW (window));
  press_keys ("ctrl+q");
  answer ("“first.flowfront” has unsaved changes", "Escape");
  g_assert_cmpuint (count_windows (), ==, 1);
}

static void
test_question_before_closing (void)
{
  g_autofree char *path = write_paper ("closing.flowfront");
  FfWindow *window = open_path (path);

  set_horizon (window, 7);
  press_keys ("ctrl+w");
  screenshot (await_dialog ("Save Changes?"), "save-changes");
  answer ("Save Changes?", "Escape");
  g_assert_cmpuint (count_windows (), ==, 1);
  gtk_window_close (GTK_WINDOW (window));
  answer ("Save Changes?", "alt+d");
  wait_until (count_windows () == 0);
  g_assert_cmpuint (horizon_in_file (path), ==, 4);

  set_horizon (open_path (path), 8);
  press_keys ("ctrl+w");
  answer ("Save Changes?", "Return");
  wait_until (count_windows () == 0);
  g_assert_cmpuint (horizon_in_file (path), ==, 8);
}

static void
test_first_save (void)
{
  g_autofree char *typed = harness_path ("bare");
  g_autofree char *path = harness_path ("bare.flowfront");
  FfWindow *window = fresh_window ();

  click_widget (find_by_id (window, "start_new_button"));
  set_horizon (window, 12);
  g_assert_true (has_title (window, "• Untitled"));
  press_keys ("ctrl+w");
  answer ("Save Changes?", "Return");
  choose_file (typed);
  wait_until (count_windows () == 0);
  g_assert_cmpuint (horizon_in_file (path), ==, 12);
}

static void
test_changed_on_disk (void)
{
  g_autofree char *path = write_paper ("shared.flowfront");
  FfWindow *window = open_path (path);

  set_horizon (window, 7);
  g_free (write_text ("shared.flowfront", HEAD "\"nodes\": [], \"arcs\": []}"));
  wait_until (is_revealed (window, "disk_bar"));
  screenshot (window, "changed-on-disk");
  activate (window, "save", NULL);
  answer ("Overwrite the Other Changes?", "Escape");
  g_assert_cmpuint (horizon_in_file (path), ==, 3);

  activate (window, "reload", NULL);
  wait_until (window_network (window)->horizon == 3);
  g_assert_true (has_title (window, "shared"));
  g_assert_false (is_revealed (window, "disk_bar"));
  activate (window, "undo", NULL);
  g_assert_cmpuint (window_network (window)->horizon, ==, 7);

  g_free (write_paper ("shared.flowfront"));
  activate (window, "save", NULL);
  answer ("Overwrite the Other Changes?", "alt+o");
  wait_until (horizon_in_file (path) == 7 && has_title (window, "shared"));

  g_assert_no_errno (g_unlink (path));
  wait_until (has_title (window, "•") && find_by_text (window, "moved or deleted") != NULL);
  activate (window, "save", NULL);
  wait_until (horizon_in_file (path) == 7 && !is_revealed (window, "disk_bar"));
}

/* In a low window, GTK 4.8 gives criticals for a sliding bar whose label wraps. */
static void
test_disk_bar_in_low_window (void)
{
  g_autofree char *path = write_paper ("low.flowfront");
  FfWindow *window = open_path (path);
  GtkWidget *bar = find_by_id (window, "disk_bar");
  GtkRevealer *slide = GTK_REVEALER (find_by_type (bar, GTK_TYPE_REVEALER));

  gtk_window_set_default_size (GTK_WINDOW (window), 1280, 640);
  wait_until (gtk_widget_get_height (GTK_WIDGET (window)) <= 640);
  g_free (write_text ("low.flowfront", HEAD "\"nodes\": [], \"arcs\": []}"));
  wait_until (gtk_revealer_get_child_revealed (slide));
  screenshot (window, "disk-bar-in-low-window");
  click_widget (find_by_id (bar, "reload_button"));
  wait_until (window_network (window)->horizon == 3 && !gtk_revealer_get_child_revealed (slide));

  g_free (write_paper ("low.flowfront"));
  wait_until (gtk_revealer_get_child_revealed (slide));
  click_widget (find_by_text (bar, "Dismiss"));
  wait_until (!gtk_revealer_get_child_revealed (slide));
  g_assert_cmpuint (window_network (window)->horizon, ==, 3);
}

static gboolean
has_drafts (void)
{
  g_autofree char *path = harness_path ("state/flowfront/drafts");
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  return folder != NULL && g_dir_read_name (folder) != NULL;
}

static void
test_drafts (void)
{
  g_autofree char *obstacle = write_text ("state/flowfront", "");
  FfWindow *window = open_example ("paper");

  set_horizon (window, 7);
  wait_until (find_by_text (window, "in case of a crash") != NULL);
  g_assert_no_errno (g_unlink (obstacle));
  set_horizon (window, 8);
  wait_until (has_drafts ());
  activate (window, "undo", NULL);
  activate (window, "undo", NULL);
  wait_until (!has_drafts ());
}

static GdkContentProvider *
offer_file (GFile *file)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_autofree char *list = g_strconcat (uri, "\r\n", NULL);
  g_autoptr (GBytes) bytes = g_bytes_new (list, strlen (list));

  return gdk_content_provider_new_for_bytes ("text/uri-list", bytes);
}

/* A small window stands in for the file manager. */
static void
test_drop (void)
{
  g_autofree char *path = write_paper ("dropped.flowfront");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GdkContentProvider) content = offer_file (file);
  FfWindow *window = fresh_window ();
  GtkWidget *icon = gtk_label_new ("File");
  GtkDragSource *source = gtk_drag_source_new ();

  gtk_drag_source_set_content (source, content);
  gtk_widget_add_controller (icon, GTK_EVENT_CONTROLLER (source));
  GtkWindow *manager = show_widget (icon, 100, 100);
  move_pointer (icon, 20, 20);
  xdotool ("mousedown 1 sleep 0.2");
  move_pointer (icon, 50, 50);
  wait_until (gtk_drag_source_get_drag (source) != NULL);
  move_pointer (window, 300, 300);
  move_pointer (window, 400, 300);
  wait_until (gdk_drag_get_selected_action (gtk_drag_source_get_drag (source)) != 0);
  xdotool ("mouseup 1");
  wait_until (has_title (window, "dropped.flowfront"));
  gtk_window_destroy (manager);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  /* First, while there is no folder for drafts. */
  g_test_add_func ("/files/drafts", test_drafts);
  g_test_add_func ("/files/examples", test_examples);
  g_test_add_func ("/files/open-and-save", test_open_and_save);
  g_test_add_func ("/files/recent-files", test_recent_files);
  g_test_add_func ("/files/edit-during-save", test_edit_during_save);
  g_test_add_func ("/files/picture-path", test_picture_path);
  g_test_add_func ("/files/bad-file", test_bad_file);
  g_test_add_func ("/files/warnings-and-layout", test_warnings_and_layout);
  g_test_add_func ("/files/old-members", test_an_edit_renames_old_members);
  g_test_add_func ("/files/cancel-open", test_cancel_open);
  g_test_add_func ("/files/several-windows", test_several_windows);
  g_test_add_func ("/files/question-before-closing", test_question_before_closing);
  g_test_add_func ("/files/first-save", test_first_save);
  g_test_add_func ("/files/changed-on-disk", test_changed_on_disk);
  g_test_add_func ("/files/disk-bar-in-low-window", test_disk_bar_in_low_window);
  g_test_add_func ("/files/drop", test_drop);
  return harness_run ();
}
