#include "io/import/ff-horizon-bound.h"

#include "io/import/ff-routes.h"

#include <math.h>

#define MAX_PATHS 100
/* The amount is sent in at least this many parts, so that it can spread over several routes. */
#define N_PARTS 64
/* The arcs that all searches together may cover. A suggestion is not worth a long wait. */
#define MAX_SEARCHED_ARCS 50000000
/* What is left of a supply or a demand, as a share of the amount, by the error of doubles. */
#define NEGLIGIBLE 1e-12

guint
ff_network_last_arc_change (const FfNetwork *network)
{
  guint last = 0;

  for (guint arc = 0; arc < ff_network_n_arcs (network); arc++)
    FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
      {
        const FfProfile *profile = ff_network_arc (network, arc)->link->profiles[quantity];

        last = MAX (last, ff_profile_piece (profile, ff_profile_n_pieces (profile) - 1).step);
      }
  return last;
}

static double
to_limit (FfDecimal value)
{
  return value.unlimited ? INFINITY : ff_decimal_to_double (value);
}

static double
arc_number (const FfNetwork *network, guint arc, FfQuantity quantity)
{
  return to_limit (ff_link_at (ff_network_arc (network, arc)->link, quantity, 0));
}

/* Whether nothing changes over time, and terminals have no bounds but their totals. Only where the
 * amount is "min" can there be minimums, and only as demands. */
static gboolean
is_steady (const FfNetwork *network)
{
  const FfAmountKind amount = ff_network_amount_kind (network);

  if (amount == FF_AMOUNT_MOST || ff_network_find_quantity (network, FF_QUANTITY_MINIMUM, NULL))
    return FALSE;
  for (guint node = 0; node < ff_network_n_nodes (network); node++)
    for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
      {
        const FfLink *link = ff_network_node (network, node)->links[kind];
        const gboolean can_demand = kind == FF_LINK_SINK && amount == FF_AMOUNT_LEAST;

        if (link != NULL && (!ff_link_is_default (link, FF_QUANTITY_CAPACITY) ||
                             (!can_demand && !ff_link_is_default (link, FF_QUANTITY_MIN_TOTAL))))
          return FALSE;
      }
  return ff_network_last_arc_change (network) == 0;
}

/* For a given amount that only the arcs limit. It fills
 * one quickest path after another, and repeats each at every step: a path that takes τ steps at
 * rate x brings x × (horizon + 1 − τ). */
static double
repeat_paths (FfRoutes *routes, GCancellable *cancellable)
{
  const FfNetwork *network = routes->network;
  g_autofree double *room = g_new0 (double, ff_network_n_arcs (network) + 1);
  double rate = 0;
  double under_way = 0;
  double horizon = INFINITY;

  for (guint arc = 0; arc < ff_network_n_arcs (network); arc++)
    room[arc] = arc_number (network, arc, FF_QUANTITY_CAPACITY);
  for (guint path = 0; path < MAX_PATHS && !g_cancellable_is_cancelled (cancellable); path++)
    {
      const guint end = ff_routes_search (routes, FF_TRIP_TERMINALS);
      double width = ff_decimal_to_double (network->amount);

      if (end == FF_NONE || routes->times[end] >= horizon)
        break;
      for (guint arc = routes->via[end]; arc != FF_NONE;
           arc = routes->via[ff_network_arc (network, arc)->from])
        width = fmin (width, room[arc]);
      for (guint arc = routes->via[end]; arc != FF_NONE;
           arc = routes->via[ff_network_arc (network, arc)->from])
        if ((room[arc] -= width) <= 0)
          routes->lengths[arc] = INFINITY;
      rate += width;
      under_way += width * routes->times[end];
      /* One step more than the formula gives covers the error of doubles. */
      horizon = ceil ((ff_decimal_to_double (network->amount) + under_way) / rate);
    }
  return horizon;
}

/* Supplies and demands that are being matched. */
typedef struct
{
  FfNetwork *network; /* a copy, which loses each terminal that is done with */
  FfRoutes *routes;
  double *left[2]; /* by FF_LINK_SOURCE or FF_LINK_SINK, and then by node */
  double *loads;   /* by arc */
  double amount;
  double longest; /* the time of the slowest route so far */
  double busiest; /* the most steps that an arc needs for its load */
} Shipment;

static void
take_from_terminal (Shipment *shipment, FfLinkRef terminal, double part)
{
  shipment->left[terminal.kind][terminal.index] -= part;
  if (shipment->left[terminal.kind][terminal.index] <= NEGLIGIBLE * shipment->amount)
    ff_network_remove_link (shipment->network, terminal);
}

static void
shipment_init (Shipment *shipment, const FfNetwork *network)
{
  const gboolean meets_demands = ff_network_amount_kind (network) == FF_AMOUNT_LEAST;

  *shipment = (Shipment){ .network = ff_network_copy (network),
                          .loads = g_new0 (double, ff_network_n_arcs (network) + 1),
                          .amount = meets_demands ? 0 : ff_decimal_to_double (network->amount) };
  shipment->routes = ff_routes_new (shipment->network);
  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    {
      const gboolean is_demand = meets_demands && kind == FF_LINK_SINK;

      shipment->left[kind] = g_new0 (double, ff_network_n_nodes (network) + 1);
      for (guint node = 0; node < ff_network_n_nodes (network); node++)
        {
          const FfLink *link = ff_network_node (network, node)->links[kind];

          if (link == NULL)
            continue;
          shipment->left[kind][node] = to_limit (
              ff_link_number (link, is_demand ? FF_QUANTITY_MIN_TOTAL : FF_QUANTITY_TOTAL));
          shipment->amount += is_demand ? shipment->left[kind][node] : 0;
          take_from_terminal (shipment, (FfLinkRef){ kind, node }, 0);
        }
    }
}

static void
shipment_clear (Shipment *shipment)
{
  ff_routes_free (shipment->routes);
  ff_network_unref (shipment->network);
  g_free (shipment->left[FF_LINK_SOURCE]);
  g_free (shipment->left[FF_LINK_SINK]);
  g_free (shipment->loads);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Shipment, shipment_clear)

/* Sends up to @most along the route that was found to @end. Returns how much. */
static double
send_part (Shipment *shipment, guint end, double most)
{
  const FfNetwork *network = shipment->network;
  FfRoutes *routes = shipment->routes;
  guint start = end;
  double time = 0;
  double part;

  for (; routes->via[start] != FF_NONE; start = ff_network_arc (network, routes->via[start])->from)
    time += arc_number (network, routes->via[start], FF_QUANTITY_TRANSIT);
  part =
      fmin (most, fmin (shipment->left[FF_LINK_SOURCE][start], shipment->left[FF_LINK_SINK][end]));
  shipment->longest = fmax (shipment->longest, time);
  for (guint arc = routes->via[end]; arc != FF_NONE;
       arc = routes->via[ff_network_arc (network, arc)->from])
    {
      const double busy =
          (shipment->loads[arc] += part) / arc_number (network, arc, FF_QUANTITY_CAPACITY);
      const double transit = arc_number (network, arc, FF_QUANTITY_TRANSIT);

      shipment->busiest = fmax (shipment->busiest, busy);
      /* Later parts avoid a busy arc. Each arc of a route bears its share of the wait. */
      routes->lengths[arc] = transit + busy * (transit + 1) / (time + 1);
    }
  take_from_terminal (shipment, (FfLinkRef){ FF_LINK_SOURCE, start }, part);
  take_from_terminal (shipment, (FfLinkRef){ FF_LINK_SINK, end }, part);
  return part;
}

/* For terminals with totals. Each part of the amount gets a route. If all parts set out evenly over
 * as many steps as the busiest arc needs, no arc is overfull, and the slowest route ends it. */
static double
spread_totals (const FfNetwork *network, GCancellable *cancellable)
{
  g_auto (Shipment) shipment = { 0 };
  guint n_searches = MAX_SEARCHED_ARCS / MAX (ff_network_n_arcs (network), 1);
  double unsent;

  shipment_init (&shipment, network);
  unsent = shipment.amount;
  while (unsent > NEGLIGIBLE * shipment.amount)
    {
      const guint end = ff_routes_search (shipment.routes, FF_TRIP_TERMINALS);

      if (end == FF_NONE || n_searches-- == 0 || g_cancellable_is_cancelled (cancellable))
        return INFINITY;
      unsent -= send_part (&shipment, end, fmin (unsent, shipment.amount / N_PARTS));
    }
  return ceil (shipment.busiest) + shipment.longest;
}

double
ff_bound_horizon (const FfNetwork *network, GCancellable *cancellable)
{
  g_autoptr (FfRoutes) routes = NULL;

  if (!is_steady (network))
    return INFINITY;
  if (ff_network_amount_kind (network) == FF_AMOUNT_LEAST ||
      ff_network_find_quantity (network, FF_QUANTITY_TOTAL, NULL))
    return spread_totals (network, cancellable);
  routes = ff_routes_new (network);
  return repeat_paths (routes, cancellable);
}
