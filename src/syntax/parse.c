#include "syntax/parse.h"

#include "syntax/recover.h"

static gboolean
run_parser (const Syntax *syntax, const Parse *parse)
{
  return syntax->parser->run (parse->tree, tokens_at (parse->tokens, 0));
}

static Parse
scan (const Syntax *syntax, Diagnostics *diagnostics, gboolean records)
{
  Tokens *tokens = tokens_scan (syntax, diagnostics, records);
  return (Parse){ tokens, ast_new (diagnostics->source, tokens) };
}

Parse
parse_source (const Syntax *syntax, Diagnostics *diagnostics, gboolean records)
{
  Parse parse = scan (syntax, diagnostics, records);
  gboolean is_accepted = diagnostics->errors == 0 && run_parser (syntax, &parse);
  if (!is_accepted && !diagnostics->source->refusal)
    recover_all_errors (syntax, parse.tokens, diagnostics);
  if (records) { /* Only now are a faulty program's twin tokens settled.  */
    parse.tree->steps = steps_new (syntax->parser);
    steps_note_end (parse.tree->steps, run_parser (syntax, &parse));
  }
  if (!is_accepted)
    parse.tree->root = NULL;
  return parse;
}

void
parse_clear (Parse *parse)
{
  g_clear_pointer (&parse->tree, ast_free);
  g_clear_pointer (&parse->tokens, tokens_free);
}

gboolean
parse_accepts (const Syntax *syntax, const Source *source)
{
  Diagnostics *diagnostics = diagnostics_new (source, 0);
  Parse parse = scan (syntax, diagnostics, FALSE);
  gboolean is_accepted = diagnostics->errors == 0 && run_parser (syntax, &parse);
  parse_clear (&parse);
  diagnostics_free (diagnostics);
  return is_accepted;
}
