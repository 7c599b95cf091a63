#include "render/network/ff-caption.h"

#include "render/ff-ticks.h"

#include <glib/gi18n.h>

#define DIGITS 4
#define MAX_NAME_WIDTH 150.0

char *
ff_caption_format_amount (double amount)
{
  return ff_format_rounded (amount, DIGITS);
}

static FfLabelStyle
style_of (const FfFrame *frame, double size, gboolean bold, FfColor color)
{
  const double scale = frame->projection.text_size;

  return (FfLabelStyle){ .size = size * scale,
                         .bold = bold,
                         .color = color,
                         .max_width = MAX_NAME_WIDTH * scale * frame->context->text_scale };
}

/* Takes @text. @widest, if not NULL, is what the line can also say. */
static void
add_line (FfCaption *caption, const FfFrame *frame, char *text, const char *widest,
          FfLabelStyle style)
{
  const FfRect box = ff_label_measure (frame->context, widest != NULL ? widest : text, &style);

  caption->lines[caption->n_lines++] = (FfCaptionLine){ text, style, box.height };
  caption->width = MAX (caption->width, box.width);
  caption->height += box.height;
}

static char *
format_value (FfDecimal value)
{
  return value.unlimited ? g_strdup ("∞")
                         : ff_format_rounded (ff_decimal_to_double (value), DIGITS);
}

static glong
length_of (const char *text)
{
  return g_utf8_strlen (text, -1);
}

/* Appends a value as it is now to @text, and at its longest to @widest. One that changes over time
 * is starred, or in a picture of the whole horizon given as a range. */
static void
append_value (GString *text, GString *widest, const FfFrame *frame, const FfProfile *profile)
{
  const guint n_pieces = ff_profile_find (profile, frame->network->horizon) + 1;
  FfDecimal least = ff_profile_piece (profile, 0).value;
  FfDecimal most = least;
  g_autofree char *now = format_value (ff_profile_at (profile, frame->step));
  g_autofree char *low = NULL;
  g_autofree char *high = NULL;
  const char *longest;

  if (n_pieces == 1)
    {
      g_string_append (text, now);
      g_string_append (widest, now);
      return;
    }
  for (guint i = 1; i < n_pieces; i++)
    {
      const FfDecimal value = ff_profile_piece (profile, i).value;

      least = ff_decimal_compare (value, least) < 0 ? value : least;
      most = ff_decimal_compare (value, most) > 0 ? value : most;
    }
  low = format_value (least);
  high = format_value (most);
  if (frame->options->totals)
    {
      g_string_append_printf (text, "%s…%s", low, high);
      g_string_append_printf (widest, "%s…%s", low, high);
      return;
    }
  longest = length_of (low) > length_of (high) ? low : high;
  g_string_append_printf (text, "%s*", now);
  g_string_append_printf (widest, "%s*", length_of (now) > length_of (longest) ? now : longest);
}

static gboolean
is_always_unlimited (const FfFrame *frame, const FfProfile *profile)
{
  return ff_profile_at (profile, 0).unlimited &&
         !ff_profile_varies (profile, frame->network->horizon);
}

static void
add_values (FfCaption *caption, const FfFrame *frame, const FfLink *link, gboolean flat,
            FfColor color)
{
  /* A label has room for these quantities alone. */
  const struct
  {
    FfQuantity quantity;
    const char *prefix;
  } parts[] = {
    /* Translators: short for transit time, before the number on an arc; as in the legend. */
    { FF_QUANTITY_TRANSIT, C_("arc label", "t ") },
    /* Translators: short for capacity, between two numbers on an arc; as in the legend. */
    { FF_QUANTITY_CAPACITY, C_("arc label", ", cap ") },
    { FF_QUANTITY_COST1, flat ? " · " : "" },
    { FF_QUANTITY_COST2, " | " },
  };
  const guint per_line = flat ? G_N_ELEMENTS (parts) : 2;
  FfLabelStyle style = style_of (frame, FF_LABEL_SMALL, FALSE, color);

  style.max_width = 0;
  for (guint first = 0; first < G_N_ELEMENTS (parts); first += per_line)
    {
      GString *text = g_string_new (NULL);
      g_autoptr (GString) widest = g_string_new (NULL);

      for (guint i = first; i < first + per_line; i++)
        if (!is_always_unlimited (frame, link->profiles[parts[i].quantity]))
          {
            g_string_append (text, parts[i].prefix);
            g_string_append (widest, parts[i].prefix);
            append_value (text, widest, frame, link->profiles[parts[i].quantity]);
          }
      add_line (caption, frame, g_string_free (text, FALSE), widest->str, style);
    }
}

char *
ff_caption_format_steps (const FfClock *clock, double from, double to)
{
  g_autofree char *first = ff_clock_format_step (clock, from);
  g_autofree char *last = ff_clock_format_step (clock, to);
  g_autofree char *steps = from < to ? g_strdup_printf ("%s…%s", first, last) : g_strdup (first);

  if (clock->enabled)
    return g_steal_pointer (&steps);
  /* Translators: a short label on the drawing; %s is a step in time, such as 3. */
  return g_strdup_printf (_("step %s"), steps);
}

/* When a route or a path enters a link. */
static char *
describe_steps (const FfFrame *frame, const FfLoad *load)
{
  return ff_caption_format_steps (&frame->network->clock, load->parcels[0].step,
                                  load->parcels[load->n_parcels - 1].step);
}

static char *
describe_change (const FfLoad *load)
{
  g_autofree char *gained = ff_caption_format_amount (load->gained);
  g_autofree char *lost = ff_caption_format_amount (load->lost);

  if (load->gained > 0 && load->lost > 0)
    return g_strdup_printf ("+%s −%s", gained, lost);
  return load->gained > 0 ? g_strconcat ("+", gained, NULL) : g_strconcat ("−", lost, NULL);
}

static char *
describe_mark (const FfFrame *frame, const FfLoad *load)
{
  g_autofree char *amount = NULL;
  g_autofree char *steps = NULL;

  switch (frame->marks_kind)
    {
    case FF_MARKS_ROUTE:
      return describe_steps (frame, load);
    case FF_MARKS_PATH:
      amount = describe_change (load);
      steps = describe_steps (frame, load);
      return g_strdup_printf ("%s · %s", amount, steps);
    case FF_MARKS_CHANGES:
      return describe_change (load);
    case FF_MARKS_BOTTLENECK:
    default:
      amount = ff_caption_format_amount (load->gained);
      /* Translators: a short label on the drawing; %s is how much a bottleneck lets through. */
      return g_strdup_printf (_("at most %s"), amount);
    }
}

static void
add_mark (FfCaption *caption, const FfFrame *frame, const FfLoad *load)
{
  const FfPalette *palette = frame->context->palette;

  if (load != NULL)
    add_line (caption, frame, describe_mark (frame, load), NULL,
              style_of (frame, FF_LABEL_SMALL, TRUE,
                        ff_color_mix (ff_frame_marks_color (frame, load), palette->text, 0.25)));
}

void
ff_caption_of_arc (FfCaption *caption, const FfFrame *frame, guint index, guint parts)
{
  const FfPalette *palette = frame->context->palette;
  const FfArc *arc = ff_network_arc (frame->network, index);
  const gboolean emphasised =
      ff_frame_emphasis (frame->options->arc_emphasis, index) != FF_EMPHASIS_NONE;

  if ((parts & FF_CAPTION_MARKS) != 0)
    add_mark (caption, frame, ff_traffic_load (frame->marks, FF_LINK_ARC, index));

  if ((parts & FF_CAPTION_NAME) != 0 && arc->label != NULL)
    add_line (caption, frame, g_strdup (arc->label), NULL,
              style_of (frame, FF_LABEL_SMALL, FALSE, palette->text));
  if ((parts & FF_CAPTION_VALUES) != 0)
    add_values (caption, frame, arc->link, (parts & FF_CAPTION_FLAT) != 0,
                emphasised ? palette->text : palette->muted);
}

static char *
describe_node_flow (const FfFrame *frame, FfLinkKind kind, double value)
{
  g_autofree char *amount = ff_caption_format_amount (value);

  if (kind == FF_LINK_SOURCE)
    /* Translators: a short label on the drawing; %s is an amount of flow. */
    return g_strdup_printf (_("%s sent"), amount);
  if (kind == FF_LINK_SINK)
    /* Translators: a short label on the drawing; %s is an amount of flow. */
    return g_strdup_printf (_("%s arrived"), amount);
  if (frame->options->totals)
    /* Translators: a short label on the drawing; %s is the most flow that waits at one time. */
    return g_strdup_printf (_("up to %s waiting"), amount);
  /* Translators: a short label on the drawing; %s is an amount of flow. */
  return g_strdup_printf (_("%s waiting"), amount);
}

static void
add_node_flow (FfCaption *caption, const FfFrame *frame, FfLinkKind kind, const FfLoad *load)
{
  const FfPalette *palette = frame->context->palette;
  const FfColor colors[] = { [FF_LINK_SOURCE] = palette->source,
                             [FF_LINK_SINK] = palette->sink,
                             [FF_LINK_WAIT] = palette->flow };
  const FfParcel *parcel = ff_load_at (load, frame->step);
  const double most = kind == FF_LINK_WAIT ? load->peak : load->gained;
  g_autofree char *widest = describe_node_flow (frame, kind, most);
  double now = most;
  char *text;

  if (!frame->options->totals && kind == FF_LINK_WAIT)
    now = parcel != NULL ? parcel->amount : 0;
  else if (!frame->options->totals)
    now = ff_load_until (load, frame->step);
  text = kind == FF_LINK_WAIT && now == 0 ? g_strdup ("") : describe_node_flow (frame, kind, now);
  add_line (
      caption, frame, text, length_of (text) > length_of (widest) ? NULL : widest,
      style_of (frame, FF_LABEL_SMALL, TRUE, ff_color_mix (colors[kind], palette->text, 0.2)));
  caption->lines[caption->n_lines - 1].transient = kind == FF_LINK_WAIT && !frame->options->totals;
}

void
ff_caption_of_node (FfCaption *caption, const FfFrame *frame, guint index, guint parts)
{
  if ((parts & FF_CAPTION_NAME) != 0)
    add_line (
        caption, frame, g_strdup (ff_node_name (ff_network_node (frame->network, index))), NULL,
        style_of (frame, frame->projection.scene->large ? FF_LABEL_SMALL : 1,
                  !frame->projection.scene->large || frame->projection.scene->nodes[index].terminal,
                  frame->context->palette->text));
  for (FfLinkKind kind = 0; kind < FF_N_NODE_LINKS; kind++)
    {
      const FfLoad *load = ff_traffic_load (frame->flow, kind, index);

      if ((parts & FF_CAPTION_FLOW) != 0 && load != NULL)
        add_node_flow (caption, frame, kind, load);
      if ((parts & FF_CAPTION_MARKS) != 0)
        add_mark (caption, frame, ff_traffic_load (frame->marks, kind, index));
    }
}

void
ff_caption_keep_name_low (FfCaption *caption)
{
  const FfCaptionLine first = caption->lines[0];

  if (caption->n_lines != 2 || !caption->lines[1].transient)
    return;
  caption->lines[0] = caption->lines[1];
  caption->lines[1] = first;
}

void
ff_caption_paint (const FfCaption *caption, const FfFrame *frame, FfRect box, FfAlign align,
                  gboolean covers)
{
  const double x = box.x + box.width * (align == FF_ALIGN_START ? 0
                                        : align == FF_ALIGN_END ? 1
                                                                : 0.5);
  double y = box.y;

  for (guint i = 0; i < caption->n_lines; i++)
    {
      FfLabelStyle style = caption->lines[i].style;

      style.align_x = align;
      style.align_y = FF_ALIGN_START;
      if (covers)
        style.plate = ff_color_fade (frame->context->palette->background, 0.86);
      ff_label_paint (frame->cr, frame->context, caption->lines[i].text, x, y, &style);
      y += caption->lines[i].height;
    }
}

void
ff_caption_clear (FfCaption *caption)
{
  for (guint i = 0; i < caption->n_lines; i++)
    g_free (caption->lines[i].text);
  caption->n_lines = 0;
  caption->width = 0;
  caption->height = 0;
}
