/* One node or arc a line, and only what differs from the defaults, so that files diff well. */
#include "io/network/ff-network-writer.h"

#include "io/ff-network-file.h"
#include "io/ff-read.h"
#include "io/json/ff-json.h"
#include "io/network/ff-added-members.h"
#include "io/network/ff-scenario-members.h"
#include "model/ff-error.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>

FfObjectWriter
ff_write_object (GString *json)
{
  g_string_append_c (json, '{');
  return (FfObjectWriter){ json, ", ", FALSE };
}

static void
separate (FfObjectWriter *object)
{
  if (object->has_members)
    g_string_append (object->json, object->separator);
  object->has_members = TRUE;
}

GString *
ff_write_member (FfObjectWriter *object, const char *name)
{
  separate (object);
  ff_json_append_text (object->json, name);
  return g_string_append (object->json, ": ");
}

static void
write_extra (FfObjectWriter *object, const char *extra)
{
  if (extra == NULL)
    return;
  separate (object);
  g_string_append (object->json, extra);
}

static void
close_object (FfObjectWriter *object, const char *extra)
{
  write_extra (object, extra);
  g_string_append_c (object->json, '}');
}

static void
write_text (FfObjectWriter *object, const char *name, const char *text)
{
  if (text != NULL)
    ff_json_append_text (ff_write_member (object, name), text);
}

static void
write_display_members (FfObjectWriter *object, FfFilePart part, gconstpointer owner)
{
  for (const FfDisplayMember *each = ff_display_members; each->name != NULL; each++)
    if (each->part == part && each->is_set (owner))
      each->append (ff_write_member (object, each->name), owner);
}

static void
append_as_array (GString *json, const FfProfile *profile, guint last_step)
{
  for (guint step = 0; step <= last_step; step++)
    {
      g_string_append (json, step == 0 ? "[" : ", ");
      ff_json_append_decimal (json, ff_profile_at (profile, step));
    }
  g_string_append_c (json, ']');
}

static void
append_as_object (GString *json, const FfProfile *profile)
{
  for (guint i = 0; i < ff_profile_n_pieces (profile); i++)
    {
      const FfPiece piece = ff_profile_piece (profile, i);

      g_string_append (json, i == 0 ? "{\"" : ", \"");
      ff_int128_append (json, piece.step);
      g_string_append (json, "\": ");
      ff_json_append_decimal (json, piece.value);
    }
  g_string_append_c (json, '}');
}

void
ff_write_profile (GString *json, const FfProfile *profile)
{
  const guint n_pieces = ff_profile_n_pieces (profile);
  const FfPiece last = ff_profile_piece (profile, n_pieces - 1);

  /* A value that changes at most steps reads better as an array. */
  if (n_pieces == 1)
    ff_json_append_decimal (json, last.value);
  else if (n_pieces > 2 && last.step < n_pieces + n_pieces / 2)
    append_as_array (json, profile, last.step);
  else
    append_as_object (json, profile);
}

static void
write_link (FfObjectWriter *object, const FfLink *link, FfLinkKind kind)
{
  FF_FOR_EACH_QUANTITY (quantity, kind)
    if (ff_quantity_info (quantity)->always_saved || !ff_link_is_default (link, quantity))
      ff_write_profile (ff_write_member (object, ff_quantity_key (quantity)),
                        link->profiles[quantity]);
}

static void
append_node_link (GString *json, const FfLink *link, FfLinkKind kind)
{
  const gsize start = json->len;
  FfObjectWriter object = ff_write_object (json);

  write_link (&object, link, kind);
  close_object (&object, link->extra);
  if (!object.has_members)
    g_string_append (g_string_truncate (json, start), "true");
}

static void
write_mark (FfObjectWriter *object, GHashTable *marks, guint serial)
{
  if (marks != NULL)
    write_text (object, FF_MARK_MEMBER, g_hash_table_lookup (marks, GUINT_TO_POINTER (serial)));
}

void
ff_write_node (GString *json, const FfNetwork *network, guint index, GHashTable *marks)
{
  const FfNode *node = ff_network_node (network, index);
  FfObjectWriter object = ff_write_object (json);

  write_text (&object, "id", node->id);
  write_text (&object, "label", node->label);
  if (node->has_position)
    {
      ff_decimal_append (ff_write_member (&object, "x"), ff_decimal_from_double (node->x));
      ff_decimal_append (ff_write_member (&object, "y"), ff_decimal_from_double (node->y));
    }
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    if (node->links[kind] != NULL)
      append_node_link (ff_write_member (&object, ff_link_kind_key (kind)), node->links[kind],
                        kind);
  if (!node->through)
    g_string_append (ff_write_member (&object, "through"), "false");
  write_text (&object, "note", node->note);
  write_display_members (&object, FF_FILE_PART_NODE, node);
  write_mark (&object, marks, node->serial);
  close_object (&object, node->extra);
}

void
ff_write_arc (GString *json, const FfNetwork *network, guint index, GHashTable *marks)
{
  const FfArc *arc = ff_network_arc (network, index);
  FfObjectWriter object = ff_write_object (json);

  write_text (&object, "from", ff_network_node (network, arc->from)->id);
  write_text (&object, "to", ff_network_node (network, arc->to)->id);
  write_text (&object, "label", arc->label);
  write_link (&object, arc->link, FF_LINK_ARC);
  write_text (&object, "note", arc->note);
  write_display_members (&object, FF_FILE_PART_ARC, arc);
  write_mark (&object, marks, arc->serial);
  close_object (&object, arc->link->extra);
}

/* If @careful, this gives up before memory runs out. */
static gboolean
append_items (GString *json, const FfNetwork *network, guint count,
              void (*append_item) (GString *, const FfNetwork *, guint, GHashTable *),
              GHashTable *marks, gboolean careful)
{
  g_string_append_c (json, '[');
  for (guint i = 0; i < count; i++)
    {
      if (careful && !ff_memory_grow_text (json))
        return FALSE;
      g_string_append (json, i == 0 ? "\n    " : ",\n    ");
      append_item (json, network, i, marks);
    }
  g_string_append (json, count == 0 ? "]" : "\n  ]");
  return TRUE;
}

static gboolean
is_plain (const FfCriterion *criterion)
{
  return criterion->name == NULL && criterion->unit == NULL && criterion->extra == NULL &&
         ff_decimal_sign (criterion->arrival) == 0;
}

static void
append_criteria (GString *json, const FfCriterion criteria[2])
{
  for (guint i = 0; i < 2; i++)
    {
      FfObjectWriter object = ff_write_object (g_string_append (json, i == 0 ? "[" : ", "));

      write_text (&object, "name", criteria[i].name);
      write_text (&object, "unit", criteria[i].unit);
      if (ff_decimal_sign (criteria[i].arrival) != 0)
        ff_decimal_append (ff_write_member (&object, "arrival"), criteria[i].arrival);
      close_object (&object, criteria[i].extra);
    }
  g_string_append_c (json, ']');
}

static void
append_clock (GString *json, const FfClock *clock)
{
  g_autofree char *start = ff_clock_time_to_string (clock->start_seconds);
  FfObjectWriter object = ff_write_object (json);

  write_text (&object, "start", start);
  ff_decimal_append (ff_write_member (&object, "step_seconds"), clock->step_seconds);
  close_object (&object, clock->extra);
}

void
ff_write_amount (GString *json, FfDecimal amount)
{
  if (ff_decimal_equal (amount, FF_AMOUNT_VALUE_MOST))
    ff_json_append_text (json, "max");
  else if (ff_decimal_equal (amount, FF_AMOUNT_VALUE_LEAST))
    ff_json_append_text (json, "min");
  else
    ff_decimal_append (json, amount);
}

static GBytes *
write_network (const FfNetwork *edited, gboolean careful)
{
  g_autoptr (FfNetwork) network = ff_network_rename_old_members (edited, NULL);
  g_autoptr (GHashTable) marks = NULL;
  g_autofree char *scenarios = ff_write_scenarios (network, &marks);
  FfObjectWriter root = { g_string_new ("{\n  "), ",\n  ", FALSE };

  write_text (&root, "format", "flowfront");
  ff_int128_append (ff_write_member (&root, "version"), ff_network_file_version (network));
  write_text (&root, "title", network->title);
  write_text (&root, "note", network->note);
  if (!is_plain (&network->criteria[0]) || !is_plain (&network->criteria[1]))
    append_criteria (ff_write_member (&root, "criteria"), network->criteria);
  if (network->clock.enabled)
    append_clock (ff_write_member (&root, "clock"), &network->clock);
  ff_int128_append (ff_write_member (&root, "horizon"), network->horizon);
  ff_write_amount (ff_write_member (&root, "amount"), network->amount);
  if (network->whole)
    g_string_append (ff_write_member (&root, "whole"), "true");
  write_display_members (&root, FF_FILE_PART_NETWORK, network);
  write_extra (&root, network->extra);
  if (!append_items (ff_write_member (&root, "nodes"), network, ff_network_n_nodes (network),
                     ff_write_node, marks, careful) ||
      !append_items (ff_write_member (&root, "arcs"), network, ff_network_n_arcs (network),
                     ff_write_arc, marks, careful))
    {
      g_string_free (root.json, TRUE);
      return NULL;
    }
  if (scenarios != NULL)
    g_string_append (ff_write_member (&root, FF_SCENARIOS_MEMBER), scenarios);
  return g_string_free_to_bytes (g_string_append (root.json, "\n}\n"));
}

GBytes *
ff_network_to_bytes (const FfNetwork *network)
{
  return write_network (network, FALSE);
}

GBytes *
ff_network_to_bytes_checked (const FfNetwork *network, GError **error)
{
  g_autoptr (GBytes) bytes = NULL;

  if (!ff_network_check_size (ff_network_n_nodes (network), ff_network_n_arcs (network),
                              network->horizon, error))
    return NULL;
  bytes = write_network (network, TRUE);
  if (bytes == NULL)
    g_set_error_literal (error, FF_ERROR, FF_ERROR_NO_MEMORY,
                         _("there is not enough memory to write this file"));
  else if (ff_check_file_size (g_bytes_get_size (bytes), FF_MAX_FILE_SIZE, error))
    return g_steal_pointer (&bytes);
  return NULL;
}
