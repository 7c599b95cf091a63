/* What the tests of files and of the command line share. */
#pragma once

#include "support/support.h"

#include <json-glib/json-glib.h>
#include <string.h>

#define assert_contains(text, part)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (strstr (text, part) == NULL)                                                               \
      g_assert_cmpstr (text, ==, part);                                                            \
  }                                                                                                \
  G_STMT_END

#define assert_file(path, expected)                                                                \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *contents_ = contents_of (path);                                               \
    g_assert_cmpstr (contents_, ==, expected);                                                     \
  }                                                                                                \
  G_STMT_END

char *contents_of (const char *path);
/* The contents of a file in tests/io/fixtures. */
char *fixture_text (const char *name);
GBytes *bytes_of (const char *text);
char *text_of (GBytes *bytes);
/* @text with @old, which must occur, replaced where it first does. */
char *replaced (const char *text, const char *old, const char *with);
/* The running test's own folder, which is removed after it. */
const char *scratch_folder (void);
/* A path in that folder. Unless @contents is NULL, the file is made. */
char *scratch_file (const char *name, const char *contents);
/* Parses with json-glib, which is independent of our own reader. */
JsonNode *parse_json (const char *text);

FfNetwork *read_text (const char *text, GStrv *warnings, GError **error);
char *write_text (const FfNetwork *network);
