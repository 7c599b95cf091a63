#include "render/network/ff-network-painter.h"

#include "render/network/ff-backdrop.h"
#include "render/network/ff-labels.h"
#include "render/tex/ff-tikz-network.h"

/* From this many items on, a picture on the screen is drawn with the fast pen. */
#define CROWD 80
#define NODE_REACH 3.0
#define ARC_REACH 7.0

struct _FfNetworkPainter
{
  FfScene *scene;
  FfTraffic *flow;
  FfTraffic *marks;
  FfTraffic *shortfall;
  FfMarksKind marks_kind;
  FfValueScale scales[FF_N_LINK_QUANTITIES]; /* each measured when it is first needed */
  FfBackdrop backdrop;
  gboolean lacks_values; /* in the last painting */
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
  ff_backdrop_clear (&painter->backdrop);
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
  if (!ff_network_same_values (network, painter->scene->network))
    {
      g_clear_pointer (&painter->flow, ff_traffic_free);
      g_clear_pointer (&painter->marks, ff_traffic_free);
      g_clear_pointer (&painter->shortfall, ff_traffic_free);
      memset (painter->scales, 0, sizeof painter->scales);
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

gboolean
ff_network_painter_load_picture (FfNetworkPainter *painter, const char *folder, GError **error)
{
  g_return_val_if_fail (painter != NULL, FALSE);

  return ff_backdrop_load (&painter->backdrop, &painter->scene->network->map.picture, folder,
                           error);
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

static FfValueScale
scale_of (FfNetworkPainter *painter, FfQuantity quantity)
{
  if (!painter->scales[quantity].measured)
    painter->scales[quantity] = ff_value_scale_measure (painter->scene->network, quantity);
  return painter->scales[quantity];
}

static FfFrame
make_frame (FfNetworkPainter *painter, cairo_t *cr, const FfPaintContext *context,
            const FfViewport *viewport, const FfNetworkOptions *options)
{
  const FfNetwork *network = painter->scene->network;
  const FfQuantity quantity = ff_show_quantity (options->show);
  /* These marks show amounts of their own. The flow is hidden, so that the two are not confused. */
  const gboolean marks_alone = painter->marks != NULL && (painter->marks_kind == FF_MARKS_PATH ||
                                                          painter->marks_kind == FF_MARKS_CHANGES);
  FfFrame frame = {
    .cr = cr,
    .context = context,
    .network = network,
    .scene = painter->scene,
    .options = options,
    .projection = ff_projection_make (painter->scene, context, viewport),
    .flow = marks_alone || quantity != FF_NO_QUANTITY ? NULL : painter->flow,
    .marks = painter->marks,
    .shortfall = painter->shortfall,
    .marks_kind = painter->marks_kind,
    .step = options->totals ? 0 : (guint) CLAMP (options->time, 0, network->horizon),
    .quantity = quantity,
  };

  frame.symbols = (FfSymbols){ &painter->pen, context->palette, frame.projection.size };
  if (options->show != FF_SHOW_ALL)
    frame.scale = scale_of (painter, quantity != FF_NO_QUANTITY ? quantity : FF_QUANTITY_CAPACITY);
  ff_frame_choose_widths (&frame);
  return frame;
}

static FfLabels
place_labels (FfNetworkPainter *painter, const FfPaintContext *context, const FfViewport *viewport,
              const FfNetworkOptions *options)
{
  g_auto (FfFrame) frame = make_frame (painter, NULL, context, viewport, options);

  ff_frame_find_visible (&frame);
  return ff_labels_place (&frame);
}

static inline const FfCaption *
caption_at (const FfLabels *labels, guint index)
{
  return &g_array_index (labels->captions, FfCaption, index);
}

static void
paint_shapes (const FfFrame *frame, const FfLabels *labels)
{
  ff_frame_paint_haloes (frame);
  ff_frame_paint_arcs (frame);
  ff_frame_paint_marks (frame);
  if (frame->flow != NULL)
    ff_frame_paint_flow (frame);
  ff_frame_paint_signs (frame);
  ff_frame_paint_nodes (frame);
  for (guint i = 0; i < labels->captions->len; i++)
    ff_caption_paint_shapes (caption_at (labels, i), frame);
}

static void
paint_texts (const FfFrame *frame, const FfLabels *labels)
{
  cairo_save (frame->cr);
  ff_frame_paint_node_texts (frame);
  for (guint i = 0; i < labels->captions->len; i++)
    ff_caption_paint_text (caption_at (labels, i), frame);
  cairo_restore (frame->cr);
}

guint
ff_network_painter_paint (FfNetworkPainter *painter, cairo_t *cr, const FfPaintContext *context,
                          const FfViewport *viewport, const FfNetworkOptions *options)
{
  g_return_val_if_fail (painter != NULL && cr != NULL && viewport != NULL && options != NULL, 0);

  g_auto (FfFrame) frame = make_frame (painter, cr, context, viewport, options);
  g_auto (FfLabels) labels = { 0 };
  FfTikz *tikz = ff_tikz_of (cr);

  ff_frame_find_visible (&frame);
  labels = ff_labels_place (&frame);

  ff_backdrop_paint (&painter->backdrop, &frame.network->map.picture, cr, context, viewport);
  ff_pen_begin (&painter->pen, cr, viewport->width, viewport->height,
                !context->exporting && frame.n_nodes + frame.n_arcs >= CROWD);
  if (tikz != NULL)
    ff_tikz_add_network (tikz, &frame, &labels);
  else
    paint_shapes (&frame, &labels);
  ff_pen_end (&painter->pen);
  if (tikz == NULL)
    paint_texts (&frame, &labels);
  painter->lacks_values = labels.lacks_values;
  return labels.n_hidden;
}

gboolean
ff_network_painter_lacks_values (const FfNetworkPainter *painter)
{
  g_return_val_if_fail (painter != NULL, FALSE);

  return painter->lacks_values;
}

guint
ff_network_painter_count_hidden (FfNetworkPainter *painter, const FfPaintContext *context,
                                 const FfViewport *viewport, const FfNetworkOptions *options)
{
  g_auto (FfLabels) labels = place_labels (painter, context, viewport, options);

  return labels.n_hidden;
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

/* The value of @caption that @point is on, or else the nearest. */
static FfQuantity
quantity_near (const FfCaption *caption, FfVector point)
{
  FfQuantity quantity = FF_NO_QUANTITY;
  double least = INFINITY;

  for (guint i = 0; i < caption->n_cells; i++)
    {
      const FfRect box = ff_caption_cell_box (caption, i);
      const double distance = ff_outline_distance (
          (FfOutline){ ff_rect_center (box), { box.width / 2, box.height / 2 } }, point);

      if (distance < least)
        {
          least = distance;
          quantity = caption->cells[i].is_value ? caption->cells[i].quantity : FF_NO_QUANTITY;
        }
    }
  return quantity;
}

FfHit
ff_network_painter_pick (FfNetworkPainter *painter, const FfPaintContext *context,
                         const FfViewport *viewport, const FfNetworkOptions *options,
                         FfVector point)
{
  g_return_val_if_fail (painter != NULL && viewport != NULL && options != NULL, (FfHit){ 0 });

  const FfProjection projection = ff_projection_make (painter->scene, context, viewport);
  const guint node = ff_projection_pick_node (&projection, point, NODE_REACH);
  g_auto (FfLabels) labels = place_labels (painter, context, viewport, options);
  guint arc;

  for (guint i = labels.captions->len; i > 0; i--)
    {
      const FfCaption *caption = caption_at (&labels, i - 1);

      if (!ff_rect_contains (caption->box, point.x, point.y))
        continue;
      if (caption->arc != FF_NONE)
        return (FfHit){ FF_HIT_LABEL, caption->arc, quantity_near (caption, point) };
      if (node == FF_NONE)
        return (FfHit){ FF_HIT_NODE, caption->node, FF_NO_QUANTITY };
    }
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
  g_return_val_if_fail (painter != NULL && arc < painter->scene->n_arcs && rect != NULL, FALSE);

  const FfProjection projection = ff_projection_make (painter->scene, context, viewport);
  const FfVector middle = ff_projection_arc_middle (&projection, arc);
  g_auto (FfLabels) labels = place_labels (painter, context, viewport, options);

  for (guint i = 0; i < labels.captions->len; i++)
    for (guint k = 0; caption_at (&labels, i)->arc == arc && k < caption_at (&labels, i)->n_cells;
         k++)
      if (caption_at (&labels, i)->cells[k].is_value &&
          caption_at (&labels, i)->cells[k].quantity == quantity)
        {
          *rect = ff_caption_cell_box (caption_at (&labels, i), k);
          return TRUE;
        }
  *rect = ff_rect_grow ((FfRect){ middle.x, middle.y, 0, 0 }, ARC_REACH);
  return FALSE;
}
