#include "app/plan/ff-summary-page.h"

#include <glib/gi18n.h>

G_DEFINE_ABSTRACT_TYPE (FfSummaryPage, ff_summary_page, FF_TYPE_PLAN_PAGE)

GtkLabel *
ff_summary_cell_new (const char *text, float xalign, const char *style)
{
  GtkLabel *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", xalign,
                                  "single-line-mode", TRUE, NULL);

  gtk_widget_add_css_class (GTK_WIDGET (label), "numeric");
  if (style != NULL)
    gtk_widget_add_css_class (GTK_WIDGET (label), style);
  return label;
}

static const char *
ask (FfPlanPage *page, const FfFrontier *frontier, FfPlanQuestion *question)
{
  FfResults *results = ff_workspace_get_results (ff_plan_page_get_workspace (page));

  if (ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE)
    return _("No flow meets what is asked, so there is no plan.");
  /* A stage of the trace need not be conserved, so it cannot be summed up. */
  question->flow = ff_results_shows_stage (results) ? NULL : ff_results_get_flow (results);
  if (question->flow == NULL)
    return _("Working it out…");
  return ff_decimal_sign (ff_frontier_amount (frontier)) == 0 ? _("Nothing has to arrive.") : NULL;
}

static gpointer
summarize (gpointer input, GCancellable *cancellable, GError **error)
{
  const FfPlanQuestion *question = input;

  return ff_summarize (question->network, question->flow, cancellable);
}

static void
ff_summary_page_class_init (FfSummaryPageClass *klass)
{
  FfPlanPageClass *page_class = FF_PLAN_PAGE_CLASS (klass);

  page_class->ask = ask;
  ff_plan_page_class_set_work (page_class, summarize, (GDestroyNotify) ff_summary_free);
}

static void
ff_summary_page_init (FfSummaryPage *self)
{
}
