#include "solve/ff-flow.h"

#include <stdlib.h>

int
ff_flow_entry_compare (const FfFlowEntry *a, const FfFlowEntry *b)
{
  if (a->link.kind != b->link.kind)
    return a->link.kind < b->link.kind ? -1 : 1;
  if (a->link.index != b->link.index)
    return a->link.index < b->link.index ? -1 : 1;
  return (a->step > b->step) - (a->step < b->step);
}

static int
compare_entries (const void *a, const void *b)
{
  return ff_flow_entry_compare (a, b);
}

FfFlow *
ff_flow_new_unfilled (guint n_entries)
{
  const gsize size = sizeof (FfFlow) + n_entries * sizeof (FfFlowEntry);
  FfFlow *flow = g_atomic_rc_box_alloc (size);

  *flow = (FfFlow){ .n_entries = n_entries };
  return flow;
}

FfFlow *
ff_flow_new (const FfFlowEntry *entries, guint n_entries)
{
  FfFlow *flow = ff_flow_new_unfilled (n_entries);
  gboolean sorted = TRUE;

  for (guint i = 0; i < n_entries; i++)
    {
      flow->entries[i] = entries[i];
      sorted = sorted && (i == 0 || ff_flow_entry_compare (&entries[i - 1], &entries[i]) < 0);
    }
  if (!sorted)
    qsort (flow->entries, n_entries, sizeof (FfFlowEntry), compare_entries);
  return flow;
}

FfFlow *
ff_flow_ref (const FfFlow *flow)
{
  return g_atomic_rc_box_acquire ((FfFlow *) flow);
}

void
ff_flow_unref (FfFlow *flow)
{
  g_atomic_rc_box_release (flow);
}

guint
ff_flow_search (const FfFlow *flow, FfLinkRef link, guint step)
{
  const FfFlowEntry key = { .link = link, .step = step };
  guint low = 0;
  guint high = flow->n_entries;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (ff_flow_entry_compare (&flow->entries[middle], &key) < 0)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

const FfFlowEntry *
ff_flow_of_link (const FfFlow *flow, FfLinkRef link, guint *n_entries)
{
  const FfLinkRef next = { link.kind, link.index + 1 };
  const guint first = ff_flow_search (flow, link, 0);

  *n_entries = ff_flow_search (flow, next, 0) - first;
  return flow->entries + first;
}

FfDecimal
ff_flow_at (const FfFlow *flow, FfLinkRef link, guint step)
{
  const FfFlowEntry key = { .link = link, .step = step };
  const guint index = ff_flow_search (flow, link, step);
  const gboolean is_there =
      index < flow->n_entries && ff_flow_entry_compare (&flow->entries[index], &key) == 0;

  return is_there ? flow->entries[index].amount : FF_DECIMAL_ZERO;
}

FfFlow *
ff_flow_combine (const FfFlow *a, const FfFlow *b, int sign)
{
  g_autofree FfFlowEntry *entries = g_new (FfFlowEntry, (gsize) a->n_entries + b->n_entries + 1);
  guint count = 0;

  for (guint i = 0, j = 0; i < a->n_entries || j < b->n_entries;)
    {
      const gboolean has_both = i < a->n_entries && j < b->n_entries;
      const int order = has_both ? ff_flow_entry_compare (&a->entries[i], &b->entries[j])
                                 : (i < a->n_entries ? -1 : 1);
      FfFlowEntry entry = order < 0 ? a->entries[i++] : b->entries[j++];

      if (order >= 0)
        entry.amount.units *= sign;
      /* The solver refuses networks whose amounts come near the range of a decimal. */
      if (order == 0)
        g_warn_if_fail (ff_decimal_add (a->entries[i++].amount, entry.amount, &entry.amount));
      if (entry.amount.units != 0)
        entries[count++] = entry;
    }
  return ff_flow_new (entries, count);
}
