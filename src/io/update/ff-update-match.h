/* Finds the nodes and arcs of a new import in the network that an earlier one made. */
#pragma once

#include "model/ff-network.h"

typedef struct
{
  /* For each item of the new import, its index in the old network or FF_NONE. */
  guint *nodes;
  guint *arcs;
  /* From ff_network_name_arcs(). */
  GPtrArray *old_arc_names;
  GPtrArray *fresh_arc_names;
} FfMatch;

/* Nodes match by id. Arcs match by id and ends, then by id alone, and then by their ends where one
 * of the two has no id. @id_key can be NULL. */
void ff_match_init (FfMatch *match, const FfNetwork *old, const FfNetwork *fresh,
                    const char *id_key);
void ff_match_clear (FfMatch *match);

/* Junctions that a reader numbered get other numbers when a line is added or dropped. This returns
 * a copy of @fresh in which each has the id of the node of @old at its place, or else one that has
 * never been used. */
FfNetwork *ff_match_renumber (const FfNetwork *old, const FfNetwork *fresh);

/* Moves @point from the canvas of one network to the same place in the world on that of the other.
 * FALSE unless both have coordinates of one kind. */
gboolean ff_match_transfer_point (const FfNetwork *from, const FfNetwork *to, FfVector *point);
