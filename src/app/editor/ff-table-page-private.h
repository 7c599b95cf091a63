/* What the files of a table page share. */
#pragma once

#include "app/editor/ff-table-page.h"

struct _FfTablePage
{
  GObject parent_instance;
  FfCellGrid *grid;
  FfSubject *subject;
  FfTableKind kind;
  GArray *columns;    /* of FfField */
  FfNetwork *network; /* that the rows were made from; it lags while the grid is hidden */
  GArray *rows;       /* of FfLinkRef; a node's kind means nothing */
  gboolean has_arc_minimums;
  char *transit_title; /* with the clock's unit */
  guint sort_column;
  gboolean descending;
  gboolean picking;
};

static inline FfLinkRef
ff_table_page_row (const FfTablePage *self, guint row)
{
  return g_array_index (self->rows, FfLinkRef, row);
}

/* FF_NONE if @ref has no row. */
guint ff_table_page_find_row (const FfTablePage *self, FfLinkRef ref);
/* These are members of FfGridSource. */
gboolean ff_table_page_is_selected (gpointer data, guint row);
void ff_table_page_pick (gpointer data, guint first, guint last, FfPick how);
void ff_table_page_insert_row (gpointer data);
void ff_table_page_remove_rows (gpointer data);
gboolean ff_table_page_paste (gpointer data, guint row, guint column, const char *text);
