/* Sugiyama's scheme: assign columns, then order each by its neighbours' mean height. */
#include "model/layout/ff-layout-graph.h"

#include <stdlib.h>

#define COLUMN_WIDTH 1.2
#define N_SWEEPS 8

typedef struct
{
  guint node;
  guint column;
  double height;
} Seat;

/* Arcs into a source or out of a sink do not decide columns, unless they join two of a kind. */
static gboolean
runs_forward (const FfLayoutGraph *graph, guint from, guint to)
{
  return !(graph->is_source[to] && !graph->is_source[from]) &&
         !(graph->is_sink[from] && !graph->is_sink[to]);
}

/* Moves each node that no arc enters to the column just before its nearest successor. @order is
 * topological. */
static void
shorten_loose_ends (const FfLayoutGraph *graph, const guint *order, guint *columns)
{
  for (guint i = graph->n_nodes; i-- > 0;)
    {
      const guint node = order[i];
      guint nearest = FF_NONE;

      if (columns[node] > 0 || graph->is_source[node])
        continue;
      for (guint e = graph->first[node]; e < graph->first[node + 1]; e++)
        nearest = MIN (nearest, columns[graph->neighbours[e].node]);
      if (nearest != FF_NONE && nearest > 0)
        columns[node] = nearest - 1;
    }
}

/* By longest paths, so that every arc points right. FALSE if there is a cycle. */
static gboolean
assign_acyclic (const FfLayoutGraph *graph, guint *columns, guint *order)
{
  g_autofree guint *waiting = g_new0 (guint, graph->n_nodes);
  guint count = 0;

  for (guint i = 0; i < graph->n_nodes; i++)
    {
      columns[i] = 0;
      for (guint e = graph->first[i]; e < graph->first[i + 1]; e++)
        if (graph->neighbours[e].enters && runs_forward (graph, graph->neighbours[e].node, i))
          waiting[i]++;
      if (waiting[i] == 0)
        order[count++] = i;
    }
  for (guint i = 0; i < count; i++)
    for (guint e = graph->first[order[i]]; e < graph->first[order[i] + 1]; e++)
      {
        const guint next = graph->neighbours[e].node;

        if (!graph->neighbours[e].leaves || !runs_forward (graph, order[i], next))
          continue;
        columns[next] = MAX (columns[next], columns[order[i]] + 1);
        if (--waiting[next] == 0)
          order[count++] = next;
      }
  if (count < graph->n_nodes)
    return FALSE;
  shorten_loose_ends (graph, order, columns);
  return TRUE;
}

/* By distance from the sources, or else from one end of the network. */
static void
assign_cyclic (const FfLayoutGraph *graph, guint *columns, guint *order)
{
  gboolean has_source = FALSE;

  for (guint i = 0; i < graph->n_nodes; i++)
    {
      columns[i] = graph->is_source[i] ? 0 : FF_NONE;
      has_source |= graph->is_source[i];
    }
  if (has_source)
    {
      ff_layout_graph_search (graph, columns, order);
      return;
    }
  ff_layout_graph_search_from (graph, 0, columns, order);
  ff_layout_graph_search_from (graph, order[graph->n_nodes - 1], columns, order);
}

static gboolean
only_receives (const FfLayoutGraph *graph, guint node)
{
  return graph->is_sink[node] && !graph->is_source[node];
}

static void
move_sinks_right (const FfLayoutGraph *graph, guint *columns)
{
  guint last = 0;

  for (guint i = 0; i < graph->n_nodes; i++)
    if (!only_receives (graph, i))
      last = MAX (last, columns[i] + 1);
  for (guint i = 0; i < graph->n_nodes; i++)
    if (only_receives (graph, i))
      columns[i] = MAX (columns[i], last);
}

static int
compare_seats (const void *first, const void *second)
{
  const Seat *a = first;
  const Seat *b = second;

  if (a->column != b->column)
    return a->column < b->column ? -1 : 1;
  if (a->height != b->height)
    return a->height < b->height ? -1 : 1;
  return (a->node > b->node) - (a->node < b->node);
}

/* Orders the nodes of one column by the mean height of their neighbours on one side, and centres
 * them. */
static void
order_column (FfLayoutGraph *graph, const guint *columns, Seat *seats, guint n_seats,
              gboolean by_left)
{
  for (guint i = 0; i < n_seats; i++)
    {
      const guint node = seats[i].node;
      double sum = 0;
      guint count = 0;

      for (guint e = graph->first[node]; e < graph->first[node + 1]; e++)
        {
          const guint other = graph->neighbours[e].node;

          if (by_left ? columns[other] < columns[node] : columns[other] > columns[node])
            {
              sum += graph->spots[other].y;
              count++;
            }
        }
      seats[i].height = count > 0 ? sum / count : graph->spots[node].y;
    }
  qsort (seats, n_seats, sizeof *seats, compare_seats);
  for (guint i = 0; i < n_seats; i++)
    graph->spots[seats[i].node].y = (i - (n_seats - 1) / 2.0) * FF_LAYOUT_ROW;
}

gboolean
ff_layout_layered (FfLayoutGraph *graph)
{
  const guint n_nodes = graph->n_nodes;
  g_autofree guint *columns = g_new0 (guint, n_nodes);
  g_autofree guint *order = g_new0 (guint, n_nodes);
  g_autofree guint *starts = g_new0 (guint, n_nodes + 1);
  g_autofree Seat *seats = g_new0 (Seat, n_nodes);
  guint n_columns = 0;

  if (!assign_acyclic (graph, columns, order))
    assign_cyclic (graph, columns, order);
  move_sinks_right (graph, columns);

  for (guint i = 0; i < n_nodes; i++)
    seats[i] = (Seat){ i, columns[i], 0 };
  qsort (seats, n_nodes, sizeof *seats, compare_seats);
  for (guint i = 0; i < n_nodes; i++)
    {
      if (i == 0 || seats[i].column != seats[i - 1].column)
        starts[n_columns++] = i;
      graph->spots[seats[i].node] = (FfVector){ (n_columns - 1) * COLUMN_WIDTH, 0 };
    }
  starts[n_columns] = n_nodes;

  for (guint sweep = 0; sweep <= N_SWEEPS; sweep++)
    {
      const gboolean rightwards = sweep % 2 == 0;

      if (ff_layout_graph_cancelled (graph))
        return FALSE;
      for (guint i = 0; i < n_columns; i++)
        {
          const guint c = rightwards ? i : n_columns - 1 - i;

          order_column (graph, columns, seats + starts[c], starts[c + 1] - starts[c], rightwards);
        }
    }
  return ff_layout_untangle (graph);
}
