#include "support/support.h"

#include "solve/verify/ff-verify.h"

FfDecimal
decimal (const char *text)
{
  FfDecimal value = FF_DECIMAL_UNLIMITED;

  if (!g_str_equal (text, "inf"))
    g_assert_true (ff_decimal_parse_exact (text, -1, &value));
  return value;
}

char *
shared_file (const char *relative_path)
{
  g_autofree char *path =
      g_test_build_filename (G_TEST_DIST, "..", "..", "shared", relative_path, NULL);

  if (g_file_test (path, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&path);
  g_test_skip ("the shared folder is absent");
  return NULL;
}

FfNetwork *
paper_network (void)
{
  static const int positions[][2] = {
    { 0, 120 }, { 180, 0 }, { 180, 240 }, { 330, 120 }, { 560, 120 }
  };
  /* From, to, the step of the change, then each profile's value before and after it. */
  static const int arcs[][11] = {
    { 1, 2, 1, 2, 3, 2, 2, 2, 2, 3, 3 }, { 1, 3, 2, 1, 2, 2, 2, 2, 2, 4, 4 },
    { 2, 4, 2, 3, 1, 2, 2, 7, 7, 2, 2 }, { 2, 5, 1, 1, 1, 2, 2, 9, 9, 2, 2 },
    { 3, 4, 2, 2, 1, 2, 2, 4, 5, 6, 1 }, { 3, 5, 2, 1, 3, 2, 2, 7, 7, 5, 5 },
    { 4, 5, 1, 1, 1, 2, 2, 1, 1, 5, 5 },
  };
  FfNetwork *network = ff_network_new ();

  network->horizon = 4;
  network->amount = ff_decimal_from_int (3);
  for (guint i = 0; i < G_N_ELEMENTS (positions); i++)
    {
      const char id[] = { (char) ('1' + i), '\0' };

      ff_node_set_position (ff_network_add_node (network, id), positions[i][0], positions[i][1]);
    }
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SOURCE, 0 });
  ff_network_edit_link (network, (FfLinkRef){ FF_LINK_SINK, 4 });
  for (guint i = 0; i < G_N_ELEMENTS (arcs); i++)
    {
      FfArc *arc = ff_network_add_arc (network, arcs[i][0] - 1, arcs[i][1] - 1);

      for (guint q = 0; q <= FF_QUANTITY_COST2; q++)
        {
          const FfPiece pieces[] = { { 0, ff_decimal_from_int (arcs[i][3 + 2 * q]) },
                                     { arcs[i][2], ff_decimal_from_int (arcs[i][4 + 2 * q]) } };
          g_autoptr (FfProfile) profile = ff_profile_new (pieces, 2);

          ff_link_set_profile (arc->link, q, profile);
        }
    }
  return network;
}

char *
describe_frontier (const FfFrontier *frontier)
{
  GString *text =
      g_string_new (ff_frontier_status (frontier) == FF_STATUS_INFEASIBLE ? "infeasible" : "");

  for (guint i = 0; i < ff_frontier_n_points (frontier); i++)
    {
      const FfPoint *point = ff_frontier_point (frontier, i);
      g_autofree char *cost1 = ff_decimal_to_string (point->cost[0]);
      g_autofree char *cost2 = ff_decimal_to_string (point->cost[1]);
      g_autofree char *from = ff_fraction_to_string (point->lambda[0]);
      g_autofree char *to = ff_fraction_to_string (point->lambda[1]);

      g_string_append_printf (text, "%s(%s, %s) %s..%s", i > 0 ? "; " : "", cost1, cost2, from, to);
    }
  return g_string_free (text, FALSE);
}

void
assert_verified (const FfFrontier *frontier)
{
  g_autoptr (GError) error = NULL;

  ff_verify_frontier (frontier, NULL, NULL, NULL, &error);
  g_assert_no_error (error);
}
