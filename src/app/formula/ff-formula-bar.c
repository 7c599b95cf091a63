#include "app/formula/ff-formula-bar.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/formula/ff-formula-entry.h"
#include "model/fields/ff-bound.h"
#include "model/formula/ff-query.h"

#include <glib/gi18n.h>

#define TYPING_PAUSE_MS 350
/* The first row of the "items" drop-down. The other is for nodes. */
#define ROW_ARCS 0

struct _FfFormulaBar
{
  AdwBin parent_instance;

  GtkDropDown *items;
  GtkEditable *condition;
  GtkEditable *assignment;
  GtkPopover *columns_popover;
  GtkStringList *columns;
  GtkWidget *close_arcs_button;
  GtkLabel *status;

  FfWorkspace *workspace;
  GtkEditable *last_entry; /* where a chosen column is inserted */
  guint pause;
};

G_DEFINE_FINAL_TYPE (FfFormulaBar, ff_formula_bar, ADW_TYPE_BIN)

static gboolean
is_for_arcs (FfFormulaBar *self)
{
  return gtk_drop_down_get_selected (self->items) == ROW_ARCS;
}

static FfOwner
owner_of (FfFormulaBar *self)
{
  return is_for_arcs (self) ? FF_OWNER_ARC : FF_OWNER_NODE;
}

static guint
count_items (FfFormulaBar *self)
{
  const FfNetwork *network = ff_workspace_get_network (self->workspace);

  return is_for_arcs (self) ? ff_network_n_arcs (network) : ff_network_n_nodes (network);
}

static const GtkBitset *
selected_items (FfFormulaBar *self)
{
  return ff_selection_get (ff_workspace_get_selection (self->workspace),
                           is_for_arcs (self) ? FF_ITEM_ARC : FF_ITEM_NODE);
}

static void
show_status (FfFormulaBar *self, const char *text, gboolean is_error)
{
  gtk_label_set_text (self->status, text);
  ff_set_css_class (self->status, "error", is_error);
}

/* Says which items a change would be for: the selected ones, or all if nothing narrows them. */
static void
show_scope (FfFormulaBar *self)
{
  const guint n_items = count_items (self);
  const guint n_selected = (guint) gtk_bitset_get_size (selected_items (self));
  g_autofree char *text = NULL;

  if (gtk_widget_has_css_class (GTK_WIDGET (self->condition), "error"))
    return;
  if (n_selected == 0 && ff_formula_entry_is_blank (self->condition))
    text = g_strdup (is_for_arcs (self) ? _("Without a condition, Set changes every arc.")
                                        : _("Without a condition, Set changes every node."));
  else
    text = g_strdup_printf (
        is_for_arcs (self)
            ? ngettext ("%u of %u arc selected", "%u of %u arcs selected", n_items)
            : ngettext ("%u of %u node selected", "%u of %u nodes selected", n_items),
        n_selected, n_items);
  show_status (self, text, FALSE);
  gtk_widget_set_sensitive (self->close_arcs_button, n_selected > 0);
}

/* An empty condition selects nothing. */
static gboolean
select_by_condition (FfFormulaBar *self)
{
  g_autoptr (GtkBitset) chosen = gtk_bitset_new_empty ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) items = NULL;
  FfFormulaPlace place = { 0 };

  g_clear_handle_id (&self->pause, g_source_remove);
  if (!ff_formula_entry_is_blank (self->condition))
    items = ff_query_select (ff_workspace_get_network (self->workspace), owner_of (self),
                             gtk_editable_get_text (self->condition), &place, &error);
  ff_formula_entry_mark (self->condition, error != NULL ? &place : NULL);
  for (guint i = 0; items != NULL && i < items->len; i++)
    gtk_bitset_add (chosen, g_array_index (items, guint, i));
  ff_selection_set (ff_workspace_get_selection (self->workspace),
                    is_for_arcs (self) ? NULL : chosen, is_for_arcs (self) ? chosen : NULL);
  show_scope (self);
  if (error != NULL)
    {
      show_status (self, error->message, TRUE);
      gtk_widget_set_sensitive (self->close_arcs_button, FALSE);
    }
  return error == NULL;
}

static void
on_pause_over (gpointer data)
{
  FfFormulaBar *self = data;

  self->pause = 0;
  select_by_condition (self);
}

static void
on_condition_changed (FfFormulaBar *self)
{
  g_clear_handle_id (&self->pause, g_source_remove);
  ff_formula_entry_mark (self->condition, NULL);
  self->pause = g_timeout_add_once (TYPING_PAUSE_MS, on_pause_over, self);
}

static void
on_assignment_changed (FfFormulaBar *self)
{
  ff_formula_entry_mark (self->assignment, NULL);
  show_scope (self);
}

static void
on_items_changed (FfFormulaBar *self)
{
  gtk_widget_set_visible (self->close_arcs_button, is_for_arcs (self));
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->condition), is_for_arcs (self)
                                                                   ? _("such as risk > 3")
                                                                   : _("such as kind = 'shelter'"));
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->assignment),
                                  is_for_arcs (self) ? _("such as capacity = lanes * 30")
                                                     : _("such as source.total = people"));
  if (ff_formula_entry_is_blank (self->condition))
    show_scope (self);
  else
    select_by_condition (self);
}

/* The items that the status line speaks of, or NULL if the condition is wrong. */
static GArray *
list_scope (FfFormulaBar *self)
{
  const gboolean is_unsettled =
      self->pause != 0 || gtk_widget_has_css_class (GTK_WIDGET (self->condition), "error");
  GArray *items;
  gboolean is_for_all;

  if (is_unsettled && !select_by_condition (self))
    return NULL;
  is_for_all =
      ff_formula_entry_is_blank (self->condition) && gtk_bitset_is_empty (selected_items (self));
  items = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < count_items (self); i++)
    if (is_for_all || gtk_bitset_contains (selected_items (self), i))
      g_array_append_val (items, i);
  return items;
}

/* Returns how many items were set, or FF_NONE after showing an error. */
static guint
assign (FfFormulaBar *self, const char *assignment, const char *description, guint *n_skipped)
{
  g_autoptr (FfNetwork) before = ff_network_ref (ff_workspace_get_network (self->workspace));
  g_autoptr (GArray) items = list_scope (self);
  g_autoptr (FfNetwork) after = NULL;
  g_autoptr (GError) error = NULL;
  FfFormulaPlace place = { 0 };

  if (items == NULL)
    return FF_NONE;
  after = ff_query_assign (before, owner_of (self), items, assignment, n_skipped, &place, &error);
  if (after == NULL)
    {
      ff_formula_entry_mark (self->assignment, &place);
      show_status (self, error->message, TRUE);
      return FF_NONE;
    }
  ff_amount_follow_demands (before, after);
  ff_document_commit (ff_workspace_get_document (self->workspace), after, description);
  if (ff_amount_describe_switch (before, after) != NULL)
    ff_workspace_tell (self->workspace, ff_amount_describe_switch (before, after));
  return items->len - *n_skipped;
}

static void
on_set (FfFormulaBar *self)
{
  guint n_skipped = 0;
  const guint n_set =
      assign (self, gtk_editable_get_text (self->assignment), _("Set by Formula"), &n_skipped);
  g_autoptr (GString) text = g_string_new (NULL);

  if (n_set == FF_NONE)
    return;
  g_string_printf (text,
                   is_for_arcs (self) ? ngettext ("%u arc is set.", "%u arcs are set.", n_set)
                                      : ngettext ("%u node is set.", "%u nodes are set.", n_set),
                   n_set);
  if (n_skipped > 0)
    g_string_append_printf (g_string_append_c (text, ' '),
                            ngettext ("%u has an empty result, and stays as it was.",
                                      "%u have an empty result, and stay as they were.", n_skipped),
                            n_skipped);
  show_status (self, text->str, FALSE);
}

static void
on_close_arcs (FfFormulaBar *self)
{
  guint n_skipped = 0;
  guint n_closed;
  g_autofree char *text = NULL;

  /* Unlike Set, this is never for all arcs, even if the condition was cleared a moment ago. */
  if ((self->pause != 0 && !select_by_condition (self)) ||
      gtk_bitset_is_empty (selected_items (self)))
    return;
  n_closed = assign (self, "capacity = 0", _("Close Arcs"), &n_skipped);
  text =
      g_strdup_printf (ngettext ("%u arc is closed.", "%u arcs are closed.", n_closed), n_closed);
  if (n_closed != FF_NONE)
    show_status (self, text, FALSE);
}

static void
on_entry_entered (FfFormulaBar *self, GtkEventController *focus)
{
  self->last_entry = GTK_EDITABLE (gtk_event_controller_get_widget (focus));
}

static void
on_columns_shown (FfFormulaBar *self)
{
  g_auto (GStrv) names =
      ff_query_list_columns (ff_workspace_get_network (self->workspace), owner_of (self));

  gtk_string_list_splice (self->columns, 0, g_list_model_get_n_items (G_LIST_MODEL (self->columns)),
                          (const char *const *) names);
}

static void
on_column_chosen (FfFormulaBar *self, guint row)
{
  GtkEditable *entry = self->last_entry;
  g_autofree char *name = ff_formula_quote_column (gtk_string_list_get_string (self->columns, row));
  g_autofree char *text = g_strconcat (name, " ", NULL);
  int position;

  gtk_popover_popdown (self->columns_popover);
  gtk_editable_delete_selection (entry);
  position = gtk_editable_get_position (entry);
  gtk_editable_insert_text (entry, text, -1, &position);
  gtk_entry_grab_focus_without_selecting (GTK_ENTRY (entry));
  gtk_editable_set_position (entry, position);
}

static void
hide (GtkWidget *widget, const char *action, GVariant *parameter)
{
  g_clear_handle_id (&FF_FORMULA_BAR (widget)->pause, g_source_remove);
  gtk_widget_set_visible (widget, FALSE);
  /* The keyboard goes back to the view that the bar stood above. */
  for (GtkWidget *outer = gtk_widget_get_parent (widget); outer != NULL;
       outer = gtk_widget_get_parent (outer))
    if (gtk_widget_grab_focus (outer))
      break;
}

static void
on_presenting (FfFormulaBar *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
ff_formula_bar_dispose (GObject *object)
{
  FfFormulaBar *self = FF_FORMULA_BAR (object);

  g_clear_handle_id (&self->pause, g_source_remove);
  G_OBJECT_CLASS (ff_formula_bar_parent_class)->dispose (object);
}

static void
ff_formula_bar_class_init (FfFormulaBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_formula_bar_dispose;
  gtk_widget_class_install_action (widget_class, "formula.hide", NULL, hide);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "formula.hide", NULL);
  ff_set_template (widget_class, "formula/ff-formula-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, FfFormulaBar, items);
  gtk_widget_class_bind_template_child (widget_class, FfFormulaBar, condition);
  gtk_widget_class_bind_template_child (widget_class, FfFormulaBar, assignment);
  gtk_widget_class_bind_template_child (widget_class, FfFormulaBar, columns_popover);
  gtk_widget_class_bind_template_child (widget_class, FfFormulaBar, columns);
  gtk_widget_class_bind_template_child (widget_class, FfFormulaBar, close_arcs_button);
  gtk_widget_class_bind_template_child (widget_class, FfFormulaBar, status);
  gtk_widget_class_bind_template_callback (widget_class, select_by_condition);
  gtk_widget_class_bind_template_callback (widget_class, on_condition_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_assignment_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_entry_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_columns_shown);
  gtk_widget_class_bind_template_callback (widget_class, on_column_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_set);
  gtk_widget_class_bind_template_callback (widget_class, on_close_arcs);
}

static void
ff_formula_bar_init (FfFormulaBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->last_entry = self->condition;
}

void
ff_formula_bar_show_in (AdwBin *slot, FfWorkspace *workspace)
{
  FfFormulaBar *self = FF_FORMULA_BAR (adw_bin_get_child (slot));

  if (self == NULL)
    {
      self = g_object_new (FF_TYPE_FORMULA_BAR, NULL);
      self->workspace = ff_hold (self, workspace);
      ff_connect (self->items, "notify::selected", G_CALLBACK (on_items_changed), self);
      ff_connect (ff_workspace_get_selection (workspace), "changed", G_CALLBACK (show_scope), self);
      ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (show_scope), self);
      ff_connect (workspace, "notify::presenting", G_CALLBACK (on_presenting), self);
      adw_bin_set_child (slot, GTK_WIDGET (self));
    }
  on_items_changed (self);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->condition));
}
