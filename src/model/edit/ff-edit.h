/* Edits of a network's structure. Each changes an editable network (see ff_network_copy()) in
 * place, and keeps it valid: ids stay unique, and a zone is never both source and sink. */
#pragma once

#include "model/ff-network.h"

/* Some nodes and arcs of one network, each at most once. The arrays are borrowed. */
typedef struct
{
  const guint *nodes;
  guint n_nodes;
  const guint *arcs;
  guint n_arcs;
} FfItems;

/* Refuses additions that would take @network past the size limit. */
gboolean ff_edit_check_room (const FfNetwork *network, guint64 more_nodes, guint64 more_arcs,
                             GError **error);

/* Appends a node named by the least whole number that is free, and returns its index. */
guint ff_edit_add_node (FfNetwork *network, double x, double y);
/* Appends an arc with the profiles of @values, or the defaults for NULL, and returns its index. */
guint ff_edit_add_arc (FfNetwork *network, guint from, guint to, const FfLink *values);
void ff_edit_reverse_arc (FfNetwork *network, guint arc);
/* If that turns the arc round, so do its bends. An arc that has these ends stays shared. */
void ff_edit_set_ends (FfNetwork *network, guint arc, guint from, guint to);
/* Gives a free id to each node whose id an earlier one has. */
void ff_edit_make_ids_unique (FfNetwork *network);
/* Appends an arc with the same values that runs the other way, and returns its index. */
guint ff_edit_add_opposite_arc (FfNetwork *network, guint arc);

/* The three edits below leave @network untouched when they fail. */

/* Changes a node's id. Spaces around @id are dropped; an empty or taken id is refused. */
gboolean ff_edit_rename_node (FfNetwork *network, guint node, const char *id, GError **error);
/* Gives a node a source, sink or waiting link, or takes it away. One that it has is kept. */
gboolean ff_edit_set_node_link (FfNetwork *network, guint node, FfLinkKind kind, gboolean present,
                                GError **error);
gboolean ff_edit_set_through (FfNetwork *network, guint node, gboolean through, GError **error);

/* A network of its own that holds the nodes of @items, the arcs between them, and the arcs of
 * @items with their ends. */
FfNetwork *ff_edit_extract (const FfNetwork *network, FfItems items);
/* Appends every node and arc of @piece, moved by (@dx, @dy). Taken ids are replaced by free ones.
 * Fails, leaving @network untouched, if the result would be past the size limit. */
gboolean ff_edit_paste (FfNetwork *network, const FfNetwork *piece, double dx, double dy,
                        GError **error);
/* Appends copies of the nodes of @items, moved by (@dx, @dy), and of the arcs between them. Other
 * arcs of @items get a parallel copy, attached to the copy of an end where there is one. */
gboolean ff_edit_duplicate (FfNetwork *network, FfItems items, double dx, double dy,
                            GError **error);
