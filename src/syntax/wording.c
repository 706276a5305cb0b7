#include "syntax/wording.h"

#include "base/text.h"
#include "syntax/opener.h"

void
wording_add_expected (Probe *probe, gboolean *expected)
{
  const Twins *twins = &probe->syntax->twins;
  for (int kind = TOKEN_END; kind < probe->syntax->parser->token_count; kind++)
    if (probe_accepts (probe, kind))
      expected[kind == twins->twin ? twins->token : kind] = TRUE;
}

/* Whether PHRASE says nothing false, and something new.  */
static gboolean
phrase_helps (const Phrase *phrase, const gboolean *expected, const gboolean *said)
{
  gboolean is_new = FALSE;
  for (const int *token = phrase->tokens; *token; token++) {
    if (!expected[*token])
      return FALSE;
    is_new |= !said[*token];
  }
  return is_new;
}

static char *
expectation (const Syntax *syntax, const gboolean *expected)
{
  int kinds = syntax->parser->token_count;
  gboolean *said = g_new0 (gboolean, kinds);
  GPtrArray *items = g_ptr_array_new_with_free_func (g_free);
  for (const Phrase *phrase = syntax->phrases; phrase->words; phrase++)
    if (phrase_helps (phrase, expected, said)) {
      g_ptr_array_add (items, g_strdup (phrase->words));
      for (const int *token = phrase->tokens; *token; token++)
        said[*token] = TRUE;
    }
  for (int i = 1; i <= kinds; i++) /* The end of the file comes last.  */
    if (expected[i % kinds] && !said[i % kinds])
      g_ptr_array_add (items, syntax_words (syntax, i % kinds));

  char *words = text_join (items, "or");
  g_ptr_array_unref (items);
  g_free (said);
  return words;
}

static GStrv
expected_list (const Syntax *syntax, const gboolean *expected)
{
  GPtrArray *list = g_ptr_array_new ();
  for (int kind = TOKEN_END; kind < syntax->parser->token_count; kind++)
    if (expected[kind])
      g_ptr_array_add (list, syntax_words (syntax, kind));
  g_ptr_array_add (list, NULL);
  return (GStrv) g_ptr_array_free (list, FALSE);
}

static char *
found_words (const SyntaxError *error, guint index)
{
  const Token *token = tokens_at (error->tokens, index);
  const Source *source = error->diagnostics->source;
  const char *text = source->text + token->span.start;
  gboolean is_quoted = *text == '"' || *text == '\'';
  if (span_length (token->span) == 0 || is_quoted)
    return syntax_words (error->probe->syntax, token->kind);
  return g_strdup_printf ("'%.*s'", (int) span_length (token->span), text);
}

Diagnostic *
wording_report (const SyntaxError *error, const gboolean *expected)
{
  const Syntax *syntax = error->probe->syntax;
  char *wanted = expectation (syntax, expected);
  char *found = found_words (error, error->index);
  Diagnostic *diagnostic = diagnostics_error (error->diagnostics, KIND_SYNTAX,
                                              tokens_at (error->tokens, error->index)->span,
                                              "expected %s, but found %s", wanted, found);
  diagnostic->topic = TOPIC_TOKEN;
  diagnostic->expected = expected_list (syntax, expected);
  g_free (found);
  g_free (wanted);
  return diagnostic;
}

/* Points at the opener, if a missing closer is to blame. Returns whether the closer is missing
   further up than EDIT puts it.  */
static gboolean
note_open_bracket (Diagnostic *diagnostic, const SyntaxError *error, const Edit *edit)
{
  const Syntax *syntax = error->probe->syntax;
  guint opener;
  const Bracket *bracket = opener_innermost (error->probe, &opener);
  if (!bracket || tokens_at (error->tokens, opener)->kind != bracket->opener)
    return FALSE;
  int found = tokens_at (error->tokens, error->index)->kind;
  gboolean is_to_blame = edit->inserted[0] == bracket->closer || found == TOKEN_END;
  if (!repair_is_convincing (edit))
    is_to_blame |= probe_accepts (error->probe, bracket->closer);
  if (!is_to_blame)
    return FALSE;

  guint culprit = opener_misindented (syntax, error->tokens, error->diagnostics->source, opener,
                                      error->index, bracket->closer);
  const Token *token = tokens_at (error->tokens, culprit);
  char *opening = syntax_words (syntax, token->kind),
       *closing = syntax_words (syntax, bracket->closer);
  diagnostic_note (diagnostic, token->span, "%sthis %s still needs its %s",
                   culprit == opener ? "" : "going by the indentation, ", opening, closing);
  g_free (closing);
  g_free (opening);
  return culprit != opener;
}

static gboolean
hugs_the_left (const char *spelling)
{
  return strchr (";,:.)]}", spelling[0]) && spelling[1] == '\0';
}

/* Punctuation belongs right after the token before; anything else before the next one.  */
static void
note_insertion (Diagnostic *diagnostic, const SyntaxError *error, guint position,
                const char *spelling)
{
  Span next = tokens_at (error->tokens, position)->span;
  guint32 previous_end = position > 0 ? tokens_at (error->tokens, position - 1)->span.end : 0;
  char following[] = { error->diagnostics->source->text[next.start], '\0' };
  gboolean goes_left =
      position > 0
      && (hugs_the_left (spelling) || span_length (next) == 0 || hugs_the_left (following));
  guint32 offset = goes_left ? previous_end : next.start;
  gboolean is_spaced = !hugs_the_left (spelling) && !strchr ("([{", spelling[0]);
  gboolean touches = position > 0 && offset == previous_end;
  Note *note =
      diagnostic_note (diagnostic, (Span){ offset, offset }, "try inserting '%s'", spelling);
  note->replacement = g_strconcat (is_spaced && touches ? " " : "", spelling,
                                   is_spaced && !goes_left ? " " : "", NULL);
}

static void
note_swap (Diagnostic *diagnostic, const SyntaxError *error, guint position)
{
  Span first = tokens_at (error->tokens, position)->span,
       second = tokens_at (error->tokens, position + 1)->span;
  const Source *source = error->diagnostics->source;
  if (span_length (second) == 0
      || source_position (source, first.start).line != source_position (source, second.start).line)
    return;
  char *left = source_excerpt (source, first), *right = source_excerpt (source, second);
  Note *note = diagnostic_note (diagnostic, (Span){ first.start, second.end },
                                "try swapping '%s' and '%s'", left, right);
  note->replacement = g_strconcat (right, " ", left, NULL);
  g_free (right);
  g_free (left);
}

/* Only tokens that have text, and of new ones only those with one spelling, make a fix to show. */
static void
note_fix (Diagnostic *diagnostic, const SyntaxError *error, const Edit *edit)
{
  Span span = tokens_at (error->tokens, edit->position)->span;
  if (edit->deleted > 0 && span_length (span) == 0)
    return;
  char *spelling = syntax_spelling (error->probe->syntax, edit->inserted[0]);
  char *found = found_words (error, edit->position);
  if (edit->kind == EDIT_SWAP)
    note_swap (diagnostic, error, edit->position);
  else if (edit->kind == EDIT_DELETE)
    diagnostic_note (diagnostic, span, "try removing %s", found)->replacement = g_strdup ("");
  else if (spelling && edit->kind == EDIT_INSERT)
    note_insertion (diagnostic, error, edit->position, spelling);
  else if (spelling && edit->kind == EDIT_RESPELL)
    diagnostic_note (diagnostic, span, "did you mean '%s'?", spelling)->replacement =
        g_strdup (spelling);
  else if (spelling)
    diagnostic_note (diagnostic, span, "try '%s' in place of %s", spelling, found)->replacement =
        g_strdup (spelling);
  g_free (found);
  g_free (spelling);
}

/* A keyword where only a name can stand.  */
static gboolean
note_reserved_word (Diagnostic *diagnostic, const SyntaxError *error, const Edit *edit)
{
  const Syntax *syntax = error->probe->syntax;
  const Token *token = tokens_at (error->tokens, edit->position);
  const TokenClass *wanted = syntax_class (syntax, edit->inserted[0]);
  char *word = syntax_spelling (syntax, token->kind);
  gboolean is_reserved = edit->kind == EDIT_REPLACE && word && g_ascii_isalpha (word[0]) && wanted
                         && wanted->sample && g_ascii_isalpha (wanted->sample[0]);
  if (is_reserved)
    diagnostic_note (diagnostic, token->span, "'%s' is a reserved word, so it cannot be a name",
                     word);
  g_free (word);
  return is_reserved;
}

void
wording_add_notes (Diagnostic *diagnostic, const SyntaxError *error, const Edit *edit)
{
  if (!note_open_bracket (diagnostic, error, edit) && repair_is_convincing (edit)
      && !note_reserved_word (diagnostic, error, edit))
    note_fix (diagnostic, error, edit);
}
