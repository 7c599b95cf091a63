#include "app/flow/ff-time-slider.h"

#include "app/common/ff-announce.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-widget-paint.h"
#include "render/plot/ff-time-strip.h"

#include <math.h>

/* At text scale 1. */
#define LEAST_WIDTH 120
#define HEIGHT 60
/* The steps that an arrow key moves with Ctrl or Shift. */
#define LONG_STRIDE 5

struct _FfTimeSlider
{
  GtkDrawingArea parent_instance;

  FfWorkspace *workspace;
  FfPlayback *playback;
  FfTimeStrip *strip; /* made when first needed */
};

G_DEFINE_FINAL_TYPE (FfTimeSlider, ff_time_slider, GTK_TYPE_DRAWING_AREA)

static FfTimeStrip *
strip_of (FfTimeSlider *self)
{
  if (self->strip == NULL)
    self->strip =
        ff_time_strip_new (ff_workspace_get_network (self->workspace),
                           ff_results_get_flow (ff_workspace_get_results (self->workspace)));
  return self->strip;
}

static void
describe (FfTimeSlider *self)
{
  const double time = ff_playback_get_time (self->playback);
  g_autofree char *text = ff_time_strip_describe (strip_of (self), (guint) time);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_VALUE_MIN, 0.0,
                                  GTK_ACCESSIBLE_PROPERTY_VALUE_MAX,
                                  (double) ff_workspace_get_network (self->workspace)->horizon,
                                  GTK_ACCESSIBLE_PROPERTY_VALUE_NOW, time,
                                  GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, text, -1);
  ff_describe (self, text);
}

static void
draw (GtkWidget *widget, cairo_t *cr, int width, int height)
{
  FfTimeSlider *self = FF_TIME_SLIDER (widget);
  const FfPaintContext context = ff_widget_paint_context (widget);

  ff_time_strip_paint (
      strip_of (self), cr, &context, width, height,
      ff_playback_get_totals (self->playback) ? -1 : ff_playback_get_time (self->playback));
  /* While playing, a screen reader would speak on every frame. */
  if (!ff_playback_get_playing (self->playback))
    describe (self);
}

static void
ff_time_slider_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ff_widget_snapshot_painting (widget, snapshot, draw);
}

static void
ff_time_slider_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                        int *natural, int *minimum_baseline, int *natural_baseline)
{
  const int size = orientation == GTK_ORIENTATION_HORIZONTAL ? LEAST_WIDTH : HEIGHT;

  *minimum = *natural = (int) (size * ff_widget_paint_context (widget).text_scale);
}

static void
forget_strip (FfTimeSlider *self)
{
  g_clear_pointer (&self->strip, ff_time_strip_free);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static gboolean
on_tooltip (FfTimeSlider *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const double time = by_keyboard ? ff_playback_get_time (self->playback)
                                  : round (ff_time_strip_pick (strip_of (self), x));
  g_autofree char *text = ff_time_strip_describe (strip_of (self), (guint) time);

  gtk_tooltip_set_text (tooltip, text);
  return TRUE;
}

static void
pause_at (FfTimeSlider *self, double time)
{
  ff_playback_set_playing (self->playback, FALSE);
  ff_playback_set_time (self->playback, time);
}

static void
on_drag (FfTimeSlider *self, double unused_x, double unused_y, GtkGesture *gesture)
{
  double x;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (self->strip != NULL && gtk_gesture_get_point (gesture, NULL, &x, NULL))
    pause_at (self, ff_time_strip_pick (self->strip, x));
}

static gboolean
on_scroll (FfTimeSlider *self, double dx, double dy)
{
  ff_playback_step (self->playback, (int) (dx - dy));
  return GDK_EVENT_STOP;
}

static gboolean
on_key (FfTimeSlider *self, guint key, guint code, GdkModifierType state)
{
  const int stride = (state & (GDK_CONTROL_MASK | GDK_SHIFT_MASK)) != 0 ? LONG_STRIDE : 1;

  if (key == GDK_KEY_Left || key == GDK_KEY_KP_Left || key == GDK_KEY_Down)
    ff_playback_step (self->playback, -stride);
  else if (key == GDK_KEY_Right || key == GDK_KEY_KP_Right || key == GDK_KEY_Up)
    ff_playback_step (self->playback, stride);
  else if (key == GDK_KEY_Home || key == GDK_KEY_KP_Home)
    pause_at (self, 0);
  else if (key == GDK_KEY_End || key == GDK_KEY_KP_End)
    pause_at (self, ff_workspace_get_network (self->workspace)->horizon);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

void
ff_time_slider_attach (FfTimeSlider *self, FfWorkspace *workspace)
{
  g_return_if_fail (FF_IS_TIME_SLIDER (self));

  self->workspace = ff_hold (self, workspace);
  self->playback = ff_workspace_get_playback (workspace);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (forget_strip), self);
  ff_connect (ff_workspace_get_results (workspace), "flow-changed", G_CALLBACK (forget_strip),
              self);
  ff_connect (self->playback, "notify", G_CALLBACK (gtk_widget_queue_draw), self);
}

static void
ff_time_slider_finalize (GObject *object)
{
  g_clear_pointer (&FF_TIME_SLIDER (object)->strip, ff_time_strip_free);
  G_OBJECT_CLASS (ff_time_slider_parent_class)->finalize (object);
}

static void
ff_time_slider_class_init (FfTimeSliderClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_time_slider_finalize;
  widget_class->snapshot = ff_time_slider_snapshot;
  widget_class->measure = ff_time_slider_measure;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_SLIDER);
  ff_set_template (widget_class, "flow/ff-time-slider.ui");
  gtk_widget_class_bind_template_callback (widget_class, on_tooltip);
  gtk_widget_class_bind_template_callback (widget_class, on_drag);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ff_time_slider_init (FfTimeSlider *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "ew-resize");
  ff_widget_follow_style (GTK_WIDGET (self));
}
