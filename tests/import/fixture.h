/* Imports from text, and checks on the outcome. */
#pragma once

#include "io/import/ff-import.h"
#include "support/support.h"

/* Only @arcs is needed. */
typedef struct
{
  const char *arcs;
  gsize length; /* of @arcs, if it holds a NUL */
  const char *nodes;
  const char *config;
  FfReadOptions options;
  FfMapping mapping; /* borrowed */
} Case;

#define STRV(...) ((char *[]){ __VA_ARGS__, NULL })

/* The files are called "arcs", "nodes" and "config". */
FfImport *try_import (Case files, GError **error);
FfImport *must_import (Case files);
FfImport *must_import_file (const char *path, FfReadOptions options, FfMapping mapping);

/* An arc reads "A>B 2 5 1.5 3": transit, capacity and costs, with "4|2:5" for 4 and, from step 2,
 * 5. Arcs are separated by "; ". */
char *describe_arcs (const FfNetwork *network);
void assert_arcs (const FfImport *import, const char *expected);
/* A node reads "id=label@x,y", without the parts that it lacks. */
void assert_nodes (const FfImport *import, gboolean positions, const char *expected);
void assert_imports (Case files, const char *expected_arcs);
void assert_refused (Case files, const char *part_of_message);
gboolean has_notice (const FfImport *import, const char *part);
void assert_notice (const FfImport *import, const char *part);
/* Imports a file in tests/import/ordinary. */
FfImport *import_ordinary (const char *name, FfMapping mapping);
