#include "grammar/counterpart.h"

#include "base/text.h"
#include "grammar/report.h"

typedef struct {
  const Transcript *transcript;
  int *namesakes[2]; /* For each rule of a side: the other side's of that name, or NO_RULE.  */
} Matcher;

static const Grammar *
grammar_of (const Matcher *matcher, int side)
{
  return side == SIDE_PARSER ? matcher->transcript->parser : matcher->transcript->specification;
}

/* The letter that a leaf stands for. So does SPL's <plus>, a lexical name for one word.  */
static int
letter_of (const Matcher *matcher, int side, const Term *term)
{
  const Lettering *lettering = &matcher->transcript->alphabet->sides[side];
  if (term->kind == TERM_RULE && matcher->namesakes[side][term->index] == NO_RULE) {
    const Rule *rule = grammar_rule (grammar_of (matcher, side), term->index);
    if (!rule->is_lexical || rule->is_token)
      return lettering->of_rule[term->index];
    term = grammar_unwrapped (rule->body);
  }
  return term->kind == TERM_TERMINAL ? lettering->of_terminal[term->index] : NO_LETTER;
}

static gboolean
is_same (const Matcher *matcher, const Term *specified, const Term *parsed)
{
  specified = grammar_unwrapped (specified);
  parsed = grammar_unwrapped (parsed);
  int letter = letter_of (matcher, SIDE_SPECIFICATION, specified);
  if (letter != NO_LETTER || specified->kind == TERM_TERMINAL)
    return letter == letter_of (matcher, SIDE_PARSER, parsed);
  if (specified->kind != parsed->kind || specified->count != parsed->count)
    return FALSE;
  if (specified->kind == TERM_RULE)
    return matcher->namesakes[SIDE_SPECIFICATION][specified->index] == parsed->index;
  for (guint i = 0; i < specified->count; i++)
    if (!is_same (matcher, specified->items[i], parsed->items[i]))
      return FALSE;
  return TRUE;
}

typedef struct {
  const int *namesakes;
  GArray *rules;
} Helpers;

static void
add_helper (const Term *leaf, void *data)
{
  Helpers *helpers = data;
  if (leaf->kind != TERM_RULE || helpers->namesakes[leaf->index] != NO_RULE)
    return;
  for (guint i = 0; i < helpers->rules->len; i++)
    if (g_array_index (helpers->rules, int, i) == leaf->index)
      return;
  g_array_append_val (helpers->rules, leaf->index);
}

/* RULE, and the rules without a namesake that it leads to.  */
static GArray *
with_helpers (const Matcher *matcher, int side, int rule)
{
  Helpers helpers = { matcher->namesakes[side], g_array_new (FALSE, FALSE, sizeof (int)) };
  if (rule != NO_RULE)
    g_array_append_val (helpers.rules, rule);
  for (guint i = 0; i < helpers.rules->len; i++) {
    const Rule *next =
        grammar_rule (grammar_of (matcher, side), g_array_index (helpers.rules, int, i));
    if (i == 0 || !next->is_lexical)
      grammar_visit_leaves (next->body, add_helper, &helpers);
  }
  return helpers.rules;
}

typedef enum {
  ROLE_REPETITION,
  ROLE_OPTION,
  ROLE_PART,
  ROLE_COUNT
} Role;

static Role
role_of (const Grammar *parser, int rule)
{
  const Term *body = grammar_rule (parser, rule)->body;
  Role role = ROLE_PART;
  for (guint i = 0; i < body->count; i++) {
    const Term *sequence = body->items[i];
    if (sequence->count == 0)
      role = ROLE_OPTION;
    else if (sequence->items[0]->kind == TERM_RULE && sequence->items[0]->index == rule)
      return ROLE_REPETITION;
  }
  return role;
}

static guint
count_of (const Term *term, TermKind kind)
{
  guint count = term->kind == kind && (kind != TERM_CHOICE || term->count > 1);
  for (guint i = 0; i < term->count; i++)
    count += count_of (term->items[i], kind);
  return count;
}

/* Adds "WORDS a, b and c" to PHRASES, unless there are no NAMES. Frees NAMES.  */
static void
add_phrase (GPtrArray *phrases, const char *words, GPtrArray *names)
{
  char *list = text_join (names, "and");
  if (names->len > 0)
    g_ptr_array_add (phrases, g_strdup_printf ("%s %s", words, list));
  g_free (list);
  g_ptr_array_unref (names);
}

static void
describe_helpers (GPtrArray *phrases, const Grammar *parser, const GArray *rules,
                  const Term *specified)
{
  const char *words[] = { "repetition by left recursion in", "an optional part as",
                          "a part named" };
  guint repetitions = count_of (specified, TERM_STAR) + count_of (specified, TERM_PLUS);
  for (Role role = 0; role < ROLE_COUNT; role++) {
    GPtrArray *names = g_ptr_array_new ();
    for (guint i = 1; i < rules->len; i++)
      if (role_of (parser, g_array_index (rules, int, i)) == role)
        g_ptr_array_add (names,
                         (char *) grammar_rule (parser, g_array_index (rules, int, i))->name);
    if (role == ROLE_REPETITION && repetitions == 1 && names->len > 1)
      words[role] = "one left-recursive layer for each precedence:";
    else if (role != ROLE_REPETITION && names->len > 1)
      words[role] = role == ROLE_OPTION ? "optional parts as" : "parts named";
    add_phrase (phrases, words[role], names);
  }
}

static void
describe_missing (GPtrArray *phrases, const Matcher *matcher, int rule)
{
  GArray *rules = with_helpers (matcher, SIDE_SPECIFICATION, rule);
  GPtrArray *names = g_ptr_array_new ();
  for (guint i = 1; i < rules->len; i++) {
    const Rule *part =
        grammar_rule (matcher->transcript->specification, g_array_index (rules, int, i));
    if (!part->is_lexical)
      g_ptr_array_add (names, (char *) part->name);
  }
  add_phrase (phrases, "no rule of its own for", names);
  g_array_unref (rules);
}

static gboolean
uses_precedence (const Report *report, int rule)
{
  for (guint i = 0; i < report->states->len; i++) {
    const GArray *resolutions = report_state (report, i)->resolutions;
    for (guint k = 0; k < resolutions->len; k++) {
      int production = g_array_index (resolutions, Resolution, k).production;
      if (report_symbol (report, report_production (report, production)->left_side)->index == rule)
        return TRUE;
    }
  }
  return FALSE;
}

static char *
describe (const Matcher *matcher, int rule, const GArray *parser_rules)
{
  if (parser_rules->len == 0)
    return g_strdup ("the parser needs no rule of this name: other rules take in its sentences");
  const Grammar *parser = matcher->transcript->parser;
  int namesake = g_array_index (parser_rules, int, 0);
  const Term *specified = grammar_rule (matcher->transcript->specification, rule)->body;
  const Term *parsed = grammar_rule (parser, namesake)->body;
  GPtrArray *phrases = g_ptr_array_new_with_free_func (g_free);
  if (!is_same (matcher, specified, parsed)) {
    describe_helpers (phrases, parser, parser_rules, specified);
    describe_missing (phrases, matcher, rule);
    if (parsed->count > specified->count)
      g_ptr_array_add (phrases, g_strdup ("choices and options written out as alternatives"));
    if (count_of (specified, TERM_END) > count_of (parsed, TERM_END))
      g_ptr_array_add (phrases, g_strdup ("bison adds the end of the input itself"));
    if (phrases->len == 0)
      g_ptr_array_add (phrases, g_strdup ("its alternatives are arranged otherwise"));
  }
  if (uses_precedence (parser->report, namesake))
    g_ptr_array_add (phrases, g_strdup ("precedence declarations choose among its trees"));
  g_ptr_array_add (phrases, NULL);
  char *how = phrases->len > 1 ? g_strjoinv ("; ", (char **) phrases->pdata) : NULL;
  g_ptr_array_unref (phrases);
  return how;
}

static Counterpart *
counterpart_new (const Matcher *matcher, int rule)
{
  const Grammar *specification = matcher->transcript->specification;
  Counterpart *counterpart = g_new0 (Counterpart, 1);
  counterpart->parser_rules =
      with_helpers (matcher, SIDE_PARSER, matcher->namesakes[SIDE_SPECIFICATION][rule]);
  counterpart->amendments = g_ptr_array_new ();
  for (guint i = 0; i < specification->amendments->len; i++)
    if (((Amendment *) specification->amendments->pdata[i])->rule == rule)
      g_ptr_array_add (counterpart->amendments, specification->amendments->pdata[i]);

  if (grammar_rule (specification, rule)->is_lexical && counterpart->parser_rules->len == 0)
    counterpart->likeness = LIKENESS_LEXICAL;
  else if ((counterpart->how = describe (matcher, rule, counterpart->parser_rules)))
    counterpart->likeness = LIKENESS_REWRITTEN;
  if (counterpart->amendments->len > 0)
    counterpart->likeness = LIKENESS_AMENDED;
  return counterpart;
}

static void
counterpart_free (void *data)
{
  Counterpart *counterpart = data;
  g_array_unref (counterpart->parser_rules);
  g_ptr_array_unref (counterpart->amendments);
  g_free (counterpart->how);
  g_free (counterpart);
}

static int *
find_namesakes (const Grammar *grammar, const Grammar *other)
{
  int *namesakes = g_new (int, grammar->rules->len);
  for (guint i = 0; i < grammar->rules->len; i++)
    namesakes[i] = grammar_find_rule (other, grammar_rule (grammar, i)->name);
  return namesakes;
}

GPtrArray *
counterparts_new (const Transcript *transcript)
{
  Matcher matcher = { transcript,
                      { find_namesakes (transcript->specification, transcript->parser),
                        find_namesakes (transcript->parser, transcript->specification) } };
  GPtrArray *counterparts = g_ptr_array_new_with_free_func (counterpart_free);
  for (guint i = 0; i < transcript->specification->rules->len; i++)
    g_ptr_array_add (counterparts, counterpart_new (&matcher, i));
  g_free (matcher.namesakes[SIDE_PARSER]);
  g_free (matcher.namesakes[SIDE_SPECIFICATION]);
  return counterparts;
}
