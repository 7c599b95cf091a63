#include "solve/analysis/ff-whole-wording.h"

#include "model/ff-display.h"

#include <glib/gi18n.h>

const char *
ff_whole_kind_title (FfWholeKind kind)
{
  static const char *const titles[FF_N_WHOLE_KINDS] = {
    /* Translators: a corner of the frontier. */
    [FF_WHOLE_EXTREME] = N_("Extreme"),
    /* Translators: a point in whole units on an edge of the frontier. */
    [FF_WHOLE_SUPPORTED] = N_("Supported"),
    /* Translators: a point in whole units above an edge, which no weighted sum finds. */
    [FF_WHOLE_UNSUPPORTED] = N_("Unsupported"),
  };

  return _(titles[kind]);
}

char *
ff_whole_points_count (const FfFrontier *frontier)
{
  const guint count = ff_frontier_n_whole_points (frontier);

  return g_strdup_printf (ngettext ("%u whole point", "%u whole points", count), count);
}

/* NULL if there is nothing to explain. */
static const char *
explain_stop (FfWholeStatus status)
{
  switch (status)
    {
    case FF_WHOLE_OUT_OF_TIME:
      return _("The search reached its time limit.");
    case FF_WHOLE_OUT_OF_MEMORY:
      return _("The search reached its limit of memory.");
    case FF_WHOLE_TOO_LARGE:
      return _("The costs have too many digits for an exact search.");
    default:
      return NULL;
    }
}

char *
ff_whole_points_describe (const FfFrontier *frontier)
{
  const guint n_open = ff_frontier_n_open_stretches (frontier);
  g_autofree char *open = NULL;

  if (n_open == 0)
    return g_strdup (_("Complete: there is no other non-dominated point in whole units."));
  /* Translators: a stretch is what lies between two neighbouring extreme points. */
  open = g_strdup_printf (ngettext ("Not complete: %u of %u stretches is still open.",
                                    "Not complete: %u of %u stretches are still open.", n_open),
                          n_open, ff_frontier_n_points (frontier) - 1);
  return g_strjoin (" ", open, explain_stop (ff_frontier_whole_status (frontier)), NULL);
}

char *
ff_whole_explain_unsupported (FfChoice choice)
{
  return g_strdup_printf (_("No λ picks this point: Y%u or Y%u always has a lower weighted cost."),
                          choice.point, choice.point + 1);
}

char *
ff_whole_bound_describe (const FfNetwork *network, const FfFrontier *frontier, guint criterion,
                         FfDecimal budget)
{
  const FfWholeBound bound = ff_choice_bound (frontier, criterion, budget);
  g_autofree char *unit = ff_display_total_unit (network, 1 - criterion);
  g_autofree char *least = ff_display_places (bound.bound, bound.bound.places, unit);

  if (bound.status == FF_WHOLE_PROVEN)
    return g_strdup (_("Proven: no whole flow within the budget is better."));
  /* Translators: the name of a cost, and a number. */
  return g_strdup_printf (_("Not proven: %s might be as low as %s."),
                          ff_network_criterion_name (network, 1 - criterion), least);
}

char *
ff_whole_verdict_describe (const FfClaim *claim)
{
  const guint count = MAX (claim->n_whole_points, claim->n_points);
  g_autofree char *proved = g_strdup_printf (
      ngettext ("Verified: %u point has a flow that is feasible, whole and rightly costed.",
                "Verified: %u points have flows that are feasible, whole and rightly costed, and "
                "none dominates another.",
                count),
      count);
  const char *limits = _("The extreme points are optimal and complete. This does not prove that "
                         "the whole points are complete.");
  const char *choice = _(
      "The chosen flow is feasible, whole and rightly costed too, but it is not proved the best.");

  return g_strjoin (
      " ", proved, limits,
      claim->whole_choice != NULL && claim->whole_choice->kind != FF_WHOLE_EXTREME ? choice : NULL,
      NULL);
}
