/* What every painter needs beside its cairo context, and the shapes that painters share. */
#pragma once

#include "model/ff-vector.h"
#include "render/ff-palette.h"

/* The size of ordinary text at text scale 1, in user units. */
#define FF_FONT_SIZE 13.0

typedef struct
{
  double x;
  double y;
  double width;
  double height;
} FfRect;

/* A plain value that owns nothing: copy it freely, also to another thread. */
typedef struct
{
  const FfPalette *palette;
  const char *font_family; /* interned */
  double text_scale;       /* above 1 for large text */
  /* A figure for a file: it has no background of its own, is not snapped to pixels, and leaves
   * out no detail for speed. */
  gboolean exporting;
  gboolean grows; /* a figure that takes the size of its ink, so that no text need be shortened */
} FfPaintContext;

/* With the default font and text scale 1. FF_THEME_PRINT is for exporting. */
FfPaintContext ff_paint_context (FfTheme theme);

gboolean ff_rect_overlaps (FfRect a, FfRect b);

static inline gboolean
ff_rect_contains (FfRect rect, double x, double y)
{
  return x >= rect.x && x <= rect.x + rect.width && y >= rect.y && y <= rect.y + rect.height;
}

static inline FfVector
ff_rect_center (FfRect rect)
{
  return (FfVector){ rect.x + rect.width / 2, rect.y + rect.height / 2 };
}

FfRect ff_rect_union (FfRect a, FfRect b);
/* Larger by @margin on each side. */
FfRect ff_rect_grow (FfRect rect, double margin);

/* cairo_stroke() and cairo_fill(), for the painters that also make TikZ code. */
void ff_paint_stroke (cairo_t *cr);
void ff_paint_fill (cairo_t *cr);

/* These add a closed shape to the current path of @cr. */
void ff_path_rounded_rect (cairo_t *cr, FfRect rect, double radius);
void ff_path_circle (cairo_t *cr, double x, double y, double radius);
