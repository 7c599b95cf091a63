#include "render/report/ff-topic.h"

#include "model/ff-display.h"

#include <glib/gi18n.h>

#define LONGEST_NAME 48
/* Names often differ only at their ends, so a long one keeps this many of its last characters. */
#define KEPT_END 12
#define FIRST_STRONG_ISOLATE "\u2068"
#define POP_DIRECTIONAL_ISOLATE "\u2069"
/* The text of a figure, in ems of the body. */
#define FIGURE_TEXT_SIZE 0.88
/* Above and below a figure together, likewise. */
#define FIGURE_SPACES 2.6

const char *
ff_topic_keep (FfTopic *topic, char *text)
{
  g_ptr_array_add (topic->texts, text);
  return text;
}

const char *
ff_topic_printf (FfTopic *topic, const char *format, ...)
{
  va_list arguments;
  char *text;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return ff_topic_keep (topic, text);
}

const char *
ff_topic_quote (FfTopic *topic, const char *name)
{
  /* The blocks of the scripts that run from right to left, and the marks that set a direction. */
  static const char *const reordering = "[\\x{0590}-\\x{08ff}\\x{fb1d}-\\x{fdff}\\x{fe70}-\\x{fefc}"
                                        "\\x{10800}-\\x{10fff}\\x{1e800}-\\x{1efff}"
                                        "\\x{200f}\\x{202a}-\\x{202e}\\x{2066}-\\x{2069}]";
  const glong length = g_utf8_strlen (name, -1);

  if (length > LONGEST_NAME)
    name = ff_topic_printf (
        topic, "%s…%s",
        ff_topic_keep (topic, g_utf8_substring (name, 0, LONGEST_NAME - KEPT_END - 1)),
        g_utf8_offset_to_pointer (name, length - KEPT_END));
  if (g_str_is_ascii (name) || !g_regex_match_simple (reordering, name, 0, 0))
    return name;

  GString *isolated = g_string_new (FIRST_STRONG_ISOLATE);

  /* Across two lines, such a name would be hard to put together again. */
  g_string_replace (g_string_append (isolated, name), " ", "\u00a0", 0);
  return ff_topic_keep (topic,
                        g_string_free (g_string_append (isolated, POP_DIRECTIONAL_ISOLATE), FALSE));
}

static void
quote_field (FfTopic *topic, char **field)
{
  const char *quoted = *field != NULL ? ff_topic_quote (topic, *field) : NULL;

  if (quoted != *field)
    ff_text_set (field, quoted);
}

FfNetwork *
ff_topic_quote_names (FfTopic *topic, const FfNetwork *network)
{
  FfNetwork *copy = ff_network_copy (network);

  quote_field (topic, &copy->unit);
  for (guint i = 0; i < 2; i++)
    {
      quote_field (topic, &copy->criteria[i].name);
      quote_field (topic, &copy->criteria[i].unit);
    }
  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    {
      const char *name = ff_node_name (ff_network_node (network, i));
      const char *quoted = ff_topic_quote (topic, name);

      if (quoted != name)
        ff_text_set (&ff_network_edit_node (copy, i)->label, quoted);
    }
  return copy;
}

const char *
ff_topic_name_node (const FfTopic *topic, guint node)
{
  return ff_node_name (ff_network_node (topic->network, node));
}

const char *
ff_topic_name_link (FfTopic *topic, const FfNetwork *network, FfLinkRef link)
{
  const char *name = ff_topic_keep (topic, ff_network_describe_link (network, link));
  const char *label = link.kind == FF_LINK_ARC ? ff_network_arc (network, link.index)->label : NULL;

  return label != NULL ? ff_topic_printf (topic, "%s (%s)", name, ff_topic_quote (topic, label))
                       : name;
}

/* A solution is checked digit by digit, so an exercise rounds nothing. */
static const char *
format (FfTopic *topic, FfDecimal value, const char *unit)
{
  return ff_topic_keep (topic, topic->spec->kind == FF_HANDOUT_EXERCISE
                                   ? ff_display_places (value, value.places, unit)
                                   : ff_display_number (value, unit));
}

const char *
ff_topic_number (FfTopic *topic, FfDecimal value)
{
  return format (topic, value, NULL);
}

const char *
ff_topic_amount (FfTopic *topic, FfDecimal value)
{
  return format (topic, value, topic->network->unit);
}

const char *
ff_topic_count (FfTopic *topic, guint count)
{
  return format (topic, ff_decimal_from_int (count), NULL);
}

const char *
ff_topic_cost_heading (FfTopic *topic, guint criterion)
{
  const char *name = ff_network_criterion_name (topic->network, criterion);
  g_autofree char *unit = ff_display_total_unit (topic->network, criterion);

  return unit != NULL ? ff_topic_printf (topic, "%s (%s)", name, unit) : name;
}

static gboolean
analyse_plan (FfTopic *topic, GError **error)
{
  const FfNetwork *solved = ff_frontier_network (topic->frontier);

  topic->flow = ff_choice_flow (topic->frontier, topic->spec->choice);
  topic->summary = ff_summarize (solved, topic->flow, topic->cancellable);
  topic->routes = ff_routes_find (solved, topic->flow, topic->cancellable);
  if (g_cancellable_set_error_if_cancelled (topic->cancellable, error))
    return FALSE;
  topic->groups = ff_route_groups_new (topic->routes, NULL);
  if (ff_network_amount_kind (solved) != FF_AMOUNT_MOST)
    return TRUE;
  topic->cut = ff_find_minimum_cut (solved, topic->cancellable, error);
  return topic->cut != NULL;
}

static gboolean
analyse (FfTopic *topic, GError **error)
{
  if (ff_frontier_status (topic->frontier) != FF_STATUS_INFEASIBLE)
    return analyse_plan (topic, error);
  topic->diagnosis = ff_diagnose (ff_frontier_network (topic->frontier), topic->cancellable, error);
  return topic->diagnosis != NULL;
}

static gboolean
compare (FfTopic *topic, GError **error)
{
  const FfHandoutSpec *spec = topic->spec;

  topic->preference = spec->preference != NULL ? *spec->preference : FF_PREFERENCE_INIT;
  /* Point 0 is told of as the least cost 1, so the scenarios are then compared at λ = 0. */
  if (spec->preference == NULL && topic->flow != NULL &&
      !ff_choice_equal (spec->choice, ff_choice_point (0)))
    ff_preference_adopt (&topic->preference, spec->frontier, spec->choice);
  if (topic->flow != NULL)
    topic->preference = ff_preference_for_comparing (&topic->preference, spec->choice);
  if (spec->kind == FF_HANDOUT_REPORT && ff_comparison_count (spec->comparison) > 1)
    topic->compared =
        ff_comparison_find_rows (spec->comparison, &topic->preference,
                                 topic->flow != NULL ? &spec->choice : NULL, topic->cancellable);
  return !g_cancellable_set_error_if_cancelled (topic->cancellable, error);
}

FfTopic *
ff_topic_new (const FfHandoutSpec *spec, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfTopic) topic = g_new (FfTopic, 1);
  const char *title = spec->network->title != NULL ? spec->network->title : spec->name;

  *topic = (FfTopic){ .spec = spec,
                      .cancellable = cancellable,
                      .frontier = spec->frontier,
                      .title = title != NULL ? title : _("Untitled"),
                      .texts = g_ptr_array_new_with_free_func (g_free) };
  topic->network = ff_topic_quote_names (topic, spec->network);
  if (!analyse (topic, error) || !compare (topic, error) ||
      !ff_prove (spec->frontier, spec->choice, topic->diagnosis, FF_PROOF_EFFORT, &topic->proof,
                 cancellable, error))
    return NULL;
  return g_steal_pointer (&topic);
}

void
ff_topic_free (FfTopic *topic)
{
  ff_network_unref (topic->network);
  ff_proof_clear (&topic->proof);
  g_clear_pointer (&topic->compared, g_array_unref);
  g_clear_pointer (&topic->flow, ff_flow_unref);
  g_clear_pointer (&topic->summary, ff_summary_free);
  g_clear_pointer (&topic->groups, g_array_unref);
  g_clear_pointer (&topic->routes, g_array_unref);
  g_clear_pointer (&topic->cut, ff_flow_unref);
  g_clear_pointer (&topic->diagnosis, ff_diagnosis_free);
  g_ptr_array_unref (topic->texts);
  g_clear_error (&topic->failure);
  g_free (topic);
}

double
ff_topic_find_room (const FfTopic *topic, const FfGalley *above, const FfGalley *below)
{
  const double taken = ff_galley_height (above) + (below != NULL ? ff_galley_height (below) : 0);

  return ff_paper_text_area (topic->spec->paper).y - taken - FIGURE_SPACES * above->text_size;
}

void
ff_topic_add_figure (FfTopic *topic, FfGalley *galley, FfFigureSpec figure, double most_height)
{
  const double millimetres = FF_MILLIMETRES_PER_INCH / FF_POINTS_PER_INCH;
  FfFigure *made;

  if (topic->failure != NULL)
    return;
  figure.network = topic->spec->network;
  figure.folder = topic->spec->folder;
  figure.size = (FfFigureSize){ .width = galley->width * millimetres,
                                .height = most_height * millimetres,
                                .trim = figure.view == FF_FIGURE_NETWORK,
                                .text_points = galley->text_size * FIGURE_TEXT_SIZE };
  made = ff_figure_new (&figure, topic->cancellable, &topic->failure);
  if (made != NULL)
    ff_galley_take_figure (galley, made, most_height);
}
