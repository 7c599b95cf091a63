/* GMNS links, nodes and units. */
#include "fuzz/import.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  return fuzz_import ("link.csv", "node.csv", data, size);
}
