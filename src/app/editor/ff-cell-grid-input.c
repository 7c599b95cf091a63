/* The grid's pointer and keys, while no cell is being edited. */
#include "app/editor/ff-cell-grid-private.h"

#include <glib/gi18n.h>

static gboolean
is_on_sparkline (FfCellGrid *self, double x, guint row, guint column)
{
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (self, row, column);
  const GdkRectangle rect = ff_cell_grid_get_cell_rect (self, row, column);
  const gboolean is_cursor = row == self->row && column == self->column;

  return cell.profile != NULL && (is_cursor || ff_profile_n_pieces (cell.profile) > 1) &&
         x >= rect.x + rect.width - FF_CELL_GRID_SPARKLINE_WIDTH - FF_CELL_GRID_PADDING;
}

static void
click_cell (FfCellGrid *self, guint row, guint column, int n_presses, gboolean opens)
{
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (self, row, column);
  const gboolean acts = opens || cell.kind == FF_CELL_FLAG;

  /* A click that edits keeps the selection, so that it changes every selected row. */
  ff_cell_grid_go_to (self, row, column, acts ? GDK_CONTROL_MASK : 0);
  if (acts)
    ff_cell_grid_activate (self);
  else if (n_presses == 2)
    ff_cell_grid_edit (self);
}

static void
on_click (FfCellGrid *self, int n_presses, double x, double y, GtkEventController *gesture)
{
  const GdkModifierType state = gtk_event_controller_get_current_event_state (gesture);
  guint row;
  guint column;

  if (gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET (self) ||
      !ff_cell_grid_finish_editing (self))
    return;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (!ff_cell_grid_locate (self, x, y, &row, &column))
    ff_cell_grid_pick (self, 0, 0, FF_PICK_NONE);
  else if (row == FF_NONE)
    {
      if (self->source->sort != NULL)
        self->source->sort (self->data, column);
    }
  else if (state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK))
    {
      ff_cell_grid_go_to (self, row, column, state);
      if (state & GDK_CONTROL_MASK)
        ff_cell_grid_pick (self, row, row, FF_PICK_TOGGLE);
    }
  else
    click_cell (self, row, column, n_presses, is_on_sparkline (self, x, row, column));
}

static gboolean
on_tooltip (FfCellGrid *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  g_auto (FfGridCell) cell = { 0 };
  guint row = self->row;
  guint column = self->column;
  GdkRectangle rect;
  const char *text;

  if (!by_keyboard && !ff_cell_grid_locate (self, x, y, &row, &column))
    return FALSE;
  cell = ff_cell_grid_read_cell (self, row, column);
  rect = ff_cell_grid_get_cell_rect (self, row, column);
  if (row == FF_NONE || cell.kind == FF_CELL_FLAG)
    text = self->source->get_column (self->data, column).help;
  else if (!by_keyboard && is_on_sparkline (self, x, row, column))
    text = _("Edit Over Time (Alt+Down)");
  else /* only what may be cut short */
    text = cell.text != NULL && g_utf8_strlen (cell.text, -1) > 6 ? cell.text : NULL;
  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip, &rect);
  return text != NULL;
}

static gboolean
move_by_key (FfCellGrid *self, guint keyval, GdkModifierType state)
{
  const int page = MAX (gtk_widget_get_height (GTK_WIDGET (self)) / self->row_height - 2, 1);
  const gboolean is_far = (state & GDK_CONTROL_MASK) != 0;
  int row = self->row == FF_NONE ? -1 : (int) self->row;

  switch (keyval)
    {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
      ff_cell_grid_set_cursor (
          self, self->row, keyval == GDK_KEY_Left ? MAX (self->column, 1) - 1 : self->column + 1);
      return TRUE;
    case GDK_KEY_Home:
    case GDK_KEY_End:
      if (!is_far)
        {
          ff_cell_grid_set_cursor (self, self->row, keyval == GDK_KEY_Home ? 0 : self->n_columns);
          return TRUE;
        }
      row = keyval == GDK_KEY_Home ? 0 : (int) self->n_rows;
      state &= ~(GdkModifierType) GDK_CONTROL_MASK;
      break;
    case GDK_KEY_Up:
      row = MAX (row - 1, self->source->sort != NULL && !(state & GDK_SHIFT_MASK) ? -1 : 0);
      break;
    case GDK_KEY_Down:
      row++;
      break;
    case GDK_KEY_Page_Up:
      row = MAX (row - page, 0);
      break;
    case GDK_KEY_Page_Down:
      row += page;
      break;
    default:
      return FALSE;
    }
  ff_cell_grid_go_to (self, row < 0 ? FF_NONE : (guint) row, self->column, state);
  return TRUE;
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (FfCellGrid) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (text == NULL || *text == '\0' || !gtk_widget_is_focus (GTK_WIDGET (self)))
    return;
  if (self->source->paste != NULL &&
      self->source->paste (self->data, self->row, self->column, text))
    return;
  ff_cell_grid_start_editing (self, text);
  ff_cell_grid_finish_editing (self);
}

/* Ctrl shortcuts act on the selection. A grid that has none lets them pass to its parent
 * widgets. */
static gboolean
run_control_key (FfCellGrid *self, guint keyval)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self));
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (self, self->row, self->column);

  if (self->source->pick == NULL)
    return FALSE;
  if (keyval == GDK_KEY_a)
    ff_cell_grid_pick (self, 0, self->n_rows - 1, FF_PICK_ONLY);
  else if (keyval == GDK_KEY_space)
    ff_cell_grid_pick (self, self->row, self->row, FF_PICK_TOGGLE);
  else if (keyval == GDK_KEY_c && cell.text != NULL)
    gdk_clipboard_set_text (clipboard, cell.text);
  else if (keyval == GDK_KEY_v)
    gdk_clipboard_read_text_async (clipboard, NULL, on_pasted, g_object_ref (self));
  else
    return FALSE;
  return TRUE;
}

static gboolean
run_plain_key (FfCellGrid *self, guint keyval)
{
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (self, self->row, self->column);
  const gunichar character = gdk_keyval_to_unicode (keyval);
  char typed[8] = { 0 };

  switch (keyval)
    {
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_F2:
    case GDK_KEY_space:
      if (cell.kind == FF_CELL_TEXT && (keyval != GDK_KEY_space || cell.profile == NULL))
        ff_cell_grid_edit (self);
      else
        ff_cell_grid_activate (self);
      return TRUE;
    case GDK_KEY_Insert:
    case GDK_KEY_KP_Insert:
      ff_cell_grid_insert_row (self);
      return TRUE;
    case GDK_KEY_Delete:
    case GDK_KEY_KP_Delete:
      ff_cell_grid_remove_rows (self);
      return TRUE;
    case GDK_KEY_BackSpace:
      ff_cell_grid_start_editing (self, "");
      return TRUE;
    case GDK_KEY_Escape:
      ff_cell_grid_pick (self, 0, 0, FF_PICK_NONE);
      return self->source->pick != NULL;
    default:
      if (cell.kind != FF_CELL_TEXT || !g_unichar_isgraph (character))
        return FALSE;
      g_unichar_to_utf8 (character, typed);
      ff_cell_grid_start_editing (self, typed);
      return TRUE;
    }
}

static gboolean
on_key (FfCellGrid *self, guint keyval, guint keycode, GdkModifierType state)
{
  if (!gtk_widget_is_focus (GTK_WIDGET (self)))
    return GDK_EVENT_PROPAGATE;
  if (ff_cell_grid_is_editing (self))
    return keyval != GDK_KEY_Tab && keyval != GDK_KEY_ISO_Left_Tab &&
           gtk_widget_grab_focus (GTK_WIDGET (self->editor));
  if (state & GDK_ALT_MASK)
    return keyval == GDK_KEY_Down && ff_cell_grid_activate (self);
  if (move_by_key (self, keyval, state))
    return GDK_EVENT_STOP;
  if (state & GDK_CONTROL_MASK)
    return run_control_key (self, gdk_keyval_to_lower (keyval));
  return run_plain_key (self, keyval);
}

void
ff_cell_grid_add_input (FfCellGrid *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkGesture *click = gtk_gesture_click_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  /* On release, so that a finger can scroll and a popover can take the pointer. */
  g_signal_connect_swapped (click, "released", G_CALLBACK (on_click), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (on_tooltip), NULL);
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (gtk_widget_queue_draw), NULL);
  gtk_widget_set_has_tooltip (widget, TRUE);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (widget, keys);
}
