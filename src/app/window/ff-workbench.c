#include "app/window/ff-workbench.h"

#include "app/canvas/ff-canvas-pane.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/editor/ff-inspector.h"
#include "app/editor/ff-table-view.h"
#include "app/flow/ff-playback-bar.h"
#include "app/flow/ff-routes-pane.h"
#include "app/flow/ff-time-space-view.h"
#include "app/flow/ff-trace-pane.h"
#include "app/formula/ff-formula-bar.h"
#include "app/frontier/ff-frontier-pane.h"
#include "app/plan/ff-plan-pane.h"
#include "app/window/ff-scenario-bar.h"

#define MIN_COLUMN_WIDTH 380
#define MAX_COLUMN_WIDTH 560
/* Enough for a plot of 240 pixels with the bar above it and the figures below. */
#define MIN_FRONTIER_HEIGHT 388
/* The network's share of the screen while presenting. */
#define PRESENTED_SHARE 0.62

struct _FfWorkbench
{
  AdwBin parent_instance;
  GtkPaned *columns;
  GtkPaned *right_column;
  GtkWidget *left_column;
  GtkWidget *lower_pane;
  GtkStack *views;
  GtkStack *panes;
  AdwBin *formula_slot;
  AdwBin *playback_slot;
  AdwBin *frontier_slot;
  FfWorkspace *workspace;
  guint finishing;
  GSimpleAction *view_action;
  GSimpleAction *pane_action;
  GSimpleAction *fill_action;
  int column_width; /* of the right column, from before presenting */
  int column_height;
};

G_DEFINE_FINAL_TYPE (FfWorkbench, ff_workbench, ADW_TYPE_BIN)

/* A page's view is made when it is first shown: all of them at once would hold up opening. */
static GtkWidget *
ensure_view (FfWorkbench *self, GtkStack *stack)
{
  static const struct
  {
    const char *page;
    GtkWidget *(*make) (FfWorkspace *workspace);
  } views[] = {
    { "network", ff_canvas_pane_new }, { "time-space", ff_time_space_view_new },
    { "table", ff_table_view_new },    { "edit", ff_inspector_new },
    { "plan", ff_plan_pane_new },      { "routes", ff_routes_pane_new },
    { "trace", ff_trace_pane_new },
  };
  AdwBin *slot = ADW_BIN (gtk_stack_get_visible_child (stack));

  for (guint i = 0; i < G_N_ELEMENTS (views) && adw_bin_get_child (slot) == NULL; i++)
    if (g_str_equal (views[i].page, gtk_stack_get_visible_child_name (stack)))
      adw_bin_set_child (slot, views[i].make (self->workspace));
  return adw_bin_get_child (slot);
}

/* Opening is split over three iterations of the main loop, so that input is handled in between:
 * ff_workbench_new(), this idle, and the first frame. gtk_widget_measure() loads fonts and shapes
 * text now, which shortens that frame. */
static gboolean
finish_building (gpointer data)
{
  FfWorkbench *self = data;

  self->finishing = 0;
  ensure_view (self, self->panes);
  gtk_widget_measure (GTK_WIDGET (self), GTK_ORIENTATION_VERTICAL, -1, NULL, NULL, NULL, NULL);
  return G_SOURCE_REMOVE;
}

static gboolean
focus_view (GtkWidget *view)
{
  return gtk_widget_grab_focus (view) || gtk_widget_child_focus (view, GTK_DIR_TAB_FORWARD);
}

static gboolean
ff_workbench_grab_focus (GtkWidget *widget)
{
  FfWorkbench *self = FF_WORKBENCH (widget);

  return focus_view (ensure_view (self, self->views));
}

static void
ff_workbench_finalize (GObject *object)
{
  g_clear_handle_id (&FF_WORKBENCH (object)->finishing, g_source_remove);
  g_clear_object (&FF_WORKBENCH (object)->view_action);
  g_clear_object (&FF_WORKBENCH (object)->pane_action);
  g_clear_object (&FF_WORKBENCH (object)->fill_action);
  G_OBJECT_CLASS (ff_workbench_parent_class)->finalize (object);
}

static void
ff_workbench_class_init (FfWorkbenchClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_workbench_finalize;
  widget_class->grab_focus = ff_workbench_grab_focus;
  ff_set_template (widget_class, "window/ff-workbench.ui");
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, columns);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, right_column);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, left_column);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, lower_pane);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, views);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, panes);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, formula_slot);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, playback_slot);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, frontier_slot);
}

static gboolean
give_frontier_room (GtkWidget *column, GdkFrameClock *clock, gpointer data)
{
  if (gtk_paned_get_position (GTK_PANED (column)) < MIN_FRONTIER_HEIGHT)
    gtk_paned_set_position (GTK_PANED (column), MIN_FRONTIER_HEIGHT);
  return G_SOURCE_REMOVE;
}

/* GtkPaned shrinks both children in proportion. A size request for the plot would stop that, but
 * also keep the user from dragging the divider up. This runs during allocation, hence the delay. */
static void
on_column_resized (FfWorkbench *self)
{
  const int height = gtk_widget_get_height (GTK_WIDGET (self->right_column));

  if (height < self->column_height)
    gtk_widget_add_tick_callback (GTK_WIDGET (self->right_column), give_frontier_room, NULL, NULL);
  self->column_height = height;
}

static void
ff_workbench_init (FfWorkbench *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_object (self->right_column, "notify::max-position",
                           G_CALLBACK (on_column_resized), self, G_CONNECT_SWAPPED);
}

FfWorkbench *
ff_workbench_new (FfWorkspace *workspace, int width, int height)
{
  FfWorkbench *self = g_object_new (FF_TYPE_WORKBENCH, NULL);

  gtk_paned_set_position (self->columns,
                          MAX (width - CLAMP (width / 3, MIN_COLUMN_WIDTH, MAX_COLUMN_WIDTH), 0));
  gtk_paned_set_position (self->right_column, MAX (height * 14 / 25, MIN_FRONTIER_HEIGHT));
  self->workspace = ff_hold (self, workspace);
  ensure_view (self, self->views);
  gtk_box_prepend (GTK_BOX (self->left_column), ff_scenario_bar_new (workspace));
  adw_bin_set_child (self->playback_slot, ff_playback_bar_new (workspace));
  adw_bin_set_child (self->frontier_slot, ff_frontier_pane_new (workspace));
  self->finishing = g_idle_add_full (G_PRIORITY_HIGH_IDLE, finish_building, self, NULL);
  return self;
}

/* Presenting overrides the states of the actions without changing them, so they hold what to go
 * back to. */
static void
arrange (FfWorkbench *self)
{
  const gboolean presenting = ff_workspace_get_presenting (self->workspace);
  g_autoptr (GVariant) view = g_action_get_state (G_ACTION (self->view_action));
  g_autoptr (GVariant) fills = g_action_get_state (G_ACTION (self->fill_action));
  const char *page = g_variant_get_string (view, NULL);
  const gboolean shows_network = presenting && g_str_equal (page, "table");

  gtk_stack_set_visible_child_name (self->views, shows_network ? "network" : page);
  gtk_widget_set_visible (self->left_column, presenting || !g_variant_get_boolean (fills));
  gtk_widget_set_visible (self->lower_pane, !presenting && !g_variant_get_boolean (fills));
}

/* The window changes its size only later. Until then both columns keep their shares of it, and on
 * the way back the right one keeps its width. */
static void
on_presenting_changed (FfWorkbench *self)
{
  const gboolean presenting = ff_workspace_get_presenting (self->workspace);
  const int width = gtk_widget_get_width (GTK_WIDGET (self->columns));

  if (presenting)
    self->column_width = width - gtk_paned_get_position (self->columns);
  gtk_paned_set_resize_end_child (self->columns, presenting);
  gtk_paned_set_position (self->columns, presenting ? (int) (width * PRESENTED_SHARE)
                                                    : MAX (width - self->column_width, 0));
  arrange (self);
  focus_view (ensure_view (self, self->views));
}

static void
fill_frontier (FfWorkbench *self, GVariant *fills)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  if (focus == NULL || !gtk_widget_is_ancestor (focus, GTK_WIDGET (self->frontier_slot)))
    focus_view (GTK_WIDGET (self->frontier_slot));
  g_simple_action_set_state (self->fill_action, fills);
  arrange (self);
}

static void
show_page (GSimpleAction *action, GVariant *name, GtkStack *stack)
{
  FfWorkbench *self =
      FF_WORKBENCH (gtk_widget_get_ancestor (GTK_WIDGET (stack), FF_TYPE_WORKBENCH));
  GtkWidget *page = gtk_stack_get_child_by_name (stack, g_variant_get_string (name, NULL));

  if (page == NULL)
    return;
  g_simple_action_set_state (action, name);
  g_simple_action_set_state (self->fill_action, g_variant_new_boolean (FALSE));
  gtk_stack_set_visible_child (stack, page);
  arrange (self);
  focus_view (ensure_view (self, stack));
}

/* The action that it returns belongs to @map. */
static GSimpleAction *
add_page_action (GActionMap *map, const char *name, GtkStack *stack)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
      name, G_VARIANT_TYPE_STRING, g_variant_new_string (gtk_stack_get_visible_child_name (stack)));

  g_signal_connect_object (action, "change-state", G_CALLBACK (show_page), stack, 0);
  g_action_map_add_action (map, G_ACTION (action));
  return G_SIMPLE_ACTION (g_action_map_lookup_action (map, name));
}

void
ff_workbench_show_formula_bar (FfWorkbench *self)
{
  if (ff_workspace_get_presenting (self->workspace))
    return;
  g_action_change_state (G_ACTION (self->fill_action), g_variant_new_boolean (FALSE));
  ff_formula_bar_show_in (self->formula_slot, self->workspace);
}

void
ff_workbench_show_comparison (FfWorkbench *self)
{
  if (ff_workspace_get_presenting (self->workspace))
    return;
  g_action_change_state (G_ACTION (self->pane_action), g_variant_new_string ("plan"));
  ff_plan_pane_show_comparison (FF_PLAN_PANE (ensure_view (self, self->panes)));
}

void
ff_workbench_add_actions (FfWorkbench *self, GActionMap *map)
{
  self->view_action = g_object_ref (add_page_action (map, "show-view", self->views));
  self->pane_action = g_object_ref (add_page_action (map, "show-pane", self->panes));
  self->fill_action =
      g_simple_action_new_stateful ("fill-frontier", NULL, g_variant_new_boolean (FALSE));
  ff_connect (self->fill_action, "change-state", G_CALLBACK (fill_frontier), self);
  g_action_map_add_action (map, G_ACTION (self->fill_action));
  ff_connect (self->workspace, "notify::presenting", G_CALLBACK (on_presenting_changed), self);
}
