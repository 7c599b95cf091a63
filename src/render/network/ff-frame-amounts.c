/* The numbers that are written on bands of flow. */
#include "render/network/ff-caption.h"

/* More would take too long to paint on the screen. */
#define MAX_AMOUNTS 120
#define PLATE_MARGIN 3.5
/* How much of a band must still show around its number. */
#define LEAST_VISIBLE 8.0

/* Writes @amount across the middle of @track, if it fits there. */
static gboolean
paint_amount (const FfFrame *frame, FfLabelSpace *space, const FfTrack *track, double amount,
              gboolean full)
{
  const FfPalette *palette = frame->context->palette;
  const FfLabelStyle style = { .size = FF_LABEL_SMALL * frame->projection.text_size,
                               .bold = TRUE,
                               .color = palette->background };
  const FfVector middle = ff_track_at (track, ff_track_length (track) / 2, NULL);
  g_autofree char *text = ff_caption_format_amount (amount);
  const FfRect box = ff_label_measure (frame->context, text, &style);
  const FfRect plate = { middle.x + box.x - PLATE_MARGIN, middle.y + box.y - 0.5,
                         box.width + 2 * PLATE_MARGIN, box.height + 1 };

  if (ff_track_length (track) < plate.width + LEAST_VISIBLE ||
      ff_label_space_cost (space, ff_rect_grow (plate, -3)) < 0)
    return FALSE;
  ff_label_space_block (space, plate);
  cairo_new_path (frame->cr);
  ff_path_rounded_rect (frame->cr, plate, plate.height / 3);
  ff_color_set (frame->cr,
                full ? palette->full : ff_color_mix (palette->flow, palette->text, 0.25));
  cairo_fill (frame->cr);
  ff_label_paint (frame->cr, frame->context, text, middle.x, middle.y, &style);
  return TRUE;
}

/* Returns how many numbers it wrote. */
static guint
paint_arc_amounts (const FfFrame *frame, FfLabelSpace *space, guint arc, const FfLoad *load)
{
  guint cursor = FF_NONE;
  guint count = 0;
  FfTrack track;
  FfTrack stretch;
  FfBand band;

  ff_projection_arc (&frame->projection, arc, &track);
  if (frame->options->totals)
    {
      /* Tries the middle of the arc, and if that is taken (as at a crossing) a place to either
       * side. */
      for (int i = 0; i < 3 && count == 0; i++)
        {
          const double length = ff_track_length (&track);

          ff_track_part (&stretch, &track, i == 2 ? 0.35 * length : 0,
                         i == 1 ? 0.65 * length : length);
          count += paint_amount (frame, space, &stretch, load->gained, load->ever_full) ? 1 : 0;
        }
      return count;
    }
  while (ff_load_next_band (load, frame->options->time, &cursor, &band))
    {
      ff_frame_band_track (&track, &band, &stretch);
      count +=
          paint_amount (frame, space, &stretch, band.parcel->amount, band.parcel->full) ? 1 : 0;
    }
  return count;
}

void
ff_frame_paint_amounts (const FfFrame *frame, FfLabelSpace *space)
{
  guint count = 0;

  for (guint i = 0; i < frame->n_arcs && (count < MAX_AMOUNTS || frame->context->exporting); i++)
    {
      const FfLoad *load = ff_traffic_load (frame->flow, FF_LINK_ARC, frame->arcs[i]);

      if (load != NULL)
        count += paint_arc_amounts (frame, space, frame->arcs[i], load);
    }
}
