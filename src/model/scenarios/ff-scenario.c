#include "model/scenarios/ff-scenario.h"

#include "model/edit/ff-edit.h"
#include "model/ff-error.h"
#include "model/fields/ff-arrival.h"

#include <glib/gi18n.h>

static guint
count_own (const FfNetwork *network)
{
  return network->scenarios != NULL ? network->scenarios->len : 0;
}

guint
ff_scenario_count (const FfNetwork *network)
{
  return count_own (ff_scenario_base (network));
}

const FfScenario *
ff_scenario_at (const FfNetwork *network, guint index)
{
  g_return_val_if_fail (index < ff_scenario_count (network), NULL);

  return &g_array_index (ff_scenario_base (network)->scenarios, FfScenario, index);
}

guint
ff_scenario_find (const FfNetwork *network, const char *name)
{
  for (guint i = 0; i < ff_scenario_count (network); i++)
    if (g_str_equal (ff_scenario_at (network, i)->name, name))
      return i;
  return FF_NONE;
}

FfNetwork *
ff_scenario_open (const FfNetwork *network, guint index)
{
  const FfNetwork *base = ff_scenario_base (network);
  FfNetwork *opened;

  if (index == FF_NONE)
    return ff_network_copy (base);
  g_return_val_if_fail (index < ff_scenario_count (base), NULL);

  opened = ff_difference_apply (ff_scenario_at (base, index)->difference, base);
  g_clear_pointer (&opened->scenarios, g_array_unref);
  opened->base = ff_network_ref (base);
  opened->scenario = index;
  return opened;
}

static void
scenario_clear (gpointer data)
{
  FfScenario *scenario = data;

  g_free (scenario->name);
  ff_difference_unref (scenario->difference);
}

static void
append_scenario (GArray *scenarios, const char *name, const FfDifference *difference)
{
  const FfScenario scenario = { g_strdup (name), ff_difference_ref (difference) };

  g_array_append_val (scenarios, scenario);
}

/* The array is shared with other snapshots, so each edit works on a new one. */
static GArray *
edit_scenarios (FfNetwork *base)
{
  GArray *scenarios = g_array_new (FALSE, FALSE, sizeof (FfScenario));

  g_array_set_clear_func (scenarios, scenario_clear);
  for (guint i = 0; i < ff_scenario_count (base); i++)
    append_scenario (scenarios, ff_scenario_at (base, i)->name,
                     ff_scenario_at (base, i)->difference);
  g_clear_pointer (&base->scenarios, g_array_unref);
  base->scenarios = scenarios;
  return scenarios;
}

gboolean
ff_scenario_add (FfNetwork *base, const char *name, const FfDifference *difference, GError **error)
{
  g_autofree char *free_name = g_strdup (name);

  g_return_val_if_fail (base->base == NULL && name != NULL && *name != '\0', FALSE);

  if (ff_scenario_count (base) >= FF_MAX_SCENARIOS)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_LIMIT, _("A network can have at most %d scenarios"),
                   FF_MAX_SCENARIOS);
      return FALSE;
    }
  for (guint number = 2; ff_scenario_find (base, free_name) != FF_NONE; number++)
    {
      g_free (free_name);
      free_name = g_strdup_printf ("%s (%u)", name, number);
    }
  append_scenario (edit_scenarios (base), free_name, difference);
  return TRUE;
}

gboolean
ff_scenario_rename (FfNetwork *base, guint index, const char *name, GError **error)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (name));
  const guint holder = ff_scenario_find (base, trimmed);

  g_return_val_if_fail (index < count_own (base), FALSE);

  if (*trimmed == '\0')
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, _("A scenario needs a name"));
      return FALSE;
    }
  if (holder != FF_NONE && holder != index)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("Another scenario is already named “%s”"),
                   trimmed);
      return FALSE;
    }
  ff_text_set (&g_array_index (edit_scenarios (base), FfScenario, index).name, trimmed);
  return TRUE;
}

void
ff_scenario_remove (FfNetwork *base, guint index)
{
  g_return_if_fail (index < count_own (base));

  g_array_remove_index (edit_scenarios (base), index);
}

/* Makes an editable scenario a base with the scenarios of its own base. Returns that old base. */
static FfNetwork *
become_base (FfNetwork *network)
{
  network->scenarios = g_array_ref (network->base->scenarios);
  network->scenario = 0;
  return g_steal_pointer (&network->base);
}

FfNetwork *
ff_scenario_adopt (const FfNetwork *network, guint index)
{
  FfNetwork *adopted;

  g_return_val_if_fail (index < ff_scenario_count (network), NULL);

  adopted = ff_scenario_open (network, index);
  ff_network_unref (become_base (adopted));
  ff_scenario_remove (adopted, index);
  return adopted;
}

static void
take_node_display (FfNode *node, const FfNode *edited)
{
  ff_text_set (&node->id, edited->id);
  ff_text_set (&node->label, edited->label);
  ff_text_set (&node->note, edited->note);
  ff_data_set (&node->data, edited->data);
  node->has_position = edited->has_position;
  node->x = edited->x;
  node->y = edited->y;
}

static void
take_arc_display (FfNetwork *base, guint index, const FfNetwork *edited, const FfArc *source)
{
  FfArc *arc = ff_network_edit_arc (base, index);
  const gboolean is_reversed =
      arc->from != arc->to &&
      ff_network_node (base, arc->from)->serial == ff_network_node (edited, source->to)->serial &&
      ff_network_node (base, arc->to)->serial == ff_network_node (edited, source->from)->serial;

  ff_text_set (&arc->label, source->label);
  ff_text_set (&arc->note, source->note);
  ff_data_set (&arc->data, source->data);
  if (is_reversed)
    ff_edit_reverse_arc (base, index);
  ff_bends_take (&arc->bends, ff_bends_ref (source->bends));
  arc->label_position = source->label_position;
  if (is_reversed)
    ff_edit_reverse_arc (base, index);
}

static void
take_items_display (FfNetwork *base, const FfNetwork *edited)
{
  g_autoptr (FfSerialIndex) serials = ff_serial_index_new (base);

  for (guint i = 0; i < ff_network_n_nodes (edited); i++)
    {
      const FfNode *node = ff_network_node (edited, i);
      const guint index = ff_serial_index_find (serials, node->serial);

      if (index != FF_NONE && node != ff_network_node (base, index))
        take_node_display (ff_network_edit_node (base, index), node);
    }
  for (guint i = 0; i < ff_network_n_arcs (edited); i++)
    {
      const FfArc *arc = ff_network_arc (edited, i);
      const guint index = ff_serial_index_find (serials, arc->serial);

      if (index != FF_NONE && arc != ff_network_arc (base, index))
        take_arc_display (base, index, edited, arc);
    }
  /* A node can have taken the id of one that the scenario leaves out. */
  ff_edit_make_ids_unique (base);
}

/* Gives @network all that the answer of @source depends on. */
static void
restore_problem (FfNetwork *network, const FfNetwork *source)
{
  g_autoptr (FfNetwork) donor = ff_network_copy (source);
  GPtrArray *nodes = network->nodes;
  GPtrArray *arcs = network->arcs;
  FfOverrideKey keys[FF_MAX_OVERRIDE_KEYS];
  const guint n_keys = ff_override_keys_of_network (keys);

  network->nodes = donor->nodes;
  network->arcs = donor->arcs;
  donor->nodes = nodes;
  donor->arcs = arcs;
  for (guint i = 0; i < n_keys; i++)
    {
      g_autoptr (FfProfile) value = ff_override_read (keys[i], source, 0);

      ff_override_write (&(FfOverride){ keys[i], value }, network, 0);
    }
}

/* A cost of arrival is counted in the clock's unit, and the clock is shared. */
static void
follow_clock (FfNetwork *base, const FfNetwork *old)
{
  g_autoptr (FfNetwork) follower = NULL;

  if (base->clock.enabled == old->clock.enabled &&
      ff_decimal_equal (base->clock.step_seconds, old->clock.step_seconds))
    return;
  follower = ff_network_copy (old);
  follower->clock.enabled = base->clock.enabled;
  follower->clock.step_seconds = base->clock.step_seconds;
  ff_arrival_follow_clock (follower, &old->clock);
  for (guint i = 0; i < 2; i++)
    base->criteria[i].arrival = follower->criteria[i].arrival;
}

FfNetwork *
ff_scenario_take_edit (const FfNetwork *edited)
{
  g_autoptr (FfNetwork) old = NULL;
  g_autoptr (FfDifference) earlier = NULL;
  FfScenario *scenario;
  FfNetwork *base;

  g_return_val_if_fail (edited->base != NULL, NULL);

  base = ff_network_copy (edited);
  old = become_base (base);
  restore_problem (base, old);
  follow_clock (base, old);
  take_items_display (base, edited);
  scenario = &g_array_index (edit_scenarios (base), FfScenario, edited->scenario);
  earlier = scenario->difference;
  scenario->difference = ff_difference_new_after (earlier, base, edited);
  return base;
}

static gboolean
is_affected (const FfScenario *scenario, FfSerialIndex *before, FfSerialIndex *after)
{
  g_autoptr (GHashTable) needs = ff_difference_list_needs (scenario->difference);
  GHashTableIter iter;
  gpointer serial;

  g_hash_table_iter_init (&iter, needs);
  while (g_hash_table_iter_next (&iter, &serial, NULL))
    if (ff_serial_index_find (before, GPOINTER_TO_UINT (serial)) != FF_NONE &&
        ff_serial_index_find (after, GPOINTER_TO_UINT (serial)) == FF_NONE)
      return TRUE;
  return FALSE;
}

char *
ff_scenario_list_affected (const FfNetwork *before, const FfNetwork *after, guint *count)
{
  const guint n_scenarios = count_own (before);
  g_autoptr (FfSerialIndex) in_before = n_scenarios > 0 ? ff_serial_index_new (before) : NULL;
  g_autoptr (FfSerialIndex) in_after = n_scenarios > 0 ? ff_serial_index_new (after) : NULL;
  GString *names = g_string_new (NULL);
  guint n_affected = 0;

  for (guint i = 0; i < n_scenarios; i++)
    if (ff_scenario_find (after, ff_scenario_at (before, i)->name) != FF_NONE &&
        is_affected (ff_scenario_at (before, i), in_before, in_after))
      g_string_append_printf (g_string_append (names, n_affected++ > 0 ? ", " : ""), _("“%s”"),
                              ff_scenario_at (before, i)->name);
  if (count != NULL)
    *count = n_affected;
  return g_string_free (names, n_affected == 0);
}

static gboolean
scenario_equal (const FfNetwork *a, const FfNetwork *b, guint index)
{
  g_autoptr (FfNetwork) opened_a = NULL;
  g_autoptr (FfNetwork) opened_b = NULL;

  if (!g_str_equal (ff_scenario_at (a, index)->name, ff_scenario_at (b, index)->name))
    return FALSE;
  if (ff_scenario_at (a, index)->difference == ff_scenario_at (b, index)->difference)
    return TRUE;
  opened_a = ff_scenario_open (a, index);
  opened_b = ff_scenario_open (b, index);
  return ff_network_equal (opened_a, opened_b);
}

gboolean
ff_scenario_all_equal (const FfNetwork *a, const FfNetwork *b)
{
  if (count_own (a) != count_own (b))
    return FALSE;
  for (guint i = 0; i < count_own (a); i++)
    if (!scenario_equal (a, b, i))
      return FALSE;
  return TRUE;
}
