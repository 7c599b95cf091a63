/* GLib aborts when an allocation fails. A reader therefore declares what it is about to allocate,
 * and is told in good time when that would not work. */
#pragma once

#include <glib.h>

/* Starts as all zero bits. */
typedef struct
{
  gsize left; /* of what was last found to be free */
} FfHeadroom;

/* FALSE, with FF_ERROR_NO_MEMORY, unless @bytes more can be had. Cheap enough for every item. */
gboolean ff_headroom_take (FfHeadroom *headroom, gsize bytes, GError **error);
/* For writers: grows @text ahead of need, while a failure can still be reported. */
gboolean ff_headroom_keep_spare (GString *text);
/* Sets FF_ERROR_NO_MEMORY, and returns FALSE. */
gboolean ff_headroom_refuse (GError **error);
