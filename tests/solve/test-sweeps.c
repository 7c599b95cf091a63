/* The simplex on networks large enough for windows, threads and cancelling. CI also runs this
 * under ThreadSanitizer. */
#include "solve/ff-solve.h"
#include "support/support.h"

/* Coarse costs make many ties, and unlike scales move the place where the sweeps meet. */
static void
distort_costs (FfNetwork *network, FfQuantity quantity, int divisor, guint places)
{
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    {
      FfLink *link = ff_network_edit_arc (network, i)->link;
      const FfInt128 cost = ff_link_at (link, quantity, 0).units;

      ff_link_set_constant (link, quantity, ff_decimal_make (cost / divisor - (cost < 5), places));
    }
}

static FfNetwork *
make_network (guint seed)
{
  FfNetwork *network =
      seed % 2 == 0 ? grid_network (seed, 5, 26, 70) : layered_network (seed, 3, 24, 150);

  if (seed % 3 == 1)
    distort_costs (network, FF_QUANTITY_COST1, 30, 0);
  if (seed % 4 >= 2)
    distort_costs (network, FF_QUANTITY_COST2, 1 + (int) seed % 20, seed % 7);
  if (seed % 5 == 4)
    network->amount = FF_DECIMAL_UNLIMITED;
  return network;
}

static void
assert_same_flow (const FfFrontier *a, guint a_point, const FfFrontier *b, guint b_point)
{
  g_autoptr (FfFlow) first = ff_frontier_flow (a, a_point);
  g_autoptr (FfFlow) second = ff_frontier_flow (b, b_point);

  g_assert_cmpuint (first->n_entries, ==, second->n_entries);
  for (guint i = 0; i < first->n_entries; i++)
    {
      g_assert_cmpint (ff_flow_entry_compare (&first->entries[i], &second->entries[i]), ==, 0);
      g_assert_true (ff_decimal_equal (first->entries[i].amount, second->entries[i].amount));
    }
}

static void
test_threads (void)
{
  guint n_points = 0;

  for (guint seed = 0; seed < (g_test_thorough () ? 600U : 20U); seed++)
    {
      g_autoptr (FfNetwork) network = make_network (seed);
      g_autoptr (FfFrontier) one =
          ff_solve (network, &(FfSolveOptions){ .threads = 1 }, NULL, NULL);
      g_autoptr (FfFrontier) two =
          ff_solve (network, &(FfSolveOptions){ .threads = 2 }, NULL, NULL);
      g_autofree char *expected = describe_frontier (one);

      assert_frontier (two, expected);
      assert_verified (two);
      for (guint i = 0; i < ff_frontier_n_points (one); i++)
        assert_same_flow (one, i, two, i);
      n_points += ff_frontier_n_points (one);
    }
  g_assert_cmpuint (n_points, >, 500);
}

/* Every arc ties at λ = 0 if cost 1 is 0, and at λ = 1/2 if the two costs have a fixed sum. */
static void
test_mass_ties (void)
{
  for (guint seed = 0; seed < 12; seed++)
    {
      g_autoptr (FfNetwork) network =
          seed % 2 == 0 ? grid_network (seed, 6, 30, 100) : layered_network (seed, 5, 30, 300);
      g_autoptr (FfFrontier) frontier = NULL;

      for (guint i = 0; i < ff_network_n_arcs (network); i++)
        {
          FfLink *link = ff_network_edit_arc (network, i)->link;
          const gint64 cost = (gint64) ff_link_at (link, FF_QUANTITY_COST2, 0).units;

          ff_link_set_constant (link, FF_QUANTITY_COST2, ff_decimal_from_int (cost));
          ff_link_set_constant (link, FF_QUANTITY_COST1,
                                ff_decimal_from_int (seed % 3 == 0 ? 0 : 100 - cost));
        }
      frontier = ff_solve (network, NULL, NULL, NULL);
      g_assert_cmpint (ff_frontier_status (frontier), ==, FF_STATUS_OPTIMAL);
      assert_verified (frontier);
    }
}

typedef struct
{
  GCancellable *cancellable;
  FfFrontier *partial;
  double fraction;
} Watcher;

static void
cancel_once_both_ends_show (double fraction, const FfFrontier *partial, gpointer data)
{
  Watcher *watcher = data;

  g_assert_cmpfloat (fraction, >=, watcher->fraction);
  g_assert_cmpfloat (fraction, <=, 1);
  watcher->fraction = fraction;
  if (partial == NULL)
    return;
  g_clear_pointer (&watcher->partial, ff_frontier_unref);
  watcher->partial = ff_frontier_ref (partial);
  if (ff_frontier_point (partial, 0)->lambda[0].numerator == 0 &&
      ff_fraction_compare (
          ff_frontier_point (partial, ff_frontier_n_points (partial) - 1)->lambda[1],
          ff_fraction_make (1, 1)) == 0)
    g_cancellable_cancel (watcher->cancellable);
}

static void
test_cancel (void)
{
  g_autoptr (FfNetwork) network = grid_network (1, 8, 50, 300);
  g_autoptr (FfFrontier) whole = ff_solve (network, NULL, NULL, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  Watcher watcher = { cancellable, NULL, 0 };
  const FfSolveOptions options = { .threads = 1,
                                   .progress = cancel_once_both_ends_show,
                                   .progress_data = &watcher };

  g_assert_null (ff_solve (network, &options, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpint (ff_frontier_status (watcher.partial), ==, FF_STATUS_PARTIAL);
  g_assert_cmpuint (ff_frontier_n_points (watcher.partial), ==, 2);
  g_assert_false (ff_frontier_has_edge (watcher.partial, 0));
  assert_verified (watcher.partial);
  assert_same_flow (watcher.partial, 0, whole, 0);
  assert_same_flow (watcher.partial, 1, whole, ff_frontier_n_points (whole) - 1);
  ff_frontier_unref (watcher.partial);

  for (FfMethod method = FF_METHOD_SIMPLEX; method <= FF_METHOD_SPSP; method++)
    {
      g_clear_error (&error);
      g_assert_null (
          ff_solve (network, &(FfSolveOptions){ .method = method }, cancellable, &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

/* Not a GAsyncQueue, whose lock ThreadSanitizer cannot be told about. */
G_LOCK_DEFINE_STATIC (queue);

static void
inspect_partial (double fraction, const FfFrontier *partial, gpointer queue)
{
  G_LOCK (queue);
  if (partial != NULL)
    g_queue_push_tail (queue, ff_frontier_ref (partial));
  G_UNLOCK (queue);
}

static FfFrontier *
await_frontier (GQueue *queue)
{
  FfFrontier *frontier = NULL;

  for (; frontier == NULL; g_thread_yield ())
    {
      G_LOCK (queue);
      frontier = g_queue_pop_head (queue);
      G_UNLOCK (queue);
    }
  return frontier;
}

static gpointer
solve_into_queue (gpointer queue)
{
  g_autoptr (FfNetwork) network = layered_network (1, 6, 40, 400);
  const FfSolveOptions options = { .threads = 2,
                                   .progress = inspect_partial,
                                   .progress_data = queue };
  g_autoptr (FfFrontier) frontier = ff_solve (network, &options, NULL, NULL);

  g_assert_nonnull (frontier);
  inspect_partial (1, frontier, queue);
  return NULL;
}

static void
test_read_while_solving (void)
{
  g_autoptr (GQueue) queue = g_queue_new ();
  GThread *thread = g_thread_new ("solve", solve_into_queue, queue);
  g_autoptr (FfFrontier) first = NULL;
  guint n_partial = 0;

  for (;; n_partial++)
    {
      g_autoptr (FfFrontier) frontier = await_frontier (queue);

      assert_verified (frontier);
      if (first == NULL)
        first = ff_frontier_ref (frontier);
      g_assert_true (ff_frontier_shares_point (first, 0, frontier, 0) !=
                     ff_frontier_shares_point (first, 0, frontier,
                                               MAX (ff_frontier_n_points (frontier), 2) - 1));
      if (ff_frontier_status (frontier) == FF_STATUS_OPTIMAL)
        break;
    }
  g_thread_join (thread);
  g_assert_cmpuint (n_partial, >=, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/sweeps/threads", test_threads);
  g_test_add_func ("/sweeps/mass-ties", test_mass_ties);
  g_test_add_func ("/sweeps/cancel", test_cancel);
  g_test_add_func ("/sweeps/read-while-solving", test_read_while_solving);
  return g_test_run ();
}
