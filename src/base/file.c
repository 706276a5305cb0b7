#include "config.h"

#include "base/file.h"

#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <unistd.h>

enum {
  READ_SIZE = 16 * 1024
};

static gboolean
fail (GError **error, const char *verb, const char *path, const char *cause)
{
  g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_FAILED, "cannot %s '%s': %s", verb, path, cause);
  return FALSE;
}

/* Returns an errno, or 0. g_file_get_contents has no limit, and would read /dev/zero for ever.  */
static int
read_all (int fd, GString *bytes)
{
  for (;;) {
    char chunk[READ_SIZE];
    ssize_t count = read (fd, chunk, sizeof chunk);
    if (count == 0)
      return 0;
    if (count < 0 && errno != EINTR)
      return errno;
    if (count > 0 && bytes->len + count > FILE_SIZE_LIMIT)
      return EFBIG;
    g_string_append_len (bytes, chunk, MAX (count, 0));
  }
}

GString *
file_read (const char *path, GError **error)
{
  gboolean is_stdin = g_str_equal (path, "-");
  int fd = is_stdin ? STDIN_FILENO : open (path, O_RDONLY | O_CLOEXEC);
  int cause = errno;
  GString *bytes = g_string_new (NULL);
  if (fd >= 0)
    cause = read_all (fd, bytes);
  if (fd >= 0 && !is_stdin)
    close (fd);
  if (!cause)
    return bytes;
  fail (error, "read", path, cause == EFBIG ? "it is larger than 256 MiB" : g_strerror (cause));
  g_string_free (bytes, TRUE);
  return NULL;
}

static gboolean
is_among (const struct stat *file, char *const *paths)
{
  for (; paths && *paths; paths++) {
    struct stat other;
    int status = g_str_equal (*paths, "-") ? fstat (STDIN_FILENO, &other) : stat (*paths, &other);
    if (status == 0 && other.st_dev == file->st_dev && other.st_ino == file->st_ino)
      return TRUE;
  }
  return FALSE;
}

/* Writes and closes FD, which may be the result of a failed open. Returns an errno, or 0.  */
static int
write_and_close (int fd, const GString *contents)
{
  if (fd < 0)
    return errno;
  Output *output = output_to_fd (fd);
  output_write (output, contents->str, contents->len);
  output_flush (output);
  int cause = output->error;
  output_free (output);
  return close (fd) != 0 && !cause ? errno : cause;
}

/* Renames a finished file into place. Signals wait meanwhile, so that no draft is left behind,
   which g_file_set_contents does not see to.  */
static int
replace (const char *path, const GString *contents, int mode)
{
  sigset_t all, before;
  sigfillset (&all);
  pthread_sigmask (SIG_BLOCK, &all, &before);

  char *draft = g_strconcat (path, ".XXXXXX", NULL);
  int fd = g_mkstemp_full (draft, O_WRONLY | O_CLOEXEC, mode);
  int cause = write_and_close (fd, contents);
  if (!cause && g_rename (draft, path) != 0)
    cause = errno;
  if (cause && fd >= 0)
    g_unlink (draft);
  g_free (draft);

  pthread_sigmask (SIG_SETMASK, &before, NULL);
  return cause;
}

gboolean
file_write (const char *path, const GString *contents, char *const *inputs, GError **error)
{
  struct stat existing;
  int cause;
  if (stat (path, &existing) != 0)
    cause = replace (path, contents, 0666);
  else if (!S_ISREG (existing.st_mode)) /* A device or a pipe must stay what it is.  */
    cause = write_and_close (open (path, O_WRONLY | O_CLOEXEC), contents);
  else if (is_among (&existing, inputs))
    return fail (error, "write", path, "it is also an input");
  else {
    char *target = realpath (path, NULL); /* A symbolic link stays one.  */
    cause = replace (target ? target : path, contents, (int) existing.st_mode & 0777);
    free (target);
  }
  return !cause || fail (error, "write", path, g_strerror (cause));
}

gboolean
file_has_extension (const char *path, const char *extension)
{
  const char *dot = strrchr (path, '.');
  return dot && g_ascii_strcasecmp (dot, extension) == 0;
}
