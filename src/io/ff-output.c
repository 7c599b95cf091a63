#include "io/ff-output.h"

#include "model/ff-error.h"
#include "model/ff-memory.h"

#include <glib/gi18n.h>

#define BATCH ((gsize) 64 * 1024)

FfOutput *
ff_output_new_in_memory (void)
{
  FfOutput *output = g_new0 (FfOutput, 1);

  output->text = g_string_new (NULL);
  return output;
}

FfOutput *
ff_output_new (const char *path)
{
  FfOutput *output = ff_output_new_in_memory ();

  output->path = g_strdup (path != NULL ? path : "-");
  return output;
}

void
ff_output_free (FfOutput *output)
{
  g_string_free (output->text, TRUE);
  g_free (output->path);
  g_clear_pointer (&output->save, ff_save_free);
  g_clear_error (&output->failure);
  g_free (output);
}

static void
write_out (FfOutput *output)
{
  if (output->save == NULL)
    output->save = ff_save_begin_path (output->path, &output->failure);
  if (output->save != NULL)
    ff_save_write (output->save, output->text->str, output->text->len, &output->failure);
  g_string_truncate (output->text, 0);
}

gboolean
ff_output_drain (FfOutput *output)
{
  if (output->failure != NULL)
    g_string_truncate (output->text, 0);
  else if (output->path != NULL && output->text->len >= BATCH)
    write_out (output);
  else if (output->path == NULL && !ff_memory_grow_text (output->text))
    g_set_error_literal (&output->failure, FF_ERROR, FF_ERROR_NO_MEMORY,
                         _("there is not enough memory to gather the result"));
  return output->failure == NULL;
}

void
ff_output_flush (FfOutput *output)
{
  if (output->failure == NULL && output->path != NULL)
    write_out (output);
}

gboolean
ff_output_finish (FfOutput *output, GError **error)
{
  g_return_val_if_fail (output != NULL, FALSE);

  ff_output_flush (output);
  if (output->failure == NULL && output->save != NULL)
    ff_save_commit (output->save, &output->failure);
  if (output->failure == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&output->failure));
  return FALSE;
}
