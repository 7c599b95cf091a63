#include "cli/ff-cli-whole.h"

#include "cli/ff-progress.h"
#include "io/ff-interrupt.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

/* FfWholeLimits takes 0 for its default. */
#define LEAST_SECONDS 1e-6
#define BRIEF_SECONDS 2.0

typedef struct
{
  const FfCliWholeRequest *request;
  GCancellable *cancellable;
  GMainContext *context;
  int is_done; /* atomic */

  /* Until it is done, only the searching thread uses these. */
  FfFrontier *frontier;
  GError *error;
  gint64 start_time;
  FfProgress progress;
  gboolean shows_progress;
} Search;

static double
seconds_used (const Search *search)
{
  return (double) (g_get_monotonic_time () - search->start_time) / G_USEC_PER_SEC;
}

static FfWholeLimits
remaining_limits (const Search *search, double most_seconds)
{
  const double left = search->request->seconds - seconds_used (search);

  return (FfWholeLimits){
    .seconds = CLAMP (left, LEAST_SECONDS, most_seconds),
    .threads = search->request->threads,
  };
}

static void
show_progress (Search *search, const char *label)
{
  const double limit = MAX (search->request->seconds, LEAST_SECONDS);

  ff_progress_show (&search->progress, MIN (seconds_used (search) / limit, 1), label);
}

static void
show_answer (const FfWholeAnswer *answer, gpointer search)
{
  show_progress (search, _("Improving the whole flow; Ctrl+C keeps the best so far"));
}

static void
show_set (const FfWholeSet *set, gpointer search)
{
  const guint n_points = ff_whole_set_n_points (set);
  g_autofree char *label =
      g_strdup_printf (ngettext ("Searching: %u whole point so far; Ctrl+C keeps it",
                                 "Searching: %u whole points so far; Ctrl+C keeps them", n_points),
                       n_points);

  show_progress (search, label);
}

static void
take_frontier (Search *search, FfFrontier *frontier)
{
  ff_frontier_unref (search->frontier);
  search->frontier = frontier;
}

static void
search_budget (Search *search)
{
  const FfCliWholeRequest *request = search->request;
  const FfWholeLimits limits = remaining_limits (search, G_MAXDOUBLE);
  g_autoptr (FfWholeAnswer) answer = ff_whole_search_budget (
      ff_frontier_as_solved (search->frontier), request->criterion, *request->budget, &limits,
      search->shows_progress ? show_answer : NULL, search, search->cancellable, &search->error);

  if (answer != NULL)
    take_frontier (search, ff_frontier_add_whole_answer (search->frontier, request->criterion,
                                                         *request->budget, answer));
}

static void
search_all (Search *search)
{
  const FfWholeLimits limits =
      remaining_limits (search, search->request->is_brief ? BRIEF_SECONDS : G_MAXDOUBLE);
  g_autoptr (FfWholeSet) set = ff_whole_search_all (
      ff_frontier_as_solved (search->frontier), search->request->start, &limits,
      search->shows_progress ? show_set : NULL, search, search->cancellable, &search->error);

  if (set != NULL)
    take_frontier (search, ff_frontier_add_whole_set (search->frontier, set));
}

static gpointer
run (gpointer data)
{
  Search *search = data;

  search->start_time = g_get_monotonic_time ();
  search->shows_progress = ff_progress_start (&search->progress);
  if (search->request->budget != NULL)
    search_budget (search);
  if (search->request->finds_all && search->error == NULL)
    search_all (search);
  ff_progress_finish (&search->progress);
  g_atomic_int_set (&search->is_done, TRUE);
  g_main_context_wakeup (search->context);
  return NULL;
}

/* Without the source, GLib gives SIGINT its usual effect again: a second Ctrl+C ends the program.
 */
static gboolean
on_interrupt (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return G_SOURCE_REMOVE;
}

/* A signal handler must not call g_cancellable_cancel(), so this thread waits for the signal in a
 * main context while another one searches. */
static void
run_until_interrupted (Search *search)
{
  g_autoptr (GSource) interrupt = g_unix_signal_source_new (SIGINT);
  GThread *thread = g_thread_try_new ("search", run, search, &search->error);

  g_source_set_callback (interrupt, on_interrupt, search->cancellable, NULL);
  g_source_attach (interrupt, search->context);
  while (thread != NULL && !g_atomic_int_get (&search->is_done))
    g_main_context_iteration (search->context, TRUE);
  g_source_destroy (interrupt);
  g_clear_pointer (&thread, g_thread_join);
}

FfFrontier *
ff_cli_search_whole (const FfFrontier *frontier, const FfCliWholeRequest *request, GError **error)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GMainContext) context = g_main_context_new ();
  Search search = { request, cancellable, context, .frontier = ff_frontier_ref (frontier) };

  run_until_interrupted (&search);
  /* GLib leaves SIGINT at its default once its source is gone. */
  ff_interrupt_catch ();
  /* Even before a search has found anything, the extreme points are whole. */
  if (g_error_matches (search.error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    g_clear_error (&search.error);
  if (search.error == NULL)
    return search.frontier;
  g_propagate_error (error, search.error);
  ff_frontier_unref (search.frontier);
  return NULL;
}
