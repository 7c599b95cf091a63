#include "app/window/ff-scenario-bar.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "model/scenarios/ff-scenario.h"

#include <glib/gi18n.h>

#define MENU_NAME_CHARS 60

struct _FfScenarioBar
{
  GtkBox parent_instance;

  GMenu *names;
  GtkLabel *name;
  GtkLabel *hint;
  GtkWidget *compare;
  GtkWidget *back;

  FfWorkspace *workspace;
  FfNetwork *shown;
};

G_DEFINE_FINAL_TYPE (FfScenarioBar, ff_scenario_bar, GTK_TYPE_BOX)

/* A menu takes "_" for a mnemonic, and does not shorten a label. */
static void
add_name (FfScenarioBar *self, const char *name, const char *target)
{
  g_autofree char *start =
      g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), MENU_NAME_CHARS));
  g_autoptr (GString) label = g_string_new (start);
  g_autoptr (GMenuItem) item = NULL;

  if (!g_str_equal (start, name))
    g_string_append (label, "…");
  g_string_replace (label, "_", "__", 0);
  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-scenario", "s", target);
  g_menu_append_item (self->names, item);
}

static void
list_names (FfScenarioBar *self, const FfNetwork *network)
{
  g_menu_remove_all (self->names);
  add_name (self, ff_comparison_base_name (), "");
  for (guint i = 0; i < ff_scenario_count (network); i++)
    add_name (self, ff_scenario_at (network, i)->name, ff_scenario_at (network, i)->name);
}

static void
refresh (FfScenarioBar *self)
{
  const FfNetwork *network =
      ff_document_get_committed (ff_workspace_get_document (self->workspace));
  const gboolean presenting = ff_workspace_get_presenting (self->workspace);
  const guint count = ff_scenario_count (network);
  const guint open = ff_scenario_index (network);
  g_autofree char *followers = g_strdup_printf (
      ngettext ("%u scenario follows its edits", "%u scenarios follow its edits", count), count);

  if (self->shown == NULL || self->shown->scenarios != ff_scenario_base (network)->scenarios)
    list_names (self, network);
  g_clear_pointer (&self->shown, ff_network_unref);
  self->shown = ff_network_ref (ff_scenario_base (network));

  gtk_label_set_text (self->name, open != FF_NONE ? ff_scenario_at (network, open)->name
                                                  : ff_comparison_base_name ());
  gtk_label_set_text (self->hint,
                      open != FF_NONE ? _("Edits change only this scenario") : followers);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), !presenting);
  gtk_widget_set_visible (self->compare, !presenting);
  gtk_widget_set_visible (self->back, open != FF_NONE && !presenting);
  gtk_widget_set_visible (GTK_WIDGET (self), count > 0);
  ff_set_css_class (self, "open", open != FF_NONE);
}

static void
ff_scenario_bar_finalize (GObject *object)
{
  g_clear_pointer (&FF_SCENARIO_BAR (object)->shown, ff_network_unref);
  G_OBJECT_CLASS (ff_scenario_bar_parent_class)->finalize (object);
}

static void
ff_scenario_bar_class_init (FfScenarioBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_scenario_bar_finalize;
  ff_set_template (widget_class, "window/ff-scenario-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, FfScenarioBar, names);
  gtk_widget_class_bind_template_child (widget_class, FfScenarioBar, name);
  gtk_widget_class_bind_template_child (widget_class, FfScenarioBar, hint);
  gtk_widget_class_bind_template_child (widget_class, FfScenarioBar, compare);
  gtk_widget_class_bind_template_child (widget_class, FfScenarioBar, back);
}

static void
ff_scenario_bar_init (FfScenarioBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
ff_scenario_bar_new (FfWorkspace *workspace)
{
  FfScenarioBar *self = g_object_new (FF_TYPE_SCENARIO_BAR, NULL);

  self->workspace = ff_hold (self, workspace);
  ff_connect (ff_workspace_get_document (workspace), "history-changed", G_CALLBACK (refresh), self);
  ff_connect (workspace, "notify::presenting", G_CALLBACK (refresh), self);
  refresh (self);
  return GTK_WIDGET (self);
}
