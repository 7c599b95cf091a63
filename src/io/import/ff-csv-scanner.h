/* Splits delimited text into records and fields. */
#pragma once

#include "io/import/ff-sheet.h"

/* As a separator: two or more spaces, as in aligned text whose values have spaces in them. The
 * separator ' ' is any run of spaces. */
#define FF_CSV_GAP '\1'

typedef enum
{
  FF_RECORD_READ,
  FF_RECORD_END,
  FF_RECORD_OPEN_QUOTE,
  FF_RECORD_STRAY_QUOTE,
} FfRecordStatus;

/* A position in the text, and the record that ends there. The caller gives it its GString. */
typedef struct
{
  const char *at;
  guint next_line;
  char separator;

  guint line;
  GString *text;  /* the fields, each ending in NUL */
  guint n_fields; /* at most one more than a sheet can have */
  guint n_filled; /* the fields up to the last that is not empty */
  guint starts[FF_SHEET_MAX_COLUMNS + 1];
} FfCsvScanner;

void ff_csv_rewind (FfCsvScanner *scanner, const char *text, char separator);
/* Reads the next record that is not empty. */
FfRecordStatus ff_csv_next_record (FfCsvScanner *scanner);
void ff_csv_skip_line (FfCsvScanner *scanner);
/* Empty past the end of the record. */
const char *ff_csv_field (const FfCsvScanner *scanner, guint index);
