/* Branch and bound over the integer program of a pass, for all gaps of the staircase at once. A
 * node is a set of bounds. Its relaxation gives the least excess, and one of three things follows:
 * the two costs lie in no gap, and the node is split between the gaps to either side; a total or an
 * arc is not whole, and the node is split there; or the flow is a new point. */
#include "solve/whole/ff-formulate.h"
#include "solve/whole/ff-relaxation.h"

#include <math.h>

/* In open branches, and in changed bounds. It keeps both lists to a few megabytes. */
#define MAX_DEPTH 100000
/* A value is whole if it is within this many times the relaxation's tolerance. */
#define WHOLE_TOLERANCE 10
/* Keeps a split of which nothing is expected on one side from scoring 0. */
#define MIN_RISE 1e-5
#define GRAIN_TOLERANCE 0.1
/* About what a program and its relaxation take, the inverse included. */
#define BYTES_FOR_TERM 200

/* One side of a split. */
typedef struct
{
  guint n_changes; /* of the trail, when the split was made */
  guint32 variable;
  gint64 border; /* the highest value of the lower side */
  gboolean is_upper;
  double distance;  /* from the parent's value of the variable to this side */
  double objective; /* of the parent */
} Branch;

/* How much the least excess has risen, for each unit by which a split moved a variable. */
typedef struct
{
  double sum;
  double count;
} PseudoCost;

typedef enum
{
  NODE_CLOSED,  /* it holds nothing that is wanted */
  NODE_CHANGED, /* it has to be solved again */
  NODE_SPLIT,
  NODE_FAILED, /* floating point is not precise enough, or the effort has stopped */
} Outcome;

typedef struct
{
  FfPass *pass;
  FfProgram *program;
  FfRelaxation *relaxation;
  FfLedger ledger;
  GArray *branches;       /* of Branch: those that are still to visit */
  Branch taken;           /* the last of them */
  gboolean is_new;        /* its node has not been solved yet */
  Outcome outcome;        /* of the last solve */
  PseudoCost (*costs)[2]; /* by variable and side */
  PseudoCost mean_cost;
  gint64 *values; /* scratch by variable */
} Search;

static guint32
variable_of (const Search *search, FfPriceRow row)
{
  return search->program->n_columns + row;
}

/* Keeps a part of the price to at most @most. */
static gboolean
restrict_row (Search *search, FfPriceRow row, FfInt128 most, FfInt128 grain)
{
  const FfInt128 upper = ff_count_grains (most, grain);

  return ff_program_restrict (search->program, variable_of (search, row), G_MININT64,
                              (gint64) CLAMP (upper, G_MININT64, G_MAXINT64));
}

/* The gap that holds the prices with this weighted cost 1, or else the nearest. */
static guint
find_gap (const FfStaircase *staircase, FfInt128 first)
{
  const guint count = ff_staircase_count_up_to (staircase, first);

  return CLAMP (count, 1, staircase->stairs->len - 1) - 1;
}

/* Draws the bounds on the price in to the gaps that the node can still reach. */
static gboolean
fit_to_gaps (Search *search)
{
  const FfPass *pass = search->pass;
  const FfStaircase *staircase = pass->staircase;
  const FfInt128 *grains = pass->grains;
  const FfDomain *bounds = &search->program->bounds[variable_of (search, FF_ROW_EXCESS)];
  const FfInt128 most[2] = { bounds[FF_ROW_FIRST].upper * grains[0],
                             bounds[FF_ROW_SECOND].upper * grains[1] };
  const FfInt128 least_excess =
      MAX (bounds[FF_ROW_EXCESS].lower * pass->excess_grain, staircase->floor);
  const FfInt128 least_first = MAX (bounds[FF_ROW_FIRST].lower * grains[0], least_excess - most[1]);
  const guint last = find_gap (staircase, most[0]);
  FfInt128 reach[FF_N_PRICE_ROWS] = { -1 };

  for (guint gap = find_gap (staircase, least_first); gap <= last; gap++)
    {
      const FfPrice corner = ff_pass_corner (pass, gap);
      const FfInt128 first = MIN (corner.first, most[0]);
      const FfInt128 second = MIN (ff_price_second (corner), most[1]);

      search->pass->effort->work++;
      if (first + second < least_excess)
        continue;
      if (reach[FF_ROW_EXCESS] < 0)
        reach[FF_ROW_SECOND] = second;
      reach[FF_ROW_FIRST] = first;
      reach[FF_ROW_EXCESS] = MAX (reach[FF_ROW_EXCESS], first + second);
    }
  reach[FF_ROW_EXCESS] = MIN (reach[FF_ROW_EXCESS], pass->level);
  return least_excess <= reach[FF_ROW_EXCESS] &&
         restrict_row (search, FF_ROW_EXCESS, reach[FF_ROW_EXCESS], pass->excess_grain) &&
         restrict_row (search, FF_ROW_FIRST, reach[FF_ROW_FIRST], grains[0]) &&
         restrict_row (search, FF_ROW_SECOND, reach[FF_ROW_SECOND], grains[1]);
}

static double
value_of_row (const Search *search, FfPriceRow row)
{
  return ff_relaxation_value (search->relaxation, variable_of (search, row));
}

/* A cost of the relaxed flow, in whole grains. Less than GRAIN_TOLERANCE is a rounding error. */
static FfInt128
grains_of_row (const Search *search, FfPriceRow row)
{
  const double grains = ceil (value_of_row (search, row) - GRAIN_TOLERANCE);

  return fabs (grains) < 0x1p63 ? (FfInt128) grains : 0;
}

/* Whether the relaxed flow costs more than the bounds allow. */
static gboolean
is_cut_off (const Search *search)
{
  const FfDomain *bounds = &search->program->bounds[variable_of (search, FF_ROW_EXCESS)];

  return grains_of_row (search, FF_ROW_FIRST) > bounds[FF_ROW_FIRST].upper ||
         grains_of_row (search, FF_ROW_SECOND) > bounds[FF_ROW_SECOND].upper;
}

/* The side that is nearer to the relaxed flow is visited first. Both sides are narrower than the
 * node, so the search ends. */
static Outcome
split (Search *search, guint32 variable, gint64 border)
{
  const FfDomain bounds = search->program->bounds[variable];
  const double above = ff_relaxation_value (search->relaxation, variable) - (double) border;
  const double objective = value_of_row (search, FF_ROW_EXCESS);
  const guint n_changes = search->program->trail->len;
  const Branch sides[2] = { { n_changes, variable, border, FALSE, above, objective },
                            { n_changes, variable, border, TRUE, 1 - above, objective } };
  const gboolean upper_comes_first = above > 0.5;

  if (border < bounds.lower || border >= bounds.upper)
    return NODE_FAILED;
  g_array_append_val (search->branches, sides[!upper_comes_first]);
  g_array_append_val (search->branches, sides[upper_comes_first]);
  return NODE_SPLIT;
}

/* If a known point dominates the relaxed flow, @border is set to the most that the gap on its left
 * allows of cost 1. */
static gboolean
lies_between_gaps (const Search *search, gint64 *border)
{
  const FfStaircase *staircase = search->pass->staircase;
  const FfInt128 *grains = search->pass->grains;
  const FfPrice price = ff_price_make (grains_of_row (search, FF_ROW_FIRST) * grains[0],
                                       grains_of_row (search, FF_ROW_SECOND) * grains[1]);
  const FfStair *stair = ff_staircase_stair (staircase, find_gap (staircase, price.first));

  if (ff_staircase_wants (staircase, price))
    return FALSE;
  *border = (gint64) MAX (ff_count_grains (stair->price.first - 1, grains[0]), G_MININT64);
  return TRUE;
}

static double
expected_rise (const Search *search, guint32 variable, gboolean is_upper, double distance)
{
  const PseudoCost *own = &search->costs[variable][is_upper];
  const PseudoCost *cost = own->count > 0 ? own : &search->mean_cost;

  return distance * cost->sum / cost->count + MIN_RISE;
}

/* Of the variables from @first up to @end that are not whole, the one whose split promises most. */
static guint32
find_fraction (const Search *search, guint32 first, guint32 end)
{
  guint32 best = FF_NONE;
  double best_score = 0;

  for (guint32 variable = first; variable < end; variable++)
    {
      const double value = ff_relaxation_value (search->relaxation, variable);
      const double above = value - floor (value);
      double score;

      if (MIN (above, 1 - above) < WHOLE_TOLERANCE * search->relaxation->tolerance)
        continue;
      score = expected_rise (search, variable, FALSE, above) *
              expected_rise (search, variable, TRUE, 1 - above);
      if (score > best_score)
        {
          best = variable;
          best_score = score;
        }
    }
  return best;
}

static void
learn (Search *search, const Branch *branch)
{
  const FfDomain bounds = search->program->bounds[variable_of (search, FF_ROW_EXCESS)];
  const double objective = value_of_row (search, FF_ROW_EXCESS);
  const double rise = MIN (objective, (double) bounds.upper + 1) - branch->objective;
  PseudoCost *costs[2] = { &search->costs[branch->variable][branch->is_upper], &search->mean_cost };

  for (guint i = 0; i < 2 && branch->variable != variable_of (search, FF_ROW_FIRST); i++)
    {
      costs[i]->sum += MAX (rise, 0);
      costs[i]->count += branch->distance;
    }
}

/* The relaxed flow looks whole. It counts only if it is right in exact arithmetic. */
static Outcome
take_flow (Search *search)
{
  FfPass *pass = search->pass;
  FfLedger *ledger = &search->ledger;
  FfPrice price = FF_PRICE_ZERO;

  for (guint32 column = 0; column < pass->root.n_arcs; column++)
    search->values[column] = llround (ff_relaxation_value (search->relaxation, column));
  ledger->n_entries = pass->n_root_entries;
  if (!ff_program_admits (search->program, search->values) ||
      !ff_ledger_reserve (ledger, pass->root.n_arcs))
    return NODE_FAILED;
  for (guint32 column = 0; column < pass->root.n_arcs; column++)
    {
      const FfMinorArc *arc = &pass->root.arcs[column];

      ff_ledger_add (ledger,
                     (FfLedgerEntry){ FF_ENTRY_PUSH, { arc->handle }, { search->values[column] } });
      price = ff_price_add (price, ff_price_times (arc->price, search->values[column]));
    }
  return ff_staircase_wants (pass->staircase, price) && ff_pass_offer (pass, ledger, price)
             ? NODE_CHANGED
             : NODE_FAILED;
}

static Outcome
solve_node (Search *search, guint64 until)
{
  const guint32 n_columns = search->program->n_columns;
  const guint32 first_total = n_columns + FF_N_PRICE_ROWS + search->pass->root.n_nodes;
  FfRelaxedStatus status;
  guint32 variable;
  gint64 border;

  if (!fit_to_gaps (search))
    return NODE_CLOSED;
  status = ff_relaxation_solve (search->relaxation, until);
  if (status == FF_RELAXED_PAUSED)
    return NODE_CHANGED;
  if (search->is_new)
    learn (search, &search->taken);
  search->is_new = FALSE;
  if (!ff_program_propagate (search->program, search->relaxation->multipliers))
    return NODE_CLOSED;
  if (status == FF_RELAXED_INFEASIBLE || is_cut_off (search))
    return NODE_FAILED;
  if (!fit_to_gaps (search))
    return NODE_CLOSED;
  if (is_cut_off (search))
    return NODE_CHANGED;
  if (lies_between_gaps (search, &border))
    return split (search, variable_of (search, FF_ROW_FIRST), border);
  variable = find_fraction (search, first_total, n_columns + search->program->n_rows);
  if (variable == FF_NONE)
    variable = find_fraction (search, 0, n_columns);
  if (variable == FF_NONE)
    return take_flow (search);
  return split (search, variable,
                (gint64) floor (ff_relaxation_value (search->relaxation, variable)));
}

static void
free_search (gpointer data)
{
  Search *search = data;

  ff_relaxation_free (search->relaxation);
  ff_effort_release (search->pass->effort, (gsize) search->program->terms->len * BYTES_FOR_TERM);
  ff_program_free (search->program);
  ff_ledger_clear (&search->ledger);
  g_array_unref (search->branches);
  g_free (search->costs);
  g_free (search->values);
  g_free (search);
}

static gpointer
start (FfPass *pass)
{
  g_autoptr (FfProgram) program = ff_formulate (pass);
  Search *search;

  if (program == NULL ||
      !ff_effort_claim (pass->effort, (gsize) program->terms->len * BYTES_FOR_TERM))
    return NULL;
  search = g_new (Search, 1);
  *search = (Search){
    .pass = pass,
    .relaxation = ff_relaxation_new (program, pass->effort),
    .branches = g_array_new (FALSE, FALSE, sizeof (Branch)),
    .outcome = NODE_CHANGED,
    .costs = g_malloc0_n (program->n_columns + program->n_rows, sizeof *search->costs),
    .mean_cost = { 1, 1 },
    .values = g_new0 (gint64, program->n_columns + program->n_rows),
  };
  search->program = g_steal_pointer (&program);
  if (!ff_ledger_copy (&search->ledger, &pass->reducer.ledger, pass->n_root_entries))
    g_clear_pointer (&search, free_search);
  return search;
}

static void
take_next_branch (Search *search)
{
  GArray *branches = search->branches;
  const Branch branch = g_array_index (branches, Branch, branches->len - 1);

  g_array_set_size (branches, branches->len - 1);
  ff_program_undo (search->program, branch.n_changes);
  ff_program_restrict (search->program, branch.variable,
                       branch.is_upper ? branch.border + 1 : G_MININT64,
                       branch.is_upper ? G_MAXINT64 : branch.border);
  search->taken = branch;
  search->is_new = TRUE;
}

/* A node that fails gets one more try, without the rounding errors that have gathered. */
static FfPassState
resume (gpointer data, guint64 until)
{
  Search *search = data;

  while (search->pass->effort->work < until)
    {
      const gboolean has_failed = search->outcome == NODE_FAILED;

      if (search->outcome == NODE_CLOSED && search->branches->len == 0)
        return FF_PASS_DONE;
      if (search->outcome == NODE_CLOSED || search->outcome == NODE_SPLIT)
        take_next_branch (search);
      if (!ff_effort_spend (search->pass->effort, search->program->terms->len / 2 + 1) ||
          (has_failed && !ff_relaxation_refresh (search->relaxation)))
        return FF_PASS_FAILED;
      search->outcome = solve_node (search, until);
      if ((has_failed && search->outcome == NODE_FAILED) ||
          MAX (search->branches->len, search->program->trail->len) > MAX_DEPTH)
        return FF_PASS_FAILED;
    }
  return FF_PASS_PAUSED;
}

const FfPassMethod ff_branching_on_totals = { start, resume, free_search };
