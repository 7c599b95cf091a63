/* The harness itself: settle() must deliver input whenever it arrives. */
#include "app/harness.h"

#include <gdk/x11/gdkx.h>

static void
note_motion (GtkEventControllerMotion *controller, double x, double y, gpointer seen)
{
  *(double *) seen = x;
}

/* Unlike move_pointer(), this does not run the main loop. */
static void
warp_pointer (GtkWindow *window, int x, int y)
{
  GdkSurface *surface = gtk_native_get_surface (GTK_NATIVE (window));
  int scale = gdk_surface_get_scale_factor (surface);

  XWarpPointer (gdk_x11_display_get_xdisplay (gdk_surface_get_display (surface)), None,
                gdk_x11_surface_get_xid (surface), 0, 0, 0, 0, x * scale, y * scale);
}

/* GDK rounds its timers to milliseconds, so a frame that was asked for before the motion came may
 * be painted before the motion is flushed. The pauses sweep that rounding. */
static void
test_motion_before_frame (void)
{
  GtkWidget *area = gtk_drawing_area_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();
  double seen = 0;

  g_signal_connect (motion, "motion", G_CALLBACK (note_motion), &seen);
  gtk_widget_add_controller (area, motion);
  GtkWindow *window = show_widget (area, 300, 100);
  move_pointer (area, 10, 50);

  for (int x = 20; x < 220; x++)
    {
      gdk_frame_clock_request_phase (gtk_widget_get_frame_clock (area),
                                     GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
      g_usleep (x * 37 % 1000);
      warp_pointer (window, x, 50);
      settle ();
      g_assert_cmpfloat (seen, ==, x);
    }
  gtk_window_destroy (window);
}

static void
test_window_closes_meanwhile (void)
{
  g_autoptr (GtkWindow) window = g_object_ref (show_widget (gtk_drawing_area_new (), 300, 100));
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (window));

  g_signal_connect_object (clock, "flush-events", G_CALLBACK (gtk_window_destroy), window,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  settle ();
  g_assert_false (gtk_widget_get_mapped (GTK_WIDGET (window)));
}

int
main (int argc, char **argv)
{
  harness_init (&argc, &argv);
  g_test_add_func ("/harness/motion-before-frame", test_motion_before_frame);
  g_test_add_func ("/harness/window-closes-meanwhile", test_window_closes_meanwhile);
  return harness_run ();
}
