/* A network's arcs as a CSV arc list, in the form that imports back unchanged. */
#pragma once

#include "model/ff-network.h"

/* UTF-8 text with the columns id, from, to, step, transit, capacity, cost1, cost2, label and note.
 * An arc has one row for each step at which one of its values changes. O(pieces). */
char *ff_arc_csv_write (const FfNetwork *network);
/* The same for the arcs of @rows, an array of FfLinkRef, in that order. */
GBytes *ff_arc_csv_write_rows (const FfNetwork *network, const GArray *rows);
