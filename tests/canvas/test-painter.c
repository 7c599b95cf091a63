#include "canvas/picture.h"
#include "model/layout/ff-layout.h"
#include "render/figure/ff-figure.h"
#include "render/network/ff-traffic.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#include <glib/gstdio.h>

/* Nodes on a line, 300 apart, with no arcs. */
static FfNetwork *
row_of (guint n_nodes)
{
  FfNetwork *network = ff_network_new ();

  for (guint i = 0; i < n_nodes; i++)
    ff_node_set_position (ff_network_add_node (network, (char[]){ (char) ('A' + i), '\0' }),
                          300.0 * i, 0);
  return network;
}

static FfNetwork *
street_grid (guint side)
{
  FfNetwork *network = ff_network_new ();

  for (guint i = 0; i < side * side; i++)
    {
      g_autofree char *id = g_strdup_printf ("street %u", i);
      const guint row = i / side;

      ff_node_set_position (ff_network_add_node (network, id), 100.0 * (i % side),
                            100.0 * row + 7.0 * (i % side));
      for (guint k = 0; k < 2 && i % side > 0; k++)
        ff_network_add_arc (network, i - k, i - 1 + k);
      if (row > 0)
        ff_network_add_arc (network, i - side, i);
    }
  return network;
}

static void
test_siblings_keep_apart (void)
{
  g_autoptr (FfNetwork) network = row_of (2);

  for (guint n = 1; n <= 5; n++)
    {
      g_autoptr (FfNetwork) more = NULL;
      g_auto (Picture) picture = { 0 };
      FfProjection projection;

      ff_network_add_arc (network, n % 2, 1 - n % 2);
      more = ff_network_copy (network);
      picture = picture_of (more, NULL);
      projection = projection_of (&picture);
      for (guint a = 0; a < n; a++)
        {
          const FfVector middle = ff_projection_arc_middle (&projection, a);

          g_assert_cmpuint (ff_projection_pick_arc (&projection, middle, 5), ==, a);
          for (guint b = 0; b < a; b++)
            g_assert_cmpfloat (
                ff_vector_distance (middle, ff_projection_arc_middle (&projection, b)), >, 30);
        }
    }
}

static void
test_arcs_end_at_rims_and_go_round_nodes (void)
{
  g_autoptr (FfNetwork) network = row_of (3);
  g_auto (Picture) picture = { 0 };
  FfProjection projection;
  FfCircle middle;

  ff_network_add_arc (network, 0, 2);
  ff_network_add_arc (network, 2, 0);
  ff_network_add_arc (network, 1, 1);
  ff_network_add_arc (network, 1, 1);
  picture = picture_of (network, NULL);
  projection = projection_of (&picture);
  middle = ff_projection_node (&projection, 1);
  picture.options.hide_values = TRUE;
  paint (&picture);
  for (guint i = 0; i < 4; i++)
    {
      const FfCircle from = ff_projection_node (&projection, ff_network_arc (network, i)->from);
      const FfCircle to = ff_projection_node (&projection, ff_network_arc (network, i)->to);
      const FfVector halfway = ff_projection_arc_middle (&projection, i);
      FfTrack track;

      ff_projection_arc (&projection, i, &track);
      g_assert_cmpfloat_with_epsilon (ff_vector_distance (track.points[0], from.center),
                                      from.radius, 0.5);
      g_assert_cmpfloat_with_epsilon (
          ff_vector_distance (track.points[track.n_points - 1], to.center), to.radius, 0.5);
      g_assert_cmpfloat (ff_vector_distance (halfway, middle.center), >, middle.radius + 12);
      g_assert_cmpfloat (grey_at (&picture, halfway), <, 200);
    }
  g_assert_cmpfloat (ff_vector_distance (ff_projection_arc_middle (&projection, 2),
                                         ff_projection_arc_middle (&projection, 3)),
                     >, 10);
}

static void
test_zoom_keeps_the_point (void)
{
  FfViewport viewport = { { 10, 20 }, 2, WIDTH, HEIGHT };
  const FfVector point = { 123, 456 };
  const FfVector position = ff_viewport_to_network (&viewport, point);

  ff_viewport_zoom (&viewport, 7.5, point);
  ff_viewport_pan (&viewport, 3, -4);
  g_assert_cmpfloat (
      ff_vector_distance (ff_viewport_to_picture (&viewport, position), (FfVector){ 126, 452 }), <,
      1e-9);
}

/* The text that stands where the picture says that a value is. */
static const char *
value_text (Picture *picture, guint arc, FfQuantity quantity)
{
  FfRect cell;

  if (!ff_network_painter_value_rect (picture->painter, &picture->context, &picture->viewport,
                                      &picture->options, arc, quantity, &cell))
    return NULL;
  for (guint i = 0; i < picture->labels->len; i++)
    {
      const Label *label = &g_array_index (picture->labels, Label, i);
      const FfVector middle = ff_rect_center (label->box);

      if (ff_rect_contains (cell, middle.x, middle.y))
        return label->text;
    }
  return NULL;
}

static void
test_values_follow_time (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_auto (Picture) picture = picture_of (network, NULL);
  FfRect before;

  paint (&picture);
  g_assert_cmpuint (picture.labels->len, ==, 5 + 2 + 4 * 7);
  g_assert_cmpstr (value_text (&picture, 2, FF_QUANTITY_TRANSIT), ==, "3");
  g_assert_cmpstr (value_text (&picture, 2, FF_QUANTITY_CAPACITY), ==, "2");
  g_assert_cmpstr (value_text (&picture, 4, FF_QUANTITY_COST1), ==, "4");
  g_assert_cmpstr (value_text (&picture, 4, FF_QUANTITY_COST2), ==, "6");
  before = find_label (&picture, "9")->box;

  picture.options.time = 2.9;
  paint (&picture);
  g_assert_cmpstr (value_text (&picture, 4, FF_QUANTITY_COST1), ==, "5");
  g_assert_cmpstr (value_text (&picture, 4, FF_QUANTITY_COST2), ==, "1");
  g_assert_cmpmem (&find_label (&picture, "9")->box, sizeof before, &before, sizeof before);

  picture.options.totals = TRUE;
  paint (&picture);
  g_assert_cmpstr (value_text (&picture, 4, FF_QUANTITY_COST2), ==, "6→1");

  picture.options.hide_values = TRUE;
  paint (&picture);
  g_assert_cmpuint (picture.labels->len, ==, 5 + 2);
}

static void
test_one_quantity (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_auto (Picture) picture = { 0 };

  ff_text_set (&network->criteria[0].unit, "€");
  ff_text_set (&network->criteria[1].unit, "person-min");
  network->clock.enabled = TRUE;
  network->clock.step_seconds = decimal ("120");
  ff_link_set_constant (ff_network_edit_arc (network, 3)->link, FF_QUANTITY_MINIMUM, decimal ("1"));
  ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 }),
                        FF_QUANTITY_COST1, decimal ("12"));
  picture = picture_of (network, NULL);

  picture.options.show = FF_SHOW_COST1;
  paint (&picture);
  g_assert_nonnull (find_label (&picture, "12 each"));
  g_assert_cmpuint (picture.labels->len, ==, 5 + 2 + 7);
  g_assert_cmpstr (value_text (&picture, 3, FF_QUANTITY_COST1), ==, "9\u00a0€");
  g_assert_null (value_text (&picture, 3, FF_QUANTITY_COST2));

  picture.options.show = FF_SHOW_COST2;
  paint_with_legend (&picture);
  g_assert_cmpstr (value_text (&picture, 3, FF_QUANTITY_COST2), ==, "2");
  g_assert_nonnull (find_label (&picture, "Cost 2 (person-min) at 00:00"));

  picture.options.show = FF_SHOW_TRANSIT;
  paint (&picture);
  g_assert_cmpstr (value_text (&picture, 2, FF_QUANTITY_TRANSIT), ==, "6\u00a0min");

  for (FfShow show = 0; show < FF_N_SHOWS; show++)
    {
      const gboolean shows_minimum =
          show == FF_SHOW_ALL || show == FF_SHOW_FLOW || show == FF_SHOW_CAPACITY;

      picture.options.show = show;
      paint (&picture);
      g_assert_cmpstr (value_text (&picture, 3, FF_QUANTITY_MINIMUM), ==,
                       shows_minimum ? "≥ 1" : NULL);
    }
}

static FfHit
pick (Picture *picture, FfVector point)
{
  return ff_network_painter_pick (picture->painter, &picture->context, &picture->viewport,
                                  &picture->options, point);
}

static FfVector
value_center (Picture *picture, guint arc, FfQuantity quantity)
{
  FfRect cell;

  g_assert_true (ff_network_painter_value_rect (picture->painter, &picture->context,
                                                &picture->viewport, &picture->options, arc,
                                                quantity, &cell));
  return ff_rect_center (cell);
}

static void
test_picking (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_auto (Picture) picture = { 0 };
  FfProjection projection;
  FfRect box;

  ff_text_set (&ff_network_edit_node (network, 1)->label, "Long Market");
  picture = picture_of (network, NULL);
  projection = projection_of (&picture);
  for (guint arc = 0; arc < 7; arc++)
    {
      for (FfQuantity quantity = FF_QUANTITY_TRANSIT; quantity <= FF_QUANTITY_COST2; quantity++)
        {
          const FfHit hit = pick (&picture, value_center (&picture, arc, quantity));

          g_assert_true (hit.kind == FF_HIT_LABEL && hit.index == arc && hit.quantity == quantity);
        }
      g_assert_cmpfloat_with_epsilon (
          ff_projection_arc_share (&projection, arc, ff_projection_arc_at (&projection, arc, 0.3)),
          0.3, 1e-6);
    }
  box = ff_projection_node_box (&projection, 1);
  g_assert_cmpfloat (box.width, >, 2 * box.height);
  g_assert_cmpint (pick (&picture, (FfVector){ box.x + 3, box.y + box.height / 2 }).kind, ==,
                   FF_HIT_NODE);
  g_assert_cmpint (pick (&picture, ff_projection_arc_at (&projection, 3, 0.2)).kind, ==,
                   FF_HIT_ARC);
  g_assert_cmpint (pick (&picture, (FfVector){ 2, 2 }).kind, ==, FF_HIT_NONE);
}

static void
test_bends_and_label_position (void)
{
  const FfVector bend = { 100, -90 };
  g_autoptr (FfNetwork) network = row_of (2);
  FfArc *arc = ff_network_add_arc (network, 0, 1);
  g_auto (Picture) picture = { 0 };
  FfProjection projection;

  ff_bends_take (&arc->bends, ff_bends_new (&bend, 1));
  ff_arc_set_label_position (arc, 0.75);
  picture = picture_of (network, NULL);
  picture.options.show = FF_SHOW_COST1;
  projection = projection_of (&picture);
  paint (&picture);
  g_assert_cmpfloat (grey_at (&picture, ff_viewport_to_picture (&picture.viewport, bend)), <, 200);
  g_assert_cmpfloat (ff_vector_distance (value_center (&picture, 0, FF_QUANTITY_COST1),
                                         ff_projection_arc_at (&projection, 0, 0.75)),
                     <, 0.5);
}

static double
distance_to_arc (const FfProjection *projection, guint arc, FfVector point)
{
  FfTrack track;

  ff_projection_arc (projection, arc, &track);
  return ff_track_distance_to (&track, point, NULL);
}

/* Each arc has a cost of its own, which tells whose a label is. */
static void
test_labels_are_nearest_to_their_arcs (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (3);
  guint n_beside = 0;
  int n_led = 0;

  for (guint round = 0; round < 60; round++)
    {
      g_autoptr (FfNetwork) network = row_of (7);
      g_auto (Picture) picture = { 0 };
      FfProjection projection;
      guint n_found = 0;

      for (guint i = 0; i < 7; i++)
        ff_node_set_position (ff_network_edit_node (network, i), g_rand_double_range (rand, 0, 600),
                              g_rand_double_range (rand, 0, 400));
      for (guint i = 0; i < 16; i++)
        ff_link_set_constant (
            ff_network_add_arc (network, (guint) g_rand_int_range (rand, 0, 7), i % 7)->link,
            FF_QUANTITY_COST1, ff_decimal_from_int (100 + i));
      picture = picture_of (network, NULL);
      picture.options.show = FF_SHOW_COST1;
      projection = projection_of (&picture);
      paint (&picture);
      for (guint arc = 0; arc < 16; arc++)
        if (value_text (&picture, arc, FF_QUANTITY_COST1) != NULL)
          {
            const FfVector center = value_center (&picture, arc, FF_QUANTITY_COST1);
            const double own = distance_to_arc (&projection, arc, center);

            for (guint other = 0; other < 16; other++)
              g_assert_cmpfloat (own, <=, distance_to_arc (&projection, other, center) + 1e-6);
            n_beside += own > 1 ? 1 : 0;
            n_found++;
          }
      g_assert_cmpuint (n_found +
                            ff_network_painter_count_hidden (picture.painter, &picture.context,
                                                             &picture.viewport, &picture.options),
                        >=, 16);

      /* Leader lines find room for more, and are short enough to be followed. */
      picture.options.use_leaders = TRUE;
      paint (&picture);
      for (guint arc = 0; arc < 16; arc++)
        if (value_text (&picture, arc, FF_QUANTITY_COST1) != NULL)
          {
            const FfVector center = value_center (&picture, arc, FF_QUANTITY_COST1);

            g_assert_cmpfloat (distance_to_arc (&projection, arc, center), <, 65);
            n_led++;
          }
      n_led -= (int) n_found;
    }
  g_assert_cmpuint (n_beside, >, 10);
  g_assert_cmpint (n_led, >, 0);
}

static void
assert_labels_are_apart (const Picture *picture)
{
  for (guint i = 0; i < picture->labels->len; i++)
    for (guint k = 0; k < i; k++)
      g_assert_false (ff_rect_overlaps (g_array_index (picture->labels, Label, i).box,
                                        g_array_index (picture->labels, Label, k).box));
}

static void
test_dragged_labels_part_in_a_figure (void)
{
  g_autoptr (FfNetwork) network = row_of (4);
  g_auto (Picture) picture = { 0 };

  /* Two arcs that cross, each with its label dragged to the crossing. */
  ff_node_set_position (ff_network_edit_node (network, 2), 300, 300);
  ff_node_set_position (ff_network_edit_node (network, 3), 0, 300);
  for (guint i = 0; i < 2; i++)
    {
      FfArc *arc = ff_network_add_arc (network, i, i + 2);

      arc->label_position = 0.5;
      ff_link_set_constant (arc->link, FF_QUANTITY_COST1, ff_decimal_from_int (100 + i));
    }
  picture = picture_of (network, NULL);
  picture.options.show = FF_SHOW_COST1;
  paint (&picture);
  g_assert_true (
      ff_rect_overlaps (find_label (&picture, "100")->box, find_label (&picture, "101")->box));

  picture.context.exporting = TRUE;
  paint (&picture);
  g_assert_nonnull (find_label (&picture, "100"));
  g_assert_nonnull (find_label (&picture, "101"));
  assert_labels_are_apart (&picture);
}

static void
assert_labels_are_clear (Picture *picture)
{
  const FfProjection projection = projection_of (picture);

  assert_labels_are_apart (picture);

  for (guint i = 0; i < picture->labels->len; i++)
    {
      const FfRect box = g_array_index (picture->labels, Label, i).box;
      const FfVector middle = { box.x + box.width / 2, box.y + box.height / 2 };

      for (guint k = 0; k < projection.scene->n_nodes; k++)
        {
          const FfCircle node = ff_projection_node (&projection, k);
          const FfVector nearest = { CLAMP (node.center.x, box.x, box.x + box.width),
                                     CLAMP (node.center.y, box.y, box.y + box.height) };

          /* A node's own text lies inside it. */
          if (ff_outline_distance (ff_projection_node_outline (&projection, k), middle) > -4 &&
              !projection.scene->large && ff_projection_shows_node (&projection, k))
            g_assert_cmpfloat (ff_vector_distance (nearest, node.center), >=, node.radius - 1);
        }
    }
}

static void
test_labels_avoid_nodes_and_each_other (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (7);
  guint n_labels = 0;

  for (guint round = 0; round < 80; round++)
    {
      g_autoptr (FfNetwork) network = random_network (rand);
      g_auto (Picture) picture = { 0 };

      for (guint i = 0; i < ff_network_n_nodes (network); i++)
        {
          FfNode *node = ff_network_edit_node (network, i);

          ff_node_set_position (node, 90.0 * i + g_rand_double_range (rand, 0, 30),
                                g_rand_double_range (rand, 0, 400));
          ff_text_set (&node->label, g_rand_boolean (rand) ? "A rather long name" : NULL);
        }
      picture = picture_of (network, NULL);
      picture.viewport.scale *= g_rand_double_range (rand, 0.4, 2);
      paint (&picture);
      assert_labels_are_clear (&picture);
      n_labels += picture.labels->len;
    }
  g_assert_cmpuint (n_labels, >, 800);
}

static void
test_labels_thin_out (void)
{
  g_autoptr (FfNetwork) network = street_grid (20);
  g_autofree guint8 *emphasis = g_new0 (guint8, 400);
  g_auto (Picture) picture = picture_of (network, NULL);

  picture.viewport.scale = 2;
  paint (&picture);
  assert_labels_are_clear (&picture);
  g_assert_nonnull (find_label (&picture, "∞"));

  picture.viewport.scale = 0.8;
  paint (&picture);
  assert_labels_are_clear (&picture);
  g_assert_null (find_label (&picture, "∞"));
  g_assert_nonnull (find_label (&picture, "street 210"));

  picture.viewport.scale = 0.2;
  paint (&picture);
  g_assert_cmpuint (picture.labels->len, ==, 0);

  emphasis[210] = FF_EMPHASIS_SELECTED;
  picture.options.node_emphasis = emphasis;
  paint (&picture);
  g_assert_cmpuint (picture.labels->len, ==, 1);
}

/* A sends 2 at step 1 and 1 at step 2 along an arc of transit 2 and capacity 2. At B the first 2
 * wait for a step, and then everything arrives. */
static FfNetwork *
two_nodes (FfFlow **flow)
{
  const FfFlowEntry entries[] = {
    { { FF_LINK_SOURCE, 0 }, 1, decimal ("2") }, { { FF_LINK_SOURCE, 0 }, 2, decimal ("1") },
    { { FF_LINK_ARC, 0 }, 1, decimal ("2") },    { { FF_LINK_ARC, 0 }, 2, decimal ("1") },
    { { FF_LINK_WAIT, 1 }, 3, decimal ("2") },   { { FF_LINK_SINK, 1 }, 4, decimal ("3") },
  };
  FfNetwork *network = row_of (2);
  FfLink *link = ff_network_add_arc (network, 0, 1)->link;

  ff_link_set_constant (link, FF_QUANTITY_TRANSIT, decimal ("2"));
  ff_link_set_constant (link, FF_QUANTITY_CAPACITY, decimal ("2"));
  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    ff_network_edit_link (network, entries[i].link);
  *flow = ff_flow_new (entries, G_N_ELEMENTS (entries));
  return network;
}

static guint
list_bands (const FfLoad *load, double time, FfBand bands[2])
{
  guint cursor = FF_NONE;
  guint n = 0;

  while (n < 2 && ff_load_next_band (load, time, &cursor, &bands[n]))
    n++;
  return n;
}

static void
test_bands_travel (void)
{
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfNetwork) network = two_nodes (&flow);
  g_autoptr (FfTraffic) traffic = ff_traffic_new (network, flow);
  const FfLoad *load = ff_traffic_load (traffic, FF_LINK_ARC, 0);
  FfBand bands[2] = { 0 };

  g_assert_cmpuint (list_bands (load, 0, bands), ==, 0);
  g_assert_cmpuint (list_bands (load, 1, bands), ==, 1);
  g_assert_cmpfloat (bands[0].tail, ==, 0);
  g_assert_cmpuint (list_bands (load, 2.5, bands), ==, 2);
  g_assert_cmpfloat (bands[0].tail, ==, 0.75);
  g_assert_cmpfloat (bands[1].tail, ==, 0.25);
  g_assert_true (bands[0].parcel->full && !bands[1].parcel->full);
  g_assert_cmpfloat (bands[1].head, ==, bands[0].tail);
  g_assert_cmpuint (list_bands (load, 3, bands), ==, 1);
  g_assert_cmpuint (list_bands (load, 4, bands), ==, 0);
}

static void
test_totals_mark_lasting_limits (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfTraffic) traffic = NULL;
  guint n_briefly_full = 0;

  /* Over a long horizon the greatest flow fills some arcs throughout, and others only at first. */
  network->horizon = 30;
  network->amount = FF_DECIMAL_UNLIMITED;
  frontier = ff_solve (network, NULL, NULL, NULL);
  flow = ff_frontier_flow (frontier, 0);
  traffic = ff_traffic_new (network, flow);
  for (guint arc = 0; arc < ff_network_n_arcs (network); arc++)
    {
      const FfLoad *load = ff_traffic_load (traffic, FF_LINK_ARC, arc);

      if (load == NULL || load->n_full == 0)
        continue;
      g_assert_cmpint (load->mostly_full, ==, load->n_full > 14);
      n_briefly_full += load->mostly_full ? 0 : 1;
    }
  g_assert_true (traffic->any_arc_mostly_full);
  g_assert_cmpuint (n_briefly_full, >, 0);
}

/* How often lightness swings between dark and light along a stretch of the only arc. */
static guint
count_stripes (Picture *picture, double from, double to)
{
  const FfProjection projection = projection_of (picture);
  gboolean light = FALSE;
  guint stripes = 0;
  FfTrack track;

  ff_projection_arc (&projection, 0, &track);
  for (int i = (int) (from * ff_track_length (&track)); i < to * ff_track_length (&track); i++)
    {
      const double grey = grey_at (picture, ff_track_at (&track, i, NULL));

      stripes += !light && grey > 170 ? 1 : 0;
      light = grey > 170;
    }
  return stripes;
}

static guint
count_width (Picture *picture, double share)
{
  const FfProjection projection = projection_of (picture);
  guint width = 0;
  FfTrack track;
  FfVector point;

  ff_projection_arc (&projection, 0, &track);
  point = ff_track_at (&track, share * ff_track_length (&track), NULL);
  for (int dy = -20; dy <= 20; dy++)
    width += grey_at (picture, (FfVector){ point.x, point.y + dy }) < 190 ? 1 : 0;
  return width;
}

static double
grey_on_arc (Picture *picture, double share, double aside)
{
  const FfProjection projection = projection_of (picture);
  const FfVector point = ff_projection_arc_at (&projection, 0, share);

  return grey_at (picture, (FfVector){ point.x, point.y + aside });
}

static void
test_pipes_in_greyscale (void)
{
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfNetwork) network = two_nodes (&flow);
  g_auto (Picture) picture = picture_of (network, flow);

  picture.options = (FfNetworkOptions){ .show = FF_SHOW_FLOW, .time = 2 };
  paint (&picture);
  g_assert_cmpuint (count_stripes (&picture, 0.55, 0.9), ==, 0);
  g_assert_cmpfloat_with_epsilon (count_width (&picture, 0.8), 2 * count_width (&picture, 0.1),
                                  2.5);
  g_assert_cmpfloat (grey_on_arc (&picture, 0.8, 0) + 50, <, grey_on_arc (&picture, 0.1, 0));

  /* The empty pipe is pale, and as wide as the flow that fills it. */
  picture.options.time = 0;
  paint (&picture);
  g_assert_cmpuint (count_width (&picture, 0.5), ==, 0);
  g_assert_cmpfloat (grey_on_arc (&picture, 0.5, 4), <, 240);
}

static void
test_unlimited_arc_has_no_pipe (void)
{
  g_autoptr (FfNetwork) network = row_of (2);
  g_auto (Picture) picture = { 0 };

  ff_network_add_arc (network, 0, 1);
  picture = picture_of (network, NULL);
  picture.options.show = FF_SHOW_FLOW;
  paint (&picture);
  g_assert_cmpfloat (grey_on_arc (&picture, 0.5, 0), <, 200);
  g_assert_cmpfloat (grey_on_arc (&picture, 0.5, 3), >, 254);
}

static void
test_running_totals (void)
{
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfNetwork) network = two_nodes (&flow);
  g_auto (Picture) picture = picture_of (network, flow);

  picture.options = (FfNetworkOptions){ .show = FF_SHOW_FLOW, .time = 1.5 };
  paint (&picture);
  g_assert_true (find_label (&picture, "2 of 3 out") && find_label (&picture, "0 of 3 in"));
  g_assert_null (find_label (&picture, "2 waiting"));

  picture.options.time = 3.5;
  paint (&picture);
  g_assert_true (find_label (&picture, "3 of 3 out") && find_label (&picture, "2 waiting"));

  picture.options.time = 4;
  paint_with_legend (&picture);
  g_assert_true (find_label (&picture, "3 of 3 in") && find_label (&picture, "capacity") &&
                 find_label (&picture, "flow under way") &&
                 find_label (&picture, "at full capacity"));

  picture.options.totals = TRUE;
  paint_with_legend (&picture);
  g_assert_true (find_label (&picture, "3") && find_label (&picture, "up to 2 waiting") &&
                 find_label (&picture, "3 sent") && find_label (&picture, "total flow"));

  picture.options = (FfNetworkOptions){ .time = 2.5 };
  picture.context.exporting = TRUE;
  paint_with_legend (&picture);
  g_assert_nonnull (find_label (&picture, "step 2.5"));
}

static void
test_bottleneck_and_shortfall (void)
{
  const FfFlowEntry cut[] = {
    { { FF_LINK_ARC, 0 }, 0, decimal ("2") },
    { { FF_LINK_ARC, 0 }, 1, decimal ("2") },
    { { FF_LINK_ARC, 0 }, 2, decimal ("2") },
    { { FF_LINK_ARC, 0 }, 5, decimal ("2") },
  };
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfNetwork) network = two_nodes (&flow);
  g_autoptr (FfFlow) marks = ff_flow_new (cut, G_N_ELEMENTS (cut));
  g_autoptr (FfFlow) shortfall =
      ff_flow_new (&(FfFlowEntry){ { FF_LINK_SINK, 1 }, FF_STEP_TOTAL, decimal ("7") }, 1);
  g_auto (Picture) picture = picture_of (network, NULL);

  ff_network_painter_set (picture.painter, network, NULL, marks, FF_MARKS_BOTTLENECK);
  ff_network_painter_set_shortfall (picture.painter, shortfall);
  for (FfShow show = 0; show < FF_N_SHOWS; show++)
    {
      picture.options.show = show;
      paint (&picture);
      g_assert_true (find_label (&picture, "at most 8") && find_label (&picture, "steps 0–2, 5") &&
                     find_label (&picture, "7 short"));
    }
}

static void
test_map_from_afar (void)
{
  g_autoptr (FfNetwork) network = street_grid (20);
  g_auto (Picture) picture = { 0 };
  FfProjection projection;
  FfVector stray;
  FfTrack there;
  FfTrack back;

  ff_node_set_position (ff_network_add_node (network, "unconnected"), 1050, 1020);
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 210 });
  ff_link_set_constant (ff_network_edit_arc (network, 500)->link, FF_QUANTITY_CAPACITY,
                        FF_DECIMAL_ZERO);
  network->map.metres_per_unit = 2;
  picture = picture_of (network, NULL);
  projection = projection_of (&picture);
  paint_with_legend (&picture);
  g_assert_true (find_label (&picture, "street 210") && find_label (&picture, "closed") &&
                 find_label (&picture, "500\u00a0m"));
  g_assert_null (find_label (&picture, "street 211"));
  stray = ff_projection_node (&projection, 400).center;
  g_assert_cmpfloat (grey_at (&picture, stray), >, 254);

  /* A two-way street is one line. */
  ff_projection_arc (&projection, 0, &there);
  ff_projection_arc (&projection, 1, &back);
  g_assert_cmpuint (there.n_points, ==, 2);
  g_assert_cmpfloat (ff_vector_distance (there.points[0], back.points[1]), <, 1e-9);

  picture.options.show = FF_SHOW_TRANSIT;
  paint_with_legend (&picture);
  g_assert_nonnull (find_label (&picture, "Transit (steps)"));
}

static void
test_figure_tells_what_it_leaves_out (void)
{
  g_autoptr (FfNetwork) network = street_grid (20);
  FfFigureSpec spec = { .view = FF_FIGURE_NETWORK, .network = network };
  g_autoptr (FfFigure) all = ff_figure_new (&spec, NULL, NULL);
  g_autoptr (FfFigure) one = NULL;

  g_assert_true (g_str_has_prefix (ff_figure_notice (all), "1140 labels have no room"));
  spec.show = FF_SHOW_TRANSIT;
  one = ff_figure_new (&spec, NULL, NULL);
  g_assert_null (ff_figure_notice (one));
}

static void
test_missing_values_are_reported (void)
{
  g_autoptr (FfNetwork) small = paper_network ();
  g_autoptr (FfNetwork) city = street_grid (30);
  g_auto (Picture) drawing = picture_of (small, NULL);
  g_auto (Picture) map = picture_of (city, NULL);

  paint (&drawing);
  g_assert_false (ff_network_painter_lacks_values (drawing.painter));
  drawing.viewport = ff_network_painter_fit (drawing.painter, &drawing.context, 160, 120);
  paint (&drawing);
  g_assert_true (ff_network_painter_lacks_values (drawing.painter));

  /* On a map, colour stands in for one quantity, but nothing does for all of them. */
  for (FfShow show = 0; show < FF_N_SHOWS; show++)
    {
      map.options.show = show;
      paint (&map);
      g_assert_cmpint (ff_network_painter_lacks_values (map.painter), ==, show == FF_SHOW_ALL);
    }
}

static void
test_picture_behind (void)
{
  g_autoptr (FfNetwork) network = row_of (2);
  g_autofree char *folder = g_dir_make_tmp ("flowfront-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "plan.png", NULL);
  cairo_surface_t *black = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 2000, 500);
  g_auto (Picture) picture = { 0 };
  g_autoptr (GError) error = NULL;

  g_assert_cmpint (cairo_surface_write_to_png (black, path), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_destroy (black);
  network->map.picture = (FfMapPicture){ g_strdup ("plan.png"), { 0, 50 }, { 400, 100 }, 0.5 };
  picture = picture_of (network, NULL);
  g_assert_true (ff_network_painter_load_picture (picture.painter, folder, NULL));
  paint (&picture);
  g_assert_cmpfloat_with_epsilon (
      grey_at (&picture, ff_viewport_to_picture (&picture.viewport, (FfVector){ 390, 140 })), 128,
      2);
  g_assert_cmpfloat (
      grey_at (&picture, ff_viewport_to_picture (&picture.viewport, (FfVector){ 390, 40 })), >,
      254);

  g_assert_cmpint (g_remove (path), ==, 0);
  g_assert_cmpint (g_remove (folder), ==, 0);
  g_assert_false (ff_network_painter_load_picture (picture.painter, "/nowhere", &error));
  g_assert_nonnull (strstr (error->message, "plan.png"));
  g_assert_true (ff_network_painter_load_picture (picture.painter, "/nowhere", NULL));
}

static void
test_marks (void)
{
  static const struct
  {
    FfMarksKind kind;
    gboolean dashed;
    const char *amount;
    const char *label;
    const char *legend;
  } cases[] = {
    { FF_MARKS_ROUTE, FALSE, "2", "step 1", "selected route" },
    { FF_MARKS_PATH, FALSE, "2", "+2", "augmenting path" },
    { FF_MARKS_PATH, TRUE, "-2", "−2", "reverse arc" },
    { FF_MARKS_CHANGES, FALSE, "1.5", "+1.5", "gains flow" },
    { FF_MARKS_CHANGES, TRUE, "-1.5", "−1.5", "loses flow" },
    { FF_MARKS_BOTTLENECK, FALSE, "2", "at most 2", "bottleneck" },
  };
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfNetwork) network = two_nodes (&flow);
  g_auto (Picture) picture = picture_of (network, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FfFlow) marks =
          ff_flow_new (&(FfFlowEntry){ { FF_LINK_ARC, 0 }, 1, decimal (cases[i].amount) }, 1);

      ff_network_painter_set (picture.painter, network, NULL, marks, cases[i].kind);
      paint (&picture);
      g_assert_nonnull (find_label (&picture, cases[i].label));
      g_assert_cmpint (count_stripes (&picture, 0.62, 0.92) > 2, ==, cases[i].dashed);
      paint_with_legend (&picture);
      g_assert_nonnull (find_label (&picture, cases[i].legend));
    }
}

static void
test_names_stay_text (void)
{
  g_autoptr (FfNetwork) network = row_of (2);
  g_auto (Picture) picture = { 0 };

  ff_text_set (&ff_network_edit_node (network, 0)->label, "R&D <b>Köln</b>");
  ff_text_set (&ff_network_edit_node (network, 1)->label,
               "South Nevada Street & East Commonwealth");
  picture = picture_of (network, NULL);
  paint_with_legend (&picture);
  g_assert_nonnull (find_label (&picture, "R&D <b>Köln</b>"));
  g_assert_true (find_label (&picture, "South Nevada Street") &&
                 find_label (&picture, "& East Commonwealth"));
}

/* cairo's coordinates wrap near 10^7, and a scale of 0 breaks its context. */
static void
test_extreme_coordinates (void)
{
  static const double distances[] = { 0, 1e-8, 1e7, 1e27 };

  for (guint i = 0; i < G_N_ELEMENTS (distances); i++)
    {
      g_autoptr (FfNetwork) network = row_of (2);
      g_auto (Picture) picture = { 0 };

      ff_node_set_position (ff_network_edit_node (network, 1), distances[i], 0);
      ff_network_add_arc (network, 0, 1);
      picture = picture_of (network, NULL);
      paint_with_legend (&picture);
      g_assert_true (distances[i] == 0 ||
                     (find_label (&picture, "A") && find_label (&picture, "B")));
      if (distances[i] != 1e7)
        continue;

      picture.options.hide_values = TRUE;
      picture.viewport = (FfViewport){ { 5e6, 0 }, 3, WIDTH, HEIGHT };
      paint (&picture);
      g_assert_cmpfloat (grey_at (&picture, (FfVector){ 2, HEIGHT / 2.0 }), <, 200);
      g_assert_cmpfloat (grey_at (&picture, (FfVector){ WIDTH - 2, HEIGHT / 2.0 }), <, 200);
    }
}

static void
test_fast_pen_matches_cairo (void)
{
  g_autoptr (FfNetwork) network = street_grid (12);
  g_auto (Picture) fast = picture_of (network, NULL);
  g_auto (Picture) exact = picture_of (network, NULL);
  double difference = 0;
  double ink = 0;

  exact.context.exporting = TRUE;
  paint (&fast);
  paint (&exact);
  for (int y = 0; y < HEIGHT; y++)
    for (int x = 0; x < WIDTH; x++)
      {
        difference +=
            fabs (grey_at (&fast, (FfVector){ x, y }) - grey_at (&exact, (FfVector){ x, y }));
        ink += 255 - grey_at (&exact, (FfVector){ x, y });
      }
  g_assert_cmpfloat (difference, >, 0);
  g_assert_cmpfloat (difference, <, 0.1 * ink);
}

/* Every view of a solved network paints without error, and no text covers other text. */
static void
test_random_views (void)
{
  g_autoptr (GRand) rand = g_rand_new_with_seed (11);
  guint n_solved = 0;

  for (guint round = 0; round < 40; round++)
    {
      g_autoptr (FfNetwork) network =
          round % 10 == 0 ? grid_network (round, 9, 40, 60) : random_network (rand);
      g_autoptr (FfFrontier) frontier = NULL;
      g_autoptr (FfFlow) flow = NULL;
      g_auto (Picture) picture = { 0 };
      FfViewport fitted;

      ff_layout_all (network, FF_LAYOUT_AUTOMATIC, NULL, NULL);
      frontier = ff_solve (network, NULL, NULL, NULL);
      if (frontier == NULL || ff_frontier_n_points (frontier) == 0)
        continue;
      n_solved++;
      flow = ff_frontier_flow (frontier, 0);
      picture = picture_of (network, flow);
      fitted = picture.viewport;
      for (guint view = 0; view < 10; view++)
        {
          ff_network_painter_set (picture.painter, network, flow, view < 4 ? flow : NULL,
                                  (FfMarksKind) (view % 4));
          picture.options =
              (FfNetworkOptions){ .show = (FfShow) g_rand_int_range (rand, 0, FF_N_SHOWS),
                                  .time = g_rand_double (rand) * network->horizon,
                                  .totals = view % 3 == 0 };
          picture.viewport = fitted;
          ff_viewport_zoom (
              &picture.viewport, fitted.scale * pow (10, g_rand_double_range (rand, -1.5, 1.5)),
              (FfVector){ g_rand_double (rand) * WIDTH, g_rand_double (rand) * HEIGHT });
          paint (&picture);
          assert_labels_are_apart (&picture);
        }
    }
  g_assert_cmpuint (n_solved, >=, 15);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/painter/siblings-keep-apart", test_siblings_keep_apart);
  g_test_add_func ("/painter/arcs-end-at-rims-and-go-round-nodes",
                   test_arcs_end_at_rims_and_go_round_nodes);
  g_test_add_func ("/painter/zoom-keeps-the-point", test_zoom_keeps_the_point);
  g_test_add_func ("/painter/values-follow-time", test_values_follow_time);
  g_test_add_func ("/painter/labels-avoid-nodes-and-each-other",
                   test_labels_avoid_nodes_and_each_other);
  g_test_add_func ("/painter/dragged-labels-part-in-a-figure",
                   test_dragged_labels_part_in_a_figure);
  g_test_add_func ("/painter/labels-thin-out", test_labels_thin_out);
  g_test_add_func ("/painter/bands-travel", test_bands_travel);
  g_test_add_func ("/painter/totals-mark-lasting-limits", test_totals_mark_lasting_limits);
  g_test_add_func ("/painter/one-quantity", test_one_quantity);
  g_test_add_func ("/painter/picking", test_picking);
  g_test_add_func ("/painter/bends-and-label-position", test_bends_and_label_position);
  g_test_add_func ("/painter/labels-are-nearest-to-their-arcs",
                   test_labels_are_nearest_to_their_arcs);
  g_test_add_func ("/painter/pipes-in-greyscale", test_pipes_in_greyscale);
  g_test_add_func ("/painter/unlimited-arc-has-no-pipe", test_unlimited_arc_has_no_pipe);
  g_test_add_func ("/painter/bottleneck-and-shortfall", test_bottleneck_and_shortfall);
  g_test_add_func ("/painter/map-from-afar", test_map_from_afar);
  g_test_add_func ("/painter/figure-tells-what-it-leaves-out",
                   test_figure_tells_what_it_leaves_out);
  g_test_add_func ("/painter/picture-behind", test_picture_behind);
  g_test_add_func ("/painter/missing-values-are-reported", test_missing_values_are_reported);
  g_test_add_func ("/painter/running-totals", test_running_totals);
  g_test_add_func ("/painter/marks", test_marks);
  g_test_add_func ("/painter/names-stay-text", test_names_stay_text);
  g_test_add_func ("/painter/extreme-coordinates", test_extreme_coordinates);
  g_test_add_func ("/painter/fast-pen-matches-cairo", test_fast_pen_matches_cairo);
  g_test_add_func ("/painter/random-views", test_random_views);
  return g_test_run ();
}
