#include "app/editor/ff-inspector.h"
#include "app/editor/ff-profile-area.h"
#include "app/editor/ff-profile-editor.h"
#include "fixture.h"

static GtkWidget *
editor_of (Fixture *f)
{
  return find_by_type (f->view, FF_TYPE_PROFILE_EDITOR);
}

static FfProfileArea *
area_of (Fixture *f)
{
  return FF_PROFILE_AREA (find_by_type (f->view, FF_TYPE_PROFILE_AREA));
}

static void
open_editor (Fixture *f, guint first_arc, guint n_arcs, const char *key)
{
  select_range (f, FF_ITEM_ARC, first_arc, n_arcs);
  wait_until (editor_of (f) == NULL);
  click_widget (find_by_type (find_by_id (f->view, key), GTK_TYPE_BUTTON));
  wait_until (editor_of (f) != NULL && gtk_widget_get_width (GTK_WIDGET (area_of (f))) > 0);
  settle ();
}

static void
set_up (Fixture *f, gconstpointer unused)
{
  fixture_open (f, ff_inspector_new, 1000, 560);
  gtk_widget_set_margin_start (f->view, 640);
  gtk_widget_set_margin_top (f->view, 260);
}

static void
drag (Fixture *f, double from_step, const char *from, double to_step, const char *to)
{
  const FfProfileChart chart = ff_profile_area_get_chart (area_of (f));

  drag_pointer (area_of (f), ff_profile_chart_x (&chart, from_step),
                ff_profile_chart_y (&chart, decimal (from)), ff_profile_chart_x (&chart, to_step),
                ff_profile_chart_y (&chart, decimal (to)));
}

static void
test_drag (Fixture *f, gconstpointer unused)
{
  open_editor (f, 0, 1, "capacity");
  drag (f, 2.5, "2", 2.5, "3");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_CAPACITY), "3");
  drag (f, 1.5, "1", 2.5, "1");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_CAPACITY), "0: 3; 1: 1; 3: 3");
  drag (f, 3, "2", 4, "2");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_CAPACITY), "0: 3; 1: 1; 4: 3");
  drag (f, 0.5, "3", 0.5, "inf");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_CAPACITY), "0: ∞; 1: 1; 4: 3");
  screenshot (f->view, "profile-drag");
  g_assert_cmpuint (undo_all (f), ==, 4);
}

static void
test_escape_rolls_back (Fixture *f, gconstpointer unused)
{
  FfProfileChart chart;

  open_editor (f, 0, 1, "cost1");
  chart = ff_profile_area_get_chart (area_of (f));
  move_pointer (area_of (f), ff_profile_chart_x (&chart, 1),
                ff_profile_chart_y (&chart, decimal ("2")));
  xdotool ("mousedown 1");
  move_pointer (area_of (f), ff_profile_chart_x (&chart, 1),
                ff_profile_chart_y (&chart, decimal ("4")));
  assert_profile (arc_profile (f, 0, FF_QUANTITY_COST1), "4");
  press_keys ("Escape");
  xdotool ("mouseup 1");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_COST1), "2");
  g_assert_true (gtk_widget_get_mapped (editor_of (f)));
  g_assert_cmpuint (undo_all (f), ==, 0);
}

static void
test_keyboard (Fixture *f, gconstpointer unused)
{
  select_range (f, FF_ITEM_ARC, 3, 1);
  gtk_widget_grab_focus (f->view);
  press_keys ("alt+Down");
  wait_until (editor_of (f) != NULL);
  enter ("2", "Return");
  press_keys ("Insert");
  enter ("3", "Return");
  enter ("5", "Return");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_TRANSIT), "0: 2; 3: 5");
  enter ("7", "Return");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_TRANSIT), "0: 2; 3: 5; 4: 7");

  press_keys ("Up Left");
  enter ("3", "Return");
  g_assert_nonnull (find_by_text (editor_of (f), "Step 3 already has a row"));
  screenshot (f->view, "profile-error");
  press_keys ("BackSpace");
  enter ("1", "Return");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_TRANSIT), "0: 2; 1: 7; 3: 5");
  press_keys ("Delete");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_TRANSIT), "0: 2; 3: 5");

  press_keys ("ctrl+z ctrl+z ctrl+shift+z");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_TRANSIT), "0: 2; 1: 7; 3: 5");
  press_keys ("ctrl+shift+z");

  /* A pointer that rests on the chart must not hold the keyboard's cursor. */
  move_pointer (area_of (f), 100, 100);
  press_keys ("shift+Tab Home Right Up End shift+Down");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_TRANSIT), "0: 2; 1: 3; 2: 2; 3: 4");
  press_keys ("Escape");
  wait_until (editor_of (f) == NULL);
  enter ("9", "Return");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_TRANSIT), "9");
}

static void
test_presets (Fixture *f, gconstpointer unused)
{
  load_example (f, "rush-hour");
  open_editor (f, 0, 2, "capacity");
  g_assert_nonnull (find_by_text (editor_of (f), "First of 2 arcs"));
  click_widget (find_by_id (editor_of (f), "closed"));
  enter ("7:30\t5", "Return");
  g_assert_nonnull (find_by_text (editor_of (f), "The last step cannot come before the first"));
  enter ("8", "Return");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_CAPACITY), "0: 90; 6: 0; 9: 90");
  assert_profile (arc_profile (f, 1, FF_QUANTITY_CAPACITY), "0: 50; 6: 0; 9: 50");

  click_widget (find_by_id (editor_of (f), "ramp"));
  enter ("2\t4\t10\t15", "Return");
  assert_profile (arc_profile (f, 1, FF_QUANTITY_CAPACITY), "0: 10; 3: 12.5; 4: 15");
  click_widget (find_by_id (editor_of (f), "rush_hour"));
  type_text ("6\t19\t60\t20");
  click_widget (find_by_text (editor_of (f), "Apply"));
  assert_decimal (ff_profile_at (arc_profile (f, 0, FF_QUANTITY_CAPACITY), 12), "20");
  screenshot (f->view, "profile-preset");
  click_widget (find_by_id (editor_of (f), "constant"));
  press_keys ("BackSpace Return");
  assert_profile (arc_profile (f, 1, FF_QUANTITY_CAPACITY), "∞");
  g_assert_cmpuint (undo_all (f), ==, 4);
}

static void
test_several_keep_their_other_steps (Fixture *f, gconstpointer unused)
{
  open_editor (f, 3, 2, "cost1");
  drag (f, 1.5, "1", 1.6, "1");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_COST1), "0: 9; 1: 1; 2: 9");
  assert_profile (arc_profile (f, 4, FF_QUANTITY_COST1), "0: 4; 1: 1; 2: 5");
  /* The arc that is shown has this value already. */
  gtk_widget_grab_focus (find_by_id (editor_of (f), "grid"));
  enter ("9", "Return");
  assert_profile (arc_profile (f, 4, FF_QUANTITY_COST1), "0: 9; 1: 1; 2: 5");

  click_widget (find_by_id (editor_of (f), "scale"));
  enter ("2\t3\t0,5", "Return");
  click_widget (find_by_id (editor_of (f), "add"));
  enter ("3\t\t-1", "Return");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_COST1), "0: 9; 1: 1; 2: 4.5; 3: 3.5; 4: 8");
  assert_profile (arc_profile (f, 4, FF_QUANTITY_COST1), "0: 9; 1: 1; 2: 2.5; 3: 1.5; 4: 4");
  screenshot (f->view, "profile-several");
  g_assert_cmpuint (undo_all (f), ==, 4);
}

static void
test_closed_at_the_horizon_stays_closed (Fixture *f, gconstpointer unused)
{
  open_editor (f, 0, 1, "capacity");
  click_widget (find_by_id (editor_of (f), "closed"));
  enter ("3", "Return");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_CAPACITY), "0: 2; 3: 0");
  ff_document_undo (f->document);
  enter ("2\t4", "Return");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_CAPACITY), "0: 2; 2: 0");
}

static void
paste (Fixture *f, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (f->view), text);
  press_keys ("ctrl+v");
}

static void
test_clipboard (Fixture *f, gconstpointer unused)
{
  open_editor (f, 0, 2, "capacity");
  paste (f, "");
  wait_until (find_by_text (editor_of (f), "There are no numbers to paste") != NULL);
  paste (f, "1\n-2\n");
  wait_until (find_by_text (editor_of (f), "Row 2, column 1: cannot be negative") != NULL);
  assert_profile (arc_profile (f, 0, FF_QUANTITY_CAPACITY), "2");
  paste (f, "4\t4\t1,5\r\n");
  wait_until (ff_profile_n_pieces (arc_profile (f, 1, FF_QUANTITY_CAPACITY)) > 1);
  assert_profile (arc_profile (f, 1, FF_QUANTITY_CAPACITY), "0: 4; 2: 1.5");

  press_keys ("ctrl+c Escape");
  open_editor (f, 6, 1, "cost2");
  press_keys ("ctrl+v");
  wait_until (ff_profile_n_pieces (arc_profile (f, 6, FF_QUANTITY_COST2)) > 1);
  assert_profile (arc_profile (f, 6, FF_QUANTITY_COST2), "0: 4; 2: 1.5");
}

static void
test_closes_with_its_link (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) empty = ff_network_new ();

  open_editor (f, 6, 1, "cost1");
  type_text ("5");
  ff_document_replace (f->document, empty);
  wait_until (editor_of (f) == NULL);
  g_assert_cmpuint (undo_all (f), ==, 0);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
#define ADD(name, test)                                                                            \
  g_test_add ("/profile-editor/" name, Fixture, NULL, set_up, test, fixture_close)
  ADD ("drag", test_drag);
  ADD ("escape-rolls-back", test_escape_rolls_back);
  ADD ("keyboard", test_keyboard);
  ADD ("presets", test_presets);
  ADD ("several-keep-their-other-steps", test_several_keep_their_other_steps);
  ADD ("closed-at-the-horizon-stays-closed", test_closed_at_the_horizon_stays_closed);
  ADD ("clipboard", test_clipboard);
  ADD ("closes-with-its-link", test_closes_with_its_link);
  return harness_run ();
}
