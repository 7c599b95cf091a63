#include "io/import/readers/ff-geojson.h"

#include "io/import/ff-import-report.h"
#include "io/import/readers/ff-wkt.h"

#include <glib/gi18n.h>
#include <string.h>

/* The names of the columns that do not come from properties. */
#define FEATURE_ID "feature_id"
#define SHAPE "geometry"

typedef struct
{
  const char *name;
  FfJsonRows arcs;
  FfJsonRows nodes;
  guint number;   /* of the feature, from 1 */
  GString *lines; /* the feature's, as "(x y, x y), (x y, x y)" */
  guint n_lines;
  GArray *points; /* the feature's, of FfVector */
  gboolean beyond_degrees;
  guint n_skipped;
  guint first_skipped;
} Reader;

static void
reader_clear (Reader *reader)
{
  ff_json_rows_clear (&reader->arcs);
  ff_json_rows_clear (&reader->nodes);
  g_string_free (reader->lines, TRUE);
  g_array_unref (reader->points);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, reader_clear)

static gboolean
has_type (JsonNode *node, const char *type)
{
  return g_strcmp0 (ff_json_tree_string (ff_json_tree_member (node, "type")), type) == 0;
}

gboolean
ff_geojson_recognises (JsonNode *root)
{
  return has_type (root, "FeatureCollection") || has_type (root, "Feature");
}

static gboolean
refuse_coordinates (const Reader *reader, GError **error)
{
  return ff_import_fail (error, reader->name, 0,
                         _("feature %u: the coordinates are not the pairs of numbers that its type "
                           "of geometry has"),
                         reader->number);
}

static gboolean
read_position (Reader *reader, JsonNode *node, FfVector *point)
{
  JsonArray *numbers = ff_json_tree_array (node);

  if (numbers == NULL || json_array_get_length (numbers) < 2)
    return FALSE;
  *point = (FfVector){ ff_json_tree_number (json_array_get_element (numbers, 0)),
                       ff_json_tree_number (json_array_get_element (numbers, 1)) };
  reader->beyond_degrees |= fabs (point->x) > 360 || fabs (point->y) > 90;
  return !isnan (point->x) && !isnan (point->y);
}

static gboolean
read_point (Reader *reader, JsonNode *node)
{
  FfVector point;

  if (!read_position (reader, node, &point))
    return FALSE;
  g_array_append_val (reader->points, point);
  return TRUE;
}

static gboolean
read_line (Reader *reader, JsonNode *node)
{
  JsonArray *positions = ff_json_tree_array (node);
  const guint n_points = positions != NULL ? json_array_get_length (positions) : 0;
  g_autofree FfVector *points = g_new (FfVector, n_points);
  g_autofree char *shape = NULL;

  if (n_points < 2)
    return positions != NULL && n_points == 0;
  for (guint i = 0; i < n_points; i++)
    if (!read_position (reader, json_array_get_element (positions, i), &points[i]))
      return FALSE;
  shape = ff_wkt_write_line (points, n_points);
  g_string_append (reader->lines, reader->n_lines++ > 0 ? ", " : "");
  g_string_append (reader->lines, strchr (shape, '('));
  return TRUE;
}

static gboolean
read_each (Reader *reader, JsonNode *node, gboolean (*read_one) (Reader *, JsonNode *))
{
  JsonArray *items = ff_json_tree_array (node);

  for (guint i = 0; items != NULL && i < json_array_get_length (items); i++)
    if (!read_one (reader, json_array_get_element (items, i)))
      return FALSE;
  return items != NULL;
}

/* Gathers the lines and points of @geometry. FALSE if it is malformed. */
static gboolean
read_geometry (Reader *reader, JsonNode *geometry)
{
  JsonNode *coordinates = ff_json_tree_member (geometry, "coordinates");
  JsonArray *list = ff_json_tree_array (coordinates);

  if (list != NULL && json_array_get_length (list) == 0)
    return TRUE;
  if (has_type (geometry, "Point"))
    return read_point (reader, coordinates);
  if (has_type (geometry, "MultiPoint"))
    return read_each (reader, coordinates, read_point);
  if (has_type (geometry, "LineString"))
    return read_line (reader, coordinates);
  if (has_type (geometry, "MultiLineString"))
    return read_each (reader, coordinates, read_line);
  return !has_type (geometry, "GeometryCollection") ||
         read_each (reader, ff_json_tree_member (geometry, "geometries"), read_geometry);
}

static gboolean
add_row (const Reader *reader, FfJsonRows *rows, JsonNode *feature, GError **error)
{
  JsonNode *properties = ff_json_tree_member (feature, "properties");
  g_autofree char *id = ff_json_tree_cell (ff_json_tree_member (feature, "id"));

  return ff_json_rows_add (rows, properties, reader->number, error) &&
         (*id == '\0' || ff_json_tree_member (properties, FEATURE_ID) != NULL ||
          ff_json_rows_set (rows, FEATURE_ID, id, error) != FF_NONE);
}

/* Sets a cell of the last row, in a column of its own that has @role. */
static gboolean
set_role (FfSheet *sheet, FfRole role, const char *name, const char *text, GError **error)
{
  if (sheet->roles[role] == FF_NONE)
    sheet->roles[role] = ff_sheet_add_column (sheet, name, error);
  if (sheet->roles[role] == FF_NONE)
    return FALSE;
  ff_sheet_set (sheet, ff_sheet_n_rows (sheet) - 1, sheet->roles[role], text);
  return TRUE;
}

static gboolean
add_arc (Reader *reader, JsonNode *feature, GError **error)
{
  if (reader->n_lines > 1)
    g_string_append_c (g_string_prepend (reader->lines, "MULTILINESTRING ("), ')');
  else if (reader->n_lines == 1)
    g_string_prepend (reader->lines, "LINESTRING ");
  return add_row (reader, &reader->arcs, feature, error) &&
         set_role (reader->arcs.sheet, FF_ROLE_SHAPE, SHAPE, reader->lines->str, error);
}

/* A feature is one node, since its supply counts once. It lies at its first point. */
static gboolean
add_node (Reader *reader, JsonNode *feature, GError **error)
{
  const FfVector point = g_array_index (reader->points, FfVector, 0);
  FfSheet *nodes = reader->nodes.sheet;
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  return add_row (reader, &reader->nodes, feature, error) &&
         set_role (nodes, FF_ROLE_X, "x", ff_format_shortest (number, point.x), error) &&
         set_role (nodes, FF_ROLE_Y, "y", ff_format_shortest (number, point.y), error);
}

/* Whether the properties of a feature name the two ends of an arc. */
static gboolean
names_ends (JsonNode *feature)
{
  g_auto (FfJsonRows) row = { 0 };

  ff_json_rows_init (&row, "", FF_ROW_FEATURE);
  if (!ff_json_rows_add (&row, ff_json_tree_member (feature, "properties"), 1, NULL))
    return FALSE;
  ff_sheet_find_arc_roles (row.sheet);
  return *ff_sheet_get_role (row.sheet, 0, FF_ROLE_FROM) != '\0' &&
         *ff_sheet_get_role (row.sheet, 0, FF_ROLE_TO) != '\0';
}

static gboolean
read_feature (Reader *reader, JsonNode *feature, GError **error)
{
  JsonNode *geometry = ff_json_tree_member (feature, "geometry");
  const gboolean has_geometry = geometry != NULL && !JSON_NODE_HOLDS_NULL (geometry);

  reader->number++;
  reader->n_lines = 0;
  g_string_truncate (reader->lines, 0);
  g_array_set_size (reader->points, 0);
  if (!read_geometry (reader, geometry))
    return refuse_coordinates (reader, error);
  if (reader->n_lines > 0 || (!has_geometry && names_ends (feature)))
    return add_arc (reader, feature, error);
  if (reader->points->len > 0)
    return add_node (reader, feature, error);
  if (reader->n_skipped++ == 0)
    reader->first_skipped = reader->number;
  return TRUE;
}

/* The standard has only degrees, but files from before it, and GDAL's, can name another system. */
static void
find_coordinates (FfImportSource *source, const Reader *reader, JsonNode *root)
{
  JsonNode *properties = ff_json_tree_member (ff_json_tree_member (root, "crs"), "properties");
  const char *crs = ff_json_tree_string (ff_json_tree_member (properties, "name"));
  const char *code = crs != NULL && strrchr (crs, ':') != NULL ? strrchr (crs, ':') + 1 : "";
  /* EPSG numbers the systems in degrees from 4000 to 4999, with a few later ones. */
  const gboolean names_degrees = (strlen (code) == 4 && *code == '4') ||
                                 g_str_has_prefix (code, "CRS") ||
                                 g_strv_contains (FF_KEYS ("6318", "6668", "7844"), code);

  source->crs = g_strdup (crs);
  source->coordinates = !reader->beyond_degrees && (*code == '\0' || names_degrees)
                            ? FF_COORDINATES_DEGREES
                            : FF_COORDINATES_PLANE;
}

/* A feature's own id is often just its index, so one among its properties goes first. */
static FfSheet *
take_sheet (FfJsonRows *rows, void (*find_roles) (FfSheet *))
{
  find_roles (rows->sheet);
  if (rows->sheet->roles[FF_ROLE_ID] == FF_NONE)
    rows->sheet->roles[FF_ROLE_ID] = ff_json_rows_find (rows, FEATURE_ID);
  return g_steal_pointer (&rows->sheet);
}

gboolean
ff_geojson_read (FfImportSource *source, const char *name, JsonNode *root,
                 GCancellable *cancellable, GError **error)
{
  JsonArray *features = ff_json_tree_array (ff_json_tree_member (root, "features"));
  g_auto (Reader) reader = {
    .name = name,
    .lines = g_string_new (NULL),
    .points = g_array_new (FALSE, FALSE, sizeof (FfVector)),
  };

  source->format = FF_IMPORT_GEOJSON;
  ff_json_rows_init (&reader.arcs, name, FF_ROW_FEATURE);
  ff_json_rows_init (&reader.nodes, name, FF_ROW_FEATURE);
  if (has_type (root, "Feature") && !read_feature (&reader, root, error))
    return FALSE;
  for (guint i = 0; features != NULL && i < json_array_get_length (features); i++)
    if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
        !read_feature (&reader, json_array_get_element (features, i), error))
      return FALSE;

  if (reader.n_skipped > 0)
    ff_import_notice (source->notices,
                      ngettext ("%u feature is neither a line nor a point, and is left out: number "
                                "%u.",
                                "%u features are neither lines nor points, and are left out; the "
                                "first is number %u.",
                                reader.n_skipped),
                      reader.n_skipped, reader.first_skipped);
  find_coordinates (source, &reader, root);
  source->arcs = take_sheet (&reader.arcs, ff_sheet_find_arc_roles);
  if (ff_sheet_n_rows (reader.nodes.sheet) > 0)
    source->nodes = take_sheet (&reader.nodes, ff_sheet_find_node_roles);
  return TRUE;
}
