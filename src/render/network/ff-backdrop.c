#include "render/network/ff-backdrop.h"

#include "model/ff-error.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>

/* A larger picture is scaled down as it is read. */
#define MAX_SIDE 6000

static cairo_surface_t *
image_of (GdkPixbuf *pixbuf)
{
  const int width = gdk_pixbuf_get_width (pixbuf);
  const int height = gdk_pixbuf_get_height (pixbuf);
  const gsize channels = (gsize) gdk_pixbuf_get_n_channels (pixbuf);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);

  if (cairo_surface_status (image) != CAIRO_STATUS_SUCCESS)
    {
      cairo_surface_destroy (image);
      return NULL;
    }
  for (gsize y = 0; y < (gsize) height; y++)
    {
      const guint8 *from =
          gdk_pixbuf_read_pixels (pixbuf) + y * (gsize) gdk_pixbuf_get_rowstride (pixbuf);
      guint32 *to = (guint32 *) cairo_image_surface_get_data (image) +
                    y * (gsize) cairo_image_surface_get_stride (image) / sizeof (guint32);

      /* cairo's colours are multiplied by their alpha. */
      for (int x = 0; x < width; x++, from += channels)
        {
          const guint32 alpha = channels == 4 ? from[3] : 255;

          to[x] = alpha << 24 | from[0] * alpha / 255 << 16 | from[1] * alpha / 255 << 8 |
                  from[2] * alpha / 255;
        }
    }
  cairo_surface_mark_dirty (image);
  return image;
}

static cairo_surface_t *
read_image (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);
  g_autoptr (GdkPixbuf) pixbuf = NULL;
  cairo_surface_t *image = NULL;
  int width;
  int height;

  /* The path comes from a file, and reading a pipe or a device might never end. */
  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR))
    {
      g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("The picture “%s” was not found."), name);
      return NULL;
    }
  if (gdk_pixbuf_get_file_info (path, &width, &height) != NULL)
    pixbuf = MAX (width, height) > MAX_SIDE
                 ? gdk_pixbuf_new_from_file_at_size (path, MAX_SIDE, MAX_SIDE, NULL)
                 : gdk_pixbuf_new_from_file (path, NULL);
  if (pixbuf != NULL)
    image = image_of (pixbuf);
  if (image == NULL)
    g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                 _("“%s” could not be read as a picture. PNG and JPEG files work."), name);
  return image;
}

gboolean
ff_backdrop_load (FfBackdrop *backdrop, const FfMapPicture *picture, const char *folder,
                  GError **error)
{
  g_autofree char *base = folder != NULL ? g_canonicalize_filename (folder, NULL) : NULL;
  g_autofree char *path =
      picture->path != NULL ? g_canonicalize_filename (picture->path, base) : NULL;

  if (g_strcmp0 (path, backdrop->path) == 0)
    return TRUE;
  ff_backdrop_clear (backdrop);
  backdrop->path = g_steal_pointer (&path);
  if (backdrop->path != NULL)
    backdrop->image = read_image (backdrop->path, error);
  return backdrop->path == NULL || backdrop->image != NULL;
}

/* The image, halved as often as it still has @width pixels across. cairo's good filter takes long
 * to shrink a large image, so on the screen that is done once, and not for each frame. */
static cairo_surface_t *
image_for_width (FfBackdrop *backdrop, double width)
{
  const int whole_width = cairo_image_surface_get_width (backdrop->image);
  const int whole_height = cairo_image_surface_get_height (backdrop->image);
  int divisor = 1;
  cairo_t *cr;

  while (whole_width >= 2 * divisor * MAX (width, 1) && whole_height >= 2 * divisor)
    divisor *= 2;
  if (divisor == 1)
    return backdrop->image;
  if (backdrop->small != NULL &&
      cairo_image_surface_get_width (backdrop->small) == whole_width / divisor)
    return backdrop->small;

  g_clear_pointer (&backdrop->small, cairo_surface_destroy);
  backdrop->small = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, whole_width / divisor,
                                                whole_height / divisor);
  cr = cairo_create (backdrop->small);
  cairo_scale (cr, 1.0 / divisor, 1.0 / divisor);
  cairo_set_source_surface (cr, backdrop->image, 0, 0);
  cairo_paint (cr);
  cairo_destroy (cr);
  return backdrop->small;
}

void
ff_backdrop_paint (FfBackdrop *backdrop, const FfMapPicture *picture, cairo_t *cr,
                   const FfPaintContext *context, const FfViewport *viewport)
{
  const FfVector corner = ff_viewport_to_picture (viewport, picture->position);
  const FfRect box = { corner.x, corner.y, picture->size.x * viewport->scale,
                       picture->size.y * viewport->scale };
  const FfRect view = { 0, 0, viewport->width, viewport->height };
  /* Beyond these sizes the matrix would overflow cairo's fixed-point numbers. */
  const gboolean drawable = MIN (box.width, box.height) >= 1 && MAX (box.width, box.height) < 1e6;
  cairo_surface_t *image = backdrop->image;
  FfVector density;

  if (image == NULL || picture->path == NULL || !drawable || !ff_rect_overlaps (box, view))
    return;
  cairo_surface_get_device_scale (cairo_get_group_target (cr), &density.x, &density.y);
  if (!context->exporting)
    image = image_for_width (backdrop, box.width * density.x);

  cairo_save (cr);
  cairo_rectangle (cr, view.x, view.y, view.width, view.height);
  cairo_clip (cr);
  cairo_rectangle (cr, box.x, box.y, box.width, box.height);
  cairo_clip (cr);
  cairo_translate (cr, box.x, box.y);
  cairo_scale (cr, box.width / cairo_image_surface_get_width (image),
               box.height / cairo_image_surface_get_height (image));
  cairo_set_source_surface (cr, image, 0, 0);
  cairo_pattern_set_filter (cairo_get_source (cr),
                            context->exporting ? CAIRO_FILTER_GOOD : CAIRO_FILTER_BILINEAR);
  /* Most pictures are light, and would drown the light lines of a dark style. */
  cairo_paint_with_alpha (cr,
                          picture->opacity * (context->palette->background.green < 0.5 ? 0.4 : 1));
  cairo_restore (cr);
}

void
ff_backdrop_clear (FfBackdrop *backdrop)
{
  g_clear_pointer (&backdrop->path, g_free);
  g_clear_pointer (&backdrop->image, cairo_surface_destroy);
  g_clear_pointer (&backdrop->small, cairo_surface_destroy);
}
