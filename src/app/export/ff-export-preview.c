#include "app/export/ff-export-preview.h"

#include "app/common/ff-widget-paint.h"
#include "app/export/ff-export-text.h"
#include "render/figure/ff-animation.h"

#include <glib/gi18n.h>
#include <math.h>

/* A picture is painted larger than it is shown, so it stays sharp if the dialog grows. */
#define WIDTH 1000
#define HEIGHT 900

typedef struct
{
  FfExportPreview public;
  FfFigureOutput small;
  FfPages *pages;
  FfFigure *figure;
  gboolean animated;
  FfTimeline timeline; /* of a GIF */
} Preview;

static char *
describe_size (const FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  const double millimetres = FF_MILLIMETRES_PER_INCH / FF_FIGURE_UNITS_PER_INCH;
  const double across = ff_figure_width (figure) * millimetres;
  const double down = ff_figure_height (figure) * millimetres;
  int width;
  int height;

  if (!ff_figure_format_has_pixels (output->format))
    return g_strdup_printf (_("%.0f × %.0f mm, sharp at any size"), across, down);
  if (!ff_figure_pixel_size (figure, output, &width, &height, error))
    return NULL;
  return g_strdup_printf (_("%d × %d pixels, %.0f × %.0f mm"), width, height, across, down);
}

static char *
describe_pages (guint count)
{
  return g_strdup_printf (ngettext ("%u page", "%u pages", count), count);
}

static char *
describe_animation (const Preview *preview, const FfFigureOutput *output)
{
  const guint count = preview->public.n_pictures;

  if (output->format == FF_FORMAT_GIF)
    /* Translators: the length of an animation, in seconds. */
    return g_strdup_printf (_("A loop of %.0f s"),
                            ff_export_preview_start (&preview->public, count) / 100.0);
  if (ff_figure_output_is_series (output))
    return g_strdup_printf (ngettext ("%u numbered file", "%u numbered files", count), count);
  return describe_pages (count);
}

static gboolean
take_figure (Preview *preview, const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  const FfFigureOutput output =
      ff_export_options_output (&job->options, job->options.output.format);
  g_autofree char *size = NULL;
  GString *summary;

  preview->figure = ff_export_job_make_figure (job, cancellable, error);
  size = preview->figure != NULL ? describe_size (preview->figure, &output, error) : NULL;
  if (size == NULL)
    return FALSE;

  preview->small.transparent = output.transparent;
  preview->animated = job->options.kind == FF_KIND_ANIMATION;
  preview->public.n_pictures = output.every_step ? ff_figure_horizon (preview->figure) + 1 : 1;
  if (output.format == FF_FORMAT_GIF)
    {
      preview->timeline =
          ff_animation_timeline (preview->figure, ff_export_job_seconds (job, preview->figure));
      preview->public.n_pictures = preview->timeline.n_frames;
      preview->public.plays = TRUE;
    }

  summary = g_string_new (NULL);
  if (preview->animated)
    {
      g_autofree char *length = describe_animation (preview, &output);

      g_string_printf (summary, "%s · ", length);
    }
  g_string_append (summary, size);
  if (ff_figure_notice (preview->figure) != NULL)
    g_string_append_printf (summary, "\n%s", ff_figure_notice (preview->figure));
  preview->public.summary = g_string_free (summary, FALSE);
  return TRUE;
}

static gboolean
take_pages (Preview *preview, const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  preview->pages = ff_export_job_make_pages (job, cancellable, error);
  if (preview->pages == NULL)
    return FALSE;
  preview->public.is_document = TRUE;
  preview->public.n_pictures = ff_pages_count (preview->pages);
  preview->public.summary = describe_pages (preview->public.n_pictures);
  return TRUE;
}

static gboolean
take_text (Preview *preview, const FfExportJob *job, GCancellable *cancellable, GError **error)
{
  g_autoptr (GBytes) text = ff_export_job_make_text (job, cancellable, error);

  if (text != NULL)
    preview->public.text = ff_export_text_preview (job, text, &preview->public.summary);
  return text != NULL;
}

FfExportPreview *
ff_export_preview_new (const FfExportJob *job, guint scale_factor, GCancellable *cancellable,
                       GError **error)
{
  Preview *preview = g_atomic_rc_box_new0 (Preview);
  g_autoptr (FfExportPreview) owned = &preview->public;
  const FfExportKind kind = job->options.kind;

  if (ff_export_kind_is_text (kind))
    return take_text (preview, job, cancellable, error) ? g_steal_pointer (&owned) : NULL;

  preview->small =
      (FfFigureOutput){ .width = WIDTH * scale_factor, .height = HEIGHT * scale_factor };
  if (!(ff_export_kind_has_figure (kind) ? take_figure : take_pages) (preview, job, cancellable,
                                                                      error) ||
      g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  owned->first_picture = ff_export_preview_paint (owned, 0, error);
  return owned->first_picture != NULL ? g_steal_pointer (&owned) : NULL;
}

FfExportPreview *
ff_export_preview_ref (FfExportPreview *preview)
{
  return g_atomic_rc_box_acquire (preview);
}

static void
preview_clear (gpointer data)
{
  Preview *preview = data;

  g_free (preview->public.summary);
  g_free (preview->public.text);
  g_clear_object (&preview->public.first_picture);
  g_clear_pointer (&preview->figure, ff_figure_free);
  g_clear_pointer (&preview->pages, ff_pages_free);
}

void
ff_export_preview_unref (FfExportPreview *preview)
{
  g_atomic_rc_box_release_full (preview, preview_clear);
}

static cairo_surface_t *
paint_page (const Preview *preview, guint index, GError **error)
{
  const double scale = preview->small.width / ff_pages_width (preview->pages);
  cairo_surface_t *image =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) preview->small.width,
                                  (int) lround (ff_pages_height (preview->pages) * scale));
  cairo_t *cr = cairo_create (image);

  ff_color_set (cr, ff_palette_get (FF_THEME_PRINT)->background);
  cairo_paint (cr);
  cairo_scale (cr, scale, scale);
  ff_pages_paint (preview->pages, index, cr);
  cairo_surface_flush (image);
  if (!ff_stream_check (NULL, cairo_status (cr), error))
    g_clear_pointer (&image, cairo_surface_destroy);
  cairo_destroy (cr);
  return image;
}

GdkTexture *
ff_export_preview_paint (FfExportPreview *preview, guint index, GError **error)
{
  const Preview *whole = (Preview *) preview;
  cairo_surface_t *image;
  GdkTexture *picture;

  g_return_val_if_fail (index < preview->n_pictures, NULL);

  if (whole->animated)
    ff_figure_set_time (whole->figure,
                        preview->plays ? ff_timeline_time (&whole->timeline, index) : index);
  image = whole->pages != NULL ? paint_page (whole, index, error)
                               : ff_figure_to_image (whole->figure, &whole->small, error);
  if (image == NULL)
    return NULL;
  picture = ff_texture_new_for_image (image);
  cairo_surface_destroy (image);
  return picture;
}

guint
ff_export_preview_start (const FfExportPreview *preview, guint index)
{
  return ff_timeline_start (&((const Preview *) preview)->timeline, index);
}
