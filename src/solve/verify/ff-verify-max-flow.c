/* How much fits? Dinic's algorithm. */
#include "solve/verify/ff-verify-graph.h"

#include <string.h>

/* Far more than all limited capacities together, which are each below 10^24 units. */
#define UNLIMITED ((FfInt128) 1 << 120)
#define MOVES_BETWEEN_POLLS 65536

typedef struct
{
  FfVerifyGraph *graph;
  FfInt128 *spare; /* by move, in units of 10^-FF_DECIMAL_INPUT_PLACES */
  guint *level;
  guint *next_move;
  guint *path;
  FfInt128 carried;
} Dinic;

/* Numbers vertices by their distance from the origin. TRUE if that reaches the destination. */
static gboolean
find_levels (const FfVerifyGraph *graph, guint *level, guint *queue)
{
  guint length = 1;

  memset (level, 0xFF, graph->n_vertices * sizeof *level);
  level[graph->origin] = 0;
  queue[0] = graph->origin;
  for (guint i = 0; i < length; i++)
    for (guint j = graph->first_move[queue[i]]; j < graph->first_move[queue[i] + 1]; j++)
      {
        const guint head = graph->ends[graph->moves[j] ^ 1];

        if (level[head] == FF_NONE && ff_verify_graph_can_move (graph, graph->moves[j]))
          {
            level[head] = level[queue[i]] + 1;
            queue[length++] = head;
          }
      }
  return level[graph->destination] != FF_NONE;
}

gboolean
ff_verify_can_carry_more (const FfVerifyGraph *graph, gboolean *more, GError **error)
{
  g_autofree guint *scratch = g_try_new (guint, 2 * (gsize) graph->n_vertices);

  if (scratch == NULL)
    return ff_verify_refuse_memory (error);
  *more = find_levels (graph, scratch, scratch + graph->n_vertices);
  return TRUE;
}

static void
augment (Dinic *dinic, guint length)
{
  FfInt128 least = UNLIMITED;

  for (guint i = 0; i < length; i++)
    least = MIN (least, dinic->spare[dinic->path[i]]);
  for (guint i = 0; i < length; i++)
    {
      const guint move = dinic->path[i];
      const guint edge = move / 2;

      dinic->spare[move] -= least;
      dinic->spare[move ^ 1] += least;
      dinic->graph->room[edge] = (guint8) ((dinic->spare[2 * edge] > 0 ? FF_EDGE_CAN_RISE : 0) |
                                           (dinic->spare[2 * edge + 1] > 0 ? FF_EDGE_CAN_FALL : 0));
    }
  dinic->carried += least;
}

static gboolean
is_unlimited (const Dinic *dinic)
{
  return dinic->carried > UNLIMITED / 2;
}

/* Saturates every shortest path. It stops early if cancelled. */
static void
block (Dinic *dinic, GCancellable *cancellable)
{
  const FfVerifyGraph *graph = dinic->graph;
  guint length = 0;

  memcpy (dinic->next_move, graph->first_move, graph->n_vertices * sizeof (guint));
  for (guint round = 1; !is_unlimited (dinic); round++)
    {
      const guint vertex = length == 0 ? graph->origin : graph->ends[dinic->path[length - 1] ^ 1];

      if (round % MOVES_BETWEEN_POLLS == 0 &&
          g_cancellable_set_error_if_cancelled (cancellable, NULL))
        return;
      if (vertex == graph->destination)
        {
          augment (dinic, length);
          length = 0;
        }
      else if (dinic->next_move[vertex] < graph->first_move[vertex + 1])
        {
          const guint move = graph->moves[dinic->next_move[vertex]];

          if (dinic->spare[move] > 0 && dinic->level[graph->ends[move ^ 1]] == length + 1)
            dinic->path[length++] = move;
          else
            dinic->next_move[vertex]++;
        }
      else if (length == 0)
        return;
      else
        dinic->next_move[graph->ends[dinic->path[--length]]]++;
    }
}

static void
set_link_capacities (Dinic *dinic, FfLinkRef link)
{
  const FfVerifyGraph *graph = dinic->graph;
  const gboolean has_total = link.kind == FF_LINK_SOURCE || link.kind == FF_LINK_SINK;

  if (ff_network_link (graph->network, link) == NULL)
    return;
  for (guint step = 0; step <= graph->network->horizon + (has_total ? 1 : 0); step++)
    {
      FfInt128 *spare = &dinic->spare[2 * ff_verify_graph_edge (graph, link, step)];

      if (!ff_decimal_scale (ff_verify_graph_capacity (graph, link, step), FF_DECIMAL_INPUT_PLACES,
                             spare))
        *spare = UNLIMITED;
    }
}

gboolean
ff_verify_max_flow (FfVerifyGraph *graph, FfDecimal *most, GCancellable *cancellable,
                    GError **error)
{
  const gsize n_vertices = graph->n_vertices;
  g_autofree FfInt128 *spare = g_try_new0 (FfInt128, 2 * (gsize) graph->n_edges + 1);
  g_autofree guint *scratch = g_try_new (guint, 3 * n_vertices);
  Dinic dinic;

  if (spare == NULL || scratch == NULL)
    return ff_verify_refuse_memory (error);
  dinic = (Dinic){ graph, spare, scratch, scratch + n_vertices, scratch + 2 * n_vertices, 0 };
  for (guint i = 0; i < ff_network_n_arcs (graph->network); i++)
    set_link_capacities (&dinic, (FfLinkRef){ FF_LINK_ARC, i });
  for (guint i = 0; i < ff_network_n_nodes (graph->network); i++)
    for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
      set_link_capacities (&dinic, (FfLinkRef){ kind, i });

  memcpy (graph->room, graph->empty_room, graph->n_edges);
  while (!is_unlimited (&dinic) && find_levels (graph, dinic.level, dinic.path))
    {
      block (&dinic, cancellable);
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
    }
  *most = is_unlimited (&dinic) ? FF_DECIMAL_UNLIMITED
                                : ff_decimal_make (dinic.carried, FF_DECIMAL_INPUT_PLACES);
  return TRUE;
}
