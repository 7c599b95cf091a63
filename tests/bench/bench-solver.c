/* Measures the solver against LEMON, and prints the table of docs/performance.md.
 * Usage: bench-solver [FILE…] */
#include "io/ff-network-file.h"
#include "rival.h"
#include "solve/analysis/ff-flow-math.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

/* The slow methods run only up to these numbers of time-space arcs. */
#define MAX_SEARCH_ARCS 20000
#define MAX_SPSP_ARCS 2500
/* The rivals take turns, since a machine's speed drifts, for about this long. Medians count. */
#define REPEAT_SECONDS 20.0
#define MAX_REPEATS 15

enum
{
  OURS,
  ONE_THREAD,
  WITH_MINIMUMS,
  LEMON_SOLVE,
  LEMON_SEARCH,
  N_CONTENDERS
};

/* The seconds from opening the file to the last point. */
static double
time_solve (const char *path, FfSolveOptions options)
{
  g_autoptr (GTimer) timer = g_timer_new ();
  g_autoptr (FfNetwork) network = ff_network_load_path (path, NULL, NULL, NULL);
  g_autoptr (FfFrontier) frontier = ff_solve (network, &options, NULL, NULL);

  g_assert_nonnull (frontier);
  return g_timer_elapsed (timer, NULL);
}

/* `bench-solver --status FILE` solves once and prints /proc/self/status, for peak_megabytes(). */
static int
print_status_after_solve (const char *path)
{
  g_autofree char *status = NULL;

  time_solve (path, (FfSolveOptions){ 0 });
  g_assert_true (g_file_get_contents ("/proc/self/status", &status, NULL, NULL));
  g_print ("%s", status);
  return 0;
}

/* A new process measures this, because this one also holds LEMON's copy of the network. */
static double
peak_megabytes (const char *path)
{
  const char *command[] = { "/proc/self/exe", "--status", path, NULL };
  g_autofree char *status = NULL;
  const char *peak;

  g_assert_true (g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_DEFAULT, NULL, NULL, &status,
                               NULL, NULL, NULL));
  peak = strstr (status, "VmHWM:");
  g_assert_nonnull (peak);
  return g_ascii_strtod (peak + strlen ("VmHWM:"), NULL) * 1024 / 1e6;
}

static int
compare_doubles (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
median (double *values, guint count)
{
  qsort (values, count, sizeof (double), compare_doubles);
  return values[count / 2];
}

typedef struct
{
  GTimer *timer;
  double first_point;
} Progress;

static void
note_progress (double fraction, const FfFrontier *partial, gpointer data)
{
  Progress *progress = data;

  if (partial != NULL && progress->first_point == 0)
    progress->first_point = g_timer_elapsed (progress->timer, NULL);
}

typedef struct
{
  const FfNetwork *network;
  GCancellable *cancellable;
} Attempt;

static gpointer
attempt_solve (gpointer data)
{
  const Attempt *attempt = data;
  FfFrontier *frontier = ff_solve (attempt->network, NULL, attempt->cancellable, NULL);

  g_clear_pointer (&frontier, ff_frontier_unref);
  return NULL;
}

/* The longest that a solve goes on when it is cancelled, at moments spread over all its phases. */
static double
time_cancel (const FfNetwork *network, double duration)
{
  static const double moments[] = { 0.001, 0.003, 0.006, 0.01, 0.02, 0.05, 0.2, 0.5, 0.8 };
  double longest = 0;

  for (guint i = 0; i < G_N_ELEMENTS (moments); i++)
    {
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      g_autoptr (GTimer) timer = g_timer_new ();
      Attempt attempt = { network, cancellable };
      GThread *thread = g_thread_new ("solve", attempt_solve, &attempt);

      g_usleep ((gulong) (moments[i] * duration * G_USEC_PER_SEC));
      g_timer_start (timer);
      g_cancellable_cancel (cancellable);
      g_thread_join (thread);
      longest = MAX (longest, g_timer_elapsed (timer, NULL));
    }
  return longest;
}

/* Gives a link half of what @flow has on it, rounded down, as its minimum at each step. */
static void
ask_for_half (FfNetwork *network, FfLinkRef link, const FfFlow *flow)
{
  g_autofree FfPiece *pieces = g_new (FfPiece, network->horizon + 2);
  g_autoptr (FfProfile) profile = NULL;

  for (guint step = 0; step <= network->horizon + 1; step++)
    {
      const FfDecimal amount = ff_flow_at (flow, link, step);

      pieces[step] = (FfPiece){ step, ff_decimal_make (amount.units / 2, amount.places) };
    }
  profile = ff_profile_new (pieces, network->horizon + 2);
  ff_link_set_profile (ff_network_edit_link (network, link), FF_QUANTITY_MINIMUM, profile);
}

/* Saves a variant of the network in which each sink demands what the middle point brings it, and
 * every tenth arc must carry half of what it does there. Returns the path of the new file. */
static char *
save_with_minimums (const FfFrontier *frontier)
{
  g_autoptr (FfNetwork) network = ff_network_copy (ff_frontier_network (frontier));
  g_autoptr (FfFlow) flow = ff_frontier_flow (frontier, ff_frontier_n_points (frontier) / 2);
  g_autoptr (FfFlow) totals = ff_flow_totals (flow);
  char *path = NULL;

  for (const FfFlowEntry *entry = totals->entries; entry < totals->entries + totals->n_entries;
       entry++)
    if (entry->link.kind == FF_LINK_SINK)
      ff_link_set_constant (ff_network_edit_link (network, entry->link), FF_QUANTITY_MIN_TOTAL,
                            entry->amount);
    else if (entry->link.kind == FF_LINK_ARC && entry->link.index % 10 == 0)
      ask_for_half (network, entry->link, flow);
  network->amount = FF_AMOUNT_VALUE_LEAST;
  g_close (g_file_open_tmp ("flowfront-bench-XXXXXX", &path, NULL), NULL);
  g_assert_true (ff_network_save_path (network, path, NULL));
  return path;
}

/* The median seconds that the earliest flow takes, over points along the frontier. */
static double
time_earliest (const FfFrontier *frontier)
{
  double times[9];

  for (guint i = 0; i < G_N_ELEMENTS (times); i++)
    {
      const guint point = (ff_frontier_n_points (frontier) - 1) * i / (G_N_ELEMENTS (times) - 1);
      g_autoptr (GTimer) timer = g_timer_new ();
      g_autoptr (FfFlow) flow = ff_frontier_earliest_flow (frontier, point);

      times[i] = g_timer_elapsed (timer, NULL);
    }
  return median (times, G_N_ELEMENTS (times));
}

static void
print_ratio (double seconds, double unit)
{
  if (seconds > 0)
    g_print (" %.0fx |", seconds / unit);
  else
    g_print (" |");
}

static gboolean
measure (const char *name, const char *path)
{
  g_autoptr (GTimer) timer = g_timer_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (FfNetwork) network = ff_network_load_path (path, NULL, NULL, &error);
  Progress progress = { timer, 0 };
  const FfSolveOptions options = { .progress = note_progress, .progress_data = &progress };
  g_autoptr (FfFrontier) frontier =
      network != NULL ? ff_solve (network, &options, NULL, &error) : NULL;
  const double duration = g_timer_elapsed (timer, NULL);
  g_autoptr (Rival) rival = NULL;
  g_autofree char *variant = NULL;
  double times[N_CONTENDERS][MAX_REPEATS];
  guint count = 0;
  double unit;
  double ours;

  if (frontier == NULL || ff_frontier_status (frontier) != FF_STATUS_OPTIMAL)
    {
      g_printerr ("%s: %s\n", name, error != NULL ? error->message : "the amount does not fit");
      return FALSE;
    }
  rival = rival_new (network);
  variant = save_with_minimums (frontier);
  g_timer_start (timer);
  do
    {
      times[OURS][count] = time_solve (path, (FfSolveOptions){ 0 });
      times[ONE_THREAD][count] = time_solve (path, (FfSolveOptions){ .threads = 1 });
      times[WITH_MINIMUMS][count] = time_solve (variant, (FfSolveOptions){ 0 });
      times[LEMON_SOLVE][count] = rival_time_solve (rival);
      times[LEMON_SEARCH][count] =
          rival_n_arcs (rival) <= MAX_SEARCH_ARCS && !ff_network_has_minimums (network)
              ? rival_time_search (rival, frontier)
              : 0;
    }
  while (++count < MAX_REPEATS && g_timer_elapsed (timer, NULL) < REPEAT_SECONDS);
  g_remove (variant);
  ours = median (times[OURS], count);
  unit = median (times[LEMON_SOLVE], count);

  g_print ("| %s | %u | %u | %.4f | %.4f | %.2f | %.2f | %.2f | %.0f | %.0f |", name,
           rival_n_arcs (rival), ff_frontier_n_points (frontier), ours, unit, ours / unit,
           median (times[ONE_THREAD], count) / unit,
           (progress.first_point > 0 ? progress.first_point : duration) / unit,
           peak_megabytes (path), time_cancel (network, duration) * 1e3);
  g_print (" %.2f | %.1f |", median (times[WITH_MINIMUMS], count) / ours,
           time_earliest (frontier) * 1e3);
  print_ratio (median (times[LEMON_SEARCH], count), ours);
  print_ratio (rival_n_arcs (rival) <= MAX_SPSP_ARCS
                   ? time_solve (path, (FfSolveOptions){ .method = FF_METHOD_SPSP })
                   : 0,
               ours);
  g_print ("\n");
  return TRUE;
}

static gboolean
measure_generated (void)
{
  static const struct
  {
    const char *name;
    FfNetwork *(*make) (guint32 seed, guint size, guint horizon, guint amount);
    guint size;
    guint horizon;
    guint amount;
  } cases[] = {
    { "grid 5", grid_network, 5, 24, 60 },
    { "grid 10", grid_network, 10, 60, 500 },
    { "grid 20", grid_network, 20, 120, 3000 },
    { "layers 10", layered_network, 10, 50, 1000 },
    { "layers, 10x arcs", layered_network, 100, 50, 10000 },
    { "layers, 10x horizon", layered_network, 10, 500, 10000 },
  };
  g_autofree char *folder = g_dir_make_tmp ("flowfront-bench-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "network.flowfront", NULL);
  gboolean done = TRUE;

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FfNetwork) network =
          cases[i].make (i + 1, cases[i].size, cases[i].horizon, cases[i].amount);

      done &= ff_network_save_path (network, path, NULL) && measure (cases[i].name, path);
    }
  g_remove (path);
  g_rmdir (folder);
  return done;
}

/* A silo that drains through a gate at one unit a step, and then by one of two arcs. */
static double
time_queue (guint length)
{
  g_autofree char *text = g_strdup_printf (
      "{'format': 'flowfront', 'version': 1, 'horizon': %u, 'amount': %u, 'nodes': ["
      "{'id': 'silo', 'source': {'capacity': [%u, 0]}, 'wait': {'cost1': 1}},"
      "{'id': 'gate'}, {'id': 'ship', 'sink': true}], 'arcs': ["
      "{'from': 'silo', 'to': 'gate', 'capacity': 1},"
      "{'from': 'gate', 'to': 'ship', 'cost1': 1, 'cost2': 5},"
      "{'from': 'gate', 'to': 'ship', 'cost1': 4, 'cost2': 1}]}",
      2 * length, length, length);
  g_autofree char *folder = g_dir_make_tmp ("flowfront-bench-XXXXXX", NULL);
  g_autofree char *path = g_build_filename (folder, "queue.flowfront", NULL);
  double seconds;

  g_assert_true (g_file_set_contents (path, g_strdelimit (text, "'", '"'), -1, NULL));
  seconds = time_solve (path, (FfSolveOptions){ 0 });
  g_remove (path);
  g_rmdir (folder);
  return seconds;
}

static void
measure_queues (void)
{
  double times[2][MAX_REPEATS];

  for (guint i = 0; i < MAX_REPEATS; i++)
    {
      times[0][i] = time_queue (2000);
      times[1][i] = time_queue (20000);
    }

  const double shorter = median (times[0], MAX_REPEATS);
  const double longer = median (times[1], MAX_REPEATS);

  g_print ("\nA queue of 20,000 steps takes %.3f s, %.1f times as long as one of 2,000.\n", longer,
           longer / shorter);
}

int
main (int argc, char **argv)
{
  gboolean done = TRUE;

  if (argc == 3 && g_str_equal (argv[1], "--status"))
    return print_status_after_solve (argv[2]);

  g_print ("| Network | Arcs | Points | Time, s | LEMON, s | Solves | One thread | First point "
           "| Peak MB | Cancel, ms | With minimums | Earliest, ms | Search | spsp |\n"
           "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  if (argc == 1)
    done = measure_generated ();
  for (int i = 1; i < argc; i++)
    {
      g_autofree char *name = g_path_get_basename (argv[i]);

      done &= measure (name, argv[i]);
    }
  measure_queues ();
  return !done;
}
