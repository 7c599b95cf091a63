/* Shares the grid's width among its columns. */
#include "app/common/ff-widget-paint.h"
#include "app/editor/ff-cell-grid-private.h"
#include "render/ff-label.h"

#include <math.h>

#define N_SAMPLES 24
#define MAX_CHARS 20
/* A column does not give way below this, or its cells could not be told apart. */
#define LEGIBLE_CHARS 10
/* So much of the first extra column stays in sight, to show that there is more. */
#define EXTRA_PEEK 30
#define MAX_TITLE_WIDTH 160
#define SORT_MARK_ROOM 8

typedef struct
{
  double least;
  double wanted;
  gboolean grows;
} Need;

static double
cell_width (FfCellGrid *self, const FfPaintContext *context, guint row, guint column)
{
  g_auto (FfGridCell) cell = ff_cell_grid_read_cell (self, row, column);
  const char *text = ff_cell_grid_cell_shown (&cell);

  return (text != NULL ? ff_label_measure (context, text, NULL).width + 1 : 0) +
         (cell.profile != NULL && ff_profile_n_pieces (cell.profile) > 1
              ? FF_CELL_GRID_SPARKLINE_WIDTH
              : 0);
}

/* The width that a column needs. It measures a sample of rows from all over the table, so a long
 * table takes no longer. */
static Need
find_need (FfCellGrid *self, const FfPaintContext *context, guint index)
{
  const FfLabelStyle bold = { .size = FF_LABEL_SMALL, .bold = TRUE, .max_width = MAX_TITLE_WIDTH };
  const FfGridColumn column = self->source->get_column (self->data, index);
  const double digit = ff_label_measure (context, "0", NULL).width;
  double least = MAX (column.chars * digit,
                      ff_label_measure (context, column.title, &bold).width + SORT_MARK_ROOM + 1);
  const guint n_samples = MIN (self->n_rows, N_SAMPLES);
  double wanted = least;

  for (guint i = 0; i < n_samples; i++)
    {
      const guint row = (guint) ((guint64) (self->n_rows - 1) * i / MAX (n_samples - 1, 1));
      const double width = cell_width (self, context, row, index);

      wanted = MAX (wanted, MIN (width, MAX_CHARS * digit));
    }
  least = MAX (least, MIN (wanted, LEGIBLE_CHARS * digit));
  return (Need){ (column.grows && !column.is_extra ? least : wanted) + 2 * FF_CELL_GRID_PADDING,
                 wanted + 2 * FF_CELL_GRID_PADDING, column.grows };
}

static double
width_within (const Need *need, double cap)
{
  return MAX (need->least, MIN (need->wanted, cap));
}

static double
total_within (const Need *needs, guint count, double cap)
{
  double total = 0;

  for (guint i = 0; i < count; i++)
    total += width_within (&needs[i], cap);
  return total;
}

void
ff_cell_grid_measure_columns (FfCellGrid *self, int width)
{
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (self));
  Need needs[FF_CELL_GRID_MAX_COLUMNS] = { { 0 } };
  guint n_growing = 0;
  guint n_main = 0; /* the columns before the extra ones */
  int cap = width;
  double extra;
  double edge = 0;

  self->row_height = (int) ceil (FF_CELL_GRID_ROW_HEIGHT * context.text_scale);
  for (guint i = 0; i < self->n_columns; i++)
    {
      needs[i] = find_need (self, &context, i);
      n_growing += needs[i].grows ? 1 : 0;
      n_main += self->source->get_column (self->data, i).is_extra ? 0 : 1;
    }
  /* Where room is short, the widest columns give way first. */
  while (cap > 0 &&
         total_within (needs, n_main, cap) > width - (n_main < self->n_columns ? EXTRA_PEEK : 0))
    cap--;
  extra = MAX (width - total_within (needs, self->n_columns, cap), 0) / MAX (n_growing, 1);
  for (guint i = 0; i < self->n_columns; i++)
    {
      edge += width_within (&needs[i], cap) + (needs[i].grows ? extra : 0);
      self->edges[i + 1] = (int) round (edge);
    }
}
