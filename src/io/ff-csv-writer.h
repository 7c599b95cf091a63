/* Writes CSV as RFC 4180 has it, in UTF-8, the same in every locale. */
#pragma once

#include "model/ff-data.h"
#include "model/ff-decimal.h"

typedef struct _FfCsvWriter FfCsvWriter;

FfCsvWriter *ff_csv_writer_new (void);
/* Frees @writer, and returns what it wrote. */
GBytes *ff_csv_writer_finish (FfCsvWriter *writer);

/* Text that a spreadsheet would take for a formula gets an apostrophe in front. NULL is empty. */
void ff_csv_writer_text (FfCsvWriter *writer, const char *text);
/* An unlimited value is "inf". */
void ff_csv_writer_decimal (FfCsvWriter *writer, FfDecimal value);
void ff_csv_writer_count (FfCsvWriter *writer, guint value);
/* A negative number gets no apostrophe. A zeroed @item is empty. */
void ff_csv_writer_datum (FfCsvWriter *writer, FfDatum item);
void ff_csv_writer_end_row (FfCsvWriter *writer);

/* For readers: @field without the apostrophe that ff_csv_writer_text() added, if it did. */
const char *ff_csv_unguard (const char *field);
