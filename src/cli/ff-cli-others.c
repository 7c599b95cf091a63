#include "cli/ff-cli-others.h"

#include <glib/gi18n.h>

const char *
ff_cli_others_flag (const FfCliOthers *others)
{
  return others->pins != NULL ? "--pin" : NULL;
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

FfExitCode
ff_cli_others_solve (const FfCliOthers *others, const FfFrontier *frontier, const char *path,
                     FfComparison **comparison, GError **error)
{
  g_autoptr (FfComparison) compared = NULL;

  if (ff_cli_others_flag (others) == NULL)
    return FF_EXIT_DONE;
  compared = ff_comparison_new (0);
  ff_comparison_add (compared, ff_frontier_network (frontier)->title, frontier, NULL);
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
