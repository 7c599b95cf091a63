/* The data of nodes and arcs as the last columns of a table, whose own columns come first. */
#pragma once

#include "io/ff-csv-writer.h"
#include "model/ff-network.h"

typedef struct
{
  GPtrArray *keys; /* those of the arcs, then any others of the nodes; they belong to the network */
  GPtrArray *names; /* for each key: itself, or "data_" and the key if the table has that name */
} FfDataColumns;

/* @owners says whose keys count: FF_ON_ARCS, FF_ON_NODE_LINKS or both. @taken are the table's own
 * names, and end with NULL. */
FfDataColumns ff_data_columns_of (const FfNetwork *network, FfLinkKinds owners,
                                  const char *const *taken);
/* Only the keys of arcs, and each with "data_" in front. It is for a table that can be imported
 * again, where a column such as "oneway" would be applied a second time. */
FfDataColumns ff_data_columns_of_arcs (const FfNetwork *network);
void ff_data_columns_clear (FfDataColumns *columns);
/* Finds the value of @column in the data of the arc or node that @link belongs to. */
gboolean ff_data_columns_find (const FfDataColumns *columns, guint column, const FfNetwork *network,
                               FfLinkRef link, FfDatum *item);
/* These add a field for each column to the row that @csv is writing. */
void ff_data_columns_write_names (const FfDataColumns *columns, FfCsvWriter *csv);
void ff_data_columns_write_values (const FfDataColumns *columns, FfCsvWriter *csv,
                                   const FfNetwork *network, FfLinkRef link);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfDataColumns, ff_data_columns_clear)
