#include "cli/help.h"

enum {
  TERM_WIDTH = 30
};

static void
print_row (Output *out, const char *term, const char *meaning)
{
  if (strlen (term) < TERM_WIDTH)
    output_printf (out, "  %-*s%s\n", TERM_WIDTH, term, meaning);
  else
    output_printf (out, "  %s\n  %*s%s\n", term, TERM_WIDTH, "", meaning);
}

static void
print_option (Output *out, const Option *option)
{
  GString *term = g_string_new (NULL);
  if (option->letter)
    g_string_append_printf (term, "-%c, ", option->letter);
  g_string_append_printf (term, "--%s", option->name);
  if (option->placeholder)
    g_string_append_printf (term, " %s", option->placeholder);
  print_row (out, term->str, option->help);
  g_string_free (term, TRUE);
}

static char *
synopsis (const Command *command)
{
  return g_strchomp (g_strconcat (command->name, " ", command->operands, NULL));
}

void
help_overview (Output *out, const char *prefix)
{
  output_printf (out, "Usage: quintet %sCOMMAND [OPTION]... [OPERAND]...\n", prefix);
  if (!*prefix)
    output_text (
        out, "   or: quintet [OPTION]... FILE\n"
             "Run, check and look inside programs in teaching languages, and compare grammars.\n");
  output_text (out, "\nCommands:\n");
  for (const Command *const *command = commands; *command; command++)
    if (g_str_has_prefix ((*command)->name, prefix)) {
      char *term = synopsis (*command);
      print_row (out, term, (*command)->summary);
      g_free (term);
    }
  output_text (out, "\nOptions:\n");
  print_option (out, &option_color);
  print_option (out, &option_help);
  print_option (out, &option_version);
  output_text (
      out,
      "\n'quintet COMMAND --help' lists a command's own options. A FILE of - is standard input.\n"
      "Exit status: 0 success; 1 rejected, failed or different; 2 wrong usage or an unusable\n"
      "file; 3 run-time error; 4 no difference found, but equality not proved.\n");
}

void
help_command (Output *out, const Command *command)
{
  char *usage = synopsis (command);
  output_printf (out, "Usage: quintet %s [OPTION]...\n%c%s.\n", usage,
                 g_ascii_toupper (command->summary[0]), command->summary + 1);
  g_free (usage);
  if (command->details)
    output_printf (out, "\n%s\n", command->details);
  output_text (out, "\nOptions:\n");
  for (const Option *const *option = command->options; *option; option++)
    print_option (out, *option);
  print_option (out, &option_color);
  print_option (out, &option_help);
}
