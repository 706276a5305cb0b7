/* A decoded source file, and places in it.  */
#pragma once

#include <glib.h>

/* The bytes from START up to, but not including, END.  */
typedef struct {
  guint32 start, end;
} Span;

/* Both count from 1. Columns count characters, a tab as one.  */
typedef struct {
  guint line, column;
} Position;

typedef struct LineIndex LineIndex;

typedef struct {
  char *name; /* As the user gave it, or "<stdin>".  */
  char *text; /* See decode.h. It ends with a NUL, but may also hold some.  */
  guint32 length;
  const char *refusal; /* Null, or why the file is no text. TEXT is then empty.  */
  LineIndex *index;
} Source;

/* Reads PATH, or standard input for "-". It fails only if the bytes cannot be had.  */
Source *source_read (const char *path, GError **error);
Source *source_new (const char *name, const char *bytes, gsize length);
void source_free (Source *source);

Position source_position (const Source *source, guint32 offset);
guint source_line_count (const Source *source);

/* The span of LINE, without its newline.  */
Span source_line (const Source *source, guint line);

/* A copy of the text in SPAN.  */
char *source_excerpt (const Source *source, Span span);

static inline guint32
span_length (Span span)
{
  return span.end - span.start;
}
