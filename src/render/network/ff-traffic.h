/* A flow, arranged for painting: what is on each link, found without a search. */
#pragma once

#include "solve/ff-flow.h"

/* What enters a link at one step. */
typedef struct
{
  guint step;
  guint arrival;
  double amount;
  gboolean full; /* it is all that the link can take at this step */
} FfParcel;

/* All the parcels of one link. */
typedef struct
{
  const FfParcel *parcels; /* by rising step */
  guint n_parcels;
  guint longest_transit;
  double gained; /* the sum of the positive amounts: of a flow, its total */
  double lost;   /* the sum of the negative amounts, without the sign */
  double peak;   /* the greatest magnitude at one step */
  guint n_full;  /* of its parcels */
  /* An arc that is full at over half as many steps as the longest-used arc carries flow. A single
   * full step would mark nearly every arc, since a cheapest flow fills whatever it can. */
  gboolean mostly_full;
} FfLoad;

typedef struct
{
  FfFlow *flow;
  FfParcel *parcels;
  FfLoad *loads[FF_LINK_ARC + 1];      /* by FfLinkKind, then by index */
  double most_parcel[FF_LINK_ARC + 1]; /* the greatest magnitudes, by FfLinkKind */
  double most_total[FF_LINK_ARC + 1];
  guint8 *visited; /* by node: whether a used arc ends there */
  guint n_arcs_used;
  gboolean any_arc_full;
  gboolean any_arc_mostly_full;
} FfTraffic;

/* The stretch of an arc that a parcel covers, in shares of the arc's length. It is one step of
 * travel long, so steady flow has no gaps. At a whole step a parcel that has just left is wholly on
 * its arc, and one that has arrived is gone. */
typedef struct
{
  const FfParcel *parcel;
  double tail; /* below 0 while the band slides out of its node */
  double head; /* past 1 while the band slides into the node */
} FfBand;

/* O(links + entries). */
FfTraffic *ff_traffic_new (const FfNetwork *network, const FfFlow *flow);
void ff_traffic_free (FfTraffic *traffic);

/* The load on a link, or NULL if it has none. @traffic can be NULL. */
static inline const FfLoad *
ff_traffic_load (const FfTraffic *traffic, FfLinkKind kind, guint index)
{
  return traffic != NULL && traffic->loads[kind][index].n_parcels > 0 ? &traffic->loads[kind][index]
                                                                      : NULL;
}

/* What enters at @step, or NULL. */
const FfParcel *ff_load_at (const FfLoad *load, guint step);
/* What has entered up to and including @step. */
double ff_load_until (const FfLoad *load, guint step);
/* Gives the bands on an arc at @time, one a call, oldest first. @cursor starts as FF_NONE. */
gboolean ff_load_next_band (const FfLoad *load, double time, guint *cursor, FfBand *band);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfTraffic, ff_traffic_free)
