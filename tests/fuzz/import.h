/* What the fuzz targets of the importers share. */
#pragma once

#include "fuzz/fuzz.h"
#include "io/ff-network-file.h"
#include "io/import/ff-import.h"
#include "io/network/ff-arc-csv.h"
#include "solve/ff-solve.h"

#include <string.h>

#define MOST_ITEMS_TO_SOLVE 40

/* Form feeds separate the arc file, the node file and the config file. */
static inline GBytes *
take_file (const uint8_t **data, size_t *size)
{
  const uint8_t *end = *size > 0 ? memchr (*data, '\f', *size) : NULL;
  const size_t length = end != NULL ? (size_t) (end - *data) : *size;
  GBytes *bytes = *size > 0 ? g_bytes_new (*data, length) : NULL;

  *data += length + (end != NULL);
  *size -= length + (end != NULL);
  return bytes;
}

/* Whatever imports must also save and open, and export and import, unchanged. */
static inline void
check_round_trips (const FfNetwork *network)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = ff_network_to_bytes (network);
  g_autoptr (FfNetwork) opened = ff_network_from_bytes (saved, NULL, NULL, NULL, &error);
  g_autofree char *csv = ff_arc_csv_write (network);
  g_autoptr (GBytes) exported = g_bytes_new_static (csv, strlen (csv));
  g_autoptr (FfImportSource) source = NULL;
  g_autoptr (FfImport) again = NULL;

  g_assert_no_error (error);
  g_assert_true (ff_network_equal (opened, network));
  if (ff_network_n_arcs (network) == 0)
    return;
  source = ff_import_source_parse ((FfImportInput){ "export", exported }, (FfImportInput){ 0 },
                                   (FfImportInput){ 0 }, &(FfReadOptions){ 0 }, NULL, &error);
  g_assert_no_error (error);
  again = ff_import_run (source, &(FfMapping){ 0 }, NULL, NULL, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (ff_network_n_arcs (again->network), ==, ff_network_n_arcs (network));
  for (guint i = 0; i < ff_network_n_arcs (network); i++)
    g_assert_true (ff_link_same_values (ff_network_arc (again->network, i)->link,
                                        ff_network_arc (network, i)->link));
}

static inline void
solve_small (const FfImportSource *source, const FfNetwork *draft)
{
  const guint n_arcs = ff_network_n_arcs (draft);
  FfMapping mapping = {
    .adapt = TRUE, .round_to_nearest = TRUE, .has_horizon = TRUE, .horizon = 6
  };
  char *sources[2] = { NULL };
  char *sinks[2] = { NULL };
  g_autoptr (FfImport) import = NULL;
  g_autoptr (FfFrontier) frontier = NULL;

  if (n_arcs == 0 || n_arcs + ff_network_n_nodes (draft) > MOST_ITEMS_TO_SOLVE)
    return;
  sources[0] = ff_network_node (draft, ff_network_arc (draft, 0)->from)->id;
  sinks[0] = ff_network_node (draft, ff_network_arc (draft, n_arcs - 1)->to)->id;
  mapping.sources = sources;
  mapping.sinks = sinks;
  import = ff_import_run (source, &mapping, NULL, NULL, NULL);
  if (import != NULL)
    frontier = ff_solve (import->network, &(FfSolveOptions){ .threads = 1 }, NULL, NULL);
  /* A minimum counts at every step, so with one a longer horizon need not fit. */
  if (frontier != NULL && import->min_horizon != FF_NONE &&
      !ff_network_has_minimums (import->network))
    g_assert_cmpint (ff_frontier_status (frontier) == FF_STATUS_OPTIMAL, ==,
                     import->min_horizon <= mapping.horizon);
}

static inline int
check_import (FfImportInput arcs, FfImportInput nodes, FfImportInput config)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FfImportSource) source = NULL;
  g_autoptr (FfImport) import = NULL;

  if (arcs.bytes == NULL)
    return 0;
  source = ff_import_source_parse (arcs, nodes, config, &(FfReadOptions){ 0 }, NULL, &error);
  if (source != NULL)
    import = ff_import_run (source, &(FfMapping){ 0 }, NULL, NULL, &error);
  if (import == NULL)
    {
      g_assert_true (g_utf8_validate (error->message, -1, NULL));
      return 0;
    }
  g_assert_no_error (error);
  check_round_trips (import->network);
  solve_small (source, import->network);
  return 0;
}

static inline int
fuzz_import (const char *arc_name, const char *node_name, const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) arcs = take_file (&data, &size);
  g_autoptr (GBytes) nodes = take_file (&data, &size);
  g_autoptr (GBytes) config = take_file (&data, &size);

  return check_import ((FfImportInput){ arc_name, arcs }, (FfImportInput){ node_name, nodes },
                       (FfImportInput){ "config.csv", config });
}
