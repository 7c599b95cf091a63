#include "model/edit/ff-edit.h"
#include "model/ff-error.h"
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
      break;
    case FF_MEMBER_AS_MUCH_AS_FITS:
      /* Switching the flag off restores the earlier amount, which the caller passes in
       * value->number. */
      if (value->flag)
        network->amount = FF_DECIMAL_UNLIMITED;
      else if (network->amount.unlimited)
        network->amount = ff_decimal_sign (value->number) > 0
                              ? value->number
                              : ff_quantity_default (FF_QUANTITY_AMOUNT);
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
      break;
    case FF_MEMBER_CLOCK_START:
      network->clock.start_seconds = (guint) value->number.units;
      break;
    default:
      network->clock.step_seconds = value->number;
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

static gboolean
set_one (FfField field, FfNetwork *network, guint index, const FfFieldValue *value, GError **error)
{
  const FfLinkRef ref = { field.link, index };

  if (ff_field_type (field) == FF_FIELD_PROFILE)
    ff_link_set_profile (ff_network_edit_link (network, ref), field.quantity, value->profile);
  else if (field.member == FF_MEMBER_QUANTITY)
    ff_link_set_constant (ff_network_edit_link (network, ref), field.quantity, value->number);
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

gboolean
ff_field_set (FfField field, FfNetwork *network, const guint *indices, guint n_indices,
              const FfFieldValue *value, GError **error)
{
  g_return_val_if_fail (field.member < FF_N_MEMBERS, FALSE);
  g_return_val_if_fail (network != NULL && value != NULL, FALSE);
  g_return_val_if_fail (error == NULL || *error == NULL, FALSE);

  if (field.member == FF_MEMBER_FROM || field.member == FF_MEMBER_TO)
    return set_ends (field.member, network, indices, n_indices, value->text, error);
  for (guint i = 0; i < n_indices; i++)
    {
      FfFieldValue old;

      if (ff_field_get (field, network, indices[i], &old) &&
          !set_one (field, network, indices[i], value, error))
        return FALSE;
    }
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
parse_number (FfField field, const char *text, FfDecimal *number, GError **error)
{
  switch (field.member)
    {
    case FF_MEMBER_HORIZON:
      return ff_value_parse_typed (FF_QUANTITY_HORIZON, text, number, error);
    case FF_MEMBER_AMOUNT:
      return ff_value_parse_typed (FF_QUANTITY_AMOUNT, text, number, error);
    case FF_MEMBER_QUANTITY:
      return ff_value_parse_typed (field.quantity, text, number, error);
    case FF_MEMBER_CLOCK_STEP:
      if (!ff_value_parse_typed (FF_QUANTITY_AMOUNT, text, number, error))
        return FALSE;
      if (number->unlimited)
        g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, _("needs a number"));
      return !number->unlimited;
    default:
      return parse_position (text, number, error);
    }
}

/* Tabs and line ends cannot be typed into a field, so they come from a spreadsheet. */
static FfProfile *
parse_profile (FfField field, const FfNetwork *network, const char *text, GError **error)
{
  if (strpbrk (text, "\t\r\n") != NULL)
    return ff_profile_from_cells (field.quantity, &network->clock, text, error);
  return ff_profile_parse_typed (field.quantity, text, error);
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
      if (!parse_number (field, text, &value.number, error))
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
