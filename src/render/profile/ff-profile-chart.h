/* The geometry of a profile's step chart, and what dragging in it does. */
#pragma once

#include "model/ff-network.h"
#include "render/ff-paint.h"

/* A plain value. It stays as it is during a drag, so that the axis holds still. */
typedef struct
{
  FfQuantity quantity;
  guint horizon;
  double low; /* the values at the bottom and top of the axis */
  double high;
  double snap; /* a dragged value is a multiple of this */
  double unit; /* what the axis calls a value of 1: a step of transit can be 5 minutes */
  FfRect plot;
  double unlimited_band; /* the height at the top of the plot that stands for no limit */
} FfProfileChart;

typedef enum
{
  FF_GRIP_DRAW,   /* sets each step that the pointer passes */
  FF_GRIP_LEVEL,  /* moves a piece up or down */
  FF_GRIP_CHANGE, /* moves the start of a piece earlier or later */
} FfGripKind;

typedef struct
{
  FfGripKind kind;
  guint piece;
} FfGrip;

/* A chart whose value axis has room for @profile to grow. Call ff_profile_chart_place() next. */
FfProfileChart ff_profile_chart_fit (const FfProfile *profile, FfQuantity quantity, guint horizon);

/* The left edge of @step. */
double ff_profile_chart_x (const FfProfileChart *chart, double step);
double ff_profile_chart_y (const FfProfileChart *chart, FfDecimal value);
/* These give the nearest step and value that can be chosen, for any place. */
guint ff_profile_chart_step_at (const FfProfileChart *chart, double x);
FfDecimal ff_profile_chart_value_at (const FfProfileChart *chart, double y);
/* @value moved by @notches of the snap, within what the quantity allows. */
FfDecimal ff_profile_chart_nudge (const FfProfileChart *chart, FfDecimal value, int notches);

FfGrip ff_profile_chart_grip (const FfProfileChart *chart, const FfProfile *profile, double x,
                              double y);
/* The profile once the pointer has gone from @previous_x to (@x, @y). Drawing adds to @current;
 * the other grips start again from @original. */
FfProfile *ff_profile_chart_drag (const FfProfileChart *chart, FfGrip grip,
                                  const FfProfile *original, const FfProfile *current,
                                  double previous_x, double x, double y);
/* A copy of @profile with @value from step @first to @last. If @last is the horizon, @value also
 * holds past it, until the next change. */
FfProfile *ff_profile_chart_draw (const FfProfileChart *chart, const FfProfile *profile,
                                  guint first, guint last, FfDecimal value);
