/* The text of --help, made from the table of commands.  */
#pragma once

#include "cli/command.h"

/* Lists the commands whose names begin with PREFIX: all for "", or a group such as "minila ".  */
void help_overview (Output *out, const char *prefix);
void help_command (Output *out, const Command *command);
