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
rule_text (const History *history, int rule)
{
  GString *text = g_string_new (NULL);
  report_append_item (text, history->glossary->report, rule, -1);
  return g_string_free (text, FALSE);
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
    char *rule = rule_text (history, step->rule);
    pen_printf (pen, INK_PLAIN, " %s", rule);
    pen_printf (pen, INK_FAINT, "  (parser.y:%d)", history->parser->rule (step->rule).line);
    g_free (rule);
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

static json_t *
stack_json (const History *history, int step)
{
  json_t *stack = json_array ();
  for (int top = step - 1; top != NO_STEP && json_array_size (stack) < DEEPEST_JSON_STACK;
       top = history->pushed[top].below)
    json_array_insert_new (stack, 0, json_string (name_of (history, top)));
  return stack;
}

static json_t *
lookahead_json (const History *history, int step)
{
  if (!history->steps[step].has_lookahead)
    return json_null ();
  const Source *source = history->program->source;
  const Token *token = history_next_token (history, step);
  json_t *object = json_pack ("{s:s, s:o}", "kind", glossary_token (history->glossary, token->kind),
                              "text", json_excerpt (source, token->span));
  return render_span_json (object, source, token->span);
}

static json_t *
expected_json (const History *history)
{
  json_t *array = json_array ();
  GPtrArray *names = expected_names (history);
  for (guint i = 0; i < names->len; i++)
    json_array_append_new (array, json_string (names->pdata[i]));
  g_ptr_array_unref (names);
  return array;
}

static json_t *
step_json (const History *history, int index)
{
  const Step *step = &history->steps[index];
  json_t *object = json_pack (
      "{s:i, s:s, s:i, s:i, s:o, s:o}", "step", index + 1, "action", action_names[step->kind],
      "state", step->state, "depth", index > 0 ? (int) history->pushed[index - 1].depth : 0,
      "stack", stack_json (history, index), "lookahead", lookahead_json (history, index));
  if (index < history->last)
    json_object_set_new (object, "next_state", json_integer (step->next_state));
  if (step->kind == STEP_REDUCE) {
    char *rule = rule_text (history, step->rule);
    json_set_text (object, "rule", rule);
    json_object_set_new (object, "rule_number", json_integer (step->rule));
    json_object_set_new (object, "rule_line",
                         json_integer (history->parser->rule (step->rule).line));
    g_free (rule);
  } else if (step->kind == STEP_ERROR)
    json_object_set_new (object, "expected", expected_json (history));
  return object;
}

void
trace_json (Output *out, const History *history)
{
  JsonList list = { out };
  for (int step = 0; step <= history->last; step++)
    json_list_add (&list, step_json (history, step));
  json_list_close (&list);
}
