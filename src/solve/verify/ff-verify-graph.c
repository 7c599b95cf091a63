#include "solve/verify/ff-verify-graph.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK (ff_verify_error, ff_verify_error)

gboolean
ff_verify_reject (GError **error, FfVerifyError code, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (FF_VERIFY_ERROR, (int) code, format, arguments));
  va_end (arguments);
  return FALSE;
}

gboolean
ff_verify_refuse_overflow (GError **error)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_OVERFLOW,
                       _("the numbers are too large or too fine to be checked exactly"));
  return FALSE;
}

gboolean
ff_verify_refuse_memory (GError **error)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_NO_MEMORY,
                       _("there is not enough memory to check this result"));
  return FALSE;
}

static guint
n_steps (const FfVerifyGraph *graph)
{
  return graph->network->horizon + 1;
}

guint
ff_verify_graph_edge (const FfVerifyGraph *graph, FfLinkRef link, guint step)
{
  if (link.kind == FF_LINK_ARC)
    return link.index * n_steps (graph) + step;
  return graph->node_edges[FF_N_NODE_LINKS * link.index + link.kind] + step;
}

FfLinkRef
ff_verify_graph_link (const FfVerifyGraph *graph, guint edge, guint *step)
{
  FfLinkRef link = { FF_LINK_ARC, edge / n_steps (graph) };

  if (link.index >= ff_network_n_arcs (graph->network))
    for (guint i = 0; i < FF_N_NODE_LINKS * ff_network_n_nodes (graph->network); i++)
      if (graph->node_edges[i] <= edge)
        link = (FfLinkRef){ (FfLinkKind) (i % FF_N_NODE_LINKS), i / FF_N_NODE_LINKS };
  *step = edge - ff_verify_graph_edge (graph, link, 0);
  return link;
}

FfDecimal
ff_verify_graph_capacity (const FfVerifyGraph *graph, FfLinkRef link, guint step)
{
  const FfLink *values = ff_network_link (graph->network, link);

  return step == n_steps (graph) ? ff_link_number (values, FF_QUANTITY_TOTAL)
                                 : ff_link_at (values, FF_QUANTITY_CAPACITY, step);
}

FfDecimal
ff_verify_graph_minimum (const FfVerifyGraph *graph, FfLinkRef link, guint step)
{
  return ff_link_at (ff_network_link (graph->network, link),
                     step == n_steps (graph) ? FF_QUANTITY_MIN_TOTAL : FF_QUANTITY_MINIMUM, step);
}

char *
ff_verify_graph_describe (const FfVerifyGraph *graph, FfLinkRef link)
{
  g_autofree char *name = ff_network_describe_link (graph->network, link);

  return link.kind == FF_LINK_ARC ? g_strdup_printf ("arcs[%u] (%s)", link.index, name)
                                  : g_steal_pointer (&name);
}

static gboolean
zones_allow (const FfNetwork *network, const FfArc *arc)
{
  const FfNode *from = ff_network_node (network, arc->from);
  const FfNode *to = ff_network_node (network, arc->to);

  return (from->through || from->links[FF_LINK_SOURCE] != NULL) &&
         (to->through || to->links[FF_LINK_SINK] != NULL);
}

static void
open_edge (FfVerifyGraph *graph, guint edge, guint tail, guint head)
{
  graph->ends[2 * edge] = tail;
  graph->ends[2 * edge + 1] = head;
  graph->empty_room[edge] = FF_EDGE_CAN_RISE;
}

/* @hub is the vertex through which all steps of a source or sink pass. */
static void
add_edges (FfVerifyGraph *graph, FfLinkRef ref, guint hub)
{
  const FfNetwork *network = graph->network;
  const FfArc *arc = ref.kind == FF_LINK_ARC ? ff_network_arc (network, ref.index) : NULL;
  const guint from = (arc != NULL ? arc->from : ref.index) * n_steps (graph);
  const guint to = (arc != NULL ? arc->to : ref.index) * n_steps (graph);
  const guint first = ff_verify_graph_edge (graph, ref, 0);

  if (arc != NULL && !zones_allow (network, arc))
    return;
  for (guint step = 0; step <= network->horizon; step++)
    {
      const guint arrival = ff_network_arrival (network, ref, step);

      if (arrival <= network->horizon &&
          ff_decimal_sign (ff_verify_graph_capacity (graph, ref, step)) > 0)
        open_edge (graph, first + step, ref.kind == FF_LINK_SOURCE ? hub : from + step,
                   ref.kind == FF_LINK_SINK ? hub : to + arrival);
    }
  if (hub != FF_NONE &&
      ff_decimal_sign (ff_link_number (ff_network_link (network, ref), FF_QUANTITY_TOTAL)) > 0)
    open_edge (graph, first + n_steps (graph), ref.kind == FF_LINK_SOURCE ? graph->origin : hub,
               ref.kind == FF_LINK_SINK ? graph->destination : hub);
}

static void
list_required (FfVerifyGraph *graph, FfLinkRef ref)
{
  for (FfRequiredEdge edge = { ref, 0 }; edge.step <= n_steps (graph); edge.step++)
    {
      const gboolean exists = edge.step == n_steps (graph) ||
                              ff_network_arrival (graph->network, ref, edge.step) < n_steps (graph);

      if (exists && ff_decimal_sign (ff_verify_graph_minimum (graph, ref, edge.step)) > 0)
        g_array_append_val (graph->required, edge);
    }
}

/* The first pass over all links finds the places, and the second scales the costs to them. */
static gboolean
add_costs (FfVerifyGraph *graph, FfLinkRef ref, gboolean places_known)
{
  const guint first = ff_verify_graph_edge (graph, ref, 0);
  const FfInt128 limit = FF_VERIFY_PATH_LIMIT / graph->n_vertices;

  for (guint step = 0; step < n_steps (graph); step++)
    for (guint k = 0; k < 2 && graph->empty_room[first + step] != 0; k++)
      {
        const FfDecimal cost = ff_network_unit_cost (graph->network, ref, k, step);
        FfInt128 *units = &graph->cost[first + step].of[k];

        if (!places_known)
          graph->cost_places[k] = MAX (graph->cost_places[k], cost.places);
        else if (!ff_decimal_scale (cost, graph->cost_places[k], units) || ABS (*units) >= limit)
          return FALSE;
      }
  return TRUE;
}

static gboolean
is_terminal (FfLinkKind kind)
{
  return kind == FF_LINK_SOURCE || kind == FF_LINK_SINK;
}

/* Counts through the arcs, and then the places of the nodes' links. */
static FfLinkRef
nth_link (const FfNetwork *network, guint n)
{
  const guint n_arcs = ff_network_n_arcs (network);

  if (n < n_arcs)
    return (FfLinkRef){ FF_LINK_ARC, n };
  return (FfLinkRef){ (FfLinkKind) ((n - n_arcs) % FF_N_NODE_LINKS),
                      (n - n_arcs) / FF_N_NODE_LINKS };
}

static gboolean
allocate (FfVerifyGraph *graph)
{
  const FfNetwork *network = graph->network;
  const guint n_places = FF_N_NODE_LINKS * ff_network_n_nodes (network);

  graph->origin = ff_network_n_nodes (network) * n_steps (graph);
  graph->destination = graph->origin + 1;
  graph->n_vertices = graph->destination + 1;
  graph->n_edges = ff_network_n_arcs (network) * n_steps (graph);
  graph->node_edges = g_try_new (guint, n_places + 1);
  if (graph->node_edges == NULL)
    return FALSE;
  for (guint i = 0; i < n_places; i++)
    {
      const FfLinkRef ref = nth_link (network, ff_network_n_arcs (network) + i);
      const guint n_hubs = is_terminal (ref.kind) ? 1 : 0;

      graph->node_edges[i] = FF_NONE;
      if (ff_network_link (network, ref) == NULL)
        continue;
      graph->node_edges[i] = graph->n_edges;
      graph->n_edges += n_steps (graph) + n_hubs;
      graph->n_vertices += n_hubs;
    }
  graph->return_edge = graph->n_edges++;

  graph->required = g_array_new (FALSE, FALSE, sizeof (FfRequiredEdge));
  graph->ends = g_try_new0 (guint, 2 * graph->n_edges + 1);
  graph->moves = g_try_new (guint, 2 * graph->n_edges + 1);
  graph->cost = graph->fall_cost = g_try_new0 (FfCostPair, graph->n_edges + 1);
  graph->empty_room = g_try_new0 (guint8, graph->n_edges + 1);
  graph->room = g_try_new0 (guint8, graph->n_edges + 1);
  graph->first_move = g_try_new0 (guint, graph->n_vertices + 2);
  graph->balance = g_try_new0 (FfInt128, graph->n_vertices);
  return graph->ends != NULL && graph->moves != NULL && graph->cost != NULL &&
         graph->empty_room != NULL && graph->room != NULL && graph->first_move != NULL &&
         graph->balance != NULL;
}

static void
sort_moves (FfVerifyGraph *graph)
{
  for (guint move = 0; move < 2 * graph->n_edges; move++)
    if (graph->empty_room[move / 2] != 0)
      graph->first_move[graph->ends[move] + 2]++;
  for (guint i = 0; i < graph->n_vertices; i++)
    graph->first_move[i + 2] += graph->first_move[i + 1];
  for (guint move = 0; move < 2 * graph->n_edges; move++)
    if (graph->empty_room[move / 2] != 0)
      graph->moves[graph->first_move[graph->ends[move] + 1]++] = move;
}

static gboolean
fill (FfVerifyGraph *graph, GCancellable *cancellable, GError **error)
{
  const FfNetwork *network = graph->network;
  const guint n_links =
      ff_network_n_arcs (network) + FF_N_NODE_LINKS * ff_network_n_nodes (network);
  guint next_hub = graph->destination + 1;

  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < n_links; i++)
      {
        const FfLinkRef ref = nth_link (network, i);

        if (ff_network_link (network, ref) == NULL)
          continue;
        if (g_cancellable_set_error_if_cancelled (cancellable, error))
          return FALSE;
        if (pass == 0)
          add_edges (graph, ref, is_terminal (ref.kind) ? next_hub++ : FF_NONE);
        else
          list_required (graph, ref);
        if (!add_costs (graph, ref, pass == 1))
          return ff_verify_refuse_overflow (error);
      }
  open_edge (graph, graph->return_edge, graph->destination, graph->origin);
  sort_moves (graph);
  graph->empty_room[graph->return_edge] = 0;
  return TRUE;
}

FfVerifyGraph *
ff_verify_graph_new (const FfNetwork *network, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfVerifyGraph) graph = g_new0 (FfVerifyGraph, 1);

  graph->network = network;
  if (!ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                              network->horizon, error) ||
      !(allocate (graph) || ff_verify_refuse_memory (error)) || !fill (graph, cancellable, error))
    return NULL;
  return g_steal_pointer (&graph);
}

void
ff_verify_graph_free (FfVerifyGraph *graph)
{
  g_free (graph->node_edges);
  g_free (graph->ends);
  g_clear_pointer (&graph->required, g_array_unref);
  if (graph->fall_cost != graph->cost)
    g_free (graph->fall_cost);
  g_free (graph->cost);
  g_free (graph->empty_room);
  g_free (graph->room);
  g_free (graph->first_move);
  g_free (graph->moves);
  g_free (graph->balance);
  g_free (graph);
}
