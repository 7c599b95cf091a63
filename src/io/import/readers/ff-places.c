#include "io/import/readers/ff-places.h"

#include <string.h>

#define EQUATOR_RADIUS 6378137.0
#define ECCENTRICITY_SQUARED 0.00669437999014
#define RADIANS_PER_DEGREE (G_PI / 180)
#define MAX_CELL 1e15

/* Places are sorted into the cubes of a grid, whose side is twice the reach. A search then has only
 * the eight cubes around the nearest corner to look in. */
struct FfPlaces
{
  const FfImportSource *source;
  double reach;
  GArray *places;    /* of Place */
  GHashTable *cells; /* the index of the last place in a cube, plus 1, by the hash of the cube */
};

typedef struct
{
  double at[3];
} Spot;

typedef struct
{
  Spot spot;
  guint number;
  guint previous; /* in the same cell, or FF_NONE */
} Place;

gboolean
ff_places_are_in_metres (const FfImportSource *source)
{
  /* EPSG codes of projections that are true to scale within a few parts in a thousand: UTM on
   * several datums, Gauss-Krüger, and national grids. Web Mercator is not among them. */
  static const guint ranges[][2] = {
    { 32601, 32660 }, { 32701, 32760 }, { 25828, 25838 }, { 26901, 26923 }, { 28348, 28358 },
    { 31466, 31469 }, { 2056, 2056 },   { 2154, 2154 },   { 27700, 27700 }, { 28992, 28992 },
  };
  const char *colon = source->crs != NULL ? strrchr (source->crs, ':') : NULL;
  const guint64 code = colon != NULL ? g_ascii_strtoull (colon + 1, NULL, 10) : 0;

  for (guint i = 0; i < G_N_ELEMENTS (ranges); i++)
    if (code >= ranges[i][0] && code <= ranges[i][1])
      return TRUE;
  return source->coordinates == FF_COORDINATES_DEGREES;
}

/* Degrees become a place in space, where neither the poles nor the date line are special. */
static Spot
locate (const FfImportSource *source, FfVector point)
{
  double sine, radius, from_axis;

  if (source->coordinates != FF_COORDINATES_DEGREES)
    return (Spot){ { point.x, point.y, 0 } };
  sine = sin (point.y * RADIANS_PER_DEGREE);
  radius = EQUATOR_RADIUS / sqrt (1 - ECCENTRICITY_SQUARED * sine * sine);
  from_axis = radius * cos (point.y * RADIANS_PER_DEGREE);
  return (Spot){ { from_axis * cos (point.x * RADIANS_PER_DEGREE),
                   from_axis * sin (point.x * RADIANS_PER_DEGREE),
                   radius * (1 - ECCENTRICITY_SQUARED) * sine } };
}

static double
chord (Spot a, Spot b)
{
  return hypot (hypot (a.at[0] - b.at[0], a.at[1] - b.at[1]), a.at[2] - b.at[2]);
}

double
ff_places_distance (const FfImportSource *source, FfVector a, FfVector b)
{
  const double straight = chord (locate (source, a), locate (source, b));

  return source->coordinates == FF_COORDINATES_DEGREES
             ? 2 * EQUATOR_RADIUS * asin (fmin (straight / (2 * EQUATOR_RADIUS), 1))
             : straight;
}

FfPlaces *
ff_places_new (const FfImportSource *source, double reach)
{
  FfPlaces *places = g_new (FfPlaces, 1);

  *places = (FfPlaces){ source, reach, g_array_new (FALSE, FALSE, sizeof (Place)),
                        g_hash_table_new (NULL, NULL) };
  return places;
}

void
ff_places_free (FfPlaces *places)
{
  g_array_unref (places->places);
  g_hash_table_unref (places->cells);
  g_free (places);
}

/* Cubes with the same hash share a cell, which only makes a search longer. */
static gpointer
cell_of (const FfPlaces *places, Spot spot)
{
  guint64 hash = 0;

  for (guint axis = 0; axis < 3; axis++)
    {
      const double index = floor (spot.at[axis] / (2 * places->reach));

      hash = (hash + (guint64) (gint64) CLAMP (index, -MAX_CELL, MAX_CELL)) * 0x9E3779B97F4A7C15;
    }
  return GUINT_TO_POINTER ((guint) (hash >> 32));
}

static guint
last_in_cell (const FfPlaces *places, Spot spot)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (places->cells, cell_of (places, spot))) - 1;
}

void
ff_places_add (FfPlaces *places, FfVector point, guint number)
{
  const Spot spot = locate (places->source, point);
  const Place place = { spot, number, last_in_cell (places, spot) };

  g_array_append_val (places->places, place);
  g_hash_table_insert (places->cells, cell_of (places, spot),
                       GUINT_TO_POINTER (places->places->len));
}

guint
ff_places_find (const FfPlaces *places, FfVector point)
{
  const Spot spot = locate (places->source, point);
  double least = places->reach;
  guint nearest = FF_NONE;

  for (guint corner = 0; corner < 8; corner++)
    {
      Spot probe = spot;

      for (guint axis = 0; axis < 3; axis++)
        probe.at[axis] += (corner >> axis & 1) != 0 ? places->reach : -places->reach;
      for (guint i = last_in_cell (places, probe); i != FF_NONE;)
        {
          const Place *place = &g_array_index (places->places, Place, i);
          const double distance = chord (spot, place->spot);

          if (distance < least)
            {
              least = distance;
              nearest = place->number;
            }
          i = place->previous;
        }
    }
  return nearest;
}
