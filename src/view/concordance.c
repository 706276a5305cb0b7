#include "view/concordance.h"

#include "base/embedded.h"
#include "base/text.h"
#include "view/patterns.h"

static void
clear_passage (void *passage)
{
  g_free (((Passage *) passage)->caption);
}

static Section *
add_section (Concordance *concordance, int rule, const char *title, Likeness likeness)
{
  Section *section = g_new (Section, 1);
  *section = (Section){ rule, title, likeness, g_ptr_array_new_with_free_func (g_free) };
  for (int side = SIDE_SPECIFICATION; side <= SIDE_PARSER; side++) {
    section->sides[side] = g_array_new (FALSE, FALSE, sizeof (Passage));
    g_array_set_clear_func (section->sides[side], clear_passage);
  }
  g_ptr_array_add (concordance->sections, section);
  return section;
}

static void
section_free (void *data)
{
  Section *section = data;
  g_ptr_array_unref (section->remarks);
  g_array_unref (section->sides[SIDE_SPECIFICATION]);
  g_array_unref (section->sides[SIDE_PARSER]);
  g_free (section);
}

static Passage
passage_of (const Source *source, Span span, char *caption)
{
  return (Passage){ source, source_position (source, span.start).line,
                    source_position (source, span.end - 1).line, caption };
}

/* Adds PASSAGE of FILE to the parser's side, as part of the one before if it follows at once.  */
static void
add_implementation (Section *section, const char *file, Passage passage)
{
  GArray *side = section->sides[SIDE_PARSER];
  Passage *last = side->len > 0 ? &g_array_index (side, Passage, side->len - 1) : NULL;
  if (last && last->last_line + 1 == passage.first_line) {
    last->last_line = passage.last_line;
    return;
  }
  passage.caption = last ? NULL : g_strdup (file);
  g_array_append_val (side, passage);
}

/* A comment right above a rule of parser.y says why it is written so.  */
static Span
with_comment (const Source *source, Span span)
{
  if (span.start > strlen ("*/\n") && g_str_has_prefix (source->text + span.start - 3, "*/\n")) {
    const char *opening = g_strrstr_len (source->text, span.start, "/*");
    if (opening[-1] == '\n')
      span.start = opening - source->text;
  }
  return span;
}

static void
add_specification (Section *section, const Grammar *specification, const Counterpart *counterpart)
{
  const Rule *rule = grammar_rule (specification, section->rule);
  GArray *side = section->sides[SIDE_SPECIFICATION];
  if (rule->printed->count > 0) {
    Passage printed = passage_of (specification->source, rule->span,
                                  g_strdup (rule->citation ? rule->citation : "spec.ebnf"));
    g_array_append_val (side, printed);
  }
  for (guint i = 0; i < counterpart->amendments->len; i++) {
    const Amendment *amendment = counterpart->amendments->pdata[i];
    Passage amended = passage_of (specification->source, amendment->span, g_strdup ("As amended"));
    g_array_append_val (side, amended);
    g_ptr_array_add (section->remarks, g_strconcat ("Why: ", amendment->reason, NULL));
  }
  if (counterpart->how)
    g_ptr_array_add (section->remarks, g_strconcat ("How: ", counterpart->how, ".", NULL));
}

static void
add_parser_rules (Section *section, const Grammar *parser, const GArray *rules)
{
  for (guint i = 0; i < rules->len; i++) {
    Span span = grammar_rule (parser, g_array_index (rules, int, i))->span;
    add_implementation (section, "parser.y",
                        passage_of (parser->source, with_comment (parser->source, span), NULL));
  }
}

/* Adds the PATTERNS that are CHOSEN, and takes them from those that are LEFT.  */
static void
add_patterns (Section *section, const Source *scanner, const GArray *patterns,
              const gboolean *chosen, gboolean *left)
{
  for (guint i = 0; i < patterns->len; i++)
    if (chosen[i]) {
      const Pattern *pattern = patterns_at (patterns, i);
      add_implementation (section, "scanner.l",
                          (Passage){ scanner, pattern->first_line, pattern->last_line });
      left[i] = FALSE;
    }
}

static void
add_sections (Concordance *concordance, const GPtrArray *counterparts, const GArray *patterns)
{
  const Grammar *specification = concordance->transcript->specification;
  gboolean *left = g_new (gboolean, patterns->len + 1);
  for (guint i = 0; i < patterns->len; i++)
    left[i] = TRUE;
  for (int index = 0; index < (int) counterparts->len; index++) {
    const Counterpart *counterpart = counterparts->pdata[index];
    const Rule *rule = grammar_rule (specification, index);
    Section *section = add_section (concordance, index, rule->name, counterpart->likeness);
    add_specification (section, specification, counterpart);
    add_parser_rules (section, concordance->transcript->parser, counterpart->parser_rules);
    if (!rule->is_lexical || counterpart->parser_rules->len > 0)
      continue;
    gboolean *chosen = patterns_for_rule (patterns, specification, index);
    add_patterns (section, concordance->scanner, patterns, chosen, left);
    if (section->sides[SIDE_PARSER]->len == 0)
      g_ptr_array_add (section->remarks, g_strdup ("The scanner has no pattern for this alone."));
    g_free (chosen);
  }
  add_patterns (
      add_section (concordance, NO_RULE, "The scanner's other patterns", LIKENESS_LEXICAL),
      concordance->scanner, patterns, left, left);
  g_free (left);
}

Concordance *
concordance_new (const Language *language)
{
  const char *scanner = embedded_text ("grammars/%s/scanner.l", language->name);
  Concordance *concordance = g_new (Concordance, 1);
  *concordance = (Concordance){ transcript_load (language),
                                source_new ("scanner.l", scanner, strlen (scanner)),
                                g_ptr_array_new_with_free_func (section_free) };
  if (!concordance->transcript->alphabet)
    return concordance;
  GPtrArray *counterparts = counterparts_new (concordance->transcript);
  GArray *patterns = patterns_read (concordance->scanner);
  add_sections (concordance, counterparts, patterns);
  g_array_unref (patterns);
  g_ptr_array_unref (counterparts);
  return concordance;
}

void
concordance_free (Concordance *concordance)
{
  g_ptr_array_unref (concordance->sections);
  source_free (concordance->scanner);
  transcript_free (concordance->transcript);
  g_free (concordance);
}

static gboolean
shows_line (const Section *section, const Source *source, guint line)
{
  for (guint i = 0; i < section->sides[SIDE_PARSER]->len; i++) {
    const Passage *passage = &g_array_index (section->sides[SIDE_PARSER], Passage, i);
    if (passage->source == source && passage->first_line <= line && line <= passage->last_line)
      return TRUE;
  }
  return FALSE;
}

gboolean
concordance_narrow (Concordance *concordance, const char *name)
{
  const Grammar *parser = concordance->transcript->parser;
  int rule = grammar_find_rule (concordance->transcript->specification, name);
  int helper = grammar_find_rule (parser, name);
  if (rule == NO_RULE && helper == NO_RULE)
    return FALSE;
  for (guint i = concordance->sections->len; i-- > 0;) {
    const Section *section = concordance->sections->pdata[i];
    if (rule != NO_RULE ? section->rule != rule
                        : !shows_line (section, parser->source, grammar_line (parser, helper)))
      g_ptr_array_remove_index (concordance->sections, i);
  }
  return TRUE;
}

const char *
concordance_mark (Likeness likeness)
{
  static const char *const marks[] = {
    [LIKENESS_SAME] = "same",
    [LIKENESS_REWRITTEN] = "rewritten",
    [LIKENESS_AMENDED] = "amended",
    [LIKENESS_LEXICAL] = "lexical",
  };
  return marks[likeness];
}

char *
concordance_summary (const Concordance *concordance)
{
  guint counts[LIKENESS_LEXICAL + 1] = { 0 }, total = 0;
  for (guint i = 0; i < concordance->sections->len; i++) {
    const Section *section = concordance->sections->pdata[i];
    counts[section->likeness] += section->rule != NO_RULE;
    total += section->rule != NO_RULE;
  }
  GPtrArray *parts = g_ptr_array_new_with_free_func (g_free);
  for (Likeness likeness = 0; likeness < G_N_ELEMENTS (counts); likeness++)
    if (counts[likeness] > 0)
      g_ptr_array_add (parts,
                       g_strdup_printf ("%u %s", counts[likeness], concordance_mark (likeness)));
  char *list = text_join (parts, "and");
  char *summary = g_strdup_printf ("%u rule%s: %s.", total, text_plural (total), list);
  g_free (list);
  g_ptr_array_unref (parts);
  return summary;
}
