/* Edits, undoes, solves, cancels, plays, exports and closes windows in a seeded random order,
 * mostly without waiting for the last thing to finish. `-m thorough` goes on for longer, with the
 * seed of `--seed`.
 *
 * A seed gives the same moves on the same windows and networks at any speed, and `--verbose` lists
 * them. Only how far the background work has come at each move can differ. */
#include "app/export/ff-export-dialog.h"
#include "app/storage/ff-examples.h"
#include "app/windows.h"
#include "io/ff-network-file.h"
#include "model/edit/ff-edit.h"
#include "model/layout/ff-layout.h"
#include "solve/ff-solve.h"
#include "support/support.h"

#define MAX_WINDOWS 3

#define SEED 2011

/* The windows that moves choose from, oldest first. GTK's own list is ordered by focus, and gains a
 * window whenever its file has loaded; both depend on timing. */
static GPtrArray *windows;
/* Whether a file is being opened, whose window is not yet among them. */
static gboolean opening;

static guint
pick (GRand *rand, guint count)
{
  return (guint) g_rand_int_range (rand, 0, (gint32) count);
}

static void
edit (FfWindow *window, GRand *rand)
{
  g_autoptr (FfNetwork) network = ff_network_copy (window_network (window));
  guint n_nodes = ff_network_n_nodes (network);
  guint n_arcs = ff_network_n_arcs (network);
  guint node = n_nodes > 0 ? pick (rand, n_nodes) : FF_NONE;
  FfLinkRef arc = { FF_LINK_ARC, n_arcs > 0 ? pick (rand, n_arcs) : FF_NONE };
  g_autofree char *number = g_strdup_printf ("%u", 1 + pick (rand, 9));

  switch (n_nodes == 0 ? 0 : pick (rand, n_arcs == 0 ? 6 : 8))
    {
    case 0:
      ff_edit_add_node (network, pick (rand, 600), pick (rand, 400));
      break;
    case 1:
      ff_edit_add_arc (network, node, pick (rand, n_nodes), NULL);
      break;
    case 2:
      ff_edit_set_node_link (network, node, pick (rand, FF_N_NODE_LINKS), g_rand_boolean (rand),
                             NULL);
      break;
    case 3:
      ff_network_remove (network, &node, 1, NULL, 0);
      break;
    case 4:
      network->horizon = pick (rand, 12);
      break;
    case 5:
      network->amount = decimal (number);
      break;
    case 6:
      ff_network_remove (network, NULL, 0, &arc.index, 1);
      break;
    default:
      ff_link_set_constant (ff_network_edit_link (network, arc), pick (rand, FF_QUANTITY_COST2 + 1),
                            decimal (number));
    }
  ff_document_commit (window_document (window), network, "Edit");
}

static void
swap_network (FfWindow *window, GRand *rand)
{
  g_autoptr (FfNetwork) network = random_network (rand);

  ff_layout_missing (network, NULL, NULL);
  ff_document_commit (window_document (window), network, "Swap");
}

static void
select_item (FfWindow *window, GRand *rand)
{
  FfSelection *selection = ff_document_get_selection (window_document (window));
  FfItemKind kind = g_rand_boolean (rand) ? FF_ITEM_NODE : FF_ITEM_ARC;
  guint count = kind == FF_ITEM_NODE ? ff_network_n_nodes (window_network (window))
                                     : ff_network_n_arcs (window_network (window));

  if (count == 0 || pick (rand, 5) == 0)
    ff_selection_set (selection, NULL, NULL);
  else if (g_rand_boolean (rand))
    ff_selection_select_only (selection, kind, pick (rand, count));
  else
    ff_selection_toggle (selection, kind, pick (rand, count));
}

static void
use_action (FfWindow *window, GRand *rand)
{
  static const char *const actions[] = {
    "undo",
    "undo",
    "undo",
    "redo",
    "solve",
    "solve",
    "cancel-solve",
    "live",
    "play",
    "next-point",
    "previous-point",
    "next-step",
    "select-point(2)",
    "select-point(-7)",
    "set-step(1.4)",
    "set-step(1e300)",
    "show-view::network",
    "show-view::time-space",
    "show-view::table",
    "show-pane::edit",
    "show-pane::plan",
    "show-pane::routes",
    "show-pane::trace",
  };
  g_autofree char *name = NULL;
  g_autoptr (GVariant) parameter = NULL;

  g_assert_true (g_action_parse_detailed_name (actions[pick (rand, G_N_ELEMENTS (actions))], &name,
                                               &parameter, NULL));
  activate (window, name, parameter);
}

static void
save (FfWindow *window, GRand *rand)
{
  if (ff_storage_get_file (ff_window_get_storage (window)) != NULL)
    activate (window, "save", NULL);
}

/* The dialog stays open for the next moves, so that things change and close beneath it. */
static void
export_figure (FfWindow *window, GRand *rand)
{
  GtkWindow *dialog = find_window (FF_TYPE_EXPORT_DIALOG);

  if (dialog == NULL)
    {
      activate (window, "export", NULL);
      return;
    }

  GtkWidget *copy = find_by_id (dialog, "copy_button");
  if (gtk_widget_is_sensitive (copy))
    g_signal_emit_by_name (copy, "clicked");
  if (g_rand_boolean (rand))
    gtk_window_close (dialog);
}

static void
await_opened_window (void)
{
  GtkApplication *application = GTK_APPLICATION (g_application_get_default ());

  if (!opening)
    return;
  opening = FALSE;
  wait_until (count_windows () > windows->len);
  for (GList *item = gtk_application_get_windows (application); item != NULL; item = item->next)
    if (!g_ptr_array_find (windows, item->data, NULL))
      g_ptr_array_add (windows, item->data);
}

static void
open_file (FfWindow *window, GRand *rand)
{
  g_auto (GStrv) examples = ff_examples_list ();
  g_autoptr (GFile) file = NULL;

  if (g_rand_boolean (rand))
    file = ff_example_file (examples[pick (rand, g_strv_length (examples))]);
  else
    {
      g_autofree char *name = g_strdup_printf ("%u.flowfront", g_rand_int (rand));
      g_autofree char *path = write_paper (name);
      file = g_file_new_for_path (path);
    }
  ff_window_open (window, file);
}

static void
open_or_close (FfWindow *window, GRand *rand)
{
  await_opened_window ();
  opening = windows->len == 1 || (windows->len < MAX_WINDOWS && g_rand_boolean (rand));
  if (opening)
    {
      open_file (window, rand);
      return;
    }

  /* Closing the window cancels this. */
  if (g_rand_boolean (rand))
    open_file (window, rand);
  g_ptr_array_remove (windows, window);
  gtk_window_destroy (GTK_WINDOW (window));
}

/* Whatever went before, the window ends up with the frontier that a fresh solve gives. */
static void
check_result (FfWindow *window, GRand *rand)
{
  g_autoptr (FfFrontier) fresh = ff_solve (window_network (window), NULL, NULL, NULL);
  FfLiveSolver *solver = ff_results_get_solver (window_results (window));

  activate (window, "solve", NULL);
  wait_until (ff_live_solver_get_activity (solver) == FF_ACTIVITY_IDLE);
  if (fresh == NULL)
    {
      g_assert_nonnull (ff_live_solver_get_error (solver));
      g_assert_null (ff_results_get_flow (window_results (window)));
      return;
    }

  g_autofree char *expected = describe_frontier (fresh);
  g_assert_false (ff_live_solver_is_stale (solver));
  assert_frontier (ff_live_solver_get_frontier (solver), expected);
}

/* Makes one move, and describes it. Each has random numbers of its own, because how many it takes
 * can depend on timing. */
static char *
make_move (guint32 seed, guint number)
{
  static const struct
  {
    const char *name;
    void (*make) (FfWindow *window, GRand *rand);
    guint weight; /* the first is the greatest */
  } moves[] = {
    { "action", use_action, 7 },  { "edit", edit, 3 },
    { "select", select_item, 2 }, { "swap", swap_network, 1 },
    { "save", save, 1 },          { "export", export_figure, 1 },
    { "check", check_result, 1 }, { "open or close", open_or_close, 1 },
  };
  g_autoptr (GRand) rand = g_rand_new_with_seed_array ((guint32[]){ seed, number }, 2);
  guint place = pick (rand, windows->len);
  FfWindow *window = g_ptr_array_index (windows, place);
  g_autoptr (GBytes) network = ff_network_to_bytes (window_network (window));
  guint move;

  do
    move = pick (rand, G_N_ELEMENTS (moves));
  while (pick (rand, moves[0].weight) >= moves[move].weight);

  char *description = g_strdup_printf ("%u: %s in window %u, on network %08x", number,
                                       moves[move].name, place, g_bytes_hash (network));
  g_test_message ("%s", description);
  moves[move].make (window, rand);
  return description;
}

/* A closed window leaves nothing behind that could go on solving or playing. */
static void
close_and_await_workspaces (void)
{
  gpointer workspaces[MAX_WINDOWS] = { NULL };

  await_opened_window ();
  g_assert_cmpuint (count_windows (), ==, windows->len);
  for (guint i = 0; i < windows->len; i++)
    g_set_weak_pointer (&workspaces[i], ff_window_get_workspace (g_ptr_array_index (windows, i)));
  g_clear_pointer (&windows, g_ptr_array_unref);
  close_windows ();
  for (guint i = 0; i < MAX_WINDOWS; i++)
    wait_until (workspaces[i] == NULL);
}

/* Returns the descriptions of the moves. The windows catch up after one move in @settle_every. */
static GStrv
run_moves (guint32 seed, guint count, guint settle_every)
{
  g_autoptr (GRand) pace = g_rand_new_with_seed (seed);
  GStrv descriptions = g_new0 (char *, count + 1);

  windows = g_ptr_array_new ();
  g_ptr_array_add (windows, open_example ("paper"));
  for (guint i = 0; i < count; i++)
    {
      descriptions[i] = make_move (seed, i);
      if (pick (pace, settle_every) == 0)
        settle ();
      else
        for (guint turns = pick (pace, 3); turns > 0; turns--)
          g_main_context_iteration (NULL, FALSE);
    }
  close_and_await_workspaces ();
  return descriptions;
}

static void
test_random_order (void)
{
  const guint32 seed = g_test_thorough () ? (guint32) g_test_rand_int () : SEED;
  const guint count = g_test_thorough () ? 3000 : 400;
  g_auto (GStrv) moves = run_moves (seed, count, 4);
  g_auto (GStrv) hurried_replay = run_moves (seed, count / 2, 50);

  for (guint i = 0; hurried_replay[i] != NULL; i++)
    g_assert_cmpstr (hurried_replay[i], ==, moves[i]);
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  start_application ();
  g_test_add_func ("/stress/random-order", test_random_order);
  return harness_run ();
}
