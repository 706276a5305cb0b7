/* The table of commands. Each is defined in a file of its own, named after it.  */
#include "cli/command.h"

const Command *const commands[] = {
  NULL,
};
