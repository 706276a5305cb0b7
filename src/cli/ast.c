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
  "ast",
  "FILE",
  1,
  1,
  "show the checked tree that all languages share",
  "A type follows \":\", a value that the checker computed follows \"=\", and an arrow leads\n"
  "from a name to its declaration.",
  OPTIONS (&option_lang, &option_tree_format, &option_max_errors),
  ast,
};
