#include "cli/cli-support.h"

#define VERIFY "flowfront-cli verify " PAPER " result"

typedef struct
{
  const char *old;
  const char *with;
  int status;
  const char *message;
} Change;

static void
test_changed_results (void)
{
  static const Change changes[] = {
    { "\"flow\": 1", "\"flow\": 1.5", 1, "result: point 0: more flow " },
    { "\"arc\": 6, \"step\": 3, \"flow\": 2", "\"arc\": 6, \"step\": 3, \"flow\": 3", 1,
      "a flow of 3 on arcs[6] (4 → 5) at step 3: it exceeds the capacity" },
    { "\"flows\": [", "\"flows\": [{\"arc\": 0, \"step\": 0, \"flow\": -1}, ", 1,
      "cannot be negative" },
    { "\"flows\": [", "\"flows\": [{\"arc\": 6, \"step\": 3, \"flow\": 1}, ", 1,
      "are listed twice" },
    { "\"flows\": [", "\"flows\": [{\"arc\": 0, \"step\": 4, \"flow\": 1}, ", 1,
      "after the horizon" },
    { "\"cost2\": 29", "\"cost2\": 28", 1, "point 1: cost 2 of the flow is 29, not 28" },
    { "\"amount\": 3", "\"amount\": 2", 1, "an amount of 2, and the network's is 3" },
    { "\"1/2\", \"1\"", "\"1/2\", \"0.9\"", 1, "none is given for λ from 9/10 to 1" },
    { "\"1/2\", \"1\"", "\"1/2\", \"2\"", 1, "point 4: the intervals of λ must" },
    { "\"arc\": 6", "\"arc\": 7", 1, "arc: the network has no such arc" },
    { "\"source\": \"1\"", "\"source\": \"9\"", 1, "no node has the id “9”" },
    { "\"source\": \"1\"", "\"wait\": \"1\"", 1, "this node has no such link" },
    { "\"step\": 0", "\"step\": 5", 1, "points[0].flows[0].step: is not a step" },
    { "\"optimal\"", "\"infeasible\", \"max_amount\": 2", 1, "the amount does fit" },
    { "\"optimal\"", "\"good\"", 2, "line 1: status: must be" },
    { "\"flows\"", "\"flown\"", 2, "points[0]: has no “flows”" },
    { "\"1/6\"", "\"1/0\"", 2, "points[0].lambda[1]: must be a fraction" },
    { "\"flow\": 1", "\"flow\": NaN", 2, "must be a finite number" },
    { "\"source\": \"1\", ", "", 2, "needs one of" },
  };
  g_auto (Run) solved = shell ("flowfront-cli solve " PAPER " --json --flows");

  for (guint i = 0; i < G_N_ELEMENTS (changes); i++)
    {
      g_autofree char *text = replaced (solved.out, changes[i].old, changes[i].with);

      g_free (scratch_file ("result", text));
      assert_complains (VERIFY, changes[i].status, changes[i].message);
    }
}

static void
test_missing_point (void)
{
  /* Lines 6 and 7 are point 2. */
  assert_complains ("flowfront-cli solve " PAPER " --json --flows | sed 6,7d >result; " VERIFY, 1,
                    "a point is missing: none is given for λ from 1/3 to 3/8");
  assert_complains ("sed -i 's|\"1/3\"|\"9/25\"|; s|\"3/8\"|\"9/25\"|' result; " VERIFY, 1,
                    "point 1: the flow is not optimal for λ = 9/25");
}

/* Another order, other spellings, flows of 0, and a flow that no simplex would give. */
static void
test_another_program (void)
{
  g_free (scratch_file (
      "network",
      "{\"format\": \"flowfront\", \"version\": 1, \"horizon\": 1, \"amount\": \"max\", \"nodes\": "
      "[{\"id\": 1, \"source\": {\"total\": 1}}, {\"id\": 2, \"sink\": true}], \"arcs\": ["
      "{\"from\": 1, \"to\": 2, \"cost1\": 2}, {\"from\": 1, \"to\": 2, \"cost1\": 2}]}"));
  g_free (scratch_file (
      "result",
      "\uFEFF{\"solver\": [1], \"points\": [{\"lambda\": [0, 1.0], \"cost2\": -0.0, \"cost1\": 2e0,"
      "\"flows\": [{\"flow\": 0.666666666666666667, \"step\": 0, \"arc\": 1}, "
      "{\"arc\": 0, \"step\": 1, \"flow\": 0}, {\"sink\": 2, \"step\": 1.0, \"flow\": 1.0}, "
      "{\"arc\": 0, \"step\": 0, \"flow\": 0.333333333333333333}, "
      "{\"source\": \"1\", \"step\": 0, \"flow\": 1}]}], \"amount\": 1, \"status\": \"optimal\"}"));
  assert_prints ("flowfront-cli verify network result", 0, "Verified: 1 point");
}

static void
test_other_problem (void)
{
  assert_prints ("flowfront-cli solve " PAPER
                 " --json --flows --amount 9 --horizon 6 >result; " VERIFY
                 " --amount 9 --horizon 6",
                 0, "Verified");
  assert_prints ("flowfront-cli solve " PAPER " --json --amount 9 >result; " VERIFY " --amount 9",
                 0, "the most that does is 6");
  assert_complains (VERIFY " --amount 8", 1, "amount: is not the network's amount");
  assert_complains (VERIFY " --amount 9 --horizon 3", 1, "the most that fits is 4, not 6");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/verify/changed-results", test_changed_results);
  g_test_add_func ("/verify/missing-point", test_missing_point);
  g_test_add_func ("/verify/another-program", test_another_program);
  g_test_add_func ("/verify/other-problem", test_other_problem);
  return g_test_run ();
}
