/* Asking for large blocks of memory in huge pages, which are much quicker to touch first. */
#pragma once

#include <glib.h>

#define FF_HUGE_PAGE ((gsize) 2 * 1024 * 1024)

/* A hint about the huge pages that lie wholly within a block, which can be NULL. Returns @block. */
gpointer ff_prefer_huge_pages (gpointer block, gsize size);
