/* Usage: measure INPUT OUTPUT COMMAND [ARGUMENT]...
   Runs COMMAND between two files, and prints its seconds, its peak memory in MB and its status.
   No time(1) is both portable and precise enough.  */
#include <fcntl.h>
#include <glib.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
#define MAXRSS_UNIT 1.0
#else
#define MAXRSS_UNIT 1024.0
#endif

enum {
  CANNOT_RUN = 127,
  SIGNALLED = 128
};

static void
become_command (char **argv)
{
  int in = open (argv[1], O_RDONLY), out = open (argv[2], O_WRONLY | O_CREAT | O_TRUNC, 0666);
  if (in >= 0 && out >= 0 && dup2 (in, STDIN_FILENO) >= 0 && dup2 (out, STDOUT_FILENO) >= 0)
    execvp (argv[3], argv + 3);
  perror (argv[3]);
  _exit (CANNOT_RUN);
}

int
main (int argc, char **argv)
{
  if (argc < 4) {
    g_printerr ("usage: measure INPUT OUTPUT COMMAND [ARGUMENT]...\n");
    return EXIT_FAILURE;
  }
  gint64 start = g_get_monotonic_time ();
  pid_t child = fork ();
  if (child == 0)
    become_command (argv);
  int status;
  struct rusage usage;
  if (child < 0 || waitpid (child, &status, 0) < 0 || getrusage (RUSAGE_CHILDREN, &usage) != 0) {
    perror ("measure");
    return EXIT_FAILURE;
  }
  printf ("%.6f %.1f %d\n", (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC,
          (double) usage.ru_maxrss * MAXRSS_UNIT / 1e6,
          WIFEXITED (status) ? WEXITSTATUS (status) : SIGNALLED + WTERMSIG (status));
  return EXIT_SUCCESS;
}
