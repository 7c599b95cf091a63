/* JSON, read in place. Once the syntax has been checked a value is just a span of the text,
 * so reading allocates little, numbers keep every digit, and any value can say where it is. A tree
 * such as json-glib's can do none of these: it holds doubles, and is many times the file's size. */
#pragma once

#include "model/ff-data.h"
#include "model/ff-decimal.h"

#include <gio/gio.h>

#define FF_JSON_MAX_DEPTH 32
/* An array or object shorter than this has no outline, which would take more memory than its text.
 */
#define FF_JSON_OUTLINED_LENGTH 16

typedef enum
{
  FF_JSON_ABSENT,
  FF_JSON_NULL,
  FF_JSON_TRUE,
  FF_JSON_FALSE,
  FF_JSON_NUMBER, /* also NaN, Infinity and -Infinity, as Python writes them */
  FF_JSON_STRING,
  FF_JSON_ARRAY,
  FF_JSON_OBJECT,
} FfJsonType;

/* The extent of an array or object, so that it can be skipped without scanning it. Outlines are
 * stored in the order of their opening brackets. */
typedef struct
{
  guint32 length;
  guint32 n_items;
  guint32 n_nested; /* the outlines that follow, and lie within this one */
} FfJsonOutline;

/* A value, as a span of the text. A zeroed struct is FF_JSON_ABSENT. */
typedef struct
{
  const char *start;
  const char *end;
  const FfJsonOutline *outline; /* the first that opens at or after start */
} FfJson;

/* What a document holds, from which a reader can work out the memory that it needs. */
typedef struct
{
  guint64 n_values;
  guint64 n_objects;
  guint64 n_names;      /* keys that do not start with a digit */
  guint64 most_items;   /* in one array or object */
  guint64 longest_text; /* in bytes */
} FfJsonTally;

/* Checks valid UTF-8 @text of less than 4 GiB, and returns its outlines. Both must outlive every
 * value; free the outlines with g_free(). An error gives the line and column. */
FfJsonOutline *ff_json_parse (const char *text, gsize length, FfJson *root, FfJsonTally *tally,
                              GCancellable *cancellable, GError **error);

FfJsonType ff_json_type (FfJson value);

static inline gsize
ff_json_length (FfJson value)
{
  return (gsize) (value.end - value.start);
}

/* Steps through an array or object. @item is absent at first. @key can be NULL for an array. */
gboolean ff_json_next (FfJson container, FfJson *key, FfJson *item);
/* A quick way to the next item of an array, after the first, if it is a whole number of at most
 * nine digits. Otherwise it returns FALSE and leaves @item alone. */
static inline gboolean
ff_json_next_short (FfJson *item, guint *number)
{
  const char *start;
  const char *at;
  guint value = 0;

  if (item->start == NULL || *item->end != ',' || !g_ascii_isdigit (*item->start))
    return FALSE;
  start = item->end + (item->end[1] == ' ' ? 2 : 1);
  for (at = start; *at >= '0' && *at <= '9'; at++)
    value = value * 10 + (guint) (*at - '0');
  if (at == start || at - start > 9 || (*at != ',' && *at != ']'))
    return FALSE;
  item->start = start;
  item->end = at;
  *number = value;
  return TRUE;
}

guint ff_json_count (FfJson container);

/* These take a string. */
char *ff_json_to_text (FfJson string);
/* The same into @text, which has room for ff_json_length() - 1 bytes. Returns the terminator. */
char *ff_json_copy_text (FfJson string, char *text);
/* The index of @string in @names, or @n_names. */
guint ff_json_lookup (FfJson string, const char *const *names, guint n_names);

/* Where @value is within @root, as "arcs[3].capacity". A key has the place of its value. */
char *ff_json_path (FfJson root, FfJson value);

/* Appends @text as a JSON string. */
void ff_json_append_text (GString *json, const char *text);
/* Appends @number, or "inf" if it is unlimited. */
void ff_json_append_decimal (GString *json, FfDecimal number);
/* Appends a finite @number, with enough digits to read back as the same double. */
void ff_json_append_double (GString *json, double number);
/* Appends the value of @item, without its key. */
void ff_json_append_datum (GString *json, FfDatum item);
/* Appends @value on one line, and otherwise as it was written. */
void ff_json_append_value (GString *json, FfJson value);

/* The code unit of the four hex digits at @digits, or -1. */
int ff_json_read_hex (const char *digits);
