/* Draws the canvas: the grid, the network, what the tools show, and the legend. */
#include "app/canvas/ff-canvas-private.h"

#include "app/common/ff-widget-paint.h"
#include "render/ff-label.h"
#include "render/network/ff-symbols.h"

#include <glib/gi18n.h>

#define LEGEND_MARGIN_X 12.0
#define LEGEND_MARGIN_Y 3.0
#define ZOOM_BUTTONS_HEIGHT 28.0
#define LEAST_GRID_PIXELS 9.0

FfRect
ff_canvas_legend_box (FfCanvas *self, const FfViewport *viewport)
{
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (self));
  const FfNetworkOptions options = ff_canvas_options (self);
  FfRect box = { 0 };

  if (self->show_legend && ff_canvas_scene (self)->n_nodes > 0)
    box = ff_network_painter_paint_legend (self->painter, NULL, &context, viewport, &options,
                                           viewport->width - self->legend_inset -
                                               2 * LEGEND_MARGIN_X);
  if (box.height > 0)
    box.height = ceil (box.height + 2 * LEGEND_MARGIN_Y);
  return (FfRect){ 0, viewport->height - box.height, viewport->width, box.height };
}

FfNetworkOptions
ff_canvas_prepare_frame (FfCanvas *self)
{
  FfResults *results = ff_workspace_get_results (self->workspace);
  FfMarksKind kind = FF_MARKS_ROUTE;
  const FfFlow *marks = ff_results_get_marks (results, &kind);
  FfNetworkOptions options = ff_canvas_options (self);

  ff_network_painter_set (self->painter, ff_canvas_network (self), ff_results_get_flow (results),
                          marks, kind);
  ff_network_painter_set_shortfall (self->painter, ff_results_get_shortfall (results));
  options.covered_top = self->top_inset;
  options.covered_bottom = ff_canvas_legend_box (self, &self->viewport).height;
  return options;
}

FfCircle
ff_canvas_handle (FfCanvas *self)
{
  const gboolean over_node =
      self->hovered.kind == FF_ITEM_NODE && self->hovered.index < ff_canvas_scene (self)->n_nodes;
  FfProjection projection;
  FfCircle node;
  FfRect box;

  if (!over_node || self->tool == FF_TOOL_ARC || self->gesture.kind != FF_GESTURE_NONE ||
      ff_workspace_get_presenting (self->workspace))
    return (FfCircle){ 0 };
  projection = ff_canvas_get_projection (self);
  node = ff_projection_node (&projection, self->hovered.index);
  /* When nodes are drawn as small dots, a handle would cover their neighbours. */
  if (node.radius < FF_MIN_DETAILED_RADIUS)
    return (FfCircle){ 0 };
  /* A node that holds its name is wider than it is high, so start from its right end. */
  box = ff_projection_node_box (&projection, self->hovered.index);
  node.center.x += (box.width - box.height) / 2;
  return (FfCircle){ ff_vector_along (node.center, ff_vector_at_angle (-G_PI / 4),
                                      node.radius + FF_CANVAS_HANDLE_RADIUS - 1),
                     FF_CANVAS_HANDLE_RADIUS };
}

static void
paint_grid (FfCanvas *self, cairo_t *cr, const FfPalette *palette)
{
  const FfViewport *viewport = &self->viewport;
  const FfVector origin = ff_viewport_to_picture (viewport, (FfVector){ 0, 0 });
  double gap = ff_canvas_grid (self) * viewport->scale;

  while (gap < LEAST_GRID_PIXELS)
    gap *= 5;
  ff_color_set (cr, palette->grid);
  for (int i = 0; i <= viewport->width / gap + 1; i++)
    {
      cairo_rectangle (cr, floor (fmod (origin.x, gap) + i * gap), 0, 1, viewport->height);
      cairo_fill (cr);
    }
  for (int i = 0; i <= viewport->height / gap + 1; i++)
    {
      cairo_rectangle (cr, 0, floor (fmod (origin.y, gap) + i * gap), viewport->width, 1);
      cairo_fill (cr);
    }
}

static guint8 *
emphasis_of (FfCanvas *self, FfItemKind kind, guint count)
{
  g_autoptr (GArray) selected = ff_canvas_selected (self, kind);
  const gboolean drawing = self->gesture.kind == FF_GESTURE_ARC;
  const FfItem hovered = drawing ? (FfItem){ FF_ITEM_NODE, self->gesture.target } : self->hovered;
  guint8 *emphasis = g_new0 (guint8, count + 1);

  if (hovered.kind == kind && hovered.index < count)
    emphasis[hovered.index] = FF_EMPHASIS_HOVERED;
  for (guint i = 0; i < selected->len; i++)
    emphasis[g_array_index (selected, guint, i)] = FF_EMPHASIS_SELECTED;
  return emphasis;
}

static void
paint_box (FfCanvas *self, cairo_t *cr, FfColor color)
{
  const FfViewport *viewport = &self->viewport;
  FfVector corners[] = { self->gesture.start, self->gesture.end };

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    {
      const FfVector point = ff_viewport_to_picture (viewport, corners[i]);

      corners[i] = (FfVector){ floor (CLAMP (point.x, -2, viewport->width + 2)) + 0.5,
                               floor (CLAMP (point.y, -2, viewport->height + 2)) + 0.5 };
    }
  cairo_rectangle (cr, corners[0].x, corners[0].y, corners[1].x - corners[0].x,
                   corners[1].y - corners[0].y);
  ff_color_set (cr, ff_color_fade (color, 0.12));
  cairo_fill_preserve (cr);
  ff_color_set (cr, color);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static void
paint_new_arc (FfCanvas *self, const FfProjection *projection, const FfSymbols *symbols)
{
  const FfGesture *gesture = &self->gesture;
  const FfCircle from = ff_projection_node (projection, gesture->node);
  FfCircle to = { ff_viewport_to_picture (&self->viewport, gesture->end), 0 };
  FfTrack track;

  if (gesture->target != FF_NONE)
    to = ff_projection_node (projection, gesture->target);
  if (gesture->target == gesture->node)
    ff_track_loop (&track, from, -G_PI / 2, 0.8 * from.radius);
  else
    ff_track_straight (&track, from, to, 0);
  ff_symbol_arc (symbols, &track, gesture->target == FF_NONE, 1.4, symbols->palette->selection);
}

static void
paint_handle (FfCircle handle, gboolean lit, const FfSymbols *symbols)
{
  const FfPalette *palette = symbols->palette;
  const FfColor ink = lit ? palette->background : palette->selection;
  const FfVector ahead = ff_vector_at_angle (-G_PI / 4);

  ff_pen_disc (symbols->pen, handle, lit ? palette->selection : palette->background);
  ff_pen_ring (symbols->pen, handle, 1.2, palette->selection);
  ff_pen_line (symbols->pen, ff_vector_along (handle.center, ahead, -5), handle.center, 1.6, ink);
  ff_pen_wedge (symbols->pen, ff_vector_along (handle.center, ahead, -0.5),
                ff_vector_along (handle.center, ahead, 5.5), 7, ink);
}

static void
paint_picture_frame (FfCanvas *self, const FfSymbols *symbols)
{
  static const guint around[] = { 0, 1, 3, 2, 0 };
  const FfMapPicture *picture = &ff_canvas_network (self)->map.picture;
  FfVector corners[FF_N_CORNERS];

  for (guint i = 0; i < FF_N_CORNERS; i++)
    corners[i] = ff_viewport_to_picture (&self->viewport, ff_canvas_picture_corner (picture, i));
  for (guint i = 0; i < FF_N_CORNERS; i++)
    ff_pen_line (symbols->pen, corners[around[i]], corners[around[i + 1]], 1.5,
                 symbols->palette->selection);
  for (guint i = 0; i < FF_N_CORNERS; i++)
    {
      const FfCircle handle = { corners[i], FF_CANVAS_HANDLE_RADIUS - 2 };

      ff_pen_disc (symbols->pen, handle, symbols->palette->background);
      ff_pen_ring (symbols->pen, handle, 2, symbols->palette->selection);
    }
}

static void
paint_tools (FfCanvas *self, cairo_t *cr, const FfPalette *palette)
{
  const FfProjection projection = ff_canvas_get_projection (self);
  const FfCircle handle = ff_canvas_handle (self);
  FfPen pen = { 0 };
  const FfSymbols symbols = { &pen, palette, MAX (projection.size, 0.6) };

  if (self->gesture.kind == FF_GESTURE_BOX)
    paint_box (self, cr, palette->selection);
  ff_pen_begin (&pen, cr, self->viewport.width, self->viewport.height, FALSE);
  if (self->gesture.kind == FF_GESTURE_ARC)
    paint_new_arc (self, &projection, &symbols);
  if (self->tool == FF_TOOL_PICTURE)
    paint_picture_frame (self, &symbols);
  if (handle.radius > 0)
    paint_handle (handle, self->on_handle, &symbols);
  ff_pen_end (&pen);
}

static void
paint_legend (FfCanvas *self, cairo_t *cr, const FfPaintContext *context,
              const FfNetworkOptions *options, FfRect box)
{
  cairo_rectangle (cr, box.x, box.y, box.width, box.height);
  ff_color_set (cr, ff_color_fade (context->palette->background, 0.94));
  cairo_fill (cr);
  cairo_translate (cr, LEGEND_MARGIN_X, box.y + LEGEND_MARGIN_Y);
  ff_network_painter_paint_legend (self->painter, cr, context, &self->viewport, options,
                                   box.width - self->legend_inset - 2 * LEGEND_MARGIN_X);
}

/* It stands above the zoom buttons, which are the cure. */
static void
paint_zoom_advice (FfCanvas *self, cairo_t *cr, const FfPaintContext *context, FfRect legend)
{
  const FfLabelStyle style = { .size = FF_LABEL_SMALL,
                               .align_x = FF_ALIGN_END,
                               .align_y = FF_ALIGN_END,
                               .color = context->palette->text,
                               .plate = context->palette->shade };
  const double bottom = MIN (legend.y, self->viewport.height - ZOOM_BUTTONS_HEIGHT);

  ff_label_paint (cr, context, _("Zoom in to see every arc’s values"),
                  legend.width - LEGEND_MARGIN_X, bottom - LEGEND_MARGIN_Y, &style);
}

static void
paint (GtkWidget *widget, cairo_t *cr, int width, int height)
{
  FfCanvas *self = FF_CANVAS (widget);
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (self));
  const FfNetwork *network = ff_canvas_network (self);
  g_autofree guint8 *nodes = emphasis_of (self, FF_ITEM_NODE, ff_network_n_nodes (network));
  g_autofree guint8 *arcs = emphasis_of (self, FF_ITEM_ARC, ff_network_n_arcs (network));
  FfNetworkOptions options = ff_canvas_prepare_frame (self);
  const FfRect legend = { 0, height - options.covered_bottom, width, options.covered_bottom };

  options.node_emphasis = nodes;
  options.arc_emphasis = arcs;
  /* An export can ask for the part of the network that was last on the screen. */
  ff_workspace_set_viewport (self->workspace, self->fitted ? NULL : &self->viewport);

  if (self->snap)
    paint_grid (self, cr, context.palette);
  ff_network_painter_paint (self->painter, cr, &context, &self->viewport, &options);
  paint_tools (self, cr, context.palette);
  if (ff_network_painter_lacks_values (self->painter))
    paint_zoom_advice (self, cr, &context, legend);
  if (legend.height > 0)
    paint_legend (self, cr, &context, &options, legend);
}

void
ff_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ff_widget_snapshot_painting (widget, snapshot, paint);
}
