#include "app/flow/ff-routes-pane.h"

#include "app/common/ff-object.h"
#include "app/common/ff-row-list.h"
#include "app/common/ff-style.h"
#include "app/flow/ff-flow-chart-view.h"
#include "app/flow/ff-route-finder.h"
#include "app/flow/ff-route-words.h"

#include <glib/gi18n.h>

/* A row of the list: a group of routes, or one route of a group that is unfolded. */
typedef struct
{
  guint group;
  guint route; /* within the group, or FF_NONE */
} Row;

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
  FfRouteFinder *finder;
  GArray *groups;     /* of FfRouteGroup, or NULL while there are no routes */
  guint *visits;      /* of those groups, by node */
  guint specks_group; /* the index of the group that holds the specks, or FF_NONE */
  GArray *listed;     /* of Row */
};

G_DEFINE_FINAL_TYPE (FfRoutesPane, ff_routes_pane, ADW_TYPE_BIN)

static Row
row_at (FfRoutesPane *self, guint index)
{
  return g_array_index (self->listed, Row, index);
}

static const FfRouteGroup *
group_of (FfRoutesPane *self, Row row)
{
  return &g_array_index (self->groups, FfRouteGroup, row.group);
}

static gboolean
is_unfolded (FfRoutesPane *self, guint index)
{
  return index + 1 < self->listed->len && row_at (self, index + 1).route == 0;
}

static FfRowText
describe_row (gpointer owner, guint index, gboolean selected)
{
  FfRoutesPane *self = owner;
  const FfNetwork *network = ff_document_get_network (self->document);
  const Row row = row_at (self, index);
  const FfRouteGroup *group = group_of (self, row);
  const gboolean is_specks = row.group == self->specks_group;
  FfRowText text;

  if (group->routes->len == 1)
    return ff_route_words_for_route (network, g_ptr_array_index (group->routes, 0), self->visits,
                                     selected);
  if (row.route != FF_NONE)
    {
      const FfRoute *route = g_ptr_array_index (group->routes, row.route);

      text = is_specks ? ff_route_words_for_route (network, route, self->visits, selected)
                       : ff_route_words_for_departure (network, route, self->visits, selected);
      text.fold = FF_FOLD_INSIDE;
      return text;
    }
  text = is_specks ? ff_route_words_for_specks (network, group)
                   : ff_route_words_for_group (network, group, self->visits, selected);
  text.fold = is_unfolded (self, index) ? FF_FOLD_OPEN : FF_FOLD_CLOSED;
  return text;
}

static void
show_heading (FfRoutesPane *self, const FfLinkRef *link, guint n_listed, guint n_routes)
{
  g_autofree char *name =
      link != NULL ? ff_network_describe_link (ff_document_get_network (self->document), *link)
                   : NULL;
  g_autofree char *text =
      link == NULL
          ? g_strdup_printf (ngettext ("%u route", "%u routes", n_routes), n_routes)
          /* Translators: how many of all routes use an arc, as in "1 → 3: 2 of 5 routes". */
          : g_strdup_printf (ngettext ("%s: %u of %u route", "%s: %u of %u routes", n_routes), name,
                             n_listed, n_routes);

  gtk_label_set_text (self->heading, text);
}

/* Lists the groups of @routes that use @link, or all of them for NULL, each folded. */
static void
list_groups (FfRoutesPane *self, const GArray *routes, const FfLinkRef *link)
{
  g_autoptr (GArray) all = ff_route_groups_new (routes, NULL);

  self->groups = link != NULL ? ff_route_groups_new (routes, link) : g_array_ref (all);
  show_heading (self, link, self->groups->len, all->len);
  self->visits =
      ff_route_groups_count_visits (self->groups, ff_document_get_network (self->document));
  self->specks_group =
      ff_route_groups_merge_specks (self->groups) ? self->groups->len - 1 : FF_NONE;
  for (guint i = 0; i < self->groups->len; i++)
    {
      const Row row = { i, FF_NONE };

      g_array_append_val (self->listed, row);
    }
}

/* GTK 4.8 leaks a widget that is hidden together with others while it has the focus. */
static void
set_visible (gpointer widget, gboolean visible)
{
  if (!visible && gtk_widget_is_focus (widget))
    gtk_root_set_focus (gtk_widget_get_root (widget), NULL);
  gtk_widget_set_visible (widget, visible);
}

static void
show_routes (FfRoutesPane *self)
{
  const GArray *routes = ff_route_finder_get_routes (self->finder);
  FfLinkRef link;
  const gboolean has_link = ff_route_finder_get_selected_link (self->finder, &link);

  if (has_link)
    ff_flow_chart_view_set_link (self->chart, link);
  set_visible (self->chart, has_link);
  set_visible (self->show_all, has_link);
  ff_results_highlight (self->results, FF_MARKS_ROUTE, NULL);
  ff_row_list_select (self->rows, GTK_INVALID_LIST_POSITION);
  g_array_set_size (self->listed, 0);
  g_clear_pointer (&self->groups, g_array_unref);
  g_clear_pointer (&self->visits, g_free);
  /* The selection changes before the finder hears of an edit that outdates its routes. */
  if (routes != NULL && ff_results_get_flow (self->results) != NULL)
    list_groups (self, routes, has_link ? &link : NULL);
  else
    gtk_label_set_text (self->heading, _("Routes"));
  ff_row_list_reset (self->rows, self->listed->len);
}

static void
on_flow_changed (FfRoutesPane *self)
{
  gtk_stack_set_visible_child_name (
      self->pages, ff_results_get_flow (self->results) != NULL ? "routes" : "empty");
}

static void
on_row_selected (FfRoutesPane *self)
{
  const guint index = ff_row_list_get_selected (self->rows);
  g_autoptr (FfFlow) marks = NULL;

  if (index < self->listed->len)
    {
      const Row row = row_at (self, index);
      const FfRouteGroup *group = group_of (self, row);

      marks = row.route == FF_NONE
                  ? ff_route_groups_to_flow (group, 1)
                  : ff_route_to_flow (g_ptr_array_index (group->routes, row.route));
    }
  ff_results_highlight (self->results, FF_MARKS_ROUTE, marks);
}

static void
on_fold_toggled (FfRoutesPane *self, guint index)
{
  const Row head = row_at (self, index);
  const guint count = group_of (self, head)->routes->len;
  g_autofree Row *inside = g_new (Row, count);

  for (guint i = 0; i < count; i++)
    inside[i] = (Row){ head.group, i };
  ff_row_list_select (self->rows, index);
  if (is_unfolded (self, index))
    g_array_remove_range (self->listed, index + 1, count);
  else
    g_array_insert_vals (self->listed, index + 1, inside, count);
  ff_row_list_resize (self->rows, self->listed->len);
  on_row_selected (self);
}

static gboolean
follow_fold (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  FfRoutesPane *self = FF_ROUTES_PANE (widget);

  set_visible (self->show_chart, adw_leaflet_get_folded (self->leaflet) &&
                                     gtk_widget_get_visible (GTK_WIDGET (self->chart)));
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

  show_routes (self);
  gtk_toggle_button_set_active (self->show_chart,
                                ff_route_finder_get_selected_link (self->finder, &link));
  on_folded (self);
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
ff_routes_pane_finalize (GObject *object)
{
  FfRoutesPane *self = FF_ROUTES_PANE (object);

  /* The groups went with the finder's routes, when the pane was unmapped. */
  g_array_unref (self->listed);
  G_OBJECT_CLASS (ff_routes_pane_parent_class)->finalize (object);
}

static void
ff_routes_pane_class_init (FfRoutesPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_routes_pane_finalize;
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
  gtk_widget_class_bind_template_callback (widget_class, on_fold_toggled);
}

static void
ff_routes_pane_init (FfRoutesPane *self)
{
  self->listed = g_array_new (FALSE, FALSE, sizeof (Row));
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
  self->finder = ff_route_finder_attach (GTK_WIDGET (self), workspace);
  ff_flow_chart_view_attach (self->chart, workspace);
  ff_connect (self->finder, "found", G_CALLBACK (show_routes), self);
  ff_connect (self->results, "flow-changed", G_CALLBACK (on_flow_changed), self);
  ff_connect (self->document, "changed", G_CALLBACK (on_document_changed), self);
  ff_connect (ff_document_get_selection (self->document), "changed",
              G_CALLBACK (on_selection_changed), self);
  on_flow_changed (self);
  on_selection_changed (self);
  return GTK_WIDGET (self);
}
