/* Tables of every value that a network's answer depends on. */
#include "render/report/ff-parts.h"

#include "model/ff-error.h"
#include "model/fields/ff-field.h"
#include "model/fields/ff-profile-text.h"
#include "render/network/ff-caption-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define MOST_LINKS 100

/* An array of FfLinkRef, with the arcs or with the links of nodes. */
static GArray *
list_links (const FfNetwork *network, gboolean arcs)
{
  const guint count = arcs ? ff_network_n_arcs (network) : ff_network_n_nodes (network);
  GArray *links = g_array_new (FALSE, FALSE, sizeof (FfLinkRef));

  for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
    for (guint i = 0; i < count && (kind == FF_LINK_ARC) == arcs; i++)
      if (ff_network_link (network, (FfLinkRef){ kind, i }) != NULL)
        g_array_append_vals (links, &(FfLinkRef){ kind, i }, 1);
  return links;
}

gboolean
ff_exercise_check (const FfNetwork *network, GError **error)
{
  g_autoptr (GArray) links = list_links (network, TRUE);
  g_autoptr (GArray) node_links = list_links (network, FALSE);

  g_array_append_vals (links, node_links->data, node_links->len);
  if (links->len > MOST_LINKS)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_LIMIT,
                   _("An exercise sheet lists all the data, and has room for %d arcs, sources, "
                     "sinks and places to wait. This network has %u."),
                   MOST_LINKS, links->len);
      return FALSE;
    }
  for (guint i = 0; i < links->len; i++)
    {
      const FfLinkRef link = g_array_index (links, FfLinkRef, i);

      FF_FOR_EACH_QUANTITY (quantity, link.kind)
        if (ff_profile_n_pieces (ff_network_link (network, link)->profiles[quantity]) >
            FF_FIELD_MAX_PIECES)
          {
            g_autofree char *name = ff_network_describe_link (network, link);

            /* Translators: the first %s is a quantity such as "Capacity", and the second a link. */
            g_set_error (error, FF_ERROR, FF_ERROR_LIMIT,
                         _("An exercise sheet lists all the data, and has room for %d values over "
                           "time. “%s” of %s has more."),
                         FF_FIELD_MAX_PIECES, ff_network_quantity_title (network, quantity), name);
            return FALSE;
          }
    }
  return TRUE;
}

static gboolean
needs_column (const FfNetwork *network, const GArray *links, FfQuantity quantity)
{
  for (guint i = 0; i < links->len; i++)
    {
      const FfLinkRef ref = g_array_index (links, FfLinkRef, i);
      const FfLink *link = ff_network_link (network, ref);

      /* The default transit time is not one that a reader would assume. */
      if (quantity == FF_QUANTITY_TRANSIT && ref.kind == FF_LINK_ARC
              ? network->horizon > 0 || ff_decimal_sign (ff_link_at (link, quantity, 0)) != 0
              : !ff_link_is_default (link, quantity))
        return TRUE;
    }
  return FALSE;
}

static const char *
name_column (FfTopic *topic, FfQuantity quantity)
{
  const FfNetwork *network = topic->network;
  const char *title = ff_network_quantity_title (network, quantity);

  if (quantity == FF_QUANTITY_TRANSIT)
    return ff_topic_printf (topic, "%s (%s)", title, ff_transit_unit (&network->clock).name);
  if (quantity == FF_QUANTITY_TOTAL)
    return _("At most in all");
  if (quantity == FF_QUANTITY_MIN_TOTAL)
    return _("At least in all");
  return quantity == FF_QUANTITY_CAPACITY
             ? title
             : ff_topic_keep (topic, ff_caption_format_heading (network, quantity));
}

/* A line breaks between the pieces of a profile, and not within one. */
static const char *
format_profile (FfTopic *topic, FfLinkRef link, FfQuantity quantity)
{
  const FfProfile *profile = ff_network_link (topic->network, link)->profiles[quantity];
  GString *text =
      g_string_new (ff_topic_keep (topic, ff_profile_format (profile, quantity, topic->network)));

  g_string_replace (text, " ", "\u00a0", 0);
  g_string_replace (text, "\u00a0→", " →", 0);
  return ff_topic_keep (topic, g_string_free (text, FALSE));
}

static gboolean
has_profiles (const FfNetwork *network, const GArray *links)
{
  for (guint i = 0; i < links->len; i++)
    for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
      if (ff_profile_n_pieces (
              ff_network_link (network, g_array_index (links, FfLinkRef, i))->profiles[quantity]) >
          1)
        return TRUE;
  return FALSE;
}

/* NULL if the links have no values, and are so few that the task and the rules name them all. */
static FfPageTable *
make_table (FfTopic *topic, gboolean arcs)
{
  g_autoptr (GArray) links = list_links (topic->network, arcs);
  g_autoptr (FfPageTable) table = ff_page_table_new ();
  FfQuantity columns[FF_N_LINK_QUANTITIES];
  /* Profiles are read from their first value, so a table that has any is set to the left. */
  void (*const add_cell) (FfPageTable *, const char *) =
      has_profiles (topic->network, links) ? ff_page_table_add_text : ff_page_table_add_number;
  guint n_columns = 0;

  ff_page_table_add_text (table, arcs ? _("Arc") : _("At nodes"));
  for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
    if (needs_column (topic->network, links, quantity))
      {
        add_cell (table, name_column (topic, quantity));
        columns[n_columns++] = quantity;
      }
  ff_page_table_end_row (table, FALSE);
  if (!arcs && n_columns == 0 && links->len <= FF_MOST_LISTED_NAMES)
    return NULL;

  for (guint i = 0; i < links->len; i++)
    {
      const FfLinkRef link = g_array_index (links, FfLinkRef, i);

      ff_page_table_add_text (table, ff_topic_name_link (topic, topic->network, link));
      for (guint c = 0; c < n_columns; c++)
        add_cell (table, ff_quantity_applies (columns[c], link.kind)
                             ? format_profile (topic, link, columns[c])
                             : "");
      ff_page_table_end_row (table, FALSE);
    }
  return g_steal_pointer (&table);
}

/* FALSE, with nothing added, if they would be too wide, or too high for a row, which cannot run on
 * to another page. */
static gboolean
add_side_by_side (FfTopic *topic, FfGalley *galley, const FfPageTable *left,
                  const FfPageTable *right)
{
  const double left_width = ff_page_table_width (left, galley);
  const double both_width = left_width + ff_page_table_width (right, galley);
  g_autoptr (FfGalley) first = ff_galley_new_part (galley, left_width / both_width, 2);
  g_autoptr (FfGalley) second = ff_galley_new_part (galley, 1 - left_width / both_width, 2);

  if (both_width + FF_GUTTER > galley->width)
    return FALSE;
  ff_galley_add_table (first, left, NULL);
  ff_galley_add_table (second, right, NULL);
  if (fmax (ff_galley_height (first), ff_galley_height (second)) >
      ff_paper_text_area (topic->spec->paper).y / 2)
    return FALSE;
  ff_galley_take_row (galley, (FfGalley *[]){ g_steal_pointer (&first), g_steal_pointer (&second) },
                      2);
  return TRUE;
}

void
ff_add_data (FfTopic *topic, FfGalley *galley)
{
  g_autoptr (FfPageTable) arcs = make_table (topic, TRUE);
  g_autoptr (FfPageTable) nodes = make_table (topic, FALSE);

  if (nodes != NULL && add_side_by_side (topic, galley, arcs, nodes))
    return;
  ff_galley_add_table (galley, arcs, NULL);
  if (nodes != NULL)
    ff_galley_add_table (galley, nodes, NULL);
}
