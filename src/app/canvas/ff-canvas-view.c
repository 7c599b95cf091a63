/* Which part of the network the canvas shows, and what is where. */
#include "app/canvas/ff-canvas-private.h"

#include "app/common/ff-widget-paint.h"
#include "model/edit/ff-arrange.h"
#include "model/layout/ff-layout.h"

/* How far apart neighbouring nodes can be zoomed, in pixels. */
#define LEAST_SPACING 6.0
#define READABLE_SPACING 140.0
#define MOST_SPACING 6000.0
#define ZOOM_PER_CLICK 1.2
#define PIXELS_PER_CLICK 48.0
#define PICTURE_MARGIN 20.0
#define REVEAL_MARGIN 60.0
/* Height kept for two rows of legend, so the drawing stays put when a flow lengthens the legend. */
#define LEGEND_ALLOWANCE 48.0

static void
view_changed (FfCanvas *self)
{
  ff_canvas_update_hover (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* The picture is what to show while it is being placed, and until there is a network on it. */
static gboolean
fits_picture (FfCanvas *self)
{
  const FfNetwork *network = ff_canvas_network (self);

  return network->map.picture.path != NULL &&
         (self->tool == FF_TOOL_PICTURE || ff_network_n_nodes (network) == 0);
}

static FfViewport
fit_picture (FfCanvas *self, double height)
{
  const FfMapPicture *picture = &ff_canvas_network (self)->map.picture;
  const double scale = MIN (MAX (self->viewport.width - 2 * PICTURE_MARGIN, 1) / picture->size.x,
                            MAX (height - 2 * PICTURE_MARGIN, 1) / picture->size.y);

  return (FfViewport){ ff_vector_along (picture->position, picture->size, 0.5), scale,
                       self->viewport.width, height };
}

static FfViewport
fitted_viewport (FfCanvas *self)
{
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (self));
  const FfScene *scene = ff_canvas_scene (self);
  double bottom = self->show_legend ? LEGEND_ALLOWANCE * context.text_scale : 0;
  FfViewport viewport;

  /* The legend's height depends on the viewport, so fit again once it is known. */
  for (guint round = 0; round < 2; round++)
    {
      const double height = self->viewport.height - self->top_inset - bottom;

      viewport = fits_picture (self)
                     ? fit_picture (self, height)
                     : ff_projection_fit (scene, &context, self->viewport.width, height);
      viewport.height = self->viewport.height;
      ff_viewport_pan (&viewport, 0, (self->top_inset - bottom) / 2);
      bottom = MAX (bottom, ff_canvas_legend_box (self, &viewport).height);
    }
  return viewport;
}

void
ff_canvas_fit (FfCanvas *self)
{
  self->fitted = TRUE;
  if (self->viewport.width > 0 && self->viewport.height > 0)
    self->viewport = fitted_viewport (self);
  view_changed (self);
}

static gboolean
shows_anything (FfCanvas *self)
{
  const FfProjection projection = ff_canvas_get_projection (self);

  for (guint i = 0; i < projection.scene->n_nodes; i++)
    if (ff_projection_shows_node (&projection, i))
      return TRUE;
  for (guint i = 0; i < projection.scene->n_arcs; i++)
    if (ff_projection_shows_arc (&projection, i))
      return TRUE;
  return projection.scene->n_nodes == 0;
}

void
ff_canvas_update_view (FfCanvas *self)
{
  if (self->fitted || (self->tool != FF_TOOL_PICTURE && !shows_anything (self)))
    ff_canvas_fit (self);
}

void
ff_canvas_fit_for_presenting (FfCanvas *self)
{
  const FfRect view = { 0, 0, self->viewport.width, self->viewport.height };

  if (!ff_workspace_get_presenting (self->workspace))
    return;
  for (guint i = 0; i < ff_canvas_scene (self)->n_nodes; i++)
    {
      const FfVector place = ff_canvas_locate (self, (FfItem){ FF_ITEM_NODE, i });

      if (!ff_rect_contains (view, place.x, place.y))
        return;
    }
  ff_canvas_fit (self);
}

void
ff_canvas_set_insets (FfCanvas *self, double top, double legend_end)
{
  if (self->top_inset == top && self->legend_inset == legend_end)
    return;
  self->top_inset = top;
  self->legend_inset = legend_end;
  ff_canvas_update_view (self);
}

void
ff_canvas_zoom (FfCanvas *self, double factor, FfVector point)
{
  const double spacing = ff_canvas_scene (self)->spacing;
  const double least = MIN (LEAST_SPACING / spacing, fitted_viewport (self).scale / 2);
  const double scale = self->viewport.scale * factor;

  self->fitted = FALSE;
  ff_viewport_zoom (&self->viewport, CLAMP (scale, least, MOST_SPACING / spacing), point);
  view_changed (self);
}

void
ff_canvas_pan (FfCanvas *self, double dx, double dy)
{
  self->fitted = FALSE;
  ff_viewport_pan (&self->viewport, dx, dy);
  view_changed (self);
}

FfVector
ff_canvas_locate (FfCanvas *self, FfItem item)
{
  const FfProjection projection = ff_canvas_get_projection (self);

  return item.kind == FF_ITEM_NODE ? ff_projection_node (&projection, item.index).center
                                   : ff_projection_arc_middle (&projection, item.index);
}

/* How far to move @value so that it is well inside @low to @high, if it is outside. */
static double
shift_into (double value, double low, double high)
{
  const double margin = MIN (REVEAL_MARGIN, (high - low) / 2);

  return value < low ? low + margin - value : value > high ? high - margin - value : 0;
}

void
ff_canvas_reveal (FfCanvas *self, FfItem item)
{
  FfVector point;
  FfVector shift;

  if (self->fitted || (self->hovered.kind == item.kind && self->hovered.index == item.index))
    return;
  point = ff_canvas_locate (self, item);
  shift = (FfVector){
    shift_into (point.x, 0, self->viewport.width),
    shift_into (point.y, self->top_inset, ff_canvas_legend_box (self, &self->viewport).y),
  };
  if (shift.x != 0 || shift.y != 0)
    ff_canvas_pan (self, shift.x, shift.y);
}

void
ff_canvas_go_to_node (FfCanvas *self, guint node)
{
  const FfScene *scene = ff_canvas_scene (self);

  if (scene->large || !self->fitted)
    {
      self->fitted = FALSE;
      self->viewport.center = scene->nodes[node].position;
      self->viewport.scale = MAX (self->viewport.scale, READABLE_SPACING / scene->spacing);
      view_changed (self);
    }
  ff_selection_select_only (self->selection, FF_ITEM_NODE, node);
}

FfRect
ff_canvas_locate_value (FfCanvas *self, guint arc, FfQuantity quantity)
{
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (self));
  const FfNetworkOptions options = ff_canvas_prepare_frame (self);
  FfRect rect;

  ff_network_painter_value_rect (self->painter, &context, &self->viewport, &options, arc, quantity,
                                 &rect);
  return rect;
}

FfRect
ff_canvas_locate_values (FfCanvas *self, guint arc)
{
  const FfQuantity only = ff_show_quantity (ff_workspace_get_show (self->workspace));
  FfBounds bounds = FF_BOUNDS_EMPTY;

  if (only != FF_NO_QUANTITY)
    return ff_canvas_locate_value (self, arc, only);
  for (FfQuantity quantity = FF_QUANTITY_TRANSIT; quantity <= FF_QUANTITY_COST2; quantity++)
    {
      const FfRect rect = ff_canvas_locate_value (self, arc, quantity);

      ff_bounds_add (&bounds, (FfVector){ rect.x, rect.y });
      ff_bounds_add (&bounds, (FfVector){ rect.x + rect.width, rect.y + rect.height });
    }
  return (FfRect){ bounds.least.x, bounds.least.y, bounds.most.x - bounds.least.x,
                   bounds.most.y - bounds.least.y };
}

FfItem
ff_canvas_pick (FfCanvas *self, FfVector point, FfHit *hit)
{
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (self));
  const FfNetworkOptions options = ff_canvas_prepare_frame (self);
  const FfHit found =
      ff_network_painter_pick (self->painter, &context, &self->viewport, &options, point);

  if (hit != NULL)
    *hit = found;
  if (found.kind == FF_HIT_NONE)
    return FF_NO_ITEM;
  return (FfItem){ found.kind == FF_HIT_NODE ? FF_ITEM_NODE : FF_ITEM_ARC, found.index };
}

double
ff_canvas_grid (FfCanvas *self)
{
  return 20 * pow (10, round (log10 (ff_canvas_scene (self)->spacing / FF_LAYOUT_SPACING)));
}

FfVector
ff_canvas_snap (FfCanvas *self, FfVector position)
{
  const double pixel = pow (10, floor (log10 (2 / self->viewport.scale)));
  const double grid = self->snap ? ff_canvas_grid (self) : pixel;

  return (FfVector){ ff_arrange_snap (position.x, grid), ff_arrange_snap (position.y, grid) };
}

FfVector
ff_canvas_find_free_place (FfCanvas *self, FfVector position, FfVector stride)
{
  const FfScene *scene = ff_canvas_scene (self);

  for (guint tries = 0; tries < 100; tries++)
    {
      guint i = 0;

      while (i < scene->n_nodes &&
             ff_vector_distance (scene->nodes[i].position, position) > scene->spacing / 4)
        i++;
      if (i == scene->n_nodes)
        break;
      position = ff_vector_along (position, stride, 1);
    }
  return position;
}

static gboolean
scrolled (GtkEventControllerScroll *controller, double dx, double dy, FfCanvas *self)
{
  const GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  const double pixels = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL
                            ? PIXELS_PER_CLICK
                            : 1.5;
  const FfVector middle = { self->viewport.width / 2, self->viewport.height / 2 };

  if ((state & GDK_CONTROL_MASK) != 0)
    ff_canvas_zoom (self, pow (ZOOM_PER_CLICK, -dy * pixels / PIXELS_PER_CLICK),
                    self->has_pointer ? self->pointer : middle);
  else if ((state & GDK_SHIFT_MASK) != 0)
    ff_canvas_pan (self, -dy * pixels, -dx * pixels);
  else
    ff_canvas_pan (self, -dx * pixels, -dy * pixels);
  return GDK_EVENT_STOP;
}

/* The network position that a drag or a pinch holds, and the scale when it began. */
typedef struct
{
  FfCanvas *canvas;
  FfVector position;
  double scale;
} Hold;

static FfVector
center_of (GtkGesture *gesture)
{
  FfVector center = { 0, 0 };

  gtk_gesture_get_bounding_box_center (gesture, &center.x, &center.y);
  return center;
}

static void
hold_began (GtkGesture *gesture, GdkEventSequence *sequence, Hold *hold)
{
  hold->position = ff_viewport_to_network (&hold->canvas->viewport, center_of (gesture));
  hold->scale = hold->canvas->viewport.scale;
  if (GTK_IS_GESTURE_ZOOM (gesture))
    gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (hold->canvas), "grabbing");
}

static void
hold_moved (GtkGesture *gesture, GdkEventSequence *sequence, Hold *hold)
{
  FfCanvas *self = hold->canvas;
  const FfVector center = center_of (gesture);
  FfVector shift;

  if (GTK_IS_GESTURE_ZOOM (gesture))
    ff_canvas_zoom (self,
                    hold->scale * gtk_gesture_zoom_get_scale_delta (GTK_GESTURE_ZOOM (gesture)) /
                        self->viewport.scale,
                    center);
  shift = ff_vector_between (ff_viewport_to_picture (&self->viewport, hold->position), center);
  ff_canvas_pan (self, shift.x, shift.y);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "grabbing");
}

static void
add_hold (FfCanvas *self, GtkGesture *gesture)
{
  Hold *hold = g_new0 (Hold, 1);

  hold->canvas = self;
  g_object_set_data_full (G_OBJECT (gesture), "hold", hold, g_free);
  g_signal_connect (gesture, "begin", G_CALLBACK (hold_began), hold);
  g_signal_connect (gesture, "update", G_CALLBACK (hold_moved), hold);
  g_signal_connect_swapped (gesture, "end", G_CALLBACK (ff_canvas_update_hover), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (gesture));
}

void
ff_canvas_add_view_controllers (FfCanvas *self)
{
  GtkEventController *scroll =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *drag = gtk_gesture_drag_new ();

  g_signal_connect (scroll, "scroll", G_CALLBACK (scrolled), self);
  gtk_widget_add_controller (GTK_WIDGET (self), scroll);
  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (drag), GDK_BUTTON_MIDDLE);
  add_hold (self, drag);
  add_hold (self, gtk_gesture_zoom_new ());
}
