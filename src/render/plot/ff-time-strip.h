/* The chart of the time bar: how much is under way and how much has arrived, from step 0 to the
 * horizon, with the times below it. It reads well from a height of about 56. */
#pragma once

#include "render/ff-paint.h"
#include "solve/ff-flow.h"

typedef struct _FfTimeStrip FfTimeStrip;

/* Adds a reference to @network, and copies what it needs of @flow, which can be NULL.
 * O(horizon + entries). */
FfTimeStrip *ff_time_strip_new (const FfNetwork *network, const FfFlow *flow);
void ff_time_strip_free (FfTimeStrip *strip);

/* Paints within the given size, with no background, and with a cursor at @time unless that is
 * negative. */
void ff_time_strip_paint (FfTimeStrip *strip, cairo_t *cr, const FfPaintContext *context,
                          double width, double height, double time);
/* The time, from 0 to the horizon, that the last painting has at @x. It is a whole step if one is
 * within a few pixels, and otherwise rounded to a tenth of a step. */
double ff_time_strip_pick (const FfTimeStrip *strip, double x);
/* With exact amounts, for a tooltip or a screen reader: "By 3: 5 departed, 2 arrived". */
char *ff_time_strip_describe (const FfTimeStrip *strip, guint step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTimeStrip, ff_time_strip_free)
