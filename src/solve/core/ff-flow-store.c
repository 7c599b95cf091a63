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

struct _FfFlowStore
{
  FfProblem *problem;
  guint32 *slots;
  guint32 n_arcs;
  FfFlowRecord *newest; /* accessed atomically */
};

FfFlowStore *
ff_flow_store_new (const FfProblem *problem, const guint32 *slots, guint32 n_arcs, FfJob *job)
{
  g_autoptr (FfFlowStore) store = g_atomic_rc_box_new0 (FfFlowStore);

  store->problem = ff_problem_ref (problem);
  store->n_arcs = n_arcs;
  if (slots != NULL)
    {
      store->slots = ff_job_new (job, guint32, n_arcs);
      if (store->slots == NULL)
        return NULL;
      memcpy (store->slots, slots, n_arcs * sizeof (guint32));
    }
  return g_steal_pointer (&store);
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
  g_free (store->slots);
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

/* Records are added newest first, so a sum can leave the range on the way: let it wrap. */
static void
add_record (const FfFlowRecord *record, guint64 *flows, guint32 n_arcs)
{
  for (const guint32 *word = record->words; word < record->words + record->length;)
    {
      const guint64 amount = word[0] | (guint64) word[1] << 32;
      const guint32 *end = word + GROUP_HEADER + word[2];

      for (word += GROUP_HEADER; word < end; word++)
        if (*word / 2 < n_arcs)
          flows[*word / 2] += *word % 2 == 0 ? amount : -amount;
    }
}

FfFlow *
ff_flow_store_build (const FfFlowStore *store, const FfFlowRecord *record)
{
  const FfProblem *problem = store->problem;
  const guint n_steps = problem->horizon + 1;
  g_autofree guint64 *flows = g_new0 (guint64, store->n_arcs);
  guint n_entries = 0;
  FfFlow *flow;

  for (; record != NULL; record = record->previous)
    add_record (record, flows, store->n_arcs);
  for (guint32 arc = 0; arc < store->n_arcs; arc++)
    n_entries += flows[arc] != 0;
  flow = ff_flow_new_unfilled (n_entries);
  for (guint32 arc = 0, i = 0; i < n_entries; arc++)
    if (flows[arc] != 0)
      {
        const guint32 slot = store->slots != NULL ? store->slots[arc] : arc;

        flow->entries[i++] =
            (FfFlowEntry){ problem->links[slot / n_steps], slot % n_steps,
                           ff_problem_unscale_flow (problem, (gint64) flows[arc]) };
      }
  return flow;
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
