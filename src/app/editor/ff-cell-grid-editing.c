/* The entry that lies over the cell being edited. */
#include "app/editor/ff-cell-grid-private.h"

#include <glib/gi18n.h>

#define LEAST_WIDTH 90
#define WIDTH_WITH_REASON 220

gboolean
ff_cell_grid_is_editing (FfCellGrid *self)
{
  return self->editor != NULL && gtk_widget_get_visible (GTK_WIDGET (self->editor));
}

void
ff_cell_grid_place_editor (FfCellGrid *self)
{
  GtkWidget *editor = GTK_WIDGET (self->editor);
  const int grid_width = gtk_widget_get_width (GTK_WIDGET (self));
  GdkRectangle rect;
  int least;

  if (!ff_cell_grid_is_editing (self))
    return;
  rect = ff_cell_grid_get_cell_rect (self, self->row, self->column);
  gtk_widget_measure (editor, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  rect.width = MAX (rect.width, ff_value_entry_get_reason (self->editor) != NULL ? WIDTH_WITH_REASON
                                                                                 : LEAST_WIDTH);
  rect.width = MAX (MIN (rect.width, grid_width), least);
  gtk_widget_measure (editor, GTK_ORIENTATION_VERTICAL, rect.width, &rect.height, NULL, NULL, NULL);
  rect.x = MIN (rect.x, grid_width - rect.width);
  rect.y = MIN (rect.y, gtk_widget_get_height (GTK_WIDGET (self)) - rect.height);
  gtk_widget_size_allocate (editor, &rect, -1);
}

void
ff_cell_grid_start_editing (FfCellGrid *self, const char *typed)
{
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (self, self->row, self->column);
  const FfGridColumn column = self->source->get_column (self->data, self->column);
  GtkEditable *entry = GTK_EDITABLE (ff_value_entry_get_entry (self->editor));

  if (cell.kind != FF_CELL_TEXT)
    return;
  ff_cell_grid_pick (self, self->row, self->row, FF_PICK_ENSURE);
  ff_value_entry_describe (self->editor, column.title,
                           column.help != NULL ? column.help : column.title);
  ff_value_entry_show (self->editor, cell.text != NULL ? cell.text : "");
  ff_value_entry_revert (self->editor);
  ff_cell_grid_reveal_cursor (self);
  gtk_widget_show (GTK_WIDGET (self->editor));
  gtk_widget_grab_focus (GTK_WIDGET (entry));
  if (typed != NULL)
    {
      /* Emptying the entry first marks the text as typed even if it is unchanged, so that it is
       * applied to the other selected rows. */
      gtk_editable_set_text (entry, "");
      gtk_editable_set_text (entry, typed);
      gtk_editable_set_position (entry, -1);
    }
}

void
ff_cell_grid_edit (FfCellGrid *self)
{
  ff_cell_grid_start_editing (self, NULL);
}

void
ff_cell_grid_cancel_editing (FfCellGrid *self)
{
  if (!ff_cell_grid_is_editing (self))
    return;
  ff_value_entry_revert (self->editor);
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self));
  gtk_widget_hide (GTK_WIDGET (self->editor));
}

gboolean
ff_cell_grid_finish_editing (FfCellGrid *self)
{
  if (!ff_value_entry_apply (self->editor))
    return FALSE;
  ff_cell_grid_cancel_editing (self);
  return TRUE;
}

static gboolean
apply (const char *text, gpointer data, GError **error)
{
  FfCellGrid *self = data;
  gboolean valid;

  self->applying = TRUE;
  valid = self->source->apply (self->data, self->row, self->column, text, error);
  self->applying = FALSE;
  return valid;
}

/* The focus is moving to another widget, so the editing must end without grabbing it back. */
static void
on_leave (FfCellGrid *self)
{
  if (self->editor != NULL && ff_value_entry_apply (self->editor))
    gtk_widget_hide (GTK_WIDGET (self->editor));
}

/* Goes on in reading order to the next cell that takes text, within this row and the next. */
static void
edit_neighbour (FfCellGrid *self, int direction)
{
  gint64 place = (gint64) self->row * self->n_columns + self->column;

  for (guint i = 0; i < self->n_columns; i++)
    {
      g_auto (FfGridCell) cell = { 0 };
      guint row;

      place += direction;
      if (place < 0)
        return;
      row = (guint) (place / self->n_columns);
      cell = ff_cell_grid_read_cell (self, row, (guint) (place % self->n_columns));
      if (cell.kind == FF_CELL_TEXT)
        {
          ff_cell_grid_set_cursor (self, row, (guint) (place % self->n_columns));
          ff_cell_grid_edit (self);
          return;
        }
    }
}

static void
move_on (FfCellGrid *self, guint keyval, guint old_row, guint old_column)
{
  /* If FfGridSource.apply moved the cursor to another column, edit the cell that it chose. */
  if (self->column != old_column)
    ff_cell_grid_edit (self);
  else if (keyval == GDK_KEY_Tab || keyval == GDK_KEY_ISO_Left_Tab)
    edit_neighbour (self, keyval == GDK_KEY_Tab ? 1 : -1);
  else if (keyval == GDK_KEY_Up)
    ff_cell_grid_go_to (self, MAX (self->row, 1) - 1, self->column, 0);
  else if (keyval == GDK_KEY_Down || self->row == old_row)
    ff_cell_grid_go_to (self, self->row + 1, self->column, 0);
}

static gboolean
on_key (FfCellGrid *self, guint keyval, guint keycode, GdkModifierType state)
{
  const guint row = self->row;
  const guint column = self->column;

  switch (keyval)
    {
    case GDK_KEY_Escape:
      ff_cell_grid_cancel_editing (self);
      return GDK_EVENT_STOP;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      if (state & GDK_CONTROL_MASK)
        return GDK_EVENT_PROPAGATE;
      if (!ff_cell_grid_finish_editing (self))
        return GDK_EVENT_STOP;
      if (keyval == GDK_KEY_Down && state & GDK_ALT_MASK)
        ff_cell_grid_activate (self);
      else
        move_on (self, keyval, row, column);
      return GDK_EVENT_STOP;
    default:
      return GDK_EVENT_PROPAGATE;
    }
}

void
ff_cell_grid_add_editor (FfCellGrid *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->editor = g_object_new (FF_TYPE_VALUE_ENTRY, "visible", FALSE, NULL);
  ff_value_entry_set_apply_func (self->editor, apply, self);
  ff_value_entry_describe (self->editor, _("Value"), _("Value"));
  gtk_widget_set_parent (GTK_WIDGET (self->editor), GTK_WIDGET (self));
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_leave), self);
  gtk_widget_add_controller (GTK_WIDGET (self->editor), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->editor), focus);
}
