/* How each kind of leg looks, and the legend that explains it. */
#include "render/time-space/ff-diagram-private.h"

#include <glib/gi18n.h>

/* The flow is paler where the diagram has marks, so that they stand out. */
FfStroke
ff_diagram_flow_stroke (const FfDiagram *diagram, const FfPalette *palette, FfLinkKind kind,
                        gboolean full, double width)
{
  return (FfStroke){ ff_color_mix (palette->background, full ? palette->full : palette->flow,
                                   diagram->marked->len > 0 ? 0.4 : 1),
                     width, kind == FF_LINK_WAIT ? FF_DASH_DOTS : FF_DASH_NONE };
}

FfStroke
ff_diagram_unused_stroke (const FfPalette *palette, FfLinkKind kind)
{
  return (FfStroke){ palette->faint, 0.9 * palette->weight,
                     kind == FF_LINK_WAIT ? FF_DASH_DOTS : FF_DASH_NONE };
}

FfStroke
ff_diagram_mark_stroke (const FfPalette *palette, FfMarksKind kind, gboolean negative)
{
  if (negative)
    return (FfStroke){ palette->loss, 2.6, FF_DASH_LONG };
  if (kind == FF_MARKS_CHANGES)
    return (FfStroke){ palette->gain, 2.6 };
  return (FfStroke){ kind == FF_MARKS_BOTTLENECK ? palette->warning : palette->mark, 3 };
}

FfMarker
ff_diagram_terminal_marker (const FfPalette *palette, FfLinkKind kind, double radius)
{
  return (FfMarker){ kind == FF_LINK_SOURCE ? FF_SHAPE_TRIANGLE : FF_SHAPE_SQUARE,
                     radius,
                     kind == FF_LINK_SOURCE ? palette->source : palette->sink,
                     { palette->background, radius / 6 } };
}

static void
add_mark_items (const FfDiagram *diagram, const FfPalette *palette, FfLegend *legend)
{
  const FfMarksKind kind = diagram->marks_kind;
  const char *const names[] = {
    [FF_MARKS_ROUTE] = _("Route"),
    [FF_MARKS_PATH] = _("Augmenting path"),
    [FF_MARKS_CHANGES] = _("Gains flow"),
    [FF_MARKS_BOTTLENECK] = _("Bottleneck"),
  };

  ff_legend_add (
      legend, (FfLegendItem){ names[kind], .line = ff_diagram_mark_stroke (palette, kind, FALSE) });
  if (diagram->has_negative_marks)
    ff_legend_add (legend,
                   (FfLegendItem){ kind == FF_MARKS_CHANGES ? _("Loses flow") : _("Reverse arc"),
                                   .line = ff_diagram_mark_stroke (palette, kind, TRUE) });
}

FfLegend
ff_diagram_legend (const FfDiagram *diagram, const FfPalette *palette)
{
  const FfLegendItem items[] = {
    [FF_LINK_SOURCE] = { _("Departure"),
                         .marker = ff_diagram_terminal_marker (palette, FF_LINK_SOURCE, 5) },
    [FF_LINK_SINK] = { _("Arrival"),
                       .marker = ff_diagram_terminal_marker (palette, FF_LINK_SINK, 5) },
    [FF_LINK_WAIT] = { _("Waiting"),
                       .line = ff_diagram_flow_stroke (diagram, palette, FF_LINK_WAIT, FALSE, 3) },
    [FF_LINK_ARC] = { diagram->flow_name,
                      .line = ff_diagram_flow_stroke (diagram, palette, FF_LINK_ARC, FALSE, 3) },
  };
  FfLegend legend = { 0 };

  for (guint kind = 0; kind < G_N_ELEMENTS (items); kind++)
    if ((diagram->kinds & (1U << kind)) != 0)
      ff_legend_add (&legend, items[kind]);
  if (diagram->has_full)
    ff_legend_add (&legend,
                   (FfLegendItem){ _("Full"), .line = ff_diagram_flow_stroke (
                                                  diagram, palette, FF_LINK_ARC, TRUE, 3) });
  if (diagram->unused->len > 0)
    ff_legend_add (&legend, (FfLegendItem){ _("Unused"), .line = ff_diagram_unused_stroke (
                                                             palette, FF_LINK_ARC) });
  if (diagram->marked->len > 0)
    add_mark_items (diagram, palette, &legend);
  return legend;
}
