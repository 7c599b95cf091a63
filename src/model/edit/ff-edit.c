#include "model/edit/ff-edit.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>

/* Hands out ids that no node of a network has. */
typedef struct
{
  GHashTable *taken;
  guint next_number; /* every lower one is taken */
} IdPool;

static void
id_pool_clear (IdPool *pool)
{
  g_hash_table_unref (pool->taken);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (IdPool, id_pool_clear)

static IdPool
id_pool_of (const FfNetwork *network)
{
  const IdPool pool = { g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL), 1 };

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    g_hash_table_add (pool.taken, g_strdup (ff_network_node (network, i)->id));
  return pool;
}

/* The length of @id without the digits at its end. */
static gsize
stem_length (const char *id)
{
  gsize length = strlen (id);

  while (length > 0 && g_ascii_isdigit (id[length - 1]))
    length--;
  return length;
}

/* Takes the first free id like @model: "3" is followed by numbers, "Depot" by "Depot 2", and "B1"
 * by "B2". The pool owns the result. */
static const char *
id_pool_take (IdPool *pool, const char *model)
{
  const gsize length = stem_length (model);
  const char *gap = length > 0 && model[length] == '\0' ? " " : "";
  guint named_number = 2;
  guint *number = length == 0 ? &pool->next_number : &named_number;

  for (;;)
    {
      g_autofree char *id = g_strdup_printf ("%.*s%s%u", (int) length, model, gap, (*number)++);
      const char *result = id;

      if (!g_hash_table_contains (pool->taken, id))
        {
          g_hash_table_add (pool->taken, g_steal_pointer (&id));
          return result;
        }
    }
}

guint
ff_edit_add_node (FfNetwork *network, double x, double y)
{
  g_auto (IdPool) pool = id_pool_of (network);

  ff_node_set_position (ff_network_add_node (network, id_pool_take (&pool, "")), x, y);
  return ff_network_n_nodes (network) - 1;
}

guint
ff_edit_add_arc (FfNetwork *network, guint from, guint to, const FfLink *values)
{
  FfArc *arc;

  g_return_val_if_fail (MAX (from, to) < ff_network_n_nodes (network), FF_NONE);

  arc = ff_network_add_arc (network, from, to);
  if (values != NULL)
    FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
      ff_link_set_profile (arc->link, quantity, values->profiles[quantity]);
  return ff_network_n_arcs (network) - 1;
}

void
ff_edit_reverse_arc (FfNetwork *network, guint arc)
{
  FfArc *edited = ff_network_edit_arc (network, arc);
  const guint from = edited->from;

  edited->from = edited->to;
  edited->to = from;
  ff_bends_take (&edited->bends, ff_bends_new_reversed (edited->bends));
  if (edited->label_position > 0)
    ff_arc_set_label_position (edited, 1 - edited->label_position);
}

void
ff_edit_set_ends (FfNetwork *network, guint arc, guint from, guint to)
{
  const FfArc *current = ff_network_arc (network, arc);

  if (current->from == from && current->to == to)
    return;
  if (current->from == to && current->to == from)
    ff_edit_reverse_arc (network, arc);
  ff_network_edit_arc (network, arc)->from = from;
  ff_network_edit_arc (network, arc)->to = to;
}

void
ff_edit_make_ids_unique (FfNetwork *network)
{
  g_auto (IdPool) pool = id_pool_of (network);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    {
      char *id = ff_network_node (network, i)->id;

      if (g_hash_table_contains (seen, id))
        ff_text_set (&ff_network_edit_node (network, i)->id, id_pool_take (&pool, id));
      else
        g_hash_table_add (seen, id);
    }
}

guint
ff_edit_add_opposite_arc (FfNetwork *network, guint arc)
{
  const FfArc *model = ff_network_arc (network, arc);
  const guint added = ff_edit_add_arc (network, model->to, model->from, model->link);
  FfArc *opposite = ff_network_edit_arc (network, added);

  opposite->bends = ff_bends_new_reversed (model->bends);
  ff_data_set (&opposite->data, model->data);
  return added;
}

gboolean
ff_edit_rename_node (FfNetwork *network, guint node, const char *id, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (id));
  const guint holder = ff_network_find_node (network, trimmed);

  g_return_val_if_fail (node < ff_network_n_nodes (network), FALSE);

  if (*trimmed == '\0')
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, _("A node needs a name"));
      return FALSE;
    }
  if (holder != FF_NONE && holder != node)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("Another node is already named “%s”"),
                   trimmed);
      return FALSE;
    }
  ff_text_set (&ff_network_edit_node (network, node)->id, trimmed);
  return TRUE;
}

static gboolean
refuse_zone (const FfNode *node, GError **error)
{
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
               _("“%s” cannot be a zone, a source and a sink all at once"), ff_node_name (node));
  return FALSE;
}

gboolean
ff_edit_set_node_link (FfNetwork *network, guint node, FfLinkKind kind, gboolean present,
                       GError **error)
{
  const FfNode *current = ff_network_node (network, node);
  const FfLinkRef ref = { kind, node };
  const FfLinkKind opposite = kind == FF_LINK_SOURCE ? FF_LINK_SINK : FF_LINK_SOURCE;
  const gboolean would_be_source_and_sink =
      kind != FF_LINK_WAIT && current->links[opposite] != NULL;

  g_return_val_if_fail (kind != FF_LINK_ARC, FALSE);

  if (present && !current->through && would_be_source_and_sink)
    return refuse_zone (current, error);
  if (present)
    ff_network_edit_link (network, ref);
  else
    ff_network_remove_link (network, ref);
  return TRUE;
}

gboolean
ff_edit_set_through (FfNetwork *network, guint node, gboolean through, GError **error)
{
  const FfNode *current = ff_network_node (network, node);

  if (!through && current->links[FF_LINK_SOURCE] != NULL && current->links[FF_LINK_SINK] != NULL)
    return refuse_zone (current, error);
  ff_network_edit_node (network, node)->through = through;
  return TRUE;
}

static gboolean *
flags_of (const guint *indices, guint n_indices, guint count)
{
  gboolean *flags = g_new0 (gboolean, count + 1);

  for (guint i = 0; i < n_indices; i++)
    flags[indices[i]] = TRUE;
  return flags;
}

/* For each arc, whether copying @items copies that arc too. */
static gboolean *
arcs_to_copy (const FfNetwork *network, FfItems items, const gboolean *nodes)
{
  gboolean *arcs = flags_of (items.arcs, items.n_arcs, ff_network_n_arcs (network));

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    arcs[i] |= nodes[ff_network_arc (network, i)->from] && nodes[ff_network_arc (network, i)->to];
  return arcs;
}

FfNetwork *
ff_edit_extract (const FfNetwork *network, FfItems items)
{
  const guint n_nodes = ff_network_n_nodes (network);
  g_autofree gboolean *nodes = flags_of (items.nodes, items.n_nodes, n_nodes);
  g_autofree gboolean *arcs = arcs_to_copy (network, items, nodes);
  g_autofree guint *places = g_new0 (guint, n_nodes + 1);
  FfNetwork *piece = ff_network_new ();

  piece->horizon = network->horizon;
  for (guint i = 0; i < items.n_arcs; i++)
    {
      nodes[ff_network_arc (network, items.arcs[i])->from] = TRUE;
      nodes[ff_network_arc (network, items.arcs[i])->to] = TRUE;
    }
  for (guint i = 0; i < n_nodes; i++)
    if (nodes[i])
      {
        places[i] = ff_network_n_nodes (piece);
        ff_network_add_node_copy (piece, ff_network_node (network, i));
      }
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      const FfArc *arc = ff_network_arc (network, i);

      if (arcs[i])
        ff_network_add_arc_copy (piece, arc, places[arc->from], places[arc->to]);
    }
  return piece;
}

static FfNode *
add_moved_copy (FfNetwork *network, const FfNode *node, double dx, double dy)
{
  FfNode *copy = ff_network_add_node_copy (network, node);

  if (copy->has_position)
    ff_node_set_position (copy, copy->x + dx, copy->y + dy);
  return copy;
}

static void
move_bends (FfArc *arc, double dx, double dy)
{
  ff_bends_take (&arc->bends, ff_bends_new_moved (arc->bends, (FfVector){ dx, dy }));
}

gboolean
ff_edit_check_room (const FfNetwork *network, guint64 more_nodes, guint64 more_arcs, GError **error)
{
  return ff_network_check_size (ff_network_n_nodes (network) + more_nodes,
                                ff_network_n_arcs (network) + more_arcs, network->horizon, error);
}

gboolean
ff_edit_paste (FfNetwork *network, const FfNetwork *piece, double dx, double dy, GError **error)
{
  const guint first = ff_network_n_nodes (network);
  const guint n_nodes = ff_network_n_nodes (piece);
  g_auto (IdPool) pool = id_pool_of (network);
  g_autofree gboolean *clashes = g_new (gboolean, n_nodes + 1);

  if (!ff_edit_check_room (network, n_nodes, ff_network_n_arcs (piece), error))
    return FALSE;
  /* Ids that are free are reserved first, so that no replacement takes one of them. */
  for (guint i = 0; i < n_nodes; i++)
    clashes[i] = !g_hash_table_add (pool.taken, g_strdup (ff_network_node (piece, i)->id));
  for (guint i = 0; i < n_nodes; i++)
    {
      FfNode *copy = add_moved_copy (network, ff_network_node (piece, i), dx, dy);

      if (clashes[i])
        ff_text_set (&copy->id, id_pool_take (&pool, copy->id));
    }
  for (guint i = 0; i < ff_network_n_arcs (piece); i++)
    {
      const FfArc *arc = ff_network_arc (piece, i);

      move_bends (ff_network_add_arc_copy (network, arc, first + arc->from, first + arc->to), dx,
                  dy);
    }
  return TRUE;
}

gboolean
ff_edit_duplicate (FfNetwork *network, FfItems items, double dx, double dy, GError **error)
{
  const guint n_nodes = ff_network_n_nodes (network);
  const guint n_arcs = ff_network_n_arcs (network);
  g_autofree gboolean *nodes = flags_of (items.nodes, items.n_nodes, n_nodes);
  g_autofree gboolean *arcs = arcs_to_copy (network, items, nodes);
  g_autofree guint *places = g_new0 (guint, n_nodes + 1);
  g_auto (IdPool) pool = id_pool_of (network);
  guint more_arcs = 0;

  for (guint i = 0; i < n_arcs; i++)
    more_arcs += arcs[i] ? 1 : 0;
  if (!ff_edit_check_room (network, items.n_nodes, more_arcs, error))
    return FALSE;
  for (guint i = 0; i < n_nodes; i++)
    {
      places[i] = nodes[i] ? ff_network_n_nodes (network) : i;
      if (nodes[i])
        {
          FfNode *copy = add_moved_copy (network, ff_network_node (network, i), dx, dy);

          ff_text_set (&copy->id, id_pool_take (&pool, copy->id));
        }
    }
  for (guint i = 0; i < n_arcs; i++)
    {
      const FfArc *arc = ff_network_arc (network, i);
      FfArc *copy;

      if (!arcs[i])
        continue;
      copy = ff_network_add_arc_copy (network, arc, places[arc->from], places[arc->to]);
      if (nodes[arc->from] && nodes[arc->to])
        move_bends (copy, dx, dy);
    }
  return TRUE;
}
