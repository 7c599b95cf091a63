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
/* From a label to the frontier of another scenario. */
#define CURVE_ROOM 3.0
#define PLATE_OPACITY 0.85
/* From a point to its label. */
#define POINT_DISTANCE 5.5
#define CHOSEN_DISTANCE 9.0
#define NOTE_MARGIN 7.0
#define SAMPLE_LENGTH 20.0
#define BOX_PADDING 7.0
#define BOX_DISTANCE 14.0
#define N_DETAILS 4

typedef struct
{
  const FfFrontierPlot *plot;
  cairo_t *cr; /* NULL in a trial, which only finds out what fits */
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

/* Cost 2 on @curve, which has points, where cost 1 is @x; beyond an end, that of the end. */
static double
height_at (const FfCurve *curve, double x)
{
  guint i = 0;

  while (i < curve->n_points && curve->values[i].x <= x)
    i++;
  if (i == 0 || i == curve->n_points)
    return curve->values[i == 0 ? 0 : i - 1].y;

  const FfVector from = curve->values[i - 1];

  return ff_vector_mix (from, curve->values[i], (x - from.x) / (curve->values[i].x - from.x)).y;
}

static gboolean
covers_other_curve (const FfFrontierPlot *plot, FfRect box)
{
  const FfRect wide = ff_rect_grow (box, CURVE_ROOM);
  const double left = ff_axes_value (&plot->axes, 0, wide.x);
  const double right = ff_axes_value (&plot->axes, 0, wide.x + wide.width);

  for (guint i = 0; i < plot->n_others; i++)
    {
      const FfCurve *curve = &plot->others[i];

      if (curve->n_points > 0 && curve->values[0].x <= right &&
          curve->values[curve->n_points - 1].x >= left &&
          height_at (curve, left) >= ff_axes_value (&plot->axes, 1, wide.y + wide.height) &&
          height_at (curve, right) <= ff_axes_value (&plot->axes, 1, wide.y))
        return TRUE;
    }
  return FALSE;
}

/* @side is 1 for above right of @place, and -1 for below left. */
static gboolean
place_on_side (Labeller *labeller, const char *text, FfVector place, double distance, int side,
               FfLabelStyle style)
{
  const gboolean has_plate = style.plate.alpha > 0;
  const double x = place.x + side * distance;
  double y = place.y - side * distance * 0.6;
  FfRect box;

  style.align_x = side > 0 ? FF_ALIGN_START : FF_ALIGN_END;
  style.align_y = side > 0 ? FF_ALIGN_END : FF_ALIGN_START;
  box = ff_label_measure (labeller->context, text, &style);
  /* The first point is near the top, so its label slides down beside it. */
  y += CLAMP (labeller->plot->axes.area.y + 1 - (y + box.y), 0, box.height);
  box = (FfRect){ x + box.x, y + box.y, box.width, box.height };
  if ((!has_plate && covers_other_curve (labeller->plot, box)) || !claim (labeller, box))
    return FALSE;
  if (labeller->cr != NULL)
    ff_label_paint (labeller->cr, labeller->context, text, x, y, &style);
  return TRUE;
}

/* A frontier falls to the right, so it never enters the quadrants above right and below left of
 * one of its points. Other frontiers can: where they take both, a plate keeps the label legible. */
static gboolean
place_label (Labeller *labeller, const char *text, FfVector place, double distance,
             FfLabelStyle style)
{
  distance *= labeller->context->exporting ? 1 : labeller->context->text_scale;
  for (guint attempt = 0; attempt < 2; attempt++)
    {
      if (place_on_side (labeller, text, place, distance, 1, style) ||
          place_on_side (labeller, text, place, distance, -1, style))
        return TRUE;
      style.plate = ff_color_fade (labeller->context->palette->background, PLATE_OPACITY);
    }
  return FALSE;
}

/* "Y1 (25, 29)", or only the costs of a mixture. */
static char *
name_with_costs (const FfFrontier *frontier, FfChoice choice)
{
  g_autofree char *costs = ff_choice_format_costs (frontier, choice);

  if (ff_choice_is_between (choice))
    return g_steal_pointer (&costs);
  return g_strdup_printf ("Y%u %s", choice.point, costs);
}

/* FALSE if the choice is in view, but has not got the label that was asked for. */
static gboolean
name_choice (Labeller *labeller, FfChoice choice, gboolean with_costs, double distance,
             FfLabelStyle style)
{
  g_autofree char *name = g_strdup_printf ("Y%u", choice.point);
  FfVector place;

  if (!ff_frontier_plot_locate (labeller->plot, choice, &place.x, &place.y))
    return TRUE;
  if (with_costs)
    {
      g_autofree char *both = name_with_costs (labeller->plot->curve.frontier, choice);

      if (place_label (labeller, both, place, distance, style))
        return TRUE;
    }
  return !ff_choice_is_between (choice) && place_label (labeller, name, place, distance, style) &&
         !with_costs;
}

double
ff_frontier_plot_last_label_room (const FfFrontierPlot *plot, const FfPaintContext *context,
                                  const FfChoice *selected)
{
  const FfChoice last = ff_choice_point (plot->curve.n_points - 1);
  const gboolean chosen = selected != NULL && ff_choice_equal (*selected, last);
  const FfLabelStyle style = { .size = FF_LABEL_SMALL, .bold = chosen };
  g_autofree char *costs = ff_choice_format_costs (plot->curve.frontier, last);
  g_autofree char *text = g_strdup_printf (
      "Y%u %s", last.point, chosen || plot->curve.n_points <= MAX_WITH_COSTS ? costs : "");

  return ff_label_measure (context, text, &style).width + 2 * CHOSEN_DISTANCE;
}

/* Keeps labels off the curve's markers, if there are few. Returns how many are in view. */
static guint
reserve_markers (Labeller *labeller, const FfVector *values, guint n_points)
{
  const guint start = labeller->taken->len;
  guint count = 0;

  for (guint i = 0; i < n_points; i++)
    {
      const FfVector place = ff_frontier_plot_position (labeller->plot, values[i]);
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

  return curve->n_points > 0 && value.x >= curve->values[0].x &&
         value.y > height_at (curve, value.x);
}

/* Writes @lines, one under the other, into the top right corner from *@top down, and moves @top
 * past them: all of them, or none if they would leave the dominated region. @sample, unless NULL,
 * is a stroke to show before the last. */
static void
add_notes (Labeller *labeller, const char *const *lines, FfColor color, const FfStroke *sample,
           double *top)
{
  const FfLabelStyle style = {
    .size = FF_LABEL_SMALL, .align_x = FF_ALIGN_END, .align_y = FF_ALIGN_START, .color = color
  };
  const FfRect area = labeller->plot->axes.area;
  const double right = area.x + area.width - NOTE_MARGIN;
  const double line_height = ceil (ff_label_measure (labeller->context, "", &style).height) + 1;
  FfRect box = { right, *top, 0, 0 };
  double width = 0;

  for (guint i = 0; lines[i] != NULL; i++)
    {
      width = ff_label_measure (labeller->context, lines[i], &style).width;
      if (sample != NULL && lines[i + 1] == NULL)
        width += SAMPLE_LENGTH + NOTE_MARGIN;
      box.width = fmax (box.width, width);
      box.height += line_height;
    }
  box.x -= box.width;
  if (!is_dominated (labeller->plot, box.x - NOTE_MARGIN, box.y + box.height + NOTE_MARGIN) ||
      !claim (labeller, box))
    return;

  for (guint i = 0; lines[i] != NULL; i++)
    ff_label_paint (labeller->cr, labeller->context, lines[i], right, *top + i * line_height,
                    &style);
  *top += box.height + 2;
  if (sample != NULL)
    ff_stroke_line (labeller->cr, *sample, right - width, *top - 2 - line_height / 2,
                    right - width + SAMPLE_LENGTH, *top - 2 - line_height / 2);
}

/* The costs of every point in one list, for a figure that has no room for them at the points. */
static void
list_costs (Labeller *labeller, FfColor color, double *top)
{
  const FfCurve *curve = &labeller->plot->curve;
  g_auto (GStrv) lines = g_new0 (char *, curve->n_points + 1);

  for (guint i = 0; i < curve->n_points; i++)
    lines[i] = name_with_costs (curve->frontier, ff_choice_point (i));
  add_notes (labeller, (const char *const *) lines, color, NULL, top);
}

static void
explain_lambda (Labeller *labeller, FfChoice choice, double opacity, double *top)
{
  const FfPalette *palette = labeller->context->palette;
  const FfStroke sample = { ff_color_fade (palette->mark, opacity), 1.3, FF_DASH_LONG };
  g_autofree char *name = ff_choice_name (choice);
  g_autofree char *interval = ff_choice_explain (labeller->plot->curve.frontier, choice);
  g_autofree char *both = g_strdup_printf ("%s: %s", name, interval);
  /* Translators: names the line along which (1 − λ)·cost 1 + λ·cost 2 is the same. */
  const char *lines[] = { ff_choice_is_between (choice) ? name : both, _("equal weighted cost"),
                          NULL };

  add_notes (labeller, lines, ff_color_fade (palette->text, opacity), &sample, top);
}

/* Whether the marker of the chosen point hides point @index. */
static gboolean
is_covered (const FfFrontierPlot *plot, guint index, const FfChoice *selected)
{
  FfVector chosen;

  return ff_frontier_plot_value (plot, selected, &chosen) &&
         ff_vector_distance (ff_frontier_plot_position (plot, chosen),
                             ff_frontier_plot_position (plot, plot->curve.values[index])) <
             CHOSEN_DISTANCE;
}

static FfLabelStyle
name_style (FfColor color, gboolean chosen)
{
  return (FfLabelStyle){ .size = FF_LABEL_SMALL, .bold = chosen, .color = color };
}

/* Names the points other than the selected one. Returns whether each got its label. */
static gboolean
name_others (Labeller *labeller, const FfChoice *selected, gboolean ends_only, gboolean with_costs,
             FfColor color)
{
  const guint n_points = labeller->plot->curve.n_points;
  gboolean complete = TRUE;

  for (guint i = 0; i < n_points; i++)
    {
      const FfChoice point = ff_choice_point (i);
      const gboolean is_selected = selected != NULL && ff_choice_equal (*selected, point);

      if (is_selected || (ends_only && i > 0 && i + 1 < n_points))
        continue;
      if (is_covered (labeller->plot, i, selected) ||
          !name_choice (labeller, point, with_costs, POINT_DISTANCE, name_style (color, FALSE)))
        complete = FALSE;
    }
  return complete;
}

/* Whether every point has room for its costs beside it. */
static gboolean
costs_fit (const Labeller *labeller, const FfChoice *selected)
{
  g_autoptr (GArray) taken = g_array_copy (labeller->taken);
  Labeller trial = { labeller->plot, NULL, labeller->context, taken };
  const FfColor color = labeller->context->palette->text;

  return (selected == NULL ||
          name_choice (&trial, *selected, TRUE, CHOSEN_DISTANCE, name_style (color, TRUE))) &&
         name_others (&trial, selected, FALSE, TRUE, color);
}

void
ff_frontier_plot_paint_labels (const FfFrontierPlot *plot, cairo_t *cr,
                               const FfPaintContext *context, const FfFrontierPlotState *state,
                               double opacity)
{
  const FfPalette *palette = context->palette;
  const FfColor color = ff_color_fade (palette->text, opacity);
  const FfChoice *selected = state->selected;
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (FfRect));
  Labeller labeller = { plot, cr, context, taken };
  const guint n_shown = reserve_markers (&labeller, plot->curve.values, plot->curve.n_points);
  const gboolean wants_costs = context->exporting && plot->curve.n_points <= MAX_WITH_COSTS;
  /* Translators: names the region of a chart where both costs could be lower. */
  const char *const dominated[] = { _("Dominated"), NULL };
  double top = plot->axes.area.y + NOTE_MARGIN;
  FfVector chosen;

  for (guint i = 0; i < plot->n_others; i++)
    reserve_markers (&labeller, plot->others[i].values, plot->others[i].n_points);
  reserve_markers (&labeller, plot->stairs.values, plot->stairs.n_points);

  /* Costs are given for all points or for none, but a figure's chosen point can stand out. */
  const gboolean with_costs = wants_costs && costs_fit (&labeller, selected);
  const gboolean lists_costs = wants_costs && !with_costs;

  if (selected != NULL)
    name_choice (&labeller, *selected,
                 context->exporting && (!lists_costs || ff_choice_is_between (*selected)),
                 CHOSEN_DISTANCE, name_style (color, TRUE));
  name_others (&labeller, selected, n_shown > MAX_NAMED, with_costs, color);
  if (lists_costs)
    list_costs (&labeller, color, &top);
  if (state->lambda != NULL && selected != NULL &&
      ff_frontier_plot_value (plot, selected, &chosen) && ff_choice_is_supported (*selected))
    explain_lambda (&labeller, *selected, opacity, &top);
  else
    add_notes (&labeller, dominated, ff_color_fade (palette->muted, opacity), NULL, &top);
}

static GStrv
describe (const FfFrontierPlot *plot, FfChoice choice)
{
  GStrv lines = g_new0 (char *, N_DETAILS + 1);

  if (plot->stairs.n_points > 0 && ff_choice_is_mixture (choice))
    {
      lines[0] = g_strdup (_("Click for a whole flow near here"));
      return lines;
    }
  lines[0] = ff_choice_name (choice);
  lines[1] = ff_choice_describe_cost (plot->network, plot->curve.frontier, choice, 0);
  lines[2] = ff_choice_describe_cost (plot->network, plot->curve.frontier, choice, 1);
  if (!ff_choice_is_mixture (choice))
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
  const FfMarker ring = { ff_choice_shape (choice), 6.5, .outline = { palette->selection, 2 } };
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
