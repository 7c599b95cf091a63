#include "app/canvas/ff-canvas-pane.h"

#include "app/canvas/ff-arc-card.h"
#include "app/canvas/ff-canvas-actions.h"
#include "app/canvas/ff-canvas-private.h"
#include "app/canvas/ff-drawing-bar.h"
#include "app/canvas/ff-find-bar.h"
#include "app/canvas/ff-rename-popover.h"
#include "app/common/ff-background.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "model/layout/ff-layout.h"

#include <glib/gi18n.h>

struct _FfCanvasPane
{
  GtkWidget parent_instance;
  GtkOverlay *overlay;

  GtkWidget *tools;
  GtkWidget *zoom_controls;
  GtkWidget *empty_state;
  GtkLabel *hint;
  GtkWidget *layout_progress;
  GMenuModel *node_menu;
  GMenuModel *arc_menu;
  GMenuModel *arrange_menu;
  GMenuModel *edit_menu;
  GMenuModel *background_menu;

  FfCanvas *canvas;
  FfFindBar *find_bar;
  FfArcCard *card;
  GSimpleActionGroup *actions;
  GCancellable *layout;
};

G_DEFINE_FINAL_TYPE (FfCanvasPane, ff_canvas_pane, GTK_TYPE_WIDGET)

typedef struct
{
  FfNetwork *network; /* a copy for the thread alone */
  FfLayoutStyle style;
} LayoutJob;

static void
layout_job_free (gpointer data)
{
  ff_network_unref (((LayoutJob *) data)->network);
  g_free (data);
}

static gpointer
lay_out (gpointer input, GCancellable *cancellable, GError **error)
{
  const LayoutJob *job = input;

  ff_layout_all (job->network, job->style, (FfLayoutCancelled) g_cancellable_is_cancelled,
                 cancellable);
  if (g_cancellable_set_error_if_cancelled (cancellable, error))
    return NULL;
  return ff_network_ref (job->network);
}

static void
stop_layout (FfCanvasPane *self)
{
  ff_background_stop (&self->layout);
  gtk_widget_set_visible (self->layout_progress, FALSE);
}

static void
layout_done (gpointer owner, gpointer output, const GError *error)
{
  FfCanvasPane *self = owner;
  g_autoptr (FfNetwork) network = output;

  stop_layout (self);
  ff_canvas_cancel_gesture (self->canvas);
  ff_canvas_commit (self->canvas, network, _("Automatic Layout"));
  ff_canvas_fit (self->canvas);
}

static void
layout_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  static const FfBackgroundWork work = { lay_out, layout_job_free,
                                         (GDestroyNotify) ff_network_unref, layout_done };
  FfCanvasPane *self = data;
  const char *style = g_variant_get_string (parameter, NULL);
  LayoutJob *job = g_new (LayoutJob, 1);

  ff_canvas_cancel_gesture (self->canvas);
  job->network = ff_network_copy (ff_canvas_network (self->canvas));
  job->style = g_str_equal (style, "layered") ? FF_LAYOUT_LAYERED
               : g_str_equal (style, "force") ? FF_LAYOUT_FORCE
                                              : FF_LAYOUT_AUTOMATIC;
  ff_background_start (&self->layout, &work, job, self);
  gtk_widget_set_visible (self->layout_progress, TRUE);
}

static void
cancel_layout_activated (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  stop_layout (self);
}

static gboolean
remove_popover (gpointer popover)
{
  gtk_widget_unparent (popover);
  return G_SOURCE_REMOVE;
}

/* GTK keeps sending motion events to a hidden popover, which then swallows the canvas's next click,
 * so a closed one is removed. That waits for an idle: a menu item's action runs after "closed". */
static void
popover_closed (GtkWidget *popover, FfCanvasPane *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  g_idle_add_full (G_PRIORITY_HIGH, remove_popover, g_object_ref (popover), g_object_unref);
}

static void
attach_popover (FfCanvasPane *self, GtkWidget *popover, FfVector point, double radius)
{
  const GdkRectangle box = { (int) (point.x - radius), (int) (point.y - radius),
                             (int) (2 * radius) + 1, (int) (2 * radius) + 1 };

  gtk_widget_set_parent (popover, GTK_WIDGET (self));
  gtk_popover_set_pointing_to (GTK_POPOVER (popover), &box);
  g_signal_connect (popover, "closed", G_CALLBACK (popover_closed), self);
}

/* Where a popover for the selection belongs: at its only item if that can be seen. */
static FfVector
selection_point (FfCanvasPane *self)
{
  const FfViewport *viewport = &self->canvas->viewport;
  const FfItem item = ff_selection_get_only (self->canvas->selection);
  FfVector point = { viewport->width / 2, viewport->height / 2 };

  if (item.index != FF_NONE)
    {
      ff_canvas_reveal (self->canvas, item);
      point = ff_canvas_locate (self->canvas, item);
    }
  return (FfVector){ CLAMP (point.x, 0, viewport->width - 1),
                     CLAMP (point.y, 0, viewport->height - 1) };
}

static void
rename_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FfCanvasPane *self = data;
  GtkWidget *popover;
  FfItem item;

  ff_canvas_cancel_gesture (self->canvas);
  item = ff_selection_get_only (self->canvas->selection);
  if (item.index == FF_NONE)
    return;
  popover = ff_rename_popover_new (self->canvas->document);
  attach_popover (self, popover, selection_point (self),
                  item.kind == FF_ITEM_NODE ? FF_NODE_RADIUS : 4);
  ff_rename_popover_open (FF_RENAME_POPOVER (popover), item.kind, item.index);
}

/* The parameter, if there is one, is the FfQuantity to start at and the text typed so far. */
static void
edit_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FfCanvasPane *self = data;
  guint quantity = FF_NO_QUANTITY;
  const char *typed = "";
  FfItem item;

  ff_canvas_cancel_gesture (self->canvas);
  item = ff_selection_get_only (self->canvas->selection);
  if (parameter != NULL)
    g_variant_get (parameter, "(u&s)", &quantity, &typed);
  if (item.kind == FF_ITEM_ARC && item.index != FF_NONE)
    ff_arc_card_open (self->card, item.index, quantity, typed);
}

static void
append_at_point (GMenu *menu, const char *label, const char *action, FfVector point)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target (item, action, "(dd)", point.x, point.y);
  g_menu_append_item (menu, item);
}

/* The sections that suit the selection. */
static GMenuModel *
make_menu (FfCanvasPane *self, FfVector point)
{
  FfSelection *selection = self->canvas->selection;
  const guint n_nodes = ff_selection_count (selection, FF_ITEM_NODE);
  const guint n_arcs = ff_selection_count (selection, FF_ITEM_ARC);
  GMenu *menu = g_menu_new ();

  if (n_nodes > 0)
    g_menu_append_section (menu, NULL, self->node_menu);
  if (n_arcs > 0)
    g_menu_append_section (menu, NULL, self->arc_menu);
  if (n_nodes > 1)
    g_menu_append_section (menu, NULL, self->arrange_menu);
  if (n_nodes + n_arcs == 0)
    {
      append_at_point (menu, _("Add Node Here"), "canvas.add-node-at", point);
      append_at_point (menu, _("Paste Here"), "canvas.paste-at", point);
    }
  g_menu_append_section (menu, NULL,
                         n_nodes + n_arcs > 0 ? self->edit_menu : self->background_menu);
  return G_MENU_MODEL (menu);
}

static void
menu_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  FfCanvasPane *self = data;
  g_autoptr (GMenuModel) model = NULL;
  GtkWidget *menu;
  FfVector point;

  ff_canvas_cancel_gesture (self->canvas);
  if (parameter != NULL)
    g_variant_get (parameter, "(dd)", &point.x, &point.y);
  else
    point = selection_point (self);
  model = make_menu (self, point);
  menu = gtk_popover_menu_new_from_model (model);
  gtk_popover_set_has_arrow (GTK_POPOVER (menu), FALSE);
  gtk_widget_set_halign (menu, GTK_ALIGN_START);
  attach_popover (self, menu, point, 0);
  gtk_popover_popup (GTK_POPOVER (menu));
}

static void
find_activated (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  ff_find_bar_open (((FfCanvasPane *) data)->find_bar);
}

static void
enable (FfCanvasPane *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name)), enabled);
}

static const char *
choose_hint (FfCanvasPane *self)
{
  const FfScene *scene = ff_canvas_scene (self->canvas);
  const FfItem item = ff_selection_get_only (self->canvas->selection);
  const gboolean has_arc = item.kind == FF_ITEM_ARC && item.index != FF_NONE;

  if (ff_canvas_get_tool (self->canvas) == FF_TOOL_PICTURE)
    return _("Drag the picture or its corners, then press Enter");
  if (ff_canvas_get_tool (self->canvas) == FF_TOOL_ARC && has_arc)
    return _("Type the arc’s values, with Tab between them, or drag the next arc");
  if (scene->n_nodes == 0 && ff_canvas_get_tool (self->canvas) == FF_TOOL_SELECT)
    return _("Double-click anywhere to add the first node");
  if (ff_canvas_get_tool (self->canvas) == FF_TOOL_NODE)
    return _("Click to add a node, or press Enter");
  if (ff_canvas_get_tool (self->canvas) == FF_TOOL_ARC)
    return _("Drag from node to node, or use the arrow keys and Enter");
  if (scene->n_nodes > 1 && scene->n_arcs == 0)
    return _("Press A, then drag from node to node to add an arc");
  if (scene->n_arcs > 0 && !(scene->has_link[FF_LINK_SOURCE] && scene->has_link[FF_LINK_SINK]))
    return _("Right-click a node to make it a source or a sink");
  return "";
}

static void
update (FfCanvasPane *self)
{
  const guint n_nodes = ff_network_n_nodes (ff_canvas_network (self->canvas));
  const gboolean is_empty =
      n_nodes == 0 && ff_canvas_network (self->canvas)->map.picture.path == NULL;
  const gboolean presenting = ff_workspace_get_presenting (self->canvas->workspace);
  const FfItem item = ff_selection_get_only (self->canvas->selection);
  const char *hint = choose_hint (self);

  gtk_widget_set_visible (self->empty_state, is_empty);
  gtk_widget_set_visible (self->tools, !presenting);
  gtk_widget_set_visible (self->zoom_controls, !presenting);
  if (!g_str_equal (gtk_label_get_text (self->hint), hint))
    gtk_label_set_text (self->hint, hint);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), *hint != '\0' && !is_empty && !presenting);
  enable (self, "rename", item.index != FF_NONE);
  enable (self, "edit-values", item.kind == FF_ITEM_ARC && item.index != FF_NONE);
  enable (self, "layout", n_nodes > 1);
  enable (self, "find", n_nodes > 0);
}

static void
network_changed (FfCanvasPane *self)
{
  if (self->layout != NULL)
    {
      stop_layout (self);
      ff_workspace_tell (self->canvas->workspace,
                         _("The layout was stopped, because the network changed"));
    }
  update (self);
}

static gboolean
ff_canvas_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (FF_CANVAS_PANE (widget)->canvas));
}

static void
ff_canvas_pane_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                        int *natural, int *minimum_baseline, int *natural_baseline)
{
  FfCanvasPane *self = FF_CANVAS_PANE (widget);

  gtk_widget_measure (GTK_WIDGET (self->overlay), orientation, for_size, minimum, natural, NULL,
                      NULL);
}

static void
ff_canvas_pane_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  FfCanvasPane *self = FF_CANVAS_PANE (widget);
  int top;
  int legend_end;

  /* A hidden widget measures 0. */
  gtk_widget_measure (self->tools, GTK_ORIENTATION_VERTICAL, -1, NULL, &top, NULL, NULL);
  gtk_widget_measure (self->zoom_controls, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &legend_end, NULL,
                      NULL);
  ff_canvas_set_insets (self->canvas, top, legend_end);
  gtk_widget_allocate (GTK_WIDGET (self->overlay), width, height, baseline, NULL);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_POPOVER (child))
      gtk_popover_present (GTK_POPOVER (child));
}

static void
ff_canvas_pane_dispose (GObject *object)
{
  FfCanvasPane *self = FF_CANVAS_PANE (object);
  GtkWidget *popover;

  ff_background_stop (&self->layout);
  while ((popover = gtk_widget_get_last_child (GTK_WIDGET (self))) != NULL &&
         GTK_IS_POPOVER (popover))
    {
      g_signal_handlers_disconnect_by_data (popover, self);
      gtk_widget_unparent (popover);
    }
  gtk_widget_dispose_template (GTK_WIDGET (self), FF_TYPE_CANVAS_PANE);
  g_clear_object (&self->actions);
  G_OBJECT_CLASS (ff_canvas_pane_parent_class)->dispose (object);
}

static void
ff_canvas_pane_class_init (FfCanvasPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = ff_canvas_pane_dispose;
  widget_class->grab_focus = ff_canvas_pane_grab_focus;
  widget_class->measure = ff_canvas_pane_measure;
  widget_class->size_allocate = ff_canvas_pane_size_allocate;
  gtk_widget_class_set_css_name (widget_class, "canvaspane");
  ff_set_template (widget_class, "canvas/ff-canvas-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, overlay);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, tools);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, zoom_controls);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, empty_state);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, hint);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, layout_progress);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, node_menu);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, arc_menu);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, arrange_menu);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, edit_menu);
  gtk_widget_class_bind_template_child (widget_class, FfCanvasPane, background_menu);
}

static void
ff_canvas_pane_init (FfCanvasPane *self)
{
  static const GActionEntry entries[] = {
    { "layout", layout_activated, "s" }, { "cancel-layout", cancel_layout_activated },
    { "rename", rename_activated },      { "find", find_activated },
    { "menu", menu_activated },          { "menu-at", menu_activated, "(dd)" },
    { "edit-values", edit_activated },   { "edit-value", edit_activated, "(us)" },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
}

GtkWidget *
ff_canvas_pane_new (FfWorkspace *workspace)
{
  FfCanvasPane *self = g_object_new (FF_TYPE_CANVAS_PANE, NULL);
  FfDocument *document = ff_workspace_get_document (workspace);

  self->canvas = FF_CANVAS (ff_canvas_new (workspace));
  gtk_overlay_set_child (self->overlay, GTK_WIDGET (self->canvas));
  self->find_bar = FF_FIND_BAR (ff_find_bar_new (document, self->canvas));
  gtk_overlay_add_overlay (self->overlay, GTK_WIDGET (self->find_bar));
  gtk_box_prepend (GTK_BOX (self->tools), ff_drawing_bar_new (workspace, self->canvas));
  self->card = ff_arc_card_attach (self->overlay, self->canvas);

  ff_canvas_add_actions (self->canvas, G_ACTION_MAP (self->actions));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "canvas", G_ACTION_GROUP (self->actions));
  ff_connect (document, "changed", G_CALLBACK (network_changed), self);
  ff_connect (ff_document_get_selection (document), "changed", G_CALLBACK (update), self);
  ff_connect (self->canvas, "notify::tool", G_CALLBACK (update), self);
  ff_connect (workspace, "notify::presenting", G_CALLBACK (update), self);
  update (self);
  return GTK_WIDGET (self);
}
