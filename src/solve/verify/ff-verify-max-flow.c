/* Which amounts fit? Dinic's algorithm, from every vertex with a surplus in the graph's balance to
 * every vertex with a deficit. */
#include "solve/verify/ff-verify-graph.h"

#include <string.h>

/* Far more than all limited capacities together, which are each below 10^24 units, and than all
 * minimums together. */
#define UNLIMITED ((FfInt128) 1 << 120)
#define MAX_MINIMUM ((FfInt128) 1 << 90)
#define MOVES_BETWEEN_POLLS 65536

typedef struct
{
  FfVerifyGraph *graph;
  FfInt128 *spare; /* by move, in units of 10^-FF_DECIMAL_INPUT_PLACES */
  guint *level;
  guint *next_move;
  guint *path;
  GCancellable *cancellable;
} Dinic;

static void
clear_dinic (Dinic *dinic)
{
  g_free (dinic->spare);
  g_free (dinic->level);
  g_free (dinic->next_move);
  g_free (dinic->path);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Dinic, clear_dinic)

/* Numbers vertices by their distance from a surplus, and returns whether that reaches a deficit. A
 * @sign of −1 swaps the two. */
static gboolean
find_levels (const FfVerifyGraph *graph, int sign, guint *level, guint *queue)
{
  gboolean reached = FALSE;
  guint length = 0;

  for (guint vertex = 0; vertex < graph->n_vertices; vertex++)
    {
      level[vertex] = sign * graph->balance[vertex] > 0 ? 0 : FF_NONE;
      if (level[vertex] == 0)
        queue[length++] = vertex;
    }
  for (guint i = 0; i < length; i++)
    for (guint j = graph->first_move[queue[i]]; j < graph->first_move[queue[i] + 1]; j++)
      {
        const guint head = graph->ends[graph->moves[j] ^ 1];

        if (level[head] == FF_NONE && ff_verify_graph_can_move (graph, graph->moves[j]))
          {
            level[head] = level[queue[i]] + 1;
            queue[length++] = head;
            reached |= sign * graph->balance[head] < 0;
          }
      }
  return reached;
}

/* A checked flow leaves a surplus at the destination, and a deficit at the origin. */
gboolean
ff_verify_can_change_amount (const FfVerifyGraph *graph, int sign, gboolean *can, GError **error)
{
  g_autofree guint *scratch = g_try_new (guint, 2 * (gsize) graph->n_vertices);

  if (scratch == NULL)
    return ff_verify_refuse_memory (error);
  *can = find_levels (graph, -sign, scratch, scratch + graph->n_vertices);
  return TRUE;
}

static void
update_room (Dinic *dinic, guint edge)
{
  dinic->graph->room[edge] = (guint8) ((dinic->spare[2 * edge] > 0 ? FF_EDGE_CAN_RISE : 0) |
                                       (dinic->spare[2 * edge + 1] > 0 ? FF_EDGE_CAN_FALL : 0));
}

static void
set_spare (Dinic *dinic, guint edge, FfInt128 forwards, FfInt128 backwards)
{
  dinic->spare[2 * edge] = forwards;
  dinic->spare[2 * edge + 1] = backwards;
  update_room (dinic, edge);
}

static void
augment (Dinic *dinic, guint start, guint end, guint length)
{
  FfInt128 *balance = dinic->graph->balance;
  FfInt128 least = MIN (balance[start], -balance[end]);

  for (guint i = 0; i < length; i++)
    least = MIN (least, dinic->spare[dinic->path[i]]);
  for (guint i = 0; i < length; i++)
    {
      dinic->spare[dinic->path[i]] -= least;
      dinic->spare[dinic->path[i] ^ 1] += least;
      update_room (dinic, dinic->path[i] / 2);
    }
  balance[start] -= least;
  balance[end] += least;
}

/* Saturates every shortest path from @start. It stops early if cancelled. */
static void
block (Dinic *dinic, guint start)
{
  const FfVerifyGraph *graph = dinic->graph;
  guint length = 0;

  for (guint round = 1; graph->balance[start] > 0; round++)
    {
      const guint vertex = length == 0 ? start : graph->ends[dinic->path[length - 1] ^ 1];

      if (round % MOVES_BETWEEN_POLLS == 0 && g_cancellable_is_cancelled (dinic->cancellable))
        return;
      if (graph->balance[vertex] < 0)
        {
          augment (dinic, start, vertex, length);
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

/* Moves as much of the surpluses to the deficits as can get there. */
static gboolean
settle (Dinic *dinic, GError **error)
{
  const FfVerifyGraph *graph = dinic->graph;

  while (find_levels (graph, 1, dinic->level, dinic->path))
    {
      memcpy (dinic->next_move, graph->first_move, graph->n_vertices * sizeof (guint));
      for (guint vertex = 0; vertex < graph->n_vertices; vertex++)
        block (dinic, vertex);
      if (g_cancellable_set_error_if_cancelled (dinic->cancellable, error))
        return FALSE;
    }
  return TRUE;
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
      const guint edge = ff_verify_graph_edge (graph, link, step);

      if (graph->empty_room[edge] != 0 &&
          !ff_decimal_scale (ff_verify_graph_capacity (graph, link, step), FF_DECIMAL_INPUT_PLACES,
                             &dinic->spare[2 * edge]))
        dinic->spare[2 * edge] = UNLIMITED;
    }
}

/* Starts from no flow, with any amount allowed. */
static gboolean
init_dinic (Dinic *dinic, FfVerifyGraph *graph, GCancellable *cancellable, GError **error)
{
  *dinic = (Dinic){
    .graph = graph,
    .spare = g_try_new0 (FfInt128, 2 * (gsize) graph->n_edges),
    .level = g_try_new (guint, graph->n_vertices),
    .next_move = g_try_new (guint, graph->n_vertices),
    .path = g_try_new (guint, graph->n_vertices),
    .cancellable = cancellable,
  };
  if (dinic->spare == NULL || dinic->level == NULL || dinic->next_move == NULL ||
      dinic->path == NULL)
    {
      ff_verify_refuse_memory (error);
      return FALSE;
    }
  for (guint i = 0; i < ff_network_n_arcs (graph->network); i++)
    set_link_capacities (dinic, (FfLinkRef){ FF_LINK_ARC, i });
  for (guint i = 0; i < ff_network_n_nodes (graph->network); i++)
    for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
      set_link_capacities (dinic, (FfLinkRef){ kind, i });
  memcpy (graph->room, graph->empty_room, graph->n_edges);
  memset (graph->balance, 0, graph->n_vertices * sizeof *graph->balance);
  set_spare (dinic, graph->return_edge, UNLIMITED, 0);
  return TRUE;
}

/* Looks for a flow that meets every minimum, but for exactly @shortfall. */
static gboolean
meet_minimums (Dinic *dinic, const FfFlow *shortfall, gboolean *met, GError **error)
{
  const FfVerifyGraph *graph = dinic->graph;

  *met = FALSE;
  for (guint i = 0; i < graph->required->len; i++)
    {
      const FfRequiredEdge required = g_array_index (graph->required, FfRequiredEdge, i);
      const guint edge = ff_verify_graph_edge (graph, required.link, required.step);
      const FfDecimal missed = ff_verify_graph_short (graph, shortfall, required);
      FfDecimal lower = ff_verify_graph_minimum (graph, required.link, required.step);
      FfInt128 units = 0;

      if (!ff_decimal_subtract (lower, missed, &lower) || lower.places > FF_DECIMAL_INPUT_PLACES ||
          !ff_decimal_scale (lower, FF_DECIMAL_INPUT_PLACES, &units) || units > MAX_MINIMUM)
        return ff_verify_refuse_overflow (error);
      if (units < 0 || units > dinic->spare[2 * edge])
        return TRUE;
      graph->balance[graph->ends[2 * edge]] -= units;
      graph->balance[graph->ends[2 * edge + 1]] += units;
      set_spare (dinic, edge, ff_decimal_sign (missed) > 0 ? 0 : dinic->spare[2 * edge] - units, 0);
    }
  if (!settle (dinic, error))
    return FALSE;
  *met = TRUE;
  for (guint vertex = 0; vertex < graph->n_vertices; vertex++)
    *met = *met && graph->balance[vertex] == 0;
  return TRUE;
}

/* Sends as much more as can go from @from to @to, and adds that, times @sign, to @amount. */
static gboolean
send_all (Dinic *dinic, guint from, guint to, int sign, FfInt128 *amount, GError **error)
{
  FfInt128 *balance = dinic->graph->balance;

  balance[from] = UNLIMITED;
  balance[to] = -UNLIMITED;
  if (!settle (dinic, error))
    return FALSE;
  *amount += sign * (UNLIMITED - balance[from]);
  return TRUE;
}

gboolean
ff_verify_amount_range (FfVerifyGraph *graph, FfAmountRange *range, GCancellable *cancellable,
                        GError **error)
{
  g_autoptr (FfFlow) no_shortfall = ff_flow_new (NULL, 0);
  g_auto (Dinic) dinic = { NULL };
  FfInt128 amount;

  *range = (FfAmountRange){ .exists = FALSE };
  if (!init_dinic (&dinic, graph, cancellable, error) ||
      !meet_minimums (&dinic, no_shortfall, &range->exists, error))
    return FALSE;
  if (!range->exists)
    return TRUE;

  amount = dinic.spare[2 * graph->return_edge + 1];
  set_spare (&dinic, graph->return_edge, 0, 0);
  if (!send_all (&dinic, graph->destination, graph->origin, -1, &amount, error))
    return FALSE;
  range->least = ff_decimal_make (amount, FF_DECIMAL_INPUT_PLACES);
  if (!send_all (&dinic, graph->origin, graph->destination, 1, &amount, error))
    return FALSE;
  range->most = amount > UNLIMITED / 2 ? FF_DECIMAL_UNLIMITED
                                       : ff_decimal_make (amount, FF_DECIMAL_INPUT_PLACES);
  return TRUE;
}

gboolean
ff_verify_find_short_flow (FfVerifyGraph *graph, const FfFlow *shortfall, gboolean *found,
                           GCancellable *cancellable, GError **error)
{
  g_auto (Dinic) dinic = { NULL };

  return init_dinic (&dinic, graph, cancellable, error) &&
         meet_minimums (&dinic, shortfall, found, error);
}
