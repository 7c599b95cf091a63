#include "whole/oracle.h"

/* The brute force gives up after so many partial flows. */
#define MAX_TRIES 30000

Oracle *
oracle_new (const FfNetwork *network)
{
  Oracle *oracle = g_new (Oracle, 1);

  for (guint criterion = 0; criterion < 2; criterion++)
    {
      g_autoptr (GError) error = NULL;

      oracle->problems[criterion] =
          ff_static_problem_new (network, ff_fraction_make (criterion, 1), NULL, &error);
      g_assert_no_error (error);
      g_assert_cmpint (oracle->problems[criterion]->flow_factor, ==, 1);
    }
  return oracle;
}

void
oracle_free (Oracle *oracle)
{
  ff_static_problem_free (oracle->problems[0]);
  ff_static_problem_free (oracle->problems[1]);
  g_free (oracle);
}

FfDecimal
oracle_unscale (const Oracle *oracle, CostPair pair, guint criterion)
{
  return ff_decimal_from_quotient (ff_wide_from (pair.cost[criterion]),
                                   ff_wide_from (oracle->problems[criterion]->cost_factor),
                                   FF_DECIMAL_INPUT_PLACES);
}

CostPair
oracle_scale (const Oracle *oracle, const FfWholePoint *point)
{
  CostPair pair;

  for (guint criterion = 0; criterion < 2; criterion++)
    {
      const FfDecimal cost = point->cost[criterion];

      pair.cost[criterion] = cost.units * oracle->problems[criterion]->cost_factor /
                             ff_int128_power_of_ten (cost.places);
      g_assert_true (ff_decimal_equal (oracle_unscale (oracle, pair, criterion), cost));
    }
  return pair;
}

/* By node: what has entered it less what has left, before any arc has flow. */
static gint64 *
start_balances (const FfStaticProblem *problem)
{
  gint64 *balances = g_new0 (gint64, problem->n_nodes);

  balances[FF_STATIC_ORIGIN] = problem->amount;
  balances[FF_STATIC_DESTINATION] = -problem->amount;
  return balances;
}

static CostPair
add_flow (const Oracle *oracle, CostPair pair, guint arc, gint64 amount)
{
  for (guint criterion = 0; criterion < 2; criterion++)
    pair.cost[criterion] += oracle->problems[criterion]->arcs[arc].cost * amount;
  return pair;
}

static gint64
flow_on (const FfFlow *flow, const FfStaticArc *arc, guint *n_entries_used)
{
  guint n_entries;
  const FfFlowEntry *entries = ff_flow_of_link (flow, arc->link, &n_entries);
  gint64 sum = 0;

  for (guint i = 0; i < n_entries; i++)
    if (arc->step == FF_STEP_TOTAL || entries[i].step == arc->step)
      {
        g_assert_cmpuint (entries[i].amount.places, ==, 0);
        sum += (gint64) entries[i].amount.units;
        *n_entries_used += arc->step != FF_STEP_TOTAL;
      }
  return sum;
}

void
oracle_assert_plan (const Oracle *oracle, const FfWholePlan *plan)
{
  const FfStaticProblem *problem = oracle->problems[0];
  const CostPair claimed = oracle_scale (oracle, ff_whole_plan_point (plan));
  g_autoptr (FfFlow) flow = ff_whole_plan_flow (plan);
  g_autofree gint64 *balances = start_balances (problem);
  CostPair pair = { { 0, 0 } };
  guint n_entries_used = 0;

  for (guint i = 0; i < problem->n_arcs; i++)
    {
      const FfStaticArc *arc = &problem->arcs[i];
      const gint64 amount = flow_on (flow, arc, &n_entries_used);

      g_assert_cmpint (amount, >=, arc->minimum);
      g_assert_cmpint (amount, <=, arc->capacity);
      balances[arc->tail] -= amount;
      balances[arc->head] += amount;
      pair = add_flow (oracle, pair, i, amount);
    }
  g_assert_cmpuint (n_entries_used, ==, flow->n_entries);
  for (guint node = 0; node < problem->n_nodes; node++)
    g_assert_cmpint (balances[node], ==, 0);
  g_assert_true (pair.cost[0] == claimed.cost[0] && pair.cost[1] == claimed.cost[1]);
}

static void
add_unless_dominated (GArray *pairs, CostPair pair)
{
  guint place = 0;

  for (guint i = pairs->len; i-- > 0;)
    {
      const CostPair other = g_array_index (pairs, CostPair, i);

      if (other.cost[0] <= pair.cost[0] && other.cost[1] <= pair.cost[1])
        return;
      if (other.cost[0] >= pair.cost[0] && other.cost[1] >= pair.cost[1])
        g_array_remove_index (pairs, i);
      else
        place += other.cost[0] < pair.cost[0];
    }
  g_array_insert_val (pairs, place, pair);
}

/* The partial flows over the arcs tried so far. Those with the same balances have the same
 * completions, so only their non-dominated costs are kept. */
typedef struct
{
  const Oracle *oracle;
  GHashTable *states; /* from the GBytes of the balances to a GArray of CostPair */
  gint64 most;        /* on any one arc */
  gint64 *can_enter;  /* by node, over the arcs that are still to try */
  gint64 *can_leave;
  guint n_tries;
} BruteForce;

static GHashTable *
states_new (void)
{
  return g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref,
                                (GDestroyNotify) g_array_unref);
}

static GArray *
pairs_of_state (GHashTable *states, const gint64 *balances, gsize size)
{
  g_autoptr (GBytes) key = g_bytes_new (balances, size);
  GArray *pairs = g_hash_table_lookup (states, key);

  if (pairs == NULL)
    {
      pairs = g_array_new (FALSE, FALSE, sizeof (CostPair));
      g_hash_table_insert (states, g_steal_pointer (&key), pairs);
    }
  return pairs;
}

static void
count_arc (BruteForce *force, const FfStaticArc *arc, int sign)
{
  force->can_leave[arc->tail] += sign * MIN (arc->capacity, force->most);
  force->can_enter[arc->head] += sign * MIN (arc->capacity, force->most);
}

static gboolean
can_balance (const BruteForce *force, const gint64 *balances, guint node)
{
  return balances[node] <= force->can_leave[node] && -balances[node] <= force->can_enter[node];
}

static void
try_arc (BruteForce *force, guint index)
{
  const FfStaticArc *arc = &force->oracle->problems[0]->arcs[index];
  g_autoptr (GHashTable) before = g_steal_pointer (&force->states);
  GHashTableIter iter;
  gpointer key;
  gpointer value;

  force->states = states_new ();
  count_arc (force, arc, -1);
  g_hash_table_iter_init (&iter, before);
  while (force->n_tries < MAX_TRIES && g_hash_table_iter_next (&iter, &key, &value))
    for (gint64 amount = arc->minimum; amount <= MIN (arc->capacity, force->most); amount++)
      {
        const gsize size = g_bytes_get_size (key);
        g_autofree gint64 *balances = g_memdup2 (g_bytes_get_data (key, NULL), size);
        const GArray *pairs = value;
        GArray *next;

        force->n_tries++;
        balances[arc->tail] -= amount;
        balances[arc->head] += amount;
        if (!can_balance (force, balances, arc->tail) || !can_balance (force, balances, arc->head))
          continue;
        next = pairs_of_state (force->states, balances, size);
        for (guint i = 0; i < pairs->len; i++)
          add_unless_dominated (
              next, add_flow (force->oracle, g_array_index (pairs, CostPair, i), index, amount));
      }
}

/* Arcs are tried by step, so that few nodes are out of balance at a time. The totals of sources
 * come before all steps. */
static gint64
step_of (const FfStaticArc *arc)
{
  return arc->step == FF_STEP_TOTAL && arc->tail == FF_STATIC_ORIGIN ? -1 : (gint64) arc->step;
}

static int
compare_steps (gconstpointer a, gconstpointer b, gpointer data)
{
  const FfStaticProblem *problem = data;
  const FfStaticArc *arcs[2] = { &problem->arcs[*(const guint *) a],
                                 &problem->arcs[*(const guint *) b] };

  if (step_of (arcs[0]) != step_of (arcs[1]))
    return step_of (arcs[0]) < step_of (arcs[1]) ? -1 : 1;
  return (int) arcs[0]->tail - (int) arcs[1]->tail;
}

GArray *
oracle_find_points (const Oracle *oracle)
{
  FfStaticProblem *problem = oracle->problems[0];
  const gsize size = problem->n_nodes * sizeof (gint64);
  g_autofree gint64 *balances = start_balances (problem);
  g_autofree gint64 *can_enter = g_new0 (gint64, problem->n_nodes);
  g_autofree gint64 *can_leave = g_new0 (gint64, problem->n_nodes);
  g_autofree guint *order = g_new (guint, problem->n_arcs);
  BruteForce force = { oracle, states_new (), problem->amount, can_enter, can_leave };
  GArray *points = NULL;

  /* Any more on an arc would go round a cycle that no minimum asks for, and those never pay. */
  for (guint i = 0; i < problem->n_arcs; i++)
    force.most += problem->arcs[i].minimum;
  for (guint i = 0; i < problem->n_arcs; i++)
    {
      order[i] = i;
      count_arc (&force, &problem->arcs[i], 1);
    }
  g_qsort_with_data (order, (int) problem->n_arcs, sizeof (guint), compare_steps, problem);
  add_unless_dominated (pairs_of_state (force.states, balances, size), (CostPair){ { 0, 0 } });
  for (guint i = 0; i < problem->n_arcs; i++)
    try_arc (&force, order[i]);
  memset (balances, 0, size);
  if (force.n_tries < MAX_TRIES)
    points = g_array_ref (pairs_of_state (force.states, balances, size));
  g_hash_table_unref (force.states);
  return points;
}
