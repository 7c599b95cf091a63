/* The paper's time-dependent residual network. Only the flow is stored: the arcs at a node-time
 * pair are worked out from the profiles when the pair is visited.
 *
 * A vertex is a node-time pair, or one of a few that let the paper's one source and one sink
 * stand for many: the start, the goal, and a hub for each source or sink with a bound on its total.
 *
 * With minimums, the flow begins at the minimums instead of at zero. The start then leads to each
 * vertex that has a surplus, and each one with a deficit leads to the goal. The sources and sinks
 * are joined by two vertices of their own, the origin and the destination. */
#pragma once

#include "solve/core/ff-adjacency.h"
#include "solve/core/ff-problem.h"

#define FF_VERTEX_GOAL 0
#define FF_VERTEX_START 1

/* A residual arc. Its costs are negated if it is a reverse arc. */
typedef struct
{
  guint32 from;
  guint32 to;
  guint32 link; /* FF_NONE from the start to a surplus, or from a deficit to the goal */
  guint32 step; /* one past the horizon for the link's total */
  gboolean reverse;
  gint64 room;
  gint64 costs[2];
} FfResidualArc;

typedef struct
{
  const FfProblem *problem;
  guint32 n_vertices;
  guint32 origin;      /* the start, unless there are minimums */
  guint32 destination; /* likewise the goal */
  FfAdjacency leaving; /* links by node; sources are at one node past the last */
  FfAdjacency entering;
  gint64 *flows;    /* by slot */
  gint64 *totals;   /* by terminal link */
  gint64 *balances; /* by vertex: a surplus, or below 0 a deficit */
} FfResidual;

typedef void (*FfResidualFunc) (const FfResidualArc *arc, gpointer data);

gboolean ff_residual_init (FfResidual *residual, const FfProblem *problem, FfJob *job);
void ff_residual_clear (FfResidual *residual);
/* Back to the minimums, whose @costs it gives. Returns how much has to go from start to goal. */
gint64 ff_residual_reset (FfResidual *residual, FfInt128 costs[2]);
/* Calls @func for each arc with room that leaves @vertex: forward arcs first, then reverse. */
void ff_residual_foreach (const FfResidual *residual, guint32 vertex, FfResidualFunc func,
                          gpointer data);
void ff_residual_augment (FfResidual *residual, const FfResidualArc *arc, gint64 delta);
/* The node and step of a vertex. The node is FF_NONE unless it is a node-time pair. */
guint ff_residual_node (const FfResidual *residual, guint32 vertex, guint *step);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfResidual, ff_residual_clear)
