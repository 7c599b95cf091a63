#include "support/support.h"

/* The habits of one network, so that some are all ties and others all decimals. */
typedef struct
{
  GRand *rand;
  int cost_range;
  int least_cost;
  guint places[FF_N_LINK_QUANTITIES];
} Style;

static gboolean
chance (const Style *style, int percent)
{
  return g_rand_int_range (style->rand, 0, 100) < percent;
}

static FfDecimal
random_number (const Style *style, int low, int high, guint places)
{
  const int scale = (int) ff_int128_power_of_ten (places);

  return ff_decimal_make (g_rand_int_range (style->rand, low * scale, high * scale + 1), places);
}

static FfDecimal
random_value (const Style *style, FfQuantity quantity)
{
  const guint places = style->places[quantity];

  if (quantity == FF_QUANTITY_TRANSIT)
    return random_number (style, 0, chance (style, 70) ? 1 : 3, 0);
  if (quantity == FF_QUANTITY_CAPACITY)
    return chance (style, 12) ? FF_DECIMAL_UNLIMITED : random_number (style, 0, 4, places);
  if (quantity == FF_QUANTITY_MINIMUM)
    return chance (style, 60) ? FF_DECIMAL_ZERO : random_number (style, 0, 1, places);
  return random_number (style, chance (style, 15) ? style->least_cost : 0, style->cost_range,
                        places);
}

static void
fill_profile (const Style *style, FfLink *link, FfQuantity quantity)
{
  const guint n_pieces = g_rand_int_range (style->rand, 1, 5);
  g_autoptr (FfProfile) profile = NULL;
  FfPiece pieces[4];

  for (guint i = 0, step = 0; i < n_pieces; i++, step += g_rand_int_range (style->rand, 1, 3))
    pieces[i] = (FfPiece){ step, random_value (style, quantity) };
  profile = ff_profile_new (pieces, n_pieces);
  ff_link_set_profile (link, quantity, profile);
}

static void
fill_link (const Style *style, FfLink *link, FfLinkKind kind)
{
  FF_FOR_EACH_QUANTITY (q, kind)
    if (ff_quantity_info (q)->is_profile && q != FF_QUANTITY_MINIMUM &&
        chance (style, kind == FF_LINK_ARC ? 95 : 35))
      fill_profile (style, link, q);
  if ((kind == FF_LINK_SOURCE || kind == FF_LINK_SINK) && chance (style, 35))
    ff_link_set_constant (link, FF_QUANTITY_TOTAL,
                          random_number (style, 0, 8, style->places[FF_QUANTITY_CAPACITY]));
}

FfNetwork *
random_network (GRand *rand)
{
  FfNetwork *network = ff_network_new ();
  const int n_nodes = g_rand_int_range (rand, 2, 9);
  const int n_arcs = g_rand_int_range (rand, 2 * n_nodes, 4 * n_nodes);
  Style style = { .rand = rand };

  style.cost_range = chance (&style, 35) ? 2 : 20;
  style.least_cost = chance (&style, 30) ? -3 : 0;
  for (guint q = FF_QUANTITY_CAPACITY; q <= FF_QUANTITY_COST2; q++)
    style.places[q] = chance (&style, 25) ? g_rand_int_range (rand, 1, 4) : 0;

  network->horizon = g_rand_int_range (rand, 0, 9);
  network->amount = chance (&style, 15)
                        ? FF_DECIMAL_UNLIMITED
                        : random_number (&style, 1, 7, style.places[FF_QUANTITY_CAPACITY]);
  for (int i = 0; i < n_nodes; i++)
    {
      g_autofree char *id = g_strdup_printf ("n%d", i);
      FfNode *node = ff_network_add_node (network, id);
      const gboolean has[] = { i == 0 || chance (&style, 12),
                               i == n_nodes - 1 || (i > 0 && chance (&style, 12)),
                               chance (&style, 35) };

      node->through = (has[FF_LINK_SOURCE] && has[FF_LINK_SINK]) || chance (&style, 90);
      for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
        if (has[kind])
          fill_link (&style, ff_network_edit_link (network, (FfLinkRef){ kind, i }), kind);
    }
  for (int i = 0; i < n_arcs; i++)
    {
      const int from = i < n_nodes - 1 ? i : g_rand_int_range (rand, 0, n_nodes);
      const int to = i < n_nodes - 1 ? i + 1 : g_rand_int_range (rand, 0, n_nodes);

      fill_link (&style, ff_network_add_arc (network, from, to)->link, FF_LINK_ARC);
    }
  return network;
}

void
add_random_minimums (FfNetwork *network, GRand *rand)
{
  Style style = { .rand = rand };
  const int percent = chance (&style, 50) ? 4 : 12;

  style.places[FF_QUANTITY_MINIMUM] = chance (&style, 40) ? g_rand_int_range (rand, 1, 3) : 0;
  for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
    for (FfLinkRef ref = { kind, 0 };
         ref.index < (kind == FF_LINK_ARC ? network->arcs : network->nodes)->len; ref.index++)
      {
        if (ff_network_link (network, ref) == NULL)
          continue;
        if (chance (&style, kind == FF_LINK_ARC ? percent : 3 * percent))
          fill_profile (&style, ff_network_edit_link (network, ref), FF_QUANTITY_MINIMUM);
        if (ff_quantity_applies (FF_QUANTITY_MIN_TOTAL, kind) && chance (&style, 35))
          {
            FfLink *link = ff_network_edit_link (network, ref);
            const FfDecimal least = random_number (&style, 0, 3, style.places[FF_QUANTITY_MINIMUM]);

            ff_link_set_constant (link, FF_QUANTITY_MIN_TOTAL, least);
            if (chance (&style, 40))
              ff_link_set_constant (link, FF_QUANTITY_TOTAL, least);
          }
      }
  for (guint criterion = 0; criterion < 2; criterion++)
    if (chance (&style, 25))
      network->criteria[criterion].arrival = random_number (&style, 0, 3, chance (&style, 30));
  if (chance (&style, 40))
    network->amount = FF_AMOUNT_VALUE_LEAST;
}
