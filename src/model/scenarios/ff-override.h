/* The values that a scenario can override: all that the answer depends on. Each is a profile, so
 * one comparison serves for all. A number is a constant, a flag is 0 or 1, and an end of an arc is
 * the serial of its node. */
#pragma once

#include "model/ff-network.h"

typedef enum
{
  /* The network's. Files list them in this order. */
  FF_ASPECT_HORIZON,
  FF_ASPECT_AMOUNT,
  FF_ASPECT_ARRIVAL1,
  FF_ASPECT_ARRIVAL2,
  FF_ASPECT_WHOLE,
  FF_N_NETWORK_ASPECTS,

  FF_ASPECT_REMOVED = FF_N_NETWORK_ASPECTS, /* a node or an arc is left out; it has no value */
  FF_ASPECT_THROUGH,
  FF_ASPECT_HAS_LINK,
  FF_ASPECT_FROM,
  FF_ASPECT_TO,
  FF_ASPECT_QUANTITY, /* overriding one of a node's link also keeps that link */
} FfAspect;

/* Names one value. Members that the aspect does not use are 0. */
typedef struct
{
  guint serial; /* of the node or the arc */
  FfAspect aspect;
  FfLinkKind link;
  FfQuantity quantity;
} FfOverrideKey;

typedef struct
{
  FfOverrideKey key;
  FfProfile *value;
} FfOverride;

#define FF_MAX_OVERRIDE_KEYS (1 + FF_N_NODE_LINKS * (1 + FF_N_LINK_QUANTITIES))

/* These fill @keys with those of all values of their owner, and return how many there are. */
guint ff_override_keys_of_network (FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS]);
guint ff_override_keys_of_node (const FfNode *node, FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS]);
guint ff_override_keys_of_arc (const FfArc *arc, FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS]);
/* Orders keys, or overrides, by serial first. */
int ff_override_compare (const void *a, const void *b);

/* A new reference to a value of the node or arc at @index, which the network's own values ignore.
 * A link that a node lacks has the defaults. */
FfProfile *ff_override_read (FfOverrideKey key, const FfNetwork *network, guint index);
/* For any aspect but FF_ASPECT_REMOVED and the ends of an arc. */
void ff_override_write (const FfOverride *override, FfNetwork *network, guint index);

/* An empty array of FfOverride that owns their values. */
GArray *ff_overrides_new (void);

/* Finds the nodes and arcs of one network by their serials. Making it is O(nodes + arcs). */
typedef GHashTable FfSerialIndex;

FfSerialIndex *ff_serial_index_new (const FfNetwork *network);
/* The index of the node or arc, or FF_NONE. */
guint ff_serial_index_find (FfSerialIndex *index, guint serial);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfSerialIndex, g_hash_table_unref)
