#include "app/common/ff-style.h"

void
ff_style_load (void)
{
  GdkDisplay *display = gdk_display_get_default ();
  g_auto (GStrv) folders = g_resources_enumerate_children (FF_RESOURCE_PATH, 0, NULL);

  gtk_icon_theme_add_resource_path (gtk_icon_theme_get_for_display (display),
                                    FF_RESOURCE_PATH "/icons");
  for (guint i = 0; folders[i] != NULL; i++)
    {
      g_autofree char *path = g_build_path ("/", FF_RESOURCE_PATH, folders[i], "style.css", NULL);
      if (!g_resources_get_info (path, 0, NULL, NULL, NULL))
        continue;

      g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();
      gtk_css_provider_load_from_resource (provider, path);
      gtk_style_context_add_provider_for_display (display, GTK_STYLE_PROVIDER (provider),
                                                  GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    }
}

void
ff_set_css_class (gpointer widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

void
ff_set_template (GtkWidgetClass *widget_class, const char *path)
{
  g_autofree char *resource = g_strconcat (FF_RESOURCE_PATH "/", path, NULL);

  gtk_widget_class_set_template_from_resource (widget_class, resource);
}
