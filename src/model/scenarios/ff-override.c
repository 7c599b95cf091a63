#include "model/scenarios/ff-override.h"

guint
ff_override_keys_of_network (FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS])
{
  for (FfAspect aspect = 0; aspect < FF_N_NETWORK_ASPECTS; aspect++)
    keys[aspect] = (FfOverrideKey){ .aspect = aspect };
  return FF_N_NETWORK_ASPECTS;
}

guint
ff_override_keys_of_node (const FfNode *node, FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS])
{
  guint count = 0;

  keys[count++] = (FfOverrideKey){ node->serial, FF_ASPECT_THROUGH };
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    {
      keys[count++] = (FfOverrideKey){ node->serial, FF_ASPECT_HAS_LINK, kind };
      if (node->links[kind] != NULL)
        FF_FOR_EACH_QUANTITY (quantity, kind)
          keys[count++] = (FfOverrideKey){ node->serial, FF_ASPECT_QUANTITY, kind, quantity };
    }
  return count;
}

guint
ff_override_keys_of_arc (const FfArc *arc, FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS])
{
  guint count = 0;

  keys[count++] = (FfOverrideKey){ arc->serial, FF_ASPECT_FROM };
  keys[count++] = (FfOverrideKey){ arc->serial, FF_ASPECT_TO };
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    keys[count++] = (FfOverrideKey){ arc->serial, FF_ASPECT_QUANTITY, FF_LINK_ARC, quantity };
  return count;
}

int
ff_override_compare (const void *a, const void *b)
{
  const FfOverrideKey *x = a;
  const FfOverrideKey *y = b;

  if (x->serial != y->serial)
    return x->serial < y->serial ? -1 : 1;
  if (x->aspect != y->aspect)
    return (int) x->aspect - (int) y->aspect;
  return x->link != y->link ? (int) x->link - (int) y->link : (int) x->quantity - (int) y->quantity;
}

static FfDecimal
read_number (FfOverrideKey key, const FfNetwork *network, guint index)
{
  switch (key.aspect)
    {
    case FF_ASPECT_HORIZON:
      return ff_decimal_from_int (network->horizon);
    case FF_ASPECT_AMOUNT:
      return network->amount;
    case FF_ASPECT_ARRIVAL1:
    case FF_ASPECT_ARRIVAL2:
      return network->criteria[key.aspect - FF_ASPECT_ARRIVAL1].arrival;
    case FF_ASPECT_WHOLE:
      return ff_decimal_from_int (network->whole);
    case FF_ASPECT_THROUGH:
      return ff_decimal_from_int (ff_network_node (network, index)->through);
    case FF_ASPECT_HAS_LINK:
      return ff_decimal_from_int (ff_network_node (network, index)->links[key.link] != NULL);
    case FF_ASPECT_FROM:
      return ff_decimal_from_int (
          ff_network_node (network, ff_network_arc (network, index)->from)->serial);
    case FF_ASPECT_TO:
      return ff_decimal_from_int (
          ff_network_node (network, ff_network_arc (network, index)->to)->serial);
    default:
      return ff_quantity_default (key.quantity);
    }
}

FfProfile *
ff_override_read (FfOverrideKey key, const FfNetwork *network, guint index)
{
  const FfLink *link = key.aspect == FF_ASPECT_QUANTITY
                           ? ff_network_link (network, (FfLinkRef){ key.link, index })
                           : NULL;

  return link != NULL ? ff_profile_ref (link->profiles[key.quantity])
                      : ff_profile_new_constant (read_number (key, network, index));
}

void
ff_override_write (const FfOverride *override, FfNetwork *network, guint index)
{
  const FfOverrideKey key = override->key;
  const FfLinkRef ref = { key.link, index };
  const FfDecimal number = ff_profile_at (override->value, 0);

  switch (key.aspect)
    {
    case FF_ASPECT_HORIZON:
      network->horizon = (guint) number.units;
      break;
    case FF_ASPECT_AMOUNT:
      network->amount = number;
      break;
    case FF_ASPECT_ARRIVAL1:
    case FF_ASPECT_ARRIVAL2:
      network->criteria[key.aspect - FF_ASPECT_ARRIVAL1].arrival = number;
      break;
    case FF_ASPECT_WHOLE:
      network->whole = number.units != 0;
      break;
    case FF_ASPECT_THROUGH:
      ff_network_edit_node (network, index)->through = number.units != 0;
      break;
    case FF_ASPECT_HAS_LINK:
      if (number.units != 0)
        ff_network_edit_link (network, ref);
      else
        ff_network_remove_link (network, ref);
      break;
    case FF_ASPECT_QUANTITY:
      ff_link_set_profile (ff_network_edit_link (network, ref), key.quantity, override->value);
      break;
    default:
      g_return_if_reached ();
    }
}

static void
override_clear (gpointer override)
{
  g_clear_pointer (&((FfOverride *) override)->value, ff_profile_unref);
}

GArray *
ff_overrides_new (void)
{
  GArray *overrides = g_array_new (FALSE, FALSE, sizeof (FfOverride));

  g_array_set_clear_func (overrides, override_clear);
  return overrides;
}

FfSerialIndex *
ff_serial_index_new (const FfNetwork *network)
{
  GHashTable *index = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    g_hash_table_insert (index, GUINT_TO_POINTER (ff_network_node (network, i)->serial),
                         GUINT_TO_POINTER (i + 1));
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    g_hash_table_insert (index, GUINT_TO_POINTER (ff_network_arc (network, i)->serial),
                         GUINT_TO_POINTER (i + 1));
  return index;
}

guint
ff_serial_index_find (FfSerialIndex *index, guint serial)
{
  const guint found = GPOINTER_TO_UINT (g_hash_table_lookup (index, GUINT_TO_POINTER (serial)));

  return found > 0 ? found - 1 : FF_NONE;
}
