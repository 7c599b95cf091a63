#include "app/canvas/ff-canvas-actions.h"

#include "app/canvas/ff-canvas-private.h"
#include "app/canvas/ff-clipboard.h"
#include "app/common/ff-object.h"
#include "model/edit/ff-arrange.h"
#include "model/edit/ff-edit.h"
#include "model/fields/ff-bound.h"

#include <glib/gi18n.h>

#define ZOOM_STEP 1.3

/* One edit of the selected items, on a copy of the network. */
typedef struct
{
  FfCanvas *canvas;
  FfNetwork *network;
  FfItems items;
  const char *argument;    /* of the action, or else its name */
  const char *description; /* set by the command */
  GError *error;
} Edit;

typedef void (*EditFunc) (Edit *edit);
typedef void (*CanvasFunc) (FfCanvas *self, GVariant *parameter);

typedef struct
{
  const char *name;
  const char *parameter_type;
  EditFunc edit; /* one of these two */
  CanvasFunc run;
  guint least_nodes; /* that must be selected */
  guint least_arcs;
  guint least_items;
} Command;

/* Commits @network, and selects the nodes and arcs that it adds. */
static void
commit (FfCanvas *self, const FfNetwork *network, const char *description)
{
  const guint n_nodes = ff_network_n_nodes (ff_canvas_network (self));
  const guint n_arcs = ff_network_n_arcs (ff_canvas_network (self));

  ff_canvas_commit (self, network, description);
  if (ff_network_n_nodes (network) > n_nodes || ff_network_n_arcs (network) > n_arcs)
    ff_canvas_select_added (self, n_nodes, n_arcs);
}

static void
run_edit (FfCanvas *self, EditFunc func, const char *argument)
{
  g_autoptr (GArray) nodes = ff_canvas_selected (self, FF_ITEM_NODE);
  g_autoptr (GArray) arcs = ff_canvas_selected (self, FF_ITEM_ARC);
  g_autoptr (FfNetwork) network = ff_network_copy (ff_canvas_network (self));
  Edit edit = { self,
                network,
                { (const guint *) nodes->data, nodes->len, (const guint *) arcs->data, arcs->len },
                argument };

  func (&edit);
  if (edit.error != NULL)
    ff_workspace_tell (self->workspace, edit.error->message);
  else if (edit.description != NULL)
    commit (self, network, edit.description);
  g_clear_error (&edit.error);
}

static void
delete_items (Edit *edit)
{
  ff_network_remove (edit->network, edit->items.nodes, edit->items.n_nodes, edit->items.arcs,
                     edit->items.n_arcs);
  edit->description = _("Delete");
}

static void
copy (Edit *edit)
{
  g_autoptr (FfNetwork) piece = ff_edit_extract (edit->network, edit->items);

  ff_clipboard_set_network (gtk_widget_get_clipboard (GTK_WIDGET (edit->canvas)), piece);
}

static void
cut (Edit *edit)
{
  copy (edit);
  delete_items (edit);
  edit->description = _("Cut");
}

/* @shift, lengthened until a copy of @node moved by it covers no other node. */
static FfVector
shift_to_free_place (FfCanvas *self, const FfNode *node, FfVector shift)
{
  const FfVector origin = { node->x, node->y };
  const double stride = 2 * ff_canvas_grid (self);

  return ff_vector_between (origin,
                            ff_canvas_find_free_place (self, ff_vector_along (origin, shift, 1),
                                                       (FfVector){ stride, stride }));
}

static void
duplicate (Edit *edit)
{
  FfVector shift = { 0, 0 };

  if (edit->items.n_nodes > 0)
    shift = shift_to_free_place (edit->canvas,
                                 ff_network_node (edit->network, edit->items.nodes[0]), shift);
  ff_edit_duplicate (edit->network, edit->items, shift.x, shift.y, &edit->error);
  edit->description = _("Duplicate");
}

static gboolean
all_have_link (const FfNetwork *network, const guint *nodes, guint n_nodes, FfLinkKind kind)
{
  for (guint i = 0; i < n_nodes; i++)
    if (ff_network_node (network, nodes[i])->links[kind] == NULL)
      return FALSE;
  return n_nodes > 0;
}

/* The actions that toggle a node's links are named as the links are in files. */
static FfLinkKind
link_named (const char *name)
{
  FfLinkKind kind = 0;

  while (kind < FF_N_NODE_LINKS && !g_str_equal (ff_link_kind_key (kind), name))
    kind++;
  return kind;
}

static void
toggle_link (Edit *edit)
{
  const char *const descriptions[FF_N_NODE_LINKS][2] = {
    [FF_LINK_SOURCE] = { _("Remove Source"), _("Make Source") },
    [FF_LINK_SINK] = { _("Remove Sink"), _("Make Sink") },
    [FF_LINK_WAIT] = { _("Forbid Waiting"), _("Allow Waiting") },
  };
  const FfLinkKind kind = link_named (edit->argument);
  gboolean present;

  g_return_if_fail (kind < FF_N_NODE_LINKS);

  present = !all_have_link (edit->network, edit->items.nodes, edit->items.n_nodes, kind);
  for (guint i = 0; i < edit->items.n_nodes && edit->error == NULL; i++)
    ff_edit_set_node_link (edit->network, edit->items.nodes[i], kind, present, &edit->error);
  edit->description = descriptions[kind][present];
}

static void
reverse (Edit *edit)
{
  for (guint i = 0; i < edit->items.n_arcs; i++)
    ff_edit_reverse_arc (edit->network, edit->items.arcs[i]);
  edit->description = _("Reverse");
}

static void
straighten (Edit *edit)
{
  for (guint i = 0; i < edit->items.n_arcs; i++)
    {
      FfArc *arc = ff_network_edit_arc (edit->network, edit->items.arcs[i]);

      ff_bends_take (&arc->bends, NULL);
      arc->label_position = 0;
    }
  edit->description = _("Straighten");
}

static void
add_opposite (Edit *edit)
{
  if (!ff_edit_check_room (edit->network, 0, edit->items.n_arcs, &edit->error))
    return;
  for (guint i = 0; i < edit->items.n_arcs; i++)
    ff_edit_add_opposite_arc (edit->network, edit->items.arcs[i]);
  edit->description = _("Add Opposite Arc");
}

static void
add_loop (Edit *edit)
{
  if (!ff_edit_check_room (edit->network, 0, edit->items.n_nodes, &edit->error))
    return;
  for (guint i = 0; i < edit->items.n_nodes; i++)
    ff_edit_add_arc (edit->network, edit->items.nodes[i], edit->items.nodes[i],
                     edit->canvas->last_values);
  edit->description = _("Add Loop");
}

static void
align (Edit *edit)
{
  static const struct
  {
    const char *name;
    FfCoordinate coordinate;
    FfArrangeSide side;
  } ways[] = {
    { "left", FF_COORDINATE_X, FF_ARRANGE_START }, { "column", FF_COORDINATE_X, FF_ARRANGE_MIDDLE },
    { "right", FF_COORDINATE_X, FF_ARRANGE_END },  { "top", FF_COORDINATE_Y, FF_ARRANGE_START },
    { "row", FF_COORDINATE_Y, FF_ARRANGE_MIDDLE }, { "bottom", FF_COORDINATE_Y, FF_ARRANGE_END },
  };

  for (guint i = 0; i < G_N_ELEMENTS (ways); i++)
    if (g_str_equal (ways[i].name, edit->argument))
      ff_arrange_align (edit->network, edit->items.nodes, edit->items.n_nodes, ways[i].coordinate,
                        ways[i].side);
  edit->description = _("Align");
}

static void
distribute (Edit *edit)
{
  ff_arrange_distribute (edit->network, edit->items.nodes, edit->items.n_nodes,
                         g_str_equal (edit->argument, "horizontally") ? FF_COORDINATE_X
                                                                      : FF_COORDINATE_Y);
  edit->description = _("Distribute");
}

static FfVector
middle_of (FfCanvas *self)
{
  return (FfVector){ self->viewport.width / 2, self->viewport.height / 2 };
}

static FfVector
point_of (GVariant *parameter)
{
  FfVector point;

  g_variant_get (parameter, "(dd)", &point.x, &point.y);
  return point;
}

typedef struct
{
  GWeakRef canvas;
  gboolean has_place;
  FfVector place; /* a network position */
} Paste;

/* A piece goes to the place asked for; or else where it was, if in view; or else to the centre. */
static FfVector
paste_shift (FfCanvas *self, const Paste *paste, const FfNetwork *piece)
{
  g_autoptr (FfScene) scene = ff_scene_new (piece);
  const FfVector middle = { scene->bounds.x + scene->bounds.width / 2,
                            scene->bounds.y + scene->bounds.height / 2 };
  const FfVector point = ff_viewport_to_picture (&self->viewport, middle);
  FfVector place = paste->has_place ? paste->place : self->viewport.center;

  if (!paste->has_place &&
      ff_rect_contains ((FfRect){ 0, 0, self->viewport.width, self->viewport.height }, point.x,
                        point.y))
    place = middle;
  return shift_to_free_place (self, ff_network_node (piece, 0),
                              ff_canvas_snap (self, ff_vector_between (middle, place)));
}

static void
paste_piece (FfCanvas *self, const Paste *paste, const FfNetwork *piece)
{
  g_autoptr (FfNetwork) network = NULL;
  g_autoptr (GError) error = NULL;
  const char *notice;
  gboolean was_empty;
  FfVector shift;

  ff_canvas_cancel_gesture (self);
  network = ff_network_copy (ff_canvas_network (self));
  was_empty = ff_network_n_nodes (network) == 0;
  shift = was_empty ? (FfVector){ 0, 0 } : paste_shift (self, paste, piece);
  if (!ff_edit_paste (network, piece, shift.x, shift.y, &error))
    {
      ff_workspace_tell (self->workspace, error->message);
      return;
    }
  ff_amount_follow_demands (ff_canvas_network (self), network);
  notice = ff_amount_describe_switch (ff_canvas_network (self), network);
  commit (self, network, _("Paste"));
  if (notice != NULL)
    ff_workspace_tell (self->workspace, notice);
  if (was_empty)
    ff_canvas_fit (self);
}

static void
clipboard_read (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autofree Paste *paste = data;
  g_autoptr (FfCanvas) self = g_weak_ref_get (&paste->canvas);
  g_autoptr (FfNetwork) piece =
      ff_clipboard_read_network_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  g_weak_ref_clear (&paste->canvas);
  if (self == NULL)
    return;
  if (piece == NULL || ff_network_n_nodes (piece) == 0)
    ff_workspace_tell (self->workspace, _("The clipboard holds no nodes or arcs"));
  else
    paste_piece (self, paste, piece);
}

static void
paste (FfCanvas *self, GVariant *parameter)
{
  Paste *request = g_new0 (Paste, 1);

  g_weak_ref_init (&request->canvas, self);
  request->has_place = parameter != NULL || self->has_pointer;
  request->place = ff_viewport_to_network (&self->viewport, parameter != NULL ? point_of (parameter)
                                                                              : self->pointer);
  ff_clipboard_read_network_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL,
                                   clipboard_read, request);
}

static void
add_node_at (FfCanvas *self, GVariant *parameter)
{
  ff_canvas_begin_node (self, ff_viewport_to_network (&self->viewport, point_of (parameter)));
  ff_canvas_finish_gesture (self);
}

static void
select_all (FfCanvas *self, GVariant *parameter)
{
  ff_canvas_select_added (self, 0, 0);
}

static void
zoom_in (FfCanvas *self, GVariant *parameter)
{
  ff_canvas_zoom (self, ZOOM_STEP, middle_of (self));
}

static void
zoom_out (FfCanvas *self, GVariant *parameter)
{
  ff_canvas_zoom (self, 1 / ZOOM_STEP, middle_of (self));
}

static void
fit (FfCanvas *self, GVariant *parameter)
{
  ff_canvas_fit (self);
}

static const Command commands[] = {
  { "delete", .edit = delete_items, .least_items = 1 },
  { "copy", .edit = copy, .least_items = 1 },
  { "cut", .edit = cut, .least_items = 1 },
  { "duplicate", .edit = duplicate, .least_items = 1 },
  { "source", .edit = toggle_link, .least_nodes = 1 },
  { "sink", .edit = toggle_link, .least_nodes = 1 },
  { "wait", .edit = toggle_link, .least_nodes = 1 },
  { "add-loop", .edit = add_loop, .least_nodes = 1 },
  { "reverse", .edit = reverse, .least_arcs = 1 },
  { "straighten", .edit = straighten, .least_arcs = 1 },
  { "add-opposite", .edit = add_opposite, .least_arcs = 1 },
  { "align", "s", .edit = align, .least_nodes = 2 },
  { "distribute", "s", .edit = distribute, .least_nodes = 3 },
  { "paste", .run = paste },
  { "paste-at", "(dd)", .run = paste },
  { "add-node-at", "(dd)", .run = add_node_at },
  { "select-all", .run = select_all },
  { "zoom-in", .run = zoom_in },
  { "zoom-out", .run = zoom_out },
  { "fit", .run = fit },
};

static void
activate (GAction *action, GVariant *parameter, FfCanvas *self)
{
  const Command *command = g_object_get_data (G_OBJECT (action), "command");
  const gboolean only_zooms = command->run == zoom_in || command->run == zoom_out;

  /* A key pressed in the middle of a drag must not mix its edit with the drag's. */
  if (self->gesture.kind != FF_GESTURE_NONE && !only_zooms)
    return;
  if (command->run != NULL)
    command->run (self, parameter);
  else
    run_edit (self, command->edit,
              parameter != NULL ? g_variant_get_string (parameter, NULL) : command->name);
}

static void
update_actions (GActionMap *map)
{
  FfCanvas *self = g_object_get_data (G_OBJECT (map), "canvas");
  g_autoptr (GArray) nodes = ff_canvas_selected (self, FF_ITEM_NODE);
  const guint n_arcs = ff_selection_count (self->selection, FF_ITEM_ARC);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      const Command *command = &commands[i];
      GSimpleAction *action = G_SIMPLE_ACTION (g_action_map_lookup_action (map, command->name));

      g_simple_action_set_enabled (action, nodes->len >= command->least_nodes &&
                                               n_arcs >= command->least_arcs &&
                                               nodes->len + n_arcs >= command->least_items);
      if (command->edit == toggle_link)
        g_simple_action_set_state (
            action, g_variant_new_boolean (all_have_link (ff_canvas_network (self),
                                                          (const guint *) nodes->data, nodes->len,
                                                          link_named (command->name))));
    }
}

void
ff_canvas_add_actions (FfCanvas *self, GActionMap *map)
{
  static const char *const properties[] = { "tool", "snap", "show-values", "show-legend" };
  g_autoptr (GPropertyAction) show = g_property_action_new ("show", self->workspace, "show");

  for (guint i = 0; i < G_N_ELEMENTS (properties); i++)
    {
      g_autoptr (GPropertyAction) action =
          g_property_action_new (properties[i], self, properties[i]);

      g_action_map_add_action (map, G_ACTION (action));
    }
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      const Command *command = &commands[i];
      g_autoptr (GSimpleAction) action =
          command->edit == toggle_link
              ? g_simple_action_new_stateful (command->name, NULL, g_variant_new_boolean (FALSE))
              : g_simple_action_new (command->name, (const GVariantType *) command->parameter_type);

      g_object_set_data (G_OBJECT (action), "command", (gpointer) command);
      g_signal_connect_object (action, "activate", G_CALLBACK (activate), self, 0);
      g_action_map_add_action (map, G_ACTION (action));
    }
  g_action_map_add_action (map, G_ACTION (show));
  ff_canvas_add_picture_actions (self, map);
  g_object_set_data_full (G_OBJECT (map), "canvas", g_object_ref (self), g_object_unref);
  ff_connect (self->selection, "changed", G_CALLBACK (update_actions), map);
  ff_connect (self->document, "changed", G_CALLBACK (update_actions), map);
  update_actions (map);
}
