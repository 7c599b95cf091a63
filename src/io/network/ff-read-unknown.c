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
static const char *
nearest_name (const char *name, const FfJsonShape *shape)
{
  const char *nearest = NULL;
  double least = G_MAXDOUBLE;

  for (guint i = 0; i < shape->n_names; i++)
    {
      const char *known = shape->names[i];
      const double distance =
          edit_distance (name, known) / (double) MAX (strlen (name), strlen (known));

      if (distance < least)
        {
          least = distance;
          nearest = known;
        }
    }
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
note_unknown (FfNetworkReader *reader, const FfJsonShape *shape, FfJson key)
{
  const Unknown fresh = { shape, key, 1 };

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

gboolean
ff_read_members (FfNetworkReader *reader, FfJson object, const FfJsonShape *shape, FfJson *values,
                 char **extra, GError **error)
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

      if (ff_json_lookup (key, shape->names, shape->n_names) < shape->n_names)
        continue;
      if (g_cancellable_set_error_if_cancelled (reader->cancellable, error))
        return FALSE;
      if (kept->len > 0)
        g_string_append (kept, ", ");
      ff_json_append_value (kept, member);
      note_unknown (reader, shape, key);
    }
  ff_text_set (extra, kept->str);
  return TRUE;
}

static char *
describe (const char *name, const Unknown *unknown)
{
  const char *nearest = nearest_name (name, unknown->shape);
  const guint others = unknown->count - 1;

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
