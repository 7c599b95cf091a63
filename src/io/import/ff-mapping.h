/* The choices that say how sheets become a network, and the result that the mappers fill in. */
#pragma once

#include "io/import/ff-import-source.h"
#include "model/formula/ff-formula.h"

/* Zero-initialise it for the defaults. It owns its strings. */
typedef struct
{
  /* By FfQuantity: the name of a column, a number or a formula; NULL for the natural column. */
  char *values[FF_N_LINK_QUANTITIES];
  /* Names of columns. NULL leaves the choice to the importer, and "" asks for none. */
  char *roles[FF_N_ROLES]; /* among the arcs */
  char *supply;            /* in a table of nodes */
  char *demand;
  char *where;   /* the condition that a row must meet, or NULL */
  char *mode;    /* who travels, where links list their allowed uses; NULL for cars */
  char *start;   /* the time of day at step 0, such as "07:30" or "sat 07:30"; or NULL */
  gboolean wait; /* flow can wait at every node */
  gboolean merge_lookalikes; /* ids that differ only in letter case or spaces are one node */
  FfDecimal step;            /* its length in the unit of the transit column; 0 for 1 */
  FfDecimal capacity_per;    /* the time that a capacity counts for, in that unit; 0 for one step */
  /* Where step or capacity_per is 0, choose it from the file's times and units. For a caller that
   * shows the chosen values, as the dialog does. */
  gboolean adapt;
  gboolean round_to_nearest;
  GStrv sources; /* ids or labels */
  GStrv sinks;
  FfDecimal amount; /* 0 for what the demands ask for, and without any for 1 */
  gboolean has_horizon;
  guint horizon;
} FfMapping;

/* Overwrites @copy, without clearing it first. */
void ff_mapping_copy (const FfMapping *mapping, FfMapping *copy);
void ff_mapping_clear (FfMapping *mapping);

/* Where the values of one quantity come from. */
typedef struct
{
  guint column; /* of the source's arcs, or FF_NONE */
  FfDecimal constant;
  FfFormula *formula; /* over the columns of the arcs, or NULL */
  char *formula_text;
} FfValueOrigin;

/* A column in one of the source's tables of nodes. */
typedef struct
{
  const FfSheet *table; /* NULL if there is none; it lives as long as the source */
  guint column;
} FfNodeColumn;

/* What rounding to whole steps does to the time of the quickest route, in the unit of the times.
 * Without terminals, the route is one across the network. Both are 0 if there is no such route. */
typedef struct
{
  double exact;
  double rounded;
  gboolean is_across;
} FfDistortion;

typedef struct
{
  FfNetwork *network; /* every node has a position */
  FfValueOrigin origins[FF_N_LINK_QUANTITIES];
  guint roles[FF_N_ROLES]; /* columns of the source's arcs, or FF_NONE */
  FfNodeColumn supply;     /* the first that is used */
  FfNodeColumn demand;
  guint n_lookalikes; /* ids that FfMapping.merge_lookalikes merges, or would */
  FfDistortion distortion;
  FfDecimal proposed_step; /* one that distorts by less than a tenth; 0 if times are not rounded */
  FfDecimal step;
  FfDecimal capacity_per; /* 0 if capacities are taken as they are */
  GArray *arc_rows;       /* of guint: for each arc, its first row among the source's arcs */
  GArray *reversed;       /* of gboolean: for each arc, whether it runs against its row */
  GArray *times;          /* of double: for each arc, its first time before rounding */
  gboolean *filters;      /* by column: whether FfMapping.where reads it */
  guint last_demand_step; /* in a table with a row for each node and step, or FF_NONE */
  /* With terminals: the least horizon within which the amount fits, and one within which it fits
   * with room for slower routes. FF_NONE if there is none, or if it is not known. */
  guint min_horizon;
  guint suggested_horizon;
  GPtrArray *notices; /* of sentences: all that was guessed, left out or looks wrong */
} FfImport;

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfMapping, ff_mapping_clear)
