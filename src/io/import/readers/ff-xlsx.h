/* Reads the cells of an Office Open XML workbook (.xlsx). */
#pragma once

#include "io/import/readers/ff-workbook.h"
#include "io/import/readers/ff-zip.h"

gboolean ff_xlsx_recognises (const FfZip *zip);
gboolean ff_xlsx_read (const FfZip *zip, FfWorkbook *book, GError **error);
