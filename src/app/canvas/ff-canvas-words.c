#include "app/canvas/ff-canvas-words.h"

#include "model/ff-display.h"
#include "model/ff-rounding.h"
#include "model/fields/ff-field.h"
#include "model/fields/ff-profile-text.h"
#include "solve/analysis/ff-flow-math.h"

#include <glib/gi18n.h>

#define MOST_PIECES 12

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

/* A profile is written as in its field, and shortened where it has too many pieces for that. */
static void
add_value (Words *words, FfLinkRef ref, FfQuantity quantity)
{
  const FfNetwork *network = words->network;
  const FfField field = { .member = FF_MEMBER_QUANTITY, .link = ref.kind, .quantity = quantity };
  const FfLink *link = ff_network_link (network, ref);
  const FfProfile *profile = link->profiles[quantity];
  const gboolean is_main = ref.kind == FF_LINK_ARC && quantity <= FF_QUANTITY_COST2;
  const char *name = ff_network_quantity_title (network, quantity);
  g_autofree char *unit = NULL;
  g_autofree char *text = NULL;

  if (!is_main && ff_link_is_default (link, quantity))
    return;
  unit = ff_field_unit (field, network);
  text = (ff_profile_n_pieces (profile) <= MOST_PIECES ? ff_profile_format : ff_profile_summarize) (
      profile, quantity, network);
  if (ff_profile_n_pieces (profile) == 1 && ff_profile_at (profile, 0).unlimited)
    add_line (words, "%s: %s", name, _("unlimited"));
  else if (*unit != '\0')
    add_line (words, "%s (%s): %s", name, unit, text);
  else
    add_line (words, "%s: %s", name, text);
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
      ff_decimal_equal (amount, ff_network_usable_capacity (words->network, ref, words->step)))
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
    add_value (words, (FfLinkRef){ FF_LINK_ARC, index }, quantity);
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
        FF_FOR_EACH_QUANTITY (quantity, kind)
          add_value (words, (FfLinkRef){ kind, index }, quantity);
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
  g_autofree char *moment = ff_display_moment (words.network, words.step);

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
