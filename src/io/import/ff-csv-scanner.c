#include "io/import/ff-csv-scanner.h"

#include <string.h>

#define NO_BREAK_SPACE "\302\240"

void
ff_csv_rewind (FfCsvScanner *scanner, const char *text, char separator)
{
  scanner->at = text;
  scanner->next_line = 1;
  scanner->separator = separator;
}

const char *
ff_csv_field (const FfCsvScanner *scanner, guint index)
{
  return index < scanner->n_fields ? scanner->text->str + scanner->starts[index] : "";
}

static gboolean
ends_record (char c)
{
  return c == '\n' || c == '\r' || c == '\0';
}

static gboolean
ends_field (const FfCsvScanner *scanner, const char *at)
{
  if (*at == scanner->separator || ends_record (*at))
    return TRUE;
  if (scanner->separator == FF_CSV_GAP)
    return *at == '\t' || (at[0] == ' ' && at[1] == ' ');
  return scanner->separator == ' ' && *at == '\t';
}

static const char *
skip_spaces (const FfCsvScanner *scanner, const char *at)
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
scan_plain (FfCsvScanner *scanner)
{
  const char *const start = scanner->at;
  const char *end = start;

  while (!ends_field (scanner, end))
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

static FfRecordStatus
scan_quoted (FfCsvScanner *scanner)
{
  const char *at = scanner->at + 1;

  for (; *at != '"' || at[1] == '"'; at++)
    {
      if (*at == '\0')
        return FF_RECORD_OPEN_QUOTE;
      if (*at == '\n' || (*at == '\r' && at[1] != '\n'))
        scanner->next_line++;
      at += *at == '"';
      g_string_append_c (scanner->text, *at);
    }
  scanner->at = ends_field (scanner, at + 1) ? at + 1 : skip_spaces (scanner, at + 1);
  return ends_field (scanner, scanner->at) ? FF_RECORD_READ : FF_RECORD_STRAY_QUOTE;
}

void
ff_csv_skip_line (FfCsvScanner *scanner)
{
  scanner->at += strcspn (scanner->at, "\r\n");
  scanner->at += *scanner->at == '\r';
  scanner->at += *scanner->at == '\n';
  scanner->next_line++;
}

static FfRecordStatus
scan_record (FfCsvScanner *scanner)
{
  g_string_truncate (scanner->text, 0);
  scanner->n_fields = scanner->n_filled = 0;
  scanner->line = scanner->next_line;
  for (;; scanner->at++)
    {
      const guint start = (guint) scanner->text->len;
      FfRecordStatus status = FF_RECORD_READ;

      scanner->at = skip_spaces (scanner, scanner->at);
      if (*scanner->at == '"')
        status = scan_quoted (scanner);
      else
        scan_plain (scanner);
      if (status != FF_RECORD_READ)
        return status;

      if (scanner->n_fields < G_N_ELEMENTS (scanner->starts))
        scanner->starts[scanner->n_fields++] = start;
      if (scanner->text->len > start)
        scanner->n_filled = scanner->n_fields;
      g_string_append_c (scanner->text, '\0');
      if (ends_record (*scanner->at) || scanner->n_filled > FF_SHEET_MAX_COLUMNS)
        break;
    }
  ff_csv_skip_line (scanner);
  return FF_RECORD_READ;
}

FfRecordStatus
ff_csv_next_record (FfCsvScanner *scanner)
{
  while (*scanner->at != '\0')
    {
      const FfRecordStatus status = scan_record (scanner);

      if (status != FF_RECORD_READ || scanner->n_filled > 0)
        return status;
    }
  return FF_RECORD_END;
}
