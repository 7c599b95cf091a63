/* A column of headings, paragraphs and figures at a fixed width, not yet broken into pages. A
 * galley is put into another, or handed to ff_pages_new(). Lengths are in points. */
#pragma once

#include "render/report/ff-block.h"

/* Between galleys that stand side by side. */
#define FF_GUTTER 20.0

typedef enum
{
  FF_TEXT_BODY,
  FF_TEXT_STRONG,
  FF_TEXT_STORY,    /* a paragraph by the user */
  FF_TEXT_SMALL,    /* remarks */
  FF_TEXT_HEADLINE, /* the one sentence that a reader must not miss */
  FF_TEXT_NUMBER,   /* a key figure */
  FF_TEXT_SUBHEADING,
  FF_TEXT_HEADING,
  FF_TEXT_TITLE,
  FF_TEXT_CELL,
} FfTextRole;

typedef struct
{
  double width;
  double text_size;  /* of the body; all other sizes and spaces follow from it */
  GPtrArray *blocks; /* of FfBlock */
} FfGalley;

FfGalley *ff_galley_new (double width, double text_size);
/* A galley for ff_galley_take_row(), with @share of the width that @n_parts galleys have. */
FfGalley *ff_galley_new_part (const FfGalley *whole, double share, guint n_parts);
/* A galley for ff_galley_take_panel(). */
FfGalley *ff_galley_new_panel (const FfGalley *whole);
void ff_galley_free (FfGalley *galley);

FfTextStyle ff_galley_style (const FfGalley *galley, FfTextRole role);
/* As if no page ended within it. */
double ff_galley_height (const FfGalley *galley);

/* These append a block and return it, so that the caller can adjust it. */

/* An empty block, @ems of the body's size below the one before. */
FfBlock *ff_galley_add_block (FfGalley *galley, double ems);
/* A heading also gets a rule and a bookmark. */
FfBlock *ff_galley_add_text (FfGalley *galley, FfTextRole role, const char *text);
/* A paragraph that is indented by @indent, with @label, such as a bullet, in front of it. */
FfBlock *ff_galley_add_item (FfGalley *galley, const char *label, double indent, const char *text);
/* The top of a page: a small word such as "Report" above a title. */
FfBlock *ff_galley_add_masthead (FfGalley *galley, const char *kind, const char *title);
/* Takes @figure, and centres it, shrunk if it is wider than the galley or higher than @most_height.
 */
FfBlock *ff_galley_take_figure (FfGalley *galley, FfFigure *figure, double most_height);
/* Takes the @n_parts galleys, and sets them side by side. */
FfBlock *ff_galley_take_row (FfGalley *galley, FfGalley *const *parts, guint n_parts);
/* Takes @panel, and sets it on a pale ground with a bar of @color at its left. */
FfBlock *ff_galley_take_panel (FfGalley *galley, FfGalley *panel, FfColor color);

/* Takes @more, which has the same width, and appends its blocks. */
void ff_galley_take_galley (FfGalley *galley, FfGalley *more);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfGalley, ff_galley_free)
