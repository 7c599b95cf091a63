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
#include "app/frontier/ff-frontier-pane.h"

#define MIN_COLUMN_WIDTH 380
#define MAX_COLUMN_WIDTH 560
#define MIN_FRONTIER_HEIGHT 320

struct _FfWorkbench
{
  AdwBin parent_instance;
  GtkPaned *columns;
  GtkPaned *right_column;
  GtkStack *views;
  GtkStack *panes;
  AdwBin *playback_slot;
  AdwBin *frontier_slot;
  FfWorkspace *workspace;
  guint finishing;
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
    { "routes", ff_routes_pane_new },  { "trace", ff_trace_pane_new },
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
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, views);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, panes);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, playback_slot);
  gtk_widget_class_bind_template_child (widget_class, FfWorkbench, frontier_slot);
}

static void
ff_workbench_init (FfWorkbench *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

FfWorkbench *
ff_workbench_new (FfWorkspace *workspace, int width, int height)
{
  FfWorkbench *self = g_object_new (FF_TYPE_WORKBENCH, NULL);

  gtk_paned_set_position (self->columns,
                          MAX (width - CLAMP (width / 3, MIN_COLUMN_WIDTH, MAX_COLUMN_WIDTH), 0));
  gtk_paned_set_position (self->right_column, MAX (height * 13 / 25, MIN_FRONTIER_HEIGHT));
  self->workspace = ff_hold (self, workspace);
  ensure_view (self, self->views);
  adw_bin_set_child (self->playback_slot, ff_playback_bar_new (workspace));
  adw_bin_set_child (self->frontier_slot, ff_frontier_pane_new (workspace));
  self->finishing = g_idle_add_full (G_PRIORITY_HIGH_IDLE, finish_building, self, NULL);
  return self;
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
  gtk_stack_set_visible_child (stack, page);
  focus_view (ensure_view (self, stack));
}

static void
add_page_action (GActionMap *map, const char *name, GtkStack *stack)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
      name, G_VARIANT_TYPE_STRING, g_variant_new_string (gtk_stack_get_visible_child_name (stack)));

  g_signal_connect_object (action, "change-state", G_CALLBACK (show_page), stack, 0);
  g_action_map_add_action (map, G_ACTION (action));
}

void
ff_workbench_add_actions (FfWorkbench *self, GActionMap *map)
{
  add_page_action (map, "show-view", self->views);
  add_page_action (map, "show-pane", self->panes);
}
