#include "model/fields/ff-arrival.h"

#include "model/fields/ff-time-text.h"

#include <glib/gi18n.h>

void
ff_arrival_switch (FfNetwork *network, guint index, gboolean on)
{
  FfCriterion *criterion = &network->criteria[index];
  const FfTimeUnit unit = ff_time_unit (&network->clock);
  const char *name = _("Arrival time");

  if (on == (ff_decimal_sign (criterion->arrival) > 0))
    return;
  criterion->arrival = on ? unit.per_step : FF_DECIMAL_ZERO;
  if (on && criterion->name == NULL)
    ff_text_set (&criterion->name, name);
  if (on && criterion->unit == NULL)
    ff_text_set (&criterion->unit, unit.name);
  if (!on && g_strcmp0 (criterion->name, name) == 0)
    {
      ff_text_set (&criterion->name, NULL);
      if (g_strcmp0 (criterion->unit, unit.name) == 0)
        ff_text_set (&criterion->unit, NULL);
    }
}

/* Whether the criterion is arrival time and nothing else, in the unit of @clock. Only then can its
 * unit change without making another value wrong. */
static gboolean
is_plain (const FfNetwork *network, guint index, const FfClock *clock)
{
  const FfCriterion *criterion = &network->criteria[index];
  const FfTimeUnit unit = ff_time_unit (clock);

  return ff_decimal_equal (criterion->arrival, unit.per_step) &&
         g_strcmp0 (criterion->unit, unit.name) == 0 &&
         !ff_network_find_quantity (network, ff_quantity_of_cost (index), NULL);
}

void
ff_arrival_follow_clock (FfNetwork *network, const FfClock *old)
{
  for (guint i = 0; i < G_N_ELEMENTS (network->criteria); i++)
    {
      FfCriterion *criterion = &network->criteria[i];
      const FfTimeUnit unit = ff_time_unit (&network->clock);
      const gboolean counts_steps = g_strcmp0 (criterion->unit, ff_time_unit (NULL).name) == 0;
      FfDecimal scaled;

      if (is_plain (network, i, old))
        {
          criterion->arrival = unit.per_step;
          ff_text_set (&criterion->unit, unit.name);
        }
      else if (!counts_steps && old->enabled && network->clock.enabled &&
               ff_decimal_multiply_divide (criterion->arrival, network->clock.step_seconds,
                                           old->step_seconds, FF_DECIMAL_INPUT_PLACES,
                                           FF_ROUND_NEAREST, &scaled) &&
               ff_quantity_check (FF_QUANTITY_ARRIVAL, &scaled, NULL))
        criterion->arrival = ff_decimal_round_to_input (scaled);
    }
}
