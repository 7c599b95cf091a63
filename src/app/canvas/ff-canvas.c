#include "app/canvas/ff-canvas-private.h"

#include "app/canvas/ff-canvas-words.h"
#include "app/common/ff-announce.h"
#include "app/common/ff-object.h"
#include "app/common/ff-widget-paint.h"

#include <glib/gi18n.h>

G_DEFINE_ENUM_TYPE (FfTool, ff_tool, G_DEFINE_ENUM_VALUE (FF_TOOL_SELECT, "select"),
                    G_DEFINE_ENUM_VALUE (FF_TOOL_NODE, "node"),
                    G_DEFINE_ENUM_VALUE (FF_TOOL_ARC, "arc"),
                    G_DEFINE_ENUM_VALUE (FF_TOOL_PICTURE, "picture"))

G_DEFINE_FINAL_TYPE (FfCanvas, ff_canvas, GTK_TYPE_WIDGET)

enum
{
  PROP_0,
  PROP_TOOL,
  PROP_SNAP,
  PROP_SHOW_VALUES,
  PROP_SHOW_LEGEND,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

const FfNetwork *
ff_canvas_network (FfCanvas *self)
{
  return ff_document_get_network (self->document);
}

/* The painter is brought up to date when it is asked, not on each signal: several come for one
 * edit, and between them the flow need not fit the network. */
const FfScene *
ff_canvas_scene (FfCanvas *self)
{
  ff_network_painter_set_network (self->painter, ff_canvas_network (self));
  return ff_network_painter_get_scene (self->painter);
}

FfNetworkOptions
ff_canvas_options (FfCanvas *self)
{
  FfPlayback *playback = ff_workspace_get_playback (self->workspace);

  return (FfNetworkOptions){ .show = ff_workspace_get_show (self->workspace),
                             .time = ff_playback_get_time (playback),
                             .totals = ff_playback_get_totals (playback),
                             .hide_values = !self->show_values };
}

gboolean
ff_canvas_shows_pills (FfCanvas *self)
{
  return ff_show_quantity (ff_workspace_get_show (self->workspace)) != FF_NO_QUANTITY;
}

FfProjection
ff_canvas_get_projection (FfCanvas *self)
{
  const FfPaintContext context = ff_widget_paint_context (GTK_WIDGET (self));

  return ff_projection_make (ff_canvas_scene (self), &context, &self->viewport);
}

FfTool
ff_canvas_get_tool (FfCanvas *self)
{
  return self->tool;
}

GArray *
ff_canvas_selected (FfCanvas *self, FfItemKind kind)
{
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (guint));
  GtkBitsetIter iter;
  guint index;

  for (gboolean more =
           gtk_bitset_iter_init_first (&iter, ff_selection_get (self->selection, kind), &index);
       more; more = gtk_bitset_iter_next (&iter, &index))
    g_array_append_val (indices, index);
  return indices;
}

void
ff_canvas_select_added (FfCanvas *self, guint n_nodes, guint n_arcs)
{
  const FfNetwork *network = ff_canvas_network (self);
  g_autoptr (GtkBitset) nodes =
      gtk_bitset_new_range (n_nodes, ff_network_n_nodes (network) - n_nodes);
  g_autoptr (GtkBitset) arcs = gtk_bitset_new_range (n_arcs, ff_network_n_arcs (network) - n_arcs);

  ff_selection_set (self->selection, nodes, arcs);
}

void
ff_canvas_commit (FfCanvas *self, const FfNetwork *network, const char *description)
{
  const gboolean was_fitted = self->fitted;
  const FfRect before = ff_canvas_scene (self)->bounds;
  FfRect after;

  self->fitted = FALSE;
  ff_document_commit (self->document, network, description);
  after = ff_canvas_scene (self)->bounds;
  self->fitted = was_fitted && before.x == after.x && before.y == after.y &&
                 before.width == after.width && before.height == after.height;
}

static void
describe (FfCanvas *self)
{
  FfPlayback *playback = ff_workspace_get_playback (self->workspace);
  g_autofree char *description = NULL;

  /* A screen reader would speak on every frame. */
  if (ff_playback_get_playing (playback) || self->gesture.base != NULL)
    return;
  description = ff_canvas_words_for_drawing (self->workspace);
  ff_describe (self, description);
}

static void
refresh (FfCanvas *self)
{
  describe (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
network_changed (FfCanvas *self)
{
  if (!self->editing)
    {
      ff_canvas_drop_gesture (self);
      ff_canvas_update_view (self);
    }
  if (self->tool == FF_TOOL_PICTURE && ff_canvas_network (self)->map.picture.path == NULL)
    g_object_set (self, "tool", FF_TOOL_SELECT, NULL);
  ff_canvas_load_picture (self);
  self->walked_node = FF_NONE;
  ff_canvas_update_hover (self);
  refresh (self);
}

/* The last arc that an edit has added or given other values. */
static const FfArc *
find_edited_arc (const FfNetwork *before, const FfNetwork *after)
{
  if (ff_network_n_arcs (after) < ff_network_n_arcs (before))
    return NULL;
  for (guint i = ff_network_n_arcs (after); i-- > 0;)
    {
      const FfArc *arc = ff_network_arc (after, i);
      const FfArc *old = i < ff_network_n_arcs (before) ? ff_network_arc (before, i) : NULL;

      if (old == NULL || (arc != old && !ff_link_same_values (arc->link, old->link)))
        return arc;
    }
  return NULL;
}

static void
history_changed (FfCanvas *self)
{
  const FfNetwork *committed = ff_document_get_committed (self->document);
  const FfArc *arc = find_edited_arc (self->committed, committed);

  if (arc != NULL)
    {
      g_clear_pointer (&self->last_values, ff_link_free);
      self->last_values = ff_link_copy (arc->link);
    }
  ff_network_unref (self->committed);
  self->committed = ff_network_ref (committed);
  describe (self);
}

static void
network_replaced (FfCanvas *self)
{
  g_clear_pointer (&self->last_values, ff_link_free);
  g_clear_pointer (&self->committed, ff_network_unref);
  self->committed = ff_network_new ();
  ff_canvas_fit (self);
}

static void
show_changed (FfCanvas *self)
{
  ff_canvas_update_hover (self);
  refresh (self);
}

static void
selection_changed (FfCanvas *self)
{
  const FfItem item = ff_selection_get_only (self->selection);

  if (self->gesture.kind == FF_GESTURE_NONE && item.index != FF_NONE)
    ff_canvas_reveal (self, item);
  refresh (self);
}

static void
ff_canvas_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  FfCanvas *self = FF_CANVAS (object);

  switch (id)
    {
    case PROP_TOOL:
      g_value_set_enum (value, (int) self->tool);
      break;
    case PROP_SNAP:
      g_value_set_boolean (value, self->snap);
      break;
    case PROP_SHOW_VALUES:
      g_value_set_boolean (value, self->show_values);
      break;
    case PROP_SHOW_LEGEND:
      g_value_set_boolean (value, self->show_legend);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
}

static void
ff_canvas_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  FfCanvas *self = FF_CANVAS (object);

  switch (id)
    {
    case PROP_TOOL:
      ff_canvas_cancel_gesture (self);
      self->tool = (FfTool) g_value_get_enum (value);
      if (self->tool == FF_TOOL_PICTURE)
        ff_canvas_fit (self);
      ff_canvas_update_hover (self);
      break;
    case PROP_SNAP:
      self->snap = g_value_get_boolean (value);
      break;
    case PROP_SHOW_VALUES:
      self->show_values = g_value_get_boolean (value);
      break;
    case PROP_SHOW_LEGEND:
      self->show_legend = g_value_get_boolean (value);
      ff_canvas_update_view (self);
      break;
    default:
      G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
    }
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
ff_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  FfCanvas *self = FF_CANVAS (widget);

  if (self->viewport.width == width && self->viewport.height == height)
    return;
  /* The top left corner stays, so nothing moves under the pointer when a pane beside it does. */
  ff_viewport_pan (&self->viewport, (self->viewport.width - width) / 2,
                   (self->viewport.height - height) / 2);
  self->viewport.width = width;
  self->viewport.height = height;
  ff_canvas_update_view (self);
}

static gboolean
ff_canvas_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  FfCanvas *self = FF_CANVAS (widget);
  const FfItem item = by_keyboard ? ff_selection_get_only (self->selection) : self->hovered;
  g_autofree char *text = NULL;

  if (item.index == FF_NONE || self->gesture.kind != FF_GESTURE_NONE ||
      self->tool != FF_TOOL_SELECT)
    return FALSE;
  text = self->on_handle ? g_strdup (_("Drag to another node to add an arc"))
                         : ff_canvas_words_for_item (self->workspace, item.kind, item.index);
  if (self->on_label && !by_keyboard && !ff_workspace_get_presenting (self->workspace))
    {
      g_autofree char *values = text;

      text =
          g_strconcat (values, "\n\n",
                       ff_canvas_shows_pills (self) ? _("Click to change, or drag to move")
                                                    : _("Double-click to change, or drag to move"),
                       NULL);
    }
  gtk_tooltip_set_text (tooltip, text);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ x - 8, y - 8, 16, 16 });
  return TRUE;
}

static void
ff_canvas_unmap (GtkWidget *widget)
{
  ff_canvas_cancel_gesture (FF_CANVAS (widget));
  GTK_WIDGET_CLASS (ff_canvas_parent_class)->unmap (widget);
}

static void
ff_canvas_finalize (GObject *object)
{
  FfCanvas *self = FF_CANVAS (object);

  g_clear_pointer (&self->last_values, ff_link_free);
  g_clear_pointer (&self->committed, ff_network_unref);
  g_clear_handle_id (&self->loading_picture, g_source_remove);
  ff_network_painter_free (self->painter);
  G_OBJECT_CLASS (ff_canvas_parent_class)->finalize (object);
}

static void
ff_canvas_class_init (FfCanvasClass *klass)
{
  const GParamFlags flags = G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS;
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = ff_canvas_get_property;
  object_class->set_property = ff_canvas_set_property;
  object_class->finalize = ff_canvas_finalize;
  widget_class->snapshot = ff_canvas_snapshot;
  widget_class->size_allocate = ff_canvas_size_allocate;
  widget_class->query_tooltip = ff_canvas_query_tooltip;
  widget_class->unmap = ff_canvas_unmap;

  properties[PROP_TOOL] =
      g_param_spec_enum ("tool", NULL, NULL, FF_TYPE_TOOL, FF_TOOL_SELECT, flags);
  properties[PROP_SNAP] = g_param_spec_boolean ("snap", NULL, NULL, FALSE, flags);
  properties[PROP_SHOW_VALUES] = g_param_spec_boolean ("show-values", NULL, NULL, TRUE, flags);
  properties[PROP_SHOW_LEGEND] = g_param_spec_boolean ("show-legend", NULL, NULL, TRUE, flags);
  g_object_class_install_properties (object_class, N_PROPS, properties);
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
ff_canvas_init (FfCanvas *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  self->painter = ff_network_painter_new ();
  self->committed = ff_network_new ();
  self->show_values = TRUE;
  self->show_legend = TRUE;
  self->viewport.scale = 1;
  self->fitted = TRUE;
  self->hovered = FF_NO_ITEM;
  self->walked_node = FF_NONE;

  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_has_tooltip (widget, TRUE);
  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _("Network drawing"), -1);
  ff_widget_follow_style (widget);
  ff_canvas_add_view_controllers (self);
  ff_canvas_add_pointer_controllers (self);
  ff_canvas_add_key_controllers (self);
}

static void
watch (FfCanvas *self, gpointer object, const char *signal, void (*handler) (FfCanvas *))
{
  ff_connect (object, signal, G_CALLBACK (handler), self);
}

GtkWidget *
ff_canvas_new (FfWorkspace *workspace)
{
  FfCanvas *self = g_object_new (FF_TYPE_CANVAS, NULL);

  self->workspace = ff_hold (self, workspace);
  self->document = ff_workspace_get_document (workspace);
  self->selection = ff_document_get_selection (self->document);
  watch (self, self->document, "changed", network_changed);
  watch (self, self->document, "replaced", network_replaced);
  watch (self, self->document, "history-changed", history_changed);
  watch (self, self->selection, "changed", selection_changed);
  watch (self, ff_workspace_get_results (workspace), "flow-changed", refresh);
  watch (self, ff_workspace_get_results (workspace), "marks-changed", refresh);
  watch (self, ff_workspace_get_playback (workspace), "notify", refresh);
  watch (self, workspace, "notify::show", show_changed);
  watch (self, workspace, "notify::presenting", ff_canvas_fit_for_presenting);
  history_changed (self);
  return GTK_WIDGET (self);
}
