#include "render/network/ff-label-space.h"

#define FINEST_CELL 3.0
#define SIDE_MARGIN 3.0
#define MAX_CELLS_A_SIDE 2000.0

typedef enum
{
  CELL_FREE,
  CELL_LINE,
  CELL_BLOCKED,
} CellState;

struct _FfLabelSpace
{
  FfRect picture;
  FfVector origin; /* of the first cell */
  double cell;
  int columns;
  int rows;
  guint8 *cells; /* of CellState */
};

/* The cells from the first to the last, both included. */
typedef struct
{
  int left;
  int top;
  int right;
  int bottom;
} CellRange;

FfLabelSpace *
ff_label_space_new (double width, double height, FfVector anchor)
{
  FfLabelSpace *space = g_new (FfLabelSpace, 1);

  space->picture = (FfRect){ 0, 0, width, height };
  space->cell = MAX (FINEST_CELL, MAX (width, height) / MAX_CELLS_A_SIDE);
  space->origin = (FfVector){ fmod (anchor.x, space->cell) - space->cell,
                              fmod (anchor.y, space->cell) - space->cell };
  space->columns = (int) (width / space->cell) + 4;
  space->rows = (int) (height / space->cell) + 4;
  space->cells = g_new0 (guint8, (gsize) space->columns * (gsize) space->rows);
  return space;
}

void
ff_label_space_free (FfLabelSpace *space)
{
  g_free (space->cells);
  g_free (space);
}

static inline int
column_at (const FfLabelSpace *space, double x)
{
  return (int) CLAMP ((x - space->origin.x) / space->cell, 0, space->columns - 1);
}

static inline int
row_at (const FfLabelSpace *space, double y)
{
  return (int) CLAMP ((y - space->origin.y) / space->cell, 0, space->rows - 1);
}

static inline guint8 *
cell_at (const FfLabelSpace *space, FfVector point)
{
  return &space->cells[row_at (space, point.y) * space->columns + column_at (space, point.x)];
}

static CellRange
cells_of (const FfLabelSpace *space, FfRect rect)
{
  return (CellRange){ column_at (space, rect.x), row_at (space, rect.y),
                      column_at (space, rect.x + rect.width),
                      row_at (space, rect.y + rect.height) };
}

void
ff_label_space_block (FfLabelSpace *space, FfRect rect)
{
  const CellRange cells = cells_of (space, rect);

  if (!ff_rect_overlaps (rect, space->picture))
    return;
  for (int row = cells.top; row <= cells.bottom; row++)
    memset (&space->cells[row * space->columns + cells.left], CELL_BLOCKED,
            (gsize) cells.right - (gsize) cells.left + 1);
}

void
ff_label_space_block_circle (FfLabelSpace *space, FfCircle circle)
{
  /* Three boxes cover a circle, and leave its corners free. */
  static const FfVector halves[] = { { 1, 0.5 }, { 0.87, 0.87 }, { 0.5, 1 } };

  for (guint i = 0; i < G_N_ELEMENTS (halves); i++)
    {
      const FfVector half = { halves[i].x * circle.radius, halves[i].y * circle.radius };

      ff_label_space_block (space, (FfRect){ circle.center.x - half.x, circle.center.y - half.y,
                                             2 * half.x, 2 * half.y });
    }
}

static void
add_segment (FfLabelSpace *space, FfVector from, FfVector to)
{
  double enter;
  double leave;
  guint n;

  if (!ff_segment_clip (from, to, space->picture, &enter, &leave))
    return;
  n = (guint) MIN ((leave - enter) * ff_vector_distance (from, to) / space->cell,
                   2 * MAX_CELLS_A_SIDE) +
      1;
  for (guint i = 0; i < n; i++)
    {
      guint8 *cell = cell_at (space, ff_vector_mix (from, to, enter + (leave - enter) * i / n));

      if (*cell == CELL_FREE)
        *cell = CELL_LINE;
    }
}

void
ff_label_space_add_line (FfLabelSpace *space, const FfTrack *track, double width)
{
  for (guint i = 1; i < track->n_points; i++)
    {
      const FfVector from = track->points[i - 1];
      const FfVector to = track->points[i];

      add_segment (space, from, to);
      for (int side = -1; width > space->cell && side <= 1; side += 2)
        {
          const FfVector right = ff_vector_right (ff_vector_direction (from, to));

          add_segment (space, ff_vector_along (from, right, side * width / 2),
                       ff_vector_along (to, right, side * width / 2));
        }
    }
}

double
ff_label_space_crowding (const FfLabelSpace *space, FfRect rect)
{
  const CellRange cells = cells_of (space, rect);
  guint taken = 0;

  for (int row = cells.top; row <= cells.bottom; row++)
    for (int column = cells.left; column <= cells.right; column++)
      taken += space->cells[row * space->columns + column] == CELL_LINE ? 1 : 0;
  return taken * space->cell;
}

double
ff_label_space_cost (const FfLabelSpace *space, FfRect rect)
{
  const CellRange cells = cells_of (space, rect);
  guint lines = 0;

  if (!(rect.x >= SIDE_MARGIN && rect.y >= 0 &&
        rect.x + rect.width <= space->picture.width - SIDE_MARGIN &&
        rect.y + rect.height <= space->picture.height))
    return -1;
  for (int row = cells.top; row <= cells.bottom; row++)
    for (int column = cells.left; column <= cells.right; column++)
      {
        const guint8 cell = space->cells[row * space->columns + column];

        if (cell == CELL_BLOCKED)
          return -1;
        lines += cell == CELL_LINE ? 1 : 0;
      }
  return lines * space->cell;
}

double
ff_label_space_count_lines (const FfLabelSpace *space, FfVector from, FfVector to)
{
  const double stride = space->cell / 2;
  const guint n = (guint) MIN (ff_vector_distance (from, to) / stride, MAX_CELLS_A_SIDE) + 1;
  guint lines = 0;

  for (guint i = 0; i < n; i++)
    lines += *cell_at (space, ff_vector_mix (from, to, (double) i / n)) == CELL_LINE ? 1 : 0;
  return lines * stride;
}
