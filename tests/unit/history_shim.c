#include "history_shim.h"

#include "view/history.h"

gboolean
shim_is_program (const char *path)
{
  return language_of_path (path) != NULL;
}

static Program *
recorded (const char *path)
{
  return program_new (language_of_path (path), source_read (path, NULL), DEFAULT_ERROR_LIMIT,
                      PROGRAM_SYNTAX_ONLY | PROGRAM_RECORDED);
}

void
shim_parse_aloud (const char *path)
{
  Program *program = recorded (path);
  const Parser *parser = program->language->syntax->parser;
  Ast *tree = ast_new (program->source, program->parse.tokens);
  *parser->debug = TRUE;
  parser->run (tree, tokens_at (program->parse.tokens, 0));
  *parser->debug = FALSE;
  ast_free (tree);
  program_free (program);
}

static void
append_states (GString *out, const History *history, int top)
{
  if (top != NO_STEP)
    append_states (out, history, history->pushed[top].below);
  g_string_append_printf (out, " %d", history->steps[top + 1].state);
}

char *
shim_history (const char *path)
{
  Program *program = recorded (path);
  History *history = history_new (program);
  GString *out = g_string_new (NULL);
  gboolean has_read = FALSE;
  for (int i = 0; i <= history->last; i++) {
    const Step *step = &history->steps[i];
    g_string_append (out, "Stack now");
    append_states (out, history, i - 1);
    g_string_append (out, step->has_lookahead && !has_read ? "\nReading a token\n" : "\n");
    has_read = step->has_lookahead && step->kind == STEP_REDUCE;
    if (step->kind == STEP_SHIFT)
      g_string_append_printf (out, "Shifting token %s\n",
                              glossary_symbol (history->glossary, history->pushed[i].symbol));
    else if (step->kind == STEP_REDUCE)
      g_string_append_printf (out, "Reducing stack by rule %d (line %d):\n", step->rule,
                              history->parser->rule (step->rule).line);
    else
      g_string_append (out, step->kind == STEP_ACCEPT ? "accept\n" : "error\n");
  }
  history_free (history);
  program_free (program);
  return g_string_free (out, FALSE);
}
