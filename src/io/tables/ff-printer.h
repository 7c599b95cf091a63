/* Sentences and tables for people, as text for a terminal or as LaTeX. */
#pragma once

#include "io/tables/ff-text-table.h"

typedef struct
{
  FfOutput *output;
  gboolean latex;
} FfPrinter;

/* LaTeX starts with a comment that names its packages. @title can be NULL. */
void ff_print_start (const FfPrinter *printer, const char *title);
void ff_print_line (const FfPrinter *printer, const char *format, ...) G_GNUC_PRINTF (2, 3);
void ff_print_blank_line (const FfPrinter *printer);
/* A blank line, the heading unless it is NULL, and the table. */
void ff_print_section (const FfPrinter *printer, const char *heading, const FfTextTable *table);
