#include "app/canvas/ff-canvas-words.h"

#include "solve/analysis/ff-flow-math.h"

#include <glib/gi18n.h>

typedef struct
{
  GString *text;
  const FfNetwork *network;
  const FfFlow *flow; /* or NULL */
  guint step;
} Words;

static void add_line (Words *words, const char *format, ...) G_GNUC_PRINTF (2, 3);

static void
add_line (Words *words, const char *format, ...)
{
  va_list arguments;

  if (words->text->len > 0)
    g_string_append_c (words->text, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (words->text, format, arguments);
  va_end (arguments);
}

static Words
words_begin (FfWorkspace *workspace)
{
  return (Words){ g_string_new (NULL), ff_workspace_get_network (workspace),
                  ff_results_get_flow (ff_workspace_get_results (workspace)),
                  (guint) ff_playback_get_time (ff_workspace_get_playback (workspace)) };
}

static void
add_value (Words *words, const FfLink *link, FfQuantity quantity)
{
  const FfQuantityInfo *info = ff_quantity_info (quantity);
  const char *name = ff_network_quantity_title (words->network, quantity);
  const char *unit =
      info->measure == FF_MEASURE_COST ? words->network->criteria[info->criterion].unit : NULL;
  const FfProfile *profile = link->profiles[quantity];
  const FfDecimal value = ff_profile_at (profile, words->step);
  g_autofree char *number = value.unlimited ? g_strdup (_("unlimited")) : ff_decimal_format (value);
  g_autofree char *shown = g_strjoin (" ", number, unit, NULL);

  if (ff_profile_varies (profile, words->network->horizon))
    /* Translators: the name of a quantity, and its value at the current step. */
    add_line (words, _("%s: %s now, changes over time"), name, shown);
  else
    add_line (words, "%s: %s", name, shown);
}

static void
add_flow (Words *words, FfLinkRef ref)
{
  g_autofree char *now = NULL;
  g_autofree char *total = NULL;
  FfDecimal amount;

  if (words->flow == NULL)
    return;
  amount = ff_flow_at (words->flow, ref, words->step);
  now = ff_decimal_format (amount);
  total = ff_decimal_format (ff_flow_total_until (words->flow, ref, words->network->horizon));
  if (ff_decimal_sign (amount) > 0 &&
      ff_decimal_equal (amount, ff_link_at (ff_network_link (words->network, ref),
                                            FF_QUANTITY_CAPACITY, words->step)))
    add_line (words, _("Flow: %s now (full), %s in all"), now, total);
  else
    add_line (words, _("Flow: %s now, %s in all"), now, total);
}

static void
add_arc (Words *words, guint index)
{
  const FfNetwork *network = words->network;
  const FfArc *arc = ff_network_arc (network, index);

  add_line (words, _("Arc from %s to %s"), ff_node_name (ff_network_node (network, arc->from)),
            ff_node_name (ff_network_node (network, arc->to)));
  if (arc->label != NULL)
    add_line (words, "%s", arc->label);
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    add_value (words, arc->link, quantity);
  add_flow (words, (FfLinkRef){ FF_LINK_ARC, index });
  if (arc->note != NULL)
    add_line (words, "%s", arc->note);
}

static void
add_node (Words *words, guint index)
{
  const char *const roles[FF_N_NODE_LINKS] = { _("Source"), _("Sink"), _("Waiting is allowed") };
  const FfNode *node = ff_network_node (words->network, index);
  guint entering = 0;
  guint leaving = 0;

  add_line (words, _("Node %s"), node->id);
  if (node->label != NULL)
    add_line (words, "%s", node->label);
  for (guint i = 0; i < ff_network_n_arcs (words->network); i++)
    {
      entering += ff_network_arc (words->network, i)->to == index ? 1 : 0;
      leaving += ff_network_arc (words->network, i)->from == index ? 1 : 0;
    }
  add_line (words, _("Arcs: %u in, %u out"), entering, leaving);
  if (!node->through)
    add_line (words, "%s", _("Zone: flow cannot pass through"));
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    if (node->links[kind] != NULL)
      {
        add_line (words, "%s", roles[kind]);
        add_flow (words, (FfLinkRef){ kind, index });
      }
  if (node->note != NULL)
    add_line (words, "%s", node->note);
}

char *
ff_canvas_words_for_item (FfWorkspace *workspace, FfItemKind kind, guint index)
{
  Words words = words_begin (workspace);

  (kind == FF_ITEM_NODE ? add_node : add_arc) (&words, index);
  return g_string_free (words.text, FALSE);
}

static char *
count_items (guint n_nodes, guint n_arcs)
{
  g_autofree char *nodes = g_strdup_printf (ngettext ("%u node", "%u nodes", n_nodes), n_nodes);
  g_autofree char *arcs = g_strdup_printf (ngettext ("%u arc", "%u arcs", n_arcs), n_arcs);

  /* Translators: as in "5 nodes and 7 arcs". */
  return g_strdup_printf (_("%s and %s"), nodes, arcs);
}

char *
ff_canvas_words_for_drawing (FfWorkspace *workspace)
{
  FfSelection *selection = ff_workspace_get_selection (workspace);
  const GtkBitset *nodes = ff_selection_get (selection, FF_ITEM_NODE);
  const GtkBitset *arcs = ff_selection_get (selection, FF_ITEM_ARC);
  const guint n_nodes = (guint) gtk_bitset_get_size (nodes);
  const guint n_arcs = (guint) gtk_bitset_get_size (arcs);
  Words words = words_begin (workspace);
  g_autofree char *selected = count_items (n_nodes, n_arcs);
  g_autofree char *all =
      count_items (ff_network_n_nodes (words.network), ff_network_n_arcs (words.network));
  g_autofree char *moment = ff_clock_format_step (&words.network->clock, words.step);

  if (ff_network_n_nodes (words.network) == 0)
    {
      add_line (&words, "%s", _("The drawing is empty. Press N and then Enter to add a node."));
      return g_string_free (words.text, FALSE);
    }
  if (n_nodes + n_arcs == 0)
    add_line (&words, "%s", _("Nothing is selected. J and K go through the nodes and arcs."));
  else if (n_nodes + n_arcs > 1)
    /* Translators: %s is as in "5 nodes and 7 arcs". */
    add_line (&words, _("Selected: %s."), selected);
  else if (n_nodes == 1)
    add_node (&words, gtk_bitset_get_minimum (nodes));
  else
    add_arc (&words, gtk_bitset_get_minimum (arcs));
  /* Translators: the first %s is as in "5 nodes and 7 arcs", the second a step or a time of day. */
  add_line (&words, _("The network has %s. Time: %s."), all, moment);
  return g_string_free (words.text, FALSE);
}
