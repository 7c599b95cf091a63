/* Text for a terminal. Control characters in it, which could come from a file, become spaces. */
#pragma once

#include "io/ff-output.h"
#include "model/ff-fraction.h"
#include "model/ff-network.h"

void ff_append_line (GString *text, const char *line);
void ff_append_line_printf (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* In the columns of a terminal. */
gsize ff_text_width (const char *text);

/* Columns that line up. Cells are added row by row, starting with the headings. */
typedef struct
{
  const char *alignment;
  GPtrArray *cells;
  GPtrArray *formulas; /* see ff_text_table_formula() */
} FfTextTable;

/* @alignment has an 'l' or an 'r' for each column, and must outlive the table. */
FfTextTable *ff_text_table_new (const char *alignment);
void ff_text_table_free (FfTextTable *table);
void ff_text_table_write (const FfTextTable *table, FfOutput *output);

/* Adds each of a NULL-terminated list of cells. */
void ff_text_table_add (FfTextTable *table, ...) G_GNUC_NULL_TERMINATED;
void ff_text_table_take (FfTextTable *table, char *cell);
/* Says how LaTeX sets the last cell in math mode. */
void ff_text_table_set_formula (FfTextTable *table, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* NULL for a cell that is plain text. */
const char *ff_text_table_formula (const FfTextTable *table, guint index);
void ff_text_table_add_count (FfTextTable *table, guint count);
void ff_text_table_add_decimal (FfTextTable *table, FfDecimal value);
/* With a sign, also when it is positive. */
void ff_text_table_add_change (FfTextTable *table, FfDecimal change);
void ff_text_table_add_fraction (FfTextTable *table, FfFraction fraction);
/* "(24, 34)", or "Y0 = (24, 34)" unless @point is FF_NONE. */
void ff_text_table_add_costs (FfTextTable *table, guint point, const FfDecimal cost[2]);
void ff_text_table_add_interval (FfTextTable *table, const FfFraction lambda[2]);
/* The step, and its time if the network has a clock. */
void ff_text_table_add_step (FfTextTable *table, const FfNetwork *network, guint step);
/* Two cells, with the names and units of the criteria. */
void ff_text_table_add_criteria (FfTextTable *table, const FfNetwork *network);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTextTable, ff_text_table_free)
