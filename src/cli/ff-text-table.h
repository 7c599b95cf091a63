/* Text for a terminal. Control characters in it, which could come from a file, become spaces. */
#pragma once

#include "io/ff-output.h"
#include "model/ff-fraction.h"
#include "model/ff-network.h"

void ff_append_line (GString *text, const char *line);
void ff_append_line_printf (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Columns that line up. Cells are added row by row, starting with the headings. */
typedef struct _FfTextTable FfTextTable;

/* @alignment has an 'l' or an 'r' for each column, and must outlive the table. */
FfTextTable *ff_text_table_new (const char *alignment);
void ff_text_table_free (FfTextTable *table);
void ff_text_table_write (const FfTextTable *table, FfOutput *output);

/* Adds each of a NULL-terminated list of cells. */
void ff_text_table_add (FfTextTable *table, ...) G_GNUC_NULL_TERMINATED;
void ff_text_table_take (FfTextTable *table, char *cell);
void ff_text_table_add_count (FfTextTable *table, guint count);
void ff_text_table_add_decimal (FfTextTable *table, FfDecimal value);
/* With a sign, also when it is positive. */
void ff_text_table_add_change (FfTextTable *table, FfDecimal change);
void ff_text_table_add_interval (FfTextTable *table, const FfFraction lambda[2]);
/* The step, and its time if the network has a clock. */
void ff_text_table_add_step (FfTextTable *table, const FfNetwork *network, guint step);
/* Two cells, with the names and units of the criteria. */
void ff_text_table_add_criteria (FfTextTable *table, const FfNetwork *network);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTextTable, ff_text_table_free)
