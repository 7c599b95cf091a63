/* How the flow at the present node of a search differs from that of the stretch's first point.
 *
 * The search works on minors, whose arcs can stand for many arcs of the time-space network. The
 * ledger notes how each was made and what was pushed over it. A *handle* is twice the number of an
 * arc, plus one for its reverse. The arcs of the time-space network come first, and then those that
 * were made by joining two. */
#pragma once

#include "solve/whole/ff-effort.h"

typedef enum
{
  FF_ENTRY_PUSH,     /* amounts[0] goes over handles[0] */
  FF_ENTRY_SERIES,   /* a new arc: all that it carries goes over both handles */
  FF_ENTRY_PARALLEL, /* a new arc: handles[0] carries what it has room for, and the other the rest
                      */
} FfEntryKind;

typedef struct
{
  FfEntryKind kind;
  guint32 handles[2];
  gint64 amounts[2]; /* of a parallel arc: the room of handles[0], forwards and backwards */
} FfLedgerEntry;

/* To undo the newest entries, lower n_entries. */
typedef struct
{
  FfEffort *effort;
  guint32 n_plain_arcs; /* of the time-space network; entry i makes arc n_plain_arcs + i */
  FfLedgerEntry *entries;
  guint32 n_entries;
  guint32 max_entries;
} FfLedger;

/* Makes room for @count more entries. */
gboolean ff_ledger_reserve (FfLedger *ledger, guint32 count);
/* Starts @copy with the first @n_entries of @ledger. Clear it even after a failure. */
gboolean ff_ledger_copy (FfLedger *copy, const FfLedger *ledger, guint32 n_entries);
void ff_ledger_clear (FfLedger *ledger);
/* The change on each arc of the time-space network that has one, as an array of FfArcChange. */
GArray *ff_ledger_sum_up (const FfLedger *ledger);
/* The handles of the arcs of the time-space network along one way over @handle. */
GArray *ff_ledger_list_plain_arcs (const FfLedger *ledger, guint32 handle);

/* There must be room. Returns the handle of the arc that @entry makes, if it makes one. */
static inline guint32
ff_ledger_add (FfLedger *ledger, FfLedgerEntry entry)
{
  ledger->entries[ledger->n_entries] = entry;
  return 2 * (ledger->n_plain_arcs + ledger->n_entries++);
}
