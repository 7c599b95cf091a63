#include "io/import/ff-csv-reader.h"

#include "io/ff-csv-writer.h"
#include "io/import/ff-cell.h"
#include "io/import/ff-csv-scanner.h"
#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <string.h>

#define SEPARATORS "\t;,|"
#define MAX_TITLE_ROWS 50
#define MAX_UNKNOWN_TITLE_ROWS 5
#define MAX_HEADER_BYTES 200000
#define POLL_INTERVAL 4096
#define ROWS_TO_COMPARE 20

/* What a row under the header can call the type of a column. */
static const char *const *const type_words =
    FF_KEYS ("", "text", "string", "str", "char", "chr", "character", "varchar", "object", "factor",
             "id", "node", "int", "integer", "int32", "int64", "long", "number", "numeric", "real",
             "float", "float64", "double", "dbl", "decimal", "bool", "boolean");

static gboolean
has_number (const FfCsvScanner *scanner)
{
  for (guint i = 0; i < scanner->n_filled; i++)
    if (g_ascii_isdigit (*ff_csv_field (scanner, i)))
      return TRUE;
  return FALSE;
}

static gboolean
is_header (const FfCsvScanner *scanner, FfCsvKind kind)
{
  g_autofree const char **names = g_new (const char *, scanner->n_filled);
  gboolean found = FALSE;
  guint ends[2];

  for (guint i = 0; i < scanner->n_filled; i++)
    {
      g_autofree char *key = ff_column_key (ff_csv_field (scanner, i));

      names[i] = ff_csv_field (scanner, i);
      /* A column can be called "u" or "a", but so can a node. */
      if (kind == FF_CSV_ARCS && strlen (key) == 1 && has_number (scanner))
        return FALSE;
      found |= kind == FF_CSV_NODES     ? ff_name_has_node_role (names[i], FF_ROLE_ID)
               : kind == FF_CSV_PERIODS ? g_str_equal (key, "linkid")
                                        : g_strv_contains (FF_KEYS ("longlength", "speed"), key);
    }
  if (kind == FF_CSV_ARCS)
    found = ff_find_ends (names, scanner->n_filled, has_number (scanner), ends);
  return found && scanner->n_filled >= 2;
}

/* Whether there are records after the scanner's, and the first few have @width values each. With
 * @numbered, their first values must also count from 1. */
static gboolean
rows_have_width (const FfCsvScanner *scanner, guint width, gboolean numbered)
{
  g_autoptr (GString) record = g_string_new (NULL);
  FfCsvScanner ahead = { .text = record };
  guint n_rows = 0;

  ff_csv_rewind (&ahead, scanner->at, scanner->separator);
  while (n_rows < ROWS_TO_COMPARE && ff_csv_next_record (&ahead) == FF_RECORD_READ)
    {
      n_rows++;
      if (ahead.n_filled > width || ahead.n_fields < width ||
          (numbered && g_ascii_strtoull (ff_csv_field (&ahead, 0), NULL, 10) != n_rows))
        return FALSE;
    }
  return n_rows > 0;
}

/* R's write.table() starts each row with its name, and gives that column no heading. With commas,
 * a decimal comma without quotes makes rows as long, so more evidence is needed. */
static gboolean
has_row_names (const FfCsvScanner *header)
{
  const gboolean quoted = *header->at == '"';

  if (header->separator == ',' && !quoted)
    return FALSE;
  return header->n_filled == header->n_fields &&
         rows_have_width (header, header->n_fields + 1, header->separator == ',' || !quoted) &&
         !rows_have_width (header, header->n_fields, FALSE);
}

/* What the first record of a table must be. */
typedef enum
{
  START_HEADER,  /* a header with the usual names */
  START_ANY_ROW, /* as wide as the rows below it */
} Start;

static gboolean
starts_table (const FfCsvScanner *scanner, FfCsvKind kind, Start start)
{
  const gboolean is_spaced = strchr (SEPARATORS, scanner->separator) == NULL;

  if (start == START_ANY_ROW)
    return scanner->n_filled >= 2 && *ff_csv_field (scanner, 0) != '#' &&
           rows_have_width (scanner, is_spaced ? scanner->n_filled : scanner->n_fields, FALSE);
  /* Split at its spaces, a title such as "Roads from north to south" would pass for a header. */
  return is_header (scanner, kind) &&
         (!is_spaced || rows_have_width (scanner, scanner->n_filled, FALSE) ||
          has_row_names (scanner));
}

/* The line where the table starts when fields are split at @separator, or 0. Rows that do not parse
 * are skipped, because a title above the header can hold a stray quote. */
static guint
seek_table (FfCsvScanner *scanner, const char *text, char separator, FfCsvKind kind, Start start)
{
  ff_csv_rewind (scanner, text, separator);
  for (guint row = 0; row < (start == START_HEADER ? MAX_TITLE_ROWS : MAX_UNKNOWN_TITLE_ROWS);
       row++)
    {
      const FfRecordStatus status = ff_csv_next_record (scanner);

      if (status == FF_RECORD_END)
        break;
      if (status != FF_RECORD_READ)
        ff_csv_skip_line (scanner);
      else if (starts_table (scanner, kind, start))
        return scanner->line;
    }
  return 0;
}

/* The separator that gives the earliest table, and of those the widest, or 0. Spaces are tried only
 * if no other will do. */
static char
find_separator (FfCsvScanner *scanner, const char *text, FfCsvKind kind, Start start)
{
  g_autofree char *top = g_utf8_make_valid (text, (gssize) strnlen (text, MAX_HEADER_BYTES));
  guint best_line = G_MAXUINT;
  guint best_width = 0;
  char best = 0;

  for (const char *separator = SEPARATORS; *separator != '\0'; separator++)
    {
      const guint line = seek_table (scanner, top, *separator, kind, start);

      if (line != 0 && (line < best_line || (line == best_line && scanner->n_filled > best_width)))
        {
          best = *separator;
          best_line = line;
          best_width = scanner->n_filled;
        }
    }
  if (best == 0 && seek_table (scanner, top, FF_CSV_GAP, kind, start) != 0)
    best = FF_CSV_GAP;
  if (best == 0 && seek_table (scanner, top, ' ', kind, start) != 0)
    best = ' ';
  return best;
}

gboolean
ff_csv_has_header (const char *text, FfCsvKind kind)
{
  g_autoptr (GString) record = g_string_new (NULL);
  FfCsvScanner scanner = { .text = record };

  return find_separator (&scanner, text, kind, START_HEADER) != 0;
}

static gboolean
refuse_header (const char *name, const char *text, FfCsvKind kind, GError **error)
{
  const char *start = text + strspn (text, " \t\r\n");
  g_autofree char *shown = ff_text_excerpt (start, (gssize) strcspn (start, "\r\n"));

  if (*shown == '\0')
    return ff_import_fail (error, name, 0, _("the file is empty"));
  if (kind == FF_CSV_PERIODS)
    return ff_import_fail (error, name, 0, _("no header names a “link_id” column"));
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
is_total (const Reader *reader, const FfCsvScanner *scanner)
{
  const guint *roles = reader->sheet->roles;
  const char *first = ff_csv_field (scanner, 0);
  g_autofree char *key = NULL;

  if (scanner->at[strspn (scanner->at, SEPARATORS " \r\n")] != '\0')
    return FALSE;
  key = ff_column_key (first);
  return g_strv_contains (FF_KEYS ("total", "totals", "grandtotal", "sum", "summe", "gesamt"),
                          key) &&
         (reader->kind != FF_CSV_ARCS ||
          !g_ascii_isalpha (*ff_csv_field (scanner, roles[FF_ROLE_FROM])) ||
          !g_ascii_isalpha (*ff_csv_field (scanner, roles[FF_ROLE_TO])));
}

static gboolean
is_type_word (const char *text)
{
  g_autofree char *key = ff_column_key (text);

  return g_strv_contains (type_words, key);
}

/* Whether a record under the header gives the types or units of the columns. It takes the units. */
static gboolean
take_types (const Reader *reader, const FfCsvScanner *scanner)
{
  const FfSheet *sheet = reader->sheet;
  guint n_known = 0;

  if (reader->kind == FF_CSV_CONFIG || ff_sheet_n_rows (sheet) > 0 || has_number (scanner) ||
      scanner->n_filled > ff_sheet_n_columns (sheet))
    return FALSE;
  for (guint i = 0; i < scanner->n_filled; i++)
    {
      const char *text = ff_csv_field (scanner, i);
      const gboolean names_node = reader->kind == FF_CSV_ARCS ? i == sheet->roles[FF_ROLE_FROM] ||
                                                                    i == sheet->roles[FF_ROLE_TO]
                                                              : i == sheet->roles[FF_ROLE_ID];

      if (names_node && !is_type_word (text))
        return FALSE;
      n_known += !names_node && *text != '\0' && (is_type_word (text) || ff_unit_is_known (text));
    }
  if (n_known == 0)
    return FALSE;
  for (guint i = 0; i < scanner->n_filled; i++)
    if (!is_type_word (ff_csv_field (scanner, i)))
      {
        g_autofree char *unit = ff_text_excerpt (ff_csv_field (scanner, i), -1);

        ff_text_set (&ff_sheet_column (sheet, i)->unit,
                     g_strstrip (g_strdelimit (unit, "()[]", ' ')));
      }
  return TRUE;
}

/* Whether a record is a repeated header, a comment, or a sum below the columns. */
static gboolean
is_filler (const Reader *reader, const FfCsvScanner *scanner)
{
  const guint *roles = reader->sheet->roles;

  if (g_string_equal (scanner->text, reader->header) || take_types (reader, scanner))
    return TRUE;
  if (scanner->n_filled == 1 && strchr ("#`", *ff_csv_field (scanner, 0)) != NULL)
    return TRUE;
  if (is_total (reader, scanner))
    return TRUE;
  return reader->kind == FF_CSV_ARCS && roles[FF_ROLE_FROM] != FF_NONE &&
         *ff_csv_field (scanner, roles[FF_ROLE_FROM]) == '\0' &&
         *ff_csv_field (scanner, roles[FF_ROLE_TO]) == '\0';
}

static gboolean
add_record (Reader *reader, const FfCsvScanner *scanner, GError **error)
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
    if (*ff_csv_field (scanner, i) != '\0')
      ff_sheet_set (sheet, row, i, ff_csv_unguard (ff_csv_field (scanner, i)));
  return TRUE;
}

static gboolean
read_rows (Reader *reader, FfCsvScanner *scanner, GCancellable *cancellable, GError **error)
{
  const char *name = reader->sheet->name;

  for (guint n = 1;; n++)
    {
      const FfRecordStatus status = ff_csv_next_record (scanner);

      if (status == FF_RECORD_END)
        return TRUE;
      if (status != FF_RECORD_READ)
        return ff_import_fail (error, name, scanner->line, "%s",
                               status == FF_RECORD_OPEN_QUOTE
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
  if (reader->skipped.count > 0 && reader->sheet->row_kind == FF_ROW_SPREADSHEET)
    ff_import_notice (
        notices,
        ngettext ("%s: %u row with only a header, a comment or a sum is skipped: row %u.",
                  "%s: %u rows with only a header, a comment or a sum are skipped; "
                  "the first is row %u.",
                  reader->skipped.count),
        reader->sheet->name, reader->skipped.count, reader->skipped.first_line);
  else if (reader->skipped.count > 0)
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

/* Adds the columns that the scanner's record names. A first row of values names none. */
static gboolean
add_columns (FfSheet *sheet, const FfCsvScanner *scanner, gboolean is_named, GError **error)
{
  /* Unnamed columns at the end, as for remarks, are kept. Not so with commas as separators: there
   * they would hide the error of an unquoted decimal comma, which pushes values to the right. */
  const gboolean keeps_unnamed = !is_named || strchr ("\t;|", scanner->separator) != NULL;
  const guint n_columns = MAX (scanner->n_filled, keeps_unnamed ? MIN (scanner->n_fields, 100) : 0);

  if (is_named && has_row_names (scanner) && ff_sheet_add_column (sheet, "", error) == FF_NONE)
    return FALSE;
  for (guint i = 0; i < n_columns; i++)
    {
      g_autofree char *name = g_strstrip (g_strdup (is_named ? ff_csv_field (scanner, i) : ""));

      if (ff_sheet_add_column (sheet, name, error) == FF_NONE)
        return FALSE;
    }
  return TRUE;
}

/* Whether a table that was to list arcs has an id and a position in each row instead. */
static gboolean
lists_places (const FfSheet *sheet)
{
  FfSheet as_nodes = *sheet;

  ff_sheet_find_node_roles (&as_nodes);
  return as_nodes.roles[FF_ROLE_ID] != FF_NONE && as_nodes.roles[FF_ROLE_X] != FF_NONE &&
         as_nodes.roles[FF_ROLE_Y] != FF_NONE;
}

/* Whether the rows are named as the columns are. Nodes "A" and "B" would pass for the two ends. */
static gboolean
is_matrix (const FfSheet *sheet)
{
  const guint n_rows = ff_sheet_n_rows (sheet);

  if (n_rows < 2 || ff_sheet_n_columns (sheet) != n_rows + 1)
    return FALSE;
  for (guint row = 0; row < n_rows; row++)
    if (!g_str_equal (ff_sheet_get (sheet, row, 0), ff_sheet_column (sheet, row + 1)->name))
      return FALSE;
  return TRUE;
}

FfSheet *
ff_csv_read (const char *name, const char *text, FfCsvKind kind, FfRowKind row_kind,
             GPtrArray *notices, GCancellable *cancellable, GError **error)
{
  g_autoptr (GString) record = g_string_new (NULL);
  FfCsvScanner scanner = { .text = record };
  g_autoptr (FfSheet) sheet = ff_sheet_new (name);
  g_autoptr (GString) header = NULL;
  Start start = START_HEADER;
  char separator = find_separator (&scanner, text, kind, start);
  Reader reader = { .sheet = sheet, .kind = kind };
  gboolean is_named;

  sheet->row_kind = row_kind;
  if (separator == 0 && kind == FF_CSV_ARCS)
    {
      start = START_ANY_ROW;
      separator = find_separator (&scanner, text, kind, start);
    }
  if (separator == 0 || seek_table (&scanner, text, separator, kind, start) == 0)
    {
      refuse_header (name, text, kind, error);
      return NULL;
    }
  is_named = start == START_HEADER || !has_number (&scanner);
  header = g_string_new_len (scanner.text->str, is_named ? (gssize) scanner.text->len : 0);
  reader.header = header;
  reader.n_named = scanner.n_filled;
  if (!add_columns (sheet, &scanner, is_named, error))
    return NULL;
  if (kind == FF_CSV_ARCS)
    ff_sheet_find_arc_roles (sheet);
  else
    ff_sheet_find_node_roles (sheet);
  /* is_header() saw the raw names. The sheet shortens and trims them, so check its roles too. */
  if ((kind == FF_CSV_NODES && sheet->roles[FF_ROLE_ID] == FF_NONE) ||
      (start == START_ANY_ROW && lists_places (sheet)))
    {
      refuse_header (name, text, kind, error);
      return NULL;
    }

  if (!ff_sheet_check_text (sheet, scanner.at, error) ||
      (!is_named && !add_record (&reader, &scanner, error)) ||
      !read_rows (&reader, &scanner, cancellable, error))
    return NULL;
  if (kind == FF_CSV_ARCS && is_matrix (sheet))
    {
      ff_import_fail (error, name, 0,
                      _("this is a matrix; list one arc in each row instead, with the columns "
                        "“from” and “to”"));
      return NULL;
    }
  report (&reader, notices);
  sheet->usual_mark = separator == ';' ? ',' : '.';
  ff_cell_detect_decimal_mark (sheet);
  return g_steal_pointer (&sheet);
}
