/* Measures the solver against LEMON. Usage: bench-solver CLI [FILE…] */
#include "io/ff-network-file.h"
#include "rival.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>

/* The slow methods run only up to these numbers of time-space arcs. */
#define MAX_SEARCH_ARCS 20000
#define MAX_SPSP_ARCS 2500
/* The rivals take turns, since a machine's speed drifts, for about this long. Medians count. */
#define REPEAT_SECONDS 20.0
#define MAX_REPEATS 15

typedef struct
{
  double seconds;
  double megabytes;
} Usage;

/* A child starts with its parent's peak memory, so a fresh copy of this program starts each one.
 * With g_spawn_async(), the time would include forking this program and tearing the copy down. */
static int
run_measured (char **command)
{
  g_auto (GStrv) environment = g_get_environ ();
  g_autoptr (GTimer) timer = g_timer_new ();
  posix_spawn_file_actions_t silence;
  struct rusage usage;
  pid_t child = 0;
  int status = 0;

  posix_spawn_file_actions_init (&silence);
  posix_spawn_file_actions_addopen (&silence, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_adddup2 (&silence, STDOUT_FILENO, STDERR_FILENO);
  g_timer_start (timer);
  g_assert_cmpint (posix_spawn (&child, command[0], &silence, NULL, command, environment), ==, 0);
  g_assert_cmpint (wait4 (child, &status, 0, &usage), ==, child);
  g_timer_stop (timer);
  posix_spawn_file_actions_destroy (&silence);
  g_print ("%f %ld\n", g_timer_elapsed (timer, NULL), usage.ru_maxrss);
  return status != 0;
}

static Usage
run_cli (char **programs, const char *path, const char *option)
{
  const char *command[] = { programs[0], "--measure", programs[1], "solve",
                            path,        "--json",    option,      NULL };
  g_autofree char *output = NULL;
  char *rest = NULL;
  int status = 0;
  Usage usage;

  g_assert_true (g_spawn_sync (NULL, (char **) command, NULL, G_SPAWN_DEFAULT, NULL, NULL, &output,
                               NULL, &status, NULL));
  g_assert_cmpint (status, ==, 0);
  usage.seconds = g_ascii_strtod (output, &rest);
  usage.megabytes = g_ascii_strtod (rest, NULL) * 1024 / 1e6;
  return usage;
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

static void
print_ratio (double seconds, double unit)
{
  if (seconds > 0)
    g_print (" %9.0fx", seconds / unit);
  else
    g_print (" %10s", "-");
}

static gboolean
measure (char **programs, const char *name, const char *path)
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
  double times[4][MAX_REPEATS];
  double megabytes = 0;
  guint count = 0;
  double unit;
  double ours;

  if (frontier == NULL || ff_frontier_status (frontier) != FF_STATUS_OPTIMAL)
    {
      g_printerr ("%s: %s\n", name, error != NULL ? error->message : "the amount does not fit");
      return FALSE;
    }
  rival = rival_new (network);
  g_timer_start (timer);
  do
    {
      const Usage usage = run_cli (programs, path, NULL);

      megabytes = MAX (megabytes, usage.megabytes);
      times[0][count] = usage.seconds;
      times[1][count] = run_cli (programs, path, "--threads=1").seconds;
      times[2][count] = rival_time_solve (rival);
      times[3][count] =
          rival_n_arcs (rival) <= MAX_SEARCH_ARCS ? rival_time_search (rival, frontier) : 0;
    }
  while (++count < MAX_REPEATS && g_timer_elapsed (timer, NULL) < REPEAT_SECONDS);
  ours = median (times[0], count);
  unit = median (times[2], count);

  g_print ("%-20s %8u %7u %8.4f %8.4f %7.2f %8.2f %7.2f %8.0f %6.0f %7.0f", name,
           rival_n_arcs (rival), ff_frontier_n_points (frontier), ours, unit, ours / unit,
           median (times[1], count) / unit,
           (progress.first_point > 0 ? progress.first_point : duration) / unit,
           ours * 1e6 / ff_frontier_n_points (frontier), megabytes,
           time_cancel (network, duration) * 1e3);
  print_ratio (median (times[3], count), ours);
  print_ratio (
      rival_n_arcs (rival) <= MAX_SPSP_ARCS ? run_cli (programs, path, "--method=spsp").seconds : 0,
      ours);
  g_print ("\n");
  return TRUE;
}

static gboolean
measure_generated (char **programs)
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

      done &= ff_network_save_path (network, path, NULL) && measure (programs, cases[i].name, path);
    }
  g_remove (path);
  g_rmdir (folder);
  return done;
}

int
main (int argc, char **argv)
{
  gboolean done = TRUE;

  g_return_val_if_fail (argc >= 2, 2);
  if (g_str_equal (argv[1], "--measure"))
    return run_measured (argv + 2);

  g_print ("%-20s %8s %7s %8s %8s %7s %8s %7s %8s %6s %7s %10s %10s\n", "", "", "", "whole",
           "LEMON", "LEMON", "on one", "first", "us a", "peak", "cancel", "dichotomic", "");
  g_print ("%-20s %8s %7s %8s %8s %7s %8s %7s %8s %6s %7s %10s %10s\n", "network", "arcs", "points",
           "run, s", "solve, s", "solves", "thread", "point", "point", "MB", "ms", "search",
           "spsp");
  if (argc == 2)
    done = measure_generated (argv);
  for (int i = 2; i < argc; i++)
    {
      g_autofree char *name = g_path_get_basename (argv[i]);

      done &= measure (argv, name, argv[i]);
    }
  return !done;
}
