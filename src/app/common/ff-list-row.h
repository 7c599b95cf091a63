/* One row of an FfRowList. */
#pragma once

#include <gtk/gtk.h>

/* Plain text, which FfRowList frees. Any of it can be NULL. */
typedef struct
{
  char *title;
  char *subtitle;
  char *value;
} FfRowText;

#define FF_TYPE_LIST_ROW (ff_list_row_get_type ())
G_DECLARE_FINAL_TYPE (FfListRow, ff_list_row, FF, LIST_ROW, GtkBox)

/* Text of more than two lines is shortened, unless the row is @expanded. */
void ff_list_row_set_text (FfListRow *self, const FfRowText *text, gboolean expanded);
