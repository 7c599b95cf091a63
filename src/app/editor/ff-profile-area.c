#include "app/editor/ff-profile-area.h"

#include "app/common/ff-announce.h"
#include "app/common/ff-object.h"
#include "app/common/ff-widget-paint.h"
#include "model/fields/ff-profile-edit.h"
#include "model/fields/ff-time-text.h"
#include "render/profile/ff-profile-painter.h"

#define DRAG_THRESHOLD 3

struct _FfProfileArea
{
  GtkWidget parent_instance;
  FfSubject *subject;
  FfField field;
  guint marked;             /* the step under the pointer or the keyboard's cursor, or FF_NONE */
  graphene_point_t pointer; /* where it last hovered */

  /* A drag is under way while there is an original. */
  FfProfile *original;
  FfProfileChart frozen;
  FfGrip grip;
  FfStepRange touched;
  double previous_x;
  gboolean edited;
};

G_DEFINE_FINAL_TYPE (FfProfileArea, ff_profile_area, GTK_TYPE_WIDGET)

/* NULL once the link is gone. */
static const FfProfile *
current (FfProfileArea *self)
{
  FfFieldValue value;

  ff_subject_read (self->subject, self->field, &value);
  return value.profile;
}

FfProfileChart
ff_profile_area_get_chart (FfProfileArea *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const FfPaintContext context = ff_widget_paint_context (widget);
  FfProfileChart chart;

  if (self->original != NULL)
    return self->frozen;
  chart = ff_profile_chart_fit (current (self), self->field.quantity,
                                ff_subject_get_network (self->subject)->horizon);
  if (chart.quantity == FF_QUANTITY_TRANSIT)
    chart.unit = ff_decimal_to_double (
        ff_transit_unit (&ff_subject_get_network (self->subject)->clock).per_step);
  ff_profile_chart_place (&chart, &context, gtk_widget_get_width (widget),
                          gtk_widget_get_height (widget));
  return chart;
}

static void
ff_profile_area_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FfProfileArea *self = FF_PROFILE_AREA (widget);
  const FfPaintContext context = ff_widget_paint_context (widget);
  FfProfileChart chart;
  cairo_t *cr;

  if (current (self) == NULL)
    return;
  chart = ff_profile_area_get_chart (self);
  cr = gtk_snapshot_append_cairo (snapshot,
                                  &GRAPHENE_RECT_INIT (0, 0, (float) gtk_widget_get_width (widget),
                                                       (float) gtk_widget_get_height (widget)));
  ff_profile_chart_paint (cr, &context, &chart, current (self),
                          ff_subject_get_network (self->subject), self->marked);
  cairo_destroy (cr);
}

static void
mark (FfProfileArea *self, guint step)
{
  if (step != self->marked)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->marked = step;
}

static FfGrip
grip_at (FfProfileArea *self, GtkEventController *controller, double x, double y)
{
  const FfProfileChart chart = ff_profile_area_get_chart (self);

  mark (self, ff_profile_chart_step_at (&chart, x));
  if (gtk_event_controller_get_current_event_state (controller) & GDK_SHIFT_MASK)
    return (FfGrip){ FF_GRIP_DRAW, 0 };
  return ff_profile_chart_grip (&chart, current (self), x, y);
}

static void
on_motion (FfProfileArea *self, double x, double y, GtkEventController *controller)
{
  static const char *const cursors[] = {
    [FF_GRIP_DRAW] = "crosshair", [FF_GRIP_LEVEL] = "ns-resize", [FF_GRIP_CHANGE] = "ew-resize"
  };
  const graphene_point_t pointer = { (float) x, (float) y };

  /* GTK sends a motion event after a frame even if the pointer has not moved. That must not take
   * the cursor away from where the arrow keys put it. */
  if (graphene_point_equal (&pointer, &self->pointer))
    return;
  self->pointer = pointer;
  if (self->original == NULL && current (self) != NULL)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self),
                                     cursors[grip_at (self, controller, x, y).kind]);
}

static void
on_pointer_leave (FfProfileArea *self)
{
  if (!gtk_widget_has_focus (GTK_WIDGET (self)))
    mark (self, FF_NONE);
}

/* As in ff_profile_chart_draw(), the last step stands for those after it too. */
static FfStepRange
steps_drawn (const FfProfileChart *chart, const FfProfile *profile, guint step)
{
  return step == chart->horizon ? ff_profile_stretch (profile, step) : (FfStepRange){ step, step };
}

static void
drag_to (FfProfileArea *self, double x, double y)
{
  g_autoptr (FfProfile) profile = ff_profile_chart_drag (&self->frozen, self->grip, self->original,
                                                         current (self), self->previous_x, x, y);
  const FfStepRange old = self->touched;
  const guint step = ff_profile_chart_step_at (&self->frozen, x);

  self->previous_x = x;
  mark (self, step);
  if (self->grip.kind == FF_GRIP_DRAW)
    self->touched =
        (FfStepRange){ MIN (old.first, step),
                       MAX (old.last, steps_drawn (&self->frozen, self->original, step).last) };
  if (ff_profile_equal (profile, current (self)) && old.first == self->touched.first &&
      old.last == self->touched.last)
    return;
  self->edited = TRUE;
  ff_subject_preview_profile (self->subject, self->field,
                              &(FfProfileEdit){ self->original, profile, self->touched });
}

static void
on_drag_begin (FfProfileArea *self, double x, double y, GtkGesture *gesture)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (current (self) == NULL)
    return;
  self->frozen = ff_profile_area_get_chart (self);
  /* A click on a label is no edit. */
  if (!ff_rect_contains (ff_rect_grow (self->frozen.plot, 6), x, y))
    return;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  self->grip = grip_at (self, GTK_EVENT_CONTROLLER (gesture), x, y);
  self->original = ff_profile_ref (current (self));
  self->previous_x = x;
  self->edited = FALSE;
  self->touched =
      self->grip.kind == FF_GRIP_LEVEL
          ? ff_profile_stretch (self->original,
                                ff_profile_piece (self->original, self->grip.piece).step)
          : FF_NO_STEPS;
  if (self->grip.kind == FF_GRIP_DRAW)
    drag_to (self, x, y);
}

static void
on_drag_update (FfProfileArea *self, double dx, double dy, GtkGestureDrag *gesture)
{
  double x;
  double y;

  /* Ignore the first few pixels, or a shaky click would round the value to the drag's
   * snapping. */
  if (self->original == NULL || (!self->edited && MAX (ABS (dx), ABS (dy)) < DRAG_THRESHOLD))
    return;
  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  drag_to (self, x + dx, y + dy);
}

static void
end_drag (FfProfileArea *self, gboolean keep)
{
  g_autoptr (FfProfile) original = g_steal_pointer (&self->original);

  if (original == NULL)
    return;
  if (keep && self->edited)
    ff_subject_edit_profile (self->subject, self->field,
                             &(FfProfileEdit){ original, current (self), self->touched });
  else if (self->edited)
    ff_document_roll_back (ff_subject_get_document (self->subject));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_drag_end (FfProfileArea *self)
{
  end_drag (self, TRUE);
}

static void
on_drag_cancel (FfProfileArea *self)
{
  end_drag (self, FALSE);
}

static void
nudge (FfProfileArea *self, guint step, int notches, gboolean whole_piece)
{
  const FfProfileChart chart = ff_profile_area_get_chart (self);
  const FfProfile *old = current (self);
  const FfPiece piece = ff_profile_piece (old, ff_profile_find (old, step));
  const FfDecimal value = ff_profile_chart_nudge (&chart, piece.value, notches);
  g_autoptr (FfProfile) profile = whole_piece
                                      ? ff_profile_with_change (old, piece.step, value)
                                      : ff_profile_chart_draw (&chart, old, step, step, value);

  ff_subject_edit_profile (self->subject, self->field,
                           &(FfProfileEdit){ old, profile, FF_NO_STEPS });
}

static gboolean
on_key (FfProfileArea *self, guint keyval, guint keycode, GdkModifierType state)
{
  const guint horizon = ff_subject_get_network (self->subject)->horizon;
  guint step = self->marked <= horizon ? self->marked : 0;
  g_autofree char *description = NULL;

  if (self->original != NULL)
    {
      if (keyval == GDK_KEY_Escape)
        end_drag (self, FALSE);
      return GDK_EVENT_STOP;
    }
  if (current (self) == NULL)
    return GDK_EVENT_PROPAGATE;
  if (keyval == GDK_KEY_Left)
    step = MAX (step, 1) - 1;
  else if (keyval == GDK_KEY_Right)
    step = MIN (step + 1, horizon);
  else if (keyval == GDK_KEY_Home || keyval == GDK_KEY_End)
    step = keyval == GDK_KEY_Home ? 0 : horizon;
  else if (keyval == GDK_KEY_Up || keyval == GDK_KEY_Down)
    nudge (self, step, keyval == GDK_KEY_Up ? 1 : -1, (state & GDK_SHIFT_MASK) != 0);
  else
    return GDK_EVENT_PROPAGATE;

  mark (self, step);
  description = ff_profile_describe_step (current (self), self->field.quantity,
                                          ff_subject_get_network (self->subject), step);
  ff_describe (self, description);
  return GDK_EVENT_STOP;
}

static void
ff_profile_area_unmap (GtkWidget *widget)
{
  end_drag (FF_PROFILE_AREA (widget), FALSE);
  GTK_WIDGET_CLASS (ff_profile_area_parent_class)->unmap (widget);
}

static void
ff_profile_area_class_init (FfProfileAreaClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->snapshot = ff_profile_area_snapshot;
  widget_class->unmap = ff_profile_area_unmap;
  gtk_widget_class_set_css_name (widget_class, "profilearea");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
ff_profile_area_init (FfProfileArea *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->marked = FF_NONE;
  gtk_widget_set_focusable (widget, TRUE);
  ff_widget_follow_style (widget);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (on_drag_cancel), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_pointer_leave), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, keys);
}

static void
on_changed (FfProfileArea *self, gboolean moved)
{
  /* A change of selection has already ended the document's preview, so the drag ends too. */
  if (moved || current (self) == NULL)
    g_clear_pointer (&self->original, ff_profile_unref);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ff_profile_area_attach (FfProfileArea *self, FfSubject *subject, FfField field)
{
  self->subject = ff_hold (self, subject);
  self->field = field;
  ff_connect (subject, "changed", G_CALLBACK (on_changed), self);
}
