/* Edits that take several events: moving nodes, selecting with a box, and drawing an arc. The
 * pointer and the keyboard both drive them. */
#include "app/canvas/ff-canvas-private.h"

#include "model/edit/ff-arrange.h"
#include "model/edit/ff-edit.h"

#include <glib/gi18n.h>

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
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
ff_canvas_finish_gesture (FfCanvas *self)
{
  const FfGesture gesture = self->gesture;

  ff_canvas_drop_gesture (self);
  if (gesture.kind == FF_GESTURE_MOVE)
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
  if (self->gesture.kind == FF_GESTURE_MOVE)
    ff_document_roll_back (self->document);
  ff_selection_set (self->selection, self->gesture.kept[FF_ITEM_NODE],
                    self->gesture.kept[FF_ITEM_ARC]);
  self->editing = FALSE;
  ff_canvas_drop_gesture (self);
  ff_canvas_update_hover (self);
  return TRUE;
}
