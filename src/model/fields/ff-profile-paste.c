/* Spreadsheets copy numbers as they show them, so "1,500" can be one and a half or fifteen
 * hundred. The other cells decide where they can, and a doubt is an error, never a guess. */
#include "model/ff-error.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <string.h>

#define MAX_BYTES (4 << 20)
#define MAX_CELLS (2 * (FF_MAX_HORIZON + 2))
#define DIGITS "0123456789"

typedef struct
{
  GPtrArray *cells; /* row by row */
  guint n_rows;
  guint n_columns;
  gboolean across;   /* time runs along a row */
  char decimal_mark; /* 0 if no cell tells */
} Grid;

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, message);
  return FALSE;
}

/* Without quotes around it, or the fixed spaces that group digits. */
static char *
clean_cell (const char *start, gsize length)
{
  static const char *const ignored[] = { "\u00a0", "\u202f", "\u2009", "\ufeff", "\"" };
  GString *cell = g_string_sized_new (length);

  for (gsize at = 0; at < length;)
    {
      const gsize before = at;

      for (guint i = 0; at == before && i < G_N_ELEMENTS (ignored); i++)
        if (strncmp (start + at, ignored[i], strlen (ignored[i])) == 0)
          at += strlen (ignored[i]);
      if (at == before)
        g_string_append_c (cell, start[at++]);
    }
  return g_strstrip (g_string_free (cell, FALSE));
}

/* Empty cells at the end of a row, and empty rows before and after the rest, do not count. */
static gboolean
split (Grid *grid, const char *text, GError **error)
{
  gboolean after_gap = FALSE;

  while (*text != '\0')
    {
      const guint row_start = grid->cells->len;
      guint row_end = row_start;

      for (gboolean more = TRUE; more; text += *text != '\0')
        {
          const gsize length = strcspn (text, "\t\r\n");
          char *cell = clean_cell (text, length);

          g_ptr_array_add (grid->cells, cell);
          if (grid->cells->len > MAX_CELLS)
            return refuse (error, _("There are more cells than a network can have steps"));
          if (*cell != '\0')
            row_end = grid->cells->len;
          text += length;
          more = *text == '\t';
          text += g_str_has_prefix (text, "\r\n") ? 1 : 0;
        }
      g_ptr_array_set_size (grid->cells, (int) row_end);
      if (row_end == row_start)
        after_gap = grid->n_rows > 0;
      else if (after_gap || (grid->n_rows > 0 && row_end - row_start != grid->n_columns))
        return refuse (error, _("Some cells are empty. Every step needs a value."));
      else
        {
          grid->n_columns = row_end - row_start;
          grid->n_rows++;
        }
    }
  return grid->n_rows > 0 || refuse (error, _("There are no numbers to paste"));
}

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

static gboolean
remove_grouping (const Grid *grid, GString *cell, GError **error)
{
  const char *found = strpbrk (cell->str, ".,");
  char mark[2] = { 0 };
  char decimal_mark = proven_mark (cell->str);

  if (found == NULL || !is_grouped (cell->str, *found))
    return TRUE;
  mark[0] = *found;
  if (decimal_mark == 0)
    decimal_mark = grid->decimal_mark;
  if (decimal_mark == 0 && mark[0] != localeconv ()->decimal_point[0])
    {
      g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                   _("the mark in “%s” could stand for decimals or for thousands; copy the "
                     "numbers without a thousands separator"),
                   cell->str);
      return FALSE;
    }
  if (decimal_mark == other_mark (mark[0]))
    g_string_replace (cell, mark, "", 0);
  return TRUE;
}

static const char *
cell_at (const Grid *grid, guint entry, guint part)
{
  return g_ptr_array_index (grid->cells, grid->across ? part * grid->n_columns + entry
                                                      : entry * grid->n_columns + part);
}

static gboolean
is_heading (const char *cell)
{
  return g_unichar_isalpha (g_utf8_get_char (cell)) && g_ascii_strcasecmp (cell, "nan") != 0 &&
         !ff_quantity_parse_typed (FF_QUANTITY_CAPACITY, cell, &(FfDecimal){ 0 }, NULL);
}

static gboolean
place_error (const Grid *grid, guint entry, guint part, GError **error)
{
  /* Translators: this precedes a reason, such as “cannot be negative”. */
  g_prefix_error (error, _("Row %u, column %u: "), (grid->across ? part : entry) + 1,
                  (grid->across ? entry : part) + 1);
  return FALSE;
}

static gboolean
read_entry (const Grid *grid, guint entry, FfQuantity quantity, const FfClock *clock,
            FfPiece *piece, GError **error)
{
  const guint last = (grid->across ? grid->n_rows : grid->n_columns) - 1;
  g_autoptr (GString) step = g_string_new (cell_at (grid, entry, 0));
  g_autoptr (GString) value = g_string_new (cell_at (grid, entry, last));

  if (last > 0 && (!remove_grouping (grid, step, error) ||
                   !ff_step_parse_typed (clock, step->str, &piece->step, error)))
    return place_error (grid, entry, 0, error);
  if (!remove_grouping (grid, value, error) ||
      !ff_quantity_parse_typed (quantity, value->str, &piece->value, error))
    return place_error (grid, entry, last, error);
  return TRUE;
}

static FfProfile *
read_grid (Grid *grid, FfQuantity quantity, const FfClock *clock, GError **error)
{
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  guint n_entries;
  guint first;

  if (grid->n_rows > 2 && grid->n_columns > 2)
    {
      refuse (error, _("Copy one row or column of values, or two with steps and values"));
      return NULL;
    }
  grid->across = grid->n_columns > grid->n_rows;
  n_entries = MAX (grid->n_rows, grid->n_columns);
  first = n_entries > 1 && is_heading (cell_at (grid, 0, 0)) ? 1 : 0;
  for (guint entry = first; entry < n_entries && grid->decimal_mark == 0; entry++)
    grid->decimal_mark =
        proven_mark (cell_at (grid, entry, MIN (grid->n_rows, grid->n_columns) - 1));

  for (guint entry = first; entry < n_entries; entry++)
    {
      FfPiece piece = { entry - first };

      if (!read_entry (grid, entry, quantity, clock, &piece, error))
        return NULL;
      g_array_append_val (pieces, piece);
    }
  return ff_profile_from_loose_pieces (pieces, error);
}

FfProfile *
ff_profile_from_cells (FfQuantity quantity, const FfClock *clock, const char *text, GError **error)
{
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *valid = NULL;
  Grid grid = { .cells = cells };

  if (strlen (text) > MAX_BYTES)
    {
      refuse (error, _("There are more cells than a network can have steps"));
      return NULL;
    }
  valid = g_utf8_make_valid (text, -1);
  return split (&grid, valid, error) ? read_grid (&grid, quantity, clock, error) : NULL;
}
