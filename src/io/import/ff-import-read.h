/* The first stage of an import: detects the format of a file, and reads it into sheets. */
#pragma once

#include "io/import/ff-import-source.h"

/* Zero-initialise it for the defaults. */
typedef struct
{
  GFile *nodes;             /* NULL to look beside the file */
  char decimal_mark;        /* '.' or ',', or 0 to tell from the file */
  FfLengthUnit length_unit; /* of a GMNS file */
  const char *sheet;        /* the workbook's sheet of arcs; NULL to find it */
} FfReadOptions;

/* The bytes of one file, and what to call it in messages. */
typedef struct
{
  const char *name;
  GBytes *bytes; /* NULL if there is no such file */
} FfImportInput;

/* Reads @file, or the GMNS files in it if it is a folder, with the files that belong beside it.
 * Blocks. Errors name the file and the line. */
FfImportSource *ff_import_source_load (GFile *file, const FfReadOptions *options,
                                       GCancellable *cancellable, GError **error);
/* The same for files that are in memory and in no folder, such as standard input.
 * @options->nodes, if given, takes the place of @nodes. */
FfImportSource *ff_import_source_parse (FfImportInput arcs, FfImportInput nodes,
                                        FfImportInput config, const FfReadOptions *options,
                                        GCancellable *cancellable, GError **error);
