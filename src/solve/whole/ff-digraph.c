#include "solve/whole/ff-digraph.h"

/* Of a node, in Dijkstra's algorithm. */
typedef enum
{
  UNSEEN,
  LABELLED,
  SETTLED,
} State;

gboolean
ff_digraph_init (FfDigraph *digraph, const FfMinor *largest, FfEffort *effort)
{
  digraph->first = ff_effort_new (effort, guint32, (gsize) largest->n_nodes + 1);
  digraph->out = ff_effort_new (effort, FfOutDart, 2 * (gsize) largest->n_arcs);
  return digraph->first != NULL && digraph->out != NULL;
}

void
ff_digraph_clear (FfDigraph *digraph, FfEffort *effort)
{
  ff_effort_free (effort, digraph->first);
  ff_effort_free (effort, digraph->out);
}

gboolean
ff_node_labels_init (FfNodeLabels *labels, const FfMinor *largest, FfEffort *effort)
{
  guint32 **const lists[] = {
    &labels->components, &labels->parents,    &labels->reached,    &labels->scratch[0],
    &labels->scratch[1], &labels->scratch[2], &labels->heap.items, &labels->heap.places,
  };
  const gsize length = (gsize) largest->n_nodes + 1;
  const gsize node_size = sizeof (FfPrice) + G_N_ELEMENTS (lists) * sizeof (guint32) + 1;
  guint32 *next;

  /* One block holds every array, the widest items first. */
  *labels = (FfNodeLabels){ .effort = effort };
  labels->distances = ff_effort_resize (effort, NULL, length, node_size);
  if (labels->distances == NULL)
    return FALSE;
  memset (labels->distances, 0, length * node_size);
  next = (guint32 *) (labels->distances + length);
  for (guint i = 0; i < G_N_ELEMENTS (lists); i++, next += length)
    *lists[i] = next;
  labels->states = (guint8 *) next;
  return TRUE;
}

void
ff_node_labels_clear (FfNodeLabels *labels)
{
  ff_effort_free (labels->effort, labels->distances);
}

void
ff_digraph_build (FfDigraph *digraph, const FfMinor *minor, const guint32 *groups, guint32 n_groups)
{
  guint32 *first = digraph->first;

  digraph->minor = minor;
  digraph->n_nodes = groups != NULL ? n_groups : minor->n_nodes;
  memset (first, 0, (digraph->n_nodes + 1) * sizeof *first);
  for (const FfMinorArc *arc = minor->arcs; arc < minor->arcs + minor->n_arcs; arc++)
    {
      const guint32 tail = groups != NULL ? groups[arc->ends[0]] : arc->ends[0];
      const guint32 head = groups != NULL ? groups[arc->ends[1]] : arc->ends[1];

      first[tail] += tail != head && arc->room[0] > 0;
      first[head] += tail != head && arc->room[1] > 0;
    }
  for (guint32 node = 0; node < digraph->n_nodes; node++)
    first[node + 1] += first[node];
  for (guint32 i = 0; i < minor->n_arcs; i++)
    {
      const FfMinorArc *arc = &minor->arcs[i];
      const guint32 tail = groups != NULL ? groups[arc->ends[0]] : arc->ends[0];
      const guint32 head = groups != NULL ? groups[arc->ends[1]] : arc->ends[1];

      if (tail != head && arc->room[0] > 0)
        digraph->out[--first[tail]] = (FfOutDart){ 2 * i, head, ff_price_is_zero (arc->price) };
      if (tail != head && arc->room[1] > 0)
        digraph->out[--first[head]] = (FfOutDart){ 2 * i + 1, tail, TRUE };
    }
}

/* Gabow's path-based algorithm, without recursion. */
typedef struct
{
  guint32 *stack; /* the nodes that were visited and have no component yet */
  guint32 n_stacked;
  guint32 *roots; /* places on that stack where a component may begin */
  guint32 n_roots;
  guint32 *places; /* by node: on the stack, or FF_NONE before it is visited */
  guint32 *next;   /* by node: the dart to follow next */
  guint32 *components;
  guint32 n_components;
} Components;

static void
enter_node (Components *found, const FfDigraph *digraph, guint32 node)
{
  found->next[node] = digraph->first[node];
  found->roots[found->n_roots++] = found->places[node] = found->n_stacked;
  found->stack[found->n_stacked++] = node;
}

static void
leave_node (Components *found, guint32 node)
{
  if (found->roots[found->n_roots - 1] != found->places[node])
    return;
  found->n_roots--;
  while (found->n_stacked > found->places[node])
    found->components[found->stack[--found->n_stacked]] = found->n_components;
  found->n_components++;
}

static void
forget_distances (FfNodeLabels *labels)
{
  ff_heap_empty (&labels->heap);
  while (labels->n_reached > 0)
    labels->states[labels->reached[--labels->n_reached]] = UNSEEN;
}

guint32
ff_digraph_find_components (const FfDigraph *digraph, gboolean only_free, FfNodeLabels *labels)
{
  Components found = {
    .stack = labels->reached,
    .roots = labels->scratch[0],
    .places = labels->scratch[1],
    .next = labels->scratch[2],
    .components = labels->components,
  };

  forget_distances (labels);
  for (guint32 node = 0; node < digraph->n_nodes; node++)
    found.places[node] = found.components[node] = FF_NONE;
  for (guint32 start = 0; start < digraph->n_nodes; start++)
    {
      if (found.places[start] != FF_NONE)
        continue;
      labels->parents[start] = FF_NONE;
      enter_node (&found, digraph, start);
      for (guint32 node = start; node != FF_NONE;)
        {
          const FfOutDart *out = &digraph->out[found.next[node]];

          if (found.next[node]++ == digraph->first[node + 1])
            {
              leave_node (&found, node);
              node = labels->parents[node];
            }
          else if ((only_free && !out->is_free) || found.components[out->head] != FF_NONE)
            continue;
          else if (found.places[out->head] == FF_NONE)
            {
              labels->parents[out->head] = node;
              node = out->head;
              enter_node (&found, digraph, node);
            }
          else
            while (found.roots[found.n_roots - 1] > found.places[out->head])
              found.n_roots--;
        }
    }
  labels->effort->work += digraph->first[digraph->n_nodes];
  return found.n_components;
}

static gboolean
is_nearer (guint32 a, guint32 b, gconstpointer keys)
{
  const FfPrice *distances = keys;

  return ff_price_less (distances[a], distances[b]);
}

static void
set_label (FfNodeLabels *labels, guint32 node, FfPrice distance, guint32 parent, State state)
{
  if (labels->states[node] == UNSEEN)
    labels->reached[labels->n_reached++] = node;
  labels->states[node] = (guint8) state;
  labels->distances[node] = distance;
  labels->parents[node] = parent;
}

/* Most darts are free. The nodes that they lead to are settled at once, and wait in a queue and not
 * in the heap. */
gboolean
ff_digraph_find_path (const FfDigraph *digraph, guint32 source, guint32 target, FfInt128 slack,
                      FfNodeLabels *labels)
{
  guint32 *queue = labels->scratch[0];
  guint32 length = 0;

  forget_distances (labels);
  set_label (labels, source, FF_PRICE_ZERO, FF_NONE, SETTLED);
  queue[length++] = source;
  for (guint32 done = 0; labels->states[target] != SETTLED && done < length;)
    {
      const guint32 node = queue[done++];
      const FfPrice here = labels->distances[node];

      labels->effort->work += digraph->first[node + 1] - digraph->first[node];
      for (guint32 i = digraph->first[node]; i < digraph->first[node + 1]; i++)
        {
          const FfOutDart out = digraph->out[i];
          const FfMinorArc *arc = &digraph->minor->arcs[out.dart / 2];
          const State state = labels->states[out.head];

          if (state == SETTLED)
            continue;
          if (out.is_free)
            {
              if (state == LABELLED)
                ff_heap_remove (&labels->heap, out.head, is_nearer, labels->distances);
              set_label (labels, out.head, here, out.dart, SETTLED);
              queue[length++] = out.head;
              continue;
            }

          const FfPrice there = ff_price_add (here, arc->price);

          if (arc->room[0] > 0 && there.excess <= slack &&
              (state == UNSEEN || ff_price_less (there, labels->distances[out.head])))
            {
              set_label (labels, out.head, there, out.dart, LABELLED);
              ff_heap_update (&labels->heap, out.head, is_nearer, labels->distances);
            }
        }
      if (done == length && labels->heap.length > 0)
        {
          queue[length] = ff_heap_first (&labels->heap);
          ff_heap_remove (&labels->heap, queue[length], is_nearer, labels->distances);
          labels->states[queue[length++]] = SETTLED;
        }
    }
  return labels->states[target] == SETTLED;
}

FfPrice
ff_node_labels_capped_distance (const FfNodeLabels *labels, guint32 node, guint32 target)
{
  const gboolean is_nearer_than_target =
      labels->states[node] == SETTLED && is_nearer (node, target, labels->distances);

  return labels->distances[is_nearer_than_target ? node : target];
}
