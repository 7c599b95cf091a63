#include "model/edit/ff-edit.h"
#include "model/ff-error.h"
#include "model/ff-rounding.h"
#include "model/fields/ff-arrival.h"
#include "model/fields/ff-bound.h"
#include "model/fields/ff-field.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>
#include <string.h>

#define FIRST_CLOCK_START (8 * 3600)
#define FIRST_CLOCK_STEP 300
#define MAX_POSITION 1e9

static gboolean
set_in_network (FfMember member, FfNetwork *network, const FfFieldValue *value, GError **error)
{
  const FfClock old_clock = network->clock;

  switch (member)
    {
    case FF_MEMBER_TITLE:
      ff_text_set (&network->title, value->text);
      break;
    case FF_MEMBER_NETWORK_NOTE:
      ff_text_set (&network->note, value->text);
      break;
    case FF_MEMBER_HORIZON:
      network->horizon = (guint) value->number.units;
      return ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                                    network->horizon, error);
    case FF_MEMBER_AMOUNT:
      network->amount = value->number;
      return ff_network_check_whole (network, network->amount, error);
    case FF_MEMBER_WHOLE:
      network->whole = value->flag;
      break;
    case FF_MEMBER_UNIT:
      ff_text_set (&network->unit, value->text);
      break;
    case FF_MEMBER_ARRIVAL1:
    case FF_MEMBER_ARRIVAL2:
      ff_arrival_switch (network, member == FF_MEMBER_ARRIVAL1 ? 0 : 1, value->flag);
      break;
    case FF_MEMBER_NAME1:
    case FF_MEMBER_NAME2:
      ff_text_set (&network->criteria[member == FF_MEMBER_NAME1 ? 0 : 1].name, value->text);
      break;
    case FF_MEMBER_UNIT1:
    case FF_MEMBER_UNIT2:
      ff_text_set (&network->criteria[member == FF_MEMBER_UNIT1 ? 0 : 1].unit, value->text);
      break;
    case FF_MEMBER_CLOCK:
      if (value->flag == network->clock.enabled)
        break;
      /* A file holds nothing of a clock that is off, so neither does the network. */
      g_free (network->clock.extra);
      network->clock = value->flag ? (FfClock){ TRUE, FIRST_CLOCK_START,
                                                ff_decimal_from_int (FIRST_CLOCK_STEP), NULL }
                                   : (FfClock){ 0 };
      ff_arrival_follow_clock (network, &old_clock);
      break;
    case FF_MEMBER_CLOCK_START:
      network->clock.start_seconds = (guint) value->number.units;
      break;
    default:
      network->clock.step_seconds = value->number;
      ff_arrival_follow_clock (network, &old_clock);
    }
  return TRUE;
}

static gboolean
set_in_node (FfMember member, FfNetwork *network, guint index, const FfFieldValue *value,
             GError **error)
{
  FfNode *node = ff_network_edit_node (network, index);

  switch (member)
    {
    case FF_MEMBER_ID:
      return ff_edit_rename_node (network, index, value->text, error);
    case FF_MEMBER_X:
      ff_node_set_position (node, ff_decimal_to_double (value->number), node->y);
      return TRUE;
    case FF_MEMBER_Y:
      ff_node_set_position (node, node->x, ff_decimal_to_double (value->number));
      return TRUE;
    case FF_MEMBER_ZONE:
      return ff_edit_set_through (network, index, !value->flag, error);
    case FF_MEMBER_NODE_LABEL:
      ff_text_set (&node->label, value->text);
      return TRUE;
    case FF_MEMBER_NODE_NOTE:
      ff_text_set (&node->note, value->text);
      return TRUE;
    case FF_MEMBER_SOURCE:
      return ff_edit_set_node_link (network, index, FF_LINK_SOURCE, value->flag, error);
    case FF_MEMBER_SINK:
      return ff_edit_set_node_link (network, index, FF_LINK_SINK, value->flag, error);
    case FF_MEMBER_WAIT:
      return ff_edit_set_node_link (network, index, FF_LINK_WAIT, value->flag, error);
    default:
      g_return_val_if_reached (FALSE);
    }
}

/* Finds the node called @name: by its id, or else by a label that only one node has. */
static guint
find_end (const FfNetwork *network, const char *name, GError **error)
{
  guint found = ff_network_find_node (network, name);
  guint n_labelled = 0;

  if (found != FF_NONE)
    return found;
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    if (g_strcmp0 (ff_network_node (network, i)->label, name) == 0)
      {
        found = i;
        n_labelled++;
      }
  if (n_labelled == 1)
    return found;
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("No node is named “%s”"), name);
  return FF_NONE;
}

static gboolean
set_ends (FfMember member, FfNetwork *network, const guint *arcs, guint n_arcs, const char *name,
          GError **error)
{
  const guint node = find_end (network, name, error);

  for (guint i = 0; node != FF_NONE && i < n_arcs; i++)
    {
      FfArc *arc = ff_network_edit_arc (network, arcs[i]);

      *(member == FF_MEMBER_FROM ? &arc->from : &arc->to) = node;
    }
  return node != FF_NONE;
}

void
ff_field_set_in_link (FfField field, FfLink *link, const FfProfile *profile)
{
  if (field.exactly)
    ff_bound_set_exactly (link, field.quantity, profile);
  else
    ff_link_set_profile (link, field.quantity, profile);
}

static void
set_in_link (FfField field, FfLink *link, const FfFieldValue *value)
{
  g_autoptr (FfProfile) profile = ff_field_type (field) == FF_FIELD_PROFILE
                                      ? ff_profile_ref (value->profile)
                                      : ff_profile_new_constant (value->number);

  ff_field_set_in_link (field, link, profile);
}

/* Empty text removes the value. "true" and "false" stay booleans where they replace one. */
static void
set_in_data (FfData **data, const char *key, const char *text)
{
  FfDatum item = { key };
  FfDatum old;

  if (text != NULL && *text != '\0')
    item = ff_datum_from_cell (key, text);
  if (item.kind == FF_DATUM_TEXT && ff_data_find (*data, key, &old) && old.kind == FF_DATUM_BOOLEAN)
    item.kind = FF_DATUM_BOOLEAN;
  ff_data_put (data, item);
}

static gboolean
set_one (FfField field, FfNetwork *network, guint index, const FfFieldValue *value, GError **error)
{
  if (field.member == FF_MEMBER_QUANTITY)
    set_in_link (field, ff_network_edit_link (network, (FfLinkRef){ field.link, index }), value);
  else if (field.member == FF_MEMBER_DATA)
    set_in_data (field.link == FF_LINK_ARC ? &ff_network_edit_arc (network, index)->data
                                           : &ff_network_edit_node (network, index)->data,
                 field.key, value->text);
  else if (field.member == FF_MEMBER_ARC_LABEL)
    ff_text_set (&ff_network_edit_arc (network, index)->label, value->text);
  else if (field.member == FF_MEMBER_ARC_NOTE)
    ff_text_set (&ff_network_edit_arc (network, index)->note, value->text);
  else if (ff_field_owner (field) == FF_OWNER_NODE)
    return set_in_node (field.member, network, index, value, error);
  else
    return set_in_network (field.member, network, value, error);
  return TRUE;
}

static gboolean
can_be_demand (FfField field)
{
  const gboolean is_terminal = field.link == FF_LINK_SOURCE || field.link == FF_LINK_SINK;

  return field.member == FF_MEMBER_QUANTITY && is_terminal &&
         (field.exactly || field.quantity == FF_QUANTITY_MINIMUM ||
          field.quantity == FF_QUANTITY_MIN_TOTAL);
}

gboolean
ff_field_set (FfField field, FfNetwork *network, const guint *indices, guint n_indices,
              const FfFieldValue *value, GError **error)
{
  gboolean may_be_first_demand;

  g_return_val_if_fail (field.member < FF_N_MEMBERS, FALSE);
  g_return_val_if_fail (network != NULL && value != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (field.member == FF_MEMBER_FROM || field.member == FF_MEMBER_TO)
    return set_ends (field.member, network, indices, n_indices, value->text, error);
  may_be_first_demand = can_be_demand (field) && !ff_network_has_demands (network);
  for (guint i = 0; i < n_indices; i++)
    {
      FfFieldValue old;

      if (ff_field_get (field, network, indices[i], &old) &&
          !set_one (field, network, indices[i], value, error))
        return FALSE;
    }
  if (may_be_first_demand && ff_network_has_demands (network))
    network->amount = FF_AMOUNT_VALUE_LEAST;
  return TRUE;
}

static gboolean
parse_position (const char *text, FfDecimal *number, GError **error)
{
  if (ff_quantity_parse_typed (FF_QUANTITY_NUMBER, text, number, NULL) &&
      ABS (ff_decimal_to_double (*number)) <= MAX_POSITION)
    return TRUE;
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                       _("must be a number between −10⁹ and 10⁹"));
  return FALSE;
}

static gboolean
parse_horizon (const FfClock *clock, const char *text, FfDecimal *number, GError **error)
{
  guint step;

  if (!clock->enabled)
    return ff_quantity_parse_typed (FF_QUANTITY_HORIZON, text, number, error);
  if (!ff_step_parse_typed (clock, text, &step, error))
    return FALSE;
  *number = ff_decimal_from_int (step);
  return ff_quantity_check (FF_QUANTITY_HORIZON, number, error);
}

static gboolean
parse_number (FfField field, const FfNetwork *network, const char *text, FfDecimal *number,
              GError **error)
{
  switch (field.member)
    {
    case FF_MEMBER_HORIZON:
      return parse_horizon (&network->clock, text, number, error);
    case FF_MEMBER_AMOUNT:
      return ff_quantity_parse_typed (FF_QUANTITY_AMOUNT, text, number, error);
    case FF_MEMBER_QUANTITY:
      return ff_value_parse_typed (field.quantity, network, text, number, error);
    case FF_MEMBER_CLOCK_STEP:
      return ff_seconds_parse_typed (text, network->clock.step_seconds, number, error);
    default:
      return parse_position (text, number, error);
    }
}

/* Tabs and line ends cannot be typed into a field, so they come from a spreadsheet. */
static FfProfile *
parse_profile (FfField field, const FfNetwork *network, const char *text, GError **error)
{
  if (strpbrk (text, "\t\r\n") != NULL)
    return ff_profile_from_cells (field.quantity, network, text, error);
  return ff_profile_parse_typed (field.quantity, network, text, error);
}

gboolean
ff_field_set_text (FfField field, FfNetwork *network, const guint *indices, guint n_indices,
                   const char *text, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  g_autoptr (FfProfile) profile = NULL;
  FfFieldValue value = { .text = ff_field_type (field) == FF_FIELD_NOTE ? text : trimmed };
  guint seconds = 0;

  g_return_val_if_fail (text != NULL, FALSE);

  switch (ff_field_type (field))
    {
    case FF_FIELD_NUMBER:
      if (!parse_number (field, network, text, &value.number, error))
        return FALSE;
      break;
    case FF_FIELD_TIME:
      if (!ff_clock_parse_time (text, &seconds, error))
        return FALSE;
      value.number = ff_decimal_from_int (seconds);
      break;
    case FF_FIELD_PROFILE:
      value.profile = profile = parse_profile (field, network, text, error);
      if (profile == NULL)
        return FALSE;
      break;
    default:
      break;
    }
  return ff_field_set (field, network, indices, n_indices, &value, error);
}
