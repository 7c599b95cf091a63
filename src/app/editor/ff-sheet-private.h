/* What the sheet's files share. */
#pragma once

#include "app/editor/ff-sheet.h"
#include "app/editor/ff-value-entry.h"

#define FF_SHEET_MAX_COLUMNS 12
#define FF_SHEET_ROW_HEIGHT 30
#define FF_SHEET_PADDING 7
#define FF_SHEET_SPARKLINE_WIDTH 28

struct _FfSheet
{
  GtkWidget parent_instance;
  const FfSheetSource *source;
  gpointer data;
  char *empty_text;
  GtkAdjustment *adjustments[2]; /* by GtkOrientation */

  guint n_rows;
  guint n_columns;
  int row_height; /* also of the titles */
  int edges[FF_SHEET_MAX_COLUMNS + 1];

  guint row; /* the cursor */
  guint column;
  guint anchor; /* where a range of rows starts */
  gboolean reveal_pending;
  gboolean allocating;

  FfValueEntry *editor; /* visible while the cursor's cell is being edited */
  gboolean applying;
};

void ff_sheet_cell_clear (FfSheetCell *cell);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfSheetCell, ff_sheet_cell_clear)

/* An empty, fixed cell among the titles. */
FfSheetCell ff_sheet_read_cell (FfSheet *self, guint row, guint column);
/* FALSE below the last row. */
gboolean ff_sheet_locate (FfSheet *self, double x, double y, guint *row, guint *column);
/* Moves the cursor as the user does: the selection follows, as @state says. */
void ff_sheet_go_to (FfSheet *self, guint row, guint column, GdkModifierType state);
/* Scrolls to the cursor, as soon as the sheet has a size. */
void ff_sheet_reveal_cursor (FfSheet *self);
void ff_sheet_pick (FfSheet *self, guint first, guint last, FfPick how);
/* Sorts, toggles or opens what is under the cursor. FALSE if there is no such thing. */
gboolean ff_sheet_activate (FfSheet *self);

/* Sets the row height and the edges of the columns. */
void ff_sheet_measure_columns (FfSheet *self, int width);
/* What is painted for a cell, or NULL. */
char *ff_sheet_cell_shown (const FfSheetCell *cell);
void ff_sheet_snapshot (GtkWidget *widget, GtkSnapshot *snapshot);
void ff_sheet_add_input (FfSheet *self);

void ff_sheet_add_editor (FfSheet *self);
void ff_sheet_place_editor (FfSheet *self);
gboolean ff_sheet_is_editing (FfSheet *self);
/* With @typed in place of the cell's text, unless it is NULL. */
void ff_sheet_start_editing (FfSheet *self, const char *typed);
/* FALSE if the text is bad, and editing goes on. */
gboolean ff_sheet_finish_editing (FfSheet *self);
void ff_sheet_cancel_editing (FfSheet *self);
