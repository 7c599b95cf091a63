/* One picture of a network while it is painted, and the layers that paint it. Private to the
 * network painter. */
#pragma once

#include "render/ff-marks.h"
#include "render/network/ff-label-space.h"
#include "render/network/ff-network-options.h"
#include "render/network/ff-projection.h"
#include "render/network/ff-symbols.h"
#include "render/network/ff-traffic.h"

typedef struct
{
  cairo_t *cr;
  const FfPaintContext *context;
  const FfNetwork *network;
  const FfNetworkOptions *options;
  FfProjection projection;
  FfSymbols symbols;
  const FfTraffic *flow; /* NULL for none */
  const FfTraffic *marks;
  FfMarksKind marks_kind;
  guint step; /* the whole step that the time lies in */
  /* The items that can be seen. */
  const guint *nodes;
  guint n_nodes;
  const guint *arcs;
  guint n_arcs;
} FfFrame;

/* In the order in which they appear as one zooms in. */
typedef enum
{
  FF_DETAIL_NAMES,
  FF_DETAIL_AMOUNTS, /* of flow and marks */
  FF_DETAIL_VALUES,  /* of arcs */
} FfDetail;

static inline FfEmphasis
ff_frame_emphasis (const guint8 *emphasis, guint index)
{
  return emphasis != NULL ? (FfEmphasis) emphasis[index] : FF_EMPHASIS_NONE;
}

/* The amount that the widest band stands for, and the width for an amount. */
double ff_frame_most_flow (const FfFrame *frame);
double ff_frame_band_width (const FfFrame *frame, double amount);
double ff_frame_widest_band (const FfFrame *frame);
/* The stretch of @track that a band is drawn on. */
void ff_frame_band_track (const FfTrack *track, const FfBand *band, FfTrack *stretch);
/* Whether arcs that the flow never uses are paler than those that it does, and their colour. */
gboolean ff_frame_fades_unused_arcs (const FfFrame *frame);
FfColor ff_frame_idle_color (const FfFrame *frame);
FfColor ff_frame_marks_color (const FfFrame *frame, const FfLoad *load);
/* Whether the picture has room for a kind of text. */
gboolean ff_frame_shows (const FfFrame *frame, FfDetail detail);

/* Everything but text, with the frame's pen. */
void ff_frame_paint_shapes (const FfFrame *frame);
void ff_frame_paint_labels (const FfFrame *frame);
/* Writes the amounts on the bands of flow, and blocks their places in @space. */
void ff_frame_paint_amounts (const FfFrame *frame, FfLabelSpace *space);
/* See ff_network_painter_paint_legend(). */
FfRect ff_frame_paint_legend (const FfFrame *frame, double width);
