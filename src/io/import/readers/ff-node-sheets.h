/* Makes one table of nodes from several, such as a workbook's plants and its customers. */
#pragma once

#include "io/import/ff-import-source.h"

/* Takes the FfSheets out of @sheets. Those with a row for each node and step join the source's
 * tables. The others become its nodes: if there are several, they are merged by the ids of their
 * rows and the names of their columns, and called @name. */
gboolean ff_node_sheets_adopt (FfImportSource *source, GPtrArray *sheets, const char *name,
                               GError **error);
