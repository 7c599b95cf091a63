/* The time-space diagram. */
#include "render/render-support.h"
#include "render/time-space/ff-diagram.h"
#include "solve/ff-diagnosis.h"

#include <math.h>

#define WIDTH 700
#define HEIGHT 500

static Sheet
paint (FfDiagram *diagram, double scroll_x, double scroll_y)
{
  Sheet sheet = sheet_new (WIDTH, HEIGHT);

  ff_diagram_paint (diagram, sheet.cr, &sheet.context,
                    &(FfDiagramViewport){ WIDTH, HEIGHT, scroll_x, scroll_y }, -1);
  return sheet;
}

static Sheet
paint_figure (FfDiagram *diagram)
{
  Sheet sheet = sheet_new (WIDTH, HEIGHT);
  FfDiagramViewport viewport = { 0 };

  sheet.context = ff_paint_context (FF_THEME_PRINT);
  ff_diagram_measure_figure (diagram, &sheet.context, &viewport.width, &viewport.height);
  ff_diagram_paint (diagram, sheet.cr, &sheet.context, &viewport, -1);
  return sheet;
}

static double
y_of (const FfDiagram *diagram, guint node)
{
  double sum = 0;
  guint count = 0;

  for (int y = 0; y < HEIGHT; y++)
    if (ff_diagram_pick (diagram, 0, y).node == node)
      {
        sum += y;
        count++;
      }
  g_assert_cmpuint (count, >, 0);
  return sum / count;
}

/* Nodes 0 to @n_nodes − 1 in a line, from a source to a sink. */
static FfNetwork *
chain (guint n_nodes, guint horizon)
{
  FfNetwork *network = ff_network_new ();

  network->horizon = horizon;
  for (guint i = 0; i < n_nodes; i++)
    {
      g_autofree char *id = g_strdup_printf ("n%u", i);

      ff_network_add_node (network, id);
      if (i > 0)
        ff_network_add_arc (network, i - 1, i);
    }
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, n_nodes - 1 });
  return network;
}

static void
test_paper (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = solve_or_fail (network);
  g_autoptr (FfFlow) flow = ff_frontier_flow (frontier, 0);
  g_autoptr (FfDiagram) diagram = ff_diagram_new (network, flow, NULL, FF_MARKS_ROUTE);
  g_auto (Sheet) sheet = paint (diagram, 0, 0);
  /* The middle of the arc from (1, 0) to (3, 1), which is full. */
  const double x = ff_diagram_locate_time (diagram, 0.5);
  const double y = y_of (diagram, 1);
  const FfDiagramHit hit = ff_diagram_pick (diagram, x, y);

  assert_contains (sheet.labels->str, "|0|1|2|3|4|Step|1|2|3|4|5|Node|");
  assert_contains (sheet.labels->str, "|Departure|Arrival|Flow (widest: 2)|Full|Unused|");
  g_assert_cmpfloat_with_epsilon (hit.time, 0.5, 1e-9);
  g_assert_cmpuint (hit.node, ==, 1);
  g_assert_nonnull (hit.entry);
  g_assert_cmpuint (hit.entry->link.index, ==, 1);
  g_assert_cmpuint (hit.entry->step, ==, 0);
  assert_decimal (hit.entry->amount, "2");
  g_assert_cmphex (pixel_at (sheet.image, (x + ff_diagram_locate_time (diagram, 1)) / 2,
                             (y + y_of (diagram, 2)) / 2),
                   ==, pixel_of (sheet.context.palette->full));
  g_assert_null (
      ff_diagram_pick (diagram, ff_diagram_locate_time (diagram, 4), y_of (diagram, 1)).entry);
}

static void
test_large_network_shows_only_flow (void)
{
  g_autoptr (FfNetwork) network = chain (500, 10);
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfDiagram) diagram = NULL;
  g_autoptr (FfDiagram) bare = NULL;
  const guint route[] = { 0, 300, 100, 499 };

  for (guint i = 1; i < G_N_ELEMENTS (route); i++)
    ff_link_set_constant (ff_network_add_arc (network, route[i - 1], route[i])->link,
                          FF_QUANTITY_TRANSIT, decimal ("3"));
  network->horizon = 9;
  ff_link_set_constant (ff_network_edit_arc (network, 0)->link, FF_QUANTITY_CAPACITY,
                        decimal ("0"));
  frontier = solve_or_fail (network);
  flow = ff_frontier_flow (frontier, 0);
  diagram = ff_diagram_new (network, flow, NULL, FF_MARKS_ROUTE);
  bare = ff_diagram_new (network, NULL, NULL, FF_MARKS_ROUTE);

  g_assert_cmpuint (ff_diagram_n_rows (bare), ==, 0);
  g_assert_cmpuint (ff_diagram_n_rows (diagram), ==, G_N_ELEMENTS (route));
  for (guint i = 0; i < G_N_ELEMENTS (route); i++)
    g_assert_cmpuint (ff_diagram_row_node (diagram, i), ==, route[i]);
}

static void
test_scrolls_under_its_names (void)
{
  g_autoptr (FfNetwork) network = chain (200, 199);
  g_autoptr (FfFrontier) frontier = solve_or_fail (network);
  g_autoptr (FfFlow) flow = ff_frontier_flow (frontier, 0);
  g_autoptr (FfDiagram) diagram = ff_diagram_new (network, flow, NULL, FF_MARKS_ROUTE);
  g_auto (Sheet) start = paint (diagram, 0, 0);
  double width;
  double height;

  assert_contains (start.labels->str, "|n0|n1|");
  g_assert_null (strstr (start.labels->str, "|n199|"));

  ff_diagram_measure (diagram, &start.context, &width, &height);
  {
    g_auto (Sheet) end = paint (diagram, width - WIDTH, height - HEIGHT);

    assert_contains (end.labels->str, "|n198|n199|");
    g_assert_null (strstr (end.labels->str, "|n0|"));
    g_assert_cmpfloat (ff_diagram_locate_time (diagram, 199), <, WIDTH);
  }
}

static void
test_single_step_and_single_row (void)
{
  for (guint n_nodes = 1; n_nodes <= 2; n_nodes++)
    {
      g_autoptr (FfNetwork) network = chain (n_nodes, 0);
      const FfFlowEntry entry = { { FF_LINK_SOURCE, 0 }, 0, decimal ("7") };
      g_autoptr (FfFlow) flow = ff_flow_new (&entry, 1);
      g_autoptr (FfDiagram) diagram = ff_diagram_new (network, flow, NULL, FF_MARKS_ROUTE);
      g_auto (Sheet) sheet = paint_figure (diagram);

      assert_contains (sheet.labels->str, "|Node|7|");
    }
}

static void
test_crowded_screen (void)
{
  g_autoptr (FfNetwork) network = chain (30, 140);
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfFlow) flow = NULL;
  g_autoptr (FfDiagram) diagram = NULL;
  g_auto (Sheet) sheet = { 0 };
  guint n_full = 0;
  double y_full;
  double y_other;

  network->amount = FF_DECIMAL_UNLIMITED;
  ff_link_set_constant (ff_network_edit_arc (network, 3)->link, FF_QUANTITY_CAPACITY,
                        decimal ("1"));
  frontier = solve_or_fail (network);
  flow = ff_frontier_flow (frontier, 0);
  g_assert_cmpuint (flow->n_entries, ==, 112 * 31);
  diagram = ff_diagram_new (network, flow, NULL, FF_MARKS_ROUTE);
  sheet = paint (diagram, 0, 0);

  /* Only the arcs from node 3 are full. */
  y_full = (y_of (diagram, 3) + y_of (diagram, 4)) / 2;
  y_other = (y_of (diagram, 5) + y_of (diagram, 6)) / 2;
  for (int x = 0; x < WIDTH; x++)
    {
      n_full += pixel_at (sheet.image, x, y_full) == pixel_of (sheet.context.palette->full);
      g_assert_cmphex (pixel_at (sheet.image, x, y_other), !=,
                       pixel_of (sheet.context.palette->full));
    }
  g_assert_cmpuint (n_full, >, 50);
}

/* The pixels of @color in the band around @node's row. */
static double
count_color (const Sheet *sheet, FfDiagram *diagram, guint node, FfColor color)
{
  const int middle = (int) y_of (diagram, node);
  guint count = 0;

  for (int y = middle - 6; y <= middle + 6; y++)
    for (int x = 0; x < WIDTH; x++)
      count += pixel_at (sheet->image, x, y) == pixel_of (color);
  return count;
}

/* With the arcs left out of the flow, cairo paints the same markers. */
static void
test_crowded_terminals (void)
{
  g_autoptr (FfNetwork) network = chain (20, 300);
  g_autoptr (FfFrontier) frontier = NULL;
  g_autoptr (FfFlow) flow = NULL;
  guint n_terminals = 0;
  double areas[2][2];

  network->amount = FF_DECIMAL_UNLIMITED;
  ff_link_set_constant (ff_network_edit_arc (network, 3)->link, FF_QUANTITY_CAPACITY,
                        decimal ("1"));
  frontier = solve_or_fail (network);
  flow = ff_frontier_flow (frontier, 0);
  while (flow->entries[n_terminals].link.kind <= FF_LINK_SINK)
    n_terminals++;
  for (guint crowded = 0; crowded < 2; crowded++)
    {
      g_autoptr (FfFlow) part =
          ff_flow_new (flow->entries, crowded ? flow->n_entries : n_terminals);
      g_autoptr (FfDiagram) diagram = ff_diagram_new (network, part, NULL, FF_MARKS_ROUTE);
      g_auto (Sheet) sheet = paint (diagram, 0, 0);

      areas[crowded][0] = count_color (&sheet, diagram, 0, sheet.context.palette->source);
      areas[crowded][1] = count_color (&sheet, diagram, 19, sheet.context.palette->sink);
    }
  for (guint i = 0; i < 2; i++)
    {
      g_assert_cmpfloat (areas[0][i], >, 100);
      g_assert_cmpfloat_with_epsilon (areas[1][i] / areas[0][i], 1, 0.1);
    }
}

static void
test_figure_leaves_out_idle_steps (void)
{
  g_autoptr (FfNetwork) network = chain (2, 1000);
  const FfFlowEntry entries[] = { { { FF_LINK_ARC, 0 }, 500, decimal ("7") },
                                  { { FF_LINK_ARC, 0 }, 502, decimal ("8") } };
  g_autoptr (FfFlow) flow = ff_flow_new (entries, G_N_ELEMENTS (entries));
  g_autoptr (FfDiagram) diagram = ff_diagram_new (network, flow, NULL, FF_MARKS_ROUTE);
  g_auto (Sheet) sheet = paint_figure (diagram);

  g_assert_cmpstr (sheet.labels->str, ==, "|500|501|502|503|Step|n0|n1|Node|7|8|Flow (widest: 8)|");
}

static void
test_marks (void)
{
  const FfFlowEntry entries[] = {
    { { FF_LINK_ARC, 1 }, 0, decimal ("1") },
    { { FF_LINK_ARC, 4 }, 1, decimal ("-1") },
    { { FF_LINK_ARC, 0 }, 4, decimal ("1") },
    { { FF_LINK_SINK, 4 }, FF_STEP_TOTAL, decimal ("1") },
  };
  const char *const legends[] = { [FF_MARKS_PATH] = "|Augmenting path|Reverse arc|",
                                  [FF_MARKS_CHANGES] = "|Gains flow|Loses flow|" };
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFlow) marks = ff_flow_new (entries, G_N_ELEMENTS (entries));

  for (FfMarksKind kind = FF_MARKS_PATH; kind <= FF_MARKS_CHANGES; kind++)
    {
      g_autoptr (FfDiagram) diagram = ff_diagram_new (network, NULL, marks, kind);
      g_auto (Sheet) sheet = paint (diagram, 0, 0);

      assert_contains (sheet.labels->str, legends[kind]);
      assert_contains (sheet.labels->str,
                       kind == FF_MARKS_CHANGES ? "|Node|+1|−1|" : "|Node|1|−1|");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/diagram/paper", test_paper);
  g_test_add_func ("/diagram/large-network-shows-only-flow", test_large_network_shows_only_flow);
  g_test_add_func ("/diagram/scrolls-under-its-names", test_scrolls_under_its_names);
  g_test_add_func ("/diagram/single-step-and-single-row", test_single_step_and_single_row);
  g_test_add_func ("/diagram/crowded-screen", test_crowded_screen);
  g_test_add_func ("/diagram/crowded-terminals", test_crowded_terminals);
  g_test_add_func ("/diagram/figure-leaves-out-idle-steps", test_figure_leaves_out_idle_steps);
  g_test_add_func ("/diagram/marks", test_marks);
  return g_test_run ();
}
