/* The plot's points in whole units, and the staircase that they dominate. */
#include "render/plot/ff-frontier-plot-private.h"
#include "render/tex/ff-tikz.h"
#include "solve/analysis/ff-whole-wording.h"

#include <math.h>

/* Steps smaller than this are merged: on screen, and in a figure. */
#define SCREEN_RESOLUTION 1.5
#define FIGURE_RESOLUTION 0.3
/* With this much room for each point along the two axes, markers have their full size. */
#define AMPLE_ROOM 26.0
#define LEAST_SHRINK 0.55

static FfMarker
marker_of (const FfPalette *palette, FfWholeKind kind, double opacity)
{
  const FfColor color = ff_color_mix (palette->background, palette->flow, opacity);

  if (kind == FF_WHOLE_SUPPORTED)
    return (FfMarker){ ff_whole_kind_shape (kind), 3.2, color };
  return (FfMarker){ ff_whole_kind_shape (kind), 3.0, palette->background, { color, 1.3 } };
}

FfShape
ff_whole_kind_shape (FfWholeKind kind)
{
  static const FfShape shapes[FF_N_WHOLE_KINDS] = {
    [FF_WHOLE_EXTREME] = FF_SHAPE_CIRCLE,
    [FF_WHOLE_SUPPORTED] = FF_SHAPE_DIAMOND,
    [FF_WHOLE_UNSUPPORTED] = FF_SHAPE_SQUARE,
  };

  return shapes[kind];
}

void
ff_stairs_add_to_legend (const FfStairs *stairs, FfLegend *legend, const FfPalette *palette)
{
  for (FfWholeKind kind = FF_WHOLE_SUPPORTED; kind < FF_N_WHOLE_KINDS; kind++)
    if (stairs->has_kind[kind])
      ff_legend_add (legend, (FfLegendItem){ ff_whole_kind_title (kind),
                                             .marker = marker_of (palette, kind, 1) });
}

static FfVector
place_within (const FfFrontierPlot *plot, guint index, FfRect box)
{
  const FfVector place = ff_frontier_plot_position (plot, plot->stairs.values[index]);

  return (FfVector){ CLAMP (place.x, box.x, box.x + box.width),
                     CLAMP (place.y, box.y, box.y + box.height) };
}

void
ff_frontier_plot_trace_stairs (const FfFrontierPlot *plot, cairo_t *cr,
                               const FfPaintContext *context, FfRect box)
{
  const double resolution = context->exporting ? FIGURE_RESOLUTION : SCREEN_RESOLUTION;
  FfVector from = place_within (plot, 0, box);

  cairo_move_to (cr, from.x, box.y);
  cairo_line_to (cr, from.x, from.y);
  for (guint i = 1; i < plot->stairs.n_points; i++)
    {
      const FfVector to = place_within (plot, i, box);
      const FfVector next = place_within (plot, MIN (i + 1, plot->stairs.n_points - 1), box);

      if (i + 1 < plot->stairs.n_points && next.x - from.x < resolution &&
          next.y - from.y < resolution)
        continue;
      cairo_line_to (cr, to.x, from.y);
      cairo_line_to (cr, to.x, to.y);
      from = to;
    }
  cairo_line_to (cr, box.x + box.width, from.y);
}

void
ff_frontier_plot_paint_whole_points (const FfFrontierPlot *plot, cairo_t *cr,
                                     const FfPaintContext *context, double opacity)
{
  const FfStairs *stairs = &plot->stairs;
  const FfRect area = plot->axes.area;
  const guint n_shown = ff_frontier_plot_count_shown (plot, stairs->values, stairs->n_points);
  const double room = (area.width + area.height) / (n_shown + 1);
  const double shrink = CLAMP (sqrt (room / AMPLE_ROOM), LEAST_SHRINK, 1);
  const double size = shrink * (context->exporting ? 1 : context->text_scale);

  /* Supported points come last, since they are the fewer. */
  for (FfWholeKind kind = FF_WHOLE_UNSUPPORTED; kind > FF_WHOLE_EXTREME; kind--)
    {
      FfMarker marker = marker_of (context->palette, kind, opacity);
      FfVector previous = { -INFINITY, -INFINITY };

      ff_tikz_begin_part (cr, kind == FF_WHOLE_SUPPORTED ? "supported point" : "unsupported point");
      marker.radius *= size;
      marker.outline.width *= MAX (shrink, 0.7);
      for (guint i = 0; i < stairs->n_points; i++)
        {
          if (stairs->kinds[i] != kind)
            continue;

          const FfVector place = ff_frontier_plot_position (plot, stairs->values[i]);
          /* Markers that hide each other are a smudge, and the staircase shows them anyway. */
          const gboolean has_room =
              fmax (place.x - previous.x, place.y - previous.y) >= 1.5 * marker.radius;

          if (has_room && ff_rect_contains (area, place.x, place.y))
            {
              ff_marker_paint (cr, &marker, place.x, place.y);
              previous = place;
            }
        }
    }
}
