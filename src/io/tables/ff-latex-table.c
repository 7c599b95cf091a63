#include "io/tables/ff-latex-table.h"

#include "model/ff-latex.h"

#include <string.h>

/* A table of fewer lines is a tabular, which also works on a slide, in a float and in two columns.
 */
#define MOST_UNBROKEN_LINES 25
/* The space between two columns, in digits. */
#define COLUMN_GAP 2
/* TeX does not hyphenate a cell's first word, so a column is a little wider than its longest. */
#define WORD_SLACK 1
/* Text of this width, such as "Cost 1", is not worth wrapping. */
#define SHORT_TEXT 7
#define NARROW_CHARACTERS " (),.:;[]fijlrt"
/* A last column that would wrap to more lines than this goes below the rest of each row. */
#define MOST_WRAPPED_LINES 2

/* Type sizes, and about how many digits fit in a line of the class article. */
static const struct
{
  const char *command;
  gsize digits;
} sizes[] = { { "\\small", 74 }, { "\\footnotesize", 80 }, { "\\scriptsize", 85 } };

/* Widths are in digits. */
typedef struct
{
  gsize natural; /* of its longest cell; 0 for a column without text, which is left out */
  gsize body;    /* the same without the heading */
  gsize least;   /* of what cannot be broken */
  gsize width;
} Column;

typedef struct
{
  const FfTextTable *table;
  Column *columns;
  guint n_columns; /* without a last one that goes below */
  guint n_cells;   /* of a row */
  guint size;
  gboolean fits;
} Layout;

/* About how many digits are as wide as @text, in a proportional font. */
static gsize
set_width (const char *text)
{
  gsize tenths = 10 * ff_text_width (text);

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (strchr (NARROW_CHARACTERS, *at) != NULL)
      tenths -= 3;
    else if (g_ascii_isupper (*at) || strchr ("mw%&", *at) != NULL)
      tenths += 5;
    else if ((guchar) *at > 0x7F && !g_unichar_isalpha (g_utf8_get_char (at)))
      tenths += 10;
  return (tenths + 9) / 10;
}

static gsize
longest_word (const char *text)
{
  g_auto (GStrv) words = g_strsplit (text, " ", -1);
  gsize longest = 0;

  for (guint i = 0; words[i] != NULL; i++)
    longest = MAX (longest, set_width (words[i]));
  return longest;
}

static void
measure_columns (const Layout *layout)
{
  const FfTextTable *table = layout->table;

  for (guint i = 0; i < table->cells->len; i++)
    {
      const char *text = table->cells->pdata[i];
      const gsize width = set_width (text);
      const gboolean is_heading = i < layout->n_cells;
      const gboolean is_whole = width <= SHORT_TEXT || ff_text_table_formula (table, i) != NULL ||
                                (!is_heading && table->alignment[i % layout->n_cells] == 'r');
      Column *column = &layout->columns[i % layout->n_cells];

      column->natural = MAX (column->natural, width);
      column->body = MAX (column->body, is_heading ? 0 : width);
      if (width > column->least)
        column->least =
            MAX (column->least, is_whole ? width : MIN (longest_word (text) + WORD_SLACK, width));
    }
}

/* How readily a column gives up a character. A heading wraps only once, so it gives way first. */
static gsize
looseness (const Column *column)
{
  if (column->width == column->least)
    return 0;
  return column->width > column->body ? G_MAXSIZE : column->width;
}

/* Narrows the columns until the table fits in @room, or none can be narrower. */
static gboolean
fit_columns (Column *columns, guint n_columns, gsize room)
{
  gsize total = 0;

  for (guint i = 0; i < n_columns; i++)
    {
      columns[i].width = MAX (MIN (columns[i].natural, room), columns[i].least);
      total += columns[i].natural > 0 ? columns[i].width + COLUMN_GAP : 0;
    }
  for (; total > room + COLUMN_GAP; total--)
    {
      Column *loosest = &columns[0];

      for (guint i = 1; i < n_columns; i++)
        if (looseness (&columns[i]) > looseness (loosest))
          loosest = &columns[i];
      if (looseness (loosest) == 0)
        return FALSE;
      loosest->width--;
    }
  return TRUE;
}

static void
choose_size (Layout *layout)
{
  for (layout->size = 0;; layout->size++)
    {
      layout->fits = fit_columns (layout->columns, layout->n_columns, sizes[layout->size].digits);
      if (layout->fits || layout->size + 1 == G_N_ELEMENTS (sizes))
        return;
    }
}

static void
arrange (Layout *layout)
{
  const Column *last = &layout->columns[layout->n_cells - 1];

  measure_columns (layout);
  choose_size (layout);
  if (layout->n_columns > 1 && last->body > MOST_WRAPPED_LINES * last->width)
    {
      layout->n_columns--;
      choose_size (layout);
    }
}

/* About how many lines the table takes. */
static gsize
count_lines (const Layout *layout)
{
  const GPtrArray *cells = layout->table->cells;
  gsize total = 0;

  for (guint first = 0; first < cells->len; first += layout->n_cells)
    {
      gsize lines = 1;

      for (guint i = 0; i < layout->n_cells; i++)
        {
          const gsize width = set_width (cells->pdata[first + i]);

          if (i == layout->n_columns)
            lines += width / sizes[layout->size].digits + 1;
          else if (width > layout->columns[i].width)
            lines = MAX (lines, width / layout->columns[i].width + 1);
        }
      total += lines;
    }
  return total;
}

/* Returns how many there are. */
static guint
append_columns (GString *code, const Layout *layout)
{
  guint count = 0;

  g_string_append (code, "{@{}");
  for (guint i = 0; i < layout->n_columns; i++)
    {
      const Column *column = &layout->columns[i];
      const char alignment = layout->table->alignment[i];
      const gsize thousandths = MIN (1000 * column->width / sizes[layout->size].digits, 999);

      if (column->natural == 0)
        continue;
      if (column->width < column->natural)
        g_string_append_printf (code, ">{\\ragged%s\\arraybackslash}p{0.%03u\\linewidth}",
                                alignment == 'r' ? "left" : "right", (guint) thousandths);
      else
        g_string_append_c (code, alignment);
      count++;
    }
  /* This takes up the width by which the line below a row is longer than the row. */
  g_string_append (code, layout->n_columns < layout->n_cells ? "@{}l@{}}\n" : "@{}}\n");
  return count;
}

static void
append_cell (GString *code, const FfTextTable *table, guint index)
{
  const char *formula = ff_text_table_formula (table, index);

  if (formula != NULL)
    g_string_append_printf (code, "$%s$", formula);
  else
    ff_latex_append_text (code, table->cells->pdata[index]);
}

static void
append_row (GString *code, const Layout *layout, guint n_shown, guint first)
{
  const char *separator = "  ";

  for (guint i = 0; i < layout->n_columns; i++)
    if (layout->columns[i].natural > 0)
      {
        append_cell (g_string_append (code, separator), layout->table, first + i);
        separator = " & ";
      }
  if (layout->n_columns == layout->n_cells ||
      *(const char *) layout->table->cells->pdata[first + layout->n_columns] == '\0')
    {
      g_string_append (code, " \\\\\n");
      return;
    }
  g_string_append_printf (
      code,
      " \\\\*\n  "
      "\\multicolumn{%u}{@{\\quad}>{\\raggedright\\arraybackslash}p{0.95\\linewidth}@{}}{",
      n_shown + 1);
  append_cell (code, layout->table, first + layout->n_columns);
  g_string_append (code, first > 0 ? "} \\\\ \\addlinespace\n" : "} \\\\\n");
}

static void
append_table (GString *code, const Layout *layout, gboolean is_long)
{
  const char *environment = is_long ? "longtable" : "tabular";
  guint n_shown;

  g_string_append_printf (code, "\\begin{%s}", environment);
  n_shown = append_columns (code, layout);
  g_string_append (code, "  \\toprule\n");
  append_row (code, layout, n_shown, 0);
  g_string_append (code, is_long ? "  \\midrule\n  \\endhead\n  \\bottomrule\n  \\endfoot\n"
                                 : "  \\midrule\n");
  for (guint i = layout->n_cells; i < layout->table->cells->len; i += layout->n_cells)
    append_row (code, layout, n_shown, i);
  g_string_append_printf (code, "%s\\end{%s}", is_long ? "" : "  \\bottomrule\n", environment);
}

void
ff_latex_table_write (const FfTextTable *table, FfOutput *output)
{
  const guint n_cells = (guint) strlen (table->alignment);
  g_autofree Column *columns = g_new0 (Column, n_cells);
  g_autoptr (GString) code = g_string_new (NULL);
  Layout layout = { table, columns, n_cells, n_cells };

  if (table->cells->len == 0)
    return;
  arrange (&layout);

  const gboolean is_long = count_lines (&layout) > MOST_UNBROKEN_LINES;
  const gboolean is_scaled = !is_long && !layout.fits;

  g_string_append_printf (code, "\\begingroup%s\\setlength{\\tabcolsep}{0.5em}%s\n",
                          sizes[layout.size].command, is_long ? "" : "\\centering\\medskip");
  g_string_append (code, is_scaled ? "\\resizebox{\\linewidth}{!}{%\n" : "");
  append_table (code, &layout, is_long);
  g_string_append (code, is_scaled ? "}" : "");
  g_string_append (code, is_long ? "\n\\endgroup\n" : "\\par\\bigskip\n\\endgroup\n");
  ff_latex_append_macros (output->text, code->str);
  g_string_append_len (output->text, code->str, (gssize) code->len);
  ff_output_drain (output);
}
