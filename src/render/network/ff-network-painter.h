/* Paints a network, with a flow and marks if there are any.
 *
 * Zooming moves nodes apart; symbols and text keep a legible size, and labels that find no room
 * are left out. Nodes without a position are put on a circle, so lay a network out first. A
 * painter caches what it works out: keep it between frames, and use it on one thread at a time. */
#pragma once

#include "render/ff-marks.h"
#include "render/network/ff-network-options.h"
#include "render/network/ff-scene.h"
#include "render/network/ff-viewport.h"
#include "solve/ff-flow.h"

typedef struct _FfNetworkPainter FfNetworkPainter;

typedef enum
{
  FF_HIT_NONE,
  FF_HIT_NODE,
  FF_HIT_ARC,
  FF_HIT_LABEL, /* of an arc */
} FfHitKind;

/* What lies at a point of a picture. */
typedef struct
{
  FfHitKind kind;
  guint index;         /* of the node or arc, or FF_NONE */
  FfQuantity quantity; /* the value of a label, or FF_NO_QUANTITY */
} FfHit;

FfNetworkPainter *ff_network_painter_new (void);
void ff_network_painter_free (FfNetworkPainter *painter);

/* Adds references, and recomputes only what has changed. @flow and @marks must belong to @network,
 * and can be NULL. */
void ff_network_painter_set (FfNetworkPainter *painter, const FfNetwork *network,
                             const FfFlow *flow, const FfFlow *marks, FfMarksKind marks_kind);

/* What the minimums miss, as in FfDiagnosis, or NULL. Call it after ff_network_painter_set(). */
void ff_network_painter_set_shortfall (FfNetworkPainter *painter, const FfFlow *shortfall);

/* Reads the picture that the network has behind it, if it is not the one read last. A relative path
 * starts at @folder, which can be NULL. It fails once for each file that cannot be read. */
gboolean ff_network_painter_load_picture (FfNetworkPainter *painter, const char *folder,
                                          GError **error);

/* Keeps the flow and the marks only if @network is the same problem as the one before. */
void ff_network_painter_set_network (FfNetworkPainter *painter, const FfNetwork *network);
/* For finding items in the picture. It lasts until the painter gets another network. */
const FfScene *ff_network_painter_get_scene (FfNetworkPainter *painter);

/* The viewport of a picture of this size that shows all nodes, with room for their labels. */
FfViewport ff_network_painter_fit (FfNetworkPainter *painter, const FfPaintContext *context,
                                   double width, double height);
/* Paints no background. Ink can lie a little outside the viewport: clip if that matters. Returns
 * how many labels had no room. */
guint ff_network_painter_paint (FfNetworkPainter *painter, cairo_t *cr,
                                const FfPaintContext *context, const FfViewport *viewport,
                                const FfNetworkOptions *options);
/* Whether the last painting had no room for the values of some arc. Unlike the number of hidden
 * labels, this does not change as the flow moves. */
gboolean ff_network_painter_lacks_values (const FfNetworkPainter *painter);
/* Explains the symbols of the picture, in rows at most @width wide from (0, 0), and returns the
 * box that they take. With NULL for @cr it only measures. */
FfRect ff_network_painter_paint_legend (FfNetworkPainter *painter, cairo_t *cr,
                                        const FfPaintContext *context, const FfViewport *viewport,
                                        const FfNetworkOptions *options, double width);

/* What is at or near @point of the picture that these arguments paint. */
FfHit ff_network_painter_pick (FfNetworkPainter *painter, const FfPaintContext *context,
                               const FfViewport *viewport, const FfNetworkOptions *options,
                               FfVector point);
/* Where that picture shows a value of an arc. If it does not, this returns FALSE, and @rect is a
 * spot in the middle of the arc. */
gboolean ff_network_painter_value_rect (FfNetworkPainter *painter, const FfPaintContext *context,
                                        const FfViewport *viewport, const FfNetworkOptions *options,
                                        guint arc, FfQuantity quantity, FfRect *rect);

/* How many labels ff_network_painter_paint() would find no room for. */
guint ff_network_painter_count_hidden (FfNetworkPainter *painter, const FfPaintContext *context,
                                       const FfViewport *viewport, const FfNetworkOptions *options);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfNetworkPainter, ff_network_painter_free)
