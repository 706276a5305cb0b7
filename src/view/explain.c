#include "view/explain.h"

#include "view/bytecode.h"
#include "view/json-stream.h"
#include "view/page.h"
#include "view/tree.h"

/* Appends to ARRAY a value made as json_pack does.  */
#define ADD(array, ...) json_array_append_new (array, json_pack (__VA_ARGS__))

/* The two numbers of a span, for "ii" in such a format.  */
#define SPAN(span) (int) (span).start, (int) (span).end

static json_t *
numbers_json (const GArray *numbers)
{
  json_t *array = json_array ();
  for (guint i = 0; numbers && i < numbers->len; i++)
    ADD (array, "i", g_array_index (numbers, int, i));
  return array;
}

static json_t *
symbols_json (const History *history)
{
  const Glossary *glossary = history->glossary;
  json_t *array = json_array ();
  for (int symbol = 0; symbol < (int) glossary->report->symbols->len; symbol++) {
    gboolean is_token = symbol < history->parser->token_count;
    ADD (array, "{s:s?, s:s?, s:s?}", "name", glossary_symbol (glossary, symbol), "token",
         is_token ? glossary_token (glossary, symbol) : NULL, "specified",
         glossary->specified[symbol]);
  }
  return array;
}

static json_t *
rules_json (const History *history)
{
  const Report *report = history->glossary->report;
  json_t *array = json_array ();
  for (int rule = 0; rule < (int) report->productions->len; rule++) {
    const Production *production = report_production (report, rule);
    ADD (array, "{s:i, s:o, s:i, s:{s:i, s:i}}", "left", production->left_side, "right",
         numbers_json (production->symbols), "line", history->parser->rule (rule).line, "span",
         "start", (int) production->span.start, "end", (int) production->span.end);
  }
  return array;
}

static json_t *
items_json (const GArray *items)
{
  json_t *array = json_array ();
  for (guint i = 0; i < items->len; i++) {
    const ReportItem *item = &g_array_index (items, ReportItem, i);
    ADD (array, "[iio]", item->production, (int) item->dot, numbers_json (item->lookaheads));
  }
  return array;
}

static json_t *
grammar_json (const History *history)
{
  const Glossary *glossary = history->glossary;
  json_t *states = json_array (), *conditions = json_array ();
  for (guint i = 0; i < glossary->report->states->len; i++)
    json_array_append_new (states, items_json (report_state (glossary->report, i)->items));
  for (guint i = 0; i < glossary->conditions->len; i++)
    ADD (conditions, "s", glossary->conditions->pdata[i]);
  return json_pack ("{s:s, s:o, s:o, s:o, s:o}", "text", glossary->parser->source->text, "symbols",
                    symbols_json (history), "rules", rules_json (history), "states", states,
                    "conditions", conditions);
}

static json_t *
tokens_json (const Tokens *tokens)
{
  json_t *array = json_array ();
  for (guint i = 0; i < tokens->list->len; i++) {
    const Token *token = tokens_at (tokens, i);
    ADD (array, "[iiii]", SPAN (token->span), token->kind, token->condition);
  }
  return array;
}

static json_t *
comments_json (const Tokens *tokens)
{
  json_t *array = json_array ();
  for (guint i = 0; i < tokens->events->len; i++) {
    const ScanEvent *event = &g_array_index (tokens->events, ScanEvent, i);
    if (event->kind == EVENT_COMMENT)
      ADD (array, "[ii]", SPAN (event->span));
  }
  return array;
}

static json_t *
steps_json (const History *history)
{
  json_t *array = json_array ();
  for (int i = 0; i <= history->last; i++) {
    const Step *step = &history->steps[i];
    ADD (array, "[iiiiiiii]", SPAN (history->pushed[i].span), (int) step->kind, step->state,
         step->rule, (int) step->token, step->has_lookahead, history->pushed[i].below);
  }
  return array;
}

static json_t *
expected_json (const History *history)
{
  GArray *expected = history_expected (history);
  json_t *array = numbers_json (expected);
  g_array_unref (expected);
  return array;
}

static json_t *
parse_row_json (const TreeRow *row)
{
  return json_pack ("[ii]", (int) row->depth, row->step);
}

static json_t *
ast_row_json (const TreeRow *row)
{
  char *value = tree_row_value (row);
  json_t *array = json_pack ("[iiiiiss?s?s?]", SPAN (row->span), SPAN (row->text), (int) row->depth,
                             row->kind, row->role, tree_row_type (row), value);
  if (tree_row_declaration (row))
    ADD (array, "[ii]", SPAN (tree_row_declaration (row)->place));
  g_free (value);
  return array;
}

/* This and the next free their ROWS.  */
static json_t *
tree_rows_json (GArray *rows, json_t *(*row_json) (const TreeRow *row))
{
  json_t *array = json_array ();
  for (guint i = 0; i < rows->len; i++)
    json_array_append_new (array, row_json (tree_row (rows, i)));
  g_array_unref (rows);
  return array;
}

static json_t *
code_rows_json (GArray *rows, Span end)
{
  json_t *array = json_array ();
  for (guint i = 0; i < rows->len; i++) {
    const CodeRow *row = &g_array_index (rows, CodeRow, i);
    Span span = row->origin ? row->origin->span : end;
    ADD (array, "[iisss?]", SPAN (span), row->name, row->operands, row->heading);
  }
  g_array_unref (rows);
  return array;
}

/* Notes stand under their diagnostic, so one about another line says which.  */
static json_t *
notes_json (const Source *source, const Diagnostic *diagnostic)
{
  json_t *array = json_array ();
  for (guint i = 0; i < diagnostic->notes->len; i++) {
    const Note *note = diagnostic->notes->pdata[i];
    guint line = source_position (source, note->span.start).line;
    char *text = line == source_position (source, diagnostic->span.start).line
                     ? g_strdup_printf ("note: %s", note->message)
                     : g_strdup_printf ("note, line %u: %s", line, note->message);
    json_array_append_new (array, render_string_json (text, -1));
    g_free (text);
  }
  return array;
}

static json_t *
diagnostics_json (const Diagnostics *diagnostics)
{
  json_t *array = json_array ();
  for (guint i = 0; i < diagnostics->items->len; i++) {
    const Diagnostic *diagnostic = diagnostics->items->pdata[i];
    ADD (array, "[iisoo]", SPAN (diagnostic->span), diagnostic->is_warning ? "warning" : "error",
         render_string_json (diagnostic->message, -1),
         notes_json (diagnostics->source, diagnostic));
  }
  return array;
}

static json_t *
page_json (const History *history)
{
  const Program *program = history->program;
  const Parse *parse = &program->parse;
  Span end = tokens_at (parse->tokens, parse->tokens->list->len - 1)->span;
  json_t *data = json_object ();
  json_object_set_new (
      data, "source", render_string_json (program->source->text, (gssize) program->source->length));
  json_object_set_new (data, "grammar", grammar_json (history));
  json_object_set_new (data, "tokens", tokens_json (parse->tokens));
  json_object_set_new (data, "comments", comments_json (parse->tokens));
  json_object_set_new (data, "steps", steps_json (history));
  json_object_set_new (data, "expected", expected_json (history));
  json_object_set_new (data, "tree",
                       tree_rows_json (tree_of_parse (history, FALSE), parse_row_json));
  json_object_set_new (data, "ast", tree_rows_json (tree_of_ast (parse->tree->root), ast_row_json));
  json_object_set_new (data, "bytecode", code_rows_json (bytecode_rows (program), end));
  json_object_set_new (data, "machine",
                       code_rows_json (bytecode_rows_of_own_machine (program), end));
  json_object_set_new (data, "diagnostics", diagnostics_json (program->diagnostics));
  return data;
}

GString *
explain_page (const Program *program)
{
  History *history = history_new (program);
  Output *memory = output_to_memory (G_MAXSIZE);
  json_stream_value (&(JsonStream){ memory }, NULL, page_json (history));
  GString *data = output_free_to_string (memory);

  /* A page is passed around, so it does not tell where its author keeps the file.  */
  char *base_name = g_path_get_basename (program->source->name);
  char *file = page_text (base_name), *language = page_text (program->language->syntax->title);
  GString *page =
      page_fill ("explain.html", (const char *const[]){ "file", file, "language", language, "data",
                                                        data->str, NULL });
  g_free (language);
  g_free (file);
  g_free (base_name);
  g_string_free (data, TRUE);
  history_free (history);
  return page;
}
