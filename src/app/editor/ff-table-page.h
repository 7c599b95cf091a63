/* Fills a grid with one kind of item, in the order that the user has chosen. */
#pragma once

#include "app/editor/ff-cell-grid.h"
#include "app/editor/ff-subject.h"
#include "model/fields/ff-table.h"

#define FF_TYPE_TABLE_PAGE (ff_table_page_get_type ())
G_DECLARE_FINAL_TYPE (FfTablePage, ff_table_page, FF, TABLE_PAGE, GObject)

/* @grid owns the page. */
FfTablePage *ff_table_page_attach (FfCellGrid *grid, FfSubject *subject, FfTableKind kind);
/* Saves the table as CSV, with its rows in the order shown. */
void ff_table_page_export (FfTablePage *self, GFile *file);
