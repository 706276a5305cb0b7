/* quintet run.  */
#include "cli/console.h"
#include "cli/load.h"

static gboolean
run_program (const void *program, const World *world)
{
  return program_run (program, world);
}

static Status
run (const Invocation *invocation)
{
  Program *program = load_program (invocation, invocation->operands[0], PROGRAM_CHECKED);
  if (!program)
    return STATUS_TROUBLE;
  console_report (invocation, program->diagnostics);
  Status status = program_is_valid (program)
                      ? load_and_run (invocation, program->source, run_program, program)
                      : STATUS_REJECTED;
  program_free (program);
  return status;
}

const Command command_run = {
  .name = "run",
  .operands = "FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "check a program, then run it",
  .details = "'quintet FILE' does the same. A step is a loop round or a call.",
  .options = OPTIONS (&option_lang, &option_max_steps, &option_max_memory, &option_max_errors),
  .run = run,
};
