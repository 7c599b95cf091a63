/* The other frontiers that a figure shows beside its own. */
#pragma once

#include "cli/ff-cli.h"
#include "solve/analysis/ff-comparison.h"

typedef struct
{
  GStrv pins; /* paths, or NULL */
} FfCliOthers;

/* clang-format off */
#define FF_CLI_OTHERS_ENTRIES(others) \
  { "pin", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &(others)->pins, \
    N_("Also show the frontier of this network; can be repeated"), N_("FILE") }
/* clang-format on */

/* One of the flags that were given, or NULL if none was. */
const char *ff_cli_others_flag (const FfCliOthers *others);
/* Refuses an @output that is one of the pinned files. */
gboolean ff_cli_others_check_output (const FfCliOthers *others, const char *output, GError **error);
/* Solves them, and compares them with @frontier, which is that of the file at @path. @comparison
 * stays NULL if there are none. */
FfExitCode ff_cli_others_solve (const FfCliOthers *others, const FfFrontier *frontier,
                                const char *path, FfComparison **comparison, GError **error);
void ff_cli_others_clear (FfCliOthers *others);
