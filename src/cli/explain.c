/* quintet explain.  */
#include "view/explain.h"
#include "cli/console.h"
#include "cli/view.h"

static const Option option_page = { "output", OPTION_TEXT, "PAGE.html",
                                    "write the page to this file, or to standard output for -",
                                    'o' };

static Status
refuse (const Source *source, guint size, const char *unit, guint limit)
{
  return console_trouble ("'%s' is too large for a page: it has %u %s, and the limit is %u\n"
                          "The commands tokens, tree, trace, ast and bytecode have no such limit.",
                          source->name, size, unit, limit);
}

static Status
show (const Invocation *invocation, const Program *program)
{
  const Source *source = program->source;
  guint tokens = program->parse.tokens->list->len - 1;
  if (source->refusal)
    return STATUS_REJECTED;
  if (tokens > EXPLAIN_TOKEN_LIMIT)
    return refuse (source, tokens, "tokens", EXPLAIN_TOKEN_LIMIT);
  if (source->length > EXPLAIN_BYTE_LIMIT)
    return refuse (source, source->length, "bytes", EXPLAIN_BYTE_LIMIT);
  return view_write_page (invocation, option_text (invocation, &option_page, NULL),
                          explain_page (program));
}

static Status
explain (const Invocation *invocation)
{
  if (!option_given (invocation, &option_page))
    return console_misuse (invocation, "explain needs -o and the name of the page to write");
  return view_program (invocation, PROGRAM_RECORDED, show);
}

const Command command_explain = {
  .name = "explain",
  .operands = "FILE -o PAGE.html",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "write one page with all these views, linked, and a parser to step through",
  .details =
      "The page needs no network and no other file. A faulty program gets a page too, with its\n"
      "errors in place, and the exit status is then 1.",
  .options = OPTIONS (&option_page, &option_lang, &option_max_errors),
  .run = explain,
};
