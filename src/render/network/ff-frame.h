/* One picture of a network while it is painted, and the layers that paint it. Private to the
 * network painter. */
#pragma once

#include "render/ff-marks.h"
#include "render/network/ff-network-options.h"
#include "render/network/ff-projection.h"
#include "render/network/ff-symbols.h"
#include "render/network/ff-traffic.h"
#include "render/network/ff-value-scale.h"

typedef struct
{
  cairo_t *cr;
  const FfPaintContext *context;
  const FfNetwork *network;
  const FfScene *scene;
  const FfNetworkOptions *options;
  FfProjection projection;
  FfSymbols symbols;
  const FfTraffic *flow; /* these three are NULL for none */
  const FfTraffic *marks;
  const FfTraffic *shortfall;
  FfMarksKind marks_kind;
  guint step;          /* the whole step that the time lies in */
  FfQuantity quantity; /* the one that is shown, or FF_NO_QUANTITY */
  FfValueScale scale;  /* of that quantity, and otherwise of capacities */
  gboolean pipes;      /* arcs are as wide as their capacities */
  double widest;       /* the width of a pipe or a band of flow for most_amount */
  double most_amount;
  /* The items that can be seen. */
  guint *nodes;
  guint n_nodes;
  guint *arcs;
  guint n_arcs;
  /* So many of them are selected that haloes would run together, and take long to paint. They have
   * the colour of the selection instead. */
  gboolean mass_selection;
} FfFrame;

/* What appears as one zooms in. */
typedef enum
{
  FF_DETAIL_NAMES,   /* of nodes */
  FF_DETAIL_NUMBERS, /* the names of junctions that have only a number */
  FF_DETAIL_AMOUNTS, /* of flow and marks */
  FF_DETAIL_PILLS,   /* one value on each arc */
  FF_DETAIL_VALUES,  /* all of them */
} FfDetail;

static inline FfEmphasis
ff_frame_emphasis (const guint8 *emphasis, guint index)
{
  return emphasis != NULL ? (FfEmphasis) emphasis[index] : FF_EMPHASIS_NONE;
}

static inline gboolean
ff_frame_in_mass_selection (const FfFrame *frame, const guint8 *emphasis, guint index)
{
  return frame->mass_selection && ff_frame_emphasis (emphasis, index) == FF_EMPHASIS_SELECTED;
}

/* @color at @share 1, and the background at 0. */
static inline FfColor
ff_frame_tint (const FfFrame *frame, FfColor color, double share)
{
  return ff_color_mix (frame->context->palette->background, color, share);
}

/* ff-frame.c */

/* Sets pipes, widest and most_amount from the other members. */
void ff_frame_choose_widths (FfFrame *frame);
void ff_frame_find_visible (FfFrame *frame);
void ff_frame_clear (FfFrame *frame);
/* Whether the picture has room for a kind of text. */
gboolean ff_frame_shows (const FfFrame *frame, FfDetail detail);
/* A value of an arc at the frame's step, or its greatest in a picture of the whole horizon. */
FfDecimal ff_frame_value (const FfFrame *frame, guint arc, FfQuantity quantity);
gboolean ff_frame_is_closed (const FfFrame *frame, guint arc);
/* For a pipe or a band. */
double ff_frame_width_for (const FfFrame *frame, double amount);
/* The most that an arc with its pipe or its flow is wide, at any time. */
double ff_frame_arc_width (const FfFrame *frame, guint arc);

/* ff-frame-arcs.c */

void ff_frame_paint_arcs (const FfFrame *frame);
void ff_frame_paint_flow (const FfFrame *frame);
/* 0 for an arc that is drawn as a line. */
double ff_frame_pipe_width (const FfFrame *frame, guint arc);
/* Of that line, in a schematic. */
FfColor ff_frame_arc_color (const FfFrame *frame, guint arc);
/* How much of the end of an arc its arrowhead takes. */
double ff_frame_head_length (const FfFrame *frame, guint arc);
/* The part of @track along which flow runs. */
void ff_frame_flow_track (const FfFrame *frame, guint arc, const FfTrack *track, FfTrack *part);

/* ff-frame-marks.c */

FfColor ff_frame_marks_color (const FfFrame *frame, const FfLoad *load);
/* What is selected, and the haloes of marks. They lie below the arcs. */
void ff_frame_paint_haloes (const FfFrame *frame);
void ff_frame_paint_marks (const FfFrame *frame);
/* Whether closed roads get a sign beside their dashes. */
gboolean ff_frame_signs_closed_roads (const FfFrame *frame);
/* The signs of closed roads and of a bottleneck. They lie above the flow. */
void ff_frame_paint_signs (const FfFrame *frame);

/* ff-frame-nodes.c */

/* How far a source or sink has got. */
typedef struct
{
  double done;
  double goal; /* 0 if there is nothing to compare with */
} FfProgress;

FfProgress ff_frame_progress (const FfFrame *frame, FfLinkRef terminal);
/* Its progress in words, or without a flow its value or its limits. */
char *ff_frame_describe_terminal (const FfFrame *frame, FfLinkRef terminal);
FfColor ff_frame_terminal_color (const FfFrame *frame, FfLinkKind kind);
/* What waits at a node now, or at most. */
double ff_frame_waiting (const FfFrame *frame, guint node);
/* FALSE for the junctions that vanish from a map. */
gboolean ff_frame_draws_node (const FfFrame *frame, guint node);
gboolean ff_frame_holds_name (const FfFrame *frame, guint node);
/* Where the sign is that says that flow can wait at a node. Its radius is 0 for none. */
FfCircle ff_frame_wait_sign (const FfFrame *frame, guint node);
void ff_frame_paint_nodes (const FfFrame *frame);
void ff_frame_paint_node_texts (const FfFrame *frame);

/* ff-frame-legend.c: see ff_network_painter_paint_legend(). */
FfRect ff_frame_paint_legend (const FfFrame *frame, double width);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfFrame, ff_frame_clear)
