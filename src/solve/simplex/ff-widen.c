/* The network is solved once, at one λ. The reduced costs of an arc's full steps then bound what
 * widening it can gain. Arcs are tried by falling bound until no other can be among the best. Each
 * try starts from the first solve's basis, with a parallel arc beside each step of the arc.
 *
 * The most that fits is found in the same way: the amount is set out of reach, every arc is free,
 * and the only cost is the flow that stays on the bypass. */
#include "solve/ff-widen.h"

#include "model/ff-error.h"
#include "model/ff-rounding.h"
#include "solve/core/ff-balances.h"
#include "solve/simplex/ff-primal.h"

#include <glib/gi18n.h>

#define SAVING_PLACES 9

typedef struct
{
  guint link;
  /* At some step its minimum equals its capacity. The graph lacks that step, and perhaps all that
   * lies behind it, so the arc has no bound and is solved from the start. */
  gboolean is_pinned;
  FfInt128 prices[2]; /* the reduced costs of its full steps, added up */
  FfWide gain;        /* weighted; the bound on it until the arc has been tried */
} Candidate;

typedef struct
{
  FfProblem *problem;
  FfJob *job;
  gboolean gains_amount;
  gint64 extra;
  FfWide weights[2];  /* of the scaled costs */
  FfWide divisor;     /* turns a weighted, scaled gain into the user's units */
  GArray *candidates; /* of Candidate; by link until they are sorted */

  /* The first solve. The graph has room for the parallel arcs of one link. */
  FfTimeSpace *graph;
  gint64 *flows;
  gint64 *in_tree;
  FfInt128 costs[2];
} Widener;

static void
clear_widener (Widener *self)
{
  g_clear_pointer (&self->problem, ff_problem_unref);
  g_clear_pointer (&self->candidates, g_array_unref);
  g_clear_pointer (&self->graph, ff_time_space_unref);
  g_free (self->flows);
  g_free (self->in_tree);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Widener, clear_widener)

static guint
link_of_arc (const Widener *self, const FfTimeSpace *graph, guint32 arc)
{
  return graph->slots[arc] / (self->problem->horizon + 1);
}

static Candidate *
candidate_of_arc (const Widener *self, const FfTimeSpace *graph, guint32 arc)
{
  return &g_array_index (self->candidates, Candidate, link_of_arc (self, graph, arc));
}

static FfWide
weigh (const Widener *self, FfInt128 cost1, FfInt128 cost2)
{
  return ff_wide_add (ff_wide_multiply (self->weights[0], ff_wide_from (cost1)),
                      ff_wide_multiply (self->weights[1], ff_wide_from (cost2)));
}

/* The graph to solve, with more capacity on the link @widened. For FF_NONE, it notes instead which
 * links are pinned. */
static FfTimeSpace *
build_graph (const Widener *self, guint widened)
{
  g_autoptr (FfTimeSpace) graph = ff_time_space_new (self->problem, self->job);
  g_autoptr (FfTimeSpace) plain = NULL;

  if (graph == NULL)
    return NULL;
  for (guint32 arc = 0; arc < graph->n_slot_arcs; arc++)
    if (widened == FF_NONE && ff_time_space_minimum (graph, arc) == graph->capacities[arc])
      candidate_of_arc (self, graph, arc)->is_pinned = TRUE;
    else if (link_of_arc (self, graph, arc) == widened && graph->capacities[arc] < FF_MAX_FLOW)
      graph->capacities[arc] += self->extra;

  plain = ff_balance (graph, graph->amount, FF_BALANCE_FIXED_AMOUNT, self->job);
  if (plain == NULL || !ff_time_space_prune (plain, self->job) ||
      !ff_time_space_add_costs (plain, self->problem, self->job))
    return NULL;
  for (guint criterion = 0; criterion < 2 && self->gains_amount; criterion++)
    memset (plain->costs[criterion], 0, plain->n_arcs * sizeof (gint64));
  return g_steal_pointer (&plain);
}

/* Pivots to the optimum, and reads its @costs. */
static gboolean
finish (const Widener *self, FfBasis *basis, FfInt128 costs[2])
{
  gint64 bypassed;

  if (basis == NULL || !ff_basis_add_rank (basis) ||
      !ff_primal_optimise_weighted (basis, self->weights))
    return FALSE;
  bypassed = ff_basis_read_flow (basis, NULL, costs);
  return bypassed == 0 ||
         (bypassed > 0 && (self->gains_amount || ff_basis_fail_overflow (basis, 0)));
}

/* NULL without stopping the job if the graph is empty: then all stays on the bypass. */
static FfBasis *
solve_from_start (const Widener *self, const FfTimeSpace *graph, FfInt128 costs[2])
{
  g_autoptr (FfBasis) basis = NULL;

  if (graph == NULL)
    return NULL;
  costs[0] = costs[1] = graph->amount;
  if (graph->n_arcs > 0)
    basis = ff_basis_new (self->problem, graph, 0, graph->costs[0], self->job);
  return finish (self, basis, costs) ? g_steal_pointer (&basis) : NULL;
}

static void
copy_arc (FfTimeSpace *to, const FfTimeSpace *from, guint32 arc, gint64 capacity)
{
  for (guint criterion = 0; criterion < 2; criterion++)
    to->costs[criterion][to->n_arcs] = from->costs[criterion][arc];
  ff_time_space_add_arc (to, from->tails[arc], from->heads[arc], from->slots[arc], capacity);
}

static gboolean
keep_first_solve (Widener *self, const FfBasis *basis)
{
  const FfTimeSpace *graph = basis->graph;
  const gsize most_arcs = (gsize) graph->n_arcs + self->problem->horizon + 2;

  self->flows = ff_job_new (self->job, gint64, most_arcs);
  self->in_tree = ff_job_new (self->job, gint64, most_arcs);
  self->graph = ff_time_space_new_empty (graph->n_nodes, most_arcs, self->job);
  for (guint criterion = 0; self->graph != NULL && criterion < 2; criterion++)
    self->graph->costs[criterion] = ff_job_new (self->job, gint64, most_arcs);
  if (self->graph == NULL || ff_job_stopped (self->job))
    return FALSE;

  for (guint32 arc = 0; arc < graph->n_arcs; arc++)
    copy_arc (self->graph, graph, arc, graph->capacities[arc]);
  self->graph->n_slot_arcs = graph->n_slot_arcs;
  self->graph->amount = graph->amount;
  ff_basis_copy_flow (basis, self->flows);
  for (guint32 node = 1; node < basis->n_nodes; node++)
    self->in_tree[basis->nodes[node].arc / 2] = 1;
  for (guint32 idle = 0; idle < basis->n_idle; idle++)
    {
      const guint32 arc = basis->arcs[idle] / 2;
      const gboolean is_full = basis->arcs[idle] % 2 != 0;

      for (guint rank = 0; rank < 2 && is_full && arc < graph->n_slot_arcs; rank++)
        candidate_of_arc (self, graph, arc)->prices[rank] +=
            ff_basis_reduced_cost (basis, rank, idle);
    }
  return TRUE;
}

/* The bypass is numbered after the last arc, so its entries have to move with that. */
static void
move_bypass (Widener *self, guint32 from, guint32 to)
{
  const gint64 flow = self->flows[from];
  const gint64 in_tree = self->in_tree[from];

  self->flows[from] = self->in_tree[from] = 0;
  self->flows[to] = flow;
  self->in_tree[to] = in_tree;
}

static void
solve_from_basis (Widener *self, guint link, FfInt128 costs[2])
{
  FfTimeSpace *graph = self->graph;
  const guint32 n_arcs = graph->n_arcs;
  g_autoptr (FfBasis) basis = NULL;

  for (guint32 arc = 0; arc < graph->n_slot_arcs; arc++)
    if (link_of_arc (self, graph, arc) == link)
      copy_arc (graph, graph, arc, self->extra);
  move_bypass (self, n_arcs, graph->n_arcs);
  basis = ff_basis_restore (self->problem, graph, self->flows, self->in_tree, FF_RESTORE_ALL_ARCS,
                            self->job);
  if (basis != NULL && ff_basis_add_rank (basis))
    finish (self, basis, costs);
  move_bypass (self, graph->n_arcs, n_arcs);
  graph->n_arcs = n_arcs;
}

static void
try_candidate (Widener *self, Candidate *candidate)
{
  FfInt128 costs[2] = { 0, 0 };

  if (candidate->is_pinned || self->graph == NULL)
    {
      g_autoptr (FfTimeSpace) graph = build_graph (self, candidate->link);
      g_autoptr (FfBasis) basis = solve_from_start (self, graph, costs);
    }
  else
    solve_from_basis (self, candidate->link, costs);
  candidate->gain = weigh (self, self->costs[0] - costs[0], self->costs[1] - costs[1]);
}

/* By falling gain, and then in the order of the arcs. */
static int
compare_gains (gconstpointer first, gconstpointer second)
{
  const Candidate *a = first;
  const Candidate *b = second;
  const int order = ff_wide_compare (b->gain, a->gain);

  return order != 0 ? order : (a->link > b->link) - (a->link < b->link);
}

static GArray *
find_best (Widener *self)
{
  GArray *best = g_array_new (FALSE, FALSE, sizeof (Candidate));

  for (guint i = 0; i < self->candidates->len; i++)
    {
      Candidate *candidate = &g_array_index (self->candidates, Candidate, i);

      candidate->link = i;
      candidate->gain = ff_wide_multiply (weigh (self, candidate->prices[0], candidate->prices[1]),
                                          ff_wide_from (self->extra));
    }
  g_array_sort (self->candidates, compare_gains);
  for (guint i = 0; i < self->candidates->len && !ff_job_stopped (self->job); i++)
    {
      Candidate candidate = g_array_index (self->candidates, Candidate, i);
      const gboolean has_place =
          best->len < FF_MAX_WIDENINGS ||
          compare_gains (&candidate, &g_array_index (best, Candidate, best->len - 1)) < 0;
      const gboolean is_promising =
          candidate.is_pinned || (ff_wide_sign (candidate.gain) > 0 && has_place);

      if (!is_promising || self->problem->links[candidate.link].kind != FF_LINK_ARC)
        continue;
      try_candidate (self, &candidate);
      if (ff_wide_sign (candidate.gain) > 0)
        g_array_append_val (best, candidate);
      g_array_sort (best, compare_gains);
      g_array_set_size (best, MIN (best->len, FF_MAX_WIDENINGS));
    }
  return best;
}

static void
set_weights (Widener *self, FfFraction lambda)
{
  const FfProblem *problem = self->problem;
  const FfInt128 shares[2] = { lambda.denominator - lambda.numerator, lambda.numerator };
  const guint finest =
      self->gains_amount ? 0 : MAX (problem->costs[0].places, problem->costs[1].places);

  /* The bypass costs 1 in both criteria where all arcs are free, so any λ does for the amount. */
  for (guint k = 0; k < 2; k++)
    self->weights[k] = ff_wide_product (
        shares[k],
        ff_int128_power_of_ten (self->gains_amount ? 0 : finest - problem->costs[k].places));
  self->divisor =
      ff_wide_product (lambda.denominator, ff_int128_power_of_ten (finest + problem->flow.places));
}

static gboolean
set_up (Widener *self, const FfFrontier *frontier, FfFraction lambda, FfDecimal extra)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  FfDecimal amount = ff_frontier_amount (frontier);
  FfDecimal most_gain = FF_DECIMAL_ZERO;

  self->problem = ff_problem_new (network, network->horizon, self->job);
  if (self->problem == NULL || !ff_problem_scale_costs (self->problem, self->job))
    return FALSE;
  if (self->gains_amount &&
      (!ff_decimal_multiply (extra, ff_decimal_from_int (network->horizon + 1), &most_gain) ||
       !ff_decimal_add (amount, most_gain, &amount)))
    return ff_problem_fail_flow (self->problem, self->job);
  if (!ff_problem_set_amount (self->problem, amount, extra, &self->extra, self->job))
    return FALSE;
  set_weights (self, lambda);
  g_array_set_size (self->candidates, self->problem->n_links);
  return TRUE;
}

static gboolean
solve_first (Widener *self)
{
  g_autoptr (FfTimeSpace) graph = build_graph (self, FF_NONE);
  g_autoptr (FfBasis) basis = solve_from_start (self, graph, self->costs);

  return basis != NULL ? keep_first_solve (self, basis) : !ff_job_stopped (self->job);
}

static void
list_widenings (Widener *self, GArray *widenings)
{
  g_autoptr (GArray) best = find_best (self);

  for (guint i = 0; i < best->len; i++)
    {
      const Candidate *candidate = &g_array_index (best, Candidate, i);
      const FfWidening widening = {
        .arc = self->problem->links[candidate->link].index,
        .gain = ff_decimal_from_quotient (candidate->gain, self->divisor, SAVING_PLACES),
        .exact = ff_wide_fraction_to_string (candidate->gain, self->divisor),
      };

      g_array_append_vals (widenings, &widening, 1);
    }
}

static void
clear_widening (gpointer widening)
{
  g_free (((FfWidening *) widening)->exact);
}

gboolean
ff_widening_gains_amount (const FfFrontier *frontier)
{
  return ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE ||
         ff_network_amount_kind (ff_frontier_network (frontier)) == FF_AMOUNT_MOST;
}

GArray *
ff_find_widenings (const FfFrontier *frontier, FfFraction lambda, FfDecimal extra,
                   GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) widenings = g_array_new (FALSE, FALSE, sizeof (FfWidening));
  FfJob job = { .cancellable = cancellable };
  g_auto (Widener) self = { .job = &job,
                            .gains_amount = ff_widening_gains_amount (frontier),
                            .candidates = g_array_new (FALSE, TRUE, sizeof (Candidate)) };

  g_return_val_if_fail (!extra.unlimited && ff_decimal_sign (extra) > 0, NULL);

  g_array_set_clear_func (widenings, clear_widening);
  if (ff_frontier_misfit (frontier) == FF_MISFIT_SHORTFALL)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                           _("Arcs cannot be compared while the minimums cannot be met."));
      return NULL;
    }
  if (!ff_network_check_whole (ff_frontier_network (frontier), extra, error))
    return NULL;
  if (!ff_frontier_amount (frontier).unlimited && set_up (&self, frontier, lambda, extra) &&
      solve_first (&self))
    list_widenings (&self, widenings);
  return ff_job_finish (&job, error) ? g_steal_pointer (&widenings) : NULL;
}
