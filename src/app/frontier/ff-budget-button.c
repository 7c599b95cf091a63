#include "app/frontier/ff-budget-button.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-tooltip.h"
#include "model/ff-display.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>

struct _FfBudgetButton
{
  AdwBin parent_instance;

  GtkWidget *button;
  GtkPopover *popover;
  GtkLabel *label1;
  GtkLabel *label2;
  GtkEditable *budget1;
  GtkEditable *budget2;
  GtkLabel *outcome;

  FfWorkspace *workspace;
  FfResults *results;
};

G_DEFINE_FINAL_TYPE (FfBudgetButton, ff_budget_button, ADW_TYPE_BIN)

static GtkEditable *
entry_of (FfBudgetButton *self, guint criterion)
{
  return criterion == 0 ? self->budget1 : self->budget2;
}

static const char *
criterion_name (FfBudgetButton *self, guint criterion)
{
  return ff_network_criterion_name (ff_workspace_get_network (self->workspace), criterion);
}

/* @faulty is the criterion whose field is marked as an error, or FF_NONE. */
static void
tell (FfBudgetButton *self, const char *text, guint faulty)
{
  gtk_label_set_text (self->outcome, text);
  ff_set_css_class (self->outcome, "error", faulty != FF_NONE);
  for (guint c = 0; c < 2; c++)
    ff_set_css_class (entry_of (self, c), "error", c == faulty);
}

/* @other is the cost of the choice that has no budget. */
static char *
describe_whole_outcome (FfBudgetButton *self, const FfPreference *preference, const char *other)
{
  g_autofree char *bound = ff_whole_bound_describe (ff_workspace_get_network (self->workspace),
                                                    ff_results_get_frontier (self->results),
                                                    preference->criterion, preference->budget);

  /* Translators: the name of a cost, a number, and a sentence on whether that is the best. */
  return g_strdup_printf (_("In whole units, %s comes to %s.\n%s"),
                          criterion_name (self, 1 - preference->criterion), other, bound);
}

static char *
describe_outcome (FfBudgetButton *self, const FfPreference *preference)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const FfChoice choice = ff_results_get_choice (self->results);
  const guint limited = preference->criterion;
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  const FfDecimal least = ff_choice_cost (frontier, choice, limited);
  g_autofree char *unit = ff_display_total_unit (network, limited);
  g_autofree char *other_unit = ff_display_total_unit (network, 1 - limited);
  /* In full, since a rounded figure could be typed as a budget and still be too low. */
  g_autofree char *spent = ff_display_places (least, least.places, unit);
  g_autofree char *other = ff_choice_format_cost (frontier, choice, 1 - limited, other_unit);

  switch (preference->outcome)
    {
    case FF_BUDGET_TOO_LOW:
      /* Translators: the name of a cost, and a number. */
      return g_strdup_printf (_("This budget cannot be met.\nThe least %s is %s."),
                              criterion_name (self, limited), spent);
    case FF_BUDGET_UNKNOWN:
      return g_strdup (_("This part of the frontier has not been found yet."));
    case FF_BUDGET_TOO_FINE:
      return g_strdup (_("Costs this large need a budget with fewer decimals."));
    case FF_BUDGET_MET:
    default:
      if (ff_frontier_has_whole_points (frontier))
        return describe_whole_outcome (self, preference, other);
      /* Translators: the name of a cost, and a number. */
      return g_strdup_printf (_("Within this budget, the least %s is %s."),
                              criterion_name (self, 1 - limited), other);
    }
}

static void
show_outcome (FfBudgetButton *self)
{
  const FfPreference *preference = ff_results_get_preference (self->results);
  const gboolean applies =
      preference->has_budget && ff_results_get_point (self->results) != FF_NONE;
  const gboolean failed = applies && preference->outcome != FF_BUDGET_MET;
  g_autofree char *text = applies ? describe_outcome (self, preference) : NULL;

  ff_set_css_class (self->button, "accent", applies && !failed);
  ff_set_css_class (self->button, "error", failed);
  ff_set_changing_tooltip (self->button, applies ? text : _("Choose by a limit on one cost"));
  tell (self, applies ? text : _("Limit one cost to get the least of the other."),
        failed ? preference->criterion : FF_NONE);
}

static void
on_opened (FfBudgetButton *self)
{
  const FfPreference *preference = ff_results_get_preference (self->results);

  for (guint c = 0; c < 2; c++)
    {
      /* Translators: the label of a field for a number; %s is the name of a cost. */
      g_autofree char *label = g_strdup_printf (_("%s at most"), criterion_name (self, c));
      g_autofree char *budget = ff_decimal_format (preference->budget);

      gtk_label_set_text (c == 0 ? self->label1 : self->label2, label);
      gtk_editable_set_text (entry_of (self, c),
                             preference->has_budget && preference->criterion == c ? budget : "");
    }
  show_outcome (self);
}

static void
apply (FfBudgetButton *self, GtkEditable *entry)
{
  const guint criterion = entry == self->budget1 ? 0 : 1;
  const FfPreference *preference = ff_results_get_preference (self->results);
  const char *text = gtk_editable_get_text (entry);
  FfDecimal budget;

  if (*text == '\0')
    {
      if (preference->has_budget && preference->criterion == criterion)
        ff_results_select (self->results, ff_results_get_choice (self->results));
    }
  else if (!ff_budget_parse_typed (text, &budget))
    tell (self, _("A budget must be a number, such as 27 or 1.5."), criterion);
  else
    {
      gtk_editable_set_text (entry_of (self, 1 - criterion), "");
      ff_results_select_budget (self->results, criterion, budget);
    }
}

static void
on_focus_left (FfBudgetButton *self, GtkEventController *controller)
{
  GtkWidget *entry = gtk_event_controller_get_widget (controller);

  if (gtk_widget_get_mapped (entry))
    apply (self, GTK_EDITABLE (entry));
}

GtkPopover *
ff_budget_button_get_popover (FfBudgetButton *self)
{
  return self->popover;
}

void
ff_budget_button_attach (FfBudgetButton *self, FfWorkspace *workspace)
{
  self->workspace = ff_hold (self, workspace);
  self->results = ff_workspace_get_results (workspace);
  ff_connect (self->results, "choice-changed", G_CALLBACK (show_outcome), self);
  ff_connect (ff_results_get_search (self->results), "found", G_CALLBACK (show_outcome), self);
  on_opened (self);
}

static void
ff_budget_button_class_init (FfBudgetButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  ff_set_template (widget_class, "frontier/ff-budget-button.ui");
  gtk_widget_class_bind_template_child (widget_class, FfBudgetButton, button);
  gtk_widget_class_bind_template_child (widget_class, FfBudgetButton, popover);
  gtk_widget_class_bind_template_child (widget_class, FfBudgetButton, label1);
  gtk_widget_class_bind_template_child (widget_class, FfBudgetButton, label2);
  gtk_widget_class_bind_template_child (widget_class, FfBudgetButton, budget1);
  gtk_widget_class_bind_template_child (widget_class, FfBudgetButton, budget2);
  gtk_widget_class_bind_template_child (widget_class, FfBudgetButton, outcome);
  gtk_widget_class_bind_template_callback (widget_class, on_opened);
  gtk_widget_class_bind_template_callback (widget_class, apply);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
}

static void
ff_budget_button_init (FfBudgetButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
