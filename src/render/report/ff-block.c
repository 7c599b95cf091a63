#include "render/report/ff-block.h"

#include <math.h>
#include <pango/pangocairo.h>

/* Fonts differ in their line spacing, so the baseline is fixed, in ems below the top of a line. */
#define BASELINE 1.02
/* More than fits on a page. Shaping a megabyte would take seconds. */
#define MOST_CHARACTERS 4000

/* A text, a figure, or else a rectangle. */
typedef struct
{
  FfRect rect;
  char *text;
  FfTextStyle style; /* a rectangle uses only its colour */
  FfFigure *figure;
} Item;

static void
clear_item (gpointer data)
{
  Item *item = data;

  g_free (item->text);
  g_clear_pointer (&item->figure, ff_figure_free);
}

/* A @width of 0 is no limit. */
static PangoLayout *
lay_out (const char *text, const FfTextStyle *style, double width)
{
  PangoLayout *layout = ff_label_new_layout ();
  PangoFontDescription *font = pango_font_description_new ();
  g_autofree char *clean = ff_text_clean (text, MOST_CHARACTERS);

  pango_font_description_set_family (font, ff_paint_context (FF_THEME_PRINT).font_family);
  pango_font_description_set_absolute_size (font, style->size * PANGO_SCALE);
  pango_font_description_set_weight (font, style->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_layout_set_font_description (layout, font);
  pango_font_description_free (font);

  pango_layout_set_auto_dir (layout, style->own_direction);
  pango_layout_set_alignment (layout, style->to_right ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_LEFT);
  pango_layout_set_wrap (layout, PANGO_WRAP_WORD_CHAR);
  if (width > 0)
    pango_layout_set_width (layout, (int) ceil (width * PANGO_SCALE));
  if (style->most_lines > 0)
    {
      pango_layout_set_ellipsize (layout, PANGO_ELLIPSIZE_END);
      pango_layout_set_height (layout, -(int) style->most_lines);
    }
  pango_layout_set_text (layout, clean, -1);
  return layout;
}

double
ff_text_measure (const char *text, const FfTextStyle *style)
{
  g_autoptr (PangoLayout) layout = lay_out (text, style, 0);
  int width;

  pango_layout_get_size (layout, &width, NULL);
  return ceil (pango_units_to_double (width));
}

FfBlock *
ff_block_new (void)
{
  FfBlock *block = g_new0 (FfBlock, 1);

  block->items = g_array_new (FALSE, FALSE, sizeof (Item));
  g_array_set_clear_func (block->items, clear_item);
  return block;
}

void
ff_block_free (FfBlock *block)
{
  g_array_unref (block->items);
  g_free (block->bookmark);
  g_free (block);
}

static void
add_item (FfBlock *block, Item item)
{
  block->height = fmax (block->height, item.rect.y + item.rect.height);
  g_array_append_val (block->items, item);
}

void
ff_block_add_text (FfBlock *block, double x, double y, double width, const char *text,
                   const FfTextStyle *style)
{
  g_autoptr (PangoLayout) layout = lay_out (text, style, width);
  const double height = pango_layout_get_line_count (layout) * style->size * FF_LEADING;

  add_item (block,
            (Item){ .rect = { x, y, width, height }, .text = g_strdup (text), .style = *style });
}

void
ff_block_add_rect (FfBlock *block, FfRect rect, FfColor color)
{
  add_item (block, (Item){ .rect = rect, .style.color = color });
}

void
ff_block_take_figure (FfBlock *block, double x, double y, double scale, FfFigure *figure)
{
  const FfRect rect = { x, y, ff_figure_width (figure) * scale, ff_figure_height (figure) * scale };

  add_item (block, (Item){ .rect = rect, .figure = figure });
}

void
ff_block_absorb (FfBlock *block, double x, double y, FfBlock *other)
{
  gsize n_items;
  g_autofree Item *items = g_array_steal (other->items, &n_items);

  for (gsize i = 0; i < n_items; i++)
    {
      items[i].rect.x += x;
      items[i].rect.y += y;
      add_item (block, items[i]);
    }
  block->height = fmax (block->height, y + other->height);
}

static void
paint_text (const Item *item, cairo_t *cr)
{
  g_autoptr (PangoLayout) layout = lay_out (item->text, &item->style, item->rect.width);
  g_autoptr (PangoLayoutIter) lines = pango_layout_get_iter (layout);
  double baseline = item->rect.y + BASELINE * item->style.size;

  ff_color_set (cr, item->style.color);
  do
    {
      PangoRectangle extents;

      pango_layout_iter_get_line_extents (lines, NULL, &extents);
      cairo_move_to (cr, item->rect.x + pango_units_to_double (extents.x), baseline);
      pango_cairo_show_layout_line (cr, pango_layout_iter_get_line_readonly (lines));
      baseline += item->style.size * FF_LEADING;
    }
  while (pango_layout_iter_next_line (lines));
  cairo_new_path (cr);
}

static void
paint_figure (const Item *item, cairo_t *cr)
{
  const double scale = item->rect.width / ff_figure_width (item->figure);

  cairo_save (cr);
  cairo_translate (cr, item->rect.x, item->rect.y);
  cairo_rectangle (cr, 0, 0, item->rect.width, item->rect.height);
  cairo_clip (cr);
  cairo_scale (cr, scale, scale);
  ff_figure_paint (item->figure, cr);
  cairo_restore (cr);
}

void
ff_block_paint (const FfBlock *block, cairo_t *cr, double x, double y)
{
  const Item *items = (const Item *) block->items->data;

  cairo_save (cr);
  cairo_translate (cr, x, y);
  for (guint i = 0; i < block->items->len; i++)
    if (items[i].text == NULL && items[i].figure == NULL)
      {
        const FfRect rect = items[i].rect;

        ff_color_set (cr, items[i].style.color);
        cairo_rectangle (cr, rect.x, rect.y, rect.width, rect.height);
        cairo_fill (cr);
      }
  for (guint i = 0; i < block->items->len; i++)
    if (items[i].text != NULL)
      paint_text (&items[i], cr);
    else if (items[i].figure != NULL)
      paint_figure (&items[i], cr);
  cairo_restore (cr);
}
