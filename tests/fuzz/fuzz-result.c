/* Any text is taken as a result for one small network. If it passes, it must be the truth. */
#include "fuzz/fuzz.h"
#include "io/result/ff-result-reader.h"
#include "solve/ff-solve.h"
#include "support/support.h"

/* The paper's network, with a total at its source and a place to wait. */
static const FfFrontier *
truth (void)
{
  static FfFrontier *frontier;

  if (frontier == NULL)
    {
      g_autoptr (FfNetwork) network = paper_network ();

      ff_link_set_constant (ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 }),
                            FF_QUANTITY_TOTAL, decimal ("3.5"));
      ff_network_edit_link (network, (FfLinkRef){ FF_LINK_WAIT, 2 });
      frontier = ff_solve (network, NULL, NULL, NULL);
    }
  return frontier;
}

static void
assert_true_claim (const FfClaim *claim)
{
  g_assert_cmpint (claim->status, ==, FF_STATUS_OPTIMAL);
  g_assert_cmpuint (claim->n_points, ==, ff_frontier_n_points (truth ()));
  for (guint i = 0; i < claim->n_points; i++)
    for (guint k = 0; k < 2; k++)
      {
        const FfPoint *point = ff_frontier_point (truth (), i);

        g_assert_true (ff_decimal_equal (claim->points[i].cost[k], point->cost[k]));
        g_assert_cmpint (ff_fraction_compare (claim->points[i].lambda[k], point->lambda[k]), ==, 0);
      }
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  const FfNetwork *network = ff_frontier_network (truth ());
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (FfResultReader) reader = ff_result_reader_new (bytes, network, NULL, &error);

  if (reader != NULL &&
      ff_verify_claim (network, ff_result_reader_claim (reader), NULL, NULL, NULL, &error))
    assert_true_claim (ff_result_reader_claim (reader));
  else
    g_assert_true (g_utf8_validate (error->message, -1, NULL));
  return 0;
}
