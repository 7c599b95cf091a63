#include "app/common/ff-widget-paint.h"
#include "app/editor/ff-cell-grid-private.h"
#include "render/ff-label.h"
#include "render/profile/ff-profile-painter.h"

#include <math.h>

#define CHECK_SIZE 14.0

typedef struct
{
  FfCellGrid *grid;
  cairo_t *cr;
  FfPaintContext context;
  int width;
} Painter;

static void
fill (const Painter *painter, FfRect rect, FfColor color)
{
  ff_color_set (painter->cr, color);
  cairo_rectangle (painter->cr, rect.x, rect.y, rect.width, rect.height);
  cairo_fill (painter->cr);
}

static FfRect
cell_rect (const Painter *painter, guint row, guint column)
{
  const GdkRectangle rect = ff_cell_grid_get_cell_rect (painter->grid, row, column);

  return (FfRect){ rect.x, rect.y, rect.width, rect.height };
}

static void
paint_check (const Painter *painter, double x, double middle, gboolean checked)
{
  const FfPalette *palette = painter->context.palette;
  const double size = round (CHECK_SIZE * painter->context.text_scale);
  const FfRect box = { x + 0.5, round (middle - size / 2) + 0.5, size, size };
  cairo_t *cr = painter->cr;

  ff_path_rounded_rect (cr, box, 3);
  ff_color_set (cr, checked ? palette->selection : palette->faint);
  if (checked)
    cairo_fill_preserve (cr);
  cairo_set_line_width (cr, palette->weight);
  cairo_stroke (cr);
  if (!checked)
    return;
  cairo_move_to (cr, box.x + 0.22 * size, box.y + 0.52 * size);
  cairo_line_to (cr, box.x + 0.42 * size, box.y + 0.72 * size);
  cairo_line_to (cr, box.x + 0.78 * size, box.y + 0.3 * size);
  ff_color_set (cr, palette->background);
  cairo_set_line_width (cr, size / 7);
  cairo_stroke (cr);
}

const char *
ff_cell_grid_cell_shown (const FfGridCell *cell)
{
  return cell->summary != NULL ? cell->summary : cell->text;
}

static void
paint_cell (const Painter *painter, guint row, guint column)
{
  const FfPaintContext *context = &painter->context;
  const FfRect rect = cell_rect (painter, row, column);
  const gboolean is_cursor = row == painter->grid->row && column == painter->grid->column;
  const double middle = rect.y + rect.height / 2;
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (painter->grid, row, column);
  FfLabelStyle style = { .align_x = FF_ALIGN_START,
                         .color = cell.muted || cell.kind == FF_CELL_FIXED ? context->palette->muted
                                                                           : context->palette->text,
                         .max_width = rect.width - 2 * FF_CELL_GRID_PADDING };
  const char *text = ff_cell_grid_cell_shown (&cell);
  double x = rect.x + FF_CELL_GRID_PADDING;

  if (column > 0)
    fill (painter, (FfRect){ rect.x, rect.y, 1, rect.height }, context->palette->grid);
  if (cell.kind == FF_CELL_FLAG)
    paint_check (painter, x, middle, cell.checked);
  if (cell.profile != NULL && (is_cursor || ff_profile_n_pieces (cell.profile) > 1))
    {
      style.max_width -= FF_CELL_GRID_SPARKLINE_WIDTH;
      ff_profile_paint_sparkline (painter->cr, context, cell.profile, cell.horizon,
                                  (FfRect){ x + style.max_width + 3, rect.y + 5,
                                            FF_CELL_GRID_SPARKLINE_WIDTH, rect.height - 12 });
    }
  if (text != NULL && *text != '\0')
    {
      const double used = ff_label_measure (context, text, &style).width + FF_CELL_GRID_PADDING;

      ff_label_paint (painter->cr, context, text, x, middle, &style);
      x += used;
      style.max_width -= used;
    }
  style.color = context->palette->muted;
  if (cell.aside != NULL && style.max_width > 2 * FF_CELL_GRID_PADDING)
    ff_label_paint (painter->cr, context, cell.aside, x, middle, &style);
}

static void
paint_row (const Painter *painter, guint row)
{
  const FfCellGrid *grid = painter->grid;
  const FfPalette *palette = painter->context.palette;
  const FfRect band = { 0, cell_rect (painter, row, 0).y, painter->width, grid->row_height };

  if (grid->source->is_selected != NULL ? grid->source->is_selected (grid->data, row)
                                        : row == grid->row)
    {
      fill (painter, band, ff_color_fade (palette->selection, 0.16));
      fill (painter, (FfRect){ 0, band.y, 3, band.height }, palette->selection);
    }
  fill (painter, (FfRect){ 0, band.y + band.height - 1, band.width, 1 }, palette->grid);
  for (guint column = 0; column < grid->n_columns; column++)
    {
      const FfRect rect = cell_rect (painter, row, column);

      if (rect.x + rect.width > 0 && rect.x < painter->width)
        paint_cell (painter, row, column);
    }
}

static void
paint_titles (const Painter *painter)
{
  const FfCellGrid *grid = painter->grid;
  const FfPalette *palette = painter->context.palette;
  cairo_t *cr = painter->cr;

  fill (painter, (FfRect){ 0, 0, painter->width, grid->row_height },
        ff_color_mix (palette->background, palette->text, 0.04));
  fill (painter, (FfRect){ 0, grid->row_height - 1, painter->width, 1 }, palette->grid);
  for (guint i = 0; i < grid->n_columns; i++)
    {
      const FfGridColumn column = grid->source->get_column (grid->data, i);
      const FfRect rect = cell_rect (painter, FF_NONE, i);
      const FfLabelStyle style = { .size = FF_LABEL_SMALL,
                                   .bold = TRUE,
                                   .align_x = FF_ALIGN_START,
                                   .color = column.sorted != 0 ? palette->text : palette->muted,
                                   .max_width = rect.width - 3 * FF_CELL_GRID_PADDING };
      const double middle = rect.height / 2;
      const double x = rect.x + FF_CELL_GRID_PADDING;

      ff_label_paint (cr, &painter->context, column.title, x, middle, &style);
      if (column.sorted == 0)
        continue;
      cairo_move_to (cr, x + ff_label_measure (&painter->context, column.title, &style).width + 4,
                     middle + 2 * column.sorted);
      cairo_rel_line_to (cr, 8, 0);
      cairo_rel_line_to (cr, -4, -5 * column.sorted);
      ff_color_set (cr, palette->text);
      cairo_fill (cr);
    }
}

static void
paint_cursor (const Painter *painter)
{
  const FfCellGrid *grid = painter->grid;

  if (!gtk_widget_has_focus (GTK_WIDGET (grid)))
    return;
  ff_path_rounded_rect (painter->cr,
                        ff_rect_grow (cell_rect (painter, grid->row, grid->column), -1), 4);
  ff_color_set (painter->cr, painter->context.palette->selection);
  cairo_set_line_width (painter->cr, 2);
  cairo_stroke (painter->cr);
}

void
ff_cell_grid_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FfCellGrid *self = FF_CELL_GRID (widget);
  const int width = gtk_widget_get_width (widget);
  const int height = gtk_widget_get_height (widget);
  const Painter painter = {
    self,
    gtk_snapshot_append_cairo (snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) width, (float) height)),
    ff_widget_paint_context (widget), width
  };
  guint row;
  guint column;

  ff_cell_grid_locate (self, 0, self->row_height, &row, &column);
  for (; row < self->n_rows && cell_rect (&painter, row, 0).y < height; row++)
    paint_row (&painter, row);
  if (self->n_rows == 0 && self->empty_text != NULL)
    ff_label_paint (painter.cr, &painter.context, self->empty_text, width / 2.0, height / 2.0,
                    &(FfLabelStyle){ .color = painter.context.palette->muted, .max_width = width });
  if (self->row != FF_NONE)
    paint_cursor (&painter);
  paint_titles (&painter);
  if (self->row == FF_NONE)
    paint_cursor (&painter);
  cairo_destroy (painter.cr);
  gtk_widget_snapshot_child (widget, GTK_WIDGET (self->editor), snapshot);
}
