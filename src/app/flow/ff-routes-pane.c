#include "app/flow/ff-routes-pane.h"

#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "app/common/ff-row-list.h"
#include "app/common/ff-style.h"
#include "app/flow/ff-flow-chart-view.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-routes.h"

#include <glib/gi18n.h>

/* The input of ff_routes_find(): a flow, and the network that its links refer to. */
typedef struct
{
  FfNetwork *network;
  FfFlow *flow;
} Request;

struct _FfRoutesPane
{
  AdwBin parent_instance;

  GtkStack *pages;
  GtkLabel *heading;
  GtkWidget *show_all;
  GtkToggleButton *show_chart;
  AdwLeaflet *leaflet; /* shows the list or the chart, where there is no room for both */
  FfFlowChartView *chart;
  FfRowList *rows;

  FfWorkspace *workspace;
  FfDocument *document;
  FfResults *results;
  GCancellable *finding;
  FfFlow *flow;   /* whose routes are shown, or being found */
  GArray *routes; /* of FfRoute; those of the flow before while others are being found */
  GArray *listed; /* of indices into routes */
};

G_DEFINE_FINAL_TYPE (FfRoutesPane, ff_routes_pane, ADW_TYPE_BIN)

static const FfRoute *
listed_route (FfRoutesPane *self, guint row)
{
  return &g_array_index (self->routes, FfRoute, g_array_index (self->listed, guint, row));
}

static void
append_costs (GString *text, const FfNetwork *network, const FfDecimal cost[2])
{
  for (guint c = 0; c < 2; c++)
    {
      g_autofree char *number = ff_amount_format (cost[c]);

      g_string_append_printf (text, "%s%s: %s", c > 0 ? " · " : "",
                              ff_network_criterion_name (network, c), number);
    }
}

static FfRowText
describe_row (gpointer owner, guint row, gboolean selected)
{
  FfRoutesPane *self = owner;
  const FfNetwork *network = ff_document_get_network (self->document);
  const FfRoute *route = listed_route (self, row);
  GString *details = g_string_new (NULL);

  append_costs (details, network, route->cost);
  if (route->waiting > 0)
    {
      g_string_append (details, " · ");
      g_string_append_printf (details, ngettext ("waits %u step", "waits %u steps", route->waiting),
                              route->waiting);
    }
  if (route->is_cycle)
    g_string_append_printf (details, " · %s", _("a cycle of transit 0"));
  if (selected)
    {
      g_autoptr (GString) unit = g_string_new (NULL);

      append_costs (unit, network, route->unit_cost);
      g_string_append_c (details, '\n');
      /* Translators: both costs of one unit of flow, as in "For each unit, Cost: 7 · Risk: 15". */
      g_string_append_printf (details, _("For each unit, %s"), unit->str);
    }
  return (FfRowText){ (selected ? ff_route_describe : ff_route_summarize) (route, network),
                      g_string_free (details, FALSE), ff_amount_format (route->amount) };
}

/* The one selected arc, or a link of the one selected node. */
static gboolean
find_selected_link (FfRoutesPane *self, FfLinkRef *link)
{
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
      if (ff_network_link (ff_document_get_network (self->document), *link) != NULL)
        return TRUE;
    }
  return FALSE;
}

static char *
describe_list (FfRoutesPane *self, const FfLinkRef *link)
{
  const guint n_routes = self->routes->len;
  g_autofree char *name = NULL;

  if (link == NULL)
    return g_strdup_printf (ngettext ("%u route", "%u routes", n_routes), n_routes);
  name = ff_network_describe_link (ff_document_get_network (self->document), *link);
  /* Translators: how many of all routes use an arc, as in "1 → 3: 2 of 5 routes". */
  return g_strdup_printf (ngettext ("%s: %u of %u route", "%s: %u of %u routes", n_routes), name,
                          self->listed->len, n_routes);
}

static void
show_routes (FfRoutesPane *self)
{
  FfLinkRef link;
  const gboolean has_link = find_selected_link (self, &link);
  g_autofree char *heading = NULL;

  ff_flow_chart_view_set_link (self->chart, has_link ? &link : NULL);
  gtk_widget_set_visible (self->show_all, has_link);
  ff_results_highlight (self->results, FF_MARKS_ROUTE, NULL);
  g_array_set_size (self->listed, 0);
  for (guint i = 0; self->routes != NULL && i < self->routes->len; i++)
    if (!has_link || ff_route_uses (&g_array_index (self->routes, FfRoute, i), link))
      g_array_append_val (self->listed, i);
  ff_row_list_reset (self->rows, self->listed->len);
  heading = self->routes != NULL ? describe_list (self, has_link ? &link : NULL) : NULL;
  gtk_label_set_text (self->heading, heading != NULL ? heading : _("Routes"));
}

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
  FfRoutesPane *self = owner;
  g_autoptr (GArray) before = self->routes;

  self->routes = routes;
  show_routes (self);
}

/* Routes are computed only while the pane is mapped. */
static void
on_flow_changed (FfRoutesPane *self)
{
  static const FfBackgroundWork work = { find_in_thread, free_request,
                                         (GDestroyNotify) g_array_unref, on_found };
  const FfFlow *flow = ff_results_get_flow (self->results);
  Request *request;

  gtk_stack_set_visible_child_name (self->pages, flow != NULL ? "routes" : "empty");
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    flow = NULL;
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
      (Request){ ff_network_ref (ff_document_get_network (self->document)), ff_flow_ref (flow) };
  ff_background_start (&self->finding, &work, request, self);
}

static void
on_row_selected (FfRoutesPane *self)
{
  const guint row = ff_row_list_get_selected (self->rows);
  g_autoptr (FfFlow) marks =
      row < self->listed->len ? ff_route_to_flow (listed_route (self, row)) : NULL;

  ff_results_highlight (self->results, FF_MARKS_ROUTE, marks);
}

static gboolean
follow_fold (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  FfRoutesPane *self = FF_ROUTES_PANE (widget);

  gtk_widget_set_visible (GTK_WIDGET (self->show_chart), adw_leaflet_get_folded (self->leaflet));
  return G_SOURCE_REMOVE;
}

/* AdwLeaflet folds during size allocation, when no widget may be shown, so wait for a frame. */
static void
on_folded (FfRoutesPane *self)
{
  gtk_widget_add_tick_callback (GTK_WIDGET (self), follow_fold, NULL, NULL);
}

static void
on_chart_toggled (FfRoutesPane *self)
{
  adw_leaflet_set_visible_child (self->leaflet, gtk_toggle_button_get_active (self->show_chart)
                                                    ? GTK_WIDGET (self->chart)
                                                    : GTK_WIDGET (self->rows));
}

static void
on_selection_changed (FfRoutesPane *self)
{
  FfLinkRef link;

  gtk_toggle_button_set_active (self->show_chart, find_selected_link (self, &link));
  show_routes (self);
}

static void
on_show_all (FfRoutesPane *self)
{
  ff_selection_set (ff_document_get_selection (self->document), NULL, NULL);
}

/* Names and the clock can change while the flow stays. */
static void
on_document_changed (FfRoutesPane *self)
{
  on_flow_changed (self);
  show_routes (self);
}

static void
ff_routes_pane_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (ff_routes_pane_parent_class)->map (widget);
  on_flow_changed (FF_ROUTES_PANE (widget));
}

static void
ff_routes_pane_unmap (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (ff_routes_pane_parent_class)->unmap (widget);
  on_flow_changed (FF_ROUTES_PANE (widget));
}

static void
ff_routes_pane_finalize (GObject *object)
{
  FfRoutesPane *self = FF_ROUTES_PANE (object);

  /* ff_routes_pane_unmap() has released the flow and its routes. */
  g_array_unref (self->listed);
  G_OBJECT_CLASS (ff_routes_pane_parent_class)->finalize (object);
}

static void
ff_routes_pane_class_init (FfRoutesPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_routes_pane_finalize;
  widget_class->map = ff_routes_pane_map;
  widget_class->unmap = ff_routes_pane_unmap;
  g_type_ensure (FF_TYPE_FLOW_CHART_VIEW);
  g_type_ensure (FF_TYPE_ROW_LIST);
  ff_set_template (widget_class, "flow/ff-routes-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, FfRoutesPane, pages);
  gtk_widget_class_bind_template_child (widget_class, FfRoutesPane, heading);
  gtk_widget_class_bind_template_child (widget_class, FfRoutesPane, show_all);
  gtk_widget_class_bind_template_child (widget_class, FfRoutesPane, chart);
  gtk_widget_class_bind_template_child (widget_class, FfRoutesPane, show_chart);
  gtk_widget_class_bind_template_child (widget_class, FfRoutesPane, leaflet);
  gtk_widget_class_bind_template_child (widget_class, FfRoutesPane, rows);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_show_all);
  gtk_widget_class_bind_template_callback (widget_class, on_chart_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_folded);
}

static void
ff_routes_pane_init (FfRoutesPane *self)
{
  self->listed = g_array_new (FALSE, FALSE, sizeof (guint));
  gtk_widget_init_template (GTK_WIDGET (self));
  ff_row_list_set_source (self->rows, describe_row, self);
}

GtkWidget *
ff_routes_pane_new (FfWorkspace *workspace)
{
  FfRoutesPane *self = g_object_new (FF_TYPE_ROUTES_PANE, NULL);

  self->workspace = ff_hold (self, workspace);
  self->document = ff_workspace_get_document (workspace);
  self->results = ff_workspace_get_results (workspace);
  ff_flow_chart_view_attach (self->chart, workspace);
  ff_connect (self->results, "flow-changed", G_CALLBACK (on_flow_changed), self);
  ff_connect (self->document, "changed", G_CALLBACK (on_document_changed), self);
  ff_connect (ff_document_get_selection (self->document), "changed",
              G_CALLBACK (on_selection_changed), self);
  on_flow_changed (self);
  on_selection_changed (self);
  return GTK_WIDGET (self);
}
