/* From a command's operand and options to a program, and to the world that it runs in.  */
#pragma once

#include "cli/command.h"
#include "language/program.h"

/* Sets LANGUAGE to that of --lang, or to null if none is given. Reports an unknown name.  */
Status load_language_option (const Invocation *invocation, const Language **language);

/* Reads PATH in LANGUAGE, or if that is null in the one that its extension or its text shows.  */
Program *load_file (const char *path, const Language *language, guint error_limit,
                    ProgramFlags flags, GError **error);

/* The same, by the options. It reports why if it returns null, but no diagnostic of the program. */
Program *load_program (const Invocation *invocation, const char *path, ProgramFlags flags);

/* The values of --max-steps and --max-memory.  */
Limits load_limits (const Invocation *invocation);

/* Calls RUN (SUBJECT, world) on the standard streams, with errors shown against SOURCE.  */
Status load_and_run (const Invocation *invocation, const Source *source,
                     gboolean (*run) (const void *subject, const World *world),
                     const void *subject);
