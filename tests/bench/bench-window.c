/* How long the real window keeps its main loop busy: while it loads and solves a file, when a
 * point is selected, and for some edits. Usage: bench-window [FILE…]. With no file it generates a
 * network with many steps, and one with many arcs. */
#include "app/canvas/ff-canvas.h"
#include "app/windows.h"
#include "io/ff-network-file.h"
#include "support/support.h"

#include <stdlib.h>
#include <time.h>

#define N_FRAMES 100
/* A solve is cancelled this long after its first point, and those found by then are measured. */
#define SOLVE_MILLISECONDS 30000
#define MAX_SELECTIONS 6000
#define WATCH_MILLISECONDS 50
/* The window is watched until it has been quiet for this long, so that work on threads is over. */
#define QUIET_MILLISECONDS 300
/* With more arcs, a hundred frames would take too long. */
#define MAX_ARCS_FOR_FRAMES 20000

/* Milliseconds. Processor time is that of the main thread, and holds up on a busy computer. */
typedef struct
{
  double wall;
  double processor;
} Span;

static Span woke;
static Span longest;
static Span busy;

static double
read_clock (clockid_t clock)
{
  struct timespec time;

  clock_gettime (clock, &time);
  return (double) time.tv_sec * 1e3 + (double) time.tv_nsec / 1e6;
}

static Span
since (Span start)
{
  return (Span){ read_clock (CLOCK_MONOTONIC) - start.wall,
                 read_clock (CLOCK_THREAD_CPUTIME_ID) - start.processor };
}

static Span
now (void)
{
  return since ((Span){ 0 });
}

/* The main loop is deaf from the end of one poll to the start of the next. */
static int
timed_poll (GPollFD *fds, guint n_fds, int timeout)
{
  const Span stall = since (woke);
  int ready;

  longest = (Span){ MAX (longest.wall, stall.wall), MAX (longest.processor, stall.processor) };
  busy = (Span){ busy.wall + stall.wall, busy.processor + stall.processor };
  ready = g_poll (fds, n_fds, timeout < 0 ? WATCH_MILLISECONDS : timeout);
  woke = now ();
  return ready;
}

static void
start_watch (void)
{
  longest = busy = (Span){ 0 };
  woke = now ();
}

static void
report_stall (const char *what, Span started)
{
  settle ();
  g_print ("%-34s longest stall %6.1f ms (processor %.1f), in %.2f s\n", what, longest.wall,
           longest.processor, since (started).wall / 1e3);
}

static int
compare_numbers (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
report_spans (const char *what, const Span *spans, guint count)
{
  g_autofree double *wall = g_new (double, count);
  g_autofree double *processor = g_new (double, count);

  for (guint i = 0; i < count; i++)
    {
      wall[i] = spans[i].wall;
      processor[i] = spans[i].processor;
    }
  qsort (wall, count, sizeof (double), compare_numbers);
  qsort (processor, count, sizeof (double), compare_numbers);
  g_print ("%-34s median %6.2f ms, 95%% %6.2f, worst %6.2f (processor %.2f, %.2f), of %u\n", what,
           wall[count / 2], wall[count * 95 / 100], wall[count - 1], processor[count / 2],
           processor[count - 1], count);
}

static void
load_and_solve (FfWindow *window, const char *path)
{
  FfResults *results = window_results (window);
  FfLiveSolver *solver = ff_results_get_solver (results);
  g_autoptr (GFile) file = g_file_new_for_commandline_arg (path);
  Span started = now ();
  Span last_empty = started;

  start_watch ();
  ff_window_open (window, file);
  wait_until (ff_network_n_nodes (window_network (window)) > 0 &&
              ff_live_solver_get_activity (solver) != FF_ACTIVITY_IDLE);
  report_stall ("Loading", started);

  started = now ();
  start_watch ();
  while (ff_live_solver_get_activity (solver) != FF_ACTIVITY_IDLE)
    {
      if (ff_results_get_point (results) == FF_NONE)
        last_empty = now ();
      else if (since (last_empty).wall > SOLVE_MILLISECONDS)
        ff_results_cancel (results);
      g_main_context_iteration (NULL, TRUE);
    }
  report_stall ("Solving", started);
}

/* Every point once, up to a limit, far from the one before, until all views have heard of it. */
static void
select_every_point (FfResults *results, guint n_points)
{
  const guint count = MIN (n_points, MAX_SELECTIONS);
  g_autofree Span *spans = g_new (Span, count);

  for (guint i = 0; i < count; i++)
    {
      const Span started = now ();

      ff_results_select_point (results, i % 2 == 0 ? i / 2 : (n_points + i) / 2);
      spans[i] = since (started);
    }
  report_spans ("Select a point", spans, count);
}

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

/* The same, until the window has been laid out and painted. Waiting for the frame is not counted.
 */
static void
select_and_paint (FfWindow *window, guint n_points, const char *view, const char *pane)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));
  g_autofree char *what = g_strdup_printf ("Select and paint (%s, %s)", view, pane);
  g_autoptr (GRand) rand = g_rand_new_with_seed (1);
  Span spans[N_FRAMES];
  gboolean painted;

  activate (window, "show-view", g_variant_new_string (view));
  activate (window, "show-pane", g_variant_new_string (pane));
  settle ();
  g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (set_flag), &painted);
  for (guint i = 0; i < N_FRAMES; i++)
    {
      settle ();
      start_watch ();
      ff_results_select_point (window_results (window), g_rand_int_range (rand, 0, (int) n_points));
      for (painted = FALSE; !painted;)
        g_main_context_iteration (NULL, TRUE);
      spans[i] = (Span){ busy.wall + since (woke).wall, busy.processor + since (woke).processor };
    }
  g_signal_handlers_disconnect_by_data (clock, &painted);
  report_spans (what, spans, N_FRAMES);
}

static void
next_point (FfWindow *window)
{
  activate (window, "next-point", NULL);
}

static void
use_canvas (FfWindow *window, const char *action)
{
  g_assert_true (gtk_widget_activate_action (find_by_type (window, FF_TYPE_CANVAS), action, NULL));
}

static void
select_all (FfWindow *window)
{
  use_canvas (window, "canvas.select-all");
}

static void
delete_selection (FfWindow *window)
{
  use_canvas (window, "canvas.delete");
}

static void
select_one (FfWindow *window)
{
  ff_selection_select_only (ff_document_get_selection (window_document (window)), FF_ITEM_ARC, 0);
}

static void
edit_arcs (FfWindow *window)
{
  g_autoptr (FfNetwork) edited = ff_network_copy (window_network (window));

  for (guint i = 0; i < ff_network_n_arcs (edited); i++)
    ff_link_set_constant (ff_network_edit_arc (edited, i)->link, FF_QUANTITY_COST1,
                          ff_decimal_from_int (12345));
  ff_document_commit (window_document (window), edited, "Edit");
}

static void
add_arc (FfWindow *window)
{
  g_autoptr (FfNetwork) edited = ff_network_copy (window_network (window));

  ff_network_add_arc (edited, 0, 2);
  ff_document_commit (window_document (window), edited, "Add");
}

static void
undo (FfWindow *window)
{
  activate (window, "undo", NULL);
}

static void
redo (FfWindow *window)
{
  activate (window, "redo", NULL);
}

/* They leave the network as it was. The edit and the deletion are of everything. */
static const struct
{
  const char *name;
  void (*run) (FfWindow *window);
} actions[] = {
  { "next", next_point },
  { "all", select_all },
  { "edit", edit_arcs },
  { "undo", undo },
  { "redo", redo },
  { "undo", undo },
  { "delete", delete_selection },
  { "undo", undo },
  { "one", select_one },
  { "add", add_arc },
  { "undo", undo },
};

static void
wait_for_quiet (void)
{
  const Span started = now ();

  settle ();
  for (Span quiet = started; since (quiet).wall < QUIET_MILLISECONDS;)
    {
      const Span before = now ();

      g_main_context_iteration (NULL, TRUE);
      if (since (before).processor > 5)
        quiet = now ();
    }
}

static void
report_actions (FfWindow *window, const char *view, const char *pane)
{
  g_autofree char *what = g_strdup_printf ("  %s, %s", view, pane);

  activate (window, "show-view", g_variant_new_string (view));
  activate (window, "show-pane", g_variant_new_string (pane));
  wait_for_quiet ();
  g_print ("%-34s", what);
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      start_watch ();
      actions[i].run (window);
      settle ();

      const double until_painted = busy.processor + since (woke).processor;

      wait_for_quiet ();
      g_print (" %6.0f", MAX (until_painted, longest.processor));
    }
  g_print ("\n");
}

static void
measure_actions (FfWindow *window)
{
  ff_live_solver_set_live (ff_results_get_solver (window_results (window)), FALSE);
  ff_results_select_point (window_results (window), 0);
  g_print ("%-34s", "Until painted, processor ms");
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    g_print (" %6s", actions[i].name);
  g_print ("\n");
  report_actions (window, "network", "edit");
  report_actions (window, "network", "routes");
  report_actions (window, "table", "plan");
  report_actions (window, "time-space", "edit");
  activate (window, "show-view", g_variant_new_string ("network"));
  select_all (window);
  screenshot (window, "bench-actions");
  select_one (window);
}

static void
measure (const char *path)
{
  FfWindow *window = fresh_window ();
  FfResults *results = window_results (window);
  guint n_points;

  g_print ("%s\n", path);
  load_and_solve (window, path);
  if (ff_results_get_point (results) == FF_NONE)
    {
      g_print ("There is no point to select.\n");
      close_windows ();
      return;
    }
  n_points = ff_frontier_n_points (ff_results_get_frontier (results));
  select_every_point (results, n_points);
  ff_playback_set_time (ff_workspace_get_playback (ff_window_get_workspace (window)),
                        window_network (window)->horizon / 2.0);
  measure_actions (window);
  if (ff_network_n_arcs (window_network (window)) > MAX_ARCS_FOR_FRAMES)
    {
      close_windows ();
      return;
    }
  select_and_paint (window, n_points, "network", "edit");
  select_and_paint (window, n_points, "network", "routes");
  screenshot (window, "bench-network");
  select_and_paint (window, n_points, "time-space", "routes");
  screenshot (window, "bench-time-space");
  close_windows ();
}

static void
measure_all (gconstpointer data)
{
  g_main_context_set_poll_func (NULL, timed_poll);
  for (char *const *path = data; *path != NULL; path++)
    measure (*path);
}

/* A street grid with no time in it. A side of 160 makes about 100,000 arcs. */
static FfNetwork *
static_map (guint side)
{
  FfNetwork *network = grid_network (1, side, 0, 20);

  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    ff_link_set_constant (ff_network_edit_arc (network, i)->link, FF_QUANTITY_TRANSIT,
                          FF_DECIMAL_ZERO);
  return network;
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);

  g_autofree char *generated = harness_path ("grid-20.flowfront");
  g_autoptr (FfNetwork) grid = grid_network (1, 20, 120, 3000);
  g_autofree char *map_path = harness_path ("map-160.flowfront");
  g_autoptr (FfNetwork) map = static_map (160);
  char *fallback[] = { generated, map_path, NULL };

  g_assert_true (ff_network_save_path (grid, generated, NULL));
  g_assert_true (ff_network_save_path (map, map_path, NULL));
  start_application ();
  g_test_add_data_func ("/window", argc > 1 ? argv + 1 : fallback, measure_all);
  return harness_run ();
}
