#include "app/editor/ff-inspector.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/editor/ff-field-row.h"
#include "app/editor/ff-inspector-pages.h"
#include "app/editor/ff-value-entry.h"
#include "model/ff-rounding.h"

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
  GtkLabel *warning;
  GtkWidget *firsts[3]; /* the field that is typed first, by FfOwner */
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

/* NULL if there is nothing to warn of. */
static char *
make_warning (const FfNetwork *network)
{
  g_autofree char *late = ff_network_warn_of_late_minimums (network);
  g_autofree char *rounding = ff_network_warn_of_rounding (network);

  return late != NULL ? g_strjoin (" ", late, rounding, NULL) : g_steal_pointer (&rounding);
}

static void
refresh (FfInspector *self)
{
  const gboolean has_nodes = count_of (self, FF_OWNER_NODE) > 0;
  const gboolean has_arcs = count_of (self, FF_OWNER_ARC) > 0;
  const FfOwner owner = has_arcs ? FF_OWNER_ARC : has_nodes ? FF_OWNER_NODE : FF_OWNER_NETWORK;
  g_autofree char *heading = make_heading (self);
  g_autofree char *warning = make_warning (ff_subject_get_network (self->subject));

  if (!g_str_equal (heading, gtk_label_get_text (self->heading)))
    gtk_label_set_text (self->heading, heading);
  ff_editor_set_visible (self->browse, owner != FF_OWNER_NETWORK);
  ff_editor_set_visible (self->network_page, owner == FF_OWNER_NETWORK);
  ff_editor_set_visible (self->node_page, has_nodes);
  ff_editor_set_visible (self->arc_page, has_arcs);
  ff_editor_set_visible (self->nodes_heading, has_arcs);
  ff_editor_set_visible (self->arcs_heading, has_nodes);
  ff_reason_show (self->warning, warning);
  if (owner != self->shown)
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
  self->shown = owner;
}

static gboolean
ff_inspector_grab_focus (GtkWidget *widget)
{
  FfInspector *self = FF_INSPECTOR (widget);

  if (!gtk_widget_get_visible (self->firsts[self->shown]))
    return gtk_widget_child_focus (self->node_page, GTK_DIR_TAB_FORWARD);
  return gtk_widget_grab_focus (self->firsts[self->shown]);
}

/* Selects the next or the previous item of the kind shown, ready for typing. An arc's values are
 * typed from the first on. Nodes are given one value each, such as a demand, so the focus stays in
 * its field where the next node has that too. */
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
  gtk_widget_grab_focus (!is_arc && row != NULL && gtk_widget_get_mapped (row) ? row : widget);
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
  gtk_widget_class_bind_template_child (widget_class, FfInspector, warning);
  gtk_widget_class_install_action (widget_class, "inspector.next", NULL, browse);
  gtk_widget_class_install_action (widget_class, "inspector.previous", NULL, browse);
  gtk_widget_class_install_action (widget_class, "inspector.network", NULL, show_network);
}

static void
ff_inspector_init (FfInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->firsts[FF_OWNER_NETWORK] =
      ff_inspector_fill_network_page (GTK_BOX (self->network_page), self->subject);
  self->firsts[FF_OWNER_ARC] = ff_inspector_fill_arc_page (GTK_BOX (self->arc_page), self->subject);
  self->firsts[FF_OWNER_NODE] =
      ff_inspector_fill_node_page (GTK_BOX (self->node_page), self->subject);
  ff_connect (self->subject, "changed", G_CALLBACK (refresh), self);
}

GtkWidget *
ff_inspector_new (FfWorkspace *workspace)
{
  FfInspector *self = g_object_new (FF_TYPE_INSPECTOR, NULL);

  ff_subject_attach (self->subject, workspace);
  return GTK_WIDGET (self);
}
