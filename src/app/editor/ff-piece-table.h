/* A profile as a table of steps and values, with an empty row at the end for one more. */
#pragma once

#include "app/editor/ff-cell-grid.h"
#include "app/editor/ff-subject.h"

#define FF_TYPE_PIECE_TABLE (ff_piece_table_get_type ())
G_DECLARE_FINAL_TYPE (FfPieceTable, ff_piece_table, FF, PIECE_TABLE, GObject)

/* Fills @grid for as long as it lives. */
void ff_piece_table_attach (FfCellGrid *grid, FfSubject *subject, FfField field);
