/* Presenting: the network, the frontier and the time bar fill the screen in large type. */
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/window/ff-window-private.h"

#include <glib/gi18n.h>

/* Screens narrower or wider than these get smaller or larger type. */
#define SMALL_SCREEN 1200
#define LARGE_SCREEN 1700

static gboolean
is_blank (FfWindow *self)
{
  return gtk_widget_has_css_class (GTK_WIDGET (self), "blank");
}

static void
set_blank (FfWindow *self, gboolean blank)
{
  ff_set_css_class (self, "blank", blank);
  gtk_widget_set_opacity (GTK_WIDGET (self->toasts), blank ? 0 : 1);
  gtk_widget_set_can_target (GTK_WIDGET (self->toasts), !blank);
}

static void
stop_presenting (FfWindow *self)
{
  g_object_set (self->workspace, "presenting", FALSE, NULL);
}

static void
fit_type_to_screen (FfWindow *self)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (self));
  GdkMonitor *monitor =
      surface != NULL
          ? gdk_display_get_monitor_at_surface (gdk_surface_get_display (surface), surface)
          : NULL;
  GdkRectangle screen = { .width = SMALL_SCREEN };

  if (monitor != NULL)
    gdk_monitor_get_geometry (monitor, &screen);
  ff_set_css_class (self, "small-screen", screen.width < SMALL_SCREEN);
  ff_set_css_class (self, "large-screen", screen.width > LARGE_SCREEN);
}

static void
on_presenting_changed (FfWindow *self)
{
  GtkWindow *window = GTK_WINDOW (self);
  const gboolean presenting = ff_workspace_get_presenting (self->workspace);

  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "present")),
      g_variant_new_boolean (presenting));
  ff_set_css_class (self, "presenting", presenting);
  set_blank (self, FALSE);
  gtk_widget_set_visible (self->bars, !presenting);
  if (presenting)
    {
      self->was_fullscreen = gtk_window_is_fullscreen (window);
      fit_type_to_screen (self);
      gtk_window_fullscreen (window);
      ff_window_show_toast (self, _("Page Down: next point · Arrows: time · Esc: leave"));
      return;
    }
  if (!self->was_fullscreen)
    gtk_window_unfullscreen (window);
  if (self->focus_before != NULL)
    gtk_widget_grab_focus (self->focus_before);
}

static void
on_change_state (FfWindow *self, GVariant *state)
{
  const gboolean presenting = g_variant_get_boolean (state);

  if (self->workbench == NULL || presenting == ff_workspace_get_presenting (self->workspace))
    return;
  if (presenting)
    {
      ff_window_apply_typing (self);
      g_set_weak_pointer (&self->focus_before, gtk_window_get_focus (GTK_WINDOW (self)));
    }
  g_object_set (self->workspace, "presenting", presenting, NULL);
}

/* The desktop has its own ways out of the full screen. */
static void
on_fullscreen_changed (FfWindow *self)
{
  if (!gtk_window_is_fullscreen (GTK_WINDOW (self)))
    stop_presenting (self);
}

static void
move (FfWindow *self, int points)
{
  ff_results_move (ff_workspace_get_results (self->workspace), points);
  ff_workspace_play_choice (self->workspace);
}

/* A presenter's remote sends Page Up, Page Down, F5 or Esc, and B or the full stop to blank the
 * screen. No key reaches the views, so none can edit the network by mistake. */
static gboolean
on_key (FfWindow *self, guint key)
{
  FfPlayback *playback = ff_workspace_get_playback (self->workspace);
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  const gboolean in_popover = focus != NULL && gtk_widget_get_native (focus) != GTK_NATIVE (self);

  if (!ff_workspace_get_presenting (self->workspace) || in_popover)
    return GDK_EVENT_PROPAGATE;
  if (is_blank (self))
    {
      set_blank (self, FALSE);
      return GDK_EVENT_STOP;
    }
  switch (gdk_keyval_to_lower (key))
    {
    case GDK_KEY_Page_Up:
    case GDK_KEY_Up:
      move (self, -1);
      break;
    case GDK_KEY_Page_Down:
    case GDK_KEY_Down:
      move (self, 1);
      break;
    case GDK_KEY_Home:
      move (self, G_MININT);
      break;
    case GDK_KEY_End:
      move (self, G_MAXINT);
      break;
    case GDK_KEY_Left:
      ff_playback_step (playback, -1);
      break;
    case GDK_KEY_Right:
      ff_playback_step (playback, 1);
      break;
    case GDK_KEY_space:
      ff_playback_set_playing (playback, !ff_playback_get_playing (playback));
      break;
    case GDK_KEY_s:
      ff_workspace_set_show (self->workspace,
                             (ff_workspace_get_show (self->workspace) + 1) % FF_N_SHOWS);
      break;
    case GDK_KEY_b:
    case GDK_KEY_period:
      set_blank (self, TRUE);
      break;
    case GDK_KEY_Escape:
    case GDK_KEY_F5:
      stop_presenting (self);
      break;
    default:
      break;
    }
  return GDK_EVENT_STOP;
}

void
ff_window_add_presenting (FfWindow *self)
{
  g_autoptr (GSimpleAction) action =
      g_simple_action_new_stateful ("present", NULL, g_variant_new_boolean (FALSE));
  GtkEventController *keys = gtk_event_controller_key_new ();

  ff_connect (action, "change-state", G_CALLBACK (on_change_state), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
  ff_connect (self->workspace, "notify::presenting", G_CALLBACK (on_presenting_changed), self);
  g_signal_connect (self, "notify::fullscreened", G_CALLBACK (on_fullscreen_changed), NULL);

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  ff_connect (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}
