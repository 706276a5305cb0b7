#include "source/render.h"

#include "base/text.h"

/* Of a long line, this many characters show before a span, within it and after it.  */
enum {
  WINDOW_BEFORE = 60,
  WINDOW_WITHIN = 60,
  WINDOW_AFTER = 40,
  WHOLE_LINE = 120,
  TAB_WIDTH = 8
};

#define BOLD "\033[1m"
#define RED "\033[1;31m"
#define GREEN "\033[1;32m"
#define MAGENTA "\033[1;35m"
#define CYAN "\033[1;36m"
#define PLAIN "\033[0m"

typedef struct {
  GString *out;
  const Source *source;
  gboolean color;
} Renderer;

static void
set_color (const Renderer *renderer, const char *escape)
{
  if (renderer->color)
    g_string_append (renderer->out, escape);
}

static void
append_heading (const Renderer *renderer, Span span, const char *label, const char *color,
                const char *message)
{
  Position position = source_position (renderer->source, span.start);
  set_color (renderer, BOLD);
  text_append_visible (renderer->out, renderer->source->name, -1);
  g_string_append_printf (renderer->out, ":%u:%u: ", position.line, position.column);
  set_color (renderer, color);
  g_string_append_printf (renderer->out, "%s: ", label);
  set_color (renderer, PLAIN);
  text_append_visible (renderer->out, message, -1);
  g_string_append_c (renderer->out, '\n');
}

/* Appends the text from START to END as it will look, tabs as spaces. Returns ROW's new width.  */
static guint
append_cells (GString *row, const char *start, const char *end)
{
  for (const char *c = start; c < end; c = g_utf8_next_char (c))
    if (*c == '\t')
      g_string_append_printf (row, "%*s", (int) (TAB_WIDTH - text_width (row->str) % TAB_WIDTH),
                              "");
    else
      text_append_visible (row, c, g_utf8_next_char (c) - c);
  return text_width (row->str);
}

/* Moves up to COUNT characters from FROM towards LIMIT.  */
static const char *
move_towards (const char *from, const char *limit, guint count)
{
  for (; count > 0 && from != limit; count--)
    from = from < limit ? g_utf8_next_char (from) : g_utf8_prev_char (from);
  return from;
}

/* Shows SPAN's first line with SPAN underlined, or with REPLACEMENT in its place if that is set. */
static void
append_excerpt (const Renderer *renderer, Span span, const char *replacement, const char *color)
{
  guint number = source_position (renderer->source, span.start).line;
  Span line = source_line (renderer->source, number);
  const char *text = renderer->source->text;
  const char *line_start = text + line.start, *line_end = text + line.end;
  const char *start = text + span.start, *end = text + MIN (span.end, line.end);
  const char *first = line_start, *last = line_end;
  if (move_towards (line_start, line_end, WHOLE_LINE) != line_end) {
    first = move_towards (start, line_start, WINDOW_BEFORE);
    const char *shown_end = move_towards (start, end, WINDOW_WITHIN);
    last = shown_end < end ? shown_end : move_towards (end, line_end, WINDOW_AFTER);
    end = shown_end;
  }

  GString *row = g_string_new (first > line_start ? "..." : "");
  guint from = append_cells (row, first, start);
  guint to = replacement ? append_cells (row, replacement, strchr (replacement, '\0'))
                         : append_cells (row, start, end);
  append_cells (row, end, last);
  if (replacement) { /* Spaces that only keep tokens apart are no part of the fix.  */
    from += g_str_has_prefix (replacement, " ");
    to -= g_str_has_suffix (replacement, " ");
  }

  GString *out = renderer->out;
  gsize before_gutter = out->len;
  g_string_append_printf (out, "%5u", number);
  int gutter = (int) (out->len - before_gutter);
  g_string_append_printf (out, " | %s%s\n", row->str, last < line_end ? "..." : "");
  g_string_append_printf (out, "%*s | %*s", gutter, "", (int) from, "");
  set_color (renderer, color);
  g_string_append_c (out, '^');
  for (guint column = from + 1; column < to; column++)
    g_string_append_c (out, '~');
  set_color (renderer, PLAIN);
  g_string_append_c (out, '\n');
  g_string_free (row, TRUE);
}

void
render_diagnostic (GString *out, const Source *source, const Diagnostic *diagnostic, gboolean color)
{
  Renderer renderer = { out, source, color };
  const char *label = diagnostic->kind == KIND_RUNTIME ? "runtime error" : "error";
  const char *tint = diagnostic->is_warning ? MAGENTA : RED;
  append_heading (&renderer, diagnostic->span, diagnostic->is_warning ? "warning" : label, tint,
                  diagnostic->message);
  if (source->length > 0)
    append_excerpt (&renderer, diagnostic->span, NULL, tint);

  for (guint i = 0; i < diagnostic->notes->len; i++) {
    const Note *note = diagnostic->notes->pdata[i];
    append_heading (&renderer, note->span, "note", CYAN, note->message);
    if (note->shows_source || note->replacement)
      append_excerpt (&renderer, note->span, note->replacement, note->replacement ? GREEN : CYAN);
  }
}

void
render_diagnostics (GString *out, const Diagnostics *diagnostics, gboolean color)
{
  for (guint i = 0; i < diagnostics->items->len; i++)
    render_diagnostic (out, diagnostics->source, diagnostics->items->pdata[i], color);
  if (diagnostics->is_truncated)
    g_string_append_printf (out, "quintet: stopped after %u error%s; --max-errors shows more\n",
                            diagnostics->limit, text_plural (diagnostics->limit));
}

json_t *
render_string_json (const char *text, gssize length)
{
  json_t *string = json_stringn (text, length < 0 ? strlen (text) : (gsize) length);
  if (string)
    return string;
  char *valid = g_utf8_make_valid (text, length);
  string = json_string (valid);
  g_free (valid);
  return string;
}

/* Adds the place of SPAN to OBJECT, and returns that. The end is just past the last character.  */
static json_t *
add_place (json_t *object, const Source *source, Span span)
{
  Position start = source_position (source, span.start), end = source_position (source, span.end);
  json_object_set_new (object, "line", json_integer (start.line));
  json_object_set_new (object, "column", json_integer (start.column));
  json_object_set_new (object, "end_line", json_integer (end.line));
  json_object_set_new (object, "end_column", json_integer (end.column));
  return object;
}

static json_t *
notes_json (const Source *source, const GPtrArray *notes)
{
  json_t *array = json_array ();
  for (guint i = 0; i < notes->len; i++) {
    const Note *note = notes->pdata[i];
    json_t *object = add_place (json_object (), source, note->span);
    json_object_set_new (object, "message", render_string_json (note->message, -1));
    if (note->replacement)
      json_object_set_new (object, "replacement", render_string_json (note->replacement, -1));
    json_array_append_new (array, object);
  }
  return array;
}

static json_t *
diagnostic_json (const Source *source, const Diagnostic *diagnostic)
{
  json_t *object = json_pack ("{s:o}", "file", render_string_json (source->name, -1));
  add_place (object, source, diagnostic->span);
  json_object_set_new (object, "severity",
                       json_string (diagnostic->is_warning ? "warning" : "error"));
  json_object_set_new (object, "kind", json_string (diagnostic_kind_name (diagnostic->kind)));
  json_object_set_new (object, "message", render_string_json (diagnostic->message, -1));
  if (diagnostic->expected) {
    json_t *expected = json_array ();
    for (char **token = diagnostic->expected; *token; token++)
      json_array_append_new (expected, json_string (*token));
    json_object_set_new (object, "expected", expected);
  }
  json_object_set_new (object, "notes", notes_json (source, diagnostic->notes));
  return object;
}

void
render_diagnostics_json (json_t *array, const Diagnostics *diagnostics)
{
  for (guint i = 0; i < diagnostics->items->len; i++)
    json_array_append_new (array,
                           diagnostic_json (diagnostics->source, diagnostics->items->pdata[i]));
}
