#include "grammar/report.h"

#include <stdlib.h>

typedef struct {
  Report *report;
  GHashTable *numbers; /* From a symbol's name to its number plus 1.  */
  GString *text;       /* Of the innermost element.  */
  const char **attribute_names, **attribute_values;
} Reader;

#define LAST(array, type) (&g_array_index (array, type, (array)->len - 1))

static const char *
attribute (const Reader *reader, const char *name)
{
  for (guint i = 0; reader->attribute_names[i]; i++)
    if (g_str_equal (reader->attribute_names[i], name))
      return reader->attribute_values[i];
  return "";
}

/* The rule "accept" thus is rule 0, as it should be.  */
static int
number (const Reader *reader, const char *name)
{
  return (int) strtol (attribute (reader, name), NULL, 10);
}

static ReportSymbol *
declare_symbol (Reader *reader, guint symbol, const char *name, gboolean is_terminal)
{
  GArray *symbols = reader->report->symbols;
  if (symbol >= symbols->len)
    g_array_set_size (symbols, symbol + 1);
  ReportSymbol *declared = report_symbol (reader->report, symbol);
  *declared = (ReportSymbol){ g_strdup (name), is_terminal, .index = -1 };
  g_hash_table_insert (reader->numbers, declared->name, GUINT_TO_POINTER (symbol + 1));
  return declared;
}

static int
symbol_named (Reader *reader, const char *name)
{
  if (g_str_equal (name, "$default"))
    return REPORT_DEFAULT;
  if (!g_hash_table_contains (reader->numbers, name)) /* Bison does not list its invalid token.  */
    declare_symbol (reader, reader->report->symbols->len, name, TRUE);
  return GPOINTER_TO_INT (g_hash_table_lookup (reader->numbers, name)) - 1;
}

static void
open_declaration (GMarkupParseContext *context, const char *element, const char **names,
                  const char **values, void *data, GError **error)
{
  (void) context, (void) error;
  Reader *reader = data;
  reader->attribute_names = names;
  reader->attribute_values = values;
  if (g_str_equal (element, "terminal") || g_str_equal (element, "nonterminal"))
    declare_symbol (reader, number (reader, "symbol-number"), attribute (reader, "name"),
                    element[0] == 't')
        ->has_precedence = *attribute (reader, "prec") != '\0';
}

static GArray *
new_list (guint element_size)
{
  return g_array_new (FALSE, TRUE, element_size);
}

static ResolutionKind
resolution_kind (const char *type)
{
  if (g_str_equal (type, "shift"))
    return RESOLVED_AS_SHIFT;
  return g_str_equal (type, "reduce") ? RESOLVED_AS_REDUCE : RESOLVED_AS_ERROR;
}

static void
open_in_state (Reader *reader, ReportState *state, const char *element)
{
  if (g_str_equal (element, "item")) {
    /* Before bison 3.7, the dot was the "point".  */
    ReportItem item = { number (reader, "rule-number"),
                        number (reader, "dot") + number (reader, "point") };
    g_array_append_val (state->items, item);
  } else if (g_str_equal (element, "lookaheads"))
    LAST (state->items, ReportItem)->lookaheads = new_list (sizeof (int));
  else if (g_str_equal (element, "transition")) {
    Transition transition = { symbol_named (reader, attribute (reader, "symbol")),
                              number (reader, "state") };
    g_array_append_val (state->transitions, transition);
  } else if (g_str_equal (element, "reduction")) {
    Reduction reduction = { symbol_named (reader, attribute (reader, "symbol")),
                            number (reader, "rule"),
                            g_str_equal (attribute (reader, "enabled"), "true") };
    g_array_append_val (state->reductions, reduction);
  } else if (g_str_equal (element, "resolution")) {
    Resolution resolution = { symbol_named (reader, attribute (reader, "symbol")),
                              number (reader, "rule"),
                              resolution_kind (attribute (reader, "type")) };
    g_array_append_val (state->resolutions, resolution);
  }
}

static void
open_element (GMarkupParseContext *context, const char *element, const char **names,
              const char **values, void *data, GError **error)
{
  (void) context, (void) error;
  Reader *reader = data;
  Report *report = reader->report;
  reader->attribute_names = names;
  reader->attribute_values = values;
  g_string_truncate (reader->text, 0);
  if (g_str_equal (element, "rule")) {
    Production production = { .symbols = new_list (sizeof (int)),
                              .is_useless = g_str_equal (attribute (reader, "usefulness"),
                                                         "useless-in-grammar") };
    g_array_append_val (report->productions, production);
  } else if (g_str_equal (element, "state")) {
    ReportState state = { new_list (sizeof (ReportItem)), new_list (sizeof (Transition)),
                          new_list (sizeof (Reduction)), new_list (sizeof (Resolution)) };
    g_array_append_val (report->states, state);
  } else if (report->states->len > 0)
    open_in_state (reader, LAST (report->states, ReportState), element);
}

static int
compare_transitions (const void *a, const void *b)
{
  return ((const Transition *) a)->symbol - ((const Transition *) b)->symbol;
}

static void
close_element (GMarkupParseContext *context, const char *element, void *data, GError **error)
{
  (void) context, (void) error;
  Reader *reader = data;
  Report *report = reader->report;
  ReportState *state = report->states->len > 0 ? LAST (report->states, ReportState) : NULL;
  if (g_str_equal (element, "lhs"))
    LAST (report->productions, Production)->left_side = symbol_named (reader, reader->text->str);
  else if (g_str_equal (element, "symbol")) {
    int symbol = symbol_named (reader, reader->text->str);
    g_array_append_val (state ? LAST (state->items, ReportItem)->lookaheads
                              : LAST (report->productions, Production)->symbols,
                        symbol);
  } else if (state && g_str_equal (element, "transitions"))
    g_array_sort (state->transitions, compare_transitions);
}

static void
add_text (GMarkupParseContext *context, const char *text, gsize length, void *data, GError **error)
{
  (void) context, (void) error;
  g_string_append_len (((Reader *) data)->text, text, length);
}

static gboolean
read_pass (Reader *reader, const GMarkupParser *parser, const char *xml, gssize length,
           GError **error)
{
  GMarkupParseContext *context = g_markup_parse_context_new (parser, 0, reader, NULL);
  gboolean is_read = g_markup_parse_context_parse (context, xml, length, error)
                     && (length >= 0 || g_markup_parse_context_end_parse (context, error));
  g_markup_parse_context_free (context);
  return is_read;
}

Report *
report_read (const char *xml, GError **error)
{
  static const GMarkupParser declarations = { open_declaration };
  static const GMarkupParser everything = { open_element, close_element, add_text };
  Report *report = g_new0 (Report, 1);
  *report = (Report){ new_list (sizeof (ReportSymbol)), new_list (sizeof (Production)),
                      new_list (sizeof (ReportState)) };
  Reader reader = { report, g_hash_table_new (g_str_hash, g_str_equal), g_string_new (NULL) };

  /* The rules use the symbols before they are declared.  */
  const char *automaton = strstr (xml, "<automaton>");
  if (!automaton)
    g_set_error (error, G_MARKUP_ERROR, G_MARKUP_ERROR_PARSE, "bison's report has no automaton");
  if (!automaton || !read_pass (&reader, &declarations, xml, automaton - xml, error)
      || !read_pass (&reader, &everything, xml, -1, error))
    g_clear_pointer (&report, report_free);
  g_string_free (reader.text, TRUE);
  g_hash_table_unref (reader.numbers);
  return report;
}

static void
clear_state (ReportState *state)
{
  for (guint i = 0; i < state->items->len; i++)
    g_clear_pointer (&g_array_index (state->items, ReportItem, i).lookaheads, g_array_unref);
  g_array_unref (state->items);
  g_array_unref (state->transitions);
  g_array_unref (state->reductions);
  g_array_unref (state->resolutions);
}

void
report_free (Report *report)
{
  for (guint i = 0; i < report->symbols->len; i++)
    g_free (report_symbol (report, i)->name);
  for (guint i = 0; i < report->productions->len; i++)
    g_array_unref (report_production (report, i)->symbols);
  for (guint i = 0; i < report->states->len; i++)
    clear_state (report_state (report, i));
  g_array_unref (report->symbols);
  g_array_unref (report->productions);
  g_array_unref (report->states);
  g_free (report);
}

int
report_symbol_at (const Report *report, int production, guint position)
{
  const GArray *symbols = report_production (report, production)->symbols;
  return position < symbols->len ? g_array_index (symbols, int, position) : -1;
}

int
report_transition (const Report *report, int state, int symbol)
{
  const GArray *list = report_state (report, state)->transitions;
  const Transition *found = list->len == 0
                                ? NULL
                                : bsearch (&(Transition){ symbol }, list->data, list->len,
                                           sizeof (Transition), compare_transitions);
  return found ? found->state : REPORT_NO_STATE;
}

void
report_append_item (GString *out, const Report *report, int production, int dot)
{
  const Production *shown = report_production (report, production);
  int length = shown->symbols->len;
  g_string_append_printf (out, "%s:", report_symbol (report, shown->left_side)->name);
  if (length == 0)
    g_string_append (out, " %empty");
  for (int i = 0; i < length; i++)
    g_string_append_printf (out, "%s %s", i == dot ? " ." : "",
                            report_symbol (report, report_symbol_at (report, production, i))->name);
  if (dot == length)
    g_string_append (out, " .");
}
