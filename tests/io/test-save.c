#include "io/ff-interrupt.h"
#include "io/ff-save-series.h"
#include "io/ff-save.h"
#include "io/io-support.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define NOBODY 65534

/* Set to act like a file system on which every file needs a name, such as NFS or FAT. The linker's
 * --wrap sends the calls of ff-save.c here. */
static gboolean needs_names;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
int __real_ff_descriptor_open_unnamed (const char *folder, int mode, int *descriptor);
int __wrap_ff_descriptor_open_unnamed (const char *folder, int mode, int *descriptor);

int
__wrap_ff_descriptor_open_unnamed (const char *folder, int mode, int *descriptor)
{
  return needs_names ? ENOTSUP : __real_ff_descriptor_open_unnamed (folder, mode, descriptor);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

static gboolean
save (const char *path, const char *text, GError **error)
{
  g_autoptr (GBytes) bytes = bytes_of (text);

  return ff_save_path (path, bytes, error);
}

/* A limit on file size makes the write fail halfway, as a full disk does. */
static gboolean
save_too_much (const char *path, GError **error)
{
  g_autofree char *text = g_strnfill (8192, 'n');
  struct rlimit usual;
  gboolean saved;

  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &usual));
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 4096, usual.rlim_max }));
  saved = save (path, text, error);
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &usual));
  return saved;
}

static GStatBuf
status_of (const char *path)
{
  GStatBuf status;

  g_assert_no_errno (g_stat (path, &status));
  return status;
}

static guint
count_files (const char *folder)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  guint count = 0;

  while (g_dir_read_name (listing) != NULL)
    count++;
  return count;
}

static void
test_new_file (void)
{
  g_autofree char *path = scratch_file ("new", NULL);
  const mode_t usual = umask (027);

  g_assert_true (save (path, "", NULL));
  umask (usual);
  assert_file (path, "");
  g_assert_cmpuint (status_of (path).st_mode & 0777, ==, 0640);
  g_assert_cmpuint (count_files (scratch_folder ()), ==, 1);
}

static void
test_keeps_links_and_permissions (void)
{
  g_autofree char *real = scratch_file ("folder/real", "old");
  g_autofree char *first = scratch_file ("first", NULL);
  g_autofree char *second = scratch_file ("second", NULL);
  GStatBuf before;

  g_assert_no_errno (symlink ("folder/real", first));
  g_assert_no_errno (symlink (first, second));
  g_assert_no_errno (chmod (real, 0662));
  if (geteuid () == 0)
    g_assert_no_errno (chown (real, NOBODY, NOBODY));
  before = status_of (real);

  g_assert_true (save (second, "new", NULL));
  assert_file (real, "new");
  g_assert_true (g_file_test (first, G_FILE_TEST_IS_SYMLINK));
  g_assert_true (g_file_test (second, G_FILE_TEST_IS_SYMLINK));
  g_assert_cmpuint (status_of (real).st_mode, ==, before.st_mode);
  g_assert_cmpuint (status_of (real).st_uid, ==, before.st_uid);
  g_assert_cmpuint (status_of (real).st_ino, !=, before.st_ino);
}

static void
test_odd_links (void)
{
  g_autofree char *dangling = scratch_file ("dangling", NULL);
  g_autofree char *target = scratch_file ("target", NULL);
  g_autofree char *loop = scratch_file ("loop", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_no_errno (symlink ("target", dangling));
  g_assert_true (save (dangling, "new", NULL));
  assert_file (target, "new");
  g_assert_no_errno (symlink ("loop", loop));
  g_assert_false (save (loop, "new", &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_TOO_MANY_LINKS);
}

static void
test_failure_leaves_old_file (void)
{
  g_autofree char *path = scratch_file ("file", "old");
  g_autofree char *fresh = scratch_file ("fresh", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_false (save_too_much (path, &error));
  assert_contains (error->message, "file could not be written: File too large");
  g_assert_false (save_too_much (fresh, NULL));
  assert_file (path, "old");
  g_assert_cmpuint (count_files (scratch_folder ()), ==, 1);
}

static FfSave *
begin_with_two_pieces (const char *path)
{
  FfSave *pieces = ff_save_begin_path (path, NULL);

  g_assert_true (ff_save_write (pieces, "one, ", 5, NULL));
  g_assert_true (ff_save_write (pieces, "two", 3, NULL));
  return pieces;
}

static void
test_pieces (void)
{
  g_autofree char *path = scratch_file ("file", "old");

  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (FfSave) pieces = NULL;

      needs_names = i == 0;
      g_assert_true (save (path, "old", NULL));
      ff_save_free (begin_with_two_pieces (path));
      g_assert_cmpuint (count_files (scratch_folder ()), ==, 1);
      pieces = begin_with_two_pieces (path);
      assert_file (path, "old");
      g_assert_true (ff_save_commit (pieces, NULL));
      assert_file (path, "one, two");
      g_assert_cmpuint (count_files (scratch_folder ()), ==, 1);
    }
}

static void
test_cancelled_series (void)
{
  g_autofree char *first = scratch_file ("step-0.svg", "old");
  g_autoptr (GFile) pattern = g_file_new_build_filename (scratch_folder (), "step.svg", NULL);
  g_autoptr (FfSaveSeries) series = ff_save_series_begin (pattern, 1, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < 2; i++)
    g_assert_true (ff_save_series_add (series, "new", 3, NULL));
  g_cancellable_cancel (cancellable);
  g_assert_false (ff_save_series_commit (series, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  assert_file (first, "old");
  g_assert_cmpuint (count_files (scratch_folder ()), ==, 1);
}

static void
check_signal (const char *path, int number)
{
  const pid_t child = fork ();
  int status;

  g_assert_cmpint (child, >=, 0);
  if (child == 0)
    {
      (void) signal (number, SIG_DFL);
      ff_interrupt_catch ();
      begin_with_two_pieces (path);
      if (!needs_names || count_files (scratch_folder ()) == 2)
        (void) raise (number);
      _exit (1);
    }
  g_assert_cmpint (waitpid (child, &status, 0), ==, child);
  g_assert_true (WIFSIGNALED (status));
  g_assert_cmpint (WTERMSIG (status), ==, number);
  assert_file (path, "old");
  g_assert_cmpuint (count_files (scratch_folder ()), ==, 1);
}

static void
test_signals_leave_nothing (void)
{
  g_autofree char *path = scratch_file ("file", "old");

  for (guint i = 0; i < 2; i++)
    {
      needs_names = i == 0;
      check_signal (path, SIGINT);
      check_signal (path, SIGTERM);
      check_signal (path, SIGHUP);
    }
}

static void
test_kill_leaves_nothing (void)
{
  g_autofree char *path = scratch_file ("file", "old");
  int descriptor;

  if (__real_ff_descriptor_open_unnamed (scratch_folder (), 0600, &descriptor) != 0)
    {
      g_test_skip ("On this file system, every file needs a name");
      return;
    }
  close (descriptor);
  check_signal (path, SIGKILL);
}

static void
test_refusals (void)
{
  g_autofree char *path = scratch_file ("file", "old");
  g_autofree char *nowhere = g_build_filename (scratch_folder (), "no", "file", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_no_errno (chmod (path, 0444));
  g_assert_false (save (path, "new", &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_READ_ONLY);
  assert_file (path, "old");
  g_clear_error (&error);
  g_assert_false (save (nowhere, "new", &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND);
  g_clear_error (&error);
  g_assert_false (save (scratch_folder (), "new", &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY);
}

static void
test_pipe_stays_a_pipe (void)
{
  g_autofree char *path = scratch_file ("pipe", NULL);
  char received[8] = "";
  int reader;

  g_assert_no_errno (mkfifo (path, 0600));
  reader = open (path, O_RDONLY | O_NONBLOCK);
  g_assert_true (save (path, "new", NULL));
  g_assert_cmpint (read (reader, received, sizeof received - 1), ==, 3);
  g_assert_cmpstr (received, ==, "new");
  g_assert_true (S_ISFIFO (status_of (path).st_mode));
  close (reader);
}

/* No folder is closed to root, so under root the test acts as another user for a while. */
static void
act_as (uid_t user)
{
  if (getuid () != 0)
    return;
  g_assert_no_errno (seteuid (user));
  /* The leak checker needs this back. */
  prctl (PR_SET_DUMPABLE, 1);
}

/* This is also how a file lent by a portal behaves. */
static void
test_unwritable_folder (void)
{
  g_autofree char *folder = scratch_file ("closed", NULL);
  g_autofree char *path = g_build_filename (folder, "file", NULL);
  g_autofree char *beside = g_build_filename (folder, "beside", NULL);
  g_autofree char *copies = g_build_filename (scratch_folder (), "flowfront", "saving", NULL);
  g_autoptr (GError) error = NULL;
  ino_t inode;

  g_setenv ("XDG_CACHE_HOME", scratch_folder (), TRUE);
  g_assert_no_errno (chmod (scratch_folder (), 0777));
  act_as (NOBODY);
  g_assert_no_errno (g_mkdir (folder, 0700));
  g_assert_true (save (path, "old, and rather long", NULL));
  inode = status_of (path).st_ino;
  g_assert_no_errno (chmod (folder, 0500));

  g_assert_true (save (path, "new", NULL));
  assert_file (path, "new");
  g_assert_cmpuint (status_of (path).st_ino, ==, inode);
  g_assert_false (save_too_much (path, &error));
  g_assert_true (g_str_has_suffix (error->message, "File too large"));
  assert_file (path, "new");
  g_clear_error (&error);
  g_assert_false (save (beside, "new", &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED);

  g_assert_cmpuint (count_files (copies), ==, 0);
  g_assert_no_errno (chmod (folder, 0700));
  act_as (0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/save/new-file", test_new_file);
  g_test_add_func ("/save/keeps-links-and-permissions", test_keeps_links_and_permissions);
  g_test_add_func ("/save/odd-links", test_odd_links);
  g_test_add_func ("/save/failure-leaves-old-file", test_failure_leaves_old_file);
  g_test_add_func ("/save/pieces", test_pieces);
  g_test_add_func ("/save/cancelled-series", test_cancelled_series);
  g_test_add_func ("/save/signals-leave-nothing", test_signals_leave_nothing);
  g_test_add_func ("/save/kill-leaves-nothing", test_kill_leaves_nothing);
  g_test_add_func ("/save/refusals", test_refusals);
  g_test_add_func ("/save/pipe-stays-a-pipe", test_pipe_stays_a_pipe);
  g_test_add_func ("/save/unwritable-folder", test_unwritable_folder);
  return g_test_run ();
}
