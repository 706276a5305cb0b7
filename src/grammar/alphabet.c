#include "grammar/alphabet.h"

#include "base/text.h"
#include "grammar/vocabulary.h"

typedef struct {
  const Grammar *grammar; /* Null for the missing second one.  */
  Lettering *lettering;
  GHashTable *assumptions;
  GPtrArray *words;
} Side;

static gboolean
is_called (const char *name, const char *wanted, gboolean loosely)
{
  if (!name || !loosely)
    return g_strcmp0 (name, wanted) == 0;
  char *one = grammar_loose_name (name), *other = grammar_loose_name (wanted);
  gboolean is_same = g_str_equal (one, other);
  g_free (one);
  g_free (other);
  return is_same;
}

static gboolean
assume_of_terminals (const Side *side, const char *name, const char *text, gboolean loosely)
{
  for (guint i = 0; side->grammar && i < side->grammar->terminals->len; i++) {
    const char *own = grammar_terminal (side->grammar, i)->name;
    if (is_called (own, name, loosely)) {
      g_hash_table_insert (side->assumptions, (char *) own, (char *) text);
      return TRUE;
    }
  }
  return FALSE;
}

static gboolean
assume_of_rules (const Side *side, const char *name, const char *text)
{
  int rule = side->grammar ? grammar_find_rule (side->grammar, name) : NO_RULE;
  if (rule == NO_RULE)
    return FALSE;
  side->lettering->is_skipped[rule] = TRUE;
  g_hash_table_insert (side->assumptions, (char *) grammar_rule (side->grammar, rule)->name,
                       (char *) text);
  return TRUE;
}

static gboolean
assume (const Side *sides, const char *assumption, GError **error)
{
  const char *sign = strchr (assumption, '=');
  if (!sign || sign == assumption || !sign[1]) {
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                 "'--token' takes NAME=TEXT, not '%s'", assumption);
    return FALSE;
  }
  char *written = g_strndup (assumption, sign - assumption), *name = grammar_bare_name (written);
  guint found = 0;
  for (int attempt = 0; attempt < 3 && found == 0; attempt++)
    for (int i = 0; i < 2; i++)
      found += attempt < 2 ? assume_of_terminals (sides + i, name, sign + 1, attempt == 1)
                           : assume_of_rules (sides + i, name, sign + 1);
  if (found == 0)
    g_set_error (error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE,
                 "'--token %s': neither grammar has a token named '%s'", assumption, name);
  g_free (name);
  g_free (written);
  return found > 0;
}

static void
pair_words (Side *sides)
{
  for (Side *side = sides; side < sides + 2; side++) {
    g_clear_pointer (&side->words, g_ptr_array_unref);
    side->words = side->grammar ? vocabulary_new (side->grammar, side->lettering->is_skipped,
                                                  side->assumptions)
                                : g_ptr_array_new ();
  }
  vocabulary_pair (sides[0].words, sides[1].words);
}

/* From each loose name to the first rule that has it, plus 1.  */
static GHashTable *
rules_by_loose_name (const Grammar *grammar)
{
  GHashTable *rules = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = grammar->rules->len; i-- > 0;)
    g_hash_table_insert (rules, grammar_loose_name (grammar_rule (grammar, i)->name),
                         GUINT_TO_POINTER (i + 1));
  return rules;
}

/* Skips each rule of SIDE that is named like a token which OTHER has left over.  */
static void
skip_lexical_rules (const Side *side, const Side *other)
{
  GHashTable *rules = rules_by_loose_name (side->grammar);
  GHashTable *other_rules = rules_by_loose_name (other->grammar);
  for (guint i = 0; i < other->words->len; i++) {
    const Word *word = other->words->pdata[i];
    char *alias = word->name && word->text ? grammar_loose_name (word->text) : NULL;
    guint names = word->partner || word->same ? 0 : word->short_names->len + (alias != NULL);
    for (guint k = 0; k < names; k++) {
      const char *name = k < word->short_names->len ? word->short_names->pdata[k] : alias;
      int rule = GPOINTER_TO_INT (g_hash_table_lookup (rules, name)) - 1;
      if (rule != NO_RULE && rule != side->grammar->start
          && (word->is_used || !g_hash_table_contains (other_rules, name))) {
        side->lettering->is_skipped[rule] = TRUE;
        break;
      }
    }
    g_free (alias);
  }
  g_hash_table_unref (other_rules);
  g_hash_table_unref (rules);
}

static int
add_letter (Alphabet *alphabet, const char *label, gboolean is_text)
{
  Letter *letter = ARENA_NEW (&alphabet->arena, Letter, 1);
  *letter = (Letter){ arena_copy (&alphabet->arena, label, strlen (label)), is_text };
  g_ptr_array_add (alphabet->letters, letter);
  return alphabet->letters->len - 1;
}

static const char *
text_of (const Word *word)
{
  return word->text || !word->partner ? word->text : word->partner->text;
}

/* TAKEN holds the labels so far. No two letters get the same.  */
static void
name_letter (Alphabet *alphabet, Word *word, GHashTable *taken)
{
  const char *text = text_of (word);
  gboolean is_text = text && !g_hash_table_contains (taken, text);
  GString *label = g_string_new (is_text || !word->name ? text : word->name);
  while (g_hash_table_contains (taken, label->str))
    g_string_append_c (g_string_prepend_c (label, '<'), '>');
  word->letter = add_letter (alphabet, label->str, is_text);
  if (word->partner)
    word->partner->letter = word->letter;
  g_hash_table_add (taken, g_string_free (label, FALSE));
}

static void
name_letters (Alphabet *alphabet, const Side *sides)
{
  GHashTable *taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (int texts_only = TRUE; texts_only >= FALSE; texts_only--)
    for (const Side *side = sides; side < sides + 2; side++)
      for (guint i = 0; i < side->words->len; i++) {
        Word *word = side->words->pdata[i];
        if (!word->letter && !word->same && (text_of (word) || !texts_only))
          name_letter (alphabet, word, taken);
      }
  g_hash_table_unref (taken);
}

static void
record_letters (const Alphabet *alphabet, const Side *side, int number)
{
  for (guint i = 0; i < side->words->len; i++) {
    const Word *word = side->words->pdata[i];
    int letter = word->same ? word->same->letter : word->letter;
    if (word->terminal >= 0)
      side->lettering->of_terminal[word->terminal] = letter;
    else
      side->lettering->of_rule[word->rule] = letter;
    alphabet_letter (alphabet, letter)->is_known[number] = TRUE;
    alphabet_letter (alphabet, letter)->is_used[number] |= word->is_used;
  }
}

static int *
no_letters (Alphabet *alphabet, guint count)
{
  int *letters = ARENA_NEW (&alphabet->arena, int, count + 1);
  for (guint i = 0; i < count; i++)
    letters[i] = NO_LETTER;
  return letters;
}

static Side
open_side (Alphabet *alphabet, const Grammar *grammar, Lettering *lettering)
{
  if (grammar) {
    *lettering = (Lettering){ no_letters (alphabet, grammar->terminals->len),
                              no_letters (alphabet, grammar->rules->len),
                              ARENA_NEW (&alphabet->arena, gboolean, grammar->rules->len) };
    for (guint i = 0; i < grammar->rules->len; i++)
      lettering->is_skipped[i] = grammar_rule (grammar, i)->is_token;
  }
  return (Side){ grammar, lettering, g_hash_table_new (g_str_hash, g_str_equal) };
}

Alphabet *
alphabet_new (const Grammar *a, const Grammar *b, char *const *assumptions, GError **error)
{
  g_assert (a); /* Only B may be absent.  */
  Alphabet *alphabet = g_new0 (Alphabet, 1);
  alphabet->letters = g_ptr_array_new ();
  add_letter (alphabet, "EOF", FALSE);
  Side sides[] = { open_side (alphabet, a, alphabet->sides),
                   open_side (alphabet, b, alphabet->sides + 1) };
  gboolean is_sound = TRUE;
  for (; is_sound && assumptions && *assumptions; assumptions++)
    is_sound = assume (sides, *assumptions, error);

  pair_words (sides);
  if (b) {
    skip_lexical_rules (sides, sides + 1);
    skip_lexical_rules (sides + 1, sides);
    pair_words (sides);
  }
  name_letters (alphabet, sides);
  for (int i = 0; i < 2; i++) {
    record_letters (alphabet, sides + i, i);
    g_ptr_array_unref (sides[i].words);
    g_hash_table_unref (sides[i].assumptions);
  }
  if (!is_sound)
    g_clear_pointer (&alphabet, alphabet_free);
  return alphabet;
}

void
alphabet_free (Alphabet *alphabet)
{
  g_ptr_array_unref (alphabet->letters);
  arena_clear (&alphabet->arena);
  g_free (alphabet);
}

void
alphabet_append (GString *out, const Alphabet *alphabet, const GArray *sentence, guint from,
                 guint to)
{
  for (guint i = from; i < to; i++) {
    g_string_append (out, i > from ? " " : "");
    text_append_visible (out, alphabet_letter (alphabet, g_array_index (sentence, int, i))->label,
                         -1);
  }
}
