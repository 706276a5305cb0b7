#include "syntax/layout.h"

#include "syntax/scan.h"

enum {
  TAB_STOP = 8
};

void
layout_start_line (Scan *scan)
{
  scan->layout.column = 0;
}

void
layout_measure (Scan *scan)
{
  guint *column = &scan->layout.column;
  const char *text = scan->source->text;
  for (const char *c = text + scan->match.start; c < text + scan->match.end;
       c = g_utf8_next_char (c))
    if (*c == '\t')
      *column += TAB_STOP - *column % TAB_STOP;
    else if (*c != '\f' && *c != '\v')
      ++*column;
}

static const Indent *
new_level (Scan *scan, Indent level)
{
  Indent *copy = ARENA_NEW (&scan->tokens->arena, Indent, 1);
  *copy = level;
  return copy;
}

static Indent
level_or_margin (const Layout *layout, const Indent *level)
{
  return level ? *level : (Indent){ 0, layout->tolerated, NULL };
}

/* Lets the innermost level stand for the line's column too, so that one slip is one error.  */
static void
tolerate_column (Scan *scan)
{
  Layout *layout = &scan->layout;
  if (layout->indent)
    layout->indent =
        new_level (scan, (Indent){ layout->indent->column, layout->column, layout->indent->outer });
  else
    layout->tolerated = layout->column;
}

int
layout_step (Scan *scan)
{
  Layout *layout = &scan->layout;
  guint column = layout->column;
  Indent inner = level_or_margin (layout, layout->indent);
  if (column == inner.column || (column > 0 && column == inner.tolerated))
    return TOKEN_END;
  if (column > inner.column) {
    layout->indent = new_level (scan, (Indent){ column, 0, layout->indent });
    return scan->syntax->indentation.opener;
  }

  Indent outer = level_or_margin (layout, inner.outer);
  gboolean is_between = column > outer.column && column != outer.tolerated;
  if (is_between)
    scan_error (scan,
                "this line's indentation is %u, but the open blocks nearest to that have %u and %u",
                column, outer.column, inner.column);
  gboolean stays = is_between && inner.column - column <= column - outer.column;
  if (!stays)
    layout->indent = inner.outer;
  if (is_between)
    tolerate_column (scan);
  return stays ? TOKEN_END : scan->syntax->indentation.closer;
}

static const OpenBracket *
bracket_at (const GArray *brackets, guint index)
{
  return &g_array_index (brackets, OpenBracket, index);
}

static gboolean
keep_brackets (Scan *scan, guint count)
{
  scan->depth = count;
  g_array_set_size (scan->tokens->unclosed, count);
  return count == 0;
}

void
layout_open_bracket (Scan *scan)
{
  Layout *layout = &scan->layout;
  OpenBracket bracket = { scan->match.start, FALSE };
  if (layout->never_closed && layout->never_closed_seen < layout->never_closed->len) {
    bracket.is_never_closed =
        bracket_at (layout->never_closed, layout->never_closed_seen)->offset == bracket.offset;
    layout->never_closed_seen += bracket.is_never_closed;
  }
  g_array_append_val (scan->tokens->unclosed, bracket);
  scan->depth++;
}

static gboolean
closes (const Scan *scan, guint index)
{
  const char *text = scan->source->text;
  char pair[] = { text[bracket_at (scan->tokens->unclosed, index)->offset], text[scan->match.start],
                  '\0' };
  return strstr ("() [] {}", pair) != NULL;
}

gboolean
layout_close_bracket (Scan *scan)
{
  /* A closer of the wrong shape is the parser's to report. It may mean the next bracket out.  */
  for (guint skipped = 1; skipped <= MIN (scan->depth, 2); skipped++)
    if (closes (scan, scan->depth - skipped))
      return keep_brackets (scan, scan->depth - skipped);
  return scan->depth == 0;
}

gboolean
layout_abandons_brackets (Scan *scan)
{
  const Tokens *tokens = scan->tokens;
  char last = scan->source->text[MAX (tokens_at (tokens, tokens->list->len - 1)->span.end, 1) - 1];
  return bracket_at (tokens->unclosed, scan->depth - 1)->is_never_closed && !strchr (",([{", last)
         && keep_brackets (scan, 0);
}
