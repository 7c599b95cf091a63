/* A network as tables of fields: their columns and rows, and pasting into them. */
#pragma once

#include "model/fields/ff-cells.h"
#include "model/fields/ff-field.h"

typedef enum
{
  FF_TABLE_ARCS,
  FF_TABLE_NODES,
  FF_TABLE_TERMINALS, /* sources, sinks and waiting links */
} FfTableKind;

#define FF_N_TABLES 3

/* The member of a column that is no field: the arc's or node's place in the file, or a terminal's
 * kind. */
#define FF_TABLE_ORDINAL FF_N_MEMBERS

/* Of FfField. Columns of data come last, and borrow their keys from @network. */
GArray *ff_table_list_columns (FfTableKind kind, const FfNetwork *network);
/* Of FfLinkRef, in the order of the file. In the table of nodes, their kind means nothing. */
GArray *ff_table_list_rows (FfTableKind kind, const FfNetwork *network);
/* The field of the cell where @column meets @row. */
FfField ff_table_field (FfField column, FfLinkRef row);

/* The part of a table that a block of cells is pasted on, from its top left corner. */
typedef struct
{
  FfTableKind kind;
  const FfField *columns;
  guint n_columns;
  const FfLinkRef *rows;
  guint n_rows;
} FfTablePart;

/* Gives each cell its own value, as a spreadsheet does; one row of @cells goes to every row of
 * @part. A blank clears a value. Further rows become new nodes, or new arcs if their ends are among
 * the cells. After a failure, discard @network. */
gboolean ff_table_paste (const FfTablePart *part, FfNetwork *network, const FfCells *cells,
                         GError **error);
