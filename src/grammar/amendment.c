#include "grammar/amendment.h"

#include "grammar/load.h"
#include "grammar/pair.h"

static GStrv
labels_of (const Pair *pair, const GArray *sentence)
{
  if (!sentence)
    return NULL;
  GStrv labels = g_new0 (char *, sentence->len + 2);
  if (!pair->alphabet)
    labels[0] = g_malloc0 (sentence->len + 1);
  for (guint i = 0; i < sentence->len; i++)
    if (pair->alphabet)
      labels[i] = g_strdup (alphabet_letter (pair->alphabet, row_at (sentence, i))->label);
    else
      labels[0][i] = (char) row_at (sentence, i);
  return labels;
}

static Effect
effect_between (const Grammar *before, const Grammar *after, int rule, guint64 steps)
{
  Alphabet *alphabet = alphabet_new (before, after, NULL, NULL);
  Pair *pair = grammar_rule (after, rule)->is_lexical
                   ? pair_compare_words (before, after, rule, steps, NULL)
                   : pair_compare (before, after, alphabet, steps, (Progress){ 0 }, NULL);
  Effect effect = { VERDICT_UNPROVED };
  if (pair) {
    const Comparison *comparison = pair->comparison;
    effect = (Effect){ comparison->verdict, labels_of (pair, comparison->only_in[1].sentence),
                       labels_of (pair, comparison->only_in[0].sentence) };
    pair_free (pair);
  }
  alphabet_free (alphabet);
  return effect;
}

static void
clear_effect (void *effect)
{
  g_strfreev (((Effect *) effect)->added);
  g_strfreev (((Effect *) effect)->removed);
}

GArray *
amendment_effects (const char *language, guint64 steps)
{
  GArray *effects = g_array_new (FALSE, FALSE, sizeof (Effect));
  g_array_set_clear_func (effects, clear_effect);
  Grammar *before = load_specification (language), *after = load_specification (language);
  for (guint i = 0; i < after->amendments->len; i++) {
    grammar_apply_amendments (before, i);
    grammar_apply_amendments (after, i + 1);
    Effect effect = effect_between (before, after,
                                    ((const Amendment *) after->amendments->pdata[i])->rule, steps);
    g_array_append_val (effects, effect);
  }
  grammar_free (after);
  grammar_free (before);
  return effects;
}
