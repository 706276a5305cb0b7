#include "view/token-list.h"

#include "view/glossary.h"
#include "view/json-stream.h"

enum {
  WIDEST_TEXT = 24, /* A longer text pushes the rest of its own line aside.  */
  INDENTS_SHOWN = 16
};

/* A token, a comment or a change of state.  */
typedef struct {
  Span span;
  const char *kind;
  const char *condition;
  gboolean is_token;
  const ScanEvent *change; /* Null for the other two.  */
} Entry;

static void
add_event (GArray *entries, const Glossary *glossary, const ScanEvent *event)
{
  gboolean is_change = event->kind == EVENT_STATE;
  Entry entry = { event->span, is_change ? "(state)" : "(comment)",
                  glossary->conditions->pdata[event->condition], FALSE, is_change ? event : NULL };
  g_array_append_val (entries, entry);
}

/* Merges tokens and events into the order in which they happened. The end is left out.  */
static GArray *
list_entries (const Tokens *tokens, const Glossary *glossary, gboolean shows_events)
{
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  guint event_count = shows_events ? tokens->events->len : 0;
  for (guint i = 0, next = 0; i < tokens->list->len; i++) {
    for (; next < event_count; next++) {
      const ScanEvent *event = &g_array_index (tokens->events, ScanEvent, next);
      if (event->tokens_before > i)
        break;
      add_event (entries, glossary, event);
    }
    const Token *token = tokens_at (tokens, i);
    Entry entry = { token->span, glossary_token (glossary, token->kind),
                    glossary->conditions->pdata[token->condition], TRUE, NULL };
    if (token->kind != TOKEN_END)
      g_array_append_val (entries, entry);
  }
  return entries;
}

/* The columns of the innermost open blocks, outermost first. The margin's 0 leads a whole list.  */
static GArray *
indent_columns (const Indent *indent)
{
  GArray *columns = g_array_new (FALSE, FALSE, sizeof (guint));
  for (; indent && columns->len < INDENTS_SHOWN; indent = indent->outer)
    g_array_prepend_val (columns, indent->column);
  return indent ? columns : g_array_prepend_vals (columns, &(guint){ 0 }, 1);
}

static gboolean
has_indentation (const Program *program)
{
  return program->language->syntax->indentation.opener != TOKEN_END;
}

static void
print_state (Pen *pen, const Program *program, const Entry *entry)
{
  pen_printf (pen, INK_TYPE, "→ %s", entry->condition);
  if (entry->change->depth > 0)
    pen_printf (pen, INK_PLAIN, ", depth %u", entry->change->depth);
  if (!has_indentation (program))
    return;
  GArray *columns = indent_columns (entry->change->indent);
  pen_write (pen, INK_PLAIN, g_array_index (columns, guint, 0) == 0 ? ", indents" : ", indents …");
  for (guint i = 0; i < columns->len; i++)
    pen_printf (pen, INK_PLAIN, " %u", g_array_index (columns, guint, i));
  g_array_unref (columns);
}

void
token_list_print (Pen *pen, const Program *program, gboolean shows_events)
{
  Glossary *glossary = glossary_new (program->language);
  GArray *entries = list_entries (program->parse.tokens, glossary, shows_events);
  guint place_width = pen_place_width (program->source), kind_width = 0, text_room = 0;
  for (guint i = 0; i < entries->len; i++) {
    const Entry *entry = &g_array_index (entries, Entry, i);
    kind_width = MAX (kind_width, strlen (entry->kind) + 2);
    text_room = MAX (text_room, MIN (span_length (entry->span), WIDEST_TEXT) + 2);
  }
  for (guint i = 0; i < entries->len; i++) {
    const Entry *entry = &g_array_index (entries, Entry, i);
    pen_place (pen, program->source, entry->span.start, place_width);
    pen_write (pen, entry->is_token ? INK_TOKEN : INK_FAINT, entry->kind);
    pen_move_to (pen, place_width + kind_width);
    pen_excerpt (pen, entry->is_token ? INK_PLAIN : INK_FAINT, program->source, entry->span);
    pen_move_to (pen, place_width + kind_width + text_room);
    if (entry->change)
      print_state (pen, program, entry);
    else
      pen_write (pen, INK_FAINT, entry->condition);
    pen_end_line (pen);
  }
  g_array_unref (entries);
  glossary_free (glossary);
}

static void
write_state (JsonStream *json, const Program *program, const ScanEvent *change)
{
  json_stream_number (json, "depth", change->depth);
  if (!has_indentation (program))
    return;
  GArray *columns = indent_columns (change->indent);
  json_stream_open (json, "indents", '[');
  for (guint i = 0; i < columns->len; i++)
    json_stream_number (json, NULL, g_array_index (columns, guint, i));
  json_stream_close (json, "]");
  g_array_unref (columns);
}

void
token_list_json (Output *out, const Program *program, gboolean shows_events)
{
  Glossary *glossary = glossary_new (program->language);
  GArray *entries = list_entries (program->parse.tokens, glossary, shows_events);
  JsonStream json = { out };
  json_stream_open (&json, NULL, '[');
  for (guint i = 0; i < entries->len; i++) {
    const Entry *entry = &g_array_index (entries, Entry, i);
    json.indent = 2;
    json_stream_open (&json, NULL, '{');
    json_stream_text (&json, "kind", entry->kind);
    json_stream_excerpt (&json, "text", program->source, entry->span);
    json_stream_place (&json, program->source, entry->span);
    json_stream_text (&json, "condition", entry->condition);
    if (entry->change)
      write_state (&json, program, entry->change);
    json_stream_close (&json, "}");
  }
  json_stream_close (&json, "\n]\n");
  g_array_unref (entries);
  glossary_free (glossary);
}
