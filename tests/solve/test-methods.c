/* Both methods, on the paper's example and on random networks. */
#include "solve/ff-solve.h"
#include "support/support.h"

#include "model/ff-error.h"

static FfFrontier *
solve (const FfNetwork *network, FfSolveOptions options)
{
  g_autoptr (GError) error = NULL;
  FfFrontier *frontier = ff_solve (network, &options, NULL, &error);

  g_assert_no_error (error);
  return frontier;
}

static void
test_paper (gconstpointer method)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier =
      solve (network, (FfSolveOptions){ .method = GPOINTER_TO_INT (method) });

  assert_frontier (frontier, "(24, 34) 0..1/6; (25, 29) 1/6..1/3; (27, 25) 1/3..3/8; "
                             "(30, 20) 3/8..1/2; (31, 19) 1/2..1");
  g_assert_null (ff_frontier_trace (frontier));
  g_assert_cmpuint (ff_frontier_find_lambda (frontier, ff_fraction_make (1, 3)), ==, 1);
  g_assert_cmpuint (ff_frontier_find_lambda (frontier, ff_fraction_make (2, 5)), ==, 3);
  g_assert_true (ff_frontier_has_edge (frontier, 3));
  g_assert_false (ff_frontier_has_edge (frontier, 4));
}

/* The paper leaves out the last path. */
static void
test_table_5 (void)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier =
      solve (network, (FfSolveOptions){ .method = FF_METHOD_SPSP, .trace = TRUE });
  const GArray *steps = ff_frontier_trace (frontier)->steps;
  g_autoptr (GString) table = g_string_new (NULL);

  for (guint k = 0; k < steps->len; k++)
    {
      const FfTraceStep *step = &g_array_index (steps, FfTraceStep, k);
      g_autofree char *lambda = ff_fraction_to_string (step->lambda);

      g_assert_cmpuint (step->point, ==, k);
      for (guint i = 0; i < step->paths->len; i++)
        {
          const FfTracePath *path = &g_array_index (step->paths, FfTracePath, i);
          g_autofree char *text = ff_trace_path_to_string (path, network);

          g_string_append_printf (table, "%s: %s: %d\n", lambda, text, (int) path->delta.units);
        }
    }
  g_assert_cmpstr (table->str, ==,
                   "0: (1,0), (3,1), (4,3), (5,4): 2\n"
                   "0: (1,1), (3,2), (4,3), (3,1), (5,2): 1\n"
                   "1/6: (1,1), (3,2), (4,3), (5,4): 2\n"
                   "1/6: (1,0), (3,1), (5,2): 1\n"
                   "1/3: (1,1), (3,2), (4,3), (5,4): 2\n"
                   "1/3: (1,0), (2,2), (5,3): 1\n"
                   "3/8: (1,0), (2,2), (5,3): 2\n"
                   "3/8: (1,1), (3,2), (4,3), (5,4): 1\n"
                   "1/2: (1,0), (2,2), (5,3): 2\n"
                   "1/2: (1,0), (3,1), (5,2): 1\n");
}

/* Without minimums, a step's costs are those of its paths. */
static void
assert_paths_add_up (const FfTrace *trace)
{
  for (guint k = 0; k < trace->steps->len; k++)
    for (guint criterion = 0; criterion < 2; criterion++)
      {
        const FfTraceStep *step = &g_array_index (trace->steps, FfTraceStep, k);
        FfDecimal sum = FF_DECIMAL_ZERO;

        for (guint i = 0; i < step->paths->len; i++)
          {
            const FfTracePath *path = &g_array_index (step->paths, FfTracePath, i);
            FfDecimal cost;

            g_assert_true (ff_decimal_multiply (path->delta, path->unit_cost[criterion], &cost));
            g_assert_true (ff_decimal_add (sum, cost, &sum));
          }
        g_assert_true (ff_decimal_equal (sum, step->cost[criterion]));
      }
}

static void
assert_same_points (const FfFrontier *a, const FfFrontier *b)
{
  g_autofree char *expected = describe_frontier (b);

  assert_frontier (a, expected);
  g_assert_true (ff_decimal_equal (ff_frontier_amount (a), ff_frontier_amount (b)));
}

static void
test_random (gconstpointer with_minimums)
{
  guint n_refused = 0;
  guint n_infeasible = 0;
  guint n_with_choice = 0;

  for (guint seed = 0; seed < (g_test_thorough () ? 200000U
                               : with_minimums    ? 4000U
                                                  : 2000U);
       seed++)
    {
      g_autoptr (GRand) rand = g_rand_new_with_seed (seed);
      g_autoptr (FfNetwork) network = random_network (rand);
      g_autoptr (GError) error = NULL;
      g_autoptr (GError) spsp_error = NULL;
      g_autoptr (FfFrontier) simplex = NULL;
      g_autoptr (FfFrontier) spsp = NULL;

      if (with_minimums)
        add_random_minimums (network, rand);
      simplex = ff_solve (network, NULL, NULL, &error);
      spsp =
          ff_solve (network, &(FfSolveOptions){ .method = FF_METHOD_SPSP, .trace = !with_minimums },
                    NULL, &spsp_error);
      if (error != NULL)
        {
          g_assert_true (error->code == FF_ERROR_NEGATIVE_CYCLE ||
                         error->code == FF_ERROR_UNBOUNDED ||
                         (with_minimums && error->code == FF_ERROR_NOTHING_ASKED));
          g_assert_error (spsp_error, FF_ERROR, error->code);
          n_refused++;
          continue;
        }
      g_assert_no_error (spsp_error);
      assert_same_points (simplex, spsp);
      assert_verified (simplex);
      assert_verified (spsp);
      if (ff_frontier_trace (spsp) != NULL)
        assert_paths_add_up (ff_frontier_trace (spsp));
      n_infeasible += ff_frontier_status (simplex) == FF_STATUS_INFEASIBLE;
      n_with_choice += ff_frontier_n_points (simplex) > 2;
    }
  g_assert_cmpuint (n_refused, >, 20);
  g_assert_cmpuint (n_infeasible, >, 100);
  g_assert_cmpuint (n_with_choice, >, 300);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/methods/paper/simplex", GINT_TO_POINTER (FF_METHOD_SIMPLEX), test_paper);
  g_test_add_data_func ("/methods/paper/spsp", GINT_TO_POINTER (FF_METHOD_SPSP), test_paper);
  g_test_add_func ("/methods/table-5", test_table_5);
  g_test_add_data_func ("/methods/random", NULL, test_random);
  g_test_add_data_func ("/methods/random-minimums", GINT_TO_POINTER (TRUE), test_random);
  return g_test_run ();
}
