/* A flow's entries, ordered by the node-time pair that they leave, for walking along the flow. */
#pragma once

#include "solve/ff-flow.h"

#include <gio/gio.h>

/* A link with flow. The exits of one pair are next to each other, and the pair is named by the
 * index of its first. All sources leave one pair of their own. The struct is kept small, because
 * cache misses are most of the time of a walk. */
typedef struct
{
  guint entry;
  guint pair;
  guint head; /* the pair that it leads to; FF_NONE for a sink. The walker may lengthen a wait. */
  /* The rest is for the walker. The last two are of the pair, and are kept in its first exit. */
  gboolean used_up;
  guint cursor; /* the exits before it are used up */
  guint depth;  /* where the walk leaves the pair, or FF_NONE */
} FfExit;

/* One exit for each entry of @flow: the sources by step, then the pairs by step and node. Within a
 * pair waiting is last, so that routes that came first also leave first. NULL only if cancelled. */
FfExit *ff_exits_new (const FfNetwork *network, const FfFlow *flow, GCancellable *cancellable);

static inline guint
ff_link_tail (const FfNetwork *network, FfLinkRef link)
{
  return link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index)->from : link.index;
}

static inline guint
ff_link_head (const FfNetwork *network, FfLinkRef link)
{
  return link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index)->to : link.index;
}
