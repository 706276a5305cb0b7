/* quintet grammar diagram.  */
#include "base/file.h"
#include "base/stack.h"
#include "cli/console.h"
#include "cli/grammar-load.h"
#include "cli/view.h"
#include "view/grammar-page.h"
#include "view/railroad.h"

static const Option option_file = { "output", OPTION_TEXT, "FILE",
                                    "write an .svg or .html file, or SVG to standard output for -",
                                    'o' };

static void
warn_if_unclear (const Term *leaf, void *diagnostics)
{
  if (leaf->kind == TERM_UNCLEAR)
    diagnostics_warning (diagnostics, KIND_SYNTAX, leaf->span,
                         "this has no certain meaning, and is drawn as it is written");
}

static void
warn_of_unclear (void *data)
{
  Grammar *grammar = data;
  for (int i = 0; i < (int) grammar->rules->len; i++)
    grammar_visit_leaves (grammar_rule (grammar, i)->body, warn_if_unclear, grammar->diagnostics);
  diagnostics_finish (grammar->diagnostics);
}

static GString *
page_of (const Grammar *grammar, const char *operand)
{
  const Language *language = language_named (operand);
  char *title = g_path_get_basename (language ? language->syntax->title : grammar->source->name);
  GString *page = grammar_page_of_diagrams (grammar, title);
  g_free (title);
  return page;
}

static Status
diagram (const Invocation *invocation)
{
  const char *path = option_text (invocation, &option_file, "");
  gboolean is_page = file_has_extension (path, ".html") || file_has_extension (path, ".htm");
  if (!is_page && !file_has_extension (path, ".svg") && !g_str_equal (path, "-"))
    return console_misuse (invocation,
                           "grammar diagram needs -o and a name that ends in .svg or .html");
  Grammar *grammar;
  Status status = grammar_load_operands (invocation, &grammar, 1);
  if (status != STATUS_OK)
    return status;
  stack_call (grammar->depth, warn_of_unclear, grammar);
  console_report (invocation, grammar->diagnostics);
  status = view_write_page (invocation, path,
                            is_page ? page_of (grammar, invocation->operands[0])
                                    : railroad_file (grammar));
  grammar_free (grammar);
  return status;
}

const Command command_grammar_diagram = {
  .name = "grammar diagram",
  .operands = "GRAMMAR -o FILE",
  .fewest_operands = 1,
  .most_operands = 1,
  .summary = "draw a railroad diagram of each rule",
  .details =
      "GRAMMAR is a .y file, an .ebnf file, or a language's name for its amended specification.",
  .options = OPTIONS (&option_file, &option_start),
  .run = diagram,
};
