/* DIMACS minimum cost flow files. */
#include "fuzz/import.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  return fuzz_import ("problem", "nodes", data, size);
}
