#include "app/storage/ff-draft.h"

#include "io/ff-network-file.h"
#include "io/ff-save.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define NETWORK_NAME "draft.flowfront"
#define ORIGIN_NAME "origin"
#define GROUP "Origin"

void
ff_draft_origin_clear (FfDraftOrigin *origin)
{
  g_clear_pointer (&origin->name, g_free);
  g_clear_object (&origin->file);
  g_clear_pointer (&origin->stamp, g_free);
}

static char *
drafts_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "flowfront", "drafts", NULL);
}

static FfDraft *
draft_named (const char *name)
{
  g_autofree char *parent = drafts_folder ();
  FfDraft *draft = g_new0 (FfDraft, 1);

  draft->folder = g_build_filename (parent, name, NULL);
  draft->lock = -1;
  return draft;
}

FfDraft *
ff_draft_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return draft_named (name);
}

static void
unlock (FfDraft *draft)
{
  if (draft->lock >= 0)
    g_close (draft->lock, NULL);
  draft->lock = -1;
}

/* Only EWOULDBLOCK means that another window has the draft. Where flock() is not supported, a draft
 * in use may thus be offered for recovery, but none is lost. */
static gboolean
lock (FfDraft *draft)
{
  draft->lock = g_open (draft->folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);
  if (draft->lock >= 0 && flock (draft->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    unlock (draft);
  return draft->lock >= 0;
}

void
ff_draft_free (FfDraft *draft)
{
  unlock (draft);
  ff_draft_origin_clear (&draft->origin);
  g_clear_pointer (&draft->written, g_date_time_unref);
  g_free (draft->folder);
  g_free (draft);
}

GFile *
ff_draft_get_file (const FfDraft *draft)
{
  return g_file_new_build_filename (draft->folder, NETWORK_NAME, NULL);
}

/* A damaged origin leaves a draft that belongs to no file. */
static void
read_origin (FfDraft *draft)
{
  g_autofree char *path = g_build_filename (draft->folder, ORIGIN_NAME, NULL);
  g_autoptr (GKeyFile) keys = g_key_file_new ();

  g_key_file_load_from_file (keys, path, G_KEY_FILE_NONE, NULL);
  g_autofree char *uri = g_key_file_get_string (keys, GROUP, "File", NULL);
  draft->origin.file = uri != NULL ? g_file_new_for_uri (uri) : NULL;
  draft->origin.stamp = g_key_file_get_string (keys, GROUP, "Stamp", NULL);
  draft->origin.name = g_key_file_get_string (keys, GROUP, "Name", NULL);
  if (draft->origin.name == NULL)
    draft->origin.name = g_strdup (_("Untitled Network"));
}

static FfDraft *
claim_named (const char *name)
{
  g_autoptr (FfDraft) draft = draft_named (name);
  g_autofree char *path = g_build_filename (draft->folder, NETWORK_NAME, NULL);
  GStatBuf status;

  if (g_stat (path, &status) != 0 || !lock (draft))
    return NULL;
  draft->written = g_date_time_new_from_unix_local (status.st_mtime);
  if (draft->written == NULL)
    draft->written = g_date_time_new_now_local ();
  read_origin (draft);
  return g_steal_pointer (&draft);
}

FfDraft *
ff_draft_claim (void)
{
  g_autofree char *parent = drafts_folder ();
  g_autoptr (GDir) folder = g_dir_open (parent, 0, NULL);
  FfDraft *latest = NULL;
  const char *name;

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    {
      g_autoptr (FfDraft) draft = claim_named (name);
      if (draft != NULL &&
          (latest == NULL || g_date_time_compare (draft->written, latest->written) > 0))
        {
          g_clear_pointer (&latest, ff_draft_free);
          latest = g_steal_pointer (&draft);
        }
    }
  return latest;
}

static gboolean
write_origin (const FfDraft *draft, const FfDraftOrigin *origin, GError **error)
{
  g_autofree char *path = g_build_filename (draft->folder, ORIGIN_NAME, NULL);
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  gsize length;

  g_key_file_set_string (keys, GROUP, "Name", origin->name);
  if (origin->file != NULL)
    {
      g_autofree char *uri = g_file_get_uri (origin->file);
      g_key_file_set_string (keys, GROUP, "File", uri);
    }
  if (origin->stamp != NULL)
    g_key_file_set_string (keys, GROUP, "Stamp", origin->stamp);

  char *text = g_key_file_to_data (keys, &length, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, length);
  return ff_save_path (path, bytes, error);
}

gboolean
ff_draft_write (FfDraft *draft, const FfNetwork *network, const FfDraftOrigin *origin,
                GError **error)
{
  g_autofree char *path = g_build_filename (draft->folder, NETWORK_NAME, NULL);

  if (g_mkdir_with_parents (draft->folder, 0700) != 0 || (draft->lock < 0 && !lock (draft)))
    {
      int cause = errno;
      g_set_error_literal (error, G_IO_ERROR, (int) g_io_error_from_errno (cause),
                           g_strerror (cause));
      return FALSE;
    }
  return write_origin (draft, origin, error) && ff_network_save_path (network, path, error);
}

void
ff_draft_remove (FfDraft *draft)
{
  g_autoptr (GDir) folder = g_dir_open (draft->folder, 0, NULL);
  const char *name;

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    {
      g_autofree char *path = g_build_filename (draft->folder, name, NULL);
      g_unlink (path);
    }
  g_rmdir (draft->folder);
  unlock (draft);
}
