#include "io/ff-save.h"

#include "io/ff-descriptor.h"
#include "io/ff-interrupt.h"
#include "io/ff-read.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <unistd.h>

#define MAX_LINK_DEPTH 40
#define TEMPORARY_PREFIX ".flowfront-"
#define WRITE_BITS 0222

/* Where the bytes go as they are written. */
typedef enum
{
  PLACE_DIRECT, /* to standard output, a pipe or a device, which has no old contents */
  PLACE_BESIDE, /* to a new file in the target's folder */
  PLACE_ASIDE,  /* to a file with no name elsewhere, which is copied to the target in the end */
} Place;

struct _FfSave
{
  Place place;
  int descriptor;
  char *name;      /* for messages */
  char *target;    /* with links followed; NULL for a remote file */
  GFile *remote;   /* a file that has no path */
  char *temporary; /* the path of the file beside the target, while it has one */
  gboolean has_old;
  struct stat old;
};

/* The static functions that return an int return 0, or an errno value. */

static gboolean
fail_with_message (GError **error, int code, const char *message)
{
  g_set_error_literal (error, G_IO_ERROR, (int) g_io_error_from_errno (code), message);
  return FALSE;
}

static gboolean
fail (GError **error, int code)
{
  return fail_with_message (error, code, g_strerror (code));
}

static gboolean
refuse_read_only (GError **error)
{
  return fail_with_message (error, EROFS, _("the file is read-only"));
}

static gboolean
prefix_name (GError **error, const char *name)
{
  /* Translators: a file's name. The cause follows. */
  g_prefix_error (error, _("%s could not be written: "), name);
  return FALSE;
}

/* Whether replacing a file failed for want of the right to do it, so that the file itself may still
 * be writable. A full or failing disk is not such a case. */
static gboolean
is_not_permitted (int code)
{
  return code == EACCES || code == EPERM || code == EROFS || code == EBUSY || code == EXDEV ||
         code == ENOTSUP || code == ENOSYS || code == EINVAL;
}

/* Past the limit of `ulimit -f`, write() must fail with EFBIG; SIGXFSZ would end the process. */
static void
ignore_size_signal (void)
{
  struct sigaction current;

  if (sigaction (SIGXFSZ, NULL, &current) == 0 && current.sa_handler == SIG_DFL)
    (void) signal (SIGXFSZ, SIG_IGN);
}

/* Follows symbolic links. Unlike realpath(), this works if the target does not exist. */
static char *
follow_links (const char *path)
{
  char *current = g_strdup (path);

  for (guint depth = 0; depth < MAX_LINK_DEPTH; depth++)
    {
      g_autofree char *target = g_file_read_link (current, NULL);
      g_autofree char *folder = g_path_get_dirname (current);

      if (target == NULL)
        break;
      g_free (current);
      current =
          g_path_is_absolute (target) ? g_strdup (target) : g_build_filename (folder, target, NULL);
    }
  return current;
}

/* Creates a file for @name in the cache or temporary folder, and sets @path to its path. */
static int
create_aside (const char *name, int *descriptor, char **path)
{
  g_autofree char *cache = g_build_filename (g_get_user_cache_dir (), "flowfront", "saving", NULL);
  g_autofree char *base = g_path_get_basename (name);
  g_autofree char *pattern = g_strdup_printf ("%.100s.XXXXXX", base);
  const char *const folders[] = { cache, g_get_tmp_dir () };
  int code = 0;

  g_mkdir_with_parents (cache, 0700);
  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    {
      g_autofree char *candidate = g_build_filename (folders[i], pattern, NULL);

      *descriptor = g_mkstemp_full (candidate, O_RDWR | O_CLOEXEC, 0600);
      if (*descriptor >= 0)
        {
          *path = g_steal_pointer (&candidate);
          return 0;
        }
      code = errno;
    }
  return code;
}

static int
begin_aside (FfSave *save)
{
  g_autofree char *path = NULL;
  int code;

  save->place = PLACE_ASIDE;
  ff_interrupt_hold ();
  code = create_aside (save->name, &save->descriptor, &path);
  if (path != NULL)
    g_unlink (path);
  ff_interrupt_release (NULL);
  return code;
}

static int
begin_beside (FfSave *save)
{
  g_autofree char *folder = g_path_get_dirname (save->target);
  g_autofree char *path = g_build_filename (folder, TEMPORARY_PREFIX "XXXXXX", NULL);
  const int mode = save->has_old ? 0600 : 0666;
  int code = 0;

  save->place = PLACE_BESIDE;
  if (ff_descriptor_open_unnamed (folder, mode, &save->descriptor) == 0)
    return 0;
  ff_interrupt_hold ();
  save->descriptor = g_mkstemp_full (path, O_WRONLY | O_CLOEXEC, mode);
  if (save->descriptor < 0)
    code = errno;
  else
    save->temporary = g_steal_pointer (&path);
  ff_interrupt_release (save->temporary);
  return code;
}

static gboolean
begin_local (FfSave *save, const char *path, GError **error)
{
  int code;

  save->target = follow_links (path);
  save->has_old = stat (path, &save->old) == 0;
  if (!save->has_old && errno != ENOENT)
    return fail (error, errno);
  if (save->has_old && !S_ISREG (save->old.st_mode))
    {
      save->descriptor = open (path, O_WRONLY | O_CLOEXEC | O_NOCTTY);
      return save->descriptor >= 0 || fail (error, errno);
    }
  if (save->has_old && ((save->old.st_mode & WRITE_BITS) == 0 || access (path, W_OK) != 0))
    return refuse_read_only (error);
  code = begin_beside (save);
  if (is_not_permitted (code) && begin_aside (save) == 0)
    return TRUE;
  return code == 0 || fail (error, code);
}

static gboolean
begin_remote (FfSave *save, GFile *file, GError **error)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE, 0, NULL, NULL);
  int code;

  if (!g_file_has_parent (file, NULL))
    return fail (error, EISDIR);
  if (info != NULL && g_file_info_has_attribute (info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE) &&
      !g_file_info_get_attribute_boolean (info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE))
    return refuse_read_only (error);
  save->remote = g_object_ref (file);
  code = begin_aside (save);
  return code == 0 || fail (error, code);
}

static FfSave *
save_new (char *name)
{
  FfSave *save = g_new (FfSave, 1);

  *save = (FfSave){ .place = PLACE_DIRECT, .descriptor = -1, .name = name };
  ignore_size_signal ();
  return save;
}

FfSave *
ff_save_begin_path (const char *path, GError **error)
{
  g_return_val_if_fail (path != NULL, NULL);

  const gboolean is_standard = g_str_equal (path, "-");
  g_autoptr (FfSave) save =
      save_new (is_standard ? g_strdup (_("standard output")) : g_filename_display_name (path));
  gboolean begun;

  if (is_standard)
    {
      save->descriptor = fcntl (STDOUT_FILENO, F_DUPFD_CLOEXEC, 0);
      begun = save->descriptor >= 0 || fail (error, errno);
    }
  else
    begun = begin_local (save, path, error);
  return begun || prefix_name (error, save->name) ? g_steal_pointer (&save) : NULL;
}

FfSave *
ff_save_begin_file (GFile *file, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autoptr (FfSave) save = save_new (ff_file_display_name (file));
  const char *path = g_file_peek_path (file);
  const gboolean begun =
      path != NULL ? begin_local (save, path, error) : begin_remote (save, file, error);

  return begun || prefix_name (error, save->name) ? g_steal_pointer (&save) : NULL;
}

gboolean
ff_save_write (FfSave *save, gconstpointer data, gsize length, GError **error)
{
  g_return_val_if_fail (save != NULL && save->descriptor >= 0, FALSE);

  const int code = ff_descriptor_write (save->descriptor, data, length);

  return code == 0 || fail (error, code) || prefix_name (error, save->name);
}

static gboolean
rewrite_in_place (const char *path, int source, GError **error)
{
  const int descriptor = open (path, O_RDWR | O_CLOEXEC);
  g_autofree char *backup_path = NULL;
  gboolean whole = TRUE;
  int backup;
  int code;

  if (descriptor < 0)
    return fail (error, errno);
  code = create_aside (path, &backup, &backup_path);
  if (backup_path == NULL)
    return fail (error, ff_descriptor_close (descriptor, code));
  code = ff_descriptor_copy (descriptor, backup);
  if (code == 0)
    {
      code = ff_descriptor_copy (source, descriptor);
      whole = code == 0 || ff_descriptor_copy (backup, descriptor) == 0;
    }
  code = ff_descriptor_close (descriptor, code);
  close (backup);
  if (!whole)
    {
      g_autofree char *shown = g_filename_display_name (backup_path);
      g_autofree char *message = g_strdup_printf (
          /* Translators: the system's reason for a failure, and a file's path. */
          _("%s; the previous contents are kept in %s"), g_strerror (code), shown);

      return fail_with_message (error, code, message);
    }
  g_unlink (backup_path);
  return code == 0 || fail (error, code);
}

/* Flatpak's document portal can allow one file name in a folder, and no temporary file. */
static gboolean
create_in_place (const char *path, int source, GError **error)
{
  const int descriptor = open (path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  int code;

  if (descriptor < 0)
    return fail (error, errno);
  code = ff_descriptor_close (descriptor, ff_descriptor_copy (source, descriptor));
  if (code != 0)
    g_unlink (path);
  return code == 0 || fail (error, code);
}

static gboolean
commit_in_place (const FfSave *save, GError **error)
{
  gboolean done;

  ff_interrupt_hold ();
  done = save->has_old ? rewrite_in_place (save->target, save->descriptor, error)
                       : create_in_place (save->target, save->descriptor, error);
  ff_interrupt_release (save->temporary);
  return done;
}

/* No system call puts a file with no name in the place of another, so it needs a name first. */
static int
name_temporary (FfSave *save, const char *folder)
{
  int code = EEXIST;

  ff_interrupt_hold ();
  while (code == EEXIST)
    {
      g_autofree char *path =
          g_strdup_printf ("%s/" TEMPORARY_PREFIX "%08x", folder, g_random_int ());

      code = ff_descriptor_link (save->descriptor, path);
      if (code == 0)
        save->temporary = g_steal_pointer (&path);
    }
  ff_interrupt_release (save->temporary);
  return code;
}

static void
forget_temporary (FfSave *save)
{
  ff_interrupt_hold ();
  g_clear_pointer (&save->temporary, g_free);
  ff_interrupt_release (NULL);
}

/* Makes a rename() survive a power cut. The file is whole either way, so a failure is not reported.
 */
static void
flush_folder (const char *folder)
{
  const int descriptor = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  if (descriptor >= 0)
    ff_descriptor_close (descriptor, ff_descriptor_flush (descriptor));
}

static gboolean
commit_beside (FfSave *save, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (save->target);
  const int access_code =
      save->has_old ? ff_descriptor_copy_access (save->descriptor, save->target, &save->old) : 0;
  int code = ff_descriptor_flush (save->descriptor);

  if (code == 0 && save->temporary == NULL)
    code = name_temporary (save, folder);
  code = ff_descriptor_close (g_steal_fd (&save->descriptor), code);
  if (code != 0)
    return fail (error, code);

  if (access_code == 0 && g_rename (save->temporary, save->target) == 0)
    {
      forget_temporary (save);
      flush_folder (folder);
      return TRUE;
    }
  code = access_code != 0 ? access_code : errno;
  if (!is_not_permitted (code))
    return fail (error, code);
  save->descriptor = open (save->temporary, O_RDONLY | O_CLOEXEC);
  return save->descriptor >= 0 ? commit_in_place (save, error) : fail (error, errno);
}

/* g_file_replace() can destroy the old file when a write fails, so a file with no path is also
 * written under another name first. */
static gboolean
commit_remote (const FfSave *save, GError **error)
{
  g_autoptr (GFile) folder = g_file_get_parent (save->remote);
  g_autofree char *name = g_strdup_printf (TEMPORARY_PREFIX "%08x", g_random_int ());
  g_autoptr (GFile) temporary = g_file_get_child (folder, name);
  g_autoptr (GMappedFile) written = g_mapped_file_new_from_fd (save->descriptor, FALSE, error);
  gsize size;

  if (written == NULL)
    return FALSE;
  size = g_mapped_file_get_length (written);
  if (g_file_replace_contents (temporary, size > 0 ? g_mapped_file_get_contents (written) : "",
                               size, NULL, FALSE, 0, NULL, NULL, error))
    {
      g_file_copy_attributes (save->remote, temporary, G_FILE_COPY_NONE, NULL, NULL);
      if (g_file_move (temporary, save->remote,
                       G_FILE_COPY_OVERWRITE | G_FILE_COPY_NO_FALLBACK_FOR_MOVE, NULL, NULL, NULL,
                       error))
        return TRUE;
    }
  g_file_delete (temporary, NULL, NULL);
  return FALSE;
}

gboolean
ff_save_commit (FfSave *save, GError **error)
{
  g_return_val_if_fail (save != NULL && save->descriptor >= 0, FALSE);

  gboolean done;

  if (save->place == PLACE_DIRECT)
    {
      const int code = ff_descriptor_close (g_steal_fd (&save->descriptor), 0);

      done = code == 0 || fail (error, code);
    }
  else if (save->target == NULL)
    done = commit_remote (save, error);
  else if (save->place == PLACE_BESIDE)
    done = commit_beside (save, error);
  else
    done = commit_in_place (save, error);
  return done || prefix_name (error, save->name);
}

void
ff_save_free (FfSave *save)
{
  if (save->descriptor >= 0)
    close (save->descriptor);
  if (save->temporary != NULL)
    {
      g_unlink (save->temporary);
      forget_temporary (save);
    }
  g_clear_object (&save->remote);
  g_free (save->target);
  g_free (save->name);
  g_free (save);
}

/* @save is NULL if it could not begin. */
static gboolean
save_whole (FfSave *save, GBytes *bytes, GError **error)
{
  return save != NULL &&
         ff_save_write (save, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), error) &&
         ff_save_commit (save, error);
}

gboolean
ff_save_path (const char *path, GBytes *bytes, GError **error)
{
  g_return_val_if_fail (path != NULL && bytes != NULL, FALSE);

  g_autoptr (FfSave) save = ff_save_begin_path (path, error);

  return save_whole (save, bytes, error);
}

gboolean
ff_save_file (GFile *file, GBytes *bytes, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file) && bytes != NULL, FALSE);

  g_autoptr (FfSave) save = ff_save_begin_file (file, error);

  return save_whole (save, bytes, error);
}
