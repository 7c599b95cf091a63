#include "canvas/drawing.h"

FfVector
node_point (FfCanvas *canvas, guint node)
{
  const FfProjection projection = ff_canvas_get_projection (canvas);

  g_assert_cmpuint (node, <, projection.scene->n_nodes);
  return ff_projection_node (&projection, node).center;
}

FfVector
arc_point (FfCanvas *canvas, guint arc)
{
  const FfProjection projection = ff_canvas_get_projection (canvas);

  g_assert_cmpuint (arc, <, projection.scene->n_arcs);
  return ff_projection_arc_middle (&projection, arc);
}

void
click_point (FfCanvas *canvas, FfVector point)
{
  click_at (canvas, point.x, point.y, GDK_BUTTON_PRIMARY);
}

void
drag_between (FfCanvas *canvas, FfVector from, FfVector to)
{
  drag_pointer (canvas, from.x, from.y, to.x, to.y);
}

void
choose_from_menu (FfCanvas *canvas, FfVector point, const char *label)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (canvas));
  GtkWidget *menu;

  click_at (canvas, point.x, point.y, GDK_BUTTON_SECONDARY);
  wait_until ((menu = find_by_type (root, GTK_TYPE_POPOVER_MENU)) != NULL &&
              gtk_widget_get_mapped (menu));
  settle ();
  screenshot (canvas, "canvas-menu");
  click_widget (find_by_text (menu, label));
}
