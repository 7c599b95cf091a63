/* The flows of a frontier. Most are kept as their difference from the one before, and a whole one
 * now and then keeps each quick to build. A record never changes once it is made, so a partial
 * frontier can read it while the solve goes on. */
#pragma once

#include "solve/core/ff-problem.h"
#include "solve/ff-flow.h"

typedef struct _FfFlowStore FfFlowStore;
typedef struct _FfFlowRecord FfFlowRecord;

/* A record being written: groups of arcs, each of which gains or loses its group's amount. */
typedef struct
{
  guint32 *words;
  gsize length;
  gsize size;
  gsize group; /* where the open group counts its arcs */
} FfFlowDraft;

/* Arc i of a draft stands for @slots[i], which rise, or for slot i if @slots is NULL. Arcs from
 * @n_arcs on are ignored. */
FfFlowStore *ff_flow_store_new (const FfProblem *problem, const guint32 *slots, guint32 n_arcs,
                                FfJob *job);
FfFlowStore *ff_flow_store_ref (FfFlowStore *store);
void ff_flow_store_unref (FfFlowStore *store);
/* Keeps @draft as a change to @previous, or as a whole flow if that is NULL, and empties it. The
 * record lives as long as the store. Any thread can call this. */
const FfFlowRecord *ff_flow_store_add (FfFlowStore *store, FfFlowDraft *draft,
                                       const FfFlowRecord *previous, FfJob *job);
FfFlow *ff_flow_store_build (const FfFlowStore *store, const FfFlowRecord *record);
/* Whether so many differences lead to @record that the next flow should be stored whole. */
gboolean ff_flow_record_is_deep (const FfFlowRecord *record);

/* Opens a group, with room for @n_arcs. */
gboolean ff_flow_draft_begin (FfFlowDraft *draft, gint64 amount, gsize n_arcs, FfJob *job);
/* A group of one arc, unless @amount is 0. */
gboolean ff_flow_draft_add_single (FfFlowDraft *draft, guint32 arc, gint64 amount, FfJob *job);
void ff_flow_draft_clear (FfFlowDraft *draft);

/* @directed_arc is twice an arc that gains, or one more than twice an arc that loses. */
static inline void
ff_flow_draft_add (FfFlowDraft *draft, guint32 directed_arc)
{
  draft->words[draft->length++] = directed_arc;
  draft->words[draft->group]++;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfFlowDraft, ff_flow_draft_clear)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFlowStore, ff_flow_store_unref)
