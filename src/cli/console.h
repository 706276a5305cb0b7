/* What every command does to talk to its user: complaints, diagnostics, JSON and files.  */
#pragma once

#include "cli/command.h"
#include "source/render.h"

/* Writes "quintet: error: ..." to standard error.  */
Status console_trouble (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* The same for ERROR, which it frees.  */
Status console_trouble_from (GError *error);

/* The same, followed by a pointer to --help.  */
Status console_misuse (const Invocation *invocation, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Whether --color and the environment ask for colour on the descriptor FD.  */
gboolean console_has_color (const Invocation *invocation, int fd);

/* The value of --max-errors, ready for diagnostics_new.  */
guint console_error_limit (const Invocation *invocation);

/* These write to standard error, after all that is waiting for standard output.  */
void console_report (const Invocation *invocation, const Diagnostics *diagnostics);
void console_report_one (const Invocation *invocation, const Source *source,
                         const Diagnostic *diagnostic);

/* Writes VALUE and a newline to standard output, and releases VALUE.  */
void console_print_json (const Invocation *invocation, json_t *value);

/* Writes CONTENTS to PATH, whole and never over an operand. "-" is standard output.  */
Status console_write_file (const Invocation *invocation, const char *path, const GString *contents);
