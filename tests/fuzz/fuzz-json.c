/* GeoJSON and node-link JSON. */
#include "fuzz/import.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  return fuzz_import ("lines.json", "points.json", data, size);
}
