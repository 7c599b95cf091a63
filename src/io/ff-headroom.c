#include "io/ff-headroom.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <sys/mman.h>

/* Looking this far ahead makes the look rare, and leaves room to report a failure. */
#define STRIDE ((gsize) 8 * 1024 * 1024)

gboolean
ff_headroom_refuse (GError **error)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_NO_MEMORY,
                       _("there is not enough memory to read this file"));
  return FALSE;
}

gboolean
ff_headroom_take (FfHeadroom *headroom, gsize bytes, GError **error)
{
  if (bytes > headroom->left)
    {
      const gsize size = bytes + 2 * STRIDE;
      /* Not malloc(), which may fill the block, and tunes itself to the sizes that it frees. */
      void *probe = mmap (NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

      if (probe == MAP_FAILED)
        return ff_headroom_refuse (error);
      munmap (probe, size);
      headroom->left = bytes + STRIDE;
    }
  headroom->left -= bytes;
  return TRUE;
}

gboolean
ff_headroom_keep_spare (GString *text)
{
  const gsize length = text->len;
  FfHeadroom headroom = { 0 };

  if (text->allocated_len < STRIDE / 8 || text->allocated_len - length > length / 4)
    return TRUE;
  if (!ff_headroom_take (&headroom, 2 * text->allocated_len, NULL))
    return FALSE;
  g_string_truncate (g_string_set_size (text, text->allocated_len), length);
  return TRUE;
}
