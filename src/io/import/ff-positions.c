#include "io/import/ff-positions.h"

#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"
#include "io/import/readers/ff-wkt.h"
#include "model/ff-vector.h"
#include "model/layout/ff-layout.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* Well inside what cairo can draw. */
#define MAX_EXTENT 1e6
/* A drawing with this few nodes shows each as a card, and may grow so much to keep them apart. */
#define FEW_NODES 30
#define MAX_GROWTH 3
/* A smaller network is laid out anew for each mapping: that is quick, and the layout depends on the
 * sources and sinks. */
#define COSTLY_LAYOUT_NODES 100
#define METRES_PER_DEGREE 111195.0
/* On the canvas, the end of a shape that is this near to its node is no bend. */
#define SAME_PLACE 0.5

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

static gboolean
are_geographic (const FfImportSource *source, const FfVector *points, guint n_points)
{
  const guint y = source->nodes != NULL ? source->nodes->roles[FF_ROLE_Y] : FF_NONE;
  FfBounds bounds = FF_BOUNDS_EMPTY;
  gboolean fine = FALSE;

  if (source->y_down || source->coordinates != FF_COORDINATES_UNKNOWN)
    return source->coordinates == FF_COORDINATES_DEGREES;
  for (guint i = 0; i < n_points; i++)
    {
      if (isnan (points[i].x) || is_origin (points[i]))
        continue;
      if (fabs (points[i].x) > 360 || fabs (points[i].y) > 90)
        return FALSE;
      ff_bounds_add (&bounds, points[i]);
      fine |= fabs (remainder (points[i].y * 100, 1)) > 1e-6;
    }
  if (y != FF_NONE && strstr (ff_sheet_column (source->nodes, y)->key, "lat") != NULL)
    return ff_bounds_extent (&bounds) >= 0;
  /* Plane coordinates that happen to be small have round values, or start near the origin. */
  return fine &&
         fmin (fabs (bounds.least.y), fabs (bounds.most.y)) > (bounds.most.y - bounds.least.y) / 2;
}

gboolean
ff_positions_are_geographic (const FfImportSource *source)
{
  const guint n_rows = ff_sheet_n_rows (source->nodes);
  g_autofree FfVector *points = g_new0 (FfVector, n_rows + 1);

  for (guint row = 0; row < n_rows; row++)
    read_point (source->nodes, row, &points[row], NULL);
  return are_geographic (source, points, n_rows);
}

/* An equirectangular projection: scales longitudes by the cosine of the middle latitude, and
 * returns that. */
static double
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
    return 1;
  crosses_date_line = wrapped.most.x - wrapped.least.x < (bounds.most.x - bounds.least.x) / 2;
  far_from_origin = hypot (bounds.least.x, bounds.least.y) > 4 * ff_bounds_extent (&bounds);
  shrink = fmax (cos ((bounds.least.y + bounds.most.y) / 2 * G_PI / 180), 0.01);

  for (guint i = 0; i < n_points; i++)
    if (far_from_origin && is_origin (points[i]))
      points[i] = (FfVector){ NAN, NAN }; /* (0, 0) stands for an unknown place */
    else
      points[i].x = shrink * (crosses_date_line ? fmod (points[i].x + 360, 360) : points[i].x);
  return shrink;
}

/* The scale at which the median arc is as long as in an automatic layout. */
static double
choose_scale (const FfNetwork *network, const FfVector *points, double extent)
{
  const double typical =
      ff_layout_median_arc_length (network, points, extent / sqrt (ff_network_n_nodes (network)));
  const guint n_nodes = ff_network_n_nodes (network);
  double spaced = typical;

  for (guint i = 0; n_nodes <= FEW_NODES && i < n_nodes; i++)
    for (guint j = 0; j < i; j++)
      {
        const double gap = hypot (points[i].x - points[j].x, points[i].y - points[j].y);

        /* Two thirds of the usual spacing are room enough. */
        if (gap > 0)
          spaced = fmin (spaced, fmax (1.5 * gap, typical / MAX_GROWTH));
      }
  return fmin (FF_LAYOUT_SPACING / spaced, MAX_EXTENT / extent);
}

static void
reverse (GArray *line)
{
  FfVector *points = &g_array_index (line, FfVector, 0);

  for (guint i = 0; i < line->len / 2; i++)
    {
      const FfVector point = points[i];

      points[i] = points[line->len - 1 - i];
      points[line->len - 1 - i] = point;
    }
}

/* GMNS gives both directions of a road the same line. An end that is NaN has no say. */
static void
orient (GArray *line, FfVector from, FfVector to)
{
  const FfVector first = g_array_index (line, FfVector, 0);
  const FfVector last = g_array_index (line, FfVector, line->len - 1);

  if (fmax (ff_vector_distance (last, from), 0) + fmax (ff_vector_distance (first, to), 0) <
      fmax (ff_vector_distance (first, from), 0) + fmax (ff_vector_distance (last, to), 0))
    reverse (line);
}

/* Sets @line to the shape in an arc's row, in the arc's direction. FALSE if it has no line. */
static gboolean
read_shape (const FfImport *import, const FfSheet *arcs, guint arc, GArray *line)
{
  const char *text =
      ff_sheet_get_role (arcs, g_array_index (import->arc_rows, guint, arc), FF_ROLE_SHAPE);

  g_array_set_size (line, 0);
  if (*text == '\0' || !ff_wkt_read_line (text, line) || line->len < 2)
    return FALSE;
  if (g_array_index (import->reversed, gboolean, arc))
    reverse (line);
  return TRUE;
}

static void
place_at_shape_ends (const FfImport *import, const FfSheet *arcs, FfVector *points)
{
  g_autoptr (GArray) line = g_array_new (FALSE, FALSE, sizeof (FfVector));

  for (guint i = 0; i < ff_network_n_arcs (import->network); i++)
    {
      FfVector *from = &points[ff_network_arc (import->network, i)->from];
      FfVector *to = &points[ff_network_arc (import->network, i)->to];

      if (!(isnan (from->x) || isnan (to->x)) || !read_shape (import, arcs, i, line))
        continue;
      orient (line, *from, *to);
      if (isnan (from->x))
        *from = g_array_index (line, FfVector, 0);
      if (isnan (to->x))
        *to = g_array_index (line, FfVector, line->len - 1);
    }
}

static FfVector
position_of (const FfNetwork *network, guint node)
{
  return (FfVector){ ff_network_node (network, node)->x, ff_network_node (network, node)->y };
}

/* FALSE if the line, which is in the file's coordinates, lies nowhere near the arc. */
static gboolean
bend_arc (FfNetwork *network, guint index, GArray *line)
{
  FfArc *arc = ff_network_edit_arc (network, index);
  const FfVector from = position_of (network, arc->from);
  const FfVector to = position_of (network, arc->to);
  FfVector *points = &g_array_index (line, FfVector, 0);
  double gaps[2];
  guint first;
  guint end;

  for (guint i = 0; i < line->len; i++)
    {
      points[i] = ff_map_to_canvas (&network->map, points[i]);
      if (!(hypot (points[i].x, points[i].y) < 4 * MAX_EXTENT))
        return FALSE;
    }
  orient (line, from, to);
  gaps[0] = ff_vector_distance (points[0], from);
  gaps[1] = ff_vector_distance (points[line->len - 1], to);
  if (fmax (gaps[0], gaps[1]) > fmax (ff_vector_distance (from, to), FF_LAYOUT_SPACING))
    return FALSE;
  first = gaps[0] < SAME_PLACE ? 1 : 0;
  end = line->len - (gaps[1] < SAME_PLACE ? 1 : 0);
  ff_bends_take (&arc->bends, ff_bends_new (points + first, end - first));
  return TRUE;
}

static void
bend_arcs (FfImport *import, const FfSheet *arcs)
{
  g_autoptr (GArray) line = g_array_new (FALSE, FALSE, sizeof (FfVector));
  guint n_unused = 0;

  for (guint i = 0; i < ff_network_n_arcs (import->network); i++)
    {
      const char *text =
          ff_sheet_get_role (arcs, g_array_index (import->arc_rows, guint, i), FF_ROLE_SHAPE);

      if (!ff_cell_is_missing (text) && !g_str_has_suffix (text, "EMPTY"))
        n_unused += !read_shape (import, arcs, i, line) || !bend_arc (import->network, i, line);
    }
  if (n_unused > 0)
    ff_import_notice (import->notices,
                      ngettext ("The shape of %u arc is no line between its nodes, so it is drawn "
                                "straight.",
                                "The shapes of %u arcs are no lines between their nodes, so they "
                                "are drawn straight.",
                                n_unused),
                      n_unused);
}

static gboolean
place_from_sheets (FfImport *import, const FfNodeIndex *nodes, const FfImportSource *source,
                   guint *n_placed, GError **error)
{
  FfNetwork *network = import->network;
  const guint n_nodes = ff_network_n_nodes (network);
  g_autofree FfVector *points = g_new0 (FfVector, n_nodes + 1);
  FfBounds bounds = FF_BOUNDS_EMPTY;
  gboolean is_geographic;
  double shrink;
  double scale;

  for (guint i = 0; i < n_nodes; i++)
    {
      const guint row = g_array_index (nodes->rows, guint, i);

      points[i] = (FfVector){ NAN, NAN };
      if (row != FF_NONE && !read_point (source->nodes, row, &points[i], error))
        return FALSE;
    }
  place_at_shape_ends (import, source->arcs, points);
  is_geographic = are_geographic (source, points, n_nodes);
  shrink = is_geographic ? project (points, n_nodes) : 1;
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

        /* Three decimals bring an export back onto the same streets. */
        ff_node_set_position (ff_network_edit_node (network, i),
                              round (across * scale * 1000) / 1000,
                              round (down * scale * 1000) / 1000);
        (*n_placed)++;
      }

  network->map.coordinates = is_geographic ? FF_MAP_DEGREES : FF_MAP_PLANE;
  network->map.origin =
      (FfVector){ bounds.least.x / shrink, source->y_down ? bounds.least.y : bounds.most.y };
  network->map.scale = (FfVector){ 1 / (scale * shrink), (source->y_down ? 1 : -1) / scale };
  network->map.metres_per_unit = is_geographic ? METRES_PER_DEGREE / scale : 0;
  ff_text_set (&network->map.crs, source->crs);
  bend_arcs (import, source->arcs);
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

  if (!place_from_sheets (import, nodes, source, &n_placed, error))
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
