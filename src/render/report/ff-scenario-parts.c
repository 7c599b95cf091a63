/* A network beside its scenarios: what each one changes, and what it comes to. */
#include "render/report/ff-parts.h"

#include "model/fields/ff-profile-text.h"
#include "model/scenarios/ff-scenario.h"
#include "render/ff-plan-wording.h"
#include "render/network/ff-caption-text.h"

#include <glib/gi18n.h>

#define PLOT_HEIGHT 200.0
#define MOST_NAMED_CHANGES 3
#define MOST_HEADLINES 3

/* What makes one network of another. */
typedef struct
{
  FfTopic *topic;
  const FfNetwork *before;
  const FfNetwork *after;
  const char *named[MOST_NAMED_CHANGES + 1];
  guint count;
} Changes;

static void
note (Changes *changes, const char *change)
{
  if (changes->count < MOST_NAMED_CHANGES)
    changes->named[changes->count] = change;
  changes->count++;
}

/* Takes both values. */
static void
note_value (Changes *changes, const char *name, char *before, char *after)
{
  /* Translators: the name of a value, what it is, and what it was: "Horizon 12 instead of 10". */
  note (changes, ff_topic_printf (changes->topic, _("%s %s instead of %s"), name, after, before));
  g_free (before);
  g_free (after);
}

static char *
format_profile (const FfNetwork *network, const FfProfile *profile, FfQuantity quantity)
{
  if (quantity == FF_QUANTITY_TRANSIT && ff_profile_n_pieces (profile) == 1)
    return ff_caption_format_value (network, quantity,
                                    ff_decimal_to_double (ff_profile_at (profile, 0)));
  return ff_profile_summarize (profile, quantity, network);
}

/* Either index can be FF_NONE, for a node or an arc that its network lacks. */
static void
compare_links (Changes *changes, FfLinkKind kind, guint old_index, guint new_index)
{
  const FfLinkRef old_ref = { kind, old_index };
  const FfLinkRef new_ref = { kind, new_index };
  const FfLink *old = old_index != FF_NONE ? ff_network_link (changes->before, old_ref) : NULL;
  const FfLink *new = new_index != FF_NONE ? ff_network_link (changes->after, new_ref) : NULL;

  if (old == new)
    return;
  if (old == NULL || new == NULL)
    {
      /* Translators: %s is a link, such as "A → B". */
      note (changes,
            old == NULL
                ? ff_topic_printf (changes->topic, _("with %s"),
                                   ff_topic_name_link (changes->topic, changes->after, new_ref))
                : ff_topic_printf (changes->topic, _("without %s"),
                                   ff_topic_name_link (changes->topic, changes->before, old_ref)));
      return;
    }

  const char *old_name = ff_topic_name_link (changes->topic, changes->before, old_ref);
  const char *name = ff_topic_name_link (changes->topic, changes->after, new_ref);

  if (!g_str_equal (old_name, name))
    /* Translators: an arc whose ends have changed: "B → A instead of A → B". */
    note (changes, ff_topic_printf (changes->topic, _("%s instead of %s"), name, old_name));
  FF_FOR_EACH_QUANTITY (quantity, kind)
    if (!ff_profile_equal (old->profiles[quantity], new->profiles[quantity]))
      note_value (changes,
                  ff_topic_printf (changes->topic, "%s: %s", name,
                                   ff_network_quantity_title (changes->after, quantity)),
                  format_profile (changes->before, old->profiles[quantity], quantity),
                  format_profile (changes->after, new->profiles[quantity], quantity));
}

static void
compare_items (Changes *changes)
{
  const FfNetwork *before = changes->before;
  const FfNetwork *after = changes->after;
  g_autoptr (FfSerialIndex) old = ff_serial_index_new (before);
  g_autoptr (FfSerialIndex) new = ff_serial_index_new (after);

  for (guint i = 0; i < ff_network_n_arcs (after); i++)
    compare_links (changes, FF_LINK_ARC,
                   ff_serial_index_find (old, ff_network_arc (after, i)->serial), i);
  for (guint i = 0; i < ff_network_n_arcs (before); i++)
    if (ff_serial_index_find (new, ff_network_arc (before, i)->serial) == FF_NONE)
      compare_links (changes, FF_LINK_ARC, i, FF_NONE);

  for (guint i = 0; i < ff_network_n_nodes (after); i++)
    {
      const FfNode *node = ff_network_node (after, i);
      const guint index = ff_serial_index_find (old, node->serial);

      for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
        compare_links (changes, kind, index, i);
      if (index != FF_NONE && ff_network_node (before, index)->through != node->through)
        note (changes, ff_topic_printf (changes->topic,
                                        node->through ? _("%s is no zone") : _("%s is a zone"),
                                        ff_node_name (node)));
    }
  for (guint i = 0; i < ff_network_n_nodes (before); i++)
    if (ff_serial_index_find (new, ff_network_node (before, i)->serial) == FF_NONE)
      note (changes, ff_topic_printf (changes->topic, _("without %s"),
                                      ff_node_name (ff_network_node (before, i))));
}

static void
compare_settings (Changes *changes)
{
  const FfNetwork *before = changes->before;
  const FfNetwork *after = changes->after;

  if (before->horizon != after->horizon)
    note_value (changes, _("Horizon"), ff_caption_format_moment (before, before->horizon),
                ff_caption_format_moment (after, after->horizon));
  if (!ff_decimal_equal (before->amount, after->amount))
    /* Translators: what is sent, such as "900 people" or "as much as fits". */
    note (changes, ff_topic_printf (changes->topic, _("sends %s"),
                                    ff_describe_load (changes->topic, after)));
  for (guint i = 0; i < 2; i++)
    if (!ff_decimal_equal (before->criteria[i].arrival, after->criteria[i].arrival))
      /* Translators: %s is the name of a cost, and two numbers follow. */
      note_value (changes,
                  ff_topic_printf (changes->topic, _("%s for each step until arrival"),
                                   ff_network_criterion_name (after, i)),
                  ff_decimal_format (before->criteria[i].arrival),
                  ff_decimal_format (after->criteria[i].arrival));
  if (before->whole != after->whole)
    note (changes, after->whole ? _("in whole units") : _("not in whole units"));
}

/* "A → B: Capacity 0 instead of 80; without C → D; and 2 more". */
static const char *
describe_changes (FfTopic *topic, const FfNetwork *base, const FfNetwork *scenario)
{
  g_autoptr (FfNetwork) before = ff_topic_quote_names (topic, base);
  g_autoptr (FfNetwork) after = ff_topic_quote_names (topic, scenario);
  Changes changes = { .topic = topic, .before = before, .after = after };

  compare_settings (&changes);
  compare_items (&changes);
  if (changes.count == 0)
    return _("nothing is changed");

  const char *named = ff_topic_keep (topic, g_strjoinv ("; ", (char **) changes.named));
  const guint n_more = changes.count - MIN (changes.count, MOST_NAMED_CHANGES);

  if (n_more == 0)
    return named;
  return ff_topic_printf (
      topic, "%s; %s", named,
      ff_topic_printf (topic, ngettext ("and %u more", "and %u more", n_more), n_more));
}

static const char *
name_entry (FfTopic *topic, guint index)
{
  return ff_topic_quote (topic, ff_comparison_entry (topic->spec->comparison, index)->name);
}

void
ff_add_own_scenario (FfTopic *topic, FfGalley *galley)
{
  const FfNetwork *network = topic->spec->network;

  if (ff_scenario_index (network) == FF_NONE)
    return;
  /* Translators: the name of a scenario, and a list of what it changes. */
  ff_galley_add_text (
      galley, FF_TEXT_STRONG,
      ff_topic_printf (
          topic, _("This is the scenario “%s” — %s."),
          ff_topic_quote (topic, ff_scenario_at (network, ff_scenario_index (network))->name),
          describe_changes (topic, ff_scenario_base (network), network)));
}

static const FfComparisonRow *
row_at (const FfTopic *topic, guint index)
{
  return &g_array_index (topic->compared, FfComparisonRow, index);
}

static const char *
describe_difference (FfTopic *topic, const FfComparisonRow *row, guint criterion)
{
  return row->has_difference
             ? ff_topic_keep (topic, ff_comparison_describe_difference (row->difference[criterion]))
             : "";
}

/* "Cost +1 200, Risk −3.5", or else why there is nothing to compare. */
static const char *
describe_outcome (FfTopic *topic, const FfComparisonRow *row)
{
  const char *costs[2];

  if (!row->has_choice)
    return row->remark != NULL ? row->remark : "–";
  for (guint i = 0; i < 2; i++)
    costs[i] = ff_topic_printf (topic, "%s %s", ff_network_criterion_name (topic->network, i),
                                row->has_difference ? describe_difference (topic, row, i)
                                                    : ff_topic_number (topic, row->cost[i]));
  return ff_topic_keep (
      topic, row->remark != NULL ? g_strdup_printf ("%s, %s (%s)", costs[0], costs[1], row->remark)
                                 : g_strdup_printf ("%s, %s", costs[0], costs[1]));
}

static const char *
describe_basis (FfTopic *topic)
{
  return ff_topic_keep (topic, ff_comparison_describe_basis (&topic->preference, topic->network));
}

static void
add_headline (FfGalley *galley, const char *text)
{
  ff_galley_add_item (galley, "•", galley->text_size, text)->space_before = 0;
}

void
ff_add_scenario_headlines (FfTopic *topic, FfGalley *galley)
{
  const guint n_others = topic->compared != NULL ? topic->compared->len - 1 : 0;
  guint n_more = 0;

  if (n_others == 0)
    return;
  /* Translators: %s is the name of what the scenarios are measured against, such as "Base". */
  ff_galley_add_text (galley, FF_TEXT_STRONG,
                      ff_topic_printf (topic, _("Compared with “%s”"), name_entry (topic, 0)));
  /* A plan says itself at what budget or λ it was chosen. */
  if (topic->flow == NULL)
    ff_galley_add_text (galley, FF_TEXT_SMALL, describe_basis (topic))->space_before = 0;
  for (guint i = 1; i <= n_others; i++)
    /* "And 1 more" would take the very line that it saves. */
    if (i <= MOST_HEADLINES || i == topic->spec->comparison->current ||
        n_others == MOST_HEADLINES + 1)
      add_headline (galley, ff_topic_printf (topic, "%s: %s", name_entry (topic, i),
                                             describe_outcome (topic, row_at (topic, i))));
    else
      n_more++;
  if (n_more > 0)
    add_headline (galley,
                  ff_topic_printf (topic, ngettext ("and %u more", "and %u more", n_more), n_more));
}

static gboolean
has_remarks (const FfTopic *topic)
{
  for (guint i = 0; i < topic->compared->len; i++)
    if (row_at (topic, i)->remark != NULL)
      return TRUE;
  return FALSE;
}

static void
add_row (FfTopic *topic, FfPageTable *table, guint index)
{
  const FfComparisonRow *row = row_at (topic, index);
  const guint last = row->has_choice ? row->last_arrival : FF_NONE;

  ff_page_table_add_text (table, name_entry (topic, index));
  for (guint i = 0; i < 2; i++)
    {
      ff_page_table_add_number (table,
                                row->has_choice ? ff_topic_number (topic, row->cost[i]) : "–");
      ff_page_table_add_number (table, describe_difference (topic, row, i));
    }
  if (topic->network->horizon > 0)
    ff_page_table_add_number (
        table, ff_topic_keep (topic, ff_period_describe (topic->network, last, last)));
  if (has_remarks (topic))
    ff_page_table_add_text (table, row->remark != NULL ? row->remark : "");
  ff_page_table_end_row (table, index == topic->spec->comparison->current);
}

static void
add_table (FfTopic *topic, FfGalley *galley)
{
  g_autoptr (FfPageTable) table = ff_page_table_new ();

  ff_page_table_add_text (table, describe_basis (topic));
  for (guint i = 0; i < 2; i++)
    {
      ff_page_table_add_number (table, ff_topic_cost_heading (topic, i));
      ff_page_table_add_number (table, _("Change"));
    }
  if (topic->network->horizon > 0)
    ff_page_table_add_number (table, _("Last arrival"));
  if (has_remarks (topic))
    ff_page_table_add_text (table, "");
  ff_page_table_end_row (table, FALSE);
  for (guint i = 0; i < topic->compared->len; i++)
    add_row (topic, table, i);
  ff_galley_add_table (
      galley, table,
      _("The marked row is the subject of this report. The others were solved, but not verified."));
}

/* A figure needs a current frontier with points. Without a plan, the first that has some stands in.
 */
static void
add_plot (FfTopic *topic, FfGalley *galley)
{
  const FfComparison *all = topic->spec->comparison;
  const guint current = topic->flow != NULL ? all->current : ff_comparison_first_with_points (all);
  g_autoptr (FfComparison) shown = NULL;

  if (current == FF_NONE)
    return;
  shown = ff_comparison_new (current);
  for (guint i = 0; i < ff_comparison_count (all); i++)
    {
      const FfCompared *entry = ff_comparison_entry (all, i);

      ff_comparison_add (shown, entry->name, entry->frontier, entry->failure);
    }
  ff_topic_add_figure (
      topic, galley,
      (FfFigureSpec){ .view = FF_FIGURE_FRONTIER,
                      .frontier = topic->flow != NULL
                                      ? topic->frontier
                                      : ff_comparison_entry (all, current)->frontier,
                      .comparison = shown,
                      .choice = topic->flow != NULL ? &topic->spec->choice : NULL },
      PLOT_HEIGHT);
}

void
ff_add_scenarios (FfTopic *topic, FfGalley *galley)
{
  const FfHandoutSpec *spec = topic->spec;

  if (topic->compared == NULL)
    return;
  ff_galley_add_text (galley, FF_TEXT_HEADING, _("The scenarios"));
  /* The entries that are other files have no difference to tell of. */
  for (guint i = 1; i < topic->compared->len; i++)
    {
      const guint index =
          ff_scenario_find (spec->network, ff_comparison_entry (spec->comparison, i)->name);
      g_autoptr (FfNetwork) scenario =
          index != FF_NONE ? ff_scenario_open (spec->network, index) : NULL;

      if (scenario != NULL)
        ff_galley_add_item (
            galley, "•", galley->text_size,
            ff_topic_printf (topic, "%s — %s.", name_entry (topic, i),
                             describe_changes (topic, ff_scenario_base (spec->network), scenario)))
            ->keeps_with_next = TRUE;
    }
  add_plot (topic, galley);
  add_table (topic, galley);
}
