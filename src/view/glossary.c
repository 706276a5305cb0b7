#include "view/glossary.h"

#include "base/embedded.h"
#include "grammar/load.h"

/* Flex numbers the conditions in the order of their %s and %x declarations, after INITIAL.  */
static GPtrArray *
read_conditions (const char *scanner)
{
  GPtrArray *conditions = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_add (conditions, g_strdup ("INITIAL"));
  char **lines = g_strsplit (scanner, "\n", -1);
  for (char **line = lines; *line && !g_str_has_prefix (*line, "%%"); line++) {
    if (!g_str_has_prefix (*line, "%s") && !g_str_has_prefix (*line, "%x"))
      continue;
    char **words = g_strsplit_set (*line, " \t", -1);
    for (char **word = words + 1; *word && **word != '/'; word++)
      if (**word)
        g_ptr_array_add (conditions, g_strdup (*word));
    g_strfreev (words);
  }
  g_strfreev (lines);
  return conditions;
}

static const char *
specified_name (const Grammar *specification, const ReportSymbol *symbol)
{
  if (!symbol->name || symbol->is_terminal || symbol->index < 0)
    return NULL;
  int rule = grammar_find_rule (specification, symbol->name);
  return rule == NO_RULE ? NULL : grammar_rule (specification, rule)->name;
}

static GPtrArray *
spell_rules (const Report *report)
{
  GPtrArray *rules = g_ptr_array_new_with_free_func (g_free);
  for (int rule = 0; rule < (int) report->productions->len; rule++) {
    GString *text = g_string_new (NULL);
    report_append_item (text, report, rule, -1);
    g_ptr_array_add (rules, g_string_free (text, FALSE));
  }
  return rules;
}

Glossary *
glossary_new (const Language *language)
{
  Glossary *glossary = g_new (Glossary, 1);
  glossary->parser = load_parser (language->name);
  glossary->specification = load_specification (language->name);
  glossary->conditions = read_conditions (embedded_text ("grammars/%s/scanner.l", language->name));
  const Report *report = glossary->report = glossary->parser->report;
  glossary->rules = spell_rules (report);
  glossary->specified = g_new (const char *, report->symbols->len);
  for (guint i = 0; i < report->symbols->len; i++)
    glossary->specified[i] = specified_name (glossary->specification, report_symbol (report, i));
  return glossary;
}

void
glossary_free (Glossary *glossary)
{
  grammar_free (glossary->parser);
  grammar_free (glossary->specification);
  g_ptr_array_unref (glossary->rules);
  g_ptr_array_unref (glossary->conditions);
  g_free (glossary->specified);
  g_free (glossary);
}

const char *
glossary_symbol (const Glossary *glossary, int symbol)
{
  return symbol == TOKEN_INVALID ? "$invalid" : report_symbol (glossary->report, symbol)->name;
}

const char *
glossary_token (const Glossary *glossary, int token)
{
  int index = token < FIRST_TOKEN ? -1 : report_symbol (glossary->report, token)->index;
  const char *name = index < 0 ? NULL : grammar_terminal (glossary->parser, index)->name;
  return name ? name : glossary_symbol (glossary, token);
}
