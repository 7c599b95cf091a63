/* Finds the files that belong beside an arc file, by their names, in any letter case. */
#pragma once

#include <gio/gio.h>

/* Each returns NULL if there is none, or if the folder cannot be seen. */
GFile *ff_find_node_file (GFile *arc_file, GCancellable *cancellable);
GFile *ff_find_config_file (GFile *arc_file, GCancellable *cancellable);
GFile *ff_find_link_file (GFile *folder, GCancellable *cancellable);

/* What to call the network in @arc_file: "Anaheim" for Anaheim_net.tntp, and the folder's name for
 * link.csv. */
char *ff_title_from_file (GFile *arc_file);
