/* Reads and writes the members that do not change the answer: what an import keeps, and how the
 * network is drawn. Each has one row in the table at the end. */
#include "io/network/ff-added-members.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

static gboolean
refuse (FfShapeFault *fault, FfJson value, const char *cause)
{
  *fault = (FfShapeFault){ value, cause };
  return FALSE;
}

static gboolean
read_text (FfJson value, char **field, FfShapeFault *fault)
{
  g_autofree char *text = NULL;

  if (value.start == NULL)
    return TRUE;
  if (ff_json_type (value) != FF_JSON_STRING)
    return refuse (fault, value, _("must be text in double quotes"));
  text = ff_json_to_text (value);
  ff_text_set (field, text);
  return TRUE;
}

static gboolean
read_double (FfJson value, double *number, FfShapeFault *fault)
{
  if (value.start == NULL)
    return TRUE;
  *number = ff_json_type (value) == FF_JSON_NUMBER ? g_ascii_strtod (value.start, NULL) : NAN;
  return fabs (*number) < pow (10, FF_DECIMAL_INPUT_MAGNITUDE - 1) ||
         refuse (fault, value, _("must be a number of ordinary size"));
}

static gboolean
read_pair (FfJson value, FfVector *pair, FfShapeFault *fault)
{
  FfJson item = { 0 };

  if (value.start == NULL)
    return TRUE;
  if (ff_json_type (value) != FF_JSON_ARRAY || ff_json_count (value) != 2)
    return refuse (fault, value, _("must be two numbers, as in [40, 25]"));
  return ff_json_next (value, NULL, &item) && read_double (item, &pair->x, fault) &&
         ff_json_next (value, NULL, &item) && read_double (item, &pair->y, fault);
}

static void
append_pair (GString *json, FfVector pair)
{
  ff_json_append_double (g_string_append_c (json, '['), pair.x);
  ff_json_append_double (g_string_append (json, ", "), pair.y);
  g_string_append_c (json, ']');
}

/* Fills @values, which start as absent, in the order of @names. */
static gboolean
read_object (FfJson object, const char *const *names, guint n_names, FfJson *values,
             FfShapeFault *fault)
{
  if (ff_json_type (object) != FF_JSON_OBJECT)
    return refuse (fault, object, _("must be an object in { }"));
  for (FfJson key = { 0 }, value = { 0 }; ff_json_next (object, &key, &value);)
    {
      const guint index = ff_json_lookup (key, names, n_names);

      if (index == n_names)
        return refuse (fault, value, _("is not a member of this object"));
      if (values[index].start != NULL)
        return refuse (fault, value, _("is given twice"));
      values[index] = value;
    }
  return TRUE;
}

/* Returns the text to append the member's value to. */
static GString *
begin_member (GString *json, const char *name)
{
  if (json->str[json->len - 1] != '{')
    g_string_append (json, ", ");
  ff_json_append_text (json, name);
  return g_string_append (json, ": ");
}

static int
compare_texts (const void *a, const void *b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

static gboolean
has_repeated_key (const FfDatum *items, guint n_items)
{
  g_autofree const char **keys = g_new (const char *, n_items + 1);

  for (guint i = 0; i < n_items; i++)
    keys[i] = items[i].key;
  qsort (keys, n_items, sizeof *keys, compare_texts);
  for (guint i = 1; i < n_items; i++)
    if (g_str_equal (keys[i - 1], keys[i]))
      return TRUE;
  return FALSE;
}

/* Copies the strings of @item to @*room, and moves that past them. */
static gboolean
read_datum (FfJson key, FfJson value, char **room, FfDatum *item)
{
  const char *name = *room;
  char *text = ff_json_copy_text (key, *room) + 1;

  if (ff_json_type (value) == FF_JSON_STRING)
    {
      *room = ff_json_copy_text (value, text) + 1;
      *item = (FfDatum){ name, FF_DATUM_TEXT, text };
      return TRUE;
    }
  memcpy (text, value.start, ff_json_length (value));
  text[ff_json_length (value)] = '\0';
  *room = text + ff_json_length (value) + 1;
  *item = ff_datum_from_cell (name, text);
  return item->kind != FF_DATUM_TEXT;
}

static gboolean
read_data (FfJson object, FfData **field, FfShapeFault *fault)
{
  g_autofree FfDatum *items = NULL;
  g_autofree char *strings = NULL;
  guint n_items = 0;
  char *room;

  if (ff_json_type (object) != FF_JSON_OBJECT)
    return refuse (fault, object, _("must be an object in { }"));
  items = g_new (FfDatum, ff_json_count (object) + 1);
  /* Each terminator takes the place of a quote or a colon. */
  strings = g_malloc (ff_json_length (object));
  room = strings;
  for (FfJson key = { 0 }, value = { 0 }; ff_json_next (object, &key, &value);)
    if (!read_datum (key, value, &room, &items[n_items++]))
      return refuse (fault, value, _("must be text, a number, true or false"));
  if (has_repeated_key (items, n_items))
    return refuse (fault, object, _("has the same name twice"));
  *field = ff_data_new (items, n_items);
  return TRUE;
}

static void
append_data (GString *json, const FfData *data)
{
  g_string_append_c (json, '{');
  for (FfDatum item = { 0 }; ff_data_next (data, &item);)
    ff_json_append_datum (begin_member (json, item.key), item);
  g_string_append_c (json, '}');
}

static gboolean
read_node_data (FfJson value, gpointer node, FfShapeFault *fault)
{
  return read_data (value, &((FfNode *) node)->data, fault);
}

static gboolean
has_node_data (gconstpointer node)
{
  return ((const FfNode *) node)->data != NULL;
}

static void
append_node_data (GString *json, gconstpointer node)
{
  append_data (json, ((const FfNode *) node)->data);
}

static gboolean
read_arc_data (FfJson value, gpointer arc, FfShapeFault *fault)
{
  return read_data (value, &((FfArc *) arc)->data, fault);
}

static gboolean
has_arc_data (gconstpointer arc)
{
  return ((const FfArc *) arc)->data != NULL;
}

static void
append_arc_data (GString *json, gconstpointer arc)
{
  append_data (json, ((const FfArc *) arc)->data);
}

static gboolean
read_bends (FfJson array, gpointer arc, FfShapeFault *fault)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (FfVector));

  if (ff_json_type (array) != FF_JSON_ARRAY)
    return refuse (fault, array, _("must be an array of points, as in [[40, 25]]"));
  for (FfJson item = { 0 }; ff_json_next (array, NULL, &item);)
    {
      FfVector point = { 0 };

      if (!read_pair (item, &point, fault))
        return FALSE;
      g_array_append_val (points, point);
    }
  ((FfArc *) arc)->bends = ff_bends_new ((gconstpointer) points->data, points->len);
  return TRUE;
}

static gboolean
has_bends (gconstpointer arc)
{
  return ((const FfArc *) arc)->bends != NULL;
}

static void
append_bends (GString *json, gconstpointer arc)
{
  const FfBends *bends = ((const FfArc *) arc)->bends;

  for (guint i = 0; i < bends->n_points; i++)
    append_pair (g_string_append (json, i == 0 ? "[" : ", "), bends->points[i]);
  g_string_append_c (json, ']');
}

static gboolean
read_label_position (FfJson value, gpointer arc, FfShapeFault *fault)
{
  double share = 0;

  if (!read_double (value, &share, fault) || share <= 0 || share >= 1)
    return refuse (fault, value, _("must be a number between 0 and 1"));
  ((FfArc *) arc)->label_position = share;
  return TRUE;
}

static gboolean
has_label_position (gconstpointer arc)
{
  return ((const FfArc *) arc)->label_position > 0;
}

static void
append_label_position (GString *json, gconstpointer arc)
{
  ff_json_append_double (json, ((const FfArc *) arc)->label_position);
}

static gboolean
read_unit (FfJson value, gpointer network, FfShapeFault *fault)
{
  return read_text (value, &((FfNetwork *) network)->unit, fault);
}

static gboolean
has_unit (gconstpointer network)
{
  return ((const FfNetwork *) network)->unit != NULL;
}

static void
append_unit (GString *json, gconstpointer network)
{
  ff_json_append_text (json, ((const FfNetwork *) network)->unit);
}

/* clang-format off */
enum { SOURCE, MAPPING };
static const char *const import_names[] = { [SOURCE] = "source", [MAPPING] = "mapping" };

enum { COORDINATES, ORIGIN, SCALE, CRS, METRES_PER_UNIT, PICTURE };
static const char *const map_names[] = {
  [COORDINATES] = "coordinates", [ORIGIN] = "origin", [SCALE] = "scale", [CRS] = "crs",
  [METRES_PER_UNIT] = "metres_per_unit", [PICTURE] = "picture",
};
static const char *const coordinates_names[] = {
  [FF_MAP_NONE] = "", [FF_MAP_PLANE] = "plane", [FF_MAP_DEGREES] = "degrees",
};

enum { PATH, POSITION, SIZE, OPACITY };
static const char *const picture_names[] = {
  [PATH] = "path", [POSITION] = "position", [SIZE] = "size", [OPACITY] = "opacity",
};
/* clang-format on */

static gboolean
read_import (FfJson object, gpointer owner, FfShapeFault *fault)
{
  FfNetwork *network = owner;
  FfJson values[G_N_ELEMENTS (import_names)] = { 0 };
  g_autoptr (FfData) mapping = NULL;

  if (!read_object (object, import_names, G_N_ELEMENTS (values), values, fault) ||
      (values[MAPPING].start != NULL && !read_data (values[MAPPING], &mapping, fault)) ||
      !read_text (values[SOURCE], &network->import_source, fault))
    return FALSE;
  ff_data_set (&network->import_mapping, mapping);
  return TRUE;
}

static gboolean
has_import (gconstpointer owner)
{
  const FfNetwork *network = owner;

  return network->import_source != NULL || network->import_mapping != NULL;
}

static void
append_import (GString *json, gconstpointer owner)
{
  const FfNetwork *network = owner;

  g_string_append_c (json, '{');
  if (network->import_source != NULL)
    ff_json_append_text (begin_member (json, import_names[SOURCE]), network->import_source);
  if (network->import_mapping != NULL)
    append_data (begin_member (json, import_names[MAPPING]), network->import_mapping);
  g_string_append_c (json, '}');
}

static gboolean
read_picture (FfJson object, FfMapPicture *picture, FfShapeFault *fault)
{
  FfJson values[G_N_ELEMENTS (picture_names)] = { 0 };

  if (object.start == NULL)
    return TRUE;
  picture->opacity = 1;
  if (!read_object (object, picture_names, G_N_ELEMENTS (values), values, fault) ||
      !read_text (values[PATH], &picture->path, fault) ||
      !read_pair (values[POSITION], &picture->position, fault) ||
      !read_pair (values[SIZE], &picture->size, fault) ||
      !read_double (values[OPACITY], &picture->opacity, fault))
    return FALSE;
  if (picture->path == NULL || picture->size.x <= 0 || picture->size.y <= 0)
    return refuse (fault, object, _("needs a “path”, and a “size” greater than 0"));
  return (picture->opacity >= 0 && picture->opacity <= 1) ||
         refuse (fault, values[OPACITY], _("must be a number between 0 and 1"));
}

static void
append_picture (GString *json, const FfMapPicture *picture)
{
  g_string_append_c (json, '{');
  ff_json_append_text (begin_member (json, picture_names[PATH]), picture->path);
  append_pair (begin_member (json, picture_names[POSITION]), picture->position);
  append_pair (begin_member (json, picture_names[SIZE]), picture->size);
  if (picture->opacity != 1)
    ff_json_append_double (begin_member (json, picture_names[OPACITY]), picture->opacity);
  g_string_append_c (json, '}');
}

/* @values are the members of the map @object. */
static gboolean
read_coordinates (FfJson object, const FfJson *values, FfMap *map, FfShapeFault *fault)
{
  const guint n_kinds = G_N_ELEMENTS (coordinates_names);
  guint kind = n_kinds;

  if (values[COORDINATES].start == NULL && values[ORIGIN].start == NULL &&
      values[SCALE].start == NULL && values[CRS].start == NULL)
    return TRUE;
  if (ff_json_type (values[COORDINATES]) == FF_JSON_STRING)
    kind = ff_json_lookup (values[COORDINATES], coordinates_names, n_kinds);
  if (kind == FF_MAP_NONE || kind == n_kinds)
    return refuse (fault, object, _("needs “coordinates”, which is \"plane\" or \"degrees\""));
  map->coordinates = kind;
  if (!read_pair (values[ORIGIN], &map->origin, fault) ||
      !read_pair (values[SCALE], &map->scale, fault) || !read_text (values[CRS], &map->crs, fault))
    return FALSE;
  return (map->scale.x != 0 && map->scale.y != 0) ||
         refuse (fault, object, _("needs a “scale” of two numbers that are not 0"));
}

static gboolean
read_map (FfJson object, gpointer network, FfShapeFault *fault)
{
  FfJson values[G_N_ELEMENTS (map_names)] = { 0 };
  g_auto (FfMap) map = { 0 };

  if (!read_object (object, map_names, G_N_ELEMENTS (values), values, fault) ||
      !read_coordinates (object, values, &map, fault) ||
      !read_double (values[METRES_PER_UNIT], &map.metres_per_unit, fault) ||
      !read_picture (values[PICTURE], &map.picture, fault))
    return FALSE;
  if (map.metres_per_unit < 0)
    return refuse (fault, values[METRES_PER_UNIT], _("cannot be negative"));
  ff_map_set (&((FfNetwork *) network)->map, &map);
  return TRUE;
}

static gboolean
has_map (gconstpointer network)
{
  return !ff_map_equal (&((const FfNetwork *) network)->map, &(FfMap){ 0 });
}

static void
append_map (GString *json, gconstpointer network)
{
  const FfMap *map = &((const FfNetwork *) network)->map;

  g_string_append_c (json, '{');
  if (map->coordinates != FF_MAP_NONE)
    {
      ff_json_append_text (begin_member (json, map_names[COORDINATES]),
                           coordinates_names[map->coordinates]);
      append_pair (begin_member (json, map_names[ORIGIN]), map->origin);
      append_pair (begin_member (json, map_names[SCALE]), map->scale);
      if (map->crs != NULL)
        ff_json_append_text (begin_member (json, map_names[CRS]), map->crs);
    }
  if (map->metres_per_unit > 0)
    ff_json_append_double (begin_member (json, map_names[METRES_PER_UNIT]), map->metres_per_unit);
  if (map->picture.path != NULL)
    append_picture (begin_member (json, map_names[PICTURE]), &map->picture);
  g_string_append_c (json, '}');
}

const FfDisplayMember ff_display_members[] = {
  { FF_FILE_PART_NETWORK, "unit", read_unit, has_unit, append_unit },
  { FF_FILE_PART_NETWORK, "map", read_map, has_map, append_map },
  { FF_FILE_PART_NETWORK, "import", read_import, has_import, append_import },
  { FF_FILE_PART_NODE, "data", read_node_data, has_node_data, append_node_data },
  { FF_FILE_PART_ARC, "label_position", read_label_position, has_label_position,
    append_label_position },
  { FF_FILE_PART_ARC, "data", read_arc_data, has_arc_data, append_arc_data },
  { FF_FILE_PART_ARC, "bends", read_bends, has_bends, append_bends },
  { 0 },
};

const FfDisplayMember *
ff_display_member_find (FfFilePart part, FfJson key)
{
  for (const FfDisplayMember *member = ff_display_members; member->name != NULL; member++)
    if (member->part == part && ff_json_lookup (key, &member->name, 1) == 0)
      return member;
  return NULL;
}
