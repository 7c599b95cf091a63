/* What readers of JSON files share: typed access to values, and errors that say where. */
#pragma once

#include "io/ff-text.h"
#include "io/json/ff-json.h"

typedef struct
{
  GBytes *text;
  FfEncoding encoding;
  FfJsonOutline *outlines;
  FfJson root;
  FfJsonTally tally;
} FfJsonReader;

/* The members that one kind of object can have. The first @n_required must be there. */
typedef struct
{
  const char *const *names;
  guint n_names;
  guint n_required;
} FfJsonShape;

/* Decodes @bytes and checks their syntax. Clear @reader whether or not this succeeds. */
gboolean ff_json_reader_init (FfJsonReader *reader, GBytes *bytes, GCancellable *cancellable,
                              GError **error);
void ff_json_reader_clear (FfJsonReader *reader);

/* "line 14: arcs[3].capacity: ", or nothing for the root. O(the file). */
char *ff_json_reader_place (const FfJsonReader *reader, FfJson value);
/* Puts the place of @value in front of an error's message, and returns FALSE. */
gboolean ff_json_reader_blame (const FfJsonReader *reader, FfJson value, GError **error);
/* Sets FF_ERROR_INVALID, with the place of @value, and returns FALSE. */
gboolean ff_json_reader_refuse (const FfJsonReader *reader, FfJson value, GError **error,
                                const char *format, ...) G_GNUC_PRINTF (4, 5);

/* Refuses a value that is not of @type, which is a number, string, array or object. */
gboolean ff_json_reader_expect (const FfJsonReader *reader, FfJson value, FfJsonType type,
                                GError **error);
/* Fills @values, in the order of @shape, and refuses a member that is repeated or missing.
 * @has_unknown can be NULL. */
gboolean ff_json_reader_members (const FfJsonReader *reader, FfJson object,
                                 const FfJsonShape *shape, FfJson *values, gboolean *has_unknown,
                                 GError **error);
/* A string, which can be empty. */
char *ff_json_reader_text (FfJsonReader *reader, FfJson value, GError **error);
/* A node's id: text, or a whole number as its text. */
char *ff_json_reader_id (FfJsonReader *reader, FfJson value, GError **error);
/* The index that @ids, from id to index + 1, has for the id in @value. */
gboolean ff_json_reader_node (FfJsonReader *reader, FfJson value, GHashTable *ids, guint *index,
                              GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FfJsonReader, ff_json_reader_clear)
