/* Automatic layout. The same network always gets the same drawing.
 *
 * Graphviz is not used. Its gvLayout() cannot be cancelled, and it keeps global state, so two
 * windows could not lay out at once. On Debian 12 it also depends on libgd, GTS and libX11, which
 * the command line does without, and a Flatpak would have to build it. The drawings of the two were
 * not compared. */
#pragma once

#include "model/ff-network.h"
#include "model/ff-vector.h"

/* The distance that joined nodes keep, which leaves room for an arc's label. */
#define FF_LAYOUT_SPACING 150.0

typedef enum
{
  FF_LAYOUT_AUTOMATIC, /* layered for small networks, and force-directed for large ones */
  FF_LAYOUT_LAYERED,   /* in columns, from the sources on the left to the sinks on the right */
  FF_LAYOUT_FORCE,     /* distances in the drawing follow distances in the network */
} FfLayoutStyle;

/* Polled often, on the thread that runs the layout. Returns TRUE to stop it. */
typedef gboolean (*FfLayoutCancelled) (gpointer data);

/* Whether some node has no position. */
gboolean ff_layout_is_needed (const FfNetwork *network);
/* With the nodes at @points, and of the arcs that have a length; @fallback if none has. */
double ff_layout_median_arc_length (const FfNetwork *network, const FfVector *points,
                                    double fallback);

/* The two functions below edit @network. They return FALSE, and leave it untouched, only when
 * @cancelled says so; it can be NULL. Run them off the main thread for large networks. */

/* Gives every node a new position. */
gboolean ff_layout_all (FfNetwork *network, FfLayoutStyle style, FfLayoutCancelled cancelled,
                        gpointer data);
/* Places only the nodes that have no position, near their neighbours and clear of other nodes. */
gboolean ff_layout_missing (FfNetwork *network, FfLayoutCancelled cancelled, gpointer data);

/* Appends a node with a free name at a free place near the last one, and returns its index. */
guint ff_layout_add_node (FfNetwork *network);
