/* Images for frames on the screen. Their memory is used again, because first touching a window's
 * worth of it can take longer than several frames. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* An ARGB32 image whose pixels the caller must set, every one. NULL if it cannot be had. */
cairo_surface_t *ff_frame_image_new (int width, int height);
