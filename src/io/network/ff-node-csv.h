/* A network's nodes, and its sources, sinks and waiting, as CSV tables in UTF-8. @rows is an
 * array of FfLinkRef, as from ff_table_list_rows(), in the order to write. */
#pragma once

#include "model/ff-network.h"

/* The columns id, source, sink, wait, zone, x, y, label and note, and then the nodes' data. */
GBytes *ff_node_csv_write (const FfNetwork *network, const GArray *rows);
/* The columns node, kind and step, and then the quantities. A link has one row for each step at
 * which one of its values changes, and its totals are in the first. */
GBytes *ff_terminal_csv_write (const FfNetwork *network, const GArray *rows);
