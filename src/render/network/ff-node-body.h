/* The shapes that hold the names of a schematic's nodes. They depend on the network and the zoom
 * alone, so arcs stay where they are while the flow, the time and what is shown change. */
#pragma once

#include "render/ff-label.h"
#include "render/network/ff-projection.h"

/* The size of a card's line of progress, and the heights of that line and of its bar in ems. */
#define FF_STATUS_SIZE 0.82
#define FF_STATUS_HEIGHT 1.05
#define FF_BAR_HEIGHT 0.55

/* Fills in FfProjection.bodies. A node that would run into another is left bare. */
void ff_node_bodies_choose (FfProjection *projection, const FfPaintContext *context);
FfOutline ff_node_body_outline (FfBody body, FfVector center);
/* Of a name inside a body. */
FfLabelStyle ff_node_body_name_style (const FfProjection *projection);
