#include "view/concordance-text.h"

#include "base/text.h"

enum {
  NARROWEST = 32,
  NARROWEST_FOR_COLUMNS = 80,
  LEFT_PERCENT = 45,
  NUMBER_WIDTH = 5, /* Of a line's number and the gap after it.  */
  HANGING = 4,      /* How much further a wrapped line's rest is indented.  */
  DEEPEST_INDENT = 6,
  DIVIDER_WIDTH = 3,
};

typedef struct {
  guint width;
  gboolean abridges; /* Whether an action that does not fit is cut short, and not wrapped.  */
} Format;

static Format
narrowed (Format format, guint width)
{
  return (Format){ width, format.abridges };
}

/* One line of one column.  */
typedef struct {
  guint number; /* In its file, or 0 to show none.  */
  Ink ink;
  char *text;
} Cell;

static void
clear_cell (void *cell)
{
  g_free (((Cell *) cell)->text);
}

static GArray *
new_column (void)
{
  GArray *column = g_array_new (FALSE, FALSE, sizeof (Cell));
  g_array_set_clear_func (column, clear_cell);
  return column;
}

/* Where TEXT must break to fit WIDTH: before an alternative, else at a blank, else anywhere.  */
static const char *
break_point (const char *text, guint width)
{
  if (text_width (text) <= width)
    return strchr (text, '\0');
  const char *limit =
      g_utf8_offset_to_pointer (text, MIN ((glong) width, g_utf8_strlen (text, -1) - 1));
  const char *bar = g_strrstr_len (text, limit - text + 2, " |");
  if (bar && bar - text > (limit - text) / 2)
    return bar;
  const char *blank = g_strrstr_len (text, limit - text + 1, " ");
  return blank ? blank : limit;
}

/* TEXT with no indentation, and each run of blanks cut to two: the files align far to the right. */
static GString *
tightened (const char *text)
{
  GString *out = g_string_new (NULL);
  for (text += strspn (text, " "); *text; text++)
    if (*text != ' ' || !g_str_has_suffix (out->str, "  "))
      g_string_append_c (out, *text);
  return out;
}

/* Cuts the action in WORDS, if it has one, so that it needs no line of its own beyond WIDTH.  */
static void
abridge (GString *words, guint width)
{
  const char *action = strstr (words->str, "{ ");
  if (!action || text_width (words->str) <= width)
    return;
  gssize room = (gssize) width - (action - words->str) - (gssize) strlen (". }");
  const char *blank = g_strrstr_len (action, MAX (room, 2), " ");
  g_string_append (g_string_truncate (words, blank - words->str), " … }");
}

static void
add_wrapped (GArray *column, Cell cell, const char *text, Format format)
{
  guint indent = MIN (strspn (text, " "), MIN (DEEPEST_INDENT, format.width / 4));
  gboolean fits = text_width (text + strspn (text, " ")) + indent <= format.width;
  GString *words = fits ? g_string_new (text + strspn (text, " ")) : tightened (text);
  if (format.abridges)
    abridge (words, format.width - indent);
  const char *rest = words->str;
  for (guint used = indent; *rest || used == indent; used = indent + HANGING) {
    const char *end = break_point (rest, format.width - used);
    cell.text = g_strdup_printf ("%*s%.*s", (int) used, "", (int) (end - rest), rest);
    g_array_append_val (column, cell);
    rest = end + strspn (end, " ");
    cell.number = 0;
  }
  g_string_free (words, TRUE);
}

static GArray *
column_of (const Section *section, int side, Format format)
{
  GArray *column = new_column ();
  for (guint i = 0; i < section->sides[side]->len; i++) {
    const Passage *passage = &g_array_index (section->sides[side], Passage, i);
    if (passage->caption)
      add_wrapped (column, (Cell){ 0, INK_FAINT }, passage->caption, format);
    Format own = { format.width,
                   format.abridges && g_str_has_suffix (passage->source->name, ".y") };
    for (guint line = passage->first_line; line <= passage->last_line; line++) {
      char *text = source_excerpt (passage->source, source_line (passage->source, line));
      add_wrapped (column, (Cell){ side == SIDE_PARSER ? line : 0, INK_PLAIN }, text, own);
      g_free (text);
    }
  }
  return column;
}

static void
print_cell (Pen *pen, const GArray *column, guint row, guint number_width)
{
  if (row >= column->len)
    return;
  const Cell *cell = &g_array_index (column, Cell, row);
  if (cell->number > 0)
    pen_printf (pen, INK_FAINT, "%*u", NUMBER_WIDTH - 2, cell->number);
  pen_skip (pen, cell->number > 0 ? 2 : number_width);
  pen_write (pen, cell->ink, cell->text);
}

/* Prints COLUMN on lines of its own, and frees it.  */
static void
print_alone (Pen *pen, GArray *column, guint number_width)
{
  for (guint row = 0; row < column->len; row++) {
    print_cell (pen, column, row, number_width);
    pen_end_line (pen);
  }
  g_array_unref (column);
}

static void
print_sentence (Pen *pen, Ink ink, const char *text, guint width)
{
  GArray *column = new_column ();
  add_wrapped (column, (Cell){ 0, ink }, text, (Format){ width });
  print_alone (pen, column, 0);
}

static void
print_side_by_side (Pen *pen, const Section *section, Format format)
{
  guint width = format.width;
  guint left_width = width * LEFT_PERCENT / 100;
  GArray *left = column_of (section, SIDE_SPECIFICATION, narrowed (format, left_width));
  GArray *right = column_of (section, SIDE_PARSER,
                             narrowed (format, width - left_width - DIVIDER_WIDTH - NUMBER_WIDTH));
  for (guint row = 0; row < MAX (left->len, right->len); row++) {
    print_cell (pen, left, row, 0);
    pen_move_to (pen, left_width + 1);
    pen_draw (pen, "│");
    pen_skip (pen, 1);
    print_cell (pen, right, row, NUMBER_WIDTH);
    pen_end_line (pen);
  }
  g_array_unref (left);
  g_array_unref (right);
}

static void
print_section (Pen *pen, const Section *section, Format format)
{
  guint width = format.width;
  static const Ink inks[] = { [LIKENESS_SAME] = INK_GOOD,
                              [LIKENESS_REWRITTEN] = INK_RULE,
                              [LIKENESS_AMENDED] = INK_TYPE,
                              [LIKENESS_LEXICAL] = INK_TOKEN };
  pen_write (pen, INK_STRONG, section->title);
  if (section->rule != NO_RULE)
    pen_printf (pen, inks[section->likeness], ": %s", concordance_mark (section->likeness));
  pen_skip (pen, 1);
  GString *rule = g_string_new (NULL);
  for (guint column = pen->column; column < width; column++)
    g_string_append (rule, "─");
  pen_draw (pen, rule->str);
  g_string_free (rule, TRUE);
  pen_end_line (pen);

  if (width >= NARROWEST_FOR_COLUMNS && section->rule != NO_RULE)
    print_side_by_side (pen, section, format);
  else {
    print_alone (pen, column_of (section, SIDE_SPECIFICATION, format), 0);
    print_alone (pen, column_of (section, SIDE_PARSER, narrowed (format, width - NUMBER_WIDTH)),
                 NUMBER_WIDTH);
  }
  for (guint i = 0; i < section->remarks->len; i++)
    print_sentence (pen, inks[section->likeness], section->remarks->pdata[i], width);
}

void
concordance_print (Pen *pen, const Concordance *concordance, guint width)
{
  width = MAX (width, NARROWEST);
  for (guint i = 0; i < concordance->sections->len; i++) {
    if (i > 0)
      pen_end_line (pen);
    print_section (pen, concordance->sections->pdata[i],
                   (Format){ width, concordance->sections->len > 1 });
  }
  if (concordance->sections->len == 1)
    return;
  char *summary = concordance_summary (concordance);
  pen_end_line (pen);
  print_sentence (pen, INK_PLAIN, summary, width);
  g_free (summary);
}
