/* The choices that say how sheets become a network, and the result that the mappers fill in. */
#pragma once

#include "io/import/ff-import-source.h"

/* Zero-initialise it for the defaults. It owns its strings. */
typedef struct
{
  /* By FfQuantity: the name of a column, or a number; NULL for the natural column. */
  char *values[FF_N_LINK_QUANTITIES];
  FfDecimal step;         /* its length in the unit of the transit column; 0 for 1 */
  FfDecimal capacity_per; /* the time that a capacity counts for, in that unit; 0 for one step */
  /* Where step or capacity_per is 0, choose it from the file's times and units. For a caller that
   * shows the chosen values, as the dialog does. */
  gboolean adapt;
  gboolean round_to_nearest;
  GStrv sources; /* ids or labels */
  GStrv sinks;
  FfDecimal amount; /* 0 for 1 */
  gboolean has_horizon;
  guint horizon;
} FfMapping;

void ff_mapping_clear (FfMapping *mapping);

/* Where the values of one quantity come from. */
typedef struct
{
  guint column; /* of the source's arcs, or FF_NONE */
  FfDecimal constant;
} FfValueOrigin;

typedef struct
{
  FfNetwork *network; /* every node has a position */
  FfValueOrigin origins[FF_N_LINK_QUANTITIES];
  FfDecimal step;
  FfDecimal capacity_per; /* 0 if capacities are taken as they are */
  GArray *arc_rows;       /* of guint: for each arc, its first row among the source's arcs */
  /* With terminals: the least horizon within which the amount fits, and one that leaves room for
   * slower routes. FF_NONE if there is none. */
  guint min_horizon;
  guint suggested_horizon;
  GPtrArray *notices; /* of sentences: all that was guessed, left out or looks wrong */
} FfImport;

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfMapping, ff_mapping_clear)
