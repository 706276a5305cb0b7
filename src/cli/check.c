/* quintet check.  */
#include "cli/console.h"
#include "cli/load.h"

/* JSON is null unless that is the format.  */
static Status
check_file (const Invocation *invocation, const char *path, json_t *json)
{
  Program *program = load_program (
      invocation, path,
      option_given (invocation, &option_syntax_only) ? PROGRAM_SYNTAX_ONLY : PROGRAM_CHECKED);
  if (!program)
    return STATUS_TROUBLE;
  if (json)
    render_diagnostics_json (json, program->diagnostics);
  else
    console_report (invocation, program->diagnostics);
  Status status = program_is_valid (program) ? STATUS_OK : STATUS_REJECTED;
  program_free (program);
  return status;
}

static Status
check (const Invocation *invocation)
{
  const Language *language;
  Status worst = load_language_option (invocation, &language);
  if (worst != STATUS_OK)
    return worst;
  json_t *json = option_is (invocation, &option_text_or_json, "json") ? json_array () : NULL;
  for (char *const *path = invocation->operands; *path; path++) {
    Status status = check_file (invocation, *path, json);
    worst = MAX (worst, status);
  }
  if (json)
    console_print_json (invocation, json);
  return worst;
}

const Command command_check = {
  .name = "check",
  .operands = "FILE...",
  .fewest_operands = 1,
  .most_operands = ANY_NUMBER,
  .summary = "report every error, and run nothing",
  .options = OPTIONS (&option_lang, &option_syntax_only, &option_text_or_json, &option_max_errors),
  .run = check,
};
