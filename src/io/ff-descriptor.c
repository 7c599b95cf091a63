/* For O_TMPFILE. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "io/ff-descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#define PERMISSION_BITS 07777
#define COPY_BLOCK ((gsize) 256 * 1024)
#define DESCRIPTORS_FOLDER "/proc/self/fd"

int
ff_descriptor_write (int descriptor, const char *data, gsize length)
{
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

int
ff_descriptor_flush (int descriptor)
{
  /* Some file systems have no fsync(). */
  return g_fsync (descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
}

int
ff_descriptor_close (int descriptor, int code)
{
  return close (descriptor) != 0 && code == 0 && errno != EINTR ? errno : code;
}

int
ff_descriptor_copy (int from, int to)
{
  g_autofree char *block = g_malloc (COPY_BLOCK);
  off_t length = 0;
  gssize count;

  if (lseek (to, 0, SEEK_SET) != 0)
    return errno;
  while ((count = pread (from, block, COPY_BLOCK, length)) > 0)
    {
      const int code = ff_descriptor_write (to, block, (gsize) count);

      if (code != 0)
        return code;
      length += count;
    }
  return count < 0 || ftruncate (to, length) != 0 ? errno : ff_descriptor_flush (to);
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

int
ff_descriptor_copy_access (int descriptor, const char *path, const struct stat *old)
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

int
ff_descriptor_open_unnamed (const char *folder, int mode, int *descriptor)
{
#ifdef O_TMPFILE
  /* Without that folder, ff_descriptor_link() could not give the file a name. */
  if (access (DESCRIPTORS_FOLDER, X_OK) != 0)
    return errno;
  *descriptor = open (folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, mode);
  return *descriptor < 0 ? errno : 0;
#else
  return ENOTSUP;
#endif
}

int
ff_descriptor_link (int descriptor, const char *path)
{
  g_autofree char *source = g_strdup_printf (DESCRIPTORS_FOLDER "/%d", descriptor);

  return linkat (AT_FDCWD, source, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0 ? 0 : errno;
}
