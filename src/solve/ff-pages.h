/* Touching memory for the first time is slow. These are hints that make it rarer or quicker. */
#pragma once

#include <glib.h>

#define FF_HUGE_PAGE ((gsize) 2 * 1024 * 1024)

/* A hint about the huge pages that lie wholly within a block, which can be NULL. Returns @block. */
gpointer ff_prefer_huge_pages (gpointer block, gsize size);
/* Has malloc() keep what one frame frees for the next, and not hand it back to the system. */
void ff_keep_freed_pages (void);
