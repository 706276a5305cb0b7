#include "cli/grammar-verdict.h"

#include "base/text.h"
#include "cli/console.h"

#include <unistd.h>

enum {
  MOST_BUDGET = 1000000,
  QUIET_MICROSECONDS = 500000,
};

const Option option_budget = { "budget", OPTION_COUNT, "N",
                               "search N times as long, with as much more memory; 1 by default" };

guint64
verdict_steps (const Invocation *invocation)
{
  return MIN (option_number (invocation, &option_budget, 1), MOST_BUDGET) * DEFAULT_STEPS;
}

typedef struct {
  gint64 start, next;
  gboolean has_shown;
} Meter;

static void
show_progress (guint length, void *data)
{
  Meter *meter = data;
  gint64 now = g_get_monotonic_time ();
  if (now < meter->next)
    return;
  g_printerr ("\rsearching sentences of %u tokens (%d s)\033[K", length,
              (int) ((now - meter->start) / G_USEC_PER_SEC));
  *meter = (Meter){ meter->start, now + QUIET_MICROSECONDS / 2, TRUE };
}

Pair *
verdict_compare (const Invocation *invocation, const Grammar *a, const Grammar *b,
                 const Alphabet *alphabet)
{
  gint64 now = g_get_monotonic_time ();
  Meter meter = { now, now + QUIET_MICROSECONDS };
  Progress progress = { isatty (STDERR_FILENO) ? show_progress : NULL, &meter };
  GError *error = NULL;
  Pair *pair = pair_compare (a, b, alphabet, verdict_steps (invocation), progress, &error);
  if (meter.has_shown)
    g_printerr ("\r\033[K");
  if (!pair)
    console_trouble_from (error);
  return pair;
}

Status
verdict_status (Verdict verdict)
{
  static const Status statuses[] = { STATUS_OK, STATUS_UNPROVED, STATUS_REJECTED };
  return statuses[verdict];
}

void
verdict_write_line (Pen *pen, guint margin, Ink ink, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  char *line = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  pen_skip (pen, margin);
  pen_write (pen, ink, line);
  pen_end_line (pen);
  g_free (line);
}

static const char *
name_of (const Pair *pair, int side)
{
  return pair->meanings[side]->grammar->source->name;
}

/* Writes HEADING, the name of SIDE and WORDS, unless there are none. Empties WORDS.  */
static void
write_list (Pen *pen, guint margin, const char *heading, const char *name, GString *words)
{
  if (words->len > 0)
    verdict_write_line (pen, margin, INK_PLAIN, "%s %s:%s", heading, name, words->str);
  g_string_truncate (words, 0);
}

void
verdict_write_terminals (Pen *pen, guint margin, const Pair *pair)
{
  GString *words = g_string_new (NULL);
  for (int side = 0; side < 2; side++) {
    for (guint i = 0; i < pair->alphabet->letters->len; i++) {
      const Letter *letter = alphabet_letter (pair->alphabet, i);
      if (alphabet_is_unpaired (pair->alphabet, i, side))
        g_string_append_printf (words, letter->is_text ? " \"%s\"" : " %s", letter->label);
    }
    write_list (pen, margin, "terminals without a partner, in", name_of (pair, side), words);
  }
  for (int side = 0; side < 2; side++) {
    const Grammar *grammar = pair->meanings[side]->grammar;
    for (guint i = 0; i < grammar->rules->len; i++)
      if (pair->alphabet->sides[side].of_rule[i] != NO_LETTER
          && !grammar_rule (grammar, i)->is_lexical)
        g_string_append_printf (words, " %s", grammar_rule (grammar, i)->name);
    write_list (pen, margin, "rules taken as terminals, in", name_of (pair, side), words);
  }
  g_string_free (words, TRUE);
}

void
verdict_write_conflicts (Pen *pen, guint margin, const Pair *pair)
{
  for (int side = 0; side < 2; side++)
    if (pair->meanings[side]->conflicts != CONFLICTS_NONE)
      verdict_write_line (
          pen, margin, INK_PLAIN,
          pair->meanings[side]->conflicts == CONFLICTS_HARMLESS
              ? "the conflicts that %s resolves lose no sentence (proved)"
              : "the conflicts that %s resolves may lose sentences, so its automaton was compared",
          name_of (pair, side));
}

char *
verdict_conflict_words (const Meaning *other, const Blame *blame)
{
  static const char *const causes[] = { "a conflict, resolved by default,", "precedence",
                                        "%nonassoc", "a lookahead that bison left out" };
  const Report *report = other->grammar->report;
  const char *token = report_symbol (report, blame->loss.token)->name;
  GString *words = g_string_new (NULL);
  g_string_printf (words, "in state %d, %s keeps the parser from %s %s %s ", blame->state,
                   causes[blame->loss.cause],
                   blame->loss.action == TABLE_SHIFT ? "shifting" : "reducing before", token,
                   blame->loss.action == TABLE_SHIFT ? "in" : "by");
  report_append_item (words, report, blame->production, -1);
  return g_string_free (words, FALSE);
}

/* Writes the sentence, and under it a mark where the other side stops.  */
static void
write_sentence (Pen *pen, guint margin, const Pair *pair, int side)
{
  const Finding *finding = &pair->comparison->only_in[side];
  const GArray *sentence = finding->sentence;
  guint stop_column = 0;
  pen_skip (pen, margin);
  for (guint i = 0; i < sentence->len; i++) {
    stop_column = i == finding->blame.stop ? pen->column : stop_column;
    pen_write (pen, INK_TOKEN, alphabet_letter (pair->alphabet, row_at (sentence, i))->label);
    pen_skip (pen, 1);
  }
  gboolean ends_early = finding->blame.stop == sentence->len;
  stop_column = ends_early ? pen->column : stop_column;
  pen_write (pen, INK_FAINT, sentence->len == 0 ? "(the empty sentence)" : "");
  pen_end_line (pen);
  if (sentence->len > 0)
    verdict_write_line (pen, stop_column, INK_ERROR, "^ %s %s", name_of (pair, !side),
                        ends_early ? "wants more" : "stops here");
}

static void
write_blame (Pen *pen, guint margin, const Pair *pair, int side)
{
  const Finding *finding = &pair->comparison->only_in[side];
  const Blame *blame = &finding->blame;
  const Grammar *own = pair->meanings[side]->grammar, *other = pair->meanings[!side]->grammar;
  GString *part = g_string_new (NULL);
  alphabet_append (part, pair->alphabet, finding->sentence, blame->from, blame->to);
  verdict_write_line (pen, margin, INK_PLAIN, "%s:%u: '%s' derives %s", own->source->name,
                      grammar_line (own, blame->rule), grammar_rule (own, blame->rule)->name,
                      part->len == 0                                      ? "the empty sentence"
                      : blame->to - blame->from == finding->sentence->len ? "it"
                                                                          : part->str);
  g_string_free (part, TRUE);
  if (blame->production < 0) {
    verdict_write_line (pen, margin, INK_PLAIN, "%s:%u: '%s' does not", other->source->name,
                        grammar_line (other, blame->other_rule),
                        grammar_rule (other, blame->other_rule)->name);
    return;
  }
  char *words = verdict_conflict_words (pair->meanings[!side], blame);
  Span span = report_production (other->report, blame->production)->span;
  verdict_write_line (pen, margin, INK_PLAIN, "%s:%u: its rules do too, but %s",
                      other->source->name, source_position (other->source, span.start).line, words);
  g_free (words);
}

static void
write_finding (Pen *pen, guint margin, const Pair *pair, int side)
{
  const Finding *finding = &pair->comparison->only_in[side];
  const char *name = name_of (pair, side);
  if (finding->is_none)
    verdict_write_line (pen, margin, INK_PLAIN, "only in %s: nothing (proved)", name);
  else if (!finding->sentence)
    verdict_write_line (
        pen, margin, INK_PLAIN,
        "only in %s: nothing shorter than %u token%s, nor any of %u longer random sentences", name,
        finding->cleared, text_plural (finding->cleared), finding->tried);
  else {
    guint length = finding->sentence->len;
    if (finding_is_shortest (finding))
      verdict_write_line (pen, margin, INK_STRONG,
                          "only in %s, a shortest sentence (%u token%s):", name, length,
                          text_plural (length));
    else
      verdict_write_line (
          pen, margin, INK_STRONG,
          "only in %s, not known to be shortest (%u token%s; none has fewer than %u):", name,
          length, text_plural (length), finding->cleared);
    write_sentence (pen, margin + 4, pair, side);
    write_blame (pen, margin + 2, pair, side);
  }
}

void
verdict_write_findings (Pen *pen, guint margin, const Pair *pair)
{
  for (int side = 0; side < 2 && pair->comparison->verdict != VERDICT_EQUAL; side++)
    write_finding (pen, margin, pair, side);
}
