#include "app/frontier/ff-frontier-view.h"

#include "app/common/ff-announce.h"
#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-widget-paint.h"
#include "render/ff-wording.h"
#include "render/plot/ff-frontier-plot.h"

#include <glib/gi18n.h>
#include <math.h>

#define ZOOM_STEP 1.3
/* A touchpad scrolls by this many pixels for one notch of a wheel. */
#define PIXELS_PER_NOTCH 25.0
#define DRAG_THRESHOLD 4.0

struct _FfFrontierView
{
  GtkDrawingArea parent_instance;

  FfWorkspace *workspace;
  FfResults *results;
  FfFrontierPlot *plot;
  gboolean zoomed;

  FfChoice selected;
  FfChoice hovered;
  gboolean has_pointer;
  graphene_point_t pointer;
  gboolean panning;
  graphene_point_t panned;
  double pinch;
};

G_DEFINE_FINAL_TYPE (FfFrontierView, ff_frontier_view, GTK_TYPE_DRAWING_AREA)

enum
{
  PROP_0,
  PROP_ZOOMED,
  N_PROPS,
};

static GParamSpec *properties[N_PROPS];

static void
draw (GtkWidget *widget, cairo_t *cr, int width, int height)
{
  FfFrontierView *self = FF_FRONTIER_VIEW (widget);
  const FfPaintContext context = ff_widget_paint_context (widget);
  const gboolean has_trade_off = self->selected.point != FF_NONE &&
                                 ff_frontier_n_points (ff_results_get_frontier (self->results)) > 1;
  const FfFraction lambda = ff_results_get_preference (self->results)->lambda;
  const FfFrontierPlotState state = { &self->selected,
                                      self->hovered.point != FF_NONE ? &self->hovered : NULL,
                                      ff_results_is_stale (self->results),
                                      has_trade_off ? &lambda : NULL };

  ff_frontier_plot_paint (self->plot, cr, &context, width, height, &state);
}

static void
ff_frontier_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  ff_widget_snapshot_painting (widget, snapshot, draw);
}

static void
set_hovered (FfFrontierView *self, FfChoice choice)
{
  if (ff_choice_equal (choice, self->hovered))
    return;
  self->hovered = choice;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), choice.point != FF_NONE ? "pointer" : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
view_changed (FfFrontierView *self)
{
  set_hovered (self, ff_choice_point (FF_NONE));
  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (self->zoomed != ff_frontier_plot_is_zoomed (self->plot))
    {
      self->zoomed = !self->zoomed;
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_ZOOMED]);
    }
}

static void
update_plot (FfFrontierView *self)
{
  ff_frontier_plot_set (
      self->plot, ff_workspace_get_network (self->workspace),
      ff_results_get_frontier (self->results),
      ff_scenario_solver_get_steady_comparison (ff_results_get_scenario_solver (self->results)));
}

static void
on_frontier_changed (FfFrontierView *self)
{
  update_plot (self);
  view_changed (self);
}

static void
describe (FfFrontierView *self)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const FfNetwork *network = ff_workspace_get_network (self->workspace);
  g_autofree char *description = NULL;

  if (self->selected.point != FF_NONE)
    {
      const guint n_points = ff_frontier_n_whole_points (frontier);
      g_autofree char *costs = ff_choice_format_costs (frontier, self->selected);
      g_autofree char *name = g_strdup_printf ("Y%u = %s", self->selected.point, costs);
      g_autofree char *detail = ff_choice_explain (frontier, self->selected);

      description = g_strdup_printf (
          /* Translators: for a screen reader: "Risk against Cost, 5 points. Selected:
           * Y1 = (25, 29), best for λ 1/6 … 1/3. …" */
          ngettext ("%s against %s, %u point. Selected: %s, %s. Arrow keys select, plus and minus "
                    "zoom.",
                    "%s against %s, %u points. Selected: %s, %s. Arrow keys select, plus and minus "
                    "zoom.",
                    n_points),
          ff_network_criterion_name (network, 1), ff_network_criterion_name (network, 0), n_points,
          ff_choice_is_between (self->selected) ? costs : name, detail);
    }
  ff_describe (self, description);
}

static void
on_choice_changed (FfFrontierView *self)
{
  const FfChoice choice = ff_results_get_choice (self->results);
  const gboolean moved = !ff_choice_equal (choice, self->selected);
  const gboolean solving =
      ff_live_solver_get_progress (ff_results_get_solver (self->results), NULL);

  self->selected = choice;
  /* A solve renumbers the points as it adds more, which is no reason to move the view. */
  if (moved && choice.point != FF_NONE && !solving)
    ff_frontier_plot_reveal (self->plot, choice);
  describe (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* The axes stay as they are, so what the pointer is on keeps its box. */
static void
on_whole_points_found (FfFrontierView *self)
{
  update_plot (self);
  describe (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_motion (FfFrontierView *self, double x, double y)
{
  FfChoice choice;

  self->has_pointer = TRUE;
  self->pointer = GRAPHENE_POINT_INIT ((float) x, (float) y);
  if (self->panning || ff_frontier_plot_pick (self->plot, x, y, &choice) > FF_FRONTIER_PLOT_REACH)
    choice = ff_choice_point (FF_NONE);
  set_hovered (self, choice);
}

static void
on_leave (FfFrontierView *self)
{
  self->has_pointer = FALSE;
  set_hovered (self, ff_choice_point (FF_NONE));
}

static void
on_drag_begin (FfFrontierView *self)
{
  self->panned = GRAPHENE_POINT_INIT (0, 0);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
on_drag_update (FfFrontierView *self, double dx, double dy)
{
  self->panning = self->panning || (self->zoomed && hypot (dx, dy) > DRAG_THRESHOLD);
  if (!self->panning)
    return;
  ff_frontier_plot_pan (self->plot, dx - self->panned.x, dy - self->panned.y);
  self->panned = GRAPHENE_POINT_INIT ((float) dx, (float) dy);
  view_changed (self);
}

static void
on_drag_end (FfFrontierView *self, double dx, double dy, GtkGestureDrag *gesture)
{
  const guint button = gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture));
  const gboolean clicked = !self->panning && button == GDK_BUTTON_PRIMARY;
  FfChoice choice;
  double x;
  double y;

  if (clicked && gtk_gesture_drag_get_start_point (gesture, &x, &y) &&
      isfinite (ff_frontier_plot_pick (self->plot, x + dx, y + dy, &choice)))
    {
      ff_results_select (self->results, choice);
      ff_workspace_play_choice (self->workspace);
    }
  self->panning = FALSE;
}

static void
zoom (FfFrontierView *self, double factor, double x, double y)
{
  ff_frontier_plot_zoom (self->plot, factor, x, y);
  view_changed (self);
}

static void
zoom_at_selection (FfFrontierView *self, double factor)
{
  double x;
  double y;

  if (!ff_frontier_view_locate (self, self->selected, &x, &y))
    {
      x = gtk_widget_get_width (GTK_WIDGET (self)) / 2.0;
      y = gtk_widget_get_height (GTK_WIDGET (self)) / 2.0;
    }
  zoom (self, factor, x, y);
}

static gboolean
on_scroll (FfFrontierView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  const gboolean wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  const double factor = pow (ZOOM_STEP, wheel ? -dy : -dy / PIXELS_PER_NOTCH);

  if (self->has_pointer)
    zoom (self, factor, self->pointer.x, self->pointer.y);
  else
    zoom_at_selection (self, factor);
  return TRUE;
}

static void
on_pinch_begin (FfFrontierView *self)
{
  self->pinch = 1;
  /* Keeps on_drag_end() from taking a finger of the pinch for a click. */
  self->panning = TRUE;
}

static void
on_pinch (FfFrontierView *self, double scale, GtkGesture *gesture)
{
  double x;
  double y;

  if (scale > 0 && gtk_gesture_get_bounding_box_center (gesture, &x, &y))
    {
      zoom (self, scale / self->pinch, x, y);
      self->pinch = scale;
    }
}

static void
on_pinch_end (FfFrontierView *self)
{
  self->panning = FALSE;
}

/* Exact, and with a tab between them, so that they paste into two cells of a spreadsheet. */
static void
copy_costs (FfFrontierView *self)
{
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  g_autofree char *first = ff_decimal_format (ff_choice_cost (frontier, self->selected, 0));
  g_autofree char *second = ff_decimal_format (ff_choice_cost (frontier, self->selected, 1));
  g_autofree char *both = g_strconcat (first, "\t", second, NULL);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), both);
  ff_workspace_tell (self->workspace, _("Copied both costs"));
}

static gboolean
on_key (FfFrontierView *self, guint key, guint code, GdkModifierType modifiers)
{
  if ((modifiers & (GDK_ALT_MASK | GDK_SUPER_MASK)) != 0)
    return FALSE;
  switch (key)
    {
    case GDK_KEY_Left:
    case GDK_KEY_Up:
    case GDK_KEY_Page_Up:
      ff_results_move (self->results, -1);
      return TRUE;
    case GDK_KEY_Right:
    case GDK_KEY_Down:
    case GDK_KEY_Page_Down:
      ff_results_move (self->results, 1);
      return TRUE;
    case GDK_KEY_Home:
      ff_results_move (self->results, G_MININT);
      return TRUE;
    case GDK_KEY_End:
      ff_results_move (self->results, G_MAXINT);
      return TRUE;
    case GDK_KEY_plus:
    case GDK_KEY_equal:
    case GDK_KEY_KP_Add:
      zoom_at_selection (self, ZOOM_STEP * ZOOM_STEP);
      return TRUE;
    case GDK_KEY_minus:
    case GDK_KEY_KP_Subtract:
      zoom_at_selection (self, 1 / (ZOOM_STEP * ZOOM_STEP));
      return TRUE;
    case GDK_KEY_c:
    case GDK_KEY_C:
      if ((modifiers & GDK_CONTROL_MASK) == 0 || self->selected.point == FF_NONE)
        return FALSE;
      copy_costs (self);
      return TRUE;
    case GDK_KEY_0:
    case GDK_KEY_KP_0:
      ff_frontier_view_fit (self);
      return TRUE;
    default:
      return FALSE;
    }
}

void
ff_frontier_view_fit (FfFrontierView *self)
{
  ff_frontier_plot_fit (self->plot);
  view_changed (self);
}

gboolean
ff_frontier_view_locate (FfFrontierView *self, FfChoice choice, double *x, double *y)
{
  return choice.point != FF_NONE && ff_frontier_plot_locate (self->plot, choice, x, y);
}

void
ff_frontier_view_attach (FfFrontierView *self, FfWorkspace *workspace)
{
  FfDocument *document = ff_workspace_get_document (workspace);

  self->workspace = ff_hold (self, workspace);
  self->results = ff_workspace_get_results (workspace);
  ff_connect (ff_results_get_scenario_solver (self->results), "changed",
              G_CALLBACK (on_frontier_changed), self);
  ff_connect (self->results, "frontier-changed", G_CALLBACK (on_frontier_changed), self);
  ff_connect (ff_results_get_search (self->results), "found", G_CALLBACK (on_whole_points_found),
              self);
  ff_connect (self->results, "choice-changed", G_CALLBACK (on_choice_changed), self);
  ff_connect (document, "changed", G_CALLBACK (on_frontier_changed), self);
  ff_connect (document, "replaced", G_CALLBACK (ff_frontier_view_fit), self);
  on_frontier_changed (self);
  on_choice_changed (self);
}

static void
ff_frontier_view_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_ZOOMED)
    g_value_set_boolean (value, FF_FRONTIER_VIEW (object)->zoomed);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
ff_frontier_view_finalize (GObject *object)
{
  ff_frontier_plot_free (FF_FRONTIER_VIEW (object)->plot);
  G_OBJECT_CLASS (ff_frontier_view_parent_class)->finalize (object);
}

static void
ff_frontier_view_class_init (FfFrontierViewClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = ff_frontier_view_get_property;
  object_class->finalize = ff_frontier_view_finalize;
  properties[PROP_ZOOMED] =
      g_param_spec_boolean ("zoomed", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  widget_class->snapshot = ff_frontier_view_snapshot;
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  ff_set_template (widget_class, "frontier/ff-frontier-view.ui");
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch_end);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
}

static void
ff_frontier_view_init (FfFrontierView *self)
{
  self->plot = ff_frontier_plot_new ();
  self->selected = ff_choice_point (FF_NONE);
  self->hovered = ff_choice_point (FF_NONE);
  gtk_widget_init_template (GTK_WIDGET (self));
  ff_widget_follow_style (GTK_WIDGET (self));
}
