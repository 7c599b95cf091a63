/* All the work of the Import dialog, as one job for a thread: read the file unless it has been
 * read, map it, and word the outcome. */
#pragma once

#include "io/import/ff-import.h"

typedef struct
{
  GFile *file;
  FfReadOptions options; /* owns its node file, and its sheet is the one below */
  char *sheet;
  FfImportSource *source; /* the file as read with these options, or NULL to read it */
  FfNetwork *earlier;     /* see ff_import_run() */
  FfMapping mapping;
  gboolean wait_on_roads; /* the user has not said whether flow can wait */
} FfImportRequest;

typedef struct
{
  FfImportSource *source;
  GArray *numeric_columns;             /* of guint: those worth offering */
  guint natural[FF_N_LINK_QUANTITIES]; /* see ff_import_natural_column() */
  guint roles[FF_N_ROLES];
  gboolean lacks_ends;
  gboolean wait;
  GError *error; /* why the mapping failed; if so, the rest is NULL */
  FfImport *import;
  char *size;
  char *transits;
  char *unused; /* a sentence that names the columns without a role, or NULL */
} FfImportOutcome;

/* Fails only if the file cannot be read. */
FfImportOutcome *ff_import_job_run (FfImportRequest *request, GCancellable *cancellable,
                                    GError **error);
void ff_import_request_free (FfImportRequest *request);
void ff_import_outcome_free (FfImportOutcome *outcome);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfImportRequest, ff_import_request_free)
