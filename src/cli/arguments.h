/* Sorting the words of a command line into options and the rest.  */
#pragma once

#include "cli/command.h"

/* Those that every command takes. Null-terminated.  */
extern const Option *const global_options[];

/* Puts each option's values into VALUES, under its name, and the other words into WORDS. It takes
   the options of all commands, since they may come before the command's name.  */
gboolean arguments_parse (char **argv, GHashTable *values, char ***words, GError **error);
