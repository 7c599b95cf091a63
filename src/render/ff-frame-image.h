/* Image surfaces for painting on the screen, from a pool of pixel buffers. The page faults of a
 * fresh window-sized buffer can take longer than several frames. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* An ARGB32 image with uninitialised pixels. NULL if the size is invalid or memory is short. */
cairo_surface_t *ff_frame_image_new (int width, int height);
