#include "io/import/ff-cell.h"

#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MAX_NUMBER_BYTES 400
#define RIGHT_QUOTE 0x2019
#define MINUS_SIGN 0x2212

/* A number without its spaces, and what can be told about its points and commas. */
typedef struct
{
  char text[MAX_NUMBER_BYTES + 1];
  char decimal_mark; /* 0 if the number alone does not tell */
  char unsure_mark;  /* a single mark that could also group thousands, as in 1.234; or 0 */
} Spelling;

static char
other_mark (char mark)
{
  return mark == '.' ? ',' : '.';
}

static gboolean
is_one_of (const char *text, const char *const *words)
{
  for (; *words != NULL; words++)
    if (g_ascii_strcasecmp (text, *words) == 0)
      return TRUE;
  return FALSE;
}

gboolean
ff_cell_is_missing (const char *text)
{
  while (*text == ' ')
    text++;
  return !g_ascii_isdigit (*text) &&
         is_one_of (text, FF_KEYS ("", "nan", "null", "none", "na", "n/a", "#n/a", "<na>", "-"));
}

gboolean
ff_cell_is_false (const char *text)
{
  return is_one_of (text, FF_KEYS ("0", "0.0", "false", "f", "no", "n", "falsch", "undirected"));
}

static gboolean
is_infinite (const char *text)
{
  return !g_ascii_isdigit (*text) &&
         is_one_of (text, FF_KEYS ("inf", "+inf", "infinity", "unlimited", "∞"));
}

static gboolean
starts_group (const char *text)
{
  return strspn (text, "0123456789") == 3;
}

/* Whether @c can separate thousands, other than a point or a comma. */
static gboolean
is_gap (gunichar c)
{
  return g_unichar_isspace (c) || c == '\'' || c == RIGHT_QUOTE;
}

/* Copies a number without the spaces around it or between its thousands. */
static gboolean
strip_gaps (const char *text, char *tidied)
{
  const char *end = text + strlen (text);
  gsize length = 0;

  while (end > text && end[-1] == ' ')
    end--;
  for (const char *at = text; at < end; at = g_utf8_next_char (at))
    {
      const gunichar c = g_utf8_get_char (at);

      if (length == MAX_NUMBER_BYTES)
        return FALSE;
      if (g_ascii_isdigit (*at) || strchr (".,+-eE", *at) != NULL)
        tidied[length++] = *at;
      else if (c == MINUS_SIGN)
        tidied[length++] = '-';
      else if (!is_gap (c) || (length > 0 && !starts_group (g_utf8_next_char (at))))
        return FALSE;
    }
  tidied[length] = '\0';
  return length > 0;
}

/* Whether every @mark in @digits stands between thousands. */
static gboolean
groups_thousands (const char *digits, char mark)
{
  const gsize leading = strspn (digits, "0123456789");
  const char *at = digits + leading;

  if (leading < 1 || leading > 3 || *digits == '0')
    return FALSE;
  while (*at == mark && starts_group (at + 1))
    at += 4;
  return strchr (at, mark) == NULL && strpbrk (at, "eE") == NULL;
}

static gboolean
analyse (const char *text, Spelling *spelling)
{
  const char *digits = spelling->text;
  const char *first;
  gboolean grouped;

  spelling->decimal_mark = spelling->unsure_mark = 0;
  if (!strip_gaps (text, spelling->text))
    return FALSE;
  digits += *digits == '-' || *digits == '+';
  first = strpbrk (digits, ".,");
  if (first == NULL)
    return TRUE;

  grouped = groups_thousands (digits, *first);
  if (strpbrk (first + 1, ".,") != NULL)
    {
      spelling->decimal_mark = other_mark (*first);
      return grouped;
    }
  if (grouped)
    spelling->unsure_mark = *first;
  else
    spelling->decimal_mark = *first;
  return TRUE;
}

/* Rewrites the number in the syntax of ff_decimal_parse(). */
static void
apply_mark (char *text, char decimal_mark)
{
  char *to = text;

  for (; *text != '\0'; text++)
    if (*text == decimal_mark)
      *to++ = '.';
    else if (*text != other_mark (decimal_mark))
      *to++ = *text;
  *to = '\0';
}

static FfCell
refuse (const FfSheet *sheet, guint row, guint column, gboolean ambiguous, GError **error)
{
  g_autofree char *shown = ff_text_excerpt (ff_sheet_get (sheet, row, column), -1);

  g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
               ambiguous ? _("“%s” could have decimals or thousands; set the decimal mark")
                         : _("“%s” is not a number"),
               shown);
  ff_sheet_locate_error (sheet, row, column, error);
  return FF_CELL_BAD;
}

FfCell
ff_cell_read (const FfSheet *sheet, guint row, guint column, FfDecimal *value, GError **error)
{
  const char *text = ff_sheet_get (sheet, row, column);
  Spelling spelling;
  char mark;

  if (ff_cell_is_missing (text))
    return FF_CELL_MISSING;
  if (is_infinite (text))
    return FF_CELL_INFINITE;
  if (!analyse (text, &spelling))
    return refuse (sheet, row, column, FALSE, error);

  mark = spelling.decimal_mark != 0 ? spelling.decimal_mark : sheet->decimal_mark;
  if (mark == 0 && spelling.unsure_mark != 0 && spelling.unsure_mark != sheet->usual_mark)
    return refuse (sheet, row, column, TRUE, error);
  apply_mark (spelling.text, mark != 0 ? mark : sheet->usual_mark);

  switch (ff_decimal_parse (spelling.text, -1, value))
    {
    case FF_DECIMAL_NOT_A_NUMBER:
      return refuse (sheet, row, column, FALSE, error);
    case FF_DECIMAL_ROUNDED:
      return FF_CELL_ROUNDED;
    default:
      return FF_CELL_NUMBER;
    }
}

gboolean
ff_cell_read_double (const FfSheet *sheet, guint row, guint column, double *value, GError **error)
{
  FfDecimal decimal;
  const FfCell cell = ff_cell_read (sheet, row, column, &decimal, error);

  *value = cell == FF_CELL_NUMBER || cell == FF_CELL_ROUNDED ? ff_decimal_to_double (decimal) : NAN;
  return cell != FF_CELL_BAD;
}

void
ff_cell_write_double (FfSheet *sheet, guint row, guint column, double value)
{
  char text[MAX_NUMBER_BYTES];

  /* Six decimals cannot be taken for thousands, whatever the sheet's mark. */
  ff_sheet_set (sheet, row, column, g_ascii_formatd (text, sizeof text, "%.6f", value));
}

gboolean
ff_cell_column_is_numeric (const FfSheet *sheet, guint column)
{
  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    {
      const char *text = ff_sheet_get (sheet, row, column);
      Spelling spelling;

      if (!ff_cell_is_missing (text))
        return is_infinite (text) || (analyse (text, &spelling) && strpbrk (text, "0123456789"));
    }
  return FALSE;
}

void
ff_cell_detect_decimal_mark (FfSheet *sheet)
{
  gboolean point = FALSE;
  gboolean comma = FALSE;

  for (guint column = 0; column < ff_sheet_n_columns (sheet); column++)
    {
      const gboolean is_coordinate =
          column == sheet->roles[FF_ROLE_X] || column == sheet->roles[FF_ROLE_Y];

      if ((ff_sheet_has_role (sheet, column) && !is_coordinate) ||
          !ff_cell_column_is_numeric (sheet, column))
        continue;
      for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
        {
          const char *text = ff_sheet_get (sheet, row, column);
          Spelling spelling;

          if (strpbrk (text, ".,") == NULL || !analyse (text, &spelling))
            continue;
          point |= spelling.decimal_mark == '.';
          comma |= spelling.decimal_mark == ',';
        }
    }
  sheet->decimal_mark = point == comma ? 0 : point ? '.' : ',';
  if (point && comma)
    sheet->usual_mark = 0;
}
