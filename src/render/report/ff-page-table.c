#include "render/report/ff-page-table.h"

#include <math.h>
#include <string.h>

/* In ems of a cell's text. */
#define SIDE_PADDING 0.5
#define ROW_PADDING 0.17
#define LEAST_BAR_WIDTH 4.0
#define BAR_HEIGHT 0.7
/* A heading alone widens its column no further, unless there is room to spare. */
#define WIDEST_HEADING 9.0
/* Of a heading, and of any other cell, so that a row fits on a page. */
#define MOST_HEADING_LINES 4
#define MOST_CELL_LINES 48
/* No page ends within this many rows of either end of a table. */
#define KEPT_ROWS 8
#define STRONG_RULE 0.7
#define FAINT_RULE 0.4

typedef struct
{
  char *text; /* NULL for a bar */
  double share;
  gboolean to_right;
  gboolean stands_out;
} Cell;

struct _FfPageTable
{
  GArray *cells;
  guint n_columns; /* 0 until the first row ends */
};

/* What a column needs, with its padding. */
typedef struct
{
  double cells;   /* for no cell to wrap, and the heading only once */
  double heading; /* for the heading not to wrap either */
  gboolean has_bar;
} Need;

static void
clear_cell (gpointer cell)
{
  g_free (((Cell *) cell)->text);
}

FfPageTable *
ff_page_table_new (void)
{
  FfPageTable *table = g_new0 (FfPageTable, 1);

  table->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_array_set_clear_func (table->cells, clear_cell);
  return table;
}

void
ff_page_table_free (FfPageTable *table)
{
  g_array_unref (table->cells);
  g_free (table);
}

void
ff_page_table_add_text (FfPageTable *table, const char *text)
{
  g_array_append_vals (table->cells, &(Cell){ .text = g_strdup (text) }, 1);
}

void
ff_page_table_add_number (FfPageTable *table, const char *text)
{
  g_array_append_vals (table->cells, &(Cell){ .text = g_strdup (text), .to_right = TRUE }, 1);
}

void
ff_page_table_add_bar (FfPageTable *table, double share)
{
  g_array_append_vals (table->cells, &(Cell){ .share = share }, 1);
}

void
ff_page_table_end_row (FfPageTable *table, gboolean stands_out)
{
  if (table->n_columns == 0)
    table->n_columns = table->cells->len;
  g_return_if_fail (table->n_columns > 0 && table->cells->len % table->n_columns == 0);

  for (guint i = table->cells->len - table->n_columns; i < table->cells->len; i++)
    g_array_index (table->cells, Cell, i).stands_out = stands_out;
}

static FfTextStyle
style_of (const Cell *cell, gboolean is_heading, const FfGalley *galley)
{
  FfTextStyle style = ff_galley_style (galley, FF_TEXT_CELL);

  style.bold = is_heading || cell->stands_out;
  style.to_right = cell->to_right;
  style.most_lines = is_heading ? MOST_HEADING_LINES : MOST_CELL_LINES;
  return style;
}

/* The least width at which a heading has two lines. */
static double
wrapped_width (const char *heading, const FfTextStyle *style)
{
  double width = fmin (ff_text_measure (heading, style), WIDEST_HEADING * style->size);

  for (const char *space = strchr (heading, ' '); space != NULL; space = strchr (space + 1, ' '))
    {
      g_autofree char *first = g_strndup (heading, (gsize) (space - heading));

      width =
          fmin (width, fmax (ff_text_measure (first, style), ff_text_measure (space + 1, style)));
    }
  return width;
}

static Need *
measure (const FfPageTable *table, const FfGalley *galley)
{
  Need *needs = g_new0 (Need, table->n_columns);

  for (guint i = 0; i < table->cells->len; i++)
    {
      const Cell *cell = &g_array_index (table->cells, Cell, i);
      const gboolean is_heading = i < table->n_columns;
      const FfTextStyle style = style_of (cell, is_heading, galley);
      const double padding = 2 * SIDE_PADDING * style.size;
      const double width =
          cell->text != NULL ? ff_text_measure (cell->text, &style) : LEAST_BAR_WIDTH * style.size;
      const gboolean can_wrap = is_heading && cell->text != NULL;
      Need *need = &needs[i % table->n_columns];

      need->cells =
          fmax (need->cells, padding + (can_wrap ? wrapped_width (cell->text, &style) : width));
      need->heading = fmax (need->heading, padding + width);
      need->has_bar |= cell->text == NULL;
    }
  return needs;
}

double
ff_page_table_width (const FfPageTable *table, const FfGalley *galley)
{
  g_autofree Need *needs = measure (table, galley);
  double width = 0;

  for (guint i = 0; i < table->n_columns; i++)
    width += needs[i].cells;
  return width;
}

/* The width to which the widest columns must be cut for all to fit in @room. */
static double
find_widest (const Need *needs, guint n_columns, double room)
{
  double widest = room / n_columns;

  /* Each round lets the wide columns share what the narrow ones leave. */
  for (guint round = 0; round < n_columns; round++)
    {
      double left = room;
      guint n_wide = 0;

      for (guint i = 0; i < n_columns; i++)
        if (needs[i].cells > widest)
          n_wide++;
        else
          left -= needs[i].cells;
      if (n_wide == 0)
        break;
      widest = left / n_wide;
    }
  return widest;
}

/* Returns the widths of the columns. What is to spare goes to headings that would wrap, then to a
 * bar, and otherwise into the @gap between the columns. */
static double *
share_width (const FfPageTable *table, const FfGalley *galley, double *gap)
{
  g_autofree Need *needs = measure (table, galley);
  const double widest = find_widest (needs, table->n_columns, galley->width);
  double *widths = g_new0 (double, table->n_columns);
  double spare = galley->width;

  for (guint i = 0; i < table->n_columns; i++)
    {
      widths[i] = fmin (needs[i].cells, widest);
      spare -= widths[i];
    }
  for (guint i = 0; i < table->n_columns; i++)
    if (needs[i].heading - widths[i] <= spare)
      {
        spare -= needs[i].heading - widths[i];
        widths[i] = needs[i].heading;
      }
  for (guint i = 0; i < table->n_columns; i++)
    if (needs[i].has_bar)
      {
        widths[i] += spare;
        spare = 0;
      }
  *gap = spare / MAX (table->n_columns - 1, 1);
  return widths;
}

static void
set_cell (FfBlock *row, const Cell *cell, const FfTextStyle *style, double x, double width)
{
  const FfPalette *palette = ff_palette_get (FF_THEME_PRINT);
  const double em = style->size;
  FfRect bar = { x + SIDE_PADDING * em, (ROW_PADDING + (FF_LEADING - BAR_HEIGHT) / 2) * em,
                 width - 2 * SIDE_PADDING * em, BAR_HEIGHT * em };

  if (cell->text != NULL)
    {
      ff_block_add_text (row, bar.x, ROW_PADDING * em, bar.width, cell->text, style);
      return;
    }
  ff_block_add_rect (row, bar, palette->pipe);
  bar.width *= CLAMP (cell->share, 0, 1);
  ff_block_add_rect (row, bar, palette->flow);
}

void
ff_galley_add_table (FfGalley *galley, const FfPageTable *table, const char *remark)
{
  const FfPalette *palette = ff_palette_get (FF_THEME_PRINT);
  const double em = ff_galley_style (galley, FF_TEXT_CELL).size;
  const FfBlock *heading = NULL;
  g_autofree double *widths = NULL;
  double gap;

  g_return_if_fail (table->n_columns > 0);

  widths = share_width (table, galley, &gap);
  for (guint index = 0, n_rows = table->cells->len / table->n_columns; index < n_rows; index++)
    {
      const Cell *cells = &g_array_index (table->cells, Cell, (gsize) index * table->n_columns);
      const gboolean is_last = index + 1 == n_rows;
      const gboolean has_strong_rule = index == 0 || is_last;
      FfBlock *row = ff_galley_add_block (galley, index == 0 ? 0.7 : 0);
      double x = 0;

      for (guint i = 0; i < table->n_columns; i++)
        {
          const FfTextStyle style = style_of (&cells[i], index == 0, galley);

          set_cell (row, &cells[i], &style, x, widths[i]);
          x += widths[i] + gap;
        }
      row->height += ROW_PADDING * em;
      if (cells[0].stands_out)
        ff_block_add_rect (row, (FfRect){ 0, 0, galley->width, row->height }, palette->shade);
      ff_block_add_rect (
          row,
          (FfRect){ 0, row->height, galley->width, has_strong_rule ? STRONG_RULE : FAINT_RULE },
          has_strong_rule ? palette->line : palette->grid);
      row->repeated = heading;
      row->keeps_with_next =
          is_last ? remark != NULL : index < KEPT_ROWS || index + KEPT_ROWS >= n_rows;
      if (index == 0)
        heading = row;
    }
  if (remark != NULL)
    ff_galley_add_text (galley, FF_TEXT_SMALL, remark);
}
