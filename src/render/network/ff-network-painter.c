#include "render/network/ff-network-painter.h"

#include "render/network/ff-frame.h"

/* From this many items on, a picture on the screen is drawn with the fast pen. */
#define CROWD 80
#define LEGEND_MARGIN 8.0
#define NODE_REACH 3.0
#define ARC_REACH 6.0

struct _FfNetworkPainter
{
  FfScene *scene;
  FfTraffic *flow;
  FfTraffic *marks;
  FfTraffic *shortfall;
  FfMarksKind marks_kind;
  FfPen pen;
};

FfNetworkPainter *
ff_network_painter_new (void)
{
  g_autoptr (FfNetwork) empty = ff_network_new ();
  FfNetworkPainter *painter = g_new0 (FfNetworkPainter, 1);

  painter->scene = ff_scene_new (empty);
  return painter;
}

void
ff_network_painter_free (FfNetworkPainter *painter)
{
  ff_scene_free (painter->scene);
  g_clear_pointer (&painter->flow, ff_traffic_free);
  g_clear_pointer (&painter->marks, ff_traffic_free);
  g_clear_pointer (&painter->shortfall, ff_traffic_free);
  g_free (painter);
}

static void
update_traffic (FfTraffic **traffic, const FfNetwork *network, const FfFlow *flow)
{
  if (*traffic != NULL && (*traffic)->flow == flow)
    return;
  g_clear_pointer (traffic, ff_traffic_free);
  if (flow != NULL)
    *traffic = ff_traffic_new (network, flow);
}

void
ff_network_painter_set_network (FfNetworkPainter *painter, const FfNetwork *network)
{
  g_return_if_fail (painter != NULL && network != NULL);

  if (network == painter->scene->network)
    return;
  if (!ff_network_same_problem (network, painter->scene->network))
    {
      g_clear_pointer (&painter->flow, ff_traffic_free);
      g_clear_pointer (&painter->marks, ff_traffic_free);
    }
  ff_scene_free (painter->scene);
  painter->scene = ff_scene_new (network);
}

void
ff_network_painter_set (FfNetworkPainter *painter, const FfNetwork *network, const FfFlow *flow,
                        const FfFlow *marks, FfMarksKind marks_kind)
{
  ff_network_painter_set_network (painter, network);
  update_traffic (&painter->flow, network, flow);
  update_traffic (&painter->marks, network, marks);
  painter->marks_kind = marks_kind;
}

void
ff_network_painter_set_shortfall (FfNetworkPainter *painter, const FfFlow *shortfall)
{
  g_return_if_fail (painter != NULL);

  update_traffic (&painter->shortfall, painter->scene->network, shortfall);
}

const FfScene *
ff_network_painter_get_scene (FfNetworkPainter *painter)
{
  return painter->scene;
}

FfViewport
ff_network_painter_fit (FfNetworkPainter *painter, const FfPaintContext *context, double width,
                        double height)
{
  g_return_val_if_fail (painter != NULL && context != NULL, (FfViewport){ 0 });

  return ff_projection_fit (painter->scene, context, width, height);
}

static FfFrame
make_frame (FfNetworkPainter *painter, cairo_t *cr, const FfPaintContext *context,
            const FfViewport *viewport, const FfNetworkOptions *options)
{
  const FfNetwork *network = painter->scene->network;
  const FfProjection projection = ff_projection_make (painter->scene, context, viewport);
  /* These marks show amounts of their own. The flow is hidden, so that the two are not confused. */
  const gboolean marks_alone = painter->marks != NULL && (painter->marks_kind == FF_MARKS_PATH ||
                                                          painter->marks_kind == FF_MARKS_CHANGES);

  return (FfFrame){
    .cr = cr,
    .context = context,
    .network = network,
    .options = options,
    .projection = projection,
    .symbols = { &painter->pen, context->palette, projection.size },
    .flow = marks_alone ? NULL : painter->flow,
    .marks = painter->marks,
    .marks_kind = painter->marks_kind,
    .step = options->totals ? 0 : (guint) CLAMP (options->time, 0, network->horizon),
  };
}

void
ff_network_painter_paint (FfNetworkPainter *painter, cairo_t *cr, const FfPaintContext *context,
                          const FfViewport *viewport, const FfNetworkOptions *options)
{
  g_autofree guint *nodes = NULL;
  g_autofree guint *arcs = NULL;
  FfFrame frame;

  g_return_if_fail (painter != NULL && cr != NULL && viewport != NULL && options != NULL);

  frame = make_frame (painter, cr, context, viewport, options);
  nodes = g_new (guint, painter->scene->n_nodes + 1);
  arcs = g_new (guint, painter->scene->n_arcs + 1);

  for (guint i = 0; i < painter->scene->n_nodes; i++)
    if (ff_projection_shows_node (&frame.projection, i))
      nodes[frame.n_nodes++] = i;
  for (guint i = 0; i < painter->scene->n_arcs; i++)
    if (ff_projection_shows_arc (&frame.projection, i))
      arcs[frame.n_arcs++] = i;
  frame.nodes = nodes;
  frame.arcs = arcs;

  ff_pen_begin (&painter->pen, cr, viewport->width, viewport->height,
                !context->exporting && frame.n_nodes + frame.n_arcs >= CROWD);
  ff_frame_paint_shapes (&frame);
  ff_pen_end (&painter->pen);
  cairo_save (cr);
  ff_frame_paint_labels (&frame);
  cairo_restore (cr);
}

FfRect
ff_network_painter_paint_legend (FfNetworkPainter *painter, cairo_t *cr,
                                 const FfPaintContext *context, const FfViewport *viewport,
                                 const FfNetworkOptions *options, double width)
{
  FfFrame frame = make_frame (painter, NULL, context, viewport, options);
  const FfRect box = ff_frame_paint_legend (&frame, width);

  if (cr == NULL)
    return box;
  frame.cr = cr;
  ff_pen_begin (&painter->pen, cr, box.width, box.height, FALSE);
  ff_frame_paint_legend (&frame, width);
  ff_pen_end (&painter->pen);
  return box;
}

void
ff_network_painter_paint_fitted (FfNetworkPainter *painter, cairo_t *cr,
                                 const FfPaintContext *context, const FfNetworkOptions *options,
                                 double width, double height, gboolean legend)
{
  const FfRect bounds = painter->scene->bounds;
  FfViewport viewport = ff_network_painter_fit (painter, context, width, height);
  double legend_width = width - 2 * LEGEND_MARGIN;
  FfRect box = { 0 };
  FfProjection projection;
  FfVector margin;
  double top;

  /* The legend's height reduces the drawing's scale, and the scale decides which entries the legend
   * has, so the two are fitted twice. */
  for (guint round = 0; legend && round < 2; round++)
    {
      const FfRect needed = ff_network_painter_paint_legend (painter, NULL, context, &viewport,
                                                             options, legend_width);

      box.height = MAX (box.height, needed.height + LEGEND_MARGIN);
      viewport = ff_network_painter_fit (painter, context, width, height - box.height);
    }
  projection = ff_projection_make (painter->scene, context, &viewport);
  margin = ff_projection_margin (&projection, context);
  viewport.height = MIN (viewport.height, ceil (bounds.height * viewport.scale + 2 * margin.y));
  top = floor ((height - viewport.height - box.height) / 2);

  cairo_save (cr);
  cairo_translate (cr, 0, top);
  ff_network_painter_paint (painter, cr, context, &viewport, options);
  if (legend)
    {
      box = ff_network_painter_paint_legend (painter, NULL, context, &viewport, options,
                                             legend_width);
      cairo_translate (cr, round ((width - box.width) / 2), viewport.height);
      ff_network_painter_paint_legend (painter, cr, context, &viewport, options, legend_width);
    }
  cairo_restore (cr);
}

FfHit
ff_network_painter_pick (FfNetworkPainter *painter, const FfPaintContext *context,
                         const FfViewport *viewport, const FfNetworkOptions *options,
                         FfVector point)
{
  const FfProjection projection = ff_projection_make (painter->scene, context, viewport);
  const guint node = ff_projection_pick_node (&projection, point, NODE_REACH);
  guint arc;

  if (node != FF_NONE)
    return (FfHit){ FF_HIT_NODE, node, FF_NO_QUANTITY };
  arc = ff_projection_pick_arc (&projection, point, ARC_REACH);
  return (FfHit){ arc != FF_NONE ? FF_HIT_ARC : FF_HIT_NONE, arc, FF_NO_QUANTITY };
}

gboolean
ff_network_painter_value_rect (FfNetworkPainter *painter, const FfPaintContext *context,
                               const FfViewport *viewport, const FfNetworkOptions *options,
                               guint arc, FfQuantity quantity, FfRect *rect)
{
  const FfProjection projection = ff_projection_make (painter->scene, context, viewport);
  const FfVector middle = ff_projection_arc_middle (&projection, arc);

  *rect = ff_rect_grow ((FfRect){ middle.x, middle.y, 0, 0 }, ARC_REACH);
  return FALSE;
}
