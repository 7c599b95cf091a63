#include "app/window/ff-shortcuts.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* A row without keys is the heading of a group. */
static const struct
{
  const char *title;
  const char *keys; /* as GtkShortcutLabel takes them */
} rows[] = {
  { N_("Files") },
  { N_("New network"), "<Control>n" },
  { N_("Open"), "<Control>o" },
  { N_("Import"), "<Control>i" },
  { N_("Update from the source"), "<Control><Shift>r" },
  { N_("Save"), "<Control>s" },
  { N_("Save as"), "<Control><Shift>s" },
  { N_("Export"), "<Control>e" },
  { N_("Solving and Playing") },
  { N_("Solve"), "<Control>r" },
  { N_("Previous point"), "Page_Up" },
  { N_("Next point"), "Page_Down" },
  { N_("Play or pause"), "space" },
  { N_("Previous or next step"), "comma period" },
  { N_("Drawing") },
  { N_("Select"), "v Escape" },
  { N_("Add nodes"), "n" },
  { N_("Add arcs"), "a" },
  { N_("Add a node, or start or end an arc"), "Return" },
  { N_("Make a source"), "s" },
  { N_("Make a sink"), "t" },
  { N_("Allow waiting"), "w" },
  { N_("Reverse an arc"), "r" },
  { N_("Add the opposite arc"), "o" },
  { N_("Change an arc’s values"), "c 0...9" },
  { N_("Next or previous value"), "Tab <Shift>Tab" },
  { N_("Rename"), "F2" },
  { N_("Open the context menu"), "<Shift>F10" },
  { N_("Moving Around") },
  { N_("Move the selection"), "Left Right Up Down" },
  { N_("Select a neighbour"), "<Control>Left <Control>Right" },
  { N_("Select the next or previous item"), "j k" },
  { N_("Select the arcs of a node"), "e" },
  { N_("Find a node"), "<Control>f" },
  { N_("Zoom in"), "<Control>plus" },
  { N_("Zoom out"), "<Control>minus" },
  { N_("Fit the network"), "<Control>0" },
  { N_("Snap to the grid"), "g" },
  { N_("Lay out automatically"), "<Control>l" },
  { N_("Editing") },
  { N_("Undo"), "<Control>z" },
  { N_("Redo"), "<Control><Shift>z" },
  { N_("Cut"), "<Control>x" },
  { N_("Copy"), "<Control>c" },
  { N_("Paste"), "<Control>v" },
  { N_("Duplicate"), "<Control>d" },
  { N_("Select all"), "<Control>a" },
  { N_("Select by formula"), "<Control><Shift>f" },
  { N_("Delete"), "Delete" },
  { N_("Fields and Tables") },
  { N_("Edit the previous or next item"), "Page_Up Page_Down" },
  { N_("Open the profile editor"), "<Alt>Down" },
  { N_("Take back what was typed"), "Escape" },
  { N_("Edit a cell"), "Return F2" },
  { N_("Add or delete a row"), "Insert Delete" },
  { N_("Previous or next table"), "<Control>Page_Up <Control>Page_Down" },
  { N_("Views") },
  { N_("Network"), "<Alt>1" },
  { N_("Time-Space"), "<Alt>2" },
  { N_("Table"), "<Alt>3" },
  { N_("Edit"), "<Alt>4" },
  { N_("Plan"), "<Alt>8" },
  { N_("Routes"), "<Alt>5" },
  { N_("Trace"), "<Alt>6" },
  { N_("Let the frontier fill the window"), "<Alt>7" },
  { N_("Presenting") },
  { N_("Present, or leave"), "F5" },
  { N_("Previous or next point"), "Page_Up Page_Down" },
  { N_("Previous or next step"), "Left Right" },
  { N_("Show the next quantity"), "s" },
  { N_("Blank the screen"), "b period" },
  { N_("General") },
  { N_("Help"), "F1" },
  { N_("Keyboard shortcuts"), "<Control>question" },
  { N_("Main menu"), "F10" },
  { N_("New window"), "<Control><Shift>n" },
  { N_("Close the window"), "<Control>w" },
  { N_("Quit"), "<Control>q" },
};

/* Not a GtkShortcutsWindow: that of GTK 4.8 shuffles its groups, and outgrows a small screen. */
GtkWindow *
ff_shortcuts_window_new (void)
{
  GtkWindow *window =
      g_object_new (ADW_TYPE_PREFERENCES_WINDOW, "title", _("Keyboard Shortcuts"), "modal", FALSE,
                    "default-width", 560, "default-height", 600, NULL);
  AdwPreferencesPage *page = ADW_PREFERENCES_PAGE (adw_preferences_page_new ());
  AdwPreferencesGroup *group = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    if (rows[i].keys == NULL)
      {
        group = g_object_new (ADW_TYPE_PREFERENCES_GROUP, "title", _(rows[i].title), NULL);
        adw_preferences_page_add (page, group);
      }
    else
      {
        GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", _(rows[i].title), NULL);
        GtkWidget *keys = gtk_shortcut_label_new (rows[i].keys);

        gtk_widget_set_valign (keys, GTK_ALIGN_CENTER);
        adw_action_row_add_suffix (ADW_ACTION_ROW (row), keys);
        adw_preferences_group_add (group, row);
      }
  adw_preferences_window_add (ADW_PREFERENCES_WINDOW (window), page);
  return window;
}
