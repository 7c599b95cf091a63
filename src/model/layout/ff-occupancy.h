/* The places that nodes have taken, for finding a free one quickly. */
#pragma once

#include "model/layout/ff-layout-graph.h"

typedef struct _FfOccupancy FfOccupancy;

/* A free spot is at least @gap from every taken one. */
FfOccupancy *ff_occupancy_new (double gap);
void ff_occupancy_free (FfOccupancy *self);
void ff_occupancy_take (FfOccupancy *self, FfVector spot);
/* Takes @wanted if it is free, and otherwise a free spot near it. */
FfVector ff_occupancy_take_near (FfOccupancy *self, FfVector wanted);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfOccupancy, ff_occupancy_free)
