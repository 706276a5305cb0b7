#include "cli/view.h"

#include "cli/console.h"
#include "view/tree-format.h"

#include <unistd.h>

const Option option_tree_format = { "format", OPTION_CHOICE, "text|json|dot",
                                    "the form of the output (default: text)" };

Pen
view_pen (const Invocation *invocation)
{
  return (Pen){ invocation->out, console_has_color (invocation, STDOUT_FILENO) };
}

Status
view_program (const Invocation *invocation, ProgramFlags flags,
              Status (*show) (const Invocation *invocation, const Program *program))
{
  Program *program = load_program (invocation, invocation->operands[0], flags);
  if (!program)
    return STATUS_TROUBLE;
  Status status = show (invocation, program);
  console_report (invocation, program->diagnostics);
  if (status == STATUS_OK && !program_is_valid (program))
    status = STATUS_REJECTED;
  program_free (program);
  return status;
}

Status
view_write_page (const Invocation *invocation, const char *path, GString *page)
{
  Status status = console_write_file (invocation, path, page);
  g_string_free (page, TRUE);
  return status;
}

void
view_tree (const Invocation *invocation, const Source *source, GArray *rows)
{
  Pen pen = view_pen (invocation);
  if (option_is (invocation, &option_tree_format, "json"))
    tree_json (invocation->out, source, rows);
  else if (option_is (invocation, &option_tree_format, "dot"))
    tree_dot (invocation->out, source, rows);
  else
    tree_print (&pen, source, rows);
  g_array_unref (rows);
}
