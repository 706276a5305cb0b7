/* Errors and warnings as data. Every stage adds to one list; render.h shows it.  */
#pragma once

#include "source/source.h"

enum {
  DEFAULT_ERROR_LIMIT = 20
};

typedef enum {
  KIND_LEXICAL,
  KIND_SYNTAX,
  KIND_SEMANTIC,
  KIND_RUNTIME
} DiagnosticKind;

/* What went wrong, more finely than the kind. A language's hints choose by it.  */
typedef enum {
  TOPIC_NONE = 0,
  TOPIC_CHARACTER = 1 << 0,  /* Text that is no token.  */
  TOPIC_TOKEN = 1 << 1,      /* A token that cannot stand there.  */
  TOPIC_UNDECLARED = 1 << 2, /* A name with no declaration in sight.  */
  TOPIC_OPERANDS = 1 << 3,   /* An operator or routine that does not take these types.  */
  TOPIC_REDECLARED = 1 << 4, /* A second declaration of a name.  */
  TOPIC_UNCALLED = 1 << 5,   /* A routine's name used as a value.  */
  TOPIC_PASSING = 1 << 6,    /* A value passed where a variable is to be set, or the reverse.  */
  TOPIC_TIME = 1 << 7,       /* A run that was cut off at its deadline.  */
} Topic;

typedef struct {
  Span span;
  char *message;
  gboolean shows_source; /* False where the excerpt would repeat the error's own.  */
  char *replacement;     /* For a fix: the text to put in place of SPAN.  */
} Note;

typedef struct {
  DiagnosticKind kind;
  Topic topic;
  gboolean is_warning;
  Span span;
  char *message;
  GPtrArray *notes;
  GStrv expected; /* For a syntax error: exactly the tokens that could have stood there.  */
} Diagnostic;

typedef struct {
  const Source *source;
  GPtrArray *items;
  guint errors;
  guint limit;           /* How many errors to show, and as many warnings.  */
  gboolean is_truncated; /* Whether errors beyond the limit were dropped.  */
} Diagnostics;

Diagnostics *diagnostics_new (const Source *source, guint limit);
void diagnostics_free (Diagnostics *diagnostics);

/* These return the new item, which stays the list's, so that the caller can add notes.  */
Diagnostic *diagnostics_error (Diagnostics *diagnostics, DiagnosticKind kind, Span span,
                               const char *format, ...) G_GNUC_PRINTF (4, 5);
Diagnostic *diagnostics_warning (Diagnostics *diagnostics, DiagnosticKind kind, Span span,
                                 const char *format, ...) G_GNUC_PRINTF (4, 5);
Diagnostic *diagnostics_add (Diagnostics *diagnostics, Diagnostic *diagnostic);

/* Reports a source that is no text. Returns whether it is text.  */
gboolean diagnostics_require_text (Diagnostics *diagnostics);

/* Puts the list in source order, and cuts it to its limit.  */
void diagnostics_finish (Diagnostics *diagnostics);

/* An error that is in no list yet. In every message, a very long word is shortened.  */
Diagnostic *diagnostic_new (DiagnosticKind kind, Span span, const char *format, va_list arguments)
    G_GNUC_PRINTF (3, 0);
void diagnostic_free (Diagnostic *diagnostic);

/* Adds a note about SPAN, which may be the diagnostic's own.  */
Note *diagnostic_note (Diagnostic *diagnostic, Span span, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* "lexical", "syntax", "semantic" or "runtime".  */
const char *diagnostic_kind_name (DiagnosticKind kind);
