/* The network view of a figure: the drawing, at a size where its labels have room, and its legend
 * below. Private to FfFigure. */
#pragma once

#include "render/figure/ff-figure.h"

typedef struct _FfNetworkFigure FfNetworkFigure;

/* What a part of a figure can take. With a width of 0, it takes the size that suits it. */
typedef struct
{
  double width;
  double height;
  gboolean trim; /* the height is only a limit */
} FfFigureRoom;

/* @network is that of @spec with a position for every node. */
FfNetworkFigure *ff_network_figure_new (const FfNetwork *network, const FfFigureSpec *spec,
                                        const FfPaintContext *context, FfFigureRoom room,
                                        GCancellable *cancellable);
void ff_network_figure_free (FfNetworkFigure *figure);

/* It starts left of 0 if the legend is wider than the drawing. */
FfRect ff_network_figure_get_box (const FfNetworkFigure *figure);
/* See ff_figure_notice(). */
const char *ff_network_figure_get_notice (const FfNetworkFigure *figure);
/* @time counts only if the figure is animated. */
void ff_network_figure_paint (FfNetworkFigure *figure, cairo_t *cr, double time);
