/* Edits that take several events: moving nodes, selecting with a box, drawing or bending an arc,
 * and dragging a label or the picture. The pointer and the keyboard both drive them. */
#include "app/canvas/ff-canvas-private.h"

#include "model/edit/ff-arrange.h"
#include "model/edit/ff-edit.h"

#include <glib/gi18n.h>

/* A bend within this many pixels of the straight line is dropped. */
#define STRAIGHT_REACH 8.0
/* A label keeps this share of its arc away from each end. */
#define LABEL_MARGIN 0.1

static void
begin (FfCanvas *self, FfGestureKind kind, FfVector position, guint node)
{
  ff_canvas_cancel_gesture (self);
  self->gesture = (FfGesture){
    .kind = kind, .start = position, .end = position, .node = node, .target = FF_NONE
  };
  for (FfItemKind item = FF_ITEM_NODE; item <= FF_ITEM_ARC; item++)
    self->gesture.kept[item] = gtk_bitset_copy (ff_selection_get (self->selection, item));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ff_canvas_drop_gesture (FfCanvas *self)
{
  g_clear_pointer (&self->gesture.base, ff_network_unref);
  g_clear_pointer (&self->gesture.kept[FF_ITEM_NODE], gtk_bitset_unref);
  g_clear_pointer (&self->gesture.kept[FF_ITEM_ARC], gtk_bitset_unref);
  self->gesture = (FfGesture){ .kind = FF_GESTURE_NONE };
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
preview (FfCanvas *self, const FfNetwork *network)
{
  self->fitted = FALSE;
  self->editing = TRUE;
  ff_document_preview (self->document, network);
  self->editing = FALSE;
}

/* FALSE, with a toast, if that many more would pass the size limit of a network. */
static gboolean
has_room (FfCanvas *self, guint more_nodes, guint more_arcs)
{
  g_autoptr (GError) error = NULL;

  if (ff_edit_check_room (ff_canvas_network (self), more_nodes, more_arcs, &error))
    return TRUE;
  ff_workspace_tell (self->workspace, error->message);
  return FALSE;
}

void
ff_canvas_begin_move (FfCanvas *self, guint node, FfVector position)
{
  const guint count = ff_selection_count (self->selection, FF_ITEM_NODE);

  begin (self, FF_GESTURE_MOVE, position, node);
  self->gesture.base = ff_network_ref (ff_canvas_network (self));
  self->gesture.description = count > 1 ? _("Move Nodes") : _("Move Node");
}

void
ff_canvas_begin_node (FfCanvas *self, FfVector position)
{
  const FfVector place = ff_canvas_snap (self, position);

  if (!has_room (self, 1, 0))
    return;
  begin (self, FF_GESTURE_MOVE, position, FF_NONE);
  self->gesture.base = ff_network_copy (ff_canvas_network (self));
  self->gesture.node = ff_edit_add_node (self->gesture.base, place.x, place.y);
  self->gesture.description = _("Add Node");
  preview (self, self->gesture.base);
  ff_selection_select_only (self->selection, FF_ITEM_NODE, self->gesture.node);
}

void
ff_canvas_begin_box (FfCanvas *self, FfVector position, gboolean extends)
{
  begin (self, FF_GESTURE_BOX, position, FF_NONE);
  self->gesture.extends = extends;
}

void
ff_canvas_begin_arc (FfCanvas *self, guint node)
{
  if (has_room (self, 0, 1))
    begin (self, FF_GESTURE_ARC, ff_canvas_scene (self)->nodes[node].position, node);
}

void
ff_canvas_begin_reshape (FfCanvas *self, FfGestureKind kind, guint arc, FfVector position)
{
  begin (self, kind, position, FF_NONE);
  self->gesture.base = ff_network_ref (ff_canvas_network (self));
  self->gesture.arc = arc;
  self->gesture.description = kind == FF_GESTURE_BEND ? _("Bend Arc") : _("Move Label");
  ff_selection_select_only (self->selection, FF_ITEM_ARC, arc);
}

void
ff_canvas_begin_picture (FfCanvas *self, guint corner, FfVector position)
{
  begin (self, FF_GESTURE_PICTURE, position, FF_NONE);
  self->gesture.base = ff_network_ref (ff_canvas_network (self));
  self->gesture.corner = corner;
  self->gesture.description = _("Place Picture");
}

static gboolean
is_on_straight_line (FfCanvas *self, guint arc, FfVector position)
{
  const FfScene *scene = ff_canvas_scene (self);
  const FfVector from = scene->nodes[scene->arcs[arc].from].position;
  const FfVector to = scene->nodes[scene->arcs[arc].to].position;
  const FfVector across = ff_vector_right (ff_vector_direction (from, to));

  return fabs (ff_vector_dot (ff_vector_between (from, position), across)) * self->viewport.scale <=
         STRAIGHT_REACH;
}

/* An arc with one bend, or none, passes through the pointer. Of a street with many bends, the one
 * nearest to where the drag began moves. */
static FfBends *
drag_bends (FfCanvas *self, const FfBends *bends)
{
  const FfGesture *gesture = &self->gesture;
  const FfVector place = ff_canvas_snap (self, gesture->end);
  g_autofree FfVector *points = NULL;
  guint nearest = 0;

  if (ff_bends_count (bends) <= 1)
    return is_on_straight_line (self, gesture->arc, place) ? NULL : ff_bends_new (&place, 1);
  points = g_memdup2 (bends->points, bends->n_points * sizeof (FfVector));
  for (guint i = 1; i < bends->n_points; i++)
    if (ff_vector_distance (points[i], gesture->start) <
        ff_vector_distance (points[nearest], gesture->start))
      nearest = i;
  points[nearest] = ff_canvas_snap (
      self, ff_vector_along (points[nearest], ff_vector_between (gesture->start, gesture->end), 1));
  return ff_bends_new (points, bends->n_points);
}

static void
update_reshape (FfCanvas *self)
{
  const FfGesture *gesture = &self->gesture;
  g_autoptr (FfNetwork) network = ff_network_copy (gesture->base);
  FfArc *arc = ff_network_edit_arc (network, gesture->arc);

  if (gesture->kind == FF_GESTURE_BEND)
    ff_bends_take (&arc->bends, drag_bends (self, arc->bends));
  else
    {
      const FfProjection projection = ff_canvas_get_projection (self);
      const double share = ff_projection_arc_share (
          &projection, gesture->arc, ff_viewport_to_picture (&self->viewport, gesture->end));

      ff_arc_set_label_position (arc, CLAMP (share, LABEL_MARGIN, 1 - LABEL_MARGIN));
    }
  preview (self, network);
}

static void
update_picture (FfCanvas *self)
{
  const FfGesture *gesture = &self->gesture;
  g_autoptr (FfNetwork) network = ff_network_copy (gesture->base);

  ff_canvas_drag_picture (self, &network->map.picture, gesture->corner,
                          ff_vector_between (gesture->start, gesture->end));
  preview (self, network);
}

/* Only the dragged node goes through ff_canvas_snap(). The others keep their offsets from it. */
static void
update_move (FfCanvas *self)
{
  const FfGesture *gesture = &self->gesture;
  const FfNode *held = ff_network_node (gesture->base, gesture->node);
  const FfVector origin = { held->x, held->y };
  const FfVector wanted =
      ff_vector_along (origin, ff_vector_between (gesture->start, gesture->end), 1);
  const FfVector shift = ff_vector_between (
      origin, gesture->by_keyboard && !self->snap ? wanted : ff_canvas_snap (self, wanted));
  g_autoptr (GArray) nodes = ff_canvas_selected (self, FF_ITEM_NODE);
  g_autoptr (FfNetwork) moved = ff_network_copy (gesture->base);

  ff_arrange_move (moved, (const guint *) nodes->data, nodes->len, shift.x, shift.y);
  preview (self, moved);
}

/* A box takes the nodes inside it, and the arcs whose middle is inside it. */
static void
update_box (FfCanvas *self)
{
  const FfGesture *gesture = &self->gesture;
  const FfProjection projection = ff_canvas_get_projection (self);
  const FfVector a = ff_viewport_to_picture (&self->viewport, gesture->start);
  const FfVector b = ff_viewport_to_picture (&self->viewport, gesture->end);
  const FfRect box = { MIN (a.x, b.x), MIN (a.y, b.y), fabs (a.x - b.x), fabs (a.y - b.y) };
  g_autoptr (GtkBitset) nodes =
      gesture->extends ? gtk_bitset_copy (gesture->kept[FF_ITEM_NODE]) : gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) arcs =
      gesture->extends ? gtk_bitset_copy (gesture->kept[FF_ITEM_ARC]) : gtk_bitset_new_empty ();

  for (guint i = 0; i < projection.scene->n_nodes; i++)
    {
      const FfVector center = ff_projection_node (&projection, i).center;

      if (ff_rect_contains (box, center.x, center.y))
        gtk_bitset_add (nodes, i);
    }
  for (guint i = 0; i < projection.scene->n_arcs; i++)
    {
      const FfVector middle = ff_projection_arc_middle (&projection, i);

      if (ff_rect_contains (box, middle.x, middle.y))
        gtk_bitset_add (arcs, i);
    }
  ff_selection_set (self->selection, nodes, arcs);
}

void
ff_canvas_update_gesture (FfCanvas *self, FfVector position, guint target)
{
  self->gesture.end = position;
  self->gesture.target = target;
  if (self->gesture.kind == FF_GESTURE_MOVE)
    update_move (self);
  else if (self->gesture.kind == FF_GESTURE_BOX)
    update_box (self);
  else if (self->gesture.kind == FF_GESTURE_BEND || self->gesture.kind == FF_GESTURE_LABEL)
    update_reshape (self);
  else if (self->gesture.kind == FF_GESTURE_PICTURE)
    update_picture (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ff_canvas_finish_gesture (FfCanvas *self)
{
  const FfGesture gesture = self->gesture;

  ff_canvas_drop_gesture (self);
  if (gesture.description != NULL)
    ff_canvas_commit (self, ff_canvas_network (self), gesture.description);
  else if (gesture.kind == FF_GESTURE_ARC && gesture.target != FF_NONE)
    {
      g_autoptr (FfNetwork) network = ff_network_copy (ff_canvas_network (self));
      const guint arc = ff_edit_add_arc (network, gesture.node, gesture.target, self->last_values);

      ff_canvas_commit (self, network, _("Add Arc"));
      ff_selection_select_only (self->selection, FF_ITEM_ARC, arc);
    }
  ff_canvas_update_hover (self);
}

gboolean
ff_canvas_cancel_gesture (FfCanvas *self)
{
  if (self->gesture.kind == FF_GESTURE_NONE)
    return FALSE;
  self->editing = TRUE;
  if (self->gesture.base != NULL)
    ff_document_roll_back (self->document);
  ff_selection_set (self->selection, self->gesture.kept[FF_ITEM_NODE],
                    self->gesture.kept[FF_ITEM_ARC]);
  self->editing = FALSE;
  ff_canvas_drop_gesture (self);
  ff_canvas_update_hover (self);
  return TRUE;
}
