/* Two counting sorts order the entries, by node and then by step. */
#include "solve/analysis/ff-exits.h"

#define ENTRIES_PER_CHECK 4096

typedef struct
{
  guint entry;
  guint node_key; /* twice the node, and 1 more for waiting; 0 for a source */
  guint step_key; /* the step for a source, and n_steps more for the others */
} Item;

typedef struct
{
  guint n_steps;
  Item *items;
  guint *starts; /* by step key: the first item that has it */
} Order;

static guint
key_of (const Item *item, gboolean by_step)
{
  return by_step ? item->step_key : item->node_key;
}

/* Stable. Returns where each key starts in @to, and after them the end. */
static guint *
sort_items (const Item *from, Item *to, guint n_items, guint n_keys, gboolean by_step)
{
  guint *starts = g_new0 (guint, (gsize) n_keys + 2);

  for (guint i = 0; i < n_items; i++)
    starts[key_of (&from[i], by_step) + 2]++;
  for (guint key = 0; key < n_keys; key++)
    starts[key + 2] += starts[key + 1];
  for (guint i = 0; i < n_items; i++)
    to[starts[key_of (&from[i], by_step) + 1]++] = from[i];
  return starts;
}

static Order
order_entries (const FfNetwork *network, const FfFlow *flow)
{
  const guint n_items = flow->n_entries;
  g_autofree Item *by_node = g_new0 (Item, (gsize) n_items + 1);
  Order order = { .items = g_new0 (Item, (gsize) n_items + 1) };

  for (guint i = 0; i < n_items; i++)
    order.n_steps = MAX (order.n_steps, flow->entries[i].step + 1);
  for (guint i = 0; i < n_items; i++)
    {
      const FfLinkRef link = flow->entries[i].link;
      Item *item = &order.items[i];

      *item = (Item){ .entry = i, .step_key = flow->entries[i].step };
      if (link.kind == FF_LINK_SOURCE)
        continue;
      item->node_key = 2 * ff_link_tail (network, link) + (link.kind == FF_LINK_WAIT ? 1 : 0);
      item->step_key += order.n_steps;
    }
  g_free (sort_items (order.items, by_node, n_items, 2 * ff_network_n_nodes (network), FALSE));
  order.starts = sort_items (by_node, order.items, n_items, 2 * order.n_steps, TRUE);
  return order;
}

static guint
find_pair (const Order *order, guint node, guint step)
{
  if (step >= order->n_steps)
    return FF_NONE;

  const guint end = order->starts[order->n_steps + step + 1];
  guint low = order->starts[order->n_steps + step];
  guint high = end;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (order->items[middle].node_key / 2 < node)
        low = middle + 1;
      else
        high = middle;
    }
  return low < end && order->items[low].node_key / 2 == node ? low : FF_NONE;
}

static gboolean
starts_pair (const Order *order, guint index)
{
  const Item *item = &order->items[index];

  return index > 0 && item->step_key >= order->n_steps &&
         (item->step_key != item[-1].step_key || item->node_key / 2 != item[-1].node_key / 2);
}

/* By entry. In the flow's own order, each link's transit times are read in one go. */
static guint *
find_heads (const FfNetwork *network, const FfFlow *flow, const Order *order,
            GCancellable *cancellable)
{
  g_autofree guint *heads = g_new0 (guint, (gsize) flow->n_entries + 1);

  for (guint i = 0; i < flow->n_entries; i++)
    {
      const FfFlowEntry *entry = &flow->entries[i];

      if (i % ENTRIES_PER_CHECK == 0 && g_cancellable_set_error_if_cancelled (cancellable, NULL))
        return NULL;
      heads[i] = entry->link.kind == FF_LINK_SINK
                     ? FF_NONE
                     : find_pair (order, ff_link_head (network, entry->link),
                                  ff_network_arrival (network, entry->link, entry->step));
    }
  return g_steal_pointer (&heads);
}

FfExit *
ff_exits_new (const FfNetwork *network, const FfFlow *flow, GCancellable *cancellable)
{
  const Order order = order_entries (network, flow);
  g_autofree guint *heads = find_heads (network, flow, &order, cancellable);
  FfExit *exits = heads != NULL ? g_new (FfExit, (gsize) flow->n_entries + 1) : NULL;
  guint pair = 0;

  for (guint i = 0; exits != NULL && i < flow->n_entries; i++)
    {
      const guint entry = order.items[i].entry;

      pair = starts_pair (&order, i) ? i : pair;
      exits[i] = (FfExit){ entry, pair, heads[entry], .cursor = i, .depth = FF_NONE };
    }
  g_free (order.items);
  g_free (order.starts);
  return exits;
}
