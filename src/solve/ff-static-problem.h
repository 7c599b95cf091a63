/* The time-space network with one weighted cost: a plain minimum cost flow problem, for other
 * solvers. It is pruned to what flow can use, as the one that our own methods solve. */
#pragma once

#include "model/ff-fraction.h"
#include "solve/ff-flow.h"

#include <gio/gio.h>

/* The capacity of an arc that has no limit. */
#define FF_STATIC_UNLIMITED G_MAXINT64

typedef enum
{
  FF_STATIC_DESTINATION, /* where the whole amount ends */
  FF_STATIC_ORIGIN,      /* where it starts */
  FF_STATIC_PAIR,        /* a node of the network at one step */
  FF_STATIC_SOURCE_HUB,  /* what the total of a node's source passes through */
  FF_STATIC_SINK_HUB,
} FfStaticNodeKind;

typedef struct
{
  FfStaticNodeKind kind;
  guint node; /* of the network, for a pair or a hub */
  guint step; /* of a pair */
} FfStaticNode;

typedef struct
{
  FfInt128 cost;
  gint64 minimum; /* can be above the capacity */
  gint64 capacity;
  guint tail; /* indices of FfStaticProblem.nodes; the two can be equal */
  guint head;
  FfLinkRef link;
  guint step; /* or FF_STEP_TOTAL */
} FfStaticArc;

/* Flows are whole after multiplying by flow_factor, and costs by cost_factor. Both factors are the
 * least that will do. */
typedef struct
{
  guint n_nodes;
  guint n_arcs;
  FfStaticNode *nodes; /* the destination, the origin, and then the others */
  FfStaticArc *arcs;
  gint64 amount;
  gint64 flow_factor;
  FfInt128 cost_factor;
} FfStaticProblem;

/* The cost is (1 − @lambda) × cost 1 + @lambda × cost 2, with arrival. An amount of "min" or "max"
 * is worked out. This refuses what ff_solve() does; a problem without a solution is no error. */
FfStaticProblem *ff_static_problem_new (const FfNetwork *network, FfFraction lambda,
                                        GCancellable *cancellable, GError **error);
void ff_static_problem_free (FfStaticProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfStaticProblem, ff_static_problem_free)
