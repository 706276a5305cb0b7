#include "config.h"

#include "base/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
  MESSAGE_LIMIT = 1024,
  PATIENCE_MS = 20
};

static const int endings[] = { SIGINT, SIGTERM, SIGHUP };

/* In a group of its own, the command can be ended with all that it has started.  */
static void
prepare_child (void *mask)
{
  setpgid (0, 0);
  (void) signal (SIGPIPE, SIG_DFL);
  (void) signal (SIGXFSZ, SIG_DFL);
  sigprocmask (SIG_SETMASK, mask, NULL);
}

static gboolean
is_interrupted (void)
{
  sigset_t pending;
  sigpending (&pending);
  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++) {
    struct sigaction action;
    if (sigismember (&pending, endings[i]) && sigaction (endings[i], NULL, &action) == 0
        && action.sa_handler != SIG_IGN)
      return TRUE;
  }
  return FALSE;
}

static void
receive (struct pollfd *stream, GString *text, gsize limit)
{
  if (!stream->revents)
    return;
  char buffer[16384];
  ssize_t count = read (stream->fd, buffer, sizeof buffer);
  if (count > 0 && text->len <= limit)
    g_string_append_len (text, buffer, count);
  if (count == 0 || (count < 0 && errno != EINTR)) {
    close (stream->fd);
    stream->fd = -1;
  }
}

/* It leaves the child to be waited for, so that its number cannot yet pass to another process.  */
static gboolean
has_exited (GPid child)
{
  siginfo_t info = { 0 };
  return waitid (P_PID, child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
}

static ProcessEnd
watch (Process *process, GPid child, struct pollfd *streams, guint64 deadline, gsize output_limit)
{
  while ((guint64) g_get_monotonic_time () < deadline && !is_interrupted ()) {
    gboolean is_over = has_exited (child), is_open = streams[0].fd >= 0 || streams[1].fd >= 0;
    if (is_over)
      kill (-child, SIGKILL);
    if (poll (streams, 2, is_over ? 0 : is_open ? PATIENCE_MS : 1) <= 0) {
      if (is_over)
        return PROCESS_ENDED;
      continue;
    }
    receive (&streams[0], process->output, output_limit);
    receive (&streams[1], process->messages, MESSAGE_LIMIT);
    if (process->output->len > output_limit)
      return PROCESS_FLOODED;
  }
  return PROCESS_TIMED_OUT;
}

static void
finish (Process *process, GPid child, const struct pollfd *streams)
{
  int status = 0;
  kill (-child, SIGKILL);
  waitpid (child, &status, 0);
  process->status = WIFSIGNALED (status) ? 128 + WTERMSIG (status) : WEXITSTATUS (status);
  g_string_truncate (process->messages, MESSAGE_LIMIT);
  for (int i = 0; i < 2; i++)
    if (streams[i].fd >= 0)
      close (streams[i].fd);
}

gboolean
process_run (Process *process, const char *command, const char *input, guint64 deadline,
             gsize output_limit, GError **error)
{
  *process = (Process){ .output = g_string_new (NULL), .messages = g_string_new (NULL) };
  /* Ctrl-C does not reach another group, so it waits here until the command has been ended.  */
  sigset_t held, usual;
  sigemptyset (&held);
  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    sigaddset (&held, endings[i]);
  sigprocmask (SIG_BLOCK, &held, &usual);

  const char *argv[] = { "/bin/sh", "-c", command, NULL };
  struct pollfd streams[] = { { .events = POLLIN }, { .events = POLLIN } };
  GPid child;
  int input_fd = input ? open (input, O_RDONLY | O_CLOEXEC) : -1;
  gboolean has_started = g_spawn_async_with_pipes_and_fds (
      NULL, argv, NULL, G_SPAWN_DO_NOT_REAP_CHILD, prepare_child, &usual, input_fd, -1, -1, NULL,
      NULL, 0, &child, NULL, &streams[0].fd, &streams[1].fd, error);
  if (input_fd >= 0)
    close (input_fd);
  if (has_started) {
    process->end = watch (process, child, streams, deadline, output_limit);
    finish (process, child, streams);
  }
  sigprocmask (SIG_SETMASK, &usual, NULL);
  return has_started;
}

void
process_clear (Process *process)
{
  g_string_free (process->output, TRUE);
  g_string_free (process->messages, TRUE);
}
