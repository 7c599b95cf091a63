/* The diagram's geometry. Lengths are at text scale 1. */
#include "render/ff-label.h"
#include "render/time-space/ff-diagram-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define PADDING 8.0
#define NAME_GAP 6.0
#define MAX_NAME_WIDTH 170.0
#define MAX_MEASURED_NAMES 2000
/* From the outermost node-time pairs to the edge of the body. */
#define INSET 24.0
/* How far arcs of transit 0 bend sideways. With horizon 0 there are no others, so they bend
 * more. */
#define INSTANT_BEND 30.0
#define STATIC_BEND 100.0
#define LEAST_CELL ((FfVector){ 9, 14 })
#define ROOMY_CELL 26.0
#define GREATEST_CELL ((FfVector){ 170, 110 })
#define MAX_FIGURE_HEIGHT 7000.0
/* No curve or marker strays further than this from the box of its ends. */
#define STRAY 160.0
#define CURVE_PIECES 8
#define MAX_UNCROWDED_LEGS 3000

/* The room around the body. */
typedef struct
{
  double left;
  double top;
  double name_width;
} Margins;

static Margins
measure_margins (FfDiagram *diagram, const FfPaintContext *context)
{
  const double scale = context->text_scale;
  const FfLabelStyle style = { .size = FF_LABEL_SMALL, .bold = TRUE };
  const double line = ff_label_measure (context, "", NULL).height;
  double name_width;

  if (diagram->name_context.font_family != context->font_family ||
      diagram->name_context.text_scale != scale)
    {
      const guint stride = diagram->rows->len / MAX_MEASURED_NAMES + 1;

      diagram->name_context = *context;
      diagram->name_width = ff_label_measure (context, _("Node"), NULL).width;
      for (guint row = 0; row < diagram->rows->len; row += stride)
        {
          const FfNode *node =
              ff_network_node (diagram->network, ff_diagram_row_node (diagram, row));

          diagram->name_width = fmax (
              diagram->name_width, ff_label_measure (context, ff_node_name (node), &style).width);
        }
    }

  name_width = ceil (
      CLAMP (diagram->name_width, 2.5 * line, MAX_NAME_WIDTH * scale * (context->grows ? 2 : 1)));
  return (Margins){ PADDING + name_width + NAME_GAP, ceil (PADDING + 2 * line + 4), name_width };
}

static double
legend_room (const FfDiagram *diagram, const FfPaintContext *context, double width)
{
  const FfLegend legend = ff_diagram_legend (diagram, context->palette);

  return ceil (ff_legend_height (&legend, context, width) + 1.5 * PADDING);
}

static guint
n_row_gaps (const FfDiagram *diagram)
{
  return MAX (diagram->rows->len, 1) - 1;
}

/* A figure leaves out the idle steps at either end. The screen needs them for its cursor. */
static FfSteps
shown_steps (const FfDiagram *diagram, const FfPaintContext *context)
{
  return context->exporting ? diagram->busy : (FfSteps){ 0, diagram->network->horizon };
}

static guint
n_step_gaps (const FfDiagram *diagram, const FfPaintContext *context)
{
  return shown_steps (diagram, context).last - shown_steps (diagram, context).first;
}

static double
instant_bend (const FfDiagram *diagram)
{
  if (!diagram->has_instant_arcs)
    return 0;
  return diagram->network->horizon == 0 ? STATIC_BEND : INSTANT_BEND;
}

/* The size of the diagram with cells of this size. */
static void
measure_with (FfDiagram *diagram, const FfPaintContext *context, FfVector cell, double *width,
              double *height)
{
  const double scale = context->text_scale;
  const Margins margins = measure_margins (diagram, context);
  const double body_width =
      (2 * INSET + cell.x * n_step_gaps (diagram, context)) * scale + 2 * instant_bend (diagram);

  *width = ceil (margins.left + fmax (body_width, 200 * scale) + PADDING);
  *height = ceil (margins.top + (2 * INSET + cell.y * n_row_gaps (diagram)) * scale +
                  legend_room (diagram, context, *width - margins.left - PADDING));
}

void
ff_diagram_measure (FfDiagram *diagram, const FfPaintContext *context, double *width,
                    double *height)
{
  g_return_if_fail (diagram != NULL && context != NULL);

  measure_with (diagram, context, LEAST_CELL, width, height);
}

void
ff_diagram_measure_figure (FfDiagram *diagram, const FfPaintContext *context, double *width,
                           double *height)
{
  const double n_rows = MAX (n_row_gaps (diagram), 1);
  const double n_steps = MAX (n_step_gaps (diagram, context), 1);
  FfVector cell;

  cell.y = fmin (CLAMP (520 / n_rows, 12, 58), MAX_FIGURE_HEIGHT / n_rows);
  if (n_rows <= 20)
    cell.y = fmax (cell.y, ROOMY_CELL + 1);
  /* A tall diagram widens too, to keep to the shape of a page. */
  cell.x = fmin (fmax (720, 0.7 * cell.y * n_rows) / n_steps, 110);
  if (n_rows <= 20 && n_steps <= 32)
    cell.x = fmax (cell.x, ROOMY_CELL + 1);
  measure_with (diagram, context, cell, width, height);
}

/* Returns the size of each of @n_gaps cells in @room. Shifts @start to centre them, or by @scroll
 * if they do not fit. */
static double
spread (double room, guint n_gaps, double least, double greatest, double scroll, double *start)
{
  const double cell = n_gaps > 0 ? CLAMP (room / n_gaps, least, greatest) : greatest;
  const double spare = room - cell * n_gaps;

  *start += spare >= 0 ? spare / 2 : -CLAMP (scroll, 0, -spare);
  return cell;
}

static guint
cell_index (double offset, double cell)
{
  return (guint) CLAMP (offset / cell, 0, G_MAXINT);
}

static void
find_near_cells (FfGrid *grid)
{
  const FfRect near = ff_rect_grow (grid->body, STRAY);
  const FfVector corner = { near.x - grid->origin.x, near.y - grid->origin.y };

  grid->near_steps = (FfSteps){ cell_index (corner.x, grid->cell.x),
                                cell_index (corner.x + near.width, grid->cell.x) };
  grid->near_rows[0] = cell_index (corner.y, grid->cell.y);
  grid->near_rows[1] = cell_index (corner.y + near.height, grid->cell.y);
}

FfGrid
ff_diagram_arrange (FfDiagram *diagram, const FfPaintContext *context,
                    const FfDiagramViewport *viewport)
{
  const double scale = context->text_scale;
  const double inset = INSET * scale;
  /* A figure cannot scroll, so it shrinks instead. */
  const double least = context->exporting ? 1e-6 : scale;
  const Margins margins = measure_margins (diagram, context);
  FfGrid grid = { .body = { margins.left, margins.top }, .name_width = margins.name_width };
  const double side = inset + instant_bend (diagram);
  double spare;

  grid.body.width = viewport->width - margins.left - PADDING;
  grid.body.height =
      viewport->height - margins.top - legend_room (diagram, context, grid.body.width);
  if (grid.body.width < 2 * side || grid.body.height < inset)
    return (FfGrid){ 0 };

  grid.origin = (FfVector){ grid.body.x + side, grid.body.y + inset };
  grid.cell.x =
      spread (grid.body.width - 2 * side, n_step_gaps (diagram, context), LEAST_CELL.x * least,
              GREATEST_CELL.x * scale, viewport->scroll_x, &grid.origin.x);
  grid.cell.y = spread (grid.body.height - 2 * inset, n_row_gaps (diagram), LEAST_CELL.y * least,
                        GREATEST_CELL.y * scale, viewport->scroll_y, &grid.origin.y);
  grid.instant_bend =
      diagram->network->horizon == 0 ? STATIC_BEND : fmin (INSTANT_BEND, 0.4 * grid.cell.x);
  grid.roomy = fmin (grid.cell.x, grid.cell.y) >= ROOMY_CELL * scale;
  grid.crowded = !context->exporting && !grid.roomy &&
                 diagram->used->len + diagram->marked->len > MAX_UNCROWDED_LEGS;

  /* A diagram that is smaller than the viewport is centred, and its names go with it. */
  spare = fmax (grid.origin.x - side - grid.body.x, 0);
  grid.body.x += spare;
  grid.body.width -= spare;
  spare = fmax (grid.origin.y - inset - grid.body.y, 0);
  grid.body.y += spare;
  grid.body.height -= 2 * spare;
  grid.steps = shown_steps (diagram, context);
  grid.origin.x -= grid.steps.first * grid.cell.x;
  grid.legend_top = grid.body.y + grid.body.height + PADDING / 2;
  find_near_cells (&grid);
  return grid;
}

FfVector
ff_grid_position (const FfGrid *grid, guint row, double step)
{
  return (FfVector){ grid->origin.x + step * grid->cell.x, grid->origin.y + row * grid->cell.y };
}

/* How far the middle of an arc lies to the left of its chord. An arc bends where it could be
 * taken for waiting, for a parallel arc, or for a chain of shorter arcs. */
static double
bend_of (const FfGrid *grid, const FfLeg *leg)
{
  double unit = CLAMP (fmin (grid->cell.x, grid->cell.y) * 0.2, 3.5, 13);
  const guint rows = MAX (leg->row[0], leg->row[1]) - MIN (leg->row[0], leg->row[1]);
  const guint steps = leg->step[1] - leg->step[0];
  const gboolean hidden =
      rows == 0 || steps == 0 || (grid->roomy && ff_int128_gcd (rows, steps) > 1);
  const guint lane = MIN (leg->lane, 6) + (hidden ? 1 : 0);
  const guint distance = (lane + 1) / 2;

  if (leg->kind != FF_LINK_ARC)
    return 0;
  /* Arcs within one step nest, the longer outside, so that they do not run together. */
  if (steps == 0 && rows > 1)
    unit = fmax (unit, grid->instant_bend * rows / (rows + 2.5) / distance);
  return unit * distance * (lane % 2 == 1 ? 1 : -1);
}

gboolean
ff_grid_shape_near (const FfGrid *grid, const FfLeg *leg, FfLegShape *shape)
{
  const FfVector from = ff_grid_position (grid, leg->row[0], leg->step[0]);
  const FfVector to = ff_grid_position (grid, leg->row[1], leg->step[1]);
  const double dx = to.x - from.x;
  const double dy = to.y - from.y;
  double length;
  double bend;
  FfVector along;
  FfVector aside;

  /* Thousands of arcs that only pass through the view would hide those that end in it. */
  if (grid->crowded && fmin (from.y, to.y) < grid->body.y - STRAY &&
      fmax (from.y, to.y) > grid->body.y + grid->body.height + STRAY)
    return FALSE;

  length = hypot (dx, dy);
  /* A cubic's middle moves three quarters as far as its two handles. */
  bend = bend_of (grid, leg) / 0.75;
  along = length > 0 ? (FfVector){ dx / 3, dy / 3 } : (FfVector){ -1.3 * bend, 0 };
  aside = length > 0 ? (FfVector){ bend * dy / length, -bend * dx / length }
                     : (FfVector){ 0, -1.4 * bend };
  *shape = (FfLegShape){ { from,
                           { from.x + along.x + aside.x, from.y + along.y + aside.y },
                           { to.x - along.x + aside.x, to.y - along.y + aside.y },
                           to },
                         bend == 0 };
  return TRUE;
}

FfVector
ff_leg_shape_at (const FfLegShape *shape, double share)
{
  const double rest = 1 - share;
  const double weights[] = { rest * rest * rest, 3 * rest * rest * share, 3 * rest * share * share,
                             share * share * share };
  FfVector place = { 0, 0 };

  for (guint i = 0; i < G_N_ELEMENTS (weights); i++)
    {
      place.x += weights[i] * shape->points[i].x;
      place.y += weights[i] * shape->points[i].y;
    }
  return place;
}

double
ff_leg_shape_distance (const FfLegShape *shape, FfVector point)
{
  const guint n_pieces = shape->straight ? 1 : CURVE_PIECES;
  double nearest = INFINITY;

  for (guint i = 0; i < n_pieces; i++)
    {
      const FfVector from = ff_leg_shape_at (shape, (double) i / n_pieces);
      const FfVector to = ff_leg_shape_at (shape, (i + 1.0) / n_pieces);
      const double dx = to.x - from.x;
      const double dy = to.y - from.y;
      const double along =
          ((point.x - from.x) * dx + (point.y - from.y) * dy) / fmax (dx * dx + dy * dy, 1e-9);
      const double share = CLAMP (along, 0, 1);

      nearest =
          fmin (nearest, hypot (from.x + share * dx - point.x, from.y + share * dy - point.y));
    }
  return nearest;
}
