/* Flow decomposition: walk along links that still have flow until a sink or a node-time pair seen
 * before is reached, take off the least amount on the way, and start again. */
#include "solve/analysis/ff-routes.h"

#include "solve/ff-cancel.h"

#include <stdlib.h>

#define SUMMARY_STOPS 5

/* A link with flow, leaving a node-time pair. Those of one pair are next to each other, and the
 * pair is named by the index of its first. */
typedef struct
{
  guint64 pair;
  const FfFlowEntry *entry;
  FfDecimal left;
  guint head; /* the pair that it leads to; FF_NONE for a sink */
  /* These two are of the pair, and are kept in its first exit. */
  guint cursor; /* the exits before it are used up */
  guint depth;  /* where the walk leaves the pair, or FF_NONE */
} Exit;

typedef struct
{
  const FfNetwork *network;
  Exit *exits;
  guint n_exits;
  GArray *walk;   /* of Leg */
  GArray *routes; /* of FfRoute */
  GArray *cycles; /* likewise */
} Splitter;

typedef struct
{
  Exit *tail;
  Exit *exit;
} Leg;

static guint
tail_node (const FfNetwork *network, FfLinkRef link)
{
  return link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index)->from : link.index;
}

static guint
head_node (const FfNetwork *network, FfLinkRef link)
{
  return link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index)->to : link.index;
}

/* Sources leave a pair of their own, which sorts first. */
static guint64
pair_key (guint node, guint step)
{
  return ((guint64) step << 32 | node) + 1;
}

static int
compare_exits (const void *first, const void *second)
{
  const Exit *a = first;
  const Exit *b = second;

  if (a->pair != b->pair)
    return a->pair < b->pair ? -1 : 1;
  if (a->entry->step != b->entry->step)
    return a->entry->step < b->entry->step ? -1 : 1;
  /* Routes that came first also leave first, and leave the waiting to later ones. */
  if ((a->entry->link.kind == FF_LINK_WAIT) != (b->entry->link.kind == FF_LINK_WAIT))
    return a->entry->link.kind == FF_LINK_WAIT ? 1 : -1;
  return ff_flow_entry_compare (a->entry, b->entry);
}

static guint
find_pair (const Splitter *self, guint64 pair)
{
  guint low = 0;
  guint high = self->n_exits;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (self->exits[middle].pair < pair)
        low = middle + 1;
      else
        high = middle;
    }
  return low < self->n_exits && self->exits[low].pair == pair ? low : FF_NONE;
}

static void
index_exits (Splitter *self, const FfFlow *flow)
{
  for (guint i = 0; i < self->n_exits; i++)
    {
      const FfFlowEntry *entry = &flow->entries[i];

      self->exits[i] = (Exit){ .entry = entry, .left = entry->amount, .depth = FF_NONE };
      if (entry->link.kind != FF_LINK_SOURCE)
        self->exits[i].pair = pair_key (tail_node (self->network, entry->link), entry->step);
    }
  qsort (self->exits, self->n_exits, sizeof (Exit), compare_exits);
  for (guint i = 0; i < self->n_exits; i++)
    {
      const FfFlowEntry *entry = self->exits[i].entry;
      const guint64 head = pair_key (head_node (self->network, entry->link),
                                     ff_network_arrival (self->network, entry->link, entry->step));

      self->exits[i].cursor = i;
      self->exits[i].head = entry->link.kind == FF_LINK_SINK ? FF_NONE : find_pair (self, head);
    }
}

static Exit *
next_exit (const Splitter *self, Exit *pair)
{
  for (; pair->cursor < self->n_exits && self->exits[pair->cursor].pair == pair->pair;
       pair->cursor++)
    if (self->exits[pair->cursor].left.units > 0)
      return &self->exits[pair->cursor];
  return NULL;
}

/* Exact unless it needs more than 38 digits, as only the many decimals of a mixture can. */
static FfDecimal
multiply (FfDecimal a, FfDecimal b)
{
  FfDecimal product = FF_DECIMAL_ZERO;

  if (!ff_decimal_multiply (a, b, &product))
    for (guint places = 18; places != G_MAXUINT; places--)
      if (ff_decimal_multiply_divide (a, b, ff_decimal_from_int (1), places, FF_ROUND_NEAREST,
                                      &product))
        break;
  return product;
}

static void
measure (FfRoute *route, const FfNetwork *network)
{
  route->departure = route->hops[0].step;
  route->arrival = route->hops[route->n_hops - 1].step;
  for (guint i = 0; i < route->n_hops; i++)
    {
      const FfRouteHop *hop = &route->hops[i];
      const FfLink *link = ff_network_link (network, hop->link);

      route->waiting += hop->link.kind == FF_LINK_WAIT ? 1 : 0;
      for (guint c = 0; c < 2; c++)
        g_warn_if_fail (ff_decimal_add (route->unit_cost[c],
                                        ff_link_at (link, FF_QUANTITY_COST1 + c, hop->step),
                                        &route->unit_cost[c]));
    }
  for (guint c = 0; c < 2; c++)
    route->cost[c] = multiply (route->amount, route->unit_cost[c]);
}

/* Makes a route of the walk from leg @first on, and takes it off the flow and the walk. */
static void
take_route (Splitter *self, guint first, gboolean is_cycle)
{
  const Leg *legs = &g_array_index (self->walk, Leg, first);
  FfRoute route = { .n_hops = self->walk->len - first,
                    .is_cycle = is_cycle,
                    .amount = legs[0].exit->left };

  for (guint i = 1; i < route.n_hops; i++)
    if (ff_decimal_compare (legs[i].exit->left, route.amount) < 0)
      route.amount = legs[i].exit->left;
  route.hops = g_new (FfRouteHop, route.n_hops);
  for (guint i = 0; i < route.n_hops; i++)
    {
      Exit *exit = legs[i].exit;

      route.hops[i] = (FfRouteHop){ exit->entry->link, exit->entry->step };
      g_warn_if_fail (ff_decimal_subtract (exit->left, route.amount, &exit->left));
      legs[i].tail->depth = FF_NONE;
    }
  measure (&route, self->network);
  g_array_append_val (is_cycle ? self->cycles : self->routes, route);
  g_array_set_size (self->walk, first);
}

/* Takes one route from @pair, and any cycles met on the way. FALSE if nothing leaves it. */
static gboolean
walk_from (Splitter *self, Exit *pair)
{
  for (;;)
    {
      const Leg leg = { pair, next_exit (self, pair) };

      if (leg.exit == NULL)
        {
          /* Conserved flow has a way out of every pair that it enters. */
          g_warn_if_fail (self->walk->len == 0);
          return FALSE;
        }
      pair->depth = self->walk->len;
      g_array_append_val (self->walk, leg);
      if (leg.exit->head == FF_NONE)
        {
          g_warn_if_fail (leg.exit->entry->link.kind == FF_LINK_SINK);
          take_route (self, 0, FALSE);
          return TRUE;
        }
      pair = &self->exits[leg.exit->head];
      if (pair->depth != FF_NONE)
        take_route (self, pair->depth, TRUE);
    }
}

static void
clear_route (gpointer route)
{
  g_free (((FfRoute *) route)->hops);
}

GArray *
ff_routes_find (const FfNetwork *network, const FfFlow *flow, GCancellable *cancellable)
{
  g_autofree Exit *exits = g_new (Exit, (gsize) flow->n_entries + 1);
  g_autoptr (GArray) walk = g_array_new (FALSE, FALSE, sizeof (Leg));
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (FfRoute));
  g_autoptr (GArray) cycles = g_array_new (FALSE, FALSE, sizeof (FfRoute));
  Splitter self = { network, exits, flow->n_entries, walk, routes, cycles };

  g_array_set_clear_func (routes, clear_route);
  index_exits (&self, flow);
  /* The sources come first. Once they are used up, only cycles are left. */
  for (guint i = 0; i < self.n_exits && walk->len == 0; i++)
    if (i == 0 || exits[i].pair != exits[i - 1].pair)
      while (!ff_cancelled (cancellable, NULL) && walk_from (&self, &exits[i]))
        continue;
  g_array_append_vals (routes, cycles->data, cycles->len);
  return ff_cancelled (cancellable, NULL) ? NULL : g_steal_pointer (&routes);
}

GArray *
ff_route_stops (const FfRoute *route, const FfNetwork *network)
{
  GArray *stops = g_array_new (FALSE, FALSE, sizeof (FfRouteStop));
  FfRouteStop stop = { tail_node (network, route->hops[0].link), route->departure,
                       route->departure };

  for (guint i = 0; i < route->n_hops; i++)
    {
      const FfRouteHop *hop = &route->hops[i];

      if (hop->link.kind == FF_LINK_ARC)
        {
          g_array_append_val (stops, stop);
          stop.node = head_node (network, hop->link);
          stop.arrival = ff_network_arrival (network, hop->link, hop->step);
        }
      stop.departure = ff_network_arrival (network, hop->link, hop->step);
    }
  g_array_append_val (stops, stop);
  return stops;
}

static char *
describe (const FfRoute *route, const FfNetwork *network, guint most_stops)
{
  g_autoptr (GArray) stops = ff_route_stops (route, network);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < stops->len; i++)
    {
      const FfRouteStop *stop = &g_array_index (stops, FfRouteStop, i);
      g_autofree char *arrival = ff_clock_format_step (&network->clock, stop->arrival);

      g_string_append_printf (text, "%s%s (%s", i > 0 ? " → " : "",
                              ff_node_name (ff_network_node (network, stop->node)), arrival);
      if (stop->departure > stop->arrival)
        {
          g_autofree char *departure = ff_clock_format_step (&network->clock, stop->departure);

          g_string_append_printf (text, "–%s", departure);
        }
      g_string_append_c (text, ')');
      if (i == 0 && stops->len > most_stops)
        {
          g_string_append (text, " → …");
          i = stops->len - 2;
        }
    }
  return g_string_free (text, FALSE);
}

char *
ff_route_describe (const FfRoute *route, const FfNetwork *network)
{
  return describe (route, network, G_MAXUINT);
}

char *
ff_route_summarize (const FfRoute *route, const FfNetwork *network)
{
  return describe (route, network, SUMMARY_STOPS);
}

gboolean
ff_route_uses (const FfRoute *route, FfLinkRef link)
{
  for (guint i = 0; i < route->n_hops; i++)
    if (route->hops[i].link.kind == link.kind && route->hops[i].link.index == link.index)
      return TRUE;
  return FALSE;
}

FfFlow *
ff_route_to_flow (const FfRoute *route)
{
  g_autofree FfFlowEntry *entries = g_new (FfFlowEntry, route->n_hops);

  for (guint i = 0; i < route->n_hops; i++)
    entries[i] = (FfFlowEntry){ route->hops[i].link, route->hops[i].step, route->amount };
  return ff_flow_new (entries, route->n_hops);
}
