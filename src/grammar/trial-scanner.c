#include "grammar/trial.h"

#include "grammar/derive.h"
#include "grammar/sample.h"
#include "syntax/tokens.h"

enum {
  NOTHING = -2,  /* What a text is, besides one letter: only ignored characters...  */
  NO_TOKEN = -3, /* ...or several tokens, or an error.  */

  WORDS_PER_RULE = 300,
  MOST_SPARE_CHARACTERS = 12,
  MISSES_PER_WORD = 8,
  MOST_DIGITS = 9, /* A longer number may be too large, which no lexical rule tells.  */
};

typedef struct {
  int meaning; /* A letter, or NOTHING.  */
  const Forms *words;
} LexicalRule;

typedef struct {
  const Transcript *transcript;
  Pool *pool;
  GArray *rules; /* The fixed words come first, since they win over a name.  */
  GArray *characters;
  GHashTable *seen;
  GRand *random;
  Trial result;
} Tester;

static void
add_fixed_words (Tester *tester)
{
  const Alphabet *alphabet = tester->transcript->alphabet;
  for (guint i = 0; i < alphabet->letters->len; i++) {
    const Letter *letter = alphabet_letter (alphabet, i);
    LexicalRule rule = { i, tester->pool->empty };
    if (!letter->is_text || !letter->is_used[SIDE_SPECIFICATION] || !g_str_is_ascii (letter->label))
      continue;
    for (gsize k = strlen (letter->label); k-- > 0;)
      rule.words = forms_prepend (tester->pool, letter->label[k], rule.words);
    g_array_append_val (tester->rules, rule);
  }
}

static void
add_rules (Tester *tester)
{
  const Grammar *grammar = tester->transcript->specification;
  const int *letters = tester->transcript->alphabet->sides[SIDE_SPECIFICATION].of_rule;
  for (guint i = 0; i < grammar->rules->len; i++) {
    int letter = grammar_rule (grammar, i)->is_ignored ? NOTHING : letters[i];
    Meaning *meaning = letter != NO_LETTER ? meaning_of_lexical_rule (grammar, i, NULL) : NULL;
    Pooled pooled;
    if (meaning && derive_add_grammar (tester->pool, meaning->cfg, &pooled) && pooled.start)
      g_array_append_vals (tester->rules, &(LexicalRule){ letter, pooled.start }, 1);
    meaning_free (meaning);
  }
}

/* The length of the longest start of TEXT that a rule matches. Sets MEANING to that rule's.  */
static gsize
longest_match (const Tester *tester, const char *text, int *meaning)
{
  gsize longest = 0;
  for (guint i = 0; i < tester->rules->len; i++) {
    LexicalRule rule = g_array_index (tester->rules, LexicalRule, i);
    for (gsize k = 0; text[k] && (rule.words = derive (tester->pool, rule.words, text[k])); k++)
      if (rule.words->shortest == 0 && k + 1 > longest) {
        longest = k + 1;
        *meaning = rule.meaning;
      }
  }
  return longest;
}

static int
as_specified (const Tester *tester, const char *text)
{
  int meaning = NOTHING;
  for (const char *p = text; *p;) {
    gsize length = longest_match (tester, p, &meaning);
    if (length == 0 || (meaning != NOTHING && length < strlen (text)))
      return NO_TOKEN;
    p += length;
  }
  return meaning;
}

/* A token that layout makes counts only if a lexical rule gives it.  */
static gboolean
is_unspecified_layout (const Tester *tester, int token)
{
  const TokenClass *class = syntax_class (tester->transcript->language->syntax, token);
  for (guint i = 0; class && i < tester->rules->len; i++)
    if (g_array_index (tester->rules, LexicalRule, i).meaning
        == transcript_letter (tester->transcript, token))
      return FALSE;
  return class && !class->sample;
}

static gboolean
is_all_of (const Source *source, const Token *token)
{
  /* The token of a line end has no width.  */
  return span_length (token->span) == source->length || g_str_equal (source->text, "\n");
}

static int
as_scanned (const Tester *tester, const Source *source)
{
  Diagnostics *diagnostics = diagnostics_new (source, 1);
  Tokens *tokens = tokens_scan (tester->transcript->language->syntax, diagnostics, FALSE);
  int meaning = diagnostics->errors > 0 ? NO_TOKEN : NOTHING;
  for (const Token *token = tokens_at (tokens, 0); token->kind != TOKEN_END; token++)
    if (!is_unspecified_layout (tester, token->kind))
      meaning = meaning == NOTHING && token->kind >= FIRST_TOKEN && is_all_of (source, token)
                    ? transcript_letter (tester->transcript, token->kind)
                    : NO_TOKEN;
  tokens_free (tokens);
  diagnostics_free (diagnostics);
  return meaning;
}

static const char *
words_for (const Tester *tester, int meaning)
{
  if (meaning >= 0)
    return alphabet_letter (tester->transcript->alphabet, meaning)->label;
  return meaning == NOTHING ? "text to skip" : "an error or several tokens";
}

static gboolean
has_long_number (const char *text)
{
  for (; *text; text++)
    if (strspn (text, "0123456789") > MOST_DIGITS)
      return TRUE;
  return FALSE;
}

static void
try_word (Tester *tester, const GArray *word)
{
  GString *bytes = g_string_new (NULL);
  for (guint i = 0; i < word->len; i++)
    g_string_append_c (bytes, (char) row_at (word, i));
  Source *source = source_new ("word", bytes->str, bytes->len);
  if (!source->refusal && !has_long_number (source->text) && g_str_is_ascii (source->text)
      && strlen (source->text) == source->length
      && g_hash_table_add (tester->seen, g_strdup (source->text))) {
    int specified = as_specified (tester, source->text), scanned = as_scanned (tester, source);
    tester->result.tried++;
    if (specified != scanned && !tester->result.failure)
      tester->result.failure =
          g_strdup_printf ("spec.ebnf takes '%s' as %s, but scanner.l as %s", source->text,
                           words_for (tester, specified), words_for (tester, scanned));
  }
  source_free (source);
  g_string_free (bytes, TRUE);
}

static void
try_rule (Tester *tester, const Forms *words)
{
  for (guint i = 0; i < WORDS_PER_RULE; i++) {
    GArray *word = row_new ();
    guint spare = i * MOST_SPARE_CHARACTERS / WORDS_PER_RULE, before = tester->result.tried;
    derive_sentence (word, tester->pool, words, tester->random, spare);
    try_word (tester, word);
    /* New slips are drawn from all characters, or from the word's own.  */
    for (guint k = 0; k < MISSES_PER_WORD && (i < MISSES_PER_WORD || tester->result.tried > before);
         k++) {
      const char *slip;
      GArray *miss =
          sample_with_slip (word, 0, word->len, k % 4 || word->len == 0 ? tester->characters : word,
                            tester->random, &slip);
      try_word (tester, miss);
      g_array_unref (miss);
    }
    g_array_unref (word);
  }
}

Trial
trial_of_scanner (const Transcript *transcript)
{
  Tester tester = { transcript,
                    pool_new (CHARACTER_COUNT),
                    g_array_new (FALSE, FALSE, sizeof (LexicalRule)),
                    row_new (),
                    g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                    g_rand_new_with_seed (1) };
  add_fixed_words (&tester);
  add_rules (&tester);
  for (int c = 1; c < CHARACTER_COUNT; c++) {
    GArray *alone = g_array_append_val (row_new (), c);
    try_word (&tester, alone);
    if (g_ascii_isprint (c) || g_ascii_isspace (c))
      row_add (tester.characters, c);
    g_array_unref (alone);
  }
  for (guint i = 0; i < tester.rules->len; i++)
    try_rule (&tester, g_array_index (tester.rules, LexicalRule, i).words);
  g_rand_free (tester.random);
  g_hash_table_unref (tester.seen);
  g_array_unref (tester.characters);
  g_array_unref (tester.rules);
  pool_free (tester.pool);
  return tester.result;
}
