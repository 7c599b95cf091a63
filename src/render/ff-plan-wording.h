/* A flow's summary and routes as people read them, in the window and in the report. */
#pragma once

#include "solve/analysis/ff-routes.h"
#include "solve/analysis/ff-summary.h"

/* "All 900 people arrive by 10:28." */
char *ff_arrival_describe (const FfNetwork *network, FfDecimal amount, guint last_step);
/* "10:12–10:28" or "steps 2–4". Empty where time plays no part, or @first_step is FF_NONE. */
char *ff_period_describe (const FfNetwork *network, guint first_step, guint last_step);

/* "3", or "1–3". */
char *ff_span_describe (const FfNetwork *network, guint first, guint last);
/* "A (0) → B (1–3) → C (4)", or without @timed "A → B → C". With more than @most_stops it is "A → C
 * via B", for the stop with the fewest @visits; see ff_route_groups_count_visits(). */
char *ff_stops_describe (const FfNetwork *network, const FfRoute *route, const guint *visits,
                         gboolean timed, guint most_stops);

/* What one sink gets, or several together. */
typedef struct
{
  char *name;    /* or "3 other sinks" */
  char *figures; /* "200 of 300", or "200" */
  char *period;  /* see ff_period_describe() */
  FfDecimal amount;
  FfDecimal demand; /* over all steps */
  FfDecimal room;   /* likewise; can be unlimited */
  /* From 0 to 1. A bar is full at what its sink can take, or else at what it asks, or else at the
   * whole flow. */
  double fill;
} FfSinkBar;

/* An array of at most @limit FfSinkBar. If there are more sinks, the largest come first, and the
 * last bar is the sum of the rest. @whole is the amount of the flow. */
GArray *ff_sink_bars_new (const FfNetwork *network, const FfSummary *summary, FfDecimal whole,
                          guint limit);

/* Amounts with a row for each source and a column for each sink. The last row and the last column
 * hold the totals. */
typedef struct
{
  GPtrArray *from; /* the names of the rows */
  GPtrArray *to;
  FfDecimal *amounts;
} FfShipmentTable;

/* The limits do not count the totals. Sources and sinks past them are summed up as "3 others". */
FfShipmentTable *ff_shipment_table_new (const FfNetwork *network, const FfSummary *summary,
                                        guint most_rows, guint most_columns);
void ff_shipment_table_free (FfShipmentTable *table);

static inline FfDecimal
ff_shipment_table_at (const FfShipmentTable *table, guint row, guint column)
{
  return table->amounts[(gsize) row * table->to->len + column];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfShipmentTable, ff_shipment_table_free)
