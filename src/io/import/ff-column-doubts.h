/* Notices about columns that may mean something other than what they are taken for. */
#pragma once

#include "io/import/ff-mapping.h"

/* @import has its origins. */
void ff_notice_doubtful_columns (FfImport *import, const FfImportSource *source,
                                 const FfMapping *mapping);
