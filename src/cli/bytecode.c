/* quintet bytecode.  */
#include "view/bytecode.h"
#include "cli/view.h"

static const Option option_text_only = { "format", OPTION_CHOICE, "text",
                                         "the form of the output" };

static Status
show (const Invocation *invocation, const Program *program)
{
  Pen pen = view_pen (invocation);
  bytecode_print (&pen, program);
  return STATUS_OK;
}

static Status
bytecode (const Invocation *invocation)
{
  return view_program (invocation, PROGRAM_CHECKED, show);
}

const Command command_bytecode = {
  .name = "bytecode",
  .operands = "FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "show the interpreter's instructions beside their source lines",
  .details =
      "An instruction's result comes first. $N is a temporary, and @N an instruction to jump to.",
  .options = OPTIONS (&option_lang, &option_text_only, &option_max_errors),
  .run = bytecode,
};
