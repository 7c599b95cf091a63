/* Turns one row of an arc sheet into the quantities of an arc. */
#pragma once

#include "io/import/ff-mapping.h"

/* The state of one pass over a sheet. Set the first five members, and zero the rest. */
typedef struct
{
  const FfSheet *sheet;
  const FfImport *import; /* with its origins and its time scale */
  const FfMapping *mapping;
  const guint *way_back; /* by column: ff_sheet_way_back() */
  guint uses;            /* the column of GMNS's allowed uses, or FF_NONE to admit everyone */

  double time; /* in the last row that was read, before rounding */

  /* The last capacity that was converted, since neighbours tend to share one. */
  FfDecimal last_capacity;
  FfDecimal last_converted;

  /* What the notices are about. */
  guint n_open;
  guint n_without_time;
  guint n_forbidden;
  guint n_infinite_cost;
  guint n_without_cost;
  guint n_without_capacity;
  guint n_zero_capacity;

  gboolean rounded;
  FfDecimal ratio[2]; /* the first costs that are not both 0 */
  gboolean independent_costs;
  gboolean any_cost[2];
} FfRowValues;

/* Reads the row at @index. @n_arcs is how many arcs the row stands for in the notices. */
gboolean ff_row_values_read (FfRowValues *reader, guint index, gboolean backward, guint n_arcs,
                             FfDecimal values[FF_N_LINK_QUANTITIES], GError **error);
void ff_row_values_report (const FfRowValues *reader, GPtrArray *notices);
