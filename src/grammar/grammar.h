/* A grammar as data, whether it came from an .ebnf file or a .y file: rules whose right sides are
   regular expressions over terminals and rules, each part with its place in the file.  */
#pragma once

#include "base/arena.h"
#include "source/diagnostic.h"

typedef enum {
  TERM_TERMINAL,
  TERM_RULE,
  TERM_END,        /* The end of the input: EOF, or bison's token 0.  */
  TERM_ERROR,      /* Bison's error token, which no sentence has.  */
  TERM_CHARACTERS, /* One of a set, such as [a-z]. It has a meaning only in a lexical rule.  */
  TERM_UNCLEAR,    /* Text with no certain meaning, such as "...", in a body that may be skipped. */
  TERM_SEQUENCE,   /* With no items, the empty sentence.  */
  TERM_CHOICE,
  TERM_OPTION, /* These three have one item.  */
  TERM_STAR,
  TERM_PLUS,
} TermKind;

enum {
  NO_RULE = -1,
  CHARACTER_COUNT = 128, /* Sets hold ASCII only.  */
  GRAMMAR_NESTING_LIMIT = 6000,
  GRAMMAR_SYMBOL_LIMIT = 20000, /* Rules and terminals.  */
};

typedef struct Term Term;
struct Term {
  TermKind kind;
  Span span;
  guint count;
  Term **items;
  int index;             /* Of the terminal or the rule.  */
  const guint8 *members; /* Of TERM_CHARACTERS: a flag for each character.  */
};

/* "while" has only a text, IDENT only a name, and a bison token with an alias has both.  */
typedef struct {
  const char *text; /* Without quotes or escapes.  */
  const char *name; /* Without brackets.  */
  gboolean has_precedence;
} Terminal;

typedef struct {
  const char *name; /* Without brackets.  */
  Span span;        /* From its name to its end, where it is first defined.  */

  /* Each is a TERM_CHOICE of the alternatives. In a .y file an alternative is a TERM_SEQUENCE, its
     span takes in its actions, and mid-rule actions are left out.  */
  Term *printed; /* As the file first gives it. It has no items if only an amendment does.  */
  Term *body;    /* With the amendments applied.  */

  const char *citation; /* From the last %source before it, or null.  */
  gboolean is_lexical;  /* It stands under %lexical, so it spells out characters.  */
  gboolean is_token;    /* Lexical, and more than a choice of fixed words: it is one terminal.  */
  gboolean is_ignored;  /* Named by %ignore.  */
} Rule;

/* %amend "REASON" RULE: a rule's new definition.  */
typedef struct {
  int rule;
  Term *body;
  Span span; /* Of the new definition.  */
  const char *reason;
} Amendment;

typedef struct {
  Source *source;
  Diagnostics *diagnostics; /* What reading it brought. With an error, the rest is incomplete.  */
  GPtrArray *rules;         /* Of Rule, in the file's order.  */
  GPtrArray *terminals;     /* Of Terminal. Those of lexical rules and unused ones included.  */
  GPtrArray *amendments;    /* Of Amendment, in the file's order.  */
  int start;
  guint depth; /* Of its deepest term, for stack_call.  */

  struct Report *report; /* Of a .y file: its parser (report.h). Otherwise null.  */
  char *bison_warnings;  /* Null if there were none.  */
  GHashTable *rules_by_name;
  Arena arena;
} Grammar;

/* An empty grammar, which takes over SOURCE.  */
Grammar *grammar_new (Source *source);
void grammar_free (Grammar *grammar);

static inline Rule *
grammar_rule (const Grammar *grammar, int index)
{
  return grammar->rules->pdata[index];
}

static inline Terminal *
grammar_terminal (const Grammar *grammar, int index)
{
  return grammar->terminals->pdata[index];
}

/* For the readers. These copy their strings; the first two return the new index.  */
int grammar_add_rule (Grammar *grammar, const char *name, Span span);
int grammar_add_terminal (Grammar *grammar, const char *text, const char *name);
Term *grammar_new_term (Grammar *grammar, TermKind kind, Span span, guint count);
void grammar_add_item (Grammar *grammar, Term *choice, Term *item);
const char *grammar_keep (Grammar *grammar, const char *text);

/* The rule of just that NAME, or NO_RULE.  */
int grammar_rule_named (const Grammar *grammar, const char *name);

/* The same, or else the first rule with the same loose name. NAME may have its brackets.  */
int grammar_find_rule (const Grammar *grammar, const char *name);

/* NAME without the < > or the mathematical angle brackets around it, and with single spaces.  */
char *grammar_bare_name (const char *name);

/* NAME in lower case and without "-", "_" and spaces. Names pair if these are equal.  */
char *grammar_loose_name (const char *name);

/* Gives each rule the body that it has after the first COUNT amendments.  */
void grammar_apply_amendments (Grammar *grammar, guint count);

/* Calls VISIT for each term without items in TERM.  */
void grammar_visit_leaves (const Term *term, void (*visit) (const Term *leaf, void *data),
                           void *data);

/* A flag for each rule that the start rule leads to. SKIPPED may flag rules not to look into.  */
gboolean *grammar_reachable (const Grammar *grammar, const gboolean *skipped);

/* The line on which RULE begins.  */
guint grammar_line (const Grammar *grammar, int rule);

/* Appends TERM in one notation for all grammars, on one line: name "text" ( | ) ? * +.  */
void grammar_append_term (GString *out, const Grammar *grammar, const Term *term);

/* TERM without the sequences and choices of one item around it.  */
const Term *grammar_unwrapped (const Term *term);
