/* Members that this version does not know: they are kept for saving, and each name is reported
 * once, since it is usually a slip of the pen. */
#include "io/network/ff-network-reader.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_LISTED 12
/* Longer than any known name. */
#define NAME_ROOM 32

typedef struct
{
  const FfJsonShape *shape;
  FfFilePart part;
  FfJson key; /* where it first stood */
  guint count;
} Unknown;

/* Levenshtein's distance, blind to letter case. */
static guint
edit_distance (const char *name, const char *known)
{
  const guint length = (guint) MIN (strlen (known), NAME_ROOM - 1);
  guint row[NAME_ROOM];

  for (guint j = 0; j < NAME_ROOM; j++)
    row[j] = j;
  for (; *name != '\0'; name++)
    {
      guint diagonal = row[0]++;

      for (guint j = 1; j <= length; j++)
        {
          const guint replaced = diagonal + (g_ascii_tolower (*name) != known[j - 1]);

          diagonal = row[j];
          row[j] = MIN (replaced, MIN (row[j], row[j - 1]) + 1);
        }
    }
  return row[length];
}

/* Distance counts against the longer name's length, so that "cap" is nearer to "capacity" than to
 * "to". */
static double
relative_distance (const char *name, const char *known)
{
  return edit_distance (name, known) / (double) MAX (strlen (name), strlen (known));
}

static const char *
nearer_name (const char *name, const char *first, const char *second)
{
  return relative_distance (name, second) < relative_distance (name, first) ? second : first;
}

static const char *
nearest_name (const char *name, const Unknown *unknown)
{
  const char *nearest = unknown->shape->names[0];

  for (guint i = 1; i < unknown->shape->n_names; i++)
    nearest = nearer_name (name, nearest, unknown->shape->names[i]);
  for (const FfDisplayMember *member = ff_display_members; member->name != NULL; member++)
    if (member->part == unknown->part)
      nearest = nearer_name (name, nearest, member->name);
  return nearest;
}

/* Sources and sinks have the same members, so they share their warnings. */
static gboolean
same_shape (const FfJsonShape *a, const FfJsonShape *b)
{
  return a->n_names == b->n_names &&
         memcmp (a->names, b->names, a->n_names * sizeof *a->names) == 0;
}

static void
note_unknown (FfNetworkReader *reader, const FfJsonShape *shape, FfFilePart part, FfJson key)
{
  const Unknown fresh = { shape, part, key, 1 };

  if (reader->unknown == NULL)
    reader->unknown = g_array_new (FALSE, FALSE, sizeof (Unknown));
  for (guint i = 0; i < reader->unknown->len; i++)
    {
      Unknown *seen = &g_array_index (reader->unknown, Unknown, i);

      if (same_shape (seen->shape, shape) && ff_json_length (seen->key) == ff_json_length (key) &&
          memcmp (seen->key.start, key.start, ff_json_length (key)) == 0)
        {
          seen->count++;
          return;
        }
    }
  if (reader->unknown->len < MAX_LISTED)
    g_array_append_val (reader->unknown, fresh);
  else
    reader->n_unlisted++;
}

/* Sets @taken if @key is a display member, and @value was read as one. */
static gboolean
read_display_member (FfNetworkReader *reader, FfReadTarget target, FfJson key, FfJson value,
                     gboolean *taken, GError **error)
{
  const FfDisplayMember *member = ff_display_member_find (target.part, key);
  FfShapeFault fault = { value, NULL };

  if (member == NULL)
    return TRUE;
  if (member->is_set (target.owner))
    fault.cause = _("is given twice");
  else if (ff_json_type (value) == FF_JSON_NULL)
    *taken = reader->version > 1;
  else
    *taken = member->read (value, target.owner, &fault);
  reader->may_clash |= !*taken;
  return *taken || reader->version < 2 ||
         ff_json_reader_refuse (&reader->json, fault.value, error, "%s", fault.cause);
}

gboolean
ff_read_members (FfNetworkReader *reader, FfJson object, const FfJsonShape *shape, FfJson *values,
                 FfReadTarget target, GError **error)
{
  g_autoptr (GString) kept = NULL;
  gboolean has_unknown = FALSE;

  if (!ff_json_reader_members (&reader->json, object, shape, values, &has_unknown, error))
    return FALSE;
  if (!has_unknown)
    return TRUE;

  kept = g_string_new (NULL);
  for (FfJson key = { 0 }, value = { 0 }; ff_json_next (object, &key, &value);)
    {
      const FfJson member = { key.start, value.end, key.outline };
      gboolean taken = FALSE;

      if (ff_json_lookup (key, shape->names, shape->n_names) < shape->n_names)
        continue;
      if (g_cancellable_set_error_if_cancelled (reader->cancellable, error) ||
          !read_display_member (reader, target, key, value, &taken, error))
        return FALSE;
      if (taken || ff_read_scenario_member (reader, target.part, key, value))
        continue;
      if (kept->len > 0)
        g_string_append (kept, ", ");
      ff_json_append_value (kept, member);
      note_unknown (reader, shape, target.part, key);
    }
  ff_text_set (target.extra, kept->str);
  return TRUE;
}

static char *
describe (const char *name, const Unknown *unknown)
{
  const char *nearest = nearest_name (name, unknown);
  const guint others = unknown->count - 1;

  if (ff_version_2_member_find (unknown->part, unknown->key) != NULL)
    return g_strdup_printf (_("“%s” is unknown in a version 1 file, and has no effect; "
                              "version 2 gives it a meaning"),
                            name);
  if (unknown->part != FF_FILE_PART_NETWORK &&
      ff_scenario_member_find (unknown->part, unknown->key) != NULL)
    return g_strdup_printf (_("“%s” has no effect without scenarios that can be read; it is kept"),
                            name);
  if (ff_display_member_find (unknown->part, unknown->key) != NULL ||
      ff_scenario_member_find (unknown->part, unknown->key) != NULL)
    return g_strdup_printf (_("“%s” does not have the form that Flowfront knows by this name; "
                              "it is kept, and has no effect"),
                            name);
  if (others == 0)
    return g_strdup_printf (_("“%s” is unknown, and has no effect; the nearest known name is “%s”"),
                            name, nearest);
  return g_strdup_printf (
      ngettext ("“%s” is unknown, and has no effect here or in %u other place; "
                "the nearest known name is “%s”",
                "“%s” is unknown, and has no effect here or in %u other places; "
                "the nearest known name is “%s”",
                others),
      name, others, nearest);
}

void
ff_warn_of_unknown (const FfNetworkReader *reader, const char *prefix, GPtrArray *warnings)
{
  for (guint i = 0; reader->unknown != NULL && i < reader->unknown->len; i++)
    {
      const Unknown *unknown = &g_array_index (reader->unknown, Unknown, i);
      g_autofree char *place = ff_json_reader_place (&reader->json, unknown->key);
      g_autofree char *name =
          ff_text_excerpt (unknown->key.start + 1, (gssize) ff_json_length (unknown->key) - 2);
      g_autofree char *cause = describe (name, unknown);

      g_ptr_array_add (warnings, g_strconcat (prefix, place, cause, NULL));
    }
  if (reader->n_unlisted > 0)
    {
      g_autofree char *cause =
          g_strdup_printf (ngettext ("%u more unknown member has no effect",
                                     "%u more unknown members have no effect", reader->n_unlisted),
                           reader->n_unlisted);

      g_ptr_array_add (warnings, g_strconcat (prefix, cause, NULL));
    }
}
