#include "view/history.h"

#include "syntax/probe.h"

static Pushed
on_top_of (const History *history, int below, int symbol, Span span)
{
  return (Pushed){ symbol, below, below == NO_STEP ? 1 : history->pushed[below].depth + 1, span };
}

/* A rule spans its children that have text. One without any stands at the next token.  */
static Pushed
reduction (const History *history, int step)
{
  ParserRule rule = history->parser->rule (history->steps[step].rule);
  guint32 next = history_next_token (history, step)->span.start;
  Span span = { next, next };
  int child = step - 1;
  for (int i = 0; i < rule.length; i++, child = history->pushed[child].below) {
    Span part = history->pushed[child].span;
    if (span_length (span) == 0)
      span = part;
    else if (span_length (part) > 0)
      span.start = part.start;
  }
  return on_top_of (history, child, rule.left_side, span);
}

History *
history_new (const Program *program)
{
  const Steps *steps = program->parse.tree->steps;
  History *history = g_new (History, 1);
  *history = (History){ program,
                        steps->parser,
                        glossary_new (program->language),
                        &g_array_index (steps->list, Step, 0),
                        (int) steps->list->len - 1,
                        g_new0 (Pushed, steps->list->len) };
  for (int step = 0; step < history->last; step++) {
    const Token *next = history_next_token (history, step);
    history->pushed[step] = history->steps[step].kind == STEP_SHIFT
                                ? on_top_of (history, step - 1, next->kind, next->span)
                                : reduction (history, step);
  }
  return history;
}

void
history_free (History *history)
{
  glossary_free (history->glossary);
  g_free (history->pushed);
  g_free (history);
}

const Token *
history_next_token (const History *history, int step)
{
  return tokens_at (history->program->parse.tokens, history->steps[step].token);
}

GArray *
history_expected (const History *history)
{
  GArray *expected = g_array_new (FALSE, FALSE, sizeof (int));
  if (history->steps[history->last].kind == STEP_ACCEPT)
    return expected;
  /* The real parser may have reduced by default, and so have forgotten some. A probe has not.  */
  Probe *probe = probe_new (history->program->language->syntax);
  for (guint i = 0; i < history->steps[history->last].token; i++)
    probe_shift (probe, tokens_at (history->program->parse.tokens, i)->kind, i);
  if (!probe_accepts (probe, history_next_token (history, history->last)->kind))
    for (int kind = TOKEN_END; kind < history->parser->token_count; kind++)
      if (kind != TOKEN_ERROR && probe_accepts (probe, kind))
        g_array_append_val (expected, kind);
  probe_free (probe);
  return expected;
}
