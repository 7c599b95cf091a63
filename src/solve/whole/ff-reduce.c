#include "solve/whole/ff-reduce.h"

#include "solve/core/ff-problem.h"

gboolean
ff_reducer_init (FfReducer *reducer, const FfMinor *largest, guint32 n_plain_arcs, FfEffort *effort)
{
  *reducer = (FfReducer){
    .effort = effort,
    .ledger = { .effort = effort, .n_plain_arcs = n_plain_arcs },
    .marks = ff_effort_new (effort, guint32, largest->n_arcs),
  };
  return reducer->marks != NULL && ff_digraph_init (&reducer->digraph, largest, effort) &&
         ff_node_labels_init (&reducer->labels, largest, effort);
}

void
ff_reducer_clear (FfReducer *reducer)
{
  ff_ledger_clear (&reducer->ledger);
  ff_digraph_clear (&reducer->digraph, reducer->effort);
  ff_node_labels_clear (&reducer->labels);
  ff_effort_free (reducer->effort, reducer->marks);
}

static gboolean
has_room (const FfMinorArc *arc)
{
  return arc->room[0] > 0 || arc->room[1] > 0;
}

/* It stays in the list until the next compact(). */
static void
delete_arc (FfMinorArc *arc)
{
  arc->room[0] = arc->room[1] = 0;
}

/* Drops deleted arcs, free loops and the nodes that have no arc. */
static void
compact (FfMinor *minor, FfReducer *reducer)
{
  guint32 *names = reducer->labels.scratch[0];
  const FfMinor old = *minor;

  for (guint32 node = 0; node < old.n_nodes; node++)
    names[node] = FF_NONE;
  minor->n_nodes = minor->n_arcs = 0;
  for (FfMinorArc *arc = old.arcs; arc < old.arcs + old.n_arcs; arc++)
    {
      if (!has_room (arc) || (arc->ends[0] == arc->ends[1] && ff_price_is_zero (arc->price)))
        continue;
      for (guint end = 0; end < 2; end++)
        {
          if (names[arc->ends[end]] == FF_NONE)
            names[arc->ends[end]] = minor->n_nodes++;
          arc->ends[end] = names[arc->ends[end]];
        }
      minor->arcs[minor->n_arcs++] = *arc;
    }
  reducer->effort->work += old.n_arcs;
}

static void
delete_arcs_between_components (FfMinor *minor, FfReducer *reducer)
{
  const guint32 *components = reducer->labels.components;

  ff_digraph_build (&reducer->digraph, minor, NULL, 0);
  ff_digraph_find_components (&reducer->digraph, FALSE, &reducer->labels);
  for (FfMinorArc *arc = minor->arcs; arc < minor->arcs + minor->n_arcs; arc++)
    if (components[arc->ends[0]] != components[arc->ends[1]])
      delete_arc (arc);
}

/* The arcs at each node, but for loops. It is enough to name them where there are at most two. */
typedef struct
{
  guint32 *degrees;
  guint32 *darts; /* the exclusive or of those that leave the node */
  guint32 *some;  /* one of those, or FF_NONE if none is known */
} Incidence;

static void
attach (Incidence *at, const FfMinor *minor, guint32 arc)
{
  const guint32 *ends = minor->arcs[arc].ends;

  for (guint32 end = 0; end < 2 && ends[0] != ends[1]; end++)
    {
      at->degrees[ends[end]]++;
      at->darts[ends[end]] ^= 2 * arc + end;
      at->some[ends[end]] = 2 * arc + end;
    }
}

static void
detach (Incidence *at, const FfMinor *minor, guint32 arc)
{
  const guint32 *ends = minor->arcs[arc].ends;

  for (guint32 end = 0; end < 2; end++)
    {
      if (at->some[ends[end]] == 2 * arc + end)
        at->some[ends[end]] = FF_NONE;
      at->degrees[ends[end]]--;
      at->darts[ends[end]] ^= 2 * arc + end;
    }
}

static void
attach_all (Incidence *at, const FfMinor *minor)
{
  memset (at->degrees, 0, minor->n_nodes * sizeof (guint32));
  memset (at->darts, 0, minor->n_nodes * sizeof (guint32));
  for (guint32 arc = 0; arc < minor->n_arcs; arc++)
    if (has_room (&minor->arcs[arc]))
      attach (at, minor, arc);
}

static void
delete_dead_ends (Incidence *at, FfMinor *minor)
{
  for (guint32 start = 0; start < minor->n_nodes; start++)
    for (guint32 node = start; at->degrees[node] == 1;)
      {
        const guint32 dart = at->darts[node];

        detach (at, minor, dart / 2);
        delete_arc (&minor->arcs[dart / 2]);
        node = minor->arcs[dart / 2].ends[1 - dart % 2];
      }
}

/* Joins the two arcs at @node. The joined arc stays attached even if it has no room. */
static void
join_in_series (Incidence *at, FfMinor *minor, guint32 node, FfInt128 slack, FfLedger *ledger)
{
  const guint32 darts[2] = { at->some[node], at->some[node] ^ at->darts[node] };
  FfMinorArc *in = &minor->arcs[darts[0] / 2];
  FfMinorArc *out = &minor->arcs[darts[1] / 2];

  detach (at, minor, darts[0] / 2);
  detach (at, minor, darts[1] / 2);
  if (darts[0] % 2 == 0)
    ff_minor_arc_reverse (in);
  if (darts[1] % 2 == 1)
    ff_minor_arc_reverse (out);
  in->price = ff_price_add (in->price, out->price);
  in->room[0] = MIN (in->room[0], out->room[0]);
  in->room[1] = MIN (in->room[1], out->room[1]);
  in->ends[1] = out->ends[1];
  in->handle =
      ff_ledger_add (ledger, (FfLedgerEntry){ FF_ENTRY_SERIES, { in->handle, out->handle } });
  ff_minor_arc_settle (in, slack);
  delete_arc (out);
  attach (at, minor, darts[0] / 2);
}

static void
join_all_in_series (FfMinor *minor, FfInt128 slack, FfReducer *reducer)
{
  Incidence at = { reducer->labels.scratch[0], reducer->labels.scratch[1],
                   reducer->labels.scratch[2] };

  attach_all (&at, minor);
  delete_dead_ends (&at, minor);
  attach_all (&at, minor);
  for (guint32 node = 0; node < minor->n_nodes; node++)
    if (at.degrees[node] == 2 && at.some[node] != FF_NONE)
      join_in_series (&at, minor, node, slack, &reducer->ledger);
}

/* No arc of the time-space network can take more than FF_MAX_FLOW. */
static void
join_in_parallel (FfMinorArc *kept, FfMinorArc *other, FfLedger *ledger)
{
  kept->handle = ff_ledger_add (ledger, (FfLedgerEntry){ FF_ENTRY_PARALLEL,
                                                         { kept->handle, other->handle },
                                                         { kept->room[0], kept->room[1] } });
  kept->room[0] += other->room[0];
  kept->room[1] += other->room[1];
  delete_arc (other);
}

static gboolean
are_parallel (const FfMinorArc *a, const FfMinorArc *b)
{
  const gboolean rooms_fit = MAX (a->room[0], a->room[1]) < FF_MAX_FLOW / 2 &&
                             MAX (b->room[0], b->room[1]) < FF_MAX_FLOW / 2;

  return a->ends[0] == b->ends[0] && a->ends[1] == b->ends[1] &&
         ff_price_equal (a->price, b->price) && rooms_fit;
}

/* Arcs with the same ends and price meet in a hash table with one place for each arc. Those that
 * push each other out of it are missed, which does no harm. Every loop moves to node 0. */
static gboolean
join_all_in_parallel (FfMinor *minor, FfReducer *reducer)
{
  const guint64 golden_ratio = G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  guint32 *table = reducer->marks;
  gboolean has_joined = FALSE;

  for (guint32 i = 0; i < minor->n_arcs; i++)
    table[i] = FF_NONE;
  for (guint32 i = 0; i < minor->n_arcs; i++)
    {
      FfMinorArc *arc = &minor->arcs[i];
      guint64 hash;
      guint32 *place;

      if (!has_room (arc))
        continue;
      if (arc->ends[0] == arc->ends[1])
        arc->ends[0] = arc->ends[1] = 0;
      if (arc->ends[0] > arc->ends[1] && ff_price_is_zero (arc->price))
        ff_minor_arc_reverse (arc);
      hash = ((guint64) arc->price.first + arc->ends[0]) * golden_ratio;
      hash = ((hash + (guint64) arc->price.excess) * golden_ratio + arc->ends[1]) * golden_ratio;
      place = &table[(hash >> 32) * minor->n_arcs >> 32];
      if (*place != FF_NONE && are_parallel (&minor->arcs[*place], arc))
        {
          join_in_parallel (&minor->arcs[*place], arc, &reducer->ledger);
          has_joined = TRUE;
        }
      else
        *place = i;
    }
  return has_joined;
}

static gboolean
simplify (FfMinor *minor, FfInt128 slack, FfReducer *reducer)
{
  gboolean has_joined = TRUE;

  if (!ff_ledger_reserve (&reducer->ledger, minor->n_arcs))
    return FALSE;
  delete_arcs_between_components (minor, reducer);
  while (has_joined && ff_effort_spend (reducer->effort, minor->n_arcs))
    {
      join_all_in_series (minor, slack, reducer);
      has_joined = join_all_in_parallel (minor, reducer);
      compact (minor, reducer);
    }
  return !has_joined;
}

/* Looks for a cycle through each priced arc. Nodes that reach each other for free count as one, and
 * one cycle speaks for all of its arcs. Returns how many arcs had none. */
static guint32
delete_costly_arcs (FfMinor *minor, FfInt128 slack, FfReducer *reducer)
{
  FfNodeLabels *labels = &reducer->labels;
  const guint32 *groups = labels->components;
  guint32 *is_on_cycle = reducer->marks;
  guint32 n_deleted = 0;

  ff_digraph_build (&reducer->digraph, minor, NULL, 0);
  ff_digraph_build (&reducer->digraph, minor, groups,
                    ff_digraph_find_components (&reducer->digraph, TRUE, labels));
  memset (is_on_cycle, 0, minor->n_arcs * sizeof *is_on_cycle);
  for (guint32 i = 0; i < minor->n_arcs && ff_effort_spend (reducer->effort, 1); i++)
    {
      FfMinorArc *arc = &minor->arcs[i];
      const guint32 tail = groups[arc->ends[0]];
      const guint32 head = groups[arc->ends[1]];

      if (tail == head || is_on_cycle[i] || ff_price_is_zero (arc->price))
        continue;
      if (!ff_digraph_find_path (&reducer->digraph, head, tail, slack - arc->price.excess, labels))
        {
          delete_arc (arc);
          n_deleted++;
          continue;
        }
      for (guint32 node = tail; node != head;)
        {
          const guint32 dart = labels->parents[node];

          is_on_cycle[dart / 2] = TRUE;
          node = groups[minor->arcs[dart / 2].ends[dart % 2]];
        }
    }
  return n_deleted;
}

gboolean
ff_reduce (FfMinor *minor, FfInt128 slack, FfReducer *reducer)
{
  if (!simplify (minor, slack, reducer))
    return FALSE;
  if (delete_costly_arcs (minor, slack, reducer) > 0 && !simplify (minor, slack, reducer))
    return FALSE;
  return ff_effort_spend (reducer->effort, 1);
}
