/* What painters stroke, fill and write, as TikZ commands. */
#include "model/ff-latex.h"
#include "render/ff-track.h"
#include "render/tex/ff-tikz-private.h"

#include <math.h>

/* In millimetres. Leaving out what is finer than print shows keeps a frontier of thousands of
 * points within TeX's memory. */
#define FINEST_BEND 0.02
#define LEAST_MARKER_SPACING 0.3
/* TikZ takes quadratic time for one long path. */
#define MOST_JOINED_PATHS 25
#define LONGEST_LINE 56
/* Shapes are cut off at the clip. This much more keeps a line that runs along its edge. */
#define CLIP_SLACK 0.01
#define LONGEST_LABEL_SHIFT 10.0

FfRect
ff_tikz_visible_box (const FfTikz *tikz)
{
  FfVector least;
  FfVector most;

  cairo_clip_extents (tikz->cr, &least.x, &least.y, &most.x, &most.y);
  return (FfRect){ least.x, least.y, most.x - least.x, most.y - least.y };
}

static void
break_long_line (const FfTikz *tikz, GString *code)
{
  const char *newline = strrchr (code->str, '\n');

  if (strlen (newline != NULL ? newline : code->str) > LONGEST_LINE)
    g_string_append_printf (code, "\n%*s", 2 * (int) tikz->depth + 1, "");
}

/* Whether the corners between @from and @to all lie on the line between those two. */
static gboolean
is_straight (const FfVector *corners, guint from, guint to, double tolerance)
{
  FfTrack line;

  ff_track_line (&line, corners[from], corners[to]);
  for (guint i = from + 1; i < to; i++)
    if (ff_track_distance_to (&line, corners[i], NULL) > tolerance)
      return FALSE;
  return TRUE;
}

static gboolean
is_rectangle (const FfVector *corners, guint count)
{
  return count == 4 && corners[0].y == corners[1].y && corners[1].x == corners[2].x &&
         corners[2].y == corners[3].y && corners[3].x == corners[0].x;
}

/* Appends the @points, and empties them. */
static void
append_polyline (FfTikz *tikz, GString *code, GArray *points, gboolean closed)
{
  const FfVector *corners = (const FfVector *) points->data;
  const double tolerance = FINEST_BEND / ff_tikz_to_millimetres (tikz, 1);
  const guint count = points->len;

  if (count >= 2)
    {
      break_long_line (tikz, code);
      ff_tikz_append_place (tikz, g_string_append_c (code, ' '), corners[0]);
    }
  if (closed && is_rectangle (corners, count))
    ff_tikz_append_place (tikz, g_string_append (code, " rectangle "), corners[2]);
  else if (count >= 2)
    {
      for (guint i = 1, last = 0; i < count; i++)
        if (i + 1 == count || !is_straight (corners, last, i + 1, tolerance))
          {
            break_long_line (tikz, code);
            ff_tikz_append_place (tikz, g_string_append (code, " -- "), corners[i]);
            tikz->weight++;
            last = i;
          }
      g_string_append (code, closed ? " -- cycle" : "");
    }
  g_array_set_size (points, 0);
}

/* Adds the part of a segment that lies in @box, starting another polyline after a cut. */
static void
add_segment (FfTikz *tikz, GString *code, GArray *points, FfRect box, FfVector from, FfVector to)
{
  double enter;
  double leave;

  if (!ff_segment_clip (from, to, box, &enter, &leave))
    return;

  const FfVector ends[] = { ff_vector_mix (from, to, enter), ff_vector_mix (from, to, leave) };

  if (enter > 0)
    append_polyline (tikz, code, points, FALSE);
  if (points->len == 0)
    g_array_append_vals (points, &ends[0], 1);
  g_array_append_vals (points, &ends[1], 1);
}

static void
append_lines (FfTikz *tikz, GString *code, const cairo_path_t *path, gboolean filled)
{
  const FfRect box = ff_rect_grow (ff_tikz_visible_box (tikz), CLIP_SLACK);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (FfVector));
  FfVector previous = { 0, 0 };

  for (int i = 0; i < path->num_data; i += path->data[i].header.length)
    {
      const cairo_path_data_type_t type = path->data[i].header.type;

      if (type != CAIRO_PATH_LINE_TO)
        append_polyline (tikz, code, points, type == CAIRO_PATH_CLOSE_PATH);
      if (type == CAIRO_PATH_CLOSE_PATH)
        continue;

      const FfVector point = { path->data[i + 1].point.x, path->data[i + 1].point.y };
      const FfVector inside = { CLAMP (point.x, box.x, box.x + box.width),
                                CLAMP (point.y, box.y, box.y + box.height) };

      if (filled)
        g_array_append_vals (points, &inside, 1);
      else if (type == CAIRO_PATH_LINE_TO)
        add_segment (tikz, code, points, box, previous, point);
      previous = point;
    }
  append_polyline (tikz, code, points, FALSE);
}

/* The painters' only curves are those of ff_path_circle() and ff_path_rounded_rect(), one shape to
 * a path. Returns FALSE for a path without any. */
static gboolean
find_outline (const cairo_path_t *path, FfOutline *outline)
{
  FfBounds bounds = FF_BOUNDS_EMPTY;
  FfVector first = { 0, 0 };
  gboolean is_curved = FALSE;

  for (int i = 0; i < path->num_data; i += path->data[i].header.length)
    {
      is_curved |= path->data[i].header.type == CAIRO_PATH_CURVE_TO;
      if (path->data[i].header.type != CAIRO_PATH_CLOSE_PATH)
        {
          const cairo_path_data_t *end = &path->data[i + path->data[i].header.length - 1];

          ff_bounds_add (&bounds, (FfVector){ end->point.x, end->point.y });
          if (i == 0)
            first = (FfVector){ end->point.x, end->point.y };
        }
    }
  outline->center = ff_vector_mix (bounds.least, bounds.most, 0.5);
  outline->half = ff_vector_between (outline->center, bounds.most);
  /* A circle starts at its right, and a rectangle at the top, where its last corner begins. */
  outline->corner = bounds.most.x - first.x;
  if (outline->corner == 0)
    *outline = ff_outline_of_circle ((FfCircle){ outline->center, outline->half.x });
  return is_curved;
}

static void
append_outline (FfTikz *tikz, GString *code, FfOutline outline)
{
  const FfRect box = ff_outline_box (outline);

  if (!ff_rect_overlaps (box, ff_tikz_visible_box (tikz)))
    return;
  if (fmax (outline.half.x, outline.half.y) - outline.corner < CLIP_SLACK)
    {
      ff_tikz_append_place (tikz, g_string_append_c (code, ' '), outline.center);
      ff_tikz_append_length (tikz, code, " circle[radius=", outline.corner);
      g_string_append_c (code, ']');
      return;
    }
  ff_tikz_append_length (tikz, code, " [rounded corners=", outline.corner);
  ff_tikz_append_place (tikz, g_string_append (code, "] "), (FfVector){ box.x, box.y });
  ff_tikz_append_place (tikz, g_string_append (code, " rectangle "),
                        (FfVector){ box.x + box.width, box.y + box.height });
}

/* Lines in one style that follow each other share a command. */
static void
add_command (FfTikz *tikz, const char *command, const char *path, gboolean can_join)
{
  const gboolean joins = can_join && tikz->body->len == tikz->open_end && tikz->has_heading &&
                         tikz->open_parts < MOST_JOINED_PATHS &&
                         g_strcmp0 (tikz->open_command, command) == 0;

  if (joins)
    {
      g_string_truncate (tikz->body, tikz->body->len - strlen (";\n"));
      g_string_append_printf (tikz->body, "\n%*s", 2 * (int) tikz->depth + 1, "");
    }
  else
    g_string_append (ff_tikz_begin_line (tikz), command);
  g_string_append_printf (tikz->body, "%s;\n", path);
  g_free (tikz->open_command);
  tikz->open_command = g_strdup (command);
  tikz->open_end = tikz->body->len;
  tikz->open_parts = joins ? tikz->open_parts + 1 : 1;
}

static void
append_paint (FfTikz *tikz, GString *options, const char *before, FfColor color)
{
  ff_tikz_append_color (tikz, options, before, color);
  if (color.alpha < 1)
    ff_tikz_append_number (g_string_append (options, ", opacity="), color.alpha);
}

static const char *
style_of_part (FfTikz *tikz, const char *noun, const GString *options)
{
  g_autofree char *kind = g_strconcat (tikz->part, " ", noun, NULL);

  return ff_tikz_style (tikz, kind, options->str);
}

/* Lines that differ only in width, as bands of flow do, share a style. */
static void
append_stroke (FfTikz *tikz, GString *command, GString *options)
{
  g_autoptr (GString) width = g_string_new (NULL);
  g_autofree char *look = NULL;
  const char *usual_width;
  double dashes[2];

  if (cairo_get_dash_count (tikz->cr) == G_N_ELEMENTS (dashes))
    {
      cairo_get_dash (tikz->cr, dashes, NULL);
      ff_tikz_append_length (tikz, options, ", dash pattern=on ", dashes[0]);
      ff_tikz_append_length (tikz, options, " off ", dashes[1]);
    }
  ff_tikz_append_length (tikz, width, ", line width=", cairo_get_line_width (tikz->cr));
  look = g_strconcat (tikz->part, options->str, NULL);
  if (!g_hash_table_contains (tikz->line_widths, look))
    g_hash_table_insert (tikz->line_widths, g_strdup (look), g_strdup (width->str));
  usual_width = g_hash_table_lookup (tikz->line_widths, look);
  g_string_append (options, usual_width);
  g_string_append_printf (command, "\\draw[%s%s]", style_of_part (tikz, "line", options),
                          g_str_equal (usual_width, width->str) ? "" : width->str);
}

static void
add_path (FfTikz *tikz, gboolean filled)
{
  cairo_path_t *path = cairo_copy_path (tikz->cr);
  g_autoptr (GString) code = g_string_new (NULL);
  g_autoptr (GString) options = g_string_new (NULL);
  g_autoptr (GString) command = g_string_new (NULL);
  FfOutline outline;
  const gboolean is_round = find_outline (path, &outline);
  FfColor color = { 0 };

  if (is_round)
    append_outline (tikz, code, outline);
  else
    append_lines (tikz, code, path, filled);
  cairo_path_destroy (path);
  cairo_new_path (tikz->cr);
  if (code->len == 0)
    return;

  cairo_pattern_get_rgba (cairo_get_source (tikz->cr), &color.red, &color.green, &color.blue,
                          &color.alpha);
  append_paint (tikz, options, filled ? "fill=" : "draw=", color);
  if (filled)
    g_string_printf (command, "\\fill[%s]", style_of_part (tikz, "area", options));
  else
    append_stroke (tikz, command, options);
  add_command (tikz, command->str, code->str, !filled && !is_round);
}

void
ff_tikz_stroke (FfTikz *tikz)
{
  add_path (tikz, FALSE);
}

void
ff_tikz_fill (FfTikz *tikz)
{
  add_path (tikz, TRUE);
}

void
ff_tikz_add_marker (FfTikz *tikz, const FfMarker *marker, FfVector place)
{
  static const struct
  {
    const char *options;
    double size; /* in radii */
  } shapes[] = {
    [FF_SHAPE_CIRCLE] = { "circle", 2 },
    [FF_SHAPE_SQUARE] = { "rectangle", 2 * FF_SQUARE_SHARE },
    [FF_SHAPE_DIAMOND] = { "diamond", 2.5 },
    [FF_SHAPE_TRIANGLE] = { "regular polygon, regular polygon sides=3, shape border rotate=-90",
                            2 * FF_TRIANGLE_SHARE },
  };
  g_autoptr (GString) options = g_string_new (shapes[marker->shape].options);
  const FfVector on_page = ff_tikz_to_page (tikz, place);
  const char *style;
  GString *code;

  ff_tikz_append_length (tikz, options,
                         ", minimum size=", shapes[marker->shape].size * marker->radius);
  if (marker->fill.alpha > 0)
    ff_tikz_append_color (tikz, options, ", fill=", marker->fill);
  if (marker->outline.width > 0)
    {
      ff_tikz_append_color (tikz, options, ", draw=", marker->outline.color);
      ff_tikz_append_length (tikz, options, ", line width=", marker->outline.width);
    }
  style = style_of_part (tikz, "mark", options);
  if (style == tikz->last_marker_style &&
      ff_vector_distance (on_page, tikz->last_marker) < LEAST_MARKER_SPACING)
    return;
  tikz->last_marker = on_page;
  tikz->last_marker_style = style;
  code = ff_tikz_begin_line (tikz);
  g_string_append_printf (code, "\\node[%s] at ", style);
  ff_tikz_append_place (tikz, code, place);
  g_string_append (code, " {};\n");
}

/* A label that starts with the name of a coordinate close by is tied to that coordinate. */
static void
append_label_place (FfTikz *tikz, GString *code, const char *text, FfVector place)
{
  g_autofree char *word = g_strndup (text, strcspn (text, " "));
  const FfVector *named = g_hash_table_lookup (tikz->places, word);
  const FfVector on_page = ff_tikz_to_page (tikz, place);

  if (named != NULL && ff_vector_distance (*named, on_page) < LONGEST_LABEL_SHIFT)
    ff_tikz_append_shifted (code, word, ff_vector_between (*named, on_page));
  else
    ff_tikz_append_place (tikz, code, place);
}

void
ff_tikz_add_label (const FfPlacedLabel *label, gpointer picture)
{
  static const char *const anchors[] = {
    [FF_ALIGN_CENTER] = "base", [FF_ALIGN_START] = "base west", [FF_ALIGN_END] = "base east"
  };
  FfTikz *tikz = picture;
  const double angle = -atan2 (label->matrix.yx, label->matrix.xx) * 180 / G_PI;
  g_autoptr (GString) options = g_string_new ("font=");
  GString *code = tikz->labels;
  FfVector place = { label->matrix.x0, label->matrix.y0 };

  cairo_device_to_user (tikz->cr, &place.x, &place.y);
  ff_tikz_append_font (tikz, options, label->font_size, label->bold);
  append_paint (tikz, options, ", text=", label->color);
  g_string_append_printf (code, "\\node[%s, anchor=%s", style_of_part (tikz, "text", options),
                          anchors[label->align_x]);
  if (angle != 0)
    ff_tikz_append_number (g_string_append (code, ", rotate="), angle);
  append_label_place (tikz, g_string_append (code, "] at "), label->text, place);
  ff_latex_append_text (g_string_append (code, " {"), label->text);
  g_string_append (code, "};\n");
}
