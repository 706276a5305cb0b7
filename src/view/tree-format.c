#include "view/tree-format.h"

#include "view/json-stream.h"

enum {
  /* Indentation starts afresh after so many levels, or a deep tree would take quadratic room.  */
  LEVELS_SHOWN = 40,
  LONGEST_DOT_TEXT = 40
};

/* The kind of a token such as "while" is its text already.  */
static gboolean
shows_text (const TreeRow *row)
{
  return span_length (row->text) > 0 && row->kind[0] != '"';
}

/* PATH holds the row at each depth, from the root down to the one being printed.  */
static const TreeRow *
descend (GPtrArray *path, const TreeRow *row)
{
  g_ptr_array_set_size (path, (int) row->depth);
  g_ptr_array_add (path, (TreeRow *) row);
  return row;
}

static void
print_branches (Pen *pen, const GPtrArray *path)
{
  guint depth = path->len - 1;
  if (depth == 0)
    return;
  guint hidden = (depth - 1) / LEVELS_SHOWN * LEVELS_SHOWN;
  GString *lines = g_string_new (NULL);
  if (hidden > 0)
    g_string_printf (lines, "+%u ", hidden);
  for (guint level = hidden + 1; level <= depth; level++) {
    static const char *const pieces[2][2] = { { "│ ", "  " }, { "├ ", "└ " } };
    g_string_append (lines, pieces[level == depth][((TreeRow *) path->pdata[level])->is_last]);
  }
  pen_draw (pen, lines->str);
  g_string_free (lines, TRUE);
}

static void
print_label (Pen *pen, const Source *source, const TreeRow *row)
{
  if (row->role)
    pen_printf (pen, INK_FAINT, "%s: ", row->role);
  pen_write (pen, row->is_token ? INK_TOKEN : INK_RULE, row->kind);
  if (shows_text (row)) {
    pen_skip (pen, 1);
    pen_excerpt (pen, INK_STRONG, source, row->text);
  }
  if (tree_row_type (row))
    pen_printf (pen, INK_TYPE, " : %s", tree_row_type (row));
  char *value = tree_row_value (row);
  if (value)
    pen_printf (pen, INK_PLAIN, " = %s", value);
  g_free (value);
  if (tree_row_declaration (row)) {
    Position declared = source_position (source, tree_row_declaration (row)->place.start);
    pen_printf (pen, INK_FAINT, "  → %u:%u", declared.line, declared.column);
  }
}

void
tree_print (Pen *pen, const Source *source, const GArray *rows)
{
  GPtrArray *path = g_ptr_array_new ();
  guint place_width = pen_place_width (source);
  for (guint i = 0; i < rows->len; i++) {
    const TreeRow *row = descend (path, tree_row (rows, i));
    pen_place (pen, source, row->span.start, place_width);
    print_branches (pen, path);
    print_label (pen, source, row);
    pen_end_line (pen);
  }
  g_ptr_array_unref (path);
}

static void
write_members (JsonStream *json, const Source *source, const TreeRow *row)
{
  json_stream_text (json, "kind", row->kind);
  json_stream_text (json, "role", row->role);
  if (row->is_token || span_length (row->text) > 0)
    json_stream_excerpt (json, "text", source, row->text);
  json_stream_text (json, "type", tree_row_type (row));
  char *value = tree_row_value (row);
  json_stream_text (json, "value", value);
  g_free (value);
  json_stream_place (json, source, row->span);
  if (tree_row_declaration (row)) {
    json_stream_open (json, "declaration", '{');
    json_stream_place (json, source, tree_row_declaration (row)->place);
    json_stream_close (json, "}");
  }
}

void
tree_json (Output *out, const Source *source, const GArray *rows)
{
  JsonStream json = { out };
  for (guint i = 0; i < rows->len; i++) {
    const TreeRow *row = tree_row (rows, i);
    json.indent = MIN (2 * row->depth, LEVELS_SHOWN);
    json_stream_open (&json, NULL, '{');
    write_members (&json, source, row);
    if (!row->is_token)
      json_stream_open (&json, "children", '[');
    guint next_depth = i + 1 < rows->len ? row[1].depth : 0;
    for (guint depth = row->depth + 1; depth > next_depth; depth--)
      json_stream_close (&json, row->is_token && depth > row->depth ? "}" : "]}");
  }
  output_text (out, rows->len > 0 ? "\n" : "null\n");
}

/* Within a label's quotes, Graphviz reads both backslash escapes and HTML entities.  */
static void
write_dot_text (Output *out, const char *before, const char *text, gsize length)
{
  char *visible = pen_shortened (text, length, LONGEST_DOT_TEXT);
  output_text (out, before);
  for (const char *c = visible; *c; c++) {
    output_text (out, *c == '"' || *c == '\\' ? "\\" : "");
    output_write (out, c, 1);
    output_text (out, *c == '&' ? "amp;" : "");
  }
  g_free (visible);
}

static void
write_dot_node (Output *out, const Source *source, const TreeRow *row)
{
  write_dot_text (out, " [label=\"", row->kind, strlen (row->kind));
  if (shows_text (row))
    write_dot_text (out, "\\n", source->text + row->text.start, span_length (row->text));
  const char *type = tree_row_type (row);
  if (type)
    write_dot_text (out, "\\n: ", type, strlen (type));
  output_text (out, row->is_token ? "\", style=\"rounded,filled\"];\n" : "\"];\n");
}

void
tree_dot (Output *out, const Source *source, const GArray *rows)
{
  GPtrArray *path = g_ptr_array_new ();
  output_text (out, "digraph tree {\n"
                    "  ordering=out;\n"
                    "  node [shape=box, fontname=monospace, fillcolor=\"#dff3f6\"];\n"
                    "  edge [arrowhead=none, fontname=monospace, fontsize=10];\n");
  for (guint i = 0; i < rows->len; i++) {
    const TreeRow *row = descend (path, tree_row (rows, i));
    output_printf (out, "  n%u", i);
    write_dot_node (out, source, row);
    if (row->depth == 0)
      continue;
    const TreeRow *parent = path->pdata[row->depth - 1];
    output_printf (out, "  n%u -> n%u", (guint) (parent - tree_row (rows, 0)), i);
    if (row->role)
      output_printf (out, " [label=\" %s\"]", row->role);
    output_text (out, ";\n");
  }
  output_text (out, "}\n");
  g_ptr_array_unref (path);
}
