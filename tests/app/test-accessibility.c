/* Every control has a name for screen readers, and a tooltip. */
#include "app/common/ff-announce.h"
#include "app/editor/ff-inspector.h"
#include "app/windows.h"

static guint n_controls;

static gboolean
is_painted_view (GtkWidget *widget)
{
  return gtk_widget_get_focusable (widget) &&
         g_str_has_prefix (G_OBJECT_TYPE_NAME (widget), "Ff") &&
         (GTK_IS_DRAWING_AREA (widget) ||
          g_type_parent (G_OBJECT_TYPE (widget)) == GTK_TYPE_WIDGET);
}

static gboolean
is_control (GtkWidget *widget)
{
  return GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget) || GTK_IS_MENU_BUTTON (widget) ||
         GTK_IS_EDITABLE (widget) || GTK_IS_TEXT_VIEW (widget) || GTK_IS_SCALE (widget) ||
         GTK_IS_DROP_DOWN (widget) || GTK_IS_SWITCH (widget) || ADW_IS_COMBO_ROW (widget) ||
         is_painted_view (widget);
}

static gboolean
shows_text (GtkWidget *widget)
{
  if (GTK_IS_LABEL (widget))
    return gtk_label_get_text (GTK_LABEL (widget))[0] != '\0';
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (!GTK_IS_POPOVER (child) && shows_text (child))
      return TRUE;
  return FALSE;
}

static gboolean
has_name (GtkWidget *widget)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);
  gboolean named_by_text = GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget) ||
                           GTK_IS_MENU_BUTTON (widget) || ADW_IS_PREFERENCES_ROW (widget);

  return gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL) ||
         gtk_test_accessible_has_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY) ||
         (named_by_text && shows_text (widget));
}

/* Before 4.12, GTK reads out "GtkListBox" for such a list. */
static gboolean
lacks_list_name (GtkWidget *list)
{
  return gtk_get_minor_version () < 12 && !has_name (list) &&
         gtk_widget_get_ancestor (list, FF_TYPE_INSPECTOR) != NULL;
}

/* Before 4.12, GTK reads out both. */
static gboolean
is_named_twice (GtkWidget *widget)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE (widget);

  return gtk_get_minor_version () < 12 && GTK_IS_BUTTON (widget) && shows_text (widget) &&
         gtk_test_accessible_has_property (accessible, GTK_ACCESSIBLE_PROPERTY_LABEL) &&
         gtk_test_accessible_has_relation (accessible, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
}

/* GTK shows the tooltip of the nearest ancestor that has one. */
static gboolean
has_tooltip (GtkWidget *widget)
{
  for (; widget != NULL && !GTK_IS_NATIVE (widget); widget = gtk_widget_get_parent (widget))
    if (gtk_widget_get_has_tooltip (widget))
      return TRUE;
  return FALSE;
}

static void
report (GtkWidget *control, const char *lack)
{
  g_autoptr (GString) place = g_string_new (NULL);

  for (GtkWidget *widget = control; widget != NULL; widget = gtk_widget_get_parent (widget))
    {
      const char *id = gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget));
      if (widget == control || g_str_has_prefix (G_OBJECT_TYPE_NAME (widget), "Ff"))
        g_string_append_printf (place, " %s(%s)", G_OBJECT_TYPE_NAME (widget),
                                id != NULL ? id : "");
    }
  g_test_message ("No %s:%s", lack, place->str);
  g_test_fail ();
}

/* The parts of a control are GTK's business, but a popover holds controls of its own. */
static void
walk (GtkWidget *widget, gboolean within_control)
{
  /* An info bar has a close button of the toolkit's own, and an expander row a switch, which the
   * window keeps hidden. */
  const gboolean can_be_unused =
      gtk_widget_has_css_class (widget, "close") ||
      g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), "enable_switch") == 0;

  if (GTK_IS_WINDOW_CONTROLS (widget) || GTK_IS_POPOVER_MENU (widget) ||
      (can_be_unused && !gtk_widget_get_visible (widget)))
    return;
  if (GTK_IS_LIST_BOX (widget) && gtk_widget_get_mapped (widget) && lacks_list_name (widget))
    report (widget, "accessible name");
  if (GTK_IS_POPOVER (widget))
    within_control = !GTK_IS_MENU_BUTTON (gtk_widget_get_parent (widget)) && within_control;
  else if (!within_control && is_control (widget))
    {
      n_controls++;
      within_control = !is_painted_view (widget);
      /* A hidden button can get its label as it appears. */
      if (!has_name (widget) && gtk_widget_get_visible (widget))
        report (widget, "accessible name");
      if (gtk_widget_get_mapped (widget) && is_named_twice (widget))
        report (widget, "single name");
      /* A painted view has details of its own for whatever is under the pointer. */
      if (!has_tooltip (widget) && !is_painted_view (widget))
        report (widget, "tooltip");
    }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    walk (child, within_control);
}

static void
check_window (gpointer window)
{
  settle ();
  n_controls = 0;
  walk (window, FALSE);
  g_assert_cmpuint (n_controls, >=, 5);
}

static void
test_start_page (void)
{
  check_window (fresh_window ());
}

static void
test_document (void)
{
  FfWindow *window = open_example ("paper");

  visit_pages (window, check_window);
  activate (window, "new-scenario", NULL);
  activate (window, "compare-scenarios", NULL);
  wait_until (find_by_text (window, "Base network") != NULL);
  check_window (window);
}

static void
test_description_returns_after_news (void)
{
  FfWindow *window = fresh_window ();
  GtkWidget *button = find_by_id (window, "start_new_button");

  if (GTK_CHECK_VERSION (4, 14, 0))
    {
      g_test_skip ("This GTK announces without the description");
      return;
    }
  gtk_widget_grab_focus (button);
  wait_until (gtk_widget_has_focus (button));
  ff_announce (button, "News");
  gtk_test_accessible_assert_property (button, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, "News");
  press_keys ("Tab");
  gtk_test_accessible_assert_property (button, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       "Draw a Network From Scratch");
}

static void
test_export_dialog (void)
{
  FfWindow *window = open_example ("paper");

  await_solved (window);
  activate (window, "export", NULL);
  wait_until (find_window (ADW_TYPE_WINDOW) != NULL);
  check_window (find_window (ADW_TYPE_WINDOW));
}

static void
test_import_dialog (void)
{
  g_autofree char *path = harness_path ("arcs.csv");
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_assert_true (g_file_set_contents (path, "from,to,transit,cost1,cost2\na,b,1,2,3\n", -1, NULL));
  ff_window_open (fresh_window (), file);
  wait_until (find_window (ADW_TYPE_WINDOW) != NULL);
  check_window (find_window (ADW_TYPE_WINDOW));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_set_nonfatal_assertions ();
  start_application ();
  g_test_add_func ("/accessibility/start-page", test_start_page);
  g_test_add_func ("/accessibility/document", test_document);
  g_test_add_func ("/accessibility/news", test_description_returns_after_news);
  g_test_add_func ("/accessibility/export-dialog", test_export_dialog);
  g_test_add_func ("/accessibility/import-dialog", test_import_dialog);
  return harness_run ();
}
