/* quintet tokens.  */
#include "cli/view.h"
#include "view/token-list.h"

static const Option option_all = { "all", OPTION_FLAG, NULL,
                                   "also show comments and the scanner's changes of state" };

static Status
show (const Invocation *invocation, const Program *program)
{
  Pen pen = view_pen (invocation);
  if (option_is (invocation, &option_text_or_json, "json"))
    token_list_json (invocation->out, program, option_given (invocation, &option_all));
  else
    token_list_print (&pen, program, option_given (invocation, &option_all));
  return STATUS_OK;
}

static Status
tokens (const Invocation *invocation)
{
  return view_program (invocation, PROGRAM_TOKENS_ONLY | PROGRAM_RECORDED, show);
}

const Command command_tokens = {
  .name = "tokens",
  .operands = "FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "show what the scanner makes of a program",
  .details =
      "Each line has a token's place, kind and text, and the start condition it was matched in.\n"
      "The program need not parse.",
  .options = OPTIONS (&option_lang, &option_all, &option_text_or_json, &option_max_errors),
  .run = tokens,
};
