#include "io/update/ff-update.h"

#include "io/ff-network-file.h"
#include "io/update/ff-update-changes.h"
#include "io/update/ff-update-match.h"
#include "model/edit/ff-edit.h"
#include "model/scenarios/ff-scenario.h"

#include <glib/gi18n.h>
#include <math.h>

/* How far from its neighbour a new node is put where the table gives it no place. */
#define NEW_NODE_DISTANCE 120
#define GOLDEN_ANGLE 2.399963

typedef struct
{
  const FfNetwork *old;
  const FfNetwork *fresh; /* the new import */
  const FfImportSource *source;
  const FfMapping *mapping;
  FfNetwork *network; /* the result */
  FfImportedParts *parts;
  FfMatch match;
  /* What the table speaks of. */
  gboolean gives[FF_N_LINK_KINDS][FF_N_LINK_QUANTITIES];
  gboolean gives_terminals;
  gboolean gives_zones;
  guint n_left_out;
} Merge;

static void
merge_clear (Merge *merge)
{
  g_clear_pointer (&merge->parts, g_hash_table_unref);
  ff_match_clear (&merge->match);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Merge, merge_clear)

static void
survey_table (Merge *merge, const FfImport *import)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    {
      const char *asked = merge->mapping->values[quantity];
      const FfValueOrigin *origin = &import->origins[quantity];
      const gboolean is_new_choice =
          g_strcmp0 (asked,
                     ff_data_text (merge->old->import_mapping, ff_quantity_key (quantity))) != 0;

      merge->gives[FF_LINK_ARC][quantity] =
          origin->column != FF_NONE || origin->formula != NULL || is_new_choice;
    }
  for (guint i = 0; i < ff_network_n_nodes (merge->fresh); i++)
    {
      const FfNode *node = ff_network_node (merge->fresh, i);

      merge->gives_zones |= !node->through;
      merge->gives_terminals |= node->links[FF_LINK_SOURCE] || node->links[FF_LINK_SINK];
      for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
        FF_FOR_EACH_QUANTITY (quantity, kind)
          merge->gives[kind][quantity] |=
              node->links[kind] != NULL && !ff_link_is_default (node->links[kind], quantity);
    }
}

/* A network that does not remember its parts is taken to have come from the table alone. */
static gboolean
was_imported (const Merge *merge, FfPart part, const char *name)
{
  return merge->parts == NULL || ff_imported_parts_have (merge->parts, part, name);
}

static void
merge_link (const Merge *merge, FfLinkKind kind, FfLink *link, const FfLink *fresh)
{
  FF_FOR_EACH_QUANTITY (quantity, kind)
    if (merge->gives[kind][quantity])
      ff_link_set_profile (link, quantity, fresh->profiles[quantity]);
}

/* An empty cell leaves a label or a note that was typed. */
static void
merge_text (char **text, const char *fresh)
{
  if (fresh != NULL)
    ff_text_set (text, fresh);
}

static gboolean
has_column (const FfSheet *sheet, const char *name)
{
  for (guint i = 0; sheet != NULL && i < ff_sheet_n_columns (sheet); i++)
    if (g_str_equal (ff_sheet_column (sheet, i)->name, name))
      return TRUE;
  return FALSE;
}

static void
merge_data (FfData **data, const FfData *fresh, const FfSheet *sheet)
{
  g_autoptr (FfData) merged = NULL;

  ff_data_set (&merged, fresh);
  for (FfDatum item = { 0 }; ff_data_next (*data, &item);)
    if (ff_data_text (fresh, item.key) == NULL && !has_column (sheet, item.key))
      ff_data_put (&merged, item);
  ff_data_set (data, merged);
}

static void
merge_node (const Merge *merge, guint index, const FfNode *fresh)
{
  FfNode *node = ff_network_edit_node (merge->network, index);

  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    {
      const FfLinkRef ref = { kind, index };

      if (fresh->links[kind] != NULL)
        merge_link (merge, kind, ff_network_edit_link (merge->network, ref), fresh->links[kind]);
      else if (ff_imported_parts_have (merge->parts, (FfPart) kind, node->id))
        ff_network_remove_link (merge->network, ref);
    }
  if (merge->gives_zones)
    node->through = fresh->through;
  /* A zone cannot be both. */
  if (node->links[FF_LINK_SOURCE] != NULL && node->links[FF_LINK_SINK] != NULL)
    node->through = TRUE;
  merge_text (&node->label, fresh->label);
  merge_text (&node->note, fresh->note);
  merge_data (&node->data, fresh->data, merge->source->nodes);
}

/* The index in the result of a node of the new import, which is added if it is not there. */
static guint
ensure_node (Merge *merge, guint fresh_index)
{
  const FfNode *fresh = ff_network_node (merge->fresh, fresh_index);
  guint *index = &merge->match.nodes[fresh_index];
  FfVector position = { fresh->x, fresh->y };
  FfNode *node;

  if (*index != FF_NONE)
    return *index;
  *index = ff_network_n_nodes (merge->network);
  node = ff_network_add_node_copy (merge->network, fresh);
  ff_match_transfer_point (merge->fresh, merge->old, &position);
  ff_node_set_position (node, position.x, position.y);
  return *index;
}

static FfBends *
transfer_bends (const Merge *merge, const FfBends *bends)
{
  g_autofree FfVector *points = g_new (FfVector, ff_bends_count (bends));

  for (guint i = 0; i < ff_bends_count (bends); i++)
    {
      points[i] = bends->points[i];
      if (!ff_match_transfer_point (merge->fresh, merge->old, &points[i]))
        return NULL;
    }
  return ff_bends_new (points, ff_bends_count (bends));
}

static void
merge_arc (Merge *merge, guint fresh_index)
{
  const FfArc *fresh = ff_network_arc (merge->fresh, fresh_index);
  const guint index = merge->match.arcs[fresh_index];
  const guint from = ensure_node (merge, fresh->from);
  const guint to = ensure_node (merge, fresh->to);
  FfArc *arc = index == FF_NONE ? ff_network_add_arc_copy (merge->network, fresh, from, to)
                                : ff_network_edit_arc (merge->network, index);
  gboolean was_closed;

  if (index == FF_NONE || arc->from != from || arc->to != to)
    ff_bends_take (&arc->bends, transfer_bends (merge, fresh->bends));
  if (index == FF_NONE)
    return;
  arc->from = from;
  arc->to = to;
  merge_link (merge, FF_LINK_ARC, arc->link, fresh->link);
  /* A table closes an arc by an infinite time or cost too, without a column of capacities. */
  was_closed = ff_imported_parts_have (merge->parts, FF_PART_CLOSED_ARC,
                                       g_ptr_array_index (merge->match.old_arc_names, index));
  if (was_closed != ff_arc_is_always_closed (fresh))
    ff_link_set_profile (arc->link, FF_QUANTITY_CAPACITY,
                         fresh->link->profiles[FF_QUANTITY_CAPACITY]);
  merge_text (&arc->label, fresh->label);
  merge_text (&arc->note, fresh->note);
  merge_data (&arc->data, fresh->data, merge->source->arcs);
}

/* What the earlier import made and the network no longer has was deleted by hand, and stays so. */
static void
merge_items (Merge *merge)
{
  const FfMatch *match = &merge->match;

  for (guint i = 0; i < ff_network_n_nodes (merge->fresh); i++)
    {
      const FfNode *fresh = ff_network_node (merge->fresh, i);

      if (match->nodes[i] != FF_NONE)
        merge_node (merge, match->nodes[i], fresh);
      else if (ff_imported_parts_have (merge->parts, FF_PART_NODE, fresh->id))
        merge->n_left_out++;
      else
        ensure_node (merge, i);
    }
  for (guint i = 0; i < ff_network_n_arcs (merge->fresh); i++)
    if (match->arcs[i] == FF_NONE &&
        ff_imported_parts_have (merge->parts, FF_PART_ARC,
                                g_ptr_array_index (match->fresh_arc_names, i)))
      merge->n_left_out++;
    else
      merge_arc (merge, i);
}

/* Without common coordinates, the new import's layout says nothing about the drawing. */
static void
place_new_nodes (const Merge *merge)
{
  FfNetwork *network = merge->network;
  const guint n_old = ff_network_n_nodes (merge->old);
  g_autofree gboolean *is_placed = g_new0 (gboolean, ff_network_n_nodes (network));

  if (ff_match_transfer_point (merge->fresh, merge->old, &(FfVector){ 0, 0 }))
    return;
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      const FfArc *arc = ff_network_arc (network, i);
      const guint node = MAX (arc->from, arc->to);
      const guint other = MIN (arc->from, arc->to);
      const FfNode *neighbour = ff_network_node (network, other);

      if (node < n_old || is_placed[node] || (other >= n_old && !is_placed[other]))
        continue;
      is_placed[node] = TRUE;
      ff_node_set_position (ff_network_edit_node (network, node),
                            neighbour->x + NEW_NODE_DISTANCE * cos (node * GOLDEN_ANGLE),
                            neighbour->y + NEW_NODE_DISTANCE * sin (node * GOLDEN_ANGLE));
    }
}

static gboolean
is_as_imported (const Merge *merge, FfPart part, FfDecimal number)
{
  g_autofree char *name = ff_decimal_to_string (number);

  return merge->gives_terminals && ff_imported_parts_have (merge->parts, part, name);
}

/* An amount and a horizon that followed from the table's supplies and demands go on doing so. */
static void
merge_problem (const Merge *merge)
{
  FfNetwork *network = merge->network;

  if (ff_decimal_sign (merge->mapping->amount) > 0 ||
      is_as_imported (merge, FF_PART_AMOUNT, network->amount))
    network->amount = merge->fresh->amount;
  if (merge->mapping->has_horizon)
    network->horizon = merge->fresh->horizon;
  else if (is_as_imported (merge, FF_PART_HORIZON, ff_decimal_from_int (network->horizon)))
    network->horizon = MAX (network->horizon, merge->fresh->horizon);
}

/* A node stays while an arc or a terminal that was made by hand needs it. */
static void
find_removed (const Merge *merge, GArray *nodes, GArray *arcs)
{
  const FfNetwork *network = merge->network;
  g_autofree gboolean *node_stays = g_new0 (gboolean, ff_network_n_nodes (network));
  g_autofree gboolean *arc_is_matched = g_new0 (gboolean, ff_network_n_arcs (network));

  for (guint i = 0; i < ff_network_n_nodes (merge->fresh); i++)
    if (merge->match.nodes[i] != FF_NONE)
      node_stays[merge->match.nodes[i]] = TRUE;
  for (guint i = 0; i < ff_network_n_arcs (merge->fresh); i++)
    if (merge->match.arcs[i] != FF_NONE)
      arc_is_matched[merge->match.arcs[i]] = TRUE;
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    if (i < ff_network_n_arcs (merge->old) && !arc_is_matched[i] &&
        was_imported (merge, FF_PART_ARC, g_ptr_array_index (merge->match.old_arc_names, i)))
      g_array_append_val (arcs, i);
    else
      node_stays[ff_network_arc (network, i)->from] = node_stays[ff_network_arc (network, i)->to] =
          TRUE;
  for (guint i = 0; i < ff_network_n_nodes (merge->old); i++)
    {
      const FfNode *node = ff_network_node (merge->old, i);

      for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
        node_stays[i] |= node->links[kind] != NULL &&
                         !ff_imported_parts_have (merge->parts, (FfPart) kind, node->id);
      if (!node_stays[i] && was_imported (merge, FF_PART_NODE, node->id))
        g_array_append_val (nodes, i);
    }
}

static void
add_notices (FfUpdate *update, const Merge *merge)
{
  char *late = ff_network_warn_of_late_minimums (update->network);
  guint n_affected;
  g_autofree char *affected = ff_scenario_list_affected (merge->old, update->network, &n_affected);

  if (merge->n_left_out > 0)
    g_ptr_array_add (
        update->notices,
        g_strdup_printf (ngettext ("%u node or arc of the table was deleted or renamed in the "
                                   "network, and stays out.",
                                   "%u nodes and arcs of the table were deleted or renamed in the "
                                   "network, and stay out.",
                                   merge->n_left_out),
                         merge->n_left_out));
  if (affected != NULL)
    g_ptr_array_add (
        update->notices,
        g_strdup_printf (ngettext ("The scenario %s loses its changes to what is removed.",
                                   "The scenarios %s lose their changes to what is removed.",
                                   n_affected),
                         affected));
  if (late != NULL)
    g_ptr_array_add (update->notices, late);
}

static FfUpdate *
make_update (const FfNetwork *network, const FfImportRecord *record, GError **error)
{
  const FfImport *import = record->import;
  const char *id_key = ff_import_id_key (record);
  g_autoptr (FfUpdate) update = g_new0 (FfUpdate, 1);
  char *renamed = NULL;
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (guint));
  g_auto (Merge) merge = { network, import->network, record->source, record->mapping,
                           .parts = ff_recall_parts (network) };

  update->network = merge.network = ff_network_copy (network);
  update->changes = g_ptr_array_new_with_free_func (g_free);
  update->notices = g_ptr_array_new_with_free_func (g_free);
  ff_match_init (&merge.match, network, import->network, id_key);
  survey_table (&merge, import);
  merge_items (&merge);
  place_new_nodes (&merge);
  merge_problem (&merge);
  find_removed (&merge, nodes, arcs);
  ff_update_list_changes (update, network, nodes, arcs, id_key);
  ff_network_remove (update->network, (const guint *) (gpointer) nodes->data, nodes->len,
                     (const guint *) (gpointer) arcs->data, arcs->len);
  add_notices (update, &merge);
  ff_remember_import (update->network, record);
  update->network = ff_network_rename_old_members (merge.network, &renamed);
  ff_network_unref (merge.network);
  if (renamed != NULL)
    g_ptr_array_add (update->notices, renamed);
  return ff_edit_check_room (update->network, 0, 0, error) ? g_steal_pointer (&update) : NULL;
}

FfUpdate *
ff_update_new (const FfNetwork *network, const FfImportRecord *record, GError **error)
{
  g_autoptr (FfNetwork) renumbered = NULL;
  FfImportRecord view;
  FfImport import;

  g_return_val_if_fail (network != NULL && record != NULL, NULL);

  view = *record;
  import = *record->import;
  if (record->source->made_up_ids)
    {
      renumbered = ff_match_renumber (network, import.network);
      import.network = renumbered;
    }
  view.import = &import;
  return make_update (network, &view, error);
}

void
ff_update_free (FfUpdate *update)
{
  ff_network_unref (update->network);
  g_ptr_array_unref (update->changes);
  g_ptr_array_unref (update->notices);
  g_free (update);
}
