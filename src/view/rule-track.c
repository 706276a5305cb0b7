#include "view/rule-track.h"

#include "view/pen.h"

enum {
  LONGEST_LABEL = 60,
  SHORTEST_RANGE = 6 /* So many characters in a row become one box.  */
};

typedef struct {
  Arena *arena;
  const Grammar *grammar;
} Builder;

static Track *
box (Arena *arena, TrackKind kind, const char *text, gsize length)
{
  Track *track = track_new (arena, kind, (Run){ 0 });
  char *label = pen_shortened (text, length, LONGEST_LABEL);
  track->label = arena_copy (arena, label, strlen (label));
  g_free (label);
  return track;
}

static gboolean
is_character (const Track *track, int character)
{
  return track->label && track->is_text && g_ascii_isalnum (track->label[0])
         && track->label[0] == character && track->label[1] == '\0';
}

/* "a" | "b" | ... | "z" would be a tower of boxes.  */
static Track *
choice (Arena *arena, Run run)
{
  GPtrArray *items = g_ptr_array_new ();
  for (guint i = 0; i < run.count; i++) {
    int first = run.items[i]->label ? run.items[i]->label[0] : 0, length = 0;
    while (i + length < run.count && is_character (run.items[i + length], first + length))
      length++;
    char range[] = { '[', (char) first, '-', (char) (first + length - 1), ']' };
    gboolean is_range = length >= SHORTEST_RANGE;
    g_ptr_array_add (items,
                     is_range ? box (arena, TRACK_OTHER, range, sizeof range) : run.items[i]);
    i += is_range ? length - 1 : 0;
  }
  Track *track = track_join (arena, TRACK_CHOICE, track_run_of (items));
  g_ptr_array_unref (items);
  return track;
}

static Track *
rule_box (const Builder *builder, int rule)
{
  const char *name = grammar_rule (builder->grammar, rule)->name;
  Track *track = box (builder->arena, TRACK_RULE, name, strlen (name));
  track->rule = rule;
  return track;
}

static Track *
terminal_box (Arena *arena, const Terminal *terminal)
{
  const char *text = terminal->text ? terminal->text : terminal->name;
  const char *label = g_str_equal (text, " ") ? "␣" : text;
  Track *track = box (arena, TRACK_TERMINAL, label, strlen (label));
  track->is_text = terminal->text != NULL;
  return track;
}

static Track *
convert (const Builder *builder, const Term *term)
{
  Arena *arena = builder->arena;
  Track **items = ARENA_NEW (arena, Track *, term->count + 1);
  for (guint i = 0; i < term->count; i++)
    items[i] = convert (builder, term->items[i]);
  switch (term->kind) {
  case TERM_TERMINAL:
    return terminal_box (arena, grammar_terminal (builder->grammar, term->index));
  case TERM_RULE:
    return rule_box (builder, term->index);
  case TERM_END:
    return box (arena, TRACK_OTHER, "EOF", strlen ("EOF"));
  case TERM_ERROR:
    return box (arena, TRACK_OTHER, "error", strlen ("error"));
  case TERM_SEQUENCE:
    return track_sequence (arena, (Run){ items, term->count });
  case TERM_CHOICE:
    return choice (arena, (Run){ items, term->count });
  case TERM_OPTION:
    return track_optional (arena, items[0]);
  case TERM_STAR:
    return track_optional (arena, track_repeated (arena, items[0]));
  case TERM_PLUS:
    return track_repeated (arena, items[0]);
  default:
    return box (arena, TRACK_OTHER, builder->grammar->source->text + term->span.start,
                span_length (term->span));
  }
}

/* Adds ALTERNATIVE to a rule's list. One that has SELF at its END only within a choice, as in
   list ::= item ("," list)?, is written out, so that the recursion shows.  */
static void
add_written_out (Arena *arena, GPtrArray *list, Track *alternative, Run self, End end)
{
  Run run = track_parts (&alternative, TRACK_SEQUENCE);
  Run choices = run.count > 0 ? track_parts (track_slice (run, end, 1).items, TRACK_CHOICE) : run;
  gboolean recurses = FALSE;
  for (guint i = 0; i < choices.count; i++)
    recurses |= track_without (arena, &choices.items[i], end, self) != NULL;
  if (!recurses) {
    g_ptr_array_add (list, alternative);
    return;
  }
  Track *rest = track_join (arena, TRACK_SEQUENCE, track_slice (run, !end, run.count - 1));
  for (guint i = 0; i < choices.count; i++) {
    Track *chosen = choices.items[i];
    g_ptr_array_add (list, track_join (arena, TRACK_SEQUENCE,
                                       end == AT_END ? PAIR (rest, chosen) : PAIR (chosen, rest)));
  }
}

/* Sorts ALTERNATIVES into ROUNDS, which are what stands beside SELF at that END, and BASES.
   Fails if the rule also recurses at the other end, as an operator's does: that is nesting.  */
static gboolean
split (Arena *arena, Run alternatives, Run self, End end, GPtrArray *rounds, GPtrArray *bases)
{
  for (guint i = 0; i < alternatives.count; i++) {
    Track *round = track_without (arena, &alternatives.items[i], end, self);
    if (track_without (arena, &alternatives.items[i], !end, self))
      return FALSE;
    g_ptr_array_add (round ? rounds : bases, round ? round : alternatives.items[i]);
  }
  return rounds->len > 0 && bases->len > 0;
}

/* A ::= base | A round becomes base round*, and A ::= base | round A becomes round* base. But
   with several other bases the latter is nesting, as in stmt ::= "while" test stmt | ...  */
static Track *
unroll (Arena *arena, Run alternatives, Run self, End end)
{
  GPtrArray *all = g_ptr_array_new (), *rounds = g_ptr_array_new (), *bases = g_ptr_array_new ();
  for (guint i = 0; i < alternatives.count; i++)
    add_written_out (arena, all, alternatives.items[i], self, end);
  Track *track = NULL;
  if (split (arena, track_run_of (all), self, end, rounds, bases)
      && (end == AT_START || bases->len == 1
          || track_runs_equal (track_run_of (rounds), track_run_of (bases)))) {
    Track *base = track_join (arena, TRACK_CHOICE, track_run_of (bases));
    Track *star = track_optional (
        arena, track_repeated (arena, track_join (arena, TRACK_CHOICE, track_run_of (rounds))));
    track = track_sequence (arena, end == AT_START ? PAIR (base, star) : PAIR (star, base));
  }
  g_ptr_array_unref (all);
  g_ptr_array_unref (rounds);
  g_ptr_array_unref (bases);
  return track;
}

Track *
track_of_rule (Arena *arena, const Grammar *grammar, int rule)
{
  Builder builder = { arena, grammar };
  Track *body = convert (&builder, grammar_rule (grammar, rule)->body);
  Run self = { (Track *[]){ rule_box (&builder, rule) }, 1 };
  Run alternatives = track_parts (&body, TRACK_CHOICE);
  Track *track = unroll (arena, alternatives, self, AT_START);
  if (!track)
    track = unroll (arena, alternatives, self, AT_END);
  return track ? track : body;
}
