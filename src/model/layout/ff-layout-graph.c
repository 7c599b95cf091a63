#include "model/layout/ff-layout-graph.h"

#define POLL_INTERVAL 4096

static void
graph_free (gpointer data)
{
  FfLayoutGraph *graph = data;

  g_free (graph->original);
  g_free (graph->first);
  g_free (graph->neighbours);
  g_free (graph->is_source);
  g_free (graph->is_sink);
  g_free (graph->spots);
  g_free (graph);
}

gboolean
ff_layout_graph_cancelled (const FfLayoutGraph *graph)
{
  return graph->cancelled != NULL && graph->cancelled (graph->data);
}

/* Lists both ends of every arc, so a neighbour can appear several times. */
static void
list_neighbours (FfLayoutGraph *whole, const FfNetwork *network)
{
  const guint n_arcs = ff_network_n_arcs (network);

  whole->first = g_new0 (guint, whole->n_nodes + 1);
  whole->neighbours = g_new0 (FfNeighbour, 2 * (gsize) n_arcs + 1);
  for (guint i = 0; i < n_arcs; i++)
    {
      whole->first[ff_network_arc (network, i)->from]++;
      whole->first[ff_network_arc (network, i)->to]++;
    }
  for (guint i = 0; i < whole->n_nodes; i++)
    whole->first[i + 1] += whole->first[i];
  for (guint i = n_arcs; i-- > 0;)
    {
      const FfArc *arc = ff_network_arc (network, i);

      whole->neighbours[--whole->first[arc->from]] = (FfNeighbour){ arc->to, TRUE, FALSE };
      whole->neighbours[--whole->first[arc->to]] = (FfNeighbour){ arc->from, FALSE, TRUE };
    }
}

/* @local maps the network's indices to places among @members. */
static FfLayoutGraph *
extract (const FfLayoutGraph *whole, const FfNetwork *network, const guint *members, guint n_nodes,
         const guint *local)
{
  FfLayoutGraph *part = g_new0 (FfLayoutGraph, 1);
  g_autofree guint *listed_until = g_new0 (guint, n_nodes);
  gsize n_ends = 0;
  guint n_listed = 0;

  for (guint i = 0; i < n_nodes; i++)
    n_ends += whole->first[members[i] + 1] - whole->first[members[i]];
  *part = (FfLayoutGraph){ .n_nodes = n_nodes,
                           .original = g_memdup2 (members, n_nodes * sizeof *members),
                           .first = g_new0 (guint, n_nodes + 1),
                           .neighbours = g_new0 (FfNeighbour, n_ends + 1),
                           .is_source = g_new0 (gboolean, n_nodes),
                           .is_sink = g_new0 (gboolean, n_nodes),
                           .spots = g_new0 (FfVector, n_nodes),
                           .cancelled = whole->cancelled,
                           .data = whole->data };
  for (guint i = 0; i < n_nodes; i++)
    {
      const FfNode *node = ff_network_node (network, members[i]);

      part->is_source[i] = node->links[FF_LINK_SOURCE] != NULL;
      part->is_sink[i] = node->links[FF_LINK_SINK] != NULL;
      for (guint e = whole->first[members[i]]; e < whole->first[members[i] + 1]; e++)
        {
          const guint other = local[whole->neighbours[e].node];
          FfNeighbour *neighbour;

          if (other == i)
            continue;
          if (listed_until[other] <= part->first[i])
            listed_until[other] = ++n_listed;
          neighbour = &part->neighbours[listed_until[other] - 1];
          neighbour->node = other;
          neighbour->leaves |= whole->neighbours[e].leaves;
          neighbour->enters |= whole->neighbours[e].enters;
        }
      part->first[i + 1] = n_listed;
    }
  return part;
}

static int
compare_sizes (gconstpointer a, gconstpointer b)
{
  const guint size_a = (*(const FfLayoutGraph *const *) a)->n_nodes;
  const guint size_b = (*(const FfLayoutGraph *const *) b)->n_nodes;

  return (size_a < size_b) - (size_a > size_b);
}

/* Numbers the nodes that @start reaches, and returns how many there are. */
static guint
collect (const FfLayoutGraph *whole, guint start, guint *members, guint *local)
{
  guint count = 1;

  members[0] = start;
  local[start] = 0;
  for (guint i = 0; i < count; i++)
    for (guint e = whole->first[members[i]]; e < whole->first[members[i] + 1]; e++)
      {
        const guint other = whole->neighbours[e].node;

        if (local[other] == FF_NONE)
          {
            local[other] = count;
            members[count++] = other;
          }
      }
  return count;
}

GPtrArray *
ff_layout_graph_split (const FfNetwork *network, FfLayoutCancelled cancelled, gpointer data)
{
  const guint n_nodes = ff_network_n_nodes (network);
  FfLayoutGraph *whole = g_new0 (FfLayoutGraph, 1);
  GPtrArray *parts = g_ptr_array_new_with_free_func (graph_free);
  g_autofree guint *local = g_new (guint, n_nodes);
  g_autofree guint *members = g_new (guint, n_nodes);

  *whole = (FfLayoutGraph){ .n_nodes = n_nodes, .cancelled = cancelled, .data = data };
  list_neighbours (whole, network);
  for (guint i = 0; i < n_nodes; i++)
    local[i] = FF_NONE;
  for (guint i = 0; parts != NULL && i < n_nodes; i++)
    {
      if (i % POLL_INTERVAL == 0 && ff_layout_graph_cancelled (whole))
        g_clear_pointer (&parts, g_ptr_array_unref);
      else if (local[i] == FF_NONE)
        g_ptr_array_add (
            parts, extract (whole, network, members, collect (whole, i, members, local), local));
    }
  graph_free (whole);
  if (parts != NULL)
    g_ptr_array_sort (parts, compare_sizes);
  return parts;
}

void
ff_layout_graph_search (const FfLayoutGraph *graph, guint *distances, guint *order)
{
  guint count = 0;

  for (guint i = 0; i < graph->n_nodes; i++)
    if (distances[i] == 0)
      order[count++] = i;
  for (guint i = 0; i < count; i++)
    for (guint e = graph->first[order[i]]; e < graph->first[order[i] + 1]; e++)
      {
        const guint other = graph->neighbours[e].node;

        if (distances[other] == FF_NONE)
          {
            distances[other] = distances[order[i]] + 1;
            order[count++] = other;
          }
      }
}

void
ff_layout_graph_search_from (const FfLayoutGraph *graph, guint start, guint *distances,
                             guint *order)
{
  for (guint i = 0; i < graph->n_nodes; i++)
    distances[i] = i == start ? 0 : FF_NONE;
  ff_layout_graph_search (graph, distances, order);
}
