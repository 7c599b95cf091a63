#include "solve/analysis/ff-route-groups.h"

#define SPECK_SHARE 0.01
/* The main routes stay within these limits: a row for each node, and a line for each hop. */
#define MAX_MAIN_NODES 36
#define MAX_MAIN_HOPS 900

/* The links of a route without its waiting, as a key for a hash table. */
static GBytes *
way_of (const FfRoute *route)
{
  FfLinkRef *links = g_new (FfLinkRef, route->n_hops);
  guint n_links = 0;

  for (guint i = 0; i < route->n_hops; i++)
    if (route->hops[i].link.kind != FF_LINK_WAIT)
      links[n_links++] = route->hops[i].link;
  return g_bytes_new_take (links, n_links * sizeof (FfLinkRef));
}

static void
add_route (FfRouteGroup *group, const FfRoute *route)
{
  g_ptr_array_add (group->routes, (gpointer) route);
  g_warn_if_fail (ff_decimal_add (group->amount, route->amount, &group->amount));
  for (guint c = 0; c < 2; c++)
    g_warn_if_fail (ff_decimal_add (group->cost[c], route->cost[c], &group->cost[c]));
}

static void
clear_group (gpointer group)
{
  g_ptr_array_unref (((FfRouteGroup *) group)->routes);
}

static gboolean
is_cycle (const FfRouteGroup *group)
{
  return ((const FfRoute *) g_ptr_array_index (group->routes, 0))->is_cycle;
}

static int
compare_groups (gconstpointer a, gconstpointer b)
{
  const FfRouteGroup *first = a;
  const FfRouteGroup *second = b;

  if (is_cycle (first) != is_cycle (second))
    return is_cycle (first) ? 1 : -1;
  return ff_decimal_compare (second->amount, first->amount);
}

GArray *
ff_route_groups_new (const GArray *routes, const FfLinkRef *link)
{
  g_return_val_if_fail (routes != NULL, NULL);

  g_autoptr (GHashTable) index_of_way =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
  GArray *groups = g_array_new (FALSE, FALSE, sizeof (FfRouteGroup));

  g_array_set_clear_func (groups, clear_group);
  for (guint i = 0; i < routes->len; i++)
    {
      const FfRoute *route = &g_array_index (routes, FfRoute, i);
      g_autoptr (GBytes) way = NULL;
      gpointer index;

      if (link != NULL && !ff_route_uses (route, *link))
        continue;
      way = way_of (route);
      if (!g_hash_table_lookup_extended (index_of_way, way, NULL, &index))
        {
          const FfRouteGroup group = { .routes = g_ptr_array_new () };

          index = GUINT_TO_POINTER (groups->len);
          g_hash_table_insert (index_of_way, g_bytes_ref (way), index);
          g_array_append_val (groups, group);
        }
      add_route (&g_array_index (groups, FfRouteGroup, GPOINTER_TO_UINT (index)), route);
    }
  g_array_sort (groups, compare_groups);
  return groups;
}

static gboolean
is_speck (const GArray *groups, guint index)
{
  const FfRouteGroup *group = &g_array_index (groups, FfRouteGroup, index);
  const double largest = ff_decimal_to_double (g_array_index (groups, FfRouteGroup, 0).amount);

  return !is_cycle (group) && ff_decimal_to_double (group->amount) < SPECK_SHARE * largest;
}

gboolean
ff_route_groups_merge_specks (GArray *groups)
{
  FfRouteGroup specks = { 0 };
  guint first = 0;
  guint end;

  while (first < groups->len && !is_speck (groups, first))
    first++;
  end = first;
  while (end < groups->len && is_speck (groups, end))
    end++;
  if (end - first < 2)
    return FALSE;

  specks.routes = g_ptr_array_new ();
  for (guint i = first; i < end; i++)
    {
      const GPtrArray *routes = g_array_index (groups, FfRouteGroup, i).routes;

      for (guint r = 0; r < routes->len; r++)
        add_route (&specks, g_ptr_array_index (routes, r));
    }
  g_array_remove_range (groups, first, end - first);
  g_array_append_val (groups, specks);
  return TRUE;
}

guint
ff_route_groups_count_main (const GArray *groups, const FfNetwork *network)
{
  g_autofree gboolean *visited = g_new0 (gboolean, ff_network_n_nodes (network));
  guint n_nodes = 0;
  guint64 n_hops = 0;

  for (guint i = 0; i < groups->len; i++)
    {
      const GPtrArray *routes = g_array_index (groups, FfRouteGroup, i).routes;
      g_autoptr (GArray) stops = ff_route_stops (g_ptr_array_index (routes, 0), network);

      n_hops += (guint64) routes->len * (stops->len - 1);
      for (guint s = 0; s < stops->len; s++)
        {
          const guint node = g_array_index (stops, FfRouteStop, s).node;

          n_nodes += visited[node] ? 0 : 1;
          visited[node] = TRUE;
        }
      if (i > 0 && (n_nodes > MAX_MAIN_NODES || n_hops > MAX_MAIN_HOPS))
        return i;
    }
  return groups->len;
}

guint *
ff_route_groups_count_visits (const GArray *groups, const FfNetwork *network)
{
  guint *visits = g_new0 (guint, ff_network_n_nodes (network));

  for (guint i = 0; i < groups->len; i++)
    {
      const GPtrArray *routes = g_array_index (groups, FfRouteGroup, i).routes;
      g_autoptr (GArray) stops = ff_route_stops (g_ptr_array_index (routes, 0), network);

      for (guint s = 0; s < stops->len; s++)
        visits[g_array_index (stops, FfRouteStop, s).node]++;
    }
  return visits;
}

FfFlow *
ff_route_groups_to_flow (const FfRouteGroup *groups, guint n_groups)
{
  g_autoptr (GPtrArray) routes = g_ptr_array_new ();

  for (guint i = 0; i < n_groups; i++)
    g_ptr_array_extend (routes, groups[i].routes, NULL, NULL);
  return ff_routes_to_flow ((const FfRoute *const *) routes->pdata, routes->len);
}
