/* Reads scenarios. Each is read into a copy of the network, whose difference is then taken. Their
 * members are those of version 2 in a file of any version, and none can be unknown. */
#include "io/ff-network-file.h"
#include "io/network/ff-network-reader.h"
#include "io/network/ff-scenario-members.h"
#include "model/edit/ff-edit.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <string.h>

/* A slot in the arrays of a copy, and in the tables of serials. */
#define BYTES_PER_ITEM 128
/* An added node or arc is held twice, and has an override for each of its values. */
#define BYTES_PER_CHANGE 2048

/* clang-format off */
enum { NAME, FIRST_SETTING, NODES = FIRST_SETTING + FF_N_NETWORK_ASPECTS, ARCS, ADDED_NODES,
       ADDED_ARCS };
static const char *const scenario_names[] = { "name", FF_SCENARIO_SETTING_NAMES, "nodes", "arcs",
                                              "added_nodes", "added_arcs" };

/* The change of a node or an arc starts with the same two members. */
enum { MARK, REMOVED, THROUGH, FIRST_LINK };
static const char *const node_names[] = { "node", "removed", "through", "source", "sink", "wait" };
enum { FIRST_END = REMOVED + 1, N_ARC_NAMES = FIRST_END + 2 };
static const char *const arc_names[] = { "arc", "removed", "from", "to" };
/* clang-format on */

#define MAX_NAMES (N_ARC_NAMES + FF_N_LINK_QUANTITIES)

/* One scenario being read. The reader's network is its copy, and the reader's ids are the marks. */
typedef struct
{
  FfNetworkReader *reader;
  const FfNetwork *base;
  GArray *held; /* of FfOverride: the values that the file gives */
  GArray *removed_nodes;
  GArray *removed_arcs;
} Reading;

static gboolean
read_known_members (const Reading *reading, FfJson object, FfJsonShape shape, FfJson *values,
                    GError **error)
{
  const FfJsonReader *json = &reading->reader->json;

  if (!ff_json_reader_members (json, object, &shape, values, NULL, error))
    return FALSE;
  for (FfJson key = { 0 }, value = { 0 }; ff_json_next (object, &key, &value);)
    if (ff_json_lookup (key, shape.names, shape.n_names) == shape.n_names)
      return ff_json_reader_refuse (json, value, error, _("is not a member of this object"));
  return TRUE;
}

/* Leaves @flag alone if @value is absent. */
static gboolean
read_flag (const Reading *reading, FfJson value, gboolean *flag, GError **error)
{
  const FfJsonType type = ff_json_type (value);

  if (type == FF_JSON_TRUE || type == FF_JSON_FALSE)
    *flag = type == FF_JSON_TRUE;
  else if (type != FF_JSON_ABSENT)
    return ff_json_reader_refuse (&reading->reader->json, value, error, _("must be true or false"));
  return TRUE;
}

/* A value that the file gives is overridden, even if the network has the same. */
static void
hold (const Reading *reading, FfJson value, FfOverrideKey key)
{
  const FfOverride held = { key };

  if (value.start != NULL)
    g_array_append_val (reading->held, held);
}

static gboolean
read_settings (const Reading *reading, const FfJson *values, GError **error)
{
  FfNetworkReader *reader = reading->reader;
  FfNetwork *network = reader->network;
  FfDecimal horizon = ff_decimal_from_int (network->horizon);

  for (FfAspect aspect = 0; aspect < FF_N_NETWORK_ASPECTS; aspect++)
    hold (reading, values[aspect], (FfOverrideKey){ .aspect = aspect });
  for (guint i = 0; i < 2; i++)
    if (!ff_read_quantity (reader, values[FF_ASPECT_ARRIVAL1 + i], FF_QUANTITY_ARRIVAL,
                           &network->criteria[i].arrival, error))
      return FALSE;
  if (!ff_read_quantity (reader, values[FF_ASPECT_HORIZON], FF_QUANTITY_HORIZON, &horizon, error))
    return FALSE;
  network->horizon = (guint) horizon.units;
  return ff_read_quantity (reader, values[FF_ASPECT_AMOUNT], FF_QUANTITY_AMOUNT, &network->amount,
                           error) &&
         read_flag (reading, values[FF_ASPECT_WHOLE], &network->whole, error);
}

/* Puts the keys of the quantities of @kind after the first @count of @names. */
static FfJsonShape
add_quantities (const char **names, guint count, guint n_required, FfLinkKind kind)
{
  FF_FOR_EACH_QUANTITY (quantity, kind)
    names[count++] = ff_quantity_key (quantity);
  return (FfJsonShape){ names, count, n_required };
}

static gboolean
read_quantities (const Reading *reading, const FfJson *values, FfLinkRef ref, guint serial,
                 GError **error)
{
  FfLink *link = ff_network_edit_link (reading->reader->network, ref);

  FF_FOR_EACH_QUANTITY (quantity, ref.kind)
    {
      hold (reading, *values, (FfOverrideKey){ serial, FF_ASPECT_QUANTITY, ref.kind, quantity });
      if (!ff_read_profile (reading->reader, *values++, quantity, link, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_link_change (const Reading *reading, FfJson value, FfLinkRef ref, GError **error)
{
  FfNetwork *network = reading->reader->network;
  const guint serial = ff_network_node (network, ref.index)->serial;
  const char *names[MAX_NAMES];
  FfJson values[MAX_NAMES];
  gboolean present = ff_network_link (network, ref) != NULL;

  if (ff_json_type (value) == FF_JSON_OBJECT)
    return read_known_members (reading, value, add_quantities (names, 0, 0, ref.kind), values,
                               error) &&
           read_quantities (reading, values, ref, serial, error);
  if (!read_flag (reading, value, &present, error))
    return FALSE;
  hold (reading, value, (FfOverrideKey){ serial, FF_ASPECT_HAS_LINK, ref.kind });
  if (present)
    ff_network_edit_link (network, ref);
  else
    ff_network_remove_link (network, ref);
  return TRUE;
}

static gboolean
read_node_change (const Reading *reading, FfJson object, GError **error)
{
  FfJson values[G_N_ELEMENTS (node_names)];
  gboolean is_removed = FALSE;
  guint index;
  FfNode *node;

  if (!read_known_members (reading, object,
                           (FfJsonShape){ node_names, G_N_ELEMENTS (node_names), 1 }, values,
                           error) ||
      !ff_read_mark (reading->reader, reading->base, values[MARK], FALSE, &index, error) ||
      !read_flag (reading, values[REMOVED], &is_removed, error))
    return FALSE;
  if (index == FF_NONE)
    return TRUE;
  if (is_removed)
    g_array_append_val (reading->removed_nodes, index);
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    if (!read_link_change (reading, values[FIRST_LINK + kind], (FfLinkRef){ kind, index }, error))
      return FALSE;
  node = ff_network_edit_node (reading->reader->network, index);
  hold (reading, values[THROUGH], (FfOverrideKey){ node->serial, FF_ASPECT_THROUGH });
  return read_flag (reading, values[THROUGH], &node->through, error);
}

/* Leaves an end alone whose value is absent. */
static gboolean
find_ends (const Reading *reading, const FfJson values[2], guint ends[2], GError **error)
{
  for (guint i = 0; i < 2; i++)
    if (values[i].start != NULL &&
        !ff_read_mark (reading->reader, reading->base, values[i], FALSE, &ends[i], error))
      return FALSE;
  return TRUE;
}

static gboolean
read_arc_change (const Reading *reading, FfJson object, GError **error)
{
  FfNetwork *network = reading->reader->network;
  const char *names[MAX_NAMES];
  FfJson values[MAX_NAMES];
  gboolean is_removed = FALSE;
  guint index;

  memcpy (names, arc_names, sizeof arc_names);
  if (!read_known_members (reading, object, add_quantities (names, N_ARC_NAMES, 1, FF_LINK_ARC),
                           values, error) ||
      !ff_read_mark (reading->reader, reading->base, values[MARK], TRUE, &index, error) ||
      !read_flag (reading, values[REMOVED], &is_removed, error))
    return FALSE;
  if (index == FF_NONE)
    return TRUE;

  const FfArc *arc = ff_network_arc (reading->base, index);
  guint ends[2] = { arc->from, arc->to };

  if (!find_ends (reading, &values[FIRST_END], ends, error))
    return FALSE;
  if (is_removed || ends[0] == FF_NONE || ends[1] == FF_NONE)
    g_array_append_val (reading->removed_arcs, index);
  else
    ff_edit_set_ends (network, index, ends[0], ends[1]);
  hold (reading, values[FIRST_END], (FfOverrideKey){ arc->serial, FF_ASPECT_FROM });
  hold (reading, values[FIRST_END + 1], (FfOverrideKey){ arc->serial, FF_ASPECT_TO });
  return read_quantities (reading, &values[N_ARC_NAMES], (FfLinkRef){ FF_LINK_ARC, index },
                          arc->serial, error);
}

static gboolean
refuse_unknown (const Reading *reading, FfJson object, GError **error)
{
  return ff_json_reader_refuse (&reading->reader->json, object, error,
                                _("has an unknown member, which a scenario cannot keep"));
}

static gboolean
read_added_node (const Reading *reading, FfJson object, GError **error)
{
  const FfNetwork *network = reading->reader->network;
  const FfNode *node;
  gboolean has_unknown;

  if (!ff_read_node (reading->reader, object, error))
    return FALSE;
  node = ff_network_node (network, ff_network_n_nodes (network) - 1);
  has_unknown = node->extra != NULL;
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    has_unknown |= node->links[kind] != NULL && node->links[kind]->extra != NULL;
  return !has_unknown || refuse_unknown (reading, object, error);
}

static gboolean
read_added_arc (const Reading *reading, FfJson object, GError **error)
{
  static const FfJsonShape ends_shape = { &arc_names[FIRST_END], 2, 2 };
  const FfNetwork *network = reading->reader->network;
  FfJson values[2];
  guint ends[2] = { FF_NONE, FF_NONE };

  if (!ff_json_reader_members (&reading->reader->json, object, &ends_shape, values, NULL, error) ||
      !find_ends (reading, values, ends, error))
    return FALSE;
  if (ends[0] == FF_NONE || ends[1] == FF_NONE)
    return TRUE;
  return ff_read_arc (reading->reader, object, error) &&
         (ff_network_arc (network, ff_network_n_arcs (network) - 1)->link->extra == NULL ||
          refuse_unknown (reading, object, error));
}

static gboolean
read_list (const Reading *reading, FfJson array,
           gboolean (*read_item) (const Reading *, FfJson, GError **), GError **error)
{
  if (array.start == NULL)
    return TRUE;
  if (!ff_json_reader_expect (&reading->reader->json, array, FF_JSON_ARRAY, error) ||
      !ff_memory_check ((guint64) ff_json_count (array) * BYTES_PER_CHANGE, error))
    return FALSE;
  for (FfJson item = { 0 }; ff_json_next (array, NULL, &item);)
    if (g_cancellable_set_error_if_cancelled (reading->reader->cancellable, error) ||
        !read_item (reading, item, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_name (const Reading *reading, FfJson value, char **name, GError **error)
{
  FfJsonReader *json = &reading->reader->json;

  *name = ff_json_reader_text (json, value, error);
  if (*name == NULL)
    return FALSE;
  return *g_strstrip (*name) != '\0' ||
         ff_json_reader_refuse (json, value, error, _("A scenario needs a name"));
}

/* Changes the network and the ids of @reader. */
static gboolean
read_scenario (FfNetworkReader *reader, FfNetwork *base, FfJson object, GError **error)
{
  static const FfJsonShape shape = { scenario_names, G_N_ELEMENTS (scenario_names), 1 };
  g_autoptr (FfNetwork) edited = ff_network_copy (base);
  g_autoptr (GHashTable) ids = ff_copy_node_marks (&reader->scenarios);
  g_autoptr (GArray) held = ff_overrides_new ();
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) arcs = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (FfDifference) difference = NULL;
  g_autofree char *name = NULL;
  const Reading reading = { reader, base, held, nodes, arcs };
  FfJson values[G_N_ELEMENTS (scenario_names)];

  reader->network = edited;
  reader->ids = ids;
  if (!read_known_members (&reading, object, shape, values, error) ||
      !read_name (&reading, values[NAME], &name, error) ||
      !read_settings (&reading, &values[FIRST_SETTING], error) ||
      !read_list (&reading, values[NODES], read_node_change, error) ||
      !read_list (&reading, values[ADDED_NODES], read_added_node, error) ||
      !read_list (&reading, values[ARCS], read_arc_change, error) ||
      !read_list (&reading, values[ADDED_ARCS], read_added_arc, error))
    return FALSE;
  ff_network_remove (edited, (gconstpointer) nodes->data, nodes->len, (gconstpointer) arcs->data,
                     arcs->len);
  difference = ff_difference_new (base, edited, held);
  return ff_scenario_add (base, name, difference, error) ||
         ff_json_reader_blame (&reader->json, object, error);
}

gboolean
ff_read_scenarios (FfNetworkReader *reader, GError **error)
{
  FfNetwork *base = reader->network;
  GHashTable *ids = reader->ids;
  const guint version = reader->version;
  const FfJson array = reader->scenarios.array;
  const guint64 n_items = (guint64) ff_network_n_nodes (base) + ff_network_n_arcs (base);
  gboolean done;

  if (array.start == NULL || (ff_json_type (array) == FF_JSON_NULL && version > 1))
    return TRUE;

  reader->scenarios.notes = g_ptr_array_new_with_free_func (g_free);
  /* What a scenario adds has no marks. */
  reader->scenarios.is_ignored = TRUE;
  reader->version = FF_FILE_VERSION;
  done = ff_json_reader_expect (&reader->json, array, FF_JSON_ARRAY, error) &&
         ff_memory_check (n_items * BYTES_PER_ITEM, error);
  for (FfJson item = { 0 }; done && ff_json_next (array, NULL, &item);)
    done = read_scenario (reader, base, item, error);
  reader->network = base;
  reader->ids = ids;
  reader->version = version;
  reader->scenarios.has_failed = !done;
  return done;
}
