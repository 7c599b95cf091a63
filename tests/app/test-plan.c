/* The Plan pane, in the whole window. */
#include "app/plan/ff-plan-page.h"
#include "app/windows.h"
#include "solve/ff-widen.h"

#define NBSP "\u00a0"

static GtkWidget *
show_plan (FfWindow *window)
{
  await_solved (window);
  press_keys ("alt+8");
  g_assert_true (gtk_widget_get_mapped (find_by_id (window, "plan_slot")));
  return find_by_id (window, "plan_slot");
}

static FfPlanPage *
open_page (GtkWidget *pane, const char *id)
{
  g_autofree char *button = g_strconcat ("open_", id, NULL);
  FfPlanPage *page = FF_PLAN_PAGE (find_by_id (pane, id));

  g_assert_null (ff_plan_page_get_answer (page));
  gtk_widget_grab_focus (find_by_id (pane, button));
  press_keys ("Return");
  wait_until (ff_plan_page_get_answer (page) != NULL);
  settle ();
  assert_fits (gtk_widget_get_root (pane));
  return page;
}

static void
commit (FfWindow *window, const FfNetwork *network)
{
  ff_document_commit (window_document (window), network, "Edit");
  await_solved (window);
}

static gboolean
has_lambda (FfPlanPage *page, int numerator, int denominator)
{
  return ff_fraction_compare (ff_plan_page_get_question (page)->lambda,
                              ff_fraction_make (numerator, denominator)) == 0;
}

static void
test_arrivals (void)
{
  FfWindow *window = open_example ("evacuation");
  GtkWidget *pane = show_plan (window);
  g_autoptr (FfNetwork) renamed = ff_network_copy (window_network (window));

  wait_until (find_by_text (pane, "All 900" NBSP "people arrive by 10:") != NULL);
  g_assert_nonnull (find_by_text (pane, " of 450"));
  screenshot (window, "plan");

  ff_text_set (&ff_network_edit_node (renamed, ff_network_find_node (renamed, "Hall"))->label,
               "<b>A_&</b>");
  commit (window, renamed);
  wait_until (find_by_text (pane, "<b>A_&</b>") != NULL);

  set_horizon (window, 1);
  wait_until (find_by_text (pane, "there is no plan") != NULL);
  g_assert_null (find_by_text (pane, "arrive by 10:"));

  /* Not everyone gets out by then, so the sources miss their minimums. */
  set_horizon (window, 10);
  await_solved (window);
  open_page (pane, "widening");
  g_assert_nonnull (find_by_text (pane, "minimums aside"));
  g_assert_nonnull (find_by_text (pane, "Market → Bridge"));
  screenshot (window, "plan-too-late");
}

/* Sink number n takes n, so the 200 of them take 20 100. */
static void
test_many_sinks (void)
{
  FfWindow *window = open_example ("paper");
  GtkWidget *pane = show_plan (window);
  g_autoptr (FfNetwork) star = ff_network_new ();

  star->horizon = 1;
  star->amount = ff_decimal_from_int (20100);
  ff_node_set_position (ff_network_add_node (star, "Depot"), 0, 0);
  ff_network_edit_link (star, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  for (guint n = 1; n <= 200; n++)
    {
      g_autofree char *id = g_strdup_printf ("Shop %u", n);

      ff_node_set_position (ff_network_add_node (star, id), 900, 60.0 * n);
      ff_link_set_constant (ff_network_edit_link (star, (FfLinkRef){ FF_LINK_SINK, n }),
                            FF_QUANTITY_TOTAL, ff_decimal_from_int (n));
      ff_network_add_arc (star, 0, n);
    }
  commit (window, star);
  wait_until (find_by_text (pane, "196 other sinks") != NULL);
  g_assert_nonnull (find_by_text (pane, "197 of 197"));
  g_assert_nonnull (find_by_text (pane, "19\u202f306 of 19\u202f306"));
  g_assert_null (find_by_text (pane, "Shop 196"));
  screenshot (window, "plan-many-sinks");

  open_page (pane, "shipments");
  g_assert_nonnull (find_by_text (pane, "Depot → Shop 186: 186"));
  g_assert_nonnull (find_by_text (pane, "Depot → 185 others: 17\u202f205"));
  g_assert_nonnull (find_by_text (pane, "Total → Total: 20\u202f100"));
  screenshot (window, "plan-many-shipments");
  press_keys ("Escape");
  g_assert_true (gtk_widget_has_focus (find_by_id (pane, "open_shipments")));
}

static void
test_widening (void)
{
  FfWindow *window = open_example ("paper");
  FfResults *results = window_results (window);
  GtkWidget *pane = show_plan (window);
  FfPlanPage *page = open_page (pane, "widening");
  const GArray *widenings;
  FfItem selected;

  /* The slider starts at 0, which is not the middle of Y0's interval. */
  wait_until (ff_plan_page_get_answer (page) != NULL);
  g_assert_true (has_lambda (page, 0, 1));

  /* Y1 is best from 1/6 to 1/3. */
  ff_results_select_point (results, 1);
  wait_until (has_lambda (page, 1, 4));
  ff_results_select_lambda (results, ff_fraction_make (1, 5));
  wait_until (has_lambda (page, 1, 5));
  g_assert_nonnull (find_by_text (pane, "Saving in 0.8 × "));

  settle ();
  widenings = ff_plan_page_get_answer (page);
  g_assert_cmpuint (widenings->len, >, 0);
  click_at (find_by_id (page, "rows"), 40, 12, GDK_BUTTON_PRIMARY);
  selected = ff_selection_get_only (ff_document_get_selection (window_document (window)));
  g_assert_cmpint (selected.kind, ==, FF_ITEM_ARC);
  g_assert_cmpuint (selected.index, ==, g_array_index (widenings, FfWidening, 0).arc);

  gtk_widget_grab_focus (find_by_id (page, "extra"));
  type_text ("0");
  g_assert_nonnull (find_by_text (pane, "must be a number above 0"));
  type_text (".5");
  wait_until (ff_plan_page_get_answer (page) != NULL);
  g_assert_true (
      ff_decimal_equal (ff_plan_page_get_question (page)->extra_capacity, ff_decimal_make (5, 1)));
}

/* Six fit within the paper's horizon, and nine within a horizon of 6. */
static void
test_amount_does_not_fit (void)
{
  FfWindow *window = open_example ("paper");
  GtkWidget *pane = show_plan (window);
  g_autoptr (FfNetwork) network = ff_network_copy (window_network (window));
  const GArray *reaches;

  network->amount = ff_decimal_from_int (9);
  commit (window, network);
  open_page (pane, "widening");
  g_assert_nonnull (find_by_text (pane, "would let no more through"));
  press_keys ("Escape");

  reaches = ff_plan_page_get_answer (open_page (pane, "reach"));
  g_assert_cmpuint (reaches->len, >, 7);
  g_assert_true (
      ff_decimal_equal (g_array_index (reaches, FfReach, 4).amount, ff_decimal_from_int (6)));
  g_assert_cmpint (ff_decimal_compare (g_array_index (reaches, FfReach, 6).amount, network->amount),
                   >=, 0);
  screenshot (window, "plan-reach");
}

static void
test_more_gets_through (void)
{
  FfWindow *window = open_example ("paper");
  GtkWidget *pane = show_plan (window);
  g_autoptr (FfNetwork) network = ff_network_new ();

  /* One arc carries 40 of the 100 at the only step, and a round tenth of that is 5. */
  network->horizon = 0;
  network->amount = ff_decimal_from_int (100);
  ff_node_set_position (ff_network_add_node (network, "A"), 0, 0);
  ff_node_set_position (ff_network_add_node (network, "B"), 200, 0);
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 1 });

  FfLink *link = ff_network_add_arc (network, 0, 1)->link;

  ff_link_set_constant (link, FF_QUANTITY_TRANSIT, FF_DECIMAL_ZERO);
  ff_link_set_constant (link, FF_QUANTITY_CAPACITY, ff_decimal_from_int (40));
  commit (window, network);
  open_page (pane, "widening");
  g_assert_nonnull (find_by_text (pane, "How much more would arrive"));
  g_assert_nonnull (find_by_text (pane, "+5"));
}

/* The window closes while a page is still at work. */
static void
test_closing (void)
{
  FfWindow *window = open_example ("evacuation");
  GtkWidget *pane = show_plan (window);
  gpointer pages[] = { find_by_id (pane, "widening"), find_by_id (pane, "reach"),
                       find_by_id (pane, "ranking"), find_by_id (pane, "area") };

  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    g_object_add_weak_pointer (pages[i], &pages[i]);
  g_signal_emit_by_name (find_by_id (pane, "open_widening"), "clicked");
  close_windows ();
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    wait_until (pages[i] == NULL);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/plan/arrivals", test_arrivals);
  g_test_add_func ("/plan/many-sinks", test_many_sinks);
  g_test_add_func ("/plan/widening", test_widening);
  g_test_add_func ("/plan/amount-does-not-fit", test_amount_does_not_fit);
  g_test_add_func ("/plan/more-gets-through", test_more_gets_through);
  g_test_add_func ("/plan/closing", test_closing);
  return harness_run ();
}
