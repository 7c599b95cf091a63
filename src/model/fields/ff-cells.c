/* Spreadsheets copy numbers as they show them, so "1,500" can be one and a half or fifteen
 * hundred. The other cells decide where they can, and a doubt is an error, never a guess. */
#include "model/fields/ff-cells.h"

#include "model/ff-error.h"
#include "model/ff-quantity.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

#define MAX_BYTES (4 << 20)
#define MAX_CELLS (2 * (FF_MAX_HORIZON + 2))
#define DIGITS "0123456789"
#define BYTE_ORDER_MARK "\ufeff"

/* Whether @cell starts like "12,345" or "1.234.567", with @mark between the groups. */
static gboolean
is_grouped (const char *cell, char mark)
{
  const char *at = cell + strcspn (cell, DIGITS ".,");
  const gsize n_leading = strspn (at, DIGITS);

  if (n_leading < 1 || n_leading > 3 || *at == '0' || at[n_leading] != mark)
    return FALSE;
  for (at += n_leading; *at == mark; at += 4)
    if (strspn (at + 1, DIGITS) != 3)
      return FALSE;
  return (*at == '\0' || *at == '.' || *at == ',') && strchr (at, mark) == NULL;
}

static char
other_mark (char mark)
{
  return mark == '.' ? ',' : '.';
}

/* The decimal mark, if @cell can be read with only one of the two, or else 0. */
static char
proven_mark (const char *cell)
{
  const char *mark = strpbrk (cell, ".,");

  if (mark == NULL)
    return 0;
  if (!is_grouped (cell, *mark))
    return *mark;
  if (strpbrk (mark + 1, ".,") == NULL)
    return 0;
  return other_mark (*mark);
}

/* Without the fixed spaces that group digits. */
static GString *
without_spaces (const char *cell)
{
  static const char *const spaces[] = { "\u00a0", "\u202f", "\u2009" };
  GString *plain = g_string_new (cell);

  for (guint i = 0; i < G_N_ELEMENTS (spaces); i++)
    g_string_replace (plain, spaces[i], "", 0);
  return plain;
}

/* The quote that closes a cell, or NULL if the cell at @start is not quoted. A spreadsheet quotes
 * a cell that holds a tab or a line end, and doubles the quotes within it. */
static const char *
find_closing_quote (const char *start)
{
  const char *quote = *start == '"' ? strchr (start + 1, '"') : NULL;

  while (quote != NULL && quote[1] == '"')
    quote = strchr (quote + 2, '"');
  return quote != NULL && strcspn (quote + 1, "\t\r\n") == 0 ? quote : NULL;
}

/* Moves @text on to what ends the cell. */
static char *
read_cell (const char **text)
{
  const char *start = *text;
  const char *quote = find_closing_quote (start);
  GString *cell;

  *text = quote != NULL ? quote + 1 : start + strcspn (start, "\t\r\n");
  if (quote == NULL)
    return g_strstrip (g_strndup (start, (gsize) (*text - start)));
  cell = g_string_new_len (start + 1, quote - start - 1);
  g_string_replace (cell, "\"\"", "\"", 0);
  return g_strstrip (g_string_free (cell, FALSE));
}

static void
learn_decimal_mark (FfCells *cells, const char *cell)
{
  g_autoptr (GString) plain = NULL;

  if (cells->decimal_mark != 0)
    return;
  plain = without_spaces (cell);
  /* Other cells, such as "St. Mary", say nothing of numbers. */
  if (plain->str[strspn (plain->str, DIGITS ".,+-eE−")] == '\0')
    cells->decimal_mark = proven_mark (plain->str);
}

FfCells *
ff_cells_split (const char *text, GError **error)
{
  g_autoptr (FfCells) cells = g_new0 (FfCells, 1);
  const gboolean is_short = strlen (text) <= MAX_BYTES;
  g_autofree char *valid = g_utf8_make_valid (is_short ? text : "", -1);
  const char *at =
      valid + (g_str_has_prefix (valid, BYTE_ORDER_MARK) ? strlen (BYTE_ORDER_MARK) : 0);
  guint n_cells = 0;

  cells->rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  while (*at != '\0' && n_cells <= MAX_CELLS)
    {
      GPtrArray *row = g_ptr_array_new_with_free_func (g_free);

      for (gboolean more = TRUE; more && n_cells <= MAX_CELLS; n_cells++)
        {
          char *cell = read_cell (&at);

          g_ptr_array_add (row, cell);
          learn_decimal_mark (cells, cell);
          more = *at == '\t';
          at += g_str_has_prefix (at, "\r\n") ? 2 : *at != '\0';
        }
      g_ptr_array_add (cells->rows, row);
      cells->n_rows++;
      cells->n_columns = MAX (cells->n_columns, row->len);
    }
  if (is_short && n_cells <= MAX_CELLS)
    return g_steal_pointer (&cells);
  g_set_error_literal (error, FF_ERROR, FF_ERROR_LIMIT,
                       _("There are more cells than can be pasted at once"));
  return NULL;
}

void
ff_cells_free (FfCells *cells)
{
  g_ptr_array_unref (cells->rows);
  g_free (cells);
}

const char *
ff_cells_text (const FfCells *cells, guint row, guint column)
{
  const GPtrArray *line = g_ptr_array_index (cells->rows, row);

  return column < line->len ? g_ptr_array_index (line, column) : "";
}

char *
ff_cells_number (const FfCells *cells, guint row, guint column, GError **error)
{
  g_autoptr (GString) cell = without_spaces (ff_cells_text (cells, row, column));
  const char *found = strpbrk (cell->str, ".,");

  if (found != NULL && is_grouped (cell->str, *found))
    {
      const char mark[2] = { *found };
      char decimal_mark = proven_mark (cell->str);

      if (decimal_mark == 0)
        decimal_mark = cells->decimal_mark;
      if (decimal_mark == 0 && mark[0] != localeconv ()->decimal_point[0])
        {
          g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                       _("the mark in “%s” could stand for decimals or for thousands; copy the "
                         "numbers without a thousands separator"),
                       cell->str);
          return NULL;
        }
      if (decimal_mark == other_mark (mark[0]))
        g_string_replace (cell, mark, "", 0);
    }
  return g_string_free (g_steal_pointer (&cell), FALSE);
}

gboolean
ff_cells_place_error (guint row, guint column, GError **error)
{
  /* Translators: this precedes a reason, such as “cannot be negative”. */
  g_prefix_error (error, _("Row %u, column %u: "), row + 1, column + 1);
  return FALSE;
}
