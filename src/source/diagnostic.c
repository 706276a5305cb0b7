#include "source/diagnostic.h"

enum {
  LONGEST_WORD = 100,
  KEPT_OF_WORD = 24
};

/* A name or a numeral can be megabytes long; a message keeps its two ends.  */
static char *format_briefly (const char *format, va_list arguments) G_GNUC_PRINTF (1, 0);

static char *
format_briefly (const char *format, va_list arguments)
{
  char *full = g_strdup_vprintf (format, arguments);
  GString *brief = g_string_new (NULL);
  for (const char *word = full; *word;) {
    const char *end = word + MAX (strcspn (word, " "), 1);
    if (end - word > LONGEST_WORD) {
      g_string_append_len (brief, word, g_utf8_find_prev_char (full, word + KEPT_OF_WORD) - word);
      g_string_append (brief, "...");
      word = g_utf8_find_next_char (end - KEPT_OF_WORD, NULL);
    }
    g_string_append_len (brief, word, end - word);
    word = end;
  }
  g_free (full);
  return g_string_free (brief, FALSE);
}

static void
note_free (void *data)
{
  Note *note = data;
  g_free (note->message);
  g_free (note->replacement);
  g_free (note);
}

Diagnostic *
diagnostic_new (DiagnosticKind kind, Span span, const char *format, va_list arguments)
{
  Diagnostic *diagnostic = g_new0 (Diagnostic, 1);
  diagnostic->kind = kind;
  diagnostic->span = span;
  diagnostic->message = format_briefly (format, arguments);
  diagnostic->notes = g_ptr_array_new_with_free_func (note_free);
  return diagnostic;
}

void
diagnostic_free (Diagnostic *diagnostic)
{
  g_free (diagnostic->message);
  g_ptr_array_unref (diagnostic->notes);
  g_strfreev (diagnostic->expected);
  g_free (diagnostic);
}

Note *
diagnostic_note (Diagnostic *diagnostic, Span span, const char *format, ...)
{
  Note *note = g_new0 (Note, 1);
  note->span = span;
  note->shows_source = span.start != diagnostic->span.start;
  va_list arguments;
  va_start (arguments, format);
  note->message = format_briefly (format, arguments);
  va_end (arguments);
  g_ptr_array_add (diagnostic->notes, note);
  return note;
}

const char *
diagnostic_kind_name (DiagnosticKind kind)
{
  static const char *const names[] = { "lexical", "syntax", "semantic", "runtime" };
  return names[kind];
}

Diagnostics *
diagnostics_new (const Source *source, guint limit)
{
  Diagnostics *diagnostics = g_new0 (Diagnostics, 1);
  diagnostics->source = source;
  diagnostics->items = g_ptr_array_new_with_free_func ((GDestroyNotify) diagnostic_free);
  diagnostics->limit = limit;
  return diagnostics;
}

void
diagnostics_free (Diagnostics *diagnostics)
{
  g_ptr_array_unref (diagnostics->items);
  g_free (diagnostics);
}

Diagnostic *
diagnostics_add (Diagnostics *diagnostics, Diagnostic *diagnostic)
{
  /* Cutting the list now and then keeps a flood of errors from filling the memory.  */
  if (diagnostics->items->len / 4 > MAX (diagnostics->limit, 100))
    diagnostics_finish (diagnostics);
  diagnostics->errors += !diagnostic->is_warning;
  g_ptr_array_add (diagnostics->items, diagnostic);
  return diagnostic;
}

Diagnostic *
diagnostics_error (Diagnostics *diagnostics, DiagnosticKind kind, Span span, const char *format,
                   ...)
{
  va_list arguments;
  va_start (arguments, format);
  Diagnostic *error = diagnostic_new (kind, span, format, arguments);
  va_end (arguments);
  return diagnostics_add (diagnostics, error);
}

Diagnostic *
diagnostics_warning (Diagnostics *diagnostics, DiagnosticKind kind, Span span, const char *format,
                     ...)
{
  va_list arguments;
  va_start (arguments, format);
  Diagnostic *warning = diagnostic_new (kind, span, format, arguments);
  va_end (arguments);
  warning->is_warning = TRUE;
  return diagnostics_add (diagnostics, warning);
}

gboolean
diagnostics_require_text (Diagnostics *diagnostics)
{
  const char *refusal = diagnostics->source->refusal;
  if (refusal)
    diagnostics_error (diagnostics, KIND_LEXICAL, (Span){ 0, 0 }, "%s", refusal);
  return !refusal;
}

static int
compare_places (const void *a, const void *b)
{
  guint32 first = (*(Diagnostic *const *) a)->span.start;
  guint32 second = (*(Diagnostic *const *) b)->span.start;
  return (first > second) - (first < second);
}

void
diagnostics_finish (Diagnostics *diagnostics)
{
  GPtrArray *items = diagnostics->items;
  g_ptr_array_sort (items, compare_places); /* A stable sort.  */
  gsize count;
  Diagnostic **all = (Diagnostic **) g_ptr_array_steal (items, &count);
  guint errors = 0, warnings = 0;
  for (gsize i = 0; i < count; i++)
    if ((all[i]->is_warning ? ++warnings : ++errors) <= diagnostics->limit)
      g_ptr_array_add (items, all[i]);
    else
      diagnostic_free (all[i]);
  diagnostics->is_truncated |= errors > diagnostics->limit;
  g_free (all);
}
