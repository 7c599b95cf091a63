/* A figure as the bytes of a file. Nothing here touches the disk, so a failure harms no file. */
#pragma once

#include "render/figure/ff-figure.h"

#define FF_FIGURE_DEFAULT_DPI 300
/* The default resolution is lowered where a side would be longer than this. */
#define FF_FIGURE_DEFAULT_MAX_SIDE 6000
#define FF_FIGURE_MIN_DPI 10
#define FF_FIGURE_MAX_DPI 4800
/* cairo's limit. */
#define FF_FIGURE_MAX_SIDE 32767
#define FF_FIGURE_MAX_MEGAPIXELS 200

typedef enum
{
  FF_FORMAT_PNG,
  FF_FORMAT_SVG,
  FF_FORMAT_PDF,
} FfFigureFormat;

#define FF_N_FORMATS 3

/* Zero-initialised, this is a PNG on white at the default resolution. */
typedef struct
{
  FfFigureFormat format;
  gboolean transparent;
  /* For PNG. With a width or a height in pixels the image has that size, and with both it fits
   * within them; it keeps its shape. Only without either does the resolution count. */
  guint width;
  guint height;
  guint dpi;
} FfFigureOutput;

/* "png", "svg" and "pdf", by FfFigureFormat, then NULL. */
extern const char *const ff_figure_extensions[FF_N_FORMATS + 1];

const char *ff_figure_format_mime_type (FfFigureFormat format);
/* Finds the format from the extension of @name, in any letter case. FALSE if it is unknown. */
gboolean ff_figure_format_of_name (const char *name, FfFigureFormat *format);

/* The size in pixels that a PNG would have. Refuses one past the limits. */
gboolean ff_figure_pixel_size (const FfFigure *figure, const FfFigureOutput *output, int *width,
                               int *height, GError **error);
/* The pixels that a PNG would have, as an image surface. */
cairo_surface_t *ff_figure_to_image (FfFigure *figure, const FfFigureOutput *output,
                                     GError **error);
GBytes *ff_figure_to_bytes (FfFigure *figure, const FfFigureOutput *output, GError **error);
