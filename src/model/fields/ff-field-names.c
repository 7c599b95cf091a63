#include "model/fields/ff-field.h"

#include "model/fields/ff-time-text.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  const char *key;
  FfOwner owner;
  FfFieldType type;
  const char *title;
  const char *help;
} Description;

/* FF_MEMBER_QUANTITY has no row: ff_quantity_info() describes those fields. */
static const Description descriptions[FF_N_MEMBERS] = {
  [FF_MEMBER_TITLE] = { "title", FF_OWNER_NETWORK, FF_FIELD_TEXT, N_("Title"),
                        N_("The name of the network") },
  [FF_MEMBER_NETWORK_NOTE] = { "note", FF_OWNER_NETWORK, FF_FIELD_NOTE, N_("Note"),
                               N_("Free text, kept in the file") },
  [FF_MEMBER_HORIZON] = { "horizon", FF_OWNER_NETWORK, FF_FIELD_NUMBER, N_("Horizon"),
                          N_("The step, or the time of day, by which all flow must have arrived") },
  [FF_MEMBER_AMOUNT] = { "amount", FF_OWNER_NETWORK, FF_FIELD_NUMBER, N_("Amount"),
                         N_("How much must travel from the sources to the sinks") },
  [FF_MEMBER_WHOLE] = { "whole", FF_OWNER_NETWORK, FF_FIELD_FLAG, N_("Whole units"),
                        N_("Never split a unit of flow, such as a truck or a person") },
  [FF_MEMBER_UNIT] = { "unit", FF_OWNER_NETWORK, FF_FIELD_TEXT, N_("What flows"),
                       N_("The unit of flow, such as people or tonnes") },
  [FF_MEMBER_NAME1] = { "name1", FF_OWNER_NETWORK, FF_FIELD_TEXT, N_("First cost"),
                        N_("The name of the first criterion") },
  [FF_MEMBER_NAME2] = { "name2", FF_OWNER_NETWORK, FF_FIELD_TEXT, N_("Second cost"),
                        N_("The name of the second criterion") },
  [FF_MEMBER_UNIT1] = { "unit1", FF_OWNER_NETWORK, FF_FIELD_TEXT, N_("First unit"),
                        N_("The unit of the first criterion") },
  [FF_MEMBER_UNIT2] = { "unit2", FF_OWNER_NETWORK, FF_FIELD_TEXT, N_("Second unit"),
                        N_("The unit of the second criterion") },
  [FF_MEMBER_ARRIVAL1] = { "arrival1", FF_OWNER_NETWORK, FF_FIELD_FLAG, N_("Count arrival time"),
                           N_("Add the time at which each unit reaches a sink to the first cost") },
  [FF_MEMBER_ARRIVAL2] = { "arrival2", FF_OWNER_NETWORK, FF_FIELD_FLAG, N_("Count arrival time"),
                           N_("Add the time at which each unit reaches a sink to the second "
                              "cost") },
  [FF_MEMBER_CLOCK] = { "clock", FF_OWNER_NETWORK, FF_FIELD_FLAG, N_("Show times of day"),
                        N_("Name steps by the clock. This changes no flow.") },
  [FF_MEMBER_CLOCK_START] = { "clock-start", FF_OWNER_NETWORK, FF_FIELD_TIME, N_("Start time"),
                              N_("The time of day at step 0, such as 07:30") },
  [FF_MEMBER_CLOCK_STEP] = { "clock-step", FF_OWNER_NETWORK, FF_FIELD_NUMBER, N_("Step length"),
                             N_("The length of a step, such as 30 s, 5 min, 1 h or 1 d") },

  [FF_MEMBER_ID] = { "id", FF_OWNER_NODE, FF_FIELD_TEXT, N_("Name"),
                     N_("The node’s id, which no other node can have") },
  [FF_MEMBER_X] = { "x", FF_OWNER_NODE, FF_FIELD_NUMBER, N_("X"),
                    N_("The position in the drawing, from left to right") },
  [FF_MEMBER_Y] = { "y", FF_OWNER_NODE, FF_FIELD_NUMBER, N_("Y"),
                    N_("The position in the drawing, from top to bottom") },
  [FF_MEMBER_SOURCE] = { "source", FF_OWNER_NODE, FF_FIELD_FLAG, N_("Source"),
                         N_("Flow can enter the network here") },
  [FF_MEMBER_SINK] = { "sink", FF_OWNER_NODE, FF_FIELD_FLAG, N_("Sink"),
                       N_("Flow can leave the network here") },
  [FF_MEMBER_WAIT] = { "wait", FF_OWNER_NODE, FF_FIELD_FLAG, N_("Waiting"),
                       N_("Flow can stay here from one step to the next") },
  [FF_MEMBER_ZONE] = { "zone", FF_OWNER_NODE, FF_FIELD_FLAG, N_("Zone"),
                       N_("Flow can start or end here, but cannot pass through") },
  [FF_MEMBER_NODE_LABEL] = { "node-label", FF_OWNER_NODE, FF_FIELD_TEXT, N_("Label"),
                             N_("Shown in place of the name") },
  [FF_MEMBER_NODE_NOTE] = { "node-note", FF_OWNER_NODE, FF_FIELD_NOTE, N_("Note"),
                            N_("Free text, kept in the file") },

  [FF_MEMBER_FROM] = { "from", FF_OWNER_ARC, FF_FIELD_TEXT, N_("From"),
                       N_("The name of the node that the arc leaves") },
  [FF_MEMBER_TO] = { "to", FF_OWNER_ARC, FF_FIELD_TEXT, N_("To"),
                     N_("The name of the node that the arc enters") },
  [FF_MEMBER_ARC_LABEL] = { "arc-label", FF_OWNER_ARC, FF_FIELD_TEXT, N_("Label"),
                            N_("A name for the arc") },
  [FF_MEMBER_ARC_NOTE] = { "arc-note", FF_OWNER_ARC, FF_FIELD_NOTE, N_("Note"),
                           N_("Free text, kept in the file") },

  [FF_MEMBER_DATA] = { NULL, FF_OWNER_ARC, FF_FIELD_TEXT, NULL,
                       N_("A column that the import kept. Formulas can use it.") },
};

gboolean
ff_field_from_key (const char *key, FfField *field)
{
  const char *dot = strchr (key, '.');
  const char *name = dot != NULL ? dot + 1 : key;

  *field = (FfField){ FF_MEMBER_QUANTITY, FF_LINK_ARC };
  for (FfLinkKind kind = 0; dot != NULL && kind < FF_N_NODE_LINKS; kind++)
    if (g_str_has_prefix (key, ff_link_kind_key (kind)))
      field->link = kind;
  for (field->quantity = 0; field->quantity < FF_N_LINK_QUANTITIES; field->quantity++)
    if (g_str_equal (ff_quantity_key (field->quantity), name))
      return TRUE;
  for (*field = (FfField){ 0, FF_LINK_ARC }; field->member < FF_N_MEMBERS; field->member++)
    if (g_strcmp0 (descriptions[field->member].key, name) == 0)
      return TRUE;
  return FALSE;
}

FfField
ff_field_for_node_link (FfLinkKind kind)
{
  static const FfMember members[FF_N_NODE_LINKS] = {
    [FF_LINK_SOURCE] = FF_MEMBER_SOURCE,
    [FF_LINK_SINK] = FF_MEMBER_SINK,
    [FF_LINK_WAIT] = FF_MEMBER_WAIT,
  };

  g_return_val_if_fail (kind < FF_N_NODE_LINKS, (FfField){ 0 });

  return (FfField){ members[kind] };
}

FfFieldType
ff_field_type (FfField field)
{
  if (field.member == FF_MEMBER_QUANTITY)
    return ff_quantity_info (field.quantity)->is_profile ? FF_FIELD_PROFILE : FF_FIELD_NUMBER;
  return descriptions[field.member].type;
}

FfOwner
ff_field_owner (FfField field)
{
  if (field.member == FF_MEMBER_QUANTITY || field.member == FF_MEMBER_DATA)
    return field.link == FF_LINK_ARC ? FF_OWNER_ARC : FF_OWNER_NODE;
  return descriptions[field.member].owner;
}

const char *
ff_field_title (FfField field, const FfNetwork *network)
{
  if (field.member == FF_MEMBER_QUANTITY)
    return ff_network_quantity_title (network, field.quantity);
  return field.member == FF_MEMBER_DATA ? field.key : _(descriptions[field.member].title);
}

const char *
ff_field_help (FfField field)
{
  if (field.member == FF_MEMBER_QUANTITY && field.exactly)
    return _("Neither more nor less than this. Empty is any amount.");
  if (field.member == FF_MEMBER_QUANTITY && field.quantity == FF_QUANTITY_TRANSIT)
    return _("How long the arc takes");
  if (field.member == FF_MEMBER_QUANTITY)
    return _(ff_quantity_info (field.quantity)->help);
  return _(descriptions[field.member].help);
}

static char *
flow_unit (FfField field, const FfNetwork *network)
{
  g_autofree char *length = NULL;

  if (field.member == FF_MEMBER_QUANTITY && ff_field_type (field) != FF_FIELD_PROFILE)
    return g_strdup (_("in all"));
  /* What waits is a stock, and not a rate. */
  if (field.member == FF_MEMBER_AMOUNT || field.link == FF_LINK_WAIT)
    return g_strdup (network->unit != NULL ? network->unit : "");
  if (!network->clock.enabled)
    return g_strdup (_("per step"));
  length = ff_seconds_format (network->clock.step_seconds);
  /* Translators: a rate, as in “per 5 min” or “per h”. */
  return g_strdup_printf (_("per %s"), g_str_has_prefix (length, "1 ") ? length + 2 : length);
}

char *
ff_field_unit (FfField field, const FfNetwork *network)
{
  const FfQuantityInfo *info;

  if (field.member == FF_MEMBER_AMOUNT)
    return flow_unit (field, network);
  if (field.member == FF_MEMBER_HORIZON)
    {
      g_autofree char *time = ff_step_format_time (network, network->horizon);

      return time != NULL ? g_strdup_printf (_("step %u"), network->horizon)
                          : g_strdup (_("steps"));
    }
  if (field.member != FF_MEMBER_QUANTITY)
    return g_strdup ("");
  info = ff_quantity_info (field.quantity);
  if (info->measure == FF_MEASURE_FLOW)
    return flow_unit (field, network);
  if (info->measure == FF_MEASURE_TIME)
    return g_strdup (ff_transit_unit (&network->clock).name);
  return g_strdup (network->criteria[info->criterion].unit != NULL
                       ? network->criteria[info->criterion].unit
                       : "");
}

const char *
ff_field_placeholder (FfField field)
{
  switch (field.member)
    {
    case FF_MEMBER_NAME1:
      return _("Cost 1");
    case FF_MEMBER_NAME2:
      return _("Cost 2");
    case FF_MEMBER_UNIT:
      return _("people, tonnes…");
    case FF_MEMBER_UNIT1:
    case FF_MEMBER_UNIT2:
      return _("Unit");
    case FF_MEMBER_QUANTITY:
      if (ff_quantity_info (field.quantity)->range == FF_RANGE_NOT_NEGATIVE)
        return C_("minimum", "None");
      if (ff_quantity_info (field.quantity)->range != FF_RANGE_LIMIT)
        return NULL;
      return field.link == FF_LINK_ARC ? _("Unlimited") : C_("amount", "Any");
    default:
      return NULL;
    }
}
