/* Changing things where they are: values, labels, bends and the picture behind the network. */
#include "app/canvas/ff-arc-card.h"
#include "canvas/fixture.h"
#include "support/support.h"

static FfVector
value_point (Fixture *f, guint arc, FfQuantity quantity)
{
  const FfRect rect = ff_canvas_locate_value (f->canvas, arc, quantity);

  return (FfVector){ rect.x + rect.width / 2, rect.y + rect.height / 2 };
}

static void
assert_value (Fixture *f, guint arc, FfQuantity quantity, guint step, const char *expected)
{
  assert_decimal (ff_link_at (ff_network_arc (network (f), arc)->link, quantity, step), expected);
}

static gboolean
is_editing (Fixture *f)
{
  return gtk_widget_get_visible (find_by_type (f->window, FF_TYPE_ARC_CARD));
}

static void
test_pill (Fixture *f, gconstpointer unused)
{
  click_widget (find_by_id (f->window, "capacity_show"));
  g_assert_cmpint (ff_workspace_get_show (f->workspace), ==, FF_SHOW_CAPACITY);
  click_point (f->canvas, value_point (f, 5, FF_QUANTITY_CAPACITY));
  g_assert_true (is_editing (f));
  screenshot (f->canvas, "canvas-pill");
  type_text ("7\t8;9\t3");
  press_keys ("Escape");
  g_assert_false (is_editing (f));
  g_assert_true (gtk_widget_is_focus (GTK_WIDGET (f->canvas)));
  assert_value (f, 5, FF_QUANTITY_CAPACITY, 0, "7");
  assert_value (f, 6, FF_QUANTITY_CAPACITY, 1, "9");
  assert_value (f, 0, FF_QUANTITY_CAPACITY, 0, "2");
  g_assert_cmpuint (undo_all (f), ==, 2);
}

static void
test_double_click (Fixture *f, gconstpointer unused)
{
  for (FfShow show = 0; show < FF_N_SHOWS; show++)
    for (guint arc = 0; arc < 7; arc += 3)
      {
        const FfQuantity only = ff_show_quantity (show);
        FfVector point;

        g_test_message ("Show %s, arc %u", ff_show_keys[show], arc);
        ff_workspace_set_show (f->workspace, show);
        point = value_point (f, arc, only != FF_NO_QUANTITY ? only : FF_QUANTITY_COST2);
        double_click_at (f->canvas, point.x, point.y);
        g_assert_true (is_editing (f));
        g_assert_cmpuint (ff_selection_get_only (ff_workspace_get_selection (f->workspace)).index,
                          ==, arc);
        press_keys ("Escape");
        /* This ends the count of clicks, which the harness lets run for seconds. */
        click_point (f->canvas, (FfVector){ 700, 100 });
      }
  g_assert_cmpuint (undo_all (f), ==, 0);
}

static void
test_tab (Fixture *f, gconstpointer unused)
{
  const FfVector point = value_point (f, 3, FF_QUANTITY_COST1);

  double_click_at (f->canvas, point.x, point.y);
  screenshot (f->canvas, "canvas-card");
  type_text ("11\t12\t4");
  press_keys ("shift+Tab");
  type_text ("13");
  click_point (f->canvas, node_point (f->canvas, 0));
  wait_until (!is_editing (f));
  assert_value (f, 3, FF_QUANTITY_COST1, 0, "11");
  assert_value (f, 3, FF_QUANTITY_COST2, 0, "13");
  assert_value (f, 4, FF_QUANTITY_TRANSIT, 3, "4");
  g_assert_cmpuint (undo_all (f), ==, 4);
}

static void
test_bad_value (Fixture *f, gconstpointer unused)
{
  ff_selection_select_only (ff_workspace_get_selection (f->workspace), FF_ITEM_ARC, 3);
  press_keys ("c");
  type_text ("soon\t");
  press_keys ("Return");
  g_assert_true (is_editing (f));
  g_assert_nonnull (find_by_text (f->window, "soon"));
  screenshot (f->canvas, "canvas-bad-value");
  click_point (f->canvas, node_point (f->canvas, 0));
  g_assert_false (is_editing (f));
  g_assert_nonnull (strstr (f->message, "soon"));
  g_assert_cmpuint (undo_all (f), ==, 0);
}

static void
test_bend (Fixture *f, gconstpointer unused)
{
  const FfVector from = node_point (f->canvas, 0);
  const FfVector to = node_point (f->canvas, 1);
  const FfVector start = ff_vector_mix (from, to, 0.2);
  const FfVector aside = ff_vector_along (ff_vector_mix (from, to, 0.5),
                                          ff_vector_right (ff_vector_direction (from, to)), -60);
  FfProjection projection;

  ff_workspace_set_show (f->workspace, FF_SHOW_FLOW);
  move_pointer (f->canvas, start.x, start.y);
  xdotool ("mousedown 1");
  move_pointer (f->canvas, aside.x, aside.y);
  g_assert_nonnull (ff_network_arc (network (f), 0)->bends);
  press_keys ("Escape");
  xdotool ("mouseup 1");
  g_assert_null (ff_network_arc (network (f), 0)->bends);

  drag_between (f->canvas, start, aside);
  screenshot (f->canvas, "canvas-bend");
  projection = ff_canvas_get_projection (f->canvas);
  g_assert_cmpuint (ff_projection_pick_arc (&projection, aside, 3), ==, 0);
  drag_between (f->canvas, aside, ff_vector_mix (from, to, 0.5));
  g_assert_null (ff_network_arc (network (f), 0)->bends);
  ff_document_undo (f->document);
  choose_from_menu (f->canvas, aside, "Straighten");
  g_assert_null (ff_network_arc (network (f), 0)->bends);
  /* The canvas is not freed while the last click was on its menu. */
  click_point (f->canvas, (FfVector){ 700, 100 });
  g_assert_cmpuint (undo_all (f), ==, 2);
}

static void
test_drag_label (Fixture *f, gconstpointer unused)
{
  const FfProjection projection = ff_canvas_get_projection (f->canvas);
  const FfVector goal = ff_projection_arc_at (&projection, 3, 0.75);

  ff_workspace_set_show (f->workspace, FF_SHOW_COST1);
  drag_between (f->canvas, value_point (f, 3, FF_QUANTITY_COST1), goal);
  g_assert_false (is_editing (f));
  g_assert_cmpfloat_with_epsilon (ff_network_arc (network (f), 3)->label_position, 0.75, 0.02);
  g_assert_cmpfloat (ff_vector_distance (value_point (f, 3, FF_QUANTITY_COST1), goal), <, 4);
  g_assert_cmpuint (undo_all (f), ==, 1);
}

static void
test_narrow_bar (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) renamed = ff_network_copy (network (f));

  ff_text_set (&renamed->criteria[0].name, "Transportation_costs");
  ff_text_set (&renamed->criteria[1].name, "Exposure of residents");
  ff_document_commit (f->document, renamed, "Rename");
  settle ();
  g_assert_nonnull (find_by_text (f->window, "Exposure of residents"));
  gtk_widget_set_margin_end (gtk_window_get_child (f->window), 280);
  settle ();
  screenshot (f->canvas, "canvas-narrow");
  g_assert_null (find_by_text (f->window, "Exposure of residents"));
  click_widget (find_by_text (f->window, "Choose What the Arcs Say"));
  wait_until (find_by_text (f->window, "Transportation_costs") != NULL);
  settle ();
  click_widget (find_by_text (f->window, "Transportation_costs"));
  wait_until (ff_workspace_get_show (f->workspace) == FF_SHOW_COST1);
}

/* Writes a picture of 200 × 100 pixels, and its world file unless @world is NULL. */
static GFile *
write_picture (const char *stem, const char *world)
{
  g_autofree char *base = harness_path (stem);
  g_autofree char *path = g_strconcat (base, ".png", NULL);
  g_autofree char *world_path = g_strconcat (base, ".pgw", NULL);
  g_autoptr (GdkPixbuf) pixbuf = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, 200, 100);

  gdk_pixbuf_fill (pixbuf, 0xd8c8a0ff);
  g_assert_true (gdk_pixbuf_save (pixbuf, path, "png", NULL, NULL));
  g_assert_true (world == NULL || g_file_set_contents (world_path, world, -1, NULL));
  return g_file_new_for_path (path);
}

static const FfMapPicture *
picture (Fixture *f)
{
  return &network (f)->map.picture;
}

static FfVector
picture_point (Fixture *f, double share)
{
  const FfViewport viewport = ff_canvas_get_projection (f->canvas).viewport;

  return ff_viewport_to_picture (&viewport,
                                 ff_vector_along (picture (f)->position, picture (f)->size, share));
}

static void
test_place_picture (Fixture *f, gconstpointer unused)
{
  g_autoptr (GFile) file = write_picture ("plan", NULL);
  FfVector corner;
  FfVector middle;

  gtk_widget_activate_action (GTK_WIDGET (f->canvas), "canvas.choose-picture", NULL);
  choose_file (g_file_peek_path (file));
  wait_until (ff_canvas_get_tool (f->canvas) == FF_TOOL_PICTURE);
  focus_window (f->window);
  screenshot (f->canvas, "canvas-picture");

  corner = picture_point (f, 0);
  middle = picture_point (f, 0.5);
  drag_between (f->canvas, picture_point (f, 1), middle);
  g_assert_cmpfloat (ff_vector_distance (picture_point (f, 0), corner), <, 0.01);
  g_assert_cmpfloat (ff_vector_distance (picture_point (f, 1), middle), <, 2);
  g_assert_cmpfloat_with_epsilon (picture (f)->size.x / picture (f)->size.y, 2, 1e-3);
  drag_between (f->canvas, picture_point (f, 0.5), middle);
  g_assert_cmpfloat (ff_vector_distance (picture_point (f, 0.5), middle), <, 2);
  press_keys ("Right Return");
  g_assert_cmpint (ff_canvas_get_tool (f->canvas), ==, FF_TOOL_SELECT);

  gtk_widget_activate_action (GTK_WIDGET (f->canvas), "canvas.remove-picture", NULL);
  g_assert_null (picture (f)->path);
  ff_document_undo (f->document);
  g_assert_cmpstr (picture (f)->path, ==, g_file_peek_path (file));
  g_assert_cmpuint (undo_all (f), ==, 4);
}

static void
test_world_file (Fixture *f, gconstpointer unused)
{
  static const struct
  {
    const char *text;
    const char *complaint;
  } worlds[] = {
    { "2\n0\n0\n-2\n1001\n4999\n" },
    { "\xef\xbb\xbf  2,0\r\n0,0\r\n0,0\r\n-2,0\r\n1,001E+03\r\n4999\r\n\r\n" },
    { "2\n1\n1\n-2\n1001\n4999\n", "turned" },
    { "2\n0\n0\n-2\n1001\n", "this one has 5" },
    { "2\n0\n0\n-2\nnan\n4999\n", "“nan”" },
    { "2\n0\n0\n-2\n900001\n4999\n", "other coordinates" },
  };
  g_autoptr (FfNetwork) mapped = ff_network_copy (network (f));

  mapped->map = (FfMap){ FF_MAP_PLANE, { 1020, 4960 }, { 0.5, -0.5 } };
  for (guint i = 0; i < G_N_ELEMENTS (worlds); i++)
    {
      g_autoptr (GFile) file = write_picture ("map", worlds[i].text);

      ff_document_replace (f->document, mapped);
      ff_text_set (&f->message, NULL);
      ff_canvas_set_picture (f->canvas, file);
      g_assert_nonnull (picture (f)->path);
      if (worlds[i].complaint != NULL)
        {
          g_assert_nonnull (strstr (f->message, worlds[i].complaint));
          g_assert_cmpint (ff_canvas_get_tool (f->canvas), ==, FF_TOOL_PICTURE);
          continue;
        }
      g_assert_null (f->message);
      g_assert_true (ff_vector_equal (picture (f)->position, (FfVector){ -40, -80 }));
      g_assert_true (ff_vector_equal (picture (f)->size, (FfVector){ 800, 400 }));
    }
}

static void
test_draw_on_map (Fixture *f, gconstpointer unused)
{
  g_autoptr (GFile) file = write_picture ("town", "0.0001\n0\n0\n-0.0001\n10.00005\n59.99995\n");
  FfVector middle;

  ff_canvas_set_picture (f->canvas, file);
  middle = picture_point (f, 0.5);
  double_click_at (f->canvas, middle.x, middle.y);
  middle =
      ff_map_from_canvas (&network (f)->map, (FfVector){ ff_network_node (network (f), 0)->x,
                                                         ff_network_node (network (f), 0)->y });
  g_assert_cmpint (network (f)->map.coordinates, ==, FF_MAP_DEGREES);
  g_assert_cmpfloat_with_epsilon (middle.x, 10.01, 1e-4);
  g_assert_cmpfloat_with_epsilon (middle.y, 59.995, 1e-4);
}

static void
test_missing_picture (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) opened = ff_network_copy (network (f));
  g_autoptr (GFile) moved = write_picture ("moved", NULL);

  opened->map.picture = (FfMapPicture){ harness_path ("gone.png"), { 5, 7 }, { 600, 300 }, 1 };
  ff_document_replace (f->document, opened);
  wait_until (f->message != NULL);
  g_assert_nonnull (strstr (f->message, "gone.png"));
  g_assert_true (ff_network_equal (network (f), opened));
  ff_canvas_set_picture (f->canvas, moved);
  g_assert_true (ff_vector_equal (picture (f)->position, (FfVector){ 5, 7 }));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add ("/values/pill", Fixture, NULL, set_up_paper, test_pill, tear_down);
  g_test_add ("/values/double-click", Fixture, NULL, set_up_paper, test_double_click, tear_down);
  g_test_add ("/values/tab", Fixture, NULL, set_up_paper, test_tab, tear_down);
  g_test_add ("/values/bad", Fixture, NULL, set_up_paper, test_bad_value, tear_down);
  g_test_add ("/shape/bend", Fixture, NULL, set_up_paper, test_bend, tear_down);
  g_test_add ("/shape/label", Fixture, NULL, set_up_paper, test_drag_label, tear_down);
  g_test_add ("/show/narrow", Fixture, NULL, set_up_paper, test_narrow_bar, tear_down);
  g_test_add ("/picture/place", Fixture, NULL, set_up_paper, test_place_picture, tear_down);
  g_test_add ("/picture/world-file", Fixture, NULL, set_up_paper, test_world_file, tear_down);
  g_test_add ("/picture/draw-on-map", Fixture, NULL, set_up_empty, test_draw_on_map, tear_down);
  g_test_add ("/picture/missing", Fixture, NULL, set_up_paper, test_missing_picture, tear_down);
  return harness_run ();
}
