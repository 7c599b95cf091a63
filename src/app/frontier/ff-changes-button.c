#include "app/frontier/ff-changes-button.h"

#include "app/common/ff-object.h"
#include "app/common/ff-row-list.h"
#include "app/common/ff-style.h"
#include "model/ff-display.h"
#include "solve/analysis/ff-changes.h"

#include <glib/gi18n.h>

struct _FfChangesButton
{
  AdwBin parent_instance;

  GtkWidget *popover;
  GtkLabel *heading;
  FfRowList *rows;
  GtkWidget *mark_changes;

  FfWorkspace *workspace;
  FfResults *results;
  /* While the popover is open: */
  FfFlow *difference;
  GArray *changes; /* of FfChange */
};

G_DEFINE_FINAL_TYPE (FfChangesButton, ff_changes_button, ADW_TYPE_BIN)

static FfRowText
describe_row (gpointer owner, guint index, gboolean selected)
{
  FfChangesButton *self = owner;
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const FfChange *change = &g_array_index (self->changes, FfChange, index);
  g_autofree char *net = ff_display_number (
      ff_decimal_make (ABS (change->net.units), change->net.places), network->unit);
  g_autofree char *retimed = ff_display_number (change->retimed, network->unit);
  FfRowText text = { ff_network_describe_link (network, change->link) };

  if (change->net.units != 0)
    text.value = g_strconcat (change->net.units > 0 ? "+" : "−", net, NULL);
  if (change->retimed.units != 0)
    /* Translators: an amount of flow that uses the same arc as before, but earlier or later. */
    text.subtitle = g_strdup_printf (_("%s moved to other steps"), retimed);
  return text;
}

static char *
describe_heading (FfChangesButton *self)
{
  const FfChoice choice = ff_results_get_choice (self->results);

  if (choice.point == FF_NONE || ff_results_is_stale (self->results))
    return g_strdup (_("The frontier is out of date"));
  if (ff_choice_equal (choice, ff_choice_point (0)))
    return g_strdup (_("No point comes before this one"));
  return g_strdup_printf (_("Flow gained and lost against Y%u"),
                          choice.point - (ff_choice_is_between (choice) ? 0 : 1));
}

static void
refresh (FfChangesButton *self)
{
  const FfFlow *difference =
      gtk_widget_get_visible (self->popover) ? ff_results_get_changes (self->results) : NULL;
  g_autofree char *heading = describe_heading (self);

  gtk_label_set_text (self->heading, heading);
  gtk_widget_set_visible (GTK_WIDGET (self->rows), difference != NULL);
  if (difference == self->difference)
    return;
  ff_row_list_reset (self->rows, 0);
  g_clear_pointer (&self->difference, ff_flow_unref);
  g_clear_pointer (&self->changes, g_array_unref);
  if (difference == NULL)
    return;
  self->difference = ff_flow_ref (difference);
  self->changes = ff_changes_find (difference);
  ff_row_list_reset (self->rows, self->changes->len);
}

static void
on_row_selected (FfChangesButton *self)
{
  const guint index = ff_row_list_get_selected (self->rows);

  if (index != GTK_INVALID_LIST_POSITION)
    ff_selection_select_link (ff_workspace_get_selection (self->workspace),
                              g_array_index (self->changes, FfChange, index).link);
}

GtkPopover *
ff_changes_button_get_popover (FfChangesButton *self)
{
  return GTK_POPOVER (self->popover);
}

void
ff_changes_button_attach (FfChangesButton *self, FfWorkspace *workspace)
{
  self->workspace = ff_hold (self, workspace);
  self->results = ff_workspace_get_results (workspace);
  ff_row_list_set_source (self->rows, describe_row, self);
  g_object_bind_property (self->results, "show-changes", self->mark_changes, "active",
                          G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  ff_connect (self->results, "marks-changed", G_CALLBACK (refresh), self);
}

static void
ff_changes_button_finalize (GObject *object)
{
  g_clear_pointer (&FF_CHANGES_BUTTON (object)->difference, ff_flow_unref);
  g_clear_pointer (&FF_CHANGES_BUTTON (object)->changes, g_array_unref);
  G_OBJECT_CLASS (ff_changes_button_parent_class)->finalize (object);
}

static void
ff_changes_button_class_init (FfChangesButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_changes_button_finalize;
  g_type_ensure (FF_TYPE_ROW_LIST);
  ff_set_template (widget_class, "frontier/ff-changes-button.ui");
  gtk_widget_class_bind_template_child (widget_class, FfChangesButton, popover);
  gtk_widget_class_bind_template_child (widget_class, FfChangesButton, heading);
  gtk_widget_class_bind_template_child (widget_class, FfChangesButton, rows);
  gtk_widget_class_bind_template_child (widget_class, FfChangesButton, mark_changes);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
}

static void
ff_changes_button_init (FfChangesButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
