#include "solve/core/ff-balances.h"

static gint64
sent_at_once (const FfTimeSpace *graph, guint32 arc)
{
  return MIN (ff_time_space_minimum (graph, arc), graph->capacities[arc]);
}

/* The old destination and origin move to the end, to free their numbers for the new ones. */
static guint32
new_number (const FfTimeSpace *graph, guint32 node)
{
  return node <= FF_ORIGIN ? graph->n_nodes + node : node;
}

static gboolean
copy_arcs (FfTimeSpace *balanced, const FfTimeSpace *graph, gint64 *balances, FfJob *job)
{
  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    {
      const guint32 tail = new_number (graph, graph->tails[arc]);
      const guint32 head = new_number (graph, graph->heads[arc]);
      const gint64 capacity = graph->capacities[arc];
      const gint64 sent = sent_at_once (graph, arc);

      if (ff_job_poll (job, arc))
        return FALSE;
      balances[tail] -= sent;
      balances[head] += sent;
      ff_time_space_add_arc (balanced, tail, head,
                             arc < graph->n_slot_arcs ? graph->slots[arc] : FF_NONE,
                             capacity == FF_UNLIMITED ? capacity : capacity - sent);
    }
  balanced->n_slot_arcs = graph->n_slot_arcs;
  return TRUE;
}

FfTimeSpace *
ff_balance (const FfTimeSpace *graph, gint64 amount, FfBalanceFlags flags, FfJob *job)
{
  const gboolean allows_shortfall = (flags & FF_BALANCE_ALLOW_SHORTFALL) != 0;
  const guint32 n_nodes = graph->n_nodes + 2;
  const gsize most_arcs = (gsize) graph->n_arcs * (allows_shortfall ? 2 : 1) + n_nodes + 3;
  const guint32 old_origin = new_number (graph, FF_ORIGIN);
  const guint32 old_destination = new_number (graph, FF_DESTINATION);
  g_autofree gint64 *balances = ff_job_new (job, gint64, n_nodes);
  g_autoptr (FfTimeSpace) balanced = ff_time_space_new_empty (n_nodes, most_arcs, job);

  if (balanced == NULL || !copy_arcs (balanced, graph, balances, job))
    return NULL;
  ff_time_space_add_arc (balanced, FF_ORIGIN, old_origin, FF_NONE, amount);
  ff_time_space_add_arc (balanced, old_destination, FF_DESTINATION, FF_NONE, amount);
  balanced->amount = amount != FF_UNLIMITED ? amount : 0;
  for (guint32 node = 0; node < n_nodes; node++)
    if (balances[node] > 0)
      {
        ff_time_space_add_arc (balanced, FF_ORIGIN, node, FF_NONE, balances[node]);
        balanced->amount += balances[node];
      }
    else if (balances[node] < 0)
      ff_time_space_add_arc (balanced, node, FF_DESTINATION, FF_NONE, -balances[node]);

  if ((flags & FF_BALANCE_ANY_AMOUNT) != 0)
    ff_time_space_add_arc (balanced, old_destination, old_origin, FF_NONE, FF_UNLIMITED);
  for (guint32 arc = 0; allows_shortfall && arc < graph->n_arcs; arc++)
    if (sent_at_once (graph, arc) > 0)
      ff_time_space_add_arc (balanced, balanced->heads[arc], balanced->tails[arc], arc,
                             sent_at_once (graph, arc));
  return g_steal_pointer (&balanced);
}

gboolean
ff_has_minimum_above_capacity (const FfTimeSpace *graph)
{
  for (guint32 arc = 0; graph->minimums != NULL && arc < graph->n_arcs; arc++)
    if (graph->minimums[arc] > graph->capacities[arc])
      return TRUE;
  return FALSE;
}
