/* Pictures of networks that a test can look into. */
#pragma once

#include "render/network/ff-network-painter.h"
#include "render/network/ff-projection.h"

#define WIDTH 800
#define HEIGHT 560

typedef struct
{
  char *text;
  FfRect box;
} Label;

/* A painter with a picture, whose labels are collected instead of painted. */
typedef struct
{
  FfNetworkPainter *painter;
  FfPaintContext context;
  FfViewport viewport;
  FfNetworkOptions options;
  cairo_surface_t *image;
  GArray *labels;
} Picture;

Picture picture_of (const FfNetwork *network, const FfFlow *flow);
void picture_clear (Picture *picture);
void paint (Picture *picture);
void paint_with_legend (Picture *picture);
const Label *find_label (const Picture *picture, const char *text);
FfProjection projection_of (Picture *picture);
/* From 0 for black to 255 for white. */
double grey_at (const Picture *picture, FfVector point);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Picture, picture_clear)
