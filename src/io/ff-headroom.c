#include "io/ff-headroom.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>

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
      /* The block is never touched, so it costs address space alone. */
      g_autofree void *probe = g_try_malloc (bytes + 2 * STRIDE);

      if (probe == NULL)
        return ff_headroom_refuse (error);
      headroom->left = bytes + STRIDE;
    }
  headroom->left -= bytes;
  return TRUE;
}
