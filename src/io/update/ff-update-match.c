#include "io/update/ff-update-match.h"

#include "io/update/ff-remembered.h"

#include <math.h>
#include <string.h>

/* Of the grid in which places are looked up: well above the rounding of positions on the canvas. */
#define CELL_SIZE 0.01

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

static gboolean
is_numbered (const FfNode *node)
{
  return node->id[strspn (node->id, G_CSET_DIGITS)] == '\0';
}

static char *
name_cell (FfVector point, int dx, int dy)
{
  return g_strdup_printf ("%ld %ld", lround (point.x / CELL_SIZE) + dx,
                          lround (point.y / CELL_SIZE) + dy);
}

/* Takes the id at @point out of @places, or returns NULL. */
static const char *
take_id_at (GHashTable *places, FfVector point)
{
  static const int offsets[] = { 0, -1, 1 };

  for (guint i = 0; i < 9; i++)
    {
      g_autofree char *cell = name_cell (point, offsets[i / 3], offsets[i % 3]);
      const char *id = g_hash_table_lookup (places, cell);

      if (g_hash_table_remove (places, cell))
        return id;
    }
  return NULL;
}

FfNetwork *
ff_match_renumber (const FfNetwork *old, const FfNetwork *fresh)
{
  g_autoptr (GHashTable) places = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) old_ids = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GHashTable) parts = ff_recall_parts (old);
  g_autofree const char **ids = g_new0 (const char *, ff_network_n_nodes (fresh));
  FfNetwork *renumbered = ff_network_copy (fresh);
  gboolean has_shifted = FALSE;
  guint number = 0;

  for (guint i = 0; i < ff_network_n_nodes (old); i++)
    {
      const FfNode *node = ff_network_node (old, i);

      g_hash_table_add (old_ids, node->id);
      if (is_numbered (node))
        g_hash_table_insert (places, name_cell ((FfVector){ node->x, node->y }, 0, 0), node->id);
    }
  for (guint i = 0; i < ff_network_n_nodes (fresh); i++)
    {
      const FfNode *node = ff_network_node (fresh, i);
      FfVector point = { node->x, node->y };

      if (is_numbered (node) && ff_match_transfer_point (fresh, old, &point))
        ids[i] = take_id_at (places, point);
      has_shifted |= ids[i] != NULL && !g_str_equal (ids[i], node->id);
    }
  /* While the numbers hold, they also find the nodes that were moved by hand. */
  for (guint i = 0; has_shifted && i < ff_network_n_nodes (fresh); i++)
    {
      char unused[G_ASCII_DTOSTR_BUF_SIZE];

      if (!is_numbered (ff_network_node (fresh, i)))
        continue;
      while (ids[i] == NULL)
        {
          g_snprintf (unused, sizeof unused, "%u", ++number);
          if (!g_hash_table_contains (old_ids, unused) &&
              !ff_imported_parts_have (parts, FF_PART_NODE, unused))
            break;
        }
      ff_text_set (&ff_network_edit_node (renumbered, i)->id, ids[i] != NULL ? ids[i] : unused);
    }
  return renumbered;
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
