#include "app/frontier/ff-no-result.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "model/ff-error.h"
#include "solve/analysis/ff-flow-math.h"

#include <glib/gi18n.h>

#define NAMED_BOTTLENECKS 3

struct _FfNoResult
{
  AdwBin parent_instance;

  GtkImage *icon;
  GtkLabel *title;
  GtkLabel *advice;
  GtkButton *cure_amount;
  GtkButton *cure_horizon;
  GtkWidget *solve;

  FfWorkspace *workspace;
  FfLiveSolver *solver;
};

G_DEFINE_FINAL_TYPE (FfNoResult, ff_no_result, ADW_TYPE_BIN)

static void
say (FfNoResult *self, gboolean is_fault, const char *title, const char *advice)
{
  gtk_image_set_from_icon_name (self->icon, is_fault ? "dialog-warning-symbolic"
                                                     : "dialog-information-symbolic");
  gtk_label_set_text (self->title, title);
  gtk_label_set_text (self->advice, advice);
}

static void
invite_to_draw (FfNoResult *self)
{
  say (self, FALSE, _("Draw a network"),
       _("Double-click the canvas to add nodes, and join them with arcs. The frontier will "
         "appear here."));
}

static void
explain_error (FfNoResult *self, const GError *error)
{
  switch (error->domain == FF_ERROR ? error->code : FF_ERROR_INVALID)
    {
    case FF_ERROR_NO_NODES:
      invite_to_draw (self);
      break;
    case FF_ERROR_NO_SOURCE:
      say (self, FALSE, _("Mark a node as the source"),
           _("Right-click the node where the flow starts."));
      break;
    case FF_ERROR_NO_SINK:
      say (self, FALSE, _("Mark a node as the sink"),
           _("Right-click the node that the flow must reach."));
      break;
    default:
      {
        /* The message starts in lower case, to follow a file name. Here it starts a sentence. */
        g_autofree char *first =
            g_utf8_strup (error->message, g_utf8_skip[(guchar) *error->message]);
        g_autofree char *cause = g_strconcat (first, g_utf8_next_char (error->message), NULL);

        say (self, TRUE, _("This network cannot be solved"), cause);
      }
    }
}

static void
append_bottleneck (GString *advice, const FfNetwork *network, const FfFlow *bottleneck)
{
  g_autoptr (FfFlow) links = ff_flow_totals (bottleneck);
  g_autoptr (GString) names = g_string_new (NULL);
  const guint n_named = MIN (links->n_entries, NAMED_BOTTLENECKS);
  const guint n_more = links->n_entries - n_named;

  for (guint i = 0; i < n_named; i++)
    {
      g_autofree char *name = ff_network_describe_link (network, links->entries[i].link);

      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", name);
    }
  /* No-break spaces keep the name of an arc on one line. */
  g_string_replace (names, " → ", "\u00a0→\u00a0", 0);
  if (n_more > 0)
    g_string_append_printf (advice,
                            ngettext ("The bottleneck, marked on the network, is %s and %u more.",
                                      "The bottleneck, marked on the network, is %s and %u more.",
                                      n_more),
                            names->str, n_more);
  else if (n_named > 0)
    g_string_append_printf (advice, _("The bottleneck, marked on the network, is %s."), names->str);
  else
    g_string_append (advice, _("No open route leads from a source to a sink in time."));
}

static void
append_horizon (GString *advice, const FfDiagnosis *diagnosis)
{
  if (diagnosis->min_horizon != FF_NONE)
    g_string_append_printf (advice, _("The least horizon that would do is %u."),
                            diagnosis->min_horizon);
  else if (diagnosis->max_amount.units > 0)
    g_string_append_printf (advice, _("No horizon up to %u would do."), diagnosis->horizon_bound);
  else
    g_string_append_printf (advice,
                            _("No horizon up to %u would do: add arcs, or check their directions."),
                            diagnosis->horizon_bound);
}

static void
explain_shortfall (FfNoResult *self, const FfFrontier *frontier, const FfDiagnosis *diagnosis)
{
  const FfNetwork *solved = ff_frontier_network (frontier);
  const GError *error = ff_live_solver_get_error (self->solver);
  g_autofree char *fits = ff_decimal_format (ff_frontier_amount (frontier));
  g_autofree char *wanted = ff_decimal_format (solved->amount);
  g_autofree char *title =
      ff_frontier_amount (frontier).units > 0
          /* Translators: two amounts of flow, as in "Only 6 of 9 can arrive by step 4". */
          ? g_strdup_printf (_("Only %s of %s can arrive by step %u"), fits, wanted,
                             solved->horizon)
          : g_strdup_printf (_("Nothing can arrive by step %u"), solved->horizon);
  g_autoptr (GString) advice = g_string_new (NULL);

  if (diagnosis != NULL)
    {
      append_bottleneck (advice,
                         ff_live_solver_is_stale (self->solver)
                             ? solved
                             : ff_workspace_get_network (self->workspace),
                         diagnosis->bottleneck);
      g_string_append_c (advice, ' ');
      append_horizon (advice, diagnosis);
    }
  else if (error != NULL)
    g_string_printf (advice, _("The bottleneck could not be found: %s"), error->message);
  else if (ff_live_solver_get_activity (self->solver) != FF_ACTIVITY_IDLE)
    g_string_assign (advice, _("Looking for the bottleneck and the least horizon…"));
  else
    g_string_assign (advice, _("Solve again to find the bottleneck and the least horizon."));
  say (self, TRUE, title, advice->str);
}

static void
offer_cure (FfNoResult *self, FfCure cure, const FfDiagnosis *diagnosis)
{
  GtkButton *button = cure == FF_CURE_AMOUNT ? self->cure_amount : self->cure_horizon;
  const gboolean possible = diagnosis != NULL && diagnosis->cured[cure] != NULL;
  g_autofree char *amount = NULL;
  g_autofree char *label = NULL;

  gtk_widget_set_visible (GTK_WIDGET (button), possible);
  if (!possible)
    return;
  amount = ff_decimal_format (diagnosis->max_amount);
  label = cure == FF_CURE_AMOUNT ? g_strdup_printf (_("Set Amount to %s"), amount)
                                 : g_strdup_printf (_("Set Horizon to %u"), diagnosis->min_horizon);
  gtk_button_set_label (button, label);
  gtk_widget_set_sensitive (GTK_WIDGET (button), !ff_live_solver_is_stale (self->solver));
}

static void
refresh (FfNoResult *self)
{
  const FfFrontier *frontier = ff_live_solver_get_frontier (self->solver);
  const GError *error = ff_live_solver_get_error (self->solver);
  const gboolean idle = ff_live_solver_get_activity (self->solver) == FF_ACTIVITY_IDLE;
  /* An old explanation stays for the moment that a quick solve takes, so that nothing flickers. */
  const gboolean slow = ff_live_solver_get_progress (self->solver, NULL);
  const gboolean infeasible = frontier != NULL && !slow &&
                              ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE &&
                              !(idle && ff_live_solver_is_stale (self->solver));
  const FfDiagnosis *diagnosis = infeasible ? ff_live_solver_get_diagnosis (self->solver) : NULL;

  if (infeasible)
    explain_shortfall (self, frontier, diagnosis);
  else if (error != NULL && !slow)
    explain_error (self, error);
  else if (!idle)
    say (self, FALSE, _("Solving…"), _("Points appear here as they are found."));
  else if (ff_network_n_nodes (ff_workspace_get_network (self->workspace)) == 0)
    invite_to_draw (self);
  else
    say (self, FALSE, _("Not solved yet"), _("Solve the network to see its frontier."));

  offer_cure (self, FF_CURE_AMOUNT, diagnosis);
  offer_cure (self, FF_CURE_HORIZON, diagnosis);
  gtk_widget_set_visible (self->solve,
                          idle && error == NULL && diagnosis == NULL &&
                              ff_network_n_nodes (ff_workspace_get_network (self->workspace)) > 0);
}

static void
on_cure (FfNoResult *self, GtkButton *button)
{
  const FfCure cure = button == self->cure_amount ? FF_CURE_AMOUNT : FF_CURE_HORIZON;
  g_autoptr (FfNetwork) cured =
      ff_diagnosis_apply_cure (ff_live_solver_get_diagnosis (self->solver), cure,
                               ff_workspace_get_network (self->workspace));

  ff_document_commit (ff_workspace_get_document (self->workspace), cured,
                      cure == FF_CURE_AMOUNT ? _("Change Amount") : _("Change Horizon"));
  ff_live_solver_solve (self->solver);
}

static void
on_solve (FfNoResult *self)
{
  ff_live_solver_solve (self->solver);
}

void
ff_no_result_attach (FfNoResult *self, FfWorkspace *workspace)
{
  self->workspace = ff_hold (self, workspace);
  self->solver = ff_results_get_solver (ff_workspace_get_results (workspace));
  ff_connect (self->solver, "status-changed", G_CALLBACK (refresh), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (refresh), self);
  refresh (self);
}

static void
ff_no_result_class_init (FfNoResultClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ff_set_template (widget_class, "frontier/ff-no-result.ui");
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, icon);
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, title);
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, advice);
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, cure_amount);
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, cure_horizon);
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, solve);
  gtk_widget_class_bind_template_callback (widget_class, on_cure);
  gtk_widget_class_bind_template_callback (widget_class, on_solve);
}

static void
ff_no_result_init (FfNoResult *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
