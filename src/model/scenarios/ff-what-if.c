#include "model/scenarios/ff-what-if.h"

#include "model/edit/ff-edit.h"
#include "model/ff-display.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>

static const FfProfile *
capacity_of (const FfNetwork *network, guint arc)
{
  return ff_network_arc (network, arc)->link->profiles[FF_QUANTITY_CAPACITY];
}

static FfDecimal
add_limits (FfDecimal a, FfDecimal b)
{
  FfDecimal sum = FF_DECIMAL_UNLIMITED;

  if (a.unlimited || b.unlimited || !ff_decimal_add (a, b, &sum))
    return FF_DECIMAL_UNLIMITED;
  sum = ff_decimal_round_to_input (sum);
  return ff_quantity_check (FF_QUANTITY_CAPACITY, &sum, NULL) ? sum : FF_DECIMAL_UNLIMITED;
}

/* The first step after @step at which @profile changes, or FF_NONE. */
static guint
next_change (const FfProfile *profile, guint step)
{
  const guint next = ff_profile_find (profile, step) + 1;

  return next < ff_profile_n_pieces (profile) ? ff_profile_piece (profile, next).step : FF_NONE;
}

static void
add_capacity (FfNetwork *network, guint arc, const FfProfile *extra, gboolean only_where_open)
{
  const FfProfile *own = capacity_of (network, arc);
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  g_autoptr (FfProfile) sum = NULL;

  for (guint step = 0; step != FF_NONE;
       step = MIN (next_change (own, step), next_change (extra, step)))
    {
      FfPiece piece = { step, ff_profile_at (own, step) };

      if (!only_where_open || !ff_decimal_equal (piece.value, FF_DECIMAL_ZERO))
        piece.value = add_limits (piece.value, ff_profile_at (extra, step));
      g_array_append_val (pieces, piece);
    }
  sum = ff_profile_new ((gconstpointer) pieces->data, pieces->len);
  ff_link_set_profile (ff_network_edit_arc (network, arc)->link, FF_QUANTITY_CAPACITY, sum);
}

static void
close_arc (FfNetwork *network, guint arc)
{
  ff_link_set_constant (ff_network_edit_arc (network, arc)->link, FF_QUANTITY_CAPACITY,
                        FF_DECIMAL_ZERO);
}

/* Of several, the one with the same label is the other side of the same road. */
static guint
find_opposite (const FfNetwork *network, guint index)
{
  const FfArc *arc = ff_network_arc (network, index);
  guint found = FF_NONE;

  for (guint i = 0; i < ff_network_n_arcs (network) && arc->from != arc->to; i++)
    {
      const FfArc *other = ff_network_arc (network, i);

      if (other->from != arc->to || other->to != arc->from)
        continue;
      if (g_strcmp0 (other->label, arc->label) == 0)
        return i;
      found = MIN (found, i);
    }
  return found;
}

/* All arcs give up their lanes before any gains, so the order of the arcs plays no part. */
static void
reverse_lanes (FfNetwork *edited, const FfNetwork *network, const FfWhatIf *what_if)
{
  g_autofree guint *opposites = g_new (guint, what_if->n_arcs + 1);

  for (guint i = 0; i < what_if->n_arcs; i++)
    {
      opposites[i] = find_opposite (network, what_if->arcs[i]);
      if (opposites[i] != FF_NONE)
        close_arc (edited, what_if->arcs[i]);
      else
        ff_edit_reverse_arc (edited, what_if->arcs[i]);
    }
  for (guint i = 0; i < what_if->n_arcs; i++)
    if (opposites[i] != FF_NONE)
      add_capacity (edited, opposites[i], capacity_of (network, what_if->arcs[i]), FALSE);
}

static void
change (FfNetwork *edited, const FfNetwork *network, const FfWhatIf *what_if)
{
  g_autoptr (FfProfile) extra = ff_profile_new_constant (what_if->extra_capacity);

  if (what_if->kind == FF_WHAT_IF_REVERSED)
    reverse_lanes (edited, network, what_if);
  for (guint i = 0; i < what_if->n_arcs; i++)
    if (what_if->kind == FF_WHAT_IF_CLOSED)
      close_arc (edited, what_if->arcs[i]);
    else if (what_if->kind == FF_WHAT_IF_WIDENED)
      add_capacity (edited, what_if->arcs[i], extra, TRUE);
}

/* "Old bridge", "A → B", "A ↔ B" or "3 arcs". */
static char *
name_arcs (const FfNetwork *network, const guint *arcs, guint n_arcs)
{
  const FfArc *first = ff_network_arc (network, arcs[0]);
  const FfArc *last = ff_network_arc (network, arcs[n_arcs - 1]);
  gboolean share_label = first->label != NULL;

  for (guint i = 1; i < n_arcs; i++)
    share_label &= g_strcmp0 (ff_network_arc (network, arcs[i])->label, first->label) == 0;
  if (share_label)
    return g_strdup (first->label);
  if (n_arcs == 1)
    return ff_network_describe_link (network, (FfLinkRef){ FF_LINK_ARC, arcs[0] });
  if (n_arcs == 2 && first->from == last->to && first->to == last->from)
    return g_strdup_printf ("%s ↔ %s", ff_node_name (ff_network_node (network, first->from)),
                            ff_node_name (ff_network_node (network, first->to)));
  return g_strdup_printf (ngettext ("%u arc", "%u arcs", n_arcs), n_arcs);
}

static char *
name_change (const FfNetwork *network, const FfWhatIf *what_if)
{
  g_autofree char *arcs = name_arcs (network, what_if->arcs, what_if->n_arcs);
  g_autofree char *extra = ff_display_number (what_if->extra_capacity, NULL);

  if (what_if->kind == FF_WHAT_IF_CLOSED)
    /* Translators: this and the next two name a scenario. %s is a road, or "3 arcs". */
    return g_strdup_printf (_("%s closed"), arcs);
  if (what_if->kind == FF_WHAT_IF_REVERSED)
    return g_strdup_printf (_("%s reversed"), arcs);
  return g_strdup_printf (_("%s widened by %s"), arcs, extra);
}

static char *
name_scenario (const FfNetwork *network, const FfWhatIf *what_if)
{
  const guint open = ff_scenario_index (network);
  const char *earlier = open != FF_NONE ? ff_scenario_at (network, open)->name : NULL;
  g_autofree char *own = NULL;

  if (what_if->kind == FF_WHAT_IF_UNCHANGED)
    return earlier != NULL ? g_strdup (earlier)
                           : g_strdup_printf (_("Scenario %u"), ff_scenario_count (network) + 1);
  own = name_change (network, what_if);
  return earlier != NULL ? g_strconcat (earlier, ", ", own, NULL) : g_steal_pointer (&own);
}

static const char *
explain_no_change (FfWhatIfKind kind)
{
  if (kind == FF_WHAT_IF_CLOSED)
    return _("These arcs are closed already");
  if (kind == FF_WHAT_IF_REVERSED)
    return _("That would change nothing. Select only the direction that gives up its lanes.");
  return _("These arcs are closed or unlimited, so they cannot be widened");
}

FfNetwork *
ff_what_if_add (const FfNetwork *network, const FfWhatIf *what_if, GError **error)
{
  const guint open = ff_scenario_index (network);
  g_autoptr (FfNetwork) base = NULL;
  g_autoptr (FfNetwork) edited = NULL;
  g_autoptr (FfDifference) difference = NULL;
  g_autofree char *name = NULL;

  g_return_val_if_fail ((what_if->kind == FF_WHAT_IF_UNCHANGED) == (what_if->n_arcs == 0), NULL);

  edited = ff_network_copy (network);
  change (edited, network, what_if);
  if (what_if->kind != FF_WHAT_IF_UNCHANGED && ff_network_same_values (network, edited))
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, explain_no_change (what_if->kind));
      return NULL;
    }
  base = ff_scenario_open (network, FF_NONE);
  name = name_scenario (network, what_if);
  difference = open != FF_NONE
                   ? ff_difference_new_after (ff_scenario_at (base, open)->difference, base, edited)
                   : ff_difference_new (base, edited, NULL);
  return ff_scenario_add (base, name, difference, error) ? g_steal_pointer (&base) : NULL;
}
