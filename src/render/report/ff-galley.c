#include "render/report/ff-galley.h"

#include <math.h>

#define POINTS_PER_FIGURE_UNIT (FF_POINTS_PER_INCH / FF_FIGURE_UNITS_PER_INCH)
#define PANEL_BAR 3.5
#define PANEL_PADDING 13.0
/* The share of white in a panel's ground. */
#define PANEL_PALENESS 0.93

typedef enum
{
  INK_TEXT,
  INK_MUTED,
  INK_ACCENT,
} Ink;

/* Sizes and spaces are in ems of the body. */
static const struct
{
  double size;
  double space_before;
  gboolean bold;
  Ink ink;
  guint most_lines;
} roles[] = {
  [FF_TEXT_BODY] = { 1, 0.6, FALSE, INK_TEXT, 0 },
  [FF_TEXT_STRONG] = { 1, 0.6, TRUE, INK_TEXT, 0 },
  [FF_TEXT_STORY] = { 1, 0.6, FALSE, INK_TEXT, 0 },
  [FF_TEXT_SMALL] = { 0.85, 0.4, FALSE, INK_MUTED, 0 },
  [FF_TEXT_HEADLINE] = { 1.55, 0.6, TRUE, INK_TEXT, 0 },
  [FF_TEXT_NUMBER] = { 1.5, 0, TRUE, INK_ACCENT, 0 },
  [FF_TEXT_SUBHEADING] = { 1, 1.2, TRUE, INK_ACCENT, 0 },
  [FF_TEXT_HEADING] = { 1.3, 1.7, TRUE, INK_ACCENT, 0 },
  [FF_TEXT_TITLE] = { 2.2, 0, TRUE, INK_TEXT, 2 },
  [FF_TEXT_CELL] = { 0.9, 0, FALSE, INK_TEXT, 0 },
};

FfGalley *
ff_galley_new (double width, double text_size)
{
  FfGalley *galley = g_new (FfGalley, 1);

  *galley = (FfGalley){ width, text_size,
                        g_ptr_array_new_with_free_func ((GDestroyNotify) ff_block_free) };
  return galley;
}

FfGalley *
ff_galley_new_part (const FfGalley *whole, double share, guint n_parts)
{
  return ff_galley_new ((whole->width - (n_parts - 1) * FF_GUTTER) * share, whole->text_size);
}

FfGalley *
ff_galley_new_panel (const FfGalley *whole)
{
  return ff_galley_new (whole->width - PANEL_BAR - 2 * PANEL_PADDING, whole->text_size);
}

void
ff_galley_free (FfGalley *galley)
{
  g_ptr_array_unref (galley->blocks);
  g_free (galley);
}

FfTextStyle
ff_galley_style (const FfGalley *galley, FfTextRole role)
{
  const FfPalette *palette = ff_palette_get (FF_THEME_PRINT);
  const FfColor inks[] = {
    [INK_TEXT] = palette->text, [INK_MUTED] = palette->muted, [INK_ACCENT] = palette->full
  };

  return (FfTextStyle){ .size = roles[role].size * galley->text_size,
                        .bold = roles[role].bold,
                        .color = inks[roles[role].ink],
                        .most_lines = roles[role].most_lines,
                        .own_direction = role == FF_TEXT_STORY || role == FF_TEXT_TITLE };
}

double
ff_galley_height (const FfGalley *galley)
{
  double height = 0;

  for (guint i = 0; i < galley->blocks->len; i++)
    {
      const FfBlock *block = g_ptr_array_index (galley->blocks, i);

      height += (i > 0 ? block->space_before : 0) + block->height;
    }
  return height;
}

FfBlock *
ff_galley_add_block (FfGalley *galley, double ems)
{
  FfBlock *block = ff_block_new ();

  block->space_before = ems * galley->text_size;
  g_ptr_array_add (galley->blocks, block);
  return block;
}

FfBlock *
ff_galley_add_text (FfGalley *galley, FfTextRole role, const char *text)
{
  FfTextStyle style = ff_galley_style (galley, role);
  FfBlock *block = ff_galley_add_block (galley, roles[role].space_before);

  /* A key figure stays on one line with its unit, as long as it is no smaller than the body. */
  if (role == FF_TEXT_NUMBER)
    style.size *= CLAMP ((galley->width - 1) / MAX (ff_text_measure (text, &style), 1),
                         ff_galley_style (galley, FF_TEXT_BODY).size / style.size, 1);
  ff_block_add_text (block, 0, 0, galley->width, text, &style);
  block->keeps_with_next = role == FF_TEXT_HEADING || role == FF_TEXT_SUBHEADING;
  if (role == FF_TEXT_HEADING)
    {
      block->bookmark = g_strdup (text);
      ff_block_add_rect (block, (FfRect){ 0, block->height + 1, galley->width, 0.5 },
                         ff_palette_get (FF_THEME_PRINT)->faint);
    }
  return block;
}

FfBlock *
ff_galley_add_item (FfGalley *galley, const char *label, double indent, const char *text)
{
  const FfTextStyle label_style = ff_galley_style (galley, FF_TEXT_SUBHEADING);
  const FfTextStyle style = ff_galley_style (galley, FF_TEXT_BODY);
  FfBlock *block = ff_galley_add_block (galley, 0.3);

  ff_block_add_text (block, 0, 0, indent, label, &label_style);
  ff_block_add_text (block, indent, 0, galley->width - indent, text, &style);
  return block;
}

FfBlock *
ff_galley_add_masthead (FfGalley *galley, const char *kind, const char *title)
{
  const FfTextStyle kind_style = ff_galley_style (galley, FF_TEXT_SUBHEADING);
  const FfTextStyle title_style = ff_galley_style (galley, FF_TEXT_TITLE);
  FfBlock *block = ff_galley_add_block (galley, 0);

  ff_block_add_text (block, 0, 0, galley->width, kind, &kind_style);
  ff_block_add_text (block, 0, block->height, galley->width, title, &title_style);
  block->starts_page = TRUE;
  block->bookmark = g_strdup (kind);
  return block;
}

FfBlock *
ff_galley_take_figure (FfGalley *galley, FfFigure *figure, double most_height)
{
  const double width = ff_figure_width (figure);
  const double scale = fmin (POINTS_PER_FIGURE_UNIT,
                             fmin (galley->width / width, most_height / ff_figure_height (figure)));
  FfBlock *block = ff_galley_add_block (galley, 0.8);

  ff_block_take_figure (block, (galley->width - width * scale) / 2, 0, scale, figure);
  return block;
}

/* Frees @part. */
static void
absorb_galley (FfBlock *block, double x, double y, FfGalley *part)
{
  for (guint i = 0; i < part->blocks->len; i++)
    {
      FfBlock *each = g_ptr_array_index (part->blocks, i);

      y += i > 0 ? each->space_before : 0;
      ff_block_absorb (block, x, y, each);
      y += each->height;
    }
  ff_galley_free (part);
}

FfBlock *
ff_galley_take_row (FfGalley *galley, FfGalley *const *parts, guint n_parts)
{
  FfBlock *block = ff_galley_add_block (galley, 1);
  double x = 0;

  for (guint i = 0; i < n_parts; i++)
    {
      const double width = parts[i]->width;

      absorb_galley (block, x, 0, parts[i]);
      x += width + FF_GUTTER;
    }
  return block;
}

FfBlock *
ff_galley_take_panel (FfGalley *galley, FfGalley *panel, FfColor color)
{
  const FfColor white = ff_palette_get (FF_THEME_PRINT)->background;
  const double height = ff_galley_height (panel) + 2 * PANEL_PADDING - 2;
  FfBlock *block = ff_galley_add_block (galley, 1.2);

  ff_block_add_rect (block, (FfRect){ 0, 0, galley->width, height },
                     ff_color_mix (color, white, PANEL_PALENESS));
  ff_block_add_rect (block, (FfRect){ 0, 0, PANEL_BAR, height }, color);
  absorb_galley (block, PANEL_BAR + PANEL_PADDING, PANEL_PADDING - 2, panel);
  return block;
}

void
ff_galley_take_galley (FfGalley *galley, FfGalley *more)
{
  g_ptr_array_extend_and_steal (galley->blocks, more->blocks);
  g_free (more);
}
