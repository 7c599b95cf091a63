#include "render/figure/ff-animation.h"

#include "render/figure/ff-gif.h"

/* The colours are chosen from this many frames, at most. */
#define MOST_SAMPLES 24

FfTimeline
ff_animation_timeline (const FfFigure *figure, double seconds)
{
  guint first;
  guint last;

  ff_figure_get_busy_steps (figure, &first, &last);
  return ff_timeline_make (first, last, seconds);
}

/* Paints every frame, and the samples before them, on one @image. */
static gboolean
write_frames (FfFigure *figure, const FfFigureOutput *output, const FfFigureWriter *writer,
              cairo_surface_t *image, GError **error)
{
  const FfTimeline timeline = ff_animation_timeline (figure, output->seconds);
  const guint n_samples = MIN (timeline.n_frames, MOST_SAMPLES);
  const guint n_pictures = n_samples + timeline.n_frames;
  g_autoptr (FfColorTable) colors = ff_color_table_new ();
  g_auto (FfStream) stream = ff_stream_init (writer->write, writer->target);
  g_autoptr (FfGif) gif = NULL;

  for (guint i = 0; i < n_samples; i++)
    {
      const guint frame = i * (timeline.n_frames - 1) / MAX (n_samples - 1, 1);

      ff_figure_set_time (figure, ff_timeline_time (&timeline, frame));
      if (!ff_figure_writer_advance (writer, i, n_pictures, error) ||
          !ff_figure_paint_image (figure, output, image, error))
        return FALSE;
      ff_color_table_sample (colors, image);
    }

  gif = ff_gif_new (cairo_image_surface_get_width (image), cairo_image_surface_get_height (image),
                    colors, &stream, error);
  if (gif == NULL)
    return FALSE;
  for (guint frame = 0; frame < timeline.n_frames; frame++)
    {
      const guint delay =
          ff_timeline_start (&timeline, frame + 1) - ff_timeline_start (&timeline, frame);

      ff_figure_set_time (figure, ff_timeline_time (&timeline, frame));
      if (!ff_figure_writer_advance (writer, n_samples + frame, n_pictures, error) ||
          !ff_figure_paint_image (figure, output, image, error) ||
          !ff_gif_add_frame (gif, image, delay, error))
        return FALSE;
    }
  return ff_gif_finish (gif, error) && ff_stream_flush (&stream, error);
}

gboolean
ff_animation_write (FfFigure *figure, const FfFigureOutput *output, const FfFigureWriter *writer,
                    GError **error)
{
  cairo_surface_t *image = ff_figure_create_image (figure, output, error);
  const gboolean written = image != NULL && write_frames (figure, output, writer, image, error);

  cairo_surface_destroy (image);
  return written;
}
