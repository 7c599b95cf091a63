/* The arcs of a schematic, as paths between named nodes that keep close to their tracks. */
#include "render/tex/ff-tikz-drawing.h"

/* The distance from an end of a TikZ "to" path to its control point, in lengths of its chord. */
#define CONTROL_SHARE 0.3915
/* How far the middle of a cubic Bézier curve goes towards its control points. */
#define MIDDLE_SHARE 0.75
#define LEAST_BULGE 0.5
/* An arc with more bends than this follows a road, and is written corner by corner. */
#define MOST_SMOOTH_BENDS 12

/* Anticlockwise, as TikZ counts. */
static double
degrees_of (FfVector direction)
{
  return -atan2 (direction.y, direction.x) * 180 / G_PI;
}

static FfVector
last_point (const FfTrack *track)
{
  return track->points[track->n_points - 1];
}

/* A part of the circle through the ends and the middle of @track, which runs clockwise. */
static void
append_loop (const FfTikzDrawing *drawing, GString *code, FfTikzAnchor node, const FfTrack *track)
{
  const FfVector start = track->points[0];
  const FfVector apex = ff_track_at (track, ff_track_length (track) / 2, NULL);
  const FfVector base = ff_vector_mix (start, last_point (track), 0.5);
  const double height = fmax (ff_vector_distance (base, apex), LEAST_BULGE);
  const double half_chord = ff_vector_distance (start, base);
  const double radius = (half_chord * half_chord + height * height) / (2 * height);
  const FfVector center = ff_vector_along (apex, ff_vector_direction (apex, base), radius);
  const double from = degrees_of (ff_vector_between (center, start));
  const double to = degrees_of (ff_vector_between (center, last_point (track)));

  ff_tikz_append_tied (drawing, code, node, start);
  g_string_append_printf (code, " arc[start angle=%ld, delta angle=%ld", lround (from),
                          -lround (fmod (from - to + 360, 360)));
  ff_tikz_append_length (drawing->tikz, code, ", radius=", radius);
  g_string_append_c (code, ']');
}

/* "--", or the "to[bend …]" that leaves the nodes and passes the middle as @track does. */
static void
append_curve (GString *code, FfVector from, FfVector to, const FfTrack *track)
{
  const FfVector right = ff_vector_right (ff_vector_direction (from, to));
  const FfVector out = ff_vector_between (from, track->points[0]);
  const FfVector in = ff_vector_between (to, last_point (track));
  const FfVector middle = ff_track_at (track, ff_track_length (track) / 2, NULL);
  const double bulge = ff_vector_dot (ff_vector_between (from, middle), right);
  const double rims = (ff_vector_dot (out, right) + ff_vector_dot (in, right)) / 2;
  const double sine = 2 * rims / (hypot (out.x, out.y) + hypot (in.x, in.y));
  const double chord = ff_vector_distance (track->points[0], last_point (track));
  const double looseness = (bulge - rims) / (MIDDLE_SHARE * CONTROL_SHARE * chord * sine);

  if (fabs (bulge) < LEAST_BULGE || !isfinite (looseness))
    {
      g_string_append (code, " --");
      return;
    }
  g_string_append_printf (code, " to[bend %s=%ld, looseness=", bulge > 0 ? "right" : "left",
                          lround (asin (fmin (fabs (sine), 1)) * 180 / G_PI));
  ff_tikz_append_number (code, CLAMP (looseness, 0.3, 3));
  g_string_append_c (code, ']');
}

/* All but the last node. */
static void
append_bends (const FfTikzDrawing *drawing, GString *code, const FfSceneArc *arc,
              const FfTrack *track)
{
  const guint n_bends = ff_bends_count (arc->bends);
  FfVector leaving = ff_vector_between (drawing->nodes[arc->from].place, track->points[0]);

  if (n_bends > MOST_SMOOTH_BENDS)
    {
      for (guint i = 1; i + 1 < track->n_points; i++)
        ff_tikz_append_place (drawing->tikz,
                              g_string_append (code, i % 5 == 0 ? "\n      -- " : " -- "),
                              track->points[i]);
      g_string_append (code, " --");
      return;
    }
  for (guint i = 0; i < n_bends; i++)
    {
      const FfVector bend =
          ff_viewport_to_picture (&drawing->frame->projection.viewport, arc->bends->points[i]);
      FfVector ahead;
      double distance;

      ff_track_distance_to (track, bend, &distance);
      /* A bend that lies under a node is not on the track. */
      if (distance <= 0 || distance >= ff_track_length (track))
        continue;
      ff_track_at (track, distance, &ahead);
      g_string_append_printf (code, "\n      to[out=%ld, in=%ld] ", lround (degrees_of (leaving)),
                              lround (degrees_of ((FfVector){ -ahead.x, -ahead.y })));
      ff_tikz_append_place (drawing->tikz, code, bend);
      leaving = ahead;
    }
  g_string_append_printf (
      code, "\n      to[out=%ld, in=%ld]", lround (degrees_of (leaving)),
      lround (degrees_of (ff_vector_between (drawing->nodes[arc->to].place, last_point (track)))));
}

/* Names the place on the arc that is nearest to its label. */
static void
append_anchor (const FfTikzDrawing *drawing, GString *code, guint index, const FfTrack *track)
{
  const FfSceneArc *arc = &drawing->frame->scene->arcs[index];
  g_autofree char *name =
      g_strconcat (drawing->nodes[arc->from].name, "-", drawing->nodes[arc->to].name, NULL);
  const double length = ff_track_length (track);
  double distance;

  if (drawing->arc_captions[index] == NULL || length <= 0)
    return;
  ff_track_distance_to (track, ff_rect_center (drawing->arc_captions[index]->box), &distance);
  distance = round (100 * distance / length) / 100 * length;
  drawing->arcs[index] = (FfTikzAnchor){ ff_tikz_take_name (drawing->tikz, name, NULL),
                                         ff_track_at (track, distance, NULL) };
  ff_tikz_append_number (g_string_append (code, " coordinate[pos="), distance / length);
  g_string_append_printf (code, "] (%s)", drawing->arcs[index].name);
}

/* Whether TeX can calculate with every point of an arc. */
static gboolean
is_within_reach (const FfTikzDrawing *drawing, const FfSceneArc *arc, const FfTrack *track)
{
  const FfRect reach = ff_rect_grow (ff_tikz_visible_box (drawing->tikz), FF_TIKZ_REACH);

  for (guint i = 0; i < track->n_points; i++)
    if (!ff_rect_contains (reach, track->points[i].x, track->points[i].y))
      return FALSE;
  return drawing->nodes[arc->from].name != NULL && drawing->nodes[arc->to].name != NULL;
}

/* The head grows with the line, as that of ff_symbol_head() does. */
static const char *
arrow_style (const FfTikzDrawing *drawing, const char *kind, FfColor color)
{
  const FfSymbols *symbols = &drawing->frame->symbols;
  const double length = ff_symbol_head_length (symbols, 0);
  g_autoptr (GString) options = g_string_new (NULL);

  ff_tikz_append_color (drawing->tikz, options, "draw=", color);
  ff_tikz_append_length (drawing->tikz, options, ", line width=", ff_symbol_line_width (symbols));
  ff_tikz_append_length (drawing->tikz, options, ",\n    -{Triangle[length=", length);
  ff_tikz_append_length (drawing->tikz, options, " 0.35, width=", 0.65 * length);
  g_string_append (options, " 1.23");
  /* A pipe is too pale for its head to show. */
  if (g_str_equal (kind, "pipe"))
    ff_tikz_append_color (drawing->tikz, options, ", color=", symbols->palette->faint);
  g_string_append (options, "]}");
  return ff_tikz_style (drawing->tikz, kind, options->str);
}

/* A @width of 0 is that of an ordinary line. */
static void
add_arrow (const FfTikzDrawing *drawing, guint index, const char *kind, FfColor color, double width)
{
  const FfFrame *frame = drawing->frame;
  const FfSceneArc *arc = &frame->scene->arcs[index];
  const FfTikzAnchor from = drawing->nodes[arc->from];
  FfTrack track;
  GString *code;

  ff_projection_arc (&frame->projection, index, &track);
  if (!is_within_reach (drawing, arc, &track))
    {
      ff_symbol_arc (&frame->symbols, &track, ff_frame_is_closed (frame, index),
                     fmax (width / ff_symbol_line_width (&frame->symbols), 1), color);
      return;
    }

  code = ff_tikz_begin_line (drawing->tikz);
  g_string_append_printf (code, "\\draw[%s", arrow_style (drawing, kind, color));
  if (ff_frame_is_closed (frame, index))
    g_string_append_printf (code, ", %s", ff_tikz_style (drawing->tikz, "closed", "dashed"));
  if (width > 0)
    {
      ff_tikz_append_length (drawing->tikz, code, ", line width=", width);
      /* A broad line that starts on a rim would leave a gap at its sides. */
      ff_tikz_append_length (
          drawing->tikz, code, ", shorten <=-",
          fmin (0.7 * width, 0.8 * ff_projection_node (&frame->projection, arc->from).radius));
    }
  g_string_append (code, "] ");
  drawing->arcs[index] = from;
  if (arc->from == arc->to && arc->bends == NULL)
    {
      append_loop (drawing, code, from, &track);
      g_string_append (code, ";\n");
      return;
    }
  g_string_append_printf (code, "(%s)", from.name);
  if (arc->bends != NULL)
    append_bends (drawing, code, arc, &track);
  else
    {
      append_curve (code, from.place, drawing->nodes[arc->to].place, &track);
      append_anchor (drawing, code, index, &track);
    }
  g_string_append_printf (code, " (%s);\n", drawing->nodes[arc->to].name);
}

void
ff_tikz_add_arcs (const FfTikzDrawing *drawing)
{
  const FfFrame *frame = drawing->frame;
  const FfPalette *palette = frame->context->palette;

  ff_tikz_begin_part (frame->cr, "arcs");
  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const guint arc = frame->arcs[i];
      const gboolean has_flow = ff_traffic_load (frame->flow, FF_LINK_ARC, arc) != NULL;
      const gboolean is_idle = !has_flow && (frame->flow != NULL || frame->marks != NULL);
      const double pipe = ff_frame_pipe_width (frame, arc);

      if (has_flow && frame->options->totals)
        continue;
      if (pipe > 0)
        add_arrow (drawing, arc, "pipe", palette->pipe, pipe);
      else
        add_arrow (drawing, arc, is_idle ? "idle arc" : "arc", ff_frame_arc_color (frame, arc), 0);
    }
}

void
ff_tikz_add_totals (const FfTikzDrawing *drawing)
{
  const FfFrame *frame = drawing->frame;

  ff_tikz_begin_part (frame->cr, "arcs with flow");
  for (guint i = 0; i < frame->n_arcs; i++)
    {
      const FfLoad *load = ff_traffic_load (frame->flow, FF_LINK_ARC, frame->arcs[i]);

      if (load != NULL)
        add_arrow (drawing, frame->arcs[i], load->mostly_full ? "full flow" : "flow",
                   ff_symbol_flow_color (&frame->symbols, load->mostly_full),
                   ff_frame_width_for (frame, load->gained));
    }
}
