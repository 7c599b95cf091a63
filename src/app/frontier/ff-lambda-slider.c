#include "app/frontier/ff-lambda-slider.h"

#include "app/common/ff-object.h"
#include "app/common/ff-style.h"
#include "app/common/ff-widget-paint.h"
#include "render/ff-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define TRACK_HEIGHT 8.0
/* Breakpoints closer than this many pixels are not told apart. */
#define LEAST_GAP 4.0
/* With more points, breakpoints are drawn lightly. */
#define FEW_POINTS 12
#define SLIDER_PLACES 4
#define FIELD_PLACES 5

struct _FfLambdaSlider
{
  AdwBin parent_instance;

  GtkDrawingArea *track;
  GtkRange *scale;
  GtkEditable *entry;

  FfWorkspace *workspace;
  FfResults *results;
  char *shown; /* what was last put in the entry */
};

G_DEFINE_FINAL_TYPE (FfLambdaSlider, ff_lambda_slider, ADW_TYPE_BIN)

static double
place (FfRect track, FfFraction lambda)
{
  return round (track.x + track.width * ff_fraction_to_double (lambda));
}

static void
add_span (cairo_t *cr, FfRect track, FfFraction from, FfFraction to)
{
  cairo_rectangle (cr, place (track, from), track.y,
                   MAX (place (track, to) - place (track, from), 1), track.height);
}

/* A span per run of points joined by edges: the whole track, unless the frontier is partial. */
static void
add_known_spans (cairo_t *cr, FfRect track, const FfFrontier *frontier)
{
  const guint n_points = ff_frontier_n_points (frontier);

  for (guint first = 0, last = 0; last < n_points; last++)
    if (last + 1 == n_points || !ff_frontier_has_edge (frontier, last))
      {
        add_span (cr, track, ff_frontier_point (frontier, first)->lambda[0],
                  ff_frontier_point (frontier, last)->lambda[1]);
        first = last + 1;
      }
}

static gboolean
is_crowded (const FfFrontier *frontier)
{
  return ff_frontier_n_points (frontier) > FEW_POINTS;
}

static void
add_breakpoints (cairo_t *cr, FfRect track, const FfFrontier *frontier)
{
  double previous = track.x;

  for (guint i = 0; i + 1 < ff_frontier_n_points (frontier); i++)
    {
      const double x = place (track, ff_frontier_point (frontier, i)->lambda[1]);

      if (x - previous < LEAST_GAP)
        continue;
      cairo_rectangle (cr, x - 1, track.y, is_crowded (frontier) ? 1 : 2, track.height);
      previous = x;
    }
}

static void
draw_track (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  FfLambdaSlider *self = data;
  const FfPalette *palette = ff_widget_paint_context (GTK_WIDGET (area)).palette;
  const FfFrontier *frontier = ff_results_get_frontier (self->results);
  const FfChoice choice = ff_results_get_choice (self->results);
  GdkRectangle trough;
  FfRect track = { .y = round ((height - TRACK_HEIGHT) / 2), .height = TRACK_HEIGHT };
  double y;

  gtk_range_get_range_rect (self->scale, &trough);
  if (choice.point == FF_NONE ||
      !gtk_widget_translate_coordinates (GTK_WIDGET (self->scale), GTK_WIDGET (area), trough.x, 0,
                                         &track.x, &y))
    return;
  track.width = trough.width;
  ff_path_rounded_rect (cr, track, TRACK_HEIGHT / 2);
  cairo_clip (cr);
  ff_color_set (cr, palette->grid);
  cairo_paint (cr);

  add_known_spans (cr, track, frontier);
  ff_color_set (cr, ff_color_mix (palette->shade, palette->flow, 0.4));
  cairo_fill (cr);
  add_span (cr, track, ff_frontier_point (frontier, choice.point)->lambda[0],
            ff_frontier_point (frontier, choice.point + (ff_choice_is_between (choice) ? 1 : 0))
                ->lambda[1]);
  ff_color_set (cr, ff_color_fade (palette->mark, ff_choice_is_supported (choice) ? 1 : 0.3));
  cairo_fill (cr);
  add_breakpoints (cr, track, frontier);
  ff_color_set (cr, ff_color_fade (palette->background, is_crowded (frontier) ? 0.55 : 1));
  cairo_fill (cr);
}

/* A decimal if FIELD_PLACES give λ exactly, as they do after a drag; else ff_lambda_format(). */
static char *
format_lambda (FfFraction lambda)
{
  const FfInt128 scale = ff_int128_power_of_ten (FIELD_PLACES);

  if (scale % lambda.denominator == 0)
    return ff_decimal_format (
        ff_decimal_make (lambda.numerator * (scale / lambda.denominator), FIELD_PLACES));
  return ff_lambda_format (lambda, FIELD_PLACES);
}

static void
mark_entry (FfLambdaSlider *self, gboolean bad)
{
  ff_set_css_class (self->entry, "error", bad);
  gtk_accessible_update_state (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                               bad ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE,
                               -1);
}

static void
refresh (FfLambdaSlider *self)
{
  const FfFraction lambda = ff_results_get_preference (self->results)->lambda;
  const gboolean has_lambda = ff_choice_is_supported (ff_results_get_choice (self->results));
  g_autofree char *text = has_lambda ? format_lambda (lambda) : g_strdup ("");

  gtk_range_set_value (self->scale, ff_fraction_to_double (lambda));
  gtk_widget_queue_draw (GTK_WIDGET (self->track));
  /* Points that arrive while someone types must not wipe the field. */
  if (g_strcmp0 (text, self->shown) == 0)
    return;
  g_free (self->shown);
  self->shown = g_steal_pointer (&text);
  gtk_editable_set_text (self->entry, self->shown);
  mark_entry (self, FALSE);
}

static gboolean
on_change_value (FfLambdaSlider *self, GtkScrollType scroll, double value)
{
  const FfInt128 scale = ff_int128_power_of_ten (SLIDER_PLACES);

  /* Keys go from point to point, since a fixed stride would skip some and linger on others. */
  if (scroll != GTK_SCROLL_JUMP && scroll != GTK_SCROLL_START && scroll != GTK_SCROLL_END)
    ff_results_move (self->results, value < gtk_range_get_value (self->scale) ? -1 : 1);
  else
    ff_results_select_lambda (
        self->results, ff_fraction_make (llround (CLAMP (value, 0, 1) * (double) scale), scale));
  return TRUE;
}

static void
on_typed (FfLambdaSlider *self)
{
  const char *text = gtk_editable_get_text (self->entry);
  FfFraction lambda;
  const gboolean good = ff_lambda_parse_typed (text, &lambda);

  mark_entry (self, !good);
  if (!good)
    ff_workspace_tell (self->workspace, _("λ must be from 0 to 1, such as 0.25 or 1/3"));
  else if (g_strcmp0 (text, self->shown) != 0)
    ff_results_select_lambda (self->results, lambda);
}

/* Applies the typed λ, or puts the current one back if the text is not valid. */
static void
on_focus_left (FfLambdaSlider *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) ||
      g_str_equal (gtk_editable_get_text (self->entry), self->shown))
    return;
  on_typed (self);
  g_clear_pointer (&self->shown, g_free);
  refresh (self);
}

void
ff_lambda_slider_attach (FfLambdaSlider *self, FfWorkspace *workspace)
{
  self->workspace = ff_hold (self, workspace);
  self->results = ff_workspace_get_results (workspace);
  ff_connect (self->results, "choice-changed", G_CALLBACK (refresh), self);
  /* While presenting, no key would reach the field. */
  g_object_bind_property (workspace, "presenting", self->entry, "can-target",
                          G_BINDING_INVERT_BOOLEAN);
  gtk_drawing_area_set_draw_func (self->track, draw_track, self, NULL);
  refresh (self);
}

static void
ff_lambda_slider_finalize (GObject *object)
{
  g_free (FF_LAMBDA_SLIDER (object)->shown);
  G_OBJECT_CLASS (ff_lambda_slider_parent_class)->finalize (object);
}

static void
ff_lambda_slider_class_init (FfLambdaSliderClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = ff_lambda_slider_finalize;
  ff_set_template (widget_class, "frontier/ff-lambda-slider.ui");
  gtk_widget_class_bind_template_child (widget_class, FfLambdaSlider, track);
  gtk_widget_class_bind_template_child (widget_class, FfLambdaSlider, scale);
  gtk_widget_class_bind_template_child (widget_class, FfLambdaSlider, entry);
  gtk_widget_class_bind_template_callback (widget_class, on_change_value);
  gtk_widget_class_bind_template_callback (widget_class, on_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
}

static void
ff_lambda_slider_init (FfLambdaSlider *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ff_widget_follow_style (GTK_WIDGET (self->track));
}
