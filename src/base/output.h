/* Buffered output to a file descriptor or into memory. Unlike stdio's, this buffer can be flushed
   from a signal handler, so Ctrl-C loses nothing that a program has printed.  */
#pragma once

#include <glib.h>
#include <signal.h>

enum {
  OUTPUT_BUFFER_SIZE = 64 * 1024
};

typedef struct {
  int fd;
  GString *memory;    /* Where the bytes go if there is no descriptor.  */
  gsize memory_limit; /* Writing more than this fails as a full disk does.  */
  gboolean is_terminal;
  int error; /* The errno of the first failure. All later output is dropped.  */
  volatile sig_atomic_t length;
  volatile sig_atomic_t is_flushing;
  volatile sig_atomic_t pending_signal;
  char buffer[OUTPUT_BUFFER_SIZE];
} Output;

Output *output_to_fd (int fd);
Output *output_to_memory (gsize limit);

/* Frees OUTPUT without flushing it.  */
void output_free (Output *output);

/* Frees an output into memory, and returns all that was written to it.  */
GString *output_free_to_string (Output *output);

/* These return false once any write has failed.  */
gboolean output_write (Output *output, const char *bytes, gsize length);
gboolean output_text (Output *output, const char *text);
gboolean output_printf (Output *output, const char *format, ...) G_GNUC_PRINTF (2, 3);
gboolean output_flush (Output *output);

/* For a signal handler: sends what is buffered, then dies of SIGNAL_NUMBER, whose action must be
   the default one again.  */
void output_flush_and_die (Output *output, int signal_number);
