/* CSV arc lists and their node files. */
#include "fuzz/import.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  return fuzz_import ("arcs.csv", "nodes.csv", data, size);
}
