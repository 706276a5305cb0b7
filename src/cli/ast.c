/* quintet ast.  */
#include "cli/view.h"
#include "view/tree.h"

static Status
show (const Invocation *invocation, const Program *program)
{
  view_tree (invocation, program->source, tree_of_ast (program->parse.tree->root));
  return STATUS_OK;
}

static Status
ast (const Invocation *invocation)
{
  return view_program (invocation, PROGRAM_CHECKED, show);
}

const Command command_ast = {
  .name = "ast",
  .operands = "FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "show the checked tree that all languages share",
  .details =
      "A type follows \":\", a value that the checker computed follows \"=\", and an arrow leads\n"
      "from a name to its declaration.",
  .options = OPTIONS (&option_lang, &option_tree_format, &option_max_errors),
  .run = ast,
};
