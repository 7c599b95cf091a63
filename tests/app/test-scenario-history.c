/* Random edits of a document and its scenarios, with undo, saving and opening again.
 *
 * Each arc has a label of its own. Beside the document, a plain table says what every label's
 * capacity must be in the base and in each scenario. */
#include "app/state/ff-document.h"
#include "io/ff-network-file.h"
#include "model/edit/ff-edit.h"
#include "model/scenarios/ff-what-if.h"
#include "support/support.h"

#define N_SEEDS 40
#define N_MOVES 120
#define MAX_LABELS 160
#define MAX_STATES 5 /* the base, then its scenarios */

/* Other values are capacities. */
enum
{
  FOLLOWS = -2,
  ABSENT = -1,
};

typedef struct
{
  guint n_states;
  int capacity[MAX_STATES][MAX_LABELS];
} Expected;

typedef struct
{
  GRand *random;
  FfDocument *document;
  Expected now;
  GArray *undos; /* of Expected */
  GArray *redos;
  guint n_labels;
} Walk;

static guint
pick (Walk *walk, guint count)
{
  return (guint) g_rand_int_range (walk->random, 0, (int) count);
}

static guint
label_of (const FfNetwork *network, guint arc)
{
  return (guint) g_ascii_strtoull (ff_network_arc (network, arc)->label, NULL, 10);
}

static guint
state_of (const FfNetwork *network)
{
  return ff_scenario_index (network) != FF_NONE ? ff_scenario_index (network) + 1 : 0;
}

static int
expected_capacity (const Expected *expected, guint state, guint label)
{
  const int own = expected->capacity[state][label];

  return own == FOLLOWS ? expected->capacity[0][label] : own;
}

static void
check_state (const Walk *walk, const FfNetwork *network)
{
  guint n_expected = 0;

  for (guint label = 0; label < walk->n_labels; label++)
    n_expected += expected_capacity (&walk->now, state_of (network), label) >= 0;
  g_assert_cmpuint (ff_network_n_arcs (network), ==, n_expected);
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    g_assert_cmpint (
        (int) ff_link_at (ff_network_arc (network, i)->link, FF_QUANTITY_CAPACITY, 0).units, ==,
        expected_capacity (&walk->now, state_of (network), label_of (network, i)));
}

static FfNetwork *
save_and_open (const FfNetwork *base)
{
  g_autoptr (GBytes) bytes = ff_network_to_bytes (base);
  g_auto (GStrv) warnings = NULL;
  g_autoptr (GError) error = NULL;
  FfNetwork *again = ff_network_from_bytes (bytes, NULL, &warnings, NULL, &error);

  g_assert_no_error (error);
  g_assert_cmpstr (warnings[0], ==, NULL);
  g_assert_true (ff_network_equal (base, again));
  return again;
}

static void
check (const Walk *walk)
{
  g_autoptr (FfNetwork) again = save_and_open (ff_document_get_base (walk->document));

  g_assert_cmpuint (ff_scenario_count (again) + 1, ==, walk->now.n_states);
  check_state (walk, ff_document_get_network (walk->document));
  for (guint state = 0; state < walk->now.n_states; state++)
    {
      g_autoptr (FfNetwork) opened = ff_scenario_open (again, state > 0 ? state - 1 : FF_NONE);

      check_state (walk, opened);
    }
}

static void
set_capacity (Walk *walk, FfNetwork *network, guint arc)
{
  const guint state = state_of (network);
  const guint label = label_of (network, arc);
  const int capacity = (int) pick (walk, 3);

  ff_link_set_constant (ff_network_edit_arc (network, arc)->link, FF_QUANTITY_CAPACITY,
                        ff_decimal_from_int (capacity));
  if (capacity != expected_capacity (&walk->now, state, label))
    walk->now.capacity[state][label] =
        state > 0 && capacity == walk->now.capacity[0][label] ? FOLLOWS : capacity;
}

/* Few nodes make many parallel arcs. */
static void
add_arc (Walk *walk, FfNetwork *network)
{
  const guint n_nodes = ff_network_n_nodes (network);
  const guint from = pick (walk, n_nodes);

  ff_network_add_arc (network, from, pick (walk, n_nodes))->label =
      g_strdup_printf ("%u", walk->n_labels++);
  set_capacity (walk, network, ff_network_n_arcs (network) - 1);
}

static void
remove_arc (Walk *walk, FfNetwork *network, guint arc)
{
  const guint state = state_of (network);
  const guint label = label_of (network, arc);

  ff_network_remove (network, NULL, 0, &arc, 1);
  walk->now.capacity[state][label] = ABSENT;
  for (guint other = 1; state == 0 && other < MAX_STATES; other++)
    walk->now.capacity[other][label] = FOLLOWS;
}

static void
edit (Walk *walk, FfNetwork *network)
{
  const guint n_arcs = ff_network_n_arcs (network);
  const guint node = pick (walk, ff_network_n_nodes (network));
  g_autofree char *id = g_strdup_printf ("%u", pick (walk, 8));

  switch (n_arcs > 0 ? pick (walk, 9) : 0)
    {
    case 0:
      add_arc (walk, network);
      break;
    case 1:
      remove_arc (walk, network, pick (walk, n_arcs));
      break;
    case 2:
      ff_edit_reverse_arc (network, pick (walk, n_arcs));
      break;
    case 3:
      ff_edit_rename_node (network, node, id, NULL);
      break;
    case 4:
      ff_edit_add_node (network, node, 0);
      break;
    case 5:
      ff_edit_set_node_link (network, node, pick (walk, FF_N_NODE_LINKS),
                             g_rand_boolean (walk->random), NULL);
      break;
    case 6:
      ff_edit_set_through (network, node, g_rand_boolean (walk->random), NULL);
      break;
    default:
      set_capacity (walk, network, pick (walk, n_arcs));
    }
}

static void
edit_open (Walk *walk)
{
  g_autoptr (FfNetwork) before = ff_network_ref (ff_document_get_base (walk->document));
  g_autoptr (FfNetwork) network = ff_network_copy (ff_document_get_network (walk->document));

  edit (walk, network);
  ff_document_commit (walk->document, network, "Edit");
  g_assert_true (ff_network_same_values (ff_document_get_network (walk->document), network));
  if (state_of (network) > 0)
    g_assert_true (ff_network_same_values (ff_document_get_base (walk->document), before));
}

static void
add_scenario (Walk *walk)
{
  const FfNetwork *network = ff_document_get_network (walk->document);
  const guint state = state_of (network);
  const guint added = walk->now.n_states++;
  g_autoptr (FfNetwork) base = ff_what_if_add (network, &(FfWhatIf){ FF_WHAT_IF_UNCHANGED }, NULL);

  for (guint label = 0; label < MAX_LABELS; label++)
    walk->now.capacity[added][label] = state > 0 ? walk->now.capacity[state][label] : FOLLOWS;
  ff_document_commit_base (walk->document, base, added - 1, "New");
}

static void
remove_scenario (Walk *walk, guint index)
{
  g_autoptr (FfNetwork) base = ff_network_copy (ff_document_get_base (walk->document));

  ff_scenario_remove (base, index);
  walk->now.n_states--;
  for (guint state = index + 1; state < walk->now.n_states; state++)
    memcpy (walk->now.capacity[state], walk->now.capacity[state + 1], sizeof walk->now.capacity[0]);
  ff_document_commit_base (walk->document, base, FF_NONE, "Delete");
}

static void
change (Walk *walk)
{
  g_autoptr (FfNetwork) base = ff_network_ref (ff_document_get_base (walk->document));
  const Expected before = walk->now;
  const guint kind = pick (walk, 12);

  if (kind < 2 && before.n_states < MAX_STATES)
    add_scenario (walk);
  else if (kind == 2 && before.n_states > 1)
    remove_scenario (walk, pick (walk, before.n_states - 1));
  else
    edit_open (walk);
  if (ff_document_get_base (walk->document) == base)
    return;
  g_array_append_val (walk->undos, before);
  g_array_set_size (walk->redos, 0);
}

static void
travel (Walk *walk, gboolean (*go) (FfDocument *), GArray *from, GArray *to)
{
  g_assert_cmpint (go (walk->document), ==, from->len > 0);
  if (from->len == 0)
    return;
  g_array_append_val (to, walk->now);
  walk->now = g_array_index (from, Expected, from->len - 1);
  g_array_set_size (from, from->len - 1);
}

static void
reopen (Walk *walk)
{
  g_autoptr (FfNetwork) again = save_and_open (ff_document_get_base (walk->document));

  ff_document_replace (walk->document, again);
  g_array_set_size (walk->undos, 0);
  g_array_set_size (walk->redos, 0);
}

static void
move (Walk *walk)
{
  const guint kind = pick (walk, 24);
  const guint state = pick (walk, walk->now.n_states);

  if (kind == 0)
    reopen (walk);
  else if (kind < 4)
    travel (walk, ff_document_undo, walk->undos, walk->redos);
  else if (kind < 6)
    travel (walk, ff_document_redo, walk->redos, walk->undos);
  else if (kind < 10)
    ff_document_open_scenario (walk->document, state > 0 ? state - 1 : FF_NONE);
  else
    change (walk);
}

static void
test_random_walks (void)
{
  for (guint seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (FfDocument) document = ff_document_new ();
      g_autoptr (GArray) undos = g_array_new (FALSE, FALSE, sizeof (Expected));
      g_autoptr (GArray) redos = g_array_new (FALSE, FALSE, sizeof (Expected));
      g_autoptr (FfNetwork) network = ff_network_new ();
      Walk walk = { random, document, { .n_states = 1 }, undos, redos };

      for (guint state = 0; state < MAX_STATES; state++)
        for (guint label = 0; label < MAX_LABELS; label++)
          walk.now.capacity[state][label] = state > 0 ? FOLLOWS : ABSENT;
      for (guint i = 0; i < 3; i++)
        ff_edit_add_node (network, i, 0);
      for (guint i = 0; i < 8; i++)
        add_arc (&walk, network);
      ff_document_replace (document, network);
      for (guint i = 0; i < N_MOVES; i++)
        {
          move (&walk);
          check (&walk);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scenario-history/random-walks", test_random_walks);
  return g_test_run ();
}
