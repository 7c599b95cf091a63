#include "app/flow/ff-time-space-view.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/flow/ff-route-finder.h"
#include "app/flow/ff-time-space-area.h"
#include "model/ff-display.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-route-groups.h"

#include <glib/gi18n.h>

struct _FfTimeSpaceView
{
  AdwBin parent_instance;

  GtkWidget *bar;
  GtkLabel *summary;
  GtkToggleButton *whole_flow;
  FfTimeSpaceArea *area;

  FfWorkspace *workspace;
  FfRouteFinder *finder;
  GArray *groups; /* of FfRouteGroup, for the finder's routes; or NULL */
};

G_DEFINE_FINAL_TYPE (FfTimeSpaceView, ff_time_space_view, ADW_TYPE_BIN)

/* The main routes among @groups, which are all of the flow's or those that use @link. */
static FfFlow *
take_main_routes (FfTimeSpaceView *self, const GArray *groups, const FfLinkRef *link)
{
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const guint count = ff_route_groups_count_main (groups, network);
  g_autofree char *name = link != NULL ? ff_network_describe_link (network, *link) : NULL;
  g_autofree char *routes = ff_main_routes_describe (groups, count, self->groups);
  g_autofree char *text = name != NULL ? g_strconcat (name, ": ", routes, NULL) : g_strdup (routes);

  gtk_label_set_text (self->summary, text);
  return ff_route_groups_to_flow ((const FfRouteGroup *) groups->data, count);
}

/* The part of a large flow to draw, or NULL for all of it. The summary says which it is. */
static FfFlow *
choose_part (FfTimeSpaceView *self)
{
  FfMarksKind kind;
  const FfFlow *marks = ff_results_get_marks (ff_workspace_get_results (self->workspace), &kind);
  g_autoptr (GArray) through_link = NULL;
  FfLinkRef link;

  if (gtk_toggle_button_get_active (self->whole_flow))
    {
      gtk_label_set_text (self->summary, _("All routes"));
      return NULL;
    }
  if (marks != NULL && kind == FF_MARKS_ROUTE)
    {
      gtk_label_set_text (self->summary, _("The route that is selected"));
      return ff_flow_ref (marks);
    }
  if (ff_route_finder_get_selected_link (self->finder, &link))
    through_link = ff_route_groups_new (ff_route_finder_get_routes (self->finder), &link);
  if (through_link != NULL && through_link->len > 0)
    return take_main_routes (self, through_link, &link);
  return take_main_routes (self, self->groups, NULL);
}

static void
update (FfTimeSpaceView *self)
{
  /* The selection changes before the finder hears of an edit that outdates its routes. */
  const gboolean has_routes =
      self->groups != NULL &&
      ff_results_get_flow (ff_workspace_get_results (self->workspace)) != NULL;
  const gboolean is_large =
      has_routes &&
      ff_route_groups_count_main (self->groups, ff_workspace_get_network (self->workspace)) <
          self->groups->len;
  g_autoptr (FfFlow) part = is_large ? choose_part (self) : NULL;

  gtk_widget_set_visible (self->bar, is_large);
  ff_time_space_area_set_part (self->area, part);
}

static void
on_routes_found (FfTimeSpaceView *self)
{
  const GArray *routes = ff_route_finder_get_routes (self->finder);

  g_clear_pointer (&self->groups, g_array_unref);
  if (routes != NULL)
    self->groups = ff_route_groups_new (routes, NULL);
  update (self);
}

static void
ff_time_space_view_class_init (FfTimeSpaceViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (FF_TYPE_TIME_SPACE_AREA);
  ff_set_template (widget_class, "flow/ff-time-space-view.ui");
  gtk_widget_class_bind_template_child (widget_class, FfTimeSpaceView, bar);
  gtk_widget_class_bind_template_child (widget_class, FfTimeSpaceView, summary);
  gtk_widget_class_bind_template_child (widget_class, FfTimeSpaceView, whole_flow);
  gtk_widget_class_bind_template_child (widget_class, FfTimeSpaceView, area);
  gtk_widget_class_bind_template_callback (widget_class, update);
}

static void
ff_time_space_view_init (FfTimeSpaceView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
ff_time_space_view_new (FfWorkspace *workspace)
{
  FfTimeSpaceView *self = g_object_new (FF_TYPE_TIME_SPACE_VIEW, NULL);
  FfResults *results = ff_workspace_get_results (workspace);

  self->workspace = ff_hold (self, workspace);
  self->finder = ff_route_finder_attach (GTK_WIDGET (self), workspace);
  ff_time_space_area_attach (self->area, workspace);
  /* The finder gives up its routes when the view is unmapped, which frees the groups too. */
  ff_connect (self->finder, "found", G_CALLBACK (on_routes_found), self);
  ff_connect (results, "flow-changed", G_CALLBACK (update), self);
  ff_connect (results, "marks-changed", G_CALLBACK (update), self);
  ff_connect (ff_workspace_get_selection (workspace), "changed", G_CALLBACK (update), self);
  return GTK_WIDGET (self);
}
