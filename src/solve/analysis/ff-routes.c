/* Flow decomposition: walk along links that still have flow until a sink or a node-time pair seen
 * before is reached, take off the least amount on the way, and start again.
 *
 * A walk waits only where every other exit is used up. All that is left at such a pair waits, so
 * waiting is never the least amount on the way. The walk therefore jumps over it, and keeps no
 * account of it: a wait is the gap between one leg's arrival and the next one's departure. */
#include "solve/analysis/ff-routes.h"

#include "solve/analysis/ff-exits.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-route-costs.h"

typedef struct
{
  const FfNetwork *network;
  const FfFlow *flow;
  FfExit *exits;
  FfDecimal *left; /* by entry */
  GArray *walk;    /* of Leg, without the waiting */
  GArray *hops;    /* of FfRouteHop: those of the route being taken */
  GArray *routes;  /* of FfRoute */
  GArray *cycles;  /* likewise */
} Splitter;

typedef struct
{
  FfExit *tail;
  FfExit *exit;
} Leg;

static FfExit *
next_exit (const Splitter *self, FfExit *pair)
{
  for (; pair->cursor < self->flow->n_entries && self->exits[pair->cursor].pair == pair->pair;
       pair->cursor++)
    if (!self->exits[pair->cursor].used_up)
      return &self->exits[pair->cursor];
  return NULL;
}

static gboolean
is_wait (const Splitter *self, const FfExit *exit)
{
  return exit != NULL && self->flow->entries[exit->entry].link.kind == FF_LINK_WAIT;
}

/* The first pair from @start on that has an exit other than waiting. Each wait on the way then
 * leads straight there, so that the next walk need not pass them all again. */
static FfExit *
skip_waiting (const Splitter *self, FfExit *start)
{
  FfExit *end = start;

  for (const FfExit *exit; is_wait (self, exit = next_exit (self, end)) && exit->head != FF_NONE;)
    end = &self->exits[exit->head];
  while (start != end)
    {
      FfExit *wait = next_exit (self, start);

      start = &self->exits[wait->head];
      wait->head = end->pair;
    }
  return end;
}

/* Adds a hop for @entry, and before it one for any wait since the last hop arrived. */
static void
add_hop (Splitter *self, FfRoute *route, const FfFlowEntry *entry, const FfExit *previous)
{
  const FfRouteHop hop = { entry->link, entry->step, 1 };
  const guint arrival =
      previous != NULL ? self->flow->entries[self->exits[previous->head].entry].step : entry->step;

  if (arrival < entry->step)
    {
      const FfRouteHop wait = { { FF_LINK_WAIT, ff_link_tail (self->network, entry->link) },
                                arrival,
                                entry->step - arrival };

      g_array_append_val (self->hops, wait);
      route->waiting += wait.n_steps;
    }
  g_array_append_val (self->hops, hop);
}

/* Makes a route of the walk from leg @first on, and takes it off the flow and the walk. */
static void
take_route (Splitter *self, guint first, gboolean is_cycle)
{
  const Leg *legs = &g_array_index (self->walk, Leg, first);
  const guint n_legs = self->walk->len - first;
  FfRoute route = { .is_cycle = is_cycle, .amount = self->left[legs[0].exit->entry] };

  for (guint i = 1; i < n_legs; i++)
    if (ff_decimal_compare (self->left[legs[i].exit->entry], route.amount) < 0)
      route.amount = self->left[legs[i].exit->entry];
  g_array_set_size (self->hops, 0);
  for (guint i = 0; i < n_legs; i++)
    {
      FfExit *exit = legs[i].exit;
      FfDecimal *left = &self->left[exit->entry];

      add_hop (self, &route, &self->flow->entries[exit->entry], i > 0 ? legs[i - 1].exit : NULL);
      g_warn_if_fail (ff_decimal_subtract (*left, route.amount, left));
      exit->used_up = left->units <= 0;
      legs[i].tail->depth = FF_NONE;
    }
  route.n_hops = self->hops->len;
  route.hops = g_memdup2 (self->hops->data, route.n_hops * sizeof (FfRouteHop));
  route.departure = route.hops[0].step;
  route.arrival = route.hops[route.n_hops - 1].step;
  g_array_append_val (is_cycle ? self->cycles : self->routes, route);
  g_array_set_size (self->walk, first);
}

/* Takes one route from @pair, and any cycles met on the way. FALSE if nothing leaves it. */
static gboolean
walk_from (Splitter *self, FfExit *pair)
{
  for (;;)
    {
      if (self->walk->len > 0)
        pair = skip_waiting (self, pair);
      if (pair->depth != FF_NONE)
        {
          take_route (self, pair->depth, TRUE);
          continue;
        }

      const Leg leg = { pair, next_exit (self, pair) };

      if (leg.exit == NULL || is_wait (self, leg.exit))
        {
          /* Conserved flow has a way out of every pair that it enters. */
          g_warn_if_fail (self->walk->len == 0);
          return FALSE;
        }
      pair->depth = self->walk->len;
      g_array_append_val (self->walk, leg);
      if (leg.exit->head == FF_NONE)
        {
          g_warn_if_fail (self->flow->entries[leg.exit->entry].link.kind == FF_LINK_SINK);
          take_route (self, 0, FALSE);
          return TRUE;
        }
      pair = &self->exits[leg.exit->head];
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
  g_autofree FfExit *exits = ff_exits_new (network, flow, cancellable);
  g_autofree FfDecimal *left = g_new (FfDecimal, (gsize) flow->n_entries + 1);
  g_autoptr (GArray) walk = g_array_new (FALSE, FALSE, sizeof (Leg));
  g_autoptr (GArray) hops = g_array_new (FALSE, FALSE, sizeof (FfRouteHop));
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (FfRoute));
  g_autoptr (GArray) cycles = g_array_new (FALSE, FALSE, sizeof (FfRoute));
  Splitter self = { network, flow, exits, left, walk, hops, routes, cycles };

  if (exits == NULL)
    return NULL;
  g_array_set_clear_func (routes, clear_route);
  for (guint i = 0; i < flow->n_entries; i++)
    left[i] = flow->entries[i].amount;
  /* The sources come first. Once they are used up, only cycles are left. */
  for (guint i = 0; i < flow->n_entries && walk->len == 0; i++)
    if (exits[i].pair == i)
      while (!g_cancellable_set_error_if_cancelled (cancellable, NULL) &&
             walk_from (&self, &exits[i]))
        continue;
  g_array_append_vals (routes, cycles->data, cycles->len);
  if (g_cancellable_set_error_if_cancelled (cancellable, NULL))
    return NULL;
  ff_routes_add_costs (routes, network, flow);
  return g_steal_pointer (&routes);
}

GArray *
ff_route_stops (const FfRoute *route, const FfNetwork *network)
{
  GArray *stops = g_array_new (FALSE, FALSE, sizeof (FfRouteStop));
  FfRouteStop stop = { ff_link_tail (network, route->hops[0].link), route->departure,
                       route->departure };

  for (guint i = 0; i < route->n_hops; i++)
    {
      const FfRouteHop *hop = &route->hops[i];

      if (hop->link.kind == FF_LINK_ARC)
        {
          g_array_append_val (stops, stop);
          stop.node = ff_link_head (network, hop->link);
          stop.arrival = ff_network_arrival (network, hop->link, hop->step);
        }
      stop.departure = ff_network_arrival (network, hop->link, hop->step + hop->n_steps - 1);
    }
  g_array_append_val (stops, stop);
  return stops;
}

char *
ff_route_describe (const FfRoute *route, const FfNetwork *network)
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
    }
  return g_string_free (text, FALSE);
}

gboolean
ff_route_uses (const FfRoute *route, FfLinkRef link)
{
  for (guint i = 0; i < route->n_hops; i++)
    if (route->hops[i].link.kind == link.kind && route->hops[i].link.index == link.index)
      return TRUE;
  return FALSE;
}

/* The flow on each link rises and falls by @changes, and is 0 after the last of them. */
static FfFlow *
accumulate (const FfFlow *changes)
{
  g_autoptr (GArray) entries = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));
  FfDecimal level = FF_DECIMAL_ZERO;

  for (guint i = 0; i + 1 < changes->n_entries; i++)
    {
      FfFlowEntry entry = changes->entries[i];

      g_warn_if_fail (ff_decimal_add (level, entry.amount, &level));
      entry.amount = level;
      for (; level.units != 0 && entry.step < changes->entries[i + 1].step; entry.step++)
        g_array_append_val (entries, entry);
    }
  return ff_flow_new ((const FfFlowEntry *) entries->data, entries->len);
}

/* A wait counts as a rise where it starts and a fall where it ends, whatever its length. */
FfFlow *
ff_routes_to_flow (const FfRoute *const *routes, guint n_routes)
{
  g_autoptr (GArray) moves = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));

  for (guint r = 0; r < n_routes; r++)
    for (guint i = 0; i < routes[r]->n_hops; i++)
      {
        const FfRouteHop *hop = &routes[r]->hops[i];
        FfFlowEntry entry = { hop->link, hop->step, routes[r]->amount };

        g_array_append_val (hop->link.kind == FF_LINK_WAIT ? changes : moves, entry);
        if (hop->link.kind != FF_LINK_WAIT)
          continue;
        entry.step += hop->n_steps;
        entry.amount.units = -entry.amount.units;
        g_array_append_val (changes, entry);
      }

  g_autoptr (FfFlow) moving = ff_flow_gather (moves);
  g_autoptr (FfFlow) net_changes = ff_flow_gather (changes);
  g_autoptr (FfFlow) waiting = accumulate (net_changes);

  return ff_flow_combine (moving, waiting, 1);
}

FfFlow *
ff_route_to_flow (const FfRoute *route)
{
  return ff_routes_to_flow (&route, 1);
}
