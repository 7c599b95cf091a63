/* The dual simplex on a dense tableau, in floating point, for the linear relaxation of a program.
 * It makes row 0 least. Every variable has two bounds, so any basis can start the next solve after
 * they change.
 *
 * Nothing that it says is taken on trust: see ff-program.h. */
#pragma once

#include "solve/whole/ff-program.h"

typedef enum
{
  FF_RELAXATION_OPTIMAL,
  FF_RELAXATION_INFEASIBLE, /* or row 0 cannot be brought down to its upper bound */
  FF_RELAXATION_STALLED,    /* or the effort has stopped */
} FfRelaxation;

typedef struct
{
  const FfProgram *program;
  FfEffort *effort;
  /* Line i gives the variable basic[i] as a sum of multiples of the variables in nonbasic. Each
   * row is divided by its norm. Line 0 is always row 0, so it holds the reduced costs. */
  double *cells;
  guint32 *basic;
  guint32 *nonbasic;
  double *scales;        /* by variable: 1 for a column, and 1 / norm for a row */
  double *values;        /* by variable, times its scale */
  double *perturbations; /* by column */
  double *weights;       /* by line: the Devex estimate of its squared length */
  double *multipliers;   /* by row, for ff_program_propagate(), as of the last solve */
  guint32 *places;       /* scratch: those of one line that are not 0 */
  guint n_pivots;        /* since the last reset */
} FfTableau;

FfTableau *ff_tableau_new (const FfProgram *program, FfEffort *effort);
void ff_tableau_free (FfTableau *tableau);
/* Goes back to the basis of all rows, which is free of rounding errors. */
void ff_tableau_reset (FfTableau *tableau);
/* The multipliers then show why row 0 is least, or why there is no solution. */
FfRelaxation ff_tableau_solve (FfTableau *tableau);

static inline double
ff_tableau_value (const FfTableau *tableau, guint32 variable)
{
  return tableau->values[variable] / tableau->scales[variable];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTableau, ff_tableau_free)
