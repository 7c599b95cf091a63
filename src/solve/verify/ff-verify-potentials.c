/* Is a flow optimal at one λ? It is if and only if no cycle of possible moves has a negative cost.
 *
 * This is Bellman and Ford's search, with Tarjan's subtree disassembly to notice a cycle as soon
 * as it closes. A potential keeps both costs apart, and so is linear in λ: the potentials that
 * proved one point nearly prove the next, which then takes little more than one look at each edge.
 */
#include "solve/verify/ff-verify-graph.h"

#include <string.h>

#define SCANS_BETWEEN_POLLS 4096
/* The depth of a vertex whose potential is sure to fall again. */
#define DETACHED G_MAXUINT

/* The forest of the moves that last lowered each potential, as a ring in preorder. */
typedef struct
{
  guint next;
  guint previous;
  guint depth;
  gboolean queued;
} Vertex;

/* Whole numbers in proportion to 1 − λ and λ, for costs in the graph's units. */
typedef struct
{
  FfWide wide[2];
  gint64 narrow[2];
  gboolean is_narrow;
} Weights;

struct _FfPotentials
{
  const FfVerifyGraph *graph;
  FfCostPair *potential;
  Vertex *forest; /* with one more root, so that the ring always has a depth of 0 to stop at */
  guint *queue;
  guint queue_start;
  guint queue_length;
  Weights weights;
};

FfPotentials *
ff_potentials_new (const FfVerifyGraph *graph, GError **error)
{
  g_autoptr (FfPotentials) self = g_new0 (FfPotentials, 1);

  self->graph = graph;
  self->potential = g_try_new0 (FfCostPair, graph->n_vertices);
  self->forest = g_try_new (Vertex, graph->n_vertices + 1);
  self->queue = g_try_new (guint, graph->n_vertices);
  if (self->potential != NULL && self->forest != NULL && self->queue != NULL)
    return g_steal_pointer (&self);
  ff_verify_refuse_memory (error);
  return NULL;
}

void
ff_potentials_free (FfPotentials *potentials)
{
  g_free (potentials->potential);
  g_free (potentials->forest);
  g_free (potentials->queue);
  g_free (potentials);
}

static Weights
weigh (FfFraction lambda, const guint places[2])
{
  const FfInt128 shares[2] = { lambda.denominator - lambda.numerator, lambda.numerator };
  const guint finest = MAX (places[0], places[1]);
  Weights weights = { .is_narrow = TRUE };

  for (guint k = 0; k < 2; k++)
    {
      FfInt128 value = 0;

      weights.wide[k] = ff_wide_product (shares[k], ff_int128_power_of_ten (finest - places[k]));
      if (!ff_wide_narrow (weights.wide[k], &value) || value > G_MAXINT64)
        weights.is_narrow = FALSE;
      weights.narrow[k] = (gint64) value;
    }
  return weights;
}

static int
wide_weighted_sign (const Weights *weights, FfInt128 cost1, FfInt128 cost2)
{
  return ff_wide_sign (ff_wide_add (ff_wide_multiply (weights->wide[0], ff_wide_from (cost1)),
                                    ff_wide_multiply (weights->wide[1], ff_wide_from (cost2))));
}

static inline const FfCostPair *
cost_of (const FfVerifyGraph *graph, guint move)
{
  return &(move % 2 == 0 ? graph->cost : graph->fall_cost)[move / 2];
}

/* Of the edge of @move, in the edge's own direction. */
static inline int
reduced_cost_sign (const FfPotentials *self, guint move)
{
  const guint edge = move / 2;
  const FfCostPair *cost = cost_of (self->graph, move);
  const FfCostPair *tail = &self->potential[self->graph->ends[2 * edge]];
  const FfCostPair *head = &self->potential[self->graph->ends[2 * edge + 1]];
  const FfInt128 cost1 = cost->of[0] + tail->of[0] - head->of[0];
  const FfInt128 cost2 = cost->of[1] + tail->of[1] - head->of[1];
  FfInt128 sum;

  if (!self->weights.is_narrow || cost1 != (gint64) cost1 || cost2 != (gint64) cost2)
    return wide_weighted_sign (&self->weights, cost1, cost2);
  sum = (FfInt128) self->weights.narrow[0] * (gint64) cost1 +
        (FfInt128) self->weights.narrow[1] * (gint64) cost2;
  return (sum > 0) - (sum < 0);
}

static inline gboolean
is_violated (const FfPotentials *self, guint move)
{
  return ff_verify_graph_can_move (self->graph, move) &&
         reduced_cost_sign (self, move) == (move % 2 == 0 ? -1 : 1);
}

static void
enqueue (FfPotentials *self, guint vertex)
{
  if (self->forest[vertex].queued)
    return;
  self->forest[vertex].queued = TRUE;
  self->queue[(self->queue_start + self->queue_length++) % self->graph->n_vertices] = vertex;
}

static guint
dequeue (FfPotentials *self)
{
  const guint vertex = self->queue[self->queue_start];

  self->queue_start = (self->queue_start + 1) % self->graph->n_vertices;
  self->queue_length--;
  self->forest[vertex].queued = FALSE;
  return vertex;
}

/* Makes every vertex a root. A search then moves a potential by one simple path at most, so those
 * that start within the limit cannot overflow. */
static void
restart (FfPotentials *self)
{
  const guint n = self->graph->n_vertices;
  gboolean drifted = FALSE;

  for (guint i = 0; i < n; i++)
    {
      self->forest[i] = (Vertex){ i + 1, i == 0 ? n : i - 1, 0, FALSE };
      for (guint k = 0; k < 2; k++)
        drifted |= ABS (self->potential[i].of[k]) > FF_VERIFY_PATH_LIMIT;
    }
  self->forest[n] = (Vertex){ 0, n - 1, 0, FALSE };
  self->queue_length = 0;
  if (drifted)
    memset (self->potential, 0, n * sizeof *self->potential);
}

/* Takes @root and its descendants out of the forest. FALSE if @sought is among them. */
static gboolean
disassemble (Vertex *forest, guint root, guint sought)
{
  guint after = forest[root].next;

  if (forest[root].depth == DETACHED)
    return TRUE;
  if (root == sought)
    return FALSE;
  for (; forest[after].depth > forest[root].depth; after = forest[after].next)
    {
      if (after == sought)
        return FALSE;
      forest[after].depth = DETACHED;
    }
  forest[forest[root].previous].next = after;
  forest[after].previous = forest[root].previous;
  return TRUE;
}

/* Lowers the potential at the far end of a violated @move. FALSE if the move closes a cycle. */
static gboolean
relax (FfPotentials *self, guint move)
{
  const guint tail = self->graph->ends[move];
  const guint head = self->graph->ends[move ^ 1];
  const FfCostPair *cost = cost_of (self->graph, move);
  Vertex *forest = self->forest;

  if (!disassemble (forest, head, tail))
    return FALSE;
  for (guint k = 0; k < 2; k++)
    self->potential[head].of[k] =
        self->potential[tail].of[k] + (move % 2 == 0 ? cost->of[k] : -cost->of[k]);
  forest[head].depth = forest[tail].depth + 1;
  forest[head].previous = tail;
  forest[head].next = forest[tail].next;
  forest[forest[tail].next].previous = head;
  forest[tail].next = head;
  enqueue (self, head);
  return TRUE;
}

gboolean
ff_potentials_prove (FfPotentials *potentials, FfFraction lambda, guint *witness,
                     GCancellable *cancellable, GError **error)
{
  const FfVerifyGraph *graph = potentials->graph;

  potentials->weights = weigh (lambda, graph->cost_places);
  restart (potentials);
  for (guint edge = 0; edge < graph->n_edges; edge++)
    for (guint move = 2 * edge; move <= 2 * edge + 1; move++)
      if (is_violated (potentials, move))
        enqueue (potentials, graph->ends[move]);

  *witness = FF_NONE;
  for (guint scans = 1; potentials->queue_length > 0; scans++)
    {
      const guint vertex = dequeue (potentials);

      if (scans % SCANS_BETWEEN_POLLS == 0 &&
          g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (potentials->forest[vertex].depth == DETACHED)
        continue;
      for (guint i = graph->first_move[vertex]; i < graph->first_move[vertex + 1]; i++)
        if (is_violated (potentials, graph->moves[i]) && !relax (potentials, graph->moves[i]))
          {
            *witness = graph->moves[i];
            return TRUE;
          }
    }
  return TRUE;
}
