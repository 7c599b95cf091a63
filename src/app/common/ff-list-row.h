/* One row of an FfRowList.
 *
 * Signal: "fold-toggled" (), when its arrow is clicked. */
#pragma once

#include <gtk/gtk.h>

typedef enum
{
  FF_FOLD_NONE,
  FF_FOLD_CLOSED, /* the row stands for several, which its arrow unfolds */
  FF_FOLD_OPEN,
  FF_FOLD_INSIDE, /* one of those */
} FfFold;

/* Plain text, which FfRowList frees. Any of it can be NULL. */
typedef struct
{
  char *title;
  char *subtitle;
  char *value;
  char *tooltip;
  FfFold fold;
} FfRowText;

#define FF_TYPE_LIST_ROW (ff_list_row_get_type ())
G_DECLARE_FINAL_TYPE (FfListRow, ff_list_row, FF, LIST_ROW, GtkBox)

/* Text of more than two lines is shortened, unless the row is @expanded. */
void ff_list_row_set_text (FfListRow *self, const FfRowText *text, gboolean expanded);
