/* Distances in a source's coordinates, and a set of places that can be searched by distance. */
#pragma once

#include "io/import/ff-import-source.h"
#include "model/ff-vector.h"

/* Whether ff_places_distance() gives metres on the ground for @source. */
gboolean ff_places_are_in_metres (const FfImportSource *source);
/* In metres on the WGS 84 ellipsoid for degrees, and otherwise in the coordinates' own unit. */
double ff_places_distance (const FfImportSource *source, FfVector a, FfVector b);

typedef struct FfPlaces FfPlaces;

/* @reach is in the unit of ff_places_distance(). */
FfPlaces *ff_places_new (const FfImportSource *source, double reach);
void ff_places_free (FfPlaces *places);
void ff_places_add (FfPlaces *places, FfVector point, guint number);
/* The number of the nearest place within reach, or FF_NONE. */
guint ff_places_find (const FfPlaces *places, FfVector point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfPlaces, ff_places_free)
