#include "solve/whole/ff-tableau.h"

#include <math.h>

#define BOUND_TOLERANCE 1e-8
#define COST_TOLERANCE 1e-12
#define MIN_PIVOT 1e-7
/* A cell that is smaller is a rounding error. */
#define MIN_CELL 1e-10
/* Each column gets a cost that adds up to twice this over its whole range. Ties would otherwise
 * stall the method. */
#define PERTURBATION 1e-7
/* For each variable, in one solve. */
#define MAX_PIVOTS 20
/* So many cells take as long as one unit of FfEffort.work. */
#define CELLS_FOR_WORK 16

static double *
line_at (const FfTableau *tableau, guint32 line)
{
  return tableau->cells + (gsize) line * tableau->program->n_columns;
}

static double
lower_of (const FfTableau *tableau, guint32 variable)
{
  return (double) tableau->program->bounds[variable].lower * tableau->scales[variable];
}

static double
upper_of (const FfTableau *tableau, guint32 variable)
{
  return (double) tableau->program->bounds[variable].upper * tableau->scales[variable];
}

FfTableau *
ff_tableau_new (const FfProgram *program, FfEffort *effort)
{
  const guint32 n_variables = program->n_columns + program->n_rows;
  double *cells = ff_effort_new (effort, double, (gsize) program->n_rows * program->n_columns);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  FfTableau *tableau;

  if (cells == NULL)
    return NULL;
  tableau = g_new (FfTableau, 1);
  *tableau = (FfTableau){
    .program = program,
    .effort = effort,
    .cells = cells,
    .basic = g_new (guint32, program->n_rows),
    .nonbasic = g_new (guint32, program->n_columns),
    .scales = g_new (double, n_variables),
    .values = g_new (double, n_variables),
    .perturbations = g_new (double, program->n_columns),
    .weights = g_new (double, program->n_rows),
    .multipliers = g_new (double, program->n_rows),
    .places = g_new (guint32, program->n_columns),
  };
  for (guint32 i = 0; i < n_variables; i++)
    tableau->scales[i] =
        i < program->n_columns ? 1 : 1 / (double) program->norms[i - program->n_columns];
  for (guint32 i = 0; i < program->n_columns; i++)
    tableau->perturbations[i] = PERTURBATION * g_rand_double_range (rand, 1, 2) /
                                (upper_of (tableau, i) - lower_of (tableau, i));
  ff_tableau_reset (tableau);
  return tableau;
}

void
ff_tableau_free (FfTableau *tableau)
{
  ff_effort_free (tableau->effort, tableau->cells);
  g_free (tableau->basic);
  g_free (tableau->nonbasic);
  g_free (tableau->scales);
  g_free (tableau->values);
  g_free (tableau->perturbations);
  g_free (tableau->weights);
  g_free (tableau->multipliers);
  g_free (tableau->places);
  g_free (tableau);
}

void
ff_tableau_reset (FfTableau *tableau)
{
  const FfProgram *program = tableau->program;

  memset (tableau->cells, 0, (gsize) program->n_rows * program->n_columns * sizeof (double));
  memset (tableau->values, 0, (program->n_columns + program->n_rows) * sizeof (double));
  for (guint32 column = 0; column < program->n_columns; column++)
    {
      tableau->nonbasic[column] = column;
      tableau->cells[column] = tableau->perturbations[column];
    }
  for (guint32 row = 0; row < program->n_rows; row++)
    {
      tableau->basic[row] = program->n_columns + row;
      tableau->weights[row] = 1;
    }
  for (guint i = 0; i < program->terms->len; i++)
    {
      const FfCoefficient *term = &g_array_index (program->terms, FfCoefficient, i);

      line_at (tableau, term->row)[term->column] +=
          (double) term->factor / (double) program->norms[term->row];
    }
  tableau->n_pivots = 0;
}

/* Moves the nonbasic variable at @place by @step, and the basic ones with it. */
static void
move_nonbasic (FfTableau *tableau, guint32 place, double step)
{
  tableau->values[tableau->nonbasic[place]] += step;
  for (guint32 line = 0; line < tableau->program->n_rows; line++)
    tableau->values[tableau->basic[line]] += step * line_at (tableau, line)[place];
  tableau->effort->work += tableau->program->n_rows / CELLS_FOR_WORK;
}

/* Puts each nonbasic variable at the bound that its reduced cost asks for. */
static void
restore_dual_feasibility (FfTableau *tableau)
{
  for (guint32 place = 0; place < tableau->program->n_columns; place++)
    {
      const guint32 variable = tableau->nonbasic[place];
      const double cost = tableau->cells[place];
      const double value = tableau->values[variable];
      const double upper = upper_of (tableau, variable);
      const gboolean is_at_upper = fabs (cost) <= COST_TOLERANCE ? value >= upper : cost < 0;
      const double bound = is_at_upper ? upper : lower_of (tableau, variable);

      if (value != bound)
        move_nonbasic (tableau, place, bound - value);
      tableau->values[variable] = bound;
    }
}

/* How far @variable has to rise to be within its bounds. It is below 0 if it has to fall. */
static double
infeasibility (const FfTableau *tableau, guint32 variable)
{
  const double value = tableau->values[variable];

  return CLAMP (value, lower_of (tableau, variable), upper_of (tableau, variable)) - value;
}

/* 0 if every line is feasible. */
static guint32
find_leaving (const FfTableau *tableau)
{
  guint32 leaving = 0;
  double best = 0;

  for (guint32 line = 1; line < tableau->program->n_rows; line++)
    {
      const double miss = infeasibility (tableau, tableau->basic[line]);

      if (fabs (miss) > BOUND_TOLERANCE && miss * miss > best * tableau->weights[line])
        {
          best = miss * miss / tableau->weights[line];
          leaving = line;
        }
    }
  return leaving;
}

/* Lists the places at which @line is not 0, and returns how many there are. */
static guint32
list_places (FfTableau *tableau, guint32 line)
{
  double *cells = line_at (tableau, line);
  guint32 count = 0;

  for (guint32 place = 0; place < tableau->program->n_columns; place++)
    {
      const gboolean counts = fabs (cells[place]) > MIN_CELL;

      tableau->places[count] = place;
      count += counts ? 1 : 0;
      cells[place] = counts ? cells[place] : 0;
    }
  return count;
}

/* Whether the variable at @place can leave its bound so as to move a line with @cell up. */
static gboolean
can_raise (const FfTableau *tableau, guint32 place, double cell)
{
  const guint32 variable = tableau->nonbasic[place];

  return cell > MIN_PIVOT
             ? tableau->values[variable] < upper_of (tableau, variable)
             : cell < -MIN_PIVOT && tableau->values[variable] > lower_of (tableau, variable);
}

/* Harris's ratio test: of the places whose ratio is as good as least, the one with the largest
 * cell. @sign is that of the line's infeasibility. */
static guint32
find_entering (const FfTableau *tableau, guint32 line, double sign, guint32 n_places)
{
  const double *cells = line_at (tableau, line);
  const double *costs = tableau->cells;
  guint32 entering = FF_NONE;
  double ratio = HUGE_VAL;
  double largest = 0;

  for (const guint32 *place = tableau->places; place < tableau->places + n_places; place++)
    if (can_raise (tableau, *place, sign * cells[*place]))
      ratio = MIN (ratio, (fabs (costs[*place]) + COST_TOLERANCE) / fabs (cells[*place]));
  for (const guint32 *place = tableau->places; place < tableau->places + n_places; place++)
    if (fabs (costs[*place]) <= ratio * fabs (cells[*place]) && fabs (cells[*place]) > largest &&
        can_raise (tableau, *place, sign * cells[*place]))
      {
        largest = fabs (cells[*place]);
        entering = *place;
      }
  return entering;
}

/* The variable of @leaving rises by @miss to its bound, and changes places with that of @entering.
 */
static void
pivot (FfTableau *tableau, guint32 leaving, guint32 entering, double miss, guint32 n_places)
{
  double *source = line_at (tableau, leaving);
  const guint32 *places = tableau->places;
  const guint32 variable = tableau->basic[leaving];
  const double inverse = 1 / source[entering];
  const double step = miss * inverse;
  const double weight = tableau->weights[leaving] * inverse * inverse;

  for (guint32 i = 0; i < n_places; i++)
    source[places[i]] *= -inverse;
  source[entering] = inverse;
  for (guint32 line = 0; line < tableau->program->n_rows; line++)
    {
      double *cells = line_at (tableau, line);
      const double factor = cells[entering];

      if (line == leaving || factor == 0)
        continue;
      cells[entering] = 0;
      if (fabs (factor) <= MIN_CELL)
        continue;
      for (guint32 i = 0; i < n_places; i++)
        cells[places[i]] += factor * source[places[i]];
      tableau->values[tableau->basic[line]] += factor * step;
      tableau->weights[line] = MAX (tableau->weights[line], factor * factor * weight);
      tableau->effort->work += n_places / CELLS_FOR_WORK + 1;
    }
  tableau->weights[leaving] = MAX (weight, 1);
  tableau->values[variable] =
      miss > 0 ? lower_of (tableau, variable) : upper_of (tableau, variable);
  tableau->values[tableau->nonbasic[entering]] += step;
  tableau->basic[leaving] = tableau->nonbasic[entering];
  tableau->nonbasic[entering] = variable;
  tableau->n_pivots++;
}

/* The multiples of the program's rows that add up to @sign times the equation of @line. */
static void
set_multipliers (FfTableau *tableau, guint32 line, double sign)
{
  const guint32 n_columns = tableau->program->n_columns;
  const guint32 basic = tableau->basic[line];
  const double *cells = line_at (tableau, line);

  memset (tableau->multipliers, 0, tableau->program->n_rows * sizeof (double));
  if (basic >= n_columns)
    tableau->multipliers[basic - n_columns] = sign * tableau->scales[basic];
  for (guint32 place = 0; place < n_columns; place++)
    if (tableau->nonbasic[place] >= n_columns)
      tableau->multipliers[tableau->nonbasic[place] - n_columns] =
          -sign * cells[place] * tableau->scales[tableau->nonbasic[place]];
}

FfRelaxation
ff_tableau_solve (FfTableau *tableau)
{
  const FfProgram *program = tableau->program;
  const guint32 n_variables = program->n_columns + program->n_rows;
  const guint32 objective = tableau->basic[0];
  /* Well clear of what the perturbation can add. */
  const double cutoff = upper_of (tableau, objective) + 1e-3;

  restore_dual_feasibility (tableau);
  for (guint32 line = 0; line < program->n_rows; line++)
    tableau->weights[line] = 1;
  for (guint32 i = 0; i < MAX_PIVOTS * n_variables; i++)
    {
      const guint32 leaving = find_leaving (tableau);
      const double miss = infeasibility (tableau, tableau->basic[leaving]);
      guint32 n_places;
      guint32 entering;

      if (!ff_effort_spend (tableau->effort, n_variables / 4))
        break;
      if (leaving == 0 || tableau->values[objective] > cutoff)
        {
          set_multipliers (tableau, 0, 1);
          return leaving == 0 ? FF_RELAXATION_OPTIMAL : FF_RELAXATION_INFEASIBLE;
        }
      n_places = list_places (tableau, leaving);
      entering = find_entering (tableau, leaving, copysign (1, miss), n_places);
      if (entering == FF_NONE)
        {
          set_multipliers (tableau, leaving, -copysign (1, miss));
          return FF_RELAXATION_INFEASIBLE;
        }
      pivot (tableau, leaving, entering, miss, n_places);
    }
  return FF_RELAXATION_STALLED;
}
