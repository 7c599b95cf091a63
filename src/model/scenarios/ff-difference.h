/* How one network differs from another, in what the answer depends on. It names nodes and arcs by
 * their serials, so it still applies after others are deleted or renamed. Immutable. */
#pragma once

#include "model/scenarios/ff-override.h"

typedef struct _FfDifference FfDifference;

/* What makes @edited of @base, which it was copied from. A value that is the same in both is still
 * overridden if @held, an array of FfOverride, has it with that value or with NULL. @held can be
 * NULL, and is sorted here. O(nodes + arcs). */
FfDifference *ff_difference_new (const FfNetwork *base, const FfNetwork *edited, GArray *held);
/* The same, which goes on overriding the values of @earlier that @edited still has. */
FfDifference *ff_difference_new_after (const FfDifference *earlier, const FfNetwork *base,
                                       const FfNetwork *edited);
FfDifference *ff_difference_ref (const FfDifference *difference);
void ff_difference_unref (FfDifference *difference);

/* An editable copy of @base with the difference. What concerns a node or an arc that @base no
 * longer has is passed over. Added nodes and arcs come last. O(nodes + arcs). */
FfNetwork *ff_difference_apply (const FfDifference *difference, const FfNetwork *base);

/* The overrides of one node or arc, or for serial 0 those of the network. O(log overrides). */
const FfOverride *ff_difference_find (const FfDifference *difference, guint serial, guint *count);
/* The serials of the nodes and arcs whose values it overrides, and of the nodes at which it makes
 * an arc end. Free it with g_hash_table_unref(). */
GHashTable *ff_difference_list_needs (const FfDifference *difference);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfDifference, ff_difference_unref)
