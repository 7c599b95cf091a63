/* The canvas pane alone, driven by mouse and keyboard. */
#include "app/canvas/ff-canvas-words.h"
#include "canvas/fixture.h"
#include "support/support.h"

static const FfNode *
node (Fixture *f, guint index)
{
  return ff_network_node (network (f), index);
}

static const FfArc *
last_arc (Fixture *f)
{
  return ff_network_arc (network (f), ff_network_n_arcs (network (f)) - 1);
}

/* A bit for each selected item. */
static guint
selected (Fixture *f, FfItemKind kind)
{
  guint bits = 0;

  for (guint i = 0; i < 32; i++)
    if (gtk_bitset_contains (ff_selection_get (ff_document_get_selection (f->document), kind), i))
      bits |= 1U << i;
  return bits;
}

static FfVector
beside (FfVector point, double dx, double dy)
{
  return (FfVector){ point.x + dx, point.y + dy };
}

static void
test_add_nodes_and_arcs (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) edited = NULL;
  const FfVector places[] = { { 150, 200 }, { 400, 150 }, { 400, 400 } };

  g_assert_nonnull (find_by_text (f->window, "Draw a Network"));
  screenshot (f->canvas, "canvas-empty");
  double_click_at (f->canvas, places[0].x, places[0].y);
  g_assert_null (find_by_text (f->window, "Draw a Network"));
  press_keys ("n");
  click_point (f->canvas, places[1]);
  click_point (f->canvas, places[2]);
  for (guint i = 0; i < 3; i++)
    g_assert_cmpfloat (ff_vector_distance (node_point (f->canvas, i), places[i]), <, 1.5);

  press_keys ("a");
  drag_between (f->canvas, places[0], places[1]);
  g_assert_cmpuint (selected (f, FF_ITEM_ARC), ==, 1);
  edited = ff_network_copy (network (f));
  ff_link_set_constant (ff_network_edit_arc (edited, 0)->link, FF_QUANTITY_COST2, decimal ("7"));
  ff_document_commit (f->document, edited, "Edit");

  click_point (f->canvas, places[1]);
  move_pointer (f->canvas, 430, 300);
  screenshot (f->canvas, "canvas-new-arc");
  click_point (f->canvas, places[2]);
  g_assert_true (last_arc (f)->from == 1 && last_arc (f)->to == 2);
  assert_decimal (ff_link_at (last_arc (f)->link, FF_QUANTITY_COST2, 0), "7");
  drag_between (f->canvas, places[1], (FfVector){ 600, 300 });
  g_assert_cmpuint (ff_network_n_arcs (network (f)), ==, 2);

  /* From the handle of a hovered node, out and back: a loop. */
  press_keys ("Escape");
  g_assert_cmpint (ff_canvas_get_tool (f->canvas), ==, FF_TOOL_SELECT);
  move_pointer (f->canvas, places[2].x, places[2].y);
  screenshot (f->canvas, "canvas-handle");
  move_pointer (f->canvas, places[2].x + 17, places[2].y - 17);
  xdotool ("mousedown 1");
  move_pointer (f->canvas, places[2].x + 80, places[2].y);
  move_pointer (f->canvas, places[2].x, places[2].y);
  xdotool ("mouseup 1");
  g_assert_true (last_arc (f)->from == 2 && last_arc (f)->to == 2);
  g_assert_cmpuint (undo_all (f), ==, 7);
}

static void
test_select (Fixture *f, gconstpointer unused)
{
  click_point (f->canvas, node_point (f->canvas, 1));
  xdotool ("keydown shift");
  click_point (f->canvas, node_point (f->canvas, 3));
  click_point (f->canvas, arc_point (f->canvas, 1));
  click_point (f->canvas, node_point (f->canvas, 1));
  xdotool ("keyup shift");
  g_assert_cmphex (selected (f, FF_ITEM_NODE), ==, 0x8);
  g_assert_cmphex (selected (f, FF_ITEM_ARC), ==, 0x2);
  screenshot (f->canvas, "canvas-selection");

  drag_between (f->canvas, beside (node_point (f->canvas, 1), 30, -30),
                (FfVector){ 5, node_point (f->canvas, 0).y + 25 });
  g_assert_cmphex (selected (f, FF_ITEM_NODE), ==, 0x3);
  g_assert_cmphex (selected (f, FF_ITEM_ARC), ==, 0x1);
  click_point (f->canvas, (FfVector){ 700, 100 });
  g_assert_cmphex (selected (f, FF_ITEM_NODE) | selected (f, FF_ITEM_ARC), ==, 0);
  press_keys ("ctrl+a");
  g_assert_cmphex (selected (f, FF_ITEM_ARC), ==, 0x7f);
  press_keys ("Delete");
  g_assert_cmpuint (ff_network_n_nodes (network (f)), ==, 0);
  g_assert_cmpuint (undo_all (f), ==, 1);
}

static void
test_move (Fixture *f, gconstpointer unused)
{
  const FfVector start = node_point (f->canvas, 3);
  double x;

  drag_between (f->canvas, start, beside (start, 33, 47));
  g_assert_cmpfloat (ff_vector_distance (node_point (f->canvas, 3), beside (start, 33, 47)), <, 2);
  g_assert_cmpuint (undo_all (f), ==, 1);

  press_keys ("g");
  drag_between (f->canvas, start, beside (start, 33, 47));
  g_assert_true (node (f, 3)->y > 120 && fmod (node (f, 3)->x, 20) == 0 &&
                 fmod (node (f, 3)->y, 20) == 0);
  screenshot (f->canvas, "canvas-grid");
  x = node (f, 3)->x;
  press_keys ("Left shift+Right");
  g_assert_cmpfloat (node (f, 3)->x, ==, x + 80);
  g_assert_cmpuint (undo_all (f), ==, 3);

  /* However often a held key repeats, it is one step. */
  xdotool ("keydown Down");
  wait_until (node (f, 3)->y >= 160);
  xdotool ("keyup Down");
  g_assert_cmpuint (undo_all (f), ==, 1);
}

static void
test_escape_rolls_back (Fixture *f, gconstpointer unused)
{
  static const char *const tools[] = { "v", "a", "n" };
  const FfNetwork *before = network (f);
  const FfVector end = node_point (f->canvas, 4);

  for (guint i = 0; i < G_N_ELEMENTS (tools); i++)
    {
      const FfVector start = i < 2 ? node_point (f->canvas, 0) : (FfVector){ 600, 100 };

      press_keys (tools[i]);
      move_pointer (f->canvas, start.x, start.y);
      xdotool ("mousedown 1");
      move_pointer (f->canvas, end.x - 50, end.y - 70);
      g_assert_cmpint (network (f) != before, ==, i != 1);
      press_keys ("Delete Escape");
      g_assert_true (network (f) == before);
      move_pointer (f->canvas, end.x, end.y);
      xdotool ("mouseup 1");
      g_assert_true (network (f) == before);
    }

  /* Undo in the middle of a drag ends it too. */
  move_pointer (f->canvas, 600, 100);
  xdotool ("mousedown 1");
  ff_document_undo (f->document);
  move_pointer (f->canvas, 500, 100);
  xdotool ("mouseup 1");
  g_assert_true (network (f) == before);
  g_assert_cmpuint (undo_all (f), ==, 0);
}

static void
test_context_menu (Fixture *f, gconstpointer unused)
{
  choose_from_menu (f->canvas, (FfVector){ 650, 100 }, "Add Node Here");
  g_assert_cmpfloat (ff_vector_distance (node_point (f->canvas, 5), (FfVector){ 650, 100 }), <,
                     1.5);
  choose_from_menu (f->canvas, node_point (f->canvas, 5), "Delete");
  g_assert_cmpuint (ff_network_n_nodes (network (f)), ==, 5);
  choose_from_menu (f->canvas, arc_point (f->canvas, 6), "Reverse");
  g_assert_true (last_arc (f)->from == 4 && last_arc (f)->to == 3);
  choose_from_menu (f->canvas, arc_point (f->canvas, 6), "Add Opposite Arc");
  g_assert_true (last_arc (f)->from == 3 && last_arc (f)->to == 4);
  choose_from_menu (f->canvas, node_point (f->canvas, 0), "Source");
  g_assert_null (node (f, 0)->links[FF_LINK_SOURCE]);
  choose_from_menu (f->canvas, node_point (f->canvas, 1), "Sink");
  choose_from_menu (f->canvas, node_point (f->canvas, 1), "Allow Waiting");
  g_assert_true (node (f, 1)->links[FF_LINK_SINK] != NULL &&
                 node (f, 1)->links[FF_LINK_WAIT] != NULL);

  /* The keyboard is back with the canvas. */
  press_keys ("w");
  g_assert_null (node (f, 1)->links[FF_LINK_WAIT]);
  choose_from_menu (f->canvas, node_point (f->canvas, 1), "Rename");
  wait_until (GTK_IS_TEXT (gtk_window_get_focus (f->window)));
  press_keys ("z Return");
  g_assert_cmpstr (node (f, 1)->id, ==, "z");
  g_assert_cmpuint (undo_all (f), ==, 9);
}

static void
test_rename (Fixture *f, gconstpointer unused)
{
  const FfVector point = node_point (f->canvas, 1);

  double_click_at (f->canvas, point.x, point.y);
  wait_until (GTK_IS_TEXT (gtk_window_get_focus (f->window)));
  type_text ("3");
  press_keys ("Return");
  g_assert_nonnull (find_by_text (f->window, "Another node is already named “3”"));
  screenshot (f->canvas, "canvas-rename");

  /* The canvas's own keys are text here. */
  press_keys ("ctrl+a");
  type_text ("van <b>stow");
  press_keys ("Return");
  g_assert_cmpstr (node (f, 1)->id, ==, "van <b>stow");
  g_assert_cmpint (ff_canvas_get_tool (f->canvas), ==, FF_TOOL_SELECT);

  press_keys ("F2 x Escape e F2");
  type_text ("Ferry");
  press_keys ("Return");
  g_assert_cmpstr (ff_network_arc (network (f), 0)->label, ==, "Ferry");
  g_assert_cmpuint (undo_all (f), ==, 2);
}

static void
test_clipboard (Fixture *f, gconstpointer unused)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (f->canvas));
  Fixture other = { 0 };

  click_point (f->canvas, node_point (f->canvas, 0));
  press_keys ("ctrl+shift+Right ctrl+d");
  g_assert_cmphex (selected (f, FF_ITEM_NODE), ==, 0x60);
  g_assert_cmpfloat (ff_vector_distance (node_point (f->canvas, 5), node_point (f->canvas, 0)), >,
                     34);
  g_assert_cmpuint (undo_all (f), ==, 1);

  click_point (f->canvas, arc_point (f->canvas, 4));
  press_keys ("ctrl+x");
  g_assert_cmpuint (ff_network_n_arcs (network (f)), ==, 6);
  set_up_empty (&other, NULL);
  press_keys ("ctrl+v");
  wait_until (ff_network_n_arcs (network (&other)) == 1);
  g_assert_cmpstr (node (&other, 1)->id, ==, "4");
  assert_decimal (ff_link_at (last_arc (&other)->link, FF_QUANTITY_COST1, 2), "5");

  gdk_clipboard_set_text (clipboard,
                          "{\"format\": \"flowfront\", \"version\": 1, \"horizon\": 1, "
                          "\"amount\": 1, \"nodes\": [{\"id\": \"typed\"}], \"arcs\": []}");
  move_pointer (other.canvas, 600, 400);
  press_keys ("ctrl+v");
  wait_until (ff_network_n_nodes (network (&other)) == 3);
  g_assert_cmpfloat (ff_vector_distance (node_point (other.canvas, 2), (FfVector){ 600, 400 }), <,
                     2);

  gdk_clipboard_set_text (clipboard, "not a network");
  press_keys ("ctrl+v");
  wait_until (other.message != NULL);
  g_assert_cmpstr (other.message, ==, "The clipboard holds no nodes or arcs");

  gdk_clipboard_set_text (clipboard,
                          "{\"format\": \"flowfront\", \"version\": 2, \"horizon\": 1, "
                          "\"amount\": 1, \"arcs\": [], "
                          "\"nodes\": [{\"id\": \"shop\", \"sink\": {\"min_total\": 4}}]}");
  press_keys ("ctrl+v");
  wait_until (ff_network_n_nodes (network (&other)) == 4);
  g_assert_cmpint (ff_network_amount_kind (network (&other)), ==, FF_AMOUNT_LEAST);
  g_assert_cmpstr (other.message, ==, "The amount is now “What is asked for”");
  g_assert_cmpuint (undo_all (&other), ==, 3);
  tear_down (&other, NULL);
}

static void
text_read (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

static void
test_clipboard_as_text (Fixture *f, gconstpointer unused)
{
  g_autofree char *text = NULL;

  press_keys ("j ctrl+c");
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (f->canvas)), NULL, text_read,
                                 &text);
  wait_until (text != NULL);
  g_assert_nonnull (strstr (text, "{\"id\": \"1\", \"x\": 0, \"y\": 120, \"source\": true}"));
}

static void
test_view (Fixture *f, gconstpointer unused)
{
  const FfVector first = node_point (f->canvas, 0);
  const FfVector held = node_point (f->canvas, 3);
  FfVector zoomed;

  move_pointer (f->canvas, held.x, held.y);
  xdotool ("keydown ctrl click 4 click 4 keyup ctrl");
  g_assert_cmpfloat (ff_vector_distance (node_point (f->canvas, 3), held), <, 1);
  g_assert_cmpfloat (node_point (f->canvas, 0).x, <, first.x - 50);

  zoomed = node_point (f->canvas, 3);
  xdotool ("mousedown 2 mousemove_relative 20 10 mousemove_relative 20 10 mouseup 2");
  g_assert_cmpfloat (ff_vector_distance (node_point (f->canvas, 3), zoomed), >, 20);
  zoomed = node_point (f->canvas, 3);
  xdotool ("click 5");
  g_assert_cmpfloat (node_point (f->canvas, 3).y, <, zoomed.y - 20);

  press_keys ("ctrl+0");
  g_assert_cmpfloat (ff_vector_distance (node_point (f->canvas, 0), first), <, 1e-6);
  g_assert_cmpuint (undo_all (f), ==, 0);
}

static void
test_presenting_fits (Fixture *f, gconstpointer unused)
{
  const double fitted = ff_canvas_get_projection (f->canvas).viewport.scale;
  const double factors[] = { 0.5, 3 };

  for (guint i = 0; i < G_N_ELEMENTS (factors); i++)
    {
      ff_canvas_zoom (f->canvas, factors[i], node_point (f->canvas, 3));
      g_object_set (f->workspace, "presenting", TRUE, NULL);
      g_assert_cmpint (ff_canvas_get_projection (f->canvas).viewport.scale > 2 * fitted, ==,
                       factors[i] > 1);
      g_assert_cmpfloat (ff_canvas_get_projection (f->canvas).viewport.scale, >, 0.9 * fitted);
      g_object_set (f->workspace, "presenting", FALSE, NULL);
    }
}

static void
test_find (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) named = ff_network_copy (network (f));

  ff_text_set (&ff_network_edit_node (named, 1)->label, "North Gate");
  ff_text_set (&ff_network_edit_node (named, 4)->label, "Gateway");
  ff_document_replace (f->document, named);
  ff_canvas_pan (f->canvas, 5000, 0);
  press_keys ("ctrl+f");
  type_text ("gate");
  g_assert_cmphex (selected (f, FF_ITEM_NODE), ==, 0x10);
  press_keys ("Down");
  g_assert_nonnull (find_by_text (f->window, "2 of 2"));
  g_assert_cmpfloat (ff_vector_distance (node_point (f->canvas, 1), (FfVector){ 380, 270 }), <, 1);
  screenshot (f->canvas, "canvas-find");
  type_text ("x");
  g_assert_nonnull (find_by_text (f->window, "No match"));
  press_keys ("Escape s");
  g_assert_nonnull (node (f, 1)->links[FF_LINK_SOURCE]);
}

static void
test_arrange (Fixture *f, gconstpointer unused)
{
  GtkWidget *canvas = GTK_WIDGET (f->canvas);
  const FfNetwork *before;

  press_keys ("ctrl+a");
  click_widget (find_by_id (f->window, "drawing_menu_button"));
  click_widget (find_by_text (f->window, "Align"));
  wait_until (find_by_text (f->window, "In a Row") != NULL);
  screenshot (f->canvas, "canvas-align");
  press_keys ("Escape");
  gtk_widget_activate_action (canvas, "canvas.align", "s", "row");
  gtk_widget_activate_action (canvas, "canvas.distribute", "s", "horizontally");
  for (guint i = 0; i < 5; i++)
    g_assert_true (node (f, i)->x == 140.0 * i && node (f, i)->y == 120);

  before = network (f);
  gtk_widget_activate_action (canvas, "canvas.layout", "s", "force");
  gtk_widget_activate_action (canvas, "canvas.cancel-layout", NULL);
  settle ();
  g_assert_true (network (f) == before);
  g_assert_null (find_by_text (f->window, "Laying out"));

  gtk_widget_grab_focus (canvas);
  press_keys ("ctrl+l");
  wait_until (network (f) != before);
  g_assert_cmpstr (ff_document_get_undo_description (f->document), ==, "Automatic Layout");
  g_assert_cmpuint (undo_all (f), ==, 3);
}

static void
test_keyboard_alone (Fixture *f, gconstpointer unused)
{
  g_autofree char *words = NULL;

  press_keys ("n Return s Return Return t a Left Return Right Return");
  g_assert_true (last_arc (f)->from == 1 && last_arc (f)->to == 2);
  press_keys ("Left Return Left Return r v");
  g_assert_true (last_arc (f)->from == 0 && last_arc (f)->to == 1);
  g_assert_true (node (f, 0)->links[FF_LINK_SOURCE] != NULL &&
                 node (f, 2)->links[FF_LINK_SINK] != NULL);

  words = ff_canvas_words_for_drawing (f->workspace);
  g_assert_cmpstr (
      words, ==,
      "Arc from 1 to 2\nTransit (steps): 1\nCapacity: unlimited\nCost 1: 0\nCost 2: 0\n"
      "The network has 3 nodes and 2 arcs. Time: 0.");
  gtk_test_accessible_assert_property (f->canvas, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, words);
  gtk_test_accessible_assert_role (f->canvas, GTK_ACCESSIBLE_ROLE_IMG);

  press_keys ("Menu");
  wait_until (find_by_text (f->window, "Add Opposite Arc") != NULL);
  press_keys ("Escape");
}

static void
count_frame (guint *frames)
{
  (*frames)++;
}

static void
test_no_idle_redraw (Fixture *f, gconstpointer unused)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (f->canvas));
  g_autoptr (GdkPaintable) paintable = gtk_widget_paintable_new (GTK_WIDGET (f->canvas));
  const FfVector point = node_point (f->canvas, 1);
  guint frames = 0;

  drag_between (f->canvas, point, beside (point, 20, 0));
  move_pointer (f->canvas, 700, 100);
  g_signal_connect_swapped (paintable, "invalidate-contents", G_CALLBACK (count_frame), &frames);
  for (int i = 0; i < 5; i++)
    {
      move_pointer (f->canvas, 700, 105 + 5 * i);
      gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_UPDATE);
    }
  g_assert_cmpuint (frames, ==, 0);
  ff_playback_set_time (ff_workspace_get_playback (f->workspace), 1);
  wait_until (frames > 0);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add ("/tools/add-nodes-and-arcs", Fixture, NULL, set_up_empty, test_add_nodes_and_arcs,
              tear_down);
  g_test_add ("/tools/select", Fixture, NULL, set_up_paper, test_select, tear_down);
  g_test_add ("/tools/move", Fixture, NULL, set_up_paper, test_move, tear_down);
  g_test_add ("/tools/escape-rolls-back", Fixture, NULL, set_up_paper, test_escape_rolls_back,
              tear_down);
  g_test_add ("/tools/context-menu", Fixture, NULL, set_up_paper, test_context_menu, tear_down);
  g_test_add ("/tools/rename", Fixture, NULL, set_up_paper, test_rename, tear_down);
  g_test_add ("/tools/clipboard", Fixture, NULL, set_up_paper, test_clipboard, tear_down);
  g_test_add ("/tools/clipboard-as-text", Fixture, NULL, set_up_paper, test_clipboard_as_text,
              tear_down);
  g_test_add ("/tools/view", Fixture, NULL, set_up_paper, test_view, tear_down);
  g_test_add ("/tools/presenting-fits", Fixture, NULL, set_up_paper, test_presenting_fits,
              tear_down);
  g_test_add ("/tools/find", Fixture, NULL, set_up_paper, test_find, tear_down);
  g_test_add ("/tools/arrange", Fixture, NULL, set_up_paper, test_arrange, tear_down);
  g_test_add ("/tools/keyboard-alone", Fixture, NULL, set_up_empty, test_keyboard_alone, tear_down);
  g_test_add ("/tools/no-idle-redraw", Fixture, NULL, set_up_paper, test_no_idle_redraw, tear_down);
  return harness_run ();
}
