/* The problem in words: its story, its task, and the rules that hold in it. */
#include "render/report/ff-parts.h"

#include "model/ff-display.h"
#include "render/network/ff-caption-text.h"

#include <glib/gi18n.h>

/* A note past either limit ends in "…". */
#define MOST_PARAGRAPHS 12
#define LONGEST_STORY 2400

void
ff_add_story (FfTopic *topic, FfGalley *galley)
{
  const char *note = topic->network->note != NULL ? topic->network->note : "";
  g_autofree char *start =
      g_utf8_substring (note, 0, MIN (g_utf8_strlen (note, -1), LONGEST_STORY));
  g_autofree char *story = g_strconcat (start, g_str_equal (start, note) ? "" : "…", NULL);
  g_auto (GStrv) paragraphs = g_strsplit (story, "\n", MOST_PARAGRAPHS);

  for (guint i = 0; paragraphs[i] != NULL; i++)
    if (g_strstrip (paragraphs[i])[0] != '\0')
      ff_galley_add_text (galley, FF_TEXT_STORY, paragraphs[i]);
}

/* The nodes that have a link of @kind: "A, B and C", or "12 sinks". NULL if there are none. */
static const char *
list_nodes (FfTopic *topic, FfLinkKind kind)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  const char *last;
  guint count;

  for (guint i = 0; i < ff_network_n_nodes (topic->network); i++)
    if (ff_network_node (topic->network, i)->links[kind] != NULL)
      g_ptr_array_add (names, (gpointer) ff_topic_name_node (topic, i));
  count = names->len;
  if (count == 0)
    return NULL;
  if (count > FF_MOST_LISTED_NAMES && kind == FF_LINK_SOURCE)
    return ff_topic_printf (topic, ngettext ("%u source", "%u sources", count), count);
  if (count > FF_MOST_LISTED_NAMES && kind == FF_LINK_SINK)
    return ff_topic_printf (topic, ngettext ("%u sink", "%u sinks", count), count);
  if (count > FF_MOST_LISTED_NAMES)
    return ff_topic_printf (topic, ngettext ("%u node", "%u nodes", count), count);

  last = g_steal_pointer (&names->pdata[count - 1]);
  if (count == 1)
    /* A bare number would read as an amount. */
    return g_ascii_isdigit (last[0]) ? ff_topic_printf (topic, _("node %s"), last) : last;
  return ff_topic_printf (topic, _("%s and %s"),
                          ff_topic_keep (topic, g_strjoinv (", ", (char **) names->pdata)), last);
}

const char *
ff_describe_load (FfTopic *topic, const FfNetwork *network)
{
  if (ff_network_amount_kind (network) == FF_AMOUNT_MOST)
    /* Translators: what is to be sent, as in "From A to B, send as much as fits." */
    return _("as much as fits");
  if (ff_network_amount_kind (network) == FF_AMOUNT_LEAST)
    /* Translators: what is to be sent, after "From A to B, send". */
    return _("just enough to meet every minimum");
  if (network->unit != NULL)
    return ff_topic_keep (
        topic, ff_display_places (network->amount, network->amount.places, network->unit));
  /* Translators: what is to be sent, as in "From A to B, send an amount of 3." */
  return ff_topic_printf (
      topic, _("an amount of %s"),
      ff_topic_keep (topic, ff_display_places (network->amount, network->amount.places, NULL)));
}

const char *
ff_describe_task (FfTopic *topic)
{
  const FfNetwork *network = topic->network;
  const char *load = ff_describe_load (topic, network);
  const char *from = list_nodes (topic, FF_LINK_SOURCE);
  const char *to = list_nodes (topic, FF_LINK_SINK);
  const char *deadline =
      ff_topic_keep (topic, ff_caption_format_moment (network, network->horizon));
  const char *task =
      network->horizon == 0
          /* Translators: the sources, the sinks, and what is sent. */
          ? ff_topic_printf (topic, _("From %s to %s, send %s."), from, to, load)
          /* Translators: the sources, the sinks, what is sent, and a moment such as "10:28". */
          : ff_topic_printf (topic, _("From %s to %s, send %s by %s."), from, to, load, deadline);
  /* Translators: the names of the two costs. */
  const char *goal =
      ff_topic_printf (topic, _("Keep both %s and %s low."), ff_network_criterion_name (network, 0),
                       ff_network_criterion_name (network, 1));

  return ff_topic_printf (topic, "%s %s", task, goal);
}

static gboolean
has_varying_link (const FfNetwork *network)
{
  for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
    {
      const guint count =
          kind == FF_LINK_ARC ? ff_network_n_arcs (network) : ff_network_n_nodes (network);

      for (guint i = 0; i < count; i++)
        {
          const FfLink *link = ff_network_link (network, (FfLinkRef){ kind, i });

          FF_FOR_EACH_QUANTITY (quantity, kind)
            if (link != NULL && ff_profile_varies (link->profiles[quantity], network->horizon))
              return TRUE;
        }
    }
  return FALSE;
}

static const char *
describe_time (FfTopic *topic)
{
  const FfNetwork *network = topic->network;

  if (network->horizon == 0)
    return _("Time plays no part: all flow moves at once, over arcs whose transit time is 0.");
  if (!network->clock.enabled)
    return ff_topic_printf (
        topic, _("Time runs in whole steps from 0 to %u, and a capacity holds for each step."),
        network->horizon);
  /* Translators: a duration such as "5 min", and two moments such as "10:00". */
  return ff_topic_printf (
      topic, _("Time runs in steps of %s from %s to %s, and a capacity holds for each step."),
      ff_topic_keep (topic, ff_display_duration (network, 1)),
      ff_topic_keep (topic, ff_display_moment (network, 0)),
      ff_topic_keep (topic, ff_display_moment (network, network->horizon)));
}

static const char *
describe_waiting (FfTopic *topic)
{
  const char *places = list_nodes (topic, FF_LINK_WAIT);

  if (places == NULL)
    return _("Flow can set out at any step, but cannot wait on the way.");
  /* Translators: %s is a list of names, or "12 nodes". */
  return ff_topic_printf (topic, _("Flow can wait only at %s; a cost of waiting is for each step."),
                          places);
}

static guint
count_zones (const FfNetwork *network)
{
  guint count = 0;

  for (guint i = 0; i < ff_network_n_nodes (network); i++)
    count += ff_network_node (network, i)->through ? 0 : 1;
  return count;
}

static void
add (GPtrArray *sentences, const char *sentence)
{
  g_ptr_array_add (sentences, (gpointer) sentence);
}

GPtrArray *
ff_list_assumptions (FfTopic *topic)
{
  const FfNetwork *network = topic->network;
  const guint n_zones = count_zones (network);
  GPtrArray *sentences = g_ptr_array_new ();

  add (sentences, describe_time (topic));
  if (has_varying_link (network))
    add (sentences,
         topic->spec->kind == FF_HANDOUT_EXERCISE
             ? _("After an arrow, a value holds from the moment given, for flow that enters from "
                 "then on.")
             : _("Where a value changes over time, the one at the moment of entering counts."));
  if (network->horizon > 0)
    add (sentences, describe_waiting (topic));
  add (sentences, network->whole
                      ? _("Flow comes in whole units, so limits are rounded down and minimums up.")
                      : _("Flow can be split as finely as needed."));
  add (
      sentences,
      _("Costs are for each unit of flow, and neither they nor transit times grow with the load."));
  for (guint i = 0; i < 2; i++)
    if (ff_decimal_sign (network->criteria[i].arrival) > 0 && network->horizon > 0)
      /* Translators: a number, and the name of a cost. */
      add (sentences,
           ff_topic_printf (
               topic, _("A unit also pays %s in %s for each step from the start until it arrives."),
               ff_topic_number (topic, network->criteria[i].arrival),
               ff_network_criterion_name (network, i)));
  if (ff_network_has_minimums (network))
    add (sentences, _("Every minimum must be met in full."));
  if (n_zones > 0)
    add (sentences,
         ff_topic_printf (topic,
                          ngettext ("%u node is a zone, which flow cannot pass through.",
                                    "%u nodes are zones, which flow cannot pass through.", n_zones),
                          n_zones));
  return sentences;
}
