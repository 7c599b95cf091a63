/* The exercise sheet: the network, its data and the questions on one page, and the solution on the
 * next. */
#include "render/report/ff-parts.h"

#include "model/ff-display.h"
#include "render/ff-wording.h"
#include "solve/analysis/ff-whole-wording.h"

#include <glib/gi18n.h>
#include <math.h>

/* With more, the question asks for their number, and not for a list. */
#define MOST_LISTED_POINTS 14
#define MOST_ROUTES 14
#define N_QUESTIONS 4
/* In ems. */
#define NUMBER_INDENT 1.6
/* In points. */
#define LEAST_PICTURE 190.0
#define MOST_PICTURE 320.0
#define PLOT_HEIGHT 190.0
/* Of the width, for a picture that stands beside the text. */
#define PICTURE_SHARE 0.56

/* One way to set a page, in an empty @galley. It need not go on once it knows that the page will
 * not fit, and then returns FALSE, unless it is the @last way to try. */
typedef gboolean (*SetPage) (FfTopic *topic, FfGalley *galley, gboolean last);

typedef struct
{
  SetPage set;
  double text_size;
} Attempt;

static void
add_rules (FfTopic *topic, FfGalley *galley)
{
  g_autoptr (GPtrArray) rules = ff_list_assumptions (topic);

  for (guint i = 0; i < ff_network_n_nodes (topic->network); i++)
    if (!ff_network_node (topic->network, i)->through)
      g_ptr_array_add (rules, (gpointer) ff_topic_printf (topic, _("%s is a zone."),
                                                          ff_topic_name_node (topic, i)));
  g_ptr_array_add (rules, NULL);
  ff_galley_add_text (galley, FF_TEXT_CELL,
                      ff_topic_keep (topic, g_strjoinv (" ", (char **) rules->pdata)))
      ->space_before = galley->text_size * 0.7;
}

/* The fraction with the least denominator that lies strictly between @low and @high, which are not
 * negative. It follows their continued fractions until they part. */
static FfFraction
find_simplest (FfFraction low, FfFraction high)
{
  FfFraction last = { 1, 0 };
  FfFraction before = { 0, 1 };

  for (;;)
    {
      const FfInt128 whole = low.numerator / low.denominator;
      const FfInt128 high_rest = high.numerator - whole * high.denominator;
      const gboolean parts_here = high_rest > high.denominator;
      const FfInt128 term = whole + (parts_here ? 1 : 0);
      const FfFraction next = { term * last.numerator + before.numerator,
                                term * last.denominator + before.denominator };
      const FfFraction next_high = { low.denominator, low.numerator % low.denominator };

      if (parts_here)
        return next;
      before = last;
      last = next;
      low = (FfFraction){ high.denominator, high_rest };
      high = next_high;
    }
}

/* A choice between two points is asked for by a budget, since no λ has it as its only answer. */
static FfPreference
find_question (const FfTopic *topic)
{
  const FfChoice choice = topic->spec->choice;
  FfPreference question =
      topic->spec->preference != NULL ? *topic->spec->preference : FF_PREFERENCE_INIT;

  if (!question.has_budget && ff_choice_is_between (choice))
    question =
        (FfPreference){ .has_budget = TRUE, .budget = ff_choice_cost (topic->frontier, choice, 0) };
  return question;
}

/* The question whose answer is the chosen flow. */
static const char *
ask_for_flow (FfTopic *topic)
{
  const FfPreference question = find_question (topic);
  const FfChoice choice = topic->spec->choice;
  const FfPoint *point = ff_frontier_point (topic->frontier, choice.point);
  FfFraction lambda = find_simplest (point->lambda[0], point->lambda[1]);

  if (question.has_budget)
    /* Translators: the name of a cost, the name of the other, and a number. */
    return ff_topic_printf (topic,
                            _("Find a flow with the least %s among those whose %s is at most %s. "
                              "Give its routes and costs."),
                            ff_network_criterion_name (topic->network, 1 - question.criterion),
                            ff_network_criterion_name (topic->network, question.criterion),
                            ff_topic_number (topic, question.budget));

  /* At an end of its interval, λ would have a second answer. */
  if (ff_fraction_compare (question.lambda, point->lambda[0]) > 0 &&
      ff_fraction_compare (question.lambda, point->lambda[1]) < 0)
    lambda = question.lambda;
  else if (ff_choice_equal (choice, ff_choice_point (0)))
    return _("Give the routes of the flow from question\u00a01.");
  return ff_topic_printf (topic,
                          _("Find a flow that is best for λ = %s. Give its routes and costs."),
                          ff_topic_keep (topic, ff_fraction_to_string (lambda)));
}

static FfBlock *
add_numbered (FfTopic *topic, FfGalley *galley, guint number, const char *text)
{
  FfBlock *item = ff_galley_add_item (galley, ff_topic_printf (topic, "%u.", number),
                                      NUMBER_INDENT * galley->text_size, text);

  item->keeps_with_next = number < N_QUESTIONS;
  return item;
}

static void
add_questions (FfTopic *topic, FfGalley *galley)
{
  const char *names[] = { ff_network_criterion_name (topic->network, 0),
                          ff_network_criterion_name (topic->network, 1) };

  ff_galley_add_text (galley, FF_TEXT_SUBHEADING, _("Questions"));
  if (topic->flow == NULL)
    {
      add_numbered (
          topic, galley, 1,
          _("Is there a flow that meets all that is asked? If not, how close can one come?"));
      add_numbered (topic, galley, 2, _("Which links limit the flow, if any?"))->keeps_with_next =
          FALSE;
      return;
    }
  for (guint i = 0; i < 2; i++)
    /* Translators: the names of the two costs. */
    add_numbered (topic, galley, i + 1,
                  ff_topic_printf (topic,
                                   _("What is the least %s, and the least %s that goes with it?"),
                                   names[i], names[1 - i]));
  add_numbered (topic, galley, 3,
                ff_topic_printf (topic,
                                 ff_frontier_n_points (topic->frontier) <= MOST_LISTED_POINTS
                                     /* Translators: the names of the two costs. */
                                     ? _("List the extreme non-dominated points, each with the λ "
                                         "for which it minimises (1 − λ) × %s + λ × %s.")
                                     /* Translators: the names of the two costs. */
                                     : _("Draw the frontier by minimising (1 − λ) × %s + λ × %s "
                                         "for λ from 0 to 1. How many extreme points has it?"),
                                 names[0], names[1]));
  add_numbered (topic, galley, 4, ask_for_flow (topic));
}

static void
add_task (FfTopic *topic, FfGalley *galley)
{
  ff_add_story (topic, galley);
  ff_add_own_scenario (topic, galley);
  ff_galley_add_text (galley, FF_TEXT_STRONG, ff_describe_task (topic));
}

static void
add_bare_network (FfTopic *topic, FfGalley *galley, double most_height)
{
  ff_topic_add_figure (
      topic, galley,
      (FfFigureSpec){
          .view = FF_FIGURE_NETWORK, .totals = TRUE, .hide_values = TRUE, .hide_legend = TRUE },
      most_height);
}

static gboolean
set_wide_exercise (FfTopic *topic, FfGalley *galley, gboolean last)
{
  g_autoptr (FfGalley) below = ff_galley_new (galley->width, galley->text_size);
  double room;

  ff_galley_add_masthead (galley, _("Exercise"), topic->title);
  add_task (topic, galley);
  ff_add_data (topic, below);
  add_rules (topic, below);
  add_questions (topic, below);
  room = ff_topic_find_room (topic, galley, below);
  if (room < LEAST_PICTURE && !last)
    return FALSE;
  add_bare_network (topic, galley, room < LEAST_PICTURE ? MOST_PICTURE : fmin (room, MOST_PICTURE));
  ff_galley_take_galley (galley, g_steal_pointer (&below));
  return TRUE;
}

/* For much data: the task and the questions stand beside the picture. */
static gboolean
set_compact_exercise (FfTopic *topic, FfGalley *galley, gboolean last)
{
  g_autoptr (FfGalley) text = ff_galley_new_part (galley, 1 - PICTURE_SHARE, 2);
  g_autoptr (FfGalley) picture = ff_galley_new_part (galley, PICTURE_SHARE, 2);
  g_autoptr (FfGalley) below = ff_galley_new (galley->width, galley->text_size);
  double room;

  ff_galley_add_masthead (galley, _("Exercise"), topic->title);
  add_task (topic, text);
  add_questions (topic, text);
  ff_add_data (topic, below);
  add_rules (topic, below);
  room = ff_topic_find_room (topic, galley, below);
  if (room < fmax (ff_galley_height (text), LEAST_PICTURE) && !last)
    return FALSE;
  add_bare_network (topic, picture, fmin (room, MOST_PICTURE));
  ff_galley_take_row (galley, (FfGalley *[]){ g_steal_pointer (&text), g_steal_pointer (&picture) },
                      2);
  ff_galley_take_galley (galley, g_steal_pointer (&below));
  return TRUE;
}

/* "Cost 24 and Risk 34", with the cost @first in front. */
static const char *
describe_costs (FfTopic *topic, FfChoice choice, guint first)
{
  const char *costs[2];

  for (guint i = 0; i < 2; i++)
    {
      const FfDecimal cost = ff_choice_cost (topic->frontier, choice, i);
      g_autofree char *unit = ff_display_total_unit (topic->network, i);
      g_autofree char *value = ff_display_places (cost, cost.places, unit);

      costs[i] =
          ff_topic_printf (topic, "%s = %s", ff_network_criterion_name (topic->network, i), value);
    }
  /* Translators: two costs and a point, as in "Cost = 24 and Risk = 34 (Y0)." */
  return ff_topic_printf (topic, _("%s and %s (%s)."), costs[first], costs[1 - first],
                          ff_topic_keep (topic, ff_choice_name (choice)));
}

static const char *
remark_on_flow (FfTopic *topic)
{
  const FfPreference question = find_question (topic);

  if (question.has_budget && question.outcome == FF_BUDGET_TOO_LOW)
    return _("No flow keeps to that budget, and this one comes closest.");
  if (question.has_budget && topic->network->whole)
    return ff_topic_keep (topic, ff_whole_bound_describe (topic->network, topic->frontier,
                                                          question.criterion, question.budget));
  return _("Other flows can have the same costs.");
}

static void
add_answers (FfTopic *topic, FfGalley *galley)
{
  const guint n_points = ff_frontier_n_points (topic->frontier);

  ff_galley_add_masthead (galley, _("Solution"), topic->title);
  if (topic->flow == NULL)
    {
      ff_add_misfit_panel (topic, galley);
      ff_add_findings (topic, galley);
      return;
    }
  add_numbered (topic, galley, 1, describe_costs (topic, ff_choice_point (0), 0))->space_before =
      galley->text_size;
  add_numbered (topic, galley, 2, describe_costs (topic, ff_choice_point (n_points - 1), 1));
  add_numbered (
      topic, galley, 3,
      ff_topic_printf (topic,
                       ngettext ("The frontier has %u extreme point, and each flow carries %s.",
                                 "The frontier has %u extreme points, and each flow carries %s.",
                                 n_points),
                       n_points, ff_topic_amount (topic, ff_frontier_amount (topic->frontier))));
  ff_add_frontier (topic, galley, MOST_LISTED_POINTS, PLOT_HEIGHT, NULL);
  add_numbered (topic, galley, 4,
                ff_topic_printf (topic, "%s %s", describe_costs (topic, topic->spec->choice, 0),
                                 remark_on_flow (topic)))
      ->space_before = galley->text_size;
}

static void
add_routes (FfTopic *topic, FfGalley *galley)
{
  if (topic->flow == NULL)
    return;
  if (topic->network->horizon > 0 && topic->routes->len <= MOST_ROUTES)
    ff_add_timed_routes (topic, galley);
  else
    ff_add_main_routes (topic, galley, MOST_ROUTES);
  ff_galley_add_text (galley, FF_TEXT_SMALL, topic->proof.brief);
}

static gboolean
set_solution (FfTopic *topic, FfGalley *galley, gboolean last)
{
  g_autoptr (FfGalley) below = ff_galley_new (galley->width, galley->text_size);
  double room;

  add_answers (topic, galley);
  add_routes (topic, below);
  room = ff_topic_find_room (topic, galley, below);
  if (room < LEAST_PICTURE && !last)
    return FALSE;
  /* A picture that is somewhat small is better than a further page. */
  room = room < LEAST_PICTURE * 0.75 ? MOST_PICTURE : fmin (room, MOST_PICTURE);
  if (topic->flow != NULL)
    ff_add_flow_picture (topic, galley, room);
  else
    ff_add_bottleneck_picture (topic, galley, room);
  ff_galley_take_galley (galley, g_steal_pointer (&below));
  return TRUE;
}

/* Uses the first way that fits on a page. The last runs on to further pages if it must. */
static void
add_page (FfTopic *topic, FfGalley *galley, const Attempt *attempts, guint n_attempts)
{
  for (guint i = 0; i < n_attempts; i++)
    {
      g_autoptr (FfGalley) page = ff_galley_new (galley->width, attempts[i].text_size);

      if (attempts[i].set (topic, page, i + 1 == n_attempts))
        {
          ff_galley_take_galley (galley, g_steal_pointer (&page));
          return;
        }
    }
}

FfGalley *
ff_compose_exercise (FfTopic *topic)
{
  static const Attempt exercise[] = {
    { set_wide_exercise, 10.5 },   { set_wide_exercise, 9.5 },    { set_wide_exercise, 9 },
    { set_compact_exercise, 9 },   { set_compact_exercise, 8.5 }, { set_compact_exercise, 8 },
    { set_compact_exercise, 7.5 }, { set_wide_exercise, 9 },
  };
  static const Attempt solution[] = { { set_solution, 9.5 },
                                      { set_solution, 8.5 },
                                      { set_solution, 8 } };
  FfGalley *galley =
      ff_galley_new (ff_paper_text_area (topic->spec->paper).x, exercise[0].text_size);

  add_page (topic, galley, exercise, G_N_ELEMENTS (exercise));
  if (!topic->spec->hide_solution)
    add_page (topic, galley, solution, G_N_ELEMENTS (solution));
  return galley;
}
