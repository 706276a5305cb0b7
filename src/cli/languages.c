/* quintet languages.  */
#include "cli/command.h"
#include "language/language.h"

static Status
list_languages (const Invocation *invocation)
{
  for (const Language *const *language = languages; *language; language++) {
    char *extensions = g_strjoinv (" ", (char **) (*language)->extensions);
    output_printf (invocation->out, "%-12s%-12s%s\n", (*language)->name, (*language)->syntax->title,
                   extensions);
    g_free (extensions);
  }
  return STATUS_OK;
}

const Command command_languages = {
  .name = "languages",
  .operands = "",
  .summary = "list the languages and their file extensions",
  .options = OPTIONS (NULL),
  .run = list_languages,
};
