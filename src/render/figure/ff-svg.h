/* Real text for SVG files. cairo writes glyphs as outlines, which nobody can edit or search. */
#pragma once

#include "render/ff-label.h"

/* An FfLabelFunc that appends a <text> element to the GString @elements. */
void ff_svg_append_label (const FfPlacedLabel *label, gpointer elements);
/* Puts @elements above the shapes of a document by cairo, and gives it a title unless NULL. */
void ff_svg_add_text (GString *svg, const char *title, const char *elements);
