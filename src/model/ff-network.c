#include "model/ff-network.h"

#include "model/ff-error.h"
#include "model/ff-rounding.h"
#include "model/scenarios/ff-scenario.h"

#include <glib/gi18n.h>

#define DRAFT_HORIZON 10

static void
node_unref (gpointer data)
{
  FfNode *node = data;

  if (!g_atomic_ref_count_dec (&node->references))
    return;
  for (guint i = 0; i < FF_N_NODE_LINKS; i++)
    g_clear_pointer (&node->links[i], ff_link_free);
  g_free (node->id);
  g_free (node->label);
  g_free (node->note);
  g_free (node->extra);
  ff_data_unref (node->data);
  g_free (node);
}

static void
arc_unref (gpointer data)
{
  FfArc *arc = data;

  if (!g_atomic_ref_count_dec (&arc->references))
    return;
  ff_link_free (arc->link);
  g_free (arc->label);
  g_free (arc->note);
  ff_data_unref (arc->data);
  ff_bends_unref (arc->bends);
  g_free (arc);
}

static gpointer
node_share (gconstpointer node, gpointer unused)
{
  g_atomic_ref_count_inc (&((FfNode *) node)->references);
  return (gpointer) node;
}

static gpointer
arc_share (gconstpointer arc, gpointer unused)
{
  g_atomic_ref_count_inc (&((FfArc *) arc)->references);
  return (gpointer) arc;
}

static FfNode *
node_copy (const FfNode *node)
{
  FfNode *copy = g_new (FfNode, 1);

  *copy = (FfNode){ .serial = node->serial,
                    .id = g_strdup (node->id),
                    .label = g_strdup (node->label),
                    .note = g_strdup (node->note),
                    .extra = g_strdup (node->extra),
                    .has_position = node->has_position,
                    .x = node->x,
                    .y = node->y,
                    .through = node->through,
                    .data = ff_data_ref (node->data) };
  g_atomic_ref_count_init (&copy->references);
  for (guint i = 0; i < FF_N_NODE_LINKS; i++)
    if (node->links[i] != NULL)
      copy->links[i] = ff_link_copy (node->links[i]);
  return copy;
}

static FfArc *
arc_copy (const FfArc *arc, guint from, guint to)
{
  FfArc *copy = g_new (FfArc, 1);

  *copy = (FfArc){ .serial = arc->serial,
                   .from = from,
                   .to = to,
                   .label = g_strdup (arc->label),
                   .note = g_strdup (arc->note),
                   .link = arc->link != NULL ? ff_link_copy (arc->link) : ff_link_new (),
                   .data = ff_data_ref (arc->data),
                   .bends = ff_bends_ref (arc->bends),
                   .label_position = arc->label_position };
  g_atomic_ref_count_init (&copy->references);
  return copy;
}

FfNetwork *
ff_network_new (void)
{
  FfNetwork *network = g_atomic_rc_box_new0 (FfNetwork);

  network->horizon = DRAFT_HORIZON;
  network->amount = ff_quantity_default (FF_QUANTITY_AMOUNT);
  network->nodes = g_ptr_array_new_with_free_func (node_unref);
  network->arcs = g_ptr_array_new_with_free_func (arc_unref);
  return network;
}

#define N_TEXTS 12

static void
list_texts (FfNetwork *network, char **texts[N_TEXTS])
{
  guint n = 0;

  texts[n++] = &network->title;
  texts[n++] = &network->note;
  texts[n++] = &network->unit;
  texts[n++] = &network->extra;
  texts[n++] = &network->import_source;
  texts[n++] = &network->clock.extra;
  for (guint i = 0; i < 2; i++)
    {
      texts[n++] = &network->criteria[i].name;
      texts[n++] = &network->criteria[i].unit;
      texts[n++] = &network->criteria[i].extra;
    }
}

FfNetwork *
ff_network_copy (const FfNetwork *network)
{
  FfNetwork *copy = g_atomic_rc_box_dup (sizeof *network, (FfNetwork *) network);
  char **texts[N_TEXTS];

  list_texts (copy, texts);
  for (guint i = 0; i < N_TEXTS; i++)
    *texts[i] = g_strdup (*texts[i]);
  copy->map = (FfMap){ 0 };
  ff_map_set (&copy->map, &network->map);
  copy->import_mapping = ff_data_ref (network->import_mapping);
  copy->nodes = g_ptr_array_copy (network->nodes, node_share, NULL);
  copy->arcs = g_ptr_array_copy (network->arcs, arc_share, NULL);
  copy->scenarios = network->scenarios != NULL ? g_array_ref (network->scenarios) : NULL;
  copy->base = network->base != NULL ? ff_network_ref (network->base) : NULL;
  return copy;
}

FfNetwork *
ff_network_ref (const FfNetwork *network)
{
  return g_atomic_rc_box_acquire ((FfNetwork *) network);
}

static void
network_clear (gpointer data)
{
  FfNetwork *network = data;
  char **texts[N_TEXTS];

  list_texts (network, texts);
  for (guint i = 0; i < N_TEXTS; i++)
    g_free (*texts[i]);
  ff_map_clear (&network->map);
  ff_data_unref (network->import_mapping);
  g_ptr_array_unref (network->nodes);
  g_ptr_array_unref (network->arcs);
  g_clear_pointer (&network->scenarios, g_array_unref);
  g_clear_pointer (&network->base, ff_network_unref);
}

void
ff_network_unref (FfNetwork *network)
{
  g_atomic_rc_box_release_full (network, network_clear);
}

const FfLink *
ff_network_link (const FfNetwork *network, FfLinkRef ref)
{
  if (ref.kind == FF_LINK_ARC)
    return ff_network_arc (network, ref.index)->link;
  return ff_network_node (network, ref.index)->links[ref.kind];
}

guint
ff_network_find_node (const FfNetwork *network, const char *id)
{
  g_return_val_if_fail (id != NULL, FF_NONE);

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    if (g_str_equal (ff_network_node (network, i)->id, id))
      return i;
  return FF_NONE;
}

const char *
ff_node_name (const FfNode *node)
{
  return node->label != NULL ? node->label : node->id;
}

const char *
ff_network_criterion_name (const FfNetwork *network, guint criterion)
{
  g_return_val_if_fail (criterion < 2, NULL);

  if (network->criteria[criterion].name != NULL)
    return network->criteria[criterion].name;
  return criterion == 0 ? _("Cost 1") : _("Cost 2");
}

const char *
ff_network_quantity_title (const FfNetwork *network, FfQuantity quantity)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);

  g_return_val_if_fail (quantity < FF_N_LINK_QUANTITIES, NULL);

  if (info->measure == FF_MEASURE_COST)
    return ff_network_criterion_name (network, info->criterion);
  return _(info->title);
}

char *
ff_network_describe_link (const FfNetwork *network, FfLinkRef ref)
{
  const char *name;

  if (ref.kind == FF_LINK_ARC)
    {
      const FfArc *arc = ff_network_arc (network, ref.index);

      return g_strdup_printf ("%s → %s", ff_node_name (ff_network_node (network, arc->from)),
                              ff_node_name (ff_network_node (network, arc->to)));
    }
  name = ff_node_name (ff_network_node (network, ref.index));
  if (ref.kind == FF_LINK_SOURCE)
    return g_strdup_printf (_("source %s"), name);
  if (ref.kind == FF_LINK_SINK)
    return g_strdup_printf (_("sink %s"), name);
  return g_strdup_printf (_("waiting at %s"), name);
}

guint
ff_network_arrival (const FfNetwork *network, FfLinkRef ref, guint step)
{
  if (ref.kind != FF_LINK_ARC)
    return ref.kind == FF_LINK_WAIT ? step + 1 : step;
  return step +
         (guint) ff_link_at (ff_network_link (network, ref), FF_QUANTITY_TRANSIT, step).units;
}

FfDecimal
ff_network_unit_cost (const FfNetwork *network, FfLinkRef ref, guint criterion, guint step)
{
  FfDecimal cost =
      ff_link_at (ff_network_link (network, ref), ff_quantity_of_cost (criterion), step);
  FfDecimal for_arrival = FF_DECIMAL_ZERO;

  if (ref.kind != FF_LINK_SINK)
    return cost;
  /* Only numbers that the solver refuses can need more than the 38 digits of a decimal. */
  if (!ff_decimal_multiply (network->criteria[criterion].arrival, ff_decimal_from_int (step),
                            &for_arrival) ||
      !ff_decimal_add (cost, for_arrival, &cost))
    return FF_DECIMAL_UNLIMITED;
  return cost;
}

FfNode *
ff_network_add_node (FfNetwork *network, const char *id)
{
  const FfNode plain = { .id = (char *) id, .through = TRUE };

  g_return_val_if_fail (id != NULL, NULL);

  return ff_network_add_node_copy (network, &plain);
}

FfArc *
ff_network_add_arc (FfNetwork *network, guint from, guint to)
{
  const FfArc plain = { 0 };

  return ff_network_add_arc_copy (network, &plain, from, to);
}

static guint
new_serial (void)
{
  static gint last;

  return (guint) g_atomic_int_add (&last, 1) + 1;
}

FfNode *
ff_network_add_node_copy (FfNetwork *network, const FfNode *node)
{
  FfNode *copy = node_copy (node);

  copy->serial = new_serial ();
  g_ptr_array_add (network->nodes, copy);
  return copy;
}

FfArc *
ff_network_add_arc_copy (FfNetwork *network, const FfArc *arc, guint from, guint to)
{
  FfArc *copy = arc_copy (arc, from, to);

  copy->serial = new_serial ();
  g_ptr_array_add (network->arcs, copy);
  return copy;
}

FfNode *
ff_network_edit_node (FfNetwork *network, guint index)
{
  FfNode *node;

  g_return_val_if_fail (index < network->nodes->len, NULL);

  node = g_ptr_array_index (network->nodes, index);
  if (!g_atomic_ref_count_compare (&node->references, 1))
    {
      network->nodes->pdata[index] = node_copy (node);
      node_unref (node);
    }
  return g_ptr_array_index (network->nodes, index);
}

FfArc *
ff_network_edit_arc (FfNetwork *network, guint index)
{
  FfArc *arc;

  g_return_val_if_fail (index < network->arcs->len, NULL);

  arc = g_ptr_array_index (network->arcs, index);
  if (!g_atomic_ref_count_compare (&arc->references, 1))
    {
      network->arcs->pdata[index] = arc_copy (arc, arc->from, arc->to);
      arc_unref (arc);
    }
  return g_ptr_array_index (network->arcs, index);
}

FfLink *
ff_network_edit_link (FfNetwork *network, FfLinkRef ref)
{
  FfNode *node;

  if (ref.kind == FF_LINK_ARC)
    return ff_network_edit_arc (network, ref.index)->link;
  node = ff_network_edit_node (network, ref.index);
  if (node->links[ref.kind] == NULL)
    node->links[ref.kind] = ff_link_new ();
  return node->links[ref.kind];
}

void
ff_network_remove_link (FfNetwork *network, FfLinkRef ref)
{
  FfNode *node;

  g_return_if_fail (ref.kind != FF_LINK_ARC);

  node = ff_network_edit_node (network, ref.index);
  g_clear_pointer (&node->links[ref.kind], ff_link_free);
}

/* Maps each of @count indices to its place once @removed are gone, or to FF_NONE. */
static guint *
renumber (guint count, const guint *removed, guint n_removed)
{
  guint *places = g_new0 (guint, count + 1);
  guint next = 0;

  for (guint i = 0; i < n_removed; i++)
    places[removed[i]] = FF_NONE;
  for (guint i = 0; i < count; i++)
    if (places[i] != FF_NONE)
      places[i] = next++;
  return places;
}

void
ff_network_remove (FfNetwork *network, const guint *nodes, guint n_nodes, const guint *arcs,
                   guint n_arcs)
{
  g_autoptr (GPtrArray) old_nodes = network->nodes;
  g_autoptr (GPtrArray) old_arcs = network->arcs;
  g_autofree guint *node_places = renumber (old_nodes->len, nodes, n_nodes);
  g_autofree guint *arc_places = renumber (old_arcs->len, arcs, n_arcs);

  network->nodes = g_ptr_array_new_with_free_func (node_unref);
  network->arcs = g_ptr_array_new_with_free_func (arc_unref);
  for (guint i = 0; i < old_nodes->len; i++)
    if (node_places[i] != FF_NONE)
      g_ptr_array_add (network->nodes, node_share (old_nodes->pdata[i], NULL));
  for (guint i = 0; i < old_arcs->len; i++)
    {
      const FfArc *arc = old_arcs->pdata[i];
      const guint from = node_places[arc->from];
      const guint to = node_places[arc->to];

      if (arc_places[i] == FF_NONE || from == FF_NONE || to == FF_NONE)
        continue;
      if (from == arc->from && to == arc->to)
        g_ptr_array_add (network->arcs, arc_share (arc, NULL));
      else
        g_ptr_array_add (network->arcs, arc_copy (arc, from, to));
    }
}

void
ff_node_set_position (FfNode *node, double x, double y)
{
  node->has_position = TRUE;
  node->x = ff_double_round_to_input (x);
  node->y = ff_double_round_to_input (y);
}

void
ff_arc_set_label_position (FfArc *arc, double share)
{
  const double parts = 1000;

  arc->label_position = share == 0 ? 0 : CLAMP (round (share * parts), 1, parts - 1) / parts;
}

void
ff_text_set (char **field, const char *text)
{
  char *copy = text != NULL && *text != '\0' ? g_strdup (text) : NULL;

  g_free (*field);
  *field = copy;
}

static gboolean
same_numbers (const FfNetwork *a, const FfNetwork *b,
              gboolean (*same_link) (const FfLink *, const FfLink *))
{
  const gboolean same_task =
      a->horizon == b->horizon && ff_decimal_equal (a->amount, b->amount) && a->whole == b->whole;
  const gboolean same_arrival = ff_decimal_equal (a->criteria[0].arrival, b->criteria[0].arrival) &&
                                ff_decimal_equal (a->criteria[1].arrival, b->criteria[1].arrival);
  const gboolean same_size = a->nodes->len == b->nodes->len && a->arcs->len == b->arcs->len;

  if (!same_task || !same_arrival || !same_size)
    return FALSE;
  for (guint i = 0; i < a->nodes->len; i++)
    {
      const FfNode *x = ff_network_node (a, i);
      const FfNode *y = ff_network_node (b, i);

      for (guint kind = 0; x != y && kind < FF_N_NODE_LINKS; kind++)
        if (x->through != y->through || !same_link (x->links[kind], y->links[kind]))
          return FALSE;
    }
  for (guint i = 0; i < a->arcs->len; i++)
    {
      const FfArc *x = ff_network_arc (a, i);
      const FfArc *y = ff_network_arc (b, i);
      const gboolean same_ends = x->from == y->from && x->to == y->to;

      if (x != y && !(same_ends && same_link (x->link, y->link)))
        return FALSE;
    }
  return TRUE;
}

gboolean
ff_network_same_values (const FfNetwork *a, const FfNetwork *b)
{
  return same_numbers (a, b, ff_link_same_values);
}

gboolean
ff_network_same_problem (const FfNetwork *a, const FfNetwork *b)
{
  return same_numbers (a, b, a->whole ? ff_link_same_when_rounded : ff_link_same_values);
}

static gboolean
same_text (const char *a, const char *b)
{
  return g_strcmp0 (a, b) == 0;
}

/* The nodes are known to have the same links. */
static gboolean
same_node_display (const FfNode *a, const FfNode *b)
{
  for (guint kind = 0; kind < FF_N_NODE_LINKS; kind++)
    if (a->links[kind] != NULL && !same_text (a->links[kind]->extra, b->links[kind]->extra))
      return FALSE;
  return same_text (a->id, b->id) && same_text (a->label, b->label) &&
         same_text (a->note, b->note) && same_text (a->extra, b->extra) &&
         ff_data_equal (a->data, b->data) && a->has_position == b->has_position &&
         (!a->has_position || (a->x == b->x && a->y == b->y));
}

static gboolean
same_arc_display (const FfArc *a, const FfArc *b)
{
  return same_text (a->label, b->label) && same_text (a->note, b->note) &&
         same_text (a->link->extra, b->link->extra) && ff_data_equal (a->data, b->data) &&
         ff_bends_equal (a->bends, b->bends) && a->label_position == b->label_position;
}

static gboolean
same_clock (const FfClock *a, const FfClock *b)
{
  return a->enabled == b->enabled &&
         (!a->enabled || (a->start_seconds == b->start_seconds &&
                          ff_decimal_equal (a->step_seconds, b->step_seconds)));
}

gboolean
ff_network_equal (const FfNetwork *a, const FfNetwork *b)
{
  char **texts_a[N_TEXTS];
  char **texts_b[N_TEXTS];

  if (!ff_network_same_values (a, b) || !same_clock (&a->clock, &b->clock) ||
      !ff_map_equal (&a->map, &b->map) || !ff_data_equal (a->import_mapping, b->import_mapping))
    return FALSE;
  list_texts ((FfNetwork *) a, texts_a);
  list_texts ((FfNetwork *) b, texts_b);
  for (guint i = 0; i < N_TEXTS; i++)
    if (!same_text (*texts_a[i], *texts_b[i]))
      return FALSE;
  for (guint i = 0; i < a->nodes->len; i++)
    if (!same_node_display (ff_network_node (a, i), ff_network_node (b, i)))
      return FALSE;
  for (guint i = 0; i < a->arcs->len; i++)
    if (!same_arc_display (ff_network_arc (a, i), ff_network_arc (b, i)))
      return FALSE;
  return ff_scenario_all_equal (a, b);
}

gboolean
ff_network_check_size (guint64 n_nodes, guint64 n_arcs, guint horizon, GError **error)
{
  const double size = (double) (n_nodes + n_arcs) * (horizon + 1.0);

  if (size <= FF_MAX_SIZE)
    return TRUE;
  g_set_error (error, FF_ERROR, FF_ERROR_LIMIT,
               _("(nodes + arcs) × (horizon + 1) is %.0f, and the limit is 50 million; "
                 "use a shorter horizon, longer steps or a smaller network"),
               size);
  return FALSE;
}
