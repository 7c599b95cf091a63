/* Flow decomposition: walk along links that still have flow until a sink or a node-time pair seen
 * before is reached, take off the least amount on the way, and start again. */
#include "solve/analysis/ff-routes.h"

#include "solve/analysis/ff-exits.h"

typedef struct
{
  const FfNetwork *network;
  const FfFlow *flow;
  FfExit *exits;
  FfDecimal *left; /* by entry */
  GArray *walk;    /* of Leg */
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

      route->waiting += hop->link.kind == FF_LINK_WAIT ? 1 : 0;
      for (guint c = 0; c < 2; c++)
        g_warn_if_fail (ff_decimal_add (route->unit_cost[c],
                                        ff_network_unit_cost (network, hop->link, c, hop->step),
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
                    .amount = self->left[legs[0].exit->entry] };

  for (guint i = 1; i < route.n_hops; i++)
    if (ff_decimal_compare (self->left[legs[i].exit->entry], route.amount) < 0)
      route.amount = self->left[legs[i].exit->entry];
  route.hops = g_new (FfRouteHop, route.n_hops);
  for (guint i = 0; i < route.n_hops; i++)
    {
      FfExit *exit = legs[i].exit;
      const FfFlowEntry *entry = &self->flow->entries[exit->entry];
      FfDecimal *left = &self->left[exit->entry];

      route.hops[i] = (FfRouteHop){ entry->link, entry->step };
      g_warn_if_fail (ff_decimal_subtract (*left, route.amount, left));
      exit->used_up = left->units <= 0;
      legs[i].tail->depth = FF_NONE;
    }
  measure (&route, self->network);
  g_array_append_val (is_cycle ? self->cycles : self->routes, route);
  g_array_set_size (self->walk, first);
}

/* Takes one route from @pair, and any cycles met on the way. FALSE if nothing leaves it. */
static gboolean
walk_from (Splitter *self, FfExit *pair)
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
          g_warn_if_fail (self->flow->entries[leg.exit->entry].link.kind == FF_LINK_SINK);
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
  g_autofree FfExit *exits = ff_exits_new (network, flow, cancellable);
  g_autofree FfDecimal *left = g_new (FfDecimal, (gsize) flow->n_entries + 1);
  g_autoptr (GArray) walk = g_array_new (FALSE, FALSE, sizeof (Leg));
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (FfRoute));
  g_autoptr (GArray) cycles = g_array_new (FALSE, FALSE, sizeof (FfRoute));
  Splitter self = { network, flow, exits, left, walk, routes, cycles };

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
  return g_cancellable_set_error_if_cancelled (cancellable, NULL) ? NULL
                                                                  : g_steal_pointer (&routes);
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
      stop.departure = ff_network_arrival (network, hop->link, hop->step);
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

FfFlow *
ff_route_to_flow (const FfRoute *route)
{
  g_autofree FfFlowEntry *entries = g_new (FfFlowEntry, route->n_hops);

  for (guint i = 0; i < route->n_hops; i++)
    entries[i] = (FfFlowEntry){ route->hops[i].link, route->hops[i].step, route->amount };
  return ff_flow_new (entries, route->n_hops);
}
