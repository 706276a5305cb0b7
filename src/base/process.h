/* Running a shell command that may hang, flood its output or leave children behind.  */
#pragma once

#include <glib.h>

typedef enum {
  PROCESS_ENDED,
  PROCESS_TIMED_OUT,
  PROCESS_FLOODED
} ProcessEnd;

typedef struct {
  ProcessEnd end;
  int status; /* As a shell gives it: 128 and more for a signal.  */
  GString *output;
  GString *messages; /* The start of its standard error.  */
} Process;

/* Runs COMMAND with the file INPUT, or nothing, as its input. It and all its children are ended at
   DEADLINE, on the monotonic clock, or past OUTPUT_LIMIT bytes. Fails only if it cannot start.  */
gboolean process_run (Process *process, const char *command, const char *input, guint64 deadline,
                      gsize output_limit, GError **error);
void process_clear (Process *process);
