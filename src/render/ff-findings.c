#include "render/ff-findings.h"

#include "model/ff-display.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>

#define MOST_FINDINGS 6
#define MOST_STRETCHES 3

/* Amounts that are compared with each other are not rounded, or "1 000 of 1 000" could be short. */
static char *
in_full (FfDecimal amount, const char *unit)
{
  return ff_display_places (amount, amount.places, unit);
}

static char *
describe_deadline (const FfNetwork *network)
{
  g_autofree char *moment = ff_display_moment (network, network->horizon);

  return network->clock.enabled ? g_steal_pointer (&moment)
                                : g_strdup_printf (_("step %u"), network->horizon);
}

/* "at steps 0, 2–4" or "at 10:00–10:08", for entries by rising step. */
static char *
describe_steps (const FfNetwork *network, const FfFlowEntry *entries, guint n_entries)
{
  g_autoptr (GString) list = g_string_new (NULL);
  guint first = 0;

  for (guint n_stretches = 0; first < n_entries && n_stretches < MOST_STRETCHES; n_stretches++)
    {
      guint last = first;

      while (last + 1 < n_entries && entries[last + 1].step == entries[last].step + 1)
        last++;

      g_autofree char *from = ff_display_moment (network, entries[first].step);
      g_autofree char *to = ff_display_moment (network, entries[last].step);

      g_string_append_printf (list, "%s%s", first > 0 ? ", " : "", from);
      if (last > first)
        g_string_append_printf (list, "–%s", to);
      first = last + 1;
    }
  if (first < n_entries)
    g_string_append (list, ", …");
  if (network->clock.enabled)
    /* Translators: times of day, as in "at 10:00–10:08". */
    return g_strdup_printf (_("at %s"), list->str);
  return g_strdup_printf (ngettext ("at step %s", "at steps %s", n_entries), list->str);
}

/* When @flow has entries for @link: at some steps, in total, or both. */
static char *
describe_when (const FfNetwork *network, const FfFlow *flow, FfLinkRef link)
{
  guint n_entries;
  const FfFlowEntry *entries = ff_flow_of_link (flow, link, &n_entries);
  const gboolean has_total = entries[n_entries - 1].step == FF_STEP_TOTAL;
  g_autofree char *steps = describe_steps (network, entries, n_entries - (has_total ? 1 : 0));

  if (!has_total)
    return g_steal_pointer (&steps);
  if (n_entries == 1)
    return g_strdup (_("in total"));
  /* Translators: as in "at steps 2–4 and in total". */
  return g_strdup_printf (_("%s and in total"), steps);
}

static void
clear_finding (gpointer data)
{
  FfFinding *finding = data;

  g_free (finding->name);
  g_free (finding->detail);
}

typedef FfFinding (*Describe) (const FfNetwork *network, const FfFlowEntry *item,
                               gconstpointer source);

static int
compare_by_falling_amount (gconstpointer a, gconstpointer b)
{
  return ff_decimal_compare (((const FfFlowEntry *) b)->amount, ((const FfFlowEntry *) a)->amount);
}

/* Takes @items, an array of FfFlowEntry whose amounts rank them. */
static GArray *
list_largest (const FfNetwork *network, GArray *items, Describe describe, gconstpointer source)
{
  GArray *findings = g_array_new (FALSE, FALSE, sizeof (FfFinding));
  const guint n_named = items->len > MOST_FINDINGS ? MOST_FINDINGS - 1 : items->len;
  const guint n_more = items->len - n_named;

  g_array_set_clear_func (findings, clear_finding);
  g_array_sort (items, compare_by_falling_amount);
  for (guint i = 0; i < n_named; i++)
    {
      const FfFinding finding = describe (network, &g_array_index (items, FfFlowEntry, i), source);

      g_array_append_val (findings, finding);
    }
  if (n_more > 0)
    {
      const FfFinding rest = { g_strdup_printf (ngettext ("and %u more", "and %u more", n_more),
                                                n_more) };

      g_array_append_val (findings, rest);
    }
  g_array_unref (items);
  return findings;
}

static GArray *
totals_of (const FfFlow *flow)
{
  g_autoptr (FfFlow) totals = ff_flow_totals (flow);

  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (FfFlowEntry)), totals->entries,
                              totals->n_entries);
}

static FfFinding
describe_short_link (const FfNetwork *network, const FfFlowEntry *total, gconstpointer shortfall)
{
  g_autofree char *amount = ff_display_number (total->amount, network->unit);
  g_autofree char *when = describe_when (network, shortfall, total->link);

  return (FfFinding){ ff_network_describe_link (network, total->link),
                      /* Translators: as in "5 t short at steps 2–4" or "5 t short in total". */
                      g_strdup_printf (_("%s short %s"), amount, when) };
}

GArray *
ff_findings_of_shortfall (const FfNetwork *network, const FfFlow *shortfall)
{
  return list_largest (network, totals_of (shortfall), describe_short_link, shortfall);
}

static FfFinding
describe_full_link (const FfNetwork *network, const FfFlowEntry *total, gconstpointer cut)
{
  const FfDecimal limit = ff_flow_at (cut, total->link, FF_STEP_TOTAL);
  g_autofree char *amount = ff_display_number (limit, network->unit);
  g_autofree char *when = describe_when (network, cut, total->link);
  FfFinding finding = { ff_network_describe_link (network, total->link) };

  if (limit.units == 0)
    /* Translators: as in "full at steps 2–4". */
    finding.detail = g_strdup_printf (_("full %s"), when);
  else if (total->link.kind == FF_LINK_SOURCE)
    finding.detail = g_strdup_printf (_("has only %s to send"), amount);
  else
    finding.detail = g_strdup_printf (_("takes only %s"), amount);
  return finding;
}

GArray *
ff_findings_of_cut (const FfNetwork *network, const FfFlow *cut)
{
  return list_largest (network, totals_of (cut), describe_full_link, cut);
}

/* The step of @item is an index into @unfilled. */
static FfFinding
describe_unfilled_sink (const FfNetwork *network, const FfFlowEntry *item, gconstpointer unfilled)
{
  const FfUnfilledSink *sink =
      &g_array_index ((const GArray *) unfilled, FfUnfilledSink, item->step);
  g_autofree char *gets = in_full (sink->gets, NULL);
  g_autofree char *room = in_full (sink->room, network->unit);

  return (FfFinding){ g_strdup (ff_node_name (ff_network_node (network, sink->node))),
                      sink->gets.units == 0 ? g_strdup (_("gets nothing"))
                                            /* Translators: as in "gets 20 of 30 t". */
                                            : g_strdup_printf (_("gets %s of %s"), gets, room) };
}

GArray *
ff_findings_of_unfilled (const FfNetwork *network, const GArray *unfilled)
{
  GArray *items = g_array_new (FALSE, FALSE, sizeof (FfFlowEntry));

  for (guint i = 0; i < unfilled->len; i++)
    {
      const FfUnfilledSink *sink = &g_array_index (unfilled, FfUnfilledSink, i);
      FfFlowEntry item = { .step = i, .amount = sink->room };

      if (!sink->room.unlimited)
        ff_decimal_subtract (sink->room, sink->gets, &item.amount);
      g_array_append_val (items, item);
    }
  return list_largest (network, items, describe_unfilled_sink, unfilled);
}

static char *
describe_sum (const FfNetwork *network, const FfFlow *flow)
{
  FfDecimal sum = FF_DECIMAL_ZERO;

  for (guint i = 0; i < flow->n_entries; i++)
    ff_decimal_add (sum, flow->entries[i].amount, &sum);
  return ff_display_number (sum, network->unit);
}

char *
ff_misfit_describe (const FfNetwork *network, const FfFrontier *frontier,
                    const FfDiagnosis *diagnosis)
{
  const FfMisfit misfit = ff_frontier_misfit (frontier);
  g_autofree char *deadline = describe_deadline (network);
  g_autofree char *wanted = in_full (network->amount, network->unit);
  g_autofree char *possible = NULL;

  if (misfit == FF_MISFIT_SHORTFALL)
    {
      if (diagnosis == NULL)
        return g_strdup (_("The minimums cannot be met"));
      possible = describe_sum (network, diagnosis->shortfall);
      return g_strdup_printf (_("The minimums are missed by %s"), possible);
    }
  if (misfit == FF_MISFIT_TOO_LITTLE)
    {
      possible = in_full (ff_frontier_least_amount (frontier), network->unit);
      return g_strdup_printf (_("The minimums need %s, but the amount is only %s"), possible,
                              wanted);
    }
  if (ff_frontier_amount (frontier).units == 0)
    /* Translators: a moment, such as "step 4" or "10:28". */
    return g_strdup_printf (_("Nothing can arrive by %s"), deadline);
  possible = in_full (ff_frontier_amount (frontier), NULL);
  /* Translators: as in "Only 6 of 9 t can arrive by step 4". */
  return g_strdup_printf (_("Only %s of %s can arrive by %s"), possible, wanted, deadline);
}

char *
ff_misfit_advise (const FfDiagnosis *diagnosis)
{
  const gboolean has_bottleneck = diagnosis->bottleneck->n_entries > 0;

  if (diagnosis->misfit == FF_MISFIT_TOO_LITTLE)
    return g_strdup (_("Send more, or ask for less."));
  if (diagnosis->misfit == FF_MISFIT_SHORTFALL && !has_bottleneck)
    return g_strdup (_("No flow can get there and away at those steps."));
  if (diagnosis->min_horizon != FF_NONE)
    return has_bottleneck ? NULL
                          : g_strdup (_("No open route leads from a source to a sink in time."));
  if (has_bottleneck)
    return g_strdup_printf (_("No horizon up to %u would do."), diagnosis->horizon_bound);
  return g_strdup_printf (_("No horizon up to %u would do: add arcs, or check their directions."),
                          diagnosis->horizon_bound);
}

char *
ff_most_describe (const FfNetwork *network, const FfFrontier *frontier)
{
  g_autofree char *amount = ff_display_number (ff_frontier_amount (frontier), network->unit);
  g_autofree char *deadline = describe_deadline (network);

  /* Translators: as in "At most 6 t can arrive by step 4". */
  return g_strdup_printf (_("At most %s can arrive by %s"), amount, deadline);
}

static gboolean
same_minimums (const FfNetwork *a, const FfNetwork *b, FfLinkRef ref)
{
  const FfLink *first = ff_network_link (a, ref);
  const FfLink *second = ff_network_link (b, ref);

  for (guint step = 0; step <= a->horizon; step++)
    if (ff_network_arrival (a, ref, step) <= a->horizon &&
        !ff_decimal_equal (ff_link_at (first, FF_QUANTITY_MINIMUM, step),
                           ff_link_at (second, FF_QUANTITY_MINIMUM, step)))
      return FALSE;
  return ff_decimal_equal (ff_link_number (first, FF_QUANTITY_MIN_TOTAL),
                           ff_link_number (second, FF_QUANTITY_MIN_TOTAL));
}

/* Two cured networks are as good as equal if they differ only in minimums that do not count. */
static gboolean
same_effect (const FfNetwork *a, const FfNetwork *b, const FfFlow *shortfall)
{
  g_autoptr (FfFlow) links = ff_flow_totals (shortfall);
  gboolean same = a->horizon == b->horizon && ff_decimal_equal (a->amount, b->amount);

  for (guint i = 0; same && i < links->n_entries; i++)
    same = same_minimums (a, b, links->entries[i].link);
  return same;
}

static char *
describe_new_amount (const FfNetwork *network, const FfNetwork *cured)
{
  g_autofree char *amount = in_full (cured->amount, network->unit);

  if (ff_network_amount_kind (cured) == FF_AMOUNT_LEAST)
    return g_strdup (_("Send What Is Asked For"));
  if (ff_network_amount_kind (cured) == FF_AMOUNT_MOST)
    return g_strdup (_("Send As Much As Fits"));
  return g_strdup_printf (_("Set Amount to %s"), amount);
}

char *
ff_cure_describe (const FfNetwork *network, const FfDiagnosis *diagnosis, FfCure cure)
{
  const FfNetwork *cured = diagnosis->cured[cure];

  if (cured == NULL)
    return NULL;
  for (FfCure earlier = 0; earlier < cure; earlier++)
    if (diagnosis->cured[earlier] != NULL &&
        same_effect (diagnosis->cured[earlier], cured, diagnosis->shortfall))
      return NULL;

  g_autofree char *amount = describe_new_amount (network, cured);
  g_autofree char *duration = ff_display_duration (network, cured->horizon);
  g_autofree char *missed = describe_sum (network, diagnosis->shortfall);
  g_autofree char *edit = NULL;

  if (cure == FF_CURE_AMOUNT)
    return g_steal_pointer (&amount);
  if (cure == FF_CURE_HORIZON && network->clock.enabled)
    /* Translators: a number of steps and their duration, as in "Set Horizon to 14 (28 min)". */
    return g_strdup_printf (_("Set Horizon to %u (%s)"), cured->horizon, duration);
  if (cure == FF_CURE_HORIZON)
    return g_strdup_printf (_("Set Horizon to %u"), cured->horizon);

  edit = cure == FF_CURE_TRIM_MINIMUMS ? g_strdup (_("Drop Minimums at Steps Out of Reach"))
                                       : g_strdup_printf (_("Lower Minimums by %s"), missed);
  if (ff_decimal_equal (cured->amount, network->amount))
    return g_steal_pointer (&edit);
  /* Translators: two edits, as in "Lower Minimums by 5 and Set Amount to 50". */
  return g_strdup_printf (_("%s and %s"), edit, amount);
}

char *
ff_verdict_describe (const FfClaim *claim)
{
  g_autofree char *amount = ff_decimal_format (claim->amount);
  g_autofree char *least = ff_decimal_format (claim->least_amount);

  if (claim->misfit == FF_MISFIT_SHORTFALL)
    return g_strdup (_("Verified: no flow meets every minimum, and none misses them by less."));
  if (claim->misfit == FF_MISFIT_TOO_LITTLE)
    return g_strdup_printf (_("Verified: the amount is too small, and the minimums need %s."),
                            least);
  if (claim->status == FF_STATUS_INFEASIBLE)
    return g_strdup_printf (_("Verified: the amount does not fit, and the most that does is %s."),
                            amount);
  if (claim->whole_points != NULL || claim->whole_choice != NULL)
    return ff_whole_verdict_describe (claim);
  return g_strdup_printf (
      ngettext ("Verified: %u point is the whole frontier, and its flow is feasible and optimal.",
                "Verified: %u points are the whole frontier, and their flows are feasible and "
                "optimal.",
                claim->n_points),
      claim->n_points);
}
