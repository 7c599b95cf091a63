#include "model/ff-error.h"
#include "model/formula/ff-formula-private.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  const char *text;
  FfSymbol symbol;
  FfFormulaValue value;
} Spelling;

/* A sign comes before any shorter one that it starts with. */
static const Spelling signs[] = {
  { "==", FF_SYMBOL_EQUAL, { 0 } },
  { "!=", FF_SYMBOL_UNEQUAL, { 0 } },
  { "<>", FF_SYMBOL_UNEQUAL, { 0 } },
  { "≠", FF_SYMBOL_UNEQUAL, { 0 } },
  { "<=", FF_SYMBOL_AT_MOST, { 0 } },
  { "≤", FF_SYMBOL_AT_MOST, { 0 } },
  { ">=", FF_SYMBOL_AT_LEAST, { 0 } },
  { "≥", FF_SYMBOL_AT_LEAST, { 0 } },
  { "=", FF_SYMBOL_EQUAL, { 0 } },
  { "<", FF_SYMBOL_LESS, { 0 } },
  { ">", FF_SYMBOL_GREATER, { 0 } },
  { "&&", FF_SYMBOL_AND, { 0 } },
  { "||", FF_SYMBOL_OR, { 0 } },
  { "+", FF_SYMBOL_PLUS, { 0 } },
  { "-", FF_SYMBOL_MINUS, { 0 } },
  { "−", FF_SYMBOL_MINUS, { 0 } },
  { "*", FF_SYMBOL_TIMES, { 0 } },
  { "×", FF_SYMBOL_TIMES, { 0 } },
  { "/", FF_SYMBOL_DIVIDE, { 0 } },
  { "(", FF_SYMBOL_OPEN, { 0 } },
  { ")", FF_SYMBOL_CLOSE, { 0 } },
  { ",", FF_SYMBOL_COMMA, { 0 } },
  { ";", FF_SYMBOL_COMMA, { 0 } },
  { "∞", FF_SYMBOL_CONSTANT, { .type = FF_FORMULA_NUMBER, .number.unlimited = TRUE } },
};

static const Spelling keywords[] = {
  { "and", FF_SYMBOL_AND, { 0 } },
  { "or", FF_SYMBOL_OR, { 0 } },
  { "not", FF_SYMBOL_NOT, { 0 } },
  { "true", FF_SYMBOL_CONSTANT, { .type = FF_FORMULA_TRUTH, .truth = TRUE } },
  { "false", FF_SYMBOL_CONSTANT, { .type = FF_FORMULA_TRUTH } },
  { "inf", FF_SYMBOL_CONSTANT, { .type = FF_FORMULA_NUMBER, .number.unlimited = TRUE } },
};

typedef struct
{
  const char *open;
  const char *close;
  FfSymbol symbol;
} Quotes;

static const Quotes quotes[] = {
  { "'", "'", FF_SYMBOL_CONSTANT },
  { "‘", "’", FF_SYMBOL_CONSTANT },
  { "[", "]", FF_SYMBOL_COLUMN },
  { "\"", "\"", FF_SYMBOL_COLUMN },
};

gboolean
ff_formula_fail (const FfFormula *formula, FfFormulaPlace at, FfFormulaPlace *place, GError **error,
                 const char *format, ...)
{
  g_autofree char *cause = NULL;
  va_list arguments;

  va_start (arguments, format);
  cause = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (place != NULL)
    *place = at;
  /* Translators: the place in a formula, and what is wrong there. */
  g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("character %ld: %s"),
               g_utf8_strlen (formula->text, at.start) + 1, cause);
  return FALSE;
}

static const Spelling *
find_keyword (const char *word)
{
  for (guint i = 0; i < G_N_ELEMENTS (keywords); i++)
    if (g_ascii_strcasecmp (word, keywords[i].text) == 0)
      return &keywords[i];
  return NULL;
}

/* The end of the word that starts at @text, which is @text itself if none does. Dots and colons
 * occur in names such as "sink.total" and "lanes:forward". */
static const char *
skip_word (const char *text)
{
  gunichar letter = g_utf8_get_char (text);

  if (!g_unichar_isalpha (letter) && letter != '_')
    return text;
  while (g_unichar_isalnum (letter) || g_unichar_ismark (letter) || letter == '_' ||
         letter == '.' || letter == ':')
    {
      text = g_utf8_next_char (text);
      letter = g_utf8_get_char (text);
    }
  return text;
}

char *
ff_formula_quote_column (const char *name)
{
  GString *quoted;

  g_return_val_if_fail (name != NULL, NULL);

  if (*name != '\0' && *skip_word (name) == '\0' && find_keyword (name) == NULL)
    return g_strdup (name);
  quoted = g_string_new (name);
  g_string_replace (quoted, "]", "]]", 0);
  g_string_prepend_c (quoted, '[');
  g_string_append_c (quoted, ']');
  return g_string_free (quoted, FALSE);
}

static void
scan_word (FfFormula *formula, FfFormulaToken *token)
{
  const char *start = formula->text + token->place.start;
  const gssize length = skip_word (start) - start;
  const char *word = g_string_chunk_insert_len (formula->strings, start, length);
  const Spelling *keyword = find_keyword (word);

  token->place.end += (guint) length;
  token->symbol = keyword != NULL ? keyword->symbol : FF_SYMBOL_WORD;
  token->value = keyword != NULL ? keyword->value : (FfFormulaValue){ .text = word };
}

static gboolean
scan_number (FfFormula *formula, FfFormulaToken *token, FfFormulaPlace *place, GError **error)
{
  const char *start = formula->text + token->place.start;
  gsize length = strspn (start, "0123456789.");

  if (g_ascii_tolower (start[length]) == 'e')
    {
      const gsize digits = length + (start[length + 1] == '+' || start[length + 1] == '-' ? 2 : 1);

      if (g_ascii_isdigit (start[digits]))
        length = digits + strspn (start + digits, "0123456789");
    }
  token->place.end += (guint) length;
  token->symbol = FF_SYMBOL_CONSTANT;
  token->value.type = FF_FORMULA_NUMBER;
  return ff_decimal_parse_exact (start, (gssize) length, &token->value.number) ||
         ff_formula_fail (formula, token->place, place, error,
                          _("“%.*s” is not a number of at most 38 digits"), (int) length, start);
}

/* A closing mark stands for itself where it is doubled. */
static gboolean
scan_quoted (FfFormula *formula, const Quotes *marks, FfFormulaToken *token, FfFormulaPlace *place,
             GError **error)
{
  const char *rest = formula->text + token->place.start + strlen (marks->open);
  const gsize mark_length = strlen (marks->close);
  g_autoptr (GString) content = g_string_new (NULL);

  for (;;)
    {
      const char *close = strstr (rest, marks->close);

      if (close == NULL)
        {
          token->place.end = (guint) strlen (formula->text);
          return ff_formula_fail (formula, token->place, place, error,
                                  _("the closing %s is missing"), marks->close);
        }
      g_string_append_len (content, rest, close - rest);
      rest = close + mark_length;
      if (strncmp (rest, marks->close, mark_length) != 0)
        break;
      g_string_append (content, marks->close);
      rest += mark_length;
    }
  token->place.end = (guint) (rest - formula->text);
  token->symbol = marks->symbol;
  token->value.type = content->len > 0 ? FF_FORMULA_TEXT : FF_FORMULA_EMPTY;
  token->value.text = g_string_chunk_insert (formula->strings, content->str);
  return TRUE;
}

gboolean
ff_formula_scan (FfFormula *formula, FfFormulaToken *token, FfFormulaPlace *place, GError **error)
{
  const char *start = formula->text + token->place.end;
  guint offset;
  int length;

  while (g_unichar_isspace (g_utf8_get_char (start)))
    start = g_utf8_next_char (start);
  offset = (guint) (start - formula->text);
  *token = (FfFormulaToken){ .symbol = FF_SYMBOL_END, .place = { offset, offset } };
  if (*start == '\0')
    return TRUE;
  if (skip_word (start) != start)
    {
      scan_word (formula, token);
      return TRUE;
    }
  if (g_ascii_isdigit (*start) || *start == '.')
    return scan_number (formula, token, place, error);
  for (guint i = 0; i < G_N_ELEMENTS (quotes); i++)
    if (g_str_has_prefix (start, quotes[i].open))
      return scan_quoted (formula, &quotes[i], token, place, error);
  for (guint i = 0; i < G_N_ELEMENTS (signs); i++)
    if (g_str_has_prefix (start, signs[i].text))
      {
        token->place.end += (guint) strlen (signs[i].text);
        token->symbol = signs[i].symbol;
        token->value = signs[i].value;
        return TRUE;
      }
  length = (int) (g_utf8_next_char (start) - start);
  token->place.end += (guint) length;
  return ff_formula_fail (formula, token->place, place, error,
                          _("“%.*s” has no meaning in a formula"), length, start);
}
