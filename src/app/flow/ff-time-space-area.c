#include "app/flow/ff-time-space-area.h"

#include "app/common/ff-announce.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-widget-paint.h"
#include "model/ff-display.h"
#include "render/time-space/ff-diagram.h"

#include <glib/gi18n.h>

/* The share of the width, at either side, that the moving cursor is kept out of. */
#define CURSOR_MARGIN 0.2
#define SCROLL_STEP 40.0

struct _FfTimeSpaceArea
{
  GtkDrawingArea parent_instance;

  FfWorkspace *workspace;
  FfDocument *document;
  FfPlayback *playback;
  GtkAdjustment *adjustments[2]; /* by GtkOrientation */
  FfFlow *part;                  /* of the flow, to draw alone; or NULL */
  FfDiagram *diagram;            /* made when first needed */
  double painted_scroll;         /* horizontal; negative before the diagram's first painting */
};

G_DEFINE_FINAL_TYPE_WITH_CODE (FfTimeSpaceArea, ff_time_space_area, GTK_TYPE_DRAWING_AREA,
                               G_IMPLEMENT_INTERFACE (GTK_TYPE_SCROLLABLE, NULL))

enum
{
  PROP_0,
  PROP_HADJUSTMENT,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

static void
describe (FfTimeSpaceArea *self)
{
  const guint n_rows = ff_diagram_n_rows (self->diagram);
  g_autofree char *text = g_strdup_printf (
      ngettext ("%u node against steps 0 to %u. The Routes pane lists the same flow as text.",
                "%u nodes against steps 0 to %u. The Routes pane lists the same flow as text.",
                n_rows),
      n_rows, ff_document_get_network (self->document)->horizon);

  ff_describe (self, text);
}

static FfDiagram *
diagram_of (FfTimeSpaceArea *self)
{
  if (self->diagram == NULL)
    {
      FfResults *results = ff_workspace_get_results (self->workspace);
      FfMarksKind kind;
      const FfFlow *marks = ff_results_get_marks (results, &kind);
      const FfFlow *flow = ff_results_get_flow (results);
      const FfFlow *part = flow != NULL && self->part != NULL ? self->part : flow;

      /* A route that is drawn alone needs no mark. */
      self->diagram = ff_diagram_new_part (ff_document_get_network (self->document), flow, part,
                                           marks != part ? marks : NULL, kind);
      describe (self);
    }
  return self->diagram;
}

static void
forget_diagram (FfTimeSpaceArea *self)
{
  g_clear_pointer (&self->diagram, ff_diagram_free);
  self->painted_scroll = -1;
  /* Scrollbars can come or go, so the scrolled window must be laid out again too. */
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    gtk_widget_queue_resize (GTK_WIDGET (self));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
configure (GtkAdjustment *adjustment, double size, double seen)
{
  gtk_adjustment_configure (adjustment, gtk_adjustment_get_value (adjustment), 0, MAX (size, seen),
                            SCROLL_STEP, seen * 0.9, seen);
}

static void
ff_time_space_area_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  FfTimeSpaceArea *self = FF_TIME_SPACE_AREA (widget);
  const FfPaintContext context = ff_widget_paint_context (widget);
  double least_width;
  double least_height;

  if (!gtk_widget_get_mapped (widget))
    return;
  ff_diagram_measure (diagram_of (self), &context, &least_width, &least_height);
  configure (self->adjustments[GTK_ORIENTATION_HORIZONTAL], least_width, width);
  configure (self->adjustments[GTK_ORIENTATION_VERTICAL], least_height, height);
}

static void
draw (GtkWidget *widget, cairo_t *cr, int width, int height)
{
  FfTimeSpaceArea *self = FF_TIME_SPACE_AREA (widget);
  const FfPaintContext context = ff_widget_paint_context (widget);
  const FfDiagramViewport viewport = {
    width, height, gtk_adjustment_get_value (self->adjustments[GTK_ORIENTATION_HORIZONTAL]),
    gtk_adjustment_get_value (self->adjustments[GTK_ORIENTATION_VERTICAL])
  };

  ff_diagram_paint (
      diagram_of (self), cr, &context, &viewport,
      ff_playback_get_totals (self->playback) ? -1 : ff_playback_get_time (self->playback));
  self->painted_scroll = viewport.scroll_x;
}

static void
ff_time_space_area_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ff_widget_snapshot_painting (widget, snapshot, draw);
}

static void
on_time_changed (FfTimeSpaceArea *self)
{
  const double width = gtk_widget_get_width (GTK_WIDGET (self));
  double x;

  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (self->painted_scroll < 0)
    return;
  x = self->painted_scroll +
      ff_diagram_locate_time (self->diagram, ff_playback_get_time (self->playback));
  gtk_adjustment_clamp_page (self->adjustments[GTK_ORIENTATION_HORIZONTAL],
                             x - width * CURSOR_MARGIN, x + width * CURSOR_MARGIN);
}

static char *
describe_hit (FfTimeSpaceArea *self, FfDiagramHit hit)
{
  const FfNetwork *network = ff_document_get_network (self->document);
  const FfFlow *flow = ff_results_get_flow (ff_workspace_get_results (self->workspace));
  const FfFlowEntry *entry = hit.entry;
  g_autofree char *time = ff_display_moment (network, entry != NULL ? entry->step : hit.step);

  if (entry == NULL)
    return g_strdup_printf ("%s (%s)", ff_node_name (ff_network_node (network, hit.node)), time);

  g_autofree char *name = ff_network_describe_link (network, entry->link);
  g_autofree char *amount = ff_decimal_format (ff_flow_at (flow, entry->link, entry->step));
  g_autofree char *capacity = ff_decimal_format (
      ff_link_at (ff_network_link (network, entry->link), FF_QUANTITY_CAPACITY, entry->step));

  /* Translators: an arc, a step or time of day, and two numbers. */
  return g_strdup_printf (_("%s at %s: flow %s, capacity %s"), name, time, amount, capacity);
}

static gboolean
on_tooltip (FfTimeSpaceArea *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  g_autofree char *text = NULL;
  FfDiagramHit hit;

  if (self->painted_scroll < 0 || by_keyboard)
    return FALSE;
  hit = ff_diagram_pick (self->diagram, x, y);
  if (hit.entry == NULL && hit.node == FF_NONE)
    return FALSE;
  text = describe_hit (self, hit);
  gtk_tooltip_set_text (tooltip, text);
  return TRUE;
}

static void
on_pressed (FfTimeSpaceArea *self, int n_presses, double x, double y)
{
  FfSelection *selection = ff_document_get_selection (self->document);
  FfDiagramHit hit;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (self->painted_scroll < 0)
    return;
  hit = ff_diagram_pick (self->diagram, x, y);
  if (hit.entry != NULL)
    {
      ff_selection_select_link (selection, hit.entry->link);
      return;
    }
  ff_selection_set (selection, NULL, NULL);
  ff_playback_set_playing (self->playback, FALSE);
  ff_playback_set_time (self->playback, hit.step);
}

static gboolean
on_key (FfTimeSpaceArea *self, guint key)
{
  GtkAdjustment *vertical = self->adjustments[GTK_ORIENTATION_VERTICAL];

  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    ff_playback_step (self->playback, key == GDK_KEY_Left ? -1 : 1);
  else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    gtk_adjustment_set_value (vertical, gtk_adjustment_get_value (vertical) +
                                            (key == GDK_KEY_Up ? -SCROLL_STEP : SCROLL_STEP));
  /* The scrolled window would take these two for itself. */
  else if (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down)
    ff_results_move (ff_workspace_get_results (self->workspace), key == GDK_KEY_Page_Up ? -1 : 1);
  else
    return FALSE;
  return TRUE;
}

void
ff_time_space_area_set_part (FfTimeSpaceArea *self, const FfFlow *part)
{
  g_autoptr (FfFlow) before = self->part;

  self->part = part != NULL ? ff_flow_ref (part) : NULL;
  if (part != before)
    forget_diagram (self);
}

void
ff_time_space_area_attach (FfTimeSpaceArea *self, FfWorkspace *workspace)
{
  FfResults *results = ff_workspace_get_results (workspace);

  self->workspace = ff_hold (self, workspace);
  self->document = ff_workspace_get_document (workspace);
  self->playback = ff_workspace_get_playback (workspace);
  ff_connect (self->document, "changed", G_CALLBACK (forget_diagram), self);
  ff_connect (results, "flow-changed", G_CALLBACK (forget_diagram), self);
  ff_connect (results, "marks-changed", G_CALLBACK (forget_diagram), self);
  ff_connect (self->playback, "notify", G_CALLBACK (on_time_changed), self);
  g_signal_connect (self, "map", G_CALLBACK (forget_diagram), NULL);
}

/* NULL for the two scroll policies, which are fixed. */
static GtkAdjustment **
adjustment_for_property (GObject *object, guint id)
{
  GtkAdjustment **adjustments = FF_TIME_SPACE_AREA (object)->adjustments;

  if (id == PROP_HADJUSTMENT)
    return &adjustments[GTK_ORIENTATION_HORIZONTAL];
  return id == PROP_VADJUSTMENT ? &adjustments[GTK_ORIENTATION_VERTICAL] : NULL;
}

static void
ff_time_space_area_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  GtkAdjustment **adjustment = adjustment_for_property (object, id);

  if (adjustment != NULL)
    g_value_set_object (value, *adjustment);
  else
    g_value_set_enum (value, GTK_SCROLL_MINIMUM);
}

static void
ff_time_space_area_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  GtkAdjustment **adjustment = adjustment_for_property (object, id);

  if (adjustment == NULL)
    return;
  g_set_object (adjustment, g_value_get_object (value));
  if (*adjustment != NULL)
    ff_connect (*adjustment, "value-changed", G_CALLBACK (gtk_widget_queue_draw), object);
}

static void
ff_time_space_area_finalize (GObject *object)
{
  FfTimeSpaceArea *self = FF_TIME_SPACE_AREA (object);

  g_clear_object (&self->adjustments[GTK_ORIENTATION_HORIZONTAL]);
  g_clear_object (&self->adjustments[GTK_ORIENTATION_VERTICAL]);
  g_clear_pointer (&self->diagram, ff_diagram_free);
  g_clear_pointer (&self->part, ff_flow_unref);
  G_OBJECT_CLASS (ff_time_space_area_parent_class)->finalize (object);
}

static void
ff_time_space_area_class_init (FfTimeSpaceAreaClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = ff_time_space_area_get_property;
  object_class->set_property = ff_time_space_area_set_property;
  object_class->finalize = ff_time_space_area_finalize;
  g_object_class_override_property (object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property (object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property (object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property (object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

  widget_class->size_allocate = ff_time_space_area_size_allocate;
  widget_class->snapshot = ff_time_space_area_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  ff_set_template (widget_class, "flow/ff-time-space-area.ui");
  gtk_widget_class_bind_template_callback (widget_class, on_tooltip);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ff_time_space_area_init (FfTimeSpaceArea *self)
{
  self->painted_scroll = -1;
  gtk_widget_init_template (GTK_WIDGET (self));
  ff_widget_follow_style (GTK_WIDGET (self));
}
