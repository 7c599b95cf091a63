#include "cli/ff-latex-table.h"

#include "model/ff-latex.h"

#include <string.h>

/* A shorter table is a tabular, which also works on a slide, in a float and in two columns. */
#define MOST_UNBROKEN_ROWS 24
/* The space between two columns, in characters. */
#define COLUMN_GAP 2
/* TeX does not hyphenate a cell's first word, so a column is a little wider than its longest. */
#define WORD_SLACK 1

/* Type sizes, and about how many characters fit in a line of the class article. */
static const struct
{
  const char *command;
  gsize characters;
} sizes[] = { { "\\small", 76 }, { "\\footnotesize", 83 }, { "\\scriptsize", 89 } };

/* Widths are in characters. */
typedef struct
{
  gsize natural; /* of its longest cell; 0 for a column without text, which is left out */
  gsize least;   /* of what cannot be broken */
  gsize width;
} Column;

static gsize
longest_word (const char *text)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  gsize longest = 0;

  for (guint i = 0; words[i] != NULL; i++)
    longest = MAX (longest, ff_text_width (words[i]));
  return longest;
}

static Column *
measure_columns (const FfTextTable *table, gsize n_columns)
{
  Column *columns = g_new0 (Column, n_columns);

  for (guint i = 0; i < table->cells->len; i++)
    {
      const char *text = table->cells->pdata[i];
      const gsize width = ff_text_width (text);
      const gboolean is_whole = ff_text_table_formula (table, i) != NULL ||
                                (i >= n_columns && table->alignment[i % n_columns] == 'r');
      Column *column = &columns[i % n_columns];

      column->natural = MAX (column->natural, width);
      if (width > column->least)
        column->least =
            MAX (column->least, is_whole ? width : MIN (longest_word (text) + WORD_SLACK, width));
    }
  return columns;
}

static gsize
total_width (const Column *columns, gsize n_columns)
{
  gsize total = 0;

  for (gsize i = 0; i < n_columns; i++)
    total += columns[i].natural > 0 ? columns[i].width + COLUMN_GAP : 0;
  return total;
}

/* Narrows the columns that have most to give, until the table fits in @room or none can. */
static gboolean
fit_columns (Column *columns, gsize n_columns, gsize room)
{
  for (gsize i = 0; i < n_columns; i++)
    columns[i].width = MAX (MIN (columns[i].natural, room), columns[i].least);
  while (total_width (columns, n_columns) > room)
    {
      Column *loosest = &columns[0];

      /* A few characters less on a heading are better than a path of text in a narrow column. */
      for (gsize i = 1; i < n_columns; i++)
        if ((columns[i].width - columns[i].least) * MAX (loosest->natural, 1) >
            (loosest->width - loosest->least) * columns[i].natural)
          loosest = &columns[i];
      if (loosest->width == loosest->least)
        return FALSE;
      loosest->width--;
    }
  return TRUE;
}

static void
append_columns (GString *code, const char *alignment, const Column *columns, gsize room)
{
  g_string_append (code, "{@{}");
  for (gsize i = 0; alignment[i] != '\0'; i++)
    if (columns[i].width < columns[i].natural)
      {
        const gsize thousandths = MIN (1000 * columns[i].width / room, 999);

        g_string_append_printf (code, ">{\\ragged%s\\arraybackslash}p{0.%03u\\linewidth}",
                                alignment[i] == 'r' ? "left" : "right", (guint) thousandths);
      }
    else if (columns[i].natural > 0)
      g_string_append_c (code, alignment[i]);
  g_string_append (code, "@{}}\n");
}

static void
append_row (GString *code, const FfTextTable *table, const Column *columns, guint first)
{
  const char *separator = "  ";

  for (guint i = 0; table->alignment[i] != '\0'; i++)
    if (columns[i].natural > 0)
      {
        const char *text = table->cells->pdata[first + i];
        const char *formula = ff_text_table_formula (table, first + i);

        g_string_append (code, separator);
        separator = " & ";
        if (formula != NULL)
          g_string_append_printf (code, "$%s$", formula);
        /* A rule of booktabs takes a parenthesis after it for an option. */
        else if (i == 0 && text[0] == '(')
          ff_latex_append_text (g_string_append (code, "{}"), text);
        else
          ff_latex_append_text (code, text);
      }
  g_string_append (code, " \\\\\n");
}

void
ff_latex_table_write (const FfTextTable *table, FfOutput *output)
{
  const guint n_columns = (guint) strlen (table->alignment);
  const gboolean is_long = table->cells->len > (MOST_UNBROKEN_ROWS + 1) * n_columns;
  g_autofree Column *columns = measure_columns (table, n_columns);
  g_autoptr (GString) code = g_string_new (NULL);
  guint size = 0;

  if (table->cells->len == 0)
    return;
  while (!fit_columns (columns, n_columns, sizes[size].characters) &&
         size + 1 < G_N_ELEMENTS (sizes))
    size++;

  g_string_append_printf (code, "%s%s\\setlength{\\tabcolsep}{0.5em}\n\\begin{%s}",
                          is_long ? "\\begingroup" : "\\begin{center}", sizes[size].command,
                          is_long ? "longtable" : "tabular");
  append_columns (code, table->alignment, columns, sizes[size].characters);
  g_string_append (code, "  \\toprule\n");
  append_row (code, table, columns, 0);
  g_string_append (code, is_long ? "  \\midrule\n  \\endhead\n  \\bottomrule\n  \\endfoot\n"
                                 : "  \\midrule\n");
  for (guint i = n_columns; i < table->cells->len; i += n_columns)
    append_row (code, table, columns, i);
  g_string_append (code, is_long ? "\\end{longtable}\n\\endgroup\n"
                                 : "  \\bottomrule\n\\end{tabular}\n\\end{center}\n");
  ff_latex_append_macros (output->text, code->str);
  g_string_append_len (output->text, code->str, (gssize) code->len);
  ff_output_drain (output);
}
