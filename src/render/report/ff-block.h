/* A piece of a page that is never split: texts, rectangles and figures at fixed places. Lengths are
 * in points. A block holds no Pango object, so it can be made on one thread and painted on another.
 */
#pragma once

#include "render/ff-label.h"
#include "render/figure/ff-figure.h"

/* The height of a line, as a multiple of the size of its text. */
#define FF_LEADING 1.36

/* Text is plain, never markup, and control characters show as spaces. */
typedef struct
{
  double size;
  gboolean bold;
  FfColor color;
  gboolean to_right;
  guint most_lines; /* longer text ends in "…"; 0 for no limit */
  /* The text is all the user's, and so runs from right to left if its first word does. */
  gboolean own_direction;
} FfTextStyle;

typedef struct _FfBlock FfBlock;

struct _FfBlock
{
  double height;
  double space_before; /* dropped at the top of a page */
  gboolean starts_page;
  gboolean keeps_with_next;
  const FfBlock *repeated; /* a table's heading, put before this row at the top of a page */
  char *bookmark;          /* its entry in the outline, or NULL */
  GArray *items;           /* private */
};

/* The width of @text on one line. */
double ff_text_measure (const char *text, const FfTextStyle *style);

FfBlock *ff_block_new (void);
void ff_block_free (FfBlock *block);

/* Each of these makes the block tall enough for what it adds. */

/* Wraps @text at @width. */
void ff_block_add_text (FfBlock *block, double x, double y, double width, const char *text,
                        const FfTextStyle *style);
/* Rectangles lie behind texts and figures, whenever they are added. */
void ff_block_add_rect (FfBlock *block, FfRect rect, FfColor color);
/* Takes @figure. @scale is in points for each of its units. */
void ff_block_take_figure (FfBlock *block, double x, double y, double scale, FfFigure *figure);
/* Moves all that @other holds into @block. */
void ff_block_absorb (FfBlock *block, double x, double y, FfBlock *other);

/* Paints with the block's top left corner at (@x, @y). */
void ff_block_paint (const FfBlock *block, cairo_t *cr, double x, double y);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfBlock, ff_block_free)
