#include "model/fields/ff-field.h"

#include "model/fields/ff-profile-text.h"

static gboolean
get_from_network (FfMember member, const FfNetwork *network, FfFieldValue *value)
{
  switch (member)
    {
    case FF_MEMBER_TITLE:
      value->text = network->title;
      return TRUE;
    case FF_MEMBER_NETWORK_NOTE:
      value->text = network->note;
      return TRUE;
    case FF_MEMBER_HORIZON:
      value->number = ff_decimal_from_int (network->horizon);
      return TRUE;
    case FF_MEMBER_AMOUNT:
      value->number = network->amount;
      return TRUE;
    case FF_MEMBER_WHOLE:
      value->flag = network->whole;
      return TRUE;
    case FF_MEMBER_UNIT:
      value->text = network->unit;
      return TRUE;
    case FF_MEMBER_ARRIVAL1:
    case FF_MEMBER_ARRIVAL2:
      value->flag =
          ff_decimal_sign (network->criteria[member == FF_MEMBER_ARRIVAL1 ? 0 : 1].arrival) > 0;
      return TRUE;
    case FF_MEMBER_NAME1:
    case FF_MEMBER_NAME2:
      value->text = network->criteria[member == FF_MEMBER_NAME1 ? 0 : 1].name;
      return TRUE;
    case FF_MEMBER_UNIT1:
    case FF_MEMBER_UNIT2:
      value->text = network->criteria[member == FF_MEMBER_UNIT1 ? 0 : 1].unit;
      return TRUE;
    case FF_MEMBER_CLOCK:
      value->flag = network->clock.enabled;
      return TRUE;
    case FF_MEMBER_CLOCK_START:
      value->number = ff_decimal_from_int (network->clock.start_seconds);
      return network->clock.enabled;
    default:
      value->number = network->clock.step_seconds;
      return network->clock.enabled;
    }
}

static void
get_from_node (FfMember member, const FfNode *node, FfFieldValue *value)
{
  switch (member)
    {
    case FF_MEMBER_ID:
      value->text = node->id;
      break;
    case FF_MEMBER_X:
    case FF_MEMBER_Y:
      value->number = ff_decimal_from_double (member == FF_MEMBER_X ? node->x : node->y);
      break;
    case FF_MEMBER_ZONE:
      value->flag = !node->through;
      break;
    case FF_MEMBER_NODE_LABEL:
      value->text = node->label;
      break;
    case FF_MEMBER_NODE_NOTE:
      value->text = node->note;
      break;
    default:
      for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
        if (member == ff_field_for_node_link (kind).member)
          value->flag = node->links[kind] != NULL;
    }
}

static const char *
get_from_arc (FfMember member, const FfNetwork *network, const FfArc *arc)
{
  if (member == FF_MEMBER_FROM || member == FF_MEMBER_TO)
    return ff_network_node (network, member == FF_MEMBER_FROM ? arc->from : arc->to)->id;
  return member == FF_MEMBER_ARC_LABEL ? arc->label : arc->note;
}

static gboolean
get_from_link (FfField field, const FfLink *link, FfFieldValue *value)
{
  if (link == NULL || !ff_quantity_applies (field.quantity, field.link))
    return FALSE;
  if (ff_field_type (field) == FF_FIELD_PROFILE)
    value->profile = link->profiles[field.quantity];
  value->number = ff_link_at (link, field.quantity, 0);
  return TRUE;
}

gboolean
ff_field_get (FfField field, const FfNetwork *network, guint index, FfFieldValue *value)
{
  g_return_val_if_fail (field.member < FF_N_MEMBERS, FALSE);
  g_return_val_if_fail (network != NULL, FALSE);

  *value = (FfFieldValue){ .network = network };
  if (field.member == FF_MEMBER_QUANTITY)
    return get_from_link (field, ff_network_link (network, (FfLinkRef){ field.link, index }),
                          value);
  if (ff_field_owner (field) == FF_OWNER_NETWORK)
    return get_from_network (field.member, network, value);
  if (field.member == FF_MEMBER_DATA)
    value->text = ff_data_text (field.link == FF_LINK_ARC ? ff_network_arc (network, index)->data
                                                          : ff_network_node (network, index)->data,
                                field.key);
  else if (ff_field_owner (field) == FF_OWNER_NODE)
    get_from_node (field.member, ff_network_node (network, index), value);
  else
    value->text = get_from_arc (field.member, network, ff_network_arc (network, index));
  return TRUE;
}

gboolean
ff_field_value_equal (const FfFieldValue *a, const FfFieldValue *b)
{
  if (a->profile != NULL && b->profile != NULL)
    return ff_profile_equal (a->profile, b->profile);
  return a->flag == b->flag && g_strcmp0 (a->text, b->text) == 0 &&
         ff_decimal_equal (a->number, b->number);
}

gboolean
ff_field_is_default (FfField field, const FfFieldValue *value)
{
  return (value->profile == NULL || ff_profile_n_pieces (value->profile) == 1) &&
         ff_decimal_equal (value->number, ff_quantity_default (field.quantity));
}

static char *
format_number (FfMember member, const FfFieldValue *value)
{
  if (member == FF_MEMBER_HORIZON)
    return ff_step_format (value->network, (guint) value->number.units);
  if (member == FF_MEMBER_CLOCK_STEP)
    return ff_seconds_format (value->number);
  if (member == FF_MEMBER_AMOUNT && ff_network_amount_kind (value->network) != FF_AMOUNT_GIVEN)
    return g_strdup (value->number.unlimited ? "max" : "min");
  return ff_decimal_format (value->number);
}

char *
ff_field_format (FfField field, const FfFieldValue *value)
{
  switch (ff_field_type (field))
    {
    case FF_FIELD_NUMBER:
      return format_number (field.member, value);
    case FF_FIELD_TIME:
      return ff_clock_time_to_string ((guint) value->number.units);
    case FF_FIELD_PROFILE:
      return ff_profile_format (value->profile, field.quantity, value->network);
    default:
      return g_strdup (value->text != NULL ? value->text : "");
    }
}
