/* What a reader yields, as text that a test can compare. */
#pragma once

#include "import/fixture.h"

#include <string.h>

static inline FfImportSource *
try_read (GBytes *bytes, FfReadOptions options, GError **error)
{
  return ff_import_source_parse ((FfImportInput){ "file", bytes }, (FfImportInput){ 0 },
                                 (FfImportInput){ 0 }, &options, NULL, error);
}

/* Takes @bytes. */
static inline FfImportSource *
must_read (GBytes *bytes, FfReadOptions options)
{
  g_autoptr (GError) error = NULL;
  FfImportSource *source = try_read (bytes, options, &error);

  g_assert_no_error (error);
  g_bytes_unref (bytes);
  return source;
}

static inline FfImportSource *
must_read_text (const char *text)
{
  return must_read (g_bytes_new (text, strlen (text)), (FfReadOptions){ 0 });
}

/* @expected has the cells of the columns with these @names, as "A,B,1; B,C,2". */
static inline void
assert_cells (const FfSheet *sheet, const char *const *names, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint row = 0; row < ff_sheet_n_rows (sheet); row++)
    for (guint i = 0; names[i] != NULL; i++)
      {
        const guint column = ff_sheet_find (sheet, names[i]);

        g_assert_cmpuint (column, !=, FF_NONE);
        g_string_append (text, i > 0 ? "," : row > 0 ? "; " : "");
        g_string_append (text, ff_sheet_get (sheet, row, column));
      }
  g_assert_cmpstr (text->str, ==, expected);
}

static inline void
assert_source_notice (const FfImportSource *source, const char *part)
{
  assert_notice (&(FfImport){ .notices = source->notices }, part);
}
