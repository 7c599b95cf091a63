#include "io/import/ff-horizon.h"

#include "io/import/ff-horizon-bound.h"
#include "io/import/ff-import-report.h"
#include "io/import/ff-routes.h"
#include "solve/ff-diagnosis.h"

#include <glib/gi18n.h>
#include <math.h>

#define MIN_DRAFT_HORIZON 10
#define MAX_DRAFT_HORIZON 1000
/* The (nodes + arcs) × steps that a search for the least horizon may cover. A suggestion is not
 * worth a long wait. */
#define SEARCH_SIZE 3000000

/* The longest horizon at which (nodes + arcs) × (horizon + 1) is at most @size. */
static guint
horizon_within (const FfNetwork *network, guint size)
{
  const guint items = MAX (ff_network_n_nodes (network) + ff_network_n_arcs (network), 1);

  return MIN (MAX (size / items, 1) - 1, FF_MAX_HORIZON);
}

/* @horizon plus a half, since the cheapest route is seldom the quickest. */
static guint
with_slack (const FfNetwork *network, guint64 horizon)
{
  return (guint) MIN (horizon + MAX (horizon / 2, 2), horizon_within (network, FF_MAX_SIZE));
}

gboolean
ff_network_has_terminal (const FfNetwork *network, FfLinkKind kind)
{
  for (guint node = 0; node < ff_network_n_nodes (network); node++)
    if (ff_network_node (network, node)->links[kind] != NULL)
      return TRUE;
  return FALSE;
}

/* Searches for the least horizon up to @bound. FALSE only if cancelled. */
static gboolean
search (FfImport *import, guint bound, gboolean *is_solvable, GCancellable *cancellable,
        GError **error)
{
  g_autoptr (GError) cause = NULL;

  *is_solvable =
      ff_find_min_horizon (import->network, bound, &import->min_horizon, cancellable, &cause);
  if (*is_solvable)
    return TRUE;
  import->min_horizon = FF_NONE;
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return FALSE;
  ff_import_notice (import->notices, _("The network cannot be solved as it is: %s"),
                    cause->message);
  return TRUE;
}

/* Only a horizon within which the amount is known to fit is suggested. */
static gboolean
suggest (FfImport *import, GCancellable *cancellable, GError **error)
{
  const FfNetwork *network = import->network;
  g_autoptr (FfRoutes) routes = ff_routes_new (network);
  const double quickest = ff_routes_time (routes, FF_TRIP_TERMINALS);
  const guint longest = horizon_within (network, FF_MAX_SIZE);
  const guint bound =
      (guint) fmin (10 * quickest + ff_network_last_arc_change (network) + MAX_DRAFT_HORIZON,
                    horizon_within (network, SEARCH_SIZE));
  gboolean is_solvable = TRUE;
  double fitting = INFINITY;

  if (isinf (quickest))
    {
      ff_import_notice (import->notices, _("No open route leads from a source to a sink."));
      return TRUE;
    }
  if (quickest > longest)
    {
      ff_import_notice (import->notices,
                        _("The quickest route takes more steps than a network of this size can "
                          "have. Use a longer step."));
      return TRUE;
    }

  if (quickest <= bound && !search (import, bound, &is_solvable, cancellable, error))
    return FALSE;
  if (import->min_horizon != FF_NONE)
    fitting = import->min_horizon;
  else if (ff_network_amount_kind (network) == FF_AMOUNT_MOST &&
           ff_network_last_arc_change (network) == 0 && is_solvable)
    fitting = quickest;
  else if (is_solvable)
    fitting = ff_bound_horizon (network, cancellable);

  /* A minimum counts at every step, so with one a longer horizon need not fit. */
  if (import->min_horizon != FF_NONE &&
      ff_network_find_quantity (network, FF_QUANTITY_MINIMUM, NULL))
    import->suggested_horizon = import->min_horizon;
  else if (fitting <= longest)
    import->suggested_horizon = with_slack (network, (guint64) fitting);
  else if (is_solvable && quickest <= bound)
    ff_import_notice (import->notices, _("The amount does not fit within a horizon of %u."), bound);
  else if (is_solvable)
    ff_import_notice (
        import->notices,
        _("The network is too large to check quickly which horizon the amount needs."));
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}

/* For when nothing is suggested: time to cross the network, and to see the changes in its table. */
static guint
draft_horizon (const FfNetwork *network, gboolean has_steps)
{
  g_autoptr (FfRoutes) routes = ff_routes_new (network);
  const double quickest = ff_routes_time (routes, FF_TRIP_TERMINALS);
  const guint longest = horizon_within (network, FF_MAX_SIZE);
  double across = 0;
  guint horizon;

  if (ff_network_n_arcs (network) > 0)
    across = ff_routes_time (routes, ff_routes_find_crossing (routes));
  horizon = with_slack (network,
                        (guint64) across + (has_steps ? ff_network_last_arc_change (network) : 0));
  horizon = CLAMP (horizon, MIN_DRAFT_HORIZON, MAX_DRAFT_HORIZON);
  if (quickest <= longest)
    horizon = MAX (horizon, with_slack (network, (guint64) quickest));
  return MIN (horizon, longest);
}

gboolean
ff_choose_horizon (FfImport *import, const FfImportSource *source, const FfMapping *mapping,
                   GCancellable *cancellable, GError **error)
{
  FfNetwork *network = import->network;
  /* A shorter horizon would drop demands, and after the last one no sink takes anything. */
  const gboolean is_settled = source->is_static || import->last_demand_step != FF_NONE;
  const guint settled = source->is_static || !is_settled ? 0 : import->last_demand_step;
  g_autofree char *warning = NULL;

  import->min_horizon = import->suggested_horizon = FF_NONE;
  network->horizon = mapping->has_horizon ? mapping->horizon : MIN (settled, FF_MAX_HORIZON);
  if (!ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                              network->horizon, error))
    return ff_import_locate_error (source->arcs->name, 0, error);
  if (!is_settled && ff_network_has_terminal (network, FF_LINK_SOURCE) &&
      ff_network_has_terminal (network, FF_LINK_SINK) && !suggest (import, cancellable, error))
    return FALSE;

  if (!mapping->has_horizon && !is_settled)
    network->horizon = import->suggested_horizon != FF_NONE
                           ? import->suggested_horizon
                           : draft_horizon (network, import->roles[FF_ROLE_STEP] != FF_NONE);
  if (import->min_horizon != FF_NONE && import->min_horizon > network->horizon)
    ff_import_notice (import->notices,
                      _("The amount does not fit within a horizon of %u; it needs at least %u."),
                      network->horizon, import->min_horizon);
  warning = ff_network_warn_of_late_minimums (network);
  if (warning != NULL)
    g_ptr_array_add (import->notices, g_steal_pointer (&warning));
  return TRUE;
}
