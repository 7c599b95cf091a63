/* A node of the search is a flow, and the minor of what can still change. The flow has the least
 * price in that minor, so any other price takes one unit at least over a priced arc. The node has a
 * child for each such arc, in which that arc carries one unit more and the arcs of the earlier
 * children do not change. Free arcs are never branched on: flows that differ only on them, however
 * many, are one node. */
#include "solve/whole/ff-pass.h"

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
  FfPass *pass;
  FfMinor draft; /* of the next node */
  Node *top;
} Search;

/* Moves the priced arcs to the front, and returns how many there are. */
static guint32
list_branches (FfMinor *minor)
{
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

  n_branches = list_branches (draft);
  if (n_branches == 0)
    return TRUE;
  node = ff_effort_resize (search->pass->effort, NULL, 1,
                           sizeof (Node) + draft->n_arcs * sizeof (FfMinorArc));
  if (node == NULL)
    return FALSE;
  node->parent = search->top;
  node->price = price;
  node->minor = (FfMinor){ draft->n_nodes, draft->n_arcs, node->arcs };
  node->n_branches = n_branches;
  node->n_entries = search->pass->reducer.ledger.n_entries;
  memcpy (node->arcs, draft->arcs, draft->n_arcs * sizeof (FfMinorArc));
  search->top = node;
  return TRUE;
}

static void
close_node (Search *search)
{
  Node *node = search->top;

  search->top = node->parent;
  ff_effort_free (search->pass->effort, node);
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
  FfReducer *reducer = &search->pass->reducer;
  const FfNodeLabels *labels = &reducer->labels;
  const guint32 tail = closing->ends[0];
  const FfInt128 slack = ff_pass_slack (search->pass, node->price) - closing->price.excess;
  gboolean ok = TRUE;
  FfPrice price;

  if (slack < 0)
    return TRUE;
  ff_digraph_build (&reducer->digraph, &node->minor, NULL, 0);
  if (!ff_digraph_find_path (&reducer->digraph, closing->ends[1], tail, slack, &reducer->labels))
    return TRUE;
  price = ff_price_add (node->price, ff_price_add (closing->price, labels->distances[tail]));
  if (ff_price_is_too_large (price))
    return ff_effort_stop (search->pass->effort, FF_WHOLE_TOO_LARGE);

  reducer->ledger.n_entries = node->n_entries;
  if (!ff_ledger_reserve (&reducer->ledger, node->minor.n_nodes))
    return FALSE;
  note_cycle (&reducer->ledger, &node->minor, closing, labels);
  if (!ff_pass_offer (search->pass, &reducer->ledger, price))
    return FALSE;
  if (ff_pass_slack (search->pass, price) < 0)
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
      ok =
          ff_pass_copy_arc (search->pass, &search->draft, arc, ff_pass_slack (search->pass, price));
    }
  push_cycle (&node->minor, closing, labels, -1);
  return ok && ff_reduce (&search->draft, ff_pass_slack (search->pass, price), reducer) &&
         open_node (search, price);
}

static void
free_search (gpointer data)
{
  Search *search = data;

  while (search->top != NULL)
    close_node (search);
  ff_effort_free (search->pass->effort, search->draft.arcs);
  g_free (search);
}

static gpointer
start (FfPass *pass)
{
  Search *search = g_new (Search, 1);

  *search = (Search){ .pass = pass, .draft = pass->root };
  search->draft.arcs = ff_effort_new (pass->effort, FfMinorArc, pass->root.n_arcs);
  if (search->draft.arcs != NULL)
    memcpy (search->draft.arcs, pass->root.arcs, pass->root.n_arcs * sizeof (FfMinorArc));
  if (search->draft.arcs == NULL || !open_node (search, FF_PRICE_ZERO))
    g_clear_pointer (&search, free_search);
  return search;
}

static FfPassState
resume (gpointer data, guint64 until)
{
  Search *search = data;

  while (search->top != NULL && search->pass->effort->work < until)
    {
      Node *node = search->top;
      FfMinorArc *arc;

      if (node->n_branches == 0)
        {
          close_node (search);
          continue;
        }
      arc = &node->arcs[--node->n_branches];
      if (!ff_effort_spend (search->pass->effort, node->minor.n_arcs) ||
          !open_child (search, node, arc))
        return FF_PASS_FAILED;
      arc->room[0] = 0;
    }
  return search->top == NULL ? FF_PASS_DONE : FF_PASS_PAUSED;
}

const FfPassMethod ff_enumeration = { start, resume, free_search };
