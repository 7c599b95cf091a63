#include "io/import/readers/ff-ods.h"

#include <math.h>
#include <string.h>

#define CONTENT_PART "content.xml"
#define MAX_SPACES 100

typedef struct
{
  FfWorkbook *book;
  GHashTable *hidden_styles; /* the names of the styles that hide a sheet */
  char *style;               /* the name of the last style that opened */

  FfWorksheet *sheet; /* NULL outside a table */
  FfCellRange cell;   /* the open cell with its repeats, or where the next one starts */
  gboolean row_is_hidden;
  gboolean in_cell;
  gboolean has_value; /* in an attribute; the paragraphs are then only how it is shown */
  GString *text;
  char *formula;
  guint skipped_depth; /* within a comment or a drawing */
} Reader;

static guint
read_count (const char **names, const char **values, const char *name, guint most)
{
  const guint64 count = g_ascii_strtoull (ff_xml_attribute (names, values, name), NULL, 10);

  return (guint) CLAMP (count, 1, most);
}

/* Appends an ISO 8601 duration such as PT01H03M00S; as it is, if it counts months or years. */
static void
append_duration (GString *text, const char *iso)
{
  static const char letters[] = "DHMS";
  static const double factors[] = { 86400, 3600, 60, 1 };
  const char *at = iso + strspn (iso, "-P");
  gboolean in_time = FALSE;
  double seconds = 0;

  while (*at != '\0')
    {
      char *end;
      const double count = g_ascii_strtod (at, &end);
      const char *letter = *end != '\0' ? strchr (letters, *end) : NULL;

      if (*end == 'T')
        in_time = TRUE;
      else if (letter != NULL && in_time == (*letter != 'D') && fabs (count) < 1e12)
        seconds += count * factors[letter - letters];
      else
        {
          g_string_append (text, iso);
          return;
        }
      at = end + 1;
    }
  ff_workbook_append_duration (text, *iso == '-' ? -seconds : seconds);
}

static gboolean
is_error (const char **names, const char **values)
{
  for (guint i = 0; names[i] != NULL; i++)
    if (ff_xml_is (names[i], "value-type") && g_str_equal (values[i], "error"))
      return TRUE;
  return FALSE;
}

static void
read_value (Reader *reader, const char **names, const char **values)
{
  const char *type = ff_xml_attribute (names, values, "value-type");
  const char *formula = ff_xml_attribute (names, values, "formula");

  /* LibreOffice saves the booleans of a converted .xlsx file as formulas with a number. */
  if (g_str_equal (formula, "of:=TRUE()") || g_str_equal (formula, "of:=FALSE()"))
    g_string_append (reader->text, g_str_equal (formula, "of:=TRUE()") ? "true" : "false");
  else if (is_error (names, values))
    ff_worksheet_note (reader->sheet, FF_ODDITY_ERROR, reader->cell.row);
  else if (g_str_equal (type, "time"))
    append_duration (reader->text, ff_xml_attribute (names, values, "time-value"));
  else if (g_str_equal (type, "date"))
    g_string_append (reader->text, ff_xml_attribute (names, values, "date-value"));
  else if (g_str_equal (type, "boolean"))
    g_string_append (reader->text, ff_xml_attribute (names, values, "boolean-value"));
  else if (!g_str_equal (type, "string"))
    ff_workbook_append_number (reader->text, ff_xml_attribute (names, values, "value"));
}

static void
start_cell (Reader *reader, const char **names, const char **values)
{
  const FfCellRange merge = {
    reader->cell.row,
    reader->cell.column,
    read_count (names, values, "number-rows-spanned", FF_WORKBOOK_MAX_ROWS),
    read_count (names, values, "number-columns-spanned", FF_WORKBOOK_MAX_COLUMNS),
  };

  reader->in_cell = TRUE;
  reader->cell.n_columns =
      read_count (names, values, "number-columns-repeated", FF_WORKBOOK_MAX_COLUMNS);
  if (merge.n_rows > 1 || merge.n_columns > 1)
    g_array_append_val (reader->sheet->merges, merge);
  g_string_truncate (reader->text, 0);
  read_value (reader, names, values);
  reader->has_value = reader->text->len > 0;
  g_free (reader->formula);
  reader->formula = g_strdup (strchr (ff_xml_attribute (names, values, "formula"), '='));
}

static void
start_in_cell (Reader *reader, const char *element, const char **names, const char **values)
{
  if (ff_xml_is (element, "s"))
    g_string_append_printf (reader->text, "%*s", (int) read_count (names, values, "c", MAX_SPACES),
                            "");
  else if (ff_xml_is (element, "p") || ff_xml_is (element, "tab") ||
           ff_xml_is (element, "line-break"))
    g_string_append_c (reader->text, ' ');
}

static gboolean
is_cell (const char *element)
{
  return ff_xml_is (element, "table-cell") || ff_xml_is (element, "covered-table-cell");
}

/* Such elements have paragraphs or tables of their own. */
static gboolean
is_skipped (const char *element)
{
  return ff_xml_is (element, "annotation") || ff_xml_is (element, "dde-links") ||
         g_str_has_prefix (element, "draw:");
}

static void
start_element (GMarkupParseContext *context, const char *element, const char **names,
               const char **values, gpointer data, GError **error)
{
  Reader *reader = data;

  if (reader->skipped_depth > 0 || is_skipped (element) || (reader->in_cell && reader->has_value))
    reader->skipped_depth++;
  else if (reader->in_cell)
    start_in_cell (reader, element, names, values);
  else if (is_cell (element) && reader->sheet != NULL)
    start_cell (reader, names, values);
  else if (ff_xml_is (element, "table-row"))
    {
      const char *visibility = ff_xml_attribute (names, values, "visibility");

      reader->cell.column = 0;
      reader->cell.n_rows =
          read_count (names, values, "number-rows-repeated", FF_WORKBOOK_MAX_ROWS);
      reader->row_is_hidden = *visibility != '\0' && !g_str_equal (visibility, "visible");
    }
  else if (ff_xml_is (element, "table"))
    {
      reader->cell = (FfCellRange){ 0 };
      reader->sheet =
          ff_workbook_add_sheet (reader->book, ff_xml_attribute (names, values, "name"), error);
      if (reader->sheet != NULL)
        reader->sheet->hidden = g_hash_table_contains (
            reader->hidden_styles, ff_xml_attribute (names, values, "style-name"));
    }
  else if (ff_xml_is (element, "style"))
    {
      g_free (reader->style);
      reader->style = g_strdup (ff_xml_attribute (names, values, "name"));
    }
  else if (ff_xml_is (element, "table-properties") && reader->style != NULL &&
           g_str_equal (ff_xml_attribute (names, values, "display"), "false"))
    g_hash_table_add (reader->hidden_styles, g_steal_pointer (&reader->style));
}

static void
end_cell (Reader *reader, GError **error)
{
  /* A formula whose value is nothing still has a paragraph, which has left a space. */
  if (reader->text->len == 0 && reader->formula != NULL)
    {
      ff_worksheet_note (reader->sheet, FF_ODDITY_FORMULA, reader->cell.row);
      g_string_assign (reader->text, reader->formula);
    }
  if (reader->text->len > 0 && reader->row_is_hidden)
    ff_worksheet_note (reader->sheet, FF_ODDITY_HIDDEN_ROW, reader->cell.row);
  ff_workbook_fill (reader->book, reader->sheet, reader->cell, reader->text->str, error);
  reader->cell.column = MIN (reader->cell.column + reader->cell.n_columns, FF_WORKBOOK_MAX_COLUMNS);
  reader->in_cell = FALSE;
}

static void
end_element (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reader *reader = data;

  if (reader->skipped_depth > 0)
    reader->skipped_depth--;
  else if (reader->in_cell)
    {
      if (is_cell (element))
        end_cell (reader, error);
    }
  else if (ff_xml_is (element, "table-row"))
    reader->cell.row = MIN (reader->cell.row + reader->cell.n_rows, FF_WORKBOOK_MAX_ROWS);
  else if (ff_xml_is (element, "table"))
    reader->sheet = NULL;
}

static void
gather_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
             GError **error)
{
  Reader *reader = data;

  if (reader->in_cell && reader->skipped_depth == 0 &&
      !is_cell (g_markup_parse_context_get_element (context)))
    g_string_append_len (reader->text, text, (gssize) length);
}

gboolean
ff_ods_recognises (const FfZip *zip)
{
  return ff_zip_has (zip, CONTENT_PART);
}

gboolean
ff_ods_read (const FfZip *zip, FfWorkbook *book, GError **error)
{
  static const GMarkupParser parser = { start_element, end_element, gather_text };
  g_autoptr (GHashTable) hidden = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) text = g_string_new (NULL);
  Reader reader = { .book = book, .hidden_styles = hidden, .text = text };
  const gboolean parsed = ff_zip_parse (zip, CONTENT_PART, &parser, &reader, error);

  g_free (reader.style);
  g_free (reader.formula);
  return parsed;
}
