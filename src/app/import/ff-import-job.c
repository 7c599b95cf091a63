#include "app/import/ff-import-job.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-summary.h"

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

FfImportOutcome *
ff_import_job_run (const FfImportRequest *request, GCancellable *cancellable, GError **error)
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
  outcome->import =
      ff_import_run (source, &request->mapping, request->earlier, cancellable, &outcome->error);
  if (outcome->import != NULL)
    {
      outcome->size = ff_import_describe_size (outcome->import);
      outcome->transits = ff_import_describe_transits (outcome->import);
    }
  return outcome;
}

void
ff_import_request_free (FfImportRequest *request)
{
  g_clear_object (&request->file);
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
  g_free (outcome->transits);
  g_free (outcome);
}
