/* The table of commands. Each is defined in a file of its own, named after it.  */
#include "cli/command.h"

#define COMMAND(name) extern const Command command_##name;
#include "cli/commands.def"
#undef COMMAND

const Command *const commands[] = {
#define COMMAND(name) &command_##name,
#include "cli/commands.def"
#undef COMMAND
  NULL,
};
