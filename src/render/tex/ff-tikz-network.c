#include "model/ff-latex.h"
#include "render/network/ff-node-body.h"
#include "render/tex/ff-tikz-drawing.h"

static FfLinkKind
terminal_kind (const FfNode *node)
{
  return node->links[FF_LINK_SOURCE] != NULL ? FF_LINK_SOURCE : FF_LINK_SINK;
}

static const char *
shape_style (const FfTikzDrawing *drawing, guint index, FfOutline outline)
{
  const FfFrame *frame = drawing->frame;
  const FfNode *node = ff_network_node (frame->network, index);
  const FfBodyKind body = frame->projection.bodies[index].kind;
  const gboolean is_marker = body == FF_BODY_BARE && frame->scene->nodes[index].terminal;
  const FfLabelStyle name = ff_node_body_name_style (&frame->projection);
  g_autoptr (GString) options = g_string_new (NULL);
  const char *kind = body == FF_BODY_CARD ? "card" : body == FF_BODY_CAPSULE ? "capsule" : "circle";

  if (is_marker)
    {
      const gboolean is_source = terminal_kind (node) == FF_LINK_SOURCE;

      g_string_append (options, is_source ? "regular polygon, regular polygon sides=3, "
                                            "shape border rotate=-90"
                                          : "rectangle");
      ff_tikz_append_length (drawing->tikz, options, ", minimum size=",
                             2 * outline.corner *
                                 (is_source ? FF_TRIANGLE_SHARE : FF_SQUARE_SHARE));
      ff_tikz_append_color (drawing->tikz, options,
                            ", fill=", ff_frame_terminal_color (frame, terminal_kind (node)));
      return ff_tikz_style (drawing->tikz, is_source ? "triangle" : "square", options->str);
    }

  if (body == FF_BODY_CARD)
    ff_tikz_append_length (drawing->tikz, options,
                           "align=center, inner xsep=1mm, rounded corners=", outline.corner);
  else
    g_string_append (options, body == FF_BODY_CAPSULE ? "rounded rectangle" : "circle");
  ff_tikz_append_length (drawing->tikz, options, ", minimum size=", 2 * outline.half.y);
  if (body != FF_BODY_BARE)
    ff_tikz_append_font (drawing->tikz, g_string_append (options, ", font="),
                         FF_FONT_SIZE * frame->context->text_scale * name.size, name.bold);
  return ff_tikz_style (drawing->tikz, kind, options->str);
}

static const char *
role_style (const FfTikzDrawing *drawing, guint index)
{
  const FfFrame *frame = drawing->frame;
  const FfPalette *palette = frame->context->palette;
  const FfLinkKind kind = terminal_kind (ff_network_node (frame->network, index));
  const gboolean is_terminal = frame->scene->nodes[index].terminal;
  const FfColor rim = is_terminal ? ff_frame_terminal_color (frame, kind) : palette->line;
  g_autoptr (GString) options = g_string_new (NULL);

  ff_tikz_append_color (drawing->tikz, options, "draw=", rim);
  ff_tikz_append_color (drawing->tikz, options,
                        ", fill=", is_terminal ? ff_frame_tint (frame, rim, 0.06) : palette->node);
  ff_tikz_append_length (drawing->tikz, options, ", line width=",
                         (is_terminal ? 1.25 : 0.8) * ff_symbol_line_width (&frame->symbols));
  return ff_tikz_style (drawing->tikz, is_terminal ? ff_link_kind_key (kind) : "node",
                        options->str);
}

/* The lines of a card below its name. */
static void
append_status (const FfTikzDrawing *drawing, GString *code, guint index)
{
  const FfFrame *frame = drawing->frame;

  for (FfLinkKind kind = FF_LINK_SOURCE; kind <= FF_LINK_SINK; kind++)
    if (ff_network_node (frame->network, index)->links[kind] != NULL)
      {
        g_autofree char *text = ff_frame_describe_terminal (frame, (FfLinkRef){ kind, index });

        ff_tikz_append_color (drawing->tikz, code, "\\\\ \\mdseries\\color{",
                              ff_frame_terminal_color (frame, kind));
        ff_tikz_append_font (drawing->tikz, g_string_append_c (code, '}'),
                             FF_STATUS_SIZE * ff_tikz_drawing_em (drawing), FALSE);
        ff_latex_append_text (g_string_append_c (code, ' '), text);
      }
}

static void
add_node (const FfTikzDrawing *drawing, guint index, FfOutline outline)
{
  FfTikz *tikz = drawing->tikz;
  const FfNode *node = ff_network_node (drawing->frame->network, index);
  const FfBodyKind body = drawing->frame->projection.bodies[index].kind;
  const char *role = role_style (drawing, index);
  GString *code = ff_tikz_begin_line (tikz);

  g_string_append_printf (code, "\\node[%s, %s", role, shape_style (drawing, index, outline));
  if (!node->through)
    g_string_append_printf (code, ", %s", ff_tikz_style (tikz, "zone", "densely dashed"));
  if (!ff_outline_is_circle (outline))
    ff_tikz_append_length (tikz, code, ", minimum width=", 2 * outline.half.x);
  /* Only coordinates stand in for the corners of shapes: a line to a node ends at its rim. */
  drawing->nodes[index] =
      (FfTikzAnchor){ ff_tikz_take_name (tikz, node->id, NULL), outline.center };
  g_string_append_printf (code, "] (%s) at ", drawing->nodes[index].name);
  ff_tikz_append_place (tikz, code, outline.center);
  g_string_append (code, body == FF_BODY_CARD ? "\n    {" : " {");
  if (body != FF_BODY_BARE)
    {
      g_autofree char *name = ff_label_clean (ff_node_name (node));

      ff_latex_append_text (code, name);
    }
  if (body == FF_BODY_CARD)
    append_status (drawing, code, index);
  g_string_append (code, "};\n");
}

static void
add_nodes (const FfTikzDrawing *drawing)
{
  const FfFrame *frame = drawing->frame;
  const FfRect reach =
      ff_rect_grow (ff_tikz_visible_box (drawing->tikz), frame->scene->large ? 0 : FF_TIKZ_REACH);

  ff_tikz_begin_part (frame->cr, "nodes");
  for (guint i = 0; i < frame->scene->n_nodes; i++)
    {
      const FfOutline outline = ff_projection_node_outline (&frame->projection, i);
      const FfNode *node = ff_network_node (frame->network, i);

      if (!ff_rect_contains (reach, outline.center.x, outline.center.y))
        continue;
      if (frame->scene->large)
        drawing->nodes[i] = (FfTikzAnchor){ ff_tikz_add_coordinate (drawing->tikz, node->id,
                                                                    outline.center, node->label),
                                            outline.center };
      else
        add_node (drawing, i, outline);
    }
}

static void
add_clocks (const FfTikzDrawing *drawing)
{
  const FfFrame *frame = drawing->frame;
  FfTikz *tikz = drawing->tikz;

  ff_tikz_begin_part (frame->cr, "where flow can wait");
  for (guint i = 0; i < frame->n_nodes; i++)
    {
      const guint node = frame->nodes[i];
      const FfCircle sign = ff_frame_wait_sign (frame, node);
      g_autoptr (GString) options = g_string_new ("circle, fill=white");
      GString *code;

      if (sign.radius == 0 || ff_frame_waiting (frame, node) > 0)
        continue;
      ff_tikz_append_color (tikz, options, ", draw=", frame->context->palette->flow);
      ff_tikz_append_length (tikz, options, ", line width=", sign.radius / 7);
      ff_tikz_append_length (tikz, options, ", minimum size=", 2 * sign.radius);
      ff_tikz_append_length (tikz, options,
                             ",\n    path picture={\\draw (path picture bounding box.center) +(90:",
                             0.6 * sign.radius);
      ff_tikz_append_length (tikz, options, ") -- +(0,0) -- +(-30:", 0.5 * sign.radius);
      g_string_append (options, ");}");
      code = ff_tikz_begin_line (tikz);
      g_string_append_printf (code, "\\node[%s] at ", ff_tikz_style (tikz, "clock", options->str));
      ff_tikz_append_tied (drawing, code, drawing->nodes[node], sign.center);
      g_string_append (code, " {};\n");
    }
}

void
ff_tikz_append_tied (const FfTikzDrawing *drawing, GString *code, FfTikzAnchor anchor,
                     FfVector place)
{
  if (anchor.name == NULL)
    ff_tikz_append_place (drawing->tikz, code, place);
  else
    ff_tikz_append_shifted (code, anchor.name,
                            ff_vector_between (ff_tikz_to_page (drawing->tikz, anchor.place),
                                               ff_tikz_to_page (drawing->tikz, place)));
}

/* Whether some node lies outside the picture. */
static gboolean
shows_part (const FfTikzDrawing *drawing)
{
  const FfFrame *frame = drawing->frame;
  const FfRect box = ff_tikz_visible_box (drawing->tikz);

  for (guint i = 0; i < frame->scene->n_nodes; i++)
    {
      const FfVector center = ff_projection_node (&frame->projection, i).center;

      if (!ff_rect_contains (box, center.x, center.y))
        return TRUE;
    }
  return FALSE;
}

static void
add_clip (FfTikz *tikz)
{
  const FfRect box = ff_tikz_visible_box (tikz);
  GString *code = tikz->body;

  g_string_append_printf (code, "%*s\\clip ", 2 * (int) tikz->depth, "");
  ff_tikz_append_place (tikz, code, (FfVector){ box.x, box.y });
  ff_tikz_append_place (tikz, g_string_append (code, " rectangle "),
                        (FfVector){ box.x + box.width, box.y + box.height });
  g_string_append (code, ";\n");
}

static void
paint_part (const FfFrame *frame, const char *part, void (*paint) (const FfFrame *))
{
  ff_tikz_begin_part (frame->cr, part);
  paint (frame);
}

/* In the order of ff_network_painter_paint(). */
static void
add_arc_layers (const FfTikzDrawing *drawing)
{
  const FfFrame *frame = drawing->frame;

  paint_part (frame, "halo", ff_frame_paint_haloes);
  if (frame->scene->large)
    paint_part (frame, "street", ff_frame_paint_arcs);
  else
    ff_tikz_add_arcs (drawing);
  paint_part (frame, "highlight", ff_frame_paint_marks);
  if (frame->flow != NULL && frame->options->totals && !frame->scene->large)
    ff_tikz_add_totals (drawing);
  else if (frame->flow != NULL)
    paint_part (frame, "flow", ff_frame_paint_flow);
  paint_part (frame, "sign", ff_frame_paint_signs);
}

void
ff_tikz_add_network (FfTikz *tikz, const FfFrame *frame, const FfLabels *labels)
{
  g_autofree FfTikzAnchor *nodes = g_new0 (FfTikzAnchor, frame->scene->n_nodes + 1);
  g_autofree FfTikzAnchor *arcs = g_new0 (FfTikzAnchor, frame->scene->n_arcs + 1);
  g_autofree const FfCaption **arc_captions = g_new0 (const FfCaption *, frame->scene->n_arcs + 1);
  const FfTikzDrawing drawing = { tikz, frame, nodes, arcs, arc_captions };
  const FfCaption *captions = (const FfCaption *) labels->captions->data;
  const gboolean is_clipped = shows_part (&drawing);

  for (guint i = labels->captions->len; i > 0; i--)
    if (captions[i - 1].arc != FF_NONE)
      arc_captions[captions[i - 1].arc] = &captions[i - 1];

  if (is_clipped)
    {
      ff_tikz_begin_scope (tikz, "");
      add_clip (tikz);
    }
  add_nodes (&drawing);
  /* Arcs can only be drawn once their nodes have names, but lie below them. */
  ff_tikz_begin_scope (tikz, "[on background layer]");
  if (is_clipped)
    add_clip (tikz);
  add_arc_layers (&drawing);
  ff_tikz_end_scope (tikz);

  if (frame->scene->large)
    {
      paint_part (frame, "node", ff_frame_paint_nodes);
      ff_frame_paint_node_texts (frame);
    }
  else
    add_clocks (&drawing);
  ff_tikz_begin_part (frame->cr, "labels");
  for (guint i = 0; i < labels->captions->len; i++)
    ff_tikz_add_caption (&drawing, &captions[i]);
  if (is_clipped)
    ff_tikz_end_scope (tikz);
  ff_tikz_begin_part (frame->cr, "legend");
}
