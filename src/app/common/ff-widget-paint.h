/* What a widget needs to use the painters. */
#pragma once

#include "render/ff-paint.h"

#include <gtk/gtk.h>

/* The theme, font and text scale that @widget has now. Cheap enough for every frame. The
 * palette's background is that of the "view" style class. */
FfPaintContext ff_widget_paint_context (GtkWidget *widget);
/* Call once, from the widget's init: it is then redrawn when any of these changes. */
void ff_widget_follow_style (GtkWidget *widget);

/* Shares the pixels of a finished ARGB32 @image, which must not change again. */
GdkTexture *ff_texture_new_for_image (cairo_surface_t *image);
/* Shows such an image. @in_software says that the renderer is a GskCairoRenderer. */
void ff_snapshot_append_image (GtkSnapshot *snapshot, cairo_surface_t *image,
                               const graphene_rect_t *bounds, gboolean in_software);

typedef void (*FfWidgetPaintFunc) (GtkWidget *widget, cairo_t *cr, int width, int height);

/* For a widget's snapshot(): lets @paint draw on the palette's background. */
void ff_widget_snapshot_painting (GtkWidget *widget, GtkSnapshot *snapshot,
                                  FfWidgetPaintFunc paint);
