#include "io/import/ff-csv-reader.h"

#include "io/ff-csv-writer.h"
#include "io/import/ff-cell.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <string.h>

#define SEPARATORS "\t;,|"
#define MAX_TITLE_ROWS 50
#define MAX_HEADER_BYTES 200000
#define POLL_INTERVAL 4096
#define NO_BREAK_SPACE "\302\240"

typedef enum
{
  RECORD_READ,
  RECORD_END,
  RECORD_OPEN_QUOTE,
  RECORD_STRAY_QUOTE,
} RecordStatus;

/* A position in the text, and the record that ends there. */
typedef struct
{
  const char *at;
  guint next_line;
  char separator;

  guint line;
  GString *text;  /* the fields, each ending in NUL */
  guint n_fields; /* at most one more than a sheet can have */
  guint n_filled; /* the fields up to the last that is not empty */
  guint starts[FF_SHEET_MAX_COLUMNS + 1];
} Scanner;

static void
scanner_rewind (Scanner *scanner, const char *text, char separator)
{
  scanner->at = text;
  scanner->next_line = 1;
  scanner->separator = separator;
}

static const char *
field (const Scanner *scanner, guint index)
{
  return index < scanner->n_fields ? scanner->text->str + scanner->starts[index] : "";
}

static gboolean
ends_field (const Scanner *scanner, char c)
{
  return c == scanner->separator || c == '\n' || c == '\r' || c == '\0';
}

static const char *
skip_spaces (const Scanner *scanner, const char *at)
{
  for (;;)
    if (*at == ' ' || (*at == '\t' && scanner->separator != '\t'))
      at++;
    else if (at[0] == NO_BREAK_SPACE[0] && at[1] == NO_BREAK_SPACE[1])
      at += 2;
    else
      return at;
}

static void
scan_plain (Scanner *scanner)
{
  const char *const start = scanner->at;
  const char *end = start;

  while (!ends_field (scanner, *end))
    end++;
  scanner->at = end;
  while (end > start)
    if (end[-1] == ' ' || end[-1] == '\t')
      end--;
    else if (end - start >= 2 && memcmp (end - 2, NO_BREAK_SPACE, 2) == 0)
      end -= 2;
    else
      break;
  if (end > start)
    g_string_append_len (scanner->text, start, end - start);
}

static RecordStatus
scan_quoted (Scanner *scanner)
{
  const char *at = scanner->at + 1;

  for (; *at != '"' || at[1] == '"'; at++)
    {
      if (*at == '\0')
        return RECORD_OPEN_QUOTE;
      if (*at == '\n' || (*at == '\r' && at[1] != '\n'))
        scanner->next_line++;
      at += *at == '"';
      g_string_append_c (scanner->text, *at);
    }
  scanner->at = skip_spaces (scanner, at + 1);
  return ends_field (scanner, *scanner->at) ? RECORD_READ : RECORD_STRAY_QUOTE;
}

static void
skip_line (Scanner *scanner)
{
  scanner->at += strcspn (scanner->at, "\r\n");
  scanner->at += *scanner->at == '\r';
  scanner->at += *scanner->at == '\n';
  scanner->next_line++;
}

static RecordStatus
scan_record (Scanner *scanner)
{
  g_string_truncate (scanner->text, 0);
  scanner->n_fields = scanner->n_filled = 0;
  scanner->line = scanner->next_line;
  for (;; scanner->at++)
    {
      const guint start = (guint) scanner->text->len;
      RecordStatus status = RECORD_READ;

      scanner->at = skip_spaces (scanner, scanner->at);
      if (*scanner->at == '"')
        status = scan_quoted (scanner);
      else
        scan_plain (scanner);
      if (status != RECORD_READ)
        return status;

      if (scanner->n_fields < G_N_ELEMENTS (scanner->starts))
        scanner->starts[scanner->n_fields++] = start;
      if (scanner->text->len > start)
        scanner->n_filled = scanner->n_fields;
      g_string_append_c (scanner->text, '\0');
      if (*scanner->at != scanner->separator || scanner->n_filled > FF_SHEET_MAX_COLUMNS)
        break;
    }
  skip_line (scanner);
  return RECORD_READ;
}

/* Reads the next record that is not empty. */
static RecordStatus
next_record (Scanner *scanner)
{
  while (*scanner->at != '\0')
    {
      const RecordStatus status = scan_record (scanner);

      if (status != RECORD_READ || scanner->n_filled > 0)
        return status;
    }
  return RECORD_END;
}

static gboolean
is_header (const Scanner *scanner, FfCsvKind kind)
{
  const char *const *const wanted[][2] = {
    [FF_CSV_ARCS] = { ff_role_keys (FF_ROLE_FROM), ff_role_keys (FF_ROLE_TO) },
    [FF_CSV_NODES] = { ff_role_keys (FF_ROLE_ID), FF_KEYS (NULL) },
    [FF_CSV_CONFIG] = { FF_KEYS ("longlength", "speed"), FF_KEYS (NULL) },
  };
  gboolean first = FALSE;
  gboolean second = kind != FF_CSV_ARCS;

  for (guint i = 0; i < scanner->n_filled; i++)
    {
      g_autofree char *key = ff_column_key (field (scanner, i));

      /* A column can be called "u" or "a", but so can a node. A row with a single letter counts as
       * a header only if none of its fields starts with a digit. */
      if (strlen (key) == 1 && kind == FF_CSV_ARCS)
        for (guint j = 0; j < scanner->n_filled; j++)
          if (g_ascii_isdigit (*field (scanner, j)))
            return FALSE;
      first |= g_strv_contains (wanted[kind][0], key);
      second |= g_strv_contains (wanted[kind][1], key);
    }
  return first && second && scanner->n_filled >= 2;
}

/* The line of the first header when fields are split at @separator, or 0. Rows that do not parse
 * are skipped, because a title above the header can hold a stray quote. */
static guint
seek_header (Scanner *scanner, const char *text, char separator, FfCsvKind kind)
{
  scanner_rewind (scanner, text, separator);
  for (guint row = 0; row < MAX_TITLE_ROWS; row++)
    {
      const RecordStatus status = next_record (scanner);

      if (status == RECORD_END)
        break;
      if (status != RECORD_READ)
        skip_line (scanner);
      else if (is_header (scanner, kind))
        return scanner->line;
    }
  return 0;
}

/* The separator that gives the earliest header, and of those the widest, or 0. */
static char
find_separator (Scanner *scanner, const char *text, FfCsvKind kind)
{
  g_autofree char *start = g_utf8_make_valid (text, (gssize) strnlen (text, MAX_HEADER_BYTES));
  guint best_line = G_MAXUINT;
  guint best_width = 0;
  char best = 0;

  for (const char *separator = SEPARATORS; *separator != '\0'; separator++)
    {
      const guint line = seek_header (scanner, start, *separator, kind);

      if (line != 0 && (line < best_line || (line == best_line && scanner->n_filled > best_width)))
        {
          best = *separator;
          best_line = line;
          best_width = scanner->n_filled;
        }
    }
  return best;
}

gboolean
ff_csv_has_header (const char *text, FfCsvKind kind)
{
  g_autoptr (GString) record = g_string_new (NULL);
  Scanner scanner = { .text = record };

  return find_separator (&scanner, text, kind) != 0;
}

static gboolean
refuse_header (const char *name, const char *text, FfCsvKind kind, GError **error)
{
  const char *start = text + strspn (text, " \t\r\n");
  g_autofree char *shown = ff_text_excerpt (start, (gssize) strcspn (start, "\r\n"));

  if (*shown == '\0')
    return ff_import_fail (error, name, 0, _("the file is empty"));
  if (kind == FF_CSV_CONFIG)
    return ff_import_fail (error, name, 0, _("no header names a “long_length” or “speed” column"));
  if (kind == FF_CSV_ARCS && ff_csv_has_header (text, FF_CSV_NODES))
    return ff_import_fail (error, name, 0,
                           _("no header names a “from” and a “to” column; if this is a list of "
                             "nodes, import the file of arcs or links beside it"));
  return ff_import_fail (error, name, 0,
                         kind == FF_CSV_ARCS
                             ? _("no header names a “from” and a “to” column, separated by commas, "
                                 "semicolons or tabs; the file starts with “%s”")
                             : _("no header names an “id” column and others, such as “x” and “y”; "
                                 "the file starts with “%s”"),
                         shown);
}

typedef struct
{
  guint count;
  guint first_line;
} Tally;

static void
tally (Tally *rows, guint line)
{
  if (rows->count++ == 0)
    rows->first_line = line;
}

typedef struct
{
  FfSheet *sheet;
  GString *header;
  guint n_named;
  FfCsvKind kind;
  Tally skipped;
  Tally short_rows;
} Reader;

/* Whether this is the last record, and starts with a word such as "Total". If both ends of the arc
 * are words, it is taken for an arc at a node of that name. */
static gboolean
is_total (const Reader *reader, const Scanner *scanner)
{
  const guint *roles = reader->sheet->roles;
  const char *first = field (scanner, 0);
  g_autofree char *key = NULL;

  if (scanner->at[strspn (scanner->at, SEPARATORS " \r\n")] != '\0')
    return FALSE;
  key = ff_column_key (first);
  return g_strv_contains (FF_KEYS ("total", "totals", "grandtotal", "sum", "summe", "gesamt"),
                          key) &&
         (reader->kind != FF_CSV_ARCS || !g_ascii_isalpha (*field (scanner, roles[FF_ROLE_FROM])) ||
          !g_ascii_isalpha (*field (scanner, roles[FF_ROLE_TO])));
}

/* Whether a record is a repeated header, a comment, or a sum below the columns. */
static gboolean
is_filler (const Reader *reader, const Scanner *scanner)
{
  const guint *roles = reader->sheet->roles;

  if (g_string_equal (scanner->text, reader->header))
    return TRUE;
  if (scanner->n_filled == 1 && strchr ("#`", *field (scanner, 0)) != NULL)
    return TRUE;
  if (is_total (reader, scanner))
    return TRUE;
  return reader->kind == FF_CSV_ARCS && *field (scanner, roles[FF_ROLE_FROM]) == '\0' &&
         *field (scanner, roles[FF_ROLE_TO]) == '\0';
}

static gboolean
add_record (Reader *reader, const Scanner *scanner, GError **error)
{
  FfSheet *sheet = reader->sheet;
  guint row;

  if (scanner->n_filled > ff_sheet_n_columns (sheet))
    return ff_import_fail (error, sheet->name, scanner->line,
                           scanner->separator == ','
                               ? _("the row has %u values and the header only %u; a decimal comma "
                                   "or a comma in a name needs quotes around its value")
                               : _("the row has %u values and the header only %u"),
                           scanner->n_filled, ff_sheet_n_columns (sheet));
  if (scanner->n_fields < reader->n_named)
    tally (&reader->short_rows, scanner->line);
  row = ff_sheet_add_row (sheet, scanner->line, error);
  if (row == FF_NONE)
    return FALSE;
  for (guint i = 0; i < scanner->n_filled; i++)
    if (*field (scanner, i) != '\0')
      ff_sheet_set (sheet, row, i, ff_csv_unguard (field (scanner, i)));
  return TRUE;
}

static gboolean
read_rows (Reader *reader, Scanner *scanner, GCancellable *cancellable, GError **error)
{
  const char *name = reader->sheet->name;

  for (guint n = 1;; n++)
    {
      const RecordStatus status = next_record (scanner);

      if (status == RECORD_END)
        return TRUE;
      if (status != RECORD_READ)
        return ff_import_fail (error, name, scanner->line, "%s",
                               status == RECORD_OPEN_QUOTE
                                   ? _("a quote opens here and never closes")
                                   : _("text follows a closing quote; a quote inside a quoted "
                                       "value must be written twice"));
      if (n % POLL_INTERVAL == 0 && g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (is_filler (reader, scanner))
        tally (&reader->skipped, scanner->line);
      else if (!add_record (reader, scanner, error))
        return FALSE;
    }
}

static void
report (const Reader *reader, GPtrArray *notices)
{
  if (reader->skipped.count > 0)
    ff_import_notice (notices,
                      ngettext ("%s: %u row with only a header, a comment or a sum is skipped, on "
                                "line %u.",
                                "%s: %u rows with only a header, a comment or a sum are skipped, "
                                "the first on line %u.",
                                reader->skipped.count),
                      reader->sheet->name, reader->skipped.count, reader->skipped.first_line);
  ff_import_notice_short_rows (notices, reader->sheet->name, reader->short_rows.count,
                               reader->short_rows.first_line);
}

FfSheet *
ff_csv_read (const char *name, const char *text, FfCsvKind kind, GPtrArray *notices,
             GCancellable *cancellable, GError **error)
{
  g_autoptr (GString) record = g_string_new (NULL);
  Scanner scanner = { .text = record };
  g_autoptr (FfSheet) sheet = ff_sheet_new (name);
  g_autoptr (GString) header = NULL;
  const char separator = find_separator (&scanner, text, kind);
  Reader reader = { .sheet = sheet, .kind = kind };
  gboolean lacks_ends;

  if (separator == 0 || seek_header (&scanner, text, separator, kind) == 0)
    {
      refuse_header (name, text, kind, error);
      return NULL;
    }
  header = g_string_new_len (scanner.text->str, (gssize) scanner.text->len);
  reader.header = header;
  reader.n_named = scanner.n_filled;
  for (guint i = 0; i < scanner.n_filled; i++)
    {
      g_autofree char *column = g_strstrip (g_strdup (field (&scanner, i)));

      if (ff_sheet_add_column (sheet, column, error) == FF_NONE)
        return NULL;
    }
  /* Unnamed columns at the end, as for remarks, are kept. Not so with commas as separators: there
   * they would hide the error of an unquoted decimal comma, which pushes values to the right. */
  for (guint i = scanner.n_filled; separator != ',' && i < MIN (scanner.n_fields, 100); i++)
    if (ff_sheet_add_column (sheet, "", error) == FF_NONE)
      return NULL;
  if (kind == FF_CSV_ARCS)
    ff_sheet_find_arc_roles (sheet);
  else
    ff_sheet_find_node_roles (sheet);
  /* is_header() saw the raw names. The sheet shortens and trims them, so check its roles too. */
  lacks_ends = sheet->roles[FF_ROLE_FROM] == FF_NONE || sheet->roles[FF_ROLE_TO] == FF_NONE;
  if ((kind == FF_CSV_ARCS && lacks_ends) ||
      (kind == FF_CSV_NODES && sheet->roles[FF_ROLE_ID] == FF_NONE))
    {
      refuse_header (name, text, kind, error);
      return NULL;
    }

  if (!ff_sheet_check_text (sheet, scanner.at, error) ||
      !read_rows (&reader, &scanner, cancellable, error))
    return NULL;
  report (&reader, notices);
  sheet->usual_mark = separator == ';' ? ',' : '.';
  ff_cell_detect_decimal_mark (sheet);
  return g_steal_pointer (&sheet);
}
