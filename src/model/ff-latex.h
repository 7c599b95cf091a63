/* Plain text as LaTeX code that prints it, for the tables and for the TikZ figures. */
#pragma once

#include <glib.h>

/* Appends code that is safe in a table's cell and in a TikZ node, with pdfLaTeX or a Unicode
 * engine, in any font encoding. Control characters become spaces. */
void ff_latex_append_text (GString *code, const char *text);
char *ff_latex_escape (const char *text);
/* Appends @text as a comment of one line. */
void ff_latex_append_comment (GString *code, const char *text);
/* Appends the definitions of the macros of ours that the escaped text in @body uses, if any. They
 * must come before it. */
void ff_latex_append_macros (GString *code, const char *body);
