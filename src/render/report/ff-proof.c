#include "render/report/ff-proof.h"

#include "model/ff-display.h"
#include "render/ff-findings.h"

#include <glib/gi18n.h>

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

static guint
count_affordable (const FfNetwork *network, guint64 effort)
{
  const guint64 size = ((guint64) ff_network_n_nodes (network) + ff_network_n_arcs (network)) *
                       (network->horizon + 1);

  return (guint) MIN (effort / size, G_MAXUINT);
}

static void
describe (const FfClaim *claim, guint n_points, FfChoice choice, FfProof *proof)
{
  g_autofree char *n_proved = ff_display_double (claim->n_points, NULL);
  g_autofree char *n_all = ff_display_double (n_points, NULL);
  GString *detail = g_string_new (
      _("The verifier shares no code with the solver, and works in exact arithmetic."));

  if (claim->status == FF_STATUS_PARTIAL)
    /* Translators: both %s are numbers of points. */
    proof->brief = g_strdup_printf (
        _("Verified in part: %s of the %s points, with this plan among them."), n_proved, n_all);
  else
    proof->brief = ff_verdict_describe (claim);

  g_string_append_c (detail, ' ');
  if (claim->status == FF_STATUS_INFEASIBLE)
    g_string_append (detail, _("It did not check the bottleneck, or what would help."));
  else
    g_string_append (detail, _("For each point that it checked, it proved that a flow keeps every "
                               "limit, carries the amount, has the costs given here, and is "
                               "optimal over the point's whole interval of λ."));
  if (claim->status == FF_STATUS_OPTIMAL)
    g_string_append_printf (detail, " %s", _("It checked every point, and that none is missing."));
  if (claim->status == FF_STATUS_PARTIAL)
    g_string_append_printf (detail, " %s",
                            _("It checked the chosen flow, both ends of the frontier, and points "
                              "spread between them. It did not check the others, or that none is "
                              "missing: “flowfront-cli solve --verify” does."));
  if (n_points > 0 && ff_choice_is_between (choice))
    {
      g_string_append_c (detail, ' ');
      g_string_append_printf (
          detail,
          _("The plan mixes the flows of Y%u and Y%u, and it is these two that were checked."),
          choice.point, choice.point + 1);
    }
  proof->detail = g_string_free (detail, FALSE);
}

gboolean
ff_prove (const FfFrontier *frontier, FfChoice choice, const FfDiagnosis *diagnosis, guint64 effort,
          FfProof *proof, GCancellable *cancellable, GError **error)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  const guint n_points = ff_frontier_n_points (frontier);
  g_autoptr (GArray) picked = ff_pick_points (frontier, choice, count_affordable (network, effort));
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
  claim->shortfall = diagnosis != NULL ? diagnosis->shortfall : NULL;

  if (ff_verify_claim (network, claim, NULL, NULL, cancellable, &failure))
    describe (claim, n_points, choice, proof);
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
