#include "config.h"

#include "render/figure/ff-figure-file.h"

#include "model/ff-error.h"
#include "render/figure/ff-png.h"
#include "render/figure/ff-svg.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

const char *const ff_figure_extensions[FF_N_FORMATS + 1] = {
  [FF_FORMAT_PNG] = "png",
  [FF_FORMAT_SVG] = "svg",
  [FF_FORMAT_PDF] = "pdf",
};

const char *
ff_figure_format_mime_type (FfFigureFormat format)
{
  static const char *const types[FF_N_FORMATS] = {
    [FF_FORMAT_PNG] = "image/png",
    [FF_FORMAT_SVG] = "image/svg+xml",
    [FF_FORMAT_PDF] = "application/pdf",
  };

  g_return_val_if_fail (format < FF_N_FORMATS, NULL);

  return types[format];
}

gboolean
ff_figure_format_of_name (const char *name, FfFigureFormat *format)
{
  const char *dot = strrchr (name, '.');

  for (FfFigureFormat each = 0; dot != NULL && each < FF_N_FORMATS; each++)
    if (g_ascii_strcasecmp (dot + 1, ff_figure_extensions[each]) == 0)
      {
        *format = each;
        return TRUE;
      }
  return FALSE;
}

/* Pixels for each unit of the figure. Never 0, which would break a cairo context. */
static double
pixel_scale (const FfFigure *figure, const FfFigureOutput *output)
{
  if (output->width == 0 && output->height == 0)
    return output->dpi > 0 ? output->dpi / FF_FIGURE_UNITS_PER_INCH
                           : fmin (FF_FIGURE_DEFAULT_DPI / FF_FIGURE_UNITS_PER_INCH,
                                   FF_FIGURE_DEFAULT_MAX_SIDE /
                                       fmax (ff_figure_width (figure), ff_figure_height (figure)));
  return fmin (output->width > 0 ? output->width / ff_figure_width (figure) : INFINITY,
               output->height > 0 ? output->height / ff_figure_height (figure) : INFINITY);
}

gboolean
ff_figure_pixel_size (const FfFigure *figure, const FfFigureOutput *output, int *width, int *height,
                      GError **error)
{
  const double scale = pixel_scale (figure, output);
  const double across = fmax (round (ff_figure_width (figure) * scale), 1);
  const double down = fmax (round (ff_figure_height (figure) * scale), 1);

  if (fmax (across, down) > FF_FIGURE_MAX_SIDE || across * down > FF_FIGURE_MAX_MEGAPIXELS * 1e6)
    {
      g_set_error (error, FF_ERROR, FF_ERROR_LIMIT,
                   _("An image of %.0f × %.0f pixels is past the limit of %d pixels a side and %d "
                     "megapixels. Choose a smaller size, or SVG or PDF."),
                   across, down, FF_FIGURE_MAX_SIDE, FF_FIGURE_MAX_MEGAPIXELS);
      return FALSE;
    }
  *width = (int) across;
  *height = (int) down;
  return TRUE;
}

static gboolean
check_status (cairo_status_t status, GError **error)
{
  if (status == CAIRO_STATUS_NO_MEMORY)
    g_set_error_literal (error, FF_ERROR, FF_ERROR_NO_MEMORY,
                         _("There is not enough memory for a figure of this size"));
  else if (status != CAIRO_STATUS_SUCCESS)
    g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("The figure could not be painted: %s"),
                 cairo_status_to_string (status));
  return status == CAIRO_STATUS_SUCCESS;
}

/* If @svg_text is not NULL, labels are appended to it as <text> elements instead of being
 * painted. */
static gboolean
paint (FfFigure *figure, const FfFigureOutput *output, cairo_surface_t *surface, double scale,
       GString *svg_text, GError **error)
{
  cairo_t *cr = cairo_create (surface);
  cairo_status_t status;

  if (!output->transparent)
    {
      ff_color_set (cr, ff_palette_get (FF_THEME_PRINT)->background);
      cairo_paint (cr);
    }
  if (svg_text != NULL)
    ff_label_divert (cr, ff_svg_append_label, svg_text);
  cairo_scale (cr, scale, scale);
  if (cairo_status (cr) == CAIRO_STATUS_SUCCESS)
    ff_figure_paint (figure, cr);
  status = cairo_status (cr);
  cairo_destroy (cr);
  return check_status (status, error);
}

cairo_surface_t *
ff_figure_to_image (FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  cairo_surface_t *image;
  int width;
  int height;

  g_return_val_if_fail (figure != NULL && output != NULL, NULL);

  if (!ff_figure_pixel_size (figure, output, &width, &height, error))
    return NULL;

  image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  if (!paint (figure, output, image, pixel_scale (figure, output), NULL, error))
    g_clear_pointer (&image, cairo_surface_destroy);
  else
    cairo_surface_flush (image);
  return image;
}

static cairo_status_t
append_bytes (void *file, const unsigned char *data, unsigned int length)
{
  g_string_append_len (file, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static gboolean
write_png (FfFigure *figure, const FfFigureOutput *output, GString *file, GError **error)
{
  cairo_surface_t *image = ff_figure_to_image (figure, output, error);
  cairo_status_t status;

  if (image == NULL)
    return FALSE;
  status = cairo_surface_write_to_png_stream (image, append_bytes, file);
  cairo_surface_destroy (image);
  if (!check_status (status, error))
    return FALSE;

  ff_png_add_resolution (file, pixel_scale (figure, output) * FF_FIGURE_UNITS_PER_INCH);
  return TRUE;
}

/* Paints on the SVG or PDF surface @page, then finishes and destroys it. */
static gboolean
write_page (FfFigure *figure, const FfFigureOutput *output, cairo_surface_t *page, double scale,
            GString *svg_text, GError **error)
{
  gboolean written = paint (figure, output, page, scale, svg_text, error);

  cairo_surface_finish (page);
  written = written && check_status (cairo_surface_status (page), error);
  cairo_surface_destroy (page);
  return written;
}

static gboolean
write_svg (FfFigure *figure, const FfFigureOutput *output, GString *file, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  cairo_surface_t *page = cairo_svg_surface_create_for_stream (
      append_bytes, file, ff_figure_width (figure), ff_figure_height (figure));

  cairo_svg_surface_set_document_unit (page, CAIRO_SVG_UNIT_PX);
  if (!write_page (figure, output, page, 1, text, error))
    return FALSE;

  ff_svg_add_text (file, ff_figure_title (figure), text->str);
  return TRUE;
}

static gboolean
write_pdf (FfFigure *figure, const FfFigureOutput *output, GString *file, GError **error)
{
  const double scale = FF_POINTS_PER_INCH / FF_FIGURE_UNITS_PER_INCH;
  cairo_surface_t *page = cairo_pdf_surface_create_for_stream (
      append_bytes, file, ff_figure_width (figure) * scale, ff_figure_height (figure) * scale);

  /* Later versions make older LaTeX installations warn. */
  cairo_pdf_surface_restrict_to_version (page, CAIRO_PDF_VERSION_1_5);
  cairo_pdf_surface_set_metadata (page, CAIRO_PDF_METADATA_CREATOR, "Flowfront " FF_VERSION);
  if (ff_figure_title (figure) != NULL)
    {
      g_autofree char *title = ff_label_clean (ff_figure_title (figure));

      cairo_pdf_surface_set_metadata (page, CAIRO_PDF_METADATA_TITLE, title);
    }
  return write_page (figure, output, page, scale, NULL, error);
}

GBytes *
ff_figure_to_bytes (FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  static gboolean (*const writers[FF_N_FORMATS]) (FfFigure *, const FfFigureOutput *, GString *,
                                                  GError **) = {
    [FF_FORMAT_PNG] = write_png,
    [FF_FORMAT_SVG] = write_svg,
    [FF_FORMAT_PDF] = write_pdf,
  };
  g_autoptr (GString) file = g_string_new (NULL);

  g_return_val_if_fail (figure != NULL && output != NULL, NULL);
  g_return_val_if_fail (output->format < FF_N_FORMATS, NULL);

  if (!writers[output->format](figure, output, file, error))
    return NULL;
  return g_string_free_to_bytes (g_steal_pointer (&file));
}
