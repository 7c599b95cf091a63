/* What clicks and drags mean with each tool. */
#include "app/canvas/ff-canvas-private.h"

#define DRAG_THRESHOLD 4.0
/* An arc ends at a node when the pointer is this near. */
#define TARGET_REACH 10.0
/* Dragging past the edge pans by this many times the overshoot each second. */
#define EDGE_SPEED 8.0
#define MOST_OVERSHOOT 120.0

/* A press of the primary button, until its release. */
typedef struct
{
  FfCanvas *canvas;
  gboolean active;
  FfVector point;
  FfItem item;
  FfItem previous_item; /* that of the press before */
  gboolean on_label;    /* of the item */
  FfQuantity on_value;
  gboolean extends; /* Shift or Ctrl is held */
  int count;        /* 2 for a double click */
  gboolean dragged;
  gboolean left_node;     /* the pointer has been away from where an arc starts */
  gboolean ends_arc;      /* an earlier click started one */
  gboolean began_gesture; /* if Esc cancels that gesture, the rest of the press does nothing */
  guint edge_tick;
  gint64 edge_time;
} Press;

static const char *
picture_cursor_name (FfCanvas *self)
{
  const guint corner = ff_canvas_pick_picture_corner (self, self->pointer);

  if (corner == FF_NONE)
    return "move";
  return corner == 0 || corner == FF_N_CORNERS - 1 ? "nwse-resize" : "nesw-resize";
}

static const char *
cursor_name (FfCanvas *self)
{
  if (ff_workspace_get_presenting (self->workspace))
    return NULL;
  if (self->tool == FF_TOOL_PICTURE)
    return picture_cursor_name (self);
  if (self->gesture.base != NULL && !self->gesture.by_keyboard)
    return "grabbing";
  if (self->tool == FF_TOOL_SELECT && self->on_label && ff_canvas_shows_pills (self))
    return "pointer";
  if (self->gesture.kind == FF_GESTURE_ARC || self->on_handle || self->tool == FF_TOOL_ARC)
    return "crosshair";
  return self->tool == FF_TOOL_NODE && self->hovered.index == FF_NONE ? "cell" : NULL;
}

static guint
node_near_pointer (FfCanvas *self)
{
  const FfProjection projection = ff_canvas_get_projection (self);

  return ff_projection_pick_node (&projection, self->pointer, TARGET_REACH);
}

static FfItem
item_under_pointer (FfCanvas *self, FfHit *hit)
{
  FfItem item;

  if (self->tool == FF_TOOL_PICTURE)
    return FF_NO_ITEM;
  if (self->tool == FF_TOOL_ARC)
    return (FfItem){ FF_ITEM_NODE, node_near_pointer (self) };
  item = ff_canvas_pick (self, self->pointer, hit);
  return self->tool == FF_TOOL_NODE && hit->kind == FF_HIT_ARC ? FF_NO_ITEM : item;
}

void
ff_canvas_update_hover (FfCanvas *self)
{
  const gboolean hovering = self->has_pointer && self->gesture.kind == FF_GESTURE_NONE;
  const FfCircle handle = hovering ? ff_canvas_handle (self) : (FfCircle){ 0 };
  const gboolean on_handle =
      handle.radius > 0 && ff_vector_distance (handle.center, self->pointer) <= handle.radius + 1;
  FfHit hit = { FF_HIT_NONE, FF_NONE, FF_NO_QUANTITY };
  FfItem item = on_handle ? self->hovered : hovering ? item_under_pointer (self, &hit) : FF_NO_ITEM;
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));

  if (item.index == FF_NONE)
    item = FF_NO_ITEM;
  if (item.kind != self->hovered.kind || item.index != self->hovered.index ||
      on_handle != self->on_handle)
    gtk_widget_queue_draw (GTK_WIDGET (self));
  self->hovered = item;
  self->on_handle = on_handle;
  self->on_label = hit.kind == FF_HIT_LABEL;
  self->on_value = hit.quantity;
  if (g_strcmp0 (cursor != NULL ? gdk_cursor_get_name (cursor) : NULL, cursor_name (self)) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), cursor_name (self));
}

static void
follow_pointer (Press *press)
{
  FfCanvas *self = press->canvas;
  guint target = FF_NONE;

  if (self->gesture.kind == FF_GESTURE_NONE || self->gesture.by_keyboard)
    return;
  if (self->gesture.kind == FF_GESTURE_ARC)
    {
      /* A loop needs the pointer to leave its node and return, so a shaky click makes none. */
      target = node_near_pointer (self);
      press->left_node |= target != self->gesture.node;
      if (!press->left_node)
        target = FF_NONE;
    }
  ff_canvas_update_gesture (self, ff_viewport_to_network (&self->viewport, self->pointer), target);
}

static void
pointer_moved (Press *press, double x, double y)
{
  FfCanvas *self = press->canvas;

  self->has_pointer = TRUE;
  self->pointer = (FfVector){ x, y };
  if (!press->active)
    follow_pointer (press);
  ff_canvas_update_hover (self);
}

static void
pointer_left (FfCanvas *self)
{
  self->has_pointer = FALSE;
  ff_canvas_update_hover (self);
}

static gboolean
is_selected (FfCanvas *self, FfItem item)
{
  return gtk_bitset_contains (ff_selection_get (self->selection, item.kind), item.index);
}

static void
drag_began (GtkGestureDrag *drag, double x, double y, Press *press)
{
  const GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (drag));
  FfCanvas *self = press->canvas;

  if (ff_workspace_get_presenting (self->workspace))
    return;
  /* A field that loses the focus applies its value, which must come before this edit. */
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (self->gesture.base != NULL)
    ff_canvas_finish_gesture (self);
  self->gesture.by_keyboard = FALSE;
  pointer_moved (press, x, y);
  press->active = TRUE;
  press->point = self->pointer;
  press->previous_item = press->item;
  press->item = self->hovered;
  press->on_label = self->on_label;
  press->on_value = self->on_value;
  press->extends = (state & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0;
  press->dragged = FALSE;
  press->ends_arc = self->gesture.kind == FF_GESTURE_ARC;

  press->began_gesture = press->ends_arc;

  if (press->ends_arc)
    return;
  if (self->on_handle || (self->tool == FF_TOOL_ARC && press->item.index != FF_NONE))
    {
      press->left_node = FALSE;
      ff_canvas_begin_arc (self, press->item.index);
    }
  else if (self->tool == FF_TOOL_NODE && press->item.index == FF_NONE)
    ff_canvas_begin_node (self, ff_viewport_to_network (&self->viewport, press->point));
  else if (self->tool == FF_TOOL_PICTURE)
    ff_canvas_begin_picture (self, ff_canvas_pick_picture_corner (self, press->point),
                             ff_viewport_to_network (&self->viewport, press->point));
  else if (self->tool == FF_TOOL_ARC)
    {
      FfHit hit;

      press->item = ff_canvas_pick (self, press->point, &hit);
      press->on_label = hit.kind == FF_HIT_LABEL;
      press->on_value = hit.quantity;
    }
  press->began_gesture = self->gesture.kind != FF_GESTURE_NONE;
}

/* Whether a drag from the pressed item moves its label or bends it, instead of selecting a box. */
static gboolean
reshapes_arc (const Press *press)
{
  FfCanvas *self = press->canvas;
  const FfScene *scene = ff_canvas_scene (self);
  const FfItem item = press->item;

  if (item.kind != FF_ITEM_ARC || item.index >= scene->n_arcs || press->extends)
    return FALSE;
  if (press->on_label)
    return TRUE;
  /* On a map nearly every box starts on some street, so a street must be selected first. */
  return scene->arcs[item.index].from != scene->arcs[item.index].to &&
         (!scene->large || is_selected (self, item));
}

static void
start_dragging (Press *press)
{
  FfCanvas *self = press->canvas;
  const FfVector position = ff_viewport_to_network (&self->viewport, press->point);
  const FfItem item = press->item;

  press->dragged = TRUE;
  if (press->began_gesture)
    return;
  if (reshapes_arc (press))
    {
      ff_canvas_begin_reshape (self, press->on_label ? FF_GESTURE_LABEL : FF_GESTURE_BEND,
                               item.index, position);
      return;
    }
  if (item.kind != FF_ITEM_NODE || item.index >= ff_canvas_scene (self)->n_nodes)
    {
      ff_canvas_begin_box (self, position, press->extends);
      return;
    }
  if (!is_selected (self, item))
    (press->extends ? ff_selection_toggle : ff_selection_select_only) (self->selection, item.kind,
                                                                       item.index);
  ff_canvas_begin_move (self, item.index, position);
}

static double
overshoot (double value, double limit)
{
  return CLAMP (value - CLAMP (value, 0, limit), -MOST_OVERSHOOT, MOST_OVERSHOOT);
}

static gboolean
pan_at_edge (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  Press *press = data;
  FfCanvas *self = press->canvas;
  const gint64 now = gdk_frame_clock_get_frame_time (clock);
  const double share =
      EDGE_SPEED * CLAMP ((double) (now - press->edge_time) / G_USEC_PER_SEC, 0, 0.05);
  const FfVector past = { overshoot (self->pointer.x, self->viewport.width),
                          overshoot (self->pointer.y, self->viewport.height) };

  if (!press->active || self->gesture.kind == FF_GESTURE_NONE || (past.x == 0 && past.y == 0))
    {
      press->edge_tick = 0;
      return G_SOURCE_REMOVE;
    }
  press->edge_time = now;
  ff_canvas_pan (self, -past.x * share, -past.y * share);
  follow_pointer (press);
  return G_SOURCE_CONTINUE;
}

static void
drag_moved (Press *press, double dx, double dy)
{
  FfCanvas *self = press->canvas;

  if (!press->active || (!press->dragged && hypot (dx, dy) < DRAG_THRESHOLD))
    return;
  if (!press->dragged)
    start_dragging (press);
  self->pointer = (FfVector){ press->point.x + dx, press->point.y + dy };
  follow_pointer (press);
  if (press->edge_tick == 0)
    press->edge_tick = gtk_widget_add_tick_callback (GTK_WIDGET (self), pan_at_edge, press, NULL);
}

static void
click (Press *press)
{
  FfCanvas *self = press->canvas;
  const FfItem item = press->item;
  const FfScene *scene = ff_canvas_scene (self);
  const gboolean twice = press->count == 2 && self->tool == FF_TOOL_SELECT && !press->extends;
  const gboolean edits_values =
      item.kind == FF_ITEM_ARC && !press->extends &&
      (press->count >= 2 || (press->on_label && ff_canvas_shows_pills (self)));

  if (item.index < (item.kind == FF_ITEM_NODE ? scene->n_nodes : scene->n_arcs))
    {
      (press->extends ? ff_selection_toggle : ff_selection_select_only) (self->selection, item.kind,
                                                                         item.index);
      if (edits_values)
        gtk_widget_activate_action (GTK_WIDGET (self), "canvas.edit-value", "(us)", press->on_value,
                                    "");
      else if (twice)
        gtk_widget_activate_action (GTK_WIDGET (self), "canvas.rename", NULL);
    }
  /* Selecting an arc can move its label from under the second click. That is no empty space. */
  else if (twice && press->previous_item.index == FF_NONE)
    {
      ff_canvas_begin_node (self, ff_viewport_to_network (&self->viewport, press->point));
      ff_canvas_finish_gesture (self);
    }
  else if (!press->extends && !twice)
    ff_selection_set (self->selection, NULL, NULL);
}

static void
drag_ended (Press *press)
{
  FfCanvas *self = press->canvas;

  if (!press->active)
    return;
  press->active = FALSE;
  /* After a click on a node, its arc follows the pointer until the next click. */
  if (self->gesture.kind == FF_GESTURE_ARC && !press->ends_arc && !press->left_node)
    return;
  if (self->gesture.kind != FF_GESTURE_NONE)
    ff_canvas_finish_gesture (self);
  else if (!press->dragged && !press->began_gesture)
    click (press);
}

static void
drag_cancelled (Press *press)
{
  if (press->active)
    ff_canvas_cancel_gesture (press->canvas);
  press->active = FALSE;
}

static void
count_press (Press *press, int count)
{
  press->count = count;
}

static void
open_menu (Press *press, double x, double y)
{
  FfCanvas *self = press->canvas;
  FfItem item;

  press->active = FALSE;
  if (ff_workspace_get_presenting (self->workspace))
    return;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (ff_canvas_cancel_gesture (self))
    return;
  pointer_moved (press, x, y);
  item = self->on_handle ? self->hovered : ff_canvas_pick (self, self->pointer, NULL);
  if (item.index == FF_NONE)
    ff_selection_set (self->selection, NULL, NULL);
  else if (!is_selected (self, item))
    ff_selection_select_only (self->selection, item.kind, item.index);
  gtk_widget_activate_action (GTK_WIDGET (self), "canvas.menu-at", "(dd)", x, y);
}

static void
secondary_pressed (GtkGesture *gesture, int count, double x, double y, Press *press)
{
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  open_menu (press, x, y);
}

void
ff_canvas_add_pointer_controllers (FfCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *primary = gtk_gesture_click_new ();
  GtkGesture *secondary = gtk_gesture_click_new ();
  GtkGesture *hold = gtk_gesture_long_press_new ();
  Press *press = g_new0 (Press, 1);

  press->canvas = self;
  g_object_set_data_full (G_OBJECT (self), "press", press, g_free);
  /* Not on "enter": when a popover closes, GTK 4.8 gives that the popover's coordinates. */
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (pointer_moved), press);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (pointer_left), self);
  g_signal_connect (drag, "drag-begin", G_CALLBACK (drag_began), press);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (drag_moved), press);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (drag_ended), press);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (drag_cancelled), press);
  g_signal_connect_swapped (primary, "pressed", G_CALLBACK (count_press), press);
  g_signal_connect (secondary, "pressed", G_CALLBACK (secondary_pressed), press);
  g_signal_connect_swapped (hold, "pressed", G_CALLBACK (open_menu), press);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (secondary), GDK_BUTTON_SECONDARY);
  gtk_gesture_single_set_touch_only (GTK_GESTURE_SINGLE (hold), TRUE);

  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (primary));
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (secondary));
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (hold));
}
