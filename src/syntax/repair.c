#include "syntax/repair.h"

enum {
  HORIZON = 2000,     /* An edit that gets this many tokens past the error is as good as any.  */
  ENOUGH = 4,         /* One that gets fewer has not mended it.  */
  MOST_POPPED = 24,   /* Stack entries that a large edit may drop.  */
  MOST_SKIPPED = 250, /* Tokens that it may pass over.  */
  SKIPS_AFTER_SUCCESS = 8, /* How much further to look once one works.  */
  WORK_LIMIT = 3000000,    /* Table look-ups for one error.  */
};

/* The likelier the slip, the lower the cost. Each token back from the error adds 1.  */
enum {
  COST_RESPELL = 0,
  COST_PUNCTUATION = 2,
  COST_KEYWORD = 4,
  COST_DELETE = 5,
  COST_SWAP = 5,
  COST_GUESS = 6,
  COST_REPLACE = 7,
  COST_LARGE = 1000,
};

typedef struct {
  const Syntax *syntax;
  const Tokens *tokens;
  const Source *source;
  guint error, horizon;
  Probe *here; /* Before the position being tried.  */
  Probe *trial;
  Edit best;
} Search;

guint
repair_advance (Probe *probe, const Tokens *tokens, guint from, guint limit)
{
  for (limit = MIN (limit, tokens->list->len); from < limit; from++) {
    int kind = tokens_at (tokens, from)->kind;
    if (kind != TOKEN_ERASED && probe_shift (probe, kind, from) < 0)
      break;
  }
  return from;
}

static int
kind_at (const Search *search, guint index)
{
  return tokens_at (search->tokens, index)->kind;
}

/* The DEDENT that closes the INDENT at INDEX.  */
static guint
matching_dedent (const Syntax *syntax, const Tokens *tokens, guint index, guint limit)
{
  for (guint depth = 1; depth > 0 && ++index < limit;) {
    int kind = tokens_at (tokens, index)->kind;
    depth += (kind == syntax->indentation.opener) - (kind == syntax->indentation.closer);
  }
  return index;
}

/* The scanner pairs INDENT with DEDENT, so an edit of the one must answer for the other. Returns
   the DEDENT before LIMIT that EDIT leaves without a partner, or else LIMIT.  */
static guint
orphaned_dedent (const Edit *edit, const Syntax *syntax, const Tokens *tokens, guint limit)
{
  for (guint i = edit->position; syntax->indentation.opener && i < edit->position + edit->deleted;
       i++)
    if (tokens_at (tokens, i)->kind == syntax->indentation.opener)
      return matching_dedent (syntax, tokens, i, limit);
  return limit;
}

static gboolean
make_insertions (const Edit *edit, Probe *probe)
{
  probe_pop (probe, edit->popped);
  for (gsize i = 0; i < G_N_ELEMENTS (edit->inserted) && edit->inserted[i]; i++) {
    if (probe_shift (probe, edit->inserted[i], edit->position) < 0)
      return FALSE;
    probe->dedents_due += edit->inserted[i] == probe->syntax->indentation.opener;
  }
  return TRUE;
}

guint
repair_apply (const Edit *edit, Probe *probe, Tokens *tokens)
{
  guint dedent = orphaned_dedent (edit, probe->syntax, tokens, tokens->list->len);
  if (dedent < tokens->list->len)
    tokens_at (tokens, dedent)->kind = TOKEN_ERASED;
  make_insertions (edit, probe);
  return edit->position + edit->deleted;
}

static gboolean
is_exhausted (const Search *search)
{
  return search->trial->work > WORK_LIMIT;
}

/* The first token that cannot be parsed after EDIT.  */
static guint
reach_of (Search *search, const Edit *edit)
{
  Probe *trial = search->trial;
  probe_assign (trial, search->here);
  if (!make_insertions (edit, trial))
    return 0;
  guint from = edit->position + edit->deleted;
  guint limit = MIN (MAX (search->horizon, from + HORIZON / 2), search->tokens->list->len);
  guint dedent = MAX (orphaned_dedent (edit, search->syntax, search->tokens, limit), from - 1);
  guint reach = repair_advance (trial, search->tokens, from, dedent);
  return reach < dedent || dedent == limit
             ? reach
             : repair_advance (trial, search->tokens, dedent + 1, limit);
}

/* A later line may well have a slip of its own, so a good start of one is far enough.  */
static gboolean
gets_far (const Search *search, const Edit *edit)
{
  guint from = MAX (search->error, edit->position + edit->deleted);
  if (edit->reach >= MIN (from + ENOUGH, search->tokens->list->len))
    return TRUE;
  guint32 start = tokens_at (search->tokens, from)->span.start;
  Span last = tokens_at (search->tokens, edit->reach - 1)->span;
  return last.start > start && span_length (last) > 0
         && memchr (search->source->text + start, '\n', last.start - start) != NULL;
}

static gboolean
is_better (const Edit *edit, const Edit *best)
{
  if (edit->reach != best->reach)
    return edit->reach > best->reach;
  return edit->gets_far != best->gets_far ? edit->gets_far : edit->cost < best->cost;
}

static void
consider (Search *search, Edit edit)
{
  const Edit *best = &search->best;
  edit.cost += search->error - edit.position;
  gboolean is_hopeless = best->reach >= search->horizon && edit.cost >= best->cost;
  if (is_hopeless || is_exhausted (search)
      || edit.position + edit.deleted >= search->tokens->list->len)
    return;
  edit.reach = reach_of (search, &edit);
  if (edit.reach <= search->error)
    return;
  edit.gets_far = gets_far (search, &edit);
  if (edit.kind == EDIT_LARGE && !edit.gets_far)
    return;
  if (is_better (&edit, best))
    search->best = edit;
}

static gboolean
is_in_phrase (const Syntax *syntax, int kind)
{
  for (const Phrase *phrase = syntax->phrases; phrase->words; phrase++)
    for (const int *token = phrase->tokens; *token; token++)
      if (*token == kind)
        return TRUE;
  return FALSE;
}

/* People forget separators and closers most. An operator or an operand is one guess of many.  */
static guint
insertion_cost (const Syntax *syntax, int kind)
{
  if (is_in_phrase (syntax, kind))
    return COST_GUESS;
  return g_ascii_isalpha (syntax->parser->symbol_name (kind)[1]) ? COST_KEYWORD : COST_PUNCTUATION;
}

static void
consider_respelling (Search *search, guint position)
{
  const Token *token = tokens_at (search->tokens, position);
  char *word = source_excerpt (search->source, token->span);
  int keyword = syntax_keyword_resembling (search->syntax, word);
  if (keyword && keyword != token->kind && syntax_class (search->syntax, token->kind))
    consider (search, (Edit){ EDIT_RESPELL, position, .deleted = 1, .inserted = { keyword },
                              .cost = COST_RESPELL });
  g_free (word);
}

static void
consider_single_edits (Search *search, guint position)
{
  if (position + ENOUGH > search->error)
    consider_respelling (search, position);
  consider (search, (Edit){ EDIT_DELETE, position, .deleted = 1, .cost = COST_DELETE });
  if (position + 2 < search->tokens->list->len) {
    int first = kind_at (search, position), second = kind_at (search, position + 1);
    consider (search, (Edit){ EDIT_SWAP, position, .deleted = 2, .inserted = { second, first },
                              .cost = COST_SWAP });
  }
  for (int kind = FIRST_TOKEN; kind < search->syntax->parser->token_count; kind++) {
    guint cost = insertion_cost (search->syntax, kind);
    consider (search, (Edit){ EDIT_INSERT, position, .inserted = { kind }, .cost = cost });
    consider (search, (Edit){ EDIT_REPLACE, position, .deleted = 1, .inserted = { kind },
                              .cost = COST_REPLACE });
  }
}

/* Besides passing over SKIPPED tokens: drop open constructs, or insert one token or two.  */
static void
consider_large_edits_skipping (Search *search, guint skipped)
{
  Edit edit = { EDIT_LARGE, search->error, .deleted = skipped, .cost = COST_LARGE + skipped };
  for (; edit.popped < MIN (probe_depth (search->here), MOST_POPPED); edit.popped++)
    consider (search, edit);
  edit.popped = 0;
  int kinds = search->syntax->parser->token_count;
  for (edit.inserted[0] = FIRST_TOKEN; edit.inserted[0] < kinds; edit.inserted[0]++) {
    edit.inserted[1] = TOKEN_END;
    consider (search, edit);
    if (skipped < ENOUGH && probe_accepts (search->here, edit.inserted[0]))
      for (edit.inserted[1] = FIRST_TOKEN; edit.inserted[1] < kinds; edit.inserted[1]++)
        consider (search, edit);
  }
}

static void
consider_large_edits (Search *search)
{
  guint last = MIN (search->tokens->list->len - 1 - search->error, MOST_SKIPPED);
  for (guint skipped = 0; skipped <= last && !is_exhausted (search); skipped++) {
    consider_large_edits_skipping (search, skipped);
    if (search->best.kind == EDIT_LARGE)
      last = MIN (last, skipped + SKIPS_AFTER_SUCCESS);
  }
}

static void
move_to (Search *search, const Probe *start, guint from, guint position)
{
  probe_assign (search->here, start);
  repair_advance (search->here, search->tokens, from, position);
}

Edit
repair_find (const Probe *start, const Tokens *tokens, const Source *source, guint from,
             guint error)
{
  Search search = { start->syntax,
                    tokens,
                    source,
                    error,
                    .horizon = MIN (error + HORIZON, tokens->list->len),
                    .here = probe_copy (start),
                    .trial = probe_copy (start) };
  for (guint position = error + 1; position-- > from && !is_exhausted (&search);) {
    move_to (&search, start, from, position);
    consider_single_edits (&search, position);
  }
  if (!search.best.gets_far) {
    move_to (&search, start, from, error);
    consider_large_edits (&search);
  }
  search.best.work = search.trial->work;
  probe_free (search.here);
  probe_free (search.trial);
  return search.best;
}
