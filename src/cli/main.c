/* The process: its signals, its last words when memory runs out, and its exit status.  */
#include "cli/console.h"
#include "cli/dispatch.h"

#include <errno.h>
#include <gmp.h>
#include <unistd.h>

/* The program's one global variable, because a signal handler gets no argument.  */
static Output *standard_output;

static void
on_signal (int signal_number)
{
  output_flush_and_die (standard_output, signal_number);
}

static void
handle_signals (void)
{
  /* A closed pipe or a file over its quota is then a failed write, reported as any other.  */
  (void) signal (SIGPIPE, SIG_IGN);
  (void) signal (SIGXFSZ, SIG_IGN);

  static const int endings[] = { SIGINT, SIGTERM, SIGHUP, SIGXCPU };
  struct sigaction action = { .sa_handler = on_signal,
                              .sa_flags = (int) SA_RESETHAND | SA_NODEFER };
  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++) {
    struct sigaction inherited;
    if (sigaction (endings[i], NULL, &inherited) == 0 && inherited.sa_handler != SIG_IGN)
      sigaction (endings[i], &action, NULL);
  }
}

static void
die_for_lack_of_memory (Status status)
{
  output_flush (standard_output);
  (void) fputs ("quintet: error: the system has no more memory to give\n", stderr);
  _exit (status);
}

static void
on_fatal_error (const char *domain, GLogLevelFlags level, const char *message, void *data)
{
  if (strstr (message, "failed to allocate"))
    die_for_lack_of_memory (STATUS_TROUBLE);
  g_log_default_handler (domain, level, message, data);
}

static void *
reallocate_number (void *memory, size_t old_size, size_t size)
{
  (void) old_size;
  memory = realloc (memory, size);
  if (!memory)
    die_for_lack_of_memory (STATUS_RUNTIME_ERROR);
  return memory;
}

static void *
allocate_number (size_t size)
{
  return reallocate_number (NULL, 0, size);
}

int
main (int argc, char **argv)
{
  (void) argc;
  standard_output = output_to_fd (STDOUT_FILENO);
  handle_signals ();
  /* GLib and GMP would abort when an allocation fails.  */
  g_log_set_default_handler (on_fatal_error, NULL);
  mp_set_memory_functions (allocate_number, reallocate_number, NULL);

  Status status = dispatch (argv, standard_output);
  if (output_flush (standard_output))
    return status;
  if (standard_output->error != EPIPE) /* A reader such as head has merely seen enough.  */
    console_trouble ("cannot write to standard output: %s", g_strerror (standard_output->error));
  return STATUS_TROUBLE;
}
