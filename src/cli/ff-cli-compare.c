/* flowfront-cli compare */
#include "cli/ff-cli.h"
#include "io/ff-read.h"
#include "io/result/ff-report.h"
#include "io/tables/ff-text-table.h"
#include "solve/verify/ff-weighted-cost.h"

#include <glib/gi18n.h>

static const char *const sides[] = { "A", "B" };

/* An interval of λ within which neither frontier changes its best point. */
typedef struct
{
  FfFraction lambda[2];
  guint point[2];
  FfDecimal change[2]; /* B's cost minus A's */
} Overlap;

typedef struct
{
  FfFrontier *frontiers[2];
  GArray *overlaps;
  gboolean better[2]; /* whether that side is the cheaper for some λ */
} Comparison;

static void
comparison_clear (Comparison *comparison)
{
  for (guint side = 0; side < 2; side++)
    g_clear_pointer (&comparison->frontiers[side], ff_frontier_unref);
  g_clear_pointer (&comparison->overlaps, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Comparison, comparison_clear)

static const FfPoint *
point_of (const Comparison *comparison, const Overlap *overlap, guint side)
{
  return ff_frontier_point (comparison->frontiers[side], overlap->point[side]);
}

/* The change is linear in λ within an overlap, so only its two ends need checking. */
static void
judge (Comparison *comparison, const Overlap *overlap)
{
  for (guint end = 0; end < 2; end++)
    {
      const int sign = ff_wide_sign (ff_weighted_cost (overlap->change, overlap->lambda[end]));

      if (sign != 0)
        comparison->better[sign > 0 ? 0 : 1] = TRUE;
    }
}

static gboolean
find_overlaps (Comparison *comparison, GError **error)
{
  Overlap overlap = { .lambda = { { 0, 1 }, { 0, 1 } } };

  comparison->overlaps = g_array_new (FALSE, FALSE, sizeof (Overlap));
  while (overlap.point[0] < ff_frontier_n_points (comparison->frontiers[0]))
    {
      const FfPoint *a = point_of (comparison, &overlap, 0);
      const FfPoint *b = point_of (comparison, &overlap, 1);
      const int order = ff_fraction_compare (a->lambda[1], b->lambda[1]);

      overlap.lambda[0] = overlap.lambda[1];
      overlap.lambda[1] = order < 0 ? a->lambda[1] : b->lambda[1];
      for (guint k = 0; k < 2; k++)
        if (!ff_decimal_subtract (b->cost[k], a->cost[k], &overlap.change[k]))
          return ff_cli_refuse (error,
                                _("the costs differ too much in size to be compared exactly"));
      judge (comparison, &overlap);
      g_array_append_val (comparison->overlaps, overlap);
      overlap.point[0] += order <= 0 ? 1 : 0;
      overlap.point[1] += order >= 0 ? 1 : 0;
    }
  return TRUE;
}

static guint
verdict (const Comparison *comparison)
{
  return (comparison->better[0] ? 1U : 0U) + (comparison->better[1] ? 2U : 0U);
}

static void
write_json (const Comparison *comparison, FfOutput *output)
{
  static const char *const verdicts[] = { "neither", "a", "b", "each" };
  GString *json = output->text;

  g_string_append_printf (json, "{\"better\": \"%s\", \"intervals\": [",
                          verdicts[verdict (comparison)]);
  for (guint i = 0; i < comparison->overlaps->len; i++)
    {
      const Overlap *overlap = &g_array_index (comparison->overlaps, Overlap, i);

      ff_report_append_interval (g_string_append (json, i > 0 ? ",\n  {" : "\n  {"),
                                 overlap->lambda);
      for (guint side = 0; side < 2; side++)
        {
          g_string_append_printf (json, ", \"%c\": {\"point\": %u, ", side == 0 ? 'a' : 'b',
                                  overlap->point[side]);
          ff_report_append_costs (json, point_of (comparison, overlap, side)->cost);
          g_string_append_c (json, '}');
        }
      ff_report_append_costs (g_string_append (json, ", \"change\": {"), overlap->change);
      g_string_append (json, "}}");
    }
  g_string_append (json, "\n]}\n");
}

static void
write_text (const Comparison *comparison, char **files, FfOutput *output)
{
  const char *const verdicts[] = {
    _("The two frontiers are the same."),
    _("A is better than B, or as good, for every λ."),
    _("B is better than A, or as good, for every λ."),
    _("The frontiers cross: each is the better for some λ."),
  };
  const FfNetwork *network = ff_frontier_network (comparison->frontiers[0]);
  g_autoptr (FfTextTable) table = ff_text_table_new ("lrrrrrrrr");

  ff_text_table_add (table, "λ", NULL);
  for (guint side = 0; side < 2; side++)
    {
      g_autofree char *name = ff_path_display_name (files[side]);
      g_autofree char *amount =
          ff_decimal_format (ff_frontier_amount (comparison->frontiers[side]));

      /* Translators: "A" or "B", and a file's name. */
      ff_append_line_printf (output->text, _("%s: %s, amount %s within horizon %u"), sides[side],
                             name, amount,
                             ff_frontier_network (comparison->frontiers[side])->horizon);
      ff_text_table_add (table, sides[side], NULL);
      ff_text_table_add_criteria (table, ff_frontier_network (comparison->frontiers[side]));
    }
  for (guint k = 0; k < 2; k++)
    ff_text_table_take (table, g_strconcat ("Δ ", ff_network_criterion_name (network, k), NULL));
  for (guint i = 0; i < comparison->overlaps->len; i++)
    {
      const Overlap *overlap = &g_array_index (comparison->overlaps, Overlap, i);

      ff_text_table_add_interval (table, overlap->lambda);
      for (guint side = 0; side < 2; side++)
        {
          ff_text_table_take (table, g_strdup_printf ("Y%u", overlap->point[side]));
          for (guint k = 0; k < 2; k++)
            ff_text_table_add_decimal (table, point_of (comparison, overlap, side)->cost[k]);
        }
      for (guint k = 0; k < 2; k++)
        ff_text_table_add_change (table, overlap->change[k]);
    }
  ff_append_line (output->text, verdicts[verdict (comparison)]);
  g_string_append_c (output->text, '\n');
  ff_text_table_write (table, output);
}

FfExitCode
ff_cli_compare (char **arguments, GError **error)
{
  gboolean json = FALSE;
  g_auto (FfCliProblem) problem = { 0 };
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, N_("Write JSON") },
    FF_CLI_PROBLEM_ENTRIES (&problem),
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files =
      ff_cli_parse (arguments, "A B",
                    _("Solves the networks A and B, and shows the best point of each for every λ."),
                    entries, error);
  g_auto (Comparison) comparison = { 0 };
  g_autoptr (FfOutput) output = ff_output_new (NULL);

  if (files == NULL)
    return FF_EXIT_BAD_INPUT;
  for (guint side = 0; side < 2; side++)
    {
      g_autoptr (FfNetwork) network = ff_cli_load (files[side], &problem, error);
      FfFrontier *frontier =
          network != NULL ? ff_cli_run_solver (network, files[side], NULL, error) : NULL;

      if (frontier == NULL)
        return FF_EXIT_BAD_INPUT;
      comparison.frontiers[side] = frontier;
      if (ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE)
        return ff_cli_refuse_shortfall (frontier, files[side], error);
    }
  if (!find_overlaps (&comparison, error))
    return FF_EXIT_BAD_INPUT;
  if (json)
    write_json (&comparison, output);
  else
    write_text (&comparison, files, output);
  return ff_output_finish (output, error) ? FF_EXIT_DONE : FF_EXIT_BAD_INPUT;
}
