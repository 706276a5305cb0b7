/* A file as a list of tokens. The whole file is scanned before any of it is parsed, so that a
   filter can look ahead and error recovery can look back.  */
#pragma once

#include "base/arena.h"
#include "syntax/syntax.h"

struct Token {
  guint16 kind;
  guint8 condition; /* The start condition it was matched in, by flex's number.  */
  guint8 is_faulty; /* A lexical error in or just before it has been reported.  */
  guint32 string;   /* For a string literal: its place in the list of strings.  */
  Span span;        /* Empty for a token that has no text, such as INDENT.  */
};

/* One level of an indent stack. Levels are never changed, so events can share them.  */
typedef struct Indent Indent;
struct Indent {
  guint column;
  guint tolerated; /* A wrong column that has been reported, and now counts as this level's.  */
  const Indent *outer;
};

typedef enum {
  EVENT_COMMENT,
  EVENT_STATE
} ScanEventKind;

/* Something that the scanner did besides making a token. EVENT_STATE is a change of its start
   condition, nesting depth or indent stack, by the match at SPAN; the fields hold the new state. */
typedef struct {
  ScanEventKind kind;
  Span span;
  guint tokens_before;
  guint condition;
  guint depth;          /* Of comments, or of brackets that join lines.  */
  const Indent *indent; /* Null outside every block.  */
} ScanEvent;

struct Tokens {
  GArray *list;       /* Of Token. The last is TOKEN_END.  */
  GPtrArray *strings; /* Of GString: the values of string literals.  */
  GArray *events;     /* Of ScanEvent, or null if they were not asked for.  */
  GArray *unclosed;   /* Of OpenBracket (layout.h): those open now, and in the end for good.  */
  Arena arena;
};

/* Scans the source of DIAGNOSTICS, and reports its lexical errors there.  */
Tokens *tokens_scan (const Syntax *syntax, Diagnostics *diagnostics, gboolean records_events);

/* Scans again, without letting the brackets that FIRST left unclosed join all later lines.  */
Tokens *tokens_rescan (const Syntax *syntax, const Source *source, const Tokens *first);

void tokens_free (Tokens *tokens);

static inline Token *
tokens_at (const Tokens *tokens, guint index)
{
  return &g_array_index (tokens->list, Token, index);
}
