#include "app/editor/ff-choice.h"

typedef struct
{
  FfChosenFunc chosen;
  gpointer data;
} Callback;

static void
on_selected (GtkDropDown *choice, GParamSpec *pspec, const Callback *callback)
{
  const guint option = gtk_drop_down_get_selected (choice);

  if (option != GTK_INVALID_LIST_POSITION)
    callback->chosen (callback->data, option);
}

static void
free_callback (gpointer callback, GClosure *closure)
{
  g_free (callback);
}

GtkDropDown *
ff_choice_new (const char *const *options, const char *name, FfChosenFunc chosen, gpointer data)
{
  GtkWidget *choice = gtk_drop_down_new_from_strings (options);
  Callback *callback = g_new (Callback, 1);

  *callback = (Callback){ chosen, data };
  gtk_widget_set_valign (choice, GTK_ALIGN_START);
  gtk_widget_set_tooltip_text (choice, name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (choice), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  g_signal_connect_data (choice, "notify::selected", G_CALLBACK (on_selected), callback,
                         free_callback, 0);
  return GTK_DROP_DOWN (choice);
}

void
ff_choice_show (GtkDropDown *choice, guint option)
{
  g_signal_handlers_block_matched (choice, G_SIGNAL_MATCH_FUNC, 0, 0, NULL, on_selected, NULL);
  gtk_drop_down_set_selected (choice, option);
  g_signal_handlers_unblock_matched (choice, G_SIGNAL_MATCH_FUNC, 0, 0, NULL, on_selected, NULL);
}
