/* A file that has been read into a sheet of arcs and a sheet of nodes, and not yet mapped.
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
  FF_IMPORT_DIMACS,
  FF_IMPORT_WORKBOOK,
  FF_IMPORT_GEOJSON,
  FF_IMPORT_NODE_LINK,
} FfImportFormat;

/* What a file says its positions and shapes are given in. */
typedef enum
{
  FF_COORDINATES_UNKNOWN, /* only the numbers can tell */
  FF_COORDINATES_DEGREES,
  FF_COORDINATES_PLANE,
} FfCoordinates;

typedef enum
{
  FF_LENGTH_AUTOMATIC,
  FF_LENGTH_METRE,
  FF_LENGTH_KILOMETRE,
  FF_LENGTH_FOOT,
  FF_LENGTH_MILE,
} FfLengthUnit;

typedef struct
{
  FfImportFormat format;
  char *title;
  FfSheet *arcs;
  FfSheet *nodes;        /* NULL if there is no node file */
  GPtrArray *tables;     /* of FfSheet: other sheets, and other files that belong to the network */
  FfSheet *periods;      /* GMNS's link_tod.csv: what changes with the time of day; or NULL */
  guint64 first_through; /* nodes whose ids are smaller numbers are zones */
  gboolean y_down;       /* positions are those of a drawing, not of a map */
  FfCoordinates coordinates;
  char *crs;            /* the name of the coordinate system, or NULL */
  gboolean is_static;   /* the problem has no time, so its horizon is 0 */
  gboolean made_up_ids; /* nodes were numbered by the reader, so only their places identify them */
  GStrv sheet_names;    /* those of a workbook, or NULL */
  char *sheet;          /* the one of them that holds the arcs */
  GPtrArray *notices;   /* of sentences */
} FfImportSource;

FfImportSource *ff_import_source_new (void);
FfImportSource *ff_import_source_ref (const FfImportSource *source);
void ff_import_source_unref (FfImportSource *source);

/* "TNTP", and so on. */
const char *ff_import_format_name (FfImportFormat format);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfImportSource, ff_import_source_unref)
