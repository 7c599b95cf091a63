/* The user's picture behind the network: choosing it, placing it and taking it away. */
#include "app/canvas/ff-canvas-private.h"

#include "app/common/ff-file-chooser.h"
#include "app/common/ff-object.h"
#include "io/ff-read.h"
#include "io/ff-world-file.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>

/* Pale enough for the network to stand out. */
#define FIRST_OPACITY 0.6
/* The longer side of a picture in an empty drawing. */
#define FIRST_EXTENT 1000.0
/* How much larger than the network a picture starts. */
#define FIRST_GROWTH 1.2
#define CORNER_REACH 12.0
#define LEAST_PIXELS 24.0
/* Coordinates within these limits, with pixels this small, are degrees. */
#define MOST_LONGITUDE 180.0
#define MOST_LATITUDE 90.0
#define MOST_PIXEL_DEGREES 0.002
#define METRES_PER_DEGREE 111195.0

static const FfMapPicture *
picture_of (FfCanvas *self)
{
  return &ff_canvas_network (self)->map.picture;
}

static gboolean
load (gpointer data)
{
  FfCanvas *self = data;
  g_autoptr (GError) error = NULL;

  self->loading_picture = 0;
  ff_network_painter_set_network (self->painter, ff_canvas_network (self));
  if (!ff_network_painter_load_picture (self->painter, ff_document_get_folder (self->document),
                                        &error))
    ff_workspace_tell (self->workspace, error->message);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  return G_SOURCE_REMOVE;
}

/* A document learns its folder just after its network, so this waits for an idle. */
void
ff_canvas_load_picture (FfCanvas *self)
{
  if (self->loading_picture == 0)
    self->loading_picture = g_idle_add_full (G_PRIORITY_HIGH_IDLE, load, self, NULL);
}

FfVector
ff_canvas_picture_corner (const FfMapPicture *picture, guint corner)
{
  return (FfVector){ picture->position.x + ((corner & 1) != 0 ? picture->size.x : 0),
                     picture->position.y + ((corner & 2) != 0 ? picture->size.y : 0) };
}

guint
ff_canvas_pick_picture_corner (FfCanvas *self, FfVector point)
{
  for (guint corner = 0; corner < FF_N_CORNERS; corner++)
    {
      const FfVector place = ff_viewport_to_picture (
          &self->viewport, ff_canvas_picture_corner (picture_of (self), corner));

      if (ff_vector_distance (place, point) <= CORNER_REACH)
        return corner;
    }
  return FF_NONE;
}

void
ff_canvas_drag_picture (FfCanvas *self, FfMapPicture *picture, guint corner, FfVector shift)
{
  if (corner == FF_NONE)
    {
      picture->position = ff_vector_along (picture->position, shift, 1);
      return;
    }

  /* The opposite corner stays, and the picture keeps its shape. */
  const FfVector anchor = ff_canvas_picture_corner (picture, FF_N_CORNERS - 1 - corner);
  const FfVector diagonal = ff_vector_between (anchor, ff_canvas_picture_corner (picture, corner));
  const double length = hypot (diagonal.x, diagonal.y);
  const double factor = MAX (1 + ff_vector_dot (shift, diagonal) / (length * length),
                             LEAST_PIXELS / (length * self->viewport.scale));

  picture->position = ff_vector_mix (anchor, picture->position, factor);
  picture->size = (FfVector){ picture->size.x * factor, picture->size.y * factor };
}

/* Around the network, or in the middle of an empty drawing. */
static void
place_around_network (FfCanvas *self, FfMapPicture *picture, FfVector pixels)
{
  const FfScene *scene = ff_canvas_scene (self);
  const FfRect box = scene->bounds;
  const double needed = FIRST_GROWTH * MAX (box.width / pixels.x, box.height / pixels.y);
  const double scale = needed > 0 ? needed : FIRST_EXTENT / MAX (pixels.x, pixels.y);
  const FfVector middle = { box.x + box.width / 2, box.y + box.height / 2 };

  picture->size = (FfVector){ pixels.x * scale, pixels.y * scale };
  picture->position = ff_vector_along (middle, picture->size, -0.5);
}

/* Gives an empty drawing the coordinates of its picture, so that the nodes drawn on it have them.
 */
static void
adopt_coordinates (FfMap *map, const FfWorldFile *world, FfVector pixels)
{
  const double latitude = world->corner.y + world->pixel.y * pixels.y / 2;
  const gboolean in_degrees = fabs (world->corner.x) <= MOST_LONGITUDE &&
                              fabs (latitude) < MOST_LATITUDE &&
                              world->pixel.x < MOST_PIXEL_DEGREES;
  const double narrowing = in_degrees ? cos (latitude * G_PI / 180) : 1;
  const double unit =
      MAX (world->pixel.x * pixels.x * narrowing, fabs (world->pixel.y) * pixels.y) / FIRST_EXTENT;

  map->coordinates = in_degrees ? FF_MAP_DEGREES : FF_MAP_PLANE;
  map->origin = world->corner;
  map->scale = (FfVector){ unit / narrowing, copysign (unit, world->pixel.y) };
  /* A world file does not name its unit of length. */
  map->metres_per_unit = in_degrees ? unit * METRES_PER_DEGREE : 0;
}

static gboolean
place_by_world_file (FfCanvas *self, FfMap *map, const char *path, FfVector pixels, GError **error)
{
  const FfScene *scene = ff_canvas_scene (self);
  FfWorldFile world;

  if (!ff_world_file_read (path, &world, error))
    return FALSE;
  if (scene->n_nodes == 0)
    {
      ff_map_forget_coordinates (map);
      adopt_coordinates (map, &world, pixels);
    }
  if (map->coordinates == FF_MAP_NONE)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                           _("the network has no coordinates to match the world file"));
      return FALSE;
    }

  const FfVector position = ff_map_to_canvas (map, world.corner);
  const FfRect box = { position.x, position.y, world.pixel.x * pixels.x / map->scale.x,
                       world.pixel.y * pixels.y / map->scale.y };
  const gboolean meets_network =
      scene->n_nodes == 0 || ff_rect_overlaps (box, ff_rect_grow (scene->bounds, scene->spacing));

  if (box.width <= 0 || box.height <= 0 || !meets_network)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                           _("the world file has other coordinates than the network"));
      return FALSE;
    }
  map->picture.position = position;
  map->picture.size = (FfVector){ box.width, box.height };
  return TRUE;
}

/* FALSE if the user should place the picture. */
static gboolean
place (FfCanvas *self, FfMap *map, FfVector pixels)
{
  const FfMapPicture *before = picture_of (self);
  const gboolean has_same_shape =
      before->path != NULL &&
      fabs (before->size.x / before->size.y * pixels.y / pixels.x - 1) < 0.005;
  g_autofree char *world_path = ff_world_file_find (map->picture.path);
  g_autoptr (GError) error = NULL;

  if (world_path != NULL && place_by_world_file (self, map, world_path, pixels, &error))
    return TRUE;
  if (error != NULL)
    {
      g_autofree char *text = g_strdup_printf (_("Place the picture by hand: %s"), error->message);

      ff_workspace_tell (self->workspace, text);
    }
  /* A picture that has moved to another folder, or a new edition of it, keeps its place. */
  if (!has_same_shape)
    place_around_network (self, &map->picture, pixels);
  return has_same_shape;
}

void
ff_canvas_set_picture (FfCanvas *self, GFile *file)
{
  g_return_if_fail (FF_IS_CANVAS (self) && G_IS_FILE (file));

  const char *path = g_file_peek_path (file);
  g_autoptr (FfNetwork) network = NULL;
  gboolean is_placed;
  int width = 0;
  int height = 0;

  ff_canvas_cancel_gesture (self);
  if (path != NULL && g_utf8_validate (path, -1, NULL))
    gdk_pixbuf_get_file_info (path, &width, &height);
  if (width <= 0 || height <= 0)
    {
      g_autofree char *name = ff_file_display_name (file);
      g_autofree char *text =
          g_strdup_printf (_("“%s” cannot be read as a picture, such as a PNG or JPEG file"), name);

      ff_workspace_tell (self->workspace, text);
      return;
    }
  network = ff_network_copy (ff_canvas_network (self));
  if (network->map.picture.path == NULL)
    network->map.picture.opacity = FIRST_OPACITY;
  ff_text_set (&network->map.picture.path, path);
  is_placed = place (self, &network->map, (FfVector){ width, height });
  ff_canvas_commit (self, network, _("Choose Picture"));
  if (ff_network_n_nodes (network) == 0)
    ff_canvas_fit (self);
  else if (!is_placed)
    g_object_set (self, "tool", FF_TOOL_PICTURE, NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
on_file_chosen (GtkWidget *canvas, GFile *file)
{
  if (file != NULL)
    ff_canvas_set_picture (FF_CANVAS (canvas), file);
}

static void
choose_activated (FfCanvas *self)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      _("Choose a Picture"), NULL, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, _("Pictures"));
  gtk_file_filter_add_pixbuf_formats (filter);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
  ff_file_chooser_run (chooser, GTK_WIDGET (self), on_file_chosen);
}

static void
place_activated (FfCanvas *self)
{
  g_object_set (self, "tool", FF_TOOL_PICTURE, NULL);
}

static void
opacity_activated (FfCanvas *self, GVariant *opacity)
{
  g_autoptr (FfNetwork) network = NULL;

  ff_canvas_cancel_gesture (self);
  network = ff_network_copy (ff_canvas_network (self));
  network->map.picture.opacity = fmin (fmax (g_variant_get_double (opacity), 0), 1);
  ff_canvas_commit (self, network, _("Fade Picture"));
}

static void
remove_activated (FfCanvas *self)
{
  g_autoptr (FfNetwork) network = NULL;

  ff_canvas_cancel_gesture (self);
  network = ff_network_copy (ff_canvas_network (self));
  g_free (network->map.picture.path);
  network->map.picture = (FfMapPicture){ 0 };
  ff_canvas_commit (self, network, _("Remove Picture"));
}

static void
enable_with_picture (GSimpleAction *action, FfDocument *document)
{
  const FfMapPicture *picture = &ff_document_get_network (document)->map.picture;

  g_simple_action_set_enabled (action, picture->path != NULL);
  if (g_action_get_state_type (G_ACTION (action)) != NULL)
    g_simple_action_set_state (action, g_variant_new_double (picture->opacity));
}

void
ff_canvas_add_picture_actions (FfCanvas *self, GActionMap *map)
{
  const struct
  {
    GSimpleAction *action;
    GCallback activated;
    gboolean needs_picture;
  } entries[] = {
    { g_simple_action_new ("choose-picture", NULL), G_CALLBACK (choose_activated), FALSE },
    { g_simple_action_new ("place-picture", NULL), G_CALLBACK (place_activated), TRUE },
    { g_simple_action_new ("remove-picture", NULL), G_CALLBACK (remove_activated), TRUE },
    { g_simple_action_new_stateful ("picture-opacity", G_VARIANT_TYPE_DOUBLE,
                                    g_variant_new_double (0)),
      G_CALLBACK (opacity_activated), TRUE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    {
      g_autoptr (GSimpleAction) action = entries[i].action;

      ff_connect (action, "activate", entries[i].activated, self);
      g_action_map_add_action (map, G_ACTION (action));
      if (!entries[i].needs_picture)
        continue;
      ff_connect (self->document, "changed", G_CALLBACK (enable_with_picture), action);
      enable_with_picture (action, self->document);
    }
}
