/* Shapes as well-known text. What is read must be written, and read again, unchanged. */
#include "fuzz/fuzz.h"
#include "io/import/readers/ff-wkt.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *text = g_utf8_make_valid (size > 0 ? (const char *) data : "", (gssize) size);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (FfVector));
  g_autoptr (GArray) again = g_array_new (FALSE, FALSE, sizeof (FfVector));
  g_autofree char *written = NULL;

  if (!ff_wkt_read_line (text, points) || points->len == 0)
    return 0;
  written = ff_wkt_write_line ((const FfVector *) points->data, points->len);
  g_assert_true (ff_wkt_read_line (written, again));
  g_assert_cmpmem (again->data, again->len * sizeof (FfVector), points->data,
                   points->len * sizeof (FfVector));
  return 0;
}
