/* The search for the change that lets parsing go on after a syntax error.

   A slip often lies some tokens before the place where it shows. So, as in Burke and Fisher's
   method, every edit of one token is tried at each recent position, and the one after which the
   parser gets furthest wins. Only if none gets far are larger changes tried.  */
#pragma once

#include "syntax/probe.h"

typedef enum {
  EDIT_NONE,
  EDIT_INSERT,
  EDIT_DELETE,
  EDIT_REPLACE,
  EDIT_RESPELL, /* A word becomes the keyword that it resembles.  */
  EDIT_SWAP,
  EDIT_LARGE, /* Too much of a guess to show.  */
} EditKind;

/* At token POSITION: drop POPPED stack entries, shift INSERTED, and pass over DELETED tokens.  */
typedef struct {
  EditKind kind;
  guint position, popped, deleted;
  int inserted[2]; /* TOKEN_END where there is none.  */
  guint cost;      /* How unlikely a slip it mends, to choose among edits that get equally far.  */
  guint reach;     /* The first token that cannot be parsed after it.  */
  gboolean gets_far; /* Whether that is far enough past the error to have mended it.  */
  guint64 work;      /* The table look-ups that it took to find.  */
} Edit;

/* The kind of a token that is no longer there: the DEDENT of an INDENT that a repair deleted.  */
enum {
  TOKEN_ERASED = TOKEN_ERROR
};

/* Shifts the tokens from FROM up to LIMIT, and returns the index at which it stopped. That is
   past the last token if the parser accepts.  */
guint repair_advance (Probe *probe, const Tokens *tokens, guint from, guint limit);

/* The best edit for the error at token ERROR. START is the parser before token FROM.  */
Edit repair_find (const Probe *start, const Tokens *tokens, const Source *source, guint from,
                  guint error);

/* Whether EDIT is a single change that can be shown as the fix.  */
static inline gboolean
repair_is_convincing (const Edit *edit)
{
  return edit->kind != EDIT_LARGE && edit->gets_far;
}

/* Makes EDIT on PROBE, which stands at its position, and returns the token to go on from.  */
guint repair_apply (const Edit *edit, Probe *probe, Tokens *tokens);
