#include "app/flow/ff-playback-bar.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/flow/ff-time-slider.h"
#include "model/ff-display.h"

#include <glib/gi18n.h>

/* A longer gap between frames counts as this long, so that a stall skips no steps. */
#define LONGEST_FRAME_SECONDS 0.25

static const double speeds[] = { 0.25, 0.5, 1, 2, 4, 8 };

struct _FfPlaybackBar
{
  AdwBin parent_instance;

  GtkButton *play;
  FfTimeSlider *time;
  GtkInscription *moment;
  GtkDropDown *speed;
  GtkStringList *speed_names;
  GtkWidget *totals;

  FfWorkspace *workspace;
  FfPlayback *playback;
  guint tick;
  gint64 last_frame;
};

G_DEFINE_FINAL_TYPE (FfPlaybackBar, ff_playback_bar, ADW_TYPE_BIN)

static char *
describe_moment (const FfNetwork *network, double time)
{
  g_autofree char *moment = ff_display_moment (network, time);

  if (network->clock.enabled)
    return g_steal_pointer (&moment);
  /* Translators: the current step, such as 1.4, and the last. */
  return g_strdup_printf (_("step %s of %u"), moment, network->horizon);
}

/* With a clock the bar shows the time, and leaves the step to this tooltip. */
static gboolean
on_moment_tooltip (FfPlaybackBar *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  static const FfClock steps = { .enabled = FALSE };
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  g_autofree char *step = ff_clock_format_step (&steps, ff_playback_get_time (self->playback));
  g_autofree char *text = g_strdup_printf (_("step %s of %u"), step, network->horizon);

  gtk_tooltip_set_text (tooltip, text);
  return network->clock.enabled;
}

static void
show_time (FfPlaybackBar *self)
{
  const double time = ff_playback_get_time (self->playback);
  g_autofree char *text = ff_playback_get_totals (self->playback)
                              ? g_strdup (_("all steps"))
                              : describe_moment (ff_workspace_get_network (self->workspace), time);

  if (g_strcmp0 (text, gtk_inscription_get_text (self->moment)) != 0)
    gtk_inscription_set_text (self->moment, text);
}

static void
show_horizon (FfPlaybackBar *self)
{
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  g_autofree char *longest = describe_moment (network, network->horizon + 0.5);
  /* A fixed width keeps the slider still while the text changes. */
  const guint width = (guint) MAX (g_utf8_strlen (longest, -1), g_utf8_strlen (_("all steps"), -1));

  gtk_inscription_set_min_chars (self->moment, width);
  /* A static network has one moment, so there is nothing to play or to choose. */
  gtk_widget_set_visible (GTK_WIDGET (self), network->horizon > 0);
  show_time (self);
}

static gboolean
on_frame (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  FfPlaybackBar *self = FF_PLAYBACK_BAR (widget);
  const gint64 now = gdk_frame_clock_get_frame_time (clock);
  const double seconds =
      self->last_frame != 0 ? (double) (now - self->last_frame) / G_USEC_PER_SEC : 0;
  gboolean smooth;

  self->last_frame = now;
  g_object_get (gtk_widget_get_settings (widget), "gtk-enable-animations", &smooth, NULL);
  ff_playback_advance (self->playback, MIN (seconds, LONGEST_FRAME_SECONDS), smooth);
  return G_SOURCE_CONTINUE;
}

static void
show_playing (FfPlaybackBar *self)
{
  const gboolean playing = ff_playback_get_playing (self->playback);
  const char *name = playing ? _("Pause") : _("Play");

  gtk_button_set_icon_name (self->play, playing ? "media-playback-pause-symbolic"
                                                : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->play), name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->play), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  -1);
  if (self->tick != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick);
  self->tick = playing ? gtk_widget_add_tick_callback (GTK_WIDGET (self), on_frame, NULL, NULL) : 0;
  self->last_frame = 0;
}

static void
on_previous (FfPlaybackBar *self)
{
  ff_playback_step (self->playback, -1);
}

static void
on_next (FfPlaybackBar *self)
{
  ff_playback_step (self->playback, 1);
}

static void
on_play (FfPlaybackBar *self)
{
  ff_playback_set_playing (self->playback, !ff_playback_get_playing (self->playback));
}

static void
on_speed (FfPlaybackBar *self)
{
  const guint index = gtk_drop_down_get_selected (self->speed);

  if (self->playback != NULL && index < G_N_ELEMENTS (speeds))
    g_object_set (self->playback, "speed", speeds[index], NULL);
}

static void
ff_playback_bar_class_init (FfPlaybackBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (FF_TYPE_TIME_SLIDER);
  ff_set_template (widget_class, "flow/ff-playback-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, FfPlaybackBar, play);
  gtk_widget_class_bind_template_child (widget_class, FfPlaybackBar, time);
  gtk_widget_class_bind_template_child (widget_class, FfPlaybackBar, moment);
  gtk_widget_class_bind_template_child (widget_class, FfPlaybackBar, speed);
  gtk_widget_class_bind_template_child (widget_class, FfPlaybackBar, speed_names);
  gtk_widget_class_bind_template_child (widget_class, FfPlaybackBar, totals);
  gtk_widget_class_bind_template_callback (widget_class, on_previous);
  gtk_widget_class_bind_template_callback (widget_class, on_next);
  gtk_widget_class_bind_template_callback (widget_class, on_play);
  gtk_widget_class_bind_template_callback (widget_class, on_moment_tooltip);
  gtk_widget_class_bind_template_callback (widget_class, on_speed);
}

static void
ff_playback_bar_init (FfPlaybackBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (guint i = 0; i < G_N_ELEMENTS (speeds); i++)
    {
      gtk_string_list_take (self->speed_names, g_strdup_printf ("%g×", speeds[i]));
      if (speeds[i] == 1)
        gtk_drop_down_set_selected (self->speed, i);
    }
}

GtkWidget *
ff_playback_bar_new (FfWorkspace *workspace)
{
  FfPlaybackBar *self = g_object_new (FF_TYPE_PLAYBACK_BAR, NULL);

  self->workspace = ff_hold (self, workspace);
  self->playback = ff_workspace_get_playback (workspace);
  ff_time_slider_attach (self->time, workspace);
  g_object_bind_property (self->playback, "totals", self->totals, "active",
                          G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  ff_connect (self->playback, "notify::time", G_CALLBACK (show_time), self);
  ff_connect (self->playback, "notify::totals", G_CALLBACK (show_time), self);
  ff_connect (self->playback, "notify::playing", G_CALLBACK (show_playing), self);
  ff_connect (ff_workspace_get_document (workspace), "changed", G_CALLBACK (show_horizon), self);
  show_horizon (self);
  show_playing (self);
  return GTK_WIDGET (self);
}
