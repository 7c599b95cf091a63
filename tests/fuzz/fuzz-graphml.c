/* GraphML files. */
#include "fuzz/import.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  return fuzz_import ("graph.graphml", "nodes.csv", data, size);
}
