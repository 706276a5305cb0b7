#include "tests/damage/sketch.h"

#include "grammar/ebnf.h"
#include "grammar/report.h"
#include "grammar/yacc.h"

#define QUOTED "\"(?:[^\"\\\\]|\\\\.)*\"|'(?:[^'\\\\]|\\\\.)*'"

static Sketch *
sketch_new (void)
{
  Sketch *sketch = g_new (Sketch, 1);
  *sketch = (Sketch){ g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref),
                      g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref),
                      g_ptr_array_new (), g_string_new (NULL), g_string_chunk_new (1024) };
  return sketch;
}

void
sketch_free (Sketch *sketch)
{
  g_ptr_array_unref (sketch->alternatives);
  g_ptr_array_unref (sketch->levels);
  g_ptr_array_unref (sketch->symbols);
  g_string_free (sketch->declarations, TRUE);
  g_string_chunk_free (sketch->words);
  g_free (sketch);
}

/* Adds the words of TEXT to ROWS as a new row.  */
static void
add_row (Sketch *sketch, GPtrArray *rows, const char *text)
{
  GRegex *regex =
      g_regex_new ("%prec\\s+(?:" QUOTED "|\\w+)|" QUOTED "|\\{\\}|%?[\\w.-]+|\\S", 0, 0, NULL);
  GPtrArray *row = g_ptr_array_new ();
  GMatchInfo *match;
  for (g_regex_match (regex, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL)) {
    char *word = g_match_info_fetch (match, 0),
         *kept = g_string_chunk_insert_const (sketch->words, word);
    if (!g_str_equal (word, "%empty"))
      g_ptr_array_add (row, kept);
    if (rows == sketch->alternatives && !strchr ("%{()|?*+", *word)
        && !g_ptr_array_find (sketch->symbols, kept, NULL))
      g_ptr_array_add (sketch->symbols, kept);
    g_free (word);
  }
  g_match_info_free (match);
  g_regex_unref (regex);
  g_ptr_array_add (rows, row);
}

static void
add_production (Sketch *sketch, const Grammar *grammar, int production)
{
  const Report *report = grammar->report;
  const ReportSymbol *left =
      report_symbol (report, report_production (report, production)->left_side);
  if (left->index < 0)
    return;
  GString *text = g_string_new (left->name);
  for (int i = 0, symbol; (symbol = report_symbol_at (report, production, i)) >= 0; i++) {
    const ReportSymbol *part = report_symbol (report, symbol);
    g_string_append_printf (text, " %s", part->is_terminal || part->index >= 0 ? part->name : "{}");
  }
  char *written = source_excerpt (grammar->source, report_production (report, production)->span);
  char **parts = g_regex_split_simple ("(%prec\\s+(?:" QUOTED "|\\w+))", written, 0, 0);
  g_string_append_printf (text, " %s", parts[0] && parts[1] ? parts[1] : "");
  add_row (sketch, sketch->alternatives, text->str);
  g_strfreev (parts);
  g_free (written);
  g_string_free (text, TRUE);
}

static void
add_parser (Sketch *sketch, const Grammar *grammar)
{
  g_string_printf (sketch->declarations, "%%start %s\n",
                   grammar_rule (grammar, grammar->start)->name);
  for (guint i = 0; i < grammar->terminals->len; i++) {
    const Terminal *terminal = grammar_terminal (grammar, i);
    if (terminal->name)
      g_string_append_printf (sketch->declarations,
                              terminal->text ? "%%token %s \"%s\"\n" : "%%token %s\n",
                              terminal->name, terminal->text);
  }
  char **lines = g_strsplit (grammar->source->text, "\n", -1);
  for (char **line = lines; *line; line++)
    if (g_regex_match_simple ("^%(left|right|nonassoc|precedence)", *line, 0, 0))
      add_row (sketch, sketch->levels, *line);
  g_strfreev (lines);
  for (guint i = 0; i < grammar->report->productions->len; i++)
    add_production (sketch, grammar, i);
}

Sketch *
sketch_of (const Grammar *grammar)
{
  Sketch *sketch = sketch_new ();
  if (grammar->report)
    add_parser (sketch, grammar);
  for (guint i = 0; !grammar->report && i < grammar->rules->len; i++) {
    const Rule *rule = grammar_rule (grammar, i);
    for (guint k = 0; k < rule->body->count; k++) {
      GString *text = g_string_append_c (g_string_new (rule->name), ' ');
      grammar_append_term (text, grammar, rule->body->items[k]);
      add_row (sketch, sketch->alternatives, text->str);
      g_string_free (text, TRUE);
    }
  }
  return sketch;
}

#define ONE_OF(random, ...)                                                                        \
  ((const char *const[]){ __VA_ARGS__ })[g_rand_int_range (                                        \
      random, 0, G_N_ELEMENTS (((const char *const[]){ __VA_ARGS__ })))]

/* In a shape, R is any rule, S the alternative's own, t a terminal and x either.  */
static void
add_random_alternative (Sketch *sketch, GRand *random, int rule, int rule_count, const char *shape)
{
  GString *text = g_string_new (NULL);
  g_string_printf (text, "r%d ", rule);
  for (; *shape; shape++)
    if (*shape == 't' || (*shape == 'x' && g_rand_boolean (random)))
      g_string_append_printf (text, " '%c' ", g_rand_int_range (random, 'a', 'e'));
    else if (strchr ("RSx", *shape))
      g_string_append_printf (text, " r%d ",
                              *shape == 'S' ? rule : g_rand_int_range (random, 0, rule_count));
    else
      g_string_append (text, *shape == '$'   ? " EOF "
                             : *shape == '!' ? " error "
                             : *shape == 'P' ? " %prec"
                                             : (char[]){ *shape, 0 });
  add_row (sketch, sketch->alternatives, text->str);
  g_string_free (text, TRUE);
}

Sketch *
sketch_at_random (GRand *random, gboolean is_for_bison)
{
  Sketch *sketch = sketch_new ();
  int rule_count = g_rand_int_range (random, 1, 4);
  for (int rule = 0; rule < rule_count; rule++) {
    add_random_alternative (sketch, random, rule, rule_count,
                            ONE_OF (random, "t", "t", "t", "", "tt"));
    for (int more = g_rand_int_range (random, 1, 4); more > 0; more--)
      add_random_alternative (
          sketch, random, rule, rule_count,
          is_for_bison
              ? ONE_OF (random, "StS", "StS", "SRS", "StSPt", "tS", "tSPt", "St", "tRt", "tStS",
                        "'a'S'b'S", "'a'S", "R", "R", "xx", "xxx", "SR", "t{}x", "!t", "x$")
              : ONE_OF (random, "StS", "tS", "St", "tRt", "R", "xx", "xxx", "x*", "x+x", "x?x",
                        "x(tx)*", "(x|xx)t", "(x?x?)*", "t(x|$)"));
  }
  g_string_assign (sketch->declarations, "%token EOF 0\n");
  g_string_append (sketch->declarations,
                   ONE_OF (random, "", "", "", "%define lr.type canonical-lr\n"));
  for (char token = 'a', start = (char) g_rand_int_range (random, 0, 4);
       is_for_bison && token < 'e'; token++) {
    char *level = g_strdup_printf (
        "%s '%c'", ONE_OF (random, "%left", "%left", "%right", "%nonassoc", "%precedence"),
        'a' + (token + start) % 4);
    if (g_rand_int_range (random, 0, 3) > 0)
      add_row (sketch, sketch->levels, level);
    g_free (level);
  }
  return sketch;
}

static void *
any_of (const GPtrArray *items, GRand *random)
{
  return items->pdata[g_rand_int_range (random, 0, items->len)];
}

static void
swap (void **a, void **b)
{
  void *held = *a;
  *a = *b;
  *b = held;
}

static void
damage_word (const Sketch *sketch, GPtrArray *row, GRand *random)
{
  guint at = g_rand_int_range (random, 1, row->len + 1);
  int kind = at == row->len ? 0 : g_rand_int_range (random, 0, 4);
  if (kind == 0)
    g_ptr_array_insert (row, at, any_of (sketch->symbols, random));
  else if (kind == 1)
    g_ptr_array_remove_index (row, at);
  else if (kind == 2 && at + 1 < row->len)
    swap (row->pdata + at, row->pdata + at + 1);
  else if (strchr ("?*+", *(char *) row->pdata[at]))
    row->pdata[at] = (char *) ONE_OF (random, "?", "*", "+");
  else
    row->pdata[at] = any_of (sketch->symbols, random);
}

static void
damage_precedence (const Sketch *sketch, GRand *random)
{
  GPtrArray *levels = sketch->levels;
  guint at = g_rand_int_range (random, 0, levels->len);
  int kind = g_rand_int_range (random, 0, 4);
  if (kind == 0)
    g_ptr_array_remove_index (levels, at);
  else if (kind == 1)
    swap (levels->pdata + at, levels->pdata + g_rand_int_range (random, 0, levels->len));
  else
    ((GPtrArray *) levels->pdata[at])->pdata[0] =
        (char *) ONE_OF (random, "%left", "%right", "%nonassoc");
}

void
sketch_damage (Sketch *sketch, GRand *random)
{
  GPtrArray *alternatives = sketch->alternatives, *row = any_of (alternatives, random);
  int kind = g_rand_int_range (random, 0, sketch->levels->len > 0 ? 9 : 7);
  if (kind == 0 && alternatives->len > 1)
    g_ptr_array_remove (alternatives, row);
  else if (kind == 1) {
    GPtrArray *copy = g_ptr_array_new ();
    g_ptr_array_extend (copy, row, NULL, NULL);
    damage_word (sketch, copy, random);
    g_ptr_array_add (alternatives, copy);
  } else if (kind == 2) /* Two alternatives trade their rules.  */
    swap (row->pdata, ((GPtrArray *) any_of (alternatives, random))->pdata);
  else if (kind < 7)
    damage_word (sketch, row, random);
  else
    damage_precedence (sketch, random);
}

void
sketch_rename (Sketch *sketch)
{
  GHashTable *names = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < sketch->alternatives->len; i++) {
    char *old = ((GPtrArray *) sketch->alternatives->pdata[i])->pdata[0], name[32];
    g_snprintf (name, sizeof name, "renamed%u", i);
    g_hash_table_insert (names, old, g_string_chunk_insert_const (sketch->words, name));
  }
  for (guint i = 0; i < sketch->alternatives->len; i++) {
    const GPtrArray *row = sketch->alternatives->pdata[i];
    for (guint k = 0; k < row->len; k++)
      if (g_hash_table_contains (names, row->pdata[k]))
        row->pdata[k] = g_hash_table_lookup (names, row->pdata[k]);
  }
  char **parts = g_regex_split_simple ("^%start (\\S+)", sketch->declarations->str, 0, 0);
  if (parts[0] && parts[1] && g_hash_table_contains (names, parts[1]))
    g_string_printf (sketch->declarations, "%%start %s%s",
                     (char *) g_hash_table_lookup (names, parts[1]), parts[2]);
  g_strfreev (parts);
  g_hash_table_unref (names);
}

static void
append_rows (GString *text, const GPtrArray *rows, const char *after_first, const char *end,
             gboolean as_bison)
{
  for (guint i = 0; i < rows->len; i++) {
    const GPtrArray *row = rows->pdata[i];
    g_string_append_printf (text, "%s%s", (char *) row->pdata[0], after_first);
    for (guint k = 1; k < row->len; k++)
      if (as_bison || !strchr ("%{", *(char *) row->pdata[k]))
        g_string_append_printf (text, " %s", (char *) row->pdata[k]);
    g_string_append (text, end);
  }
}

Grammar *
sketch_read (const Sketch *sketch, gboolean as_bison)
{
  GString *text = g_string_new (NULL);
  if (as_bison) {
    g_string_append (text, sketch->declarations->str);
    append_rows (text, sketch->levels, "", "\n", TRUE);
    g_string_append (text, "%%\n");
  }
  append_rows (text, sketch->alternatives, " :", " ;\n", as_bison);
  if (!as_bison && strstr (text->str, " error"))
    g_string_append (text, "error : error ;\n"); /* It derives nothing.  */
  Source *source = source_new (as_bison ? "sketch.y" : "sketch.ebnf", text->str, text->len);
  Grammar *grammar = as_bison ? yacc_read (source, NULL, NULL) : ebnf_read (source);
  g_string_free (text, TRUE);
  if (grammar && grammar->diagnostics->errors > 0)
    g_clear_pointer (&grammar, grammar_free);
  return grammar;
}
