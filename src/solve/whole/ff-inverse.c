#include "solve/whole/ff-inverse.h"

#include <math.h>

/* An entry that is smaller is a rounding error. */
#define MIN_ENTRY 1e-14
#define MIN_PIVOT 1e-11

static void
fill_matrix (FfInverse *inverse, const FfProgram *program)
{
  const guint32 n_variables = program->n_columns + program->n_rows;
  guint32 *starts = inverse->column_starts;

  for (guint i = 0; i < program->terms->len; i++)
    starts[g_array_index (program->terms, FfCoefficient, i).column]++;
  for (guint32 row = 0; row < program->n_rows; row++)
    starts[program->n_columns + row] = 1;
  for (guint32 variable = 0; variable < n_variables; variable++)
    starts[variable + 1] += starts[variable];
  for (guint32 row = 0; row < program->n_rows; row++)
    inverse->by_column[--starts[program->n_columns + row]] = (FfNonzero){ row, 1 };
  for (guint i = 0; i < program->terms->len; i++)
    {
      const FfCoefficient *term = &g_array_index (program->terms, FfCoefficient, i);
      const double value = -(double) term->factor / (double) program->norms[term->row];

      inverse->by_row[i] = (FfNonzero){ term->column, value };
      inverse->by_column[--starts[term->column]] = (FfNonzero){ term->row, value };
    }
}

static void
set_identity (FfInverse *inverse)
{
  for (guint32 column = 0; column < inverse->n_columns; column++)
    inverse->places[column] = FF_NONE;
  for (guint32 row = 0; row < inverse->n_rows; row++)
    {
      inverse->basic[row] = inverse->n_columns + row;
      inverse->places[inverse->n_columns + row] = row;
    }
  g_array_set_size (inverse->etas, 0);
  g_array_set_size (inverse->entries, 0);
}

FfInverse *
ff_inverse_new (const FfProgram *program)
{
  const guint32 n_variables = program->n_columns + program->n_rows;
  FfInverse *inverse = g_new (FfInverse, 1);

  *inverse = (FfInverse){
    .n_rows = program->n_rows,
    .n_columns = program->n_columns,
    .column_starts = g_new0 (guint32, n_variables + 1),
    .by_column = g_new (FfNonzero, program->terms->len + program->n_rows),
    .row_starts = program->first,
    .by_row = g_new (FfNonzero, program->terms->len),
    .basic = g_new (guint32, program->n_rows),
    .places = g_new (guint32, n_variables),
    .etas = g_array_new (FALSE, FALSE, sizeof (FfEta)),
    .entries = g_array_new (FALSE, FALSE, sizeof (FfNonzero)),
    .column = g_new (double, program->n_rows),
  };
  fill_matrix (inverse, program);
  set_identity (inverse);
  return inverse;
}

void
ff_inverse_free (FfInverse *inverse)
{
  g_free (inverse->column_starts);
  g_free (inverse->by_column);
  g_free (inverse->by_row);
  g_free (inverse->basic);
  g_free (inverse->places);
  g_array_unref (inverse->etas);
  g_array_unref (inverse->entries);
  g_free (inverse->column);
  g_free (inverse);
}

void
ff_inverse_solve (const FfInverse *inverse, double *vector)
{
  const FfNonzero *entries = (const FfNonzero *) (gconstpointer) inverse->entries->data;
  guint32 start = 0;

  for (guint k = 0; k < inverse->etas->len; k++)
    {
      const FfEta *eta = &g_array_index (inverse->etas, FfEta, k);

      if (fabs (vector[eta->place]) > MIN_ENTRY)
        {
          const double factor = vector[eta->place] /= eta->pivot;

          for (guint32 i = start; i < eta->end; i++)
            vector[entries[i].index] -= factor * entries[i].value;
        }
      start = eta->end;
    }
}

void
ff_inverse_solve_transposed (const FfInverse *inverse, double *vector)
{
  const FfNonzero *entries = (const FfNonzero *) (gconstpointer) inverse->entries->data;

  for (guint k = inverse->etas->len; k-- > 0;)
    {
      const FfEta *eta = &g_array_index (inverse->etas, FfEta, k);
      double sum = vector[eta->place];

      for (guint32 i = k > 0 ? eta[-1].end : 0; i < eta->end; i++)
        sum -= vector[entries[i].index] * entries[i].value;
      vector[eta->place] = fabs (sum) > MIN_ENTRY ? sum / eta->pivot : 0;
    }
}

void
ff_inverse_express (FfInverse *inverse, guint32 variable)
{
  memset (inverse->column, 0, inverse->n_rows * sizeof (double));
  for (guint32 i = inverse->column_starts[variable]; i < inverse->column_starts[variable + 1]; i++)
    inverse->column[inverse->by_column[i].index] = inverse->by_column[i].value;
  ff_inverse_solve (inverse, inverse->column);
}

/* The eta's other entries have been added. */
static void
add_eta (FfInverse *inverse, guint32 place, guint32 variable, double pivot)
{
  const FfEta eta = { place, inverse->entries->len, pivot };

  g_array_append_val (inverse->etas, eta);
  inverse->places[inverse->basic[place]] = FF_NONE;
  inverse->basic[place] = variable;
  inverse->places[variable] = place;
}

void
ff_inverse_exchange (FfInverse *inverse, guint32 place, guint32 variable)
{
  guint length = inverse->entries->len;

  g_array_set_size (inverse->entries, length + inverse->n_rows);
  for (guint32 i = 0; i < inverse->n_rows; i++)
    {
      g_array_index (inverse->entries, FfNonzero, length) = (FfNonzero){ i, inverse->column[i] };
      length += i != place && fabs (inverse->column[i]) > MIN_ENTRY;
    }
  g_array_set_size (inverse->entries, length);
  add_eta (inverse, place, variable, inverse->column[place]);
  inverse->n_updates++;
}

/* What a factorisation still has to do. */
typedef struct
{
  gboolean *is_waiting; /* by column: it belongs in the basis */
  gboolean *is_open;    /* by row: its variable does not, and no column has its place yet */
  guint32 *counts;      /* by row: of its waiting columns */
} Pending;

/* A column that is alone in an open row is 0 in every row that was taken in this way before. So it
 * is its own eta. In a network this peels the leaves off a tree. Returns another row that is now
 * down to one column, or FF_NONE. */
static guint32
take_singleton (FfInverse *inverse, Pending *pending, guint32 row)
{
  const FfNonzero *own = &inverse->by_row[inverse->row_starts[row]];
  guint32 next = FF_NONE;

  while (!pending->is_waiting[own->index])
    own++;
  if (fabs (own->value) < 1)
    return FF_NONE;
  pending->is_waiting[own->index] = pending->is_open[row] = FALSE;
  for (guint32 i = inverse->column_starts[own->index]; i < inverse->column_starts[own->index + 1];
       i++)
    {
      const FfNonzero entry = inverse->by_column[i];

      if (entry.index != row)
        g_array_append_val (inverse->entries, entry);
      if (--pending->counts[entry.index] == 1 && pending->is_open[entry.index])
        next = entry.index;
    }
  add_eta (inverse, row, own->index, own->value);
  return next;
}

/* Gaussian elimination, with the largest pivot of an open row. */
static void
take_column (FfInverse *inverse, Pending *pending, guint32 column)
{
  guint32 place = FF_NONE;
  double largest = MIN_PIVOT;

  ff_inverse_express (inverse, column);
  for (guint32 row = inverse->n_rows; row-- > 0;)
    if (pending->is_open[row] && fabs (inverse->column[row]) > largest)
      {
        place = row;
        largest = fabs (inverse->column[row]);
      }
  if (place == FF_NONE)
    return;
  pending->is_open[place] = FALSE;
  ff_inverse_exchange (inverse, place, column);
}

gboolean
ff_inverse_factorise (FfInverse *inverse, FfEffort *effort)
{
  g_autofree gboolean *flags = g_new (gboolean, inverse->n_columns + inverse->n_rows);
  g_autofree guint32 *counts = g_new0 (guint32, inverse->n_rows);
  Pending pending = { flags, flags + inverse->n_columns, counts };

  for (guint32 i = 0; i < inverse->n_columns + inverse->n_rows; i++)
    flags[i] = (inverse->places[i] != FF_NONE) == (i < inverse->n_columns);
  for (guint32 row = 0; row < inverse->n_rows; row++)
    for (guint32 i = inverse->row_starts[row]; i < inverse->row_starts[row + 1]; i++)
      counts[row] += pending.is_waiting[inverse->by_row[i].index] ? 1 : 0;
  set_identity (inverse);
  for (guint32 start = 0; start < inverse->n_rows; start++)
    for (guint32 row = start; row != FF_NONE && pending.is_open[row] && counts[row] == 1;)
      row = take_singleton (inverse, &pending, row);
  for (guint32 column = 0; column < inverse->n_columns; column++)
    if (pending.is_waiting[column] && ff_effort_spend (effort, inverse->n_rows / 4))
      take_column (inverse, &pending, column);
  inverse->n_updates = 0;
  return ff_effort_spend (effort, inverse->n_columns);
}
