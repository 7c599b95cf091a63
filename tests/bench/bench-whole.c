/* Measures the search for every whole point against an ε-constraint loop over HiGHS, checks that
 * the two find the same points, and prints the table of docs/performance.md.
 * Usage: bench-whole [FILE…] */
#include "io/ff-network-file.h"
#include "solve/ff-solve.h"
#include "whole/networks.h"
#include "whole/oracle.h"

#include <glib/gstdio.h>
#include <string.h>
#include <time.h>

#define SEARCH_SECONDS 20
/* The loop takes some tenths of a second for each point, so it is not run for more. */
#define MAX_BASELINE_POINTS 300
/* A quick search is repeated for about this long, and the mean counts. */
#define REPEAT_SECONDS 1.0

static double
processor_seconds (void)
{
  return (double) clock () / CLOCKS_PER_SEC;
}

/* From the network to the last point, on one thread. NULL if the network has no frontier. */
static FfWholeSet *
search (const FfNetwork *network, double *seconds)
{
  const FfSolveOptions options = { .threads = 1 };
  const FfWholeLimits limits = { .seconds = SEARCH_SECONDS, .threads = 1 };
  const double start = processor_seconds ();
  FfWholeSet *set = NULL;
  guint n_runs = 0;

  do
    {
      g_autoptr (FfFrontier) frontier = ff_solve (network, &options, NULL, NULL);

      if (frontier == NULL || ff_frontier_status (frontier) != FF_STATUS_OPTIMAL)
        return NULL;
      g_clear_pointer (&set, ff_whole_set_unref);
      set = ff_whole_search_all (frontier, 0, &limits, NULL, NULL, NULL, NULL);
      n_runs++;
    }
  while (processor_seconds () - start < REPEAT_SECONDS);
  *seconds = (processor_seconds () - start) / n_runs;
  return set;
}

static void
append_line (GString *text, const FfInt128 *numbers, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      ff_int128_append (text, numbers[i]);
      g_string_append_c (text, i + 1 < count ? ' ' : '\n');
    }
}

/* In the form that epsilon-constraint.py reads. */
static char *
describe_problem (const Oracle *oracle)
{
  const FfStaticProblem *problem = oracle->problems[0];
  GString *text = g_string_new (NULL);

  append_line (text, (FfInt128[]){ problem->n_nodes, problem->amount }, 2);
  for (guint i = 0; i < problem->n_arcs; i++)
    {
      const FfStaticArc *arc = &problem->arcs[i];
      const FfInt128 numbers[] = {
        arc->tail,     arc->head, arc->minimum,
        arc->capacity, arc->cost, oracle->problems[1]->arcs[i].cost,
      };

      append_line (text, numbers, G_N_ELEMENTS (numbers));
    }
  return g_string_free (text, FALSE);
}

/* Returns the loop's processor time, and says whether it found the points of @set. */
static double
run_baseline (const FfNetwork *network, const FfWholeSet *set, gboolean *agrees)
{
  g_autoptr (Oracle) oracle = oracle_new (network);
  g_autofree char *problem = describe_problem (oracle);
  g_autoptr (GString) points = g_string_new ("\n");
  g_autofree char *path = NULL;
  g_autofree char *output = NULL;
  char *rest;
  double seconds;
  int status;

  g_close (g_file_open_tmp ("bench-whole-XXXXXX", &path, NULL), NULL);
  g_assert_true (g_file_set_contents (path, problem, -1, NULL));
  g_assert_true (g_spawn_sync (NULL, (char *[]){ PYTHON, BASELINE, path, NULL }, NULL,
                               G_SPAWN_DEFAULT, NULL, NULL, &output, NULL, &status, NULL));
  g_unlink (path);
  g_assert_true (g_spawn_check_wait_status (status, NULL));
  seconds = g_ascii_strtod (output, &rest);
  for (guint i = 0; i < ff_whole_set_n_points (set); i++)
    append_line (points, oracle_scale (oracle, ff_whole_set_point (set, i)).cost, 2);
  *agrees = strcmp (rest, points->str) == 0;
  return seconds;
}

/* Takes @network. Returns FALSE if the two disagree. */
static gboolean
measure (const char *name, FfNetwork *network)
{
  g_autoptr (FfWholeSet) set = NULL;
  gboolean agrees = TRUE;
  double seconds = 0;

  network->whole = TRUE;
  set = search (network, &seconds);
  if (set == NULL)
    g_print ("| %s | no frontier in whole units | | | | |\n", name);
  else
    {
      g_print ("| %s | %u | %u of %u | %.4f |", name, ff_whole_set_n_points (set),
               ff_whole_set_n_complete (set), ff_whole_set_n_stretches (set), seconds);
      if (ff_whole_set_status (set) == FF_WHOLE_PROVEN &&
          ff_whole_set_n_points (set) <= MAX_BASELINE_POINTS)
        {
          const double baseline = run_baseline (network, set, &agrees);

          g_print (" %.1f | %.0fx%s |\n", baseline, baseline / seconds,
                   agrees ? "" : ", BUT THE POINTS DIFFER");
        }
      else
        g_print (" | |\n");
    }
  ff_network_unref (network);
  return agrees;
}

int
main (int argc, char **argv)
{
  gboolean agrees = TRUE;

  g_print ("| Network | Points | Stretches complete | Time, s | HiGHS, s | Ratio |\n"
           "|---|--:|--:|--:|--:|--:|\n");
  for (int i = 1; i < argc; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree char *name = g_path_get_basename (argv[i]);
      FfNetwork *network = ff_network_load_path (argv[i], NULL, NULL, &error);

      g_assert_no_error (error);
      agrees &= measure (name, network);
    }
  if (argc == 1)
    {
      agrees &= measure ("trucks, 8 nodes", trucks_network (1, 8, 12, 6));
      agrees &= measure ("trucks, 12 nodes", trucks_network (1, 12, 16, 8));
      agrees &= measure ("assignment, 20", transport_network (1, 20, 1, 20));
      agrees &= measure ("assignment, 50", transport_network (1, 50, 1, 20));
      agrees &= measure ("transportation, 8 x 8", transport_network (1, 8, 10, 20));
    }
  return agrees ? 0 : 1;
}
