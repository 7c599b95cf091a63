/* The points and the trace as tables for people, and single tables as LaTeX files. */
#pragma once

#include "io/tables/ff-printer.h"
#include "solve/ff-frontier.h"

#include <gio/gio.h>

void ff_print_points (const FfPrinter *printer, const FfFrontier *frontier);
/* With a heading that says whether they are complete. */
void ff_print_whole_points (const FfPrinter *printer, const FfFrontier *frontier);
/* The columns of the paper's Table 5, and the costs of one unit on each path. */
void ff_print_trace (const FfPrinter *printer, const FfNetwork *network, const FfTrace *trace);

/* Each of these is a fragment for \input. */
GBytes *ff_network_to_latex (const FfNetwork *network);
GBytes *ff_points_to_latex (const FfFrontier *frontier);
/* Solves by the paper's method, which is slow. Fails as ff_solve() does, or if nothing fits. */
GBytes *ff_trace_to_latex (const FfNetwork *network, GCancellable *cancellable, GError **error);
