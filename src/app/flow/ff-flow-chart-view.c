#include "app/flow/ff-flow-chart-view.h"

#include "app/common/ff-announce.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-widget-paint.h"
#include "render/plot/ff-flow-chart.h"

struct _FfFlowChartView
{
  GtkDrawingArea parent_instance;

  FfWorkspace *workspace;
  FfPlayback *playback;
  FfLinkRef link;
  FfFlowChart *chart; /* made when first painted */
  guint described;    /* the step that a screen reader was last told of */
};

G_DEFINE_FINAL_TYPE (FfFlowChartView, ff_flow_chart_view, GTK_TYPE_DRAWING_AREA)

static FfFlowChart *
chart_of (FfFlowChartView *self)
{
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const FfFlow *flow = ff_results_get_flow (ff_workspace_get_results (self->workspace));

  if (self->chart == NULL)
    self->chart = ff_flow_chart_new_link (network, flow, self->link);
  return self->chart;
}

static void
draw (GtkWidget *widget, cairo_t *cr, int width, int height)
{
  FfFlowChartView *self = FF_FLOW_CHART_VIEW (widget);
  const FfPaintContext context = ff_widget_paint_context (widget);
  const double time = ff_playback_get_time (self->playback);

  ff_flow_chart_paint (chart_of (self), cr, &context, width, height,
                       ff_playback_get_totals (self->playback) ? -1 : time);
  if (self->described != (guint) time)
    {
      g_autofree char *text = ff_flow_chart_describe (self->chart, (guint) time);

      self->described = (guint) time;
      ff_describe (self, text);
    }
}

static void
ff_flow_chart_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ff_widget_snapshot_painting (widget, snapshot, draw);
}

static void
forget_chart (FfFlowChartView *self)
{
  g_clear_pointer (&self->chart, ff_flow_chart_free);
  self->described = FF_NONE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
on_tooltip (FfFlowChartView *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  g_autofree char *text = NULL;

  if (self->chart == NULL)
    return FALSE;
  text = ff_flow_chart_describe (self->chart, by_keyboard
                                                  ? (guint) ff_playback_get_time (self->playback)
                                                  : ff_flow_chart_pick (self->chart, x));
  gtk_tooltip_set_text (tooltip, text);
  return TRUE;
}

static void
on_drag (FfFlowChartView *self, double unused_x, double unused_y, GtkGesture *gesture)
{
  double x;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (self->chart == NULL || !gtk_gesture_get_point (gesture, NULL, &x, NULL))
    return;
  ff_playback_set_playing (self->playback, FALSE);
  ff_playback_set_time (self->playback, ff_flow_chart_pick (self->chart, x));
}

static gboolean
on_key (FfFlowChartView *self, guint key)
{
  if (key != GDK_KEY_Left && key != GDK_KEY_Right)
    return FALSE;
  ff_playback_step (self->playback, key == GDK_KEY_Left ? -1 : 1);
  return TRUE;
}

void
ff_flow_chart_view_set_link (FfFlowChartView *self, FfLinkRef link)
{
  self->link = link;
  forget_chart (self);
}

void
ff_flow_chart_view_attach (FfFlowChartView *self, FfWorkspace *workspace)
{
  self->workspace = ff_hold (self, workspace);
  self->playback = ff_workspace_get_playback (workspace);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (forget_chart), self);
  ff_connect (ff_workspace_get_results (workspace), "flow-changed", G_CALLBACK (forget_chart),
              self);
  ff_connect (self->playback, "notify", G_CALLBACK (gtk_widget_queue_draw), self);
}

static void
ff_flow_chart_view_finalize (GObject *object)
{
  g_clear_pointer (&FF_FLOW_CHART_VIEW (object)->chart, ff_flow_chart_free);
  G_OBJECT_CLASS (ff_flow_chart_view_parent_class)->finalize (object);
}

static void
ff_flow_chart_view_class_init (FfFlowChartViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_flow_chart_view_finalize;
  widget_class->snapshot = ff_flow_chart_view_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  ff_set_template (widget_class, "flow/ff-flow-chart-view.ui");
  gtk_widget_class_bind_template_callback (widget_class, on_tooltip);
  gtk_widget_class_bind_template_callback (widget_class, on_drag);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ff_flow_chart_view_init (FfFlowChartView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ff_widget_follow_style (GTK_WIDGET (self));
}
