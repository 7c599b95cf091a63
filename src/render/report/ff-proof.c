#include "render/report/ff-proof.h"

#include "model/ff-display.h"
#include "render/ff-findings.h"

#include <glib/gi18n.h>

/* A point far from the last one takes much longer to prove, and more of them show little more. */
#define MOST_SAMPLED 16

typedef struct
{
  const FfFrontier *frontier;
  FfChoice choice;
  const GArray *picked;
} Source;

static gboolean
is_part_of (FfChoice choice, guint point)
{
  return point == choice.point || (ff_choice_is_between (choice) && point == choice.point + 1);
}

GArray *
ff_pick_points (const FfFrontier *frontier, FfChoice choice, guint limit)
{
  const guint n_points = ff_frontier_n_points (frontier);
  const guint n_chosen = ff_choice_is_between (choice) ? 2 : 1;
  const guint n_spread = n_points <= limit ? n_points : MAX (limit, n_chosen + 2) - n_chosen;
  GArray *picked = g_array_new (FALSE, FALSE, sizeof (guint));
  guint64 n_passed = 0;

  for (guint point = 0; point < n_points; point++)
    {
      const gboolean is_spread = point == n_passed * (n_points - 1) / MAX (n_spread - 1, 1);

      n_passed += is_spread ? 1 : 0;
      if (is_spread || is_part_of (choice, point))
        g_array_append_val (picked, point);
    }
  return picked;
}

/* The flows of the choice are those that the report shows, and not just any with their costs. */
static FfFlow *
load_flow (gpointer data, guint index, GError **error)
{
  const Source *source = data;
  const guint point = g_array_index (source->picked, guint, index);

  return is_part_of (source->choice, point)
             ? ff_choice_flow (source->frontier, ff_choice_point (point))
             : ff_frontier_flow (source->frontier, point);
}

/* The flow of an extreme point has been checked before. */
static FfFlow *
load_whole_flow (gpointer data, guint index, GError **error)
{
  const Source *source = data;

  if (index == FF_NONE)
    return ff_choice_flow (source->frontier, source->choice);
  if (ff_frontier_whole_point (source->frontier, index).kind == FF_WHOLE_EXTREME)
    return NULL;
  return ff_frontier_whole_flow (source->frontier, index);
}

static guint
count_affordable (const FfNetwork *network, guint64 effort)
{
  const guint64 size = ((guint64) ff_network_n_nodes (network) + ff_network_n_arcs (network)) *
                       (network->horizon + 1);

  return (guint) MIN (effort / size, G_MAXUINT);
}

static char *
describe_briefly (const FfFrontier *frontier, const FfClaim *claim)
{
  g_autofree char *n_proved = ff_display_double (claim->n_points, NULL);
  g_autofree char *n_all = ff_display_double (ff_frontier_n_points (frontier), NULL);

  if (claim->status == FF_STATUS_PARTIAL)
    /* Translators: both %s are numbers of points. */
    return g_strdup_printf (_("Verified in part: this plan, and %s of the %s points."), n_proved,
                            n_all);
  if (claim->status == FF_STATUS_OPTIMAL && ff_frontier_network (frontier)->whole)
    return g_strdup (_("Verified: the plan is feasible, whole and rightly costed, and the extreme "
                       "points are optimal."));
  return ff_verdict_describe (claim);
}

static char *
describe_in_detail (const FfFrontier *frontier, const FfClaim *claim, FfChoice choice)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autofree char *mixture = g_strdup_printf (
      _("The plan mixes the flows of Y%u and Y%u, and it is these two that were checked."),
      choice.point, choice.point + 1);
  g_auto (GStrv) sentences = NULL;

  g_strv_builder_add (
      builder, _("The verifier shares no code with the solver, and works in exact arithmetic."));
  if (claim->status == FF_STATUS_INFEASIBLE)
    g_strv_builder_add (builder, _("It did not check the bottleneck, or what would help."));
  else
    g_strv_builder_add (builder, _("For each extreme point that it checked, it proved that a flow "
                                   "keeps every limit, carries the amount, has the costs given "
                                   "here, and is optimal over the point's interval of λ."));
  if (claim->status == FF_STATUS_OPTIMAL)
    g_strv_builder_add (builder, _("It checked every one, and that none is missing."));
  if (claim->status == FF_STATUS_PARTIAL)
    g_strv_builder_add (
        builder,
        _("It checked those of the plan, both ends of the frontier, and some between. It did not "
          "check the others, or that none is missing: “flowfront-cli solve --verify” does."));

  if (ff_choice_is_mixture (choice))
    g_strv_builder_add (builder, mixture);
  if (ff_choice_is_whole (choice))
    g_strv_builder_add (
        builder,
        _("Of the plan, which is no extreme point, it checked the limits, the costs and that it is "
          "whole. Whether a better whole flow exists rests on the search alone."));
  if (claim->status != FF_STATUS_INFEASIBLE && ff_frontier_has_whole_points (frontier))
    g_strv_builder_add (builder, claim->whole_points != NULL
                                     ? _("It checked the flows of all whole points that were "
                                         "found, but not that there are no more.")
                                     : _("It did not check the other whole points."));
  sentences = g_strv_builder_end (builder);
  return g_strjoinv (" ", sentences);
}

gboolean
ff_prove (const FfFrontier *frontier, FfChoice choice, const FfDiagnosis *diagnosis, guint64 effort,
          FfProof *proof, GCancellable *cancellable, GError **error)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  const guint n_points = ff_frontier_n_points (frontier);
  const guint n_affordable = count_affordable (network, effort);
  g_autoptr (GArray) picked = ff_pick_points (
      frontier, choice, n_points <= n_affordable ? n_points : MIN (n_affordable, MOST_SAMPLED));
  g_autofree FfPoint *points = g_new (FfPoint, picked->len);
  g_autofree FfClaim *claim = ff_claim_new (frontier);
  g_autoptr (GError) failure = NULL;
  Source source = { frontier, choice, picked };

  for (guint i = 0; i < picked->len; i++)
    points[i] = *ff_frontier_point (frontier, g_array_index (picked, guint, i));
  if (picked->len < n_points)
    claim->status = FF_STATUS_PARTIAL;
  claim->n_points = picked->len;
  claim->points = points;
  claim->load_flow = load_flow;
  claim->source = &source;
  claim->load_whole_flow = load_whole_flow;
  claim->whole_choice = ff_choice_is_whole (choice) ? &choice.whole : NULL;
  if (claim->n_whole_points > n_affordable)
    {
      claim->n_whole_points = 0;
      claim->whole_points = NULL;
    }
  claim->shortfall = diagnosis != NULL ? diagnosis->shortfall : NULL;

  if (ff_verify_claim (network, claim, NULL, NULL, cancellable, &failure))
    *proof = (FfProof){ describe_briefly (frontier, claim),
                        describe_in_detail (frontier, claim, choice) };
  else if (failure->domain == FF_VERIFY_ERROR || g_cancellable_is_cancelled (cancellable))
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return FALSE;
    }
  else
    {
      proof->brief = g_strdup (_("Not verified."));
      proof->detail = g_strdup_printf (_("The verifier could not finish: %s"), failure->message);
    }
  return TRUE;
}

void
ff_proof_clear (FfProof *proof)
{
  g_clear_pointer (&proof->brief, g_free);
  g_clear_pointer (&proof->detail, g_free);
}
