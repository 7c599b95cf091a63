#include "app/plan/ff-reach-page.h"

#include "app/common/ff-announce.h"
#include "app/common/ff-style.h"
#include "app/common/ff-widget-paint.h"
#include "render/plot/ff-reach-chart.h"

/* The chart goes on past the horizon by half of it, and by this many steps at least. */
#define LEAST_STEPS_BEYOND 4

struct _FfReachPage
{
  FfPlanPage parent_instance;

  GtkDrawingArea *area;
  FfReachChart *chart;
  guint cursor; /* the index of the point that is read out */
};

G_DEFINE_FINAL_TYPE (FfReachPage, ff_reach_page, FF_TYPE_PLAN_PAGE)

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  const FfReachPage *self = data;
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (area));

  if (self->chart != NULL)
    ff_reach_chart_paint (self->chart, cr, &context, width, height, self->cursor);
}

static void
move_cursor (FfReachPage *self, guint index)
{
  g_autofree char *text = ff_reach_chart_describe (self->chart, index);

  self->cursor = index;
  ff_describe (self->area, text);
  gtk_widget_queue_draw (GTK_WIDGET (self->area));
}

static void
on_motion (FfReachPage *self, double x, double y)
{
  if (self->chart != NULL && ff_reach_chart_pick (self->chart, x) != self->cursor)
    move_cursor (self, ff_reach_chart_pick (self->chart, x));
}

static void
on_leave (FfReachPage *self)
{
  if (self->chart != NULL)
    move_cursor (self, ff_reach_chart_first_cursor (self->chart));
}

static gboolean
on_key (FfReachPage *self, guint key)
{
  const GArray *reaches = ff_plan_page_get_answer (FF_PLAN_PAGE (self));

  if (reaches == NULL || (key != GDK_KEY_Left && key != GDK_KEY_Right))
    return FALSE;
  move_cursor (self, key == GDK_KEY_Left ? MAX (self->cursor, 1) - 1
                                         : MIN (self->cursor + 1, reaches->len - 1));
  return TRUE;
}

static const char *
ask (FfPlanPage *page, const FfFrontier *frontier, FfPlanQuestion *question)
{
  FfResults *results = ff_workspace_get_results (ff_plan_page_get_workspace (page));
  const FfDiagnosis *diagnosis = ff_live_solver_get_diagnosis (ff_results_get_solver (results));
  guint horizon = question->network->horizon;

  /* Where the amount does not fit, the chart goes on until it does. */
  if (diagnosis != NULL && diagnosis->min_horizon != FF_NONE)
    horizon = MAX (horizon, diagnosis->min_horizon);
  question->last_horizon = horizon + MAX (horizon / 2, LEAST_STEPS_BEYOND);
  return NULL;
}

static gpointer
find_reach (gpointer input, GCancellable *cancellable, GError **error)
{
  const FfPlanQuestion *question = input;

  return ff_find_reach (question->network, question->last_horizon, cancellable, error);
}

/* What has to arrive, or 0 if that is not known. */
static FfDecimal
find_amount (FfPlanPage *page, const FfNetwork *network)
{
  FfResults *results = ff_workspace_get_results (ff_plan_page_get_workspace (page));
  const FfFrontier *frontier = ff_results_get_frontier (results);

  if (ff_network_amount_kind (network) == FF_AMOUNT_GIVEN)
    return network->amount;
  return ff_frontier_status (frontier) != FF_STATUS_INFEASIBLE ? ff_frontier_amount (frontier)
                                                               : FF_DECIMAL_ZERO;
}

static const char *
present (FfPlanPage *page)
{
  FfReachPage *self = FF_REACH_PAGE (page);
  const FfNetwork *network = ff_plan_page_get_question (page)->network;

  g_clear_pointer (&self->chart, ff_reach_chart_free);
  self->chart =
      ff_reach_chart_new (network, ff_plan_page_get_answer (page), find_amount (page, network));
  on_leave (self);
  return NULL;
}

static void
ff_reach_page_finalize (GObject *object)
{
  g_clear_pointer (&FF_REACH_PAGE (object)->chart, ff_reach_chart_free);
  G_OBJECT_CLASS (ff_reach_page_parent_class)->finalize (object);
}

static void
ff_reach_page_class_init (FfReachPageClass *klass)
{
  FfPlanPageClass *page_class = FF_PLAN_PAGE_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_reach_page_finalize;
  page_class->ask = ask;
  page_class->present = present;
  ff_plan_page_class_set_work (page_class, find_reach, (GDestroyNotify) g_array_unref);
  ff_set_template (widget_class, "plan/ff-reach-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FfReachPage, area);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ff_reach_page_init (FfReachPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->area, draw, self, NULL);
  ff_widget_follow_style (GTK_WIDGET (self->area));
  ff_plan_page_set_content (FF_PLAN_PAGE (self), GTK_WIDGET (self->area));
}
