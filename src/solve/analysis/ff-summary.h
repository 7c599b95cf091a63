/* A flow in a few figures: when it ends, what each sink gets, and from where. */
#pragma once

#include "solve/ff-flow.h"

#include <gio/gio.h>

/* All that one source sends, or one sink gets. */
typedef struct
{
  guint node;
  FfDecimal amount;
  guint first_step; /* both are FF_NONE if the amount is 0 */
  guint last_step;
} FfTerminalUse;

typedef struct
{
  guint from; /* nodes */
  guint to;
  FfDecimal amount;
} FfShipment;

typedef struct
{
  guint last_arrival;
  GArray *sources; /* of FfTerminalUse, for every source in the order of the nodes */
  GArray *sinks;   /* likewise */
  /* Of FfShipment, by source and then sink, as ff_routes_find() splits the flow. Where routes meet,
   * other splits exist. */
  GArray *shipments;
} FfSummary;

/* NULL only if cancelled. It takes as long as finding the routes. */
FfSummary *ff_summarize (const FfNetwork *network, const FfFlow *flow, GCancellable *cancellable);
void ff_summary_free (FfSummary *summary);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfSummary, ff_summary_free)
