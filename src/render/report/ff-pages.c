#include "config.h"

#include "render/report/ff-pages.h"

#include "model/ff-error.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>
#include <string.h>

#define SIDE_MARGIN 54.0
#define TOP_MARGIN 46.0
#define BOTTOM_MARGIN 56.0
/* From the bottom of the text area to the foot line. */
#define FOOT_DISTANCE 16.0
#define FOOT_TEXT_SIZE 7.5

/* Where a block stands. */
typedef struct
{
  const FfBlock *block;
  guint page;
  double y;
} Place;

struct _FfPages
{
  FfGalley *galley;
  FfPaper paper;
  char *title;
  GArray *places;
  guint count;
};

const char *const ff_paper_keys[FF_N_PAPERS + 1] = {
  [FF_PAPER_A4] = "a4",
  [FF_PAPER_LETTER] = "letter",
};

static const FfVector paper_sizes[FF_N_PAPERS] = {
  [FF_PAPER_A4] = { 595.276, 841.89 },
  [FF_PAPER_LETTER] = { 612, 792 },
};

FfPaper
ff_paper_of_locale (void)
{
  static const char *const variables[] = { "LC_ALL", "LC_PAPER", "LANG" };
  static const char *const letter_countries[] = { "BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI",
                                                  "PA", "PH", "PR", "SV", "US", "VE", NULL };

  for (guint i = 0; i < G_N_ELEMENTS (variables); i++)
    {
      const char *locale = g_getenv (variables[i]);

      if (locale == NULL || locale[0] == '\0')
        continue;

      const char *separator = strchr (locale, '_');
      g_autofree char *country = g_strndup (separator != NULL ? separator + 1 : "", 2);

      return g_strv_contains (letter_countries, country) ? FF_PAPER_LETTER : FF_PAPER_A4;
    }
  return FF_PAPER_A4;
}

FfVector
ff_paper_text_area (FfPaper paper)
{
  return (FfVector){ paper_sizes[paper].x - 2 * SIDE_MARGIN,
                     paper_sizes[paper].y - TOP_MARGIN - BOTTOM_MARGIN };
}

/* Of block @first and those that it keeps with, with the spaces before them. */
static double
kept_height (const GPtrArray *blocks, guint first)
{
  double height = 0;

  for (guint i = first; i < blocks->len; i++)
    {
      const FfBlock *block = g_ptr_array_index (blocks, i);

      height += block->space_before + block->height;
      if (!block->keeps_with_next)
        break;
    }
  return height;
}

/* Returns where the block ends. */
static double
place (FfPages *pages, const FfBlock *block, double y)
{
  g_array_append_vals (pages->places, &(Place){ block, pages->count - 1, y }, 1);
  return y + block->height;
}

FfPages *
ff_pages_new (FfGalley *galley, FfPaper paper, const char *title)
{
  FfPages *pages;
  double y = 0;

  g_return_val_if_fail (galley != NULL && paper < FF_N_PAPERS && title != NULL, NULL);

  pages = g_new (FfPages, 1);
  *pages = (FfPages){ galley, paper, ff_label_clean (title),
                      g_array_new (FALSE, FALSE, sizeof (Place)), 0 };
  for (guint i = 0; i < galley->blocks->len; i++)
    {
      const FfBlock *block = g_ptr_array_index (galley->blocks, i);
      const double room = ff_paper_text_area (paper).y;
      const double kept = kept_height (galley->blocks, i);
      /* Blocks that no page could hold together are let apart. */
      const double needed = kept <= room ? kept : block->space_before + block->height;

      if (i == 0 || block->starts_page || y + needed > room)
        {
          pages->count++;
          y = block->repeated != NULL ? place (pages, block->repeated, 0) : 0;
        }
      else
        y += block->space_before;
      y = place (pages, block, y);
    }
  return pages;
}

void
ff_pages_free (FfPages *pages)
{
  ff_galley_free (pages->galley);
  g_array_unref (pages->places);
  g_free (pages->title);
  g_free (pages);
}

guint
ff_pages_count (const FfPages *pages)
{
  return pages->count;
}

double
ff_pages_width (const FfPages *pages)
{
  return paper_sizes[pages->paper].x;
}

double
ff_pages_height (const FfPages *pages)
{
  return paper_sizes[pages->paper].y;
}

static void
paint_foot (const FfPages *pages, guint index, cairo_t *cr)
{
  const FfVector area = ff_paper_text_area (pages->paper);
  g_autofree char *number = g_strdup_printf (_("Page %u of %u"), index + 1, pages->count);
  g_autoptr (FfBlock) foot = ff_block_new ();
  FfTextStyle style = { .size = FOOT_TEXT_SIZE,
                        .color = ff_palette_get (FF_THEME_PRINT)->muted,
                        .most_lines = 1 };

  ff_block_add_text (foot, 0, 0, area.x * 0.75, pages->title, &style);
  style.to_right = TRUE;
  ff_block_add_text (foot, 0, 0, area.x, number, &style);
  ff_block_paint (foot, cr, SIDE_MARGIN, TOP_MARGIN + area.y + FOOT_DISTANCE);
}

void
ff_pages_paint (FfPages *pages, guint index, cairo_t *cr)
{
  g_return_if_fail (pages != NULL && index < pages->count && cr != NULL);

  for (guint i = 0; i < pages->places->len; i++)
    {
      const Place *each = &g_array_index (pages->places, Place, i);

      if (each->page == index)
        ff_block_paint (each->block, cr, SIDE_MARGIN, TOP_MARGIN + each->y);
    }
  paint_foot (pages, index, cr);
}

static cairo_status_t
append_bytes (void *file, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (file, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static void
add_outline (const FfPages *pages, cairo_surface_t *surface)
{
  for (guint i = 0; i < pages->places->len; i++)
    {
      const Place *each = &g_array_index (pages->places, Place, i);
      /* Whole numbers, because cairo reads a decimal mark by the locale in some versions. */
      g_autofree char *target =
          g_strdup_printf ("page=%u pos=[0 %d]", each->page + 1, (int) (TOP_MARGIN / 2 + each->y));

      if (each->block->bookmark != NULL)
        cairo_pdf_surface_add_outline (surface, CAIRO_PDF_OUTLINE_ROOT, each->block->bookmark,
                                       target, 0);
    }
}

GBytes *
ff_pages_to_pdf (FfPages *pages, GCancellable *cancellable, GError **error)
{
  g_autoptr (GByteArray) file = g_byte_array_new ();
  cairo_surface_t *surface;
  cairo_status_t status;
  cairo_t *cr;

  g_return_val_if_fail (pages != NULL, NULL);

  surface = cairo_pdf_surface_create_for_stream (append_bytes, file, ff_pages_width (pages),
                                                 ff_pages_height (pages));
  cairo_pdf_surface_restrict_to_version (surface, CAIRO_PDF_VERSION_1_5);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, pages->title);
  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Flowfront " FF_VERSION);
  cr = cairo_create (surface);
  for (guint i = 0; i < pages->count && !g_cancellable_is_cancelled (cancellable); i++)
    {
      ff_pages_paint (pages, i, cr);
      cairo_show_page (cr);
    }
  /* An outline must not name a page that is missing. */
  if (!g_cancellable_is_cancelled (cancellable))
    add_outline (pages, surface);
  status = cairo_status (cr);
  cairo_destroy (cr);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);

  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&file));
  g_set_error (error, FF_ERROR,
               status == CAIRO_STATUS_NO_MEMORY ? FF_ERROR_NO_MEMORY : FF_ERROR_INVALID,
               _("The pages could not be painted: %s"), cairo_status_to_string (status));
  return NULL;
}
