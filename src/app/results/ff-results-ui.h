/* What the views of results share. */
#pragma once

#include "app/ff-style.h"

#include <gtk/gtk.h>

#define FF_RESULTS_UI FF_RESOURCE_PATH "/results/"

static inline void
ff_set_css_class (gpointer widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}
