/* What ties the canvas to the world: the way back to the coordinates that were imported, and a
 * picture to draw on. All zero bits are a network with neither. */
#pragma once

#include "model/ff-vector.h"

#include <glib.h>

typedef enum
{
  FF_MAP_NONE,
  FF_MAP_PLANE,   /* projected, or in any unit of length */
  FF_MAP_DEGREES, /* x is the longitude and y the latitude */
} FfMapCoordinates;

typedef struct
{
  char *path;        /* NULL for no picture; a relative one starts at the network's folder */
  FfVector position; /* of its top left corner, on the canvas */
  FfVector size;     /* on the canvas; more than 0 */
  double opacity;    /* from 0 to 1 */
} FfMapPicture;

typedef struct
{
  /* Along each axis, imported = origin + scale × canvas. Unless coordinates is FF_MAP_NONE,
   * neither scale is 0, and scale.y is negative where the imported y grows upwards. */
  FfMapCoordinates coordinates;
  FfVector origin;
  FfVector scale;
  char *crs;              /* the name that the source gave its coordinates, such as "EPSG:28356" */
  double metres_per_unit; /* of the canvas; 0 if unknown */
  FfMapPicture picture;
} FfMap;

/* Both leave a point as it is for FF_MAP_NONE. A map can cross the date line: longitudes come out
 * between -180 and 180, and go in as the turn that is nearest to the origin. */
FfVector ff_map_from_canvas (const FfMap *map, FfVector position);
FfVector ff_map_to_canvas (const FfMap *map, FfVector imported);
/* For when the nodes are laid out anew, and no longer stand for places. The picture stays. */
void ff_map_forget_coordinates (FfMap *map);
/* Replaces @map by a copy of @other. */
void ff_map_set (FfMap *map, const FfMap *other);
void ff_map_clear (FfMap *map);
gboolean ff_map_equal (const FfMap *a, const FfMap *b);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfMap, ff_map_clear)
