/* A comparison as JSON. It is declared in grammar-verdict.h.  */
#include "cli/grammar-verdict.h"

#include "source/render.h"

static json_t *
label_json (const Pair *pair, int letter)
{
  return render_string_json (alphabet_letter (pair->alphabet, letter)->label, -1);
}

static json_t *
sentence_json (const Pair *pair, const GArray *sentence)
{
  json_t *array = sentence ? json_array () : json_null ();
  for (guint i = 0; sentence && i < sentence->len; i++)
    json_array_append_new (array, label_json (pair, row_at (sentence, i)));
  return array;
}

static json_t *
rule_json (const Grammar *grammar, int rule)
{
  return json_pack ("{so si}", "name", render_string_json (grammar_rule (grammar, rule)->name, -1),
                    "line", (int) grammar_line (grammar, rule));
}

static json_t *
blame_json (const Pair *pair, int side, const Blame *blame)
{
  const Meaning *other = pair->meanings[!side];
  char *conflict = blame->production >= 0 ? verdict_conflict_words (other, blame) : NULL;
  json_t *object = json_pack (
      "{so so si si si so}", "rule", rule_json (pair->meanings[side]->grammar, blame->rule),
      "other_rule", rule_json (other->grammar, blame->other_rule), "from", (int) blame->from, "to",
      (int) blame->to, "other_stops_at", (int) blame->stop, "conflict",
      conflict ? render_string_json (conflict, -1) : json_null ());
  g_free (conflict);
  return object;
}

static json_t *
side_json (const Pair *pair, int side)
{
  static const char *const conflicts[] = { "none", "harmless", "automaton compared" };
  const Finding *finding = &pair->comparison->only_in[side];
  const Meaning *meaning = pair->meanings[side];
  json_t *unpaired = json_array ();
  for (guint i = 0; i < pair->alphabet->letters->len; i++)
    if (alphabet_is_unpaired (pair->alphabet, i, side))
      json_array_append_new (unpaired, label_json (pair, i));
  return json_pack (
      "{so so ss sb so si so so}", "file", render_string_json (meaning->grammar->source->name, -1),
      "unpaired_terminals", unpaired, "conflicts", conflicts[meaning->conflicts], "proved_included",
      finding->is_none, "none_shorter_than",
      finding->is_none ? json_null () : json_integer (finding->cleared), "random_sentences",
      (int) finding->tried, "is_shortest",
      finding->sentence ? json_boolean (finding_is_shortest (finding)) : json_null (), "origin",
      finding->sentence ? blame_json (pair, side, &finding->blame) : json_null ());
}

json_t *
verdict_json (const Pair *pair)
{
  const Comparison *comparison = pair->comparison;
  return json_pack ("{ss so so so so}", "verdict", verdict_name (comparison->verdict), "only_in_a",
                    sentence_json (pair, comparison->only_in[0].sentence), "only_in_b",
                    sentence_json (pair, comparison->only_in[1].sentence), "a", side_json (pair, 0),
                    "b", side_json (pair, 1));
}
