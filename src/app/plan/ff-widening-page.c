#include "app/plan/ff-widening-page.h"

#include "app/common/ff-object.h"
#include "app/common/ff-row-list.h"
#include "app/common/ff-style.h"
#include "model/ff-display.h"
#include "model/fields/ff-field.h"
#include "render/network/ff-value-scale.h"
#include "solve/ff-solve.h"
#include "solve/ff-widen.h"

#include <glib/gi18n.h>
#include <math.h>

struct _FfWideningPage
{
  FfPlanPage parent_instance;

  GtkWidget *bar;
  GtkEntry *extra;
  GtkLabel *extra_unit;
  GtkWidget *ranking;
  GtkLabel *measure;
  FfRowList *rows;

  gboolean is_typed;      /* the extra capacity is the user's, not a suggestion */
  gboolean is_suggesting; /* the program is changing the entry */
};

G_DEFINE_FINAL_TYPE (FfWideningPage, ff_widening_page, FF_TYPE_PLAN_PAGE)

static int
compare_doubles (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* A round number near a tenth of the median capacity. Where that is whole units, so is this. */
static FfDecimal
suggest_extra (const FfNetwork *network)
{
  g_autoptr (GArray) capacities = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      FfDecimal least;
      FfDecimal most;

      ff_profile_find_extremes (ff_network_arc (network, i)->link->profiles[FF_QUANTITY_CAPACITY],
                                network->horizon, &least, &most);
      if (!most.unlimited && ff_decimal_sign (most) > 0)
        g_array_append_vals (capacities, &(double){ ff_decimal_to_double (most) }, 1);
    }
  if (capacities->len == 0)
    return ff_decimal_from_int (1);
  g_array_sort (capacities, compare_doubles);

  const double median = g_array_index (capacities, double, capacities->len / 2);
  const double tenth =
      fmax (median / 10, median >= 1 || network->whole ? 1 : pow (10, -FF_DECIMAL_INPUT_PLACES));
  const double power = pow (10, floor (log10 (tenth)));
  const double leading = tenth / power;

  return ff_decimal_from_double (power * (leading < 1.5   ? 1
                                          : leading < 3.5 ? 2
                                          : leading < 7.5 ? 5
                                                          : 10));
}

/* "people per 2 min", or "per step". */
static char *
describe_capacity_unit (const FfNetwork *network)
{
  const FfField capacity = { .member = FF_MEMBER_QUANTITY,
                             .link = FF_LINK_ARC,
                             .quantity = FF_QUANTITY_CAPACITY };
  g_autofree char *per = ff_field_unit (capacity, network);

  if (network->horizon == 0)
    return g_strdup (network->unit != NULL ? network->unit : "");
  return network->unit != NULL ? g_strconcat (network->unit, " ", per, NULL) : g_strdup (per);
}

/* The criterion that has all the weight at @lambda, or FF_NONE. */
static guint
find_sole_criterion (FfFraction lambda)
{
  return lambda.denominator == 1 ? (guint) lambda.numerator : FF_NONE;
}

static gboolean
misses_minimums (const FfFrontier *frontier)
{
  return ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE &&
         ff_frontier_misfit (frontier) == FF_MISFIT_SHORTFALL;
}

/* What the figures of the list are. */
static char *
describe_measure (const FfPlanQuestion *question)
{
  const FfNetwork *network = question->network;
  const guint sole = find_sole_criterion (question->lambda);
  const double lambda = ff_fraction_to_double (question->lambda);

  if (misses_minimums (question->frontier))
    return g_strdup (_("How much more would arrive, minimums aside"));
  if (ff_widening_gains_amount (question->frontier))
    return g_strdup (_("How much more would arrive"));

  g_autofree char *first = ff_display_double (1 - lambda, NULL);
  g_autofree char *second = ff_display_double (lambda, NULL);
  g_autofree char *cost =
      sole != FF_NONE
          ? g_strdup (ff_network_criterion_name (network, sole))
          : g_strdup_printf ("%s × %s + %s × %s", first, ff_network_criterion_name (network, 0),
                             second, ff_network_criterion_name (network, 1));

  /* Translators: %s is the name of a cost, or a sum such as "0.8 × Time + 0.2 × Risk". */
  return g_strdup_printf (_("Saving in %s"), cost);
}

/* A weighted sum has a unit only if both of its parts have the same. */
static char *
find_gain_unit (const FfPlanQuestion *question)
{
  const guint sole = find_sole_criterion (question->lambda);

  if (ff_widening_gains_amount (question->frontier))
    return g_strdup (question->network->unit);
  if (sole != FF_NONE)
    return ff_display_total_unit (question->network, sole);

  g_autofree char *first = ff_display_total_unit (question->network, 0);
  g_autofree char *second = ff_display_total_unit (question->network, 1);

  return g_strcmp0 (first, second) == 0 ? g_steal_pointer (&first) : NULL;
}

/* The amount or the weighted cost without any extra capacity. */
static double
find_baseline (const FfPlanQuestion *question)
{
  const FfFrontier *frontier = question->frontier;
  const double lambda = ff_fraction_to_double (question->lambda);

  if (ff_widening_gains_amount (frontier))
    return ff_decimal_to_double (ff_frontier_amount (frontier));

  const FfPoint *point =
      ff_frontier_point (frontier, ff_frontier_find_lambda (frontier, question->lambda));

  return (1 - lambda) * ff_decimal_to_double (point->cost[0]) +
         lambda * ff_decimal_to_double (point->cost[1]);
}

/* NULL past the end, also for a list whose answer has been dropped. */
static const FfWidening *
widening_at (FfWideningPage *self, guint index)
{
  const GArray *widenings = ff_plan_page_get_answer (FF_PLAN_PAGE (self));

  return widenings != NULL && index < widenings->len ? &g_array_index (widenings, FfWidening, index)
                                                     : NULL;
}

static FfRowText
describe_row (gpointer owner, guint index, gboolean selected)
{
  const FfPlanQuestion *question = ff_plan_page_get_question (owner);
  const FfWidening *widening = widening_at (owner, index);
  FfRowText text = { 0 };

  if (widening == NULL)
    return text;

  const double baseline = find_baseline (question);
  const char *label = ff_network_arc (question->network, widening->arc)->label;
  g_autofree char *ends =
      ff_network_describe_link (question->network, (FfLinkRef){ FF_LINK_ARC, widening->arc });
  g_autofree char *unit = find_gain_unit (question);
  g_autofree char *measure = describe_measure (question);
  g_autofree char *gain = ff_display_number (widening->gain, NULL);
  g_autofree char *with_unit = ff_display_places (widening->gain, widening->gain.places, unit);

  text.title = label != NULL ? g_strdup_printf ("%s (%s)", ends, label) : g_strdup (ends);
  text.value = g_strconcat (ff_widening_gains_amount (question->frontier) ? "+" : "", gain, NULL);
  text.tooltip = g_strdup_printf ("%s\n%s: %s", text.title, measure, with_unit);
  if (selected && baseline > 0)
    {
      const double percent = 100 * ff_decimal_to_double (widening->gain) / baseline;
      g_autofree char *share = ff_display_places (
          ff_decimal_from_double (percent), MAX (ff_display_places_for (percent), 2) - 2, NULL);
      g_autofree char *whole = ff_display_double (baseline, unit);

      /* Translators: a gain as a share of an amount or a cost, as in "2.5% of the present 400". */
      text.subtitle = g_strdup_printf (_("%s%% of the present %s"), share, whole);
    }
  return text;
}

static FfSelection *
selection_of (FfWideningPage *self)
{
  return ff_workspace_get_selection (ff_plan_page_get_workspace (FF_PLAN_PAGE (self)));
}

static void
follow_selection (FfWideningPage *self)
{
  const FfItem item = ff_selection_get_only (selection_of (self));
  guint row = GTK_INVALID_LIST_POSITION;

  for (guint i = 0; item.kind == FF_ITEM_ARC && widening_at (self, i) != NULL; i++)
    if (widening_at (self, i)->arc == item.index)
      row = i;
  if (row != ff_row_list_get_selected (self->rows))
    ff_row_list_select (self->rows, row);
}

static void
on_row_selected (FfWideningPage *self)
{
  const FfWidening *widening = widening_at (self, ff_row_list_get_selected (self->rows));

  if (widening != NULL)
    ff_selection_select_only (selection_of (self), FF_ITEM_ARC, widening->arc);
  else
    ff_selection_set (selection_of (self), NULL, NULL);
}

/* While a notice stands in for the list, there is nothing to try. */
static void
follow_ranking (GtkWidget *button, GtkWidget *ranking)
{
  gtk_widget_set_sensitive (button, gtk_widget_get_mapped (ranking));
}

/* The selected arc, or else the best. */
static void
on_try (FfWideningPage *self)
{
  FfPlanPage *page = FF_PLAN_PAGE (self);
  FfWorkspace *workspace = ff_plan_page_get_workspace (page);
  const guint row = ff_row_list_get_selected (self->rows);
  const FfWidening *widening = widening_at (self, row != GTK_INVALID_LIST_POSITION ? row : 0);
  guint arc;

  if (widening == NULL)
    return;
  arc = widening->arc;
  ff_workspace_try (
      workspace, ff_workspace_get_network (workspace),
      &(FfWhatIf){ FF_WHAT_IF_WIDENED, &arc, 1, ff_plan_page_get_question (page)->extra_capacity });
}

static void
on_extra_changed (FfWideningPage *self)
{
  if (self->is_suggesting)
    return;
  self->is_typed = TRUE;
  ff_plan_page_ask_again (FF_PLAN_PAGE (self));
}

/* What suited one network means nothing for the next. */
static void
on_replaced (FfWideningPage *self)
{
  self->is_typed = FALSE;
  ff_plan_page_ask_again (FF_PLAN_PAGE (self));
}

static gboolean
read_extra (FfWideningPage *self, const FfNetwork *network, FfDecimal *extra)
{
  GtkEditable *entry = GTK_EDITABLE (self->extra);

  if (self->is_typed)
    return ff_quantity_parse_typed (FF_QUANTITY_CAPACITY, gtk_editable_get_text (entry), extra,
                                    NULL) &&
           !extra->unlimited && ff_decimal_sign (*extra) > 0;
  *extra = suggest_extra (network);

  g_autofree char *text = ff_decimal_format (*extra);

  self->is_suggesting = TRUE;
  if (!g_str_equal (text, gtk_editable_get_text (entry)))
    gtk_editable_set_text (entry, text);
  self->is_suggesting = FALSE;
  return TRUE;
}

static const char *
ask (FfPlanPage *page, const FfFrontier *frontier, FfPlanQuestion *question)
{
  FfWideningPage *self = FF_WIDENING_PAGE (page);
  FfResults *results = ff_workspace_get_results (ff_plan_page_get_workspace (page));
  const gboolean has_extra = read_extra (self, question->network, &question->extra_capacity);
  g_autofree char *unit = describe_capacity_unit (question->network);

  gtk_label_set_text (self->extra_unit, unit);
  ff_set_css_class (self->extra, "error", !has_extra);
  if (!has_extra)
    return _("The extra capacity must be a number above 0.");
  /* Each further point would start the work again. */
  if (ff_live_solver_get_activity (ff_results_get_solver (results)) == FF_ACTIVITY_SOLVING)
    return _("This is shown once the network is solved.");
  question->frontier = frontier;
  if (ff_widening_gains_amount (frontier))
    return NULL;
  if (ff_results_get_point (results) == FF_NONE)
    return _("This is shown once the network is solved.");
  /* The table of scenarios has this λ too, so Try It shows the saving that the list has promised.
   */
  question->lambda = ff_results_get_preference (results)->lambda;
  return NULL;
}

static void
drop_minimums (FfNetwork *network, FfLinkRef ref)
{
  FfLink *link =
      ff_network_link (network, ref) != NULL ? ff_network_edit_link (network, ref) : NULL;

  if (link == NULL)
    return;
  ff_link_set_constant (link, FF_QUANTITY_MINIMUM, FF_DECIMAL_ZERO);
  ff_link_set_constant (link, FF_QUANTITY_MIN_TOTAL, FF_DECIMAL_ZERO);
}

/* NULL if there is no such frontier, as when the amount would be unlimited. */
static FfFrontier *
solve_most_without_minimums (const FfNetwork *network, GCancellable *cancellable)
{
  g_autoptr (FfNetwork) relaxed = ff_network_copy (network);

  relaxed->amount = FF_AMOUNT_VALUE_MOST;
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    drop_minimums (relaxed, (FfLinkRef){ FF_LINK_ARC, i });
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
      drop_minimums (relaxed, (FfLinkRef){ kind, i });
  return ff_solve (relaxed, NULL, cancellable, NULL);
}

/* An evacuation that runs out of time misses the minimums of its sources. ff_find_widenings()
 * refuses that, but what would let more out is still worth knowing. */
static gpointer
find_widenings (gpointer input, GCancellable *cancellable, GError **error)
{
  const FfPlanQuestion *question = input;
  g_autoptr (FfFrontier) relaxed =
      misses_minimums (question->frontier)
          ? solve_most_without_minimums (question->network, cancellable)
          : NULL;

  return ff_find_widenings (relaxed != NULL ? relaxed : question->frontier, question->lambda,
                            question->extra_capacity, cancellable, error);
}

static const char *
present (FfPlanPage *page)
{
  FfWideningPage *self = FF_WIDENING_PAGE (page);
  const FfPlanQuestion *question = ff_plan_page_get_question (page);
  const GArray *widenings = ff_plan_page_get_answer (page);
  g_autofree char *measure = describe_measure (question);
  g_autofree char *unit = find_gain_unit (question);
  g_autofree char *heading =
      unit != NULL ? g_strdup_printf ("%s (%s)", measure, unit) : g_strdup (measure);

  gtk_label_set_text (self->measure, heading);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->measure), heading);
  ff_row_list_reset (self->rows, widenings->len);
  follow_selection (self);
  if (widenings->len > 0)
    return NULL;
  return ff_widening_gains_amount (question->frontier)
             ? _("More capacity on any one arc would let no more through.")
             : _("More capacity on any one arc would save nothing.");
}

static void
attached (FfPlanPage *page)
{
  FfWorkspace *workspace = ff_plan_page_get_workspace (page);

  ff_connect (ff_workspace_get_selection (workspace), "changed", G_CALLBACK (follow_selection),
              page);
  ff_connect (ff_workspace_get_document (workspace), "replaced", G_CALLBACK (on_replaced), page);
}

static void
ff_widening_page_class_init (FfWideningPageClass *klass)
{
  FfPlanPageClass *page_class = FF_PLAN_PAGE_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  page_class->attached = attached;
  page_class->ask = ask;
  page_class->present = present;
  ff_plan_page_class_set_work (page_class, find_widenings, (GDestroyNotify) g_array_unref);
  g_type_ensure (FF_TYPE_ROW_LIST);
  ff_set_template (widget_class, "plan/ff-widening-page.ui");
  gtk_widget_class_bind_template_child (widget_class, FfWideningPage, bar);
  gtk_widget_class_bind_template_child (widget_class, FfWideningPage, extra);
  gtk_widget_class_bind_template_child (widget_class, FfWideningPage, extra_unit);
  gtk_widget_class_bind_template_child (widget_class, FfWideningPage, ranking);
  gtk_widget_class_bind_template_child (widget_class, FfWideningPage, measure);
  gtk_widget_class_bind_template_child (widget_class, FfWideningPage, rows);
  gtk_widget_class_bind_template_callback (widget_class, on_extra_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_try);
  gtk_widget_class_bind_template_callback (widget_class, follow_ranking);
}

static void
ff_widening_page_init (FfWideningPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_box_prepend (GTK_BOX (self), self->bar);
  ff_plan_page_set_content (FF_PLAN_PAGE (self), self->ranking);
  ff_row_list_set_source (self->rows, describe_row, self);
}
