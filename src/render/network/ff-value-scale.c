#include "render/network/ff-value-scale.h"

#include "model/ff-vector.h"

/* One value in this many can lie beyond each end of a scale. */
#define OUTLIER_RATIO 25

FfValueScale
ff_value_scale_measure (const FfNetwork *network, FfQuantity quantity)
{
  g_autoptr (GArray) array = g_array_new (FALSE, FALSE, sizeof (double));
  FfValueScale scale = { .measured = TRUE };
  const double *values;
  guint last;

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      FfDecimal ends[2];

      ff_profile_find_extremes (ff_network_arc (network, i)->link->profiles[quantity],
                                network->horizon, &ends[0], &ends[1]);
      for (guint k = 0; k < G_N_ELEMENTS (ends); k++)
        {
          const double value = ff_decimal_to_double (ends[k]);

          scale.has_unlimited |= ends[k].unlimited;
          if (!ends[k].unlimited)
            g_array_append_val (array, value);
        }
    }
  if (array->len == 0)
    return scale;

  g_array_sort (array, ff_compare_doubles);
  values = &g_array_index (array, double, 0);
  last = array->len - 1;
  scale.most = values[last];
  scale.low = values[last / OUTLIER_RATIO];
  scale.high = values[last - last / OUTLIER_RATIO];
  /* Where nearly all values are the same, the few others are what there is to see. */
  if (scale.low == scale.high)
    {
      scale.low = values[0];
      scale.high = values[last];
    }
  scale.has_lower = values[0] < scale.low;
  scale.has_higher = values[last] > scale.high;
  return scale;
}

double
ff_value_scale_share (const FfValueScale *scale, double value)
{
  return scale->high > scale->low ? CLAMP ((value - scale->low) / (scale->high - scale->low), 0, 1)
                                  : 0.5;
}

void
ff_profile_find_extremes (const FfProfile *profile, guint horizon, FfDecimal *least,
                          FfDecimal *most)
{
  *least = ff_profile_piece (profile, 0).value;
  *most = *least;
  for (guint i = ff_profile_find (profile, horizon); i > 0; i--)
    {
      const FfDecimal value = ff_profile_piece (profile, i).value;

      if (ff_decimal_compare (value, *least) < 0)
        *least = value;
      if (ff_decimal_compare (value, *most) > 0)
        *most = value;
    }
}
