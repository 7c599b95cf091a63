/* TNTP network and node files. */
#include "fuzz/import.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  return fuzz_import ("net.tntp", "node.tntp", data, size);
}
