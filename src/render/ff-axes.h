/* The frame of a chart: two named axes with round ticks, around the area of the data. */
#pragma once

#include "model/ff-network.h"
#include "render/ff-paint.h"
#include "render/ff-ticks.h"

typedef struct
{
  /* The caller fills these in. */
  double min;
  double max;        /* greater than min */
  double min_step;   /* between ticks */
  int power;         /* tick labels count in this power of ten, which the title must name */
  const char *title; /* or NULL */
  /* Follows the title, or is NULL. It says how to read the ticks, so it is the last to be cut. */
  const char *title_end;
  const FfNetwork *network; /* for an axis of its steps, or NULL */

  FfTicks ticks;
} FfAxis;

typedef struct
{
  FfAxis axis[2]; /* horizontal, then vertical */
  FfRect area;
} FfAxes;

/* Chooses the ticks and the area so that everything lies within @box. FALSE if there is no room. */
gboolean ff_axes_arrange (FfAxes *axes, const FfPaintContext *context, FfRect box);
/* Paint the grid before the data, and the frame (axis lines, ticks and titles) after it. */
void ff_axes_paint_grid (const FfAxes *axes, cairo_t *cr, const FfPaintContext *context,
                         FfColor color);
void ff_axes_paint_frame (const FfAxes *axes, cairo_t *cr, const FfPaintContext *context);

/* From a value of axis 0 or 1 to the picture, and back. */
double ff_axes_position (const FfAxes *axes, guint axis, double value);
double ff_axes_value (const FfAxes *axes, guint axis, double position);

/* The most ticks for @axis whose labels have room side by side on a line of @length. */
FfTicks ff_axis_fit_ticks (const FfAxis *axis, const FfPaintContext *context, double length,
                           double least_spacing);
char *ff_axis_format_tick (const FfAxis *axis, guint index);
/* "Step", or "Time" with a clock. */
const char *ff_axis_time_title (const FfClock *clock);
