#include "config.h"

#include "cli/dispatch.h"

#include "base/text.h"
#include "cli/arguments.h"
#include "cli/console.h"
#include "cli/help.h"

static const Command *
command_named (const char *name)
{
  const Command *const *command = commands;
  while (*command && !g_str_equal ((*command)->name, name))
    command++;
  return *command;
}

static gboolean
is_group (const char *prefix)
{
  for (const Command *const *command = commands; *command; command++)
    if (g_str_has_prefix ((*command)->name, prefix))
      return TRUE;
  return FALSE;
}

static const Command *
command_resembling (const char *name)
{
  const Command *nearest = NULL;
  guint least = G_MAXUINT;
  for (const Command *const *command = commands; *command; command++) {
    guint distance = text_typo_distance (name, (*command)->name);
    if (distance < least) {
      least = distance;
      nearest = *command;
    }
  }
  return nearest;
}

static const Option *
option_named (const Option *const *options, const char *name)
{
  while (*options && !g_str_equal ((*options)->name, name))
    options++;
  return *options;
}

static Status
validate_option (const Invocation *invocation, const char *name)
{
  const Option *option = option_named (global_options, name);
  if (!option)
    option = option_named (invocation->command->options, name);
  if (!option)
    return console_misuse (invocation, "'%s' has no option --%s", invocation->command->name, name);
  for (char *const *value = option_values (invocation, option); *value; value++) {
    const char *wanted = option_complaint (option, *value);
    if (wanted)
      return console_misuse (invocation, "--%s takes %s, not '%s'", name, wanted, *value);
  }
  return STATUS_OK;
}

static Status
validate_and_run (const Invocation *invocation)
{
  const Command *command = invocation->command;
  if (option_given (invocation, &option_help)) {
    help_command (invocation->out, command);
    return STATUS_OK;
  }
  GHashTableIter given;
  g_hash_table_iter_init (&given, invocation->values);
  for (void *name; g_hash_table_iter_next (&given, &name, NULL);)
    if (validate_option (invocation, name) != STATUS_OK)
      return STATUS_TROUBLE;

  guint count = g_strv_length (invocation->operands);
  if (count < command->fewest_operands)
    return console_misuse (invocation, "'%s' needs %s", command->name, command->operands);
  if (count > command->most_operands)
    return console_misuse (invocation, "'%s' is one operand too many for '%s'",
                           invocation->operands[command->most_operands], command->name);
  return command->run (invocation);
}

static Status
unknown_command (const Invocation *invocation, const char *name)
{
  const Command *meant = command_resembling (name);
  if (meant)
    return console_misuse (invocation, "there is no command '%s'; did you mean '%s'?", name,
                           meant->name);
  return console_misuse (invocation, "there is no command '%s'", name);
}

/* Handles a command line that stops at PREFIX: "", or a group's name and a space.  */
static Status
lacks_command (const Invocation *invocation, const char *prefix)
{
  if (option_given (invocation, &option_help)) {
    help_overview (invocation->out, prefix);
    return STATUS_OK;
  }
  GPtrArray *names = g_ptr_array_new ();
  for (const Command *const *command = commands; *command; command++)
    if (g_str_has_prefix ((*command)->name, prefix))
      g_ptr_array_add (names, (char *) (*command)->name);
  char *choices = *prefix ? text_join (names, "or") : g_strdup ("a command or a file");
  console_misuse (invocation, "expected %s", choices);
  g_free (choices);
  g_ptr_array_unref (names);
  return STATUS_TROUBLE;
}

static gboolean
looks_like_file (const char *word)
{
  return g_str_equal (word, "-") || strpbrk (word, "./") || g_file_test (word, G_FILE_TEST_EXISTS);
}

static Status
dispatch_words (Invocation *invocation, char **words)
{
  char *prefix = g_strconcat (words[0], " ", NULL);
  gboolean has_two_words = is_group (prefix);
  char *name = has_two_words ? g_strconcat (prefix, words[1], NULL) : g_strdup (words[0]);
  invocation->command = command_named (name);
  if (invocation->command)
    invocation->operands = words + 1 + has_two_words;
  else if (!has_two_words && looks_like_file (name)) {
    invocation->command = command_named ("run");
    invocation->operands = words;
  }

  Status status;
  if (invocation->command)
    status = validate_and_run (invocation);
  else if (has_two_words && !words[1])
    status = lacks_command (invocation, prefix);
  else
    status = unknown_command (invocation, name);
  g_free (name);
  g_free (prefix);
  return status;
}

Status
dispatch (char **argv, Output *out)
{
  Invocation invocation = {
    .values = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_strfreev),
    .out = out,
  };
  char **words = NULL;
  GError *error = NULL;
  Status status = STATUS_OK;
  if (!arguments_parse (argv, invocation.values, &words, &error)) {
    status = console_misuse (&invocation, "%c%s", g_ascii_tolower (error->message[0]),
                             error->message + 1);
    g_error_free (error);
  } else if (option_given (&invocation, &option_version))
    output_text (out, "quintet " PACKAGE_VERSION "\n");
  else
    status = words ? dispatch_words (&invocation, words) : lacks_command (&invocation, "");
  g_strfreev (words);
  g_hash_table_unref (invocation.values);
  return status;
}
