/* A plain context-free grammar: each alternative is a row of numbered symbols. The algorithms work
 * on these, and on a large one they need a stack of CFG_STACK_DEPTH. A sentence is a GArray of int,
 * and terminal 0 is the end of the input.  */
#pragma once

#include "grammar/grammar.h"
#include "grammar/graph.h"

enum {
  CFG_END = 0,
  NO_ORIGIN = -1,
  VERY_LONG = 1 << 28,         /* Lengths stop growing here.  */
  NO_SENTENCE = VERY_LONG + 1, /* The length of the shortest sentence, where there is none.  */
  CFG_SIZE_LIMIT = 4000000,    /* A rewriting that passes this size stops there.  */
  CFG_STACK_DEPTH = 100000,    /* For stack_call: room for any walk within our limits.  */
};

typedef struct {
  int left;
  guint length;
  const int *symbols;
  int origin;            /* One number for each alternative as written: bison's, for a .y file.  */
  const Bits *forbidden; /* Terminals that may not come next, or null. See follow.h.  */
} Alternative;

typedef struct {
  int rule;                /* Of the Grammar: the one that it is, or is a part of. Or NO_RULE.  */
  gboolean is_helper;      /* Whether it is only a part: a group, an option, a mid-rule action.  */
  gboolean is_star;        /* Whether twice in a row it derives just what it derives once.  */
  GPtrArray *alternatives; /* Null for a terminal.  */

  /* These are cfg_finish's.  */
  guint shortest;
  guint rank;              /* Some shortest alternative has only symbols of lower rank.  */
  const Alternative *best; /* One of those, or that of the symbol which is all of it.  */
} CfgSymbol;

typedef struct {
  int terminal_count; /* The lower symbols are terminals.  */
  int start;
  GPtrArray *symbols, *alternatives;
  gsize size; /* Of all alternatives together, their left sides included.  */
  Arena arena;
} Cfg;

Cfg *cfg_new (int terminal_count);
void cfg_free (Cfg *cfg);

static inline CfgSymbol *
cfg_symbol (const Cfg *cfg, int symbol)
{
  return cfg->symbols->pdata[symbol];
}

static inline gboolean
cfg_is_terminal (const Cfg *cfg, int symbol)
{
  return symbol < cfg->terminal_count;
}

static inline guint
length_sum (guint a, guint b)
{
  return a == NO_SENTENCE || b == NO_SENTENCE ? NO_SENTENCE : MIN (a + b, VERY_LONG);
}

static inline GArray *
row_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (int));
}

static inline void
row_add (GArray *row, int symbol)
{
  g_array_append_val (row, symbol);
}

static inline GHashTable *
row_set_new (void)
{
  return g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);
}

/* Adds a copy of ROW, and returns whether it is new.  */
static inline gboolean
row_set_add (GHashTable *set, const GArray *row)
{
  return g_hash_table_add (set, g_bytes_new (row->data, row->len * sizeof (int)));
}

static inline int
row_at (const GArray *row, guint index)
{
  return g_array_index (row, int, index);
}

int cfg_add_symbol (Cfg *cfg, int rule, gboolean is_helper);

/* Adds LEFT: ROW, with a copy of FORBIDDEN unless that is null or empty.  */
void cfg_add (Cfg *cfg, int left, const GArray *row, int origin, const Bits *forbidden);

/* Drops the alternatives that no sentence uses, finds the shortest lengths, and returns CFG.  */
Cfg *cfg_finish (Cfg *cfg);

/* The length of the shortest sentence that the symbols of ALTERNATIVE from FROM on derive.  */
guint cfg_shortest_from (const Cfg *cfg, const Alternative *alternative, guint from);

/* Appends a shortest sentence of SYMBOL. RANDOM and USED may both be null. Otherwise RANDOM chooses
   among several, and the set USED gets the origin of each alternative on the way, plus 1.  */
void cfg_append_shortest (GArray *sentence, const Cfg *cfg, int symbol, GRand *random,
                          GHashTable *used);

/* Leads from each symbol to its corners: those with nothing but nullable symbols before them.  */
Graph cfg_corners (const Cfg *cfg);

/* For each symbol, the terminals that its sentences can begin with.  */
Bits **cfg_first_sets (const Cfg *cfg, Arena *arena);

/* The same for the symbols of ALTERNATIVE from FROM on, given the FIRST sets.  */
Bits *cfg_first_from (const Cfg *cfg, Bits *const *first, const Alternative *alternative,
                      guint from, Arena *arena);
