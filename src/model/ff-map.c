#include "model/ff-map.h"

#define FULL_TURN 360.0

FfVector
ff_map_from_canvas (const FfMap *map, FfVector position)
{
  FfVector imported = { map->origin.x + map->scale.x * position.x,
                        map->origin.y + map->scale.y * position.y };

  if (map->coordinates == FF_MAP_NONE)
    return position;
  if (map->coordinates == FF_MAP_DEGREES)
    imported.x = remainder (imported.x, FULL_TURN);
  return imported;
}

FfVector
ff_map_to_canvas (const FfMap *map, FfVector imported)
{
  FfVector offset = ff_vector_between (map->origin, imported);

  if (map->coordinates == FF_MAP_NONE)
    return imported;
  if (map->coordinates == FF_MAP_DEGREES)
    offset.x = remainder (offset.x, FULL_TURN);
  return (FfVector){ offset.x / map->scale.x, offset.y / map->scale.y };
}

void
ff_map_forget_coordinates (FfMap *map)
{
  g_free (map->crs);
  *map = (FfMap){ .picture = map->picture };
}

void
ff_map_set (FfMap *map, const FfMap *other)
{
  FfMap copy = *other;

  copy.crs = g_strdup (other->crs);
  copy.picture.path = g_strdup (other->picture.path);
  ff_map_clear (map);
  *map = copy;
}

void
ff_map_clear (FfMap *map)
{
  g_free (map->crs);
  g_free (map->picture.path);
  *map = (FfMap){ 0 };
}

static gboolean
same_coordinates (const FfMap *a, const FfMap *b)
{
  if (a->coordinates == FF_MAP_NONE || a->coordinates != b->coordinates)
    return a->coordinates == b->coordinates;
  return ff_vector_equal (a->origin, b->origin) && ff_vector_equal (a->scale, b->scale) &&
         g_strcmp0 (a->crs, b->crs) == 0;
}

static gboolean
same_picture (const FfMapPicture *a, const FfMapPicture *b)
{
  if (a->path == NULL || b->path == NULL)
    return a->path == b->path;
  return g_str_equal (a->path, b->path) && ff_vector_equal (a->position, b->position) &&
         ff_vector_equal (a->size, b->size) && a->opacity == b->opacity;
}

gboolean
ff_map_equal (const FfMap *a, const FfMap *b)
{
  return same_coordinates (a, b) && a->metres_per_unit == b->metres_per_unit &&
         same_picture (&a->picture, &b->picture);
}
