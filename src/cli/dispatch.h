/* From the words of a command line to a call of the command that they name.  */
#pragma once

#include "cli/command.h"

Status dispatch (char **argv, Output *out);
