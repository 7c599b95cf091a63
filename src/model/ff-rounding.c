#include "model/ff-rounding.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>

static gboolean
is_bound (FfQuantity quantity)
{
  return ff_quantity_info (quantity)->measure == FF_MEASURE_FLOW;
}

/* Bounds are never negative, so the division rounds down. */
static FfDecimal
round_bound (FfQuantity quantity, FfDecimal value)
{
  const gboolean is_upper = ff_quantity_info (quantity)->range == FF_RANGE_LIMIT;

  if (value.places == 0)
    return value;
  return ff_decimal_make (value.units / ff_int128_power_of_ten (value.places) + !is_upper, 0);
}

FfDecimal
ff_network_round_bound (const FfNetwork *network, FfQuantity quantity, FfDecimal value)
{
  return network->whole && is_bound (quantity) ? round_bound (quantity, value) : value;
}

FfDecimal
ff_network_usable_capacity (const FfNetwork *network, FfLinkRef ref, guint step)
{
  return ff_network_round_bound (
      network, FF_QUANTITY_CAPACITY,
      ff_link_at (ff_network_link (network, ref), FF_QUANTITY_CAPACITY, step));
}

/* The first piece of a bound that is no whole number, or FF_NONE. */
static guint
find_fraction (const FfLink *link, FfQuantity quantity)
{
  const FfProfile *profile = link->profiles[quantity];
  const guint n_pieces = is_bound (quantity) ? ff_profile_n_pieces (profile) : 0;

  for (guint i = 0; i < n_pieces; i++)
    if (ff_profile_piece (profile, i).value.places > 0)
      return i;
  return FF_NONE;
}

/* The first bound of @link that has a fraction, or FF_N_LINK_QUANTITIES. @link can be NULL. */
static FfQuantity
find_fractional_bound (const FfLink *link)
{
  for (FfQuantity quantity = 0; link != NULL && quantity < FF_N_LINK_QUANTITIES; quantity++)
    if (find_fraction (link, quantity) != FF_NONE)
      return quantity;
  return FF_N_LINK_QUANTITIES;
}

static FfProfile *
round_profile (const FfLink *link, FfQuantity quantity)
{
  const FfProfile *profile = link->profiles[quantity];
  const guint n_pieces = ff_profile_n_pieces (profile);
  g_autofree FfPiece *pieces = NULL;

  if (find_fraction (link, quantity) == FF_NONE)
    return ff_profile_ref (profile);
  pieces = g_new (FfPiece, n_pieces);
  for (guint i = 0; i < n_pieces; i++)
    {
      pieces[i] = ff_profile_piece (profile, i);
      pieces[i].value = round_bound (quantity, pieces[i].value);
    }
  return ff_profile_new (pieces, n_pieces);
}

static void
round_link (FfLink *link)
{
  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    {
      g_autoptr (FfProfile) rounded = round_profile (link, quantity);

      ff_link_set_profile (link, quantity, rounded);
    }
}

/* Of FfLinkRef: the links that rounding changes. */
static GArray *
list_fractional_links (const FfNetwork *network)
{
  GArray *links = g_array_new (FALSE, FALSE, sizeof (FfLinkRef));

  for (FfLinkKind kind = 0; network->whole && kind < FF_N_LINK_KINDS; kind++)
    {
      const guint count = kind == FF_LINK_ARC ? network->arcs->len : network->nodes->len;

      for (FfLinkRef ref = { kind, 0 }; ref.index < count; ref.index++)
        if (find_fractional_bound (ff_network_link (network, ref)) != FF_N_LINK_QUANTITIES)
          g_array_append_val (links, ref);
    }
  return links;
}

FfNetwork *
ff_network_round (const FfNetwork *network)
{
  g_autoptr (GArray) links = list_fractional_links (network);
  FfNetwork *rounded = links->len > 0 ? ff_network_copy (network) : ff_network_ref (network);

  for (guint i = 0; i < links->len; i++)
    round_link (ff_network_edit_link (rounded, g_array_index (links, FfLinkRef, i)));
  return rounded;
}

gboolean
ff_link_same_when_rounded (const FfLink *a, const FfLink *b)
{
  if (a == NULL || b == NULL)
    return a == b;
  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    {
      g_autoptr (FfProfile) of_a = round_profile (a, quantity);
      g_autoptr (FfProfile) of_b = round_profile (b, quantity);

      if (!ff_profile_equal (of_a, of_b))
        return FALSE;
    }
  return TRUE;
}

static char *
describe_rounding (const FfNetwork *network, FfLinkRef first, guint n_links)
{
  const FfLink *link = ff_network_link (network, first);
  const FfQuantity quantity = find_fractional_bound (link);
  const FfPiece piece = ff_profile_piece (link->profiles[quantity], find_fraction (link, quantity));
  g_autofree char *name = ff_network_describe_link (network, first);
  g_autofree char *typed = ff_decimal_format (piece.value);
  g_autofree char *rounded = ff_decimal_format (round_bound (quantity, piece.value));

  return g_strdup_printf (
      /* Translators: the last %s is a link, such as “sink Ash” or “A → B”. */
      ngettext ("For whole units, limits are rounded down and minimums up on %u link: "
                "%s counts as %s on %s.",
                "For whole units, limits are rounded down and minimums up on %u links: "
                "%s counts as %s on %s, and so on.",
                n_links),
      n_links, typed, rounded, name);
}

char *
ff_network_warn_of_rounding (const FfNetwork *network)
{
  g_autoptr (GArray) links = list_fractional_links (network);

  if (links->len == 0)
    return NULL;
  return describe_rounding (network, g_array_index (links, FfLinkRef, 0), links->len);
}

gboolean
ff_network_check_whole (const FfNetwork *network, FfDecimal amount, GError **error)
{
  g_autofree char *text = NULL;

  if (!network->whole || amount.places == 0)
    return TRUE;
  text = ff_decimal_format (amount);
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
               _("%s is not a whole number, and flow comes in whole units"), text);
  return FALSE;
}
