/* Numbering a basis along its thread, and folding potentials into costs. */
#include "solve/simplex/ff-basis.h"

/* What happens to the nodes of one run. */
typedef struct
{
  gint64 potentials[2];
  guint32 offset; /* from the old number to the new, modulo 2^32 */
} Move;

static gboolean
move_nodes (FfBasis *basis, const Move *moves, const guint32 *run_of)
{
  FfTreeNode *nodes = basis->spare_nodes;

  nodes[FF_ROOT] = basis->nodes[FF_ROOT];
  nodes[FF_ROOT].last = basis->n_nodes - 1;
  for (guint32 old = 1; old < basis->n_nodes; old++)
    {
      const guint32 number = old + moves[run_of[old]].offset;
      FfTreeNode node = basis->nodes[old];

      if (ff_job_poll (basis->job, old))
        return FALSE;
      node.parent += moves[run_of[node.parent]].offset;
      node.last = number + node.size - 1;
      nodes[number] = node;
    }
  basis->spare_nodes = basis->nodes;
  basis->nodes = nodes;
  return TRUE;
}

G_ALWAYS_INLINE static inline gboolean
move_arcs (FfBasis *basis, const Move *moves, const guint32 *run_of, guint n_ranks)
{
  FfIdleEnds *ends = basis->ends;
  gint64 *const costs[2] = { basis->costs[0], basis->costs[1] };
  guint64 bits[2] = { 0, 0 }; /* of the costs, shifted so that those in range are not negative */

  for (guint32 i = 0; i < basis->n_idle && !ff_job_stopped (basis->job);)
    for (const guint32 end = MIN (i + FF_POLL_MASK, basis->n_idle); i < end; i++)
      {
        const Move *tail = &moves[run_of[ends[i].tail]];
        const Move *head = &moves[run_of[ends[i].head]];

        ends[i] = (FfIdleEnds){ ends[i].tail + tail->offset, ends[i].head + head->offset };
        for (guint rank = 0; rank < n_ranks; rank++)
          {
            costs[rank][i] += head->potentials[rank] - tail->potentials[rank];
            bits[rank] |= (guint64) (costs[rank][i] + 2 * FF_MAX_COST_SUM);
          }
      }
  for (guint rank = 0; rank < n_ranks; rank++)
    if (bits[rank] >= 4 * FF_MAX_COST_SUM)
      return ff_basis_fail_overflow (basis, rank);
  return !ff_job_stopped (basis->job);
}

static void
reset_thread (FfBasis *basis)
{
  const guint32 last = basis->n_nodes - 1;
  guint32 *restrict next = basis->next;
  guint32 *restrict previous = basis->previous;

  for (guint32 node = 0; node < last; node++)
    {
      next[node] = node + 1;
      previous[node] = node - 1;
    }
  next[last] = FF_ROOT;
  previous[last] = last - 1;
  previous[FF_ROOT] = last;
  memset (basis->run_ends, 0, (basis->n_nodes / 64 + 1) * sizeof (guint64));
  basis->run_ends[last / 64] = G_GUINT64_CONSTANT (1) << last % 64;
  for (guint rank = 0; rank < basis->n_ranks; rank++)
    memset (basis->potentials[rank], 0, basis->n_nodes * sizeof (gint64));
  basis->n_runs = 0;
}

gboolean
ff_basis_renumber (FfBasis *basis)
{
  guint32 *run_of = basis->previous; /* which is not read again before it is reset */
  g_autofree Move *moves = NULL;

  ff_basis_list_runs (basis, FF_ROOT, basis->n_nodes);
  moves = ff_job_new (basis->job, Move, basis->n_runs);
  if (moves == NULL)
    return FALSE;
  for (guint32 i = 0, number = 0; i < basis->n_runs; number += basis->runs[i++].length)
    {
      const FfRun run = basis->runs[i];

      if (ff_job_poll (basis->job, i))
        return FALSE;
      moves[i] = (Move){ { basis->potentials[0][run.first], basis->potentials[1][run.first] },
                         number - run.first };
      for (guint32 j = 0; j < run.length; j++)
        run_of[run.first + j] = i;
    }
  if (!move_nodes (basis, moves, run_of) ||
      !(basis->n_ranks < 2 ? move_arcs (basis, moves, run_of, 1)
                           : move_arcs (basis, moves, run_of, 2)))
    return FALSE;
  reset_thread (basis);
  return TRUE;
}

static gint64
directed_cost (const FfBasis *basis, guint rank, guint32 directed_arc)
{
  const gint64 cost = ff_basis_arc_cost (basis, basis->criterion ^ rank, directed_arc / 2);

  return directed_arc % 2 == 0 ? cost : -cost;
}

gboolean
ff_basis_add_rank (FfBasis *basis)
{
  const guint rank = basis->n_ranks;
  gint64 *potentials = basis->potentials[rank];

  if (!ff_basis_renumber (basis))
    return FALSE;
  for (guint32 i = 1; i < basis->n_nodes; i++)
    {
      const FfTreeNode *node = &basis->nodes[i];

      if (ff_job_poll (basis->job, i))
        return FALSE;
      potentials[i] = potentials[node->parent] + directed_cost (basis, rank, node->arc);
      if (ABS (potentials[i]) > FF_MAX_COST_SUM - FF_MAX_COST)
        return ff_basis_fail_overflow (basis, rank);
    }
  for (guint32 i = 0; i < basis->n_idle; i++)
    {
      if (ff_job_poll (basis->job, i))
        return FALSE;
      basis->costs[rank][i] = directed_cost (basis, rank, basis->arcs[i]) +
                              potentials[basis->ends[i].head] - potentials[basis->ends[i].tail];
    }
  memset (potentials, 0, basis->n_nodes * sizeof (gint64));
  basis->n_ranks++;
  return TRUE;
}
