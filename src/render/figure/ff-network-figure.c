#include "render/figure/ff-network-figure.h"

#include "model/layout/ff-layout.h"
#include "render/ff-stroke.h"
#include "render/network/ff-network-painter.h"
#include "render/network/ff-projection.h"

#include <glib/gi18n.h>

/* A network is scaled so that its typical arc has this length, within the sizes below. */
#define ARC_LENGTH 180.0
#define LEAST_SIDE 300.0
#define LEAST_LEGEND_WIDTH 520.0
/* A map that will not label its streets is smaller, so that its flow and text are bold on a slide.
 */
#define OVERVIEW_SHARE 0.65
#define MOST_LABELLED_NODES 200
/* Room around the drawing for its labels. What they leave blank is cropped later. */
#define BORDER 110.0
/* An animation is not cropped, since its labels move. */
#define ANIMATION_BORDER 12.0
/* At this many steps of an animation, at most, the labels without room are counted. */
#define CHECKED_STEPS 12
/* While labels lack room, the drawing grows by this factor, this many times at most. */
#define GROWTH 1.12
#define GROWTH_WITHIN 1.025 /* a given size */
#define MOST_GROWTHS 12
#define MOST_LEADERS 6

struct _FfNetworkFigure
{
  FfNetworkPainter *painter;
  FfPaintContext context;
  FfNetworkOptions options;
  FfViewport viewport;
  gboolean animated;
  gboolean clipped; /* it shows a part of the network */
  FfRect legend;    /* empty for none */
  double legend_room;
  char *notice;
};

/* The scale at which a typical arc has ARC_LENGTH, for a size that grows slowly with the network's.
 */
static double
natural_scale (const FfScene *scene, FfShow show)
{
  const gboolean overview =
      scene->large && (show != FF_SHOW_ALL || scene->n_nodes > MOST_LABELLED_NODES);
  const double greatest_side =
      CLAMP (700 + 14 * sqrt (scene->n_nodes), 760, 1500) * (overview ? OVERVIEW_SHARE : 1);
  const double side = fmax (fmax (scene->bounds.width, scene->bounds.height), 1e-9);
  g_autofree FfVector *points = g_new (FfVector, scene->n_nodes);
  double arc_length;

  if (scene->n_nodes == 1 && scene->n_arcs == 0)
    return 1;
  for (guint i = 0; i < scene->n_nodes; i++)
    points[i] = scene->nodes[i].position;
  arc_length = ff_layout_median_arc_length (scene->network, points, FF_LAYOUT_SPACING);
  return side <= 1e-9 ? 1
                      : CLAMP (side * ARC_LENGTH / arc_length, LEAST_SIDE, greatest_side) / side;
}

static FfRect
extent_of (FfNetworkFigure *figure, const FfViewport *viewport)
{
  const FfProjection projection = ff_projection_make (
      ff_network_painter_get_scene (figure->painter), &figure->context, viewport);

  return ff_projection_extent (&projection, &figure->context);
}

/* The viewport that holds the whole drawing at @scale. Nothing is put below the drawing's extent,
 * where the legend will be. */
static FfViewport
whole_at (FfNetworkFigure *figure, double scale)
{
  const double border = (figure->animated ? ANIMATION_BORDER : BORDER) * figure->context.text_scale;
  FfViewport viewport = { ff_rect_center (ff_network_painter_get_scene (figure->painter)->bounds),
                          scale, 0, 0 };
  FfRect box = ff_rect_grow (extent_of (figure, &viewport), border);

  box.height -= border;
  viewport.center = ff_viewport_to_network (&viewport, ff_rect_center (box));
  viewport.width = box.width;
  viewport.height = box.height;
  return viewport;
}

static FfViewport
viewport_for (FfNetworkFigure *figure, const FfFigureSpec *spec, double scale, double factor)
{
  if (spec->viewport == NULL)
    return whole_at (figure, scale * factor);
  return (FfViewport){ spec->viewport->center, spec->viewport->scale * factor,
                       spec->viewport->width * factor, spec->viewport->height * factor };
}

/* Of an animation, the most that lack room at once. */
static guint
count_hidden (FfNetworkFigure *figure, const FfViewport *viewport)
{
  const guint horizon = ff_network_painter_get_scene (figure->painter)->network->horizon;
  const guint stride = horizon / CHECKED_STEPS + 1;
  FfNetworkOptions options = figure->options;
  guint most = 0;

  if (!figure->animated)
    return ff_network_painter_count_hidden (figure->painter, &figure->context, viewport, &options);
  for (guint step = 0; step <= horizon; step += stride)
    {
      guint hidden;

      options.time = step;
      hidden =
          ff_network_painter_count_hidden (figure->painter, &figure->context, viewport, &options);
      most = MAX (most, hidden);
    }
  return most;
}

/* Chooses the least size at which every label has room, or else the least with the fewest left out.
 * A map has too many labels for any page, so it keeps its size. */
static void
choose_viewport (FfNetworkFigure *figure, const FfFigureSpec *spec, GCancellable *cancellable)
{
  const FfScene *scene = ff_network_painter_get_scene (figure->painter);
  const double scale = natural_scale (scene, spec->show);
  /* A schematic starts out somewhat larger for large text, or its nodes would lose their names. */
  const double start = scene->large ? 1 : fmax (pow (figure->context.text_scale, 0.6), 1);
  guint fewest = G_MAXUINT;

  for (guint round = 0; round <= (scene->large ? 0 : MOST_GROWTHS) && fewest > 0; round++)
    {
      const FfViewport viewport = viewport_for (figure, spec, scale, start * pow (GROWTH, round));
      const guint hidden = count_hidden (figure, &viewport);

      if (hidden < fewest)
        {
          fewest = hidden;
          figure->viewport = viewport;
        }
      if (g_cancellable_is_cancelled (cancellable))
        break;
    }
}

static void
place_legend (FfNetworkFigure *figure, double room)
{
  const FfViewport *viewport = &figure->viewport;

  figure->legend_room = room;
  figure->legend = ff_network_painter_paint_legend (
      figure->painter, NULL, &figure->context, viewport, &figure->options, figure->legend_room);
  figure->legend.x = round ((viewport->width - figure->legend.width) / 2);
  figure->legend.y = ceil (viewport->height) + (figure->clipped ? 6 : 0);
}

static void
arrange_freely (FfNetworkFigure *figure, const FfFigureSpec *spec, GCancellable *cancellable)
{
  double drawn_width;

  choose_viewport (figure, spec, cancellable);
  drawn_width =
      figure->clipped ? figure->viewport.width : extent_of (figure, &figure->viewport).width;
  if (!spec->hide_legend)
    place_legend (figure, fmax (drawn_width, LEAST_LEGEND_WIDTH * figure->context.text_scale));
}

static gboolean
holds_drawing (FfNetworkFigure *figure, const FfViewport *viewport)
{
  const FfScene *scene = ff_network_painter_get_scene (figure->painter);
  const FfProjection projection = ff_projection_make (scene, &figure->context, viewport);
  const FfRect picture = { 0, 0, viewport->width, viewport->height };

  for (guint i = 0; i < scene->n_nodes; i++)
    {
      const FfRect box = ff_projection_node_box (&projection, i);

      if (!ff_rect_contains (picture, box.x, box.y) ||
          !ff_rect_contains (picture, box.x + box.width, box.y + box.height))
        return FALSE;
    }
  return scene->bounds.width * viewport->scale < picture.width &&
         scene->bounds.height * viewport->scale < picture.height;
}

/* While labels lack room, a schematic grows into the border that it has for them. Loops and arcs
 * that run side by side would leave the picture before their nodes do. */
static FfViewport
viewport_within (FfNetworkFigure *figure, const FfFigureSpec *spec, FfFigureRoom room)
{
  const FfScene *scene = ff_network_painter_get_scene (figure->painter);
  const gboolean can_grow = !scene->large && !scene->has_loops && scene->most_siblings < 2;
  FfViewport viewport;
  FfViewport best = { 0 };
  guint fewest = G_MAXUINT;

  if (spec->viewport != NULL)
    return viewport_for (
        figure, spec, 1,
        fmin (room.width / spec->viewport->width, room.height / spec->viewport->height));

  viewport = ff_network_painter_fit (figure->painter, &figure->context, room.width, room.height);
  for (guint round = 0; round <= (can_grow ? MOST_GROWTHS : 0) && fewest > 0; round++)
    {
      guint hidden;

      if (room.trim)
        viewport.height = fmin (room.height, extent_of (figure, &viewport).height);
      if (round > 0 && !holds_drawing (figure, &viewport))
        break;
      hidden = count_hidden (figure, &viewport);
      if (hidden < fewest)
        {
          fewest = hidden;
          best = viewport;
        }
      viewport.scale *= GROWTH_WITHIN;
    }
  return best;
}

/* The drawing gets what the legend leaves. The legend in turn depends on what the drawing has room
 * to show, so this takes a few rounds. */
static void
arrange_within (FfNetworkFigure *figure, const FfFigureSpec *spec, FfFigureRoom room)
{
  const double whole_height = room.height;

  for (guint round = 0; round < 3; round++)
    {
      double excess;

      figure->viewport = viewport_within (figure, spec, room);
      if (spec->hide_legend)
        return;
      place_legend (figure, room.width);
      excess = figure->legend.y + figure->legend.height - whole_height;
      if (excess <= 0)
        return;
      room.height = fmax (floor (figure->viewport.height - excess), whole_height / 3);
    }
}

/* A few leader lines are better than labels left out, but many are a tangle. Returns how many
 * labels still have no room. */
static guint
resort_to_leaders (FfNetworkFigure *figure)
{
  const guint hidden = count_hidden (figure, &figure->viewport);
  guint still_hidden;

  if (hidden == 0 || hidden > MOST_LEADERS)
    return hidden;
  figure->options.use_leaders = TRUE;
  still_hidden = count_hidden (figure, &figure->viewport);
  figure->options.use_leaders = still_hidden < hidden;
  return MIN (hidden, still_hidden);
}

FfNetworkFigure *
ff_network_figure_new (const FfNetwork *network, const FfFigureSpec *spec,
                       const FfPaintContext *context, FfFigureRoom room, GCancellable *cancellable)
{
  FfNetworkFigure *figure = g_new (FfNetworkFigure, 1);
  g_autoptr (GError) error = NULL;
  guint hidden;

  *figure = (FfNetworkFigure){
    .painter = ff_network_painter_new (),
    .context = *context,
    .options = { .show = spec->show,
                 .time = spec->totals ? 0 : spec->time,
                 .totals = spec->totals && !spec->animated,
                 .hide_values = spec->hide_values,
                 .hide_moment = spec->animated },
    .animated = spec->animated,
    .clipped = spec->viewport != NULL,
  };
  ff_network_painter_set (figure->painter, network, spec->flow, spec->marks, spec->marks_kind);
  ff_network_painter_set_shortfall (figure->painter, spec->shortfall);
  if (room.width > 0)
    arrange_within (figure, spec, room);
  else
    arrange_freely (figure, spec, cancellable);

  hidden = resort_to_leaders (figure);
  if (hidden > 0)
    figure->notice = g_strdup_printf (ngettext ("%u label has no room and is left out. Show one "
                                                "quantity, a smaller part or smaller text.",
                                                "%u labels have no room and are left out. Show one "
                                                "quantity, a smaller part or smaller text.",
                                                hidden),
                                      hidden);
  if (!ff_network_painter_load_picture (figure->painter, spec->folder, &error))
    {
      g_autofree char *before = g_steal_pointer (&figure->notice);

      figure->notice = g_strjoin ("\n", error->message, before, NULL);
    }
  return figure;
}

void
ff_network_figure_free (FfNetworkFigure *figure)
{
  ff_network_painter_free (figure->painter);
  g_free (figure->notice);
  g_free (figure);
}

FfRect
ff_network_figure_get_box (const FfNetworkFigure *figure)
{
  const FfRect drawing = { 0, 0, figure->viewport.width, figure->viewport.height };

  return figure->legend.height > 0 ? ff_rect_union (drawing, figure->legend) : drawing;
}

const char *
ff_network_figure_get_notice (const FfNetworkFigure *figure)
{
  return figure->notice;
}

void
ff_network_figure_paint (FfNetworkFigure *figure, cairo_t *cr, double time)
{
  const FfViewport *viewport = &figure->viewport;

  if (figure->animated)
    figure->options.time = time;
  cairo_save (cr);
  if (figure->clipped)
    {
      cairo_rectangle (cr, 0, 0, viewport->width, viewport->height);
      ff_stroke_path (cr, (FfStroke){ figure->context.palette->faint, 1 });
      cairo_rectangle (cr, 0, 0, viewport->width, viewport->height);
      cairo_clip (cr);
    }
  ff_network_painter_paint (figure->painter, cr, &figure->context, viewport, &figure->options);
  cairo_restore (cr);
  if (figure->legend.height <= 0)
    return;

  cairo_save (cr);
  cairo_translate (cr, figure->legend.x, figure->legend.y);
  ff_network_painter_paint_legend (figure->painter, cr, &figure->context, viewport,
                                   &figure->options, figure->legend_room);
  cairo_restore (cr);
}
