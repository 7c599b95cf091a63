#include "solve/analysis/ff-changes.h"

static int
compare_changes (gconstpointer first, gconstpointer second)
{
  const FfChange *a = first;
  const FfChange *b = second;

  if ((a->net.units == 0) != (b->net.units == 0))
    return a->net.units == 0 ? 1 : -1;
  return ff_decimal_compare (b->net, a->net);
}

GArray *
ff_changes_find (const FfFlow *difference)
{
  GArray *changes = g_array_new (FALSE, FALSE, sizeof (FfChange));

  for (guint i = 0, count; i < difference->n_entries; i += count)
    {
      FfChange change = { .link = difference->entries[i].link };
      const FfFlowEntry *entries = ff_flow_of_link (difference, change.link, &count);
      FfDecimal gained = FF_DECIMAL_ZERO;
      FfDecimal lost = FF_DECIMAL_ZERO;

      for (guint j = 0; j < count; j++)
        if (entries[j].amount.units > 0)
          ff_decimal_add (gained, entries[j].amount, &gained);
        else
          ff_decimal_subtract (lost, entries[j].amount, &lost);
      ff_decimal_subtract (gained, lost, &change.net);
      change.retimed = change.net.units > 0 ? lost : gained;
      g_array_append_val (changes, change);
    }
  g_array_sort (changes, compare_changes);
  return changes;
}
