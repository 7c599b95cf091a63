/* The cells of a workbook as text, whichever program saved it. */
#pragma once

#include <glib.h>

/* The most rows, and the most columns, that spreadsheet programs have. */
#define FF_WORKBOOK_MAX_ROWS 1048576
#define FF_WORKBOOK_MAX_COLUMNS 16384

/* Rows and columns count from 0. */
typedef struct
{
  guint row;
  guint column;
  guint n_rows;
  guint n_columns;
} FfCellRange;

/* What the user is told of, if the worksheet is used. */
typedef enum
{
  FF_ODDITY_HIDDEN_ROW,
  FF_ODDITY_ERROR,    /* a cell such as #DIV/0! */
  FF_ODDITY_FORMULA,  /* one that was saved without its value */
  FF_ODDITY_FAR_CELL, /* beyond FF_SHEET_MAX_COLUMNS, and left out */
  FF_N_ODDITIES,
} FfOddity;

typedef struct
{
  char *name;
  gboolean hidden;
  GPtrArray *rows; /* each NULL, or a GPtrArray of texts that the workbook owns, or NULL */
  GArray *merges;  /* of FfCellRange */
  guint odd_rows[FF_N_ODDITIES]; /* the first row with each, from 1; or 0 */
} FfWorksheet;

typedef struct
{
  GPtrArray *sheets; /* of FfWorksheet */
  GStringChunk *texts;
  gsize size; /* in bytes, with a repeated text counted each time */
  gsize checked_size;
} FfWorkbook;

FfWorkbook *ff_workbook_new (void);
void ff_workbook_free (FfWorkbook *book);
/* NULL, with @error set, if there are too many. */
FfWorksheet *ff_workbook_add_sheet (FfWorkbook *book, const char *name, GError **error);

/* Puts @text, trimmed and on one line, in every cell of @range. FALSE past a limit. */
gboolean ff_workbook_fill (FfWorkbook *book, FfWorksheet *sheet, FfCellRange range,
                           const char *text, GError **error);
/* Gives every row of a merged cell its text, once all cells are in. */
gboolean ff_workbook_resolve_merges (FfWorkbook *book, FfWorksheet *sheet, GError **error);

void ff_worksheet_note (FfWorksheet *sheet, FfOddity oddity, guint row);
/* The columns of a row, up to its last cell. */
guint ff_worksheet_width (const FfWorksheet *sheet, guint row);
/* Never NULL. */
const char *ff_worksheet_get (const FfWorksheet *sheet, guint row, guint column);

/* A stored number as a spreadsheet shows it, to 15 digits. */
void ff_workbook_append_number (GString *text, const char *stored);
/* As h:mm:ss. */
void ff_workbook_append_duration (GString *text, double seconds);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfWorkbook, ff_workbook_free)
