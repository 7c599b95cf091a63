#include "app/flow/ff-route-finder.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "solve/analysis/ff-routes.h"

/* The input of ff_routes_find(): a flow, and the network that its links refer to. */
typedef struct
{
  FfNetwork *network;
  FfFlow *flow;
} Request;

struct _FfRouteFinder
{
  GObject parent_instance;

  FfWorkspace *workspace;
  gboolean mapped;
  GCancellable *finding;
  FfFlow *flow;   /* whose routes are found, or being found */
  GArray *routes; /* of FfRoute */
};

G_DEFINE_FINAL_TYPE (FfRouteFinder, ff_route_finder, G_TYPE_OBJECT)

static guint found_signal;

static void
free_request (gpointer data)
{
  Request *request = data;

  ff_network_unref (request->network);
  ff_flow_unref (request->flow);
  g_free (request);
}

static gpointer
find_in_thread (gpointer data, GCancellable *cancellable, GError **error)
{
  const Request *request = data;

  return ff_routes_find (request->network, request->flow, cancellable);
}

static void
on_found (gpointer owner, gpointer routes, const GError *error)
{
  FfRouteFinder *self = owner;
  g_autoptr (GArray) before = self->routes;

  self->routes = routes;
  g_signal_emit (self, found_signal, 0);
}

static void
follow_flow (FfRouteFinder *self)
{
  static const FfBackgroundWork work = { find_in_thread, free_request,
                                         (GDestroyNotify) g_array_unref, on_found };
  FfResults *results = ff_workspace_get_results (self->workspace);
  /* A stage of the trace need not be conserved, so it cannot be split into routes. */
  const FfFlow *flow =
      self->mapped && !ff_results_shows_stage (results) ? ff_results_get_flow (results) : NULL;
  Request *request;

  if (flow == self->flow)
    return;
  g_clear_pointer (&self->flow, ff_flow_unref);
  if (flow == NULL)
    {
      ff_background_stop (&self->finding);
      on_found (self, NULL, NULL);
      return;
    }
  self->flow = ff_flow_ref (flow);
  request = g_new (Request, 1);
  *request =
      (Request){ ff_network_ref (ff_workspace_get_network (self->workspace)), ff_flow_ref (flow) };
  ff_background_start (&self->finding, &work, request, self);
}

static void
on_map (FfRouteFinder *self)
{
  self->mapped = TRUE;
  follow_flow (self);
}

static void
on_unmap (FfRouteFinder *self)
{
  self->mapped = FALSE;
  follow_flow (self);
}

const GArray *
ff_route_finder_get_routes (FfRouteFinder *self)
{
  g_return_val_if_fail (FF_IS_ROUTE_FINDER (self), NULL);

  return self->routes;
}

gboolean
ff_route_finder_get_selected_link (FfRouteFinder *self, FfLinkRef *link)
{
  g_return_val_if_fail (FF_IS_ROUTE_FINDER (self), FALSE);

  const FfItem item = ff_selection_get_only (ff_workspace_get_selection (self->workspace));

  if (item.index == FF_NONE)
    return FALSE;
  if (item.kind == FF_ITEM_ARC)
    {
      *link = (FfLinkRef){ FF_LINK_ARC, item.index };
      return TRUE;
    }
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    {
      *link = (FfLinkRef){ kind, item.index };
      if (ff_network_link (ff_workspace_get_network (self->workspace), *link) != NULL)
        return TRUE;
    }
  return FALSE;
}

static void
ff_route_finder_class_init (FfRouteFinderClass *klass)
{
  found_signal = g_signal_new ("found", FF_TYPE_ROUTE_FINDER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 0);
}

static void
ff_route_finder_init (FfRouteFinder *self)
{
}

/* A widget is unmapped before it is finalized, so on_unmap() leaves the finder nothing to free. */
FfRouteFinder *
ff_route_finder_attach (GtkWidget *widget, FfWorkspace *workspace)
{
  g_autoptr (FfRouteFinder) self = g_object_new (FF_TYPE_ROUTE_FINDER, NULL);

  self->workspace = ff_hold (self, workspace);
  ff_connect (widget, "map", G_CALLBACK (on_map), self);
  ff_connect (widget, "unmap", G_CALLBACK (on_unmap), self);
  ff_connect (ff_workspace_get_results (workspace), "flow-changed", G_CALLBACK (follow_flow), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (follow_flow), self);
  return ff_hold (widget, self);
}
