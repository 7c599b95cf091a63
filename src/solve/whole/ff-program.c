#include "solve/whole/ff-program.h"

#include <math.h>

#define MAX_ROW (G_GINT64_CONSTANT (1) << 62)
/* Multipliers are scaled so that all their terms together stay below this. */
#define MAX_SUM 0x1p120

static int
compare_rows (gconstpointer a, gconstpointer b)
{
  return (int) ((const FfCoefficient *) a)->row - (int) ((const FfCoefficient *) b)->row;
}

static const FfCoefficient *
term_at (const FfProgram *program, guint32 index)
{
  return &g_array_index (program->terms, FfCoefficient, index);
}

static gboolean
measure_row (FfProgram *program, guint32 row)
{
  FfInt128 lower = 0;
  FfInt128 upper = 0;
  guint32 i = program->first[row];

  program->norms[row] = 1;
  for (; i < program->terms->len && term_at (program, i)->row == row; i++)
    {
      const FfCoefficient *term = term_at (program, i);
      const FfDomain bounds = program->bounds[term->column];

      program->norms[row] = MAX (program->norms[row], ABS (term->factor));
      lower += (FfInt128) term->factor * (term->factor > 0 ? bounds.lower : bounds.upper);
      upper += (FfInt128) term->factor * (term->factor > 0 ? bounds.upper : bounds.lower);
    }
  program->first[row + 1] = i;
  program->bounds[program->n_columns + row] = (FfDomain){ (gint64) lower, (gint64) upper };
  return program->norms[row] <= FF_MAX_FACTOR && MAX (-lower, upper) <= MAX_ROW;
}

FfProgram *
ff_program_new (guint32 n_columns, const FfDomain *bounds, guint32 n_rows, GArray *terms)
{
  g_autoptr (FfProgram) program = g_new (FfProgram, 1);
  gboolean fits = terms->len <= FF_MAX_TERMS;
  gint64 widest = 1;

  *program = (FfProgram){
    .n_columns = n_columns,
    .n_rows = n_rows,
    .terms = terms,
    .first = g_new0 (guint32, n_rows + 1),
    .norms = g_new (gint64, n_rows),
    .bounds = g_new0 (FfDomain, n_columns + n_rows),
    .trail = g_array_new (FALSE, FALSE, sizeof (FfOldDomain)),
    .factors = g_new (FfInt128, n_columns + n_rows),
  };
  g_array_sort (terms, compare_rows);
  for (guint32 column = 0; fits && column < n_columns; column++)
    {
      program->bounds[column] = bounds[column];
      widest = MAX (widest, MAX (-bounds[column].lower, bounds[column].upper));
      fits = widest <= FF_MAX_COLUMN;
    }
  program->scale = MAX_SUM / (double) widest / (terms->len + 1.0);
  for (guint32 row = 0; fits && row < n_rows; row++)
    fits = measure_row (program, row);
  return fits ? g_steal_pointer (&program) : NULL;
}

void
ff_program_free (FfProgram *program)
{
  g_array_unref (program->terms);
  g_array_unref (program->trail);
  g_free (program->first);
  g_free (program->norms);
  g_free (program->bounds);
  g_free (program->factors);
  g_free (program);
}

gboolean
ff_program_restrict (FfProgram *program, guint32 variable, gint64 lower, gint64 upper)
{
  FfDomain *bounds = &program->bounds[variable];
  const FfOldDomain old = { variable, *bounds };

  if (lower > bounds->lower || upper < bounds->upper)
    g_array_append_val (program->trail, old);
  *bounds = (FfDomain){ MAX (lower, bounds->lower), MIN (upper, bounds->upper) };
  return bounds->lower <= bounds->upper;
}

void
ff_program_undo (FfProgram *program, guint length)
{
  for (guint i = program->trail->len; i-- > length;)
    {
      const FfOldDomain *old = &g_array_index (program->trail, FfOldDomain, i);

      program->bounds[old->variable] = old->bounds;
    }
  g_array_set_size (program->trail, length);
}

/* Sets the factors of an equation that every solution meets: the sum of factor × variable is 0. */
static void
add_up_rows (FfProgram *program, const double *multipliers)
{
  double largest = 0;

  memset (program->factors, 0, (program->n_columns + program->n_rows) * sizeof (FfInt128));
  for (guint32 row = 0; row < program->n_rows; row++)
    largest = MAX (largest, fabs (multipliers[row]) * (double) program->norms[row]);
  for (guint32 row = 0; row < program->n_rows; row++)
    {
      const double scaled = multipliers[row] * (program->scale / largest);
      /* A multiplier that is not a number counts as 0. */
      const gboolean is_safe = fabs (scaled) * (double) program->norms[row] <= 2 * program->scale;
      const FfInt128 multiplier = is_safe && scaled != 0 ? (FfInt128) scaled : 0;

      program->factors[program->n_columns + row] = multiplier;
      for (guint32 i = program->first[row]; multiplier != 0 && i < program->first[row + 1]; i++)
        program->factors[term_at (program, i)->column] -= multiplier * term_at (program, i)->factor;
    }
}

gboolean
ff_program_propagate (FfProgram *program, const double *multipliers)
{
  const guint32 n_variables = program->n_columns + program->n_rows;
  const FfInt128 *factors = program->factors;
  const FfDomain *bounds = program->bounds;
  FfInt128 most = 0; /* that the sum can be */

  add_up_rows (program, multipliers);
  for (guint32 i = 0; i < n_variables; i++)
    most += factors[i] * (factors[i] > 0 ? bounds[i].upper : bounds[i].lower);
  if (most < 0)
    return FALSE;
  for (guint32 i = 0; i < n_variables; i++)
    if (ABS (factors[i]) * ((FfInt128) bounds[i].upper - bounds[i].lower) > most)
      {
        const gint64 play = (gint64) (most / ABS (factors[i]));

        if (factors[i] > 0)
          ff_program_restrict (program, i, bounds[i].upper - play, G_MAXINT64);
        else
          ff_program_restrict (program, i, G_MININT64, bounds[i].lower + play);
      }
  return TRUE;
}

gboolean
ff_program_admits (const FfProgram *program, gint64 *values)
{
  for (guint32 i = 0; i < program->n_columns + program->n_rows; i++)
    {
      FfInt128 value = values[i];

      if (i >= program->n_columns)
        {
          const guint32 *first = &program->first[i - program->n_columns];

          value = 0;
          for (guint32 k = first[0]; k < first[1]; k++)
            value += (FfInt128) term_at (program, k)->factor * values[term_at (program, k)->column];
        }
      if (value < program->bounds[i].lower || value > program->bounds[i].upper)
        return FALSE;
      values[i] = (gint64) value;
    }
  return TRUE;
}
