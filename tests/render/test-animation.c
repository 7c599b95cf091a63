/* Animated figures: the timeline, the GIF as GdkPixbuf decodes it, and a picture for each step. */
#include "render/figure/ff-animation.h"
#include "render/figure/ff-gif.h"
#include "render/render-support.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <gif_lib.h>

/* The most by which a channel of a GIF's pixel may differ from what was painted. */
#define COLOR_TOLERANCE 24

/* What a writer was given. */
typedef struct
{
  GByteArray *bytes;
  guint n_writes;
  guint n_reports;
  double fraction;
  guint cancel_after; /* reports; 0 for never */
  GCancellable *cancellable;
} Recorder;

static void
recorder_clear (Recorder *recorder)
{
  g_clear_pointer (&recorder->bytes, g_byte_array_unref);
  g_clear_object (&recorder->cancellable);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Recorder, recorder_clear)

static gboolean
record (gpointer target, gconstpointer data, gsize length, GError **error)
{
  Recorder *recorder = target;

  g_byte_array_append (recorder->bytes, data, (guint) length);
  recorder->n_writes++;
  return TRUE;
}

static void
watch (double fraction, gpointer watcher)
{
  Recorder *recorder = watcher;

  g_assert_cmpfloat (fraction, >=, recorder->fraction);
  g_assert_cmpfloat (fraction, <, 1);
  recorder->fraction = fraction;
  if (++recorder->n_reports == recorder->cancel_after)
    g_cancellable_cancel (recorder->cancellable);
}

static gboolean
write_to (Recorder *recorder, FfFigure *figure, const FfFigureOutput *output, GError **error)
{
  recorder->bytes = g_byte_array_new ();
  recorder->cancellable = g_cancellable_new ();
  return ff_figure_write (
      figure, output, &(FfFigureWriter){ record, recorder, watch, recorder, recorder->cancellable },
      error);
}

static FfFigure *
animate_paper (FfFigureView view)
{
  g_autoptr (FfNetwork) network = paper_network ();
  g_autoptr (FfFrontier) frontier = solve_or_fail (network);
  g_autoptr (FfFlow) flow = ff_choice_flow (frontier, ff_choice_point (1));
  const FfFigureSpec spec = { .view = view,
                              .network = network,
                              .animated = TRUE,
                              .frontier = frontier,
                              .flow = flow,
                              .show = FF_SHOW_FLOW };
  FfFigure *figure = ff_figure_new (&spec, NULL, NULL);

  g_assert_nonnull (figure);
  return figure;
}

static void
test_timeline (void)
{
  const guint lengths[] = { 0, 1, 4, 13, 14, 399, 401, 719, 20000, FF_MAX_HORIZON };
  const double seconds[] = { 0, FF_TIMELINE_MIN_SECONDS, 7.5, FF_TIMELINE_MAX_SECONDS };

  for (guint i = 0; i < G_N_ELEMENTS (lengths); i++)
    for (guint k = 0; k < G_N_ELEMENTS (seconds); k++)
      {
        const FfTimeline timeline = ff_timeline_make (3, 3 + lengths[i], seconds[k]);
        const double loop = ff_timeline_start (&timeline, timeline.n_frames) / 100.0;

        g_assert_cmpfloat (ff_timeline_time (&timeline, 0), ==, 3);
        g_assert_cmpfloat (ff_timeline_time (&timeline, timeline.n_frames - 1), ==, 3 + lengths[i]);
        if (seconds[k] == 0)
          g_assert_cmpfloat (loop, <=, 22);
        else if (lengths[i] > 0)
          g_assert_cmpfloat (loop, ==, seconds[k] + 2);
        for (guint frame = 0; frame < timeline.n_frames; frame++)
          {
            /* Browsers slow down a frame that is shorter than this. */
            g_assert_cmpuint (ff_timeline_start (&timeline, frame + 1), >=,
                              ff_timeline_start (&timeline, frame) + 2);
            if (frame > 0)
              g_assert_cmpfloat (ff_timeline_time (&timeline, frame), >,
                                 ff_timeline_time (&timeline, frame - 1));
          }
      }
}

static void
assert_looks_like (GdkPixbuf *decoded, cairo_surface_t *painted)
{
  const int channels = gdk_pixbuf_get_n_channels (decoded);

  g_assert_cmpint (gdk_pixbuf_get_width (decoded), ==, cairo_image_surface_get_width (painted));
  g_assert_cmpint (gdk_pixbuf_get_height (decoded), ==, cairo_image_surface_get_height (painted));
  for (int y = 0; y < gdk_pixbuf_get_height (decoded); y++)
    {
      const guint8 *got =
          gdk_pixbuf_read_pixels (decoded) + (gsize) y * (gsize) gdk_pixbuf_get_rowstride (decoded);

      for (int x = 0; x < gdk_pixbuf_get_width (decoded); x++, got += channels)
        {
          const guint32 expected = pixel_at (painted, x, y);

          for (guint c = 0; c < 3; c++)
            g_assert_cmpint (ABS (got[c] - (int) (expected >> (16 - 8 * c) & 0xff)), <=,
                             expected == 0xffffffff ? 0 : COLOR_TOLERANCE);
          g_assert_true (channels == 3 || got[3] == 255);
        }
    }
}

/* GdkPixbuf has a decoder of its own. Its animations take the time in a deprecated type. */
G_GNUC_BEGIN_IGNORE_DEPRECATIONS

static void
test_gif_shows_every_frame (void)
{
  const FfFigureOutput output = { .format = FF_FORMAT_GIF, .width = 500, .seconds = 1 };
  g_autoptr (FfFigure) figure = animate_paper (FF_FIGURE_BOTH);
  const FfTimeline timeline = ff_animation_timeline (figure, output.seconds);
  const guint loop = ff_timeline_start (&timeline, timeline.n_frames);
  g_auto (Recorder) gif = { 0 };
  g_autoptr (GInputStream) stream = NULL;
  g_autoptr (GdkPixbufAnimation) animation = NULL;
  g_autoptr (GdkPixbufAnimationIter) player = NULL;

  g_assert_true (write_to (&gif, figure, &output, NULL));
  stream = g_memory_input_stream_new_from_data (gif.bytes->data, gif.bytes->len, NULL);
  animation = gdk_pixbuf_animation_new_from_stream (stream, NULL, NULL);
  player = gdk_pixbuf_animation_get_iter (animation, &(GTimeVal){ 0 });

  /* The second round shows that it loops. */
  g_assert_cmpuint (timeline.n_frames, ==, 21);
  for (guint i = 0; i < timeline.n_frames + 3; i++)
    {
      const guint frame = i % timeline.n_frames;
      const glong moment = ff_timeline_start (&timeline, frame) + i / timeline.n_frames * loop + 1;
      g_autoptr (cairo_surface_t) painted = NULL;

      ff_figure_set_time (figure, ff_timeline_time (&timeline, frame));
      painted = ff_figure_to_image (figure, &output, NULL);
      gdk_pixbuf_animation_iter_advance (player, &(GTimeVal){ moment / 100, moment % 100 * 10000 });
      assert_looks_like (gdk_pixbuf_animation_iter_get_pixbuf (player), painted);
    }
}

G_GNUC_END_IGNORE_DEPRECATIONS

static int
read_bytes (GifFileType *file, GifByteType *bytes, int length)
{
  return (int) g_input_stream_read (file->UserData, bytes, (gsize) length, NULL, NULL);
}

static void
test_gif_holds_only_changes (void)
{
  const cairo_rectangle_int_t spots[] = {
    { 0, 0, 0, 0 }, { 3, 4, 5, 6 }, { 3, 4, 5, 6 }, { 39, 0, 1, 30 }
  };
  const cairo_rectangle_int_t frames[] = { { 0, 0, 40, 30 }, spots[1], spots[3] };
  const int delays[] = { 5, 10, 5 };
  g_autoptr (cairo_surface_t) image = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, 40, 30);
  g_autoptr (FfColorTable) colors = ff_color_table_new ();
  g_auto (FfStream) stream = ff_stream_init (NULL, NULL);
  g_autoptr (FfGif) gif = ff_gif_new (40, 30, colors, &stream, NULL);
  g_autoptr (GInputStream) input = NULL;
  cairo_t *cr = cairo_create (image);
  GifFileType *file;

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_set_source_rgb (cr, 0, 0, 0);
  for (guint i = 0; i < G_N_ELEMENTS (spots); i++)
    {
      cairo_rectangle (cr, spots[i].x, spots[i].y, spots[i].width, spots[i].height);
      cairo_fill (cr);
      cairo_surface_flush (image);
      g_assert_true (ff_gif_add_frame (gif, image, 5, NULL));
    }
  cairo_destroy (cr);
  g_assert_true (ff_gif_finish (gif, NULL));

  input =
      g_memory_input_stream_new_from_data (stream.buffer->str, (gssize) stream.buffer->len, NULL);
  file = DGifOpen (input, read_bytes, NULL);
  g_assert_cmpint (DGifSlurp (file), ==, GIF_OK);
  g_assert_cmpint (file->ImageCount, ==, G_N_ELEMENTS (frames));
  for (int i = 0; i < (int) G_N_ELEMENTS (frames); i++)
    {
      const GifImageDesc *frame = &file->SavedImages[i].ImageDesc;
      const cairo_rectangle_int_t box = { frame->Left, frame->Top, frame->Width, frame->Height };
      GraphicsControlBlock control;

      g_assert_cmpmem (&box, sizeof box, &frames[i], sizeof box);
      g_assert_null (frame->ColorMap);
      g_assert_cmpint (DGifSavedExtensionToGCB (file, i, &control), ==, GIF_OK);
      g_assert_cmpint (control.DelayTime, ==, delays[i]);
    }
  DGifCloseFile (file, NULL);
}

/* Nothing is cut off at any moment, so one size serves them all. */
static void
test_no_moment_is_clipped (void)
{
  for (FfFigureView view = FF_FIGURE_NETWORK; view <= FF_FIGURE_BOTH; view++)
    {
      g_autoptr (FfFigure) figure = animate_paper (view);

      for (guint third = 0; third <= 3 * ff_figure_horizon (figure); third++)
        {
          g_autoptr (cairo_surface_t) image = NULL;
          FfRect ink;

          ff_figure_set_time (figure, third / 3.0);
          image = ff_figure_to_image (figure, &(FfFigureOutput){ .dpi = 96 }, NULL);
          ink = ink_of (image, 0xffffffff);
          g_assert_cmpfloat (MIN (ink.x, ink.y), >, 0);
          g_assert_cmpfloat (ink.x + ink.width, <, cairo_image_surface_get_width (image));
          g_assert_cmpfloat (ink.y + ink.height, <, cairo_image_surface_get_height (image));
        }
    }
}

static void
test_cancelling (void)
{
  const FfFigureOutput outputs[] = { { .format = FF_FORMAT_GIF, .width = 200 },
                                     { .format = FF_FORMAT_PDF, .every_step = TRUE },
                                     { .format = FF_FORMAT_SVG, .every_step = TRUE } };
  g_autoptr (FfFigure) figure = animate_paper (FF_FIGURE_NETWORK);

  for (guint i = 0; i < G_N_ELEMENTS (outputs); i++)
    {
      g_auto (Recorder) recorder = { .cancel_after = outputs[i].every_step ? 3 : 30 };
      g_autoptr (GError) error = NULL;

      g_assert_false (write_to (&recorder, figure, &outputs[i], &error));
      g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
      g_assert_cmpuint (recorder.n_reports, ==, recorder.cancel_after);
    }
}

static void
test_gif_is_streamed (void)
{
  g_autoptr (FfFigure) figure = animate_paper (FF_FIGURE_NETWORK);
  g_auto (Recorder) gif = { 0 };

  g_assert_true (write_to (&gif, figure, &(FfFigureOutput){ .format = FF_FORMAT_GIF }, NULL));
  g_assert_cmpuint (gif.n_writes, >, 2);
  g_assert_cmpuint (gif.bytes->len, <, 400000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/animation/timeline", test_timeline);
  g_test_add_func ("/animation/gif-shows-every-frame", test_gif_shows_every_frame);
  g_test_add_func ("/animation/gif-holds-only-changes", test_gif_holds_only_changes);
  g_test_add_func ("/animation/no-moment-is-clipped", test_no_moment_is_clipped);
  g_test_add_func ("/animation/cancelling", test_cancelling);
  g_test_add_func ("/animation/gif-is-streamed", test_gif_is_streamed);
  return g_test_run ();
}
