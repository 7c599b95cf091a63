#include "io/ff-csv-writer.h"

#include <string.h>

struct _FfCsvWriter
{
  GString *text;
  gboolean in_row;
};

FfCsvWriter *
ff_csv_writer_new (void)
{
  FfCsvWriter *writer = g_new0 (FfCsvWriter, 1);

  writer->text = g_string_new (NULL);
  return writer;
}

GBytes *
ff_csv_writer_finish (FfCsvWriter *writer)
{
  GBytes *bytes = g_string_free_to_bytes (writer->text);

  g_free (writer);
  return bytes;
}

static void
start_field (FfCsvWriter *writer)
{
  if (writer->in_row)
    g_string_append_c (writer->text, ',');
  writer->in_row = TRUE;
}

/* Skips leading spaces, which some spreadsheets trim. Also skips apostrophes, so that '=1 gets a
 * second one, and ff_csv_unguard() can always remove exactly one. */
static gboolean
looks_like_formula (const char *text)
{
  const char first = text[strspn (text, "' \t\r\n")];

  return first != '\0' && strchr ("=+-@", first) != NULL;
}

const char *
ff_csv_unguard (const char *field)
{
  return field[0] == '\'' && looks_like_formula (field) ? field + 1 : field;
}

/* Semicolons and tabs too, since a spreadsheet may take either for the separator. */
static gboolean
needs_quotes (const char *text)
{
  return strpbrk (text, ",;\t\"\r\n") != NULL || text[0] == ' ' || g_str_has_suffix (text, " ");
}

void
ff_csv_writer_text (FfCsvWriter *writer, const char *text)
{
  const char *quote;

  start_field (writer);
  if (text == NULL)
    return;
  quote = needs_quotes (text) ? "\"" : "";
  g_string_append (writer->text, quote);
  if (looks_like_formula (text))
    g_string_append_c (writer->text, '\'');
  for (; *text != '\0'; text++)
    {
      if (*text == '"')
        g_string_append_c (writer->text, '"');
      g_string_append_c (writer->text, *text);
    }
  g_string_append (writer->text, quote);
}

void
ff_csv_writer_decimal (FfCsvWriter *writer, FfDecimal value)
{
  start_field (writer);
  ff_decimal_append (writer->text, value);
}

void
ff_csv_writer_count (FfCsvWriter *writer, guint value)
{
  start_field (writer);
  ff_int128_append (writer->text, value);
}

void
ff_csv_writer_datum (FfCsvWriter *writer, FfDatum item)
{
  if (item.kind == FF_DATUM_TEXT)
    {
      ff_csv_writer_text (writer, item.text);
      return;
    }
  start_field (writer);
  g_string_append (writer->text, item.text);
}

void
ff_csv_writer_end_row (FfCsvWriter *writer)
{
  g_string_append (writer->text, "\r\n");
  writer->in_row = FALSE;
}
