/* Usage: recovery SLIPS FILE...
   Measures error recovery. It makes SLIPS slips in each FILE, at random but from a fixed seed: a
   token is deleted, another of the file's is inserted, or two neighbours are swapped. Only a slip
   that makes the program faulty counts. Alone it should give exactly one message. Two, five or more
   lines apart, should both be reported on the lines where each is reported alone.  */
#include <stdio.h>
#include <stdlib.h>

#include "language/program.h"

enum {
  SEED = 1,
  LINES_APART = 5,
  ATTEMPTS = 50
};

typedef struct {
  Span span;
  char *text; /* Stands in place of SPAN, and has as many lines.  */
  guint line, reported_line;
} Slip;

typedef struct {
  guint singles, with_one_message, pairs, with_both_found;
} Score;

static Program *
parse_with (const Program *original, const Slip *first, const Slip *second)
{
  GString *text = g_string_new_len (original->source->text, original->source->length);
  const Slip *last_first[] = { second, first };
  for (gsize i = second ? 0 : 1; i < G_N_ELEMENTS (last_first); i++) {
    const Slip *slip = last_first[i];
    g_string_erase (text, slip->span.start, span_length (slip->span));
    g_string_insert (text, slip->span.start, slip->text);
  }
  Program *program = program_new (original->language, source_new ("", text->str, text->len),
                                  DEFAULT_ERROR_LIMIT, PROGRAM_SYNTAX_ONLY);
  g_string_free (text, TRUE);
  return program;
}

/* The line of the first error on or after the line FROM, or 0.  */
static guint
error_line (const Program *program, guint from)
{
  for (guint i = 0; i < program->diagnostics->items->len; i++) {
    const Diagnostic *item = program->diagnostics->items->pdata[i];
    guint line = source_position (program->source, item->span.start).line;
    if (!item->is_warning && line >= from)
      return line;
  }
  return 0;
}

static Slip
random_slip (const Source *source, const GArray *spans, GRand *random)
{
  guint index = g_rand_int_range (random, 0, (gint32) spans->len - 1);
  Span here = g_array_index (spans, Span, index), next = g_array_index (spans, Span, index + 1);
  Span other = g_array_index (spans, Span, g_rand_int_range (random, 0, (gint32) spans->len));
  Slip slip = { here, .line = source_position (source, here.start).line };
  char *word = source_excerpt (source, here);
  int kind = g_rand_int_range (random, 0, 3);
  if (kind == 0) { /* The indentation stays as it was.  */
    slip.span.end = source_position (source, next.start).line == slip.line ? next.start : here.end;
    slip.text =
        g_strdup (here.start > 0 && !g_ascii_isspace (source->text[here.start - 1]) ? " " : "");
  } else {
    char *first = source_excerpt (source, kind == 1 ? other : next);
    char *gap = source_excerpt (source, (Span){ here.end, kind == 1 ? here.end : next.start });
    gboolean needs_space = here.start > 0 && !g_ascii_isspace (source->text[here.start - 1]);
    slip.span.end = kind == 1 ? here.end : next.end;
    slip.text = g_strconcat (needs_space ? " " : "", first, *gap ? gap : " ", word, " ", NULL);
    g_free (gap);
    g_free (first);
  }
  g_free (word);
  return slip;
}

static GArray *
token_spans (const Program *program)
{
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (Span));
  for (const Token *token = tokens_at (program->parse.tokens, 0); token->kind != TOKEN_END; token++)
    if (span_length (token->span) > 0)
      g_array_append_val (spans, token->span);
  return spans;
}

static void
slip_clear (void *slip)
{
  g_free (((Slip *) slip)->text);
}

static GArray *
score_singles (const Program *original, guint count, GRand *random, Score *score)
{
  GArray *spans = token_spans (original), *slips = g_array_new (FALSE, FALSE, sizeof (Slip));
  g_array_set_clear_func (slips, slip_clear);
  for (guint i = 0; spans->len > 1 && slips->len < count && i < count * ATTEMPTS; i++) {
    Slip slip = random_slip (original->source, spans, random);
    Program *program = parse_with (original, &slip, NULL);
    slip.reported_line = error_line (program, 1);
    score->singles += slip.reported_line > 0;
    score->with_one_message += program->diagnostics->errors == 1;
    if (slip.reported_line > 0)
      g_array_append_val (slips, slip);
    else
      slip_clear (&slip);
    program_free (program);
  }
  g_array_unref (spans);
  return slips;
}

static void
score_pairs (const Program *original, const GArray *slips, GRand *random, Score *score)
{
  for (guint i = 0, pairs = 0; pairs < slips->len && i < slips->len * ATTEMPTS; i++) {
    const Slip *first = &g_array_index (slips, Slip, g_rand_int_range (random, 0, slips->len));
    const Slip *second = &g_array_index (slips, Slip, g_rand_int_range (random, 0, slips->len));
    if (first->line + LINES_APART > second->line || first->span.end > second->span.start)
      continue;
    Program *program = parse_with (original, first, second);
    pairs++;
    score->pairs++;
    score->with_both_found +=
        program->diagnostics->errors >= 2
        && error_line (program, first->reported_line) == first->reported_line
        && error_line (program, second->reported_line) == second->reported_line;
    program_free (program);
  }
}

static gboolean
score_file (const char *path, const Language *language, guint count, Score *score)
{
  GError *error = NULL;
  Source *source = source_read (path, &error);
  if (!source) {
    g_printerr ("%s\n", error->message);
    g_error_free (error);
    return FALSE;
  }
  Program *original = program_new (language, source, DEFAULT_ERROR_LIMIT, PROGRAM_SYNTAX_ONLY);
  GRand *random = g_rand_new_with_seed (SEED + source->length);
  GArray *slips = score_singles (original, program_is_valid (original) ? count : 0, random, score);
  score_pairs (original, slips, random, score);
  g_array_unref (slips);
  g_rand_free (random);
  program_free (original);
  return TRUE;
}

static void
print_score (const char *name, const Score *score)
{
  printf ("%-12s %7u %11.1f%% %7u %10.1f%%\n", name, score->singles,
          100.0 * score->with_one_message / MAX (score->singles, 1), score->pairs,
          100.0 * score->with_both_found / MAX (score->pairs, 1));
}

int
main (int argc, char **argv)
{
  guint64 count;
  if (argc < 3 || !g_ascii_string_to_unsigned (argv[1], 10, 1, G_MAXUINT16, &count, NULL)) {
    g_printerr ("usage: recovery SLIPS FILE...\n");
    return EXIT_FAILURE;
  }
  printf ("%-12s %7s %12s %7s %11s\n", "language", "slips", "one message", "pairs", "both found");
  Score all = { 0 };
  for (const Language *const *language = languages; *language; language++) {
    Score own = { 0 };
    for (int i = 2; i < argc; i++)
      if (language_of_path (argv[i]) == *language && !score_file (argv[i], *language, count, &own))
        return EXIT_FAILURE;
    print_score ((*language)->name, &own);
    all = (Score){ all.singles + own.singles, all.with_one_message + own.with_one_message,
                   all.pairs + own.pairs, all.with_both_found + own.with_both_found };
  }
  print_score ("all", &all);
  return EXIT_SUCCESS;
}
