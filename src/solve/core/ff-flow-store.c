#include "solve/core/ff-flow-store.h"

/* A group starts with its amount, in two words, and the number of its arcs. */
#define GROUP_HEADER 3
/* Differences can add up to this many times the whole flow that they start from. */
#define MAX_DEPTH 8

struct _FfFlowRecord
{
  FfFlowRecord *older; /* in the store's list of all its records */
  const FfFlowRecord *previous;
  gsize whole_length; /* of the whole flow that the chain starts from */
  gsize chain_length;
  gsize length;
  guint32 words[];
};

FfFlowStore *
ff_flow_store_new (const FfProblem *problem, const FfTimeSpace *graph, const FfFlow *minimums)
{
  FfFlowStore *store = g_atomic_rc_box_new0 (FfFlowStore);

  store->problem = ff_problem_ref (problem);
  store->graph = graph != NULL ? ff_time_space_ref (graph) : NULL;
  store->minimums = minimums != NULL ? ff_flow_ref (minimums) : NULL;
  return store;
}

FfFlowStore *
ff_flow_store_ref (FfFlowStore *store)
{
  return g_atomic_rc_box_acquire (store);
}

static void
clear_store (gpointer data)
{
  FfFlowStore *store = data;

  while (store->newest != NULL)
    {
      FfFlowRecord *record = store->newest;

      store->newest = record->older;
      g_free (record);
    }
  g_clear_pointer (&store->graph, ff_time_space_unref);
  g_clear_pointer (&store->minimums, ff_flow_unref);
  ff_problem_unref (store->problem);
}

void
ff_flow_store_unref (FfFlowStore *store)
{
  g_atomic_rc_box_release_full (store, clear_store);
}

const FfFlowRecord *
ff_flow_store_add (FfFlowStore *store, FfFlowDraft *draft, const FfFlowRecord *previous, FfJob *job)
{
  FfFlowRecord *record =
      ff_job_alloc (job, 1, sizeof (FfFlowRecord) + draft->length * sizeof (guint32));

  if (record == NULL)
    return NULL;
  record->previous = previous;
  record->length = draft->length;
  record->whole_length = previous != NULL ? previous->whole_length : draft->length;
  record->chain_length = (previous != NULL ? previous->chain_length : 0) + draft->length;
  if (draft->length > 0)
    memcpy (record->words, draft->words, draft->length * sizeof (guint32));
  draft->length = 0;
  record->older = g_atomic_pointer_exchange (&store->newest, record);
  return record;
}

gboolean
ff_flow_record_is_deep (const FfFlowRecord *record)
{
  return record->chain_length > MAX_DEPTH * record->whole_length;
}

/* Records are added newest first, so a sum can leave the range on the way. Unsigned numbers wrap.
 */
void
ff_flow_record_replay (const FfFlowRecord *record, gint64 *values, gsize n_values)
{
  guint64 *sums = (guint64 *) values;

  for (; record != NULL; record = record->previous)
    for (const guint32 *word = record->words; word < record->words + record->length;)
      {
        const guint64 amount = word[0] | (guint64) word[1] << 32;
        const guint32 *end = word + GROUP_HEADER + word[2];

        for (word += GROUP_HEADER; word < end; word++)
          if (*word / 2 < n_values)
            sums[*word / 2] += *word % 2 == 0 ? amount : -amount;
      }
}

static guint32
count_slot_arcs (const FfFlowStore *store)
{
  return store->graph != NULL ? store->graph->n_slot_arcs
                              : store->problem->n_links * (store->problem->horizon + 1);
}

FfFlow *
ff_flow_store_make_flow (const FfFlowStore *store, const gint64 *values)
{
  const guint32 *slots = store->graph != NULL ? store->graph->slots : NULL;
  g_autoptr (FfFlow) flow =
      ff_problem_flow (store->problem, slots, values, count_slot_arcs (store));

  return store->minimums != NULL ? ff_flow_combine (flow, store->minimums, 1)
                                 : g_steal_pointer (&flow);
}

FfFlow *
ff_flow_store_build (const FfFlowStore *store, const FfFlowRecord *record)
{
  g_autofree gint64 *values = g_new0 (gint64, count_slot_arcs (store));

  ff_flow_record_replay (record, values, count_slot_arcs (store));
  return ff_flow_store_make_flow (store, values);
}

gboolean
ff_flow_draft_begin (FfFlowDraft *draft, gint64 amount, gsize n_arcs, FfJob *job)
{
  const gsize needed = draft->length + GROUP_HEADER + n_arcs;

  if (needed > draft->size)
    {
      guint32 *words = ff_job_new (job, guint32, 2 * needed);

      if (words == NULL)
        return FALSE;
      if (draft->length > 0)
        memcpy (words, draft->words, draft->length * sizeof (guint32));
      g_free (draft->words);
      draft->words = words;
      draft->size = 2 * needed;
    }
  draft->words[draft->length++] = (guint32) amount;
  draft->words[draft->length++] = (guint32) (amount >> 32);
  draft->group = draft->length;
  draft->words[draft->length++] = 0;
  return TRUE;
}

gboolean
ff_flow_draft_add_single (FfFlowDraft *draft, guint32 arc, gint64 amount, FfJob *job)
{
  if (amount == 0)
    return TRUE;
  if (!ff_flow_draft_begin (draft, amount, 1, job))
    return FALSE;
  ff_flow_draft_add (draft, 2 * arc);
  return TRUE;
}

void
ff_flow_draft_clear (FfFlowDraft *draft)
{
  g_free (draft->words);
  *draft = (FfFlowDraft){ NULL, 0, 0, 0 };
}
