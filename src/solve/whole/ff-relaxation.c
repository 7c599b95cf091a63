#include "solve/whole/ff-relaxation.h"

#include <math.h>

#define MIN_TOLERANCE 1e-12
#define MAX_TOLERANCE 1e-7
/* About the share of a large value that rounding loses. */
#define RELATIVE_ERROR 1e-14
/* Even where the norm of a row is large, it misses its bounds by no more than this. */
#define MAX_MISS 0.05
#define COST_TOLERANCE 1e-12
#define MIN_PIVOT 1e-9
/* Each column gets a cost that adds up to twice this over its whole range. Ties would otherwise
 * stall the method. */
#define PERTURBATION 1e-7
#define UPDATES_BETWEEN_REFRESHES 40
/* So many entries of the inverse take as long as one unit of FfEffort.work. */
#define ENTRIES_FOR_WORK 4

static guint32
count_variables (const FfRelaxation *relaxation)
{
  return relaxation->program->n_columns + relaxation->program->n_rows;
}

/* As fine as it takes to see a change of much less than 1 in any row that has bounds to meet, and
 * no finer than the largest values allow. */
static double
choose_tolerance (const FfProgram *program)
{
  double tolerance = MAX_TOLERANCE;

  for (guint32 row = 1; row < program->n_rows; row++)
    tolerance = MIN (tolerance, MAX_MISS / 50 / (double) program->norms[row]);
  for (const FfDomain *bounds = program->bounds; bounds < program->bounds + program->n_columns;
       bounds++)
    tolerance = MAX (tolerance, RELATIVE_ERROR * (double) (bounds->upper - bounds->lower));
  return MAX (tolerance, MIN_TOLERANCE);
}

FfRelaxation *
ff_relaxation_new (const FfProgram *program, FfEffort *effort)
{
  const guint32 n_variables = program->n_columns + program->n_rows;
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  FfRelaxation *relaxation = g_new (FfRelaxation, 1);

  *relaxation = (FfRelaxation){
    .program = program,
    .effort = effort,
    .tolerance = choose_tolerance (program),
    .inverse = ff_inverse_new (program),
    .scales = g_new (double, n_variables),
    .values = g_new0 (double, n_variables),
    .lowers = g_new (double, n_variables),
    .uppers = g_new (double, n_variables),
    .costs = g_new (double, n_variables),
    .perturbations = g_new0 (double, n_variables),
    .cells = g_new (double, n_variables),
    .listed = g_new (guint32, n_variables),
    .weights = g_new (double, program->n_rows),
    .multipliers = g_new (double, program->n_rows),
  };
  for (guint32 row = 0; row < program->n_rows; row++)
    relaxation->scales[program->n_columns + row] = 1 / (double) program->norms[row];
  for (guint32 column = 0; column < program->n_columns; column++)
    {
      const FfDomain bounds = program->bounds[column];

      relaxation->scales[column] = 1;
      relaxation->perturbations[column] =
          PERTURBATION * g_rand_double_range (rand, 1, 2) / (double) (bounds.upper - bounds.lower);
    }
  ff_relaxation_refresh (relaxation);
  return relaxation;
}

void
ff_relaxation_free (FfRelaxation *relaxation)
{
  ff_inverse_free (relaxation->inverse);
  g_free (relaxation->scales);
  g_free (relaxation->values);
  g_free (relaxation->lowers);
  g_free (relaxation->uppers);
  g_free (relaxation->costs);
  g_free (relaxation->perturbations);
  g_free (relaxation->cells);
  g_free (relaxation->listed);
  g_free (relaxation->weights);
  g_free (relaxation->multipliers);
  g_free (relaxation);
}

/* The multipliers come in as weights of the basic variables, by place. They go out as the multiples
 * of the rows that give that sum in terms of the nonbasic variables, whose factors are the cells.
 */
static void
find_cells (FfRelaxation *relaxation)
{
  const FfInverse *inverse = relaxation->inverse;
  const double *multipliers = relaxation->multipliers;
  double *cells = relaxation->cells;

  ff_inverse_solve_transposed (inverse, relaxation->multipliers);
  memset (cells, 0, inverse->n_columns * sizeof (double));
  for (guint32 row = 0; row < inverse->n_rows; row++)
    {
      const double multiplier = multipliers[row];

      cells[inverse->n_columns + row] = -multiplier;
      for (guint32 i = inverse->row_starts[row];
           multiplier != 0 && i < inverse->row_starts[row + 1]; i++)
        cells[inverse->by_row[i].index] -= multiplier * inverse->by_row[i].value;
    }
  relaxation->n_listed = 0;
  for (guint32 variable = 0; variable < count_variables (relaxation); variable++)
    {
      relaxation->listed[relaxation->n_listed] = variable;
      relaxation->n_listed += (cells[variable] != 0) & (inverse->places[variable] == FF_NONE);
    }
}

static void
choose_place (FfRelaxation *relaxation, guint32 place)
{
  memset (relaxation->multipliers, 0, relaxation->program->n_rows * sizeof (double));
  relaxation->multipliers[place] = 1;
}

gboolean
ff_relaxation_refresh (FfRelaxation *relaxation)
{
  FfInverse *inverse = relaxation->inverse;

  if (!ff_inverse_factorise (inverse, relaxation->effort))
    return FALSE;
  for (guint32 place = 0; place < inverse->n_rows; place++)
    {
      relaxation->multipliers[place] = relaxation->perturbations[inverse->basic[place]];
      relaxation->weights[place] = 1;
    }
  relaxation->multipliers[0] = 1;
  find_cells (relaxation);
  for (guint32 variable = 0; variable < count_variables (relaxation); variable++)
    relaxation->costs[variable] = relaxation->cells[variable] + relaxation->perturbations[variable];
  return TRUE;
}

/* Reads the bounds, puts each nonbasic variable at the one that its reduced cost asks for, and
 * works out the basic ones. */
static void
restore_dual_feasibility (FfRelaxation *relaxation)
{
  const FfInverse *inverse = relaxation->inverse;
  double *sums = inverse->column;

  memset (sums, 0, inverse->n_rows * sizeof (double));
  for (guint32 variable = 0; variable < count_variables (relaxation); variable++)
    {
      const FfDomain bounds = relaxation->program->bounds[variable];
      const double lower = (double) bounds.lower * relaxation->scales[variable];
      const double upper = (double) bounds.upper * relaxation->scales[variable];
      const double cost = relaxation->costs[variable];
      double value = relaxation->values[variable];

      relaxation->lowers[variable] = lower;
      relaxation->uppers[variable] = upper;
      if (inverse->places[variable] != FF_NONE)
        continue;
      value = (fabs (cost) <= 10 * COST_TOLERANCE ? value >= upper : cost < 0) ? upper : lower;
      relaxation->values[variable] = value;
      for (guint32 i = inverse->column_starts[variable];
           value != 0 && i < inverse->column_starts[variable + 1]; i++)
        sums[inverse->by_column[i].index] -= value * inverse->by_column[i].value;
    }
  ff_inverse_solve (inverse, sums);
  for (guint32 place = 0; place < inverse->n_rows; place++)
    relaxation->values[inverse->basic[place]] = sums[place];
}

/* How far @variable has to rise to be within its bounds. It is below 0 if it has to fall. */
static double
infeasibility (const FfRelaxation *relaxation, guint32 variable)
{
  const double value = relaxation->values[variable];

  return CLAMP (value, relaxation->lowers[variable], relaxation->uppers[variable]) - value;
}

/* 0 if every place is feasible. */
static guint32
find_leaving (const FfRelaxation *relaxation)
{
  guint32 leaving = 0;
  double best = 0;

  for (guint32 place = 1; place < relaxation->inverse->n_rows; place++)
    {
      const guint32 variable = relaxation->inverse->basic[place];
      const double miss = fabs (infeasibility (relaxation, variable));

      if (miss * miss > best * relaxation->weights[place] &&
          miss > MIN (relaxation->tolerance, MAX_MISS * relaxation->scales[variable]))
        {
          best = miss * miss / relaxation->weights[place];
          leaving = place;
        }
    }
  return leaving;
}

/* Whether @variable can leave its bound so as to move the leaving one the way of @sign. */
static gboolean
can_help (const FfRelaxation *relaxation, guint32 variable, double sign)
{
  const double cell = sign * relaxation->cells[variable];
  const double value = relaxation->values[variable];

  return cell > MIN_PIVOT ? value < relaxation->uppers[variable]
                          : cell < -MIN_PIVOT && value > relaxation->lowers[variable];
}

/* Harris's ratio test: of the variables whose ratio is as good as least, the one with the largest
 * cell. */
static guint32
find_entering (const FfRelaxation *relaxation, double sign)
{
  const guint32 *end = relaxation->listed + relaxation->n_listed;
  const double *cells = relaxation->cells;
  const double *costs = relaxation->costs;
  guint32 entering = FF_NONE;
  double ratio = G_MAXFLOAT;
  double largest = 0;

  for (const guint32 *i = relaxation->listed; i < end; i++)
    if (fabs (costs[*i]) + COST_TOLERANCE < ratio * fabs (cells[*i]) &&
        can_help (relaxation, *i, sign))
      ratio = (fabs (costs[*i]) + COST_TOLERANCE) / fabs (cells[*i]);
  for (const guint32 *i = relaxation->listed; i < end; i++)
    if (fabs (costs[*i]) <= ratio * fabs (cells[*i]) && fabs (cells[*i]) > largest &&
        can_help (relaxation, *i, sign))
      {
        largest = fabs (cells[*i]);
        entering = *i;
      }
  return entering;
}

/* The variable at @place rises by @miss to its bound, and @entering takes its place. */
static void
pivot (FfRelaxation *relaxation, guint32 place, guint32 entering, double miss)
{
  FfInverse *inverse = relaxation->inverse;
  const guint32 leaving = inverse->basic[place];
  const double cell = relaxation->cells[entering];
  const double dual_step = relaxation->costs[entering] / cell;
  const double weight = relaxation->weights[place] / (cell * cell);
  const double step = miss / cell;

  for (guint32 i = 0; i < relaxation->n_listed; i++)
    relaxation->costs[relaxation->listed[i]] -=
        dual_step * relaxation->cells[relaxation->listed[i]];
  relaxation->costs[leaving] = dual_step;

  ff_inverse_express (inverse, entering);
  for (guint32 i = 0; i < inverse->n_rows; i++)
    {
      const double entry = inverse->column[i];

      relaxation->values[inverse->basic[i]] -= entry * step;
      relaxation->weights[i] = MAX (relaxation->weights[i], entry * entry * weight);
    }
  relaxation->weights[place] = MAX (weight, 1);
  relaxation->values[leaving] = (miss > 0 ? relaxation->lowers : relaxation->uppers)[leaving];
  relaxation->values[entering] += step;
  ff_inverse_exchange (inverse, place, entering);
}

/* Turns the multipliers into those of the program's own rows. */
static FfRelaxedStatus
conclude (FfRelaxation *relaxation, double sign, FfRelaxedStatus status)
{
  const FfProgram *program = relaxation->program;

  for (guint32 row = 0; row < program->n_rows; row++)
    relaxation->multipliers[row] *= sign * relaxation->scales[program->n_columns + row];
  return status;
}

/* The perturbation stays in the multipliers. Without it, a nonbasic row could be left with the
 * wrong sign, which counts over the whole of that row's range. */
static FfRelaxedStatus
conclude_from_costs (FfRelaxation *relaxation, FfRelaxedStatus status)
{
  const FfInverse *inverse = relaxation->inverse;

  for (guint32 row = 0; row < inverse->n_rows; row++)
    {
      const guint32 variable = inverse->n_columns + row;

      relaxation->multipliers[row] =
          inverse->places[variable] == FF_NONE ? -relaxation->costs[variable] : row == 0;
    }
  return conclude (relaxation, 1, status);
}

FfRelaxedStatus
ff_relaxation_solve (FfRelaxation *relaxation, guint64 until)
{
  const FfInverse *inverse = relaxation->inverse;
  const guint32 objective = inverse->basic[0];
  /* Well clear of what the perturbation can add. */
  const double margin = 4 * PERTURBATION * inverse->n_columns;

  restore_dual_feasibility (relaxation);
  for (;;)
    {
      const guint32 place = find_leaving (relaxation);
      const double miss = infeasibility (relaxation, inverse->basic[place]);
      const gsize n_entries = inverse->entries->len + count_variables (relaxation);
      guint32 entering;

      if (place == 0)
        return conclude_from_costs (relaxation, FF_RELAXED_OPTIMAL);
      if (relaxation->values[objective] > relaxation->uppers[objective] + margin)
        return conclude_from_costs (relaxation, FF_RELAXED_INFEASIBLE);
      choose_place (relaxation, place);
      find_cells (relaxation);
      entering = find_entering (relaxation, copysign (1, miss));
      if (entering == FF_NONE)
        return conclude (relaxation, -copysign (1, miss), FF_RELAXED_INFEASIBLE);
      pivot (relaxation, place, entering, miss);
      if (inverse->n_updates >= UPDATES_BETWEEN_REFRESHES && ff_relaxation_refresh (relaxation))
        restore_dual_feasibility (relaxation);
      if (!ff_effort_spend (relaxation->effort, n_entries / ENTRIES_FOR_WORK) ||
          relaxation->effort->work >= until)
        return FF_RELAXED_PAUSED;
    }
}
