/* Any network that reads must survive a save. A small one is solved by both methods, and the
 * result is written, read again and verified. */
#include "fuzz/fuzz.h"
#include "io/ff-network-file.h"
#include "io/result/ff-report.h"
#include "io/result/ff-result-reader.h"
#include "model/ff-error.h"
#include "solve/ff-solve.h"
#include "support/support.h"

/* In nodes and arcs, times steps. */
#define SOLVED_SIZE 1000
#define CROSS_CHECKED_SIZE 150

static void
check_saving (const FfNetwork *network)
{
  g_autoptr (GBytes) saved = ff_network_to_bytes (network);
  g_autoptr (GError) error = NULL;
  g_autoptr (FfNetwork) again = ff_network_from_bytes (saved, NULL, NULL, NULL, &error);

  g_assert_no_error (error);
  g_assert_true (ff_network_equal (network, again));
}

static void
check_result (const FfFrontier *frontier)
{
  const FfNetwork *network = ff_frontier_network (frontier);
  const FfReport report = { .frontier = frontier, .details = FF_DETAIL_FLOWS };
  g_autoptr (FfOutput) output = ff_output_new_in_memory ();
  g_autoptr (GBytes) json = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (FfResultReader) reader = NULL;

  ff_report_write_json (&report, output);
  json = g_bytes_new_static (output->text->str, output->text->len);
  reader = ff_result_reader_new (json, network, NULL, &error);
  g_assert_no_error (error);
  ff_verify_claim (network, ff_result_reader_claim (reader), NULL, NULL, NULL, &error);
  g_assert_no_error (error);
}

static void
check_solving (const FfNetwork *network, gboolean both_methods)
{
  const FfSolveOptions simplex = { .threads = 1 };
  const FfSolveOptions spsp = { .method = FF_METHOD_SPSP };
  g_autoptr (GError) error = NULL;
  g_autoptr (FfFrontier) frontier = ff_solve (network, &simplex, NULL, &error);
  g_autoptr (FfFrontier) other = NULL;

  if (frontier == NULL)
    {
      g_assert_true (error->domain == FF_ERROR);
      return;
    }
  check_result (frontier);
  if (!both_methods)
    return;
  other = ff_solve (network, &spsp, NULL, &error);
  if (other == NULL)
    g_assert_error (error, FF_ERROR, FF_ERROR_OVERFLOW);
  else
    {
      g_autofree char *expected = describe_frontier (frontier);

      assert_frontier (other, expected);
    }
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) warnings = NULL;
  g_autoptr (FfNetwork) network = ff_network_from_bytes (bytes, "input", &warnings, NULL, &error);
  guint extent;

  if (network == NULL)
    {
      g_assert_true (g_utf8_validate (error->message, -1, NULL));
      return 0;
    }
  for (guint i = 0; warnings[i] != NULL; i++)
    g_assert_true (g_utf8_validate (warnings[i], -1, NULL));
  check_saving (network);
  extent = (ff_network_n_nodes (network) + ff_network_n_arcs (network)) * (network->horizon + 1);
  if (extent <= SOLVED_SIZE)
    check_solving (network, extent <= CROSS_CHECKED_SIZE);
  return 0;
}
