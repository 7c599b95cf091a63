/* The document: its numbers, colours, styles and names. */
#include "model/ff-error.h"
#include "model/ff-latex.h"
#include "render/tex/ff-tikz-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define POINTS_PER_MILLIMETRE (72.27 / 25.4)
/* TeX's dimensions end at 5758 mm, and TikZ adds some of them up. */
#define LONGEST_SIDE 2000
/* pdfLaTeX has about 3 million words of memory to spare, and a map took 26 for each unit of weight.
 * Text takes more. */
#define MOST_WEIGHT 40000
#define LONGEST_NAME 24
#define LEAST_SHIFT 0.3
/* How far a colour can be from a mixture that is taken for it. */
#define COLOR_TOLERANCE 0.006

static const cairo_user_data_key_t tikz_key;

/* White is first, as it is what mixtures are made with. */
static const struct
{
  const char *name;
  gsize offset;
} palette_colors[] = {
  { "white", offsetof (FfPalette, background) },  { "ffline", offsetof (FfPalette, line) },
  { "fffaint", offsetof (FfPalette, faint) },     { "ffflow", offsetof (FfPalette, flow) },
  { "fffull", offsetof (FfPalette, full) },       { "ffsource", offsetof (FfPalette, source) },
  { "ffsink", offsetof (FfPalette, sink) },       { "ffmark", offsetof (FfPalette, mark) },
  { "ffgain", offsetof (FfPalette, gain) },       { "ffloss", offsetof (FfPalette, loss) },
  { "ffwarning", offsetof (FfPalette, warning) }, { "ffshade", offsetof (FfPalette, shade) },
  { "ffpipe", offsetof (FfPalette, pipe) },       { "ffmuted", offsetof (FfPalette, muted) },
  { "black", offsetof (FfPalette, text) },
};

static GHashTable *
new_text_table (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

FfTikz *
ff_tikz_new (double width, double height, double millimetres_per_unit)
{
  g_return_val_if_fail (width > 0 && height > 0 && millimetres_per_unit > 0, NULL);

  cairo_surface_t *surface = cairo_recording_surface_create (
      CAIRO_CONTENT_COLOR_ALPHA, &(cairo_rectangle_t){ 0, 0, ceil (width), ceil (height) });
  FfTikz *tikz = g_new (FfTikz, 1);

  *tikz = (FfTikz){
    .cr = cairo_create (surface),
    .width = width * millimetres_per_unit,
    .height = height * millimetres_per_unit,
    .millimetres_per_unit = millimetres_per_unit,
    .colors = g_string_new (NULL),
    .styles = g_string_new (NULL),
    .body = g_string_new (NULL),
    .labels = g_string_new (NULL),
    .depth = 1,
    .part = "figure",
    .color_names = new_text_table (),
    .style_names = new_text_table (),
    .style_count = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
    .name_count = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
    .line_widths = new_text_table (),
    .places = new_text_table (),
    .place_names = new_text_table (),
  };
  cairo_surface_destroy (surface);
  cairo_set_user_data (tikz->cr, &tikz_key, tikz, NULL);
  ff_label_divert (tikz->cr, ff_tikz_add_label, tikz);
  return tikz;
}

static void
tikz_free (FfTikz *tikz)
{
  cairo_destroy (tikz->cr);
  g_string_free (tikz->colors, TRUE);
  g_string_free (tikz->styles, TRUE);
  g_string_free (tikz->body, TRUE);
  g_string_free (tikz->labels, TRUE);
  g_hash_table_unref (tikz->color_names);
  g_hash_table_unref (tikz->style_names);
  g_hash_table_unref (tikz->style_count);
  g_hash_table_unref (tikz->name_count);
  g_hash_table_unref (tikz->line_widths);
  g_hash_table_unref (tikz->places);
  g_hash_table_unref (tikz->place_names);
  g_free (tikz->open_command);
  g_free (tikz);
}

cairo_t *
ff_tikz_get_cairo (FfTikz *tikz)
{
  return tikz->cr;
}

FfTikz *
ff_tikz_of (cairo_t *cr)
{
  return cairo_get_user_data (cr, &tikz_key);
}

void
ff_tikz_append_number (GString *code, double value)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  /* Adding 0.0 turns −0 into 0. */
  g_string_append (
      code, g_ascii_formatd (digits, sizeof digits, "%.10g", round (value * 100) / 100 + 0.0));
}

FfVector
ff_tikz_to_page (const FfTikz *tikz, FfVector place)
{
  cairo_user_to_device (tikz->cr, &place.x, &place.y);
  return (FfVector){ place.x * tikz->millimetres_per_unit,
                     tikz->height - place.y * tikz->millimetres_per_unit };
}

double
ff_tikz_to_millimetres (const FfTikz *tikz, double length)
{
  double across = 0;

  cairo_user_to_device_distance (tikz->cr, &length, &across);
  return hypot (length, across) * tikz->millimetres_per_unit;
}

void
ff_tikz_append_length (const FfTikz *tikz, GString *code, const char *before, double length)
{
  ff_tikz_append_number (g_string_append (code, before), ff_tikz_to_millimetres (tikz, length));
  g_string_append (code, "mm");
}

static void
append_pair (GString *code, FfVector pair)
{
  ff_tikz_append_number (g_string_append_c (code, '('), pair.x);
  ff_tikz_append_number (g_string_append_c (code, ','), pair.y);
  g_string_append_c (code, ')');
}

/* cairo rounds the corners of a path, so places are compared to a tenth of a millimetre. */
static char *
place_key (FfVector on_page)
{
  return g_strdup_printf ("%ld %ld", lround (10 * on_page.x), lround (10 * on_page.y));
}

void
ff_tikz_append_place (const FfTikz *tikz, GString *code, FfVector place)
{
  const FfVector on_page = ff_tikz_to_page (tikz, place);
  g_autofree char *key = place_key (on_page);
  const char *name = g_hash_table_lookup (tikz->place_names, key);

  if (name != NULL)
    g_string_append_printf (code, "(%s)", name);
  else
    append_pair (code, on_page);
}

void
ff_tikz_append_shifted (GString *code, const char *name, FfVector offset)
{
  g_string_append_c (code, '(');
  if (hypot (offset.x, offset.y) >= LEAST_SHIFT)
    {
      append_pair (g_string_append (code, "[shift={"), offset);
      g_string_append (code, "}]");
    }
  g_string_append_printf (code, "%s)", name);
}

static FfColor
palette_color (guint index)
{
  return G_STRUCT_MEMBER (FfColor, ff_palette_get (FF_THEME_PRINT), palette_colors[index].offset);
}

static void
append_channels (GString *code, FfColor color)
{
  const double channels[] = { color.red, color.green, color.blue };

  for (guint i = 0; i < G_N_ELEMENTS (channels); i++)
    g_string_append_printf (code, "%02X", (guint) lround (255 * CLAMP (channels[i], 0, 1)));
}

/* Defines the colour when it is first used. */
static void
append_color_name (FfTikz *tikz, GString *code, const char *name, FfColor color)
{
  g_string_append (code, name);
  if (!g_str_has_prefix (name, "ff") ||
      !g_hash_table_insert (tikz->color_names, g_strdup (name), NULL))
    return;
  g_string_append_printf (tikz->colors, "\\definecolor{%s}{HTML}{", name);
  append_channels (tikz->colors, color);
  g_string_append (tikz->colors, "}%\n");
}

/* The percentage of @a in the mixture with @b that gives @color, or -1. */
static int
find_mixture (FfColor color, FfColor a, FfColor b)
{
  const double range = a.red - b.red + a.green - b.green + a.blue - b.blue;
  const double reached = color.red - b.red + color.green - b.green + color.blue - b.blue;
  const double share = range != 0 ? round (100 * reached / range) / 100 : 1;
  const FfColor mixed = ff_color_mix (b, a, share);
  const double error = fmax (fabs (mixed.red - color.red), fmax (fabs (mixed.green - color.green),
                                                                 fabs (mixed.blue - color.blue)));

  return share > 0 && share <= 1 && error < COLOR_TOLERANCE ? (int) lround (100 * share) : -1;
}

void
ff_tikz_append_color (FfTikz *tikz, GString *code, const char *before, FfColor color)
{
  g_autoptr (GString) name = NULL;

  g_string_append (code, before);
  for (guint i = 0; i < G_N_ELEMENTS (palette_colors); i++)
    if (find_mixture (color, palette_color (i), palette_color (i)) == 100)
      {
        append_color_name (tikz, code, palette_colors[i].name, palette_color (i));
        return;
      }
  for (guint i = 1; i < G_N_ELEMENTS (palette_colors); i++)
    {
      const int percent = find_mixture (color, palette_color (i), palette_color (0));

      if (percent > 0)
        {
          append_color_name (tikz, code, palette_colors[i].name, palette_color (i));
          g_string_append_printf (code, "!%d", percent);
          return;
        }
    }
  name = g_string_new ("ff");
  append_channels (name, color);
  append_color_name (tikz, code, name->str, color);
}

void
ff_tikz_append_font (const FfTikz *tikz, GString *code, double size, gboolean bold)
{
  /* Computer Modern has no sizes between these, and LaTeX warns of each one that it lacks. */
  static const double sizes[] = { 5, 6, 7, 8, 9, 10, 10.95, 12, 14.4, 17.28, 20.74, 24.88 };
  const double wanted = ff_tikz_to_millimetres (tikz, size) * POINTS_PER_MILLIMETRE;
  double points = sizes[0];

  for (guint i = 1; i < G_N_ELEMENTS (sizes); i++)
    if (wanted > sizes[i - 1] + 0.6 * (sizes[i] - sizes[i - 1]))
      points = sizes[i];
  if (wanted > 1.1 * points || wanted < 0.9 * points)
    points = wanted;
  ff_tikz_append_number (g_string_append (code, "\\fontsize{"), points);
  ff_tikz_append_number (g_string_append (code, "}{"), round (11.5 * points) / 10);
  g_string_append (code, bold ? "}\\bfseries" : "}\\selectfont");
}

const char *
ff_tikz_style (FfTikz *tikz, const char *kind, const char *options)
{
  g_autofree char *key = g_strconcat (kind, "=", options, NULL);
  char *name = g_hash_table_lookup (tikz->style_names, key);
  guint count;

  if (name != NULL)
    return name;
  count = GPOINTER_TO_UINT (g_hash_table_lookup (tikz->style_count, kind)) + 1;
  name = count > 1 ? g_strdup_printf ("ff %s %u", kind, count) : g_strconcat ("ff ", kind, NULL);
  g_hash_table_insert (tikz->style_count, g_strdup (kind), GUINT_TO_POINTER (count));
  g_hash_table_insert (tikz->style_names, g_steal_pointer (&key), name);
  g_string_append_printf (tikz->styles, "  %s/.style={%s},\n", name, options);
  return name;
}

const char *
ff_tikz_take_name (FfTikz *tikz, const char *text, const FfVector *place)
{
  g_autofree char *ascii = g_str_to_ascii (text, "C");
  g_autoptr (GString) stem = g_string_new (NULL);
  const FfVector on_page = ff_tikz_to_page (tikz, place != NULL ? *place : (FfVector){ 0, 0 });
  char *name;

  /* Nearly every other character means something in a coordinate. */
  for (const char *at = ascii; *at != '\0' && stem->len < LONGEST_NAME; at++)
    if (g_ascii_isalnum (*at))
      g_string_append_c (stem, *at);
    else if (stem->len > 0 && g_ascii_isalnum (at[1]))
      g_string_append_c (stem, '-');
  /* TikZ reads "(intersection…" as a coordinate system. */
  if (stem->len == 0 || g_str_has_prefix (stem->str, "intersection"))
    g_string_prepend_c (stem, 'n');

  name = g_strdup (stem->str);
  while (g_hash_table_contains (tikz->places, name))
    {
      const guint count = GPOINTER_TO_UINT (g_hash_table_lookup (tikz->name_count, stem->str)) + 1;

      g_hash_table_insert (tikz->name_count, g_strdup (stem->str), GUINT_TO_POINTER (count));
      g_free (name);
      name = g_strdup_printf ("%s-%u", stem->str, count + 1);
    }
  g_hash_table_insert (tikz->places, name,
                       place != NULL ? g_memdup2 (&on_page, sizeof on_page) : NULL);
  if (place != NULL)
    g_hash_table_insert (tikz->place_names, place_key (on_page), g_strdup (name));
  return name;
}

GString *
ff_tikz_begin_line (FfTikz *tikz)
{
  const int indent = 2 * (int) tikz->depth;

  if (!tikz->has_heading)
    g_string_append_printf (tikz->body, "\n%*s%% %c%s\n", indent, "",
                            g_ascii_toupper (tikz->part[0]), tikz->part + 1);
  tikz->has_heading = TRUE;
  tikz->weight++;
  g_string_append_printf (tikz->body, "%*s", indent, "");
  return tikz->body;
}

static void
end_part (FfTikz *tikz)
{
  g_auto (GStrv) lines = g_strsplit (tikz->labels->str, "\n", -1);

  for (guint i = 0; lines[i] != NULL && lines[i][0] != '\0'; i++)
    g_string_append_printf (ff_tikz_begin_line (tikz), "%s\n", lines[i]);
  g_string_truncate (tikz->labels, 0);
  tikz->has_heading = FALSE;
}

void
ff_tikz_begin_part (cairo_t *cr, const char *part)
{
  FfTikz *tikz = ff_tikz_of (cr);

  if (tikz == NULL)
    return;
  end_part (tikz);
  tikz->part = part;
}

void
ff_tikz_begin_scope (FfTikz *tikz, const char *options)
{
  end_part (tikz);
  g_string_append_printf (tikz->body, "\n%*s\\begin{scope}%s\n", 2 * (int) tikz->depth++, "",
                          options);
}

void
ff_tikz_end_scope (FfTikz *tikz)
{
  end_part (tikz);
  g_string_append_printf (tikz->body, "%*s\\end{scope}\n", 2 * (int) --tikz->depth, "");
}

const char *
ff_tikz_add_coordinate (FfTikz *tikz, const char *name, FfVector place, const char *remark)
{
  const char *safe_name = ff_tikz_take_name (tikz, name, &place);
  GString *code = ff_tikz_begin_line (tikz);

  g_string_append_printf (code, "\\coordinate (%s) at ", safe_name);
  append_pair (code, ff_tikz_to_page (tikz, place));
  g_string_append (code, remark != NULL ? "; " : ";\n");
  if (remark != NULL)
    ff_latex_append_comment (code, remark);
  return safe_name;
}

static gboolean
check_limits (const FfTikz *tikz, GError **error)
{
  if (tikz->width > LONGEST_SIDE || tikz->height > LONGEST_SIDE)
    g_set_error (error, FF_ERROR, FF_ERROR_LIMIT, _("A TikZ figure can be at most %d mm a side"),
                 LONGEST_SIDE);
  else if (tikz->weight > MOST_WEIGHT)
    g_set_error_literal (error, FF_ERROR, FF_ERROR_LIMIT,
                         _("This figure has more lines than TeX has memory for. Make a PDF, and "
                           "use it with \\includegraphics."));
  else
    return TRUE;
  return FALSE;
}

static void
append_header (const FfTikz *tikz, GString *code, const char *title)
{
  g_autofree char *what = g_strdup_printf (
      _("A figure from Flowfront, %.0f mm × %.0f mm, for \\input. The preamble needs:"),
      tikz->width, tikz->height);

  if (title != NULL)
    ff_latex_append_comment (code, title);
  ff_latex_append_comment (code, what);
  g_string_append (code, "%   \\usepackage{tikz}\n"
                         "%   \\usetikzlibrary{arrows.meta,babel,backgrounds,bending,shapes}\n");
}

GBytes *
ff_tikz_finish (FfTikz *tikz, const char *title, GError **error)
{
  GString *code;

  g_return_val_if_fail (tikz != NULL, NULL);

  end_part (tikz);
  if (!check_limits (tikz, error))
    {
      tikz_free (tikz);
      return NULL;
    }
  code = g_string_new (NULL);
  append_header (tikz, code, title);
  ff_latex_append_macros (code, tikz->body->str);
  if (strstr (tikz->body->str, FF_TIKZ_COLUMNS_MACRO "{") != NULL)
    g_string_append (code, "\\providecommand{" FF_TIKZ_COLUMNS_MACRO "}[1]{%\n"
                           "  \\begin{tabular}{@{}c@{\\ \\textcolor{lightgray}{\\vrule}\\ }c@{}}#1"
                           "\\end{tabular}}%\n");
  g_string_append_printf (code,
                          "%s\\begin{tikzpicture}[\n"
                          "  x=1mm, y=1mm, line join=round, inner sep=0pt,\n"
                          "  node font=\\sffamily,\n"
                          "%s]\n%s\\end{tikzpicture}%%\n",
                          tikz->colors->str, tikz->styles->str, tikz->body->str);
  tikz_free (tikz);
  return g_string_free_to_bytes (code);
}
