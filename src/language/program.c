#include "language/program.h"

#include "sema/check.h"
#include "syntax/hint.h"
#include "vm/run.h"

Program *
program_new (const Language *language, Source *source, guint error_limit, ProgramFlags flags)
{
  Program *program = g_new (Program, 1);
  *program = (Program){ language, source, diagnostics_new (source, error_limit) };
  gboolean records = (flags & PROGRAM_RECORDED) != 0;
  if (flags & PROGRAM_TOKENS_ONLY)
    program->parse.tokens = tokens_scan (language->syntax, program->diagnostics, records);
  else
    program->parse = parse_source (language->syntax, program->diagnostics, records);
  if (program_is_valid (program) && !(flags & (PROGRAM_SYNTAX_ONLY | PROGRAM_TOKENS_ONLY)))
    check_tree (language->semantics, program->parse.tree, program->diagnostics);
  diagnostics_finish (program->diagnostics);
  hint_add_all (language->syntax->hints, program->diagnostics);
  return program;
}

void
program_free (Program *program)
{
  parse_clear (&program->parse);
  diagnostics_free (program->diagnostics);
  source_free (program->source);
  g_free (program);
}

gboolean
program_run (const Program *program, const World *world)
{
  const Language *language = program->language;
  GArray *bindings = language->print_result ? world_new_bindings () : NULL;
  gboolean has_succeeded = run_tree (language->semantics, program->parse.tree, world, bindings);
  if (bindings) {
    language->print_result (world->out, has_succeeded ? bindings : NULL);
    g_array_unref (bindings);
  }
  return has_succeeded;
}
