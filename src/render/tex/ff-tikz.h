/* A picture as TikZ code, made by the painters that serve the screen.
 *
 * What is painted on its cairo context through ff_paint_stroke(), ff_paint_fill(),
 * ff_marker_paint() and ff_label_paint() becomes commands; anything else is lost. A network becomes
 * named nodes with arcs and labels attached to them. Only the painters of the network and of the
 * frontier keep to this. */
#pragma once

#include "render/ff-stroke.h"

typedef struct _FfTikz FfTikz;

/* The picture is @width by @height of the context's units. */
FfTikz *ff_tikz_new (double width, double height, double millimetres_per_unit);
/* It belongs to @tikz. It can be translated and scaled, but not rotated. */
cairo_t *ff_tikz_get_cairo (FfTikz *tikz);
/* Frees @tikz, and returns a fragment for \input. Fails where the picture is more than TeX can
 * hold. @title can be NULL. */
GBytes *ff_tikz_finish (FfTikz *tikz, const char *title, GError **error);

/* The rest is for painters. */

/* NULL unless @cr is that of a TikZ picture. */
FfTikz *ff_tikz_of (cairo_t *cr);
/* Says what the next shapes and labels are, as in "axis", which names their styles. @part is a
 * static string. Does nothing on another context. */
void ff_tikz_begin_part (cairo_t *cr, const char *part);
/* Defines a coordinate. Shapes that have a corner there use its name, and so does a label that
 * starts with it. @remark goes in a comment, unless it is NULL. Returns @name as made safe. */
const char *ff_tikz_add_coordinate (FfTikz *tikz, const char *name, FfVector place,
                                    const char *remark);

/* These take the path, the colour, the width and the dashes from the context. */
void ff_tikz_stroke (FfTikz *tikz);
void ff_tikz_fill (FfTikz *tikz);
void ff_tikz_add_marker (FfTikz *tikz, const FfMarker *marker, FfVector place);
