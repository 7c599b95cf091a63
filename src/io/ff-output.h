/* A buffer for output. Standard output is streamed, so that a result can be larger than memory.
 * A file is gathered whole, and written by ff_save_path() at the end. */
#pragma once

#include <glib.h>

typedef struct
{
  GString *text; /* append to this */
  char *path;
  GError *failure;
} FfOutput;

/* A @path of NULL or "-" is standard output. */
FfOutput *ff_output_new (const char *path);
void ff_output_free (FfOutput *output);
/* Call between appends: it writes a full buffer out, or grows it. FALSE once that has failed. */
gboolean ff_output_drain (FfOutput *output);
/* Writes the rest, and reports any failure. */
gboolean ff_output_finish (FfOutput *output, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfOutput, ff_output_free)
