/* Writes a GIF that loops, frame by frame. All frames share one table of colours, and each holds
 * only the rectangle that has changed. Memory does not grow with their number. */
#pragma once

#include "render/figure/ff-color-table.h"
#include "render/figure/ff-stream.h"

/* What a writer takes for each pixel of a frame. */
#define FF_GIF_BYTES_PER_PIXEL 3

typedef struct _FfGif FfGif;

/* Borrows @colors, which has all its samples, and @stream. */
FfGif *ff_gif_new (int width, int height, FfColorTable *colors, FfStream *stream, GError **error);
void ff_gif_free (FfGif *gif);

/* @delay is how long the opaque @image stays, in hundredths of a second. */
gboolean ff_gif_add_frame (FfGif *gif, cairo_surface_t *image, guint delay, GError **error);
gboolean ff_gif_finish (FfGif *gif, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfGif, ff_gif_free)
