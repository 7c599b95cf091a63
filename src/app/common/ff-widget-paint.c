#include "app/common/ff-widget-paint.h"

#include "app/common/ff-object.h"
#include "render/ff-frame-image.h"

#include <adwaita.h>
#include <pango/pangocairo.h>

/* GNOME's default font of 11 points, in pixels. It is text scale 1. */
#define DEFAULT_FONT_PIXELS (11 * 96 / 72.0)

static FfTheme
current_theme (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();
  const gboolean dark = adw_style_manager_get_dark (style);

  if (adw_style_manager_get_high_contrast (style))
    return dark ? FF_THEME_HIGH_CONTRAST_DARK : FF_THEME_HIGH_CONTRAST;
  return dark ? FF_THEME_DARK : FF_THEME_LIGHT;
}

FfPaintContext
ff_widget_paint_context (GtkWidget *widget)
{
  FfPaintContext context = ff_paint_context (current_theme ());
  PangoContext *pango = gtk_widget_get_pango_context (widget);
  const PangoFontDescription *font = pango_context_get_font_description (pango);
  const char *family = pango_font_description_get_family (font);
  const double dpi = pango_cairo_context_get_resolution (pango);
  double pixels = pango_units_to_double (pango_font_description_get_size (font));

  if (!pango_font_description_get_size_is_absolute (font))
    pixels *= (dpi > 0 ? dpi : 96) / 72;
  if (family != NULL)
    context.font_family = g_intern_string (family);
  /* Labels are smaller than the desktop's text already, so they only ever grow with it. */
  context.text_scale = CLAMP (pixels / DEFAULT_FONT_PIXELS, 1.0, 4.0);
  return context;
}

static void
redraw_on (gpointer object, const char *signal, GtkWidget *widget)
{
  ff_connect (object, signal, G_CALLBACK (gtk_widget_queue_resize), widget);
}

void
ff_widget_follow_style (GtkWidget *widget)
{
  redraw_on (adw_style_manager_get_default (), "notify::dark", widget);
  redraw_on (adw_style_manager_get_default (), "notify::high-contrast", widget);
  redraw_on (gtk_widget_get_settings (widget), "notify::gtk-font-name", widget);
  redraw_on (gtk_widget_get_settings (widget), "notify::gtk-xft-dpi", widget);
}

GdkTexture *
ff_texture_new_for_image (cairo_surface_t *image)
{
  const gsize stride = (gsize) cairo_image_surface_get_stride (image);
  const int height = cairo_image_surface_get_height (image);
  g_autoptr (GBytes) bytes = g_bytes_new_with_free_func (
      cairo_image_surface_get_data (image), stride * (gsize) height,
      (GDestroyNotify) cairo_surface_destroy, cairo_surface_reference (image));

  return gdk_memory_texture_new (cairo_image_surface_get_width (image), height, GDK_MEMORY_DEFAULT,
                                 bytes, stride);
}

/* For GskCairoRenderer, which in GTK 4.8 converts a texture pixel by pixel in every frame. */
static void
append_as_surface (GtkSnapshot *snapshot, cairo_surface_t *image, const graphene_rect_t *bounds)
{
  static const cairo_user_data_key_t key;
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, bounds);

  cairo_set_source_surface (cr, image, 0, 0);
  cairo_paint (cr);
  /* cairo copies the pixels if @image is destroyed before the recording surface that refers to it,
   * so the recording surface keeps a reference. */
  if (cairo_surface_set_user_data (cairo_get_target (cr), &key, image,
                                   (cairo_destroy_func_t) cairo_surface_destroy) ==
      CAIRO_STATUS_SUCCESS)
    cairo_surface_reference (image);
  cairo_destroy (cr);
}

void
ff_snapshot_append_image (GtkSnapshot *snapshot, cairo_surface_t *image,
                          const graphene_rect_t *bounds, gboolean in_software)
{
  g_autoptr (GdkTexture) texture = in_software ? NULL : ff_texture_new_for_image (image);

  if (in_software)
    append_as_surface (snapshot, image, bounds);
  else
    gtk_snapshot_append_texture (snapshot, texture, bounds);
}

/* Paints into an image, because gtk_snapshot_append_cairo() would record every shape and replay it
 * at each render. */
void
ff_widget_snapshot_painting (GtkWidget *widget, GtkSnapshot *snapshot, FfWidgetPaintFunc paint)
{
  const int scale = gtk_widget_get_scale_factor (widget);
  const int width = gtk_widget_get_width (widget);
  const int height = gtk_widget_get_height (widget);
  const graphene_rect_t bounds = GRAPHENE_RECT_INIT (0, 0, (float) width, (float) height);
  cairo_surface_t *image = ff_frame_image_new (width * scale, height * scale);
  cairo_t *cr;

  if (image == NULL)
    return;
  cairo_surface_set_device_scale (image, scale, scale);
  cr = cairo_create (image);
  ff_color_set (cr, ff_widget_paint_context (widget).palette->background);
  cairo_paint (cr);
  paint (widget, cr, width, height);
  cairo_destroy (cr);
  cairo_surface_flush (image);

  ff_snapshot_append_image (
      snapshot, image, &bounds,
      GSK_IS_CAIRO_RENDERER (gtk_native_get_renderer (gtk_widget_get_native (widget))));
  cairo_surface_destroy (image);
}
