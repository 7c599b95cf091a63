/* flowfront-cli verify */
#include "cli/ff-cli.h"
#include "cli/ff-progress.h"
#include "io/ff-read.h"
#include "io/result/ff-result-reader.h"
#include "io/tables/ff-text-table.h"
#include "render/ff-findings.h"

#include <glib/gi18n.h>

static void
show_progress (double fraction, gpointer progress)
{
  ff_progress_show (progress, fraction, _("Verifying"));
}

static gboolean
check (const FfNetwork *network, const FfClaim *claim, GError **error)
{
  FfProgress progress;
  const gboolean right = ff_verify_claim (
      network, claim, ff_progress_start (&progress) ? show_progress : NULL, &progress, NULL, error);

  ff_progress_finish (&progress);
  return right;
}

static gboolean
write_verdict (const FfClaim *claim, GError **error)
{
  g_autoptr (FfOutput) output = ff_output_new (NULL);
  g_autofree char *verdict = ff_verdict_describe (claim);

  ff_append_line (output->text, verdict);
  return ff_output_finish (output, error);
}

char *
ff_cli_prove (const FfFrontier *frontier, const FfDiagnosis *diagnosis, GError **error)
{
  g_autofree FfClaim *claim = ff_claim_new (frontier);

  claim->shortfall = diagnosis != NULL ? diagnosis->shortfall : NULL;
  return check (ff_frontier_network (frontier), claim, error) ? ff_verdict_describe (claim) : NULL;
}

FfExitCode
ff_cli_verify (char **arguments, GError **error)
{
  g_auto (FfCliProblem) problem = { 0 };
  const GOptionEntry entries[] = { FF_CLI_PROBLEM_ENTRIES (&problem), G_OPTION_ENTRY_NULL };
  g_auto (GStrv) files = ff_cli_parse (
      arguments, _("FILE RESULT"),
      _("Proves that RESULT, in the form of “solve --json --flows”, is the frontier of FILE."),
      entries, error);
  g_autoptr (FfNetwork) network = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (FfResultReader) reader = NULL;

  if (files != NULL)
    network = ff_cli_load (files[0], &problem, error);
  if (network != NULL)
    bytes = ff_read_path (files[1], FF_MAX_RESULT_SIZE, NULL, error);
  if (bytes == NULL)
    return FF_EXIT_BAD_INPUT;

  reader = ff_result_reader_new (bytes, network, NULL, error);
  if (reader == NULL || !check (network, ff_result_reader_claim (reader), error))
    {
      ff_cli_blame (error, files[1]);
      return (*error)->domain == FF_VERIFY_ERROR ? FF_EXIT_UNMET : FF_EXIT_BAD_INPUT;
    }
  return write_verdict (ff_result_reader_claim (reader), error) ? FF_EXIT_DONE : FF_EXIT_BAD_INPUT;
}
