/* The other frontiers that a figure shows beside its own. */
#pragma once

#include "cli/ff-cli.h"
#include "solve/analysis/ff-comparison.h"

typedef struct
{
  GStrv pins; /* paths, or NULL */
  gboolean scenarios;
} FfCliOthers;

/* clang-format off */
#define FF_CLI_OTHERS_ENTRIES(others) \
  { "pin", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &(others)->pins, \
    N_("Also show the frontier of this network; can be repeated"), N_("FILE") }, \
  { "with-scenarios", 0, 0, G_OPTION_ARG_NONE, &(others)->scenarios, \
    N_("Also show the frontiers of the file's scenarios"), NULL }
/* clang-format on */

/* One of the flags that were given, or NULL if none was. */
const char *ff_cli_others_flag (const FfCliOthers *others);
/* Refuses an @output that is one of the pinned files. */
gboolean ff_cli_others_check_output (const FfCliOthers *others, const char *output, GError **error);
/* Solves them, and compares them with @frontier, which is that of @network, from the file at
 * @path. @comparison stays NULL if none was asked for. */
FfExitCode ff_cli_others_solve (const FfCliOthers *others, const FfNetwork *network,
                                const FfFrontier *frontier, const char *path,
                                FfComparison **comparison, GError **error);
void ff_cli_others_clear (FfCliOthers *others);
