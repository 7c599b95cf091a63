/* The data of a network as tables for people. */
#pragma once

#include "io/tables/ff-printer.h"

/* The arcs, and then the sources, sinks and waiting links. A link has a row for each run of steps
 * over which its values stay the same. */
void ff_print_network_tables (const FfPrinter *printer, const FfNetwork *network);
