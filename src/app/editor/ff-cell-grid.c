#include "app/common/ff-announce.h"
#include "app/common/ff-widget-paint.h"
#include "app/editor/ff-cell-grid-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE_WITH_CODE (FfCellGrid, ff_cell_grid, GTK_TYPE_WIDGET,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
  PROP_EMPTY_TEXT,
};

void
ff_cell_grid_cell_clear (FfGridCell *cell)
{
  g_clear_pointer (&cell->text, g_free);
  g_clear_pointer (&cell->aside, g_free);
  g_clear_pointer (&cell->summary, g_free);
}

FfGridCell
ff_cell_grid_read_cell (FfCellGrid *self, guint row, guint column)
{
  FfGridCell cell = { 0 };

  if (row < self->n_rows)
    self->source->get_cell (self->data, row, column, &cell);
  return cell;
}

static int
scrolled (FfCellGrid *self, GtkOrientation axis)
{
  return self->adjustments[axis] != NULL ? (int) gtk_adjustment_get_value (self->adjustments[axis])
                                         : 0;
}

GdkRectangle
ff_cell_grid_get_cell_rect (FfCellGrid *self, guint row, guint column)
{
  const int top = row == FF_NONE ? 0
                                 : (int) (row + 1) * self->row_height -
                                       scrolled (self, GTK_ORIENTATION_VERTICAL);

  return (GdkRectangle){ self->edges[column] - scrolled (self, GTK_ORIENTATION_HORIZONTAL), top,
                         self->edges[column + 1] - self->edges[column], self->row_height };
}

gboolean
ff_cell_grid_locate (FfCellGrid *self, double x, double y, guint *row, guint *column)
{
  *column = 0;
  while (*column + 1 < self->n_columns &&
         x + scrolled (self, GTK_ORIENTATION_HORIZONTAL) >= self->edges[*column + 1])
    ++*column;
  *row = y < self->row_height
             ? FF_NONE
             : (guint) ((y + scrolled (self, GTK_ORIENTATION_VERTICAL)) / self->row_height) - 1;
  return *row == FF_NONE || *row < self->n_rows;
}

static void
configure (FfCellGrid *self, GtkOrientation axis, double content, double page)
{
  if (self->adjustments[axis] != NULL)
    gtk_adjustment_configure (self->adjustments[axis], scrolled (self, axis), 0,
                              MAX (content, page), self->row_height, 0.9 * page, page);
}

void
ff_cell_grid_reveal_cursor (FfCellGrid *self)
{
  self->reveal_pending = gtk_widget_get_width (GTK_WIDGET (self)) == 0;
  if (self->reveal_pending || self->adjustments[GTK_ORIENTATION_HORIZONTAL] == NULL ||
      self->adjustments[GTK_ORIENTATION_VERTICAL] == NULL)
    return;
  gtk_adjustment_clamp_page (self->adjustments[GTK_ORIENTATION_HORIZONTAL],
                             self->edges[self->column], self->edges[self->column + 1]);
  if (self->row != FF_NONE)
    gtk_adjustment_clamp_page (self->adjustments[GTK_ORIENTATION_VERTICAL],
                               (double) self->row * self->row_height,
                               (self->row + 2.0) * self->row_height);
}

static void
queue_update (FfCellGrid *self)
{
  if (ff_cell_grid_is_editing (self) && !self->allocating)
    gtk_widget_queue_allocate (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
lay_out (FfCellGrid *self, int width, int height)
{
  ff_cell_grid_measure_columns (self, width);
  configure (self, GTK_ORIENTATION_HORIZONTAL, self->edges[self->n_columns], width);
  configure (self, GTK_ORIENTATION_VERTICAL, (self->n_rows + 1.0) * self->row_height, height);
}

static void
ff_cell_grid_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  FfCellGrid *self = FF_CELL_GRID (widget);

  self->allocating = TRUE;
  lay_out (self, width, height);
  if (self->reveal_pending)
    ff_cell_grid_reveal_cursor (self);
  ff_cell_grid_place_editor (self);
  self->allocating = FALSE;
}

/* Cells are not widgets, so screen readers learn of the one under the cursor through the grid's
 * own accessible properties. */
static void
describe_cursor (FfCellGrid *self)
{
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (self, self->row, self->column);
  const char *title = self->source->get_column (self->data, self->column).title;
  const char *text = cell.text != NULL ? cell.text : cell.aside;
  g_autofree char *description = NULL;

  if (cell.kind == FF_CELL_FLAG)
    text = cell.checked ? _("yes") : _("no");
  if (self->row == FF_NONE)
    description = g_strdup_printf (_("Column %s"), title);
  else
    /* Translators: for screen readers. A column's title, its value, and the row. */
    description = g_strdup_printf (_("%s: %s. Row %u of %u."), title, text != NULL ? text : "",
                                   self->row + 1, self->n_rows);
  ff_describe (self, description);
}

static void
place_cursor (FfCellGrid *self, guint row, guint column)
{
  self->row = row == FF_NONE || self->n_rows == 0 ? FF_NONE : MIN (row, self->n_rows - 1);
  self->column = MIN (column, self->n_columns - 1);
  describe_cursor (self);
  queue_update (self);
}

void
ff_cell_grid_set_cursor (FfCellGrid *self, guint row, guint column)
{
  place_cursor (self, row, column);
  self->anchor = self->row;
  ff_cell_grid_reveal_cursor (self);
}

void
ff_cell_grid_refresh (FfCellGrid *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const gboolean was_empty = self->n_rows == 0;

  self->n_rows = self->source->count_rows (self->data);
  self->n_columns = MIN (self->source->count_columns (self->data), FF_CELL_GRID_MAX_COLUMNS);
  if (!self->applying)
    ff_cell_grid_cancel_editing (self);
  /* Now, and not in the next allocation: GTK 4.8 drops the layout that a scroll bar asks for from
   * within one, and then paints widgets that have no place yet. */
  if (gtk_widget_get_width (widget) > 0)
    lay_out (self, gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  place_cursor (self, was_empty ? 0 : self->row, self->column);
}

void
ff_cell_grid_pick (FfCellGrid *self, guint first, guint last, FfPick how)
{
  if (self->source->pick != NULL && (how == FF_PICK_NONE || MAX (first, last) < self->n_rows))
    self->source->pick (self->data, MIN (first, last), MAX (first, last), how);
}

void
ff_cell_grid_go_to (FfCellGrid *self, guint row, guint column, GdkModifierType state)
{
  const guint anchor = self->anchor;

  ff_cell_grid_set_cursor (self, row, column);
  if (state & GDK_SHIFT_MASK && anchor < self->n_rows)
    self->anchor = anchor;
  if (!(state & GDK_CONTROL_MASK))
    ff_cell_grid_pick (self, self->anchor, self->row, FF_PICK_ONLY);
}

gboolean
ff_cell_grid_activate (FfCellGrid *self)
{
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (self, self->row, self->column);
  const GdkRectangle rect = ff_cell_grid_get_cell_rect (self, self->row, self->column);

  if (self->row == FF_NONE && self->source->sort != NULL)
    {
      self->source->sort (self->data, self->column);
      return TRUE;
    }
  if (cell.kind != FF_CELL_FLAG && cell.profile == NULL)
    return FALSE;
  ff_cell_grid_pick (self, self->row, self->row, FF_PICK_ENSURE);
  self->source->activate (self->data, self->row, self->column, &rect);
  return TRUE;
}

guint
ff_cell_grid_get_row (FfCellGrid *self)
{
  return self->row;
}

guint
ff_cell_grid_get_column (FfCellGrid *self)
{
  return self->column;
}

void
ff_cell_grid_insert_row (FfCellGrid *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  ff_cell_grid_cancel_editing (self);
  self->source->insert_row (self->data);
}

void
ff_cell_grid_remove_rows (FfCellGrid *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  self->source->remove_rows (self->data);
}

void
ff_cell_grid_set_source (FfCellGrid *self, const FfGridSource *source, gpointer object)
{
  g_return_if_fail (self->data == NULL);

  self->source = source;
  self->data = g_object_ref (object);
  ff_cell_grid_refresh (self);
}

static void
set_adjustment (FfCellGrid *self, GtkOrientation axis, GtkAdjustment *adjustment)
{
  if (self->adjustments[axis] != NULL)
    g_signal_handlers_disconnect_by_data (self->adjustments[axis], self);
  g_clear_object (&self->adjustments[axis]);
  if (adjustment == NULL)
    return;
  self->adjustments[axis] = g_object_ref_sink (adjustment);
  g_signal_connect_swapped (adjustment, "value-changed", G_CALLBACK (queue_update), self);
}

static void
ff_cell_grid_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  FfCellGrid *self = FF_CELL_GRID (object);

  switch (id)
    {
    case PROP_HADJUSTMENT:
      set_adjustment (self, GTK_ORIENTATION_HORIZONTAL, g_value_get_object (value));
      break;
    case PROP_VADJUSTMENT:
      set_adjustment (self, GTK_ORIENTATION_VERTICAL, g_value_get_object (value));
      break;
    case PROP_HSCROLL_POLICY:
    case PROP_VSCROLL_POLICY:
      break; /* always GTK_SCROLL_MINIMUM */
    case PROP_EMPTY_TEXT:
      ff_text_set (&self->empty_text, g_value_get_string (value));
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ff_cell_grid_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  FfCellGrid *self = FF_CELL_GRID (object);

  if (id == PROP_HADJUSTMENT)
    g_value_set_object (value, self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  else if (id == PROP_VADJUSTMENT)
    g_value_set_object (value, self->adjustments[GTK_ORIENTATION_VERTICAL]);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
ff_cell_grid_dispose (GObject *object)
{
  FfCellGrid *self = FF_CELL_GRID (object);

  set_adjustment (self, GTK_ORIENTATION_HORIZONTAL, NULL);
  set_adjustment (self, GTK_ORIENTATION_VERTICAL, NULL);
  if (self->editor != NULL)
    gtk_widget_unparent (GTK_WIDGET (self->editor));
  self->editor = NULL;
  g_clear_object (&self->data);
  g_clear_pointer (&self->empty_text, g_free);
  G_OBJECT_CLASS (ff_cell_grid_parent_class)->dispose (object);
}

static void
ff_cell_grid_class_init (FfCellGridClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = ff_cell_grid_set_property;
  object_class->get_property = ff_cell_grid_get_property;
  object_class->dispose = ff_cell_grid_dispose;
  widget_class->size_allocate = ff_cell_grid_size_allocate;
  widget_class->snapshot = ff_cell_grid_snapshot;
  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");
  g_object_class_install_property (object_class, PROP_EMPTY_TEXT,
                                   g_param_spec_string ("empty-text", NULL, NULL, NULL,
                                                        G_PARAM_WRITABLE | G_PARAM_STATIC_STRINGS));
  gtk_widget_class_set_css_name (widget_class, "cellgrid");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_GRID);
}

static void
ff_cell_grid_init (FfCellGrid *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  self->row_height = FF_CELL_GRID_ROW_HEIGHT;
  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
  gtk_widget_add_css_class (widget, "view");
  ff_widget_follow_style (widget);
  ff_cell_grid_add_editor (self);
  ff_cell_grid_add_input (self);
}
