/* The templates, style sheets and icons that are compiled into the program. */
#pragma once

#include <gtk/gtk.h>

#define FF_RESOURCE_PATH "/io/github/flowfront/Flowfront"

/* Adds the icons, and the style.css of every folder of ui/, to the default display. */
void ff_style_load (void);
/* Adds a style class to @widget, or removes it. */
void ff_set_css_class (gpointer widget, const char *name, gboolean present);
/* Gives a class the template at @path in ui/, such as "flow/ff-trace-pane.ui". */
void ff_set_template (GtkWidgetClass *widget_class, const char *path);
