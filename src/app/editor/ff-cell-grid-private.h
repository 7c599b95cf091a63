/* What the grid's files share. */
#pragma once

#include "app/editor/ff-cell-grid.h"
#include "app/editor/ff-value-entry.h"

#define FF_CELL_GRID_MAX_COLUMNS 256
#define FF_CELL_GRID_ROW_HEIGHT 30
#define FF_CELL_GRID_PADDING 7
#define FF_CELL_GRID_SPARKLINE_WIDTH 28

struct _FfCellGrid
{
  GtkWidget parent_instance;
  const FfGridSource *source;
  gpointer data;
  char *empty_text;
  GtkAdjustment *adjustments[2]; /* by GtkOrientation */

  guint n_rows;
  guint n_columns;
  int row_height; /* also of the titles */
  int edges[FF_CELL_GRID_MAX_COLUMNS + 1];

  guint row; /* the cursor */
  guint column;
  guint anchor; /* where a range of rows starts */
  gboolean reveal_pending;
  gboolean allocating;

  FfValueEntry *editor; /* visible while the cursor's cell is being edited */
  gboolean applying;
};

void ff_cell_grid_cell_clear (FfGridCell *cell);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfGridCell, ff_cell_grid_cell_clear)

/* Asks the source for a cell. In the row of titles (FF_NONE) it is an empty FF_CELL_FIXED. */
FfGridCell ff_cell_grid_read_cell (FfCellGrid *self, guint row, guint column);
/* Finds the cell at (@x, @y). FALSE below the last row. */
gboolean ff_cell_grid_locate (FfCellGrid *self, double x, double y, guint *row, guint *column);
/* Moves the cursor as the user does: the selection follows, as @state says. */
void ff_cell_grid_go_to (FfCellGrid *self, guint row, guint column, GdkModifierType state);
/* Scrolls to the cursor, as soon as the grid has a size. */
void ff_cell_grid_reveal_cursor (FfCellGrid *self);
void ff_cell_grid_pick (FfCellGrid *self, guint first, guint last, FfPick how);
/* Sorts, toggles or opens what is under the cursor. FALSE if there is no such thing. */
gboolean ff_cell_grid_activate (FfCellGrid *self);

/* Sets the row height and the edges of the columns. */
void ff_cell_grid_measure_columns (FfCellGrid *self, int width);
/* What is painted for a cell, or NULL. */
const char *ff_cell_grid_cell_shown (const FfGridCell *cell);
void ff_cell_grid_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);
void ff_cell_grid_add_input (FfCellGrid *self);

void ff_cell_grid_add_editor (FfCellGrid *self);
void ff_cell_grid_place_editor (FfCellGrid *self);
gboolean ff_cell_grid_is_editing (FfCellGrid *self);
/* Opens the entry over the cursor's cell. It holds @typed, or the cell's text if that is
 * NULL. */
void ff_cell_grid_start_editing (FfCellGrid *self, const char *typed);
/* FALSE if the text is bad, and editing goes on. */
gboolean ff_cell_grid_finish_editing (FfCellGrid *self);
void ff_cell_grid_cancel_editing (FfCellGrid *self);
