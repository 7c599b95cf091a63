/* Reads delimited text, as spreadsheets save it, into a sheet. */
#pragma once

#include "io/import/ff-import-source.h"

typedef enum
{
  FF_CSV_ARCS,    /* the header names both ends of an arc */
  FF_CSV_NODES,   /* the header names an id */
  FF_CSV_CONFIG,  /* the header names the units of a GMNS network */
  FF_CSV_PERIODS, /* the header names a GMNS link */
} FfCsvKind;

/* Whether @text has a header of that kind near its start. */
gboolean ff_csv_has_header (const char *text, FfCsvKind kind);
/* Finds the separator and the header, and gives the sheet its roles and its decimal mark. A table
 * of arcs is read even if no header names its ends, so that they can be chosen by hand. */
FfSheet *ff_csv_read (const char *name, const char *text, FfCsvKind kind, FfRowKind row_kind,
                      GPtrArray *notices, GCancellable *cancellable, GError **error);
