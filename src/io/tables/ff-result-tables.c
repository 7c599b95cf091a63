#include "io/tables/ff-result-tables.h"

#include "io/tables/ff-network-tables.h"
#include "model/ff-error.h"
#include "solve/analysis/ff-whole-wording.h"
#include "solve/ff-solve.h"

#include <glib/gi18n.h>

/* A fraction with a larger denominator is hard to judge by eye. */
#define LONGEST_PLAIN_DENOMINATOR 99

static gboolean
has_long_fractions (const FfFrontier *frontier)
{
  for (guint i = 0; i < ff_frontier_n_points (frontier); i++)
    if (ff_frontier_point (frontier, i)->lambda[1].denominator > LONGEST_PLAIN_DENOMINATOR)
      return TRUE;
  return FALSE;
}

static char *
approximate (const FfFraction lambda[2])
{
  return g_strdup_printf ("≈ %.6f … %.6f", ff_fraction_to_double (lambda[0]),
                          ff_fraction_to_double (lambda[1]));
}

void
ff_print_points (const FfPrinter *printer, const FfFrontier *frontier)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  const guint n_points = ff_frontier_n_points (frontier);
  const gboolean with_decimals = has_long_fractions (frontier);
  g_autoptr (FfTextTable) table = ff_text_table_new ("rrrll");
  g_autofree char *amount = ff_decimal_format (ff_frontier_amount (frontier));

  ff_print_line (printer,
                 ngettext ("Amount %s within horizon %u: %u extreme point",
                           "Amount %s within horizon %u: %u extreme points", n_points),
                 amount, network->horizon, n_points);
  ff_text_table_add (table, _("Point"), NULL);
  ff_text_table_add_criteria (table, network);
  ff_text_table_add (table, _("Best for λ"), "", NULL);
  for (guint i = 0; i < n_points; i++)
    {
      const FfPoint *point = ff_frontier_point (frontier, i);

      ff_text_table_add_count (table, i);
      ff_text_table_add_decimal (table, point->cost[0]);
      ff_text_table_add_decimal (table, point->cost[1]);
      ff_text_table_add_interval (table, point->lambda);
      ff_text_table_take (table, with_decimals ? approximate (point->lambda) : g_strdup (""));
    }
  ff_print_section (printer, NULL, table);
}

/* @path is NULL for the minimums. Only a step's first row has what belongs to the whole step. */
static void
add_trace_row (FfTextTable *table, const FfNetwork *network, guint k, const FfTraceStep *step,
               const FfTracePath *path, gboolean is_first)
{
  if (is_first)
    {
      ff_text_table_add_count (table, k);
      ff_text_table_add_fraction (table, step->lambda);
    }
  else
    ff_text_table_add (table, "", "", NULL);

  if (path != NULL)
    {
      ff_text_table_take (table, ff_trace_path_to_string (path, network));
      ff_text_table_add_decimal (table, path->delta);
    }
  else
    /* Translators: stands in place of a path, for the flow that the paths start from. */
    ff_text_table_add (table, _("the minimums"), "", NULL);

  if (is_first)
    {
      ff_text_table_add_costs (table, step->point, step->cost);
      ff_text_table_add_fraction (table, step->next_lambda);
    }
  else
    ff_text_table_add (table, "", "", NULL);

  if (path != NULL)
    ff_text_table_add_costs (table, FF_NONE, path->unit_cost);
  else
    ff_text_table_add (table, "", NULL);
}

void
ff_print_trace (const FfPrinter *printer, const FfNetwork *network, const FfTrace *trace)
{
  g_autoptr (FfTextTable) table = ff_text_table_new ("rllrlll");

  ff_text_table_add (table, "k", NULL);
  ff_text_table_set_formula (table, "k");
  ff_text_table_add (table, "λ", NULL);
  ff_text_table_set_formula (table, "\\lambda_k");
  ff_text_table_add (table, _("Augmenting path"), "δ", _("Point"), _("Next λ"), NULL);
  ff_text_table_set_formula (table, "\\lambda_{k+1}");
  /* Translators: a heading in the trace: the two costs of one unit of flow on a path. */
  ff_text_table_add (table, _("Path costs"), NULL);
  for (guint k = 0; k < trace->steps->len; k++)
    {
      const FfTraceStep *step = &g_array_index (trace->steps, FfTraceStep, k);
      const gboolean has_minimums = step->minimums->n_entries > 0;

      if (has_minimums)
        add_trace_row (table, network, k, step, NULL, TRUE);
      for (guint i = 0; i < step->paths->len; i++)
        add_trace_row (table, network, k, step, &g_array_index (step->paths, FfTracePath, i),
                       i == 0 && !has_minimums);
    }
  ff_print_section (printer, NULL, table);
}

static FfPrinter
start_latex (const FfNetwork *network)
{
  const FfPrinter printer = { ff_output_new_in_memory (), TRUE };

  ff_print_start (&printer, network->title);
  return printer;
}

static GBytes *
finish_latex (const FfPrinter *printer)
{
  g_autoptr (FfOutput) output = printer->output;

  return g_bytes_new (output->text->str, output->text->len);
}

void
ff_print_whole_points (const FfPrinter *printer, const FfFrontier *frontier)
{
  g_autoptr (FfTextTable) table = ff_text_table_new ("rrrlll");
  g_autofree char *count = ff_whole_points_count (frontier);
  g_autofree char *completeness = ff_whole_points_describe (frontier);
  g_autofree char *heading = g_strdup_printf ("%s. %s", count, completeness);

  ff_text_table_add (table, _("Whole point"), NULL);
  ff_text_table_add_criteria (table, ff_frontier_network (frontier));
  ff_text_table_add (table, _("Kind"), "", "", NULL);
  for (guint i = 0; i < ff_frontier_n_whole_points (frontier); i++)
    {
      const FfWholePoint point = ff_frontier_whole_point (frontier, i);
      const gboolean is_extreme = point.kind == FF_WHOLE_EXTREME;
      const gboolean starts_open_stretch =
          is_extreme && point.stretch + 1 < ff_frontier_n_points (frontier) &&
          !ff_frontier_stretch_is_complete (frontier, point.stretch);

      ff_text_table_add_count (table, i);
      ff_text_table_add_decimal (table, point.cost[0]);
      ff_text_table_add_decimal (table, point.cost[1]);
      ff_text_table_add (table, ff_whole_kind_title (point.kind), NULL);
      ff_text_table_take (table,
                          is_extreme ? g_strdup_printf ("Y%u", point.stretch) : g_strdup (""));
      /* Translators: more points may be found between this one and the next extreme point. */
      ff_text_table_take (table, starts_open_stretch
                                     ? g_strdup_printf (_("open up to Y%u"), point.stretch + 1)
                                     : g_strdup (""));
    }
  ff_print_section (printer, heading, table);
}

GBytes *
ff_network_to_latex (const FfNetwork *network)
{
  g_return_val_if_fail (network != NULL, NULL);

  const FfPrinter printer = start_latex (network);

  ff_print_network_tables (&printer, network);
  return finish_latex (&printer);
}

GBytes *
ff_points_to_latex (const FfFrontier *frontier)
{
  g_return_val_if_fail (frontier != NULL, NULL);

  const FfPrinter printer = start_latex (ff_frontier_network (frontier));

  ff_print_points (&printer, frontier);
  if (ff_frontier_has_whole_points (frontier))
    ff_print_whole_points (&printer, frontier);
  return finish_latex (&printer);
}

GBytes *
ff_trace_to_latex (const FfNetwork *network, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (network != NULL, NULL);

  const FfSolveOptions options = { .method = FF_METHOD_SPSP, .trace = TRUE };
  g_autoptr (FfFrontier) frontier = ff_solve (network, &options, cancellable, error);

  if (frontier == NULL)
    return NULL;
  if (ff_frontier_trace (frontier) == NULL)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                           _("There is no trace, since the network has no frontier"));
      return NULL;
    }

  const FfPrinter printer = start_latex (network);

  ff_print_trace (&printer, network, ff_frontier_trace (frontier));
  return finish_latex (&printer);
}
