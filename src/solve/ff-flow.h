/* One flow over time: how much enters each link at each step. Immutable once shared. */
#pragma once

#include "model/ff-network.h"

/* In a list of bounds, the step of an entry that concerns a total over all steps. */
#define FF_STEP_TOTAL G_MAXUINT

typedef struct
{
  FfLinkRef link;
  guint step;
  FfDecimal amount; /* never 0; negative only in a difference of two flows */
} FfFlowEntry;

/* Entries are sorted by link kind (source, sink, wait, arc), then index, then step. */
typedef struct
{
  guint n_entries;
  /* A mixture's amounts and costs can both be rounded, so its costs do not follow from its entries
   * to the last digit. It carries those that are stated for it. */
  gboolean is_mixture;
  FfDecimal mixture_cost[2];
  FfFlowEntry entries[];
} FfFlow;

/* Copies and sorts @entries, which name each link and step at most once. */
FfFlow *ff_flow_new (const FfFlowEntry *entries, guint n_entries);
/* The caller fills in the entries, in order, before sharing it. */
FfFlow *ff_flow_new_unfilled (guint n_entries);
FfFlow *ff_flow_ref (const FfFlow *flow);
void ff_flow_unref (FfFlow *flow);

/* The order of entries, by place alone. */
int ff_flow_entry_compare (const FfFlowEntry *a, const FfFlowEntry *b);
/* The index of the first entry that is not before @link at @step. O(log entries). */
guint ff_flow_search (const FfFlow *flow, FfLinkRef link, guint step);
/* The entries of one link, by rising step, and last its FF_STEP_TOTAL. O(log entries). */
const FfFlowEntry *ff_flow_of_link (const FfFlow *flow, FfLinkRef link, guint *n_entries);
FfDecimal ff_flow_at (const FfFlow *flow, FfLinkRef link, guint step);
/* @a + @sign × @b, where @sign is 1 or −1. O(entries). */
FfFlow *ff_flow_combine (const FfFlow *a, const FfFlow *b, int sign);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfFlow, ff_flow_unref)
