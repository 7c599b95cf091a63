#include "solve/whole/ff-ledger.h"

#include "solve/whole/ff-plan.h"

gboolean
ff_ledger_reserve (FfLedger *ledger, guint32 count)
{
  const gsize needed = (gsize) ledger->n_entries + count;
  FfLedgerEntry *entries;

  if (needed <= ledger->max_entries)
    return TRUE;
  if (ledger->n_plain_arcs + 2 * needed > G_MAXUINT32 / 2)
    return ff_effort_stop (ledger->effort, FF_WHOLE_OUT_OF_MEMORY);
  entries = ff_effort_resize (ledger->effort, ledger->entries, 2 * needed, sizeof *entries);
  if (entries == NULL)
    return FALSE;
  ledger->entries = entries;
  ledger->max_entries = (guint32) (2 * needed);
  return TRUE;
}

gboolean
ff_ledger_copy (FfLedger *copy, const FfLedger *ledger, guint32 n_entries)
{
  *copy = (FfLedger){ .effort = ledger->effort, .n_plain_arcs = ledger->n_plain_arcs };
  if (!ff_ledger_reserve (copy, n_entries))
    return FALSE;
  while (copy->n_entries < n_entries)
    ff_ledger_add (copy, ledger->entries[copy->n_entries]);
  return TRUE;
}

void
ff_ledger_clear (FfLedger *ledger)
{
  ff_effort_free (ledger->effort, ledger->entries);
}

/* Notes @amount for a plain arc in @changes, and for a made one in @carried, which is by entry. */
static void
send_over (const FfLedger *ledger, guint32 handle, gint64 amount, gint64 *carried, GArray *changes)
{
  const FfArcChange change = { handle / 2, handle % 2 == 0 ? amount : -amount };

  if (change.arc >= ledger->n_plain_arcs)
    carried[change.arc - ledger->n_plain_arcs] += change.amount;
  else if (amount != 0)
    g_array_append_val (changes, change);
}

static int
compare_changes (gconstpointer a, gconstpointer b)
{
  const guint32 first = ((const FfArcChange *) a)->arc;
  const guint32 second = ((const FfArcChange *) b)->arc;

  return (first > second) - (first < second);
}

static void
merge_changes (GArray *changes)
{
  FfArcChange *items = (FfArcChange *) (gpointer) changes->data;
  guint length = 0;

  g_array_sort (changes, compare_changes);
  for (guint i = 0; i < changes->len; i++)
    {
      if (length > 0 && items[length - 1].arc == items[i].arc)
        items[length - 1].amount += items[i].amount;
      else
        items[length++] = items[i];
      length -= items[length - 1].amount == 0;
    }
  g_array_set_size (changes, length);
}

/* Only later entries name the arc that an entry makes, so the newest come first. */
GArray *
ff_ledger_sum_up (const FfLedger *ledger)
{
  GArray *changes = g_array_new (FALSE, FALSE, sizeof (FfArcChange));
  g_autofree gint64 *carried = g_new0 (gint64, ledger->n_entries);

  for (guint32 i = ledger->n_entries; i-- > 0;)
    {
      const FfLedgerEntry *entry = &ledger->entries[i];
      gint64 amounts[2] = { carried[i], carried[i] };

      if (entry->kind == FF_ENTRY_PUSH)
        amounts[0] = entry->amounts[0];
      else if (entry->kind == FF_ENTRY_PARALLEL)
        {
          amounts[0] = CLAMP (carried[i], -entry->amounts[1], entry->amounts[0]);
          amounts[1] = carried[i] - amounts[0];
        }
      send_over (ledger, entry->handles[0], amounts[0], carried, changes);
      send_over (ledger, entry->handles[1], amounts[1], carried, changes);
    }
  merge_changes (changes);
  ledger->effort->work += ledger->n_entries;
  return changes;
}

GArray *
ff_ledger_list_plain_arcs (const FfLedger *ledger, guint32 handle)
{
  GArray *handles = g_array_new (FALSE, FALSE, sizeof (guint32));

  g_array_append_val (handles, handle);
  for (guint i = 0; i < handles->len; i++)
    while ((handle = g_array_index (handles, guint32, i)) / 2 >= ledger->n_plain_arcs)
      {
        const FfLedgerEntry *entry = &ledger->entries[handle / 2 - ledger->n_plain_arcs];
        const guint32 second = entry->handles[1] ^ handle % 2;

        g_array_index (handles, guint32, i) = entry->handles[0] ^ handle % 2;
        if (entry->kind == FF_ENTRY_SERIES)
          g_array_append_val (handles, second);
      }
  return handles;
}
