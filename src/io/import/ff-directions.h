/* Which ways a row of an arc table can be travelled, in the conventions of other programs. */
#pragma once

#include "io/import/ff-sheet.h"

typedef enum
{
  FF_WAYS_NONE = 0,
  FF_WAY_FORWARD = 1 << 0,
  FF_WAY_BACKWARD = 1 << 1,
  FF_WAYS_BOTH = FF_WAY_FORWARD | FF_WAY_BACKWARD,
} FfWays;

typedef struct _FfDirectionCode FfDirectionCode;

/* How to read the directions of one sheet. */
typedef struct
{
  const FfSheet *sheet;
  const FfDirectionCode *code; /* that of the column with FF_ROLE_DIRECTED, or NULL */
  /* A column and its twin for the way back, whose cells tell the ways where there is no code. */
  guint twins[2];
  gboolean is_pgrouting;
  guint junction; /* OpenStreetMap's column of that name */
  guint highway;
} FfDirections;

/* The column whose name and values tell the direction, or FF_NONE. If a column has such a name but
 * other values, a sentence is added to @notices. */
guint ff_find_direction_column (const FfSheet *sheet, GPtrArray *notices);

FfDirections ff_directions_of (const FfSheet *sheet);
/* Sets @is_unknown, if given, for a word that the code lacks. Such a row goes forward. */
FfWays ff_directions_read (const FfDirections *directions, guint row, gboolean *is_unknown);
/* Whether a two-way street may be listed once from each end, as OSMnx lists it. */
gboolean ff_directions_may_list_both (const FfDirections *directions);
/* "no: both ways, yes: forward", for the words that occur. NULL without a code. */
char *ff_directions_describe (const FfDirections *directions);
