#include "io/json/ff-json.h"

#include "io/ff-text.h"

#include <string.h>

/* The letters that can follow a backslash, and what they stand for. */
static const char escape_letters[] = "\"\\bfnrt/";
static const char escaped[] = "\"\\\b\f\n\r\t/";

FfJsonType
ff_json_type (FfJson value)
{
  if (value.start == NULL)
    return FF_JSON_ABSENT;
  switch (*value.start)
    {
    case '{':
      return FF_JSON_OBJECT;
    case '[':
      return FF_JSON_ARRAY;
    case '"':
      return FF_JSON_STRING;
    case 't':
      return FF_JSON_TRUE;
    case 'f':
      return FF_JSON_FALSE;
    case 'n':
      return FF_JSON_NULL;
    default:
      return FF_JSON_NUMBER;
    }
}

/* The skipping functions check no bounds: ff_json_parse() has seen the closing bracket. */

static inline gboolean
is_space (char c)
{
  return (guchar) c <= ' ';
}

static inline const char *
skip_separators (const char *at)
{
  while (is_space (*at) || *at == ',' || *at == ':')
    at++;
  return at;
}

static inline const char *
skip_string (const char *at)
{
  for (at++; *at != '"'; at++)
    if (*at == '\\')
      at++;
  return at + 1;
}

static inline gboolean
is_opener (char c)
{
  return c == '{' || c == '[';
}

static inline gboolean
is_closer (char c)
{
  return c == '}' || c == ']';
}

static inline const char *
skip_word (const char *at)
{
  /* In ASCII, every character of a number or literal is above ',', except for '+'. */
  while (*at > ',' ? !is_closer (*at) : *at == '+')
    at++;
  return at;
}

static inline gboolean
has_outline (FfJson value)
{
  return is_opener (*value.start) && ff_json_length (value) >= FF_JSON_OUTLINED_LENGTH;
}

/* @outline is the container's own, unless it is too short to have one. */
static inline const char *
skip_container (const char *start, const FfJsonOutline *outline)
{
  guint depth = 1;

  for (const char *at = start + 1; at - start < FF_JSON_OUTLINED_LENGTH - 1;)
    {
      if (is_closer (*at) && --depth == 0)
        return at + 1;
      depth += is_opener (*at) ? 1 : 0;
      at = *at == '"' ? skip_string (at) : at + 1;
    }
  return start + outline->length;
}

gboolean
ff_json_next (FfJson container, FfJson *key, FfJson *item)
{
  const char *at = skip_separators (item->start == NULL ? container.start + 1 : item->end);
  const FfJsonOutline *outline = item->start == NULL ? container.outline : item->outline;

  if (is_closer (*at))
    return FALSE;
  if (item->start == NULL)
    outline += has_outline (container) ? 1 : 0;
  else if (has_outline (*item))
    outline += 1 + outline->n_nested;
  if (*container.start == '{')
    {
      const FfJson name = { at, skip_string (at), outline };

      if (key != NULL)
        *key = name;
      at = skip_separators (name.end);
    }
  *item = (FfJson){ at, NULL, outline };
  if (is_opener (*at))
    item->end = skip_container (at, outline);
  else
    item->end = *at == '"' ? skip_string (at) : skip_word (at);
  return TRUE;
}

guint
ff_json_count (FfJson container)
{
  guint count = 0;

  if (has_outline (container))
    return container.outline->n_items;
  for (FfJson item = { 0 }; ff_json_next (container, NULL, &item);)
    count++;
  return count;
}

int
ff_json_read_hex (const char *digits)
{
  int unit = 0;

  for (guint i = 0; i < 4; i++)
    {
      if (!g_ascii_isxdigit (digits[i]))
        return -1;
      unit = unit * 16 + g_ascii_xdigit_value (digits[i]);
    }
  return unit;
}

/* Reads the escape at @at, and returns what follows it. */
static const char *
unescape (const char *at, gunichar *character)
{
  if (at[1] != 'u')
    {
      *character = (gunichar) escaped[strchr (escape_letters, at[1]) - escape_letters];
      return at + 2;
    }
  *character = (gunichar) ff_json_read_hex (at + 2);
  if (*character < 0xD800 || *character > 0xDBFF)
    return at + 6;
  *character =
      0x10000 + ((*character - 0xD800) << 10) + ((gunichar) ff_json_read_hex (at + 8) - 0xDC00);
  return at + 12;
}

char *
ff_json_copy_text (FfJson string, char *text)
{
  char *out = text;

  for (const char *at = string.start + 1; at < string.end - 1;)
    if (*at == '\\')
      {
        gunichar character;

        at = unescape (at, &character);
        out += g_unichar_to_utf8 (character, out);
      }
    else
      *out++ = *at++;
  *out = '\0';
  return out;
}

char *
ff_json_to_text (FfJson string)
{
  /* Unescaping never makes the text longer. */
  char *text = g_malloc (ff_json_length (string));

  ff_json_copy_text (string, text);
  return text;
}

/* @name is ASCII. */
static gboolean
spells (FfJson string, const char *name)
{
  const char *at = string.start + 1;

  for (; at < string.end - 1; name++)
    {
      gunichar character = (guchar) *at;

      at = character == '\\' ? unescape (at, &character) : at + 1;
      if (character != (guchar) *name)
        return FALSE;
    }
  return *name == '\0';
}

guint
ff_json_lookup (FfJson string, const char *const *names, guint n_names)
{
  guint index = 0;

  while (index < n_names && !spells (string, names[index]))
    index++;
  return index;
}

static void
append_path_key (GString *path, FfJson key)
{
  g_autofree char *name = ff_text_excerpt (key.start + 1, (gssize) ff_json_length (key) - 2);

  if (g_ascii_isalpha (name[0]))
    g_string_append_printf (path, "%s%s", path->len > 0 ? "." : "", name);
  else
    g_string_append_printf (path, "[\"%s\"]", name);
}

char *
ff_json_path (FfJson root, FfJson value)
{
  GString *path = g_string_new (NULL);

  while (root.start != NULL && root.start < value.start)
    {
      FfJson key = { 0 };
      FfJson item = { 0 };
      guint index = 0;

      while (ff_json_next (root, &key, &item) && item.end <= value.start)
        index++;
      if (key.start != NULL)
        append_path_key (path, key);
      else
        g_string_append_printf (path, "[%u]", index);
      root = item;
    }
  return g_string_free (path, FALSE);
}

void
ff_json_append_text (GString *json, const char *text)
{
  g_string_append_c (json, '"');
  for (; *text != '\0'; text++)
    if ((guchar) *text >= ' ' && *text != '"' && *text != '\\')
      g_string_append_c (json, *text);
    else if (strchr (escaped, *text) != NULL)
      g_string_append_printf (json, "\\%c", escape_letters[strchr (escaped, *text) - escaped]);
    else
      g_string_append_printf (json, "\\u%04x", (guint) *text);
  g_string_append_c (json, '"');
}

void
ff_json_append_decimal (GString *json, FfDecimal number)
{
  if (number.unlimited)
    g_string_append (json, "\"inf\"");
  else
    ff_decimal_append (json, number);
}

void
ff_json_append_double (GString *json, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  /* Fifteen digits write 0.1 as it was meant, and seventeen are always enough. */
  if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.15g", number), NULL) != number)
    g_ascii_dtostr (text, sizeof text, number);
  g_string_append (json, text);
}

void
ff_json_append_datum (GString *json, FfDatum item)
{
  if (item.kind == FF_DATUM_TEXT)
    ff_json_append_text (json, item.text);
  else
    g_string_append (json, item.text);
}

void
ff_json_append_value (GString *json, FfJson value)
{
  for (const char *at = value.start; at < value.end;)
    {
      const char *const next = *at == '"' ? skip_string (at) : at + 1;

      if (!is_space (*at))
        g_string_append_len (json, at, next - at);
      if (*at == ',' || *at == ':')
        g_string_append_c (json, ' ');
      at = next;
    }
}
