#include "app/frontier/ff-frontier-pane.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-tooltip.h"
#include "app/frontier/ff-budget-button.h"
#include "app/frontier/ff-changes-button.h"
#include "app/frontier/ff-frontier-view.h"
#include "app/frontier/ff-lambda-slider.h"
#include "app/frontier/ff-no-result.h"
#include "app/frontier/ff-verify-button.h"
#include "render/ff-wording.h"

#include <glib/gi18n.h>

struct _FfFrontierPane
{
  AdwBin parent_instance;

  GtkLabel *status;
  GtkWidget *tools;
  GtkWidget *busy;
  GtkProgressBar *progress;
  GtkWidget *pin;
  GtkStack *pages;
  FfFrontierView *view;
  GtkWidget *details;
  GtkLabel *name;
  GtkLabel *interval;
  GtkLabel *rate;
  FfLambdaSlider *slider;
  FfBudgetButton *budget;
  FfChangesButton *changes;
  FfVerifyButton *verifier;
  FfNoResult *no_result;

  FfWorkspace *workspace;
  FfResults *results;
};

G_DEFINE_FINAL_TYPE (FfFrontierPane, ff_frontier_pane, ADW_TYPE_BIN)

static char *
describe_status (FfFrontierPane *self, gboolean slow)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const guint n_points = frontier != NULL ? ff_frontier_n_points (frontier) : 0;
  const gboolean stale = ff_results_is_stale (self->results);

  if (slow && (n_points == 0 || stale))
    return g_strdup (_("Solving…"));
  if (n_points == 0)
    return g_strdup (_("Frontier"));
  if (stale &&
      ff_live_solver_get_activity (ff_results_get_solver (self->results)) == FF_ACTIVITY_IDLE)
    return g_strdup (_("Out of date"));
  if (slow)
    return g_strdup_printf (ngettext ("%u point so far", "%u points so far", n_points), n_points);
  if (ff_frontier_status (frontier) == FF_STATUS_PARTIAL)
    return g_strdup_printf (ngettext ("Partial: %u point", "Partial: %u points", n_points),
                            n_points);
  return g_strdup_printf (ngettext ("%u point", "%u points", n_points), n_points);
}

static void
show_status (FfFrontierPane *self)
{
  FfLiveSolver *solver = ff_results_get_solver (self->results);
  const gboolean has_points = ff_results_get_point (self->results) != FF_NONE;
  const gboolean diagnosing = ff_live_solver_get_activity (solver) == FF_ACTIVITY_DIAGNOSING;
  double fraction;
  const gboolean slow = ff_live_solver_get_progress (solver, &fraction);
  g_autofree char *status = describe_status (self, slow);

  gtk_label_set_text (self->status, status);
  gtk_progress_bar_set_fraction (self->progress, fraction);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), slow);
  gtk_widget_set_visible (self->busy, slow || diagnosing);
  gtk_widget_set_visible (self->tools, has_points && !slow);
  gtk_stack_set_visible_child_name (self->pages, has_points ? "frontier" : "no-result");
  ff_set_css_class (self->details, "dim-label", ff_results_is_stale (self->results));
}

/* The rate is that of the edge that leads to the choice. The first point has none, and shows the
 * one that leads away. */
static char *
describe_rate (FfFrontierPane *self, const FfFrontier *frontier, FfChoice choice)
{
  const guint edge = choice.point - (choice.point > 0 && !ff_choice_is_mixture (choice) ? 1 : 0);
  const FfPoint *first = ff_frontier_point (frontier, 0);
  g_autofree char *trade = NULL;
  FfFraction rate;

  if (ff_frontier_n_points (frontier) == 1 && first->cost[0].units == 0 &&
      first->cost[1].units == 0)
    return g_strdup (_("This flow costs nothing: select an arc and give it costs"));
  if (!ff_exchange_rate (frontier, edge, &rate))
    return g_strdup (ff_frontier_status (frontier) == FF_STATUS_OPTIMAL
                         ? _("No trade-off: one flow is best in both costs")
                         : _("The neighbouring point has not been found yet"));
  trade = ff_exchange_rate_describe (rate, ff_workspace_get_network (self->workspace));
  return g_strdup_printf ("Y%u → Y%u: %s", edge, edge + 1, trade);
}

/* When the amount is "as much as fits", this also says how much did fit. */
static char *
describe_interval (const FfFrontier *frontier, FfChoice choice)
{
  g_autofree char *interval = ff_choice_explain (frontier, choice);
  g_autofree char *amount = ff_decimal_format (ff_frontier_amount (frontier));

  if (!ff_frontier_network (frontier)->amount.unlimited)
    return g_steal_pointer (&interval);
  /* Translators: how much fits, then an interval, as in "amount 6 · best for λ 0 … 1/3". */
  return g_strdup_printf (_("amount %s · %s"), amount, interval);
}

static void
set_line (GtkLabel *label, const char *text, const char *tooltip)
{
  gtk_label_set_text (label, text);
  ff_set_changing_tooltip (GTK_WIDGET (label), tooltip);
}

static void
show_choice (FfFrontierPane *self)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const FfChoice choice = ff_results_get_choice (self->results);

  if (choice.point == FF_NONE)
    return;

  const FfPoint *point = ff_frontier_point (frontier, choice.point);
  g_autofree char *name = ff_choice_describe (frontier, choice);
  g_autofree char *interval = describe_interval (frontier, choice);
  g_autofree char *rate = describe_rate (self, frontier, choice);
  g_autofree char *low =
      ff_fraction_to_string (point->lambda[ff_choice_is_mixture (choice) ? 1 : 0]);
  g_autofree char *high = ff_fraction_to_string (point->lambda[1]);
  g_autofree char *exact = g_strdup_printf ("%s ≤ λ ≤ %s", low, high);

  set_line (self->name, name, name);
  set_line (self->interval, interval, exact);
  set_line (self->rate, rate, rate);
}

static void
on_cancel (FfFrontierPane *self)
{
  ff_results_cancel (self->results);
}

static void
on_fit (FfFrontierPane *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
  ff_frontier_view_fit (self->view);
}

static void
ff_frontier_pane_class_init (FfFrontierPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (FF_TYPE_BUDGET_BUTTON);
  g_type_ensure (FF_TYPE_CHANGES_BUTTON);
  g_type_ensure (FF_TYPE_FRONTIER_VIEW);
  g_type_ensure (FF_TYPE_LAMBDA_SLIDER);
  g_type_ensure (FF_TYPE_NO_RESULT);
  g_type_ensure (FF_TYPE_VERIFY_BUTTON);
  ff_set_template (widget_class, "frontier/ff-frontier-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, status);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, tools);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, busy);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, progress);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, pin);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, pages);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, view);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, details);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, name);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, interval);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, rate);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, slider);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, budget);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, changes);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, verifier);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, no_result);
  gtk_widget_class_bind_template_callback (widget_class, on_cancel);
  gtk_widget_class_bind_template_callback (widget_class, on_fit);
}

static void
ff_frontier_pane_init (FfFrontierPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
ff_frontier_pane_new (FfWorkspace *workspace)
{
  FfFrontierPane *self = g_object_new (FF_TYPE_FRONTIER_PANE, NULL);

  self->workspace = ff_hold (self, workspace);
  self->results = ff_workspace_get_results (workspace);
  ff_frontier_view_attach (self->view, workspace);
  ff_lambda_slider_attach (self->slider, workspace);
  ff_budget_button_attach (self->budget, workspace);
  ff_changes_button_attach (self->changes, workspace);
  ff_verify_button_attach (self->verifier, workspace);
  ff_no_result_attach (self->no_result, workspace);

  g_object_bind_property (self->results, "pinned", self->pin, "active",
                          G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  ff_connect (ff_results_get_solver (self->results), "status-changed", G_CALLBACK (show_status),
              self);
  ff_connect (self->results, "choice-changed", G_CALLBACK (show_choice), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (show_choice), self);
  show_status (self);
  show_choice (self);
  return GTK_WIDGET (self);
}
