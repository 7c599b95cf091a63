/* Reads a profile from the cells of a spreadsheet. */
#include "model/ff-error.h"
#include "model/fields/ff-cells.h"
#include "model/fields/ff-profile-text.h"

#include <glib/gi18n.h>

/* The cells that hold the profile. An entry is one piece, and has one part or two: a value, or a
 * step and a value. */
typedef struct
{
  const FfCells *cells;
  guint top; /* blank rows before it do not count */
  guint n_entries;
  guint n_parts;
  gboolean across; /* time runs along a row */
} Series;

typedef struct
{
  guint row;
  guint column;
} Place;

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID, message);
  return FALSE;
}

static Place
place_of (const Series *series, guint entry, guint part)
{
  return series->across ? (Place){ series->top + part, entry }
                        : (Place){ series->top + entry, part };
}

static gboolean
find_series (const FfCells *cells, FfQuantity quantity, Series *series, GError **error)
{
  const gboolean blank_is_value = ff_value_of_blank (quantity, &(FfDecimal){ 0 });
  guint top = cells->n_rows;
  guint bottom = 0;
  guint n_columns = 0;

  for (guint row = 0; row < cells->n_rows; row++)
    {
      const GPtrArray *line = g_ptr_array_index (cells->rows, row);

      for (guint column = 0; column < line->len; column++)
        if (*ff_cells_text (cells, row, column) != '\0')
          {
            top = MIN (top, row);
            bottom = row + 1;
            n_columns = MAX (n_columns, column + 1);
          }
    }
  if (n_columns == 0)
    return refuse (error, _("There are no numbers to paste"));
  /* Where a blank means "no bound", one at either end of a row or column is a step like any other.
   * Dropping it would shift the steps, or let the last number hold for ever. */
  if (blank_is_value && MIN (cells->n_rows, cells->n_columns) == 1)
    {
      top = 0;
      bottom = cells->n_rows;
      n_columns = cells->n_columns;
    }
  *series = (Series){ cells, top, MAX (bottom - top, n_columns), MIN (bottom - top, n_columns),
                      n_columns > bottom - top };
  return series->n_parts <= 2 ||
         refuse (error, _("Copy one row or column of values, or two with steps and values"));
}

static gboolean
has_heading (const Series *series, const FfClock *clock)
{
  const char *cell = ff_cells_text (series->cells, series->top, 0);

  return series->n_entries > 1 && g_unichar_isalpha (g_utf8_get_char (cell)) &&
         g_ascii_strcasecmp (cell, "nan") != 0 &&
         !ff_quantity_parse_typed (FF_QUANTITY_CAPACITY, cell, &(FfDecimal){ 0 }, NULL) &&
         !(series->n_parts == 2 && ff_step_parse_typed (clock, cell, &(guint){ 0 }, NULL));
}

static gboolean
read_step (const FfCells *cells, Place place, const FfClock *clock, guint *step, GError **error)
{
  g_autofree char *text = ff_cells_number (cells, place.row, place.column, error);

  return (text != NULL && ff_step_parse_typed (clock, text, step, error)) ||
         ff_cells_place_error (place.row, place.column, error);
}

static gboolean
read_value (const FfCells *cells, Place place, FfQuantity quantity, const FfNetwork *network,
            FfDecimal *value, GError **error)
{
  g_autofree char *text = ff_cells_number (cells, place.row, place.column, error);

  return (text != NULL && ff_value_parse_typed (quantity, network, text, value, error)) ||
         ff_cells_place_error (place.row, place.column, error);
}

FfProfile *
ff_profile_from_cells (FfQuantity quantity, const FfNetwork *network, const char *text,
                       GError **error)
{
  const FfClock *clock = network != NULL ? &network->clock : NULL;
  g_autoptr (FfCells) cells = ff_cells_split (text, error);
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (FfPiece));
  Series series;

  if (cells == NULL || !find_series (cells, quantity, &series, error))
    return NULL;
  for (guint entry = has_heading (&series, clock) ? 1 : 0; entry < series.n_entries; entry++)
    {
      FfPiece piece = { pieces->len };

      if (series.n_parts == 2 &&
          !read_step (cells, place_of (&series, entry, 0), clock, &piece.step, error))
        return NULL;
      if (!read_value (cells, place_of (&series, entry, series.n_parts - 1), quantity, network,
                       &piece.value, error))
        return NULL;
      g_array_append_val (pieces, piece);
    }
  return ff_profile_from_loose_pieces (pieces, error);
}
