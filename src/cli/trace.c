/* quintet trace.  */
#include "view/trace.h"
#include "cli/view.h"

static Status
show (const Invocation *invocation, const Program *program)
{
  Pen pen = view_pen (invocation);
  History *history = history_new (program);
  if (option_is (invocation, &option_text_or_json, "json"))
    trace_json (invocation->out, history);
  else
    trace_print (&pen, history);
  history_free (history);
  return STATUS_OK;
}

static Status
trace (const Invocation *invocation)
{
  return view_program (invocation, PROGRAM_SYNTAX_ONLY | PROGRAM_RECORDED, show);
}

const Command command_trace = {
  .name = "trace",
  .operands = "FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "show the parser's shifts and reductions",
  .details =
      "States have the numbers of \"bison --report\". A lookahead of \"-\" means that the parser\n"
      "reduced without reading one.",
  .options = OPTIONS (&option_lang, &option_text_or_json, &option_max_errors),
  .run = trace,
};
