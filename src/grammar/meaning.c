#include "grammar/meaning.h"

#include "grammar/earley.h"
#include "grammar/follow.h"
#include "grammar/lower.h"
#include "grammar/table.h"

enum {

  LONGEST_ALTERNATIVE = 5000
};

void
meaning_refuse_size (const Grammar *grammar, GError **error)
{
  g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_NOMEM,
               "'%s' is too large: the limits are %d terminals, rules and groups, %d symbols in an "
               "alternative, and %d symbols in all after rewriting",
               grammar->source->name, 2 * GRAMMAR_SYMBOL_LIMIT, LONGEST_ALTERNATIVE,
               CFG_SIZE_LIMIT);
}

/* Frees CFG and returns null if it is too large.  */
static Cfg *
within_limits (Cfg *cfg)
{
  gboolean is_within =
      cfg && cfg->symbols->len <= 2 * GRAMMAR_SYMBOL_LIMIT && cfg->size < CFG_SIZE_LIMIT;
  for (guint i = 0; is_within && i < cfg->alternatives->len; i++)
    is_within = ((Alternative *) cfg->alternatives->pdata[i])->length <= LONGEST_ALTERNATIVE;
  if (!is_within)
    g_clear_pointer (&cfg, cfg_free);
  return cfg;
}

/* A grammar with the nonterminals of OLD, in order, and no alternatives yet.  */
static Cfg *
same_symbols (const Cfg *old, int terminal_count)
{
  Cfg *cfg = cfg_new (terminal_count);
  for (guint i = old->terminal_count; i < old->symbols->len; i++)
    cfg_add_symbol (cfg, cfg_symbol (old, i)->rule, cfg_symbol (old, i)->is_helper);
  cfg->start = old->start - old->terminal_count + terminal_count;
  return cfg;
}

static int
letter_of (const Report *report, const Lettering *lettering, int token)
{
  if (token == REPORT_END)
    return LETTER_END;
  const ReportSymbol *symbol = report_symbol (report, token);
  return symbol->is_terminal && symbol->index >= 0 ? lettering->of_terminal[symbol->index]
                                                   : NO_LETTER;
}

/* Frees OLD, which is over bison's tokens, and returns it over letters.  */
static Cfg *
in_letters (Cfg *old, const Report *report, const Alphabet *alphabet, const Lettering *lettering)
{
  Cfg *cfg = same_symbols (old, alphabet->letters->len);
  int shift = cfg->terminal_count - old->terminal_count;
  GArray *row = row_new ();
  for (guint i = 0; i < old->alternatives->len; i++) {
    const Alternative *alternative = old->alternatives->pdata[i];
    int rule = cfg_symbol (old, alternative->left)->rule;
    gboolean is_skipped = rule != NO_RULE && lettering->is_skipped[rule];
    g_array_set_size (row, 0);
    if (is_skipped)
      row_add (row, lettering->of_rule[rule]);
    for (guint k = 0; !is_skipped && k < alternative->length; k++) {
      int symbol = alternative->symbols[k];
      row_add (row, cfg_is_terminal (old, symbol) ? letter_of (report, lettering, symbol)
                                                  : symbol + shift);
    }
    gboolean has_letters = TRUE; /* What only a skipped rule leads to has none.  */
    for (guint k = 0; k < row->len; k++)
      has_letters &= row_at (row, k) != NO_LETTER;
    if (has_letters)
      cfg_add (cfg, alternative->left + shift, row, alternative->origin, NULL);
  }
  g_array_unref (row);
  cfg_free (old);
  return cfg_finish (cfg);
}

/* Frees OLD, and returns it with each EOF as an empty symbol that no token may follow.  */
static Cfg *
without_end (Cfg *old)
{
  Cfg *cfg = same_symbols (old, old->terminal_count);
  int end = cfg_add_symbol (cfg, NO_RULE, TRUE);
  Arena arena = { 0 };
  Bits *tokens = bits_new (&arena, cfg->terminal_count);
  for (int i = CFG_END + 1; i < cfg->terminal_count; i++)
    bits_add (tokens, i);
  GArray *row = row_new ();
  cfg_add (cfg, end, row, NO_ORIGIN, tokens);
  for (guint i = 0; i < old->alternatives->len; i++) {
    const Alternative *alternative = old->alternatives->pdata[i];
    g_array_set_size (row, 0);
    for (guint k = 0; k < alternative->length; k++)
      row_add (row, alternative->symbols[k] == CFG_END ? end : alternative->symbols[k]);
    cfg_add (cfg, alternative->left, row, alternative->origin, NULL);
  }
  if (cfg_symbol (cfg_finish (cfg), end)->alternatives->len > 0)
    cfg = follow_enforce (cfg, tokens);
  g_array_unref (row);
  arena_clear (&arena);
  cfg_free (old);
  return cfg;
}

static int *
tokens_of_letters (const Grammar *grammar, const Alphabet *alphabet, const Lettering *lettering)
{
  int *tokens = g_new (int, alphabet->letters->len);
  gboolean is_one_to_one = TRUE;
  for (guint i = 0; i < alphabet->letters->len; i++)
    tokens[i] = -1;
  for (guint i = 0; i < grammar->rules->len; i++)
    is_one_to_one &= lettering->of_rule[i] == NO_LETTER;
  for (guint i = 0; i < grammar->report->symbols->len; i++) {
    int letter = letter_of (grammar->report, lettering, i);
    if (letter != NO_LETTER) {
      is_one_to_one &= tokens[letter] < 0;
      tokens[letter] = i;
    }
  }
  if (!is_one_to_one)
    g_clear_pointer (&tokens, g_free);
  return tokens;
}

static Meaning *
complete (Meaning meaning, GError **error)
{
  if ((meaning.cfg = within_limits (meaning.cfg)))
    meaning.cfg = within_limits (without_end (meaning.cfg));
  if (meaning.cfg)
    return g_memdup2 (&meaning, sizeof meaning);
  meaning_refuse_size (meaning.grammar, error);
  g_free (meaning.tokens);
  return NULL;
}

Meaning *
meaning_new (const Grammar *grammar, const Alphabet *alphabet, int side, GError **error)
{
  Meaning meaning = { grammar };
  if (!grammar->report)
    meaning.cfg = lower_to_letters (grammar, alphabet, side);
  else if ((meaning.cfg = automaton_language (grammar->report, &meaning.conflicts))) {
    meaning.cfg = in_letters (meaning.cfg, grammar->report, alphabet, alphabet->sides + side);
    meaning.tokens = tokens_of_letters (grammar, alphabet, alphabet->sides + side);
  }
  return complete (meaning, error);
}

Meaning *
meaning_of_lexical_rule (const Grammar *grammar, int rule, GError **error)
{
  return complete ((Meaning){ grammar, lower_to_characters (grammar, rule) }, error);
}

void
meaning_free (Meaning *meaning)
{
  if (!meaning)
    return;
  cfg_free (meaning->cfg);
  g_free (meaning->tokens);
  g_free (meaning);
}

GArray *
meaning_tokens (const Meaning *meaning, const GArray *sentence)
{
  GArray *tokens = meaning->tokens ? row_new () : NULL;
  for (guint i = 0; tokens && i < sentence->len; i++)
    if (meaning->tokens[row_at (sentence, i)] >= 0)
      row_add (tokens, meaning->tokens[row_at (sentence, i)]);
    else
      g_clear_pointer (&tokens, g_array_unref);
  return tokens;
}

gboolean
meaning_has (const Meaning *meaning, const GArray *sentence)
{
  if (!meaning->tokens || meaning->grammar->report->is_glr)
    return earley_accepts (meaning->cfg, sentence);
  GArray *tokens = meaning_tokens (meaning, sentence);
  gboolean has = tokens && table_accepts (meaning->grammar->report, tokens);
  g_clear_pointer (&tokens, g_array_unref);
  return has;
}
