/* A scrollable grid with a cell cursor, edited as a spreadsheet is.
 *
 * GtkColumnView has no cursor within a row and no keyboard sorting in GTK 4.8, and makes widgets
 * for every cell of some 200 rows. This one paints the cells in view, and has a single entry.
 *
 * Property: "empty-text" (string, write-only), shown while there are no rows. */
#pragma once

#include "model/ff-network.h"

#include <gtk/gtk.h>

typedef struct
{
  const char *title;
  const char *help;
  guint chars; /* the least width; the title and the cells can make it more */
  gboolean grows;
  gboolean is_extra; /* takes no room from the others; it is scrolled to where room is short */
  int sorted;        /* 1 rising, -1 falling, or 0 */
} FfGridColumn;

typedef enum
{
  FF_CELL_FIXED,
  FF_CELL_TEXT,
  FF_CELL_FLAG,
} FfCellKind;

typedef struct
{
  FfCellKind kind;
  char *text;    /* what editing starts from. The grid frees it. */
  char *aside;   /* faint text after it. Likewise. */
  char *summary; /* shown in place of the text. Likewise. */
  gboolean muted;
  gboolean checked;
  const FfProfile *profile; /* shown as a small chart; the cell can be opened */
  guint horizon;
} FfGridCell;

typedef enum
{
  FF_PICK_ONLY,   /* just these rows */
  FF_PICK_TOGGLE, /* one row */
  FF_PICK_ENSURE, /* one row is about to be edited */
  FF_PICK_NONE,
} FfPick;

/* Each function gets the source's object first. Those from is_selected on can be NULL. */
typedef struct
{
  guint (*count_rows) (gpointer data);
  guint (*count_columns) (gpointer data);
  FfGridColumn (*get_column) (gpointer data, guint column);
  /* @cell comes zeroed. */
  void (*get_cell) (gpointer data, guint row, guint column, FfGridCell *cell);
  gboolean (*apply) (gpointer data, guint row, guint column, const char *text, GError **error);
  void (*insert_row) (gpointer data);
  void (*remove_rows) (gpointer data);
  gboolean (*is_selected) (gpointer data, guint row);
  void (*pick) (gpointer data, guint first, guint last, FfPick how);
  /* Toggles a flag, or opens a profile. @rect is the cell. */
  void (*activate) (gpointer data, guint row, guint column, const GdkRectangle *rect);
  void (*sort) (gpointer data, guint column);
  /* Returns FALSE to have @text entered into the cell instead. @row can be FF_NONE. */
  gboolean (*paste) (gpointer data, guint row, guint column, const char *text);
} FfGridSource;

#define FF_TYPE_CELL_GRID (ff_cell_grid_get_type ())
G_DECLARE_FINAL_TYPE (FfCellGrid, ff_cell_grid, FF, CELL_GRID, GtkWidget)

/* Call once. Adds a reference to @object. */
void ff_cell_grid_set_source (FfCellGrid *self, const FfGridSource *source, gpointer object);
/* After any change in the source. What is being typed is dropped. */
void ff_cell_grid_refresh (FfCellGrid *self);

/* The cursor's row is FF_NONE among the titles, where it also is while there are no rows. */
guint ff_cell_grid_get_row (FfCellGrid *self);
guint ff_cell_grid_get_column (FfCellGrid *self);
/* Scrolls to the cell, and leaves the selection alone. */
void ff_cell_grid_set_cursor (FfCellGrid *self, guint row, guint column);
/* In the grid's coordinates. */
GdkRectangle ff_cell_grid_get_cell_rect (FfCellGrid *self, guint row, guint column);

/* What Enter, Insert and Delete do. */
void ff_cell_grid_edit (FfCellGrid *self);
void ff_cell_grid_insert_row (FfCellGrid *self);
void ff_cell_grid_remove_rows (FfCellGrid *self);
