#include "app/editor/ff-inspector.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/editor/ff-field-row.h"
#include "app/editor/ff-value-entry.h"

#include <glib/gi18n.h>

struct _FfInspector
{
  GtkBox parent_instance;
  FfSubject *subject;
  GtkLabel *heading;
  GtkWidget *browse;
  GtkScrolledWindow *scroller;
  GtkWidget *network_page;
  GtkWidget *node_page;
  GtkWidget *arc_page;
  GtkWidget *nodes_heading;
  GtkWidget *arcs_heading;
  GtkWidget *source_section;
  GtkWidget *sink_section;
  GtkWidget *wait_section;
  GtkWidget *arc_section;
  GtkWidget *first_of_network;
  GtkWidget *first_of_node;
  FfOwner shown;
};

G_DEFINE_FINAL_TYPE (FfInspector, ff_inspector, GTK_TYPE_BOX)

static guint
count_of (FfInspector *self, FfOwner owner)
{
  return ff_subject_get_items (self->subject, owner)->len;
}

static char *
make_heading (FfInspector *self)
{
  const guint n_nodes = count_of (self, FF_OWNER_NODE);
  const guint n_arcs = count_of (self, FF_OWNER_ARC);
  g_autofree char *nodes = g_strdup_printf (ngettext ("%u node", "%u nodes", n_nodes), n_nodes);
  g_autofree char *arcs =
      ff_subject_describe (self->subject, (FfField){ FF_MEMBER_QUANTITY, FF_LINK_ARC });

  if (n_nodes + n_arcs == 0)
    return g_strdup (_("Network"));
  if (n_nodes > 0 && n_arcs > 0)
    /* Translators: what is selected, such as “2 nodes and 3 arcs”. */
    return g_strdup_printf (_("%s and %s"), nodes, arcs);
  if (n_arcs > 0)
    return n_arcs > 1 ? g_steal_pointer (&arcs) : g_strdup_printf (_("Arc %s"), arcs);
  if (n_nodes > 1)
    return g_steal_pointer (&nodes);
  return g_strdup_printf (
      _("Node %s"),
      ff_node_name (ff_network_node (
          ff_subject_get_network (self->subject),
          g_array_index (ff_subject_get_items (self->subject, FF_OWNER_NODE), guint, 0))));
}

/* The box that holds the quantities of links of @kind. */
static GtkWidget *
section_of (FfInspector *self, FfLinkKind kind)
{
  GtkWidget *const sections[FF_N_LINK_KINDS] = {
    [FF_LINK_SOURCE] = self->source_section,
    [FF_LINK_SINK] = self->sink_section,
    [FF_LINK_WAIT] = self->wait_section,
    [FF_LINK_ARC] = self->arc_section,
  };

  return sections[kind];
}

static void
refresh (FfInspector *self)
{
  const gboolean has_nodes = count_of (self, FF_OWNER_NODE) > 0;
  const gboolean has_arcs = count_of (self, FF_OWNER_ARC) > 0;
  const FfOwner owner = has_arcs ? FF_OWNER_ARC : has_nodes ? FF_OWNER_NODE : FF_OWNER_NETWORK;
  g_autofree char *heading = make_heading (self);

  if (!g_str_equal (heading, gtk_label_get_text (self->heading)))
    gtk_label_set_text (self->heading, heading);
  ff_editor_set_visible (self->browse, owner != FF_OWNER_NETWORK);
  ff_editor_set_visible (self->network_page, owner == FF_OWNER_NETWORK);
  ff_editor_set_visible (self->node_page, has_nodes);
  ff_editor_set_visible (self->arc_page, has_arcs);
  ff_editor_set_visible (self->nodes_heading, has_arcs);
  ff_editor_set_visible (self->arcs_heading, has_nodes);
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    {
      const FfField field = { FF_MEMBER_QUANTITY, kind, FF_QUANTITY_CAPACITY };
      FfFieldValue value;

      ff_editor_set_visible (section_of (self, kind),
                             ff_subject_read (self->subject, field, &value) != FF_READING_NONE);
    }
  if (owner != self->shown)
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  self->shown = owner;
}

static gboolean
ff_inspector_grab_focus (GtkWidget *widget)
{
  FfInspector *self = FF_INSPECTOR (widget);
  GtkWidget *const firsts[] = {
    [FF_OWNER_NETWORK] = self->first_of_network,
    [FF_OWNER_NODE] = self->first_of_node,
    [FF_OWNER_ARC] = gtk_widget_get_first_child (self->arc_section),
  };

  if (!gtk_widget_get_visible (firsts[self->shown]))
    return gtk_widget_child_focus (self->node_page, GTK_DIR_TAB_FORWARD);
  return gtk_widget_grab_focus (firsts[self->shown]);
}

/* Selects the next or the previous item of the kind shown, ready for typing. */
static void
browse (GtkWidget *widget, const char *action, GVariant *parameter)
{
  FfInspector *self = FF_INSPECTOR (widget);
  const gboolean is_arc = self->shown != FF_OWNER_NODE;
  const FfNetwork *network = ff_subject_get_network (self->subject);
  const guint count = is_arc ? ff_network_n_arcs (network) : ff_network_n_nodes (network);
  const GArray *items = ff_subject_get_items (self->subject, is_arc ? FF_OWNER_ARC : FF_OWNER_NODE);
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (widget));
  GtkWidget *row = focus != NULL ? gtk_widget_get_ancestor (focus, FF_TYPE_FIELD_ROW) : NULL;
  guint index = 0;

  if (count == 0 || (row != NULL && !ff_field_row_apply (FF_FIELD_ROW (row))))
    return;
  if (items->len > 0 && g_str_equal (action, "inspector.next"))
    index = (g_array_index (items, guint, items->len - 1) + 1) % count;
  else if (items->len > 0)
    index = (g_array_index (items, guint, 0) + count - 1) % count;
  ff_selection_select_only (ff_subject_get_selection (self->subject),
                            is_arc ? FF_ITEM_ARC : FF_ITEM_NODE, index);
  gtk_widget_grab_focus (widget);
}

static void
show_network (GtkWidget *widget, const char *action, GVariant *parameter)
{
  ff_selection_set (ff_subject_get_selection (FF_INSPECTOR (widget)->subject), NULL, NULL);
  gtk_widget_grab_focus (widget);
}

static void
ff_inspector_class_init (FfInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = ff_inspector_grab_focus;
  g_type_ensure (FF_TYPE_FIELD_ROW);
  g_type_ensure (FF_TYPE_SUBJECT);
  ff_set_template (widget_class, "editor/ff-inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, FfInspector, subject);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, heading);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, browse);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, scroller);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, network_page);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, node_page);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, arc_page);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, nodes_heading);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, arcs_heading);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, source_section);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, sink_section);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, wait_section);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, first_of_network);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, first_of_node);
  gtk_widget_class_bind_template_child (widget_class, FfInspector, arc_section);
  gtk_widget_class_install_action (widget_class, "inspector.next", NULL, browse);
  gtk_widget_class_install_action (widget_class, "inspector.previous", NULL, browse);
  gtk_widget_class_install_action (widget_class, "inspector.network", NULL, show_network);
}

static void
add_quantity_row (FfInspector *self, FfLinkKind kind, FfQuantity quantity)
{
  g_autofree char *key = kind == FF_LINK_ARC ? g_strdup (ff_quantity_key (quantity))
                                             : g_strjoin (".", ff_link_kind_key (kind),
                                                          ff_quantity_key (quantity), NULL);

  gtk_box_append (GTK_BOX (section_of (self, kind)),
                  g_object_new (FF_TYPE_FIELD_ROW, "subject", self->subject, "field", key, NULL));
}

static void
ff_inspector_init (FfInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
    FF_FOR_EACH_QUANTITY (quantity, kind)
      add_quantity_row (self, kind, quantity);
  ff_connect (self->subject, "changed", G_CALLBACK (refresh), self);
}

GtkWidget *
ff_inspector_new (FfWorkspace *workspace)
{
  FfInspector *self = g_object_new (FF_TYPE_INSPECTOR, NULL);

  ff_subject_attach (self->subject, workspace);
  return GTK_WIDGET (self);
}
