/* The verifier's own time-space network, and the proofs that it makes on it. The network is
 * deliberately plain: every link at every step is an edge, and nothing is pruned. */
#pragma once

#include "solve/verify/ff-verify.h"

/* The ways in which the flow on an edge can still change. */
typedef enum
{
  FF_EDGE_CAN_RISE = 1 << 0,
  FF_EDGE_CAN_FALL = 1 << 1,
  FF_EDGE_IS_USED = 1 << 2, /* it has flow, if only its minimum */
} FfEdgeRoom;

typedef struct
{
  FfInt128 of[2];
} FfCostPair;

/* An edge whose link exists at that step and has a minimum. The edge can be closed. */
typedef struct
{
  FfLinkRef link;
  guint step;
} FfRequiredEdge;

/* A link has horizon + 1 edges in a row. A source or sink has one more, for its total. A move is
 * a way along an edge: 2 × edge forwards, and 2 × edge + 1 backwards. */
typedef struct
{
  const FfNetwork *network;
  guint n_vertices;
  guint origin;      /* the vertex before all sources */
  guint destination; /* the vertex after all sinks */
  guint n_edges;
  guint return_edge; /* the last, from destination to origin; closed unless any amount will do */
  GArray *required;  /* of FfRequiredEdge */
  guint *node_edges; /* the first edge of a node's link, at FF_N_NODE_LINKS × node + kind */

  guint *ends;           /* by move: the vertex that it leaves */
  FfCostPair *cost;      /* by edge, in units of 10^-cost_places */
  FfCostPair *fall_cost; /* what less flow saves, by edge; the same array but for a shortfall */
  guint cost_places[2];
  guint8 *empty_room; /* by edge: FfEdgeRoom under no flow; 0 if the edge cannot be used */
  guint8 *room;       /* by edge: FfEdgeRoom under the flow last checked */

  guint *first_move; /* by vertex, into moves */
  guint *moves;      /* of usable edges, by the vertex that they leave */
  FfInt128 *balance; /* by vertex; scratch for ff_verify_flow() */
} FfVerifyGraph;

/* No simple path costs as much as this, in either criterion. */
#define FF_VERIFY_PATH_LIMIT ((FfInt128) 1 << 124)

FfVerifyGraph *ff_verify_graph_new (const FfNetwork *network, GCancellable *cancellable,
                                    GError **error);
void ff_verify_graph_free (FfVerifyGraph *graph);
/* The step after the horizon is the total of a source or sink. */
guint ff_verify_graph_edge (const FfVerifyGraph *graph, FfLinkRef link, guint step);
/* The reverse of ff_verify_graph_edge(). O(nodes). */
FfLinkRef ff_verify_graph_link (const FfVerifyGraph *graph, guint edge, guint *step);
FfDecimal ff_verify_graph_capacity (const FfVerifyGraph *graph, FfLinkRef link, guint step);
FfDecimal ff_verify_graph_minimum (const FfVerifyGraph *graph, FfLinkRef link, guint step);
/* For people: "arcs[3] (A → B)". */
char *ff_verify_graph_describe (const FfVerifyGraph *graph, FfLinkRef link);

static inline FfDecimal
ff_verify_graph_short (const FfVerifyGraph *graph, const FfFlow *shortfall, FfRequiredEdge edge)
{
  return ff_flow_at (shortfall, edge.link,
                     edge.step > graph->network->horizon ? FF_STEP_TOTAL : edge.step);
}

static inline gboolean
ff_verify_graph_can_move (const FfVerifyGraph *graph, guint move)
{
  return (graph->room[move / 2] & (move % 2 == 0 ? FF_EDGE_CAN_RISE : FF_EDGE_CAN_FALL)) != 0;
}

/* Each sets its error, and returns FALSE. */
gboolean ff_verify_reject (GError **error, FfVerifyError code, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
gboolean ff_verify_reject_entry (const FfVerifyGraph *graph, const FfFlowEntry *entry,
                                 const char *cause, GError **error);
gboolean ff_verify_refuse_overflow (GError **error);
gboolean ff_verify_refuse_memory (GError **error);

/* Proves that @flow is feasible, carries @amount and has @cost, and sets the graph's room. */
gboolean ff_verify_flow (FfVerifyGraph *graph, const FfFlow *flow, FfDecimal amount,
                         const FfDecimal cost[2], GError **error);

gboolean ff_verify_flow_is_whole (const FfVerifyGraph *graph, const FfFlow *flow, GError **error);
/* These three rely on the claim's extreme points, and the last on its whole points too. */
gboolean ff_verify_whole_point (FfVerifyGraph *graph, const FfClaim *claim, guint index,
                                GError **error);
gboolean ff_verify_whole_choice (FfVerifyGraph *graph, const FfClaim *claim, GError **error);
gboolean ff_verify_extremes_are_listed (const FfClaim *claim, GError **error);

/* Whether the flow last checked can be changed to carry more, or for a @sign of −1 less. */
gboolean ff_verify_can_change_amount (const FfVerifyGraph *graph, int sign, gboolean *can,
                                      GError **error);

typedef struct
{
  gboolean exists; /* some amount meets every minimum */
  FfDecimal least;
  FfDecimal most; /* can be unlimited */
} FfAmountRange;

gboolean ff_verify_amount_range (FfVerifyGraph *graph, FfAmountRange *range,
                                 GCancellable *cancellable, GError **error);
/* Looks for a flow of any amount that misses the minimums by exactly @shortfall, whose steps for
 * totals are FF_STEP_TOTAL. If it is @found, the graph's room is that of the flow, as if the
 * minimums were its lower bounds. */
gboolean ff_verify_find_short_flow (FfVerifyGraph *graph, const FfFlow *shortfall, gboolean *found,
                                    GCancellable *cancellable, GError **error);

/* Proves all that an infeasible result claims. It spoils the graph's costs. */
gboolean ff_verify_infeasible (FfVerifyGraph *graph, const FfClaim *claim,
                               GCancellable *cancellable, GError **error);

/* Potentials, kept from one proof to the next. */
typedef struct _FfPotentials FfPotentials;

FfPotentials *ff_potentials_new (const FfVerifyGraph *graph, GError **error);
void ff_potentials_free (FfPotentials *potentials);
/* Finds potentials under which no possible move has a negative reduced cost at @lambda. That
 * proves the flow last checked optimal, and @witness is then FF_NONE. Otherwise it is a move on a
 * cycle of negative cost. FALSE only if cancelled. */
gboolean ff_potentials_prove (FfPotentials *potentials, FfFraction lambda, guint *witness,
                              GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfVerifyGraph, ff_verify_graph_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfPotentials, ff_potentials_free)
