#include "io/import/ff-cell.h"

#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MAX_NUMBER_BYTES 400
#define MOST_LEADING_WORDS 10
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

/* Reads "1:03:00", "2:30", or pandas' "0 days 01:03:00". */
static gboolean
parse_clock (const char *text, guint leading_seconds, double *seconds)
{
  double parts[3];
  double days = 0;
  guint n_parts = 0;
  char *end = NULL;

  if (g_ascii_isdigit (*text) && strstr (text, " day") != NULL)
    {
      days = g_ascii_strtod (text, &end);
      text = end + strspn (end, " days,");
    }
  do
    {
      if (n_parts == G_N_ELEMENTS (parts) || !g_ascii_isdigit (*text))
        return FALSE;
      parts[n_parts] = g_ascii_strtod (text, &end);
      if (n_parts > 0 && parts[n_parts] >= 60)
        return FALSE;
      n_parts++;
      text = end + 1;
    }
  while (*end == ':');
  if (*end != '\0' || n_parts < 2)
    return FALSE;
  *seconds = 86400 * days + (n_parts == 3 ? 3600 * parts[0] + 60 * parts[1] + parts[2]
                                          : leading_seconds * (parts[0] + parts[1] / 60));
  return TRUE;
}

/* Reads "5 min", "1h 30min", or ISO 8601's "PT1H30M". */
static gboolean
parse_spelled_time (const char *text, double *seconds)
{
  const gboolean is_iso = g_str_has_prefix (text, "PT");

  *seconds = 0;
  text += is_iso ? 2 : 0;
  do
    {
      char *end = NULL;
      const double count = g_ascii_strtod (text, &end);
      g_autofree char *unit = NULL;
      gboolean is_minutes;

      if (!g_ascii_isdigit (*text))
        return FALSE;
      text = end + strspn (end, " ");
      unit = g_strndup (text, strspn (text, G_CSET_a_2_z G_CSET_A_2_Z));
      text += strlen (unit);
      text += strspn (text, " ");
      /* Alone, "5 m" is a length. */
      is_minutes = g_ascii_strcasecmp (unit, "m") == 0 && (is_iso || *seconds > 0 || *text != '\0');
      if (!is_minutes && ff_unit_seconds (unit) == 0)
        return FALSE;
      *seconds += count * (is_minutes ? 60 : ff_unit_seconds (unit));
    }
  while (*text != '\0');
  return TRUE;
}

static gboolean
parse_duration (const char *text, guint leading_seconds, double *seconds)
{
  return (parse_clock (text, leading_seconds, seconds) || parse_spelled_time (text, seconds)) &&
         isfinite (*seconds);
}

gboolean
ff_cell_is_duration (const char *text)
{
  double seconds;

  return text[strspn (text, "0123456789.,")] != '\0' && parse_duration (text, 3600, &seconds);
}

/* graph-tool writes numbers as printf's "%a" does: "0x1.8p+1". */
static gboolean
parse_hexadecimal (const char *text, double *value)
{
  const char *digits = text + strspn (text, "+-");
  char *end = NULL;

  if (g_ascii_strncasecmp (digits, "0x", 2) != 0 || strpbrk (digits, "pP") == NULL)
    return FALSE;
  *value = g_ascii_strtod (text, &end);
  return *end == '\0' && isfinite (*value);
}

/* Reads a cell that is not written as a decimal number. */
static gboolean
read_other_form (const FfColumn *column, const char *text, FfDecimal *value)
{
  double number;

  if (column->clock_seconds > 0 && parse_duration (text, column->clock_seconds, &number))
    number /= MAX (ff_unit_seconds (column->unit), 1);
  else if (!parse_hexadecimal (text, &number))
    return FALSE;
  *value = ff_decimal_from_double (number);
  return TRUE;
}

double
ff_cell_least_number (const char *text, double metres_per_hour)
{
  double least = NAN;

  while (*(text += strcspn (text, G_CSET_DIGITS)) != '\0')
    {
      char *end;
      double value = g_ascii_strtod (text, &end);
      g_autofree char *unit = g_strndup (end, strcspn (end, G_CSET_DIGITS ",;|"));
      const double named = metres_per_hour > 0 ? ff_unit_metres_per_hour (unit) : 0;

      text = end;
      if (named > 0)
        value *= named / metres_per_hour;
      if (value > 0 && isfinite (value))
        least = fmin (least, value);
    }
  return least;
}

gboolean
ff_cell_is_list (const char *text)
{
  return g_ascii_isdigit (*text) ? strpbrk (text, ";|") != NULL
                                 : *text == '[' && g_str_has_suffix (text, "]");
}

static FfCell
refuse (const FfSheet *sheet, guint row, guint column, gboolean ambiguous, GError **error)
{
  g_autofree char *shown = NULL;

  if (error == NULL)
    return FF_CELL_BAD;
  shown = ff_text_excerpt (ff_sheet_get (sheet, row, column), -1);
  if (ff_cell_is_list (shown))
    g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                 _("“%s” is a list, and not one number; values that change over time need a row "
                   "for each step"),
                 shown);
  else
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
    return read_other_form (ff_sheet_column (sheet, column), text, value)
               ? FF_CELL_NUMBER
               : refuse (sheet, row, column, FALSE, error);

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

gboolean
ff_cell_read_step (const FfSheet *sheet, guint row, guint column, guint *step, GError **error)
{
  FfDecimal value = FF_DECIMAL_ZERO;
  const FfCell cell = ff_cell_read (sheet, row, column, &value, error);

  if (cell == FF_CELL_BAD)
    return FALSE;
  if (cell == FF_CELL_INFINITE)
    value = FF_DECIMAL_UNLIMITED;
  if (!ff_quantity_check (FF_QUANTITY_STEP, &value, error))
    return ff_sheet_locate_error (sheet, row, column, error);
  *step = (guint) value.units;
  return TRUE;
}

void
ff_cell_write_double (FfSheet *sheet, guint row, guint column, double value)
{
  char text[MAX_NUMBER_BYTES];
  char *point = strchr (g_ascii_formatd (text, sizeof text, "%.6f", value), '.');
  gsize places = 6;

  while (point != NULL && places > 0 && point[places] == '0')
    places--;
  /* Exactly three decimals could be taken for thousands. */
  if (point != NULL)
    point[places == 0 ? 0 : places == 3 ? 5 : places + 1] = '\0';
  ff_sheet_set (sheet, row, column, text);
}

const char *
ff_cell_first (const FfSheet *sheet, guint column)
{
  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    if (!ff_cell_is_missing (ff_sheet_get (sheet, row, column)))
      return ff_sheet_get (sheet, row, column);
  return NULL;
}

static gboolean
looks_numeric (const FfColumn *column, const char *text)
{
  Spelling spelling;
  FfDecimal value;

  return is_infinite (text) || (analyse (text, &spelling) && strpbrk (text, "0123456789")) ||
         read_other_form (column, text, &value);
}

gboolean
ff_cell_column_is_numeric (const FfSheet *sheet, guint column)
{
  guint n_words = 0;
  guint n_numbers = 0;

  for (guint row = 0; row < ff_sheet_n_rows (sheet) && n_words < MOST_LEADING_WORDS; row++)
    {
      const char *text = ff_sheet_get (sheet, row, column);

      if (ff_cell_is_missing (text))
        continue;
      if (!looks_numeric (ff_sheet_column (sheet, column), text))
        n_words++;
      else if (++n_numbers >= n_words)
        return TRUE;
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
