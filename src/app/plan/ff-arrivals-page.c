#include "app/plan/ff-arrivals-page.h"

#include "model/ff-display.h"
#include "render/network/ff-caption-text.h"

#include <glib/gi18n.h>

#define MAX_BARS 5
#define MAX_NAME_CHARS 16

struct _FfArrivalsPage
{
  FfSummaryPage parent_instance;

  AdwBin *slot;
};

G_DEFINE_FINAL_TYPE (FfArrivalsPage, ff_arrivals_page, FF_TYPE_SUMMARY_PAGE)

/* Of a sink, over all steps. */
typedef struct
{
  FfDecimal demand;
  FfDecimal room; /* can be unlimited */
} Limits;

static char *
describe_arrival (const FfNetwork *network, FfDecimal amount, guint last_step)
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

/* "10:12–10:28", "steps 2–4", or nothing where time plays no part. */
static char *
describe_period (const FfNetwork *network, const FfTerminalUse *use)
{
  if (use->first_step == FF_NONE || network->horizon == 0)
    return g_strdup ("");
  if (use->first_step == use->last_step)
    return ff_caption_format_moment (network, use->last_step);

  g_autofree char *first = ff_display_moment (network, use->first_step);
  g_autofree char *last = ff_display_moment (network, use->last_step);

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

static void
append_figure (GString *text, const char *title, FfDecimal amount, const char *unit)
{
  g_autofree char *figure = ff_display_places (amount, amount.places, unit);

  g_string_append_printf (text, "\n%s %s", title, figure);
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

/* A bar is full at what its sink can take, or else at what it asks, or else at the @whole flow. */
static void
add_bar (GtkGrid *grid, int row, const FfNetwork *network, const char *name,
         const FfTerminalUse *use, Limits limits, FfDecimal whole)
{
  const FfDecimal room = limits.room;
  const FfDecimal demand = limits.demand;
  const gboolean gets_demand =
      ff_decimal_sign (demand) > 0 && ff_decimal_equal (demand, use->amount);
  const FfDecimal goal = room.unlimited && gets_demand ? demand : room;
  const double full = ff_decimal_to_double (goal.unlimited ? whole : goal);
  g_autofree char *gets = ff_display_number (use->amount, NULL);
  g_autofree char *of = ff_display_number (goal, NULL);
  g_autofree char *figures =
      /* Translators: what a sink gets, of what it asks or can take, as in "200 of 300". */
      goal.unlimited ? g_strdup (gets) : g_strdup_printf (C_("amounts", "%s of %s"), gets, of);
  g_autofree char *period = describe_period (network, use);
  g_autoptr (GString) details = g_string_new (name);
  GtkLabel *name_label = ff_summary_cell_new (name, 0, NULL);
  GtkLabel *period_label = ff_summary_cell_new (period, 1, "dim-label");
  GtkWidget *bar =
      g_object_new (GTK_TYPE_PROGRESS_BAR, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, "fraction",
                    full > 0 ? MIN (ff_decimal_to_double (use->amount) / full, 1) : 0, NULL);
  GtkWidget *cells[] = { GTK_WIDGET (name_label), bar,
                         GTK_WIDGET (ff_summary_cell_new (figures, 1, NULL)),
                         GTK_WIDGET (period_label) };

  /* Translators: these three begin lines about a sink, and an amount follows each. */
  append_figure (details, _("Gets:"), use->amount, network->unit);
  if (ff_decimal_sign (demand) > 0)
    append_figure (details, _("Asks for:"), demand, network->unit);
  if (!room.unlimited)
    append_figure (details, _("Can take:"), room, network->unit);
  if (period[0] != '\0')
    g_string_append_printf (details, "\n%s", period);

  gtk_label_set_ellipsize (name_label, PANGO_ELLIPSIZE_END);
  gtk_label_set_max_width_chars (name_label, MAX_NAME_CHARS);
  gtk_label_set_ellipsize (period_label, PANGO_ELLIPSIZE_START);
  gtk_accessible_update_property (GTK_ACCESSIBLE (bar), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, figures, -1);
  for (guint i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      gtk_widget_set_tooltip_text (cells[i], details->str);
      gtk_grid_attach (grid, cells[i], (int) i, row, 1, 1);
    }
}

static const char *
present (FfPlanPage *page)
{
  const FfNetwork *network = ff_plan_page_get_question (page)->network;
  const FfSummary *summary = ff_plan_page_get_answer (page);
  FfResults *results = ff_workspace_get_results (ff_plan_page_get_workspace (page));
  const FfDecimal whole = ff_frontier_amount (ff_results_get_frontier (results));
  g_autoptr (GArray) sinks = ff_terminal_uses_shorten (summary->sinks, MAX_BARS);
  const guint n_others = summary->sinks->len - sinks->len + 1;
  g_autofree char *others =
      g_strdup_printf (ngettext ("%u other sink", "%u other sinks", n_others), n_others);
  g_autofree char *sentence = describe_arrival (network, whole, summary->last_arrival);
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 4));
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 10, "row-spacing", 3, NULL);
  GtkLabel *headline = g_object_new (GTK_TYPE_LABEL, "label", sentence, "xalign", 0.0, "wrap", TRUE,
                                     "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);

  gtk_widget_add_css_class (GTK_WIDGET (headline), "heading");
  gtk_box_append (box, GTK_WIDGET (headline));
  gtk_box_append (box, GTK_WIDGET (grid));
  for (guint i = 0; i < sinks->len; i++)
    {
      const FfTerminalUse *use = &g_array_index (sinks, FfTerminalUse, i);

      if (use->node == FF_NONE)
        add_bar (grid, (int) i, network, others, use,
                 sum_other_limits (network, summary->sinks, sinks), whole);
      else
        add_bar (grid, (int) i, network, ff_node_name (ff_network_node (network, use->node)), use,
                 find_limits (network, use->node), whole);
    }
  adw_bin_set_child (FF_ARRIVALS_PAGE (page)->slot, GTK_WIDGET (box));
  return NULL;
}

static void
ff_arrivals_page_class_init (FfArrivalsPageClass *klass)
{
  FF_PLAN_PAGE_CLASS (klass)->present = present;
}

static void
ff_arrivals_page_init (FfArrivalsPage *self)
{
  self->slot = ADW_BIN (adw_bin_new ());
  gtk_widget_add_css_class (GTK_WIDGET (self->slot), "arrivals");
  ff_plan_page_set_content (FF_PLAN_PAGE (self), GTK_WIDGET (self->slot));
}
