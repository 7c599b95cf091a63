/* The report: first the answer, then the problem, and then the reasons and the details. */
#include "config.h"

#include "render/report/ff-parts.h"

#include "model/ff-display.h"
#include "render/ff-findings.h"
#include "render/ff-plan-wording.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>

/* In points. */
#define TEXT_SIZE 9.5
#define LEAST_PLOT_HEIGHT 160.0
#define MOST_PLOT_HEIGHT 245.0
#define POINT_ROW_HEIGHT 15.0
#define CHART_HEIGHT 135.0
#define LEAST_NETWORK_HEIGHT 190.0
#define MOST_NETWORK_HEIGHT 340.0

/* Beside the plot, a table of so few points leaves room for the text. */
#define FEW_POINTS 6
/* The heading of that table, its remark and a mixture take as much room as this many points. */
#define OTHER_ROWS 4
#define MOST_ROUTES 14
#define LAMBDA_PLACES 4

static const char *
format_total (FfTopic *topic, FfChoice choice, guint criterion)
{
  const FfPreference *preference = &topic->preference;
  const FfDecimal cost = ff_choice_cost (topic->frontier, choice, criterion);
  g_autofree char *unit = ff_display_total_unit (topic->network, criterion);

  /* If it were rounded, a cost that is just its budget could seem to be over it. */
  if (preference->has_budget && preference->criterion == criterion &&
      ff_decimal_equal (cost, preference->budget))
    return ff_topic_keep (topic, ff_display_places (cost, cost.places, unit));
  return ff_topic_keep (topic, ff_choice_format_cost (topic->frontier, choice, criterion, unit));
}

static const char *
describe_budget (FfTopic *topic, const FfPreference *preference)
{
  const char *limited = ff_network_criterion_name (topic->network, preference->criterion);
  const char *other = ff_network_criterion_name (topic->network, 1 - preference->criterion);
  g_autofree char *unit = ff_display_total_unit (topic->network, preference->criterion);
  g_autofree char *budget = ff_display_places (preference->budget, preference->budget.places, unit);

  if (preference->outcome == FF_BUDGET_TOO_LOW)
    /* Translators: a budget, and the name of its cost. */
    return ff_topic_printf (topic,
                            _("The budget of %s for %s cannot be met. This plan comes closest."),
                            budget, limited);
  if (topic->network->whole)
    /* Translators: the name of a cost, its budget, and a sentence on whether it is the best. */
    return ff_topic_printf (
        topic, _("This plan in whole units keeps %s within %s. %s"), limited, budget,
        ff_topic_keep (topic, ff_whole_bound_describe (topic->network, topic->frontier,
                                                       preference->criterion, preference->budget)));
  /* Translators: the name of a cost, its budget, and the name of the other cost. */
  return ff_topic_printf (topic,
                          _("Of all plans that keep %s within %s, this one has the least %s."),
                          limited, budget, other);
}

/* Why this plan, and not another. */
static const char *
describe_reason (FfTopic *topic)
{
  const FfPreference *preference = topic->spec->preference;
  const FfChoice choice = topic->spec->choice;
  const gboolean is_first = ff_choice_equal (choice, ff_choice_point (0));
  const gboolean is_last = choice.point + 1 == ff_frontier_n_points (topic->frontier);
  const char *first_name = ff_network_criterion_name (topic->network, 0);
  const char *second_name = ff_network_criterion_name (topic->network, 1);

  if (preference != NULL && preference->has_budget)
    return describe_budget (topic, preference);
  if (is_first && is_last)
    return _("No plan does better in either cost.");
  if (is_first || is_last)
    return ff_topic_printf (topic, _("Of all plans, this one has the least %s."),
                            is_first ? first_name : second_name);
  if (!ff_choice_is_supported (choice) &&
      !ff_frontier_stretch_is_complete (topic->frontier, choice.point))
    return _("No plan that was found does better in one cost without doing worse in the other.");
  if (preference == NULL || !ff_choice_is_supported (choice))
    return _("No plan does better in one cost without doing worse in the other.");

  const double lambda = ff_fraction_to_double (preference->lambda);

  /* Translators: as in "… has the least 0.75 × Cost + 0.25 × Risk (λ = 1/4)." */
  return ff_topic_printf (
      topic, _("Of all plans, this one has the least %s × %s + %s × %s (λ = %s)."),
      ff_topic_keep (topic, ff_display_double (1 - lambda, NULL)), first_name,
      ff_topic_keep (topic, ff_display_double (lambda, NULL)), second_name,
      ff_topic_keep (topic, ff_lambda_format (preference->lambda, LAMBDA_PLACES)));
}

static FfGalley *
make_key_figure (const FfGalley *panel, const char *name, const char *value, const char *remark)
{
  FfGalley *part = ff_galley_new_part (panel, 1.0 / 3, 3);

  ff_galley_add_text (part, FF_TEXT_STRONG, name);
  ff_galley_add_text (part, FF_TEXT_NUMBER, value);
  ff_galley_add_text (part, FF_TEXT_SMALL, remark)->space_before = 0;
  return part;
}

static void
add_key_figures (FfTopic *topic, FfGalley *panel)
{
  const FfChoice choice = topic->spec->choice;
  const guint n_points = ff_frontier_n_points (topic->frontier);
  const gboolean is_between = ff_choice_is_between (choice);
  const char *name = ff_topic_keep (topic, ff_choice_name (choice));
  /* Translators: %s is the number of points. */
  const char *among =
      ff_topic_printf (topic, ngettext ("of %s extreme point", "of %s extreme points", n_points),
                       ff_topic_count (topic, n_points));
  FfGalley *parts[3];

  for (guint i = 0; i < 2; i++)
    parts[i] = make_key_figure (
        panel, ff_network_criterion_name (topic->network, i), format_total (topic, choice, i),
        ff_topic_keep (topic, ff_choice_describe_excess (topic->frontier, choice, i)));
  parts[2] = make_key_figure (
      panel, _("Plan"),
      is_between ? ff_topic_printf (topic, "Y%u–Y%u", choice.point, choice.point + 1) : name,
      is_between ? name : among);
  ff_galley_take_row (panel, parts, G_N_ELEMENTS (parts));
}

static void
add_answer (FfTopic *topic, FfGalley *galley)
{
  const FfPreference *preference = topic->spec->preference;
  const FfPalette *palette = ff_palette_get (FF_THEME_PRINT);
  const gboolean misses_budget =
      preference != NULL && preference->has_budget && preference->outcome == FF_BUDGET_TOO_LOW;
  const gboolean has_trade = ff_frontier_n_points (topic->frontier) > 1;
  FfGalley *panel = ff_galley_new_panel (galley);
  g_autofree char *trade =
      ff_choice_describe_trade (topic->network, topic->frontier, topic->spec->choice);
  g_autofree char *arrival =
      topic->cut != NULL && topic->network->horizon > 0
          ? g_strconcat (ff_topic_keep (topic, ff_most_describe (topic->network, topic->frontier)),
                         ".", NULL)
          : ff_arrival_describe (topic->network, ff_frontier_amount (topic->frontier),
                                 topic->summary->last_arrival);

  ff_galley_add_text (panel, FF_TEXT_HEADLINE, misses_budget ? describe_reason (topic) : arrival);
  add_key_figures (topic, panel);
  ff_galley_add_text (panel, FF_TEXT_BODY,
                      ff_topic_printf (topic, "%s %s",
                                       misses_budget ? arrival : describe_reason (topic),
                                       has_trade ? trade : ""))
      ->space_before = panel->text_size;
  ff_galley_add_text (panel, FF_TEXT_SMALL, topic->proof.brief);
  ff_add_scenario_headlines (topic, panel);
  ff_galley_take_panel (galley, panel, misses_budget ? palette->warning : palette->flow);
}

static void
add_problem (FfTopic *topic, FfGalley *galley)
{
  const guint n_nodes = ff_network_n_nodes (topic->network);
  const guint n_arcs = ff_network_n_arcs (topic->network);
  /* Translators: as in "The network has 5 nodes and 7 arcs." */
  const char *size =
      ff_topic_printf (topic, _("The network has %s and %s."),
                       ff_topic_printf (topic, ngettext ("%u node", "%u nodes", n_nodes), n_nodes),
                       ff_topic_printf (topic, ngettext ("%u arc", "%u arcs", n_arcs), n_arcs));
  g_autoptr (GPtrArray) assumptions = ff_list_assumptions (topic);

  ff_galley_add_text (galley, FF_TEXT_HEADING, _("The problem"));
  ff_add_story (topic, galley);
  ff_galley_add_text (galley, FF_TEXT_BODY,
                      ff_topic_printf (topic, "%s %s %s", ff_describe_task (topic), size,
                                       _("The results rest on these assumptions:")))
      ->keeps_with_next = TRUE;
  for (guint i = 0; i < assumptions->len; i++)
    ff_galley_add_item (galley, "•", galley->text_size, g_ptr_array_index (assumptions, i))
        ->space_before = i == 0 ? galley->text_size / 3 : 0;
}

static const char *
explain_frontier (FfTopic *topic)
{
  const char *first_name = ff_network_criterion_name (topic->network, 0);
  const char *second_name = ff_network_criterion_name (topic->network, 1);
  const char *plans = topic->network->whole
                          ? _("Each point is a plan in whole units.")
                          : _("Each point is a plan, and so is every mixture of two neighbours.");

  if (ff_frontier_n_points (topic->frontier) == 1)
    return _("There is nothing to trade: one flow is best in both costs, so the frontier is a "
             "single point.");
  /* Translators: the names of both costs, a sentence, and the name of the second cost again. */
  return ff_topic_printf (topic,
                          _("On the frontier, no plan can lower %s without raising %s. %s λ is the "
                            "weight of %s, from 0 to 1."),
                          first_name, second_name, plans, second_name);
}

static void
add_trade_off (FfTopic *topic, FfGalley *galley)
{
  const gboolean has_few = ff_frontier_n_whole_points (topic->frontier) <= FEW_POINTS;
  const char *text = explain_frontier (topic);

  ff_galley_add_text (galley, FF_TEXT_HEADING, _("The trade-off"));
  if (!has_few)
    ff_galley_add_text (galley, FF_TEXT_BODY, text)->keeps_with_next = TRUE;

  /* The plot fills the first page. */
  const double room = ff_topic_find_room (topic, galley, NULL);
  const double height = CLAMP (room, LEAST_PLOT_HEIGHT, MOST_PLOT_HEIGHT);

  ff_add_frontier (topic, galley, (guint) (height / POINT_ROW_HEIGHT) - OTHER_ROWS, height,
                   has_few ? text : NULL);
}

/* A picture shrinks to the @room that is left on its page, unless that would make it too small. */
static double
fit_picture (double room)
{
  return room < LEAST_NETWORK_HEIGHT ? MOST_NETWORK_HEIGHT : MIN (room, MOST_NETWORK_HEIGHT);
}

static void
add_arrivals (FfTopic *topic, FfGalley *galley)
{
  ff_galley_add_text (galley, FF_TEXT_SUBHEADING, _("What arrives"));
  ff_add_sinks (topic, galley);
  if (topic->network->horizon > 0)
    ff_topic_add_figure (topic, galley,
                         (FfFigureSpec){ .view = FF_FIGURE_CUMULATIVE, .flow = topic->flow },
                         CHART_HEIGHT);
  if (topic->summary->sources->len > 1)
    {
      ff_galley_add_text (galley, FF_TEXT_SUBHEADING, _("Where it comes from"));
      ff_add_shipments (topic, galley);
    }
}

/* All but the picture, which has to follow. */
static void
add_limits (FfTopic *topic, FfGalley *galley)
{
  const gboolean has_bottleneck = ff_has_bottleneck (topic);

  ff_galley_add_text (galley, FF_TEXT_HEADING,
                      has_bottleneck ? _("The bottleneck") : _("The network"));
  if (has_bottleneck)
    ff_add_findings (topic, galley);
  ((FfBlock *) g_ptr_array_index (galley->blocks, galley->blocks->len - 1))->keeps_with_next = TRUE;
}

static void
add_verification (FfTopic *topic, FfGalley *galley)
{
  ff_galley_add_text (galley, FF_TEXT_HEADING, _("Verification"));
  ff_galley_add_text (galley, FF_TEXT_STRONG, topic->proof.brief)->keeps_with_next = TRUE;
  ff_galley_add_text (galley, FF_TEXT_BODY, topic->proof.detail)->keeps_with_next = TRUE;
  ff_galley_add_text (galley, FF_TEXT_SMALL,
                      ff_topic_printf (topic,
                                       _("Whether the data are true is not checked. Made by "
                                         "Flowfront %s; figures are rounded for reading."),
                                       FF_VERSION));
}

/* The plan starts on a new page, and the rest follows. Its picture is sized last, so that all of
 * that fits on the one page if it can, and otherwise at least the plan. */
static void
add_plan_and_rest (FfTopic *topic, FfGalley *galley)
{
  FfGalley *top = ff_galley_new (galley->width, galley->text_size);
  FfGalley *below = ff_galley_new (galley->width, galley->text_size);
  double room_in_plan;
  double room;

  /* A long note can push the trade-off to a further page, which the plan then shares. */
  ff_galley_add_text (top, FF_TEXT_HEADING, _("The plan"))->starts_page =
      ff_galley_height (galley) <= ff_paper_text_area (topic->spec->paper).y;
  add_arrivals (topic, below);
  room_in_plan = ff_topic_find_room (topic, top, below);
  ff_galley_add_text (below, FF_TEXT_HEADING, _("The main routes"));
  ff_add_main_routes (topic, below, MOST_ROUTES);
  if (ff_has_bottleneck (topic))
    {
      add_limits (topic, below);
      ff_add_bottleneck_picture (topic, below, MOST_NETWORK_HEIGHT);
    }
  ff_add_scenarios (topic, below);
  add_verification (topic, below);
  room = ff_topic_find_room (topic, top, below);

  ff_add_flow_picture (topic, top,
                       fit_picture (room >= LEAST_NETWORK_HEIGHT ? room : room_in_plan));
  ff_galley_take_galley (galley, top);
  ff_galley_take_galley (galley, below);
}

/* The report on a network without a plan. It is one page if a smaller picture allows that, and
 * otherwise the problem starts the second. */
static void
add_misfit (FfTopic *topic, FfGalley *galley)
{
  FfGalley *below = ff_galley_new (galley->width, galley->text_size);
  double room;

  ff_add_misfit_panel (topic, galley);
  add_limits (topic, galley);
  add_problem (topic, below);
  ff_add_scenarios (topic, below);
  add_verification (topic, below);
  room = ff_topic_find_room (topic, galley, below);
  if (room < LEAST_NETWORK_HEIGHT)
    {
      room = ff_topic_find_room (topic, galley, NULL);
      ((FfBlock *) g_ptr_array_index (below->blocks, 0))->starts_page =
          room >= LEAST_NETWORK_HEIGHT;
    }
  ff_add_bottleneck_picture (topic, galley, fit_picture (room));
  ff_galley_take_galley (galley, below);
}

FfGalley *
ff_compose_report (FfTopic *topic)
{
  FfGalley *galley = ff_galley_new (ff_paper_text_area (topic->spec->paper).x, TEXT_SIZE);

  ff_galley_add_masthead (galley, _("Report"), topic->title);
  ff_add_own_scenario (topic, galley);
  if (topic->flow == NULL)
    {
      add_misfit (topic, galley);
      return galley;
    }
  add_answer (topic, galley);
  add_problem (topic, galley);
  add_trade_off (topic, galley);
  add_plan_and_rest (topic, galley);
  return galley;
}
