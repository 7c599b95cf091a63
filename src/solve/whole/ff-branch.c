/* A node of the search is a flow, and the minor of what can still change. The flow has the least
 * price in that minor, so any other price takes one unit at least over a priced arc. The node has a
 * child for each such arc, in which that arc carries one unit more and the arcs of the earlier
 * children do not change. Free arcs are never branched on: flows that differ only on them, however
 * many, are one node. */
#include "solve/whole/ff-branch.h"

#include "solve/whole/ff-reduce.h"

typedef struct _Node Node;

struct _Node
{
  Node *parent;
  FfPrice price; /* of its flow */
  FfMinor minor;
  guint32 n_branches; /* the arcs that still need a child are the first of the minor */
  guint32 n_entries;  /* of the ledger, up to and with this node */
  FfMinorArc arcs[];
};

typedef struct
{
  const FfStretch *stretch;
  FfStaircase *staircase;
  FfEffort *effort;
  FfReducer reducer;
  FfMinor candidates; /* the arcs of the time-space network that the ceiling leaves */
  FfMinor draft;      /* of the next node */
  FfInt128 level;     /* the most excess that this pass looks at */
  Node *top;
} Search;

static FfInt128
slack_at (const Search *search, FfPrice price)
{
  return MIN (search->level, search->staircase->ceiling) - price.excess;
}

static gboolean
list_candidates (Search *search)
{
  const FfStretch *stretch = search->stretch;
  const FfTimeSpace *graph = stretch->graph;
  FfMinor *minor = &search->candidates;
  gsize size = 0;

  minor->n_nodes = graph->n_nodes;
  for (guint32 i = 0; i < graph->n_arcs; i++)
    {
      FfMinorArc arc = {
        .price = ff_stretch_reduced_price (stretch, i),
        .room = { ff_stretch_room (stretch, i), stretch->flows[i] },
        .ends = { graph->tails[i], graph->heads[i] },
        .handle = 2 * i,
      };

      if (!ff_effort_spend (search->effort, 1))
        return FALSE;
      if (!ff_minor_arc_settle (&arc, search->staircase->ceiling))
        continue;
      if (minor->n_arcs == size)
        {
          FfMinorArc *arcs;

          size = MIN (2 * size + 256, graph->n_arcs);
          arcs = ff_effort_resize (search->effort, minor->arcs, size, sizeof arc);
          if (arcs == NULL)
            return FALSE;
          minor->arcs = arcs;
        }
      minor->arcs[minor->n_arcs++] = arc;
    }
  return TRUE;
}

static gboolean
offer_flow (Search *search, FfPrice price)
{
  g_autoptr (GArray) changes = NULL;

  if (!ff_staircase_wants (search->staircase, price))
    return TRUE;
  changes = ff_ledger_sum_up (&search->reducer.ledger);
  return ff_staircase_add (search->staircase, price,
                           ff_plan_new (search->stretch->frontier,
                                        ff_stretch_point_at (search->stretch, price), changes),
                           search->effort);
}

/* Adds @arc to the draft, if @slack leaves it any room. */
static gboolean
draft_arc (Search *search, FfMinorArc arc, FfInt128 slack)
{
  if (!ff_minor_arc_settle (&arc, slack))
    return TRUE;
  search->draft.arcs[search->draft.n_arcs++] = arc;
  return !ff_price_is_too_large (arc.price) || ff_effort_stop (search->effort, FF_WHOLE_TOO_LARGE);
}

static guint32
choose_branches (Search *search, FfPrice price)
{
  FfMinor *minor = &search->draft;
  guint32 count = 0;

  for (guint32 i = 0; i < minor->n_arcs; i++)
    if (!ff_price_is_zero (minor->arcs[i].price))
      {
        const FfMinorArc arc = minor->arcs[i];

        minor->arcs[i] = minor->arcs[count];
        minor->arcs[count++] = arc;
      }
  return count;
}

/* Makes a node of the draft, unless it would have no child. */
static gboolean
open_node (Search *search, FfPrice price)
{
  FfMinor *draft = &search->draft;
  guint32 n_branches;
  Node *node;

  if (!ff_reduce (draft, slack_at (search, price), &search->reducer))
    return FALSE;
  n_branches = choose_branches (search, price);
  if (n_branches == 0)
    return TRUE;
  node = ff_effort_resize (search->effort, NULL, 1,
                           sizeof (Node) + draft->n_arcs * sizeof (FfMinorArc));
  if (node == NULL)
    return FALSE;
  node->parent = search->top;
  node->price = price;
  node->minor = (FfMinor){ draft->n_nodes, draft->n_arcs, node->arcs };
  node->n_branches = n_branches;
  node->n_entries = search->reducer.ledger.n_entries;
  memcpy (node->arcs, draft->arcs, draft->n_arcs * sizeof (FfMinorArc));
  search->top = node;
  return TRUE;
}

static void
close_node (Search *search)
{
  Node *node = search->top;

  search->top = node->parent;
  ff_effort_free (search->effort, node);
}

static gboolean
open_root (Search *search)
{
  const FfInt128 slack = slack_at (search, FF_PRICE_ZERO);

  search->reducer.ledger.n_entries = 0;
  search->draft.n_nodes = search->candidates.n_nodes;
  search->draft.n_arcs = 0;
  for (guint32 i = 0; i < search->candidates.n_arcs; i++)
    if (!ff_effort_spend (search->effort, 1) ||
        !draft_arc (search, search->candidates.arcs[i], slack))
      return FALSE;
  return open_node (search, FF_PRICE_ZERO);
}

/* Sends @amount along the shortest path that ends at the tail of @closing, and over that arc. */
static void
push_cycle (FfMinor *minor, FfMinorArc *closing, const FfNodeLabels *labels, gint64 amount)
{
  closing->room[0] -= amount;
  for (guint32 node = closing->ends[0]; node != closing->ends[1];)
    {
      const guint32 dart = labels->parents[node];
      FfMinorArc *arc = &minor->arcs[dart / 2];

      arc->room[dart % 2] -= amount;
      arc->room[1 - dart % 2] += amount;
      node = arc->ends[dart % 2];
    }
}

static void
note_cycle (FfLedger *ledger, const FfMinor *minor, const FfMinorArc *closing,
            const FfNodeLabels *labels)
{
  ff_ledger_add (ledger, (FfLedgerEntry){ FF_ENTRY_PUSH, { closing->handle }, { 1 } });
  for (guint32 node = closing->ends[0]; node != closing->ends[1];)
    {
      const guint32 dart = labels->parents[node];
      const FfMinorArc *arc = &minor->arcs[dart / 2];

      ff_ledger_add (ledger, (FfLedgerEntry){ FF_ENTRY_PUSH, { arc->handle ^ dart % 2 }, { 1 } });
      node = arc->ends[dart % 2];
    }
}

/* The child in which @closing carries one unit more. The unit goes back along a shortest path, and
 * the distances make the potentials optimal again. */
static gboolean
open_child (Search *search, Node *node, FfMinorArc *closing)
{
  FfReducer *reducer = &search->reducer;
  const FfNodeLabels *labels = &reducer->labels;
  const guint32 tail = closing->ends[0];
  const FfInt128 slack = slack_at (search, node->price) - closing->price.excess;
  gboolean ok = TRUE;
  FfPrice price;

  if (slack < 0)
    return TRUE;
  ff_digraph_build (&reducer->digraph, &node->minor, NULL, 0);
  if (!ff_digraph_find_path (&reducer->digraph, closing->ends[1], tail, slack, &reducer->labels))
    return ff_effort_spend (search->effort, node->minor.n_arcs);
  price = ff_price_add (node->price, ff_price_add (closing->price, labels->distances[tail]));
  if (ff_price_is_too_large (price))
    return ff_effort_stop (search->effort, FF_WHOLE_TOO_LARGE);

  reducer->ledger.n_entries = node->n_entries;
  if (!ff_ledger_reserve (&reducer->ledger, node->minor.n_nodes))
    return FALSE;
  note_cycle (&reducer->ledger, &node->minor, closing, labels);
  if (!offer_flow (search, price))
    return FALSE;
  if (slack_at (search, price) < 0)
    return TRUE;

  search->draft.n_nodes = node->minor.n_nodes;
  search->draft.n_arcs = 0;
  push_cycle (&node->minor, closing, labels, 1);
  for (guint32 i = 0; ok && i < node->minor.n_arcs; i++)
    {
      FfMinorArc arc = node->arcs[i];

      arc.price = ff_price_add (
          arc.price,
          ff_price_subtract (ff_node_labels_capped_distance (labels, arc.ends[0], tail),
                             ff_node_labels_capped_distance (labels, arc.ends[1], tail)));
      ok = draft_arc (search, arc, slack_at (search, price));
    }
  push_cycle (&node->minor, closing, labels, -1);
  return ok && open_node (search, price);
}

/* Depth first, through every node whose excess is within the level. */
static gboolean
run_pass (Search *search)
{
  gboolean ok = open_root (search);

  while (ok && search->top != NULL)
    {
      Node *node = search->top;

      if (node->n_branches == 0)
        close_node (search);
      else
        {
          FfMinorArc *arc = &node->arcs[--node->n_branches];

          ok = open_child (search, node, arc);
          arc->room[0] = 0;
        }
    }
  while (search->top != NULL)
    close_node (search);
  return ok;
}

/* The work grows steeply with the level, and the ceiling falls as points are found. So the level
 * rises by steps, and the early passes cost little beside the last. */
static FfInt128
next_level (const FfStaircase *staircase)
{
  const FfInt128 level = MAX (staircase->floor + staircase->floor / 2, staircase->ceiling / 16);

  return level + level / 4 < staircase->ceiling ? level : staircase->ceiling;
}

gboolean
ff_branch_and_bound (const FfStretch *stretch, FfStaircase *staircase, FfEffort *effort)
{
  Search search = { .stretch = stretch, .staircase = staircase, .effort = effort };
  gboolean ok;

  ff_staircase_lower_ceiling (staircase);
  if (staircase->floor > staircase->ceiling)
    return TRUE;
  ok = list_candidates (&search) &&
       ff_reducer_init (&search.reducer, &search.candidates, stretch->graph->n_arcs, effort);
  if (ok)
    search.draft.arcs = ff_effort_new (effort, FfMinorArc, search.candidates.n_arcs);
  ok = ok && search.draft.arcs != NULL;
  while (ok && staircase->floor <= staircase->ceiling)
    {
      search.level = next_level (staircase);
      ok = run_pass (&search);
      if (ok)
        staircase->floor = search.level + 1;
      ff_staircase_lower_ceiling (staircase);
    }
  ff_reducer_clear (&search.reducer);
  ff_effort_free (effort, search.draft.arcs);
  ff_effort_free (effort, search.candidates.arcs);
  return ok;
}
