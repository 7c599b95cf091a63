/* Questions about a network that take a look at all of its nodes or arcs. */
#include "model/ff-network.h"

#include <glib/gi18n.h>

gboolean
ff_network_find_quantity (const FfNetwork *network, FfQuantity quantity, FfLinkRef *first)
{
  for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
    {
      const guint count = kind == FF_LINK_ARC ? network->arcs->len : network->nodes->len;

      for (FfLinkRef ref = { kind, 0 }; ref.index < count; ref.index++)
        {
          const FfLink *link = ff_network_link (network, ref);

          if (link == NULL || ff_link_is_default (link, quantity))
            continue;
          if (first != NULL)
            *first = ref;
          return TRUE;
        }
    }
  return FALSE;
}

gboolean
ff_network_has_minimums (const FfNetwork *network)
{
  return ff_network_find_quantity (network, FF_QUANTITY_MINIMUM, NULL) ||
         ff_network_find_quantity (network, FF_QUANTITY_MIN_TOTAL, NULL);
}

/* Whether the link exists at any step from @first to before @end. */
static gboolean
exists_between (const FfNetwork *network, FfLinkRef ref, guint first, guint end)
{
  for (guint step = first; step < end && step <= network->horizon; step++)
    if (ff_network_arrival (network, ref, step) <= network->horizon)
      return TRUE;
  return FALSE;
}

/* The step of the first piece of a minimum that counts at none of its steps, or FF_NONE. */
static guint
find_late_minimum (const FfNetwork *network, FfLinkRef ref)
{
  const FfLink *link = ff_network_link (network, ref);
  const FfProfile *minimum = link != NULL ? link->profiles[FF_QUANTITY_MINIMUM] : NULL;
  const guint n_pieces = minimum != NULL ? ff_profile_n_pieces (minimum) : 0;

  for (guint i = 0; i < n_pieces; i++)
    {
      const FfPiece piece = ff_profile_piece (minimum, i);
      const guint end = i + 1 < n_pieces ? ff_profile_piece (minimum, i + 1).step : FF_NONE;

      if (ff_decimal_sign (piece.value) > 0 && !exists_between (network, ref, piece.step, end))
        return piece.step;
    }
  return FF_NONE;
}

char *
ff_network_warn_of_late_minimums (const FfNetwork *network)
{
  g_autofree char *first = NULL;
  guint first_step = 0;
  guint n_others = 0;

  for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
    {
      const guint count = kind == FF_LINK_ARC ? network->arcs->len : network->nodes->len;

      for (FfLinkRef ref = { kind, 0 }; ref.index < count; ref.index++)
        {
          const guint step = find_late_minimum (network, ref);

          if (step != FF_NONE && first != NULL)
            n_others++;
          else if (step != FF_NONE)
            {
              first = ff_network_describe_link (network, ref);
              first_step = step;
            }
        }
    }
  if (first == NULL)
    return NULL;
  if (n_others == 0)
    /* Translators: %s is a link, such as “sink Ash” or “A → B”. */
    return g_strdup_printf (
        _("The minimum of %s at step %u does not count, since the horizon is %u."), first,
        first_step, network->horizon);
  return g_strdup_printf (
      ngettext ("The minimum of %s at step %u does not count, since the horizon is %u. "
                "%u other link has such a minimum.",
                "The minimum of %s at step %u does not count, since the horizon is %u. "
                "%u other links have such a minimum.",
                n_others),
      first, first_step, network->horizon, n_others);
}

static void
gather_keys (GPtrArray *keys, GHashTable *seen, const FfData *data)
{
  for (FfDatum item = { 0 }; ff_data_next (data, &item);)
    if (g_hash_table_add (seen, (gpointer) item.key))
      g_ptr_array_add (keys, (gpointer) item.key);
}

GPtrArray *
ff_network_node_keys (const FfNetwork *network)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  GPtrArray *keys = g_ptr_array_new ();

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    gather_keys (keys, seen, ff_network_node (network, i)->data);
  return keys;
}

GPtrArray *
ff_network_arc_keys (const FfNetwork *network)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  GPtrArray *keys = g_ptr_array_new ();

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    gather_keys (keys, seen, ff_network_arc (network, i)->data);
  return keys;
}
