#include "grammar/yacc.h"

#include "grammar/bison.h"
#include "grammar/report.h"

static gboolean
is_quoted (const char *name)
{
  return *name == '"' || *name == '\'';
}

/* $accept, and the $@1 or @1 of a mid-rule action.  */
static gboolean
is_made_by_bison (const ReportSymbol *symbol)
{
  return !symbol->is_terminal && strchr ("$@", symbol->name[0]);
}

static void
add_terminals (Grammar *grammar, const Outline *outline)
{
  for (guint i = REPORT_ERROR + 1; i < grammar->report->symbols->len; i++) {
    ReportSymbol *symbol = report_symbol (grammar->report, i);
    if (!symbol->is_terminal)
      continue;
    char *key = outline_key (symbol->name);
    const char *name = is_quoted (key) ? g_hash_table_lookup (outline->names, key) : key;
    if (name && is_quoted (name)) /* In %token '+' "plus", the character is the text.  */
      symbol->index = grammar_add_terminal (grammar, name + 1, key + 1);
    else
      symbol->index = grammar_add_terminal (grammar, is_quoted (key) ? key + 1 : NULL, name);
    grammar_terminal (grammar, symbol->index)->has_precedence = symbol->has_precedence;
    g_free (key);
  }
}

static Span
place_of (GHashTable *places, const char *key, Span fallback)
{
  const Span *span = g_hash_table_lookup (places, key);
  return span ? *span : fallback;
}

static Span
place_of_production (const Report *report, const Outline *outline, int production)
{
  const char *rule =
      report_symbol (report, report_production (report, production)->left_side)->name;
  GString *key = g_string_new (rule);
  for (int i = 0, symbol; (symbol = report_symbol_at (report, production, i)) >= 0; i++)
    if (!is_made_by_bison (report_symbol (report, symbol))) {
      char *part = outline_key (report_symbol (report, symbol)->name);
      g_string_append_printf (key, " %s", part);
      g_free (part);
    }
  Span span =
      place_of (outline->alternatives, key->str, place_of (outline->rules, rule, (Span){ 0 }));
  g_string_free (key, TRUE);
  return span;
}

static void
place_productions (Report *report, const Outline *outline)
{
  /* A mid-rule action comes just before the production that holds it.  */
  Span next = { 0 };
  for (guint i = report->productions->len; i-- > 0;) {
    Production *production = report_production (report, i);
    if (!is_made_by_bison (report_symbol (report, production->left_side)))
      next = place_of_production (report, outline, i);
    production->span = next;
  }
}

static TermKind
kind_of_symbol (const Report *report, int symbol)
{
  if (symbol == REPORT_END || symbol == REPORT_ERROR)
    return symbol == REPORT_END ? TERM_END : TERM_ERROR;
  return report_symbol (report, symbol)->is_terminal ? TERM_TERMINAL : TERM_RULE;
}

static Term *
alternative_of (Grammar *grammar, const Production *production)
{
  Term *sequence = grammar_new_term (grammar, TERM_SEQUENCE, production->span, 0);
  for (guint i = 0; i < production->symbols->len; i++) {
    int symbol = g_array_index (production->symbols, int, i);
    if (is_made_by_bison (report_symbol (grammar->report, symbol)))
      continue;
    Term *item =
        grammar_new_term (grammar, kind_of_symbol (grammar->report, symbol), production->span, 0);
    item->index = report_symbol (grammar->report, symbol)->index;
    grammar_add_item (grammar, sequence, item);
  }
  return sequence;
}

static void
add_rules (Grammar *grammar, const Outline *outline)
{
  const Report *report = grammar->report;
  for (guint i = 0; i < report->productions->len; i++) {
    ReportSymbol *left = report_symbol (report, report_production (report, i)->left_side);
    if (left->index < 0 && !is_made_by_bison (left))
      left->index = grammar_add_rule (grammar, left->name,
                                      place_of (outline->rules, left->name, (Span){ 0 }));
  }
  for (guint i = 0; i < report->symbols->len; i++) { /* %nterm may declare one with no rule.  */
    ReportSymbol *symbol = report_symbol (report, i);
    if (symbol->name && !symbol->is_terminal && symbol->index < 0 && !is_made_by_bison (symbol))
      symbol->index = grammar_add_rule (grammar, symbol->name, (Span){ 0 });
  }
  for (guint i = 0; i < report->productions->len; i++) {
    const Production *production = report_production (report, i);
    int rule = report_symbol (report, production->left_side)->index;
    if (rule >= 0)
      grammar_add_item (grammar, grammar_rule (grammar, rule)->printed,
                        alternative_of (grammar, production));
  }
}

static gboolean
take_report (Grammar *grammar, const Outline *outline, const char *xml, GError **error)
{
  Report *report = grammar->report = report_read (xml, error);
  if (!report) {
    g_prefix_error (error, "cannot read bison's report on '%s': ", grammar->source->name);
    return FALSE;
  }
  if (report_production (report, 0)->symbols->len != 2) {
    g_set_error (error, G_FILE_ERROR, G_FILE_ERROR_FAILED,
                 "'%s' has several start symbols; name just one in %%start", grammar->source->name);
    return FALSE;
  }
  report->is_glr = outline->is_glr;
  place_productions (report, outline);
  add_terminals (grammar, outline);
  add_rules (grammar, outline);
  grammar->start = report_symbol (report, report_symbol_at (report, 0, 0))->index;
  return TRUE;
}

Grammar *
yacc_read (Source *source, const char *xml, GError **error)
{
  Grammar *grammar = grammar_new (source);
  if (!diagnostics_require_text (grammar->diagnostics))
    return grammar;
  Outline *outline = outline_read (source);
  char *fresh = xml ? NULL : bison_report (source, outline, &grammar->bison_warnings, error);
  if ((!xml && !fresh) || !take_report (grammar, outline, xml ? xml : fresh, error))
    g_clear_pointer (&grammar, grammar_free);
  g_free (fresh);
  outline_free (outline);
  return grammar;
}
