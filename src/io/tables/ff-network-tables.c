#include "io/tables/ff-network-tables.h"

#include "model/fields/ff-table.h"

#include <glib/gi18n.h>

typedef struct
{
  const FfNetwork *network;
  gboolean of_arcs;
  gboolean has_labels;
  gboolean has_steps; /* some value changes within the horizon */
  gboolean has_quantity[FF_N_LINK_QUANTITIES];
} Columns;

static Columns
choose_columns (const FfNetwork *network, FfTableKind kind, const GArray *links)
{
  Columns columns = { .network = network, .of_arcs = kind == FF_TABLE_ARCS };

  for (guint i = 0; i < links->len; i++)
    {
      const FfLinkRef ref = g_array_index (links, FfLinkRef, i);
      const FfLink *link = ff_network_link (network, ref);

      columns.has_labels |= columns.of_arcs && ff_network_arc (network, ref.index)->label != NULL;
      FF_FOR_EACH_QUANTITY (quantity, ref.kind)
        {
          const gboolean is_usual = quantity == FF_QUANTITY_CAPACITY ||
                                    (columns.of_arcs && quantity == FF_QUANTITY_COST1) ||
                                    (columns.of_arcs && quantity == FF_QUANTITY_COST2);
          const gboolean is_idle = quantity == FF_QUANTITY_TRANSIT && network->horizon == 0;

          columns.has_quantity[quantity] |= is_usual || !ff_link_is_default (link, quantity) ||
                                            (quantity == FF_QUANTITY_TRANSIT && !is_idle);
          columns.has_steps |= ff_profile_varies (link->profiles[quantity], network->horizon);
        }
    }
  return columns;
}

static char *
title_of (const FfNetwork *network, FfQuantity quantity)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);
  const char *title = ff_network_quantity_title (network, quantity);
  const char *unit = NULL;

  if (info->measure == FF_MEASURE_COST)
    unit = network->criteria[info->criterion].unit;
  else if (info->measure == FF_MEASURE_TIME && network->clock.enabled)
    /* Translators: the unit of a transit time, in the heading of a column. */
    unit = _("steps");
  return unit != NULL ? g_strdup_printf ("%s (%s)", title, unit) : g_strdup (title);
}

static void
add_headings (FfTextTable *table, const Columns *columns)
{
  if (columns->of_arcs)
    ff_text_table_add (table, _("From"), _("To"), columns->has_labels ? _("Label") : "", NULL);
  else
    ff_text_table_add (table, _("Link"), "", "", NULL);
  ff_text_table_add (table, columns->has_steps ? _("Steps") : "", NULL);
  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    ff_text_table_take (table, columns->has_quantity[quantity]
                                   ? title_of (columns->network, quantity)
                                   : g_strdup (""));
}

static void
add_names (FfTextTable *table, const FfNetwork *network, FfLinkRef ref)
{
  if (ref.kind == FF_LINK_ARC)
    {
      const FfArc *arc = ff_network_arc (network, ref.index);

      ff_text_table_add (table, ff_node_name (ff_network_node (network, arc->from)),
                         ff_node_name (ff_network_node (network, arc->to)),
                         arc->label != NULL ? arc->label : "", NULL);
      return;
    }
  ff_text_table_take (table, ff_network_describe_link (network, ref));
  ff_text_table_add (table, "", "", NULL);
}

static void
add_link (FfTextTable *table, const Columns *columns, FfLinkRef ref)
{
  const FfLink *link = ff_network_link (columns->network, ref);
  const guint horizon = columns->network->horizon;

  for (guint step = 0, next; step <= horizon; step = next)
    {
      next = MIN (ff_link_next_change (link, ref.kind, step), horizon + 1);
      if (step == 0)
        add_names (table, columns->network, ref);
      else
        ff_text_table_add (table, "", "", "", NULL);
      if (!columns->has_steps)
        ff_text_table_add (table, "", NULL);
      else if (next == step + 1)
        ff_text_table_add_count (table, step);
      else
        ff_text_table_take (table, g_strdup_printf ("%u–%u", step, next - 1));

      for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
        if (columns->has_quantity[quantity] && ff_quantity_applies (quantity, ref.kind) &&
            (step == 0 || ff_quantity_info (quantity)->is_profile))
          ff_text_table_add_decimal (table, ff_link_at (link, quantity, step));
        else
          ff_text_table_add (table, "", NULL);
    }
}

static void
print_links (const FfPrinter *printer, const FfNetwork *network, FfTableKind kind)
{
  g_autoptr (GArray) links = ff_table_list_rows (kind, network);
  const Columns columns = choose_columns (network, kind, links);
  g_autofree char *numbers = g_strnfill (1 + FF_N_LINK_QUANTITIES, 'r');
  g_autofree char *alignment = g_strconcat ("lll", numbers, NULL);
  g_autoptr (FfTextTable) table = ff_text_table_new (alignment);

  if (links->len == 0)
    return;
  add_headings (table, &columns);
  for (guint i = 0; i < links->len; i++)
    add_link (table, &columns, g_array_index (links, FfLinkRef, i));
  ff_print_section (printer, NULL, table);
}

/* A cost of arrival time is on no link, but without it the tables do not give the same frontier. */
static void
print_arrival_costs (const FfPrinter *printer, const FfNetwork *network)
{
  for (guint i = 0; i < 2 && network->horizon > 0; i++)
    if (ff_decimal_sign (network->criteria[i].arrival) > 0)
      {
        g_autofree char *cost = ff_decimal_to_string (network->criteria[i].arrival);

        /* Translators: a number, and the name of a cost. */
        ff_print_line (
            printer, _("A unit also pays %s in %s for each step from the start until it arrives."),
            cost, ff_network_criterion_name (network, i));
      }
}

void
ff_print_network_tables (const FfPrinter *printer, const FfNetwork *network)
{
  print_arrival_costs (printer, network);
  print_links (printer, network, FF_TABLE_ARCS);
  print_links (printer, network, FF_TABLE_TERMINALS);
}
