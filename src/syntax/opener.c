#include "syntax/opener.h"

typedef struct {
  guint token, indentation; /* Of its line.  */
} Opener;

const Bracket *
opener_bracket_with (const Syntax *syntax, int opener, int closer)
{
  for (const Bracket *bracket = syntax->brackets; bracket->opener; bracket++)
    if (bracket->opener == opener || bracket->closer == closer)
      return bracket;
  return NULL;
}

/* An opener stays on the stack until its construct is reduced, which may be after its closer.  */
const Bracket *
opener_innermost (const Probe *probe, guint *token)
{
  guint closed = 0;
  for (guint i = 0; i + 1 < probe_depth (probe); i++) {
    StackEntry entry = probe_entry (probe, i);
    int symbol = probe->syntax->parser->symbol_entering (entry.state);
    const Bracket *opened = opener_bracket_with (probe->syntax, symbol, TOKEN_END);
    *token = entry.token;
    if (opened && closed == 0)
      return opened;
    closed += (opener_bracket_with (probe->syntax, TOKEN_END, symbol) != NULL) - (opened != NULL);
  }
  return NULL;
}

/* The column of the token at INDEX if it is the first on its line, and otherwise 0.  */
static guint
leading_column (const Tokens *tokens, const Source *source, guint index)
{
  guint32 start = tokens_at (tokens, index)->span.start;
  guint32 gap = tokens_at (tokens, index - 1)->span.end;
  return gap < start && memchr (source->text + gap, '\n', start - gap)
             ? source_position (source, start).column
             : 0;
}

guint
opener_misindented (const Syntax *syntax, const Tokens *tokens, const Source *source, guint from,
                    guint to, int closer)
{
  GArray *open = g_array_new (FALSE, FALSE, sizeof (Opener));
  guint culprit = from, indentation = 0;
  for (guint i = from + 1; i < to && culprit == from; i++) {
    int kind = tokens_at (tokens, i)->kind;
    guint column = leading_column (tokens, source, i);
    indentation = column > 0 ? column : indentation;
    const Bracket *opened = opener_bracket_with (syntax, kind, TOKEN_END);
    if (opened && opened->closer == closer)
      g_array_append_vals (open, &(Opener){ i, indentation }, 1);
    if (kind != closer || open->len == 0)
      continue;
    Opener opener = g_array_index (open, Opener, open->len - 1);
    g_array_set_size (open, open->len - 1);
    if (column > 0 && column < opener.indentation)
      culprit = opener.token;
  }
  g_array_unref (open);
  return culprit;
}
