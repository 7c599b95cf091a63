/* Whole units on the command line: rounding, choices, stopped searches, and doctored results. */
#include "cli/cli-support.h"

#define BLADES "data/examples/turbine-blades.flowfront"
#define SOLVE "flowfront-cli solve " PAPER

/* One arc that is cheap in cost 1, and one that is cheap in cost 2. */
static void
write_two_roads (const char *first_bounds, const char *amount)
{
  g_autofree char *text = g_strdup_printf (
      "{\"format\": \"flowfront\", \"version\": 2, \"horizon\": 1, \"amount\": %s, \"whole\": true,"
      " \"nodes\": [{\"id\": \"A\", \"source\": true}, {\"id\": \"B\", \"sink\": true}], \"arcs\": "
      "["
      "{\"from\": \"A\", \"to\": \"B\", \"cost1\": 1, \"cost2\": 3, %s},"
      "{\"from\": \"A\", \"to\": \"B\", \"cost1\": 3, \"cost2\": 1, \"capacity\": 4.9}]}",
      amount, first_bounds);

  g_free (scratch_file ("roads.json", text));
}

static void
assert_run (const char *command, int status, const char *out, const char *err)
{
  g_auto (Run) run = shell ("%s", command);

  assert_contains (run.out, out);
  assert_contains (run.err, err);
  g_assert_cmpint (run.status, ==, status);
}

static void
test_rounding (void)
{
  static const char *const methods[] = { "simplex", "spsp" };

  write_two_roads ("\"capacity\": 3.7, \"minimum\": 0.2", "4");
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++)
    {
      g_auto (Run) run =
          shell ("flowfront-cli solve roads.json --all --csv --verify --method %s", methods[i]);

      assert_contains (
          run.out, "0,6,10,extreme,0,true\r\n1,8,8,supported,0,true\r\n2,10,6,extreme,1,true\r\n");
      g_assert_true (g_str_has_prefix (
          run.err, "flowfront-cli: For whole units, limits are rounded down and minimums up on 2 "
                   "links: 3.7 counts as 3 on A → B, and so on.\nflowfront-cli: Verified"));
    }
  assert_run ("flowfront-cli solve roads.json --json --flows | flowfront-cli verify roads.json -",
              0, "Verified", "");
  assert_run ("flowfront-cli solve roads.json --amount 8 --json --verify", 1,
              "\"min_amount\": 1, \"max_amount\": 7", "Verified");
  assert_run ("flowfront-cli solve roads.json --amount max --json", 0,
              "\"bottleneck\": [{\"arc\": 0, \"step\": 0, \"capacity\": 3}", "");
  assert_run ("flowfront-cli export roads.json --format lp -o -", 0, " 1 <= arc0_t0 <= 3\n", "");
  assert_run ("flowfront-cli export roads.json --format lp -o - | sed -n '/^General/,$p'", 0,
              " arc1_t0\n", "");

  write_two_roads ("\"capacity\": 1.7, \"minimum\": 1.2", "4");
  assert_run ("flowfront-cli solve roads.json --json --verify", 1,
              "\"shortfall\": [{\"arc\": 0, \"step\": 0, \"short\": 1}]", "Verified");
}

static void
test_refusals (void)
{
  assert_complains (SOLVE " --whole --amount 2.5", 2, "The amount: 2.5 is not a whole number");
  assert_complains (SOLVE " --whole --lambda 0 --widen 0.5", 2, "--widen: 0.5 is not a whole");
  assert_complains (SOLVE " --whole-point 8", 2, "numbered from 0 to 7");
  assert_complains (SOLVE " --whole-point 1 --point 1", 2, "cannot go with another choice");
  assert_complains (SOLVE " --all --time-limit -1", 2, "--time-limit: cannot be negative");
  assert_complains (SOLVE " --all --time-limit soon", 2, "--time-limit");
  assert_run (SOLVE " --all --budget1 23 --json", 1,
              "\"complete\": true, \"open_stretches\": [], \"choice\": null}",
              "the least Cost 1 is 24");
}

static void
test_choices (void)
{
  assert_prints (SOLVE " --all --json", 0,
                 "{\"cost1\": 26, \"cost2\": 28, \"kind\": \"unsupported\"},\n");
  assert_prints (SOLVE " --whole --budget2 27 --json", 0,
                 "{\"cost1\": 27, \"cost2\": 25, \"point\": 2, \"share\": \"0\", \"kind\": "
                 "\"extreme\", \"proven\": true, \"bound\": 27}, \"proven\": true, \"bound\": 27}");
  assert_prints (
      SOLVE " --whole --budget1 29.5 --json", 0,
      "{\"cost1\": 29, \"cost2\": 23, \"point\": 2, \"share\": null, \"kind\": \"unsupported\"");
  assert_prints (SOLVE " --whole-point 2 --changes", 0, "1 more “Cost 1” buys 1 less “Cost 2”");
  assert_prints (
      SOLVE " --whole-point 4 --csv --routes | awk -F, '{ a += $11; b += $12 } END { print a, b }'",
      0, "28 24\n");
  assert_run (SOLVE " --whole-point 2 --widen 1", 0, "with 1 more capacity", "has no λ");
  assert_prints ("flowfront-cli draw " PAPER " --whole-point 2 --format svg -o -", 0,
                 ">Unsupported<");
  assert_prints ("flowfront-cli draw " PAPER " --whole --format svg -o -", 0, ">Unsupported<");
  assert_prints ("flowfront-cli draw " BLADES " --time-limit 0 --format svg -o -", 0, ">Open<");
}

static void
test_example (void)
{
  assert_prints ("flowfront-cli solve " BLADES " --budget1 11", 0,
                 "Y1–Y2 = (10.8, 74): unsupported, best for no λ\nProven");
}

static void
test_time_limit (void)
{
  assert_prints ("flowfront-cli solve " BLADES " --all --time-limit 0 --json", 0,
                 "\"complete\": false, \"open_stretches\": [0, 1, 2, 3]");
  assert_run ("flowfront-cli solve " BLADES " --all --time-limit 0 --csv", 0, ",false",
              "Not complete: 4 of 4 stretches are still open. The search reached its time limit.");
  assert_prints ("flowfront-cli solve " BLADES " --budget1 11 --time-limit 0 --json", 0,
                 "{\"cost1\": 9.5, \"cost2\": 80, \"point\": 1, \"share\": \"1/2\", \"kind\": "
                 "\"supported\", \"proven\": false, \"bound\": 70}");
}

/* The signal is sent once the program catches it: SIGINT is the second bit of SigCgt. */
static void
test_interrupt (void)
{
  g_autofree char *path = shared_file ("bench/city-20.json");

  if (path == NULL)
    return;

  g_auto (Run) run =
      shell ("flowfront-cli solve '%s' --all --time-limit 500 --json > found.json & "
             "while ! grep -q '^SigCgt:.*[2367abef]$' /proc/$!/status; do sleep 0.05; done; "
             "kill -INT $!; wait $! && tail -n 1 found.json",
             path);

  g_assert_cmpint (run.status, ==, 0);
  assert_contains (run.out, "\"complete\": false");
}

static void
test_doctored_results (void)
{
  /* The result lists (26, 28) as whole point 2, and chooses (28, 24). */
  static const char *const faults[][2] = {
    { "s/28, \"kind\": \"unsupported\"/28, \"kind\": \"supported\"/",
      "whole point 2: its kind is “unsupported”, not “supported”" },
    { "s/29, \"kind\": \"extreme\"/29, \"kind\": \"supported\"/",
      "whole point 1: its kind is “extreme”" },
    { "s/26, \"cost2\": 28, \"kind/26, \"cost2\": 27, \"kind/",
      "whole point 2: cost 2 of the flow is 28, not 27" },
    { "/26, \"cost2\": 28, \"kind/{n;s/\"flow\": 1}/\"flow\": 9}/g}",
      "whole point 2: a flow of 9" },
    { "/26, \"cost2\": 28, \"kind/{N;p}", "whole point 3: cost 1 must rise and cost 2 fall" },
    { "/25, \"cost2\": 29, \"kind/{N;d}", "an extreme point is missing" },
    { "s/\"choice\": {\"cost1\": 28/\"choice\": {\"cost1\": 27/",
      "the choice: cost 1 of the flow is 28, not 27" },
  };

  assert_prints (SOLVE
                 " --all --budget1 28 --json --flows | tee all.json | flowfront-cli verify " PAPER
                 " - --whole",
                 0, "This does not prove that the whole points are complete.");
  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autofree char *command =
          g_strdup_printf ("sed '%s' all.json | flowfront-cli verify " PAPER " -", faults[i][0]);

      assert_complains (command, 1, faults[i][1]);
    }
  assert_complains (SOLVE " --budget2 27 --json --flows | flowfront-cli verify " PAPER " - --whole",
                    2, "it was not made in whole units");
  /* Half a truck is feasible and rightly costed. */
  assert_complains (SOLVE " --budget2 27 --json --flows | sed 's/\"share\"/\"kind\": "
                          "\"supported\", &/' | flowfront-cli verify " PAPER " - --whole",
                    1, "it is not a whole number");
  assert_complains (SOLVE " --all --json --flows | sed '/26, \"cost2\": 28, "
                          "\"kind/{n;s/flows/flws/}' | flowfront-cli verify " PAPER " -",
                    2, "has no “flows”");
}

/* On the first road and one that is worse in both costs: feasible, whole and rightly costed. */
static void
test_dominated_point (void)
{
  write_two_roads ("\"capacity\": 1}, {\"from\": \"A\", \"to\": \"B\", \"cost1\": 2, \"cost2\": 4",
                   "1");
  assert_run (
      "flowfront-cli solve roads.json --all --json --flows | sed '/1, \"cost2\": 3, \"kind/{N;p;"
      "s/1, \"cost2\": 3/2, \"cost2\": 4/;s/extreme/unsupported/;s/\"arc\": 0/\"arc\": 1/}' | "
      "flowfront-cli verify roads.json -",
      1, "", "whole point 1: point 0 dominates it");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/whole/rounding", test_rounding);
  g_test_add_func ("/whole/refusals", test_refusals);
  g_test_add_func ("/whole/choices", test_choices);
  g_test_add_func ("/whole/example", test_example);
  g_test_add_func ("/whole/time-limit", test_time_limit);
  g_test_add_func ("/whole/interrupt", test_interrupt);
  g_test_add_func ("/whole/verify/doctored", test_doctored_results);
  g_test_add_func ("/whole/verify/dominated", test_dominated_point);
  return g_test_run ();
}
