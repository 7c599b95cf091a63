/* One pivot of the network simplex. */
#include "solve/simplex/ff-basis.h"

/* The leaving arc is the last one that blocks, going round the cycle from its apex. That keeps the
 * tree strongly feasible. */
FfCycle
ff_basis_find_cycle_within (const FfBasis *basis, guint32 entering, gint64 room)
{
  const FfTreeNode *nodes = basis->nodes;
  guint32 tail = basis->ends[entering].tail;
  guint32 head = basis->ends[entering].head;
  gint64 tail_room = room;
  gint64 head_room = G_MAXINT64;
  guint32 tail_block = FF_NONE;
  guint32 head_block = FF_NONE;

  while (tail != head)
    if (nodes[tail].size < nodes[head].size)
      {
        tail_block = nodes[tail].room_down < tail_room ? tail : tail_block;
        tail_room = MIN (tail_room, nodes[tail].room_down);
        tail = nodes[tail].parent;
      }
    else
      {
        head_block = nodes[head].room_up <= head_room ? head : head_block;
        head_room = MIN (head_room, nodes[head].room_up);
        head = nodes[head].parent;
      }
  if (head_room <= tail_room)
    return (FfCycle){ entering, tail, head_block, FALSE, head_room, room };
  return (FfCycle){ entering, tail, tail_block, TRUE, tail_room, room };
}

/* Sends @delta up the tree from @node to @apex, or down if it is negative. */
static void
send_along (FfBasis *basis, guint32 node, guint32 apex, gint64 delta, FfFlowDraft *draft)
{
  for (FfTreeNode *nodes = basis->nodes; node != apex; node = nodes[node].parent)
    {
      nodes[node].room_up -= delta;
      nodes[node].room_down += delta;
      if (draft != NULL)
        ff_flow_draft_add (draft, nodes[node].arc ^ (delta < 0));
    }
}

static gboolean
change_flow (FfBasis *basis, const FfCycle *cycle, FfFlowDraft *draft)
{
  if (draft != NULL)
    {
      if (!ff_flow_draft_begin (draft, cycle->delta, basis->n_nodes, basis->job))
        return FALSE;
      ff_flow_draft_add (draft, basis->arcs[cycle->entering]);
    }
  send_along (basis, basis->ends[cycle->entering].head, cycle->apex, cycle->delta, draft);
  send_along (basis, basis->ends[cycle->entering].tail, cycle->apex, -cycle->delta, draft);
  return TRUE;
}

static gboolean
note_exchange (const FfBasis *basis, const FfCycle *cycle, FfFlowDraft *draft)
{
  const guint32 entering = basis->arcs[cycle->entering] / 2;
  const guint32 leaving = basis->nodes[cycle->leaving].arc / 2;

  if (!ff_flow_draft_begin (draft, 1, 2, basis->job))
    return FALSE;
  ff_flow_draft_add (draft, 2 * ff_tree_mark (basis->graph, entering));
  ff_flow_draft_add (draft, 2 * ff_tree_mark (basis->graph, leaving) + 1);
  return TRUE;
}

static void
end_run (FfBasis *basis, guint32 node)
{
  basis->run_ends[node / 64] |= G_GUINT64_CONSTANT (1) << node % 64;
}

static void
join (FfBasis *basis, guint32 left, guint32 right)
{
  basis->next[left] = right;
  basis->previous[right] = left;
  end_run (basis, left);
}

/* Gives @node and its ancestors a new last node, as far up as they ended with @old_last. */
static void
replace_last (FfBasis *basis, guint32 node, guint32 old_last, guint32 last)
{
  for (; node != FF_NONE && basis->nodes[node].last == old_last; node = basis->nodes[node].parent)
    basis->nodes[node].last = last;
}

/* Takes the subtree of @top out of the thread, and threads it from @bottom instead: each node on
 * the way up follows, with what remains of its own subtree. Returns the new last node. */
static guint32
rethread (FfBasis *basis, guint32 bottom, guint32 top)
{
  guint32 end = basis->nodes[bottom].last;
  guint32 old_last = end;
  guint32 before = basis->previous[bottom];
  guint32 after = basis->next[end];

  for (guint32 node = bottom; node != top;)
    {
      const guint32 parent = basis->nodes[node].parent;
      const guint32 before_parent = basis->previous[parent];

      join (basis, end, parent);
      end = before;
      if (basis->nodes[parent].last != old_last)
        {
          join (basis, end, after);
          end = old_last = basis->nodes[parent].last;
          after = basis->next[end];
        }
      before = before_parent;
      node = parent;
    }
  join (basis, before, after);
  replace_last (basis, basis->nodes[top].parent, old_last, before);
  return end;
}

/* Hangs the subtree below the leaving arc from the entering one. @hung is what @bottom becomes. */
static void
update_tree (FfBasis *basis, const FfCycle *cycle, guint32 bottom, FfTreeNode hung)
{
  FfTreeNode *nodes = basis->nodes;
  const guint32 size = nodes[cycle->leaving].size;
  const guint32 last = rethread (basis, bottom, cycle->leaving);

  join (basis, last, basis->next[hung.parent]);
  join (basis, hung.parent, bottom);
  replace_last (basis, hung.parent, hung.parent, last);
  for (guint32 node = nodes[cycle->leaving].parent; node != cycle->apex; node = nodes[node].parent)
    nodes[node].size -= size;
  for (guint32 node = hung.parent; node != cycle->apex; node = nodes[node].parent)
    nodes[node].size += size;

  hung.size = size;
  hung.last = last;
  for (guint32 node = bottom;;)
    {
      const FfTreeNode old = nodes[node];

      nodes[node] = hung;
      if (node == cycle->leaving)
        break;
      hung = (FfTreeNode){ node, size - old.size, last, old.arc ^ 1, old.room_down, old.room_up };
      node = old.parent;
    }
}

/* Both ranks share one loop, because most of the time goes on the mispredicted branch at the end
 * of each short run. */
G_ALWAYS_INLINE static inline gboolean
shift_runs (FfBasis *basis, guint n_ranks)
{
  for (const FfRun *run = basis->runs, *end = run + basis->n_runs; run < end; run++)
    {
      gint64 *restrict first = basis->potentials[0] + run->first;
      gint64 *restrict second = basis->potentials[1] + run->first;
      const gint64 values[2] = { *first + basis->shifts[0], *second + basis->shifts[1] };
      const guint32 length = run->length;

      for (guint rank = 0; rank < n_ranks; rank++)
        if (ABS (values[rank]) > FF_MAX_COST_SUM)
          return ff_basis_fail_overflow (basis, rank);
      for (guint32 i = 0; i < length; i++)
        {
          first[i] = values[0];
          if (n_ranks > 1)
            second[i] = values[1];
        }
    }
  return TRUE;
}

/* Only differences of potentials matter, so either side of the cut can take the shift. The root's
 * side takes it if that is the smaller one, unless the root's potential would near overflow. */
static gboolean
update_potentials (FfBasis *basis, guint32 top, const gint64 shifts[2])
{
  const guint32 size = basis->nodes[top].size;
  gboolean move_root = size > basis->n_nodes / 2;

  for (guint rank = 0; rank < MIN (basis->n_ranks, 2); rank++)
    move_root = move_root && ABS (basis->potentials[rank][FF_ROOT] - shifts[rank]) <= FF_MAX_COST;
  if (move_root)
    ff_basis_list_runs (basis, basis->next[basis->nodes[top].last], basis->n_nodes - size);
  else
    ff_basis_list_runs (basis, top, size);

  for (guint rank = 0; rank < 2; rank++)
    basis->shifts[rank] = move_root ? -shifts[rank] : shifts[rank];
  return basis->n_ranks < 2 ? shift_runs (basis, 1) : shift_runs (basis, 2);
}

gboolean
ff_basis_set_bypass_cost (FfBasis *basis, gint64 cost)
{
  const guint32 origin = ff_basis_find_bypass (basis);
  const gint64 shifts[2] = { cost - basis->bypass_costs[basis->criterion], 0 };

  basis->bypass_costs[basis->criterion] = cost;
  if (origin == FF_NONE)
    {
      guint32 idle = 0;

      while (basis->arcs[idle] / 2 != basis->bypass)
        idle++;
      basis->costs[0][idle] += shifts[0];
      return TRUE;
    }
  end_run (basis, basis->previous[origin]);
  end_run (basis, basis->nodes[origin].last);
  return update_potentials (basis, origin, shifts);
}

/* Puts the leaving arc in the entering one's place. Its reduced costs are 0 until the potentials
 * change. */
static void
set_idle (FfBasis *basis, const FfCycle *cycle)
{
  const FfTreeNode *node = &basis->nodes[cycle->leaving];
  const FfIdleEnds ends = cycle->leaves_tail ? (FfIdleEnds){ cycle->leaving, node->parent }
                                             : (FfIdleEnds){ node->parent, cycle->leaving };

  basis->ends[cycle->entering] = ends;
  basis->arcs[cycle->entering] = cycle->leaves_tail ? node->arc : node->arc ^ 1;
  for (guint rank = 0; rank < basis->n_ranks; rank++)
    basis->costs[rank][cycle->entering] =
        basis->potentials[rank][ends.tail] - basis->potentials[rank][ends.head];
}

gboolean
ff_basis_pivot (FfBasis *basis, const FfCycle *cycle, FfFlowDraft *draft)
{
  const guint32 entering = cycle->entering;
  const FfIdleEnds ends = basis->ends[entering];
  const guint32 arc = basis->arcs[entering];
  const gint64 room = cycle->room - cycle->delta;
  const gint64 room_back = ff_basis_capacity (basis, arc / 2) - room;
  const guint32 bottom = cycle->leaves_tail ? ends.tail : ends.head;
  gint64 shifts[2] = { 0, 0 };

  if (draft != NULL && cycle->leaving != FF_NONE && !note_exchange (basis, cycle, draft))
    return FALSE;
  if (cycle->delta > 0 && !change_flow (basis, cycle, draft))
    return FALSE;
  if (cycle->leaving == FF_NONE)
    {
      basis->ends[entering] = (FfIdleEnds){ ends.head, ends.tail };
      basis->arcs[entering] ^= 1;
      for (guint rank = 0; rank < basis->n_ranks; rank++)
        basis->costs[rank][entering] *= -1;
      basis->n_runs = 0;
      return TRUE;
    }

  for (guint rank = 0; rank < basis->n_ranks; rank++)
    shifts[rank] = (cycle->leaves_tail ? 1 : -1) * ff_basis_reduced_cost (basis, rank, entering);
  set_idle (basis, cycle);
  update_tree (basis, cycle, bottom,
               cycle->leaves_tail ? (FfTreeNode){ ends.head, 0, 0, arc, room, room_back }
                                  : (FfTreeNode){ ends.tail, 0, 0, arc ^ 1, room_back, room });
  return update_potentials (basis, bottom, shifts);
}
