#include "config.h"

#include "render/figure/ff-figure-file.h"

#include "model/ff-error.h"
#include "render/figure/ff-animation.h"
#include "render/figure/ff-gif.h"
#include "render/figure/ff-png.h"
#include "render/figure/ff-svg.h"
#include "render/tex/ff-tikz.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define PDF_SCALE (FF_POINTS_PER_INCH / FF_FIGURE_UNITS_PER_INCH)

const char *const ff_figure_extensions[FF_N_FORMATS + 1] = {
  [FF_FORMAT_PNG] = "png", [FF_FORMAT_SVG] = "svg", [FF_FORMAT_PDF] = "pdf",
  [FF_FORMAT_GIF] = "gif", [FF_FORMAT_TEX] = "tex",
};

const char *
ff_figure_format_mime_type (FfFigureFormat format)
{
  static const char *const types[FF_N_FORMATS] = {
    [FF_FORMAT_PNG] = "image/png",       [FF_FORMAT_SVG] = "image/svg+xml",
    [FF_FORMAT_PDF] = "application/pdf", [FF_FORMAT_GIF] = "image/gif",
    [FF_FORMAT_TEX] = "text/x-tex",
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

gboolean
ff_figure_format_has_pixels (FfFigureFormat format)
{
  return format == FF_FORMAT_PNG || format == FF_FORMAT_GIF;
}

gboolean
ff_figure_format_suits (FfFigureFormat format, FfFigureView view, gboolean animated)
{
  if (format == FF_FORMAT_TEX)
    return !animated && view != FF_FIGURE_TIME_SPACE && view != FF_FIGURE_CUMULATIVE;
  return format != FF_FORMAT_GIF || animated;
}

gboolean
ff_figure_output_is_series (const FfFigureOutput *output)
{
  return output->every_step && (output->format == FF_FORMAT_PNG || output->format == FF_FORMAT_SVG);
}

static double
default_pixel_scale (const FfFigure *figure, FfFigureFormat format)
{
  const double side = fmax (ff_figure_width (figure), ff_figure_height (figure));

  if (format == FF_FORMAT_GIF)
    return fmin (FF_FIGURE_GIF_DPI / FF_FIGURE_UNITS_PER_INCH, FF_FIGURE_GIF_MAX_SIDE / side);
  return fmin (FF_FIGURE_DEFAULT_DPI / FF_FIGURE_UNITS_PER_INCH, FF_FIGURE_DEFAULT_MAX_SIDE / side);
}

/* Pixels for each unit of the figure. Never 0, which would break a cairo context. */
static double
pixel_scale (const FfFigure *figure, const FfFigureOutput *output)
{
  if (output->width == 0 && output->height == 0)
    return output->dpi > 0 ? output->dpi / FF_FIGURE_UNITS_PER_INCH
                           : default_pixel_scale (figure, output->format);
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

/* If @svg_text is not NULL, labels are appended to it as <text> elements instead of being
 * painted. */
static cairo_status_t
paint (FfFigure *figure, const FfFigureOutput *output, cairo_surface_t *surface, double scale,
       GString *svg_text)
{
  cairo_t *cr = cairo_create (surface);
  cairo_status_t status;

  if (!output->transparent || output->format == FF_FORMAT_GIF)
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
  return status;
}

cairo_surface_t *
ff_figure_create_image (const FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  const guint64 pixel_size =
      sizeof (guint32) + (output->format == FF_FORMAT_GIF ? FF_GIF_BYTES_PER_PIXEL : 0);
  int width;
  int height;

  g_return_val_if_fail (figure != NULL && output != NULL, NULL);

  if (!ff_figure_pixel_size (figure, output, &width, &height, error) ||
      !ff_stream_check_memory (pixel_size * (guint64) width * (guint64) height +
                                   ff_figure_working_memory (figure),
                               error))
    return NULL;
  return cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
}

gboolean
ff_figure_paint_image (FfFigure *figure, const FfFigureOutput *output, cairo_surface_t *image,
                       GError **error)
{
  const cairo_status_t status = paint (figure, output, image, pixel_scale (figure, output), NULL);

  cairo_surface_flush (image);
  return ff_stream_check (NULL, status, error);
}

cairo_surface_t *
ff_figure_to_image (FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  cairo_surface_t *image = ff_figure_create_image (figure, output, error);

  if (image != NULL && !ff_figure_paint_image (figure, output, image, error))
    g_clear_pointer (&image, cairo_surface_destroy);
  return image;
}

gboolean
ff_figure_writer_advance (const FfFigureWriter *writer, guint done, guint total, GError **error)
{
  if (writer->progress != NULL)
    writer->progress ((double) done / total, writer->watcher);
  return !g_cancellable_set_error_if_cancelled (writer->cancellable, error);
}

static gboolean
write_png (FfFigure *figure, const FfFigureOutput *output, FfStream *file, GError **error)
{
  cairo_surface_t *image = ff_figure_to_image (figure, output, error);
  cairo_status_t status;

  if (image == NULL)
    return FALSE;
  status = cairo_surface_write_to_png_stream (image, ff_stream_append, file);
  cairo_surface_destroy (image);
  if (!ff_stream_check (file, status, error))
    return FALSE;

  ff_png_add_resolution (file->buffer, pixel_scale (figure, output) * FF_FIGURE_UNITS_PER_INCH);
  return TRUE;
}

/* Finishes and destroys the SVG or PDF @surface. Returns the first failure, from @status on. */
static cairo_status_t
close_surface (cairo_surface_t *surface, cairo_status_t status)
{
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return status;
}

static gboolean
write_svg (FfFigure *figure, const FfFigureOutput *output, FfStream *file, GError **error)
{
  g_autoptr (GString) text = g_string_new (NULL);
  cairo_surface_t *page = cairo_svg_surface_create_for_stream (
      ff_stream_append, file, ff_figure_width (figure), ff_figure_height (figure));

  cairo_svg_surface_set_document_unit (page, CAIRO_SVG_UNIT_PX);
  if (!ff_stream_check (file, close_surface (page, paint (figure, output, page, 1, text)), error) ||
      !ff_stream_check_memory (2 * (file->buffer->len + text->len), error))
    return FALSE;

  ff_svg_add_text (file->buffer, ff_figure_title (figure), text->str);
  return TRUE;
}

static cairo_surface_t *
open_pdf (const FfFigure *figure, FfStream *file)
{
  cairo_surface_t *pdf = cairo_pdf_surface_create_for_stream (
      ff_stream_append, file, ff_figure_width (figure) * PDF_SCALE,
      ff_figure_height (figure) * PDF_SCALE);

  /* Later versions make older LaTeX installations warn. */
  cairo_pdf_surface_restrict_to_version (pdf, CAIRO_PDF_VERSION_1_5);
  cairo_pdf_surface_set_metadata (pdf, CAIRO_PDF_METADATA_CREATOR, "Flowfront " FF_VERSION);
  if (ff_figure_title (figure) != NULL)
    {
      g_autofree char *title = ff_label_clean (ff_figure_title (figure));

      cairo_pdf_surface_set_metadata (pdf, CAIRO_PDF_METADATA_TITLE, title);
    }
  return pdf;
}

static gboolean
write_pdf (FfFigure *figure, const FfFigureOutput *output, FfStream *file, GError **error)
{
  cairo_surface_t *pdf = open_pdf (figure, file);

  return ff_stream_check (file, close_surface (pdf, paint (figure, output, pdf, PDF_SCALE, NULL)),
                          error);
}

static gboolean
write_tex (FfFigure *figure, const FfFigureOutput *output, FfStream *file, GError **error)
{
  FfTikz *tikz = ff_tikz_new (ff_figure_width (figure), ff_figure_height (figure),
                              FF_MILLIMETRES_PER_INCH / FF_FIGURE_UNITS_PER_INCH);
  g_autoptr (GBytes) code = NULL;

  ff_figure_paint (figure, ff_tikz_get_cairo (tikz));
  code = ff_tikz_finish (tikz, ff_figure_title (figure), error);
  return code != NULL && ff_stream_check (file,
                                          ff_stream_append (file, g_bytes_get_data (code, NULL),
                                                            (guint) g_bytes_get_size (code)),
                                          error);
}

GBytes *
ff_figure_to_bytes (FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  static gboolean (*const writers[FF_N_FORMATS]) (FfFigure *, const FfFigureOutput *, FfStream *,
                                                  GError **) = {
    [FF_FORMAT_PNG] = write_png,
    [FF_FORMAT_SVG] = write_svg,
    [FF_FORMAT_PDF] = write_pdf,
    [FF_FORMAT_TEX] = write_tex,
  };
  g_auto (FfStream) file = ff_stream_init (NULL, NULL);

  g_return_val_if_fail (figure != NULL && output != NULL, NULL);
  g_return_val_if_fail (output->format < FF_N_FORMATS && output->format != FF_FORMAT_GIF, NULL);

  if (!ff_stream_check_memory (ff_figure_working_memory (figure), error) ||
      !writers[output->format](figure, output, &file, error))
    return NULL;
  return g_string_free_to_bytes (g_steal_pointer (&file.buffer));
}

static gboolean
write_whole (FfFigure *figure, const FfFigureOutput *output, const FfFigureWriter *writer,
             GError **error)
{
  g_autoptr (GBytes) file = ff_figure_to_bytes (figure, output, error);

  return file != NULL && writer->write (writer->target, g_bytes_get_data (file, NULL),
                                        g_bytes_get_size (file), error);
}

static gboolean
go_to_step (FfFigure *figure, guint step, const FfFigureWriter *writer, GError **error)
{
  ff_figure_set_time (figure, step);
  return ff_figure_writer_advance (writer, step, ff_figure_horizon (figure) + 1, error);
}

static gboolean
write_series (FfFigure *figure, const FfFigureOutput *output, const FfFigureWriter *writer,
              GError **error)
{
  for (guint step = 0; step <= ff_figure_horizon (figure); step++)
    if (!go_to_step (figure, step, writer, error) || !write_whole (figure, output, writer, error))
      return FALSE;
  return TRUE;
}

static gboolean
write_pages (FfFigure *figure, const FfFigureOutput *output, const FfFigureWriter *writer,
             GError **error)
{
  g_auto (FfStream) file = ff_stream_init (writer->write, writer->target);
  cairo_surface_t *pdf = open_pdf (figure, &file);
  cairo_status_t status = CAIRO_STATUS_SUCCESS;

  for (guint step = 0; step <= ff_figure_horizon (figure) && status == CAIRO_STATUS_SUCCESS; step++)
    {
      /* An error in the stream also keeps cairo from writing the rest. */
      if (file.error != NULL || !go_to_step (figure, step, writer, &file.error) ||
          !ff_stream_check_memory (ff_figure_working_memory (figure), &file.error))
        break;
      status = paint (figure, output, pdf, PDF_SCALE, NULL);
      cairo_surface_show_page (pdf);
    }
  return ff_stream_check (&file, close_surface (pdf, status), error) &&
         ff_stream_flush (&file, error);
}

gboolean
ff_figure_write (FfFigure *figure, const FfFigureOutput *output, const FfFigureWriter *writer,
                 GError **error)
{
  gboolean written;

  g_return_val_if_fail (figure != NULL && output != NULL && writer != NULL, FALSE);

  if (output->format == FF_FORMAT_GIF)
    written = ff_animation_write (figure, output, writer, error);
  else if (ff_figure_output_is_series (output))
    written = write_series (figure, output, writer, error);
  else if (output->every_step)
    written = write_pages (figure, output, writer, error);
  else
    written = write_whole (figure, output, writer, error);
  return written && !g_cancellable_set_error_if_cancelled (writer->cancellable, error);
}
