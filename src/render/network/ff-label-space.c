#include "render/network/ff-label-space.h"

#define FINEST_CELL 3.0
#define SIDE_MARGIN 3.0
#define MAX_CELLS_A_SIDE 2000.0

/* A cell holds the line that passes it: none, that of one owner, or several. A further bit says
 * that it is blocked. */
typedef guint16 Cell;

#define CELL_FREE 0
#define CELL_SHARED 0x7fff
#define CELL_LINE_BITS 0x7fff
#define CELL_BLOCKED 0x8000

struct _FfLabelSpace
{
  FfRect picture;
  FfVector origin; /* of the first cell */
  double cell;
  int columns;
  int rows;
  Cell *cells;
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
  space->cells = g_new0 (Cell, (gsize) space->columns * (gsize) space->rows);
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

/* Owners whose numbers are a multiple of 32,766 apart pass for one. No picture that shows so many
 * lines has room for their labels. */
static inline Cell
line_of (guint owner)
{
  return owner == FF_NO_OWNER ? CELL_FREE : (Cell) (owner % (CELL_SHARED - 1) + 1);
}

static inline gboolean
has_other_line (Cell cell, Cell own)
{
  return (cell & CELL_LINE_BITS) != CELL_FREE && (cell & CELL_LINE_BITS) != own;
}

static inline Cell *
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
    for (int column = cells.left; column <= cells.right; column++)
      space->cells[row * space->columns + column] |= CELL_BLOCKED;
}

void
ff_label_space_block_outline (FfLabelSpace *space, FfOutline outline)
{
  /* Three boxes cover it, and leave its corners free. These are their insets, in corner radii. */
  static const FfVector insets[] = { { 0, 0.5 }, { 0.13, 0.13 }, { 0.5, 0 } };

  for (guint i = 0; i < G_N_ELEMENTS (insets); i++)
    {
      FfOutline part = outline;

      part.half = ff_vector_along (outline.half, insets[i], -outline.corner);
      ff_label_space_block (space, ff_outline_box (part));
    }
}

static void
add_segment (FfLabelSpace *space, FfVector from, FfVector to, Cell line)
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
      Cell *cell = cell_at (space, ff_vector_mix (from, to, enter + (leave - enter) * i / n));

      *cell |= has_other_line (*cell, line) ? CELL_SHARED : line;
    }
}

void
ff_label_space_add_line (FfLabelSpace *space, const FfTrack *track, double width, guint owner)
{
  for (guint i = 1; i < track->n_points; i++)
    {
      const FfVector from = track->points[i - 1];
      const FfVector to = track->points[i];

      add_segment (space, from, to, line_of (owner));
      for (int side = -1; width > space->cell && side <= 1; side += 2)
        {
          const FfVector right = ff_vector_right (ff_vector_direction (from, to));

          add_segment (space, ff_vector_along (from, right, side * width / 2),
                       ff_vector_along (to, right, side * width / 2), line_of (owner));
        }
    }
}

double
ff_label_space_crowding (const FfLabelSpace *space, FfRect rect, guint owner)
{
  const CellRange cells = cells_of (space, rect);
  const Cell own = line_of (owner);
  guint taken = 0;

  for (int row = cells.top; row <= cells.bottom; row++)
    for (int column = cells.left; column <= cells.right; column++)
      taken += has_other_line (space->cells[row * space->columns + column], own) ? 1 : 0;
  return taken * space->cell;
}

double
ff_label_space_cost (const FfLabelSpace *space, FfRect rect, guint owner)
{
  const CellRange cells = cells_of (space, rect);

  if (!(rect.x >= SIDE_MARGIN && rect.y >= 0 &&
        rect.x + rect.width <= space->picture.width - SIDE_MARGIN &&
        rect.y + rect.height <= space->picture.height))
    return -1;
  for (int row = cells.top; row <= cells.bottom; row++)
    for (int column = cells.left; column <= cells.right; column++)
      if ((space->cells[row * space->columns + column] & CELL_BLOCKED) != 0)
        return -1;
  return ff_label_space_crowding (space, rect, owner);
}

gboolean
ff_label_space_is_alone (const FfLabelSpace *space, FfCircle circle, guint owner)
{
  /* A line is known only to within a cell. */
  const double reach = circle.radius + space->cell;
  const CellRange cells =
      cells_of (space, ff_rect_grow ((FfRect){ circle.center.x, circle.center.y, 0, 0 }, reach));
  const Cell own = line_of (owner);

  for (int row = cells.top; row <= cells.bottom; row++)
    for (int column = cells.left; column <= cells.right; column++)
      if (has_other_line (space->cells[row * space->columns + column], own))
        {
          const FfVector middle =
              ff_vector_along (space->origin, (FfVector){ column + 0.5, row + 0.5 }, space->cell);

          if (ff_vector_distance (middle, circle.center) <= reach)
            return FALSE;
        }
  return TRUE;
}
