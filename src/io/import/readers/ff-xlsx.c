#include "io/import/readers/ff-xlsx.h"

#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define WORKBOOK_PART "xl/workbook.xml"
#define RELATIONS_PART "xl/_rels/workbook.xml.rels"
#define SECONDS_PER_DAY 86400
/* The number that 1 January 1970 has, in workbooks that count from 1900 and from 1904. */
#define UNIX_EPOCH_1900 25569
#define UNIX_EPOCH_1904 24107
#define LAST_DAY 2958465

/* A time or a date is a number of days, which only the cell's format tells from other numbers. */
typedef enum
{
  SHOWN_AS_NUMBER,
  SHOWN_AS_DURATION,
  SHOWN_AS_DATE,
} Shown;

typedef struct
{
  FfWorkbook *book;
  GHashTable *sheet_parts; /* paths, by the id of their relation */
  char *strings_part;
  char *styles_part;
  GPtrArray *paths; /* of the book's sheets */
  int unix_epoch;
  GPtrArray *strings;
  GHashTable *formats; /* Shown, by the number of a format that the workbook defines */
  GByteArray *styles;  /* Shown, by the index of a cell's style */

  FfWorksheet *sheet;
  guint row; /* of the open cell, from 1 */
  guint column;
  gboolean row_is_hidden;
  char *type;
  guint style;
  gboolean has_formula;
  GString *value;
  GString *formula;
} Reader;

static void
reader_clear (Reader *reader)
{
  g_hash_table_unref (reader->sheet_parts);
  g_free (reader->strings_part);
  g_free (reader->styles_part);
  g_ptr_array_unref (reader->paths);
  g_ptr_array_unref (reader->strings);
  g_hash_table_unref (reader->formats);
  g_byte_array_unref (reader->styles);
  g_free (reader->type);
  g_string_free (reader->value, TRUE);
  g_string_free (reader->formula, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reader, reader_clear)

static guint
parse_index (const char *text)
{
  return (guint) MIN (g_ascii_strtoull (text, NULL, 10), G_MAXINT);
}

static gboolean
is_true (const char *text)
{
  return g_str_equal (text, "1") || g_str_equal (text, "true");
}

static gboolean
is_within (GMarkupParseContext *context, const char *parent)
{
  const GSList *stack = g_markup_parse_context_get_element_stack (context);

  return stack->next != NULL && ff_xml_is (stack->next->data, parent);
}

static void
start_relation (GMarkupParseContext *context, const char *element, const char **names,
                const char **values, gpointer data, GError **error)
{
  Reader *reader = data;
  const char *type = ff_xml_attribute (names, values, "Type");
  g_autofree char *path =
      g_canonicalize_filename (ff_xml_attribute (names, values, "Target"), "/xl");

  if (g_str_has_suffix (type, "/worksheet"))
    g_hash_table_insert (reader->sheet_parts, g_strdup (ff_xml_attribute (names, values, "Id")),
                         g_strdup (path + 1));
  else if (g_str_has_suffix (type, "/sharedStrings") && reader->strings_part == NULL)
    reader->strings_part = g_strdup (path + 1);
  else if (g_str_has_suffix (type, "/styles") && reader->styles_part == NULL)
    reader->styles_part = g_strdup (path + 1);
}

static void
start_in_workbook (GMarkupParseContext *context, const char *element, const char **names,
                   const char **values, gpointer data, GError **error)
{
  Reader *reader = data;
  const char *id = ff_xml_attribute (names, values, "id");
  const char *state = ff_xml_attribute (names, values, "state");
  FfWorksheet *sheet;

  if (ff_xml_is (element, "workbookPr") && is_true (ff_xml_attribute (names, values, "date1904")))
    reader->unix_epoch = UNIX_EPOCH_1904;
  /* A sheet that is only a chart has a relation of another type. */
  if (!ff_xml_is (element, "sheet") || !g_hash_table_contains (reader->sheet_parts, id))
    return;
  sheet = ff_workbook_add_sheet (reader->book, ff_xml_attribute (names, values, "name"), error);
  if (sheet == NULL)
    return;
  sheet->hidden = g_str_equal (state, "hidden") || g_str_equal (state, "veryHidden");
  g_ptr_array_add (reader->paths, g_strdup (g_hash_table_lookup (reader->sheet_parts, id)));
  g_hash_table_remove (reader->sheet_parts, id);
}

/* By the letters of a format code that are not quoted, escaped, or a colour or currency. */
static Shown
classify_code (const char *code)
{
  Shown shown = SHOWN_AS_NUMBER;

  for (const char *at = code; *at != '\0'; at += *at != '\0')
    if (*at == '"')
      at += 1 + strcspn (at + 1, "\"");
    else if (*at == '\\' || *at == '_' || *at == '*')
      at++;
    else if (*at == '[' && at[1 + strspn (at + 1, "hHmMsS")] == ']')
      return SHOWN_AS_DURATION;
    else if (*at == '[')
      at += strcspn (at, "]");
    else if (strchr ("dDyY", *at) != NULL)
      return SHOWN_AS_DATE;
    else if (strchr ("hHsS", *at) != NULL)
      shown = SHOWN_AS_DURATION;
  return shown;
}

static Shown
classify_format (const Reader *reader, guint number)
{
  gpointer defined;

  if (g_hash_table_lookup_extended (reader->formats, GUINT_TO_POINTER (number), NULL, &defined))
    return (Shown) GPOINTER_TO_UINT (defined);
  /* The formats that are built in, and that a workbook gives only by their numbers. */
  if ((number >= 18 && number <= 21) || (number >= 45 && number <= 47))
    return SHOWN_AS_DURATION;
  return number >= 14 && number <= 22 ? SHOWN_AS_DATE : SHOWN_AS_NUMBER;
}

static void
start_in_styles (GMarkupParseContext *context, const char *element, const char **names,
                 const char **values, gpointer data, GError **error)
{
  Reader *reader = data;
  const guint number = parse_index (ff_xml_attribute (names, values, "numFmtId"));

  if (is_within (context, "numFmts"))
    g_hash_table_insert (
        reader->formats, GUINT_TO_POINTER (number),
        GUINT_TO_POINTER (classify_code (ff_xml_attribute (names, values, "formatCode"))));
  else if (is_within (context, "cellXfs"))
    g_byte_array_append (reader->styles, &(guint8){ (guint8) classify_format (reader, number) }, 1);
}

/* Appends a text in which _x000D_ stands for the character with that code. */
static void
append_unescaped (GString *value, const char *text, gsize length)
{
  const gsize escape_length = strlen ("_x000D_");

  for (gsize i = 0; i < length; i++)
    if (text[i] == '_' && i + escape_length <= length && text[i + 1] == 'x' &&
        strspn (text + i + 2, G_CSET_DIGITS "ABCDEFabcdef") == 4 && text[i + 6] == '_')
      {
        const gunichar c = (gunichar) g_ascii_strtoull (text + i + 2, NULL, 16);

        g_string_append_unichar (value, g_unichar_validate (c) && c >= ' ' ? c : ' ');
        i += escape_length - 1;
      }
    else
      g_string_append_c (value, text[i]);
}

/* Rich text comes as several <t>. Those in <rPh> are hints on pronunciation. */
static void
gather_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
             GError **error)
{
  Reader *reader = data;
  const char *element = g_markup_parse_context_get_element (context);

  if (element == NULL)
    return;
  if (ff_xml_is (element, "v") || (ff_xml_is (element, "t") && !is_within (context, "rPh")))
    append_unescaped (reader->value, text, length);
  else if (ff_xml_is (element, "f"))
    g_string_append_len (reader->formula, text, (gssize) length);
}

static void
end_in_strings (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *reader = data;

  if (!ff_xml_is (element, "si"))
    return;
  g_ptr_array_add (reader->strings,
                   g_string_chunk_insert (reader->book->texts, reader->value->str));
  g_string_truncate (reader->value, 0);
}

/* Reads a reference such as "AB12", with both numbers from 1. */
static gboolean
parse_reference (const char *text, guint *row, guint *column)
{
  const gsize n_letters = strspn (text, G_CSET_A_2_Z);

  if (n_letters == 0 || n_letters > 3 || parse_index (text + n_letters) == 0)
    return FALSE;
  *row = parse_index (text + n_letters);
  *column = 0;
  for (gsize i = 0; i < n_letters; i++)
    *column = *column * 26 + (guint) (text[i] - 'A' + 1);
  return TRUE;
}

static void
add_merge (FfWorksheet *sheet, const char *reference)
{
  const char *colon = strchr (reference, ':');
  guint top, left, bottom, right;

  if (colon != NULL && parse_reference (reference, &top, &left) &&
      parse_reference (colon + 1, &bottom, &right) && top <= bottom && left <= right)
    g_array_append_vals (
        sheet->merges, &(FfCellRange){ top - 1, left - 1, bottom - top + 1, right - left + 1 }, 1);
}

static void
start_in_sheet (GMarkupParseContext *context, const char *element, const char **names,
                const char **values, gpointer data, GError **error)
{
  Reader *reader = data;

  /* A row or cell without a reference follows the one before it. */
  if (ff_xml_is (element, "c"))
    {
      if (!parse_reference (ff_xml_attribute (names, values, "r"), &reader->row, &reader->column))
        reader->column++;
      g_free (reader->type);
      reader->type = g_strdup (ff_xml_attribute (names, values, "t"));
      reader->style = parse_index (ff_xml_attribute (names, values, "s"));
      reader->has_formula = FALSE;
      g_string_truncate (reader->value, 0);
      g_string_assign (reader->formula, "=");
    }
  else if (ff_xml_is (element, "row"))
    {
      const guint number = parse_index (ff_xml_attribute (names, values, "r"));

      reader->row = number > 0 ? number : reader->row + 1;
      reader->column = 0;
      reader->row_is_hidden = is_true (ff_xml_attribute (names, values, "hidden"));
    }
  else if (ff_xml_is (element, "f"))
    reader->has_formula = TRUE;
  else if (ff_xml_is (element, "mergeCell"))
    add_merge (reader->sheet, ff_xml_attribute (names, values, "ref"));
}

static void
append_number (const Reader *reader, GString *text)
{
  const Shown shown =
      reader->style < reader->styles->len ? reader->styles->data[reader->style] : SHOWN_AS_NUMBER;
  char *end;
  const double days = g_ascii_strtod (reader->value->str, &end);
  const gboolean in_calendar = *end == '\0' && fabs (days) < LAST_DAY - UNIX_EPOCH_1900;

  if (shown == SHOWN_AS_DURATION && in_calendar)
    ff_workbook_append_duration (text, days * SECONDS_PER_DAY);
  else if (shown == SHOWN_AS_DATE && in_calendar && days >= 0)
    {
      g_autoptr (GDateTime) date =
          g_date_time_new_from_unix_utc (llround ((days - reader->unix_epoch) * SECONDS_PER_DAY));
      g_autofree char *iso = g_date_time_format (date, days == floor (days) ? "%F" : "%FT%T");

      g_string_append (text, iso);
    }
  else
    ff_workbook_append_number (text, reader->value->str);
}

static void
end_in_sheet (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *reader = data;
  const FfCellRange cell = { reader->row - 1, reader->column - 1, 1, 1 };
  const char *text = reader->value->str;
  g_autoptr (GString) number = NULL;

  if (!ff_xml_is (element, "c") || reader->row == 0 || reader->column == 0)
    return;
  if (*text == '\0')
    {
      /* Only a formula of type "str" can have nothing as its value. */
      if (!reader->has_formula || g_str_equal (reader->type, "str"))
        return;
      ff_worksheet_note (reader->sheet, FF_ODDITY_FORMULA, cell.row);
      text = reader->formula->str;
    }
  else if (g_str_equal (reader->type, "s") && parse_index (text) >= reader->strings->len)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                   _("sheet “%s”: row %u: a cell's text is missing from the workbook"),
                   reader->sheet->name, reader->row);
      return;
    }
  else if (g_str_equal (reader->type, "s"))
    text = g_ptr_array_index (reader->strings, parse_index (text));
  else if (g_str_equal (reader->type, "b"))
    text = is_true (text) ? "true" : "false";
  else if (g_str_equal (reader->type, "e"))
    ff_worksheet_note (reader->sheet, FF_ODDITY_ERROR, cell.row);
  else if (*reader->type == '\0' || g_str_equal (reader->type, "n"))
    {
      number = g_string_new (NULL);
      append_number (reader, number);
      text = number->str;
    }
  if (reader->row_is_hidden)
    ff_worksheet_note (reader->sheet, FF_ODDITY_HIDDEN_ROW, cell.row);
  ff_workbook_fill (reader->book, reader->sheet, cell, text, error);
}

gboolean
ff_xlsx_recognises (const FfZip *zip)
{
  return ff_zip_has (zip, WORKBOOK_PART);
}

/* For a part that a workbook can do without. Some name one that they do not hold. */
static gboolean
parse_optional (const FfZip *zip, const char *path, const GMarkupParser *parser, Reader *reader,
                GError **error)
{
  return path == NULL || !ff_zip_has (zip, path) || ff_zip_parse (zip, path, parser, reader, error);
}

gboolean
ff_xlsx_read (const FfZip *zip, FfWorkbook *book, GError **error)
{
  static const GMarkupParser relations = { start_relation };
  static const GMarkupParser workbook = { start_in_workbook };
  static const GMarkupParser styles = { start_in_styles };
  static const GMarkupParser strings = { NULL, end_in_strings, gather_text };
  static const GMarkupParser cells = { start_in_sheet, end_in_sheet, gather_text };
  g_auto (Reader) reader = {
    .book = book,
    .sheet_parts = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
    .paths = g_ptr_array_new_with_free_func (g_free),
    .unix_epoch = UNIX_EPOCH_1900,
    .strings = g_ptr_array_new (),
    .formats = g_hash_table_new (NULL, NULL),
    .styles = g_byte_array_new (),
    .value = g_string_new (NULL),
    .formula = g_string_new (NULL),
  };

  if (!ff_zip_parse (zip, RELATIONS_PART, &relations, &reader, error) ||
      !ff_zip_parse (zip, WORKBOOK_PART, &workbook, &reader, error) ||
      !parse_optional (zip, reader.styles_part, &styles, &reader, error) ||
      !parse_optional (zip, reader.strings_part, &strings, &reader, error))
    return FALSE;
  for (guint i = 0; i < reader.paths->len; i++)
    {
      reader.sheet = g_ptr_array_index (book->sheets, i);
      reader.row = reader.column = 0;
      if (!ff_zip_parse (zip, g_ptr_array_index (reader.paths, i), &cells, &reader, error))
        return FALSE;
    }
  return TRUE;
}
