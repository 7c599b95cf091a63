#include "app/canvas/ff-rename-popover.h"

#include "app/common/ff-object.h"
#include "app/common/ff-popover.h"
#include "app/common/ff-style.h"
#include "model/edit/ff-edit.h"

#include <glib/gi18n.h>

struct _FfRenamePopover
{
  GtkPopover parent_instance;
  GtkEditable *entry;
  GtkLabel *problem;
  FfDocument *document;
  FfItemKind kind;
  guint index;
};

G_DEFINE_FINAL_TYPE (FfRenamePopover, ff_rename_popover, GTK_TYPE_POPOVER)

/* The network with the typed name, or NULL after showing why that cannot be. */
static FfNetwork *
try_name (FfRenamePopover *self)
{
  g_autoptr (FfNetwork) network = ff_network_copy (ff_document_get_network (self->document));
  g_autofree char *name = g_strstrip (g_strdup (gtk_editable_get_text (self->entry)));
  g_autoptr (GError) error = NULL;

  if (self->kind == FF_ITEM_ARC)
    ff_text_set (&ff_network_edit_arc (network, self->index)->label, name);
  else if (ff_network_node (network, self->index)->label != NULL)
    ff_text_set (&ff_network_edit_node (network, self->index)->label, name);
  else
    ff_edit_rename_node (network, self->index, name, &error);

  gtk_label_set_text (self->problem, error != NULL ? error->message : "");
  gtk_widget_set_visible (GTK_WIDGET (self->problem), error != NULL);
  return error == NULL ? g_steal_pointer (&network) : NULL;
}

static void
text_changed (FfRenamePopover *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->problem), FALSE);
}

static void
apply (FfRenamePopover *self)
{
  g_autoptr (FfNetwork) network = try_name (self);

  if (network == NULL)
    return;
  gtk_popover_popdown (GTK_POPOVER (self));
  ff_document_commit (self->document, network, _("Rename"));
}

static gboolean
finish (GtkPopover *popover)
{
  apply (FF_RENAME_POPOVER (popover));
  return !gtk_widget_get_visible (GTK_WIDGET (popover));
}

void
ff_rename_popover_open (FfRenamePopover *self, FfItemKind kind, guint index)
{
  const FfNetwork *network = ff_document_get_network (self->document);
  const char *name = kind == FF_ITEM_NODE ? ff_node_name (ff_network_node (network, index))
                                          : ff_network_arc (network, index)->label;

  self->kind = kind;
  self->index = index;
  gtk_editable_set_text (self->entry, name != NULL ? name : "");
  text_changed (self);
  gtk_popover_popup (GTK_POPOVER (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_editable_select_region (self->entry, 0, -1);
}

static void
ff_rename_popover_class_init (FfRenamePopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ff_set_template (widget_class, "canvas/ff-rename-popover.ui");
  gtk_widget_class_bind_template_child (widget_class, FfRenamePopover, entry);
  gtk_widget_class_bind_template_child (widget_class, FfRenamePopover, problem);
  gtk_widget_class_bind_template_callback (widget_class, text_changed);
  gtk_widget_class_bind_template_callback (widget_class, apply);
}

static void
ff_rename_popover_init (FfRenamePopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ff_popover_set_up (GTK_POPOVER (self), finish);
}

GtkWidget *
ff_rename_popover_new (FfDocument *document)
{
  FfRenamePopover *self = g_object_new (FF_TYPE_RENAME_POPOVER, NULL);

  self->document = ff_hold (self, document);
  /* After another change its index could name another item. */
  ff_connect (document, "changed", G_CALLBACK (gtk_popover_popdown), self);
  return GTK_WIDGET (self);
}
