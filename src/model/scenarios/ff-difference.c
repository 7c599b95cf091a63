#include "model/scenarios/ff-difference.h"

#include "model/edit/ff-edit.h"

#include <stdlib.h>

struct _FfDifference
{
  GArray *overrides; /* of FfOverride, sorted */
  /* Only a store for the added nodes and arcs. The ends of the arcs are among the overrides, since
   * they can be nodes of the base. */
  FfNetwork *added;
};

typedef struct
{
  const FfNetwork *base;
  const FfNetwork *edited;
  const GArray *held;
  FfDifference *result;
} Survey;

static const FfOverride *
find_serial (const GArray *overrides, guint serial, guint *count)
{
  guint first = 0;
  guint end = overrides != NULL ? overrides->len : 0;

  for (guint high = end; first < high;)
    {
      const guint middle = first + (high - first) / 2;

      if (g_array_index (overrides, FfOverride, middle).key.serial < serial)
        first = middle + 1;
      else
        high = middle;
    }
  *count = 0;
  while (first + *count < end &&
         g_array_index (overrides, FfOverride, first + *count).key.serial == serial)
    ++*count;
  return *count > 0 ? &g_array_index (overrides, FfOverride, first) : NULL;
}

static gboolean
is_held (const Survey *survey, FfOverrideKey key, const FfProfile *value)
{
  guint count;
  const FfOverride *held = find_serial (survey->held, key.serial, &count);

  for (guint i = 0; i < count; i++)
    if (ff_override_compare (&held[i].key, &key) == 0)
      return held[i].value == NULL || ff_profile_equal (held[i].value, value);
  return FALSE;
}

static gboolean
holds_any (const Survey *survey, guint serial)
{
  guint count;

  return find_serial (survey->held, serial, &count) != NULL;
}

/* Takes @value. */
static void
add_override (const Survey *survey, FfOverrideKey key, FfProfile *value)
{
  const FfOverride override = { key, value };

  g_array_append_val (survey->result->overrides, override);
}

static void
compare_values (const Survey *survey, const FfOverrideKey *keys, guint n_keys, guint in_base,
                guint in_edited)
{
  for (guint i = 0; i < n_keys; i++)
    {
      g_autoptr (FfProfile) before = ff_override_read (keys[i], survey->base, in_base);
      g_autoptr (FfProfile) after = ff_override_read (keys[i], survey->edited, in_edited);

      if (!ff_profile_equal (before, after) || is_held (survey, keys[i], after))
        add_override (survey, keys[i], g_steal_pointer (&after));
    }
}

/* An added item overrides all of its values, so it keeps them if the base adopts the item. */
static void
add_values (const Survey *survey, const FfOverrideKey *keys, guint n_keys, guint in_edited)
{
  for (guint i = 0; i < n_keys; i++)
    add_override (survey, keys[i], ff_override_read (keys[i], survey->edited, in_edited));
}

/* Unknown members are left out of what is added: in a scenario, those that version 2 knows would
 * take effect. */
static void
store_node (FfNetwork *added, const FfNode *node)
{
  FfNode *copy = ff_network_add_node_copy (added, node);

  copy->serial = node->serial;
  ff_text_set (&copy->extra, NULL);
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    if (copy->links[kind] != NULL)
      ff_text_set (&copy->links[kind]->extra, NULL);
}

static void
store_arc (FfNetwork *added, const FfArc *arc)
{
  FfArc *copy = ff_network_add_arc_copy (added, arc, 0, 0);

  copy->serial = arc->serial;
  ff_text_set (&copy->link->extra, NULL);
}

static void
compare_nodes (const Survey *survey, FfSerialIndex *in_base)
{
  FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS];

  for (guint i = 0; i < ff_network_n_nodes (survey->edited); i++)
    {
      const FfNode *node = ff_network_node (survey->edited, i);
      const guint index = ff_serial_index_find (in_base, node->serial);

      if (index == FF_NONE)
        {
          store_node (survey->result->added, node);
          add_values (survey, keys, ff_override_keys_of_node (node, keys), i);
        }
      else if (node != ff_network_node (survey->base, index) || holds_any (survey, node->serial))
        compare_values (survey, keys, ff_override_keys_of_node (node, keys), index, i);
    }
}

static void
compare_arcs (const Survey *survey, FfSerialIndex *in_base)
{
  FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS];

  for (guint i = 0; i < ff_network_n_arcs (survey->edited); i++)
    {
      const FfArc *arc = ff_network_arc (survey->edited, i);
      const guint index = ff_serial_index_find (in_base, arc->serial);

      if (index == FF_NONE)
        {
          store_arc (survey->result->added, arc);
          add_values (survey, keys, ff_override_keys_of_arc (arc, keys), i);
        }
      else if (arc != ff_network_arc (survey->base, index) || holds_any (survey, arc->serial))
        compare_values (survey, keys, ff_override_keys_of_arc (arc, keys), index, i);
    }
}

/* Adds the removal of the item, unless the edited network still has it. */
static void
check_presence (const Survey *survey, FfSerialIndex *in_edited, guint serial)
{
  if (ff_serial_index_find (in_edited, serial) == FF_NONE)
    add_override (survey, (FfOverrideKey){ serial, FF_ASPECT_REMOVED }, NULL);
}

static void
find_removed (const Survey *survey)
{
  const FfNetwork *base = survey->base;
  g_autoptr (FfSerialIndex) in_edited = ff_serial_index_new (survey->edited);

  for (guint i = 0; i < ff_network_n_nodes (base); i++)
    check_presence (survey, in_edited, ff_network_node (base, i)->serial);
  for (guint i = 0; i < ff_network_n_arcs (base); i++)
    check_presence (survey, in_edited, ff_network_arc (base, i)->serial);
}

static FfDifference *
take_difference (const FfNetwork *base, const FfNetwork *edited, const GArray *held)
{
  const Survey survey = { base, edited, held, g_atomic_rc_box_new (FfDifference) };
  g_autoptr (FfSerialIndex) in_base = ff_serial_index_new (base);
  FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS];

  *survey.result = (FfDifference){ ff_overrides_new (), ff_network_new () };
  compare_values (&survey, keys, ff_override_keys_of_network (keys), 0, 0);
  compare_nodes (&survey, in_base);
  compare_arcs (&survey, in_base);
  find_removed (&survey);
  g_array_sort (survey.result->overrides, ff_override_compare);
  return survey.result;
}

FfDifference *
ff_difference_new (const FfNetwork *base, const FfNetwork *edited, GArray *held)
{
  if (held != NULL)
    g_array_sort (held, ff_override_compare);
  return take_difference (base, edited, held);
}

FfDifference *
ff_difference_new_after (const FfDifference *earlier, const FfNetwork *base,
                         const FfNetwork *edited)
{
  return take_difference (base, edited, earlier->overrides);
}

FfDifference *
ff_difference_ref (const FfDifference *difference)
{
  return g_atomic_rc_box_acquire ((FfDifference *) difference);
}

static void
difference_clear (gpointer data)
{
  FfDifference *difference = data;

  g_array_unref (difference->overrides);
  ff_network_unref (difference->added);
}

void
ff_difference_unref (FfDifference *difference)
{
  g_atomic_rc_box_release_full (difference, difference_clear);
}

const FfOverride *
ff_difference_find (const FfDifference *difference, guint serial, guint *count)
{
  return find_serial (difference->overrides, serial, count);
}

static gboolean
is_end (const FfOverride *override)
{
  return override->key.aspect == FF_ASPECT_FROM || override->key.aspect == FF_ASPECT_TO;
}

static guint
serial_of_end (const FfOverride *override)
{
  return (guint) ff_profile_at (override->value, 0).units;
}

GHashTable *
ff_difference_list_needs (const FfDifference *difference)
{
  GHashTable *needs = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < difference->overrides->len; i++)
    {
      const FfOverride *override = &g_array_index (difference->overrides, FfOverride, i);

      if (override->key.aspect > FF_ASPECT_REMOVED)
        g_hash_table_add (needs, GUINT_TO_POINTER (override->key.serial));
      if (is_end (override))
        g_hash_table_add (needs, GUINT_TO_POINTER (serial_of_end (override)));
    }
  return needs;
}

/* These two return FALSE if the item is to be removed. */

static gboolean
apply_to_node (const FfDifference *difference, FfNetwork *network, guint index)
{
  guint count;
  const FfOverride *overrides =
      ff_difference_find (difference, ff_network_node (network, index)->serial, &count);
  const FfNode *node;

  for (guint i = 0; i < count; i++)
    if (overrides[i].key.aspect == FF_ASPECT_REMOVED)
      return FALSE;
    else
      ff_override_write (&overrides[i], network, index);

  /* The base and the scenario can each be valid, and together make a zone both source and sink. */
  node = ff_network_node (network, index);
  if (!node->through && node->links[FF_LINK_SOURCE] != NULL && node->links[FF_LINK_SINK] != NULL)
    ff_network_edit_node (network, index)->through = TRUE;
  return TRUE;
}

static gboolean
apply_to_arc (const FfDifference *difference, FfNetwork *network, guint index, gboolean is_added,
              FfSerialIndex *serials)
{
  const FfArc *arc = ff_network_arc (network, index);
  guint ends[2] = { arc->from, arc->to };
  guint count;
  const FfOverride *overrides = ff_difference_find (difference, arc->serial, &count);

  for (guint i = 0; i < count; i++)
    if (overrides[i].key.aspect == FF_ASPECT_REMOVED)
      return FALSE;
    else if (is_end (&overrides[i]))
      ends[overrides[i].key.aspect - FF_ASPECT_FROM] =
          ff_serial_index_find (serials, serial_of_end (&overrides[i]));
    else
      ff_override_write (&overrides[i], network, index);
  if (ends[0] == FF_NONE || ends[1] == FF_NONE)
    return FALSE;
  if (is_added)
    {
      ff_network_edit_arc (network, index)->from = ends[0];
      ff_network_edit_arc (network, index)->to = ends[1];
    }
  else
    ff_edit_set_ends (network, index, ends[0], ends[1]);
  return TRUE;
}

/* The base has an added item itself once it has adopted a scenario that shares it. */
static void
append_added (FfNetwork *network, const FfNetwork *added)
{
  g_autoptr (FfSerialIndex) present = ff_serial_index_new (network);

  for (guint i = 0; i < ff_network_n_nodes (added); i++)
    {
      const FfNode *node = ff_network_node (added, i);

      if (ff_serial_index_find (present, node->serial) == FF_NONE)
        ff_network_add_node_copy (network, node)->serial = node->serial;
    }
  for (guint i = 0; i < ff_network_n_arcs (added) && ff_network_n_nodes (network) > 0; i++)
    {
      const FfArc *arc = ff_network_arc (added, i);

      if (ff_serial_index_find (present, arc->serial) == FF_NONE)
        ff_network_add_arc_copy (network, arc, 0, 0)->serial = arc->serial;
    }
  if (ff_network_n_nodes (added) > 0)
    ff_edit_make_ids_unique (network);
}

FfNetwork *
ff_difference_apply (const FfDifference *difference, const FfNetwork *base)
{
  FfNetwork *network = ff_network_copy (base);
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (FfSerialIndex) serials = NULL;
  guint count;
  const FfOverride *own = ff_difference_find (difference, 0, &count);

  for (guint i = 0; i < count; i++)
    ff_override_write (&own[i], network, 0);
  append_added (network, difference->added);
  serials = ff_serial_index_new (network);
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    if (!apply_to_node (difference, network, i))
      g_array_append_val (nodes, i);
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    if (!apply_to_arc (difference, network, i, i >= ff_network_n_arcs (base), serials))
      g_array_append_val (arcs, i);
  if (nodes->len + arcs->len > 0)
    ff_network_remove (network, (gconstpointer) nodes->data, nodes->len, (gconstpointer) arcs->data,
                       arcs->len);
  return network;
}
