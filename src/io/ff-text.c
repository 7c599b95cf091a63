#include "io/ff-text.h"

#include "model/ff-error.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <string.h>

#define EXCERPT_CHARACTERS 60
#define SNIFFED_BYTES 4096
/* The most that conversion to UTF-8 allocates for each byte of input, as its buffer doubles. */
#define GROWTH 6

typedef struct
{
  const char *mark;
  gsize mark_length;
  const char *charset;
  FfEncoding encoding;
} Charset;

enum
{
  UTF32_LE, /* before UTF16_LE, since both marks start with FF FE */
  UTF32_BE,
  UTF16_LE,
  UTF16_BE,
  UTF8,
  WINDOWS_1252,
};

static const Charset charsets[] = {
  [UTF32_LE] = { "\xFF\xFE\0\0", 4, "UTF-32LE", FF_ENCODING_UTF32 },
  [UTF32_BE] = { "\0\0\xFE\xFF", 4, "UTF-32BE", FF_ENCODING_UTF32 },
  [UTF16_LE] = { "\xFF\xFE", 2, "UTF-16LE", FF_ENCODING_UTF16 },
  [UTF16_BE] = { "\xFE\xFF", 2, "UTF-16BE", FF_ENCODING_UTF16 },
  [UTF8] = { "\xEF\xBB\xBF", 3, "UTF-8", FF_ENCODING_UTF8 },
  [WINDOWS_1252] = { NULL, 0, "WINDOWS-1252", FF_ENCODING_WINDOWS_1252 },
};

const char *
ff_text_guess_notice (void)
{
  return _("the file is not UTF-8, and was read as Windows-1252; "
           "if names look wrong, save it as UTF-8");
}

guint
ff_text_line_at (const char *text, gsize offset)
{
  guint feeds = 0;
  guint returns = 0;

  for (gsize i = 0; i < offset; i++)
    {
      feeds += text[i] == '\n';
      returns += text[i] == '\r';
    }
  return 1 + (feeds > 0 ? feeds : returns);
}

char *
ff_text_excerpt (const char *text, gssize length)
{
  const gsize size = length < 0 ? strlen (text) : (gsize) length;
  g_autofree char *valid = g_utf8_make_valid (text, (gssize) MIN (size, 8 * EXCERPT_CHARACTERS));
  GString *excerpt = g_string_new (NULL);
  const char *at = valid;

  for (guint i = 0; *at != '\0' && i < EXCERPT_CHARACTERS; i++, at = g_utf8_next_char (at))
    {
      const gunichar character = g_utf8_get_char (at);

      g_string_append_unichar (excerpt, g_unichar_iscntrl (character) ? ' ' : character);
    }
  if (*at != '\0')
    g_string_append (excerpt, "…");
  return g_string_free (excerpt, FALSE);
}

static const Charset *
find_mark (const char *data, gsize size)
{
  for (guint i = 0; i < WINDOWS_1252; i++)
    if (size >= charsets[i].mark_length &&
        memcmp (data, charsets[i].mark, charsets[i].mark_length) == 0)
      return &charsets[i];
  return NULL;
}

/* Our formats are mostly ASCII, so in UTF-16 nearly every second byte is 0. */
static const Charset *
sniff_utf16 (const char *data, gsize size)
{
  const gsize sniffed = MIN (size, SNIFFED_BYTES);
  gsize zeros[2] = { 0, 0 };

  for (gsize i = 0; i < sniffed; i++)
    zeros[i % 2] += data[i] == '\0';
  if (4 * MAX (zeros[0], zeros[1]) <= sniffed || 8 * MIN (zeros[0], zeros[1]) > sniffed)
    return NULL;
  return &charsets[zeros[1] > zeros[0] ? UTF16_LE : UTF16_BE];
}

/* TRUE for UTF-8 with a few bad bytes. In Windows-1252, valid sequences occur only by chance. */
static gboolean
is_mostly_utf8 (const char *data, gsize size)
{
  gsize good = 0;
  gsize bad = 0;

  for (gsize i = 0; i < size;)
    if ((guchar) data[i] < 0x80)
      i++;
    else if (g_unichar_validate (g_utf8_get_char_validated (data + i, (gssize) (size - i))))
      {
        good++;
        i += (gsize) g_utf8_skip[(guchar) data[i]];
      }
    else
      {
        bad++;
        i++;
      }
  return good >= bad;
}

static GBytes *
refuse_binary (GError **error)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                       _("this is not a text file: it has bytes of value 0"));
  return NULL;
}

static GBytes *
refuse_damage (const char *text, gsize good, const Charset *charset, GError **error)
{
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
               /* Translators: %s is an encoding, such as UTF-16LE. */
               _("line %u: the text is not valid %s; save the file as UTF-8"),
               ff_text_line_at (text, good), charset->charset);
  return NULL;
}

static GBytes *
convert (const char *data, gsize size, const Charset *charset, GError **error)
{
  g_autofree char *text = NULL;
  gsize used = 0;
  gsize length = 0;

  if (!ff_memory_check (GROWTH * size, error))
    return NULL;
  text = g_convert (data, (gssize) size, "UTF-8", charset->charset, &used, &length, NULL);
  if (text == NULL)
    text = g_convert (data, (gssize) used, "UTF-8", charset->charset, NULL, &length, NULL);
  if (text == NULL || used < size)
    return refuse_damage (text, text != NULL ? length : 0, charset, error);
  if (!g_utf8_validate_len (text, length, NULL))
    return refuse_binary (error);
  return g_bytes_new_take (g_steal_pointer (&text), length);
}

GBytes *
ff_text_decode (GBytes *bytes, FfEncoding *encoding, GError **error)
{
  g_return_val_if_fail (bytes != NULL, NULL);

  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  const Charset *marked = find_mark (data, size);
  const gsize skipped = marked != NULL ? marked->mark_length : 0;
  const Charset *charset = marked != NULL ? marked : sniff_utf16 (data, size);
  const char *bad;

  if (encoding != NULL)
    *encoding = FF_ENCODING_UTF8;
  if (size == skipped)
    return g_bytes_new_static ("", 0);
  data += skipped;
  size -= skipped;

  if (charset == NULL || charset == &charsets[UTF8])
    {
      if (g_utf8_validate_len (data, size, &bad))
        return g_bytes_new_from_bytes (bytes, skipped, size);
      if (memchr (data, '\0', size) != NULL)
        return refuse_binary (error);
      if (marked != NULL || is_mostly_utf8 (data, size))
        return refuse_damage (data, (gsize) (bad - data), &charsets[UTF8], error);
      charset = &charsets[WINDOWS_1252];
    }
  if (encoding != NULL)
    *encoding = charset->encoding;
  return convert (data, size, charset, error);
}

char *
ff_text_decode_string (GBytes *bytes, const char *declared, FfEncoding *encoding, GError **error)
{
  g_autoptr (GBytes) converted = NULL;
  g_autoptr (GBytes) decoded = NULL;
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (declared != NULL && *declared != '\0' && ff_memory_check (4 * size, NULL))
    {
      char *text = g_convert (data, (gssize) size, "UTF-8", declared, NULL, &size, NULL);

      if (text != NULL)
        converted = g_bytes_new_take (text, size);
    }
  decoded = ff_text_decode (converted != NULL ? converted : bytes, encoding, error);
  /* The text, and what a reader holds of it at once. */
  if (decoded == NULL || !ff_memory_check (4 * g_bytes_get_size (decoded), error))
    return NULL;
  return g_strndup (g_bytes_get_data (decoded, NULL), g_bytes_get_size (decoded));
}
