#include "app/import/ff-import-chooser.h"

#include "io/import/readers/ff-import-files.h"

#include <glib/gi18n.h>

void
ff_import_chooser_run (GtkWidget *owner, const char *title, GFile *near, FfFileChosenFunc chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, NULL, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GtkFileFilter) known = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();
  g_autoptr (GFile) folder = near != NULL ? g_file_get_parent (near) : NULL;

  gtk_file_filter_set_name (known, _("Tables, maps and graphs"));
  for (guint i = 0; ff_import_suffixes[i] != NULL; i++)
    gtk_file_filter_add_suffix (known, ff_import_suffixes[i]);
  gtk_file_filter_set_name (all, _("All files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), known);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), all);
  if (folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
  ff_file_chooser_run (chooser, owner, chosen);
}
