#include "app/flow/ff-route-words.h"

#include "model/ff-display.h"
#include "render/ff-plan-wording.h"

#include <glib/gi18n.h>

/* A route with more stops is shortened. */
#define MOST_STOPS 5

typedef enum
{
  TOTAL_ROUNDED,
  TOTAL_EXACT,
  EACH_UNIT,
} CostStyle;

static void
append_part (GString *text, const char *part)
{
  g_string_append_printf (text, "%s%s", text->len > 0 ? " · " : "", part);
}

static char *
describe_costs (const FfNetwork *network, const FfDecimal cost[2], CostStyle style)
{
  GString *text = g_string_new (NULL);

  for (guint c = 0; c < 2; c++)
    {
      g_autofree char *unit = style == EACH_UNIT ? g_strdup (network->criteria[c].unit)
                                                 : ff_display_total_unit (network, c);
      g_autofree char *number =
          style == TOTAL_EXACT ? ff_decimal_format (cost[c]) : ff_display_number (cost[c], NULL);
      g_autofree char *shown = g_strjoin (" ", number, unit, NULL);
      g_autofree char *part =
          g_strdup_printf ("%s: %s", ff_network_criterion_name (network, c), shown);

      append_part (text, part);
    }
  return g_string_free (text, FALSE);
}

/* Takes @title and @details. */
static FfRowText
make_row (const FfNetwork *network, char *title, char *details, FfDecimal amount,
          const FfDecimal cost[2])
{
  g_autofree char *number = ff_decimal_format (amount);
  g_autofree char *exact = g_strjoin (" ", number, network->unit, NULL);
  g_autofree char *costs = describe_costs (network, cost, TOTAL_EXACT);

  return (FfRowText){ .title = title,
                      .subtitle = details,
                      .value = ff_display_number (amount, NULL),
                      .tooltip = g_strdup_printf ("%s: %s\n%s", _("Amount"), exact, costs) };
}

/* Takes @title. */
static FfRowText
make_route_row (const FfNetwork *network, const FfRoute *route, char *title, gboolean selected)
{
  g_autofree char *costs = describe_costs (network, route->cost, TOTAL_ROUNDED);
  GString *details = g_string_new (costs);

  if (route->waiting > 0)
    {
      g_autofree char *duration = ff_display_duration (network, route->waiting);
      /* Translators: a duration, as in "waits 2 steps" or "waits 4 min". */
      g_autofree char *waits = g_strdup_printf (_("waits %s"), duration);

      append_part (details, waits);
    }
  if (route->is_cycle)
    append_part (details, _("a cycle of transit 0"));
  if (selected)
    {
      g_autofree char *each = describe_costs (network, route->unit_cost, EACH_UNIT);

      g_string_append_c (details, '\n');
      /* Translators: both costs of one unit of flow, as in "For each unit, Cost: 7 · Risk: 15". */
      g_string_append_printf (details, _("For each unit, %s"), each);
    }
  return make_row (network, title, g_string_free (details, FALSE), route->amount, route->cost);
}

FfRowText
ff_route_words_for_route (const FfNetwork *network, const FfRoute *route, const guint *visits,
                          gboolean selected)
{
  return make_route_row (
      network, route,
      ff_stops_describe (network, route, visits, TRUE, selected ? G_MAXUINT : MOST_STOPS),
      selected);
}

FfRowText
ff_route_words_for_departure (const FfNetwork *network, const FfRoute *route, const guint *visits,
                              gboolean selected)
{
  g_autofree char *departure = ff_display_moment (network, route->departure);
  g_autofree char *arrival = ff_display_moment (network, route->arrival);

  if (selected)
    return ff_route_words_for_route (network, route, visits, TRUE);
  /* Translators: two steps or times of day. */
  return make_route_row (network, route,
                         g_strdup_printf (_("Leaves at %s, arrives at %s"), departure, arrival),
                         FALSE);
}

FfRowText
ff_route_words_for_group (const FfNetwork *network, const FfRouteGroup *group, const guint *visits,
                          gboolean selected)
{
  const guint count = group->routes->len;
  const FfRoute *first = g_ptr_array_index (group->routes, 0);
  const FfRoute *last = g_ptr_array_index (group->routes, count - 1);
  g_autofree char *span = ff_span_describe (network, first->departure, last->departure);
  g_autofree char *costs = describe_costs (network, group->cost, TOTAL_ROUNDED);
  GString *details = g_string_new (NULL);

  /* Translators: the first and last time, as in "4 trips, leaving 10:00–10:06". */
  g_string_printf (details, ngettext ("%u trip, leaving %s", "%u trips, leaving %s", count), count,
                   span);
  if (first->is_cycle)
    append_part (details, _("a cycle of transit 0"));
  if (selected)
    g_string_append_printf (details, "\n%s", costs);
  return make_row (
      network, ff_stops_describe (network, first, visits, FALSE, selected ? G_MAXUINT : MOST_STOPS),
      g_string_free (details, FALSE), group->amount, group->cost);
}

FfRowText
ff_route_words_for_specks (const FfNetwork *network, const FfRouteGroup *specks)
{
  const guint count = specks->routes->len;

  return make_row (
      network, g_strdup_printf (ngettext ("%u small flow", "%u small flows", count), count),
      /* xgettext:no-c-format */
      g_strdup (_("Each is under 1% of the largest route")), specks->amount, specks->cost);
}
