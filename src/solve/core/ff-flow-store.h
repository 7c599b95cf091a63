/* The flows of a frontier. Most are kept as their difference from the one before, and a whole one
 * now and then keeps each quick to build. A record never changes once it is made, so a partial
 * frontier can read it while the solve goes on. */
#pragma once

#include "solve/core/ff-time-space.h"

typedef struct _FfFlowRecord FfFlowRecord;

typedef struct
{
  FfProblem *problem;
  /* The records' arcs are those of this graph, followed by its ff_tree_mark()s. Without a graph
   * they are the problem's slots. */
  FfTimeSpace *graph;
  FfFlow *minimums;     /* that the graph leaves out, and that every flow has on top; or NULL */
  FfFlowRecord *newest; /* accessed atomically */
} FfFlowStore;

/* A record being written: groups of arcs, each of which gains or loses its group's amount. */
typedef struct
{
  guint32 *words;
  gsize length;
  gsize size;
  gsize group; /* where the open group counts its arcs */
} FfFlowDraft;

/* @graph and @minimums can be NULL. */
FfFlowStore *ff_flow_store_new (const FfProblem *problem, const FfTimeSpace *graph,
                                const FfFlow *minimums);
FfFlowStore *ff_flow_store_ref (FfFlowStore *store);
void ff_flow_store_unref (FfFlowStore *store);
/* Keeps @draft as a change to @previous, or as a whole flow if that is NULL, and empties it. The
 * record lives as long as the store. Any thread can call this. */
const FfFlowRecord *ff_flow_store_add (FfFlowStore *store, FfFlowDraft *draft,
                                       const FfFlowRecord *previous, FfJob *job);
FfFlow *ff_flow_store_build (const FfFlowStore *store, const FfFlowRecord *record);
/* The same in two steps, for a caller that changes the flow in between: add the first @n_values
 * arcs of @record to zeroed @values, and make a flow of them. */
void ff_flow_record_replay (const FfFlowRecord *record, gint64 *values, gsize n_values);
FfFlow *ff_flow_store_make_flow (const FfFlowStore *store, const gint64 *values);
/* Whether so many differences lead to @record that the next flow should be stored whole. */
gboolean ff_flow_record_is_deep (const FfFlowRecord *record);

/* Opens a group, with room for @n_arcs. */
gboolean ff_flow_draft_begin (FfFlowDraft *draft, gint64 amount, gsize n_arcs, FfJob *job);
/* A group of one arc, unless @amount is 0. */
gboolean ff_flow_draft_add_single (FfFlowDraft *draft, guint32 arc, gint64 amount, FfJob *job);
void ff_flow_draft_clear (FfFlowDraft *draft);

/* The simplex stores its spanning tree as more flow: this made-up arc carries 1 while @arc is in
 * the tree. Both the flows and the marks leave room for the bypass, which is arc n_arcs. */
static inline guint32
ff_tree_mark (const FfTimeSpace *graph, guint32 arc)
{
  return graph->n_arcs + 1 + arc;
}

/* @directed_arc is twice an arc that gains, or one more than twice an arc that loses. */
static inline void
ff_flow_draft_add (FfFlowDraft *draft, guint32 directed_arc)
{
  draft->words[draft->length++] = directed_arc;
  draft->words[draft->group]++;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfFlowDraft, ff_flow_draft_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFlowStore, ff_flow_store_unref)
