/* quintet tree.  */
#include "view/tree.h"
#include "cli/view.h"

static const Option option_raw = { "raw", OPTION_FLAG, NULL,
                                   "keep the helper rules and the names of parser.y" };

static Status
show (const Invocation *invocation, const Program *program)
{
  History *history = history_new (program);
  view_tree (invocation, program->source,
             tree_of_parse (history, option_given (invocation, &option_raw)));
  history_free (history);
  return STATUS_OK;
}

static Status
tree (const Invocation *invocation)
{
  return view_program (invocation, PROGRAM_SYNTAX_ONLY | PROGRAM_RECORDED, show);
}

const Command command_tree = {
  .name = "tree",
  .operands = "FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "show the parse tree, under the specification's rule names",
  .details = "After a syntax error it shows the pieces that the parser had finished.",
  .options = OPTIONS (&option_lang, &option_raw, &option_tree_format, &option_max_errors),
  .run = tree,
};
