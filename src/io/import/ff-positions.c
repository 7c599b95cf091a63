#include "io/import/ff-positions.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"
#include "model/ff-vector.h"
#include "model/layout/ff-layout.h"

#include <glib/gi18n.h>
#include <math.h>

/* Well inside what cairo can draw. */
#define MAX_EXTENT 1e6
/* A smaller network is laid out anew for each mapping: that is quick, and the layout depends on the
 * sources and sinks. */
#define COSTLY_LAYOUT_NODES 100

/* Both coordinates are NaN unless both are given. */
static gboolean
read_point (const FfSheet *nodes, guint row, FfVector *point, GError **error)
{
  const gboolean valid =
      ff_cell_read_double (nodes, row, nodes->roles[FF_ROLE_X], &point->x, error) &&
      ff_cell_read_double (nodes, row, nodes->roles[FF_ROLE_Y], &point->y, error);

  if (!valid || isnan (point->x) || isnan (point->y))
    *point = (FfVector){ NAN, NAN };
  return valid;
}

static gboolean
is_origin (FfVector point)
{
  return point.x == 0 && point.y == 0;
}

gboolean
ff_positions_are_geographic (const FfImportSource *source)
{
  const FfSheet *nodes = source->nodes;
  FfBounds bounds = FF_BOUNDS_EMPTY;
  gboolean fine = FALSE;

  if (source->y_down || nodes->roles[FF_ROLE_Y] == FF_NONE)
    return FALSE;
  for (guint row = 0; row < ff_sheet_n_rows (nodes); row++)
    {
      FfVector point;

      read_point (nodes, row, &point, NULL);
      if (isnan (point.x) || is_origin (point))
        continue;
      if (fabs (point.x) > 360 || fabs (point.y) > 90)
        return FALSE;
      ff_bounds_add (&bounds, point);
      fine |= fabs (remainder (point.y * 100, 1)) > 1e-6;
    }
  if (g_str_has_prefix (ff_sheet_column (nodes, nodes->roles[FF_ROLE_Y])->key, "lat"))
    return ff_bounds_extent (&bounds) >= 0;
  /* Plane coordinates that happen to be small have round values, or start near the origin. */
  return fine &&
         fmin (fabs (bounds.least.y), fabs (bounds.most.y)) > (bounds.most.y - bounds.least.y) / 2;
}

/* An equirectangular projection: scales longitudes by the cosine of the middle latitude. */
static void
project (FfVector *points, guint n_points)
{
  FfBounds bounds = FF_BOUNDS_EMPTY;
  FfBounds wrapped = FF_BOUNDS_EMPTY;
  gboolean crosses_date_line;
  gboolean far_from_origin;
  double shrink;

  for (guint i = 0; i < n_points; i++)
    if (!isnan (points[i].x) && !is_origin (points[i]))
      {
        ff_bounds_add (&bounds, points[i]);
        ff_bounds_add (&wrapped, (FfVector){ fmod (points[i].x + 360, 360), points[i].y });
      }
  if (ff_bounds_extent (&bounds) < 0)
    return;
  crosses_date_line = wrapped.most.x - wrapped.least.x < (bounds.most.x - bounds.least.x) / 2;
  far_from_origin = hypot (bounds.least.x, bounds.least.y) > 4 * ff_bounds_extent (&bounds);
  shrink = cos ((bounds.least.y + bounds.most.y) / 2 * G_PI / 180);

  for (guint i = 0; i < n_points; i++)
    if (far_from_origin && is_origin (points[i]))
      points[i] = (FfVector){ NAN, NAN }; /* (0, 0) stands for an unknown place */
    else
      points[i].x = shrink * (crosses_date_line ? fmod (points[i].x + 360, 360) : points[i].x);
}

/* The scale at which the median arc is as long as in an automatic layout. */
static double
choose_scale (const FfNetwork *network, const FfVector *points, double extent)
{
  const double typical =
      ff_layout_median_arc_length (network, points, extent / sqrt (ff_network_n_nodes (network)));

  return fmin (FF_LAYOUT_SPACING / typical, MAX_EXTENT / extent);
}

static gboolean
place_from_sheet (FfNetwork *network, const FfNodeIndex *nodes, const FfImportSource *source,
                  guint *n_placed, GError **error)
{
  const guint n_nodes = ff_network_n_nodes (network);
  g_autofree FfVector *points = g_new0 (FfVector, n_nodes + 1);
  FfBounds bounds = FF_BOUNDS_EMPTY;
  double scale;

  for (guint i = 0; i < n_nodes; i++)
    {
      const guint row = g_array_index (nodes->rows, guint, i);

      points[i] = (FfVector){ NAN, NAN };
      if (row != FF_NONE && !read_point (source->nodes, row, &points[i], error))
        return FALSE;
    }
  if (ff_positions_are_geographic (source))
    project (points, n_nodes);
  for (guint i = 0; i < n_nodes; i++)
    ff_bounds_add (&bounds, points[i]);
  /* Programs that never arranged a graph put all its nodes in one spot. */
  if (ff_bounds_extent (&bounds) <= 0)
    return TRUE;

  scale = choose_scale (network, points, ff_bounds_extent (&bounds));
  for (guint i = 0; i < n_nodes; i++)
    if (!isnan (points[i].x))
      {
        const double across = points[i].x - bounds.least.x;
        const double down =
            source->y_down ? points[i].y - bounds.least.y : bounds.most.y - points[i].y;

        ff_node_set_position (ff_network_edit_node (network, i), round (across * scale * 10) / 10,
                              round (down * scale * 10) / 10);
        (*n_placed)++;
      }
  return TRUE;
}

static gboolean
is_cancelled (gpointer cancellable)
{
  return g_cancellable_set_error_if_cancelled (cancellable, NULL);
}

gboolean
ff_positions_assign (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
                     const FfNetwork *earlier, GCancellable *cancellable, GError **error)
{
  FfNetwork *network = import->network;
  const guint n_nodes = ff_network_n_nodes (network);
  guint n_placed = 0;

  if (source->nodes != NULL && !place_from_sheet (network, nodes, source, &n_placed, error))
    return FALSE;
  if (n_placed == n_nodes)
    return TRUE;
  if (n_placed == 0)
    ff_import_notice (import->notices,
                      _("No positions are given, so the nodes are laid out automatically."));
  else
    ff_import_notice (import->notices,
                      ngettext ("%u node has no position, and is placed near its neighbours.",
                                "%u nodes have no position, and are placed near their neighbours.",
                                n_nodes - n_placed),
                      n_nodes - n_placed);

  if (earlier != NULL && n_nodes >= COSTLY_LAYOUT_NODES && ff_network_n_nodes (earlier) == n_nodes)
    for (guint i = 0; i < n_nodes; i++)
      ff_node_set_position (ff_network_edit_node (network, i), ff_network_node (earlier, i)->x,
                            ff_network_node (earlier, i)->y);
  else if (n_placed == 0)
    ff_layout_all (network, FF_LAYOUT_AUTOMATIC, is_cancelled, cancellable);
  else
    ff_layout_missing (network, is_cancelled, cancellable);
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}
