/* The frontier plot, and the charts of a flow. */
#include "render/ff-label.h"
#include "render/plot/ff-flow-chart.h"
#include "render/plot/ff-frontier-plot.h"
#include "render/render-support.h"

#include <math.h>

#define WIDTH 600
#define HEIGHT 420
#define WHITE 0xffffffff

static const char *const paper_costs[] = { "24", "34", "25", "29", "27",
                                           "25", "30", "20", "31", "19" };

static FfFrontierPlot *
plot_of (const char *const *costs, guint n_points, guint gap)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = make_frontier (network, costs, n_points, gap);
  FfFrontierPlot *plot = ff_frontier_plot_new ();

  ff_text_set (&network->criteria[0].name, AWKWARD_NAME);
  ff_text_set (&network->criteria[0].unit, "€");
  ff_frontier_plot_set (plot, network, frontier, NULL);
  return plot;
}

static Sheet
paint (FfFrontierPlot *plot, FfFrontierPlotState state)
{
  Sheet sheet = sheet_new (WIDTH, HEIGHT);

  ff_frontier_plot_paint (plot, sheet.cr, &sheet.context, WIDTH, HEIGHT, &state);
  return sheet;
}

static FfRect
place_of (const FfFrontierPlot *plot, FfChoice choice)
{
  FfRect place = { 0 };

  g_assert_true (ff_frontier_plot_locate (plot, choice, &place.x, &place.y));
  return place;
}

/* Whether a square of 5 pixels has @color anywhere, since grid lines cross the plot. */
static gboolean
has_near (const Sheet *sheet, double x, double y, FfColor color)
{
  for (int dy = -2; dy <= 2; dy++)
    for (int dx = -2; dx <= 2; dx++)
      if (pixel_at (sheet->image, x + dx, y + dy) == pixel_of (color))
        return TRUE;
  return FALSE;
}

static void
test_frontier_labels (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, FF_NONE);
  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ 0 });

  g_assert_cmpstr (sheet.labels->str, ==,
                   "|24|25|26|27|28|29|30|31|18|20|22|24|26|28|30|32|34|36|" AWKWARD_NAME
                   " (€)|Cost 2|Y0|Y1|Y2|Y3|Y4|Dominated|");
}

static void
test_frontier_names_the_chosen_point (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, FF_NONE);
  const FfChoice selected = ff_choice_point (0);

  for (int height = 130; height < HEIGHT; height += 20)
    {
      g_auto (Sheet) sheet = sheet_new (WIDTH, height);

      ff_frontier_plot_paint (plot, sheet.cr, &sheet.context, WIDTH, height,
                              &(FfFrontierPlotState){ .selected = &selected });
      assert_contains (sheet.labels->str, "|Y0|");
    }
}

static void
test_frontier_gives_all_costs_or_none (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, FF_NONE);
  guint n_with_costs = 0;

  for (int size = 160; size < HEIGHT; size += 20)
    for (guint point = 0; point < 5; point++)
      {
        const FfChoice selected = ff_choice_point (point);
        g_auto (Sheet) sheet = sheet_new (WIDTH, HEIGHT);
        guint n_given = 0;

        sheet.context.exporting = TRUE;
        ff_frontier_plot_paint (plot, sheet.cr, &sheet.context, 1.3 * size, size,
                                &(FfFrontierPlotState){ .selected = &selected });
        for (gsize i = 0; i < G_N_ELEMENTS (paper_costs); i += 2)
          {
            g_autofree char *costs =
                g_strdup_printf ("(%s, %s)", paper_costs[i], paper_costs[i + 1]);

            n_given += strstr (sheet.labels->str, costs) != NULL ? 1 : 0;
          }
        g_assert_true (n_given == 0 || n_given == 5);
        n_with_costs += n_given == 5 ? 1 : 0;
      }
  g_assert_cmpuint (n_with_costs, >, 40);
}

/* For λ = 1/3 the line of equal weighted cost is that of the edge from Y1 to Y2. */
static void
test_frontier_line_of_lambda (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, FF_NONE);
  const FfChoice selected = ff_choice_point (1);
  const FfFraction lambda = { 1, 3 };
  g_auto (Sheet) sheet =
      paint (plot, (FfFrontierPlotState){ .selected = &selected, .lambda = &lambda });
  const FfRect from = place_of (plot, selected);
  const FfRect to = place_of (plot, ff_choice_point (2));
  guint n_inked = 0;

  assert_contains (sheet.labels->str, "|equal weighted cost|");
  /* Well past Y2, the line runs below the frontier. */
  for (int i = 0; i < 20; i++)
    {
      const double share = 2.3 + i / 100.0;
      const guint32 pixel = pixel_at (sheet.image, from.x + share * (to.x - from.x),
                                      from.y + share * (to.y - from.y));

      n_inked += (pixel >> 16 & 0xff) > (pixel & 0xff) + 40 ? 1 : 0;
    }
  g_assert_cmpuint (n_inked, >=, 8);
}

static void
test_frontier_shades_what_is_dominated (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, FF_NONE);
  const FfChoice selected = ff_choice_point (1);
  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ .selected = &selected });
  g_auto (Sheet) dimmed = paint (plot, (FfFrontierPlotState){ .dimmed = TRUE });
  const FfPalette *palette = sheet.context.palette;
  const FfRect first = place_of (plot, ff_choice_point (0));
  const FfRect chosen = place_of (plot, selected);
  const FfRect middle = place_of (plot, ff_choice_point (2));

  g_assert_true (has_near (&sheet, middle.x + 20, middle.y - 20, palette->shade));
  g_assert_false (has_near (&sheet, middle.x - 20, middle.y + 20, palette->shade));
  g_assert_true (has_near (&sheet, first.x + 10, first.y - 20, palette->shade));
  g_assert_false (has_near (&sheet, first.x - 10, first.y - 20, palette->shade));
  g_assert_cmphex (pixel_at (sheet.image, middle.x, middle.y), ==, pixel_of (palette->full));
  g_assert_cmphex (pixel_at (sheet.image, chosen.x, chosen.y), ==, pixel_of (palette->mark));
  g_assert_cmphex (pixel_at (dimmed.image, middle.x, middle.y), >, pixel_of (palette->full));
}

static void
assert_picks (const FfFrontierPlot *plot, double x, double y, FfChoice expected)
{
  FfChoice choice;

  g_assert_true (isfinite (ff_frontier_plot_pick (plot, x, y, &choice)));
  g_assert_true (ff_choice_equal (choice, expected));
}

static void
test_frontier_picks_points_and_edges (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, FF_NONE);
  const FfChoice mixture = ff_choice_mixture (1, ff_fraction_make (1, 4));
  FfChoice choice;
  const double unpainted = ff_frontier_plot_pick (plot, 100, 100, &choice);
  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ .hovered = &mixture });
  const FfRect on_edge = place_of (plot, mixture);

  g_assert_true (isinf (unpainted));
  for (guint i = 0; i < 5; i++)
    {
      const FfRect place = place_of (plot, ff_choice_point (i));

      assert_picks (plot, place.x + 4, place.y + 4, ff_choice_point (i));
    }
  assert_picks (plot, on_edge.x, on_edge.y, mixture);
  assert_picks (plot, WIDTH, HEIGHT, ff_choice_point (4));
  assert_contains (sheet.labels->str, "|75% Y1 + 25% Y2|" AWKWARD_NAME ": 25.5\u00a0€|Cost 2: 28|");
}

static void
test_frontier_gap_has_no_mixture (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, 1);
  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ 0 });
  const FfRect in_gap = place_of (plot, ff_choice_mixture (1, ff_fraction_make (1, 4)));

  assert_picks (plot, in_gap.x, in_gap.y, ff_choice_point (1));
  assert_contains (sheet.labels->str, "|Not solved|");
}

static void
test_frontier_makes_room_for_pinned (void)
{
  static const char *const far_costs[] = { "40", "60", "60", "40" };
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = make_frontier (network, paper_costs, 5, FF_NONE);
  g_autoptr (FfFrontier) pinned = make_frontier (network, far_costs, 2, FF_NONE);
  g_autoptr (FfFrontierPlot) plot = ff_frontier_plot_new ();
  g_auto (Sheet) empty = paint (plot, (FfFrontierPlotState){ 0 });
  g_autoptr (FfComparison) comparison = ff_comparison_new (0);

  ff_comparison_add (comparison, "Open", frontier, NULL);
  ff_comparison_add (comparison, "Unsolved", NULL, NULL);
  ff_comparison_add (comparison, "Closed", pinned, NULL);
  ff_frontier_plot_set (plot, network, frontier, comparison);

  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ 0 });

  g_assert_cmpfloat (ink_of (empty.image, WHITE).width, ==, 0);
  assert_contains (sheet.labels->str, "|Open|Closed|");
  assert_contains (sheet.labels->str, "|60|");
}

static void
test_legend_tells_another_amount (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfNetwork) smaller = paper_network ();
  g_autoptr (FfFrontier) frontier = solve_or_fail (network);
  g_autoptr (FfFrontier) other = NULL;
  g_autoptr (FfFrontierPlot) plot = ff_frontier_plot_new ();
  g_autoptr (FfComparison) comparison = ff_comparison_new (0);

  smaller->amount = ff_decimal_from_int (1);
  ff_text_set (&smaller->unit, "t");
  other = solve_or_fail (smaller);
  ff_comparison_add (comparison, "Open", frontier, NULL);
  ff_comparison_add (comparison, "Closed", other, NULL);
  ff_frontier_plot_set (plot, network, frontier, comparison);

  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ 0 });

  assert_contains (sheet.labels->str, "|Open|For 1");
  assert_contains (sheet.labels->str, "t: Closed|");
}

static void
note_side_of_y2 (const FfPlacedLabel *label, gpointer side)
{
  if (g_str_equal (label->text, "Y2"))
    *(FfAlign *) side = label->align_x;
}

static void
test_label_avoids_other_curve (void)
{
  /* Its one edge passes just above right of Y2, and its markers are far away. */
  static const char *const near_costs[] = { "24.4", "31", "30.4", "20" };
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = make_frontier (network, paper_costs, 5, FF_NONE);
  g_autoptr (FfFrontier) other = make_frontier (network, near_costs, 2, FF_NONE);
  g_autoptr (FfComparison) comparison = ff_comparison_new (0);
  const FfChoice selected = ff_choice_point (2);

  ff_comparison_add (comparison, "Open", frontier, NULL);
  ff_comparison_add (comparison, "Closed", other, NULL);
  for (int compared = 0; compared < 2; compared++)
    {
      g_autoptr (FfFrontierPlot) plot = ff_frontier_plot_new ();
      g_auto (Sheet) sheet = sheet_new (WIDTH, HEIGHT);
      FfAlign side = FF_ALIGN_CENTER;

      ff_label_divert (sheet.cr, note_side_of_y2, &side);
      ff_frontier_plot_set (plot, network, frontier, compared ? comparison : NULL);
      ff_frontier_plot_paint (plot, sheet.cr, &sheet.context, WIDTH, HEIGHT,
                              &(FfFrontierPlotState){ .selected = &selected });
      g_assert_cmpint (side, ==, compared ? FF_ALIGN_END : FF_ALIGN_START);
    }
}

static void
test_long_title_keeps_its_unit (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = make_frontier (network, paper_costs, 5, FF_NONE);
  g_autoptr (FfFrontierPlot) plot = ff_frontier_plot_new ();
  g_autofree char *name = g_strnfill (150, 'W');

  ff_text_set (&network->criteria[1].name, name);
  ff_text_set (&network->criteria[1].unit, "€");
  ff_frontier_plot_set (plot, network, frontier, NULL);

  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ 0 });

  assert_contains (sheet.labels->str, "WWWWWWWWWW… (€)|");
}

static void
test_frontier_zoom (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, FF_NONE);
  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ 0 });
  const FfRect before = place_of (plot, ff_choice_point (2));
  double x;
  double y;

  ff_frontier_plot_zoom (plot, 8, before.x, before.y);
  g_assert_true (ff_frontier_plot_is_zoomed (plot));
  g_assert_cmpfloat_with_epsilon (place_of (plot, ff_choice_point (2)).x, before.x, 1e-6);
  ff_frontier_plot_pan (plot, 10, -20);
  g_assert_cmpfloat_with_epsilon (place_of (plot, ff_choice_point (2)).x, before.x + 10, 1e-6);
  g_assert_cmpfloat_with_epsilon (place_of (plot, ff_choice_point (2)).y, before.y - 20, 1e-6);

  g_assert_false (ff_frontier_plot_locate (plot, ff_choice_point (4), &x, &y));
  ff_frontier_plot_reveal (plot, ff_choice_point (4));
  g_assert_true (ff_frontier_plot_locate (plot, ff_choice_point (4), &x, &y));
  ff_frontier_plot_zoom (plot, 0.001, x, y);
  g_assert_false (ff_frontier_plot_is_zoomed (plot));
}

/* The ends of the edge are now billions of pixels away, where cairo's coordinates wrap. */
static void
test_frontier_at_the_deepest_zoom (void)
{
  g_autoptr (FfFrontierPlot) plot = plot_of (paper_costs, 5, FF_NONE);
  const FfChoice mixture = ff_choice_mixture (1, ff_fraction_make (1, 2));
  g_auto (Sheet) whole = paint (plot, (FfFrontierPlotState){ 0 });
  const FfRect before = place_of (plot, mixture);
  g_auto (Sheet) sheet = (ff_frontier_plot_zoom (plot, 1e30, before.x, before.y),
                          paint (plot, (FfFrontierPlotState){ 0 }));
  const FfRect place = place_of (plot, mixture);

  g_assert_true (has_near (&sheet, place.x, place.y, sheet.context.palette->flow));
  g_assert_true (has_near (&sheet, place.x + 9, place.y - 9, sheet.context.palette->shade));
  g_assert_false (has_near (&sheet, place.x - 9, place.y + 9, sheet.context.palette->shade));
}

static void
test_frontier_beyond_doubles (void)
{
  static const char *const costs[] = { "123000000000000000000001", "-5000000000000000000001",
                                       "123000000000000000000005", "-5000000000000000000009" };
  g_autoptr (FfFrontierPlot) plot = plot_of (costs, 2, FF_NONE);
  g_auto (Sheet) sheet = paint (plot, (FfFrontierPlotState){ 0 });

  g_assert_cmpfloat (place_of (plot, ff_choice_point (1)).x -
                         place_of (plot, ff_choice_point (0)).x,
                     >, WIDTH / 2.0);
  assert_contains (sheet.labels->str,
                   " − 123000000000000000000000 (€)|Cost 2 + 5000000000000000000000|");
}

static void
test_frontier_stays_within_any_size (void)
{
  static const char *const origin[] = { "0", "0" };
  const FfChoice choice = ff_choice_point (0);
  const FfFrontierPlotState state = { &choice, &choice };

  for (int size = 0; size < 400; size += 13)
    {
      g_autoptr (FfFrontierPlot) plot =
          plot_of (size % 2 == 0 ? paper_costs : origin, size % 2 == 0 ? 5 : 1, FF_NONE);
      g_autoptr (cairo_surface_t) image =
          cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 600, 600);
      const FfPaintContext context = ff_paint_context (FF_THEME_DARK);
      const FfRect box = { 100, 100, size, size };
      cairo_t *cr = cairo_create (image);
      FfRect ink;

      cairo_translate (cr, box.x, box.y);
      ff_frontier_plot_paint (plot, cr, &context, size, size, &state);
      g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
      cairo_destroy (cr);
      ink = ink_of (image, 0);
      if (ink.width > 0 || size > 150)
        g_assert_true (ff_rect_contains (box, ink.x, ink.y) &&
                       ff_rect_contains (box, ink.x + ink.width, ink.y + ink.height));
    }
}

static void
assert_describes (const FfFlowChart *chart, guint step, const char *expected)
{
  g_autofree char *text = ff_flow_chart_describe (chart, step);

  g_assert_cmpstr (text, ==, expected);
}

static FfFlow *
sample_flow (void)
{
  const FfFlowEntry entries[] = {
    { { FF_LINK_SOURCE, 0 }, 0, decimal ("2") }, { { FF_LINK_SOURCE, 0 }, 1, decimal ("0.5") },
    { { FF_LINK_ARC, 1 }, 0, decimal ("2") },    { { FF_LINK_ARC, 1 }, 1, decimal ("0.5") },
    { { FF_LINK_SINK, 4 }, 2, decimal ("2") },   { { FF_LINK_SINK, 4 }, 4, decimal ("0.5") },
  };

  return ff_flow_new (entries, G_N_ELEMENTS (entries));
}

static double
middle_of_step (const FfFlowChart *chart, guint step)
{
  double sum = 0;
  guint count = 0;

  for (int x = 0; x < WIDTH; x++)
    if (ff_flow_chart_pick (chart, x) == step)
      {
        sum += x;
        count++;
      }
  g_assert_cmpuint (count, >, 0);
  return sum / count;
}

static void
test_link_chart (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFlow) flow = sample_flow ();
  g_autoptr (FfFlowChart) chart =
      ff_flow_chart_new_link (network, flow, (FfLinkRef){ FF_LINK_ARC, 1 });
  g_auto (Sheet) sheet = sheet_new (WIDTH, HEIGHT);
  const FfPalette *palette = sheet.context.palette;

  ff_flow_chart_paint (chart, sheet.cr, &sheet.context, WIDTH, HEIGHT, -1);
  assert_contains (sheet.labels->str, "|Flow|Full|Capacity|0|1|2|3|4|");
  assert_describes (chart, 1, "At 1: flow 0.5, capacity 2");
  g_assert_true (has_near (&sheet, middle_of_step (chart, 0), HEIGHT * 0.4, palette->full));
  g_assert_true (has_near (&sheet, middle_of_step (chart, 1), HEIGHT * 0.8, palette->flow));
  g_assert_false (has_near (&sheet, middle_of_step (chart, 1), HEIGHT * 0.4, palette->flow));
  g_assert_false (has_near (&sheet, middle_of_step (chart, 2), HEIGHT * 0.8, palette->flow));
}

static void
test_link_chart_over_the_longest_horizon (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFlow) flow = sample_flow ();
  g_autoptr (FfFlowChart) chart = NULL;
  g_auto (Sheet) sheet = sheet_new (WIDTH, HEIGHT);

  network->horizon = FF_MAX_HORIZON;
  chart = ff_flow_chart_new_link (network, flow, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_flow_chart_paint (chart, sheet.cr, &sheet.context, WIDTH, HEIGHT, 7);
  assert_contains (sheet.labels->str, "|Flow|Capacity is unlimited|");
  assert_describes (chart, 0, "At 0: flow 2, capacity ∞");
  g_assert_cmpuint (ff_flow_chart_pick (chart, WIDTH), ==, FF_MAX_HORIZON);
}

static void
test_cumulative_chart (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFlow) flow = sample_flow ();
  g_autoptr (FfFlowChart) chart = ff_flow_chart_new_cumulative (network, flow);
  g_auto (Sheet) sheet = sheet_new (WIDTH, HEIGHT);

  ff_flow_chart_paint (chart, sheet.cr, &sheet.context, WIDTH, HEIGHT, -1);
  assert_contains (sheet.labels->str, "|Departed|Arrived|On the way|");
  assert_describes (chart, 1, "By 1: 2.5 departed, 0 arrived");
  assert_describes (chart, 3, "By 3: 2.5 departed, 2 arrived");
  g_assert_false (has_near (&sheet, middle_of_step (chart, 1) + 20, HEIGHT * 0.6,
                            sheet.context.palette->background));
  g_assert_true (has_near (&sheet, middle_of_step (chart, 3) + 20, HEIGHT * 0.6,
                           sheet.context.palette->background));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/plots/frontier-labels", test_frontier_labels);
  g_test_add_func ("/plots/frontier-names-the-chosen-point", test_frontier_names_the_chosen_point);
  g_test_add_func ("/plots/frontier-gives-all-costs-or-none",
                   test_frontier_gives_all_costs_or_none);
  g_test_add_func ("/plots/frontier-line-of-lambda", test_frontier_line_of_lambda);
  g_test_add_func ("/plots/frontier-shades-what-is-dominated",
                   test_frontier_shades_what_is_dominated);
  g_test_add_func ("/plots/frontier-picks-points-and-edges", test_frontier_picks_points_and_edges);
  g_test_add_func ("/plots/frontier-gap-has-no-mixture", test_frontier_gap_has_no_mixture);
  g_test_add_func ("/plots/frontier-makes-room-for-pinned", test_frontier_makes_room_for_pinned);
  g_test_add_func ("/plots/legend-tells-another-amount", test_legend_tells_another_amount);
  g_test_add_func ("/plots/label-avoids-other-curve", test_label_avoids_other_curve);
  g_test_add_func ("/plots/long-title-keeps-its-unit", test_long_title_keeps_its_unit);
  g_test_add_func ("/plots/frontier-zoom", test_frontier_zoom);
  g_test_add_func ("/plots/frontier-at-the-deepest-zoom", test_frontier_at_the_deepest_zoom);
  g_test_add_func ("/plots/frontier-beyond-doubles", test_frontier_beyond_doubles);
  g_test_add_func ("/plots/frontier-stays-within-any-size", test_frontier_stays_within_any_size);
  g_test_add_func ("/plots/link-chart", test_link_chart);
  g_test_add_func ("/plots/link-chart-over-the-longest-horizon",
                   test_link_chart_over_the_longest_horizon);
  g_test_add_func ("/plots/cumulative-chart", test_cumulative_chart);
  return g_test_run ();
}
