#include "solve/whole/ff-formulate.h"

/* So much flow on arcs with these costs, for each unit on one arc of the root. */
typedef struct
{
  gint64 costs[2];
  guint32 column;
  gint64 amount;
} Share;

static void
add_term (GArray *terms, guint32 row, guint32 column, FfInt128 factor)
{
  /* ff_program_new() refuses a factor that had to be cut. */
  const FfCoefficient term = { row, column, (gint64) CLAMP (factor, -G_MAXINT64, G_MAXINT64) };

  if (factor != 0)
    g_array_append_val (terms, term);
}

static void
add_arc (GArray *terms, const FfPass *pass, guint32 column)
{
  const FfMinorArc *arc = &pass->root.arcs[column];

  add_term (terms, FF_ROW_EXCESS, column, arc->price.excess / pass->excess_grain);
  for (guint criterion = 0; criterion < 2; criterion++)
    add_term (terms, FF_ROW_FIRST + criterion, column,
              ff_price_part (arc->price, criterion) / pass->grains[criterion]);
  add_term (terms, FF_N_PRICE_ROWS + arc->ends[0], column, arc->ends[0] != arc->ends[1]);
  add_term (terms, FF_N_PRICE_ROWS + arc->ends[1], column, -(arc->ends[0] != arc->ends[1]));
}

/* Of arcs that were joined in parallel, one speaks for both. The totals only guide the branching,
 * so it is enough that they are whole for a whole flow. */
static void
list_shares (FfPass *pass, guint32 column, GArray *shares)
{
  const FfTimeSpace *graph = pass->stretch->graph;
  g_autoptr (GArray) handles =
      ff_ledger_list_plain_arcs (&pass->reducer.ledger, pass->root.arcs[column].handle);

  for (guint i = 0; i < handles->len; i++)
    {
      const guint32 handle = g_array_index (handles, guint32, i);
      const Share share = { { graph->costs[0][handle / 2], graph->costs[1][handle / 2] },
                            column,
                            handle % 2 == 0 ? 1 : -1 };

      if (share.costs[0] != 0 || share.costs[1] != 0)
        g_array_append_val (shares, share);
    }
}

static int
compare_costs (gconstpointer a, gconstpointer b)
{
  const gint64 *first = ((const Share *) a)->costs;
  const gint64 *second = ((const Share *) b)->costs;
  const guint criterion = first[0] != second[0] ? 0 : 1;

  return (first[criterion] > second[criterion]) - (first[criterion] < second[criterion]);
}

/* Adds the terms of the total that begins at @shares, and returns how many shares it has. */
static guint
add_total (GArray *terms, guint32 row, const Share *shares, guint n_shares)
{
  gint64 sum = 0;

  for (guint i = 0;; i++)
    {
      const gboolean is_last = i + 1 == n_shares || compare_costs (shares, &shares[i + 1]) != 0;

      sum += shares[i].amount;
      if (is_last || shares[i + 1].column != shares[i].column)
        {
          add_term (terms, row, shares[i].column, sum);
          sum = 0;
        }
      if (is_last)
        return i + 1;
    }
}

/* Returns the number of rows after them. A total of one column would add nothing. */
static guint32
add_totals (GArray *terms, FfPass *pass, guint32 row)
{
  g_autoptr (GArray) shares = g_array_new (FALSE, FALSE, sizeof (Share));

  for (guint32 column = 0; column < pass->root.n_arcs; column++)
    list_shares (pass, column, shares);
  /* The sort is stable, so the shares of one column stay together. */
  g_array_sort (shares, compare_costs);
  for (guint done = 0; done < shares->len;)
    {
      const guint before = terms->len;

      done += add_total (terms, row, &g_array_index (shares, Share, done), shares->len - done);
      if (terms->len - before > 1)
        row++;
      else
        g_array_set_size (terms, before);
    }
  pass->effort->work += shares->len;
  return row;
}

FfProgram *
ff_formulate (FfPass *pass)
{
  const FfMinor *root = &pass->root;
  const FfInt128 coarsest = MAX (pass->grains[0], pass->grains[1]);
  g_autoptr (GArray) terms = NULL;
  g_autofree FfDomain *bounds = NULL;
  FfProgram *program;
  guint32 n_rows = FF_N_PRICE_ROWS + root->n_nodes;

  if (2 * root->n_arcs > FF_MAX_TERMS || coarsest > G_MAXINT64)
    return NULL;
  terms = g_array_new (FALSE, FALSE, sizeof (FfCoefficient));
  bounds = g_new (FfDomain, root->n_arcs);
  for (guint32 column = 0; column < root->n_arcs; column++)
    {
      bounds[column] = (FfDomain){ -root->arcs[column].room[1], root->arcs[column].room[0] };
      add_arc (terms, pass, column);
    }
  n_rows = add_totals (terms, pass, n_rows);
  program = ff_program_new (root->n_arcs, bounds, n_rows, g_steal_pointer (&terms));
  for (guint32 node = 0; program != NULL && node < root->n_nodes; node++)
    ff_program_restrict (program, root->n_arcs + FF_N_PRICE_ROWS + node, 0, 0);
  return program;
}
