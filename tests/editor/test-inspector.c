#include "app/editor/ff-field-row.h"
#include "app/editor/ff-inspector.h"
#include "fixture.h"

static void
set_up (Fixture *f, gconstpointer unused)
{
  fixture_open (f, ff_inspector_new, 360, 300);
}

/* find_by_id() would also find libadwaita's own widgets, such as "title". */
static GtkWidget *
find_row (GtkWidget *widget, const char *key)
{
  GtkWidget *found = NULL;

  if (FF_IS_FIELD_ROW (widget))
    return g_str_equal (gtk_widget_get_name (widget), key) ? widget : NULL;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_row (child, key);
  return found;
}

static GtkWidget *
row_of (Fixture *f, const char *key)
{
  GtkWidget *row = find_row (f->view, key);

  g_assert_true (FF_IS_FIELD_ROW (row));
  return row;
}

static GtkEntry *
entry_of (Fixture *f, const char *key)
{
  return GTK_ENTRY (find_by_type (row_of (f, key), GTK_TYPE_ENTRY));
}

static const char *
text_of (Fixture *f, const char *key)
{
  return gtk_editable_get_text (GTK_EDITABLE (entry_of (f, key)));
}

static void
focus (Fixture *f, const char *key)
{
  wait_until (gtk_widget_get_mapped (row_of (f, key)));
  g_assert_true (gtk_widget_grab_focus (row_of (f, key)));
}

static void
fill (Fixture *f, const char *key, const char *text)
{
  focus (f, key);
  enter (text, "Tab");
}

static void
toggle (Fixture *f, const char *key)
{
  GtkWidget *slider = find_by_type (row_of (f, key), GTK_TYPE_SWITCH);
  const gboolean was_on = slider != NULL && gtk_switch_get_active (GTK_SWITCH (slider));

  focus (f, key);
  press_keys ("space");
  /* A switch changes when it has finished sliding. */
  wait_until (slider == NULL || gtk_switch_get_active (GTK_SWITCH (slider)) != was_on);
}

static void
unfold (Fixture *f, const char *id)
{
  adw_expander_row_set_expanded (ADW_EXPANDER_ROW (find_by_id (f->view, id)), TRUE);
  settle ();
}

static void
choose (Fixture *f, const char *id, guint option)
{
  g_assert_true (gtk_widget_get_mapped (find_by_id (f->view, id)));
  gtk_drop_down_set_selected (GTK_DROP_DOWN (find_by_id (f->view, id)), option);
  settle ();
}

static guint
chosen (Fixture *f, const char *id)
{
  return gtk_drop_down_get_selected (GTK_DROP_DOWN (find_by_id (f->view, id)));
}

static void
test_paper_is_typed (Fixture *f, gconstpointer unused)
{
  static const char *const arcs[] = { "2;3\t2\t2\t3", "1;1;2\t2\t2\t4",         "0:3;2:1\t2\t7\t2",
                                      "1\t2\t9\t2",   "2;2;1\t2\t4;4;5\t6;6;1", "1;1;3\t2\t7\t5",
                                      "1\t2\t1\t5" };
  g_autoptr (FfNetwork) paper = paper_network ();
  g_autoptr (FfNetwork) blank = ff_network_copy (paper);

  for (guint i = 0; i < G_N_ELEMENTS (arcs); i++)
    FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
      if (quantity != FF_QUANTITY_MINIMUM)
        ff_link_set_constant (ff_network_edit_arc (blank, i)->link, quantity, decimal ("8"));
  ff_document_replace (f->document, blank);
  select_range (f, FF_ITEM_ARC, 0, 1);
  gtk_widget_grab_focus (f->view);
  for (guint i = 0; i < G_N_ELEMENTS (arcs); i++)
    enter (arcs[i], "Next");
  g_assert_true (ff_network_equal (network_of (f), paper));
  g_assert_cmpstr (text_of (f, "transit"), ==, "2 → 3 at step 1");
  g_assert_nonnull (find_by_text (row_of (f, "transit"), "2→3"));
  screenshot (f->view, "inspector-arc");
  g_assert_cmpuint (undo_all (f), ==, 28);
}

static void
test_next_node_keeps_the_field (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) network = ff_network_copy (network_of (f));

  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 3 });
  ff_document_replace (f->document, network);
  select_range (f, FF_ITEM_NODE, 3, 1);
  focus (f, "sink.total");
  enter ("30", "Next");
  enter ("20", "Return");
  g_assert_cmpstr (ff_network_node (network_of (f), 4)->id, ==, "5");
  g_assert_cmpstr (text_of (f, "sink.total"), ==, "20");
  press_keys ("Prior");
  g_assert_cmpstr (text_of (f, "sink.total"), ==, "30");
}

static void
test_bad_value_is_marked (Fixture *f, gconstpointer unused)
{
  select_range (f, FF_ITEM_ARC, 3, 1);
  focus (f, "capacity");
  enter ("1,5", "Return");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_CAPACITY), "1.5");

  fill (f, "transit", "1.5");
  g_assert_true (gtk_widget_has_css_class (GTK_WIDGET (entry_of (f, "transit")), "error"));
  g_assert_nonnull (find_by_text (row_of (f, "transit"), "Must be a whole number of steps"));
  enter ("3", "Return");
  g_assert_cmpstr (text_of (f, "transit"), ==, "1.5");
  assert_profile (arc_profile (f, 3, FF_QUANTITY_TRANSIT), "1");
  screenshot (f->view, "inspector-error");

  focus (f, "transit");
  press_keys ("Next");
  g_assert_nonnull (find_by_text (f->view, "Arc 2 → 5"));
  press_keys ("Escape");
  g_assert_cmpstr (text_of (f, "transit"), ==, "1");
  g_assert_null (find_by_text (f->view, "Must be"));
}

static void
test_typing_stays_with_its_arc (Fixture *f, gconstpointer unused)
{
  select_range (f, FF_ITEM_ARC, 0, 1);
  focus (f, "cost1");
  type_text ("77");
  select_range (f, FF_ITEM_ARC, 1, 1);
  assert_profile (arc_profile (f, 0, FF_QUANTITY_COST1), "77");
  assert_profile (arc_profile (f, 1, FF_QUANTITY_COST1), "2");
  g_assert_cmpstr (text_of (f, "cost1"), ==, "2");

  type_text ("x");
  select_range (f, FF_ITEM_NODE, 0, 1);
  g_assert_true (g_str_has_prefix (f->message, "“Cost 1” was not changed. "));
  g_assert_cmpuint (undo_all (f), ==, 1);
}

static void
test_several (Fixture *f, gconstpointer unused)
{
  select_range (f, FF_ITEM_ARC, 1, 3);
  g_assert_cmpstr (text_of (f, "capacity"), ==, "2");
  g_assert_cmpstr (text_of (f, "cost1"), ==, "");
  g_assert_cmpstr (gtk_entry_get_placeholder_text (entry_of (f, "cost1")), ==, "Various");
  focus (f, "transit");
  press_keys ("Tab Tab");
  enter ("-0,25", "Tab Tab");
  for (guint i = 1; i <= 3; i++)
    assert_profile (arc_profile (f, i, FF_QUANTITY_COST1), "-0.25");
  assert_profile (arc_profile (f, 0, FF_QUANTITY_COST1), "2");
  g_assert_cmpuint (undo_all (f), ==, 1);

  select_range (f, FF_ITEM_NODE, 0, 2);
  g_assert_false (gtk_widget_get_mapped (row_of (f, "id")));
  fill (f, "source.total", "5");
  g_assert_null (ff_network_node (network_of (f), 1)->links[FF_LINK_SOURCE]);
  toggle (f, "source");
  assert_decimal (ff_link_number (ff_network_node (network_of (f), 0)->links[FF_LINK_SOURCE],
                                  FF_QUANTITY_TOTAL),
                  "5");
  g_assert_nonnull (ff_network_node (network_of (f), 1)->links[FF_LINK_SOURCE]);
}

static void
test_network (Fixture *f, gconstpointer unused)
{
  fill (f, "horizon", "12");
  enter ("2,5", "Return");
  assert_decimal (network_of (f)->amount, "2.5");
  choose (f, "amount-kind", FF_AMOUNT_MOST);
  fill (f, "name2", "R&D <b>");
  fill (f, "unit2", "kg");
  toggle (f, "clock");
  fill (f, "clock-start", "7:30");
  fill (f, "clock-step", "90 s");
  unfold (f, "network-more");
  fill (f, "title", "Harbour");
  focus (f, "note");
  enter ("One", "Return");
  enter ("Two", "shift+Tab");

  g_assert_cmpuint (network_of (f)->horizon, ==, 12);
  g_assert_true (network_of (f)->amount.unlimited);
  g_assert_cmpstr (network_of (f)->criteria[1].unit, ==, "kg");
  g_assert_cmpuint (network_of (f)->clock.start_seconds, ==, 27000);
  assert_decimal (network_of (f)->clock.step_seconds, "90");
  g_assert_cmpstr (network_of (f)->title, ==, "Harbour");
  g_assert_cmpstr (network_of (f)->note, ==, "One\nTwo");
  select_range (f, FF_ITEM_ARC, 0, 1);
  g_assert_nonnull (find_by_text (row_of (f, "cost2"), "R&D <b>"));
  click_widget (find_by_text (f->view, "Network"));
  g_assert_cmpuint (undo_all (f), ==, 10);
  g_assert_cmpstr (text_of (f, "horizon"), ==, "4");
}

static void
test_whole_units (Fixture *f, gconstpointer unused)
{
  toggle (f, "whole");
  g_assert_true (network_of (f)->whole);
  fill (f, "amount", "2.5");
  g_assert_nonnull (find_by_text (f->view, "2.5 is not a whole number"));
  assert_decimal (network_of (f)->amount, "3");
  press_keys ("Escape");
  g_assert_cmpuint (undo_all (f), ==, 1);
  g_assert_false (network_of (f)->whole);
}

static void
test_node (Fixture *f, gconstpointer unused)
{
  const FfNode *node;

  select_range (f, FF_ITEM_NODE, 0, 1);
  fill (f, "id", "2");
  g_assert_nonnull (find_by_text (f->view, "Another node is already named “2”"));
  fill (f, "id", "Depot");
  unfold (f, "node-more");
  toggle (f, "zone");
  toggle (f, "sink");
  g_assert_nonnull (f->message);
  g_assert_false (gtk_check_button_get_active (
      GTK_CHECK_BUTTON (find_by_type (row_of (f, "sink"), GTK_TYPE_CHECK_BUTTON))));
  toggle (f, "wait");
  unfold (f, "wait-costs");
  fill (f, "wait.cost2", "1;2");
  fill (f, "x", "-12,5");

  node = ff_network_node (network_of (f), 0);
  g_assert_cmpstr (node->id, ==, "Depot");
  g_assert_false (node->through);
  g_assert_null (node->links[FF_LINK_SINK]);
  assert_profile (node->links[FF_LINK_WAIT]->profiles[FF_QUANTITY_COST2], "0: 1; 1: 2");
  g_assert_cmpfloat (node->x, ==, -12.5);
}

static void
collect_fields (GtkWidget *widget,
                gboolean seen[FF_N_MEMBERS + FF_N_LINK_QUANTITIES][FF_N_LINK_KINDS])
{
  FfField field;

  if (FF_IS_FIELD_ROW (widget) && ff_field_from_key (gtk_widget_get_name (widget), &field))
    seen[field.member == FF_MEMBER_QUANTITY ? FF_N_MEMBERS + field.quantity : field.member]
        [field.link] = TRUE;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    collect_fields (child, seen);
}

static void
test_every_field_has_a_row (Fixture *f, gconstpointer unused)
{
  gboolean seen[FF_N_MEMBERS + FF_N_LINK_QUANTITIES][FF_N_LINK_KINDS] = { { FALSE } };

  collect_fields (f->view, seen);
  for (FfMember member = 0; member < FF_N_MEMBERS; member++)
    g_assert_true (member == FF_MEMBER_QUANTITY || member == FF_MEMBER_DATA ||
                   seen[member][FF_LINK_ARC]);
  for (FfLinkKind kind = 0; kind < FF_N_LINK_KINDS; kind++)
    for (FfQuantity quantity = 0; quantity < FF_N_LINK_QUANTITIES; quantity++)
      g_assert_cmpint (seen[FF_N_MEMBERS + quantity][kind], ==,
                       ff_quantity_applies (quantity, kind));
}

static void
test_fits (Fixture *f, gconstpointer unused)
{
  graphene_rect_t last;

  load_example (f, "evacuation");
  screenshot (f->view, "inspector-network");
  select_range (f, FF_ITEM_NODE, 0, 1);
  screenshot (f->view, "inspector-node");
  select_range (f, FF_ITEM_ARC, 1, 1);
  g_assert_cmpint (gtk_widget_get_width (f->view), <=, 360);
  g_assert_true (gtk_widget_compute_bounds (row_of (f, "cost2"), f->view, &last));
  g_assert_cmpfloat (last.origin.y + last.size.height, <=, 170);
}

static void
test_amount_comes_back (Fixture *f, gconstpointer unused)
{
  choose (f, "amount-kind", FF_AMOUNT_MOST);
  assert_decimal (network_of (f)->amount, "inf");
  choose (f, "amount-kind", FF_AMOUNT_GIVEN);
  assert_decimal (network_of (f)->amount, "3");
}

static void
test_exact_demand (Fixture *f, gconstpointer unused)
{
  const FfLinkRef sink = { FF_LINK_SINK, 4 };

  select_range (f, FF_ITEM_NODE, sink.index, 1);
  choose (f, "sink.total-bound", FF_BOUND_EXACTLY);
  g_assert_null (ff_document_get_undo_description (f->document));
  enter ("2", "Return");
  assert_decimal (ff_link_number (ff_network_link (network_of (f), sink), FF_QUANTITY_MIN_TOTAL),
                  "2");
  assert_decimal (ff_link_number (ff_network_link (network_of (f), sink), FF_QUANTITY_TOTAL), "2");
  g_assert_cmpint (ff_network_amount_kind (network_of (f)), ==, FF_AMOUNT_LEAST);
  g_assert_cmpstr (f->message, ==, "The amount is now “What is asked for”");
  g_assert_cmpuint (undo_all (f), ==, 1);
  assert_decimal (network_of (f)->amount, "3");
}

static void
test_both_bounds_show (Fixture *f, gconstpointer unused)
{
  g_autoptr (FfNetwork) network = ff_network_copy (network_of (f));
  const FfLinkRef sink = { FF_LINK_SINK, 4 };
  g_autoptr (FfProfile) late = profile_of ("0: 0; 9: 1");

  ff_link_set_constant (ff_network_edit_link (network, sink), FF_QUANTITY_MIN_TOTAL, decimal ("1"));
  ff_link_set_constant (ff_network_edit_link (network, sink), FF_QUANTITY_TOTAL, decimal ("4"));
  ff_link_set_profile (ff_network_edit_arc (network, 2)->link, FF_QUANTITY_MINIMUM, late);
  ff_document_replace (f->document, network);
  select_range (f, FF_ITEM_NODE, sink.index, 1);
  g_assert_cmpuint (chosen (f, "sink.total-bound"), ==, FF_BOUND_BETWEEN);
  fill (f, "sink.min_total", "2");
  enter ("5", "Return");
  screenshot (f->view, "inspector-between");
  assert_decimal (ff_link_number (ff_network_link (network_of (f), sink), FF_QUANTITY_MIN_TOTAL),
                  "2");
  assert_decimal (ff_link_number (ff_network_link (network_of (f), sink), FF_QUANTITY_TOTAL), "5");

  select_range (f, FF_ITEM_ARC, 0, 1);
  g_assert_false (gtk_widget_get_mapped (row_of (f, "minimum")));
  select_range (f, FF_ITEM_ARC, 2, 1);
  g_assert_true (gtk_widget_get_mapped (row_of (f, "minimum")));
  g_assert_true (gtk_widget_get_mapped (find_by_id (f->view, "warning")));
  ff_document_replace (f->document, network);
  select_range (f, FF_ITEM_ARC, 0, 0);
  fill (f, "horizon", "20");
  g_assert_false (gtk_widget_get_mapped (find_by_id (f->view, "warning")));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
#define ADD(name, test) g_test_add ("/inspector/" name, Fixture, NULL, set_up, test, fixture_close)
  ADD ("paper-is-typed", test_paper_is_typed);
  ADD ("bad-value-is-marked", test_bad_value_is_marked);
  ADD ("next-node-keeps-the-field", test_next_node_keeps_the_field);
  ADD ("typing-stays-with-its-arc", test_typing_stays_with_its_arc);
  ADD ("several", test_several);
  ADD ("network", test_network);
  ADD ("whole-units", test_whole_units);
  ADD ("node", test_node);
  ADD ("every-field-has-a-row", test_every_field_has_a_row);
  ADD ("exact-demand", test_exact_demand);
  ADD ("both-bounds-show", test_both_bounds_show);
  ADD ("fits", test_fits);
  ADD ("amount-comes-back", test_amount_comes_back);
  return harness_run ();
}
