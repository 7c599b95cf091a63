/* Shortfalls and their cures, the least horizon, what is shown, and the flows of large networks. */
#include "fixture.h"

#include "solve/analysis/ff-flow-math.h"
#include "solve/ff-solve.h"

#define SINK(index) ((FfLinkRef){ FF_LINK_SINK, index })

/* The linker's --wrap sends the calls of ff_frontier_earliest_flow() to the second of these. */
__typeof__ (ff_frontier_earliest_flow) __real_ff_frontier_earliest_flow,
    __wrap_ff_frontier_earliest_flow;

static int n_earliest_flows; /* atomic */

FfFlow *
__wrap_ff_frontier_earliest_flow (const FfFrontier *frontier, guint index)
{
  g_atomic_int_inc (&n_earliest_flows);
  return __real_ff_frontier_earliest_flow (frontier, index);
}

static void
set_quantity (FfNetwork *network, FfLinkRef link, FfQuantity quantity, const char *value)
{
  ff_link_set_constant (ff_network_edit_link (network, link), quantity, decimal (value));
}

static void
solve_edited (Fixture *f, FfNetwork *network)
{
  commit (f, network);
  wait_for_solver (f);
}

static void
assert_says (Fixture *f, const char *text)
{
  if (find_by_text (f->frontier, text) == NULL)
    g_error ("The pane does not say “%s”", text);
}

/* Presses a cure, which must give a frontier, and takes it back in one step. */
static void
try_cure (Fixture *f, const char *id, const char *label)
{
  g_autoptr (FfNetwork) before = ff_network_ref (ff_document_get_network (f->document));

  g_assert_cmpstr (text_of (f->frontier, id), ==, label);
  click_widget (find_by_id (f->frontier, id));
  wait_for_solver (f);
  g_assert_nonnull (ff_results_get_flow (f->results));
  g_assert_cmpint (ff_workspace_get_show (f->workspace), ==, FF_SHOW_FLOW);
  ff_document_undo (f->document);
  wait_for_solver (f);
  g_assert_true (ff_network_equal (ff_document_get_network (f->document), before));
}

static gboolean
offers (Fixture *f, const char *id)
{
  return gtk_widget_get_visible (find_by_id (f->frontier, id));
}

static void
test_minimum_out_of_reach (Fixture *f)
{
  FfNetwork *network = edit (f);

  set_quantity (network, ARC (5), FF_QUANTITY_MINIMUM, "1");
  solve_edited (f, network);
  screenshot (f->window, "out-of-reach");
  assert_says (f, "The minimums are missed by 1");
  assert_says (f, "1 short at step 0");
  assert_decimal (ff_flow_at (ff_results_get_shortfall (f->results), ARC (5), 0), "1");
  g_assert_cmpint (ff_workspace_get_show (f->workspace), ==, FF_SHOW_ALL);
  g_assert_true (
      gtk_widget_has_css_class (find_by_id (f->frontier, "cure_trim"), "suggested-action"));
  /* Lowering the minimum by its shortfall is the same edit. */
  g_assert_false (offers (f, "cure_lower"));
  try_cure (f, "cure_trim", "Drop Minimums at Steps Out of Reach");
}

static void
test_demand_too_high (Fixture *f)
{
  FfNetwork *network = edit (f);

  network->amount = FF_AMOUNT_VALUE_LEAST;
  ff_text_set (&network->unit, "t");
  set_quantity (network, SINK (4), FF_QUANTITY_MIN_TOTAL, "9");
  solve_edited (f, network);
  screenshot (f->window, "demand-too-high");
  assert_says (f, "3\u00a0t short in total");
  assert_says (f, "full at step");
  g_assert_false (offers (f, "cure_trim"));
  try_cure (f, "cure_horizon", "Set Horizon to 6");
  try_cure (f, "cure_lower", "Lower Minimums by 3\u00a0t");
}

static void
test_amount_too_small (Fixture *f)
{
  FfNetwork *network = edit (f);

  set_quantity (network, SINK (4), FF_QUANTITY_MIN_TOTAL, "5");
  solve_edited (f, network);
  assert_says (f, "The minimums need 5, but the amount is only 3");
  try_cure (f, "cure_amount", "Send What Is Asked For");
}

static void
test_sinks_go_without (Fixture *f)
{
  FfNetwork *network = edit (f);

  ff_network_add_node (network, "Island");
  set_quantity (network, SINK (5), FF_QUANTITY_TOTAL, "4");
  network->amount = decimal ("9");
  solve_edited (f, network);
  assert_says (f, "Island");
  assert_says (f, "gets nothing");
}

static void
test_nothing_asked (Fixture *f)
{
  FfNetwork *network = edit (f);

  network->amount = FF_AMOUNT_VALUE_LEAST;
  solve_edited (f, network);
  g_assert_cmpstr (text_of (f->frontier, "title"), ==, "Nothing is asked for yet");
}

static void
set_amount (Fixture *f, const char *amount)
{
  FfNetwork *network = edit (f);

  network->amount = decimal (amount);
  commit (f, network);
}

static void
ask_for_quickest (Fixture *f)
{
  g_clear_pointer (&f->message, g_free);
  g_action_group_activate_action (f->actions, "quickest", NULL);
  wait_until (f->message != NULL);
}

static void
test_quickest (Fixture *f)
{
  set_amount (f, "9");
  ask_for_quickest (f);
  g_assert_cmpstr (f->message, ==, "Everything can arrive within 6\u00a0steps, and no sooner");
  g_assert_cmpuint (ff_document_get_network (f->document)->horizon, ==, 6);
  ask_for_quickest (f);
  g_assert_cmpstr (f->message, ==, "6\u00a0steps is already the least that will do");
  ff_document_undo (f->document);
  g_assert_cmpuint (ff_document_get_network (f->document)->horizon, ==, 4);

  /* An edit ends the search, whose answer would be for another problem. */
  g_action_group_activate_action (f->actions, "quickest", NULL);
  g_assert_false (g_action_group_get_action_enabled (f->actions, "quickest"));
  set_amount (f, "inf");
  g_assert_true (g_action_group_get_action_enabled (f->actions, "quickest"));
  ask_for_quickest (f);
  g_assert_true (g_str_has_prefix (f->message, "“As much as fits” has no least horizon"));
  wait_for_solver (f);
  g_assert_cmpuint (ff_document_get_network (f->document)->horizon, ==, 4);
}

static void
test_show (Fixture *f)
{
  FfNetwork *network;

  g_assert_cmpint (ff_workspace_get_show (f->workspace), ==, FF_SHOW_FLOW);
  g_action_group_activate_action (f->actions, "show-quantity", g_variant_new_string ("cost2"));
  g_action_group_activate_action (f->actions, "show-quantity", g_variant_new_string ("other"));
  set_amount (f, "4");
  wait_for_solver (f);
  g_assert_cmpint (ff_workspace_get_show (f->workspace), ==, FF_SHOW_COST2);
  ff_results_select_point (f->results, 1);
  g_assert_cmpint (ff_workspace_get_show (f->workspace), ==, FF_SHOW_FLOW);

  /* The values of a network that is being drawn stay when its first result comes. */
  open_network (f, ff_network_new ());
  wait_for_solver (f);
  network = paper_network ();
  solve_edited (f, network);
  g_assert_cmpint (ff_workspace_get_show (f->workspace), ==, FF_SHOW_ALL);
}

static void
set_animations (gboolean enabled)
{
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", enabled, NULL);
}

static void
test_choice_plays (Fixture *f)
{
  set_animations (FALSE);
  ff_workspace_play_choice (f->workspace);
  g_assert_false (ff_playback_get_playing (f->playback));

  set_animations (TRUE);
  ff_workspace_play_choice (f->workspace);
  g_assert_true (ff_playback_get_playing (f->playback));
  ff_playback_advance (f->playback, 100, TRUE);
  g_assert_false (ff_playback_get_playing (f->playback));
  ff_workspace_play_choice (f->workspace);
  g_assert_true (ff_playback_get_playing (f->playback));
  g_assert_cmpfloat (ff_playback_get_time (f->playback), ==, 0);

  ff_playback_set_playing (f->playback, FALSE);
  ff_workspace_play_choice (f->workspace);
  g_assert_false (ff_playback_get_playing (f->playback));
}

static void
test_large_flows (Fixture *f)
{
  open_network (f, grid_network (1, 10, 50, 10));
  wait_for_solver (f);

  const FfFrontier *frontier = ff_results_get_frontier (f->results);
  const FfChoice mixture = ff_choice_mixture (2, (FfFraction){ 1, 4 });
  g_autoptr (FfFlow) second = ff_choice_flow (frontier, ff_choice_point (2));
  g_autoptr (FfFlow) third = ff_choice_flow (frontier, ff_choice_point (3));
  g_autoptr (FfFlow) mixed = ff_choice_flow (frontier, mixture);
  g_autoptr (FfFlow) changes = ff_flow_difference (third, second);
  g_autoptr (FfFlow) first = ff_flow_ref (ff_results_get_chosen_flow (f->results));

  wait_until (ff_results_get_flow (f->results) != NULL &&
              ff_flow_equal (ff_results_get_flow (f->results), first));
  g_atomic_int_set (&n_earliest_flows, 0);

  /* The choice returns at once, and an export still gets the right flow. */
  ff_results_select_point (f->results, 3);
  g_assert_true (ff_flow_equal (ff_results_get_flow (f->results), first));
  g_assert_true (ff_flow_equal (ff_results_get_chosen_flow (f->results), third));
  wait_until (ff_flow_equal (ff_results_get_flow (f->results), third));

  wait_until (ff_results_get_changes (f->results) != NULL);
  g_assert_true (ff_flow_equal (ff_results_get_changes (f->results), changes));
  ff_results_select (f->results, mixture);
  g_assert_true (ff_flow_equal (ff_results_get_flow (f->results), mixed));
  g_assert_cmpint (g_atomic_int_get (&n_earliest_flows), ==, 2);

  /* The window then closes while a flow is being found. */
  ff_results_select_point (f->results, 1);
}

static void
on_pasted (GObject *clipboard, GAsyncResult *result, gpointer text)
{
  *(char **) text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
}

static void
assert_copied (Fixture *f, const char *expected)
{
  g_autofree char *text = NULL;

  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (f->frontier), NULL, on_pasted, &text);
  wait_until (text != NULL);
  g_assert_cmpstr (text, ==, expected);
}

static void
test_rounded_and_exact (Fixture *f)
{
  FfNetwork *network = edit (f);
  GtkWidget *card = find_by_id (f->frontier, "card1");

  network->amount = decimal ("1.234567");
  ff_text_set (&network->criteria[0].unit, "<€>/t");
  ff_text_set (&network->criteria[1].unit, "dose");
  solve_edited (f, network);
  ff_results_move (f->results, G_MININT);
  g_assert_cmpstr (text_of (card, "figure"), ==, "8.642 <€>");
  g_assert_cmpstr (text_of (card, "excess"), ==, "the least possible");
  g_assert_cmpstr (text_of (f->frontier, "rate"), ==,
                   "Towards Y1, spending 1\u00a0<€> saves 5\u00a0dose.");
  click_widget (card);
  assert_copied (f, "8.641969");
  gtk_widget_grab_focus (find_by_id (f->frontier, "view"));
  press_keys ("ctrl+c");
  assert_copied (f, "8.641969\t18.518505");
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  add_test ("/answers/minimum-out-of-reach", test_minimum_out_of_reach);
  add_test ("/answers/demand-too-high", test_demand_too_high);
  add_test ("/answers/amount-too-small", test_amount_too_small);
  add_test ("/answers/sinks-go-without", test_sinks_go_without);
  add_test ("/answers/nothing-asked", test_nothing_asked);
  add_test ("/answers/quickest", test_quickest);
  add_test ("/answers/show", test_show);
  add_test ("/answers/choice-plays", test_choice_plays);
  add_test ("/answers/large-flows", test_large_flows);
  add_test ("/answers/rounded-and-exact", test_rounded_and_exact);
  return harness_run ();
}
