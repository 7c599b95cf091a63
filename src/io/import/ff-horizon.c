#include "io/import/ff-horizon.h"

#include "io/import/ff-import-report.h"
#include "solve/ff-diagnosis.h"

#include <glib/gi18n.h>

#define UNREACHED G_MAXUINT64
#define MIN_DRAFT_HORIZON 10
#define MAX_DRAFT_HORIZON 1000
/* The (nodes + arcs) × steps that a search for the least horizon may cover. A suggestion is not
 * worth a long wait. */
#define SEARCH_SIZE 3000000

typedef struct
{
  guint64 time;
  guint node;
} Visit;

static int
compare_visits (gconstpointer a, gconstpointer b, gpointer unused)
{
  const Visit *first = a;
  const Visit *second = b;

  return (first->time > second->time) - (first->time < second->time);
}

static guint64
least_transit (const FfLink *link)
{
  const FfProfile *transit = link->profiles[FF_QUANTITY_TRANSIT];
  const FfProfile *capacity = link->profiles[FF_QUANTITY_CAPACITY];
  guint64 least = UNREACHED;

  if (ff_profile_n_pieces (capacity) == 1 && ff_decimal_sign (ff_profile_at (capacity, 0)) == 0)
    return UNREACHED;
  for (guint i = 0; i < ff_profile_n_pieces (transit); i++)
    least = MIN (least, (guint64) ff_profile_piece (transit, i).value.units);
  return least;
}

static void
reach (GSequence *queue, guint64 *times, guint node, guint64 time)
{
  const Visit visit = { time, node };

  times[node] = time;
  g_sequence_insert_sorted (queue, g_memdup2 (&visit, sizeof visit), compare_visits, NULL);
}

/* Dijkstra's least times from the sources, or from @start unless that is FF_NONE. No flow can
 * arrive sooner. */
static guint64 *
least_times (const FfNetwork *network, guint start)
{
  const guint n_nodes = ff_network_n_nodes (network);
  g_autofree guint *first_arc = g_new0 (guint, n_nodes);
  g_autofree guint *next_arc = g_new (guint, ff_network_n_arcs (network));
  g_autoptr (GSequence) queue = g_sequence_new (g_free);
  guint64 *times = g_new0 (guint64, n_nodes);

  for (guint node = 0; node < n_nodes; node++)
    {
      first_arc[node] = FF_NONE;
      times[node] = UNREACHED;
      if (start != FF_NONE ? node == start
                           : ff_network_node (network, node)->links[FF_LINK_SOURCE] != NULL)
        reach (queue, times, node, 0);
    }
  for (guint arc = 0; arc < ff_network_n_arcs (network); arc++)
    {
      next_arc[arc] = first_arc[ff_network_arc (network, arc)->from];
      first_arc[ff_network_arc (network, arc)->from] = arc;
    }

  while (!g_sequence_is_empty (queue))
    {
      const Visit visit = *(Visit *) g_sequence_get (g_sequence_get_begin_iter (queue));
      const FfNode *node = ff_network_node (network, visit.node);
      const gboolean can_leave =
          node->through || node->links[FF_LINK_SOURCE] != NULL || visit.node == start;

      g_sequence_remove (g_sequence_get_begin_iter (queue));
      if (visit.time > times[visit.node] || !can_leave)
        continue;
      for (guint i = first_arc[visit.node]; i != FF_NONE; i = next_arc[i])
        {
          const FfArc *arc = ff_network_arc (network, i);
          const guint64 transit = least_transit (arc->link);

          if (transit != UNREACHED && visit.time + transit < times[arc->to])
            reach (queue, times, arc->to, visit.time + transit);
        }
    }
  return times;
}

static guint64
time_to_sink (const FfNetwork *network)
{
  g_autofree guint64 *times = least_times (network, FF_NONE);
  guint64 least = UNREACHED;

  for (guint node = 0; node < ff_network_n_nodes (network); node++)
    if (ff_network_node (network, node)->links[FF_LINK_SINK] != NULL)
      least = MIN (least, times[node]);
  return least;
}

/* About the time that it takes to cross the network: the longest of the quickest trips from a few
 * nodes, and from the far end of each. */
static guint64
time_across (const FfNetwork *network)
{
  const guint n_arcs = ff_network_n_arcs (network);
  guint64 longest = 0;
  guint start = 0;

  for (guint sweep = 0; n_arcs > 0 && sweep < 4; sweep++)
    {
      g_autofree guint64 *times = NULL;

      if (sweep % 2 == 0)
        start = ff_network_arc (network, sweep * n_arcs / 4)->from;
      times = least_times (network, start);
      for (guint node = 0; node < ff_network_n_nodes (network); node++)
        if (times[node] != UNREACHED && times[node] > times[start])
          start = node;
      longest = MAX (longest, times[start]);
    }
  return longest;
}

static guint
last_change (const FfNetwork *network)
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

static gboolean
suggest (FfImport *import, GCancellable *cancellable, GError **error)
{
  const FfNetwork *network = import->network;
  const guint64 quickest = time_to_sink (network);
  const guint affordable = horizon_within (network, SEARCH_SIZE);
  g_autoptr (GError) cause = NULL;
  guint bound;

  if (quickest == UNREACHED)
    {
      ff_import_notice (import->notices, _("No open route leads from a source to a sink."));
      return TRUE;
    }
  if (quickest > horizon_within (network, FF_MAX_SIZE))
    {
      ff_import_notice (import->notices,
                        _("The quickest route takes more steps than a network of this size can "
                          "have. Use a longer step."));
      return TRUE;
    }

  import->suggested_horizon = with_slack (network, quickest);
  if (quickest > affordable)
    return TRUE;
  bound = (guint) MIN (10 * quickest + last_change (network) + MAX_DRAFT_HORIZON, affordable);
  if (!ff_find_min_horizon (network, bound, &import->min_horizon, cancellable, &cause))
    {
      import->min_horizon = FF_NONE;
      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      ff_import_notice (import->notices, _("The network cannot be solved as it is: %s"),
                        cause->message);
    }
  else if (import->min_horizon == FF_NONE)
    ff_import_notice (import->notices, _("The amount does not fit within a horizon of %u."), bound);
  else
    import->suggested_horizon = with_slack (network, import->min_horizon);
  return TRUE;
}

static gboolean
has_items (GStrv list)
{
  return list != NULL && *list != NULL;
}

gboolean
ff_choose_horizon (FfImport *import, const char *file, const FfMapping *mapping,
                   GCancellable *cancellable, GError **error)
{
  FfNetwork *network = import->network;

  import->min_horizon = import->suggested_horizon = FF_NONE;
  if (!ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                              mapping->has_horizon ? mapping->horizon : 0, error))
    return ff_import_locate_error (file, 0, error);
  if (has_items (mapping->sources) && has_items (mapping->sinks) &&
      !suggest (import, cancellable, error))
    return FALSE;

  if (mapping->has_horizon)
    network->horizon = mapping->horizon;
  else if (import->suggested_horizon != FF_NONE)
    network->horizon = import->suggested_horizon;
  else
    {
      const guint64 across = time_across (network) + last_change (network);
      const guint horizon =
          CLAMP (with_slack (network, across), MIN_DRAFT_HORIZON, MAX_DRAFT_HORIZON);

      network->horizon = MIN (horizon, horizon_within (network, FF_MAX_SIZE));
    }

  if (import->min_horizon != FF_NONE && import->min_horizon > network->horizon)
    ff_import_notice (import->notices,
                      _("The amount does not fit within a horizon of %u; it needs at least %u."),
                      network->horizon, import->min_horizon);
  return TRUE;
}
