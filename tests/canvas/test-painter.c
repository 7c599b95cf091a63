#include "canvas/picture.h"
#include "model/layout/ff-layout.h"
#include "render/network/ff-traffic.h"
#include "solve/ff-solve.h"
#include "support/support.h"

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

static void
test_values_follow_time (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_auto (Picture) picture = picture_of (network, NULL);
  FfRect before;

  paint (&picture);
  g_assert_cmpuint (picture.labels->len, ==, 5 + 2 * 7);
  g_assert_nonnull (find_label (&picture, "t 3*, cap 2"));
  g_assert_nonnull (find_label (&picture, "t 1, cap 2"));
  g_assert_nonnull (find_label (&picture, "4* | 6*"));
  before = find_label (&picture, "7 | 2")->box;

  picture.options.time = 2.9;
  paint (&picture);
  g_assert_null (find_label (&picture, "4* | 6*"));
  g_assert_nonnull (find_label (&picture, "5* | 1*"));
  g_assert_cmpmem (&find_label (&picture, "7 | 2")->box, sizeof before, &before, sizeof before);

  picture.options.totals = TRUE;
  paint (&picture);
  g_assert_nonnull (find_label (&picture, "4…5 | 1…6"));

  picture.options.hide_values = TRUE;
  paint (&picture);
  g_assert_cmpuint (picture.labels->len, ==, 5);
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

          /* A node's own name is written in its middle. */
          if (ff_vector_distance (middle, node.center) > 2 &&
              ff_projection_shows_node (&projection, k))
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
  g_assert_nonnull (find_label (&picture, "0 | 0"));

  picture.viewport.scale = 0.8;
  paint (&picture);
  assert_labels_are_clear (&picture);
  g_assert_null (find_label (&picture, "0 | 0"));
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
  g_assert_cmpuint (list_bands (load, 3, bands), ==, 1);
  g_assert_cmpuint (list_bands (load, 4, bands), ==, 0);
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

static void
test_bands_in_greyscale (void)
{
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfNetwork) network = two_nodes (&flow);
  g_auto (Picture) picture = picture_of (network, flow);

  picture.options.time = 2;
  paint (&picture);
  g_assert_cmpuint (count_stripes (&picture, 0.51, 0.6), >=, 3);
  g_assert_cmpuint (count_stripes (&picture, 0.01, 0.1), ==, 0);
  g_assert_cmpfloat_with_epsilon (count_width (&picture, 0.503), 2 * count_width (&picture, 0.05),
                                  2.5);
  g_assert_cmpuint (count_width (&picture, 0.4), <, 4);
}

static void
test_running_totals (void)
{
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfNetwork) network = two_nodes (&flow);
  g_auto (Picture) picture = picture_of (network, flow);
  const FfProjection projection = projection_of (&picture);
  const FfVector inside = ff_projection_node (&projection, 1).center;
  double empty;

  picture.options.time = 1.5;
  paint (&picture);
  empty = grey_at (&picture, inside);
  g_assert_true (find_label (&picture, "2 sent") && find_label (&picture, "0 arrived"));
  g_assert_null (find_label (&picture, "2 waiting"));

  picture.options.time = 3.5;
  paint (&picture);
  g_assert_true (find_label (&picture, "3 sent") && find_label (&picture, "2 waiting"));
  g_assert_cmpfloat (grey_at (&picture, inside), <, empty - 25);

  picture.options.time = 4;
  paint_with_legend (&picture);
  g_assert_true (find_label (&picture, "3 arrived") && find_label (&picture, "flow = 2") &&
                 find_label (&picture, "arc is full") && find_label (&picture, "waiting flow"));

  picture.options = (FfNetworkOptions){ .totals = TRUE };
  paint_with_legend (&picture);
  g_assert_true (find_label (&picture, "3") && find_label (&picture, "up to 2 waiting") &&
                 find_label (&picture, "total flow = 3"));

  picture.options = (FfNetworkOptions){ .time = 2.5 };
  picture.context.exporting = TRUE;
  paint_with_legend (&picture);
  g_assert_nonnull (find_label (&picture, "step 2.5"));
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
    { FF_MARKS_PATH, FALSE, "2", "+2 · step 1", "augmenting path" },
    { FF_MARKS_PATH, TRUE, "-2", "−2 · step 1", "reverse arc" },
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
      g_assert_cmpint (count_stripes (&picture, 0.2, 0.8) > 5, ==, cases[i].dashed);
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
  picture = picture_of (network, NULL);
  paint_with_legend (&picture);
  g_assert_nonnull (find_label (&picture, "R&D <b>Köln</b>"));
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
          picture.options = (FfNetworkOptions){ .time = g_rand_double (rand) * network->horizon,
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
  g_test_add_func ("/painter/labels-thin-out", test_labels_thin_out);
  g_test_add_func ("/painter/bands-travel", test_bands_travel);
  g_test_add_func ("/painter/bands-in-greyscale", test_bands_in_greyscale);
  g_test_add_func ("/painter/running-totals", test_running_totals);
  g_test_add_func ("/painter/marks", test_marks);
  g_test_add_func ("/painter/names-stay-text", test_names_stay_text);
  g_test_add_func ("/painter/extreme-coordinates", test_extreme_coordinates);
  g_test_add_func ("/painter/fast-pen-matches-cairo", test_fast_pen_matches_cairo);
  g_test_add_func ("/painter/random-views", test_random_views);
  return g_test_run ();
}
