/* The legend of a chart: samples and their meanings, in rows. */
#pragma once

#include "render/ff-stroke.h"

#define FF_LEGEND_MAX_ITEMS 32

/* The sample is any of an area, a line and a marker. */
typedef struct
{
  const char *text;
  FfColor area;
  FfStroke line;
  FfMarker marker;
} FfLegendItem;

/* Zero-initialise it for an empty legend. */
typedef struct
{
  FfLegendItem items[FF_LEGEND_MAX_ITEMS];
  guint n_items;
} FfLegend;

void ff_legend_add (FfLegend *legend, FfLegendItem item);
/* The height that rows of this width take. */
double ff_legend_height (const FfLegend *legend, const FfPaintContext *context, double width);
void ff_legend_paint (const FfLegend *legend, cairo_t *cr, const FfPaintContext *context, double x,
                      double y, double width);
