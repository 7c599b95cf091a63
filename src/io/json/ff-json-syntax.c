/* Checks the syntax of a document. The rest of this folder assumes that it is valid. */
#include "io/ff-read.h"
#include "io/ff-text.h"
#include "io/json/ff-json.h"
#include "model/ff-error.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>
#include <string.h>

#define VALUES_BETWEEN_POLLS 65536
#define ESCAPE_LENGTH 6 /* \uXXXX */

typedef struct
{
  const char *start;
  const char *at;
  const char *end;
  FfJsonTally tally;
  FfJsonOutline *outlines;
  guint32 n_outlines;
  gsize capacity;
  GCancellable *cancellable;
  GError **error;
} Scanner;

static gboolean check_value (Scanner *scanner, guint depth);

static gboolean
refuse_with (const Scanner *scanner, FfError code, const char *cause)
{
  guint column = 1;

  for (const char *at = scanner->at; at > scanner->start && at[-1] != '\n' && at[-1] != '\r'; at--)
    column += (at[-1] & 0xC0) != 0x80;
  g_set_error (scanner->error, FF_ERROR, (int) code, _("line %u, column %u: %s"),
               ff_text_line_at (scanner->start, (gsize) (scanner->at - scanner->start)), column,
               cause);
  return FALSE;
}

static gboolean
refuse (const Scanner *scanner, const char *cause)
{
  return refuse_with (scanner, FF_ERROR_INVALID, cause);
}

/* Returns NUL at the end of the text, which contains none itself. */
static inline char
peek (const Scanner *scanner)
{
  return scanner->at < scanner->end ? *scanner->at : '\0';
}

static gboolean
sees (const Scanner *scanner, const char *word)
{
  const gsize length = strlen (word);

  return (gsize) (scanner->end - scanner->at) >= length && memcmp (scanner->at, word, length) == 0;
}

/* Reports @expectation, or a more exact cause for a common mistake such as a curly quote. */
static gboolean
refuse_token (const Scanner *scanner, const char *expectation)
{
  if (peek (scanner) == '\0')
    return refuse (scanner, _("the file ends too early; it may have been cut short"));
  if (sees (scanner, "//") || sees (scanner, "/*") || sees (scanner, "#"))
    return refuse (scanner, _("JSON has no comments; use a “note” member"));
  if (sees (scanner, "'") || sees (scanner, "“") || sees (scanner, "”") || sees (scanner, "„"))
    return refuse (scanner, _("text needs straight double quotes"));
  if (sees (scanner, "\u00A0"))
    return refuse (scanner, _("a no-break space cannot stand here; use a plain space"));
  if (sees (scanner, "True") || sees (scanner, "False") || sees (scanner, "None"))
    return refuse (scanner, _("JSON spells these true, false and null"));
  return refuse (scanner, expectation);
}

static inline void
skip_space (Scanner *scanner)
{
  for (char c = peek (scanner); c == ' ' || c == '\n' || c == '\r' || c == '\t'; c = peek (scanner))
    scanner->at++;
}

static inline gboolean
accept (Scanner *scanner, char expected)
{
  if (peek (scanner) != expected)
    return FALSE;
  scanner->at++;
  return TRUE;
}

static inline gboolean
accept_digits (Scanner *scanner)
{
  const char *const first = scanner->at;

  while (g_ascii_isdigit (peek (scanner)))
    scanner->at++;
  return scanner->at > first || refuse_token (scanner, _("a digit is missing from this number"));
}

static gboolean
check_number (Scanner *scanner)
{
  accept (scanner, '-');
  if (accept (scanner, '0'))
    {
      if (g_ascii_isdigit (peek (scanner)))
        return refuse (scanner, _("a number cannot have a leading zero"));
    }
  else if (!accept_digits (scanner))
    return FALSE;
  if (accept (scanner, '.') && !accept_digits (scanner))
    return FALSE;
  if (!accept (scanner, 'e') && !accept (scanner, 'E'))
    return TRUE;
  if (!accept (scanner, '+'))
    accept (scanner, '-');
  return accept_digits (scanner);
}

static int
read_escape (const Scanner *scanner, gsize offset)
{
  if ((gsize) (scanner->end - scanner->at) < offset + ESCAPE_LENGTH ||
      scanner->at[offset] != '\\' || scanner->at[offset + 1] != 'u')
    return -1;
  return ff_json_read_hex (scanner->at + offset + 2);
}

static gboolean
check_escape (Scanner *scanner)
{
  const int unit = read_escape (scanner, 0);

  if (scanner->end - scanner->at >= 2 && strchr ("\"\\/bfnrt", scanner->at[1]) != NULL)
    {
      scanner->at += 2;
      return TRUE;
    }
  if (unit < 0)
    return refuse (scanner, _("this is not an escape of JSON; write a backslash as \\\\"));
  if (unit == 0)
    return refuse (scanner, _("text cannot contain \\u0000"));
  if (unit >= 0xD800 && unit <= 0xDFFF)
    {
      const int low = read_escape (scanner, ESCAPE_LENGTH);

      if (unit >= 0xDC00 || low < 0xDC00 || low > 0xDFFF)
        return refuse (scanner, _("this escape is only half of a character"));
      scanner->at += ESCAPE_LENGTH;
    }
  scanner->at += ESCAPE_LENGTH;
  return TRUE;
}

static gboolean
check_string (Scanner *scanner)
{
  const char *const start = scanner->at++;

  while (!accept (scanner, '"'))
    {
      const guchar c = (guchar) peek (scanner);

      if (c == '\n' || c == '\r')
        return refuse (scanner, _("a closing quote is missing"));
      if (c < ' ')
        return refuse_token (scanner, _("a tab or control character in text needs an escape, "
                                        "such as \\t"));
      if (c != '\\')
        scanner->at++;
      else if (!check_escape (scanner))
        return FALSE;
    }
  scanner->tally.longest_text = MAX (scanner->tally.longest_text, (guint64) (scanner->at - start));
  return TRUE;
}

static gboolean
check_key (Scanner *scanner)
{
  const char *const start = scanner->at;

  if (g_ascii_isdigit (peek (scanner)))
    return refuse (scanner,
                   _("a name needs double quotes, and a number's decimal mark is a point"));
  if (peek (scanner) != '"')
    return refuse_token (scanner, _("a name in double quotes is expected"));
  if (!check_string (scanner))
    return FALSE;
  scanner->tally.n_names += !g_ascii_isdigit (start[1]);
  skip_space (scanner);
  if (!accept (scanner, ':'))
    return refuse_token (scanner, _("a colon is expected"));
  skip_space (scanner);
  return TRUE;
}

static gboolean
check_items (Scanner *scanner, guint depth, guint32 *n_items)
{
  const gboolean is_object = peek (scanner) == '{';
  const char closer = is_object ? '}' : ']';

  if (depth == FF_JSON_MAX_DEPTH)
    return refuse_with (scanner, FF_ERROR_LIMIT, _("the nesting is deeper than the limit of 32"));
  scanner->at++;
  skip_space (scanner);
  if (accept (scanner, closer))
    return TRUE;
  for (*n_items = 1;; ++*n_items)
    {
      const char *comma;

      if ((is_object && !check_key (scanner)) || !check_value (scanner, depth + 1))
        return FALSE;
      skip_space (scanner);
      if (accept (scanner, closer))
        return TRUE;
      comma = scanner->at;
      if (!accept (scanner, ','))
        return refuse_token (scanner, is_object ? _("a comma or } is expected")
                                                : _("a comma or ] is expected"));
      skip_space (scanner);
      if (peek (scanner) == closer)
        {
          scanner->at = comma;
          return refuse (scanner, _("JSON allows no comma after the last item"));
        }
    }
}

static gboolean
grow_outlines (Scanner *scanner)
{
  const gsize capacity = MAX (scanner->capacity + scanner->capacity / 2, 256);
  FfJsonOutline *larger = g_try_renew (FfJsonOutline, scanner->outlines, capacity);

  if (larger == NULL)
    return ff_memory_refuse (scanner->error);
  scanner->outlines = larger;
  scanner->capacity = capacity;
  return TRUE;
}

static gboolean
check_container (Scanner *scanner, guint depth)
{
  const char *const start = scanner->at;
  const guint32 index = scanner->n_outlines++;
  guint32 n_items = 0;

  if ((index == scanner->capacity && !grow_outlines (scanner)) ||
      !check_items (scanner, depth, &n_items))
    return FALSE;
  scanner->tally.n_objects += *start == '{';
  scanner->tally.most_items = MAX (scanner->tally.most_items, n_items);
  if (scanner->at - start < FF_JSON_OUTLINED_LENGTH)
    scanner->n_outlines = index;
  else
    scanner->outlines[index] = (FfJsonOutline){ (guint32) (scanner->at - start), n_items,
                                                scanner->n_outlines - index - 1 };
  return TRUE;
}

static gboolean
check_value (Scanner *scanner, guint depth)
{
  static const char *const words[] = { "true", "false", "null", "NaN", "Infinity", "-Infinity" };
  const char first = peek (scanner);

  if (++scanner->tally.n_values % VALUES_BETWEEN_POLLS == 0 &&
      g_cancellable_set_error_if_cancelled (scanner->cancellable, scanner->error))
    return FALSE;
  if (g_ascii_isdigit (peek (scanner)) || (first == '-' && !sees (scanner, "-I")))
    return check_number (scanner);
  if (first == '"')
    return check_string (scanner);
  if (first == '{' || first == '[')
    return check_container (scanner, depth);
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    if (sees (scanner, words[i]))
      {
        scanner->at += strlen (words[i]);
        return TRUE;
      }
  return refuse_token (scanner, depth == 0 ? _("this is not a JSON file")
                                           : _("a number, text in double quotes, or another "
                                               "JSON value is expected"));
}

static gboolean
check_document (Scanner *scanner, FfJson *root)
{
  skip_space (scanner);
  if (scanner->at == scanner->end)
    {
      g_set_error_literal (scanner->error, FF_ERROR, FF_ERROR_INVALID, _("the file is empty"));
      return FALSE;
    }
  root->start = scanner->at;
  if (!check_value (scanner, 0))
    return FALSE;
  root->end = scanner->at;
  root->outline = scanner->outlines;
  skip_space (scanner);
  return scanner->at == scanner->end ||
         refuse_token (scanner, _("there is more text after the end of the document"));
}

FfJsonOutline *
ff_json_parse (const char *text, gsize length, FfJson *root, FfJsonTally *tally,
               GCancellable *cancellable, GError **error)
{
  Scanner scanner = {
    .start = text, .at = text, .end = text + length, .cancellable = cancellable, .error = error
  };

  if (!ff_check_file_size (length, G_MAXUINT32, error) || !grow_outlines (&scanner) ||
      !check_document (&scanner, root))
    g_clear_pointer (&scanner.outlines, g_free);
  *tally = scanner.tally;
  return scanner.outlines;
}
