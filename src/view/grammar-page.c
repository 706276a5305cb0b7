#include "view/grammar-page.h"

#include "base/stack.h"
#include "base/text.h"
#include "view/page.h"
#include "view/railroad.h"

typedef struct {
  const Grammar *grammar;
  GString *index, *sections;
} Page;

static Page
page_begin (const Grammar *grammar)
{
  return (Page){ grammar, g_string_new (NULL), g_string_new (NULL) };
}

/* Frees SUMMARY too.  */
static GString *
page_end (Page *page, const char *title, char *summary)
{
  char *heading = page_text (title);
  GString *text =
      page_fill ("grammar.html",
                 (const char *const[]){ "title", heading, "summary", summary, "index",
                                        page->index->str, "sections", page->sections->str, NULL });
  g_free (heading);
  g_free (summary);
  g_string_free (page->index, TRUE);
  g_string_free (page->sections, TRUE);
  return text;
}

static void
append_element (GString *out, const char *tag, const char *text)
{
  g_string_append_printf (out, "<%s>", tag);
  page_append_text (out, text, -1);
  g_string_append_printf (out, "</%s>\n", tag);
}

static void
append_link (GString *out, const Grammar *grammar, int rule, const char *class)
{
  g_string_append_printf (out, "<a class=\"%s\" href=\"#", class);
  railroad_append_anchor (out, grammar, rule);
  page_append_text (g_string_append (out, "\">"), grammar_rule (grammar, rule)->name, -1);
  g_string_append (out, "</a>\n");
}

/* MARK may be empty.  */
static void
open_section (Page *page, int rule, const char *mark)
{
  GString *out = page->sections;
  append_link (page->index, page->grammar, rule, mark);
  railroad_append_anchor (g_string_append (out, "<section id=\""), page->grammar, rule);
  page_append_text (g_string_append (out, "\">\n<h2>"), grammar_rule (page->grammar, rule)->name,
                    -1);
  if (*mark)
    g_string_append_printf (out, " <span class=\"mark %s\">%s</span>", mark, mark);
  g_string_append (out, "</h2>\n");
}

static void
append_diagram (Page *page, int rule)
{
  railroad_append (g_string_append (page->sections, "<div class=\"diagram\">"), page->grammar,
                   rule);
  g_string_append (page->sections, "</div>\n");
}

typedef struct {
  const Grammar *grammar;
  GString **users; /* For each rule: links to those that use it.  */
  int *last_user;  /* For each rule: the latest of those, plus 1.  */
  int user;
} Uses;

static void
note_use (const Term *leaf, void *data)
{
  Uses *uses = data;
  if (leaf->kind != TERM_RULE || leaf->index == uses->user
      || uses->last_user[leaf->index] == uses->user + 1)
    return;
  uses->last_user[leaf->index] = uses->user + 1;
  append_link (uses->users[leaf->index], uses->grammar, uses->user, "");
}

static void
add_all_rules (void *data)
{
  Page *page = data;
  const Grammar *grammar = page->grammar;
  int count = (int) grammar->rules->len;
  Uses uses = { grammar, g_new (GString *, count), g_new0 (int, count) };
  for (int rule = 0; rule < count; rule++)
    uses.users[rule] = g_string_new (NULL);
  for (; uses.user < count; uses.user++)
    grammar_visit_leaves (grammar_rule (grammar, uses.user)->body, note_use, &uses);
  for (int rule = 0; rule < count; rule++) {
    open_section (page, rule, "");
    append_diagram (page, rule);
    GString *text = g_string_new (grammar_rule (grammar, rule)->name);
    grammar_append_term (g_string_append (text, " ::= "), grammar,
                         grammar_rule (grammar, rule)->body);
    append_element (page->sections, "code", text->str);
    g_string_free (text, TRUE);
    if (uses.users[rule]->len > 0)
      g_string_append_printf (page->sections, "<nav>Used by\n%s</nav>\n", uses.users[rule]->str);
    g_string_append (page->sections, "</section>\n");
    g_string_free (uses.users[rule], TRUE);
  }
  g_free (uses.users);
  g_free (uses.last_user);
}

GString *
grammar_page_of_diagrams (const Grammar *grammar, const char *title)
{
  Page page = page_begin (grammar);
  stack_call (grammar->depth, add_all_rules, &page);
  guint count = grammar->rules->len;
  return page_end (
      &page, title,
      g_strdup_printf ("%u rule%s. Follow a track from left to right. A round box is a "
                       "terminal, and a square one leads to its rule.",
                       count, text_plural (count)));
}

static void
append_passage (GString *out, const Passage *passage, gboolean has_numbers)
{
  if (passage->caption)
    append_element (out, "h3", passage->caption);
  g_string_append (out, "<pre>");
  for (guint line = passage->first_line; line <= passage->last_line; line++) {
    Span span = source_line (passage->source, line);
    if (has_numbers)
      g_string_append_printf (out, "<span class=\"faint\">%3u  </span>", line);
    page_append_text (out, passage->source->text + span.start, (gssize) span_length (span));
    g_string_append_c (out, '\n');
  }
  g_string_append (out, "</pre>\n");
}

static void
add_section (Page *page, const Section *section)
{
  GString *out = page->sections;
  if (section->rule != NO_RULE)
    open_section (page, section->rule, concordance_mark (section->likeness));
  else
    append_element (g_string_append (out, "<section>\n"), "h2", section->title);
  for (guint i = 0; i < section->remarks->len; i++)
    append_element (out, "p", section->remarks->pdata[i]);
  g_string_append (out, "<div class=\"sides\">\n");
  for (int side = SIDE_SPECIFICATION; side <= SIDE_PARSER; side++) {
    g_string_append (out, "<div>\n");
    for (guint i = 0; i < section->sides[side]->len; i++)
      append_passage (out, &g_array_index (section->sides[side], Passage, i), side == SIDE_PARSER);
    if (side == SIDE_SPECIFICATION && section->rule != NO_RULE)
      append_diagram (page, section->rule);
    g_string_append (out, "</div>\n");
  }
  g_string_append (out, "</div>\n</section>\n");
}

GString *
grammar_page_of_concordance (const Concordance *concordance)
{
  Page page = page_begin (concordance->transcript->specification);
  for (guint i = 0; i < concordance->sections->len; i++)
    add_section (&page, concordance->sections->pdata[i]);
  char *title = g_strdup_printf ("%s: its specification beside its parser",
                                 concordance->transcript->language->syntax->title);
  GString *text = page_end (&page, title, concordance_summary (concordance));
  g_free (title);
  return text;
}
