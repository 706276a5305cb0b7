/* quintet minila compile.  */
#include "cli/console.h"
#include "cli/load.h"
#include "minila/compiler.h"

static const Option option_listing = { "output", OPTION_TEXT, "FILE", "write the list to FILE",
                                       'o' };

static Status
compile (const Invocation *invocation)
{
  GError *error = NULL;
  Program *program = load_file (invocation->operands[0], language_named ("minila"),
                                console_error_limit (invocation), PROGRAM_CHECKED, &error);
  if (!program)
    return console_trouble_from (error);
  console_report (invocation, program->diagnostics);
  Status status = STATUS_REJECTED;
  if (program_is_valid (program)) {
    GArray *list = compiler_translate (program->parse.tree);
    GString *text = instruction_list_text (list);
    status = console_write_file (invocation, option_text (invocation, &option_listing, "-"), text);
    g_string_free (text, TRUE);
    g_array_unref (list);
  }
  program_free (program);
  return status;
}

const Command command_minila_compile = {
  .name = "minila compile",
  .operands = "FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "print a Minila program's stack instructions",
  .options = OPTIONS (&option_listing, &option_max_errors),
  .run = compile,
};
