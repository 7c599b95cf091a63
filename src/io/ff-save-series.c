#include "io/ff-save-series.h"

#include "io/ff-interrupt.h"
#include "io/ff-save.h"

#include <glib/gi18n.h>

#define PIECE_SIZE 65536

struct _FfSaveSeries
{
  GFile *pattern;
  guint last;
  GIOStream *waiting; /* the files so far, end to end */
  GArray *lengths;    /* of gsize */
};

GFile *
ff_save_series_file (GFile *pattern, guint number, guint last)
{
  g_autoptr (GFile) folder = g_file_get_parent (pattern);
  g_autofree char *name = g_file_get_basename (pattern);
  g_autofree char *widest = g_strdup_printf ("%u", last);
  const char *dot = strrchr (name, '.');
  const int stem = (int) (dot != NULL ? (gsize) (dot - name) : strlen (name));
  g_autofree char *numbered =
      g_strdup_printf ("%.*s-%0*u%s", stem, name, (int) strlen (widest), number, name + stem);

  return g_file_get_child (folder != NULL ? folder : pattern, numbered);
}

static FfSave *
begin_file (const FfSaveSeries *series, guint number, GError **error)
{
  g_autoptr (GFile) file = ff_save_series_file (series->pattern, number, series->last);

  return ff_save_begin_file (file, error);
}

static gboolean
blame_waiting_file (GError **error)
{
  g_prefix_error (error, _("%s could not be written: "), g_get_tmp_dir ());
  return FALSE;
}

/* It has no name, so it goes when it is closed. */
static GIOStream *
open_waiting_file (GError **error)
{
  GFileIOStream *stream = NULL;
  g_autoptr (GFile) file = NULL;

  ff_interrupt_hold ();
  file = g_file_new_tmp ("flowfront-XXXXXX", &stream, error);
  if (file != NULL)
    g_file_delete (file, NULL, NULL);
  else
    blame_waiting_file (error);
  ff_interrupt_release (NULL);
  return G_IO_STREAM (stream);
}

FfSaveSeries *
ff_save_series_begin (GFile *pattern, guint last, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (pattern), NULL);

  g_autoptr (FfSaveSeries) series = g_new (FfSaveSeries, 1);
  FfSave *trial;

  *series = (FfSaveSeries){ .pattern = g_object_ref (pattern),
                            .last = last,
                            .lengths = g_array_new (FALSE, FALSE, sizeof (gsize)) };
  trial = begin_file (series, 0, error);
  if (trial == NULL)
    return NULL;
  ff_save_free (trial);
  series->waiting = open_waiting_file (error);
  return series->waiting != NULL ? g_steal_pointer (&series) : NULL;
}

gboolean
ff_save_series_add (FfSaveSeries *series, gconstpointer data, gsize length, GError **error)
{
  g_return_val_if_fail (series != NULL && series->lengths->len <= series->last, FALSE);

  g_array_append_val (series->lengths, length);
  return g_output_stream_write_all (g_io_stream_get_output_stream (series->waiting), data, length,
                                    NULL, NULL, error) ||
         blame_waiting_file (error);
}

static gboolean
commit_file (const FfSaveSeries *series, guint number, GError **error)
{
  GInputStream *waiting = g_io_stream_get_input_stream (series->waiting);
  g_autoptr (FfSave) save = begin_file (series, number, error);
  g_autofree char *piece = g_malloc (PIECE_SIZE);
  const gsize length = g_array_index (series->lengths, gsize, number);

  if (save == NULL)
    return FALSE;
  for (gsize done = 0; done < length; done += PIECE_SIZE)
    {
      gsize size;

      if (!g_input_stream_read_all (waiting, piece, MIN (length - done, PIECE_SIZE), &size, NULL,
                                    error) ||
          !ff_save_write (save, piece, size, error))
        return FALSE;
    }
  return ff_save_commit (save, error);
}

gboolean
ff_save_series_commit (FfSaveSeries *series, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (series != NULL, FALSE);

  gboolean saved = g_seekable_seek (G_SEEKABLE (series->waiting), 0, G_SEEK_SET, NULL, error);

  for (guint number = 0; saved && number < series->lengths->len; number++)
    saved = !g_cancellable_set_error_if_cancelled (cancellable, error) &&
            commit_file (series, number, error);
  return saved;
}

void
ff_save_series_free (FfSaveSeries *series)
{
  g_clear_object (&series->waiting);
  g_array_unref (series->lengths);
  g_object_unref (series->pattern);
  g_free (series);
}
