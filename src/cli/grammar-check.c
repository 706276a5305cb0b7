/* quintet grammar check.  */
#include "cli/console.h"
#include "cli/grammar-load.h"
#include "cli/grammar-verdict.h"
#include "cli/view.h"
#include "grammar/amendment.h"
#include "grammar/trial.h"

typedef struct {
  const Transcript *transcript;
  Pair *pair;
  Trial scanner, parser;
  GArray *effects;
  Verdict verdict; /* The comparison's, unless a test failed.  */
} Check;

static const Amendment *
amendment_of (const Check *check, guint index)
{
  return check->transcript->specification->amendments->pdata[index];
}

static void
write_effect (Pen *pen, const char *verb, GStrv labels, gboolean is_word)
{
  if (!labels)
    return;
  char *text = g_strjoinv (" ", labels);
  pen_skip (pen, 4);
  pen_printf (pen, INK_PLAIN, "%s: ", verb);
  if (is_word || *labels)
    verdict_write_line (pen, 0, INK_TOKEN, is_word ? "'%s'" : "%s", text);
  else
    verdict_write_line (pen, 0, INK_FAINT, "(the empty sentence)");
  g_free (text);
}

static void
write_amendment (Pen *pen, const Check *check, guint index)
{
  const Grammar *grammar = check->transcript->specification;
  const Amendment *amendment = amendment_of (check, index);
  const Rule *rule = grammar_rule (grammar, amendment->rule);
  Effect effect = g_array_index (check->effects, Effect, index);
  verdict_write_line (pen, 2, INK_PLAIN, "%s:%u: '%s' is amended. %s", grammar->source->name,
                      source_position (grammar->source, amendment->span.start).line, rule->name,
                      amendment->reason);
  write_effect (pen, "adds", effect.added, rule->is_lexical);
  write_effect (pen, "removes", effect.removed, rule->is_lexical);
  if (effect.verdict != VERDICT_DIFFERENT)
    verdict_write_line (pen, 4, INK_PLAIN, "changes no sentence (%s)",
                        effect.verdict == VERDICT_EQUAL ? "proved" : "unproved");
}

static void
write_trial (Pen *pen, Trial trial, const char *agreement, const char *things)
{
  if (trial.failure)
    verdict_write_line (pen, 2, INK_ERROR, "%s", trial.failure);
  else
    verdict_write_line (pen, 2, INK_PLAIN, "%s on %u %s and near misses (tested, not proved)",
                        agreement, trial.tried, things);
}

static void
write_check (Pen *pen, const Check *check)
{
  const Syntax *syntax = check->transcript->language->syntax;
  verdict_write_line (pen, 0, check->verdict == VERDICT_EQUAL ? INK_GOOD : INK_ERROR, "%s: %s",
                      check->transcript->language->name, verdict_name (check->verdict));
  verdict_write_terminals (pen, 2, check->pair);
  if (check->pair->comparison->verdict == VERDICT_EQUAL)
    verdict_write_line (pen, 2, INK_PLAIN,
                        "parser.y has just the sentences of %sspec.ebnf (proved)",
                        check->effects->len > 0 ? "the amended " : "");
  verdict_write_conflicts (pen, 2, check->pair);
  verdict_write_findings (pen, 2, check->pair);
  if (syntax->twins.twin)
    verdict_write_line (pen, 2, INK_PLAIN,
                        "%s counts as %s; the filter that tells them apart is tested, not proved",
                        syntax->parser->symbol_name (syntax->twins.twin),
                        syntax->parser->symbol_name (syntax->twins.token));
  write_trial (pen, check->scanner, "the scanner keeps the lexical rules", "words");
  write_trial (pen, check->parser, "the real parser keeps the grammar", "programs");
  for (guint i = 0; i < check->effects->len; i++)
    write_amendment (pen, check, i);
}

static json_t *
labels_json (GStrv labels)
{
  json_t *array = labels ? json_array () : json_null ();
  for (; labels && *labels; labels++)
    json_array_append_new (array, render_string_json (*labels, -1));
  return array;
}

static json_t *
trial_json (Trial trial)
{
  return json_pack ("{si so}", "tested", (int) trial.tried, "failure",
                    trial.failure ? render_string_json (trial.failure, -1) : json_null ());
}

static json_t *
check_json (const Check *check)
{
  const Grammar *grammar = check->transcript->specification;
  json_t *amendments = json_array ();
  for (guint i = 0; i < check->effects->len; i++) {
    const Amendment *amendment = amendment_of (check, i);
    Effect effect = g_array_index (check->effects, Effect, i);
    json_array_append_new (
        amendments,
        json_pack ("{ss si ss so so}", "rule", grammar_rule (grammar, amendment->rule)->name,
                   "line", (int) source_position (grammar->source, amendment->span.start).line,
                   "reason", amendment->reason, "adds", labels_json (effect.added), "removes",
                   labels_json (effect.removed)));
  }
  json_t *object = verdict_json (check->pair);
  json_object_set_new (object, "verdict", json_string (verdict_name (check->verdict)));
  json_object_set_new (object, "language", json_string (check->transcript->language->name));
  json_object_set_new (object, "scanner", trial_json (check->scanner));
  json_object_set_new (object, "parser", trial_json (check->parser));
  json_object_set_new (object, "amendments", amendments);
  return object;
}

/* JSON is null unless that is the format.  */
static Status
check_transcript (const Invocation *invocation, const Transcript *transcript, json_t *json)
{
  Check check = { transcript, verdict_compare (invocation, transcript->specification,
                                               transcript->parser, transcript->alphabet) };
  if (!check.pair)
    return STATUS_TROUBLE;
  check.scanner = trial_of_scanner (transcript);
  check.parser = trial_of_parser (transcript, check.pair->meanings[SIDE_SPECIFICATION]);
  check.effects = amendment_effects (transcript->language->name, verdict_steps (invocation));
  check.verdict = check.scanner.failure || check.parser.failure ? VERDICT_DIFFERENT
                                                                : check.pair->comparison->verdict;
  if (json)
    json_array_append_new (json, check_json (&check));
  else {
    Pen pen = view_pen (invocation);
    write_check (&pen, &check);
  }
  g_array_unref (check.effects);
  g_free (check.parser.failure);
  g_free (check.scanner.failure);
  pair_free (check.pair);
  return verdict_status (check.verdict);
}

static Status
check_language (const Invocation *invocation, const Language *language, json_t *json)
{
  Transcript *transcript = grammar_load_transcript (invocation, language);
  Status status = transcript ? check_transcript (invocation, transcript, json) : STATUS_TROUBLE;
  g_clear_pointer (&transcript, transcript_free);
  return status;
}

static Status
check (const Invocation *invocation)
{
  char *const *names = invocation->operands;
  for (guint i = 0; names[i]; i++)
    if (!language_named (names[i])) {
      char *known = language_names (NULL, "and");
      console_trouble ("'%s' is none of the languages %s; for a file, use 'grammar compare'",
                       names[i], known);
      g_free (known);
      return STATUS_TROUBLE;
    }
  json_t *json = option_is (invocation, &option_text_or_json, "json") ? json_array () : NULL;
  gboolean has_had[STATUS_UNPROVED + 1] = { FALSE };
  for (guint i = 0; names[0] ? names[i] != NULL : languages[i] != NULL; i++)
    has_had[check_language (invocation, names[0] ? language_named (names[i]) : languages[i],
                            json)] = TRUE;
  if (json)
    console_print_json (invocation, json);
  if (has_had[STATUS_TROUBLE] || has_had[STATUS_REJECTED])
    return has_had[STATUS_TROUBLE] ? STATUS_TROUBLE : STATUS_REJECTED;
  return has_had[STATUS_UNPROVED] ? STATUS_UNPROVED : STATUS_OK;
}

const Command command_grammar_check = {
  .name = "grammar check",
  .operands = "[LANGUAGE...]",
  .fewest_operands = 0,
  .most_operands = ANY_NUMBER,
  .summary = "prove each built-in parser equal to its specification",
  .details =
      "It also tests each scanner against the lexical rules, and lists the amendments to each\n"
      "specification, with a shortest sentence that each adds or removes.",
  .options = OPTIONS (&option_budget, &option_text_or_json),
  .run = check,
};
