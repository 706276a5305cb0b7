#include "cli/grammar-load.h"

#include "base/text.h"
#include "cli/console.h"
#include "grammar/ebnf.h"
#include "grammar/load.h"

const Option option_start = { "start", OPTION_TEXT, "NAME",
                              "start an .ebnf grammar at the rule NAME, not at its first" };

static Grammar *
load_operand (const char *operand)
{
  const Language *language = language_named (operand);
  if (language)
    return load_specification (language->name);
  GError *error = NULL;
  Grammar *grammar = load_grammar_file (operand, &error);
  if (grammar)
    return grammar;
  if (strpbrk (operand, "./") || g_file_test (operand, G_FILE_TEST_EXISTS))
    console_trouble_from (error);
  else {
    char *names = language_names (NULL, "or");
    console_trouble ("%s; nor is it a language: %s", error->message, names);
    g_free (names);
    g_error_free (error);
  }
  return NULL;
}

/* A .y file keeps its own start symbol: its language is what its parser accepts.  */
static Status
apply_start (const char *name, Grammar **grammars, guint count)
{
  gboolean is_applied = FALSE;
  for (guint i = 0; i < count; i++) {
    int rule = grammar_find_rule (grammars[i], name);
    if (rule != NO_RULE && (!grammars[i]->report || rule == grammars[i]->start)) {
      grammars[i]->start = rule;
      is_applied = TRUE;
    }
  }
  if (is_applied)
    return STATUS_OK;
  return console_trouble ("'--start %s': no .ebnf grammar here has a rule of that name", name);
}

static void
report_and_forget (const Invocation *invocation, Grammar *grammar)
{
  console_report (invocation, grammar->diagnostics);
  g_ptr_array_set_size (grammar->diagnostics->items, 0);
  grammar->diagnostics->is_truncated = FALSE;
}

static void
pass_on_warnings (const char *warnings)
{
  char **lines = g_strsplit (warnings, "\n", -1);
  for (char **line = lines; *line; line++) {
    char *visible = text_visible (*line, -1);
    g_printerr ("%s\n", visible);
    g_free (visible);
  }
  g_strfreev (lines);
}

Status
grammar_load_operands (const Invocation *invocation, Grammar **grammars, guint count)
{
  Status status = STATUS_OK;
  for (guint i = 0; i < count; i++) {
    grammars[i] = load_operand (invocation->operands[i]);
    if (!grammars[i] || grammars[i]->diagnostics->errors > 0)
      status = STATUS_TROUBLE;
  }
  const char *start = option_text (invocation, &option_start, NULL);
  if (status == STATUS_OK && start)
    status = apply_start (start, grammars, count);
  for (guint i = 0; i < count && status == STATUS_OK; i++)
    if (!grammars[i]->report)
      ebnf_warn_of_unreachable (grammars[i]);
    else if (grammars[i]->bison_warnings)
      pass_on_warnings (grammars[i]->bison_warnings);
  for (guint i = 0; i < count; i++) {
    if (grammars[i])
      report_and_forget (invocation, grammars[i]);
    if (status != STATUS_OK)
      g_clear_pointer (grammars + i, grammar_free);
  }
  return status;
}

gboolean
grammar_load_require_clear (const Invocation *invocation, Grammar *grammar, const gboolean *skipped)
{
  gboolean is_clear = ebnf_require_clear (grammar, skipped);
  report_and_forget (invocation, grammar);
  return is_clear;
}

Transcript *
grammar_load_transcript (const Invocation *invocation, const Language *language)
{
  Transcript *transcript = transcript_load (language);
  Grammar *specification = transcript->specification;
  report_and_forget (invocation, specification);
  if (!transcript->alphabet
      || !grammar_load_require_clear (invocation, specification,
                                      transcript->alphabet->sides[SIDE_SPECIFICATION].is_skipped))
    g_clear_pointer (&transcript, transcript_free);
  return transcript;
}
