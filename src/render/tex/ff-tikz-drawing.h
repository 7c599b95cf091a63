/* A network while it is written as TikZ. Private to ff-tikz-network.c and its two helpers. */
#pragma once

#include "render/tex/ff-tikz-network.h"
#include "render/tex/ff-tikz-private.h"

/* Where a part of the network is shown, nodes this far outside it are still defined for the sake of
 * their arcs. Much farther ones would be beyond TeX's dimensions. */
#define FF_TIKZ_REACH 1500.0

/* A named place that labels are tied to. */
typedef struct
{
  const char *name; /* NULL for none */
  FfVector place;
} FfTikzAnchor;

typedef struct
{
  FfTikz *tikz;
  const FfFrame *frame;
  FfTikzAnchor *nodes;            /* by node; one that is far out of the picture has no name */
  FfTikzAnchor *arcs;             /* by arc */
  const FfCaption **arc_captions; /* by arc: the first, or NULL */
} FfTikzDrawing;

static inline double
ff_tikz_drawing_em (const FfTikzDrawing *drawing)
{
  return FF_FONT_SIZE * drawing->frame->context->text_scale * drawing->frame->projection.text_size;
}

/* ff-tikz-network.c: appends @place, as a shift from @anchor if that has a name. */
void ff_tikz_append_tied (const FfTikzDrawing *drawing, GString *code, FfTikzAnchor anchor,
                          FfVector place);

/* ff-tikz-arcs.c, for a schematic. Between them they write each arc once, and set its anchor. */
void ff_tikz_add_arcs (const FfTikzDrawing *drawing);
void ff_tikz_add_totals (const FfTikzDrawing *drawing);

/* ff-tikz-captions.c */
void ff_tikz_add_caption (const FfTikzDrawing *drawing, const FfCaption *caption);
