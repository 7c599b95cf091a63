/* Finds the files that belong beside an arc file, by their names, in any letter case. */
#pragma once

#include <gio/gio.h>

/* Each returns NULL if there is none, or if the folder cannot be seen. */
GFile *ff_find_node_file (GFile *arc_file, GCancellable *cancellable);
GFile *ff_find_config_file (GFile *arc_file, GCancellable *cancellable);
GFile *ff_find_periods_file (GFile *arc_file, GCancellable *cancellable);
GFile *ff_find_link_file (GFile *folder, GCancellable *cancellable);

/* The files of supplies and demands, such as demand.csv or NAME_supply.csv, as GFile. */
GPtrArray *ff_find_supply_files (GFile *arc_file, GCancellable *cancellable);
/* The names, sorted, of the tables beside a GMNS network that none of the above finds. */
GStrv ff_list_other_gmns_files (GFile *arc_file, GCancellable *cancellable);

/* Whether a sandbox's document portal gave @file, in a folder that holds nothing else. */
gboolean ff_file_is_from_portal (GFile *file);

/* What to call the network in @arc_file: "Anaheim" for Anaheim_net.tntp, and the folder's name for
 * link.csv. */
char *ff_title_from_file (GFile *arc_file);
