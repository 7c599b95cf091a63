/* The user's picture behind a network, such as a floor plan or a map. */
#pragma once

#include "model/ff-map.h"
#include "render/network/ff-viewport.h"

/* Zero-initialise it for none. */
typedef struct
{
  char *path;             /* of the file that was last asked for */
  cairo_surface_t *image; /* NULL if that could not be read */
  cairo_surface_t *small; /* the image at half its size or less, as it was last needed */
} FfBackdrop;

/* Reads the file of @picture unless it is the one asked for last, so each file fails only once. A
 * relative path starts at @folder, or for NULL at the working directory. */
gboolean ff_backdrop_load (FfBackdrop *backdrop, const FfMapPicture *picture, const char *folder,
                           GError **error);
void ff_backdrop_paint (FfBackdrop *backdrop, const FfMapPicture *picture, cairo_t *cr,
                        const FfPaintContext *context, const FfViewport *viewport);
void ff_backdrop_clear (FfBackdrop *backdrop);
