/* The canvas by keyboard. Its keys work only while it has the focus, so no text field loses any. */
#include "app/canvas/ff-canvas-private.h"

#include "model/edit/ff-find.h"

#define PAN_PIXELS 60.0
#define LONG_STRIDE 5.0

static const struct
{
  const char *trigger;
  const char *action;
  const char *argument;
} shortcuts[] = {
  { "v", "canvas.tool", "select" },
  { "n", "canvas.tool", "node" },
  { "a", "canvas.tool", "arc" },
  { "s", "canvas.source" },
  { "t", "canvas.sink" },
  { "w", "canvas.wait" },
  { "r", "canvas.reverse" },
  { "o", "canvas.add-opposite" },
  { "g", "canvas.snap" },
  { "c", "canvas.edit-values" },
  { "F2", "canvas.rename" },
  { "Delete|KP_Delete|BackSpace", "canvas.delete" },
  { "Menu|<Shift>F10", "canvas.menu" },
  { "plus|equal|KP_Add", "canvas.zoom-in" },
  { "minus|KP_Subtract", "canvas.zoom-out" },
  { "<Control>a", "canvas.select-all" },
  { "<Control>c", "canvas.copy" },
  { "<Control>x", "canvas.cut" },
  { "<Control>v", "canvas.paste" },
  { "<Control>d", "canvas.duplicate" },
  { "<Control>l", "canvas.layout", "automatic" },
};

/* The unit vector of an arrow key, or 0. */
static FfVector
direction_of (guint key)
{
  return (FfVector){
    (key == GDK_KEY_Right || key == GDK_KEY_KP_Right) -
        (key == GDK_KEY_Left || key == GDK_KEY_KP_Left),
    (key == GDK_KEY_Down || key == GDK_KEY_KP_Down) - (key == GDK_KEY_Up || key == GDK_KEY_KP_Up),
  };
}

static gboolean
is_arrow (guint key)
{
  return direction_of (key).x != 0 || direction_of (key).y != 0;
}

/* The node that keyboard navigation starts from: a selected one, or the head of a selected arc. */
static guint
current_node (FfCanvas *self)
{
  const GtkBitset *nodes = ff_selection_get (self->selection, FF_ITEM_NODE);
  const GtkBitset *arcs = ff_selection_get (self->selection, FF_ITEM_ARC);

  if (self->walked_node != FF_NONE && gtk_bitset_contains (nodes, self->walked_node))
    return self->walked_node;
  if (!gtk_bitset_is_empty (nodes))
    return gtk_bitset_get_maximum (nodes);
  if (!gtk_bitset_is_empty (arcs))
    return ff_network_arc (ff_canvas_network (self), gtk_bitset_get_maximum (arcs))->to;
  return FF_NONE;
}

static void
walk (FfCanvas *self, FfVector direction, gboolean extends)
{
  const FfProjection projection = ff_canvas_get_projection (self);
  const FfVector middle = { self->viewport.width / 2, self->viewport.height / 2 };
  const guint from = current_node (self);
  const guint to = from != FF_NONE ? ff_find_node_towards (ff_canvas_network (self), from,
                                                           direction.x, direction.y)
                                   : ff_projection_pick_node (&projection, middle, INFINITY);

  if (to == FF_NONE)
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      return;
    }
  if (!extends)
    ff_selection_select_only (self->selection, FF_ITEM_NODE, to);
  else if (!gtk_bitset_contains (ff_selection_get (self->selection, FF_ITEM_NODE), to))
    ff_selection_toggle (self->selection, FF_ITEM_NODE, to);
  self->walked_node = to;
  ff_canvas_reveal (self, (FfItem){ FF_ITEM_NODE, to });
}

/* Goes through every node and then every arc, in the order of the file. */
static void
step_through_items (FfCanvas *self, gboolean forwards)
{
  const FfScene *scene = ff_canvas_scene (self);
  const guint count = scene->n_nodes + scene->n_arcs;
  const FfItem item = ff_selection_get_only (self->selection);
  guint place = forwards ? 0 : count - 1;

  if (count == 0)
    return;
  if (item.index != FF_NONE)
    place = (item.index + (item.kind == FF_ITEM_ARC ? scene->n_nodes : 0) +
             (forwards ? 1 : count - 1)) %
            count;
  if (place < scene->n_nodes)
    ff_selection_select_only (self->selection, FF_ITEM_NODE, place);
  else
    ff_selection_select_only (self->selection, FF_ITEM_ARC, place - scene->n_nodes);
}

static gboolean
touches (const FfSceneArc *arc, guint node)
{
  return arc->from == node || arc->to == node;
}

static void
step_through_arcs_of_node (FfCanvas *self)
{
  const FfScene *scene = ff_canvas_scene (self);
  const FfItem item = ff_selection_get_only (self->selection);
  const gboolean on_arc = item.index != FF_NONE && item.kind == FF_ITEM_ARC;

  if (!on_arc || !touches (&scene->arcs[item.index], self->walked_node))
    self->walked_node = current_node (self);
  for (guint i = 0; i < scene->n_arcs; i++)
    {
      const guint arc = (i + (on_arc ? item.index + 1 : 0)) % scene->n_arcs;

      if (touches (&scene->arcs[arc], self->walked_node))
        {
          ff_selection_select_only (self->selection, FF_ITEM_ARC, arc);
          return;
        }
    }
  gtk_widget_error_bell (GTK_WIDGET (self));
}

/* While an arc is drawn, the selected node is where it would end. */
static void
aim_arc (FfCanvas *self)
{
  const guint node = current_node (self);

  if (self->gesture.kind == FF_GESTURE_ARC && self->gesture.by_keyboard && node != FF_NONE)
    ff_canvas_update_gesture (self, ff_canvas_scene (self)->nodes[node].position, node);
}

/* A held key is one gesture, which ends with its release. */
static void
nudge (FfCanvas *self, FfVector direction, double strides)
{
  const double stride = ff_canvas_grid (self) * (self->snap ? 1 : 0.25) * strides;

  if (self->gesture.kind == FF_GESTURE_NONE)
    {
      ff_canvas_begin_move (self, current_node (self), (FfVector){ 0, 0 });
      self->gesture.by_keyboard = TRUE;
    }
  ff_canvas_update_gesture (self, ff_vector_along (self->gesture.end, direction, stride), FF_NONE);
  ff_canvas_reveal (self, (FfItem){ FF_ITEM_NODE, self->gesture.node });
}

/* Arrow keys move the picture by pixels. With Ctrl, they drag its bottom right corner. */
static void
nudge_picture (FfCanvas *self, FfVector direction, GdkModifierType state)
{
  const double pixels = (state & GDK_SHIFT_MASK) != 0 ? LONG_STRIDE * LONG_STRIDE : 2;

  if (self->gesture.kind == FF_GESTURE_NONE)
    {
      ff_canvas_begin_picture (self, (state & GDK_CONTROL_MASK) != 0 ? FF_N_CORNERS - 1 : FF_NONE,
                               (FfVector){ 0, 0 });
      self->gesture.by_keyboard = TRUE;
    }
  ff_canvas_update_gesture (
      self, ff_vector_along (self->gesture.end, direction, pixels / self->viewport.scale), FF_NONE);
}

static void
finish_nudge (FfCanvas *self)
{
  if (self->gesture.base != NULL && self->gesture.by_keyboard)
    ff_canvas_finish_gesture (self);
}

static void
press_arrow (FfCanvas *self, FfVector direction, GdkModifierType state)
{
  const gboolean shift = (state & GDK_SHIFT_MASK) != 0;

  if (self->gesture.kind != FF_GESTURE_NONE && !self->gesture.by_keyboard)
    return;
  if (self->tool == FF_TOOL_PICTURE)
    nudge_picture (self, direction, state);
  else if ((state & GDK_CONTROL_MASK) != 0 || self->tool == FF_TOOL_ARC)
    {
      finish_nudge (self);
      walk (self, direction, shift && self->gesture.kind == FF_GESTURE_NONE);
      aim_arc (self);
    }
  else if (!gtk_bitset_is_empty (ff_selection_get (self->selection, FF_ITEM_NODE)))
    nudge (self, direction, shift ? LONG_STRIDE : 1);
  else
    ff_canvas_pan (self, -direction.x * PAN_PIXELS, -direction.y * PAN_PIXELS);
}

static void
add_node_beside_current (FfCanvas *self)
{
  const FfScene *scene = ff_canvas_scene (self);
  const guint current = current_node (self);
  FfVector position = self->viewport.center;

  if (current != FF_NONE)
    position = ff_vector_along (scene->nodes[current].position, (FfVector){ 1, 0 }, scene->spacing);
  ff_canvas_begin_node (
      self, ff_canvas_find_free_place (self, position, (FfVector){ 0, scene->spacing * 0.8 }));
  ff_canvas_finish_gesture (self);
  if (current_node (self) != FF_NONE)
    ff_canvas_reveal (self, (FfItem){ FF_ITEM_NODE, current_node (self) });
}

static void
press_enter (FfCanvas *self)
{
  if (self->gesture.kind != FF_GESTURE_NONE)
    ff_canvas_finish_gesture (self);
  else if (self->tool == FF_TOOL_PICTURE)
    g_object_set (self, "tool", FF_TOOL_SELECT, NULL);
  else if (self->tool == FF_TOOL_NODE)
    add_node_beside_current (self);
  else if (self->tool == FF_TOOL_SELECT)
    gtk_widget_activate_action (GTK_WIDGET (self), "canvas.rename", NULL);
  else if (current_node (self) != FF_NONE)
    {
      ff_canvas_begin_arc (self, current_node (self));
      self->gesture.by_keyboard = TRUE;
      aim_arc (self);
    }
}

/* Each press takes back one thing: a gesture, a layout under way, the tool, the selection. */
static void
press_escape (FfCanvas *self)
{
  if (ff_canvas_cancel_gesture (self))
    return;
  gtk_widget_activate_action (GTK_WIDGET (self), "canvas.cancel-layout", NULL);
  if (self->tool != FF_TOOL_SELECT)
    g_object_set (self, "tool", FF_TOOL_SELECT, NULL);
  else
    ff_selection_set (self->selection, NULL, NULL);
}

/* A digit starts typing over the first value of the selected arc, such as one just drawn. */
static gboolean
type_into_arc (FfCanvas *self, guint key)
{
  const FfItem item = ff_selection_get_only (self->selection);
  const gunichar digit = gdk_keyval_to_unicode (key);
  const char typed[] = { (char) digit, '\0' };

  if (digit < '0' || digit > '9' || item.kind != FF_ITEM_ARC || item.index == FF_NONE ||
      self->gesture.kind != FF_GESTURE_NONE)
    return GDK_EVENT_PROPAGATE;
  return gtk_widget_activate_action (GTK_WIDGET (self), "canvas.edit-value", "(us)", FF_NO_QUANTITY,
                                     typed);
}

static gboolean
key_pressed (FfCanvas *self, guint key, guint code, GdkModifierType state)
{
  const gboolean may_walk = self->gesture.kind == FF_GESTURE_NONE ||
                            (self->gesture.kind == FF_GESTURE_ARC && self->gesture.by_keyboard);
  const gboolean is_shortcut = (state & (GDK_ALT_MASK | GDK_SUPER_MASK)) != 0 ||
                               ((state & GDK_CONTROL_MASK) != 0 && !is_arrow (key));

  key = gdk_keyval_to_lower (key);
  if (is_shortcut)
    return GDK_EVENT_PROPAGATE;

  if (is_arrow (key))
    press_arrow (self, direction_of (key), state);
  else if (key == GDK_KEY_Escape)
    press_escape (self);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    press_enter (self);
  else if ((key == GDK_KEY_j || key == GDK_KEY_k) && may_walk)
    {
      step_through_items (self, key == GDK_KEY_j);
      aim_arc (self);
    }
  else if (key == GDK_KEY_e && self->gesture.kind == FF_GESTURE_NONE)
    step_through_arcs_of_node (self);
  else
    return type_into_arc (self, key);
  return GDK_EVENT_STOP;
}

static void
key_released (FfCanvas *self, guint key)
{
  if (is_arrow (key))
    finish_nudge (self);
}

/* Ends the gesture, or an edit in another view would commit its half-finished preview. */
static void
focus_left (FfCanvas *self)
{
  finish_nudge (self);
  ff_canvas_cancel_gesture (self);
}

void
ff_canvas_add_key_controllers (FfCanvas *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    {
      GtkShortcut *shortcut =
          gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[i].trigger),
                            gtk_named_action_new (shortcuts[i].action));

      if (shortcuts[i].argument != NULL)
        gtk_shortcut_set_arguments (shortcut, g_variant_new_string (shortcuts[i].argument));
      gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), shortcut);
    }
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (focus_left), self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
}
