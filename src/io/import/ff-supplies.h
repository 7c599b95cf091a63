/* Makes sources and sinks from the supplies and demands in tables of nodes. */
#pragma once

#include "io/import/ff-node-mapper.h"

/* The column of steps, if @table has a row for each node and step. Otherwise FF_NONE. */
guint ff_find_step_column (const FfSheet *table);

gboolean ff_map_supplies (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
                          const FfMapping *mapping, GError **error);
/* Sets the amount: the one that is given, else what the minimums ask for, else all the supplies. */
void ff_choose_amount (FfImport *import, const FfMapping *mapping);
