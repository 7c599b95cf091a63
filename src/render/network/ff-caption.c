#include "render/network/ff-caption.h"

/* In ems. */
#define LONGEST_TEXT 16.0
#define CELL_PADDING 0.3
#define PILL_PADDING 0.22
#define CHART_GAP 0.3
#define CHART_HEIGHT 0.62
#define PLATE_CORNER 0.42
#define MOST_CHART_PIECES 24

static double
em_of (const FfFrame *frame)
{
  return FF_FONT_SIZE * frame->context->text_scale * frame->projection.text_size;
}

static FfLabelStyle
style_of (const FfCell *cell, const FfFrame *frame)
{
  return (FfLabelStyle){ .size = cell->size * frame->projection.text_size,
                         .bold = cell->bold,
                         .color = cell->color,
                         .max_width = LONGEST_TEXT * em_of (frame) };
}

static double
chart_room (const FfCell *cell, const FfFrame *frame)
{
  return cell->chart != NULL ? (CHART_GAP + cell->chart_width) * em_of (frame) : 0;
}

void
ff_caption_add (FfCaption *caption, const FfFrame *frame, FfCell cell, const char *widest)
{
  const FfLabelStyle style = style_of (&cell, frame);

  g_return_if_fail (caption->n_cells < FF_CAPTION_MAX_CELLS);

  cell.box = ff_label_measure (frame->context, cell.text, &style);
  cell.text_width = cell.box.width;
  if (widest != NULL)
    cell.text_width =
        fmax (cell.text_width, ff_label_measure (frame->context, widest, &style).width);
  cell.box.width = cell.text_width + chart_room (&cell, frame);
  caption->cells[caption->n_cells++] = cell;
}

static gboolean
is_first_of_two (const FfCaption *caption, guint index)
{
  return index + 1 < caption->n_cells && caption->cells[index + 1].is_second;
}

static gboolean
has_one_row (const FfCaption *caption)
{
  return caption->n_cells == 1 || (caption->n_cells == 2 && is_first_of_two (caption, 0));
}

void
ff_caption_arrange (FfCaption *caption, const FfFrame *frame)
{
  const double em = em_of (frame);
  const gboolean plated = caption->plate != FF_PLATE_NONE;
  const double padding = (plated ? CELL_PADDING : CELL_PADDING / 2) * em;
  const double margin = plated ? PILL_PADDING * em * (has_one_row (caption) ? 1 : 0.6) : 0;
  double columns[2] = { 0, 0 };
  double width = 0;
  double y = 0.8 * margin;

  for (guint i = 0; i < caption->n_cells; i++)
    {
      const FfCell *cell = &caption->cells[i];
      double *widest = cell->is_second                ? &columns[1]
                       : is_first_of_two (caption, i) ? &columns[0]
                                                      : &width;

      *widest = MAX (*widest, cell->box.width + 2 * padding);
    }
  width = MAX (width, columns[0] + columns[1]);
  /* A pill around one digit is a circle. */
  if (plated && caption->n_cells == 1)
    width = MAX (width, caption->cells[0].box.height - 0.4 * margin);
  columns[0] += (width - columns[0] - columns[1]) / 2;

  for (guint i = 0; i < caption->n_cells; i++)
    {
      FfCell *cell = &caption->cells[i];
      const double left = cell->is_second ? columns[0] : 0;
      const double right = is_first_of_two (caption, i) ? columns[0] : width;

      cell->box = (FfRect){ margin + left, y, right - left, cell->box.height };
      if (!is_first_of_two (caption, i))
        y += cell->box.height;
    }
  caption->box.width = width + 2 * margin;
  caption->box.height = y + 0.8 * margin;
}

FfRect
ff_caption_cell_box (const FfCaption *caption, guint index)
{
  FfRect box = caption->cells[index].box;

  box.x += caption->box.x;
  box.y += caption->box.y;
  return box;
}

static double
chart_level (FfDecimal value, FfDecimal least, FfDecimal most)
{
  const double low = ff_decimal_to_double (least);

  if (most.unlimited)
    return value.unlimited ? 1 : 0;
  return (ff_decimal_to_double (value) - low) /
         fmax (ff_decimal_to_double (most) - low, G_MINDOUBLE);
}

/* The value over the horizon as a line of steps, with a dot at the present. */
static void
paint_chart (const FfFrame *frame, const FfProfile *profile, FfRect area)
{
  const guint horizon = frame->network->horizon;
  const guint n_pieces = ff_profile_find (profile, horizon) + 1;
  const guint stride = (n_pieces - 1) / MOST_CHART_PIECES + 1;
  const double step_width = area.width / (horizon + 1);
  const double line = area.height / 7 * frame->context->palette->weight;
  FfTrack track = { .n_points = 0 };
  FfDecimal least;
  FfDecimal most;

  ff_profile_find_extremes (profile, horizon, &least, &most);
  for (guint i = 0; i < n_pieces; i += stride)
    {
      const FfPiece piece = ff_profile_piece (profile, i);
      const guint end =
          i + stride < n_pieces ? ff_profile_piece (profile, i + stride).step : horizon + 1;
      const double y = area.y + area.height * (1 - chart_level (piece.value, least, most));

      ff_track_append (&track, (FfVector){ area.x + piece.step * step_width, y });
      ff_track_append (&track, (FfVector){ area.x + end * step_width, y });
    }
  ff_pen_track (frame->symbols.pen, &track, line, frame->context->palette->flow);
  if (!frame->options->totals)
    {
      const double level = chart_level (ff_profile_at (profile, frame->step), least, most);
      const FfVector now = { area.x + (frame->step + 0.5) * step_width,
                             area.y + area.height * (1 - level) };

      ff_pen_disc (frame->symbols.pen, (FfCircle){ now, 1.4 * line },
                   frame->context->palette->text);
    }
}

static void
paint_cell_shapes (const FfCaption *caption, const FfFrame *frame, guint index)
{
  const FfCell *cell = &caption->cells[index];
  const FfRect box = ff_caption_cell_box (caption, index);
  const FfVector middle = ff_rect_center (box);
  const double em = em_of (frame);

  if (cell->is_second)
    ff_pen_line (frame->symbols.pen, (FfVector){ box.x, box.y },
                 (FfVector){ box.x, box.y + box.height }, 1, frame->context->palette->pipe);
  if (cell->chart != NULL)
    {
      const double right = middle.x + (cell->text_width + chart_room (cell, frame)) / 2;

      paint_chart (frame, cell->chart,
                   (FfRect){ right - cell->chart_width * em,
                             middle.y - CHART_HEIGHT * em * cell->size / 2, cell->chart_width * em,
                             CHART_HEIGHT * em * cell->size });
    }
}

void
ff_caption_paint_shapes (const FfCaption *caption, const FfFrame *frame)
{
  const FfPalette *palette = frame->context->palette;
  const FfRect box = caption->box;
  const FfOutline plate = { ff_rect_center (box),
                            { box.width / 2, box.height / 2 },
                            has_one_row (caption) ? MIN (box.width, box.height) / 2
                                                  : PLATE_CORNER * em_of (frame) };
  FfPen *pen = frame->symbols.pen;

  if (caption->has_leader)
    ff_pen_line (pen, caption->anchor,
                 (FfVector){ CLAMP (caption->anchor.x, box.x, box.x + box.width),
                             CLAMP (caption->anchor.y, box.y, box.y + box.height) },
                 1, palette->line);
  if (caption->plate == FF_PLATE_BADGE)
    ff_pen_outline (pen, plate, caption->color);
  else if (caption->plate == FF_PLATE_PILL)
    ff_pen_rimmed (pen, plate, palette->background,
                   caption->color.alpha > 0 ? caption->color : palette->faint, palette->weight);
  for (guint i = 0; i < caption->n_cells; i++)
    paint_cell_shapes (caption, frame, i);
}

void
ff_caption_paint_text (const FfCaption *caption, const FfFrame *frame)
{
  for (guint i = 0; i < caption->n_cells; i++)
    {
      const FfCell *cell = &caption->cells[i];
      const FfVector middle = ff_rect_center (ff_caption_cell_box (caption, i));
      FfLabelStyle style = style_of (cell, frame);

      if (caption->plate == FF_PLATE_NONE && caption->veiled)
        style.plate = ff_color_fade (frame->context->palette->background, 0.86);
      ff_label_paint (frame->cr, frame->context, cell->text,
                      middle.x - chart_room (cell, frame) / 2, middle.y, &style);
    }
}

void
ff_caption_clear (FfCaption *caption)
{
  for (guint i = 0; i < caption->n_cells; i++)
    g_free (caption->cells[i].text);
  caption->n_cells = 0;
}
