/* The order of the rows. The reverse postorder of a depth-first search from the sources makes flow
 * run downwards, and keeps the nodes of an unbranched stretch of a route next to each other. */
#include "render/time-space/ff-diagram-private.h"

typedef struct
{
  const FfNetwork *network;
  gboolean *pending; /* by node: to be shown, and not reached yet */
  guint *first_arc;  /* by node: a list through next_arc, which the search uses up */
  guint *next_arc;
  gboolean *listed; /* by arc */
  GArray *postorder;
} Search;

static void
list_arc (Search *search, guint index)
{
  const FfArc *arc = ff_network_arc (search->network, index);

  if (search->listed[index])
    return;
  search->listed[index] = TRUE;
  search->pending[arc->from] = TRUE;
  search->pending[arc->to] = TRUE;
  search->next_arc[index] = search->first_arc[arc->from];
  search->first_arc[arc->from] = index;
}

static void
list_flow (Search *search, const FfFlow *flow)
{
  for (guint i = 0; flow != NULL && i < flow->n_entries; i++)
    if (flow->entries[i].link.kind == FF_LINK_ARC)
      list_arc (search, flow->entries[i].link.index);
    else
      search->pending[flow->entries[i].link.index] = TRUE;
}

static void
search_from (Search *search, guint root)
{
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (guint));

  search->pending[root] = FALSE;
  g_array_append_val (stack, root);
  while (stack->len > 0)
    {
      const guint node = g_array_index (stack, guint, stack->len - 1);
      const guint arc = search->first_arc[node];
      guint head;

      if (arc == FF_NONE)
        {
          g_array_append_val (search->postorder, node);
          g_array_set_size (stack, stack->len - 1);
          continue;
        }
      search->first_arc[node] = search->next_arc[arc];
      head = ff_network_arc (search->network, arc)->to;
      if (search->pending[head])
        {
          search->pending[head] = FALSE;
          g_array_append_val (stack, head);
        }
    }
}

/* 0 for a pure source, 2 for a pure sink, and 1 for the rest. */
static int
band_of (const FfNode *node)
{
  return 1 - (node->links[FF_LINK_SOURCE] != NULL) + (node->links[FF_LINK_SINK] != NULL);
}

GArray *
ff_diagram_order_rows (const FfNetwork *network, const FfFlow *flow, const FfFlow *marks,
                       gboolean all)
{
  const guint n_nodes = ff_network_n_nodes (network);
  const guint n_arcs = ff_network_n_arcs (network);
  g_autofree gboolean *pending = g_new (gboolean, n_nodes);
  g_autofree guint *first_arc = g_new (guint, n_nodes);
  g_autofree guint *next_arc = g_new (guint, n_arcs);
  g_autofree gboolean *listed = g_new0 (gboolean, n_arcs);
  g_autoptr (GArray) postorder = g_array_new (FALSE, FALSE, sizeof (guint));
  Search search = { network, pending, first_arc, next_arc, listed, postorder };
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (FfDiagramRow));

  for (guint node = 0; node < n_nodes; node++)
    {
      pending[node] = all;
      first_arc[node] = FF_NONE;
    }
  for (guint arc = 0; all && arc < n_arcs; arc++)
    list_arc (&search, arc);
  list_flow (&search, flow);
  list_flow (&search, marks);

  /* The first pass searches from the sources, and the second from whatever they did not reach. */
  for (gboolean any = FALSE; any <= TRUE; any++)
    for (guint node = n_nodes; node-- > 0;)
      if (pending[node] && (any || ff_network_node (network, node)->links[FF_LINK_SOURCE] != NULL))
        search_from (&search, node);

  /* With few rows, sources at the top and sinks at the bottom are worth some longer arcs. */
  for (int band = 0; band < (all ? 3 : 1); band++)
    for (guint i = postorder->len; i-- > 0;)
      {
        const FfDiagramRow row = { .node = g_array_index (postorder, guint, i) };

        if (!all || band_of (ff_network_node (network, row.node)) == band)
          g_array_append_val (rows, row);
      }
  return rows;
}
