/* The plot's words: the names of points, and the box that describes the hovered one. */
#include "render/ff-label.h"
#include "render/ff-stroke.h"
#include "render/ff-wording.h"
#include "render/plot/ff-frontier-plot-private.h"

#include <glib/gi18n.h>
#include <math.h>

/* With more points in view than this, only the chosen one and the two ends are named. */
#define MAX_NAMED 24
/* A figure with at most this many points gives their costs too. */
#define MAX_WITH_COSTS 7
#define MARKER_ROOM 4.0
/* From a point to its label. */
#define POINT_DISTANCE 5.5
#define CHOSEN_DISTANCE 9.0
#define MIXTURE_PLACES 3
#define BOX_PADDING 7.0
#define BOX_DISTANCE 14.0
#define N_DETAILS 4

typedef struct
{
  const FfFrontierPlot *plot;
  cairo_t *cr;
  const FfPaintContext *context;
  GArray *taken; /* of FfRect */
} Labeller;

/* Reserves @box for a label. FALSE if it leaves the plot area or overlaps a reserved box. */
static gboolean
claim (Labeller *labeller, FfRect box)
{
  const FfRect area = labeller->plot->axes.area;

  if (!ff_rect_contains (area, box.x - 2, box.y) ||
      !ff_rect_contains (area, box.x + box.width, box.y + box.height))
    return FALSE;
  for (guint i = 0; i < labeller->taken->len; i++)
    if (ff_rect_overlaps (box, g_array_index (labeller->taken, FfRect, i)))
      return FALSE;

  box = ff_rect_grow (box, 1);
  g_array_append_val (labeller->taken, box);
  return TRUE;
}

/* A frontier falls to the right, so it never enters the quadrants above right and below left of
 * one of its points. */
static gboolean
place_label (Labeller *labeller, const char *text, FfVector place, double distance,
             FfLabelStyle style)
{
  for (int side = 1; side >= -1; side -= 2)
    {
      const double x = place.x + side * distance;
      double y = place.y - side * distance * 0.6;
      FfRect box;

      style.align_x = side > 0 ? FF_ALIGN_START : FF_ALIGN_END;
      style.align_y = side > 0 ? FF_ALIGN_END : FF_ALIGN_START;
      box = ff_label_measure (labeller->context, text, &style);
      /* The first point is near the top, so its label slides down beside it. */
      y += CLAMP (labeller->plot->axes.area.y + 1 - (y + box.y), 0, box.height);
      if (claim (labeller, (FfRect){ x + box.x, y + box.y, box.width, box.height }))
        {
          ff_label_paint (labeller->cr, labeller->context, text, x, y, &style);
          return TRUE;
        }
    }
  return FALSE;
}

static char *
format_costs (const FfFrontier *frontier, FfChoice choice)
{
  FfDecimal costs[2];

  for (guint i = 0; i < 2; i++)
    {
      costs[i] = ff_choice_cost (frontier, choice, i);
      if (ff_choice_is_mixture (choice) && fabs (ff_decimal_to_double (costs[i])) >= 1)
        costs[i] = ff_decimal_round (costs[i], MIXTURE_PLACES);
    }
  return ff_costs_describe (costs);
}

static void
name_choice (Labeller *labeller, FfChoice choice, gboolean with_costs, double distance,
             FfLabelStyle style)
{
  const gboolean mixture = ff_choice_is_mixture (choice);
  g_autofree char *name = g_strdup_printf ("Y%u", choice.point);
  FfVector place;

  if (!ff_frontier_plot_locate (labeller->plot, choice, &place.x, &place.y))
    return;
  if (with_costs)
    {
      g_autofree char *costs = format_costs (labeller->plot->curve.frontier, choice);
      g_autofree char *both = g_strdup_printf ("%s %s", name, costs);

      if (place_label (labeller, mixture ? costs : both, place, distance, style))
        return;
    }
  if (!mixture)
    place_label (labeller, name, place, distance, style);
}

double
ff_frontier_plot_last_label_room (const FfFrontierPlot *plot, const FfPaintContext *context,
                                  const FfChoice *selected)
{
  const FfChoice last = ff_choice_point (plot->curve.n_points - 1);
  const gboolean chosen = selected != NULL && ff_choice_equal (*selected, last);
  const FfLabelStyle style = { .size = FF_LABEL_SMALL, .bold = chosen };
  g_autofree char *costs = format_costs (plot->curve.frontier, last);
  g_autofree char *text = g_strdup_printf (
      "Y%u %s", last.point, chosen || plot->curve.n_points <= MAX_WITH_COSTS ? costs : "");

  return ff_label_measure (context, text, &style).width + 2 * CHOSEN_DISTANCE;
}

/* Keeps labels off the curve's markers, if there are few. Returns how many are in view. */
static guint
reserve_markers (Labeller *labeller, const FfCurve *curve)
{
  const guint start = labeller->taken->len;
  guint count = 0;

  for (guint i = 0; i < curve->n_points; i++)
    {
      const FfVector place = ff_frontier_plot_position (labeller->plot, curve->values[i]);
      const FfRect box = ff_rect_grow ((FfRect){ place.x, place.y, 0, 0 }, MARKER_ROOM);

      if (ff_rect_contains (labeller->plot->axes.area, place.x, place.y) && ++count <= MAX_NAMED)
        g_array_append_val (labeller->taken, box);
    }
  if (count > MAX_NAMED)
    g_array_set_size (labeller->taken, start);
  return count;
}

static gboolean
is_dominated (const FfFrontierPlot *plot, double x, double y)
{
  const FfCurve *curve = &plot->curve;
  const FfVector value = { ff_axes_value (&plot->axes, 0, x), ff_axes_value (&plot->axes, 1, y) };
  guint i = 0;
  double share;

  while (i < curve->n_points && curve->values[i].x <= value.x)
    i++;
  if (i == 0 || i == curve->n_points)
    return i > 0 && value.y > curve->values[i - 1].y;

  share = (value.x - curve->values[i - 1].x) / (curve->values[i].x - curve->values[i - 1].x);
  return value.y > curve->values[i - 1].y + share * (curve->values[i].y - curve->values[i - 1].y);
}

static void
name_dominated_region (Labeller *labeller, FfColor color)
{
  /* Translators: names the region of a chart where both costs could be lower. */
  const char *text = _("Dominated");
  const FfLabelStyle style = {
    .size = FF_LABEL_SMALL, .align_x = FF_ALIGN_END, .align_y = FF_ALIGN_START, .color = color
  };
  const FfRect area = labeller->plot->axes.area;
  const double x = area.x + area.width - 8;
  const double y = area.y + 6;
  FfRect box = ff_label_measure (labeller->context, text, &style);

  box.x += x;
  box.y += y;
  if (is_dominated (labeller->plot, box.x - 6, box.y + box.height + 6) && claim (labeller, box))
    ff_label_paint (labeller->cr, labeller->context, text, x, y, &style);
}

/* Whether the marker of the chosen point hides point @index. */
static gboolean
is_covered (const FfFrontierPlot *plot, guint index, const FfChoice *selected)
{
  FfVector chosen;

  return ff_curve_value (&plot->curve, selected, &chosen) &&
         ff_vector_distance (ff_frontier_plot_position (plot, chosen),
                             ff_frontier_plot_position (plot, plot->curve.values[index])) <
             CHOSEN_DISTANCE;
}

void
ff_frontier_plot_paint_labels (const FfFrontierPlot *plot, cairo_t *cr,
                               const FfPaintContext *context, const FfChoice *selected,
                               double opacity)
{
  const FfPalette *palette = context->palette;
  const FfColor color = ff_color_fade (palette->text, opacity);
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (FfRect));
  Labeller labeller = { plot, cr, context, taken };
  const guint n_shown = reserve_markers (&labeller, &plot->curve);
  const guint n_points = plot->curve.n_points;

  reserve_markers (&labeller, &plot->pinned);
  if (selected != NULL)
    name_choice (&labeller, *selected, context->exporting, CHOSEN_DISTANCE,
                 (FfLabelStyle){ .size = FF_LABEL_SMALL, .bold = TRUE, .color = color });
  for (guint i = 0; i < n_points; i++)
    if ((n_shown <= MAX_NAMED || i == 0 || i + 1 == n_points) && !is_covered (plot, i, selected))
      name_choice (&labeller, ff_choice_point (i), context->exporting && n_points <= MAX_WITH_COSTS,
                   POINT_DISTANCE, (FfLabelStyle){ .size = FF_LABEL_SMALL, .color = color });
  name_dominated_region (&labeller, ff_color_fade (palette->muted, opacity));
}

static char *
describe_cost (const FfFrontierPlot *plot, FfChoice choice, guint criterion)
{
  const char *unit = plot->network->criteria[criterion].unit;
  g_autofree char *cost =
      ff_decimal_format (ff_choice_cost (plot->curve.frontier, choice, criterion));

  return g_strdup_printf ("%s: %s%s%s", ff_network_criterion_name (plot->network, criterion), cost,
                          unit != NULL ? " " : "", unit != NULL ? unit : "");
}

static GStrv
describe (const FfFrontierPlot *plot, FfChoice choice)
{
  GStrv lines = g_new0 (char *, N_DETAILS + 1);

  lines[1] = describe_cost (plot, choice, 0);
  lines[2] = describe_cost (plot, choice, 1);
  if (ff_choice_is_mixture (choice))
    {
      const double percent = round (100 * ff_fraction_to_double (choice.share));

      /* Translators: a mixture of two points of the frontier, such as "25% Y1 + 75% Y2". */
      lines[0] = g_strdup_printf (_("%.0f%% Y%u + %.0f%% Y%u"), 100 - percent, choice.point,
                                  percent, choice.point + 1);
      return lines;
    }
  lines[0] = g_strdup_printf ("Y%u", choice.point);
  lines[3] = ff_choice_explain (plot->curve.frontier, choice);
  return lines;
}

/* Beside @place and within @bounds, by preference above right, where no frontier is. */
static FfRect
place_box (FfVector place, double width, double height, FfRect bounds)
{
  FfRect box = { place.x + BOX_DISTANCE, place.y - BOX_DISTANCE - height, width, height };

  if (box.y < bounds.y)
    box.y = box.x + width <= bounds.x + bounds.width ? bounds.y : place.y + BOX_DISTANCE;
  box.x = floor (fmax (fmin (box.x, bounds.x + bounds.width - width - 1), bounds.x)) + 0.5;
  box.y = floor (fmax (fmin (box.y, bounds.y + bounds.height - height - 1), bounds.y)) + 0.5;
  return box;
}

void
ff_frontier_plot_paint_details (const FfFrontierPlot *plot, cairo_t *cr,
                                const FfPaintContext *context, FfChoice choice, FfRect bounds)
{
  const FfPalette *palette = context->palette;
  const FfMarker ring = { ff_choice_is_mixture (choice) ? FF_SHAPE_DIAMOND : FF_SHAPE_CIRCLE, 6.5,
                          .outline = { palette->selection, 2 } };
  FfLabelStyle style = { .size = FF_LABEL_SMALL,
                         .align_x = FF_ALIGN_START,
                         .max_width = bounds.width - 2 * BOX_PADDING - 2 };
  const double line_height = ff_label_measure (context, "", &style).height + 2;
  g_auto (GStrv) lines = NULL;
  double width = 0;
  FfVector place;
  FfRect box;

  if (!ff_frontier_plot_locate (plot, choice, &place.x, &place.y))
    return;
  ff_marker_paint (cr, &ring, place.x, place.y);

  lines = describe (plot, choice);
  for (guint i = 0; lines[i] != NULL; i++)
    {
      style.bold = i == 0;
      width = fmax (width, ff_label_measure (context, lines[i], &style).width);
    }
  box = place_box (place, ceil (width + 2 * BOX_PADDING),
                   ceil (g_strv_length (lines) * line_height + 1.5 * BOX_PADDING), bounds);
  ff_path_rounded_rect (cr, box, 6);
  ff_color_set (cr, palette->background);
  cairo_fill_preserve (cr);
  ff_stroke_path (cr, (FfStroke){ palette->faint, 1 });

  for (guint i = 0; lines[i] != NULL; i++)
    {
      style.bold = i == 0;
      style.color = i + 1 == N_DETAILS ? palette->muted : palette->text;
      ff_label_paint (cr, context, lines[i], box.x + BOX_PADDING,
                      box.y + 0.75 * BOX_PADDING + (i + 0.5) * line_height, &style);
    }
}
