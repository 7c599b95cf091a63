/* A basis of the network simplex: a spanning tree of the time-space network, rooted at the
 * destination, with every other arc either empty or full.
 *
 * The tree is strongly feasible: every node can send some flow to the root along it. That rules
 * out cycling, however degenerate the network is.
 *
 * The "thread" (the textbook's word; no CPU thread) is a linked list of the nodes in preorder. Now
 * and then the nodes are numbered afresh along it, and their potentials are folded into the arcs'
 * costs. Until the next time, the thread is a few long runs of consecutive numbers, and all the
 * nodes of a run have the same potentials. So moving a subtree costs a few array fills, not a
 * pointer for each node. */
#pragma once

#include "solve/core/ff-flow-store.h"
#include "solve/core/ff-time-space.h"

#define FF_ROOT 0

/* A directed arc is twice an arc of the graph, plus one if it runs against that arc. */

typedef struct
{
  guint32 parent;
  guint32 size; /* of the subtree */
  guint32 last; /* of the subtree, along the thread */
  guint32 arc;  /* directed, to the parent */
  gint64 room_up;
  gint64 room_down;
} FfTreeNode;

/* An arc outside the tree, in the one direction in which it has room. */
typedef struct
{
  guint32 tail;
  guint32 head;
} FfIdleEnds;

typedef struct
{
  guint32 first;
  guint32 length;
} FfRun;

/* Costs and potentials are indexed by rank: 0 for the criterion that is least at the start. */
typedef struct
{
  const FfProblem *problem;
  const FfTimeSpace *graph;
  FfJob *job;
  const gint64 *arc_costs[2]; /* by criterion and arc */
  guint criterion;            /* of rank 0 */
  guint n_ranks;              /* how many are kept up to date */

  guint32 n_nodes;
  FfTreeNode *nodes;
  guint32 *next; /* along the thread */
  guint32 *previous;
  guint64 *run_ends; /* a bit for each node, set where a run ends */
  gint64 *potentials[2];

  /* The arc that leaves the tree takes the place of the one that enters. */
  guint32 n_idle;
  FfIdleEnds *ends;
  guint32 *arcs;    /* directed */
  gint64 *costs[2]; /* reduced, as of the last renumbering */

  /* One arc more than the graph has takes flow straight from the origin to the destination, at
   * these costs. In the first basis it carries what has no route yet. */
  guint32 bypass;
  gint64 bypass_costs[2];

  FfRun *runs; /* the nodes whose potentials the last pivot changed */
  guint32 n_runs;
  gint64 shifts[2];        /* by how much */
  FfTreeNode *spare_nodes; /* scratch for renumbering */
} FfBasis;

/* A weight μ of the costs of rank 1 against those of rank 0. The denominator is positive. */
typedef struct
{
  gint64 numerator;
  gint64 denominator;
} FfRatio;

/* The cycle that an idle arc closes in the tree. */
typedef struct
{
  guint32 entering;
  guint32 apex;
  guint32 leaving;      /* the node below the leaving arc; FF_NONE if that is the entering one */
  gboolean leaves_tail; /* it is between the entering arc's tail and the apex */
  gint64 delta;
  gint64 room; /* on the entering arc */
} FfCycle;

/* Which of the arcs outside the tree a restored basis has. */
typedef enum
{
  FF_RESTORE_ALL_ARCS,
  FF_RESTORE_TIED_ARCS, /* whose reduced costs are 0 in both criteria; never the bypass */
} FfRestoredArcs;

/* A basis with its arrays, and no tree yet. */
FfBasis *ff_basis_allocate (const FfProblem *problem, const FfTimeSpace *graph, FfJob *job);
/* The tree of shortest paths into the destination, by the borrowed @costs. They have rank 0, and
 * stand for those of @criterion. With long queues, it holds the flow of ff_flood_queues(). */
FfBasis *ff_basis_new (const FfProblem *problem, const FfTimeSpace *graph, guint criterion,
                       const gint64 *costs, FfJob *job);
/* The basis with these @flows and tree, both by arc with the bypass last. It has no rank yet. */
FfBasis *ff_basis_restore (const FfProblem *problem, const FfTimeSpace *graph, const gint64 *flows,
                           const gint64 *in_tree, FfRestoredArcs arcs, FfJob *job);
void ff_basis_free (FfBasis *basis);

/* Numbers the nodes along the thread, and leaves every potential at 0. O(nodes + arcs). */
gboolean ff_basis_renumber (FfBasis *basis);
/* Renumbers, and from now on keeps the costs of one more rank up to date. */
gboolean ff_basis_add_rank (FfBasis *basis);
/* From now on @costs, which are by arc and are borrowed, are those of rank 0, and there is no
 * rank 1. */
gboolean ff_basis_set_costs (FfBasis *basis, const gint64 *costs);
/* The node that hangs from the bypass, which is the origin; or FF_NONE if the bypass is idle. */
guint32 ff_basis_find_bypass (const FfBasis *basis);
/* Changes the bypass's cost of rank 0. */
gboolean ff_basis_set_bypass_cost (FfBasis *basis, gint64 cost);
/* Forgets the idle arcs whose reduced cost of rank 0 is not 0. Their flow can no longer change. */
void ff_basis_keep_ties (FfBasis *basis);

/* For an entering arc that has only @room left. */
FfCycle ff_basis_find_cycle_within (const FfBasis *basis, guint32 entering, gint64 room);
/* Sends the cycle's δ round it, exchanges the arcs and updates the potentials. Notes the change of
 * flow and tree in @draft, if given. */
gboolean ff_basis_pivot (FfBasis *basis, const FfCycle *cycle, FfFlowDraft *draft);

/* Writes the whole flow and tree to @draft and the costs, by criterion, to @costs. Either can be
 * NULL. Returns what the bypass carries, or -1 on failure. O(arcs). */
gint64 ff_basis_read_flow (const FfBasis *basis, FfFlowDraft *draft, FfInt128 *costs);
/* Sets @flows, which are by arc with the bypass last, for each arc that the basis has. */
void ff_basis_copy_flow (const FfBasis *basis, gint64 *flows);
gboolean ff_basis_fail_overflow (const FfBasis *basis, guint rank);

/* No arc needs more than the amount. One unit more keeps the bypass from being full. */
static inline gint64
ff_basis_capacity (const FfBasis *basis, guint32 arc)
{
  const gint64 enough = basis->graph->amount + 1;

  return arc == basis->bypass ? enough : MIN (basis->graph->capacities[arc], enough);
}

static inline FfCycle
ff_basis_find_cycle (const FfBasis *basis, guint32 entering)
{
  return ff_basis_find_cycle_within (basis, entering,
                                     ff_basis_capacity (basis, basis->arcs[entering] / 2));
}

static inline gint64
ff_basis_arc_cost (const FfBasis *basis, guint criterion, guint32 arc)
{
  return arc == basis->bypass ? basis->bypass_costs[criterion] : basis->arc_costs[criterion][arc];
}

static inline gint64
ff_basis_reduced_cost (const FfBasis *basis, guint rank, guint32 idle)
{
  return basis->costs[rank][idle] + basis->potentials[rank][basis->ends[idle].head] -
         basis->potentials[rank][basis->ends[idle].tail];
}

/* Lists the runs of the @count nodes from @first on along the thread, into basis->runs. These
 * nodes must be whole runs. */
static inline void
ff_basis_list_runs (FfBasis *basis, guint32 first, guint32 count)
{
  for (basis->n_runs = 0; count > 0; basis->n_runs++)
    {
      guint32 last = first;
      guint64 bits = basis->run_ends[last / 64] >> last % 64;

      while (bits == 0)
        {
          last = (last | 63) + 1;
          bits = basis->run_ends[last / 64];
        }
      last += (guint32) __builtin_ctzll (bits);
      basis->runs[basis->n_runs] = (FfRun){ first, last - first + 1 };
      count -= last - first + 1;
      first = basis->next[last];
    }
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfBasis, ff_basis_free)
