#include "cli/ff-cli-others.h"

#include "model/scenarios/ff-scenario.h"
#include "render/ff-findings.h"

#include <glib/gi18n.h>

const char *
ff_cli_others_flag (const FfCliOthers *others)
{
  if (others->pins != NULL)
    return "--pin";
  return others->scenarios ? "--with-scenarios" : NULL;
}

gboolean
ff_cli_others_check_output (const FfCliOthers *others, const char *output, GError **error)
{
  for (guint i = 0; others->pins != NULL && others->pins[i] != NULL; i++)
    if (!ff_cli_check_output (output, others->pins[i], error))
      return FALSE;
  return TRUE;
}

static gboolean
names_differ (const FfComparison *comparison)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < ff_comparison_count (comparison); i++)
    {
      char *name = ff_comparison_entry (comparison, i)->name;

      if (name == NULL || !g_hash_table_add (seen, name))
        return FALSE;
    }
  return TRUE;
}

/* For networks whose titles do not tell them apart. */
static void
name_by_files (FfComparison *comparison, const char *path, char *const *pins)
{
  const guint n_pins = g_strv_length ((char **) pins);
  const guint first_pin = ff_comparison_count (comparison) - n_pins;
  FfCompared *entries = &g_array_index (comparison->entries, FfCompared, 0);

  if (ff_comparison_count (comparison) == 2)
    {
      ff_text_set (&entries[0].name, C_("frontier", "Current"));
      ff_text_set (&entries[1].name, C_("frontier", "Pinned"));
      return;
    }
  for (guint i = 0; i < n_pins; i++)
    {
      g_free (entries[first_pin + i].name);
      entries[first_pin + i].name = g_filename_display_name (pins[i]);
    }
  if (first_pin == 1)
    {
      g_free (entries[0].name);
      entries[0].name = g_filename_display_name (path);
    }
}

static FfExitCode
add_pinned (FfComparison *comparison, const char *path, GError **error)
{
  g_autoptr (FfNetwork) network = ff_cli_load (path, NULL, error);
  g_autoptr (FfFrontier) frontier =
      network != NULL ? ff_cli_run_solver (network, path, NULL, error) : NULL;

  if (frontier == NULL)
    return FF_EXIT_BAD_INPUT;
  if (ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE)
    return ff_cli_refuse_shortfall (frontier, path, error);
  ff_comparison_add (comparison, network->title, frontier, NULL);
  return FF_EXIT_DONE;
}

static FfComparison *
compare_alone (const FfNetwork *network, const FfFrontier *frontier)
{
  const guint open = ff_scenario_index (network);
  FfComparison *comparison = ff_comparison_new (0);

  ff_comparison_add (comparison,
                     open != FF_NONE ? ff_scenario_at (network, open)->name : network->title,
                     frontier, NULL);
  return comparison;
}

/* A scenario without a frontier is an answer too, so the figure is still made. */
static FfComparison *
compare_scenarios (const FfNetwork *network, const FfFrontier *frontier)
{
  FfComparison *comparison = ff_comparison_of_scenarios (network, frontier, NULL);

  if (ff_scenario_count (network) == 0)
    ff_cli_notice (_("--with-scenarios: the file has no scenarios"));
  for (guint i = 0; i < ff_comparison_count (comparison); i++)
    {
      const FfCompared *entry = ff_comparison_entry (comparison, i);
      g_autofree char *cause = NULL;

      if (entry->frontier != NULL && ff_frontier_n_points (entry->frontier) > 0)
        continue;
      cause = entry->frontier != NULL ? ff_misfit_describe (ff_frontier_network (entry->frontier),
                                                            entry->frontier, NULL)
                                      : g_strdup (entry->failure);
      ff_cli_notice (_("“%s” is not drawn: %s"), entry->name, cause);
    }
  return comparison;
}

FfExitCode
ff_cli_others_solve (const FfCliOthers *others, const FfNetwork *network,
                     const FfFrontier *frontier, const char *path, FfComparison **comparison,
                     GError **error)
{
  g_autoptr (FfComparison) compared = NULL;

  if (ff_cli_others_flag (others) == NULL)
    return FF_EXIT_DONE;
  if (others->pins != NULL && g_strv_length (others->pins) > FF_MAX_SCENARIOS)
    {
      ff_cli_refuse (error, _("--pin: at most %d files can be compared"), FF_MAX_SCENARIOS);
      return FF_EXIT_BAD_INPUT;
    }
  compared =
      others->scenarios ? compare_scenarios (network, frontier) : compare_alone (network, frontier);
  for (guint i = 0; others->pins != NULL && others->pins[i] != NULL; i++)
    {
      const FfExitCode status = add_pinned (compared, others->pins[i], error);

      if (status != FF_EXIT_DONE)
        return status;
    }
  if (others->pins != NULL && !names_differ (compared))
    name_by_files (compared, path, others->pins);
  *comparison = g_steal_pointer (&compared);
  return FF_EXIT_DONE;
}

void
ff_cli_others_clear (FfCliOthers *others)
{
  g_clear_pointer (&others->pins, g_strfreev);
}
