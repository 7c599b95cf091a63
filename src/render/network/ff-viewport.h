/* Which part of a network's plane a picture shows. */
#pragma once

#include "model/ff-vector.h"
#include "render/ff-paint.h"

typedef struct
{
  FfVector center; /* the network position in the middle of the picture */
  double scale;    /* user units of the picture for one of the network; greater than 0 */
  double width;    /* of the picture, whose top left corner is at (0, 0) */
  double height;
} FfViewport;

FfVector ff_viewport_to_picture (const FfViewport *viewport, FfVector position);
FfVector ff_viewport_to_network (const FfViewport *viewport, FfVector point);
/* Moves the drawing by (@dx, @dy) in the picture. */
void ff_viewport_pan (FfViewport *viewport, double dx, double dy);
/* Changes the scale, and keeps what is at @point of the picture there. */
void ff_viewport_zoom (FfViewport *viewport, double scale, FfVector point);
