/* Runs flowfront-cli as a user does, from a shell. */
#pragma once

#include "io/io-support.h"

#define PAPER "tests/cases/paper.json"

typedef struct
{
  int status;
  char *out;
  char *err;
} Run;

/* Runs a line of shell in the test's own folder, which has copies of data, docs, tests/bounds,
 * tests/cases and tests/io/fixtures, with flowfront-cli on the path. */
Run shell (const char *format, ...) G_GNUC_PRINTF (1, 2);
void run_clear (Run *run);

/* Asserts the exit status, and that standard output has @part and standard error is empty. */
void assert_prints (const char *command, int status, const char *part);
/* Asserts the exit status, and that standard error has @part and standard output is empty. */
void assert_complains (const char *command, int status, const char *part);

/* The paths of the files in a folder of the project that end in @suffix. */
GPtrArray *project_files (const char *folder, const char *suffix);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Run, run_clear)
