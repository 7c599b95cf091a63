/* Gathers the marks on nodes and arcs while they are read, and finds the items by them. */
#include "io/network/ff-network-reader.h"
#include "io/network/ff-scenario-members.h"

#include <glib/gi18n.h>

#define MAX_NOTES 12

static gboolean
is_named (FfJson key, const char *name)
{
  return ff_json_lookup (key, &name, 1) == 0;
}

const char *
ff_scenario_member_find (FfFilePart part, FfJson key)
{
  const gboolean is_item = part == FF_FILE_PART_NODE || part == FF_FILE_PART_ARC;

  if (part == FF_FILE_PART_NETWORK && is_named (key, FF_SCENARIOS_MEMBER))
    return FF_SCENARIOS_MEMBER;
  return is_item && is_named (key, FF_MARK_MEMBER) ? FF_MARK_MEMBER : NULL;
}

/* A copy of an item has its mark too, and comes after it. */
static void
keep_mark (GHashTable **marks, FfJson value, guint count)
{
  g_autofree char *mark = ff_json_to_text (value);

  if (*marks == NULL)
    *marks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  if (!g_hash_table_contains (*marks, mark))
    g_hash_table_insert (*marks, g_steal_pointer (&mark), GUINT_TO_POINTER (count));
}

gboolean
ff_read_scenario_member (FfNetworkReader *reader, FfFilePart part, FfJson key, FfJson value)
{
  FfScenarioSource *source = &reader->scenarios;

  if (source->is_ignored || ff_scenario_member_find (part, key) == NULL)
    return FALSE;
  reader->may_clash = TRUE;
  if (part == FF_FILE_PART_NETWORK)
    {
      if (source->array.start != NULL)
        return FALSE;
      source->array = value;
      return TRUE;
    }
  if (source->array.start == NULL || ff_json_type (value) != FF_JSON_STRING)
    return FALSE;
  if (part == FF_FILE_PART_NODE)
    keep_mark (&source->node_marks, value, ff_network_n_nodes (reader->network));
  else
    keep_mark (&source->arc_marks, value, ff_network_n_arcs (reader->network));
  return TRUE;
}

void
ff_scenario_source_clear (FfScenarioSource *source)
{
  g_clear_pointer (&source->node_marks, g_hash_table_unref);
  g_clear_pointer (&source->arc_marks, g_hash_table_unref);
  g_clear_pointer (&source->notes, g_ptr_array_unref);
}

/* Takes @text. */
static void
add_note (FfNetworkReader *reader, FfJson value, char *text)
{
  GPtrArray *notes = reader->scenarios.notes;
  g_autofree char *cause = text;
  g_autofree char *place =
      notes->len < MAX_NOTES ? ff_json_reader_place (&reader->json, value) : NULL;

  if (place != NULL)
    g_ptr_array_add (notes, g_strconcat (place, cause, NULL));
}

gboolean
ff_read_mark (FfNetworkReader *reader, const FfNetwork *base, FfJson value, gboolean is_arc,
              guint *index, GError **error)
{
  GHashTable *marks = is_arc ? reader->scenarios.arc_marks : reader->ids;
  g_autofree char *mark = ff_json_reader_id (&reader->json, value, error);
  g_autofree char *shown = NULL;
  g_autofree char *name = NULL;
  g_autofree char *parallel = NULL;
  guint found;

  if (mark == NULL)
    return FALSE;
  shown = ff_text_excerpt (mark, -1);
  found = marks != NULL ? GPOINTER_TO_UINT (g_hash_table_lookup (marks, mark)) : 0;
  *index = found > 0 ? found - 1 : FF_NONE;
  if (found == 0)
    {
      add_note (reader, value,
                g_strdup_printf (_("nothing in the network is marked “%s” any more, so the "
                                   "scenario goes without it"),
                                 shown));
      return TRUE;
    }
  name = is_arc ? ff_mark_of_arc (base, *index)
                : g_strdup (ff_network_node (reader->network, *index)->id);
  parallel = g_strconcat (name, " (", NULL);
  if (!g_str_equal (mark, name) && !(is_arc && g_str_has_prefix (mark, parallel)))
    {
      g_autofree char *now = ff_text_excerpt (name, -1);

      add_note (reader, value,
                g_strdup_printf (_("“%s” has become “%s”; check that the scenario still means it"),
                                 shown, now));
    }
  return TRUE;
}

GHashTable *
ff_copy_node_marks (const FfScenarioSource *source)
{
  GHashTable *marks = source->node_marks;
  GHashTable *copy = g_hash_table_new (g_str_hash, g_str_equal);
  GHashTableIter iter;
  gpointer mark;
  gpointer place;

  if (marks == NULL)
    return copy;
  g_hash_table_iter_init (&iter, marks);
  while (g_hash_table_iter_next (&iter, &mark, &place))
    g_hash_table_insert (copy, mark, place);
  return copy;
}
