/* The state of a running scanner (its yyextra), and the helpers that actions in a scanner.l call.
   Each acts on the text just matched. Those that return an int return the token to hand over.  */
#pragma once

#include "syntax/layout.h"

struct Scan {
  const Syntax *syntax;
  const Source *source;
  Diagnostics *diagnostics;
  Tokens *tokens;
  char *buffer; /* Flex's own copy of the text.  */

  Span match;
  guint condition; /* The start condition, by flex's number.  */
  guint depth;     /* Of comments, or of brackets that join lines.  */
  Span opening;    /* Of the string or the outermost comment being read.  */
  gboolean is_in_string;
  gboolean has_fault;   /* For the next token's is_faulty.  */
  guint32 faulty_until; /* Text before this offset belongs to an error already reported.  */
  ScanEvent last_state;
  Layout layout;
};

/* The kind of the last token, or TOKEN_END if there is none.  */
int scan_previous (const Scan *scan);

/* Whether the last token is one of TOKENS.  */
gboolean scan_follows (const Scan *scan, const int *tokens);

/* Errors. None is worth reporting inside an earlier one, or past the limit on errors.  */
gboolean scan_should_report (const Scan *scan);
int scan_error (Scan *scan, const char *format, ...) G_GNUC_PRINTF (2, 3);
Diagnostic *scan_error_at (Scan *scan, Span span, const char *format, ...) G_GNUC_PRINTF (3, 4);
int scan_unknown_word (Scan *scan);
int scan_unclosed (Scan *scan, const char *what);

/* A decimal literal, which must not be above LARGEST.  */
int scan_number (Scan *scan, int token, guint64 largest);

/* Comments. The last of these returns whether the outermost one has ended.  */
void scan_comment (Scan *scan);
void scan_comment_open (Scan *scan);
gboolean scan_comment_close (Scan *scan);

/* A comment that may be meant as an operator: it draws WARNING if the last token is one of
   OPERAND_ENDS and stands on the same line, at most one space away.  */
void scan_doubtful_comment (Scan *scan, const int *operand_ends, const char *warning);

/* A string literal, piece by piece. Escapes are C's.  */
void scan_string_open (Scan *scan);
void scan_string_text (Scan *scan);
void scan_string_escape (Scan *scan);

/* For scanner-hooks.h and scanner-export.h.  */
void scan_note_state (Scan *scan, guint condition);
gboolean scan_add_token (Scan *scan, int kind, const char *text, int length);

static inline void
scan_note_match (Scan *scan, const char *text, int length, guint condition)
{
  if (G_UNLIKELY (scan->tokens->events))
    scan_note_state (scan, condition);
  scan->condition = condition;
  scan->match.start = text - scan->buffer;
  scan->match.end = scan->match.start + length;
}
