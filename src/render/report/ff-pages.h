/* A galley broken into numbered pages, to paint or to write as a PDF. Lengths are in points. Any
 * one thread at a time can use the pages. */
#pragma once

#include "render/report/ff-galley.h"

typedef enum
{
  FF_PAPER_A4,
  FF_PAPER_LETTER,
} FfPaper;

#define FF_N_PAPERS 2

/* The words of `report --paper`, by FfPaper, then NULL. */
extern const char *const ff_paper_keys[FF_N_PAPERS + 1];

/* The paper of the locale that the environment names, whether or not it is installed. */
FfPaper ff_paper_of_locale (void);
/* The width and the height within the margins. */
FfVector ff_paper_text_area (FfPaper paper);

typedef struct _FfPages FfPages;

/* Takes @galley, which is as wide as the paper's text area. @title is that of the PDF, and stands
 * at the foot of each page. */
FfPages *ff_pages_new (FfGalley *galley, FfPaper paper, const char *title);
void ff_pages_free (FfPages *pages);

guint ff_pages_count (const FfPages *pages);
double ff_pages_width (const FfPages *pages);
double ff_pages_height (const FfPages *pages);
/* Paints the page @index, which counts from 0, from (0, 0) and with no background. */
void ff_pages_paint (FfPages *pages, guint index, cairo_t *cr);
GBytes *ff_pages_to_pdf (FfPages *pages, GCancellable *cancellable, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfPages, ff_pages_free)
