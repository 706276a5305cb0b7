#include "syntax/tokens.h"

#include "syntax/scan.h"

static void
string_free (void *string)
{
  g_string_free (string, TRUE);
}

static Tokens *
tokens_new (gboolean records_events)
{
  Tokens *tokens = g_new0 (Tokens, 1);
  tokens->list = g_array_new (FALSE, FALSE, sizeof (Token));
  tokens->strings = g_ptr_array_new_with_free_func (string_free);
  tokens->events = records_events ? g_array_new (FALSE, FALSE, sizeof (ScanEvent)) : NULL;
  tokens->unclosed = g_array_new (FALSE, FALSE, sizeof (OpenBracket));
  return tokens;
}

static Tokens *
run_scanner (Scan *scan)
{
  /* Flex writes into its buffer, and wants a second NUL. Reading from memory also keeps it linear
     in a token's length, which reading from a FILE does not.  */
  gsize size = (gsize) scan->source->length + 2;
  scan->buffer = memcpy (g_malloc (size), scan->source->text, size - 1);
  scan->buffer[size - 1] = '\0';
  scan->syntax->scanner->run (scan, scan->buffer, size);
  g_free (scan->buffer);
  if (scan->syntax->twins.settle)
    scan->syntax->twins.settle (scan->tokens);
  return scan->tokens;
}

Tokens *
tokens_scan (const Syntax *syntax, Diagnostics *diagnostics, gboolean records_events)
{
  diagnostics_require_text (diagnostics);
  return run_scanner (&(Scan){ .syntax = syntax,
                               .source = diagnostics->source,
                               .diagnostics = diagnostics,
                               .tokens = tokens_new (records_events) });
}

Tokens *
tokens_rescan (const Syntax *syntax, const Source *source, const Tokens *first)
{
  Diagnostics *repeated = diagnostics_new (source, 0);
  Tokens *tokens = run_scanner (&(Scan){ .syntax = syntax,
                                         .source = source,
                                         .diagnostics = repeated,
                                         .tokens = tokens_new (FALSE),
                                         .layout.never_closed = first->unclosed });
  diagnostics_free (repeated);
  return tokens;
}

void
tokens_free (Tokens *tokens)
{
  g_array_unref (tokens->list);
  g_ptr_array_unref (tokens->strings);
  g_clear_pointer (&tokens->events, g_array_unref);
  g_array_unref (tokens->unclosed);
  arena_clear (&tokens->arena);
  g_free (tokens);
}
