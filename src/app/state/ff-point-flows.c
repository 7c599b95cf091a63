#include "app/state/ff-point-flows.h"

#include "app/common/ff-background.h"
#include "solve/ff-solve.h"

#define KEPT_FLOWS 8
/* Up to this (nodes + arcs) × (horizon + 1), a flow takes a small part of a frame. */
#define SMALL_SIZE 20000

/* Reference counted, since the thread can outlive the list. */
typedef struct
{
  FfFrontier *frontier;
  guint point;
  GMutex finding;
  FfFlow *flow; /* atomic, and set once */
} Entry;

struct _FfPointFlows
{
  GQueue entries; /* the one used last comes first */
  GCancellable *working;
  void (*found) (gpointer owner);
  gpointer owner;
};

static void
clear_entry (gpointer data)
{
  Entry *entry = data;

  ff_frontier_unref (entry->frontier);
  g_clear_pointer (&entry->flow, ff_flow_unref);
  g_mutex_clear (&entry->finding);
}

static void
release_entry (gpointer entry)
{
  g_atomic_rc_box_release_full (entry, clear_entry);
}

FfPointFlows *
ff_point_flows_new (void (*found) (gpointer owner), gpointer owner)
{
  FfPointFlows *self = g_new0 (FfPointFlows, 1);

  self->found = found;
  self->owner = owner;
  return self;
}

void
ff_point_flows_free (FfPointFlows *self)
{
  ff_background_stop (&self->working);
  g_queue_clear_full (&self->entries, release_entry);
  g_free (self);
}

void
ff_point_flows_prune (FfPointFlows *self, const FfFrontier *frontier)
{
  const Entry *newest = g_queue_peek_head (&self->entries);

  if (newest != NULL && (frontier == NULL ||
                         ff_frontier_network (newest->frontier) != ff_frontier_network (frontier)))
    g_queue_clear_full (&self->entries, release_entry);
}

static Entry *
use_entry (FfPointFlows *self, const FfFrontier *frontier, guint point)
{
  Entry *entry = NULL;

  for (GList *link = self->entries.head; link != NULL && entry == NULL; link = link->next)
    {
      Entry *kept = link->data;

      if (ff_frontier_shares_point (kept->frontier, kept->point, frontier, point))
        entry = kept;
    }
  if (entry != NULL)
    g_queue_remove (&self->entries, entry);
  else
    {
      entry = g_atomic_rc_box_new0 (Entry);
      entry->frontier = ff_frontier_ref (frontier);
      entry->point = point;
      g_mutex_init (&entry->finding);
    }
  g_queue_push_head (&self->entries, entry);
  if (self->entries.length > KEPT_FLOWS)
    release_entry (g_queue_pop_tail (&self->entries));
  return entry;
}

/* If both threads come here, the second waits for the first one's flow. */
static gpointer
find_flow (gpointer data, GCancellable *cancellable, GError **error)
{
  Entry *entry = data;

  g_mutex_lock (&entry->finding);
  if (g_atomic_pointer_get (&entry->flow) == NULL)
    g_atomic_pointer_set (&entry->flow, ff_frontier_earliest_flow (entry->frontier, entry->point));
  g_mutex_unlock (&entry->finding);
  return NULL;
}

static void
on_found (gpointer data, gpointer nothing, const GError *error)
{
  FfPointFlows *self = data;

  self->found (self->owner);
}

static gboolean
is_small (const FfNetwork *network)
{
  const guint64 n_items = ff_network_n_nodes (network) + ff_network_n_arcs (network);

  return n_items * (network->horizon + 1) <= SMALL_SIZE;
}

FfFlow *
ff_point_flows_get (FfPointFlows *self, const FfFrontier *frontier, guint point, gboolean wait)
{
  static const FfBackgroundWork work = { find_flow, release_entry, NULL, on_found };
  Entry *entry = use_entry (self, frontier, point);
  const FfFlow *flow;

  if (wait || is_small (ff_frontier_network (frontier)))
    find_flow (entry, NULL, NULL);
  flow = g_atomic_pointer_get (&entry->flow);
  if (flow != NULL)
    return ff_flow_ref (flow);
  if (self->working == NULL)
    ff_background_start (&self->working, &work, g_atomic_rc_box_acquire (entry), self);
  return NULL;
}
