/* A file that has been read into a table of arcs and a table of nodes, and not yet mapped.
 * Immutable once read, and safe to share between threads. */
#pragma once

#include "io/import/ff-sheet.h"

#include <gio/gio.h>

typedef enum
{
  FF_IMPORT_CSV,
  FF_IMPORT_TNTP,
  FF_IMPORT_GMNS,
  FF_IMPORT_GRAPHML,
} FfImportFormat;

typedef enum
{
  FF_LENGTH_AUTOMATIC,
  FF_LENGTH_METRE,
  FF_LENGTH_KILOMETRE,
  FF_LENGTH_FOOT,
  FF_LENGTH_MILE,
} FfLengthUnit;

/* All zero bits are the defaults. */
typedef struct
{
  GFile *nodes;             /* NULL to look beside the file */
  char decimal_mark;        /* '.' or ',', or 0 to tell from the file */
  FfLengthUnit length_unit; /* of a GMNS file */
} FfReadOptions;

typedef struct
{
  FfImportFormat format;
  char *title;
  FfSheet *arcs;
  FfSheet *nodes;        /* NULL if there is no node file */
  guint64 first_through; /* nodes whose ids are smaller numbers are zones */
  gboolean y_down;       /* positions are those of a drawing, not of a map */
  GPtrArray *notices;    /* of sentences */
} FfImportSource;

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
/* The same for an arc file that has no place, such as standard input. */
FfImportSource *ff_import_source_read (FfImportInput arcs, const FfReadOptions *options,
                                       GCancellable *cancellable, GError **error);
/* The same for files that are all in memory. @options->nodes plays no part. */
FfImportSource *ff_import_source_parse (FfImportInput arcs, FfImportInput nodes,
                                        FfImportInput config, const FfReadOptions *options,
                                        GCancellable *cancellable, GError **error);
FfImportSource *ff_import_source_ref (const FfImportSource *source);
void ff_import_source_unref (FfImportSource *source);

/* "TNTP", and so on. */
const char *ff_import_format_name (FfImportFormat format);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfImportSource, ff_import_source_unref)
