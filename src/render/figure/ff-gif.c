#include "render/figure/ff-gif.h"

#include <gif_lib.h>

#define COLOR_BITS 8
/* The transparent colour, through which the frame before shows. */
#define UNCHANGED FF_COLOR_TABLE_SIZE
#define LONGEST_DELAY G_MAXUINT16

/* A frame's delay comes before its pixels, and grows while the next frames are the same. So each
 * frame waits here until one differs. */
struct _FfGif
{
  GifFileType *file;
  FfStream *stream;
  FfColorTable *colors;
  int width;
  int height;
  /* Pictures, as indices of colours. */
  guint8 *shown; /* what the frames in the file add up to */
  guint8 *waiting;
  guint8 *next;
  guint delay; /* of the waiting frame; 0 if there is none */
};

static int
write_bytes (GifFileType *file, const GifByteType *bytes, int length)
{
  const cairo_status_t status = ff_stream_append (file->UserData, bytes, (guint) length);

  return status == CAIRO_STATUS_SUCCESS ? length : 0;
}

/* giflib fails only if the stream does, or for want of memory. */
static gboolean
check (const FfGif *gif, gboolean done, GError **error)
{
  return ff_stream_check (gif->stream, done ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_NO_MEMORY, error);
}

static gboolean
write_header (FfGif *gif)
{
  static const char application[] = "NETSCAPE2.0";
  static const guint8 loop_forever[] = { 1, 0, 0 };
  guint32 chosen[FF_COLOR_TABLE_SIZE];
  const guint n_chosen = ff_color_table_choose (gif->colors, chosen);
  GifColorType colors[1 << COLOR_BITS] = { 0 };
  const ColorMapObject map = { .ColorCount = G_N_ELEMENTS (colors),
                               .BitsPerPixel = COLOR_BITS,
                               .Colors = colors };

  for (guint i = 0; i < n_chosen; i++)
    colors[i] = (GifColorType){ chosen[i] >> 16 & 0xff, chosen[i] >> 8 & 0xff, chosen[i] & 0xff };
  EGifSetGifVersion (gif->file, true);
  return EGifPutScreenDesc (gif->file, gif->width, gif->height, COLOR_BITS, 0, &map) &&
         EGifPutExtensionLeader (gif->file, APPLICATION_EXT_FUNC_CODE) &&
         EGifPutExtensionBlock (gif->file, sizeof application - 1, application) &&
         EGifPutExtensionBlock (gif->file, sizeof loop_forever, loop_forever) &&
         EGifPutExtensionTrailer (gif->file);
}

FfGif *
ff_gif_new (int width, int height, FfColorTable *colors, FfStream *stream, GError **error)
{
  const gsize n_pixels = (gsize) width * (gsize) height;
  g_autoptr (FfGif) gif = g_new (FfGif, 1);

  *gif = (FfGif){ .file = EGifOpen (stream, write_bytes, NULL),
                  .stream = stream,
                  .colors = colors,
                  .width = width,
                  .height = height,
                  .shown = g_malloc (n_pixels),
                  .waiting = g_malloc (n_pixels),
                  .next = g_malloc (n_pixels) };
  /* No pixel has this colour, so the first frame is written whole. */
  memset (gif->shown, UNCHANGED, n_pixels);
  return check (gif, gif->file != NULL && write_header (gif), error) ? g_steal_pointer (&gif)
                                                                     : NULL;
}

void
ff_gif_free (FfGif *gif)
{
  if (gif->file != NULL)
    EGifCloseFile (gif->file, NULL);
  g_free (gif->shown);
  g_free (gif->waiting);
  g_free (gif->next);
  g_free (gif);
}

/* The bounds of what the waiting frame changes. A frame has at least one pixel. */
static cairo_rectangle_int_t
find_change (const FfGif *gif)
{
  int left = gif->width;
  int right = 0;
  int top = gif->height;
  int bottom = 0;

  for (int y = 0; y < gif->height; y++)
    {
      const guint8 *before = gif->shown + (gsize) y * (gsize) gif->width;
      const guint8 *after = gif->waiting + (gsize) y * (gsize) gif->width;
      int first = 0;
      int end = gif->width;

      if (memcmp (before, after, (gsize) gif->width) == 0)
        continue;
      while (first < left && before[first] == after[first])
        first++;
      while (end > right && before[end - 1] == after[end - 1])
        end--;
      left = first;
      right = end;
      top = MIN (top, y);
      bottom = y + 1;
    }
  return bottom > top ? (cairo_rectangle_int_t){ left, top, right - left, bottom - top }
                      : (cairo_rectangle_int_t){ 0, 0, 1, 1 };
}

static gboolean
write_waiting_frame (FfGif *gif)
{
  const cairo_rectangle_int_t change = find_change (gif);
  const GraphicsControlBlock control = { .DisposalMode = DISPOSE_DO_NOT,
                                         .DelayTime = (int) gif->delay,
                                         .TransparentColor = gif->shown[0] == UNCHANGED
                                                                 ? NO_TRANSPARENT_COLOR
                                                                 : UNCHANGED };
  g_autofree GifPixelType *line = g_malloc ((gsize) change.width);
  GifByteType extension[4];
  const int length = (int) EGifGCBToExtension (&control, extension);
  gboolean written =
      EGifPutExtension (gif->file, GRAPHICS_EXT_FUNC_CODE, length, extension) &&
      EGifPutImageDesc (gif->file, change.x, change.y, change.width, change.height, false, NULL);

  for (int y = change.y; written && y < change.y + change.height; y++)
    {
      const gsize start = (gsize) y * (gsize) gif->width + (gsize) change.x;
      const guint8 *after = gif->waiting + start;
      guint8 *before = gif->shown + start;

      for (int x = 0; x < change.width; x++)
        line[x] = after[x] == before[x] ? UNCHANGED : after[x];
      memcpy (before, after, (gsize) change.width);
      written = EGifPutLine (gif->file, line, change.width);
    }
  return written;
}

gboolean
ff_gif_add_frame (FfGif *gif, cairo_surface_t *image, guint delay, GError **error)
{
  const gsize n_pixels = (gsize) gif->width * (gsize) gif->height;
  guint8 *picture = gif->next;

  g_return_val_if_fail (delay > 0 && delay <= LONGEST_DELAY, FALSE);

  ff_color_table_map (gif->colors, image, picture);
  if (gif->delay > 0 && gif->delay + delay <= LONGEST_DELAY &&
      memcmp (picture, gif->waiting, n_pixels) == 0)
    {
      gif->delay += delay;
      return TRUE;
    }
  if (gif->delay > 0 && !check (gif, write_waiting_frame (gif), error))
    return FALSE;
  gif->next = gif->waiting;
  gif->waiting = picture;
  gif->delay = delay;
  return TRUE;
}

gboolean
ff_gif_finish (FfGif *gif, GError **error)
{
  g_return_val_if_fail (gif->delay > 0, FALSE);

  return check (
      gif, write_waiting_frame (gif) && EGifCloseFile (g_steal_pointer (&gif->file), NULL), error);
}
