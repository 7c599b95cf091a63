/* Chooses the few colours of a GIF from sample pictures, and maps pixels to them. There is no
 * dithering, so a pixel that stays the same from frame to frame keeps its colour. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* A GIF has one more, which is left for transparency. */
#define FF_COLOR_TABLE_SIZE 255

typedef struct _FfColorTable FfColorTable;

FfColorTable *ff_color_table_new (void);
void ff_color_table_free (FfColorTable *table);

/* Counts the pixels of an opaque @image. */
void ff_color_table_sample (FfColorTable *table, cairo_surface_t *image);
/* After the last sample: fills @colors with 0xRRGGBB, and returns how many there are. */
guint ff_color_table_choose (FfColorTable *table, guint32 colors[FF_COLOR_TABLE_SIZE]);
/* After that: writes the index of the nearest colour for each pixel of @image, row by row. */
void ff_color_table_map (FfColorTable *table, cairo_surface_t *image, guint8 *indices);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfColorTable, ff_color_table_free)
