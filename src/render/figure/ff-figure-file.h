/* A figure as the bytes of a file. Nothing here touches the disk, so a failure harms no file. */
#pragma once

#include "render/figure/ff-figure.h"
#include "render/figure/ff-stream.h"

#define FF_FIGURE_DEFAULT_DPI 300
/* The default resolution is lowered where a side would be longer than this. */
#define FF_FIGURE_DEFAULT_MAX_SIDE 6000
/* The same for a GIF. */
#define FF_FIGURE_GIF_DPI 192
#define FF_FIGURE_GIF_MAX_SIDE 1280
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
  FF_FORMAT_GIF, /* of an animated figure */
  FF_FORMAT_TEX, /* TikZ code */
} FfFigureFormat;

#define FF_N_FORMATS 5

/* Zero-initialised, this is a PNG on white at the default resolution. */
typedef struct
{
  FfFigureFormat format;
  gboolean transparent; /* a GIF never is, and TikZ code always */
  /* For PNG and GIF. With a width or a height in pixels the image has that size, and with both it
   * fits within them; it keeps its shape. Only without either does the resolution count. */
  guint width;
  guint height;
  guint dpi;
  double seconds; /* of the motion in a GIF, or 0 for what suits it */
  /* Of an animated figure: a PDF page, or a PNG or SVG file, for each step up to the horizon. */
  gboolean every_step;
} FfFigureOutput;

/* Where the bytes go, and who watches. Only write is required. */
typedef struct
{
  /* Gets one file in pieces, or each of a series whole. */
  FfWriteFunc write;
  gpointer target;
  /* Is told before each frame or step, on the thread that writes, what share is done. */
  void (*progress) (double fraction, gpointer watcher);
  gpointer watcher;
  GCancellable *cancellable;
} FfFigureWriter;

/* "png" and so on, by FfFigureFormat, then NULL. */
extern const char *const ff_figure_extensions[FF_N_FORMATS + 1];

const char *ff_figure_format_mime_type (FfFigureFormat format);
/* Finds the format from the extension of @name, in any letter case. FALSE if it is unknown. */
gboolean ff_figure_format_of_name (const char *name, FfFigureFormat *format);

gboolean ff_figure_format_has_pixels (FfFigureFormat format);
/* A GIF must be animated. TikZ code must not be, and has only the network and the frontier. */
gboolean ff_figure_format_suits (FfFigureFormat format, FfFigureView view, gboolean animated);
/* Whether it makes a file for each step. */
gboolean ff_figure_output_is_series (const FfFigureOutput *output);

/* The size in pixels that a PNG or GIF would have. Refuses one past the limits. */
gboolean ff_figure_pixel_size (const FfFigure *figure, const FfFigureOutput *output, int *width,
                               int *height, GError **error);
/* A blank image surface of that size. Fails unless there is also the memory to paint on it. */
cairo_surface_t *ff_figure_create_image (const FfFigure *figure, const FfFigureOutput *output,
                                         GError **error);
/* Paints the figure on such an @image, which can be used again unless it is transparent. */
gboolean ff_figure_paint_image (FfFigure *figure, const FfFigureOutput *output,
                                cairo_surface_t *image, GError **error);
/* Both of these. */
cairo_surface_t *ff_figure_to_image (FfFigure *figure, const FfFigureOutput *output,
                                     GError **error);

/* A still figure, or an animated one at its present moment. Not for a GIF. */
GBytes *ff_figure_to_bytes (FfFigure *figure, const FfFigureOutput *output, GError **error);
/* Any output. It holds one frame or step at a time, and fails if cancelled. */
gboolean ff_figure_write (FfFigure *figure, const FfFigureOutput *output,
                          const FfFigureWriter *writer, GError **error);
/* Reports that @done of @total pictures are written. FALSE if the writer is cancelled. */
gboolean ff_figure_writer_advance (const FfFigureWriter *writer, guint done, guint total,
                                   GError **error);
