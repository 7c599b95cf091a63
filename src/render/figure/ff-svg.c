#include "render/figure/ff-svg.h"

#include <math.h>
#include <string.h>

/* Uses a decimal point whatever the locale. Adding 0.0 turns −0 into 0. */
static void
append_number (GString *svg, const char *before, double value)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append (svg, before);
  g_string_append (
      svg, g_ascii_formatd (digits, sizeof digits, "%.10g", round (value * 1e4) / 1e4 + 0.0));
}

static void
append_place (GString *svg, const cairo_matrix_t *matrix)
{
  if (matrix->xx > 0 && matrix->yy == matrix->xx && matrix->xy == 0 && matrix->yx == 0)
    {
      append_number (svg, " x=\"", matrix->x0);
      append_number (svg, "\" y=\"", matrix->y0);
      g_string_append_c (svg, '"');
      return;
    }

  append_number (svg, " transform=\"matrix(", matrix->xx);
  append_number (svg, " ", matrix->yx);
  append_number (svg, " ", matrix->xy);
  append_number (svg, " ", matrix->yy);
  append_number (svg, " ", matrix->x0);
  append_number (svg, " ", matrix->y0);
  g_string_append (svg, ")\"");
}

static guint
to_byte (double channel)
{
  return (guint) lround (CLAMP (channel, 0, 1) * 255);
}

void
ff_svg_append_label (const FfPlacedLabel *label, gpointer elements)
{
  static const char *const anchors[] = {
    [FF_ALIGN_CENTER] = "middle", [FF_ALIGN_START] = "start", [FF_ALIGN_END] = "end"
  };
  g_autofree char *family = g_markup_escape_text (label->font_family, -1);
  g_autofree char *text = g_markup_escape_text (label->text, -1);
  const FfColor color = label->color;
  /* The zoom goes into the size of the font, so that an editor shows the size on the page. */
  const double zoom = hypot (label->matrix.xx, label->matrix.yx);
  cairo_matrix_t place = label->matrix;
  GString *svg = elements;

  cairo_matrix_scale (&place, 1 / zoom, 1 / zoom);
  g_string_append (svg, "<text");
  append_place (svg, &place);
  g_string_append_printf (svg, " text-anchor=\"%s\" font-family=\"%s\"", anchors[label->align_x],
                          family);
  append_number (svg, " font-size=\"", label->font_size * zoom);
  if (label->bold)
    g_string_append (svg, "\" font-weight=\"bold");
  if (color.alpha < 1)
    append_number (svg, "\" fill-opacity=\"", color.alpha);
  g_string_append_printf (svg, "\" fill=\"#%02x%02x%02x\" xml:space=\"preserve\">%s</text>\n",
                          to_byte (color.red), to_byte (color.green), to_byte (color.blue), text);
}

void
ff_svg_add_text (GString *svg, const char *title, const char *elements)
{
  const char *end = g_strrstr (svg->str, "</svg>");

  g_return_if_fail (end != NULL);

  g_string_insert (svg, end - svg->str, elements);
  if (title != NULL)
    {
      g_autofree char *clean = ff_label_clean (title);
      g_autofree char *element = g_markup_printf_escaped ("\n<title>%s</title>", clean);

      g_string_insert (svg, strchr (strstr (svg->str, "<svg"), '>') + 1 - svg->str, element);
    }
}
