#include "render/network/ff-traffic.h"

#include "model/ff-rounding.h"

#include <math.h>

static void
add_parcel (FfTraffic *traffic, const FfNetwork *network, guint index)
{
  const FfFlowEntry *entry = &traffic->flow->entries[index];
  const FfLinkKind kind = entry->link.kind;
  FfLoad *load = &traffic->loads[kind][entry->link.index];
  FfParcel *parcel = &traffic->parcels[index];
  const gboolean is_total = entry->step == FF_STEP_TOTAL;

  *parcel = (FfParcel){
    .step = entry->step,
    .arrival = is_total ? entry->step : ff_network_arrival (network, entry->link, entry->step),
    .amount = ff_decimal_to_double (entry->amount),
    .full = !is_total && ff_decimal_equal (entry->amount, ff_network_usable_capacity (
                                                              network, entry->link, entry->step)),
  };
  if (load->n_parcels++ == 0)
    load->parcels = parcel;
  if (load->n_parcels == 1 && kind == FF_LINK_ARC)
    {
      traffic->n_arcs_used++;
      traffic->visited[ff_network_arc (network, entry->link.index)->from] = TRUE;
      traffic->visited[ff_network_arc (network, entry->link.index)->to] = TRUE;
    }
  load->longest_transit = MAX (load->longest_transit, parcel->arrival - parcel->step);
  load->gained += MAX (parcel->amount, 0);
  load->lost += MAX (-parcel->amount, 0);
  load->peak = MAX (load->peak, fabs (parcel->amount));
  load->n_full += parcel->full ? 1 : 0;
  traffic->any_arc_full |= parcel->full && kind == FF_LINK_ARC;
  traffic->most_parcel[kind] = MAX (traffic->most_parcel[kind], load->peak);
  traffic->most_total[kind] = MAX (traffic->most_total[kind], MAX (load->gained, load->lost));
}

static void
find_mostly_full_arcs (FfTraffic *traffic, guint n_arcs)
{
  FfLoad *loads = traffic->loads[FF_LINK_ARC];
  guint longest_use = 0;

  for (guint i = 0; i < n_arcs; i++)
    longest_use = MAX (longest_use, loads[i].n_parcels);
  for (guint i = 0; i < n_arcs; i++)
    {
      loads[i].mostly_full = loads[i].n_full > longest_use / 2;
      traffic->any_arc_mostly_full |= loads[i].mostly_full;
    }
}

FfTraffic *
ff_traffic_new (const FfNetwork *network, const FfFlow *flow)
{
  FfTraffic *traffic = g_new0 (FfTraffic, 1);

  traffic->flow = ff_flow_ref (flow);
  traffic->visited = g_new0 (guint8, ff_network_n_nodes (network) + 1);
  traffic->parcels = g_new (FfParcel, flow->n_entries + 1);
  for (guint kind = 0; kind <= FF_LINK_ARC; kind++)
    traffic->loads[kind] =
        g_new0 (FfLoad, 1 + (kind == FF_LINK_ARC ? ff_network_n_arcs (network)
                                                 : ff_network_n_nodes (network)));
  for (guint i = 0; i < flow->n_entries; i++)
    add_parcel (traffic, network, i);
  find_mostly_full_arcs (traffic, ff_network_n_arcs (network));
  return traffic;
}

void
ff_traffic_free (FfTraffic *traffic)
{
  for (guint kind = 0; kind <= FF_LINK_ARC; kind++)
    g_free (traffic->loads[kind]);
  g_free (traffic->parcels);
  g_free (traffic->visited);
  ff_flow_unref (traffic->flow);
  g_free (traffic);
}

/* The index of the first parcel that enters at @step or later. */
static guint
first_from (const FfLoad *load, double step)
{
  guint low = 0;
  guint high = load->n_parcels;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (load->parcels[middle].step < step)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

const FfParcel *
ff_load_at (const FfLoad *load, guint step)
{
  const guint index = first_from (load, step);

  return index < load->n_parcels && load->parcels[index].step == step ? &load->parcels[index]
                                                                      : NULL;
}

double
ff_load_until (const FfLoad *load, guint step)
{
  double sum = 0;

  for (guint i = 0; i < load->n_parcels && load->parcels[i].step <= step; i++)
    sum += load->parcels[i].amount;
  return sum;
}

gboolean
ff_load_next_band (const FfLoad *load, double time, guint *cursor, FfBand *band)
{
  if (*cursor == FF_NONE)
    *cursor = first_from (load, time - load->longest_transit - 1);
  while (*cursor < load->n_parcels && load->parcels[*cursor].step < time + 1)
    {
      const FfParcel *parcel = &load->parcels[(*cursor)++];
      const double age = time - parcel->step;
      const guint transit = parcel->arrival - parcel->step;

      /* A parcel with transit 0 covers its whole arc for a moment around its step. */
      if (transit == 0 && fabs (age) < 0.4)
        *band = (FfBand){ parcel, 0, 1 };
      else if (transit > 0 && age < transit)
        *band = (FfBand){ parcel, age / transit, (age + 1) / transit };
      else
        continue;
      return TRUE;
    }
  return FALSE;
}
