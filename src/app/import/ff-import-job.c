#include "app/import/ff-import-job.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-summary.h"
#include "io/update/ff-remembered.h"

#include <glib/gi18n.h>

static void
survey_columns (FfImportOutcome *outcome)
{
  const FfSheet *arcs = outcome->source->arcs;

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    outcome->natural[quantity] = ff_import_natural_column (outcome->source, quantity);
  outcome->numeric_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    {
      /* People who draw a network write its numbers into the labels of the edges. */
      gboolean offered =
          (!ff_sheet_has_role (arcs, column) || column == arcs->roles[FF_ROLE_LABEL]) &&
          ff_cell_column_is_numeric (arcs, column);

      FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
        offered |= column == outcome->natural[quantity];
      if (offered)
        g_array_append_val (outcome->numeric_columns, column);
    }
}

static char *
list_unused (const FfImportOutcome *outcome)
{
  const FfSheet *arcs = outcome->source->arcs;
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint column = 0; column < ff_sheet_n_columns (arcs); column++)
    {
      g_autofree char *role = ff_import_describe_column (outcome->import, outcome->source, column);

      if (role == NULL)
        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "",
                                ff_sheet_column (arcs, column)->name);
    }
  return names->len > 0 ? g_strdup_printf (_("Only kept as data: %s"), names->str) : NULL;
}

FfImportOutcome *
ff_import_job_run (FfImportRequest *request, GCancellable *cancellable, GError **error)
{
  FfImportSource *source =
      request->source != NULL
          ? ff_import_source_ref (request->source)
          : ff_import_source_load (request->file, &request->options, cancellable, error);
  FfImportOutcome *outcome;

  if (source == NULL)
    return NULL;
  outcome = g_new0 (FfImportOutcome, 1);
  outcome->source = source;
  survey_columns (outcome);
  outcome->lacks_ends = !ff_import_find_roles (source, &request->mapping, outcome->roles, NULL);
  if (request->wait_on_roads)
    request->mapping.wait = ff_import_is_roads (source);
  outcome->wait = request->mapping.wait;
  outcome->import =
      ff_import_run (source, &request->mapping, request->earlier, cancellable, &outcome->error);
  if (outcome->import != NULL)
    {
      const FfImportRecord record = { g_file_peek_path (request->file), &request->options, source,
                                      &request->mapping, outcome->import };

      ff_remember_import (outcome->import->network, &record);
      outcome->unused = list_unused (outcome);
      outcome->size = ff_import_describe_size (outcome->import);
      outcome->transits = ff_import_describe_transits (outcome->import);
    }
  return outcome;
}

void
ff_import_request_free (FfImportRequest *request)
{
  g_clear_object (&request->file);
  g_free (request->sheet);
  g_clear_object (&request->options.nodes);
  g_clear_pointer (&request->source, ff_import_source_unref);
  g_clear_pointer (&request->earlier, ff_network_unref);
  ff_mapping_clear (&request->mapping);
  g_free (request);
}

void
ff_import_outcome_free (FfImportOutcome *outcome)
{
  ff_import_source_unref (outcome->source);
  g_array_unref (outcome->numeric_columns);
  g_clear_error (&outcome->error);
  g_clear_pointer (&outcome->import, ff_import_free);
  g_free (outcome->size);
  g_free (outcome->unused);
  g_free (outcome->transits);
  g_free (outcome);
}
