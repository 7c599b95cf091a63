#include "app/import/ff-import-map.h"

#include "app/common/ff-background.h"
#include "app/common/ff-widget-paint.h"
#include "render/network/ff-network-painter.h"

#define REACH 16.0
#define MARGIN 10.0
/* In a larger network, values would hide the shape, and the table below shows them anyway. */
#define MOST_ARCS_WITH_VALUES 30

/* Everything that a painting depends on. It is painted again when any of this changes. */
typedef struct
{
  FfNetwork *network;
  FfPaintContext context;
  int width;
  int height;
  int scale;
} View;

typedef struct
{
  View view;
  GdkTexture *texture;
  FfViewport viewport;
} Picture;

struct _FfImportMap
{
  GtkWidget parent_instance;

  View wanted;
  Picture *picture;
  GCancellable *painting;
};

G_DEFINE_FINAL_TYPE (FfImportMap, ff_import_map, GTK_TYPE_WIDGET)

enum
{
  NODE_CLICKED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void
picture_free (gpointer data)
{
  Picture *picture = data;

  ff_network_unref (picture->view.network);
  g_clear_object (&picture->texture);
  g_free (picture);
}

static Picture *
picture_new (const View *view)
{
  Picture *picture = g_new0 (Picture, 1);

  picture->view = *view;
  ff_network_ref (view->network);
  return picture;
}

static gboolean
view_equal (const View *a, const View *b)
{
  return a->network == b->network && a->width == b->width && a->height == b->height &&
         a->scale == b->scale && a->context.palette == b->context.palette &&
         a->context.font_family == b->context.font_family &&
         a->context.text_scale == b->context.text_scale;
}

static gpointer
paint (gpointer input, GCancellable *cancellable, GError **error)
{
  const View *view = &((const Picture *) input)->view;
  const FfNetworkOptions options = { .hide_values = ff_network_n_arcs (view->network) >
                                                    MOST_ARCS_WITH_VALUES };
  g_autoptr (FfNetworkPainter) painter = ff_network_painter_new ();
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, view->width * view->scale, view->height * view->scale);
  Picture *picture = picture_new (view);
  cairo_t *cr;

  cairo_surface_set_device_scale (surface, view->scale, view->scale);
  cr = cairo_create (surface);
  ff_network_painter_set_network (painter, view->network);
  picture->viewport = ff_network_painter_fit (painter, &view->context, view->width - 2 * MARGIN,
                                              view->height - 2 * MARGIN);
  picture->viewport.width = view->width;
  picture->viewport.height = view->height;
  ff_network_painter_paint (painter, cr, &view->context, &picture->viewport, &options);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  picture->texture = ff_texture_new_for_image (surface);
  cairo_surface_destroy (surface);
  return picture;
}

static void
on_painted (gpointer owner, gpointer picture, const GError *error)
{
  FfImportMap *self = owner;

  g_clear_pointer (&self->picture, picture_free);
  self->picture = picture;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
ff_import_map_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  static const FfBackgroundWork painting = { paint, picture_free, picture_free, on_painted };
  FfImportMap *self = FF_IMPORT_MAP (widget);
  View *wanted = &self->wanted;
  const Picture *picture = self->picture;

  wanted->context = ff_widget_paint_context (widget);
  wanted->width = gtk_widget_get_width (widget);
  wanted->height = gtk_widget_get_height (widget);
  wanted->scale = gtk_widget_get_scale_factor (widget);
  if (wanted->network == NULL || MIN (wanted->width, wanted->height) <= 4 * MARGIN)
    return;

  /* One painting at a time: when it is done, this runs again and starts the next. */
  if (self->painting == NULL && (picture == NULL || !view_equal (&picture->view, wanted)))
    ff_background_start (&self->painting, &painting, picture_new (wanted), self);
  if (picture != NULL)
    {
      const int left = (wanted->width - picture->view.width) / 2;
      const int top = (wanted->height - picture->view.height) / 2;

      gtk_snapshot_append_texture (snapshot, picture->texture,
                                   &GRAPHENE_RECT_INIT ((float) left, (float) top,
                                                        (float) picture->view.width,
                                                        (float) picture->view.height));
    }
}

static FfVector
node_point (const Picture *picture, guint index)
{
  const FfNode *node = ff_network_node (picture->view.network, index);

  return ff_viewport_to_picture (&picture->viewport, (FfVector){ node->x, node->y });
}

static const FfNode *
pick_node (const FfImportMap *self, double x, double y)
{
  const FfNode *nearest = NULL;
  double least = REACH;

  if (self->picture == NULL)
    return NULL;
  for (guint i = 0; i < ff_network_n_nodes (self->picture->view.network); i++)
    {
      const double distance =
          ff_vector_distance (node_point (self->picture, i), (FfVector){ x, y });

      if (distance < least)
        {
          least = distance;
          nearest = ff_network_node (self->picture->view.network, i);
        }
    }
  return nearest;
}

static void
on_released (FfImportMap *self, int n_press, double x, double y)
{
  const FfNode *node = pick_node (self, x, y);

  if (node != NULL)
    g_signal_emit (self, signals[NODE_CLICKED], 0, node->id);
}

static void
on_motion (FfImportMap *self, double x, double y)
{
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self),
                                   pick_node (self, x, y) != NULL ? "pointer" : NULL);
}

static gboolean
ff_import_map_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard,
                             GtkTooltip *tooltip)
{
  const FfNode *node = pick_node (FF_IMPORT_MAP (widget), x, y);

  if (node != NULL)
    gtk_tooltip_set_text (tooltip, ff_node_name (node));
  return node != NULL;
}

static void
ff_import_map_dispose (GObject *object)
{
  ff_import_map_set_network (FF_IMPORT_MAP (object), NULL);
  G_OBJECT_CLASS (ff_import_map_parent_class)->dispose (object);
}

static void
ff_import_map_class_init (FfImportMapClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_import_map_dispose;
  widget_class->snapshot = ff_import_map_snapshot;
  widget_class->query_tooltip = ff_import_map_query_tooltip;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  signals[NODE_CLICKED] = g_signal_new ("node-clicked", FF_TYPE_IMPORT_MAP, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
ff_import_map_init (FfImportMap *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkGesture *click = gtk_gesture_click_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  g_signal_connect_swapped (click, "released", G_CALLBACK (on_released), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (click));
  gtk_widget_add_controller (widget, motion);
  gtk_widget_set_has_tooltip (widget, TRUE);
  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
  ff_widget_follow_style (widget);
}

void
ff_import_map_set_network (FfImportMap *self, const FfNetwork *network)
{
  FfNetwork *kept = network != NULL ? ff_network_ref (network) : NULL;

  g_clear_pointer (&self->wanted.network, ff_network_unref);
  self->wanted.network = kept;
  if (network == NULL)
    {
      ff_background_stop (&self->painting);
      g_clear_pointer (&self->picture, picture_free);
    }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

gboolean
ff_import_map_locate (FfImportMap *self, guint node, double *x, double *y)
{
  FfVector point;

  if (self->picture == NULL || !view_equal (&self->picture->view, &self->wanted))
    return FALSE;
  point = node_point (self->picture, node);
  *x = point.x;
  *y = point.y;
  return TRUE;
}
