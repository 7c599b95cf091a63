/* Reads the cells of an OpenDocument spreadsheet (.ods). */
#pragma once

#include "io/import/readers/ff-workbook.h"
#include "io/import/readers/ff-zip.h"

gboolean ff_ods_recognises (const FfZip *zip);
gboolean ff_ods_read (const FfZip *zip, FfWorkbook *book, GError **error);
