#include "syntax/recover.h"

#include "syntax/opener.h"
#include "syntax/wording.h"

enum {
  LOOK_BACK = 32,            /* A repair may lie at least this many tokens before its error.  */
  QUIET_TOKENS = 3,          /* An error this soon after a repair is the repair's fault.  */
  SILENT_REPAIRS = 50,       /* Recovery gives up after this many more than the limit on errors.  */
  WORK_PER_MESSAGE = 500000, /* Table look-ups that a message earns, so that no file takes long.  */
  HEAD_START = 12,           /* The work of this many messages is free.  */
  TWINS_IN_DOUBT = 2,        /* How many of the innermost open twins are tried the other way.  */
};

typedef struct {
  Tokens *tokens;
  Diagnostics *diagnostics;
  Probe *behind; /* Before token POSITION: as far back as a repair may reach.  */
  Probe *ahead;
  guint position;
  guint32 quiet_until; /* An offset in the source.  */
  int closer_due;      /* For the opener that the last repair inserted, if it did.  */
} Recovery;

/* Parses up to the first error, and returns where it stopped.  */
static guint
settle_until_error (Probe *probe, Tokens *tokens)
{
  guint index = 0;
  for (int kind; index < tokens->list->len && probe_depth (probe) < PARSER_STACK_LIMIT; index++) {
    Token *token = tokens_at (tokens, index);
    if ((kind = probe_shift (probe, token->kind, index)) < 0)
      break;
    token->kind = kind;
  }
  return index;
}

/* A twin whose closer has not come yet could still be the other one, and expect other tokens.  */
static void
add_expected_by_twins (const Probe *probe, const Tokens *tokens, guint error, gboolean *expected)
{
  const Syntax *syntax = probe->syntax;
  for (guint i = 0, tried = 0; i + 1 < probe_depth (probe) && tried < TWINS_IN_DOUBT; i++) {
    StackEntry entry = probe_entry (probe, i);
    if (!syntax_twin (syntax, syntax->parser->symbol_entering (entry.state)))
      continue;
    Probe *other = probe_new (syntax);
    repair_advance (other, tokens, 0, entry.token);
    probe_shift (other, syntax_twin (syntax, tokens_at (tokens, entry.token)->kind), entry.token);
    if (repair_advance (other, tokens, entry.token + 1, error) == error)
      wording_add_expected (other, expected);
    probe_free (other);
    tried++;
  }
}

static gboolean
follows_lexical_error (const Tokens *tokens, guint index)
{
  const Token *token = tokens_at (tokens, index);
  return token->kind == TOKEN_INVALID || token->is_faulty
         || (index > 0 && token[-1].kind == TOKEN_INVALID);
}

static Diagnostic *
report (const SyntaxError *error, gboolean is_first)
{
  if (follows_lexical_error (error->tokens, error->index))
    return NULL;
  gboolean *expected = g_new0 (gboolean, error->probe->syntax->parser->token_count);
  wording_add_expected (error->probe, expected);
  if (is_first)
    add_expected_by_twins (error->probe, error->tokens, error->index, expected);
  Diagnostic *diagnostic = wording_report (error, expected);
  g_free (expected);
  return diagnostic;
}

/* Runs AHEAD to the next error and returns its token, or the count of tokens if there is none.  */
static guint
next_error (Recovery *recovery)
{
  for (;;) {
    probe_assign (recovery->ahead, recovery->behind);
    guint limit = recovery->position + 2 * LOOK_BACK;
    guint stop = repair_advance (recovery->ahead, recovery->tokens, recovery->position, limit);
    if (stop < limit)
      return stop;
    recovery->position = repair_advance (recovery->behind, recovery->tokens, recovery->position,
                                         recovery->position + LOOK_BACK);
    probe_commit (recovery->behind);
  }
}

static guint32
end_of_line (const Recovery *recovery, guint token)
{
  const Source *source = recovery->diagnostics->source;
  guint32 start = tokens_at (recovery->tokens, token)->span.start;
  return source_line (source, source_position (source, start).line).end;
}

/* The offset up to which errors are to blame on EDIT, which has just mended the one at ERROR.  */
static guint32
end_of_doubt (const Recovery *recovery, const Edit *edit, guint error)
{
  const Tokens *tokens = recovery->tokens;
  guint next = MIN (MAX (error, recovery->position), tokens->list->len - 1);
  guint32 end = tokens_at (tokens, MIN (next + QUIET_TOKENS, tokens->list->len) - 1)->span.start;
  end = MIN (end, end_of_line (recovery, next));
  return repair_is_convincing (edit) ? end : MAX (end, end_of_line (recovery, error));
}

static void
go_on_after (Recovery *recovery, const Edit *edit, guint error)
{
  repair_advance (recovery->behind, recovery->tokens, recovery->position, edit->position);
  recovery->position = repair_apply (edit, recovery->behind, recovery->tokens);
  probe_commit (recovery->behind);
  guint32 doubt = end_of_doubt (recovery, edit, error);
  recovery->quiet_until = MAX (recovery->quiet_until, doubt + 1);

  const Bracket *opened =
      opener_bracket_with (recovery->behind->syntax, edit->inserted[0], TOKEN_END);
  recovery->closer_due = opened ? opened->closer : TOKEN_END;
}

/* Whether the error at token INDEX, which EDIT mends, only follows from the last repair.  */
static gboolean
is_echo (const Recovery *recovery, guint index, const Edit *edit)
{
  return tokens_at (recovery->tokens, index)->span.start < recovery->quiet_until
         || (recovery->closer_due && edit->kind == EDIT_INSERT
             && edit->inserted[0] == recovery->closer_due);
}

/* FIRST is the first error's diagnostic, which lacks only its notes; or null.  */
static void
repair_each_error (Recovery *recovery, Diagnostic *first)
{
  Diagnostics *diagnostics = recovery->diagnostics;
  guint reported = 0, silent = 0;
  guint64 work = 0;
  for (guint index; (index = next_error (recovery)) < recovery->tokens->list->len; first = NULL) {
    SyntaxError error = { recovery->ahead, recovery->tokens, index, diagnostics };
    Edit edit = repair_find (recovery->behind, recovery->tokens, diagnostics->source,
                             recovery->position, index);
    Diagnostic *diagnostic = first;
    if (!diagnostic && !is_echo (recovery, index, &edit))
      diagnostic = report (&error, FALSE);
    if (diagnostic)
      wording_add_notes (diagnostic, &error, &edit);
    reported += diagnostic != NULL;
    silent += diagnostic == NULL;
    work += edit.work;
    if (edit.kind == EDIT_NONE || reported > diagnostics->limit
        || silent > (guint64) diagnostics->limit + SILENT_REPAIRS
        || work / WORK_PER_MESSAGE > reported + HEAD_START)
      return;
    go_on_after (recovery, &edit, index);
  }
}

static void
recover_from (const SyntaxError *first, Tokens *tokens)
{
  const Syntax *syntax = first->probe->syntax;
  Recovery recovery = { tokens, first->diagnostics, probe_new (syntax) };
  recovery.ahead = probe_copy (recovery.behind);
  recovery.quiet_until = tokens_at (first->tokens, first->index)->span.start + 1;
  repair_each_error (&recovery, report (first, TRUE));
  probe_free (recovery.ahead);
  probe_free (recovery.behind);
}

void
recover_all_errors (const Syntax *syntax, Tokens *tokens, Diagnostics *diagnostics)
{
  Probe *probe = probe_new (syntax);
  guint index = settle_until_error (probe, tokens);
  if (probe_depth (probe) >= PARSER_STACK_LIMIT)
    diagnostics_error (diagnostics, KIND_SYNTAX, tokens_at (tokens, index - 1)->span,
                       "this is nested too deeply: more than %d symbols are waiting to be closed",
                       PARSER_STACK_LIMIT);
  else if (index < tokens->list->len) {
    /* Repairs change tokens, so they work on a second scan.  */
    Tokens *own = tokens_rescan (syntax, diagnostics->source, tokens);
    recover_from (&(SyntaxError){ probe, tokens, index, diagnostics }, own);
    tokens_free (own);
  }
  probe_free (probe);
}
