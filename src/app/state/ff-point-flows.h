/* The earliest flows of the points that were looked at last. Finding one takes a few passes over
 * the time-space network, so on a large network a thread does it, and none is found twice. */
#pragma once

#include "solve/ff-frontier.h"

typedef struct _FfPointFlows FfPointFlows;

/* @found is called on the main thread whenever the thread has finished with a flow. */
FfPointFlows *ff_point_flows_new (void (*found) (gpointer owner), gpointer owner);
void ff_point_flows_free (FfPointFlows *self);
/* Forgets the flows that cannot belong to @frontier, which can be NULL. */
void ff_point_flows_prune (FfPointFlows *self, const FfFrontier *frontier);

/* A new reference. Unless @wait, it is NULL while the flow of a large network is not known: ask
 * again from found(). The thread takes one point at a time, so those that a drag passes over are
 * never worked on. */
FfFlow *ff_point_flows_get (FfPointFlows *self, const FfFrontier *frontier, guint point,
                            gboolean wait);
