#include "render/ff-axes.h"

#include "model/ff-display.h"
#include "render/ff-label.h"
#include "render/ff-stroke.h"
#include "render/tex/ff-tikz.h"

#include <glib/gi18n.h>
#include <math.h>

#define TICK_LENGTH 4.0
#define GAP 3.0
/* The least gap between tick labels. It must be clearly wider than the space within "14 000". */
#define LABEL_GAP 14.0
#define TITLE_GAP 6.0
#define LEAST_AREA 16.0
#define LEAST_TITLE_CHARACTERS 8

static const FfLabelStyle tick_style = { .size = FF_LABEL_SMALL };

const char *
ff_axis_time_title (const FfClock *clock)
{
  return clock->enabled ? _("Time") : _("Step");
}

char *
ff_axis_format_tick (const FfAxis *axis, guint index)
{
  FfTicks scaled = axis->ticks;

  scaled.exponent -= axis->power;
  if (axis->network != NULL)
    return ff_display_moment (axis->network, ff_ticks_value (&axis->ticks, index));
  return ff_ticks_format (&scaled, index);
}

static FfTicks
choose_ticks (const FfAxis *axis, guint max_count)
{
  if (axis->network != NULL)
    return ff_ticks_choose_steps (&axis->network->clock, axis->min, axis->max, max_count);
  return ff_ticks_choose (axis->min, axis->max, max_count, axis->min_step);
}

/* Labels grow away from zero, so the widest is at an end. */
static double
widest_label (const FfAxis *axis, const FfPaintContext *context)
{
  double widest = 0;

  for (guint end = 0; end < MIN (axis->ticks.count, 2); end++)
    {
      g_autofree char *text = ff_axis_format_tick (axis, end * (axis->ticks.count - 1));

      widest = fmax (widest, ff_label_measure (context, text, &tick_style).width);
    }
  return widest;
}

FfTicks
ff_axis_fit_ticks (const FfAxis *axis, const FfPaintContext *context, double length,
                   double least_spacing)
{
  FfAxis trial = *axis;
  guint max_count = (guint) CLAMP (length / least_spacing + 1, 2, 1000);

  for (;;)
    {
      double spacing;

      trial.ticks = choose_ticks (axis, max_count);
      spacing = ff_ticks_step (&trial.ticks) * length / (axis->max - axis->min);
      if (spacing >= widest_label (&trial, context) + LABEL_GAP * context->text_scale)
        return trial.ticks;
      if (trial.ticks.count <= 2)
        {
          trial.ticks.count = MIN (trial.ticks.count, 1);
          return trial.ticks;
        }
      max_count = trial.ticks.count - 1;
    }
}

static double
title_room (const FfAxis *axis, const FfPaintContext *context)
{
  return axis->title != NULL ? ff_label_measure (context, "", NULL).height + TITLE_GAP : 0;
}

/* How far the label of the last tick reaches past the right of the area. */
static double
overhang (const FfAxes *axes, const FfPaintContext *context)
{
  const FfAxis *axis = &axes->axis[0];

  if (axis->ticks.count == 0)
    return 0;
  return ff_axes_position (axes, 0, ff_ticks_value (&axis->ticks, axis->ticks.count - 1)) +
         widest_label (axis, context) / 2 - axes->area.x - axes->area.width;
}

gboolean
ff_axes_arrange (FfAxes *axes, const FfPaintContext *context, FfRect box)
{
  const double line = ff_label_measure (context, "", &tick_style).height;
  FfAxis *across = &axes->axis[0];
  FfAxis *upwards = &axes->axis[1];
  FfRect *area = &axes->area;

  area->y = box.y + ceil (line / 2);
  area->height = floor (box.y + box.height - area->y - TICK_LENGTH - GAP - line -
                        title_room (across, context));
  upwards->ticks = choose_ticks (upwards, (guint) CLAMP (area->height / (2.4 * line) + 1, 3, 12));

  area->x = ceil (box.x + title_room (upwards, context) + widest_label (upwards, context) + GAP +
                  TICK_LENGTH);
  area->width = box.x + box.width - area->x - 1;
  if (area->width < LEAST_AREA || area->height < LEAST_AREA)
    return FALSE;

  across->ticks = ff_axis_fit_ticks (across, context, area->width,
                                     MAX (44 * context->text_scale, area->width / 12));
  area->width = floor (area->width - fmax (overhang (axes, context), 0) * 1.2);
  return area->width >= LEAST_AREA;
}

double
ff_axes_position (const FfAxes *axes, guint axis, double value)
{
  const FfAxis *range = &axes->axis[axis];
  const double share = (value - range->min) / (range->max - range->min);

  return axis == 0 ? axes->area.x + share * axes->area.width
                   : axes->area.y + (1 - share) * axes->area.height;
}

double
ff_axes_value (const FfAxes *axes, guint axis, double position)
{
  const FfAxis *range = &axes->axis[axis];
  const double share = axis == 0 ? (position - axes->area.x) / axes->area.width
                                 : 1 - (position - axes->area.y) / axes->area.height;

  return range->min + share * (range->max - range->min);
}

static double
tick_position (const FfAxes *axes, const FfPaintContext *context, guint axis, guint index)
{
  return ff_snap (context,
                  ff_axes_position (axes, axis, ff_ticks_value (&axes->axis[axis].ticks, index)));
}

void
ff_axes_paint_grid (const FfAxes *axes, cairo_t *cr, const FfPaintContext *context, FfColor color)
{
  const FfRect area = axes->area;
  const double width = context->exporting ? 0.6 : 1;

  ff_tikz_begin_part (cr, "grid");
  /* Rectangles are cairo's fastest shapes. */
  for (guint i = 0; i < axes->axis[0].ticks.count; i++)
    cairo_rectangle (cr, tick_position (axes, context, 0, i) - width / 2, area.y, width,
                     area.height);
  for (guint i = 0; i < axes->axis[1].ticks.count; i++)
    cairo_rectangle (cr, area.x, tick_position (axes, context, 1, i) - width / 2, area.width,
                     width);
  ff_color_set (cr, color);
  ff_paint_fill (cr);
}

/* The title and its end, with as much of the title as leaves room for the end. */
static char *
fit_title (const FfAxis *axis, const FfPaintContext *context, double room)
{
  const char *end = axis->title_end != NULL ? axis->title_end : "";
  char *text = g_strconcat (axis->title, end, NULL);
  glong length = g_utf8_strlen (axis->title, -1);

  while (room > 0 && end[0] != '\0' && length > LEAST_TITLE_CHARACTERS)
    {
      const double width = ff_label_measure (context, text, NULL).width;
      g_autofree char *start = NULL;

      if (width <= room)
        break;
      length = MAX ((glong) ((double) length * room / width), LEAST_TITLE_CHARACTERS);
      start = g_utf8_substring (axis->title, 0, length);
      g_free (text);
      text = g_strconcat (g_strchomp (start), "…", end, NULL);
    }
  return text;
}

static void
paint_title (const FfAxis *axis, cairo_t *cr, const FfPaintContext *context, double x, double y,
             const FfLabelStyle *style)
{
  g_autofree char *text = axis->title != NULL ? fit_title (axis, context, style->max_width) : NULL;

  if (text != NULL)
    ff_label_paint (cr, context, text, x, y, style);
}

static void
paint_titles (const FfAxes *axes, cairo_t *cr, const FfPaintContext *context)
{
  const FfRect area = axes->area;
  const double line = ff_label_measure (context, "", &tick_style).height;
  const double inset = TICK_LENGTH + GAP + TITLE_GAP;
  const FfLabelStyle below = { .align_y = FF_ALIGN_START,
                               .max_width = context->grows ? 0 : area.width };
  const FfLabelStyle beside = { .align_y = FF_ALIGN_END,
                                .max_width = context->grows ? 0 : area.height + line,
                                .angle = -G_PI_2 };

  paint_title (&axes->axis[0], cr, context, area.x + area.width / 2,
               area.y + area.height + inset + line - 1, &below);
  paint_title (&axes->axis[1], cr, context, area.x - inset - widest_label (&axes->axis[1], context),
               area.y + area.height / 2, &beside);
}

void
ff_axes_paint_frame (const FfAxes *axes, cairo_t *cr, const FfPaintContext *context)
{
  const FfPalette *palette = context->palette;
  const FfStroke stroke = { palette->line, 1 };
  const double left = ff_snap (context, axes->area.x);
  const double bottom = ff_snap (context, axes->area.y + axes->area.height);
  const FfColor color = context->exporting ? palette->text : palette->muted;
  const FfLabelStyle below = { .size = FF_LABEL_SMALL, .align_y = FF_ALIGN_START, .color = color };
  const FfLabelStyle beside = { .size = FF_LABEL_SMALL, .align_x = FF_ALIGN_END, .color = color };

  ff_tikz_begin_part (cr, "axis");
  cairo_move_to (cr, left, axes->area.y);
  cairo_line_to (cr, left, bottom);
  cairo_line_to (cr, axes->area.x + axes->area.width, bottom);
  ff_stroke_path (cr, stroke);

  for (guint i = 0; i < axes->axis[0].ticks.count; i++)
    {
      g_autofree char *text = ff_axis_format_tick (&axes->axis[0], i);
      const double x = tick_position (axes, context, 0, i);

      ff_stroke_line (cr, stroke, x, bottom, x, bottom + TICK_LENGTH);
      ff_label_paint (cr, context, text, x, bottom + TICK_LENGTH + GAP, &below);
    }
  for (guint i = 0; i < axes->axis[1].ticks.count; i++)
    {
      g_autofree char *text = ff_axis_format_tick (&axes->axis[1], i);
      const double y = tick_position (axes, context, 1, i);

      ff_stroke_line (cr, stroke, left, y, left - TICK_LENGTH, y);
      ff_label_paint (cr, context, text, left - TICK_LENGTH - GAP, y, &beside);
    }
  ff_tikz_begin_part (cr, "title");
  paint_titles (axes, cr, context);
}
