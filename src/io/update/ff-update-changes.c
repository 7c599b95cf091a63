#include "io/update/ff-update-changes.h"

#include "io/ff-text.h"

#include <glib/gi18n.h>

static GString *
start_part (GString *line)
{
  return g_string_append (line, line->len > 0 ? "; " : "");
}

/* Either text can be NULL. */
static void
compare_texts (GString *line, const char *name, const char *before, const char *after)
{
  g_autofree char *was = NULL;
  g_autofree char *is = NULL;

  if (g_strcmp0 (before, after) == 0)
    return;
  was = ff_text_excerpt (before != NULL ? before : "–", -1);
  is = ff_text_excerpt (after != NULL ? after : "–", -1);
  /* Translators: a column's name, its new value and its old one. */
  g_string_append_printf (start_part (line), _("%s = %s (was %s)"), name, is, was);
}

static void
compare_data (GString *line, const FfData *before, const FfData *after)
{
  for (FfDatum item = { 0 }; ff_data_next (after, &item);)
    compare_texts (line, item.key, ff_data_text (before, item.key), item.text);
  for (FfDatum item = { 0 }; ff_data_next (before, &item);)
    if (ff_data_text (after, item.key) == NULL)
      compare_texts (line, item.key, item.text, NULL);
}

/* Gives the first step at which the two differ, which they must. */
static void
compare_profiles (GString *line, const char *title, const FfProfile *before, const FfProfile *after)
{
  const FfProfile *const profiles[] = { before, after };
  const gboolean varies = ff_profile_n_pieces (before) > 1 || ff_profile_n_pieces (after) > 1;
  guint first = FF_NONE;
  g_autofree char *name = NULL;
  g_autofree char *was = NULL;
  g_autofree char *is = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (profiles); i++)
    for (guint piece = 0; piece < ff_profile_n_pieces (profiles[i]); piece++)
      {
        const guint step = ff_profile_piece (profiles[i], piece).step;

        if (!ff_decimal_equal (ff_profile_at (before, step), ff_profile_at (after, step)))
          first = MIN (first, step);
      }
  name = varies ? g_strdup_printf (_("%s, first at step %u"), title, first) : g_strdup (title);
  was = ff_decimal_format (ff_profile_at (before, first));
  is = ff_decimal_format (ff_profile_at (after, first));
  compare_texts (line, name, was, is);
}

static void
compare_links (GString *line, const FfNetwork *network, FfLinkKind kind, const FfLink *before,
               const FfLink *after)
{
  static const char *const words[FF_N_NODE_LINKS][2] = {
    [FF_LINK_SOURCE] = { N_("is no longer a source"), N_("becomes a source") },
    [FF_LINK_SINK] = { N_("is no longer a sink"), N_("becomes a sink") },
    [FF_LINK_WAIT] = { N_("no longer allows waiting"), N_("allows waiting") },
  };

  if (kind != FF_LINK_ARC && (before == NULL) != (after == NULL))
    g_string_append (start_part (line), _(words[kind][after != NULL]));
  if (before == NULL || after == NULL)
    return;
  FF_FOR_EACH_QUANTITY (quantity, kind)
    if (!ff_profile_equal (before->profiles[quantity], after->profiles[quantity]))
      compare_profiles (line, ff_network_quantity_title (network, quantity),
                        before->profiles[quantity], after->profiles[quantity]);
}

static void
compare_nodes (GString *line, const FfNetwork *network, const FfNode *before, const FfNode *after)
{
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    compare_links (line, network, kind, before->links[kind], after->links[kind]);
  if (before->through != after->through)
    g_string_append (start_part (line),
                     after->through ? _("is no longer a zone") : _("becomes a zone"));
  compare_texts (line, _("Label"), before->label, after->label);
  compare_texts (line, _("Note"), before->note, after->note);
  compare_data (line, before->data, after->data);
}

static void
compare_arcs (GString *line, const FfNetwork *network, const FfArc *before, const FfArc *after)
{
  compare_texts (line, _("From"), ff_network_node (network, before->from)->id,
                 ff_network_node (network, after->from)->id);
  compare_texts (line, _("To"), ff_network_node (network, before->to)->id,
                 ff_network_node (network, after->to)->id);
  compare_links (line, network, FF_LINK_ARC, before->link, after->link);
  compare_texts (line, _("Label"), before->label, after->label);
  compare_texts (line, _("Note"), before->note, after->note);
  compare_data (line, before->data, after->data);
}

/* Adds a line and counts it, unless @change is empty. Takes @subject. */
static void
add_line (FfUpdate *update, guint *count, char *subject, const char *change)
{
  if (*change != '\0')
    {
      g_ptr_array_add (update->changes, g_strdup_printf ("%s: %s", subject, change));
      (*count)++;
    }
  g_free (subject);
}

static char *
name_node (const FfNetwork *network, guint node)
{
  g_autofree char *name = ff_text_excerpt (ff_node_name (ff_network_node (network, node)), -1);

  return g_strdup_printf (_("Node %s"), name);
}

static char *
name_arc (const FfNetwork *network, guint index, const char *id_key)
{
  const FfArc *arc = ff_network_arc (network, index);
  const char *id = id_key != NULL ? ff_data_text (arc->data, id_key) : NULL;
  g_autofree char *from = ff_text_excerpt (ff_node_name (ff_network_node (network, arc->from)), -1);
  g_autofree char *to = ff_text_excerpt (ff_node_name (ff_network_node (network, arc->to)), -1);
  g_autofree char *shown_id = id != NULL ? ff_text_excerpt (id, -1) : NULL;

  return id != NULL ? g_strdup_printf (_("Arc %s, %s → %s"), shown_id, from, to)
                    : g_strdup_printf (_("Arc %s → %s"), from, to);
}

static char *
format_amount (const FfNetwork *network)
{
  switch (ff_network_amount_kind (network))
    {
    case FF_AMOUNT_MOST:
      return g_strdup ("max");
    case FF_AMOUNT_LEAST:
      return g_strdup ("min");
    default:
      return ff_decimal_format (network->amount);
    }
}

static void
compare_problems (GString *line, const FfNetwork *before, const FfNetwork *after)
{
  g_autofree char *old_amount = format_amount (before);
  g_autofree char *new_amount = format_amount (after);
  g_autofree char *old_horizon = g_strdup_printf ("%u", before->horizon);
  g_autofree char *new_horizon = g_strdup_printf ("%u", after->horizon);

  compare_texts (line, _("Amount"), old_amount, new_amount);
  compare_texts (line, _("Horizon"), old_horizon, new_horizon);
}

void
ff_update_list_changes (FfUpdate *update, const FfNetwork *before, const GArray *removed_nodes,
                        const GArray *removed_arcs, const char *id_key)
{
  const FfNetwork *after = update->network;
  g_autoptr (GString) line = g_string_new (NULL);

  compare_problems (line, before, after);
  add_line (update, &update->n_changed, g_strdup (_("Network")), line->str);
  for (guint i = 0; i < removed_nodes->len; i++)
    add_line (update, &update->n_removed,
              name_node (before, g_array_index (removed_nodes, guint, i)), _("removed"));
  for (guint i = 0; i < removed_arcs->len; i++)
    add_line (update, &update->n_removed,
              name_arc (before, g_array_index (removed_arcs, guint, i), id_key), _("removed"));

  for (guint i = 0; i < ff_network_n_nodes (after); i++)
    if (i >= ff_network_n_nodes (before))
      add_line (update, &update->n_added, name_node (after, i), _("added"));
    else if (ff_network_node (before, i) != ff_network_node (after, i))
      {
        compare_nodes (g_string_truncate (line, 0), after, ff_network_node (before, i),
                       ff_network_node (after, i));
        add_line (update, &update->n_changed, name_node (after, i), line->str);
      }
  for (guint i = 0; i < ff_network_n_arcs (after); i++)
    if (i >= ff_network_n_arcs (before))
      add_line (update, &update->n_added, name_arc (after, i, id_key), _("added"));
    else if (ff_network_arc (before, i) != ff_network_arc (after, i))
      {
        const gboolean reopens = ff_arc_is_always_closed (ff_network_arc (before, i)) &&
                                 !ff_arc_is_always_closed (ff_network_arc (after, i));

        update->n_reopened += reopens ? 1 : 0;
        g_string_assign (line, reopens ? _("is opened again") : "");
        compare_arcs (line, after, ff_network_arc (before, i), ff_network_arc (after, i));
        add_line (update, &update->n_changed, name_arc (after, i, id_key), line->str);
      }
}

char *
ff_update_summarize (const FfUpdate *update)
{
  GString *text;

  if (update->changes->len == 0)
    return g_strdup (_("The network is up to date."));
  text = g_string_new (NULL);
  /* Translators: each number counts nodes and arcs together. */
  g_string_printf (text, _("Changed: %u. Added: %u. Removed: %u."), update->n_changed,
                   update->n_added, update->n_removed);
  if (update->n_reopened > 0)
    g_string_append_printf (g_string_append_c (text, ' '),
                            ngettext ("%u closed arc is opened again.",
                                      "%u closed arcs are opened again.", update->n_reopened),
                            update->n_reopened);
  return g_string_free (text, FALSE);
}
