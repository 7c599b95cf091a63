#include "solve/ff-pages.h"

#include <sys/mman.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#define LARGEST_KEPT_BLOCK (32 * 1024 * 1024)

gpointer
ff_prefer_huge_pages (gpointer block, gsize size)
{
#ifdef MADV_HUGEPAGE
  const gsize skipped = -(guintptr) block % FF_HUGE_PAGE;

  if (block != NULL && size >= skipped + FF_HUGE_PAGE)
    madvise ((char *) block + skipped, (size - skipped) / FF_HUGE_PAGE * FF_HUGE_PAGE,
             MADV_HUGEPAGE);
#endif
  return block;
}

void
ff_keep_freed_pages (void)
{
#ifdef __GLIBC__
  mallopt (M_MMAP_THRESHOLD, LARGEST_KEPT_BLOCK);
  mallopt (M_TRIM_THRESHOLD, 2 * LARGEST_KEPT_BLOCK);
#endif
}
