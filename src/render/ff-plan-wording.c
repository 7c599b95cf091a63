#include "render/ff-plan-wording.h"

#include "model/ff-display.h"
#include "render/network/ff-caption-text.h"

#include <glib/gi18n.h>

/* Of a sink, over all steps. */
typedef struct
{
  FfDecimal demand;
  FfDecimal room; /* can be unlimited */
} Limits;

char *
ff_arrival_describe (const FfNetwork *network, FfDecimal amount, guint last_step)
{
  const gboolean is_plural = ff_decimal_compare (amount, ff_decimal_from_int (1)) > 0;
  g_autofree char *all =
      ff_display_number (amount, network->unit != NULL ? network->unit : _("units"));
  g_autofree char *moment = ff_caption_format_moment (network, last_step);

  if (network->horizon == 0)
    /* Translators: an amount with its unit, such as "900 people". */
    return is_plural ? g_strdup_printf (_("All %s arrive."), all)
                     : g_strdup (_("The whole amount arrives."));
  /* Translators: an amount with its unit, then a moment such as "10:28" or "step 4". */
  return is_plural ? g_strdup_printf (_("All %s arrive by %s."), all, moment)
                   /* Translators: a moment such as "10:28" or "step 4". */
                   : g_strdup_printf (_("The whole amount arrives by %s."), moment);
}

char *
ff_period_describe (const FfNetwork *network, guint first_step, guint last_step)
{
  if (first_step == FF_NONE || network->horizon == 0)
    return g_strdup ("");
  if (first_step == last_step)
    return ff_caption_format_moment (network, last_step);

  g_autofree char *first = ff_display_moment (network, first_step);
  g_autofree char *last = ff_display_moment (network, last_step);

  return network->clock.enabled ? g_strconcat (first, "–", last, NULL)
                                : g_strdup_printf (_("steps %s–%s"), first, last);
}

/* The least that a sink must get over all steps. */
static FfDecimal
find_demand (const FfLink *sink, guint horizon)
{
  const FfDecimal least_total = ff_link_number (sink, FF_QUANTITY_MIN_TOTAL);
  FfDecimal sum = FF_DECIMAL_ZERO;

  for (guint step = 0; step <= horizon; step++)
    if (!ff_decimal_add (sum, ff_link_at (sink, FF_QUANTITY_MINIMUM, step), &sum))
      return least_total;
  return ff_decimal_compare (sum, least_total) > 0 ? sum : least_total;
}

static Limits
find_limits (const FfNetwork *network, guint node)
{
  const FfLink *sink = ff_network_link (network, (FfLinkRef){ FF_LINK_SINK, node });

  return (Limits){ find_demand (sink, network->horizon), ff_link_number (sink, FF_QUANTITY_TOTAL) };
}

/* The limits of those of @all sinks that have no bar of their own among the @shown. */
static Limits
sum_other_limits (const FfNetwork *network, const GArray *all, const GArray *shown)
{
  Limits sum = { FF_DECIMAL_ZERO, FF_DECIMAL_ZERO };

  for (guint i = 0; i < all->len; i++)
    {
      const guint node = g_array_index (all, FfTerminalUse, i).node;
      gboolean has_bar = FALSE;

      for (guint bar = 0; bar < shown->len; bar++)
        has_bar = has_bar || g_array_index (shown, FfTerminalUse, bar).node == node;
      if (has_bar)
        continue;

      const Limits limits = find_limits (network, node);

      /* The demands are met, so their sum is no more than the amount. */
      g_warn_if_fail (ff_decimal_add (sum.demand, limits.demand, &sum.demand));
      if (sum.room.unlimited || limits.room.unlimited ||
          !ff_decimal_add (sum.room, limits.room, &sum.room))
        sum.room = FF_DECIMAL_UNLIMITED;
    }
  return sum;
}

static int
compare_largest_first (gconstpointer a, gconstpointer b)
{
  return ff_decimal_compare (((const FfTerminalUse *) b)->amount,
                             ((const FfTerminalUse *) a)->amount);
}

/* A copy of @uses, an array of FfTerminalUse, with at most @limit items. If there are more, the
 * largest come first, and the last item is the sum of the rest, with the node FF_NONE. */
static GArray *
shorten_uses (GArray *uses, guint limit)
{
  GArray *shown = g_array_copy (uses);
  FfTerminalUse *rest;

  if (shown->len <= limit)
    return shown;
  g_array_sort (shown, compare_largest_first);
  rest = &g_array_index (shown, FfTerminalUse, limit - 1);
  rest->node = FF_NONE;
  for (guint i = limit; i < shown->len; i++)
    {
      const FfTerminalUse *use = &g_array_index (shown, FfTerminalUse, i);

      if (ff_decimal_sign (use->amount) == 0)
        break;
      g_warn_if_fail (ff_decimal_add (rest->amount, use->amount, &rest->amount));
      rest->first_step = MIN (rest->first_step, use->first_step);
      rest->last_step = MAX (rest->last_step, use->last_step);
    }
  return g_array_set_size (shown, limit);
}

static void
clear_bar (gpointer data)
{
  FfSinkBar *bar = data;

  g_free (bar->name);
  g_free (bar->figures);
  g_free (bar->period);
}

static FfSinkBar
make_bar (const FfNetwork *network, const char *name, const FfTerminalUse *use, Limits limits,
          FfDecimal whole)
{
  const gboolean gets_demand =
      ff_decimal_sign (limits.demand) > 0 && ff_decimal_equal (limits.demand, use->amount);
  const FfDecimal goal = limits.room.unlimited && gets_demand ? limits.demand : limits.room;
  const double full = ff_decimal_to_double (goal.unlimited ? whole : goal);
  g_autofree char *gets = ff_display_number (use->amount, NULL);
  g_autofree char *of = ff_display_number (goal, NULL);

  return (FfSinkBar){
    .name = g_strdup (name),
    .figures =
        /* Translators: what a sink gets, of what it asks or can take, as in "200 of 300". */
    goal.unlimited ? g_strdup (gets) : g_strdup_printf (C_("amounts", "%s of %s"), gets, of),
    .period = ff_period_describe (network, use->first_step, use->last_step),
    .amount = use->amount,
    .demand = limits.demand,
    .room = limits.room,
    .fill = full > 0 ? MIN (ff_decimal_to_double (use->amount) / full, 1) : 0,
  };
}

GArray *
ff_sink_bars_new (const FfNetwork *network, const FfSummary *summary, FfDecimal whole, guint limit)
{
  g_autoptr (GArray) sinks = shorten_uses (summary->sinks, limit);
  const guint n_others = summary->sinks->len - sinks->len + 1;
  g_autofree char *others =
      g_strdup_printf (ngettext ("%u other sink", "%u other sinks", n_others), n_others);
  GArray *bars = g_array_new (FALSE, FALSE, sizeof (FfSinkBar));

  g_array_set_clear_func (bars, clear_bar);
  for (guint i = 0; i < sinks->len; i++)
    {
      const FfTerminalUse *use = &g_array_index (sinks, FfTerminalUse, i);
      const FfSinkBar bar =
          use->node == FF_NONE
              ? make_bar (network, others, use, sum_other_limits (network, summary->sinks, sinks),
                          whole)
              : make_bar (network, ff_node_name (ff_network_node (network, use->node)), use,
                          find_limits (network, use->node), whole);

      g_array_append_val (bars, bar);
    }
  return bars;
}

/* The names of the rows or the columns that show @shown, of @n_all sources or sinks. */
static GPtrArray *
name_lines (const FfNetwork *network, const GArray *shown, guint n_all)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);
  const guint n_others = n_all - shown->len + 1;

  for (guint i = 0; i < shown->len; i++)
    {
      const guint node = g_array_index (shown, FfTerminalUse, i).node;

      g_ptr_array_add (
          names, node != FF_NONE
                     ? g_strdup (ff_node_name (ff_network_node (network, node)))
                     /* Translators: the sources or sinks that a table does not name. */
                     : g_strdup_printf (ngettext ("%u other", "%u others", n_others), n_others));
    }
  g_ptr_array_add (names, g_strdup (C_("sum", "Total")));
  return names;
}

/* A node without a line of its own is among the others, which come last. */
static guint
find_line (const GArray *shown, guint node)
{
  guint line = 0;

  while (line + 1 < shown->len && g_array_index (shown, FfTerminalUse, line).node != node)
    line++;
  return line;
}

FfShipmentTable *
ff_shipment_table_new (const FfNetwork *network, const FfSummary *summary, guint most_rows,
                       guint most_columns)
{
  g_autoptr (GArray) from = shorten_uses (summary->sources, most_rows);
  g_autoptr (GArray) to = shorten_uses (summary->sinks, most_columns);
  const gsize n_columns = to->len + 1;
  FfShipmentTable *table = g_new (FfShipmentTable, 1);

  table->from = name_lines (network, from, summary->sources->len);
  table->to = name_lines (network, to, summary->sinks->len);
  table->amounts = g_new0 (FfDecimal, (from->len + 1) * n_columns);
  for (guint i = 0; i < summary->shipments->len; i++)
    {
      const FfShipment *shipment = &g_array_index (summary->shipments, FfShipment, i);
      FfDecimal *row = &table->amounts[find_line (from, shipment->from) * n_columns];
      FfDecimal *totals = &table->amounts[from->len * n_columns];
      const guint column = find_line (to, shipment->to);
      FfDecimal *cells[] = { &row[column], &row[to->len], &totals[column], &totals[to->len] };

      for (guint c = 0; c < G_N_ELEMENTS (cells); c++)
        g_warn_if_fail (ff_decimal_add (*cells[c], shipment->amount, cells[c]));
    }
  return table;
}

void
ff_shipment_table_free (FfShipmentTable *table)
{
  g_ptr_array_unref (table->from);
  g_ptr_array_unref (table->to);
  g_free (table->amounts);
  g_free (table);
}

char *
ff_span_describe (const FfNetwork *network, guint first, guint last)
{
  g_autofree char *from = ff_display_moment (network, first);
  g_autofree char *to = ff_display_moment (network, last);

  return first == last ? g_steal_pointer (&from) : g_strconcat (from, "–", to, NULL);
}

/* Between the ends, and the one in the middle if none is rarer. */
static guint
find_rarest_stop (const GArray *stops, const guint *visits)
{
  guint rarest = g_array_index (stops, FfRouteStop, stops->len / 2).node;

  for (guint i = 1; i + 1 < stops->len; i++)
    if (visits[g_array_index (stops, FfRouteStop, i).node] < visits[rarest])
      rarest = g_array_index (stops, FfRouteStop, i).node;
  return rarest;
}

char *
ff_stops_describe (const FfNetwork *network, const FfRoute *route, const guint *visits,
                   gboolean timed, guint most_stops)
{
  g_autoptr (GArray) stops = ff_route_stops (route, network);
  const gboolean shortened = stops->len > most_stops;
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < stops->len; i++)
    {
      const FfRouteStop *stop = &g_array_index (stops, FfRouteStop, i);
      const gboolean is_end = i == 0 || i + 1 == stops->len;
      g_autofree char *span = NULL;

      if (shortened && !is_end)
        continue;
      if (i > 0)
        g_string_append (text, " → ");
      g_string_append (text, ff_node_name (ff_network_node (network, stop->node)));
      if (!timed)
        continue;
      span = ff_span_describe (network, stop->arrival, stop->departure);
      g_string_append_printf (text, " (%s)", span);
    }
  if (shortened)
    {
      const guint via = find_rarest_stop (stops, visits);

      g_string_append_c (text, ' ');
      /* Translators: follows the ends of a route, as in "Docks → Hall via Market". */
      g_string_append_printf (text, _("via %s"), ff_node_name (ff_network_node (network, via)));
    }
  return g_string_free (text, FALSE);
}
