/* The linear relaxation of a program, by the revised dual simplex in floating point. It makes row 0
 * least. Every variable has two bounds, so any basis can start the next solve after they change.
 *
 * Nothing that it says is taken on trust: see ff-program.h. */
#pragma once

#include "solve/whole/ff-inverse.h"

typedef enum
{
  FF_RELAXED_OPTIMAL,
  FF_RELAXED_INFEASIBLE, /* or row 0 cannot be brought down to its upper bound */
  FF_RELAXED_PAUSED,     /* or the effort has stopped */
} FfRelaxedStatus;

typedef struct
{
  const FfProgram *program;
  FfEffort *effort;
  double tolerance;   /* by how much a value can miss its bounds */
  FfInverse *inverse; /* row 0 always has place 0 */

  /* By variable. Values and costs are for the variable times its scale. */
  double *scales; /* 1 for a column, and 1 / norm for a row */
  double *values;
  double *lowers;
  double *uppers;
  double *costs; /* reduced */
  double *perturbations;
  double *cells;   /* the leaving variable rises by this much for each unit of a nonbasic one */
  guint32 *listed; /* the variables whose cell is not 0 */
  guint32 n_listed;

  /* By place. */
  double *weights;     /* the Devex estimate of the squared length of a row of the inverse */
  double *multipliers; /* for ff_program_propagate(), as of the last solve */
} FfRelaxation;

FfRelaxation *ff_relaxation_new (const FfProgram *program, FfEffort *effort);
void ff_relaxation_free (FfRelaxation *relaxation);
/* Rids the inverse and the reduced costs of the rounding errors that they have gathered. */
gboolean ff_relaxation_refresh (FfRelaxation *relaxation);
/* Pauses when FfEffort.work reaches @until. Otherwise the multipliers then show why row 0 is least,
 * or why there is no solution. */
FfRelaxedStatus ff_relaxation_solve (FfRelaxation *relaxation, guint64 until);

static inline double
ff_relaxation_value (const FfRelaxation *relaxation, guint32 variable)
{
  return relaxation->values[variable] / relaxation->scales[variable];
}
