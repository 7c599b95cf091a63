#include "io/update/ff-update-match.h"

#include "io/update/ff-remembered.h"

typedef enum
{
  BY_ID_AND_ENDS,
  BY_ID,
  BY_ENDS,
  N_PASSES,
} Pass;

gboolean
ff_match_transfer_point (const FfNetwork *from, const FfNetwork *to, FfVector *point)
{
  if (from->map.coordinates == FF_MAP_NONE || from->map.coordinates != to->map.coordinates)
    return FALSE;
  *point = ff_map_to_canvas (&to->map, ff_map_from_canvas (&from->map, *point));
  return TRUE;
}

static void
match_nodes (FfMatch *match, const FfNetwork *old, const FfNetwork *fresh)
{
  g_autoptr (GHashTable) indices = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < ff_network_n_nodes (old); i++)
    g_hash_table_insert (indices, ff_network_node (old, i)->id, GUINT_TO_POINTER (i));
  for (guint i = 0; i < ff_network_n_nodes (fresh); i++)
    {
      gpointer index;

      match->nodes[i] =
          g_hash_table_lookup_extended (indices, ff_network_node (fresh, i)->id, NULL, &index)
              ? GPOINTER_TO_UINT (index)
              : FF_NONE;
    }
}

static const char *
id_of (const FfNetwork *network, guint arc, const char *id_key)
{
  return id_key != NULL ? ff_data_text (ff_network_arc (network, arc)->data, id_key) : NULL;
}

/* What two arcs must share to match in @pass, or NULL if the arc takes no part in it. */
static char *
key_of (const FfNetwork *network, guint index, const char *id_key, Pass pass)
{
  const FfArc *arc = ff_network_arc (network, index);
  const char *id = id_of (network, index, id_key);

  if (pass == BY_ID)
    return g_strdup (id);
  return g_strjoin ("\n", pass == BY_ID_AND_ENDS && id != NULL ? id : "",
                    ff_network_node (network, arc->from)->id,
                    ff_network_node (network, arc->to)->id, NULL);
}

/* Arcs with the same key match in their order. */
static void
match_arcs (FfMatch *match, const FfNetwork *old, const FfNetwork *fresh, const char *id_key,
            Pass pass, gboolean *is_taken)
{
  g_autoptr (GHashTable) waiting =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_queue_free);

  for (guint i = 0; i < ff_network_n_arcs (old); i++)
    {
      g_autofree char *key = is_taken[i] ? NULL : key_of (old, i, id_key, pass);
      GQueue *queue = key != NULL ? g_hash_table_lookup (waiting, key) : NULL;

      if (key == NULL)
        continue;
      if (queue == NULL)
        g_hash_table_insert (waiting, g_steal_pointer (&key), queue = g_queue_new ());
      g_queue_push_tail (queue, GUINT_TO_POINTER (i));
    }
  for (guint i = 0; i < ff_network_n_arcs (fresh); i++)
    {
      g_autofree char *key = match->arcs[i] != FF_NONE ? NULL : key_of (fresh, i, id_key, pass);
      GQueue *queue = key != NULL ? g_hash_table_lookup (waiting, key) : NULL;
      guint candidate;

      if (queue == NULL || g_queue_is_empty (queue))
        continue;
      candidate = GPOINTER_TO_UINT (g_queue_peek_head (queue));
      if (pass == BY_ENDS && id_of (old, candidate, id_key) != NULL &&
          id_of (fresh, i, id_key) != NULL)
        continue;
      g_queue_pop_head (queue);
      match->arcs[i] = candidate;
      is_taken[candidate] = TRUE;
    }
}

void
ff_match_init (FfMatch *match, const FfNetwork *old, const FfNetwork *fresh, const char *id_key)
{
  g_autofree gboolean *is_taken = g_new0 (gboolean, ff_network_n_arcs (old));

  *match = (FfMatch){ g_new (guint, ff_network_n_nodes (fresh)),
                      g_new (guint, ff_network_n_arcs (fresh)), ff_network_name_arcs (old, id_key),
                      ff_network_name_arcs (fresh, id_key) };
  match_nodes (match, old, fresh);
  for (guint i = 0; i < ff_network_n_arcs (fresh); i++)
    match->arcs[i] = FF_NONE;
  for (Pass pass = 0; pass < N_PASSES; pass++)
    match_arcs (match, old, fresh, id_key, pass, is_taken);
}

void
ff_match_clear (FfMatch *match)
{
  g_clear_pointer (&match->nodes, g_free);
  g_clear_pointer (&match->arcs, g_free);
  g_clear_pointer (&match->old_arc_names, g_ptr_array_unref);
  g_clear_pointer (&match->fresh_arc_names, g_ptr_array_unref);
}
