/* The tables and figures of a frontier and of its chosen flow. */
#include "render/report/ff-parts.h"

#include "model/ff-display.h"
#include "render/ff-plan-wording.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>

/* Of the width, for the table of points that stands beside the plot. */
#define LEAST_TABLE_SHARE 0.46
#define MOST_TABLE_SHARE 0.6
#define MOST_SINKS 8
#define MOST_SHIPMENT_ROWS 8
#define MOST_SHIPMENT_COLUMNS 5
/* A longer route is given by its ends and one stop between. */
#define MOST_STOPS 8
#define MOST_ARC_LABELS 3

static const char *
name_point (FfTopic *topic, FfChoice choice)
{
  if (ff_choice_is_whole (choice))
    return ff_whole_kind_title (choice.whole.kind);
  /* Translators: a row of a table, for a mixture of the points above and below it. */
  return ff_choice_is_mixture (choice) ? _("Mix") : ff_topic_keep (topic, ff_choice_name (choice));
}

static const char *
describe_lambda (FfTopic *topic, FfChoice choice)
{
  const FfPoint *point = ff_frontier_point (topic->frontier, choice.point);
  const char *ends[2];

  for (guint i = 0; i < 2; i++)
    ends[i] = ff_topic_keep (topic, topic->spec->kind == FF_HANDOUT_EXERCISE
                                        ? ff_fraction_to_string (point->lambda[i])
                                        : ff_point_format_lambda (point, i));
  if (!ff_choice_is_between (choice))
    return ff_topic_printf (topic, "%s … %s", ends[0], ends[1]);
  return ff_choice_is_supported (choice) ? ends[1] : "–";
}

static const char *
describe_cost (FfTopic *topic, FfChoice choice, guint criterion)
{
  if (topic->spec->kind == FF_HANDOUT_EXERCISE)
    return ff_topic_number (topic, ff_choice_cost (topic->frontier, choice, criterion));
  return ff_topic_keep (topic, ff_choice_format_cost (topic->frontier, choice, criterion, NULL));
}

/* An array of FfChoice: all whole points if they fit, and otherwise extreme points and the choice.
 */
static GArray *
list_points (FfTopic *topic, guint most_rows)
{
  const FfChoice choice = topic->spec->choice;
  const guint n_whole = ff_frontier_n_whole_points (topic->frontier);
  const gboolean lists_whole =
      ff_frontier_has_whole_points (topic->frontier) && n_whole <= most_rows;
  g_autoptr (GArray) picked = ff_pick_points (topic->frontier, choice, most_rows);
  GArray *listed = g_array_new (FALSE, FALSE, sizeof (FfChoice));

  for (guint i = 0; i < (lists_whole ? n_whole : picked->len); i++)
    {
      const FfChoice each = lists_whole ? ff_choice_whole (topic->frontier, i)
                                        : ff_choice_point (g_array_index (picked, guint, i));

      g_array_append_val (listed, each);
      if (!lists_whole && ff_choice_is_between (choice) && each.point == choice.point)
        g_array_append_val (listed, choice);
    }
  return listed;
}

static FfPageTable *
make_points_table (FfTopic *topic, const GArray *listed)
{
  FfPageTable *table = ff_page_table_new ();

  ff_page_table_add_text (table, _("Point"));
  ff_page_table_add_number (table, ff_topic_cost_heading (topic, 0));
  ff_page_table_add_number (table, ff_topic_cost_heading (topic, 1));
  ff_page_table_add_number (table, _("Best for λ"));
  ff_page_table_end_row (table, FALSE);
  for (guint i = 0; i < listed->len; i++)
    {
      const FfChoice choice = g_array_index (listed, FfChoice, i);

      ff_page_table_add_text (table, name_point (topic, choice));
      ff_page_table_add_number (table, describe_cost (topic, choice, 0));
      ff_page_table_add_number (table, describe_cost (topic, choice, 1));
      ff_page_table_add_number (table, describe_lambda (topic, choice));
      ff_page_table_end_row (table, ff_choice_equal (choice, topic->spec->choice));
    }
  return table;
}

/* What a table of @n_listed rows leaves out, or NULL. */
static const char *
describe_rest (FfTopic *topic, guint n_listed)
{
  const guint n_mixtures = ff_choice_is_mixture (topic->spec->choice) ? 1 : 0;
  const guint n_left_out = ff_frontier_n_whole_points (topic->frontier) + n_mixtures - n_listed;
  const char *left_out =
      ff_topic_printf (topic,
                       ngettext ("%s point between these is left out.",
                                 "%s points between these are left out.", n_left_out),
                       ff_topic_count (topic, n_left_out));
  const char *search = NULL;

  if (topic->network->whole)
    search = ff_frontier_n_open_stretches (topic->frontier) > 0
                 ? _("There can be further points in whole units.")
                 : ff_topic_keep (topic, ff_whole_points_describe (topic->frontier));
  return n_left_out > 0 ? ff_topic_keep (topic, g_strjoin (" ", left_out, search, NULL)) : search;
}

void
ff_add_frontier (FfTopic *topic, FfGalley *galley, guint most_rows, double height, const char *text)
{
  g_autoptr (GArray) listed = list_points (topic, most_rows);
  g_autoptr (FfPageTable) table = make_points_table (topic, listed);
  const double share =
      CLAMP ((ff_page_table_width (table, galley) + 1) / (galley->width - FF_GUTTER),
             LEAST_TABLE_SHARE, MOST_TABLE_SHARE);
  FfGalley *parts[] = { ff_galley_new_part (galley, 1 - share, 2),
                        ff_galley_new_part (galley, share, 2) };

  ff_topic_add_figure (topic, parts[0],
                       (FfFigureSpec){ .view = FF_FIGURE_FRONTIER,
                                       .frontier = topic->frontier,
                                       .choice = &topic->spec->choice },
                       height);
  if (text != NULL)
    ff_galley_add_text (parts[1], FF_TEXT_BODY, text);
  ff_galley_add_table (parts[1], table, describe_rest (topic, listed->len));
  ff_galley_take_row (galley, parts, G_N_ELEMENTS (parts));
}

void
ff_add_flow_picture (FfTopic *topic, FfGalley *galley, double most_height)
{
  ff_topic_add_figure (
      topic, galley,
      (FfFigureSpec){
          .view = FF_FIGURE_NETWORK, .flow = topic->flow, .show = FF_SHOW_FLOW, .totals = TRUE },
      most_height);
}

void
ff_add_sinks (FfTopic *topic, FfGalley *galley)
{
  const gboolean has_time = topic->network->horizon > 0;
  g_autoptr (GArray) bars = ff_sink_bars_new (topic->network, topic->summary,
                                              ff_frontier_amount (topic->frontier), MOST_SINKS);
  g_autoptr (FfPageTable) table = ff_page_table_new ();

  ff_page_table_add_text (table, _("Sink"));
  ff_page_table_add_text (table, "");
  ff_page_table_add_number (table, _("Gets"));
  if (has_time)
    ff_page_table_add_number (table, _("Arrival"));
  ff_page_table_end_row (table, FALSE);
  for (guint i = 0; i < bars->len; i++)
    {
      const FfSinkBar *bar = &g_array_index (bars, FfSinkBar, i);

      ff_page_table_add_text (table, bar->name);
      ff_page_table_add_bar (table, bar->fill);
      ff_page_table_add_number (table, bar->figures);
      if (has_time)
        ff_page_table_add_number (table, bar->period);
      ff_page_table_end_row (table, FALSE);
    }
  ff_galley_add_table (galley, table, NULL);
}

void
ff_add_shipments (FfTopic *topic, FfGalley *galley)
{
  g_autoptr (FfShipmentTable) sums = ff_shipment_table_new (
      topic->network, topic->summary, MOST_SHIPMENT_ROWS, MOST_SHIPMENT_COLUMNS);
  g_autoptr (FfPageTable) table = ff_page_table_new ();
  /* The totals would repeat the column of a single sink. */
  const guint n_columns = topic->summary->sinks->len > 1 ? sums->to->len : 1;

  ff_page_table_add_text (table, _("From ↓  To →"));
  for (guint to = 0; to < n_columns; to++)
    ff_page_table_add_number (table, g_ptr_array_index (sums->to, to));
  ff_page_table_end_row (table, FALSE);
  for (guint from = 0; from < sums->from->len; from++)
    {
      ff_page_table_add_text (table, g_ptr_array_index (sums->from, from));
      for (guint to = 0; to < n_columns; to++)
        {
          const FfDecimal amount = ff_shipment_table_at (sums, from, to);

          ff_page_table_add_number (
              table, ff_decimal_sign (amount) != 0 ? ff_topic_number (topic, amount) : "–");
        }
      ff_page_table_end_row (table, from + 1 == sums->from->len);
    }
  ff_galley_add_table (galley, table, NULL);
}

/* The stops of @route, and the labels of the first few of its arcs that have one:
 * "A → B → C (Ferry, Tunnel)". */
static const char *
describe_route (FfTopic *topic, const FfRoute *route, gboolean timed)
{
  /* A solution has to give the whole route. */
  const guint most_stops = topic->spec->kind == FF_HANDOUT_EXERCISE ? G_MAXUINT : MOST_STOPS;
  g_autofree guint *visits = ff_route_groups_count_visits (topic->groups, topic->network);
  const char *stops =
      ff_topic_keep (topic, ff_stops_describe (topic->network, route, visits, timed, most_stops));
  const char *labels[MOST_ARC_LABELS + 1] = { NULL };
  guint count = 0;

  for (guint i = 0; i < route->n_hops && count < MOST_ARC_LABELS; i++)
    {
      const FfLinkRef link = route->hops[i].link;
      const char *label =
          link.kind == FF_LINK_ARC ? ff_network_arc (topic->network, link.index)->label : NULL;

      label = label != NULL ? ff_topic_quote (topic, label) : NULL;
      if (label != NULL && !g_strv_contains (labels, label))
        labels[count++] = label;
    }
  if (count == 0)
    return stops;
  return ff_topic_printf (topic, "%s (%s)", stops,
                          ff_topic_keep (topic, g_strjoinv (", ", (char **) labels)));
}

static void
add_periods (FfTopic *topic, FfPageTable *table, const FfRouteGroup *group)
{
  guint first_departure = G_MAXUINT;
  guint last_departure = 0;
  guint last_arrival = 0;

  for (guint i = 0; i < group->routes->len; i++)
    {
      const FfRoute *route = g_ptr_array_index (group->routes, i);

      first_departure = MIN (first_departure, route->departure);
      last_departure = MAX (last_departure, route->departure);
      last_arrival = MAX (last_arrival, route->arrival);
    }
  ff_page_table_add_number (
      table,
      ff_topic_keep (topic, ff_period_describe (topic->network, first_departure, last_departure)));
  ff_page_table_add_number (
      table,
      ff_topic_keep (topic, ff_period_describe (topic->network, last_arrival, last_arrival)));
}

/* These two end the heading and a row of a table of routes. */
static void
end_route_heading (FfTopic *topic, FfPageTable *table)
{
  const char *unit = topic->network->unit;

  ff_page_table_add_number (
      table, unit != NULL ? ff_topic_printf (topic, "%s (%s)", _("Amount"), unit) : _("Amount"));
  ff_page_table_add_number (table, ff_topic_cost_heading (topic, 0));
  ff_page_table_add_number (table, ff_topic_cost_heading (topic, 1));
  ff_page_table_end_row (table, FALSE);
}

static void
end_route_row (FfTopic *topic, FfPageTable *table, FfDecimal amount, const FfDecimal cost[2])
{
  ff_page_table_add_number (table, ff_topic_number (topic, amount));
  ff_page_table_add_number (table, ff_topic_number (topic, cost[0]));
  ff_page_table_add_number (table, ff_topic_number (topic, cost[1]));
  ff_page_table_end_row (table, FALSE);
}

void
ff_add_main_routes (FfTopic *topic, FfGalley *galley, guint most_rows)
{
  const GArray *groups = topic->groups;
  const gboolean has_time = topic->network->horizon > 0;
  const guint count = MIN (groups->len, most_rows);
  g_autoptr (FfPageTable) table = ff_page_table_new ();
  g_autofree char *shown = ff_main_routes_describe (groups, count, groups);

  ff_page_table_add_text (table, _("Route"));
  if (has_time)
    {
      ff_page_table_add_number (table, _("Departure"));
      ff_page_table_add_number (table, _("Last arrival"));
    }
  end_route_heading (topic, table);
  for (guint i = 0; i < count; i++)
    {
      const FfRouteGroup *group = &g_array_index (groups, FfRouteGroup, i);

      ff_page_table_add_text (table,
                              describe_route (topic, g_ptr_array_index (group->routes, 0), FALSE));
      if (has_time)
        add_periods (topic, table, group);
      end_route_row (topic, table, group->amount, group->cost);
    }
  /* Translators: %s is as in "The largest 5 of 80 routes, with 31% of the flow". */
  ff_galley_add_table (galley, table,
                       count < groups->len
                           ? ff_topic_printf (topic, _("%s. The others are left out."), shown)
                           : NULL);
}

void
ff_add_timed_routes (FfTopic *topic, FfGalley *galley)
{
  g_autoptr (FfPageTable) table = ff_page_table_new ();

  ff_page_table_add_text (table, _("Route, with the time at each stop"));
  end_route_heading (topic, table);
  for (guint i = 0; i < topic->routes->len; i++)
    {
      const FfRoute *route = &g_array_index (topic->routes, FfRoute, i);

      ff_page_table_add_text (table, describe_route (topic, route, TRUE));
      end_route_row (topic, table, route->amount, route->cost);
    }
  ff_galley_add_table (galley, table, NULL);
}
