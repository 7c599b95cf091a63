#include "app/export/ff-widget-paint.h"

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
  g_signal_connect_object (object, signal, G_CALLBACK (gtk_widget_queue_resize), widget,
                           G_CONNECT_SWAPPED);
}

void
ff_widget_follow_style (GtkWidget *widget)
{
  redraw_on (adw_style_manager_get_default (), "notify::dark", widget);
  redraw_on (adw_style_manager_get_default (), "notify::high-contrast", widget);
  redraw_on (gtk_widget_get_settings (widget), "notify::gtk-font-name", widget);
  redraw_on (gtk_widget_get_settings (widget), "notify::gtk-xft-dpi", widget);
}
