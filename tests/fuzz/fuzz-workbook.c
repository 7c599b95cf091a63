/* Workbooks. A change to packed bytes seldom gets past their checksum, so an input that is not a
 * zip file is packed first: form feeds separate the path and the text of each part. */
#include "fuzz/import.h"
#include "readers/zip-writer.h"

#define MAX_PARTS 10

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_strndup (size > 0 ? (const char *) data : "", size);
  g_auto (GStrv) parts = g_strsplit (text, "\f", 2 * MAX_PARTS);
  g_autoptr (GBytes) zip = g_str_has_prefix (text, "PK") ? g_bytes_new (data, size)
                                                         : write_zip ((const char *const *) parts);

  return check_import ((FfImportInput){ "book", zip }, (FfImportInput){ 0 }, (FfImportInput){ 0 });
}
