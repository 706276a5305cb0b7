#include "config.h"

#include "base/output.h"

#include <errno.h>
#include <poll.h>
#include <stdatomic.h>
#include <unistd.h>

static Output *
output_new (int fd)
{
  Output *output = g_new (Output, 1);
  memset (output, 0, offsetof (Output, buffer)); /* A short run never touches most of the buffer. */
  output->fd = fd;
  return output;
}

Output *
output_to_fd (int fd)
{
  Output *output = output_new (fd);
  output->is_terminal = isatty (fd);
  return output;
}

Output *
output_to_memory (gsize limit)
{
  Output *output = output_new (-1);
  output->memory = g_string_new (NULL);
  output->memory_limit = limit;
  return output;
}

void
output_free (Output *output)
{
  if (output->memory)
    g_string_free (output->memory, TRUE);
  g_free (output);
}

GString *
output_free_to_string (Output *output)
{
  output_flush (output);
  GString *memory = g_steal_pointer (&output->memory);
  output_free (output);
  return memory;
}

/* Returns an errno, or 0.  */
static int
write_all (int fd, const char *bytes, gsize length)
{
  while (length > 0) {
    ssize_t written = write (fd, bytes, length);
    if (written >= 0) {
      bytes += written;
      length -= written;
    } else if (errno == EAGAIN)
      poll (&(struct pollfd){ .fd = fd, .events = POLLOUT }, 1, -1);
    else if (errno != EINTR)
      return errno;
  }
  return 0;
}

static int
send_buffer (Output *output)
{
  if (!output->memory)
    return write_all (output->fd, output->buffer, output->length);
  g_string_append_len (output->memory, output->buffer, output->length);
  return output->memory->len > output->memory_limit ? ENOSPC : 0;
}

gboolean
output_flush (Output *output)
{
  output->is_flushing = TRUE;
  if (!output->error)
    output->error = send_buffer (output);
  output->length = 0;
  output->is_flushing = FALSE;
  if (output->pending_signal)
    (void) raise (output->pending_signal);
  return !output->error;
}

void
output_flush_and_die (Output *output, int signal_number)
{
  output->pending_signal = signal_number;
  if (!output->is_flushing) /* Otherwise the flush that was interrupted finishes the job.  */
    output_flush (output);
}

static void
append (Output *output, const char *bytes, gsize length)
{
  memcpy (output->buffer + output->length, bytes, length);
  atomic_signal_fence (memory_order_release); /* A handler must not see the length first.  */
  output->length += (sig_atomic_t) length;
}

gboolean
output_write (Output *output, const char *bytes, gsize length)
{
  for (gsize room; length > (room = OUTPUT_BUFFER_SIZE - output->length);) {
    append (output, bytes, room);
    output_flush (output);
    bytes += room;
    length -= room;
  }
  append (output, bytes, length);
  return output->is_terminal ? output_flush (output) : !output->error;
}

gboolean
output_text (Output *output, const char *text)
{
  return output_write (output, text, strlen (text));
}

gboolean
output_printf (Output *output, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  gboolean written = output_text (output, text);
  g_free (text);
  return written;
}
