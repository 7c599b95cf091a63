#include "cli/ff-heap-setup.h"

#include "solve/ff-pages.h"

#ifdef __GLIBC__
#if __GLIBC_PREREQ(2, 33)
#define CAN_SET_UP
#endif
#endif

#ifdef CAN_SET_UP
#include <malloc.h>
#include <unistd.h>

/* This much of the heap is on huge pages. It is only address space until it is used. */
#define STRETCH (8 * FF_HUGE_PAGE)
#define USUAL_TOP_PAD (128 * 1024)
/* More than malloc() keeps between two blocks. */
#define BLOCK_OVERHEAD 64

/* Never touched. It takes up the heap as far as the first whole huge page. */
static void *volatile filler;

/* Touching fresh memory 4 KiB at a time can cost a small network as much as solving it. */
void
ff_set_up_heap (void)
{
  const guintptr end = (guintptr) sbrk (0);
  const gsize gap = FF_HUGE_PAGE - end % FF_HUGE_PAGE;
  const gsize size = mallinfo2 ().keepcost + gap - BLOCK_OVERHEAD;

  /* The solver's threads seldom allocate, and a second arena would grow a page at a time. */
  mallopt (M_ARENA_MAX, 1);
  mallopt (M_MMAP_THRESHOLD, 2 * FF_HUGE_PAGE);
  mallopt (M_TRIM_THRESHOLD, 2 * STRETCH);
  mallopt (M_TOP_PAD, STRETCH + FF_HUGE_PAGE);
  filler = malloc (size);
  mallopt (M_TOP_PAD, USUAL_TOP_PAD);
  if (filler != NULL && (guintptr) sbrk (0) >= end + gap + STRETCH)
    ff_prefer_huge_pages ((char *) filler + size, STRETCH + BLOCK_OVERHEAD);
}
#else
void
ff_set_up_heap (void)
{
}
#endif
