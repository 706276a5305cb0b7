#include "view/trace.h"

#include "base/text.h"
#include "view/json-stream.h"

enum {
  WIDEST_STACK = 44, /* In columns. Of a wider stack only the top is shown.  */
  DEEPEST_JSON_STACK = 32,
  LONGEST_TEXT = 10,
  GAP = 2
};

static const char *const action_names[] = { "shift", "reduce", "accept", "error" };

static const char *
name_of (const History *history, int step)
{
  return glossary_symbol (history->glossary, history->pushed[step].symbol);
}

static char *
stack_text (const History *history, int step)
{
  GString *text = g_string_new (NULL);
  int top = step - 1;
  for (; top != NO_STEP; top = history->pushed[top].below) {
    const char *name = name_of (history, top);
    if (text->len > 0 && text->len + strlen (name) + strlen (". ") >= WIDEST_STACK)
      break;
    g_string_prepend (g_string_prepend (text, text->len > 0 ? " " : ""), name);
  }
  return g_string_free (g_string_prepend (text, top == NO_STEP ? "" : "… "), FALSE);
}

/* A token with no fixed spelling is shown with its text.  */
static char *
lookahead_text (const History *history, int step)
{
  if (!history->steps[step].has_lookahead)
    return g_strdup ("-");
  const Token *token = history_next_token (history, step);
  const char *name = glossary_symbol (history->glossary, token->kind);
  if (name[0] == '"' || span_length (token->span) == 0)
    return g_strdup (name);
  char *excerpt = pen_shortened (history->program->source->text + token->span.start,
                                 span_length (token->span), LONGEST_TEXT);
  char *text = g_strconcat (name, " ", excerpt, NULL);
  g_free (excerpt);
  return text;
}

static GPtrArray *
expected_names (const History *history)
{
  GArray *expected = history_expected (history);
  GPtrArray *names = g_ptr_array_new ();
  for (guint i = 0; i < expected->len; i++)
    g_ptr_array_add (
        names, (char *) glossary_symbol (history->glossary, g_array_index (expected, int, i)));
  g_array_unref (expected);
  return names;
}

static void
print_failure (Pen *pen, const History *history)
{
  GPtrArray *names = expected_names (history);
  char *list = text_join (names, "or");
  pen_printf (pen, INK_PLAIN, ": %s%s", names->len > 0 ? "expected " : "the stack is full", list);
  g_free (list);
  g_ptr_array_unref (names);
}

static void
print_action (Pen *pen, const History *history, const Step *step)
{
  static const Ink inks[] = { INK_TOKEN, INK_RULE, INK_GOOD, INK_ERROR };
  pen_write (pen, inks[step->kind], action_names[step->kind]);
  if (step->kind == STEP_REDUCE) {
    pen_skip (pen, 1);
    pen_write (pen, INK_PLAIN, history->glossary->rules->pdata[step->rule]);
    pen_printf (pen, INK_FAINT, "  (parser.y:%d)", history->parser->rule (step->rule).line);
  } else if (step->kind == STEP_ERROR)
    print_failure (pen, history);
}

typedef struct {
  const char *title;
  char *(*text) (const History *history, int step);
  guint end;
} Column;

static char *
step_text (const History *history, int step)
{
  (void) history;
  return g_strdup_printf ("%d", step + 1);
}

static char *
state_text (const History *history, int step)
{
  return g_strdup_printf ("%d", history->steps[step].state);
}

static guint
column_width (const History *history, const Column *column)
{
  guint width = strlen (column->title);
  for (int step = 0; step <= history->last; step++) {
    char *text = column->text (history, step);
    width = MAX (width, text_width (text));
    g_free (text);
  }
  return width + GAP;
}

void
trace_print (Pen *pen, const History *history)
{
  Column columns[] = { { "step", step_text },
                       { "state", state_text },
                       { "stack", stack_text },
                       { "lookahead", lookahead_text } };
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++) {
    columns[i].end = pen->column + column_width (history, &columns[i]);
    pen_write (pen, INK_STRONG, columns[i].title);
    pen_move_to (pen, columns[i].end);
  }
  pen_write (pen, INK_STRONG, "action");
  pen_end_line (pen);
  for (int step = 0; step <= history->last; step++) {
    for (guint i = 0; i < G_N_ELEMENTS (columns); i++) {
      char *text = columns[i].text (history, step);
      pen_write (pen, i == 0 ? INK_FAINT : INK_PLAIN, text);
      pen_move_to (pen, columns[i].end);
      g_free (text);
    }
    print_action (pen, history, &history->steps[step]);
    pen_end_line (pen);
  }
}

/* Writes up to COUNT symbols from TOP down, the lowest first.  */
static void
write_symbols (JsonStream *json, const History *history, int top, guint count)
{
  if (top == NO_STEP || count == 0)
    return;
  write_symbols (json, history, history->pushed[top].below, count - 1);
  json_stream_text (json, NULL, name_of (history, top));
}

static void
write_lookahead (JsonStream *json, const History *history, int step)
{
  if (!history->steps[step].has_lookahead) {
    json_stream_value (json, "lookahead", json_null ());
    return;
  }
  const Token *token = history_next_token (history, step);
  json_stream_open (json, "lookahead", '{');
  json_stream_text (json, "kind", glossary_token (history->glossary, token->kind));
  json_stream_excerpt (json, "text", history->program->source, token->span);
  json_stream_place (json, history->program->source, token->span);
  json_stream_close (json, "}");
}

static void
write_expected (JsonStream *json, const History *history)
{
  GPtrArray *names = expected_names (history);
  json_stream_open (json, "expected", '[');
  for (guint i = 0; i < names->len; i++)
    json_stream_text (json, NULL, names->pdata[i]);
  json_stream_close (json, "]");
  g_ptr_array_unref (names);
}

static void
write_step (JsonStream *json, const History *history, int index)
{
  const Step *step = &history->steps[index];
  json_stream_number (json, "step", index + 1);
  json_stream_text (json, "action", action_names[step->kind]);
  json_stream_number (json, "state", step->state);
  json_stream_number (json, "depth", index > 0 ? history->pushed[index - 1].depth : 0);
  json_stream_open (json, "stack", '[');
  write_symbols (json, history, index - 1, DEEPEST_JSON_STACK);
  json_stream_close (json, "]");
  write_lookahead (json, history, index);
  if (index < history->last)
    json_stream_number (json, "next_state", step->next_state);
  if (step->kind == STEP_REDUCE) {
    json_stream_text (json, "rule", history->glossary->rules->pdata[step->rule]);
    json_stream_number (json, "rule_number", step->rule);
    json_stream_number (json, "rule_line", history->parser->rule (step->rule).line);
  } else if (step->kind == STEP_ERROR)
    write_expected (json, history);
}

void
trace_json (Output *out, const History *history)
{
  JsonStream json = { out };
  json_stream_open (&json, NULL, '[');
  for (int step = 0; step <= history->last; step++) {
    json.indent = 2;
    json_stream_open (&json, NULL, '{');
    write_step (&json, history, step);
    json_stream_close (&json, "}");
  }
  json_stream_close (&json, "\n]\n");
}
