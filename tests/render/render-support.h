/* What the tests of painters share. */
#pragma once

#include "render/ff-paint.h"
#include "solve/ff-frontier.h"
#include "support/support.h"

/* A name that markup, XML and careless escaping would all mangle. */
#define AWKWARD_NAME "R&D <b>Köln</b>"

/* Solves, which must succeed. */
FfFrontier *solve_or_fail (const FfNetwork *network);
/* A frontier with these costs, in pairs, and no flows. The edge after point @gap is unknown. */
FfFrontier *make_frontier (const FfNetwork *network, const char *const *costs, guint n_points,
                           guint gap);
/* A quarter of a circle with this many points. */
FfFrontier *make_large_frontier (const FfNetwork *network, guint n_points);

/* A white image that keeps the texts of its labels instead of painting them. */
typedef struct
{
  cairo_surface_t *image;
  cairo_t *cr;
  GString *labels; /* "|first|second|" */
  FfPaintContext context;
} Sheet;

Sheet sheet_new (int width, int height);
void sheet_clear (Sheet *sheet);

/* As 0xAARRGGBB. */
guint32 pixel_at (cairo_surface_t *image, double x, double y);
guint32 pixel_of (FfColor color);
/* The box of the pixels that differ from @blank. */
FfRect ink_of (cairo_surface_t *image, guint32 blank);

#define assert_contains(text, part)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (strstr (text, part) == NULL)                                                               \
      g_error ("%s: “%s” is not in “%s”", G_STRLOC, part, text);                                   \
  }                                                                                                \
  G_STMT_END

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Sheet, sheet_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (cairo_surface_t, cairo_surface_destroy)
