#include "solve/analysis/ff-comparison.h"

#include "model/ff-display.h"
#include "model/scenarios/ff-scenario.h"
#include "solve/ff-diagnosis.h"
#include "solve/ff-solve.h"

#include <glib/gi18n.h>

/* For each entry's budget in whole units. */
#define SEARCH_SECONDS 2

static void
compared_clear (gpointer data)
{
  FfCompared *entry = data;

  g_free (entry->name);
  g_clear_pointer (&entry->frontier, ff_frontier_unref);
  g_free (entry->failure);
}

FfComparison *
ff_comparison_new (guint current)
{
  FfComparison *comparison = g_atomic_rc_box_new (FfComparison);

  *comparison = (FfComparison){ g_array_new (FALSE, FALSE, sizeof (FfCompared)), current };
  g_array_set_clear_func (comparison->entries, compared_clear);
  return comparison;
}

FfComparison *
ff_comparison_ref (const FfComparison *comparison)
{
  return g_atomic_rc_box_acquire ((FfComparison *) comparison);
}

static void
comparison_clear (gpointer comparison)
{
  g_array_unref (((FfComparison *) comparison)->entries);
}

void
ff_comparison_unref (FfComparison *comparison)
{
  g_atomic_rc_box_release_full (comparison, comparison_clear);
}

void
ff_comparison_add (FfComparison *comparison, const char *name, const FfFrontier *frontier,
                   const char *failure)
{
  const FfCompared entry = { g_strdup (name), frontier != NULL ? ff_frontier_ref (frontier) : NULL,
                             g_strdup (failure) };

  g_array_append_val (comparison->entries, entry);
}

static gboolean
same_frontier (const FfFrontier *a, const FfFrontier *b, gboolean with_finds)
{
  if (with_finds || a == NULL || b == NULL)
    return a == b;
  return ff_frontier_as_solved (a) == ff_frontier_as_solved (b);
}

gboolean
ff_comparison_equal (const FfComparison *a, const FfComparison *b, gboolean with_finds)
{
  if (ff_comparison_count (a) != ff_comparison_count (b) || (a != NULL && a->current != b->current))
    return FALSE;
  for (guint i = 0; i < ff_comparison_count (a); i++)
    {
      const FfCompared *x = ff_comparison_entry (a, i);
      const FfCompared *y = ff_comparison_entry (b, i);

      if (!same_frontier (x->frontier, y->frontier, with_finds) ||
          !g_str_equal (x->name, y->name) || g_strcmp0 (x->failure, y->failure) != 0)
        return FALSE;
    }
  return TRUE;
}

const char *
ff_comparison_base_name (void)
{
  /* Translators: the network as it is, beside its scenarios. */
  return _("Base network");
}

gboolean
ff_compared_has_points (const FfCompared *entry)
{
  return entry->frontier != NULL && ff_frontier_n_points (entry->frontier) > 0;
}

guint
ff_comparison_first_with_points (const FfComparison *comparison)
{
  for (guint i = 0; i < ff_comparison_count (comparison); i++)
    if (ff_compared_has_points (ff_comparison_entry (comparison, i)))
      return i;
  return FF_NONE;
}

char *
ff_comparison_name_curve (const FfComparison *comparison, guint index)
{
  const FfCompared *entry = ff_comparison_entry (comparison, index);

  if (!ff_compared_has_points (entry))
    return g_strdup (entry->name);

  const FfCompared *first =
      ff_comparison_entry (comparison, ff_comparison_first_with_points (comparison));
  const FfDecimal amount = ff_frontier_amount (entry->frontier);
  const char *unit = ff_frontier_network (entry->frontier)->unit;
  g_autofree char *shown = ff_display_number (amount, unit);

  if (ff_decimal_equal (amount, ff_frontier_amount (first->frontier)))
    return g_strdup (entry->name);
  /* Translators: "For 570 people: Bridge closed", or "Amount 5: Flood" without a unit. The amount
   * comes first because a legend cuts the end of a long text. */
  return g_strdup_printf (unit != NULL ? _("For %s: %s") : _("Amount %s: %s"), shown, entry->name);
}

static void
add_solved (FfComparison *comparison, const char *name, const FfNetwork *network,
            GCancellable *cancellable)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FfFrontier) frontier = ff_solve (network, NULL, cancellable, &error);

  ff_comparison_add (comparison, name, frontier, error != NULL ? error->message : NULL);
}

FfComparison *
ff_comparison_of_scenarios (const FfNetwork *network, const FfFrontier *frontier,
                            GCancellable *cancellable)
{
  const guint open = ff_scenario_index (network);
  g_autoptr (FfComparison) comparison = ff_comparison_new (open != FF_NONE ? open + 1 : 0);

  for (guint i = 0; i <= ff_scenario_count (network); i++)
    {
      const char *name = i > 0 ? ff_scenario_at (network, i - 1)->name : ff_comparison_base_name ();
      g_autoptr (FfNetwork) opened = ff_scenario_open (network, i > 0 ? i - 1 : FF_NONE);

      if (i == comparison->current)
        ff_comparison_add (comparison, name, frontier, NULL);
      else
        add_solved (comparison, name, opened, cancellable);
      if (g_cancellable_is_cancelled (cancellable))
        return NULL;
    }
  return g_steal_pointer (&comparison);
}

static char *
describe_shortfall (const FfNetwork *network, GCancellable *cancellable)
{
  g_autoptr (FfDiagnosis) diagnosis = ff_diagnose_cause (network, cancellable, NULL);
  g_autofree char *shown = NULL;
  FfDecimal sum = FF_DECIMAL_ZERO;
  gboolean is_known = diagnosis != NULL;

  for (guint i = 0; is_known && i < diagnosis->shortfall->n_entries; i++)
    is_known = ff_decimal_add (sum, diagnosis->shortfall->entries[i].amount, &sum);
  if (!is_known)
    return g_strdup (_("Does not fit: minimums are missed"));
  shown = ff_display_number (sum, network->unit);
  return g_strdup_printf (_("Does not fit: %s short"), shown);
}

static char *
describe_misfit (const FfFrontier *frontier, GCancellable *cancellable)
{
  const char *unit = ff_frontier_network (frontier)->unit;
  g_autofree char *most = ff_display_number (ff_frontier_amount (frontier), unit);
  g_autofree char *least = ff_display_number (ff_frontier_least_amount (frontier), unit);

  if (ff_frontier_misfit (frontier) == FF_MISFIT_SHORTFALL)
    return describe_shortfall (ff_frontier_network (frontier), cancellable);
  if (ff_frontier_misfit (frontier) == FF_MISFIT_TOO_LITTLE)
    return g_strdup_printf (_("Does not fit: at least %s"), least);
  return g_strdup_printf (_("Does not fit: at most %s"), most);
}

static char *
describe_overrun (const FfFrontier *frontier, FfChoice closest, guint criterion)
{
  g_autofree char *unit = ff_display_total_unit (ff_frontier_network (frontier), criterion);
  g_autofree char *least = ff_display_number (ff_choice_cost (frontier, closest, criterion), unit);

  return g_strdup_printf (_("Over the budget: at least %s"), least);
}

static guint
find_last_arrival (const FfFrontier *frontier, FfChoice choice)
{
  g_autoptr (FfFlow) flow = ff_choice_flow (frontier, choice);
  guint last = 0;

  for (guint i = 0; i < flow->n_entries; i++)
    if (flow->entries[i].link.kind == FF_LINK_SINK)
      last = MAX (last, flow->entries[i].step);
  return last;
}

/* @frontier, with what a short search finds for the budget if that is not settled already. */
static FfFrontier *
search_briefly (const FfFrontier *frontier, const FfPreference *preference,
                GCancellable *cancellable)
{
  const FfWholeLimits limits = { .seconds = SEARCH_SECONDS };
  g_autoptr (FfWholeAnswer) answer = NULL;

  if (!ff_preference_is_proven (preference, frontier))
    answer = ff_whole_search_budget (ff_frontier_as_solved (frontier), preference->criterion,
                                     preference->budget, &limits, NULL, NULL, cancellable, NULL);
  if (answer == NULL)
    return ff_frontier_ref (frontier);
  return ff_frontier_add_whole_answer (frontier, preference->criterion, preference->budget, answer);
}

static FfComparisonRow
make_row (const FfCompared *entry, FfPreference preference, const FfChoice *given,
          GCancellable *cancellable)
{
  const FfFrontier *frontier = entry->frontier;
  g_autoptr (FfFrontier) searched = NULL;
  FfChoice choice;

  if (frontier == NULL)
    return (FfComparisonRow){ .remark = g_strdup (entry->failure != NULL ? entry->failure
                                                                         : _("Not solved")) };
  if (ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE)
    return (FfComparisonRow){ .remark = describe_misfit (frontier, cancellable) };
  if (ff_frontier_status (frontier) == FF_STATUS_PARTIAL)
    return (FfComparisonRow){ .remark = g_strdup (_("Not solved")) };

  if (given == NULL)
    {
      searched = search_briefly (frontier, &preference, cancellable);
      frontier = searched;
    }
  choice = ff_preference_apply (&preference, frontier);
  if (preference.has_budget && preference.outcome == FF_BUDGET_TOO_LOW)
    return (FfComparisonRow){ .remark = describe_overrun (frontier, choice, preference.criterion) };
  if (given != NULL)
    choice = *given;
  return (FfComparisonRow){
    .has_choice = TRUE,
    .choice = choice,
    .cost = { ff_choice_cost (frontier, choice, 0), ff_choice_cost (frontier, choice, 1) },
    .last_arrival = find_last_arrival (frontier, choice),
    .remark = ff_preference_is_proven (&preference, frontier) ? NULL
                                                              : g_strdup (_("Not proven the best")),
  };
}

static void
measure_row (FfComparisonRow *row, const FfFrontier *frontier, const FfComparisonRow *first,
             const FfFrontier *first_frontier)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  const FfDecimal amount = ff_frontier_amount (frontier);
  const gboolean is_measured = row != first && first->has_choice;
  const gboolean has_other_amount =
      is_measured && !ff_decimal_equal (amount, ff_frontier_amount (first_frontier));
  const gboolean asks_other_amount =
      first_frontier != NULL &&
      !ff_decimal_equal (network->amount, ff_frontier_network (first_frontier)->amount);
  g_autofree char *shown = ff_display_number (amount, network->unit);

  row->has_difference = is_measured &&
                        ff_decimal_subtract (row->cost[0], first->cost[0], &row->difference[0]) &&
                        ff_decimal_subtract (row->cost[1], first->cost[1], &row->difference[1]);
  if (has_other_amount || asks_other_amount || ff_network_amount_kind (network) == FF_AMOUNT_MOST)
    {
      g_autofree char *usual =
          has_other_amount ? ff_display_number (ff_frontier_amount (first_frontier), NULL) : NULL;
      /* Translators: as in "Carries 570 people, not 900". */
      g_autofree char *carries = usual != NULL
                                     ? g_strdup_printf (_("Carries %s, not %s"), shown, usual)
                                     : g_strdup_printf (_("Carries %s"), shown);
      g_autofree char *before = row->remark;

      row->remark = g_strjoin (". ", carries, before, NULL);
    }
}

static void
row_clear (gpointer row)
{
  g_free (((FfComparisonRow *) row)->remark);
}

GArray *
ff_comparison_find_rows (const FfComparison *comparison, const FfPreference *preference,
                         const FfChoice *choice, GCancellable *cancellable)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (FfComparisonRow));

  g_return_val_if_fail (comparison != NULL && preference != NULL, NULL);

  g_array_set_clear_func (rows, row_clear);
  for (guint i = 0; i < ff_comparison_count (comparison); i++)
    {
      const FfCompared *entry = ff_comparison_entry (comparison, i);
      const FfComparisonRow row =
          make_row (entry, *preference, i == comparison->current ? choice : NULL, cancellable);

      g_array_append_val (rows, row);
      if (row.has_choice)
        measure_row (&g_array_index (rows, FfComparisonRow, i), entry->frontier,
                     &g_array_index (rows, FfComparisonRow, 0),
                     ff_comparison_entry (comparison, 0)->frontier);
      if (g_cancellable_is_cancelled (cancellable))
        return NULL;
    }
  return g_steal_pointer (&rows);
}

char *
ff_comparison_describe_difference (FfDecimal difference)
{
  const int sign = ff_decimal_sign (difference);
  g_autofree char *size = NULL;

  difference.units = ABS (difference.units);
  size = ff_display_number (difference, NULL);
  return g_strconcat (sign > 0 ? "+" : sign < 0 ? "−" : "±", size, NULL);
}

char *
ff_comparison_describe_basis (const FfPreference *preference, const FfNetwork *network)
{
  g_autofree char *unit = ff_display_total_unit (network, preference->criterion);
  g_autofree char *budget = ff_display_number (preference->budget, unit);
  g_autofree char *lambda = ff_display_double (ff_fraction_to_double (preference->lambda), NULL);

  if (!preference->has_budget)
    return g_strdup_printf (_("At λ = %s"), lambda);
  /* Translators: the name of a cost, and a budget for it. */
  return g_strdup_printf (_("With %s at most %s"),
                          ff_network_criterion_name (network, preference->criterion), budget);
}
