#include "app/start/ff-recent-list.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/storage/ff-recent.h"
#include "io/ff-read.h"

#define MAX_FILES 8

struct _FfRecentList
{
  AdwBin parent_instance;
  GtkListBox *list;
  GListStore *files;
};

G_DEFINE_FINAL_TYPE (FfRecentList, ff_recent_list, ADW_TYPE_BIN)

static GtkWidget *
create_row (gpointer file, gpointer data)
{
  g_autofree char *name = ff_file_display_name (file);
  g_autofree char *folder = ff_file_describe_folder (file);
  g_autofree char *path = g_file_get_parse_name (file);
  g_autofree char *name_markup = g_markup_escape_text (name, -1);
  g_autofree char *folder_markup = g_markup_escape_text (folder, -1);

  return g_object_new (ADW_TYPE_ACTION_ROW, "title", name_markup, "subtitle", folder_markup,
                       "tooltip-text", path, "activatable", TRUE, NULL);
}

static void
on_row_activated (FfRecentList *self, GtkListBoxRow *row)
{
  g_autoptr (GFile) file =
      g_list_model_get_item (G_LIST_MODEL (self->files), (guint) gtk_list_box_row_get_index (row));
  g_autofree char *uri = g_file_get_uri (file);
  GtkWidget *popover = gtk_widget_get_ancestor (GTK_WIDGET (self), GTK_TYPE_POPOVER);

  if (popover != NULL)
    gtk_popover_popdown (GTK_POPOVER (popover));
  gtk_widget_activate_action (GTK_WIDGET (self), "win.open-uri", "s", uri);
}

static void
refresh (FfRecentList *self)
{
  g_autoptr (GPtrArray) files = ff_recent_files (MAX_FILES);

  g_list_store_splice (self->files, 0, g_list_model_get_n_items (G_LIST_MODEL (self->files)),
                       files->pdata, files->len);
}

static void
ff_recent_list_class_init (FfRecentListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ff_set_template (widget_class, "start/ff-recent-list.ui");
  gtk_widget_class_bind_template_child (widget_class, FfRecentList, list);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
ff_recent_list_init (FfRecentList *self)
{
  g_autoptr (GListStore) files = g_list_store_new (G_TYPE_FILE);

  self->files = ff_hold (self, files);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_box_bind_model (self->list, G_LIST_MODEL (self->files), create_row, NULL, NULL);
  ff_connect (gtk_recent_manager_get_default (), "changed", G_CALLBACK (refresh), self);
  refresh (self);
}
