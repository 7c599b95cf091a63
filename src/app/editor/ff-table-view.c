#include "app/editor/ff-table-view.h"

#include "app/common/ff-file-chooser.h"
#include "app/common/ff-style.h"
#include "app/editor/ff-amount-row.h"
#include "app/editor/ff-field-row.h"
#include "app/editor/ff-table-page.h"

#include <glib/gi18n.h>

struct _FfTableView
{
  GtkBox parent_instance;
  FfSubject *subject;
  GtkStack *stack;
  GtkBox *footer;
  GtkWidget *add_button;
  GtkWidget *remove_button;
  FfCellGrid *arcs;
  FfCellGrid *nodes;
  FfCellGrid *terminals;
  FfTablePage *pages[FF_N_TABLES]; /* owned by the grids */
};

G_DEFINE_FINAL_TYPE (FfTableView, ff_table_view, GTK_TYPE_BOX)

static FfCellGrid *
shown_grid (FfTableView *self)
{
  return FF_CELL_GRID (gtk_scrolled_window_get_child (
      GTK_SCROLLED_WINDOW (gtk_stack_get_visible_child (self->stack))));
}

static FfTableKind
shown_table (FfTableView *self)
{
  if (shown_grid (self) == self->arcs)
    return FF_TABLE_ARCS;
  return shown_grid (self) == self->nodes ? FF_TABLE_NODES : FF_TABLE_TERMINALS;
}

static void
show_grid (FfTableView *self, FfCellGrid *grid)
{
  gtk_stack_set_visible_child (self->stack, gtk_widget_get_parent (GTK_WIDGET (grid)));
}

static guint
count_selected (FfTableView *self, FfOwner owner)
{
  return ff_subject_get_items (self->subject, owner)->len;
}

static void
update_buttons (FfTableView *self)
{
  const FfOwner owner = shown_grid (self) == self->arcs ? FF_OWNER_ARC : FF_OWNER_NODE;

  gtk_widget_set_sensitive (self->add_button, shown_grid (self) != self->terminals);
  gtk_widget_set_sensitive (self->remove_button, count_selected (self, owner) > 0);
}

/* What was selected in another view decides which table to show. */
static void
ff_table_view_map (GtkWidget *widget)
{
  FfTableView *self = FF_TABLE_VIEW (widget);
  const gboolean has_nodes = count_selected (self, FF_OWNER_NODE) > 0;
  const gboolean has_arcs = count_selected (self, FF_OWNER_ARC) > 0;

  if (has_arcs && !has_nodes)
    show_grid (self, self->arcs);
  else if (has_nodes && !has_arcs && shown_grid (self) == self->arcs)
    show_grid (self, self->nodes);
  GTK_WIDGET_CLASS (ff_table_view_parent_class)->map (widget);
}

static gboolean
ff_table_view_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (shown_grid (FF_TABLE_VIEW (widget))));
}

static void
on_add (FfTableView *self)
{
  ff_cell_grid_insert_row (shown_grid (self));
}

static void
on_remove (FfTableView *self)
{
  ff_cell_grid_remove_rows (shown_grid (self));
}

static void
on_file_chosen (GtkWidget *owner, GFile *file)
{
  FfTableView *self = FF_TABLE_VIEW (owner);

  if (file != NULL)
    ff_table_page_export (self->pages[shown_table (self)], file);
}

static void
on_export (FfTableView *self)
{
  /* Translators: names suggested for files. */
  const char *const names[FF_N_TABLES] = { _("arcs.csv"), _("nodes.csv"), _("terminals.csv") };
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _("Export Table"), NULL, GTK_FILE_CHOOSER_ACTION_SAVE, _("_Export"), NULL);

  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), names[shown_table (self)]);
  ff_file_chooser_run (chooser, GTK_WIDGET (self), on_file_chosen);
}

/* In the capture phase, before the grid reads these keys as its own. */
static gboolean
on_key (FfTableView *self, guint keyval, guint keycode, GdkModifierType state)
{
  FfCellGrid *const grids[FF_N_TABLES] = { self->arcs, self->nodes, self->terminals };
  const guint shift = keyval == GDK_KEY_Page_Down ? 1 : FF_N_TABLES - 1;

  if (!(state & GDK_CONTROL_MASK) || (keyval != GDK_KEY_Page_Down && keyval != GDK_KEY_Page_Up))
    return GDK_EVENT_PROPAGATE;
  /* Taking the focus applies any text being typed, while its table is still shown. */
  gtk_widget_grab_focus (GTK_WIDGET (self));
  show_grid (self, grids[(shown_table (self) + shift) % FF_N_TABLES]);
  return gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
ff_table_view_dispose (GObject *object)
{
  FfTableView *self = FF_TABLE_VIEW (object);

  if (self->stack != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->stack, self);
      g_signal_handlers_disconnect_by_data (self->subject, self);
    }
  self->stack = NULL;
  G_OBJECT_CLASS (ff_table_view_parent_class)->dispose (object);
}

static void
ff_table_view_class_init (FfTableViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_table_view_dispose;
  widget_class->map = ff_table_view_map;
  widget_class->grab_focus = ff_table_view_grab_focus;
  g_type_ensure (FF_TYPE_CELL_GRID);
  g_type_ensure (FF_TYPE_SUBJECT);
  ff_set_template (widget_class, "editor/ff-table-view.ui");
  gtk_widget_class_bind_template_child (widget_class, FfTableView, subject);
  gtk_widget_class_bind_template_child (widget_class, FfTableView, stack);
  gtk_widget_class_bind_template_child (widget_class, FfTableView, footer);
  gtk_widget_class_bind_template_child (widget_class, FfTableView, add_button);
  gtk_widget_class_bind_template_child (widget_class, FfTableView, remove_button);
  gtk_widget_class_bind_template_child (widget_class, FfTableView, arcs);
  gtk_widget_class_bind_template_child (widget_class, FfTableView, nodes);
  gtk_widget_class_bind_template_child (widget_class, FfTableView, terminals);
  gtk_widget_class_bind_template_callback (widget_class, on_add);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
  gtk_widget_class_bind_template_callback (widget_class, on_export);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ff_table_view_init (FfTableView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_box_append (self->footer, ff_field_row_new (self->subject, "horizon", -1));
  gtk_box_append (self->footer, ff_amount_row_new (self->subject, -1));
  gtk_widget_set_halign (GTK_WIDGET (self->footer), GTK_ALIGN_START);
  g_signal_connect_swapped (self->stack, "notify::visible-child", G_CALLBACK (update_buttons),
                            self);
  g_signal_connect_swapped (self->subject, "changed", G_CALLBACK (update_buttons), self);
}

GtkWidget *
ff_table_view_new (FfWorkspace *workspace)
{
  FfTableView *self = g_object_new (FF_TYPE_TABLE_VIEW, NULL);

  ff_subject_attach (self->subject, workspace);
  self->pages[FF_TABLE_ARCS] = ff_table_page_attach (self->arcs, self->subject, FF_TABLE_ARCS);
  self->pages[FF_TABLE_NODES] = ff_table_page_attach (self->nodes, self->subject, FF_TABLE_NODES);
  self->pages[FF_TABLE_TERMINALS] =
      ff_table_page_attach (self->terminals, self->subject, FF_TABLE_TERMINALS);
  return GTK_WIDGET (self);
}
