#include "io/tables/ff-printer.h"

#include "io/tables/ff-latex-table.h"
#include "model/ff-latex.h"

#include <glib/gi18n.h>

static void
append_paragraph (GString *code, const char *before, const char *text, const char *after)
{
  g_autofree char *escaped = ff_latex_escape (text);

  ff_latex_append_macros (code, escaped);
  g_string_append_printf (code, "\\noindent%s%s%s\\par\\nopagebreak\n", before, escaped, after);
}

void
ff_print_start (const FfPrinter *printer, const char *title)
{
  GString *text = printer->output->text;

  if (printer->latex)
    {
      ff_latex_append_comment (text, _("Tables from Flowfront, for \\input. The preamble needs:"));
      g_string_append (text, "%   \\usepackage{array,booktabs,graphicx,longtable}\n");
    }
  if (title != NULL && printer->latex)
    append_paragraph (text, "\\textbf{", title, "}");
  else if (title != NULL)
    ff_append_line (text, title);
}

void
ff_print_line (const FfPrinter *printer, const char *format, ...)
{
  g_autofree char *line = NULL;
  va_list arguments;

  va_start (arguments, format);
  line = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (printer->latex)
    append_paragraph (printer->output->text, " ", line, "");
  else
    ff_append_line (printer->output->text, line);
}

void
ff_print_blank_line (const FfPrinter *printer)
{
  g_string_append_c (printer->output->text, '\n');
}

void
ff_print_section (const FfPrinter *printer, const char *heading, const FfTextTable *table)
{
  ff_print_blank_line (printer);
  if (heading != NULL)
    ff_print_line (printer, "%s", heading);
  (printer->latex ? ff_latex_table_write : ff_text_table_write) (table, printer->output);
}
