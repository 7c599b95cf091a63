#include "io/ff-save.h"

#include "io/ff-read.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#define MAX_LINK_DEPTH 40
#define TEMPORARY_NAME ".flowfront-XXXXXX"
#define PERMISSION_BITS 07777
#define WRITE_BITS 0222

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

/* Past the limit of `ulimit -f`, write() must fail with EFBIG; SIGXFSZ would end the process. */
static void
ignore_size_signal (void)
{
  struct sigaction current;

  if (sigaction (SIGXFSZ, NULL, &current) == 0 && current.sa_handler == SIG_DFL)
    (void) signal (SIGXFSZ, SIG_IGN);
}

static int
write_bytes (int descriptor, GBytes *bytes)
{
  gsize length;
  const char *data = g_bytes_get_data (bytes, &length);

  while (length > 0)
    {
      const gssize count = write (descriptor, data, length);

      if (count < 0 && errno != EINTR)
        return errno;
      if (count > 0)
        {
          data += count;
          length -= (gsize) count;
        }
    }
  return 0;
}

static int
flush (int descriptor)
{
  /* Some file systems have no fsync(). */
  return g_fsync (descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
}

/* Closes @descriptor. Returns @code if that is a failure, and otherwise the result of close(). */
static int
finish (int descriptor, int code)
{
  return close (descriptor) != 0 && code == 0 && errno != EINTR ? errno : code;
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

/* Access control lists are among these. One that cannot be set is no reason to lose a save. */
static void
copy_extended_attributes (const char *path, int descriptor)
{
#ifdef __linux__
  enum
  {
    LARGEST = 64 * 1024
  };
  g_autofree char *names = g_malloc (LARGEST);
  g_autofree char *value = g_malloc (LARGEST);
  const gssize length = listxattr (path, names, LARGEST);

  for (gssize at = 0; at < length; at += (gssize) strlen (names + at) + 1)
    {
      const gssize size = getxattr (path, names + at, value, LARGEST);

      if (size >= 0)
        fsetxattr (descriptor, names + at, value, (gsize) size, 0);
    }
#endif
}

static int
copy_access (const char *path, const struct stat *old, int descriptor)
{
  struct stat fresh;

  if (fstat (descriptor, &fresh) != 0)
    return errno;
  if ((fresh.st_uid != old->st_uid || fresh.st_gid != old->st_gid) &&
      fchown (descriptor, old->st_uid, old->st_gid) != 0)
    return errno;
  copy_extended_attributes (path, descriptor);
  if (fresh.st_mode != old->st_mode && fchmod (descriptor, old->st_mode & PERMISSION_BITS) != 0)
    return errno;
  return 0;
}

/* Makes a rename() survive a power cut. The file is whole either way, so a failure is not reported.
 */
static void
flush_folder (const char *folder)
{
  const int descriptor = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

  if (descriptor >= 0)
    finish (descriptor, flush (descriptor));
}

/* @old is NULL for a new file. */
static int
replace (const char *path, const struct stat *old, GBytes *bytes)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, TEMPORARY_NAME, NULL);
  const int descriptor =
      g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);
  int code;

  if (descriptor < 0)
    return errno;
  code = write_bytes (descriptor, bytes);
  if (code == 0 && old != NULL)
    code = copy_access (path, old, descriptor);
  code = finish (descriptor, code != 0 ? code : flush (descriptor));
  if (code == 0 && g_rename (temporary, path) != 0)
    code = errno;
  if (code == 0)
    flush_folder (folder);
  else
    g_unlink (temporary);
  return code;
}

/* Whether replace() failed for want of the right to do it, so that the file itself may still be
 * writable. A full or failing disk is not such a case. */
static gboolean
is_not_permitted (int code)
{
  return code == EACCES || code == EPERM || code == EROFS || code == EBUSY || code == EXDEV ||
         code == ENOTSUP || code == ENOSYS || code == EINVAL;
}

static int
overwrite (int descriptor, GBytes *bytes)
{
  int code = lseek (descriptor, 0, SEEK_SET) == 0 ? write_bytes (descriptor, bytes) : errno;

  if (code == 0 && ftruncate (descriptor, (off_t) g_bytes_get_size (bytes)) != 0)
    code = errno;
  return code != 0 ? code : flush (descriptor);
}

/* Writes a backup of @contents to the cache or temporary folder, and sets @copy to its path. */
static int
put_aside (const char *path, GBytes *contents, char **copy)
{
  g_autofree char *cache = g_build_filename (g_get_user_cache_dir (), "flowfront", "saving", NULL);
  g_autofree char *base = g_path_get_basename (path);
  g_autofree char *name = g_strdup_printf ("%.100s.XXXXXX", base);
  const char *const folders[] = { cache, g_get_tmp_dir () };
  int code = 0;

  g_mkdir_with_parents (cache, 0700);
  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    {
      g_autofree char *candidate = g_build_filename (folders[i], name, NULL);
      const int descriptor = g_mkstemp_full (candidate, O_WRONLY | O_CLOEXEC, 0600);

      if (descriptor < 0)
        {
          code = errno;
          continue;
        }
      code = finish (descriptor, overwrite (descriptor, contents));
      if (code == 0)
        {
          *copy = g_steal_pointer (&candidate);
          break;
        }
      g_unlink (candidate);
    }
  return code;
}

/* The file is never truncated first: it keeps its blocks, so the old bytes can be put back even on
 * a full disk. */
static gboolean
rewrite_in_place (const char *path, GBytes *bytes, GError **error)
{
  g_autoptr (GBytes) old = ff_read_path (path, G_MAXSSIZE, NULL, error);
  g_autofree char *copy = NULL;
  gboolean whole;
  int descriptor;
  int code;

  if (old == NULL)
    return FALSE;
  descriptor = open (path, O_WRONLY | O_CLOEXEC);
  if (descriptor < 0)
    return fail (error, errno);
  code = put_aside (path, old, &copy);
  if (code != 0)
    return fail (error, finish (descriptor, code));

  code = overwrite (descriptor, bytes);
  whole = code == 0 || overwrite (descriptor, old) == 0;
  code = finish (descriptor, code);
  if (!whole)
    {
      g_autofree char *shown = g_filename_display_name (copy);
      g_autofree char *message = g_strdup_printf (
          /* Translators: the system's reason for a failure, and a file's path. */
          _("%s; the previous contents are kept in %s"), g_strerror (code), shown);

      return fail_with_message (error, code, message);
    }
  g_unlink (copy);
  return code == 0 || fail (error, code);
}

/* Flatpak's document portal can allow one file name in a folder, and no temporary file. */
static int
create_in_place (const char *path, GBytes *bytes)
{
  const int descriptor = open (path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  int code;

  if (descriptor < 0)
    return errno;
  code = finish (descriptor, overwrite (descriptor, bytes));
  if (code != 0)
    g_unlink (path);
  return code;
}

/* A pipe or a device has no old contents, and must not be replaced by a file. */
static int
write_to_device (const char *path, GBytes *bytes)
{
  const int descriptor = open (path, O_WRONLY | O_CLOEXEC | O_NOCTTY);

  return descriptor < 0 ? errno : finish (descriptor, write_bytes (descriptor, bytes));
}

static gboolean
refuse_read_only (GError **error)
{
  return fail_with_message (error, EROFS, _("the file is read-only"));
}

static gboolean
save_local (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *target = follow_links (path);
  struct stat old;
  int code;

  ignore_size_signal ();
  if (stat (path, &old) != 0)
    {
      if (errno != ENOENT)
        return fail (error, errno);
      code = replace (target, NULL, bytes);
      if (is_not_permitted (code))
        code = create_in_place (target, bytes);
    }
  else if (!S_ISREG (old.st_mode))
    code = write_to_device (path, bytes);
  else if ((old.st_mode & WRITE_BITS) == 0 || access (path, W_OK) != 0)
    return refuse_read_only (error);
  else
    {
      code = replace (target, &old, bytes);
      if (is_not_permitted (code))
        return rewrite_in_place (target, bytes, error);
    }
  return code == 0 || fail (error, code);
}

static gboolean
prefix_name (GError **error, const char *name)
{
  /* Translators: a file's name. The cause follows. */
  g_prefix_error (error, _("%s could not be written: "), name);
  return FALSE;
}

/* g_file_replace() can destroy the old file when a write fails, so a file with no path is also
 * written under another name first. */
static gboolean
save_remote (GFile *file, GBytes *bytes, GError **error)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE, 0, NULL, NULL);
  g_autofree char *name = g_strdup_printf (".flowfront-%08x", g_random_int ());
  g_autoptr (GFile) temporary = NULL;
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (folder == NULL)
    return fail (error, EISDIR);
  if (info != NULL && g_file_info_has_attribute (info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE) &&
      !g_file_info_get_attribute_boolean (info, G_FILE_ATTRIBUTE_ACCESS_CAN_WRITE))
    return refuse_read_only (error);

  temporary = g_file_get_child (folder, name);
  if (g_file_replace_contents (temporary, size > 0 ? data : "", size, NULL, FALSE, 0, NULL, NULL,
                               error))
    {
      g_file_copy_attributes (file, temporary, G_FILE_COPY_NONE, NULL, NULL);
      if (g_file_move (temporary, file, G_FILE_COPY_OVERWRITE | G_FILE_COPY_NO_FALLBACK_FOR_MOVE,
                       NULL, NULL, NULL, error))
        return TRUE;
    }
  g_file_delete (temporary, NULL, NULL);
  return FALSE;
}

gboolean
ff_save_path (const char *path, GBytes *bytes, GError **error)
{
  g_return_val_if_fail (path != NULL && bytes != NULL, FALSE);

  g_autofree char *name = g_filename_display_name (path);
  int code;

  if (!g_str_equal (path, "-"))
    return save_local (path, bytes, error) || prefix_name (error, name);
  ignore_size_signal ();
  code = write_bytes (STDOUT_FILENO, bytes);
  return code == 0 || fail (error, code) || prefix_name (error, _("standard output"));
}

gboolean
ff_save_file (GFile *file, GBytes *bytes, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file) && bytes != NULL, FALSE);

  g_autofree char *name = ff_file_display_name (file);
  const char *path = g_file_peek_path (file);

  return (path != NULL ? save_local (path, bytes, error) : save_remote (file, bytes, error)) ||
         prefix_name (error, name);
}
