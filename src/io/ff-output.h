/* A buffer in front of ff-save.h, so that a result can be larger than memory. */
#pragma once

#include "io/ff-save.h"

typedef struct
{
  GString *text; /* append to this */
  char *path;
  FfSave *save; /* NULL until something has been written out */
  GError *failure;
} FfOutput;

/* A @path of NULL or "-" is standard output. */
FfOutput *ff_output_new (const char *path);
/* Writes nothing out: all of it stays in @text. */
FfOutput *ff_output_new_in_memory (void);
/* Without ff_output_finish(), this leaves the old file as it was. */
void ff_output_free (FfOutput *output);
/* Call between appends: it writes a full buffer out. FALSE once that has failed. */
gboolean ff_output_drain (FfOutput *output);
/* Shows what there is so far, before something slow. */
void ff_output_flush (FfOutput *output);
/* Writes the rest, and reports any failure. */
gboolean ff_output_finish (FfOutput *output, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfOutput, ff_output_free)
