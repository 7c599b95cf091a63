#include "render/ff-frame-image.h"

/* Enough for the views of a window, each with a frame on show and the next being painted. */
#define MAX_SPARE_BLOCKS 6
#define MAX_SIDE 32767

typedef struct
{
  guchar *pixels;
  gsize size;
} Block;

static GQueue spare_blocks = G_QUEUE_INIT; /* the latest first */
G_LOCK_DEFINE_STATIC (spare_blocks);

static void
keep_block (void *block)
{
  Block *oldest = NULL;

  G_LOCK (spare_blocks);
  g_queue_push_head (&spare_blocks, block);
  if (spare_blocks.length > MAX_SPARE_BLOCKS)
    oldest = g_queue_pop_tail (&spare_blocks);
  G_UNLOCK (spare_blocks);
  if (oldest != NULL)
    g_free (oldest->pixels);
  g_free (oldest);
}

static Block *
take_spare_block (gsize size)
{
  Block *found = NULL;

  G_LOCK (spare_blocks);
  for (const GList *link = spare_blocks.head; link != NULL && found == NULL; link = link->next)
    {
      Block *block = link->data;

      if (block->size >= size && block->size / 2 <= size)
        found = block;
    }
  g_queue_remove (&spare_blocks, found);
  G_UNLOCK (spare_blocks);
  return found;
}

/* A little more than is asked for, so that the block can be reused while a window grows. */
static Block *
new_block (gsize least)
{
  const gsize size = least + least / 4;
  const Block block = { g_try_malloc (size), size };

  return block.pixels != NULL ? g_memdup2 (&block, sizeof block) : NULL;
}

cairo_surface_t *
ff_frame_image_new (int width, int height)
{
  static const cairo_user_data_key_t key;
  const gsize size = sizeof (guint32) * (gsize) width * (gsize) height;
  cairo_surface_t *image;
  Block *block;

  if (width < 1 || height < 1 || width > MAX_SIDE || height > MAX_SIDE)
    return NULL;
  block = take_spare_block (size);
  if (block == NULL)
    block = new_block (size);
  if (block == NULL)
    return NULL;
  image = cairo_image_surface_create_for_data (block->pixels, CAIRO_FORMAT_ARGB32, width, height,
                                               width * (int) sizeof (guint32));
  if (cairo_surface_set_user_data (image, &key, block, keep_block) == CAIRO_STATUS_SUCCESS)
    return image;
  cairo_surface_destroy (image);
  keep_block (block);
  return NULL;
}
