/* Which version a network is saved in, and what that does to the unknown members of an older file
 * whose names have since been given a meaning. */
#include "io/ff-network-file.h"
#include "io/network/ff-added-members.h"
#include "model/scenarios/ff-scenario.h"

#include <glib/gi18n.h>
#include <string.h>

#define OLD_SUFFIX "_v1"

guint
ff_network_file_version (const FfNetwork *network)
{
  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    if (ff_quantity_info (quantity)->needs_version_2 &&
        ff_network_find_quantity (network, quantity, NULL))
      return 2;
  for (guint i = 0; i < 2; i++)
    if (ff_decimal_sign (network->criteria[i].arrival) != 0)
      return 2;
  return network->whole || ff_network_amount_kind (network) == FF_AMOUNT_LEAST ? 2 : 1;
}

static const char *
name_if_spelled (FfJson key, const char *name)
{
  return ff_json_lookup (key, &name, 1) == 0 ? name : NULL;
}

const char *
ff_version_2_member_find (FfFilePart part, FfJson key)
{
  if (part == FF_FILE_PART_NETWORK)
    return name_if_spelled (key, "whole");
  if (part == FF_FILE_PART_CRITERION)
    return name_if_spelled (key, ff_quantity_key (FF_QUANTITY_ARRIVAL));
  if (part <= FF_FILE_PART_ARC)
    FF_FOR_EACH_QUANTITY (quantity, (FfLinkKind) part)
      if (ff_quantity_info (quantity)->needs_version_2 &&
          name_if_spelled (key, ff_quantity_key (quantity)) != NULL)
        return ff_quantity_key (quantity);
  return NULL;
}

typedef struct
{
  const FfNetwork *original;
  FfNetwork *copy; /* NULL until something is renamed */
  guint version;
  GPtrArray *changes; /* of "“minimum” → “minimum_v1”", each once */
} Renaming;

/* The name that @key spells, if a file could no longer hold it as an unknown member of @owner. */
static const char *
find_taken_name (const Renaming *renaming, FfFilePart part, gconstpointer owner, FfJson key)
{
  const FfDisplayMember *member = ff_display_member_find (part, key);
  const char *of_scenarios = ff_scenario_member_find (part, key);

  if (of_scenarios != NULL)
    return renaming->version > 1 || ff_scenario_count (renaming->original) > 0 ? of_scenarios
                                                                               : NULL;
  if (member != NULL)
    return renaming->version > 1 || member->is_set (owner) ? member->name : NULL;
  return renaming->version > 1 ? ff_version_2_member_find (part, key) : NULL;
}

static gboolean
has_member (FfJson object, const char *name)
{
  for (FfJson key = { 0 }, value = { 0 }; ff_json_next (object, &key, &value);)
    if (name_if_spelled (key, name) != NULL)
      return TRUE;
  return FALSE;
}

/* "minimum_v1", or else "minimum_v1_v1", and so on. */
static char *
choose_free_name (FfJson object, const char *name)
{
  GString *chosen = g_string_new (name);

  while (has_member (object, chosen->str))
    g_string_append (chosen, OLD_SUFFIX);
  return g_string_free (chosen, FALSE);
}

static void
note_change (Renaming *renaming, const char *name, const char *chosen)
{
  g_autofree char *change = g_strdup_printf ("“%s” → “%s”", name, chosen);

  if (!g_ptr_array_find_with_equal_func (renaming->changes, change, g_str_equal, NULL))
    g_ptr_array_add (renaming->changes, g_steal_pointer (&change));
}

/* The unknown members @extra with their new names, or NULL if all keep theirs. */
static char *
rename_members (Renaming *renaming, FfFilePart part, gconstpointer owner, const char *extra)
{
  g_autofree char *text = extra != NULL ? g_strconcat ("{", extra, "}", NULL) : NULL;
  g_autofree FfJsonOutline *outlines = NULL;
  g_autoptr (GString) renamed = NULL;
  const char *copied_to;
  FfJsonTally tally;
  FfJson object;

  if (text != NULL)
    outlines = ff_json_parse (text, strlen (text), &object, &tally, NULL, NULL);
  if (outlines == NULL)
    return NULL;
  copied_to = object.start + 1;
  for (FfJson key = { 0 }, value = { 0 }; ff_json_next (object, &key, &value);)
    {
      const char *name = find_taken_name (renaming, part, owner, key);
      g_autofree char *chosen = name != NULL ? choose_free_name (object, name) : NULL;

      if (chosen == NULL)
        continue;
      if (renamed == NULL)
        renamed = g_string_new (NULL);
      ff_json_append_text (g_string_append_len (renamed, copied_to, key.start - copied_to), chosen);
      copied_to = key.end;
      note_change (renaming, name, chosen);
    }
  if (renamed == NULL)
    return NULL;
  if (renaming->copy == NULL)
    renaming->copy = ff_network_copy (renaming->original);
  g_string_append_len (renamed, copied_to, object.end - 1 - copied_to);
  return g_string_free (g_steal_pointer (&renamed), FALSE);
}

static void
rename_in_link (Renaming *renaming, FfLinkRef ref, gconstpointer owner)
{
  const FfLink *link = ff_network_link (renaming->original, ref);
  g_autofree char *extra =
      link != NULL ? rename_members (renaming, (FfFilePart) ref.kind, owner, link->extra) : NULL;

  if (extra != NULL)
    ff_text_set (&ff_network_edit_link (renaming->copy, ref)->extra, extra);
}

static void
rename_in_node (Renaming *renaming, guint index)
{
  const FfNode *node = ff_network_node (renaming->original, index);
  g_autofree char *extra = rename_members (renaming, FF_FILE_PART_NODE, node, node->extra);

  if (extra != NULL)
    ff_text_set (&ff_network_edit_node (renaming->copy, index)->extra, extra);
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    rename_in_link (renaming, (FfLinkRef){ kind, index }, NULL);
}

static void
rename_in_network (Renaming *renaming)
{
  const FfNetwork *network = renaming->original;
  g_autofree char *extra = rename_members (renaming, FF_FILE_PART_NETWORK, network, network->extra);

  if (extra != NULL)
    ff_text_set (&renaming->copy->extra, extra);
  for (guint i = 0; i < 2; i++)
    {
      g_autofree char *of_criterion =
          rename_members (renaming, FF_FILE_PART_CRITERION, NULL, network->criteria[i].extra);

      if (of_criterion != NULL)
        ff_text_set (&renaming->copy->criteria[i].extra, of_criterion);
    }
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    rename_in_node (renaming, i);
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    rename_in_link (renaming, (FfLinkRef){ FF_LINK_ARC, i }, ff_network_arc (network, i));
}

FfNetwork *
ff_network_rename_old_members (const FfNetwork *network, char **notice)
{
  g_autoptr (GPtrArray) changes = g_ptr_array_new_with_free_func (g_free);
  Renaming renaming = { network, NULL, ff_network_file_version (network), changes };
  g_autofree char *list = NULL;

  rename_in_network (&renaming);
  if (renaming.copy == NULL)
    return ff_network_ref (network);
  g_ptr_array_add (changes, NULL);
  list = g_strjoinv (", ", (char **) changes->pdata);
  if (notice != NULL)
    /* Translators: %s is a list such as “minimum” → “minimum_v1”. */
    *notice = g_strdup_printf (_("Unknown members were renamed to stay without effect: %s"), list);
  return renaming.copy;
}
