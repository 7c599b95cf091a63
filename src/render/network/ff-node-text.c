#include "render/network/ff-node-text.h"

#include "model/ff-display.h"
#include "render/network/ff-value-scale.h"

#include <glib/gi18n.h>

/* Stands in for an amount that the solver has yet to find. */
#define TYPICAL_AMOUNT 888

char *
ff_node_text_limits (const FfNetwork *network, FfLinkRef terminal)
{
  const FfLink *link = ff_network_link (network, terminal);
  const FfDecimal most = ff_link_number (link, FF_QUANTITY_TOTAL);
  const FfDecimal least = ff_link_number (link, FF_QUANTITY_MIN_TOTAL);
  const gboolean source = terminal.kind == FF_LINK_SOURCE;
  g_autofree char *high = ff_display_number (most, NULL);
  g_autofree char *low = ff_display_number (least, NULL);
  g_autofree char *range = NULL;

  if (ff_decimal_sign (least) == 0 && most.unlimited &&
      !ff_link_is_default (link, FF_QUANTITY_MINIMUM))
    /* Translators: short labels on the drawing, for a source or sink with a minimum at each step.
     */
    return g_strdup (source ? _("must send") : _("has demand"));
  if (ff_decimal_sign (least) == 0 && most.unlimited)
    return g_strdup (source ? C_("legend", "source") : C_("legend", "sink"));

  if (ff_decimal_equal (least, most))
    range = g_strdup (low);
  else if (ff_decimal_sign (least) == 0)
    range = g_strconcat ("≤ ", high, NULL);
  else
    range = most.unlimited ? g_strconcat ("≥ ", low, NULL) : g_strconcat (low, "–", high, NULL);
  if (source)
    /* Translators: a short label on the drawing; %s is an amount, such as "≤ 360". */
    return g_strdup_printf (_("sends %s"), range);
  /* Translators: short labels on the drawing; %s is an amount, such as "20" or "≤ 300". */
  return g_strdup_printf (ff_decimal_sign (least) > 0 ? _("needs %s") : _("takes %s"), range);
}

char *
ff_node_text_value (const FfNetwork *network, FfLinkRef terminal, FfQuantity quantity, guint step)
{
  const FfProfile *profile = ff_network_link (network, terminal)->profiles[quantity];
  FfDecimal least = ff_profile_at (profile, MIN (step, network->horizon));
  FfDecimal most = least;

  if (step == FF_STEP_TOTAL)
    ff_profile_find_extremes (profile, network->horizon, &least, &most);

  g_autofree char *low = ff_display_number (least, NULL);
  g_autofree char *high = ff_display_number (most, NULL);
  g_autofree char *value =
      g_strconcat (low, ff_decimal_equal (least, most) ? NULL : "–", high, NULL);

  /* Translators: short labels on the drawing: the capacity of a source or sink, or what one unit of
     flow pays there. */
  return g_strdup_printf (quantity == FF_QUANTITY_CAPACITY ? _("%s a step") : _("%s each"), value);
}

char *
ff_node_text_progress (FfLinkKind kind, double done, double goal)
{
  g_autofree char *part = ff_display_double (done, NULL);
  g_autofree char *whole = goal > 0 ? ff_display_double (goal, NULL) : NULL;

  if (whole == NULL)
    /* Translators: short labels on the drawing; %s is an amount of flow. */
    return g_strdup_printf (kind == FF_LINK_SOURCE ? _("%s sent") : _("%s arrived"), part);
  /* Translators: short labels on the drawing: how much has left a source, or reached a sink. */
  return g_strdup_printf (kind == FF_LINK_SOURCE ? _("%s of %s out") : _("%s of %s in"), part,
                          whole);
}

char *
ff_node_text_widest_progress (const FfNetwork *network, FfLinkRef terminal)
{
  const FfDecimal total = ff_link_number (ff_network_link (network, terminal), FF_QUANTITY_TOTAL);
  double most = TYPICAL_AMOUNT;

  if (!total.unlimited)
    most = ff_decimal_to_double (total);
  else if (ff_network_amount_kind (network) == FF_AMOUNT_GIVEN)
    most = ff_decimal_to_double (network->amount);
  return ff_node_text_progress (terminal.kind, most, most);
}
