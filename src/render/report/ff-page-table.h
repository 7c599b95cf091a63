/* A table for a page, with rules under its heading and its rows. Cells wrap where they must,
 * and the heading is repeated on each page that the table reaches. */
#pragma once

#include "render/report/ff-galley.h"

typedef struct _FfPageTable FfPageTable;

/* Cells are added row by row, and the first row is the heading. */
FfPageTable *ff_page_table_new (void);
void ff_page_table_free (FfPageTable *table);

/* A cell at the left of its column, and one at the right. */
void ff_page_table_add_text (FfPageTable *table, const char *text);
void ff_page_table_add_number (FfPageTable *table, const char *text);
/* A bar that is filled to @share, from 0 to 1. Its column takes the width that is to spare. */
void ff_page_table_add_bar (FfPageTable *table, double share);
/* Every row has as many cells as the first. A row that @stands_out is bold, on a pale ground. */
void ff_page_table_end_row (FfPageTable *table, gboolean stands_out);

/* The width at which no cell below the heading wraps, in the text of @galley. */
double ff_page_table_width (const FfPageTable *table, const FfGalley *galley);
/* Sets @table at the galley's width. @remark, which can be NULL, stands below it. */
void ff_galley_add_table (FfGalley *galley, const FfPageTable *table, const char *remark);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfPageTable, ff_page_table_free)
