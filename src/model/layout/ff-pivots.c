#include "model/layout/ff-pivots.h"

#include <math.h>

/* The first pivots are the best spread, and enough to find the two main directions. */
#define N_PROJECTED 40
#define N_POWER_ITERATIONS 100
#define POLL_INTERVAL 1024

typedef struct
{
  double at[N_PROJECTED];
} Vector;

void
ff_pivots_clear (FfPivots *pivots)
{
  g_clear_pointer (&pivots->nodes, g_free);
  g_clear_pointer (&pivots->shares, g_free);
  g_clear_pointer (&pivots->distances, g_free);
}

gboolean
ff_pivots_choose (FfPivots *pivots, const FfLayoutGraph *graph, guint count)
{
  const guint n_nodes = graph->n_nodes;
  g_autofree guint *distances = g_new0 (guint, n_nodes);
  g_autofree guint *order = g_new0 (guint, n_nodes);
  g_autofree guint *nearest = g_new0 (guint, n_nodes);
  g_autofree guint *gaps = g_new0 (guint, n_nodes);
  guint next = 0;

  *pivots = (FfPivots){ count, g_new0 (guint, count), g_new0 (double, count),
                        g_new0 (float, (gsize) n_nodes *count) };
  for (guint p = 0; p < count; p++)
    {
      if (ff_layout_graph_cancelled (graph))
        return FALSE;
      pivots->nodes[p] = next;
      ff_layout_graph_search_from (graph, next, distances, order);
      next = 0;
      for (guint i = 0; i < n_nodes; i++)
        {
          pivots->distances[(gsize) i * count + p] = (float) distances[i];
          if (p == 0 || distances[i] < gaps[i])
            {
              gaps[i] = distances[i];
              nearest[i] = p;
            }
          if (gaps[i] > gaps[next])
            next = i;
        }
    }
  for (guint i = 0; i < n_nodes; i++)
    pivots->shares[nearest[i]]++;
  return TRUE;
}

static double
dot (const Vector *a, const Vector *b)
{
  double sum = 0;

  for (guint p = 0; p < N_PROJECTED; p++)
    sum += a->at[p] * b->at[p];
  return sum;
}

static void
add_multiple (Vector *sum, double factor, const Vector *term)
{
  for (guint p = 0; p < N_PROJECTED; p++)
    sum->at[p] += factor * term->at[p];
}

/* A node's squared distances, less @means and then less their own mean. */
static Vector
centred_row (const FfPivots *pivots, guint node, const Vector *means)
{
  const guint count = MIN (pivots->count, N_PROJECTED);
  const float *distances = pivots->distances + (gsize) node * pivots->count;
  Vector row = { { 0 } };
  double sum = 0;

  for (guint p = 0; p < count; p++)
    {
      row.at[p] = (double) distances[p] * distances[p] - means->at[p];
      sum += row.at[p];
    }
  for (guint p = 0; p < count; p++)
    row.at[p] -= sum / count;
  return row;
}

/* The leading eigenvector of the symmetric @matrix that is at right angles to @other. */
static Vector
eigenvector (const Vector *matrix, const Vector *other, double seed)
{
  Vector vector;

  for (guint p = 0; p < N_PROJECTED; p++)
    vector.at[p] = sin (seed * (p + 1) * (p + 1));
  for (guint i = 0; i < N_POWER_ITERATIONS; i++)
    {
      Vector product;
      double length;

      for (guint p = 0; p < N_PROJECTED; p++)
        product.at[p] = dot (&matrix[p], &vector);
      add_multiple (&product, -dot (&product, other), other);
      length = sqrt (dot (&product, &product));
      vector = (Vector){ { 0 } };
      if (length < 1e-9)
        break;
      add_multiple (&vector, 1 / length, &product);
    }
  return vector;
}

gboolean
ff_pivots_project (const FfPivots *pivots, FfLayoutGraph *graph)
{
  const Vector zero = { { 0 } };
  g_autofree Vector *matrix = g_new0 (Vector, N_PROJECTED);
  Vector means = zero;
  Vector across;
  Vector down;

  for (guint i = 0; i < graph->n_nodes; i++)
    {
      const Vector row = centred_row (pivots, i, &zero);

      add_multiple (&means, 1.0 / graph->n_nodes, &row);
    }
  for (guint i = 0; i < graph->n_nodes; i++)
    {
      const Vector row = centred_row (pivots, i, &means);

      if (i % POLL_INTERVAL == 0 && ff_layout_graph_cancelled (graph))
        return FALSE;
      for (guint p = 0; p < MIN (pivots->count, N_PROJECTED); p++)
        add_multiple (&matrix[p], row.at[p], &row);
    }
  across = eigenvector (matrix, &zero, 1);
  down = eigenvector (matrix, &across, 2);
  for (guint i = 0; i < graph->n_nodes; i++)
    {
      const Vector row = centred_row (pivots, i, &means);

      graph->spots[i] = (FfVector){ dot (&row, &across), dot (&row, &down) };
    }
  return TRUE;
}
