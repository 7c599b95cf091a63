/* The captions of a network as TikZ nodes, which grow with their text if that is edited. */
#include "model/ff-latex.h"
#include "render/tex/ff-tikz-drawing.h"

/* In ems. */
#define PLATE_PADDING 0.22
#define PLATE_CORNER 0.42

static gboolean
has_columns (const FfCaption *caption)
{
  for (guint i = 0; i < caption->n_cells; i++)
    if (caption->cells[i].is_second)
      return TRUE;
  return FALSE;
}

static const char *
caption_style (const FfTikzDrawing *drawing, const FfCaption *caption)
{
  static const char *const kinds[] = {
    [FF_PLATE_NONE] = "note", [FF_PLATE_PILL] = "label", [FF_PLATE_BADGE] = "badge"
  };
  const FfPalette *palette = drawing->frame->context->palette;
  const double em = ff_tikz_drawing_em (drawing);
  FfTikz *tikz = drawing->tikz;
  g_autoptr (GString) options = g_string_new ("align=center, font=");
  double size = caption->cells[0].size;

  /* The smallest size is the one with which the caption is sure to fit in its place. */
  for (guint i = 1; i < caption->n_cells; i++)
    size = fmin (size, caption->cells[i].size);
  ff_tikz_append_font (tikz, options, size * em, caption->n_cells == 1 && caption->cells[0].bold);

  if (caption->plate == FF_PLATE_NONE)
    g_string_append (options, caption->veiled ? ", inner sep=1pt, fill=white, fill opacity=0.85, "
                                                "text opacity=1"
                                              : "");
  else
    {
      ff_tikz_append_length (tikz, options, ",\n    inner xsep=", 1.5 * PLATE_PADDING * em);
      ff_tikz_append_length (
          tikz, options, ", inner ysep=", (has_columns (caption) ? 0.9 : 1.2) * PLATE_PADDING * em);
      ff_tikz_append_length (tikz, options, ", rounded corners=", PLATE_CORNER * em);
    }
  if (caption->plate == FF_PLATE_BADGE)
    ff_tikz_append_color (tikz, options, ", fill=", caption->color);
  else if (caption->plate == FF_PLATE_PILL)
    ff_tikz_append_color (tikz, options, ", fill=white, draw=",
                          caption->color.alpha > 0 ? caption->color : palette->faint);
  if (caption->n_cells == 1 && caption->cells[0].color.alpha > 0)
    ff_tikz_append_color (tikz, options, ", text=", caption->cells[0].color);
  return ff_tikz_style (tikz, kinds[caption->plate], options->str);
}

static void
append_cell (FfTikz *tikz, GString *code, const FfCell *cell, gboolean is_alone)
{
  /* The style has the look of a cell that is alone. */
  const gboolean is_bold = !is_alone && cell->bold;
  const gboolean is_colored = !is_alone && cell->color.alpha > 0;
  g_autofree char *text = ff_label_clean (cell->text);

  if (is_colored)
    {
      ff_tikz_append_color (tikz, code, "\\textcolor{", cell->color);
      g_string_append (code, "}{");
    }
  ff_latex_append_text (g_string_append (code, is_bold ? "\\textbf{" : ""), text);
  g_string_append (code, is_bold ? "}" : "");
  g_string_append (code, is_colored ? "}" : "");
}

static void
append_cells (FfTikz *tikz, GString *code, const FfCaption *caption)
{
  const gboolean is_table = has_columns (caption);

  g_string_append (code, is_table ? FF_TIKZ_COLUMNS_MACRO "{" : "");
  for (guint i = 0; i < caption->n_cells; i++)
    {
      const FfCell *cell = &caption->cells[i];
      const gboolean has_neighbour =
          cell->is_second || (i + 1 < caption->n_cells && caption->cells[i + 1].is_second);
      const gboolean spans = is_table && !has_neighbour;

      if (i > 0)
        g_string_append (code, cell->is_second ? " & " : " \\\\ ");
      g_string_append (code, spans ? "\\multicolumn{2}{@{}c@{}}{" : "");
      append_cell (tikz, code, cell, caption->n_cells == 1);
      g_string_append (code, spans ? "}" : "");
    }
  g_string_append (code, is_table ? "}" : "");
}

void
ff_tikz_add_caption (const FfTikzDrawing *drawing, const FfCaption *caption)
{
  const FfRect box = caption->box;
  GString *code;

  if (caption->has_leader)
    ff_pen_line (drawing->frame->symbols.pen, caption->anchor,
                 (FfVector){ CLAMP (caption->anchor.x, box.x, box.x + box.width),
                             CLAMP (caption->anchor.y, box.y, box.y + box.height) },
                 1, drawing->frame->context->palette->line);
  code = ff_tikz_begin_line (drawing->tikz);
  g_string_append_printf (code, "\\node[%s] at ", caption_style (drawing, caption));
  ff_tikz_append_tied (drawing, code,
                       caption->arc != FF_NONE ? drawing->arcs[caption->arc]
                                               : drawing->nodes[caption->node],
                       ff_rect_center (box));
  if (caption->n_cells > 1)
    g_string_append_printf (code, "\n%*s", 2 * (int) drawing->tikz->depth + 1, "");
  append_cells (drawing->tikz, g_string_append (code, " {"), caption);
  g_string_append (code, "};\n");
}
