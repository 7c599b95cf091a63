/* Fills a grid with one kind of item, in the order that the user has chosen. */
#pragma once

#include "app/editor/ff-cell-grid.h"
#include "app/editor/ff-subject.h"

typedef enum
{
  FF_TABLE_ARCS,
  FF_TABLE_NODES,
  FF_TABLE_TERMINALS, /* sources, sinks and waiting links */
} FfTableKind;

#define FF_N_TABLES 3

#define FF_TYPE_TABLE_PAGE (ff_table_page_get_type ())
G_DECLARE_FINAL_TYPE (FfTablePage, ff_table_page, FF, TABLE_PAGE, GObject)

/* For as long as @grid lives. */
void ff_table_page_attach (FfCellGrid *grid, FfSubject *subject, FfTableKind kind);
