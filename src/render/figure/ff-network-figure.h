/* The network view of a figure: the drawing, at a size where its labels have room, and its legend
 * below. Private to ff-figure.c. */
#pragma once

#include "render/figure/ff-figure.h"

typedef struct _FfNetworkFigure FfNetworkFigure;

/* @network is that of @spec with a position for every node. */
FfNetworkFigure *ff_network_figure_new (const FfNetwork *network, const FfFigureSpec *spec,
                                        const FfPaintContext *context, GCancellable *cancellable);
void ff_network_figure_free (FfNetworkFigure *figure);

void ff_network_figure_get_size (const FfNetworkFigure *figure, double *width, double *height);
/* See ff_figure_notice(). */
const char *ff_network_figure_get_notice (const FfNetworkFigure *figure);
void ff_network_figure_paint (FfNetworkFigure *figure, cairo_t *cr);
