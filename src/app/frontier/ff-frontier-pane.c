#include "app/frontier/ff-frontier-pane.h"

#include "app/common/ff-announce.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-tooltip.h"
#include "app/frontier/ff-budget-button.h"
#include "app/frontier/ff-changes-button.h"
#include "app/frontier/ff-cost-card.h"
#include "app/frontier/ff-frontier-view.h"
#include "app/frontier/ff-lambda-slider.h"
#include "app/frontier/ff-no-result.h"
#include "app/frontier/ff-verify-button.h"
#include "app/frontier/ff-whole-bar.h"
#include "render/ff-findings.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>

/* A screen reader hears of a change once this long has passed without another. */
#define QUIET_MILLISECONDS 300
#define POPOVER_GAP 8
#define PLOT_HEIGHT 240

struct _FfFrontierPane
{
  AdwBin parent_instance;

  GtkWidget *bar;
  GtkLabel *status;
  GtkWidget *tools;
  GtkWidget *busy;
  GtkProgressBar *progress;
  GtkStack *pages;
  FfFrontierView *view;
  GtkWidget *details;
  GtkWidget *limit;
  GtkLabel *most;
  GtkLabel *cut;
  FfCostCard *card1;
  FfCostCard *card2;
  GtkLabel *rate;
  FfLambdaSlider *slider;
  FfBudgetButton *budget;
  FfChangesButton *changes;
  FfVerifyButton *verifier;
  FfWholeBar *whole_bar;
  FfNoResult *no_result;

  FfWorkspace *workspace;
  FfResults *results;
  guint announcing;
  gboolean result_is_new; /* it has not been announced */
};

G_DEFINE_FINAL_TYPE (FfFrontierPane, ff_frontier_pane, ADW_TYPE_BIN)

static char *
describe_status (FfFrontierPane *self, gboolean slow)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const guint n_points = frontier != NULL ? ff_frontier_n_whole_points (frontier) : 0;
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
  g_autofree char *completeness =
      ff_whole_search_applies (ff_results_get_search (self->results))
          ? ff_whole_points_describe (ff_results_get_frontier (self->results))
          : NULL;

  gtk_label_set_text (self->status, status);
  ff_set_changing_tooltip (GTK_WIDGET (self->status), completeness);
  gtk_progress_bar_set_fraction (self->progress, fraction);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), slow);
  gtk_widget_set_visible (self->busy, slow || diagnosing);
  gtk_widget_set_visible (self->tools, has_points && !slow);
  gtk_stack_set_visible_child_name (self->pages, has_points ? "frontier" : "no-result");
  ff_set_css_class (self->details, "dim-label", ff_results_is_stale (self->results));
}

static char *
describe_rate (FfFrontierPane *self, const FfFrontier *frontier, FfChoice choice)
{
  const FfPoint *first = ff_frontier_point (frontier, 0);

  if (ff_frontier_n_points (frontier) == 1 && first->cost[0].units == 0 &&
      first->cost[1].units == 0)
    return g_strdup (_("This flow costs nothing: select an arc and give it costs"));
  return ff_choice_describe_trade (ff_workspace_get_network (self->workspace), frontier, choice);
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
  g_autofree char *rate = describe_rate (self, frontier, choice);
  g_autofree char *low =
      ff_fraction_to_string (point->lambda[ff_choice_is_between (choice) ? 1 : 0]);
  g_autofree char *high = ff_fraction_to_string (point->lambda[1]);
  g_autofree char *interval = g_strdup_printf ("%s ≤ λ ≤ %s", low, high);
  g_autofree char *exact =
      g_strjoin ("\n", rate, name, ff_choice_is_supported (choice) ? interval : NULL, NULL);

  gtk_label_set_text (self->rate, rate);
  ff_set_changing_tooltip (GTK_WIDGET (self->rate), exact);
}

static char *
describe_cut (const FfNetwork *network, const FfFlow *cut)
{
  g_autoptr (GArray) findings = ff_findings_of_cut (network, cut);
  g_autoptr (GString) list = g_string_new (NULL);

  for (guint i = 0; i < findings->len; i++)
    {
      const FfFinding *finding = &g_array_index (findings, FfFinding, i);

      g_string_append_printf (list, "%s%s", i > 0 ? "; " : "", finding->name);
      if (finding->detail != NULL)
        g_string_append_printf (list, " %s", finding->detail);
    }
  /* Translators: a list, as in "Minimum cut: A → B full at steps 0–2; A → C full at step 0". */
  return g_strdup_printf (_("Minimum cut: %s"), list->str);
}

/* The lines above the plot take their room from the pane below, not from the plot. */
static void
keep_plot_height (FfFrontierPane *self)
{
  const gboolean has_lines =
      gtk_widget_get_visible (self->limit) || gtk_widget_get_visible (GTK_WIDGET (self->whole_bar));

  gtk_widget_set_size_request (GTK_WIDGET (self->view), -1, has_lines ? PLOT_HEIGHT : -1);
}

/* For "as much as fits", how much that is and what limits it. After an edit the old words stay,
 * dimmed, so that the plot does not jump. */
static void
show_limit (FfFrontierPane *self)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const FfFlow *cut = ff_live_solver_get_cut (ff_results_get_solver (self->results));
  const gboolean stale = ff_results_is_stale (self->results);
  const gboolean applies =
      ff_results_get_point (self->results) != FF_NONE &&
      ff_network_amount_kind (ff_frontier_network (frontier)) == FF_AMOUNT_MOST;

  gtk_widget_set_visible (self->limit, applies);
  ff_set_css_class (self->limit, "dim-label", stale);
  if (!applies || stale)
    return;

  g_autofree char *most = ff_most_describe (network, frontier);
  g_autofree char *links = cut != NULL ? describe_cut (network, cut) : g_strdup ("");
  g_autofree char *exact = ff_decimal_format (ff_frontier_amount (frontier));

  gtk_label_set_text (self->most, most);
  ff_set_changing_tooltip (GTK_WIDGET (self->most), exact);
  gtk_label_set_text (self->cut, links);
  ff_set_changing_tooltip (GTK_WIDGET (self->cut), links);
}

static char *
describe_news (FfFrontierPane *self)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const FfChoice choice = ff_results_get_choice (self->results);

  if (choice.point == FF_NONE)
    return ff_no_result_summarize (self->no_result);

  g_autofree char *name = ff_choice_name (choice);
  g_autofree char *first = ff_choice_describe_cost (network, frontier, choice, 0);
  g_autofree char *second = ff_choice_describe_cost (network, frontier, choice, 1);
  GString *news = g_string_new (NULL);

  if (self->result_is_new && gtk_widget_get_visible (self->limit))
    g_string_append_printf (news, "%s. ", gtk_label_get_text (self->most));
  if (self->result_is_new)
    g_string_append_printf (news, "%s. ", gtk_label_get_text (self->status));
  g_string_append_printf (news, "%s. %s. %s.", name, first, second);
  return g_string_free (news, FALSE);
}

static void
announce (gpointer data)
{
  FfFrontierPane *self = data;
  const FfActivity activity = ff_live_solver_get_activity (ff_results_get_solver (self->results));
  const gboolean has_news = !self->result_is_new || activity == FF_ACTIVITY_IDLE;
  g_autofree char *news = NULL;

  self->announcing = 0;
  if (!has_news || ff_results_is_stale (self->results))
    return;
  news = describe_news (self);
  self->result_is_new = FALSE;
  ff_announce (GTK_WIDGET (self), news);
}

static void
announce_soon (FfFrontierPane *self)
{
  g_clear_handle_id (&self->announcing, g_source_remove);
  self->announcing = g_timeout_add_once (QUIET_MILLISECONDS, announce, self);
}

static void
on_status_changed (FfFrontierPane *self)
{
  show_status (self);
  show_limit (self);
  self->result_is_new = TRUE;
  announce_soon (self);
}

static void
on_document_changed (FfFrontierPane *self)
{
  show_choice (self);
  show_limit (self);
}

/* A popover opens beside the pane. Where the window has no room there, it opens under its button,
 * and the plot makes way. */
static void
place_popover (FfFrontierPane *self, GtkPopover *popover)
{
  GtkWidget *button = gtk_widget_get_parent (GTK_WIDGET (popover));
  GtkWidget *root = GTK_WIDGET (gtk_widget_get_root (button));
  graphene_rect_t in_window;
  graphene_rect_t from_button;
  int width;

  if (!gtk_widget_compute_bounds (GTK_WIDGET (self), root, &in_window) ||
      !gtk_widget_compute_bounds (GTK_WIDGET (self), button, &from_button))
    return;
  gtk_widget_measure (GTK_WIDGET (popover), GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL,
                      NULL);

  const gboolean beside = in_window.origin.x >= (float) (width + POPOVER_GAP);
  const int left = (int) from_button.origin.x;
  const int right = left + (int) from_button.size.width;
  const GdkRectangle anchor = { beside ? left - POPOVER_GAP : right - POPOVER_GAP, 0, 1,
                                gtk_widget_get_height (button) };

  gtk_popover_set_position (popover, beside ? GTK_POS_LEFT : GTK_POS_BOTTOM);
  gtk_popover_set_pointing_to (popover, &anchor);
  gtk_widget_set_margin_end (GTK_WIDGET (self->pages), beside ? 0 : width + POPOVER_GAP);
}

static void
on_popover_closed (FfFrontierPane *self)
{
  gtk_widget_set_margin_end (GTK_WIDGET (self->pages), 0);
}

static void
keep_off_plot (FfFrontierPane *self, GtkPopover *popover)
{
  g_object_set (popover, "has-arrow", FALSE, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_START,
                NULL);
  ff_connect (popover, "show", G_CALLBACK (place_popover), self);
  ff_connect (popover, "closed", G_CALLBACK (on_popover_closed), self);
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
ff_frontier_pane_dispose (GObject *object)
{
  g_clear_handle_id (&FF_FRONTIER_PANE (object)->announcing, g_source_remove);
  G_OBJECT_CLASS (ff_frontier_pane_parent_class)->dispose (object);
}

static void
ff_frontier_pane_class_init (FfFrontierPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_frontier_pane_dispose;
  g_type_ensure (FF_TYPE_BUDGET_BUTTON);
  g_type_ensure (FF_TYPE_CHANGES_BUTTON);
  g_type_ensure (FF_TYPE_COST_CARD);
  g_type_ensure (FF_TYPE_FRONTIER_VIEW);
  g_type_ensure (FF_TYPE_LAMBDA_SLIDER);
  g_type_ensure (FF_TYPE_NO_RESULT);
  g_type_ensure (FF_TYPE_VERIFY_BUTTON);
  g_type_ensure (FF_TYPE_WHOLE_BAR);
  ff_set_template (widget_class, "frontier/ff-frontier-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, status);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, tools);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, busy);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, progress);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, pages);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, view);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, details);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, bar);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, limit);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, most);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, cut);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, card1);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, card2);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, rate);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, slider);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, budget);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, changes);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, verifier);
  gtk_widget_class_bind_template_child (widget_class, FfFrontierPane, whole_bar);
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
  ff_cost_card_attach (self->card1, workspace, 0);
  ff_cost_card_attach (self->card2, workspace, 1);
  ff_lambda_slider_attach (self->slider, workspace);
  ff_budget_button_attach (self->budget, workspace);
  ff_changes_button_attach (self->changes, workspace);
  ff_verify_button_attach (self->verifier, workspace);
  ff_connect (self->limit, "notify::visible", G_CALLBACK (keep_plot_height), self);
  ff_connect (self->whole_bar, "notify::visible", G_CALLBACK (keep_plot_height), self);
  ff_whole_bar_attach (self->whole_bar, workspace);
  ff_no_result_attach (self->no_result, workspace);
  keep_off_plot (self, ff_budget_button_get_popover (self->budget));
  keep_off_plot (self, ff_changes_button_get_popover (self->changes));

  g_object_bind_property (workspace, "presenting", self->bar, "visible", G_BINDING_INVERT_BOOLEAN);
  ff_connect (ff_results_get_solver (self->results), "status-changed",
              G_CALLBACK (on_status_changed), self);
  ff_connect (ff_results_get_search (self->results), "found", G_CALLBACK (show_status), self);
  ff_connect (self->results, "choice-changed", G_CALLBACK (show_choice), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (on_document_changed),
              self);
  ff_connect (self->results, "chosen", G_CALLBACK (announce_soon), self);
  show_status (self);
  on_document_changed (self);
  return GTK_WIDGET (self);
}
