/* The objects of a file: the network, its nodes, arcs and links. */
#include "io/network/ff-network-reader.h"

#include "io/ff-network-file.h"
#include "io/ff-read.h"
#include "model/ff-error.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>

/* The most memory that each part of a file can take, with malloc()'s overhead. */
#define BYTES_PER_OBJECT 352 /* a node or an arc, and its slots in arrays that double */
#define BYTES_PER_NAME 112   /* a member makes at most one link, profile or string */
#define BYTES_PER_VALUE sizeof (FfPackedPiece)
#define BYTES_PER_ITEM (3 * sizeof (FfPiece)) /* to gather and sort the longest profile */
#define BYTES_PER_BYTE 6 /* an unknown member gains spaces, grows in a GString, and is copied */

#define SHAPE(names, n_required)                                                                   \
  {                                                                                                \
    names, G_N_ELEMENTS (names), n_required                                                        \
  }

/* Each enum indexes the names below it, and the values that are read for them. Required members
 * come first, as FfJsonShape asks, and those of version 2 last. */
/* clang-format off */
enum { FORMAT, VERSION, HORIZON, AMOUNT, NODES, ARCS, N_REQUIRED,
       TITLE = N_REQUIRED, NETWORK_NOTE, CRITERIA, CLOCK, WHOLE };
static const char *const network_names[] = {
  [FORMAT] = "format", [VERSION] = "version", [HORIZON] = "horizon", [AMOUNT] = "amount",
  [NODES] = "nodes", [ARCS] = "arcs", [TITLE] = "title", [NETWORK_NOTE] = "note",
  [CRITERIA] = "criteria", [CLOCK] = "clock", [WHOLE] = "whole",
};

enum { NAME, UNIT, ARRIVAL };
static const char *const criterion_names[] = { [NAME] = "name", [UNIT] = "unit",
                                               [ARRIVAL] = "arrival" };

enum { STEP_SECONDS, START };
static const char *const clock_names[] = { [STEP_SECONDS] = "step_seconds", [START] = "start" };

enum { ID, X, Y, FIRST_LINK, THROUGH = FIRST_LINK + FF_N_NODE_LINKS, NODE_LABEL, NODE_NOTE };
static const char *const node_names[] = {
  [ID] = "id", [X] = "x", [Y] = "y", [FIRST_LINK + FF_LINK_SOURCE] = "source",
  [FIRST_LINK + FF_LINK_SINK] = "sink", [FIRST_LINK + FF_LINK_WAIT] = "wait",
  [THROUGH] = "through", [NODE_LABEL] = "label", [NODE_NOTE] = "note",
};

/* An arc has its two ends, then its quantities, then its label and note. See make_link_shape(). */
enum { FROM, TO, N_ENDS };
/* clang-format on */

static const FfJsonShape preview_shape = { network_names, N_REQUIRED, 0 };
static const FfJsonShape network_shape = SHAPE (network_names, N_REQUIRED);
static const FfJsonShape network_shape_1 = { network_names, WHOLE, N_REQUIRED };
static const FfJsonShape criterion_shape = SHAPE (criterion_names, 0);
static const FfJsonShape criterion_shape_1 = { criterion_names, ARRIVAL, 0 };
static const FfJsonShape clock_shape = SHAPE (clock_names, 1);
static const FfJsonShape node_shape = SHAPE (node_names, 1);

#define MAX_LINK_MEMBERS (N_ENDS + FF_N_LINK_QUANTITIES + 2)

/* The members of one kind of link, and the index of each among them. */
typedef struct
{
  FfJsonShape shape;
  const char *names[MAX_LINK_MEMBERS];
  guint quantities[FF_N_LINK_QUANTITIES];
  guint label;
  guint note;
} LinkShape;

static guint
add_name (LinkShape *link, const char *name)
{
  link->names[link->shape.n_names] = name;
  return link->shape.n_names++;
}

static void
make_link_shape (LinkShape *link, FfLinkKind kind, guint version)
{
  if (kind == FF_LINK_ARC)
    *link = (LinkShape){ .shape = { .n_names = N_ENDS, .n_required = N_ENDS },
                         .names = { [FROM] = "from", [TO] = "to" } };
  link->shape.names = link->names;
  FF_FOR_EACH_QUANTITY (quantity, kind)
    link->quantities[quantity] = version < 2 && ff_quantity_info (quantity)->needs_version_2
                                     ? FF_NONE
                                     : add_name (link, ff_quantity_key (quantity));
  if (kind == FF_LINK_ARC)
    {
      link->label = add_name (link, "label");
      link->note = add_name (link, "note");
    }
}

static const LinkShape *
link_shape (const FfNetworkReader *reader, FfLinkKind kind)
{
  static LinkShape shapes[FF_FILE_VERSION][FF_N_LINK_KINDS];
  static gsize ready;

  if (g_once_init_enter (&ready))
    {
      for (guint version = 1; version <= FF_FILE_VERSION; version++)
        for (FfLinkKind each = 0; each < FF_N_LINK_KINDS; each++)
          make_link_shape (&shapes[version - 1][each], each, version);
      g_once_init_leave (&ready, 1);
    }
  return &shapes[reader->version - 1][kind];
}

/* Other programs write null for a missing value, so null counts as absent. */
static gboolean
is_given (FfJson value)
{
  return ff_json_type (value) != FF_JSON_ABSENT && ff_json_type (value) != FF_JSON_NULL;
}

/* Comes first, since nothing else can be said of another format or version. */
static gboolean
check_signature (FfNetworkReader *reader, const FfJson *values, GError **error)
{
  static const char *const format = "flowfront";
  const FfJsonReader *json = &reader->json;
  FfDecimal version = FF_DECIMAL_ZERO;

  if (ff_json_type (values[FORMAT]) != FF_JSON_STRING ||
      ff_json_lookup (values[FORMAT], &format, 1) != 0)
    return ff_json_reader_refuse (
        json, json->root, error,
        _("this is not a Flowfront network: it lacks \"format\": \"flowfront\""));
  if (values[VERSION].start == NULL)
    return TRUE;
  if (!ff_read_number (reader, values[VERSION], &version, error))
    return FALSE;
  if (ff_decimal_compare (version, ff_decimal_from_int (FF_FILE_VERSION)) > 0)
    {
      g_autofree char *shown = ff_decimal_to_string (version);

      g_set_error (error, FF_ERROR, FF_ERROR_NEWER_VERSION,
                   _("the file was made by a newer Flowfront: its version is %s, and this "
                     "Flowfront reads version %d"),
                   shown, FF_FILE_VERSION);
      return FALSE;
    }
  if (version.places > 0 || version.units < 1)
    return ff_json_reader_refuse (json, values[VERSION], error, _("must be 1 or 2"));
  reader->version = (guint) version.units;
  return TRUE;
}

static guint
count_items (FfJson value)
{
  return ff_json_type (value) == FF_JSON_ARRAY ? ff_json_count (value) : 0;
}

/* Refuses what is not ours, or is past the limits, before anything is built or kept. */
static gboolean
preview (FfNetworkReader *reader, GError **error)
{
  const FfJsonReader *json = &reader->json;
  FfJson values[N_REQUIRED] = { 0 };
  FfDecimal horizon = FF_DECIMAL_ZERO;

  if ((ff_json_type (json->root) == FF_JSON_OBJECT &&
       !ff_json_reader_members (json, json->root, &preview_shape, values, NULL, error)) ||
      !check_signature (reader, values, error) ||
      !ff_read_quantity (reader, values[HORIZON], FF_QUANTITY_HORIZON, &horizon, error))
    return FALSE;
  reader->network->horizon = (guint) horizon.units;
  return ff_network_check_size (count_items (values[NODES]), count_items (values[ARCS]),
                                reader->network->horizon, error);
}

static gboolean
read_criteria (FfNetworkReader *reader, FfJson array, GError **error)
{
  FfCriterion *criterion = reader->network->criteria;

  if (!is_given (array))
    return TRUE;
  if (ff_json_type (array) != FF_JSON_ARRAY || ff_json_count (array) != 2)
    return ff_json_reader_refuse (&reader->json, array, error,
                                  _("must be an array of two objects, one for each cost"));
  for (FfJson item = { 0 }; ff_json_next (array, NULL, &item); criterion++)
    {
      FfJson values[G_N_ELEMENTS (criterion_names)] = { 0 };

      if (!ff_read_members (
              reader, item, reader->version < 2 ? &criterion_shape_1 : &criterion_shape, values,
              (FfReadTarget){ FF_FILE_PART_CRITERION, NULL, &criterion->extra }, error) ||
          !ff_read_text (reader, values[NAME], &criterion->name, error) ||
          !ff_read_text (reader, values[UNIT], &criterion->unit, error) ||
          !ff_read_quantity (reader, values[ARRIVAL], FF_QUANTITY_ARRIVAL, &criterion->arrival,
                             error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_clock (FfNetworkReader *reader, FfJson object, GError **error)
{
  FfClock *clock = &reader->network->clock;
  FfJson values[G_N_ELEMENTS (clock_names)];
  g_autofree char *start = NULL;

  if (!is_given (object))
    return TRUE;
  clock->enabled = TRUE;
  if (!ff_read_members (reader, object, &clock_shape, values,
                        (FfReadTarget){ FF_FILE_PART_CLOCK, NULL, &clock->extra }, error) ||
      !ff_read_number (reader, values[STEP_SECONDS], &clock->step_seconds, error) ||
      !ff_read_text (reader, values[START], &start, error))
    return FALSE;
  if (ff_decimal_sign (clock->step_seconds) <= 0)
    return ff_json_reader_refuse (&reader->json, values[STEP_SECONDS], error,
                                  _("must be greater than 0"));
  return start == NULL || ff_clock_parse_time (start, &clock->start_seconds, error) ||
         ff_json_reader_blame (&reader->json, values[START], error);
}

/* @values were read with link_shape (@kind). */
static gboolean
read_quantities (FfNetworkReader *reader, const FfJson *values, FfLinkKind kind, FfLink *link,
                 GError **error)
{
  const LinkShape *members = link_shape (reader, kind);

  FF_FOR_EACH_QUANTITY (quantity, kind)
    if (members->quantities[quantity] != FF_NONE &&
        !ff_read_profile (reader, values[members->quantities[quantity]], quantity, link, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_node_link (FfNetworkReader *reader, FfJson value, FfLinkRef ref, GError **error)
{
  const FfJsonType type = ff_json_type (value);
  FfJson values[MAX_LINK_MEMBERS];
  FfLink *link;

  if (type == FF_JSON_ABSENT || type == FF_JSON_FALSE)
    return TRUE;
  if (type != FF_JSON_TRUE && type != FF_JSON_OBJECT)
    return ff_json_reader_refuse (&reader->json, value, error,
                                  _("must be true, false or an object such as {\"capacity\": 5}"));
  link = ff_network_edit_link (reader->network, ref);
  return type == FF_JSON_TRUE ||
         (ff_read_members (reader, value, &link_shape (reader, ref.kind)->shape, values,
                           (FfReadTarget){ (FfFilePart) ref.kind, NULL, &link->extra }, error) &&
          read_quantities (reader, values, ref.kind, link, error));
}

static gboolean
read_position (FfNetworkReader *reader, FfJson x, FfJson y, FfNode *node, GError **error)
{
  FfDecimal position[2] = { 0 };

  if (is_given (x) != is_given (y))
    return ff_json_reader_refuse (&reader->json, is_given (x) ? x : y, error,
                                  _("a position needs both “x” and “y”"));
  if (!is_given (x))
    return TRUE;
  if (!ff_read_number (reader, x, &position[0], error) ||
      !ff_read_number (reader, y, &position[1], error))
    return FALSE;
  ff_node_set_position (node, ff_decimal_to_double (position[0]),
                        ff_decimal_to_double (position[1]));
  return TRUE;
}

static gboolean
read_through (FfNetworkReader *reader, FfJson value, FfNode *node, GError **error)
{
  if (ff_json_type (value) == FF_JSON_ABSENT || ff_json_type (value) == FF_JSON_TRUE)
    return TRUE;
  if (ff_json_type (value) != FF_JSON_FALSE)
    return ff_json_reader_refuse (&reader->json, value, error, _("must be true or false"));
  node->through = FALSE;
  return node->links[FF_LINK_SOURCE] == NULL || node->links[FF_LINK_SINK] == NULL ||
         ff_json_reader_refuse (&reader->json, value, error,
                                _("a node that flow cannot pass through cannot be both a source "
                                  "and a sink; split it in two"));
}

static gboolean
read_id (FfNetworkReader *reader, FfJson value, FfNode *node, GError **error)
{
  g_autofree char *id = ff_json_reader_id (&reader->json, value, error);
  guint earlier;

  if (id == NULL)
    return FALSE;
  earlier = GPOINTER_TO_UINT (g_hash_table_lookup (reader->ids, id));
  if (earlier > 0)
    {
      g_autofree char *shown = ff_text_excerpt (id, -1);

      return ff_json_reader_refuse (&reader->json, value, error,
                                    _("“%s” is already the id of nodes[%u]"), shown, earlier - 1);
    }
  ff_text_set (&node->id, id);
  g_hash_table_insert (reader->ids, node->id,
                       GUINT_TO_POINTER (ff_network_n_nodes (reader->network)));
  return TRUE;
}

gboolean
ff_read_node (FfNetworkReader *reader, FfJson object, GError **error)
{
  const guint index = ff_network_n_nodes (reader->network);
  FfNode *node = ff_network_add_node (reader->network, "");
  FfJson values[G_N_ELEMENTS (node_names)];

  if (!ff_read_members (reader, object, &node_shape, values,
                        (FfReadTarget){ FF_FILE_PART_NODE, node, &node->extra }, error) ||
      !read_id (reader, values[ID], node, error) ||
      !read_position (reader, values[X], values[Y], node, error))
    return FALSE;
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    if (!read_node_link (reader, values[FIRST_LINK + kind], (FfLinkRef){ kind, index }, error))
      return FALSE;
  return read_through (reader, values[THROUGH], node, error) &&
         ff_read_text (reader, values[NODE_LABEL], &node->label, error) &&
         ff_read_text (reader, values[NODE_NOTE], &node->note, error);
}

gboolean
ff_read_arc (FfNetworkReader *reader, FfJson object, GError **error)
{
  FfArc *arc = ff_network_add_arc (reader->network, 0, 0);
  const LinkShape *members = link_shape (reader, FF_LINK_ARC);
  FfJson values[MAX_LINK_MEMBERS];

  if (!ff_read_members (reader, object, &members->shape, values,
                        (FfReadTarget){ FF_FILE_PART_ARC, arc, &arc->link->extra }, error) ||
      !ff_json_reader_node (&reader->json, values[FROM], reader->ids, &arc->from, error) ||
      !ff_json_reader_node (&reader->json, values[TO], reader->ids, &arc->to, error))
    return FALSE;
  return read_quantities (reader, values, FF_LINK_ARC, arc->link, error) &&
         ff_read_text (reader, values[members->label], &arc->label, error) &&
         ff_read_text (reader, values[members->note], &arc->note, error);
}

static gboolean
read_items (FfNetworkReader *reader, FfJson array,
            gboolean (*read_item) (FfNetworkReader *, FfJson, GError **), GError **error)
{
  for (FfJson item = { 0 }; ff_json_next (array, NULL, &item);)
    if (g_cancellable_set_error_if_cancelled (reader->cancellable, error) ||
        !read_item (reader, item, error))
      return FALSE;
  return TRUE;
}

static gboolean
read_whole (FfNetworkReader *reader, FfJson value, GError **error)
{
  reader->network->whole = ff_json_type (value) == FF_JSON_TRUE;
  return reader->network->whole || !is_given (value) || ff_json_type (value) == FF_JSON_FALSE ||
         ff_json_reader_refuse (&reader->json, value, error, _("must be true or false"));
}

static guint64
most_memory_needed (const FfJsonReader *json)
{
  const FfJsonTally *tally = &json->tally;

  return tally->n_objects * BYTES_PER_OBJECT + tally->n_names * BYTES_PER_NAME +
         tally->n_values * BYTES_PER_VALUE + tally->most_items * BYTES_PER_ITEM +
         (guint64) ff_json_length (json->root) * BYTES_PER_BYTE;
}

static gboolean
read_network (FfNetworkReader *reader, GError **error)
{
  const FfJsonReader *json = &reader->json;
  FfNetwork *network = reader->network;
  FfJson values[G_N_ELEMENTS (network_names)] = { 0 };

  return preview (reader, error) && ff_memory_check (most_memory_needed (json), error) &&
         ff_read_members (
             reader, json->root, reader->version < 2 ? &network_shape_1 : &network_shape, values,
             (FfReadTarget){ FF_FILE_PART_NETWORK, network, &network->extra }, error) &&
         read_whole (reader, values[WHOLE], error) &&
         ff_read_quantity (reader, values[AMOUNT], FF_QUANTITY_AMOUNT, &network->amount, error) &&
         ff_json_reader_expect (json, values[NODES], FF_JSON_ARRAY, error) &&
         ff_json_reader_expect (json, values[ARCS], FF_JSON_ARRAY, error) &&
         ff_read_text (reader, values[TITLE], &network->title, error) &&
         ff_read_text (reader, values[NETWORK_NOTE], &network->note, error) &&
         read_criteria (reader, values[CRITERIA], error) &&
         read_clock (reader, values[CLOCK], error) &&
         read_items (reader, values[NODES], ff_read_node, error) &&
         read_items (reader, values[ARCS], ff_read_arc, error) && ff_read_scenarios (reader, error);
}

static GStrv
list_warnings (const FfNetworkReader *reader, const char *prefix, const GError *scenario_fault)
{
  const GPtrArray *notes = reader->scenarios.notes;
  GPtrArray *warnings = g_ptr_array_new ();

  if (reader->json.encoding == FF_ENCODING_WINDOWS_1252)
    g_ptr_array_add (warnings, g_strconcat (prefix, ff_text_guess_notice (), NULL));
  if (reader->n_rounded > 0)
    {
      g_autofree char *place = ff_json_reader_place (&reader->json, reader->first_rounded);
      g_autofree char *cause = g_strdup_printf (
          ngettext ("%u number was rounded to 15 significant digits and 9 decimals",
                    "%u numbers, starting here, were rounded to 15 significant digits and "
                    "9 decimals",
                    reader->n_rounded),
          reader->n_rounded);

      g_ptr_array_add (warnings, g_strconcat (prefix, place, cause, NULL));
    }
  ff_warn_of_unknown (reader, prefix, warnings);
  if (scenario_fault != NULL)
    g_ptr_array_add (warnings, g_strdup (scenario_fault->message));
  for (guint i = 0; notes != NULL && i < notes->len; i++)
    g_ptr_array_add (warnings, g_strconcat (prefix, g_ptr_array_index (notes, i), NULL));
  g_ptr_array_add (warnings, NULL);
  return (GStrv) g_ptr_array_free (warnings, FALSE);
}

/* With a @scenario_fault from an earlier try, the scenarios stay an unknown member. @try_again is
 * set where that is what the file needs. */
static FfNetwork *
read_bytes (GBytes *bytes, const char *prefix, const GError *scenario_fault, gboolean *try_again,
            GStrv *warnings, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfNetwork) network = ff_network_new ();
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);
  FfNetworkReader reader = {
    .network = network,
    .version = 1,
    .ids = ids,
    .cancellable = cancellable,
    .scenarios.is_ignored = scenario_fault != NULL,
  };
  const gboolean done = ff_check_file_size (g_bytes_get_size (bytes), FF_MAX_FILE_SIZE, error) &&
                        ff_json_reader_init (&reader.json, bytes, cancellable, error) &&
                        read_network (&reader, error);

  if (!done)
    g_prefix_error_literal (error, prefix);
  else if (warnings != NULL)
    *warnings = list_warnings (&reader, prefix, scenario_fault);
  *try_again = reader.scenarios.has_failed && reader.version < 2;
  ff_scenario_source_clear (&reader.scenarios);
  ff_json_reader_clear (&reader.json);
  g_clear_pointer (&reader.unknown, g_array_unref);
  g_free (reader.pieces);
  for (guint i = 0; i < FF_N_SHARED_CONSTANTS; i++)
    g_clear_pointer (&reader.constants[i], ff_profile_unref);
  if (done && reader.may_clash)
    return ff_network_rename_old_members (network, NULL);
  return done ? g_steal_pointer (&network) : NULL;
}

FfNetwork *
ff_network_from_bytes (GBytes *bytes, const char *name, GStrv *warnings, GCancellable *cancellable,
                       GError **error)
{
  g_autofree char *prefix = name != NULL ? g_strconcat (name, ": ", NULL) : g_strdup ("");
  g_autoptr (GError) fault = NULL;
  gboolean try_again;
  FfNetwork *network = read_bytes (bytes, prefix, NULL, &try_again, warnings, cancellable, &fault);

  if (try_again && fault->domain == FF_ERROR && fault->code != FF_ERROR_NO_MEMORY)
    return read_bytes (bytes, prefix, fault, &try_again, warnings, cancellable, error);
  if (fault != NULL)
    g_propagate_error (error, g_steal_pointer (&fault));
  return network;
}
