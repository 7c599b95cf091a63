/* The system calls that ff-save.c is made of. Each function returns 0, or an errno value. */
#pragma once

#include <glib.h>
#include <sys/stat.h>

int ff_descriptor_write (int descriptor, const char *data, gsize length);
/* Waits until the bytes are on the disk. */
int ff_descriptor_flush (int descriptor);
/* Returns @code if that is a failure, and otherwise the result of close(). */
int ff_descriptor_close (int descriptor, int code);
/* Makes the file @to a copy of the file @from, and flushes it. It is never truncated first: it
 * keeps its blocks, so its old bytes can be put back even on a full disk. */
int ff_descriptor_copy (int from, int to);
/* Gives the file the owner and permissions of the one at @path, whose status is @old. */
int ff_descriptor_copy_access (int descriptor, const char *path, const struct stat *old);

/* Creates a file in @folder that has no name, if the system can. */
int ff_descriptor_open_unnamed (const char *folder, int mode, int *descriptor);
/* Gives such a file the name @path. */
int ff_descriptor_link (int descriptor, const char *path);
