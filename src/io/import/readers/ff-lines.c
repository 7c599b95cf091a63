#include "io/import/readers/ff-lines.h"

#include "io/import/ff-directions.h"
#include "io/import/ff-import-report.h"
#include "io/import/readers/ff-line-ends.h"
#include "io/import/readers/ff-places.h"
#include "io/import/readers/ff-wkt.h"

#include <glib/gi18n.h>

/* Gives the points, as their id, the column that holds most of the names that the lines use.
 * Returns whether any does. */
static gboolean
match_points (const FfSheet *arcs, FfSheet *nodes)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  const guint usual = nodes->roles[FF_ROLE_ID];
  guint most = 0;

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    for (FfRole role = FF_ROLE_FROM; role <= FF_ROLE_TO; role++)
      g_hash_table_add (names, (gpointer) ff_sheet_get_role (arcs, row, role));
  for (guint column = 0; column < ff_sheet_n_columns (nodes); column++)
    {
      g_autoptr (GHashTable) found = g_hash_table_new (g_str_hash, g_str_equal);
      const gboolean is_position =
          column == nodes->roles[FF_ROLE_X] || column == nodes->roles[FF_ROLE_Y];
      guint count;

      for (guint row = 0; row < ff_sheet_n_rows (nodes) && !is_position; row++)
        if (g_hash_table_contains (names, ff_sheet_get (nodes, row, column)))
          g_hash_table_add (found, (gpointer) ff_sheet_get (nodes, row, column));
      count = g_hash_table_size (found);
      /* A column of small numbers, such as demands, holds some names by chance. */
      if (column != usual && 2 * count <= ff_sheet_n_rows (nodes))
        continue;
      if (count > most || (count > 0 && count == most && column == usual))
        {
          most = count;
          nodes->roles[FF_ROLE_ID] = column;
        }
    }
  return most > 0;
}

/* Whether the same name mostly stands for the same place. It does not where "from" and "to" are
 * house numbers, years, or the streets that cross. */
static gboolean
names_are_places (const FfImportSource *source)
{
  const FfSheet *arcs = source->arcs;
  /* For each name, the two ends of the first line that has it: that may be drawn backwards. */
  g_autoptr (GHashTable) known = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (FfVector));
  int balance = 0;

  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    {
      FfVector ends[2];

      g_array_set_size (points, 0);
      if (!ff_wkt_read_line (ff_sheet_get_role (arcs, row, FF_ROLE_SHAPE), points))
        continue;
      ends[0] = g_array_index (points, FfVector, 0);
      ends[1] = g_array_index (points, FfVector, points->len - 1);
      for (FfRole role = FF_ROLE_FROM; role <= FF_ROLE_TO; role++)
        {
          const char *name = ff_sheet_get_role (arcs, row, role);
          const FfVector *first = g_hash_table_lookup (known, name);
          double gap = INFINITY;

          if (first == NULL)
            {
              g_hash_table_insert (known, (gpointer) name, g_memdup2 (ends, sizeof ends));
              continue;
            }
          for (guint pair = 0; pair < 4; pair++)
            gap = fmin (gap, ff_places_distance (source, first[pair / 2], ends[pair % 2]));
          balance += gap <= ff_places_distance (source, ends[0], ends[1]) / 2 ? 1 : -1;
        }
    }
  return balance > 0 || ff_sheet_n_rows (arcs) == 1;
}

static gboolean
names_ends (FfImportSource *source)
{
  const FfSheet *arcs = source->arcs;
  gboolean all_have_lines = TRUE;
  guint n_named = 0;

  if (arcs->roles[FF_ROLE_FROM] == FF_NONE || arcs->roles[FF_ROLE_TO] == FF_NONE)
    return FALSE;
  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    {
      all_have_lines &= *ff_sheet_get_role (arcs, row, FF_ROLE_SHAPE) != '\0';
      n_named += *ff_sheet_get_role (arcs, row, FF_ROLE_FROM) != '\0' &&
                 *ff_sheet_get_role (arcs, row, FF_ROLE_TO) != '\0';
    }
  if (source->nodes != NULL && match_points (arcs, source->nodes))
    return TRUE;
  if (!all_have_lines || (2 * n_named > ff_sheet_n_rows (arcs) && names_are_places (source)))
    return TRUE;
  ff_import_notice (source->notices,
                    _("“%s” and “%s” are not taken for nodes, because lines that meet do not share "
                      "them."),
                    ff_sheet_column (arcs, arcs->roles[FF_ROLE_FROM])->name,
                    ff_sheet_column (arcs, arcs->roles[FF_ROLE_TO])->name);
  return FALSE;
}

/* Whether a column tells the directions, or is named as if it did. */
static gboolean
speaks_of_directions (const FfSheet *arcs)
{
  g_autoptr (GPtrArray) doubts = g_ptr_array_new_with_free_func (g_free);

  return arcs->roles[FF_ROLE_DIRECTED] != FF_NONE || ff_directions_of (arcs).twins[0] != FF_NONE ||
         ff_find_direction_column (arcs, doubts) != FF_NONE || doubts->len > 0;
}

/* The direction in which a street was drawn says nothing about its traffic. */
static gboolean
open_both_ways (FfImportSource *source, GError **error)
{
  FfSheet *arcs = source->arcs;
  guint column;

  if (speaks_of_directions (arcs))
    return TRUE;
  column = ff_sheet_add_column (arcs, "oneway", error);
  if (column == FF_NONE)
    return FALSE;
  /* It stays empty, which means both ways but leaves a roundabout one-way. */
  arcs->roles[FF_ROLE_DIRECTED] = column;
  ff_import_notice (source->notices, _("No property gives a direction, so lines go both ways."));
  return TRUE;
}

static gboolean
add_lengths (FfImportSource *source, GCancellable *cancellable, GError **error)
{
  FfSheet *arcs = source->arcs;
  guint column;

  if (!ff_places_are_in_metres (source) || ff_sheet_find (arcs, "length") != FF_NONE)
    return TRUE;
  column = ff_sheet_add_column (arcs, "length", error);
  if (column == FF_NONE)
    return FALSE;
  ff_text_set (&ff_sheet_column (arcs, column)->unit, "m");
  for (guint row = 0; row < ff_sheet_n_rows (arcs); row++)
    {
      g_autoptr (GPtrArray) pieces =
          ff_wkt_read (ff_sheet_get_role (arcs, row, FF_ROLE_SHAPE), NULL);
      char text[G_ASCII_DTOSTR_BUF_SIZE];
      double metres = 0;

      if (g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      for (guint n = 0; pieces != NULL && n < pieces->len; n++)
        {
          const GArray *piece = g_ptr_array_index (pieces, n);

          for (guint i = 1; i < piece->len; i++)
            metres += ff_places_distance (source, g_array_index (piece, FfVector, i - 1),
                                          g_array_index (piece, FfVector, i));
        }
      if (pieces != NULL)
        ff_sheet_set (arcs, row, column, ff_format_shortest (text, round (metres * 10) / 10));
    }
  ff_import_notice (source->notices, _("“length” is measured along the lines, in metres."));
  return TRUE;
}

gboolean
ff_join_lines (FfImportSource *source, GCancellable *cancellable, GError **error)
{
  if (!names_ends (source) &&
      !(ff_join_by_ends (source, cancellable, error) && open_both_ways (source, error)))
    return FALSE;
  return add_lengths (source, cancellable, error);
}
