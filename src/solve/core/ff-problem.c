#include "config.h"

#include "solve/core/ff-problem.h"

#include "model/ff-error.h"
#include "model/ff-rounding.h"
#include "model/fields/ff-profile-edit.h"

#include <glib/gi18n-lib.h>

static gboolean
fail (FfJob *job, FfError code, const char *message)
{
  return ff_job_fail (job, g_error_new_literal (FF_ERROR, (int) code, message));
}

static gboolean
check_terminals (const FfNetwork *network, FfJob *job)
{
  gboolean has_source = FALSE;
  gboolean has_sink = FALSE;

  if (ff_network_n_nodes (network) == 0)
    return fail (job, FF_ERROR_NO_NODES, _("The network has no nodes."));
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    {
      const FfNode *node = ff_network_node (network, i);
      const gboolean is_source = node->links[FF_LINK_SOURCE] != NULL;
      const gboolean is_sink = node->links[FF_LINK_SINK] != NULL;

      if (is_source && is_sink && !node->through)
        return ff_job_fail (job, g_error_new (FF_ERROR, FF_ERROR_INVALID,
                                              _("Flow cannot pass through node “%s”, so it cannot "
                                                "be both a source and a sink."),
                                              node->id));
      has_source |= is_source;
      has_sink |= is_sink;
    }
  if (!has_source)
    return fail (job, FF_ERROR_NO_SOURCE, _("No node is a source."));
  if (!has_sink)
    return fail (job, FF_ERROR_NO_SINK, _("No node is a sink."));
  return TRUE;
}

static gboolean
check_amount (const FfNetwork *network, FfJob *job)
{
  GError *error = NULL;

  if (ff_network_check_whole (network, network->amount, &error))
    return TRUE;
  /* Translators: “2.5 is not a whole number…” follows. */
  g_prefix_error_literal (&error, _("The amount: "));
  return ff_job_fail (job, error);
}

static gboolean
arc_is_usable (const FfNetwork *network, const FfArc *arc)
{
  const FfNode *from = ff_network_node (network, arc->from);
  const FfNode *to = ff_network_node (network, arc->to);

  return (from->through || from->links[FF_LINK_SOURCE] != NULL) &&
         (to->through || to->links[FF_LINK_SINK] != NULL);
}

static gboolean
list_links (FfProblem *problem, FfJob *job)
{
  const FfNetwork *network = problem->network;
  const guint n_nodes = ff_network_n_nodes (network);

  problem->links =
      ff_job_new (job, FfLinkRef, (gsize) FF_N_NODE_LINKS * n_nodes + ff_network_n_arcs (network));
  if (problem->links == NULL)
    return FALSE;
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    for (guint i = 0; i < n_nodes; i++)
      if (ff_network_node (network, i)->links[kind] != NULL)
        {
          problem->links[problem->n_links++] = (FfLinkRef){ kind, i };
          problem->n_terminals += kind != FF_LINK_WAIT;
        }
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      const FfArc *arc = ff_network_arc (network, i);

      /* An arc that a zone closes still misses its minimum. */
      if (arc_is_usable (network, arc) || !ff_link_is_default (arc->link, FF_QUANTITY_MINIMUM))
        problem->links[problem->n_links++] = (FfLinkRef){ FF_LINK_ARC, i };
    }
  return TRUE;
}

static const FfLink *
link_of (const FfProblem *problem, guint link)
{
  return ff_network_link (problem->network, problem->links[link]);
}

static FfDecimal
magnitude (FfDecimal value)
{
  value.units = ABS (value.units);
  return value;
}

static gboolean
is_largest (const FfScale *scale, FfDecimal value)
{
  if (value.places == scale->largest.places)
    return ABS (value.units) > ABS (scale->largest.units);
  return ff_decimal_compare (magnitude (value), magnitude (scale->largest)) > 0;
}

static gboolean
widens_scale (const FfScale *scale, FfDecimal value)
{
  const gboolean is_first_negative = value.units < 0 && !scale->has_negative;

  return !value.unlimited &&
         (value.places > scale->places || is_first_negative || is_largest (scale, value));
}

static void
note_value (FfScale *scale, FfDecimal value, FfLinkRef link)
{
  if (value.unlimited)
    return;
  scale->has_negative |= value.units < 0;
  if (value.places > scale->places)
    {
      scale->places = value.places;
      scale->finest = value;
    }
  if (is_largest (scale, value))
    {
      scale->largest = value;
      scale->largest_link = link;
    }
}

/* Whether a link has no capacity for as long as a piece of one of its profiles lasts. */
static gboolean
is_closed (const FfProblem *problem, guint link, const FfProfile *profile, guint piece)
{
  const FfProfile *capacity = link_of (problem, link)->profiles[FF_QUANTITY_CAPACITY];
  const guint index = ff_profile_find (capacity, ff_profile_piece (profile, piece).step);
  const guint last = MIN (ff_profile_piece_end (profile, piece), problem->horizon);

  /* Neighbouring pieces differ, so a closure is one piece. */
  return ff_decimal_sign (ff_profile_piece (capacity, index).value) == 0 &&
         ff_profile_piece_end (capacity, index) >= last;
}

/* Widens @scale to hold every value of @quantity. Costs at steps where the link is closed do not
 * count, so closing a link cures an overflow that it causes. */
static gboolean
note_quantity (const FfProblem *problem, FfQuantity quantity, FfScale *scale, FfJob *job)
{
  const gboolean is_cost = ff_quantity_info (quantity)->measure == FF_MEASURE_COST;

  for (guint link = 0; link < problem->n_links; link++)
    {
      const FfProfile *profile = link_of (problem, link)->profiles[quantity];

      if (!is_cost && link > 0 && profile == link_of (problem, link - 1)->profiles[quantity])
        continue;
      if (ff_job_stopped (job))
        return FALSE;
      for (guint i = 0, last = ff_profile_find (profile, problem->horizon); i <= last; i++)
        {
          const FfDecimal value = ff_profile_piece (profile, i).value;

          if (widens_scale (scale, value) && !(is_cost && is_closed (problem, link, profile, i)))
            note_value (scale, value, problem->links[link]);
        }
    }
  return TRUE;
}

/* A limited value that is too large becomes FF_MAX_FLOW: no amount can exceed that. */
static gint64
scale_value (FfDecimal value, guint places)
{
  FfInt128 units = value.units;

  if (value.unlimited)
    return FF_UNLIMITED;
  if (value.places != places && !ff_decimal_scale (value, places, &units))
    return FF_MAX_FLOW;
  return ABS (units) > FF_MAX_FLOW ? FF_MAX_FLOW : (gint64) units;
}

static gboolean
scale_flows (FfProblem *problem, FfJob *job)
{
  const FfDecimal amount = problem->network->amount;

  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    if (ff_quantity_info (quantity)->measure == FF_MEASURE_FLOW &&
        !note_quantity (problem, quantity, &problem->flow, job))
      return FALSE;
  note_value (&problem->flow, amount, problem->links[0]);

  problem->amount = amount.unlimited ? 0 : scale_value (amount, problem->flow.places);
  return problem->amount < FF_MAX_FLOW || ff_problem_fail_flow (problem, job);
}

FfProblem *
ff_problem_new (const FfNetwork *network, guint horizon, FfJob *job)
{
  g_autoptr (FfProblem) problem = g_atomic_rc_box_new0 (FfProblem);
  GError *error = NULL;

  problem->network = ff_network_round (network);
  problem->horizon = horizon;
  problem->has_minimums = ff_network_has_minimums (network);
  if (!ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network), horizon,
                              &error))
    {
      ff_job_fail (job, error);
      return NULL;
    }
  if (!check_terminals (network, job) || !check_amount (network, job) ||
      !list_links (problem, job) || !scale_flows (problem, job))
    return NULL;
  return g_steal_pointer (&problem);
}

gboolean
ff_problem_set_amount (FfProblem *problem, FfDecimal amount, FfDecimal other, gint64 *scaled,
                       FfJob *job)
{
  note_value (&problem->flow, amount, problem->links[0]);
  note_value (&problem->flow, other, problem->links[0]);
  problem->amount = scale_value (amount, problem->flow.places);
  *scaled = scale_value (other, problem->flow.places);
  return MAX (problem->amount, *scaled) < FF_MAX_FLOW || ff_problem_fail_flow (problem, job);
}

FfProblem *
ff_problem_ref (const FfProblem *problem)
{
  return g_atomic_rc_box_acquire ((FfProblem *) problem);
}

static void
clear_problem (gpointer data)
{
  FfProblem *problem = data;

  ff_network_unref (problem->network);
  g_free (problem->links);
}

void
ff_problem_unref (FfProblem *problem)
{
  g_atomic_rc_box_release_full (problem, clear_problem);
}

/* A sink's cost is its own plus that of arrival, which is greatest at the end of each piece. */
static void
note_arrival (FfProblem *problem, guint criterion)
{
  const FfDecimal arrival = problem->network->criteria[criterion].arrival;
  FfScale *scale = &problem->costs[criterion];

  for (guint link = 0; link < problem->n_terminals && ff_decimal_sign (arrival) > 0; link++)
    {
      const FfLinkRef ref = problem->links[link];
      const FfProfile *profile = link_of (problem, link)->profiles[ff_quantity_of_cost (criterion)];

      if (ref.kind != FF_LINK_SINK)
        continue;
      note_value (scale, arrival, ref);
      for (guint i = 0; i <= ff_profile_find (profile, problem->horizon); i++)
        {
          const guint last = MIN (ff_profile_piece_end (profile, i), problem->horizon);

          if (!is_closed (problem, link, profile, i))
            note_value (scale, ff_network_unit_cost (problem->network, ref, criterion, last), ref);
        }
    }
}

gboolean
ff_problem_scale_costs (FfProblem *problem, FfJob *job)
{
  for (guint criterion = 0; criterion < 2; criterion++)
    {
      FfScale *scale = &problem->costs[criterion];

      if (!note_quantity (problem, ff_quantity_of_cost (criterion), scale, job))
        return FALSE;
      note_arrival (problem, criterion);
      if (scale_value (magnitude (scale->largest), scale->places) > FF_MAX_COST)
        return ff_problem_fail_cost (problem, criterion, job);
    }
  return TRUE;
}

static guint
places_of (const FfProblem *problem, FfQuantity quantity)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);

  if (info->measure == FF_MEASURE_COST)
    return problem->costs[info->criterion].places;
  return info->measure == FF_MEASURE_FLOW ? problem->flow.places : 0;
}

/* Whether the value differs from that of the link's own profile. */
static gboolean
is_adjusted (const FfProblem *problem, guint link, FfQuantity quantity)
{
  const FfLinkRef ref = problem->links[link];

  if (ref.kind == FF_LINK_SINK)
    return ff_quantity_info (quantity)->measure == FF_MEASURE_COST;
  return ref.kind == FF_LINK_ARC && quantity == FF_QUANTITY_CAPACITY &&
         !arc_is_usable (problem->network, ff_network_arc (problem->network, ref.index));
}

gint64
ff_problem_value (const FfProblem *problem, guint link, FfQuantity quantity, guint step)
{
  FfDecimal value;

  if (!is_adjusted (problem, link, quantity))
    value = ff_link_at (link_of (problem, link), quantity, step);
  else if (quantity == FF_QUANTITY_CAPACITY)
    value = FF_DECIMAL_ZERO;
  else
    value = ff_network_unit_cost (problem->network, problem->links[link],
                                  ff_quantity_info (quantity)->criterion, step);
  return scale_value (value, places_of (problem, quantity));
}

void
ff_problem_expand (const FfProblem *problem, guint link, FfQuantity quantity, gint64 *values)
{
  const FfProfile *profile = link_of (problem, link)->profiles[quantity];
  const guint places = places_of (problem, quantity);
  guint end = problem->horizon + 1;

  if (is_adjusted (problem, link, quantity))
    {
      for (guint step = 0; step < end; step++)
        values[step] = ff_problem_value (problem, link, quantity, step);
      return;
    }
  for (guint i = ff_profile_find (profile, problem->horizon) + 1; i-- > 0;)
    {
      const FfPiece piece = ff_profile_piece (profile, i);
      const gint64 value = scale_value (piece.value, places);

      while (end > piece.step)
        values[--end] = value;
    }
}

gboolean
ff_problem_bounds_total (const FfProblem *problem, guint link)
{
  return link < problem->n_terminals &&
         !(ff_link_is_default (link_of (problem, link), FF_QUANTITY_TOTAL) &&
           ff_link_is_default (link_of (problem, link), FF_QUANTITY_MIN_TOTAL));
}

FfDecimal
ff_problem_unscale_flow (const FfProblem *problem, gint64 flow)
{
  return flow == FF_UNLIMITED ? FF_DECIMAL_UNLIMITED : ff_decimal_make (flow, problem->flow.places);
}

FfFlowEntry
ff_problem_entry (const FfProblem *problem, guint32 slot, gint64 amount)
{
  const guint n_steps = problem->horizon + 1;

  return (FfFlowEntry){ problem->links[slot / n_steps], slot % n_steps,
                        ff_problem_unscale_flow (problem, amount) };
}

FfFlow *
ff_problem_flow (const FfProblem *problem, const guint32 *slots, const gint64 *amounts,
                 guint32 count)
{
  guint n_entries = 0;
  FfFlow *flow;

  for (guint32 i = 0; i < count; i++)
    n_entries += amounts[i] != 0;
  flow = ff_flow_new_unfilled (n_entries);
  for (guint32 i = 0, filled = 0; filled < n_entries; i++)
    if (amounts[i] != 0)
      flow->entries[filled++] =
          ff_problem_entry (problem, slots != NULL ? slots[i] : i, amounts[i]);
  return flow;
}

FfDecimal
ff_problem_unscale_cost (const FfProblem *problem, guint criterion, FfInt128 cost)
{
  return ff_decimal_make (cost, problem->flow.places + problem->costs[criterion].places);
}

FfFraction
ff_problem_lambda (const FfProblem *problem, gint64 weight1, gint64 weight2)
{
  const FfInt128 first = weight1 * ff_int128_power_of_ten (problem->costs[0].places);
  const FfInt128 second = weight2 * ff_int128_power_of_ten (problem->costs[1].places);

  return ff_fraction_make (second, first + second);
}

gboolean
ff_problem_fail_cost (const FfProblem *problem, guint criterion, FfJob *job)
{
  const FfScale *scale = &problem->costs[criterion];
  const char *name = ff_network_criterion_name (problem->network, criterion);
  g_autofree char *link = ff_network_describe_link (problem->network, scale->largest_link);
  g_autofree char *largest = ff_decimal_format (scale->largest);
  g_autofree char *finest = ff_decimal_format (scale->finest);

  if (scale->places == 0)
    return ff_job_fail (job,
                        g_error_new (FF_ERROR, FF_ERROR_OVERFLOW,
                                     /* Translators: a criterion, a number and a link. */
                                     _("%s is too large for exact arithmetic: it is %s on %s. "
                                       "Use a larger unit, or close the link with capacity 0."),
                                     name, largest, link));
  return ff_job_fail (job, g_error_new (FF_ERROR, FF_ERROR_OVERFLOW,
                                        /* Translators: a criterion, a number, a link, a number. */
                                        _("%s needs too many digits for exact arithmetic: it is %s "
                                          "on %s, and as fine as %s. Round it to fewer decimals."),
                                        name, largest, link, finest));
}

gboolean
ff_problem_fail_flow (const FfProblem *problem, FfJob *job)
{
  const FfDecimal amount = problem->network->amount;
  const gboolean is_amount_alone = !amount.unlimited && !problem->has_minimums;
  g_autofree char *large = ff_decimal_format (is_amount_alone ? amount : problem->flow.largest);
  g_autofree char *finest = ff_decimal_format (problem->flow.finest);

  if (problem->flow.places == 0)
    return ff_job_fail (job, g_error_new (FF_ERROR, FF_ERROR_OVERFLOW,
                                          _("Flows as large as %s are too much for exact "
                                            "arithmetic. Count flow in a larger unit."),
                                          large));
  return ff_job_fail (job, g_error_new (FF_ERROR, FF_ERROR_OVERFLOW,
                                        _("Flows as large as %s and as fine as %s need too many "
                                          "digits for exact arithmetic. Round the capacities to "
                                          "fewer decimals."),
                                        large, finest));
}
