/* The body of the diagram: arcs, waiting, sources and sinks. */
#include "render/ff-label.h"
#include "render/time-space/ff-diagram-private.h"

#include <math.h>

#define DOT_RADIUS 3.2
/* With more legs than this, only those of sources and sinks show their amounts. */
#define MAX_AMOUNTS 300
/* In cells narrower than WIDE_CELL, the limit is MAX_NARROW_AMOUNTS. */
#define WIDE_CELL 46.0
#define MAX_NARROW_AMOUNTS 100

typedef struct
{
  const FfDiagram *diagram;
  const FfGrid *grid;
  cairo_t *cr;
  const FfPaintContext *context;
  FfPen *pen; /* if lines bypass cairo; or NULL */
} Painting;

static gboolean
is_terminal (const FfLeg *leg)
{
  return leg->kind == FF_LINK_SOURCE || leg->kind == FF_LINK_SINK;
}

static FfVector
towards (FfVector from, FfVector to, double distance)
{
  return ff_vector_along (from, ff_vector_direction (from, to), distance);
}

/* Paints a head just short of the shape's end, and moves that end back to meet it. */
static void
paint_arrowhead (cairo_t *cr, FfLegShape *shape, FfStroke stroke)
{
  const double length = 5 + 1.4 * stroke.width;
  const FfVector behind = ff_leg_shape_at (shape, 0.85);
  const FfVector tip = towards (shape->points[3], behind, DOT_RADIUS + 1.5);
  const FfVector base = towards (shape->points[3], behind, DOT_RADIUS + 1.5 + length);
  const double spread = (1.8 + 0.75 * stroke.width) / length;

  cairo_move_to (cr, tip.x, tip.y);
  cairo_line_to (cr, base.x + spread * (tip.y - base.y), base.y - spread * (tip.x - base.x));
  cairo_line_to (cr, base.x - spread * (tip.y - base.y), base.y + spread * (tip.x - base.x));
  ff_color_set (cr, stroke.color);
  cairo_fill (cr);

  shape->points[3] = towards (base, tip, 0.5);
  shape->points[2] = towards (shape->points[2], shape->points[1], length / 2);
}

static void
paint_quickly (FfPen *pen, const FfLegShape *shape, FfStroke stroke)
{
  FfTrack track;

  ff_track_line (&track, shape->points[0], shape->points[3]);
  if (stroke.dash == FF_DASH_NONE)
    ff_pen_track (pen, &track, stroke.width, stroke.color);
  else
    {
      const FfDashes dashes = ff_stroke_dashes (stroke);

      ff_pen_dashes (pen, &track, stroke.width, dashes.ink, dashes.ink + dashes.gap, stroke.color);
    }
}

static void
paint_line (const Painting *painting, FfLegShape shape, FfStroke stroke, gboolean arrow)
{
  cairo_t *cr = painting->cr;
  const FfVector *points = shape.points;

  if (painting->pen != NULL && shape.straight)
    {
      paint_quickly (painting->pen, &shape, stroke);
      return;
    }

  if (arrow)
    paint_arrowhead (cr, &shape, stroke);
  cairo_move_to (cr, points[0].x, points[0].y);
  if (shape.straight)
    cairo_line_to (cr, points[3].x, points[3].y);
  else
    cairo_curve_to (cr, points[1].x, points[1].y, points[2].x, points[2].y, points[3].x,
                    points[3].y);
  ff_stroke_path (cr, stroke);
}

static void
paint_unused (const Painting *painting)
{
  for (guint i = 0; i < painting->diagram->unused->len; i++)
    {
      const FfLeg *leg = &g_array_index (painting->diagram->unused, FfLeg, i);
      FfLegShape shape;

      if (ff_grid_shape (painting->grid, leg, &shape))
        paint_line (painting, shape,
                    ff_diagram_unused_stroke (painting->context->palette, leg->kind),
                    painting->grid->roomy && leg->kind == FF_LINK_ARC);
    }
}

static void
paint_flow (const Painting *painting)
{
  const FfGrid *grid = painting->grid;
  const double cell = fmin (grid->cell.x, grid->cell.y);
  const double widest = grid->roomy ? fmin (cell * 0.11, 5) : CLAMP (cell * 0.2, 1, 4);
  const double thinnest = widest * 0.25;

  for (guint i = 0; i < painting->diagram->used->len; i++)
    {
      const FfLeg *leg = &g_array_index (painting->diagram->used, FfLeg, i);
      FfLegShape shape;
      FfStroke stroke;

      if (is_terminal (leg) || !ff_grid_shape (grid, leg, &shape))
        continue;
      stroke = ff_diagram_flow_stroke (
          painting->diagram, painting->context->palette, leg->kind, leg->full,
          thinnest + (widest - thinnest) * leg->amount / painting->diagram->most);

      paint_line (painting, shape, stroke, grid->roomy && leg->kind == FF_LINK_ARC);
    }
}

static void
paint_marks (const Painting *painting, gboolean terminals)
{
  const FfDiagram *diagram = painting->diagram;

  for (guint i = 0; i < diagram->marked->len; i++)
    {
      const FfLeg *leg = &g_array_index (diagram->marked, FfLeg, i);
      const FfStroke stroke =
          ff_diagram_mark_stroke (painting->context->palette, diagram->marks_kind, leg->amount < 0);
      const gboolean reverse = leg->amount < 0 && diagram->marks_kind == FF_MARKS_PATH;
      const FfMarker ring = { FF_SHAPE_CIRCLE, painting->grid->roomy ? 9.5 : 6,
                              .outline = { stroke.color, 1.8, stroke.dash } };
      FfLegShape shape;

      if (is_terminal (leg) != terminals || !ff_grid_shape (painting->grid, leg, &shape))
        continue;
      if (reverse)
        shape =
            (FfLegShape){ { shape.points[3], shape.points[2], shape.points[1], shape.points[0] },
                          shape.straight };
      if (terminals)
        ff_marker_paint (painting->cr, &ring, shape.points[0].x, shape.points[0].y);
      else
        paint_line (painting, shape, stroke, painting->grid->roomy);
    }
}

static void
paint_dots (const Painting *painting)
{
  const FfGrid *grid = painting->grid;
  const FfPalette *palette = painting->context->palette;
  const FfMarker dot = {
    FF_SHAPE_CIRCLE, DOT_RADIUS, palette->background, { palette->line, palette->weight }
  };
  const guint first_step =
      (guint) fmax ((grid->body.x - grid->origin.x) / grid->cell.x, grid->steps.first);
  const guint first_row = (guint) fmax ((grid->body.y - grid->origin.y) / grid->cell.y, 0);
  const guint last_step =
      MIN (first_step + (guint) (grid->body.width / grid->cell.x) + 2, grid->steps.last);
  const guint end_row = MIN (first_row + (guint) (grid->body.height / grid->cell.y) + 3,
                             painting->diagram->rows->len);

  for (guint row = first_row; row < end_row; row++)
    for (guint step = first_step; step <= last_step; step++)
      {
        const FfVector place = ff_grid_position (grid, row, step);

        ff_marker_paint (painting->cr, &dot, place.x, place.y);
      }
}

/* Imitates ff_marker_paint() with the pen: a larger shape in the outline's colour under a smaller
 * one in the fill colour. */
static void
paint_terminal_quickly (FfPen *pen, const FfMarker *marker, FfVector at)
{
  for (int side = 1; side >= -1; side -= 2)
    {
      const FfColor color = side > 0 ? marker->outline.color : marker->fill;
      const double rim = side * marker->outline.width / 2;
      const double half = FF_SQUARE_SHARE * marker->radius + rim;
      const double reach = FF_TRIANGLE_SHARE * marker->radius + 2 * rim;

      if (marker->shape == FF_SHAPE_SQUARE)
        ff_pen_line (pen, (FfVector){ at.x - half, at.y }, (FfVector){ at.x + half, at.y },
                     2 * half, color);
      else
        ff_pen_wedge (pen, (FfVector){ at.x - reach / 2, at.y }, (FfVector){ at.x + reach, at.y },
                      sqrt (3) * reach, color);
    }
}

static void
paint_terminals (const Painting *painting)
{
  const FfGrid *grid = painting->grid;
  const double radius = grid->roomy ? 6 : CLAMP (fmin (grid->cell.x, grid->cell.y) * 0.36, 2, 5);

  for (guint i = 0; i < painting->diagram->used->len; i++)
    {
      const FfLeg *leg = &g_array_index (painting->diagram->used, FfLeg, i);
      const FfMarker marker =
          ff_diagram_terminal_marker (painting->context->palette, leg->kind, radius);
      FfLegShape shape;

      /* A flow lists its sources and sinks before its other links. */
      if (!is_terminal (leg))
        break;
      if (!ff_grid_shape (grid, leg, &shape))
        continue;
      if (painting->pen != NULL)
        paint_terminal_quickly (painting->pen, &marker, shape.points[0]);
      else
        ff_marker_paint (painting->cr, &marker, shape.points[0].x, shape.points[0].y);
    }
}

static gboolean
covers_dot (const FfGrid *grid, FfRect box)
{
  const FfRect wider = ff_rect_grow (box, DOT_RADIUS);
  const double step = ceil ((wider.x - grid->origin.x) / grid->cell.x);
  const double row = ceil ((wider.y - grid->origin.y) / grid->cell.y);

  return ff_rect_contains (wider, grid->origin.x + step * grid->cell.x,
                           grid->origin.y + row * grid->cell.y);
}

static gboolean
place_amount (const Painting *painting, GArray *taken, const char *text, FfVector place,
              const FfLabelStyle *style)
{
  const FfRect body = painting->grid->body;
  FfRect box = ff_label_measure (painting->context, text, style);

  box = (FfRect){ place.x + box.x - 2, place.y + box.y, box.width + 4, box.height };
  if (!ff_rect_contains (body, box.x, box.y + 2) ||
      !ff_rect_contains (body, box.x + box.width, box.y + box.height - 2) ||
      covers_dot (painting->grid, box))
    return FALSE;
  for (guint i = 0; i < taken->len; i++)
    if (ff_rect_overlaps (box, g_array_index (taken, FfRect, i)))
      return FALSE;

  g_array_append_val (taken, box);
  ff_label_paint (painting->cr, painting->context, text, place.x, place.y, style);
  return TRUE;
}

/* The legs whose amounts are written: the marks if there are any, and otherwise the flow. */
static const GArray *
labelled_legs (const FfDiagram *diagram)
{
  return diagram->marked->len > 0 ? diagram->marked : diagram->used;
}

/* Whether an amount at @place could be taken for that of a leg other than @own. */
static gboolean
is_ambiguous (const Painting *painting, const FfLeg *own, FfVector place)
{
  const GArray *legs = labelled_legs (painting->diagram);
  const FfGrid *grid = painting->grid;
  const double reach = FF_FONT_SIZE * 0.7 * painting->context->text_scale;
  const double time = (place.x - grid->origin.x) / grid->cell.x;

  for (guint i = 0; i < legs->len; i++)
    {
      const FfLeg *leg = &g_array_index (legs, FfLeg, i);
      FfLegShape shape;

      if (leg != own && time > leg->step[0] - 0.5 && time < leg->step[1] + 0.5 &&
          ff_grid_shape (grid, leg, &shape) && ff_leg_shape_distance (&shape, place) < reach)
        return TRUE;
    }
  return FALSE;
}

static void
paint_amount (const Painting *painting, GArray *taken, const FfLeg *leg, const FfLegShape *shape)
{
  static const double shares[] = { 0.47, 0.35, 0.6, 0.25, 0.7, 0.17 };
  const FfPalette *palette = painting->context->palette;
  const gboolean source = leg->kind == FF_LINK_SOURCE;
  const gboolean marked = painting->diagram->marked->len > 0;
  const gboolean gain =
      marked && painting->diagram->marks_kind == FF_MARKS_CHANGES && leg->amount > 0;
  const double distance = marked ? 11 : 7;
  g_autofree char *number = ff_format_rounded (leg->amount, 3);
  g_autofree char *text = g_strconcat (gain ? "+" : "", number, NULL);
  FfLabelStyle style = { .size = FF_LABEL_SMALL,

                         .plate = palette->background };

  if (is_terminal (leg))
    {
      style.bold = TRUE;
      style.color = source ? palette->source : palette->sink;
      style.align_y = source ? FF_ALIGN_END : FF_ALIGN_START;
      place_amount (
          painting, taken, text,
          (FfVector){ shape->points[0].x, shape->points[0].y + (source ? -distance : distance) },
          &style);
      return;
    }
  for (guint i = 0; i < G_N_ELEMENTS (shares); i++)
    {
      const FfVector place = ff_leg_shape_at (shape, shares[i]);

      if (!is_ambiguous (painting, leg, place) &&
          place_amount (painting, taken, text, place, &style))
        return;
    }
}

static void
paint_amounts (const Painting *painting)
{
  const GArray *legs = labelled_legs (painting->diagram);
  const guint most = painting->grid->cell.x >= WIDE_CELL * painting->context->text_scale
                         ? MAX_AMOUNTS
                         : MAX_NARROW_AMOUNTS;
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (FfRect));

  for (guint i = 0; i < legs->len; i++)
    {
      const FfLeg *leg = &g_array_index (legs, FfLeg, i);
      FfLegShape shape;

      if ((is_terminal (leg) || legs->len <= most) && ff_grid_shape (painting->grid, leg, &shape))
        paint_amount (painting, taken, leg, &shape);
    }
}

void
ff_diagram_paint_legs (FfDiagram *diagram, cairo_t *cr, const FfPaintContext *context)
{
  const FfRect body = diagram->grid.body;
  const gboolean crowded = diagram->grid.crowded;
  FfPen pen = { 0 };
  const Painting painting = { diagram, &diagram->grid, cr, context, crowded ? &pen : NULL };

  if (crowded)
    ff_pen_begin (&pen, cr, body.x + body.width, body.y + body.height, TRUE);
  paint_unused (&painting);
  paint_flow (&painting);
  paint_marks (&painting, FALSE);
  if (diagram->grid.roomy)
    paint_dots (&painting);
  paint_terminals (&painting);
  if (crowded)
    ff_pen_end (&pen);

  paint_marks (&painting, TRUE);
  if (diagram->grid.roomy)
    paint_amounts (&painting);
}
