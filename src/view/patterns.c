#include "view/patterns.h"

static void
clear_pattern (void *pattern)
{
  g_free (((Pattern *) pattern)->text);
}

/* The last line of what begins on LINE. Its further lines are indented, or close a block.  */
static guint
last_line_of (const Source *source, guint line)
{
  for (guint next = line + 1; next <= source_line_count (source); next++) {
    char first = source->text[source_line (source, next).start];
    if (first == ' ' || first == '\t' || first == '}')
      line = next;
    else if (first != '\n')
      break;
  }
  return line;
}

GArray *
patterns_read (const Source *scanner)
{
  GArray *patterns = g_array_new (FALSE, FALSE, sizeof (Pattern));
  g_array_set_clear_func (patterns, clear_pattern);
  gboolean is_in_code = FALSE;
  for (guint line = 1, section = 0; line <= source_line_count (scanner) && section < 2; line++) {
    Span span = source_line (scanner, line);
    const char *text = scanner->text + span.start;
    if (text[0] == '%') {
      section += text[1] == '%';
      is_in_code = text[1] == '{';
    } else if (!is_in_code && (section == 0 ? g_ascii_isalpha (*text) : g_ascii_isgraph (*text))) {
      guint last = last_line_of (scanner, line);
      span.end = source_line (scanner, last).end;
      Pattern pattern = { line, last, source_excerpt (scanner, span) };
      g_array_append_val (patterns, pattern);
      line = last;
    }
  }
  return patterns;
}

typedef struct {
  const GArray *patterns;
  gboolean *is_chosen;
} Choice;

/* Chooses the patterns whose text matches the regular expression that FORMAT gives.  */
static void choose (const Choice *choice, const char *format, ...) G_GNUC_PRINTF (2, 3);

static void
choose (const Choice *choice, const char *format, ...)
{
  va_list arguments;
  va_start (arguments, format);
  char *expression = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  GRegex *regex = g_regex_new (expression, 0, 0, NULL);
  for (guint i = 0; i < choice->patterns->len; i++)
    choice->is_chosen[i] |= g_regex_match (regex, patterns_at (choice->patterns, i)->text, 0, NULL);
  g_regex_unref (regex);
  g_free (expression);
}

/* The definition of that NAME, the rules that begin with it, and those that return its token.  */
static void
choose_by_name (const Choice *choice, const char *name)
{
  char *words = g_strcanon (g_ascii_strdown (name, -1), G_CSET_a_2_z G_CSET_DIGITS, '.');
  choose (choice, "(?i)^%s\\s|^\\{%s\\}|\\bTOK_%s\\b", words, words, words);
  g_free (words);
}

typedef struct {
  const Choice *choice;
  const Grammar *specification;
} WordSearch;

static void
choose_by_word (const Term *leaf, void *data)
{
  const WordSearch *search = data;
  const char *text = leaf->kind == TERM_TERMINAL
                         ? grammar_terminal (search->specification, leaf->index)->text
                         : NULL;
  if (text)
    choose (search->choice, "^\"\\Q%s\\E\"\\s.*\\bTOK_", text);
}

/* A start condition's block brings the rule that enters it, and a rule {NAME} that definition.  */
static void
choose_companions (const Choice *choice)
{
  for (guint i = 0; i < choice->patterns->len; i++) {
    const char *text = patterns_at (choice->patterns, i)->text;
    int length = (int) strspn (text + 1, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_");
    if (choice->is_chosen[i] && text[0] == '<')
      choose (choice, "BEGIN \\(%.*s\\)", length, text + 1);
    else if (choice->is_chosen[i] && text[0] == '{')
      choose (choice, "^%.*s\\s", length, text + 1);
  }
}

gboolean *
patterns_for_rule (const GArray *patterns, const Grammar *specification, int index)
{
  Choice choice = { patterns, g_new0 (gboolean, patterns->len + 1) };
  const Rule *rule = grammar_rule (specification, index);
  choose_by_name (&choice, rule->name);
  if (!rule->is_token)
    grammar_visit_leaves (rule->body, choose_by_word, &(WordSearch){ &choice, specification });
  if (g_ascii_strcasecmp (rule->name, "comment") == 0)
    choose (&choice, "\\bscan_(doubtful_)?comment");
  else if (rule->is_ignored) /* Rules whose whole action is a C comment.  */
    choose (&choice, "^\\S+\\s+/\\*.*\\*/$");
  choose_companions (&choice);
  return choice.is_chosen;
}
