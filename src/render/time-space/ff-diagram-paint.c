/* The frame of the diagram: the names of nodes and steps, the grid lines and the cursor. */
#include "render/ff-label.h"
#include "render/time-space/ff-diagram-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define GAP 6.0

/* The part of the grid that is seen and lies between its outermost pairs. */
static FfRect
lattice_of (const FfDiagram *diagram)
{
  const FfGrid *grid = &diagram->grid;
  const FfVector last = ff_grid_position (grid, diagram->rows->len - 1, grid->steps.last);
  const double left = fmax (ff_grid_position (grid, 0, grid->steps.first).x, grid->body.x);
  const double top = fmax (grid->origin.y, grid->body.y);

  return (FfRect){ left, top, fmin (last.x, grid->body.x + grid->body.width) - left,
                   fmin (last.y, grid->body.y + grid->body.height) - top };
}

static void
paint_steps (const FfDiagram *diagram, cairo_t *cr, const FfPaintContext *context)
{
  const FfGrid *grid = &diagram->grid;
  const FfRect lattice = lattice_of (diagram);
  const FfLabelStyle style = { .size = FF_LABEL_SMALL, .align_y = FF_ALIGN_END };
  const double line = ff_label_measure (context, "", &style).height;
  /* Ticks are chosen for all steps, so that they do not change while scrolling. */
  FfAxis axis = { .min = grid->steps.first,
                  .max = MAX (grid->steps.last, grid->steps.first + 0.5),
                  .network = diagram->network };

  axis.ticks = ff_axis_fit_ticks (&axis, context, (axis.max - axis.min) * grid->cell.x,
                                  (grid->roomy ? 20 : 40) * context->text_scale);
  for (guint i = 0; i < axis.ticks.count; i++)
    {
      const double x = ff_grid_position (grid, 0, ff_ticks_value (&axis.ticks, i)).x;
      g_autofree char *text = NULL;

      if (x < grid->body.x || x > grid->body.x + grid->body.width)
        continue;
      text = ff_axis_format_tick (&axis, i);
      ff_label_paint (cr, context, text, x, grid->body.y - 2, &style);
      if (!grid->roomy)
        ff_stroke_line (cr, (FfStroke){ context->palette->grid, 1 }, ff_snap (context, x),
                        fmax (lattice.y - 2 * GAP, grid->body.y), ff_snap (context, x),
                        lattice.y + lattice.height);
    }
  ff_label_paint (cr, context, ff_axis_time_title (&diagram->network->clock),
                  lattice.x + lattice.width / 2, grid->body.y - line - GAP,
                  &(FfLabelStyle){ .align_y = FF_ALIGN_END });
}

static void
paint_row (const FfDiagram *diagram, cairo_t *cr, const FfPaintContext *context, guint index)
{
  const FfGrid *grid = &diagram->grid;
  const FfPalette *palette = context->palette;
  const FfDiagramRow *row = &g_array_index (diagram->rows, FfDiagramRow, index);
  const FfNode *node = ff_network_node (diagram->network, row->node);
  const FfRect lattice = lattice_of (diagram);
  const double y = ff_grid_position (grid, index, 0).y;
  const FfLabelStyle style = {
    .size = FF_LABEL_SMALL,
    .bold = node->links[FF_LINK_SOURCE] != NULL || node->links[FF_LINK_SINK] != NULL,
    .align_x = FF_ALIGN_END,
    .color = row->total_marked ? palette->background : palette->text,
    .plate = row->total_marked ? palette->warning : (FfColor){ 0 },
    .max_width = grid->name_width,
  };

  if (y < grid->body.y + GAP || y > grid->body.y + grid->body.height)
    return;

  ff_label_paint (cr, context, ff_node_name (node), grid->body.x - GAP, y, &style);
  ff_stroke_line (cr, (FfStroke){ palette->grid, context->exporting ? 0.6 : 1 }, grid->body.x,
                  ff_snap (context, y), lattice.x + lattice.width, ff_snap (context, y));
}

static void
paint_rows (const FfDiagram *diagram, cairo_t *cr, const FfPaintContext *context)
{
  const FfGrid *grid = &diagram->grid;
  const FfLabelStyle heading = { .align_x = FF_ALIGN_END,
                                 .align_y = FF_ALIGN_END,
                                 .max_width = context->exporting ? 0 : grid->name_width + GAP };
  const double least = FF_FONT_SIZE * FF_LABEL_SMALL * context->text_scale;
  const guint stride = (guint) ceil (least / grid->cell.y);

  for (guint row = 0; row < diagram->rows->len; row += stride)
    paint_row (diagram, cr, context, row);
  ff_label_paint (cr, context, _("Node"), grid->body.x - GAP, grid->body.y - 1, &heading);
}

static void
paint_cursor (const FfDiagram *diagram, cairo_t *cr, const FfPaintContext *context, double time)
{
  const FfRect body = diagram->grid.body;
  const double x = ff_diagram_locate_time (diagram, time);

  if (x < body.x || x > body.x + body.width)
    return;

  cairo_move_to (cr, x - 5, body.y);
  cairo_line_to (cr, x + 5, body.y);
  cairo_line_to (cr, x, body.y + 6);
  ff_color_set (cr, context->palette->mark);
  cairo_fill (cr);
  ff_stroke_line (cr, (FfStroke){ ff_color_fade (context->palette->mark, 0.75), 1.5 }, x, body.y, x,
                  body.y + body.height);
}

void
ff_diagram_paint (FfDiagram *diagram, cairo_t *cr, const FfPaintContext *context,
                  const FfDiagramViewport *viewport, double time)
{
  const FfGrid *grid;
  FfLegend legend;

  g_return_if_fail (diagram != NULL && cr != NULL && context != NULL && viewport != NULL);

  grid = &diagram->grid;
  if (diagram->rows->len == 0)
    return;
  diagram->grid = ff_diagram_arrange (diagram, context, viewport);
  if (grid->cell.x <= 0)
    return;

  paint_steps (diagram, cr, context);
  paint_rows (diagram, cr, context);
  if (time >= 0)
    paint_cursor (diagram, cr, context, time);

  cairo_save (cr);
  if (!context->exporting)
    {
      cairo_rectangle (cr, floor (grid->body.x), floor (grid->body.y), ceil (grid->body.width),
                       ceil (grid->body.height));
      cairo_clip (cr);
    }
  ff_diagram_paint_legs (diagram, cr, context);
  cairo_restore (cr);

  legend = ff_diagram_legend (diagram, context->palette);
  ff_legend_paint (&legend, cr, context, grid->body.x, grid->legend_top, grid->body.width);
}
