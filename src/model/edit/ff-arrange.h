/* Edits of positions alone. Each changes an editable network in place, and passes over nodes that
 * have no position. */
#pragma once

#include "model/ff-network.h"

typedef enum
{
  FF_COORDINATE_X,
  FF_COORDINATE_Y,
} FfCoordinate;

typedef enum
{
  FF_ARRANGE_START, /* left, or top */
  FF_ARRANGE_MIDDLE,
  FF_ARRANGE_END,
} FfArrangeSide;

/* The multiple of @grid that is nearest to @value, or @value itself for a grid of 0. */
double ff_arrange_snap (double value, double grid);
void ff_arrange_move (FfNetwork *network, const guint *nodes, guint n_nodes, double dx, double dy);
/* Gives the nodes the same @coordinate. */
void ff_arrange_align (FfNetwork *network, const guint *nodes, guint n_nodes,
                       FfCoordinate coordinate, FfArrangeSide side);
/* Spaces the nodes evenly along @coordinate, in their order, between the outermost two. */
void ff_arrange_distribute (FfNetwork *network, const guint *nodes, guint n_nodes,
                            FfCoordinate coordinate);
