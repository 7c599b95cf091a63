/* Real text for SVG files. cairo writes glyphs as outlines, which nobody can edit or search. */
#pragma once

#include "render/ff-label.h"

/* An FfLabelFunc that appends a <text> element to the GString @elements. */
void ff_svg_append_label (const FfPlacedLabel *label, gpointer elements);
/* Inserts @elements at the end of the document @svg, which cairo wrote, and a <title> unless @title
 * is NULL. */
void ff_svg_add_text (GString *svg, const char *title, const char *elements);
