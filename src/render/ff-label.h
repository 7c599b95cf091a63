/* All painted text goes through ff_label_paint(), so that an SVG file can hold it as text.
 *
 * A label is one line of plain text, never markup; line breaks and other control characters show
 * as spaces. Its size does not depend on the cairo context or its zoom. Shaped labels are cached
 * for each thread, so measuring or painting one again is cheap. */
#pragma once

#include "render/ff-paint.h"

#include <pango/pango.h>

/* Which part of the label lies at the given place. */
typedef enum
{
  FF_ALIGN_CENTER,
  FF_ALIGN_START, /* left, or top */
  FF_ALIGN_END,   /* right, or bottom */
} FfAlign;

/* The size of tick labels, legends and the like. */
#define FF_LABEL_SMALL 0.87

/* Zero-initialised, this is ordinary, centred text in the palette's text colour. */
typedef struct
{
  double size; /* relative to ordinary text; 0 is 1. Each size is shaped anew, so use few. */
  gboolean bold;
  FfAlign align_x;
  FfAlign align_y;
  FfColor color;
  FfColor plate;    /* of a small rounded rectangle behind the text; none by default */
  double max_width; /* longer text is shortened with "…"; 0 for no limit */
  double angle;     /* clockwise about the given place, in radians */
} FfLabelStyle;

/* The label's box relative to its place, before any rotation. Its height depends on the size
 * alone. @style can be NULL. */
FfRect ff_label_measure (const FfPaintContext *context, const char *text,
                         const FfLabelStyle *style);
/* Clears the path and changes the source. In an SVG file labels lie above all shapes, and are
 * neither clipped nor faded with a group: fade the style's colour instead. */
void ff_label_paint (cairo_t *cr, const FfPaintContext *context, const char *text, double x,
                     double y, const FfLabelStyle *style);

/* @text as a label shows it: one line of bounded length, which XML can hold too. */
char *ff_label_clean (const char *text);
/* The same with another bound. */
char *ff_text_clean (const char *text, guint most_characters);
/* For text of several lines, with the metrics that labels have. It belongs to this thread. */
PangoLayout *ff_label_new_layout (void);

/* A label as it would have been painted. */
typedef struct
{
  const char *text; /* as shown: cleaned and shortened */
  const char *font_family;
  double font_size;
  gboolean bold;
  FfColor color;
  FfAlign align_x;
  /* To device space, from a space whose origin is on the baseline, where align_x says. */
  cairo_matrix_t matrix;
} FfPlacedLabel;

typedef void (*FfLabelFunc) (const FfPlacedLabel *label, gpointer user_data);

/* Makes ff_label_paint() on @cr call @func instead of painting glyphs. Plates are still painted. */
void ff_label_divert (cairo_t *cr, FfLabelFunc func, gpointer user_data);
