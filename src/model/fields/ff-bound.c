#include "model/fields/ff-bound.h"

#include <glib/gi18n.h>

FfQuantity
ff_bound_lower (FfQuantity upper)
{
  return upper == FF_QUANTITY_TOTAL ? FF_QUANTITY_MIN_TOTAL : FF_QUANTITY_MINIMUM;
}

/* @profile as a lower bound, which is 0 where an upper bound is unlimited. */
static FfProfile *
as_lower (const FfProfile *profile)
{
  const guint count = ff_profile_n_pieces (profile);
  g_autofree FfPiece *pieces = g_new (FfPiece, count);

  for (guint i = 0; i < count; i++)
    {
      pieces[i] = ff_profile_piece (profile, i);
      if (pieces[i].value.unlimited)
        pieces[i].value = FF_DECIMAL_ZERO;
    }
  return ff_profile_new (pieces, count);
}

gboolean
ff_bound_fits (FfBound bound, const FfLink *link, FfQuantity upper)
{
  g_autoptr (FfProfile) exact = NULL;

  if (bound == FF_BOUND_AT_MOST)
    return ff_link_is_default (link, ff_bound_lower (upper));
  if (bound == FF_BOUND_AT_LEAST)
    return ff_link_is_default (link, upper);
  if (bound == FF_BOUND_BETWEEN)
    return TRUE;
  exact = as_lower (link->profiles[upper]);
  return ff_profile_equal (exact, link->profiles[ff_bound_lower (upper)]);
}

void
ff_bound_set_exactly (FfLink *link, FfQuantity upper, const FfProfile *profile)
{
  g_autoptr (FfProfile) least = as_lower (profile);

  ff_link_set_profile (link, upper, profile);
  ff_link_set_profile (link, ff_bound_lower (upper), least);
}

void
ff_bound_restate (FfBound bound, FfLink *link, FfQuantity upper)
{
  const FfQuantity lower = ff_bound_lower (upper);
  const gboolean keeps_upper = bound == FF_BOUND_AT_MOST ? !ff_link_is_default (link, upper)
                                                         : ff_link_is_default (link, lower);
  g_autoptr (FfProfile) kept = ff_profile_ref (link->profiles[keeps_upper ? upper : lower]);

  if (ff_bound_fits (bound, link, upper))
    return;
  ff_bound_set_exactly (link, upper, kept);
  if (bound == FF_BOUND_AT_MOST)
    ff_link_set_constant (link, lower, ff_quantity_default (lower));
  else if (bound == FF_BOUND_AT_LEAST)
    ff_link_set_constant (link, upper, ff_quantity_default (upper));
}

static gboolean
is_demand (const FfLink *link)
{
  return link != NULL && !(ff_link_is_default (link, FF_QUANTITY_MINIMUM) &&
                           ff_link_is_default (link, FF_QUANTITY_MIN_TOTAL));
}

gboolean
ff_network_has_demands (const FfNetwork *network)
{
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    {
      const FfNode *node = ff_network_node (network, i);

      if (is_demand (node->links[FF_LINK_SOURCE]) || is_demand (node->links[FF_LINK_SINK]))
        return TRUE;
    }
  return FALSE;
}

static gboolean
got_first_demand (const FfNetwork *before, const FfNetwork *after)
{
  return ff_network_amount_kind (before) != FF_AMOUNT_LEAST && !ff_network_has_demands (before) &&
         ff_network_has_demands (after);
}

void
ff_amount_follow_demands (const FfNetwork *before, FfNetwork *network)
{
  if (got_first_demand (before, network))
    network->amount = FF_AMOUNT_VALUE_LEAST;
}

const char *
ff_amount_describe_switch (const FfNetwork *before, const FfNetwork *after)
{
  if (ff_network_amount_kind (after) != FF_AMOUNT_LEAST || !got_first_demand (before, after))
    return NULL;
  return _("The amount is now “What is asked for”");
}
