#include "solve/ff-pages.h"

#include <sys/mman.h>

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
