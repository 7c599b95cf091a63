/* Keeps the ids and other columns of an import, as the `data` of its nodes and arcs. */
#pragma once

#include "io/import/ff-node-mapper.h"

void ff_keep_columns (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source);
