#include "syntax/hint.h"

enum {
  CONTEXT_BYTES = 240
};

static void
append_context (GString *context, const Source *source, guint32 start, guint32 end)
{
  for (guint32 i = start; i < end; i++) {
    char c = source->text[i];
    g_string_append_c (context, c == '@' || c == '\0' || (guchar) c >= 0x80 ? '`' : c);
  }
}

/* The text around OFFSET in plain ASCII, with its only @ at OFFSET.  */
static char *
context_of (const Source *source, guint32 offset)
{
  GString *context = g_string_new (NULL);
  append_context (context, source, offset - MIN (offset, CONTEXT_BYTES), offset);
  g_string_append_c (context, '@');
  append_context (context, source, offset, MIN (offset + CONTEXT_BYTES, source->length));
  return g_string_free (context, FALSE);
}

static void
add_advice (Diagnostic *error, const Hint *hint, const GMatchInfo *match)
{
  GPtrArray *notes = error->notes;
  for (guint i = notes->len; !hint->keeps_fix && i-- > 0;)
    if (((Note *) notes->pdata[i])->replacement)
      g_ptr_array_remove_index (notes, i);
  char *advice = g_match_info_expand_references (match, hint->advice, NULL);
  Note *note = diagnostic_note (error, error->span, "%s", advice);
  g_ptr_array_insert (notes, 0, g_ptr_array_steal_index (notes, notes->len - 1));
  g_free (advice);
  if (hint->instead) {
    char *matched = g_match_info_fetch (match, 0);
    note->span.end = note->span.start + strlen (strchr (matched, '@') + 1);
    note->replacement = g_match_info_expand_references (match, hint->instead, NULL);
    g_free (matched);
  }
}

static gboolean
try_hint (Diagnostic *error, const Hint *hint, const char *context)
{
  GRegex *regex = g_regex_new (hint->pattern, G_REGEX_MULTILINE, 0, NULL);
  g_assert (regex != NULL);
  GMatchInfo *match;
  gboolean matches = g_regex_match (regex, context, 0, &match);
  if (matches)
    add_advice (error, hint, match);
  g_match_info_free (match);
  g_regex_unref (regex);
  return matches;
}

static gboolean
applies (const Hint *hint, const Diagnostic *error)
{
  return (hint->topics & error->topic)
         && (!hint->expected
             || (error->expected
                 && g_strv_contains ((const char *const *) error->expected, hint->expected)));
}

static void
add_first_match (const Hint *hints, const Source *source, Diagnostic *error)
{
  char *context = context_of (source, error->span.start);
  for (const Hint *hint = hints; hint && hint->pattern; hint++)
    if (applies (hint, error) && try_hint (error, hint, context))
      break;
  g_free (context);
}

void
hint_add_all (const Hint *hints, Diagnostics *diagnostics)
{
  for (guint i = 0; i < diagnostics->items->len; i++)
    add_first_match (hints, diagnostics->source, diagnostics->items->pdata[i]);
}
