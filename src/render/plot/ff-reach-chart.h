/* A chart of the most that can arrive by each horizon, with the network's own horizon and amount.
 * It reads well from about 300 × 120. */
#pragma once

#include "render/ff-paint.h"
#include "solve/ff-diagnosis.h"

typedef struct _FfReachChart FfReachChart;

/* Adds a reference to @network, and copies @reaches, which come from ff_find_reach(). An @amount of
 * 0 is not marked. A cursor is an index into @reaches. */
FfReachChart *ff_reach_chart_new (const FfNetwork *network, const GArray *reaches,
                                  FfDecimal amount);
void ff_reach_chart_free (FfReachChart *chart);

/* Paints within the given size, with no background. The legend reads out the point at @cursor. */
void ff_reach_chart_paint (FfReachChart *chart, cairo_t *cr, const FfPaintContext *context,
                           double width, double height, guint cursor);
/* The first point by which the amount can arrive, or else the last one within the horizon. */
guint ff_reach_chart_first_cursor (const FfReachChart *chart);
/* The point that the last painting has nearest to @x. */
guint ff_reach_chart_pick (const FfReachChart *chart, double x);
/* "840 people by 10:20". */
char *ff_reach_chart_describe (const FfReachChart *chart, guint cursor);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfReachChart, ff_reach_chart_free)
