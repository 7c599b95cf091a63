/* A world file: the six numbers beside a picture, such as map.pgw beside map.png, that say where on
 * a map its pixels lie. */
#pragma once

#include "model/ff-vector.h"

typedef struct
{
  FfVector corner; /* the top left corner of the picture, in the map's coordinates */
  FfVector pixel;  /* from one pixel to the next; x is above 0, and y is not 0 */
} FfWorldFile;

/* The path of the world file that lies beside a picture, or NULL. */
char *ff_world_file_find (const char *picture_path);
/* Refuses a map that is turned or mirrored. Messages start with the file's name. */
gboolean ff_world_file_read (const char *path, FfWorldFile *world, GError **error);
