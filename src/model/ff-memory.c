#include "model/ff-memory.h"

#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>

/* Left over for small allocations that nobody counts, such as the text of an error. */
#define MARGIN ((gsize) 16 * 1024 * 1024)
#define LARGE_TEXT ((gsize) 1024 * 1024)

void
ff_memory_respect_cap (void)
{
#ifdef __GLIBC__
  struct rlimit cap;

  if (getrlimit (RLIMIT_AS, &cap) == 0 && cap.rlim_cur != RLIM_INFINITY)
    mallopt (M_ARENA_MAX, 1);
#endif
}

gboolean
ff_memory_refuse (GError **error)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_NO_MEMORY,
                       _("there is not enough memory to read this file"));
  return FALSE;
}

gboolean
ff_memory_check (guint64 bytes, GError **error)
{
  const gsize size = (gsize) MIN (bytes + MARGIN, G_MAXSIZE);
  /* Not malloc(), which may fill the block, and tunes itself to the sizes that it frees. */
  void *probe = mmap (NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

  if (probe == MAP_FAILED)
    return ff_memory_refuse (error);
  munmap (probe, size);
  return TRUE;
}

gboolean
ff_memory_grow_text (GString *text)
{
  const gsize length = text->len;
  const gboolean nearly_full = text->allocated_len - length <= length / 4;

  if (text->allocated_len < LARGE_TEXT || !nearly_full)
    return TRUE;
  if (!ff_memory_check (2 * text->allocated_len, NULL))
    return FALSE;
  g_string_truncate (g_string_set_size (text, text->allocated_len), length);
  return TRUE;
}
