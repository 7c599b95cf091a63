#include "io/ff-output.h"

#include "io/ff-memory.h"
#include "io/ff-save.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>

#define BATCH ((gsize) 64 * 1024)

FfOutput *
ff_output_new (const char *path)
{
  FfOutput *output = g_new0 (FfOutput, 1);

  output->text = g_string_new (NULL);
  output->path = g_strdup (path != NULL ? path : "-");
  return output;
}

void
ff_output_free (FfOutput *output)
{
  g_string_free (output->text, TRUE);
  g_free (output->path);
  g_clear_error (&output->failure);
  g_free (output);
}

static void
write_out (FfOutput *output)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (output->text->str, output->text->len);

  ff_save_path (output->path, bytes, &output->failure);
  g_string_truncate (output->text, 0);
}

gboolean
ff_output_drain (FfOutput *output)
{
  if (output->failure != NULL)
    g_string_truncate (output->text, 0);
  else if (output->text->len >= BATCH && g_str_equal (output->path, "-"))
    write_out (output);
  else if (!ff_memory_grow_text (output->text))
    g_set_error_literal (&output->failure, FF_ERROR, FF_ERROR_NO_MEMORY,
                         _("there is not enough memory to gather the result; leave out --output "
                           "and redirect it instead"));
  return output->failure == NULL;
}

gboolean
ff_output_finish (FfOutput *output, GError **error)
{
  g_return_val_if_fail (output != NULL, FALSE);

  if (output->failure == NULL)
    write_out (output);
  if (output->failure == NULL)
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&output->failure));
  return FALSE;
}
