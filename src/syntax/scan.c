#include "syntax/scan.h"

#include "base/escape.h"

static const char *
matched_text (const Scan *scan)
{
  return scan->source->text + scan->match.start;
}

static Token *
last_token (const Scan *scan)
{
  guint count = scan->tokens->list->len;
  return count > 0 ? tokens_at (scan->tokens, count - 1) : NULL;
}

int
scan_previous (const Scan *scan)
{
  const Token *last = last_token (scan);
  return last ? last->kind : TOKEN_END;
}

gboolean
scan_follows (const Scan *scan, const int *tokens)
{
  while (*tokens && *tokens != scan_previous (scan))
    tokens++;
  return *tokens != TOKEN_END;
}

static void
add_event (Scan *scan, ScanEventKind kind, Span span, guint condition)
{
  ScanEvent event = { kind,      span,        scan->tokens->list->len,
                      condition, scan->depth, scan->layout.indent };
  if (scan->tokens->events)
    g_array_append_val (scan->tokens->events, event);
  if (kind == EVENT_STATE)
    scan->last_state = event;
}

void
scan_note_state (Scan *scan, guint condition)
{
  const ScanEvent *last = &scan->last_state;
  if (condition != last->condition || scan->depth != last->depth
      || scan->layout.indent != last->indent)
    add_event (scan, EVENT_STATE, scan->match, condition);
  scan->condition = condition; /* For an <<EOF>> rule, which notes no match of its own.  */
}

/* A string is matched in pieces, but spans them all. A line end has a place and no text.  */
static Span
token_span (const Scan *scan, guint32 start, guint32 length)
{
  if (scan->is_in_string)
    return (Span){ scan->opening.start,
                   start < scan->source->length ? start + length : scan->source->length };
  if (start < scan->source->length)
    return (Span){ start, scan->source->text[start] == '\n' ? start : start + length };
  /* What the end of the file brings stands right after the last token.  */
  const Token *last = last_token (scan);
  return last ? (Span){ last->span.end, last->span.end } : (Span){ 0, 0 };
}

/* Adds the token that yylex returned, and tells whether more follow.  */
gboolean
scan_add_token (Scan *scan, int kind, const char *text, int length)
{
  Token token = { kind, scan->condition, .is_faulty = scan->has_fault,
                  .string = scan->tokens->strings->len - 1,
                  .span = token_span (scan, text - scan->buffer, length) };
  scan->match = token.span;
  scan->has_fault = scan->is_in_string = FALSE;
  /* What lies within one reported fault, such as a foreign quotation, is one invalid token.  */
  gboolean is_absorbed = span_length (token.span) > 0 && token.span.start < scan->faulty_until;
  if (is_absorbed && scan_previous (scan) == TOKEN_INVALID)
    last_token (scan)->span.end = token.span.end;
  else
    g_array_append_val (scan->tokens->list, token);
  return kind != TOKEN_END;
}

static Diagnostic *report (Scan *scan, Span span, const char *format, va_list arguments)
    G_GNUC_PRINTF (3, 0);

static Diagnostic *
report (Scan *scan, Span span, const char *format, va_list arguments)
{
  Diagnostic *error = diagnostic_new (KIND_LEXICAL, span, format, arguments);
  error->topic = TOPIC_CHARACTER;
  scan->has_fault = TRUE;
  return diagnostics_add (scan->diagnostics, error);
}

Diagnostic *
scan_error_at (Scan *scan, Span span, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  Diagnostic *error = report (scan, span, format, arguments);
  va_end (arguments);
  return error;
}

gboolean
scan_should_report (const Scan *scan)
{
  return scan->match.start >= scan->faulty_until
         && scan->diagnostics->errors <= scan->diagnostics->limit;
}

int
scan_error (Scan *scan, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  if (scan_should_report (scan))
    report (scan, scan->match, format, arguments);
  va_end (arguments);
  return TOKEN_INVALID;
}

int
scan_unknown_word (Scan *scan)
{
  if (!scan_should_report (scan))
    return TOKEN_INVALID;
  char *word = source_excerpt (scan->source, scan->match);
  Diagnostic *error =
      scan_error_at (scan, scan->match, "'%s' is not a word of %s", word, scan->syntax->title);
  char *keyword = syntax_spelling (scan->syntax, syntax_keyword_resembling (scan->syntax, word));
  if (keyword)
    diagnostic_note (error, scan->match, "did you mean '%s'?", keyword)->replacement = keyword;
  g_free (word);
  return TOKEN_INVALID;
}

int
scan_unclosed (Scan *scan, const char *what)
{
  scan_error_at (scan, scan->opening, "this %s is never closed", what);
  return TOKEN_INVALID;
}

int
scan_number (Scan *scan, int token, guint64 largest)
{
  guint64 value = 0;
  for (guint32 i = 0; i < span_length (scan->match); i++) {
    guint digit = matched_text (scan)[i] - '0';
    if (value > (largest - digit) / 10) {
      scan_error (scan, "this number is too large; the largest is %" G_GUINT64_FORMAT, largest);
      break;
    }
    value = value * 10 + digit;
  }
  return token;
}

void
scan_comment (Scan *scan)
{
  add_event (scan, EVENT_COMMENT, scan->match, scan->condition);
}

void
scan_doubtful_comment (Scan *scan, const int *operand_ends, const char *warning)
{
  if (scan_follows (scan, operand_ends)) {
    guint32 end = last_token (scan)->span.end;
    if (end + (scan->source->text[end] == ' ') == scan->match.start)
      diagnostics_warning (scan->diagnostics, KIND_LEXICAL, scan->match, "%s", warning);
  }
  scan_comment (scan);
}

void
scan_comment_open (Scan *scan)
{
  if (scan->depth++ == 0)
    scan->opening = scan->match;
}

gboolean
scan_comment_close (Scan *scan)
{
  if (--scan->depth == 0)
    add_event (scan, EVENT_COMMENT, (Span){ scan->opening.start, scan->match.end },
               scan->condition);
  return scan->depth == 0;
}

static GString *
current_string (const Scan *scan)
{
  return scan->tokens->strings->pdata[scan->tokens->strings->len - 1];
}

void
scan_string_open (Scan *scan)
{
  scan->opening = scan->match;
  scan->is_in_string = TRUE;
  g_ptr_array_add (scan->tokens->strings, g_string_new (NULL));
}

void
scan_string_text (Scan *scan)
{
  g_string_append_len (current_string (scan), matched_text (scan), span_length (scan->match));
}

void
scan_string_escape (Scan *scan)
{
  char *escape = source_excerpt (scan->source, scan->match);
  guint value = escape_next (&(const char *){ escape });
  if (value > G_MAXUINT8)
    scan_error (scan, "the escape '%s' is too large for a byte; the largest is '\\377'", escape);
  g_string_append_c (current_string (scan), (char) value);
  g_free (escape);
}
