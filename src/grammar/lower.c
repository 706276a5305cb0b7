#include "grammar/lower.h"

typedef struct {
  const Grammar *grammar;
  const Lettering *lettering; /* Null for characters.  */
  Cfg *cfg;
  int rule;
} Lowering;

static void append_term (Lowering *lowering, GArray *row, const Term *term);

static void
add_row (const Lowering *lowering, int left, const GArray *row)
{
  cfg_add (lowering->cfg, left, row, lowering->cfg->alternatives->len, NULL);
}

/* Gives LEFT each alternative of TERM. For TERM_STAR and TERM_PLUS, LEFT comes before each too.  */
static void
add_alternatives (Lowering *lowering, int left, const Term *term, TermKind form)
{
  if (term->kind == TERM_CHOICE) {
    for (guint i = 0; i < term->count; i++)
      add_alternatives (lowering, left, term->items[i], form);
    return;
  }
  GArray *row = row_new ();
  append_term (lowering, row, term);
  if (form != TERM_STAR)
    add_row (lowering, left, row);
  if (form == TERM_STAR || form == TERM_PLUS)
    add_row (lowering, left, g_array_prepend_val (row, left));
  g_array_unref (row);
}

static int
helper_for (Lowering *lowering, const Term *term)
{
  int helper = cfg_add_symbol (lowering->cfg, lowering->rule, TRUE);
  GArray *row = row_new ();
  if (term->kind == TERM_OPTION || term->kind == TERM_STAR)
    add_row (lowering, helper, row);
  if (term->kind >= TERM_CHOICE)
    add_alternatives (lowering, helper, term->kind == TERM_CHOICE ? term : term->items[0],
                      term->kind);
  for (int c = 1; term->kind == TERM_CHARACTERS && c < CHARACTER_COUNT; c++)
    if (term->members[c] && !lowering->lettering)
      add_row (lowering, helper, g_array_append_val (g_array_set_size (row, 0), c));
  g_array_unref (row);
  return helper;
}

static void
append_terminal (Lowering *lowering, GArray *row, const Term *term)
{
  const char *text = grammar_terminal (lowering->grammar, term->index)->text;
  if (lowering->lettering)
    row_add (row, lowering->lettering->of_terminal[term->index]);
  else if (text && g_str_is_ascii (text))
    for (; *text; text++)
      row_add (row, *text);
  else
    row_add (row, helper_for (lowering, term)); /* It derives nothing.  */
}

static void
append_term (Lowering *lowering, GArray *row, const Term *term)
{
  if (term->kind == TERM_SEQUENCE)
    for (guint i = 0; i < term->count; i++)
      append_term (lowering, row, term->items[i]);
  else if (term->kind == TERM_TERMINAL)
    append_terminal (lowering, row, term);
  else if (term->kind == TERM_END)
    row_add (row, CFG_END);
  else if (term->kind != TERM_RULE)
    row_add (row, helper_for (lowering, term));
  else if (lowering->lettering && lowering->lettering->is_skipped[term->index])
    row_add (row, lowering->lettering->of_rule[term->index]);
  else
    row_add (row, lowering->cfg->terminal_count + term->index);
}

static Cfg *
lower (Lowering lowering, int start)
{
  const Grammar *grammar = lowering.grammar;
  Cfg *cfg = lowering.cfg;
  const gboolean *skipped = lowering.lettering ? lowering.lettering->is_skipped : NULL;
  gboolean *is_reached = skipped ? grammar_reachable (grammar, skipped) : NULL;
  for (guint i = 0; i < grammar->rules->len; i++)
    cfg_add_symbol (cfg, i, FALSE);
  for (lowering.rule = 0; lowering.rule < (int) grammar->rules->len; lowering.rule++) {
    const Term itself = { .kind = TERM_RULE, .index = lowering.rule };
    if (!skipped || is_reached[lowering.rule])
      add_alternatives (
          &lowering, cfg->terminal_count + lowering.rule,
          skipped && skipped[lowering.rule] ? &itself : grammar_rule (grammar, lowering.rule)->body,
          TERM_CHOICE);
  }
  g_free (is_reached);
  cfg->start = cfg->terminal_count + start;
  return cfg_finish (cfg);
}

Cfg *
lower_to_letters (const Grammar *grammar, const Alphabet *alphabet, int side)
{
  return lower ((Lowering){ grammar, alphabet->sides + side, cfg_new (alphabet->letters->len) },
                grammar->start);
}

Cfg *
lower_to_characters (const Grammar *grammar, int rule)
{
  return lower ((Lowering){ grammar, NULL, cfg_new (CHARACTER_COUNT) }, rule);
}
