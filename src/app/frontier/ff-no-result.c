#include "app/frontier/ff-no-result.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "model/ff-error.h"
#include "render/ff-findings.h"

#include <glib/gi18n.h>

/* In the order of their buttons. Trimming comes first, since a constant minimum on an inner arc is
 * the commonest cause of a shortfall. */
static const struct
{
  FfCure cure;
  const char *name;
  const char *tooltip;
  const char *undo;
} cures[FF_N_CURES] = {
  { FF_CURE_TRIM_MINIMUMS, "cure_trim",
    N_("Keep each minimum only at the steps where flow can get there and away"),
    N_("Change Minimums") },
  { FF_CURE_AMOUNT, "cure_amount", N_("Send the nearest amount that fits"), N_("Change Amount") },
  { FF_CURE_HORIZON, "cure_horizon", N_("Allow a horizon within which everything fits"),
    N_("Change Horizon") },
  { FF_CURE_LOWER_MINIMUMS, "cure_lower", N_("Take what is short off each minimum"),
    N_("Change Minimums") },
};

struct _FfNoResult
{
  AdwBin parent_instance;

  GtkImage *icon;
  GtkLabel *title;
  GtkLabel *advice;
  GtkWidget *findings;
  GtkBox *buttons;
  GtkButton *cures[FF_N_CURES]; /* as in cures[] */
  GtkWidget *solve;
  GtkButton *other_frontier;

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
  gtk_label_set_text (self->advice, advice != NULL ? advice : "");
  gtk_widget_set_visible (GTK_WIDGET (self->advice), advice != NULL);
  const gboolean has_findings = gtk_widget_get_first_child (self->findings) != NULL;

  gtk_widget_set_visible (self->findings, has_findings);
  gtk_widget_set_visible (GTK_WIDGET (self->icon), !has_findings);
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
    case FF_ERROR_NOTHING_ASKED:
      say (self, FALSE, _("Nothing is asked for yet"),
           _("Select a sink and say how much it needs, with “At least” or “Exactly”. Or change the "
             "amount to a number, or to “As much as fits”."));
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

static GtkWidget *
add_line (FfNoResult *self, const char *text)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                   "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

  gtk_box_append (GTK_BOX (self->findings), label);
  return label;
}

static void
add_finding (FfNoResult *self, const FfFinding *finding)
{
  g_autofree char *text = g_strjoin (": ", finding->name, finding->detail, NULL);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  PangoAttribute *bold = pango_attr_weight_new (PANGO_WEIGHT_BOLD);

  bold->end_index = finding->detail != NULL ? (guint) strlen (finding->name) : 0;
  pango_attr_list_insert (attributes, bold);
  gtk_label_set_attributes (GTK_LABEL (add_line (self, text)), attributes);
}

/* Takes @findings. */
static void
add_findings (FfNoResult *self, const char *heading, GArray *findings)
{
  if (findings->len > 0)
    gtk_widget_add_css_class (add_line (self, heading), "caption-heading");
  for (guint i = 0; i < findings->len; i++)
    add_finding (self, &g_array_index (findings, FfFinding, i));
  g_array_unref (findings);
}

/* The document's network has the latest names, but after an edit its links may be others. */
static const FfNetwork *
diagnosed_network (FfNoResult *self)
{
  if (ff_live_solver_is_stale (self->solver))
    return ff_frontier_network (ff_live_solver_get_frontier (self->solver));
  return ff_workspace_get_network (self->workspace);
}

/* What to say in place of the horizon that would do, until it has been found. */
static char *
describe_horizon_search (FfNoResult *self)
{
  const GError *error = ff_live_solver_get_error (self->solver);

  if (error != NULL)
    return g_strdup_printf (_("A longer horizon could not be tried: %s"), error->message);
  if (ff_live_solver_get_activity (self->solver) != FF_ACTIVITY_IDLE)
    return g_strdup (_("Looking for a horizon that would do…"));
  return g_strdup (_("Solve again to find a horizon that would do."));
}

static void
explain_misfit (FfNoResult *self, const FfFrontier *frontier, const FfDiagnosis *diagnosis)
{
  const FfNetwork *network = diagnosed_network (self);
  const GError *error = ff_live_solver_get_error (self->solver);
  g_autofree char *title = ff_misfit_describe (network, frontier, diagnosis);
  g_autofree char *advice = NULL;

  if (diagnosis != NULL)
    {
      add_findings (self, _("What is short"),
                    ff_findings_of_shortfall (network, diagnosis->shortfall));
      add_findings (self, _("The bottleneck, marked on the network"),
                    ff_findings_of_cut (network, diagnosis->bottleneck));
      add_findings (self, _("Who goes without, in one way of sharing"),
                    ff_findings_of_unfilled (network, diagnosis->unfilled));
      advice =
          diagnosis->has_horizon ? ff_misfit_advise (diagnosis) : describe_horizon_search (self);
    }
  else if (error != NULL)
    advice = g_strdup_printf (_("The bottleneck could not be found: %s"), error->message);
  else if (ff_live_solver_get_activity (self->solver) != FF_ACTIVITY_IDLE)
    advice = g_strdup (_("Looking for the cause, and for what would help…"));
  else
    advice = g_strdup (_("Solve again to find the cause, and what would help."));
  say (self, TRUE, title, advice);
}

static void
set_wrapping_label (GtkButton *button, const char *label)
{
  gtk_button_set_label (button, label);
  g_object_set (gtk_button_get_child (button), "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                "justify", GTK_JUSTIFY_CENTER, NULL);
}

static void
offer_cures (FfNoResult *self, const FfDiagnosis *diagnosis)
{
  for (guint i = 0; i < FF_N_CURES; i++)
    {
      GtkButton *button = self->cures[i];
      g_autofree char *label =
          diagnosis != NULL ? ff_cure_describe (diagnosed_network (self), diagnosis, cures[i].cure)
                            : NULL;

      gtk_widget_set_visible (GTK_WIDGET (button), label != NULL);
      if (label == NULL)
        continue;
      set_wrapping_label (button, label);
      gtk_widget_set_sensitive (GTK_WIDGET (button), !ff_live_solver_is_stale (self->solver));
    }
}

static const FfComparison *
comparison_of (FfNoResult *self)
{
  return ff_results_get_comparison (ff_workspace_get_results (self->workspace));
}

/* The plot, the budget and λ come back with any scenario that has a frontier. */
static void
offer_other_frontier (FfNoResult *self, gboolean infeasible)
{
  const FfComparison *comparison = comparison_of (self);
  const guint other = ff_comparison_first_with_points (comparison);
  const gboolean is_offered = infeasible && other != FF_NONE && other != comparison->current;

  gtk_widget_set_visible (GTK_WIDGET (self->other_frontier), is_offered);
  if (is_offered)
    {
      /* Translators: %s is the name of a scenario, or "Base network". */
      g_autofree char *label = g_strdup_printf (_("Show the Frontier of “%s”"),
                                                ff_comparison_entry (comparison, other)->name);

      set_wrapping_label (self->other_frontier, label);
    }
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

  while (gtk_widget_get_first_child (self->findings) != NULL)
    gtk_box_remove (GTK_BOX (self->findings), gtk_widget_get_first_child (self->findings));
  if (infeasible)
    explain_misfit (self, frontier, diagnosis);
  else if (error != NULL && !slow)
    explain_error (self, error);
  else if (!idle)
    say (self, FALSE, _("Solving…"), _("Points appear here as they are found."));
  else if (ff_network_n_nodes (ff_workspace_get_network (self->workspace)) == 0)
    invite_to_draw (self);
  else
    say (self, FALSE, _("Not solved yet"), _("Solve the network to see its frontier."));

  offer_cures (self, diagnosis);
  offer_other_frontier (self, infeasible);
  gtk_widget_set_visible (self->solve,
                          idle && error == NULL && (diagnosis == NULL || !diagnosis->has_horizon) &&
                              ff_network_n_nodes (ff_workspace_get_network (self->workspace)) > 0);
}

static void
on_cure (FfNoResult *self, GtkButton *button)
{
  g_autoptr (FfNetwork) cured = NULL;
  guint i = 0;

  while (i + 1 < FF_N_CURES && self->cures[i] != button)
    i++;
  cured = ff_diagnosis_apply_cure (ff_live_solver_get_diagnosis (self->solver), cures[i].cure,
                                   ff_workspace_get_network (self->workspace));
  ff_document_commit (ff_workspace_get_document (self->workspace), cured, _(cures[i].undo));
  ff_live_solver_solve (self->solver);
}

static void
on_other_frontier (FfNoResult *self)
{
  FfDocument *document = ff_workspace_get_document (self->workspace);
  const guint other = ff_comparison_first_with_points (comparison_of (self));

  if (other <= ff_scenario_count (ff_document_get_committed (document)))
    ff_document_open_scenario (document, other > 0 ? other - 1 : FF_NONE);
}

static void
on_solve (FfNoResult *self)
{
  ff_live_solver_solve (self->solver);
}

char *
ff_no_result_summarize (FfNoResult *self)
{
  g_autoptr (GString) text = g_string_new (gtk_label_get_text (self->title));

  for (GtkWidget *line = gtk_widget_get_first_child (self->findings); line != NULL;
       line = gtk_widget_get_next_sibling (line))
    g_string_append_printf (text, ". %s", gtk_label_get_text (GTK_LABEL (line)));
  return g_strchomp (g_strdup_printf ("%s. %s", text->str, gtk_label_get_text (self->advice)));
}

void
ff_no_result_attach (FfNoResult *self, FfWorkspace *workspace)
{
  self->workspace = ff_hold (self, workspace);
  self->solver = ff_results_get_solver (ff_workspace_get_results (workspace));
  ff_connect (self->solver, "status-changed", G_CALLBACK (refresh), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (refresh), self);
  ff_connect (ff_results_get_scenario_solver (ff_workspace_get_results (workspace)), "changed",
              G_CALLBACK (refresh), self);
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
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, findings);
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, buttons);
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, solve);
  gtk_widget_class_bind_template_child (widget_class, FfNoResult, other_frontier);
  gtk_widget_class_bind_template_callback (widget_class, on_solve);
  gtk_widget_class_bind_template_callback (widget_class, on_other_frontier);
}

static void
ff_no_result_init (FfNoResult *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < FF_N_CURES; i++)
    {
      self->cures[i] = g_object_new (GTK_TYPE_BUTTON, "name", cures[i].name, "tooltip-text",
                                     _(cures[i].tooltip), NULL);
      ff_set_css_class (self->cures[i], "suggested-action", cures[i].cure == FF_CURE_TRIM_MINIMUMS);
      ff_connect (self->cures[i], "clicked", G_CALLBACK (on_cure), self);
      gtk_widget_insert_before (GTK_WIDGET (self->cures[i]), GTK_WIDGET (self->buttons),
                                GTK_WIDGET (self->other_frontier));
    }
}
