/* A parser as "bison --xml" reports it: symbols, productions and the LR automaton. All numbers are
   bison's own, so they are also those of a Parser (syntax.h) and of its recorded steps.  */
#pragma once

#include "source/source.h"

enum {
  REPORT_END = 0,   /* The symbol of the end of the input.  */
  REPORT_ERROR = 1, /* That of the error token.  */
  REPORT_DEFAULT = -1,
  REPORT_NO_STATE = -1,
};

typedef struct {
  char *name; /* As bison prints it: an alias with its quotes, or "$@1". Null for a gap.  */
  gboolean is_terminal, has_precedence;
  int index; /* Of its Terminal or Rule in a Grammar. -1 for bison's own, and mid-rule actions.  */
} ReportSymbol;

/* What bison calls a rule: one alternative. Number 0 is "$accept: START $end".  */
typedef struct {
  int left_side;
  GArray *symbols;     /* Of int.  */
  gboolean is_useless; /* It derives nothing or is unreachable, so the automaton lacks it.  */
  Span span;           /* In the .y file, once a Grammar has the report.  */
} Production;

typedef struct {
  int production;
  guint dot; /* 0 for an item of the closure; the others, and state 0's first, are kernel. */
  GArray *lookaheads; /* Of int. Null if incomplete, or reduced without looking.  */
} ReportItem;

/* A shift or a goto.  */
typedef struct {
  int symbol, state;
} Transition;

typedef struct {
  int symbol; /* Or REPORT_DEFAULT.  */
  int production;
  gboolean is_enabled; /* False if it lost a conflict that precedence did not resolve.  */
} Reduction;

typedef enum {
  RESOLVED_AS_SHIFT,
  RESOLVED_AS_REDUCE,
  RESOLVED_AS_ERROR
} ResolutionKind;

/* A shift/reduce conflict that precedence resolved. What lost is in no other list.  */
typedef struct {
  int symbol, production;
  ResolutionKind kind;
} Resolution;

typedef struct {
  GArray *items;       /* Of ReportItem.  */
  GArray *transitions; /* Of Transition, by rising symbol.  */
  GArray *reductions;  /* Of Reduction.  */
  GArray *resolutions; /* Of Resolution.  */
} ReportState;

typedef struct Report Report;
struct Report {
  GArray *symbols, *productions, *states;
  gboolean is_glr; /* The XML does not tell; a Grammar's report has it from the .y file.  */
};

/* For a built-in language: report_read (embedded_text ("grammars/%s/parser.xml", name), NULL).  */
Report *report_read (const char *xml, GError **error);
void report_free (Report *report);

static inline ReportSymbol *
report_symbol (const Report *report, int number)
{
  return &g_array_index (report->symbols, ReportSymbol, number);
}

static inline Production *
report_production (const Report *report, int number)
{
  return &g_array_index (report->productions, Production, number);
}

static inline ReportState *
report_state (const Report *report, int number)
{
  return &g_array_index (report->states, ReportState, number);
}

/* The symbol at POSITION of PRODUCTION, or -1 at its end.  */
int report_symbol_at (const Report *report, int production, guint position);

/* Where STATE goes on SYMBOL, or REPORT_NO_STATE.  */
int report_transition (const Report *report, int state, int symbol);

/* Appends "left: a b . c", with no dot if DOT is negative.  */
void report_append_item (GString *out, const Report *report, int production, int dot);
