/* A scrolling list of numbered rows of text, which are asked for only as they come into view.
 *
 * Signals: "selected" (), when the user selects another row, or none; "fold-toggled" (guint index),
 * when the user clicks the arrow of a row, double-clicks the row, or presses Enter on it.
 * Property: "label" (string), its name for a screen reader. */
#pragma once

#include "app/common/ff-list-row.h"

#include <adwaita.h>

/* A @selected row is never shortened, so it has room to say more. */
typedef FfRowText (*FfRowFunc) (gpointer owner, guint index, gboolean selected);

#define FF_TYPE_ROW_LIST (ff_row_list_get_type ())
G_DECLARE_FINAL_TYPE (FfRowList, ff_row_list, FF, ROW_LIST, AdwBin)

/* Call once. @owner is passed to @func without a reference, so it must outlive the list. */
void ff_row_list_set_source (FfRowList *self, FfRowFunc func, gpointer owner);
/* Asks for every row anew, and selects none. */
void ff_row_list_reset (FfRowList *self, guint n_rows);
/* For rows that come or go below the selected one: keeps the selection and the place. */
void ff_row_list_resize (FfRowList *self, guint n_rows);
/* Asks for the text anew, and keeps the selection and the place. */
void ff_row_list_refill (FfRowList *self);
/* GTK_INVALID_LIST_POSITION for none. */
guint ff_row_list_get_selected (FfRowList *self);
/* Also scrolls to the row. */
void ff_row_list_select (FfRowList *self, guint index);
