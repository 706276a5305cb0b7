/* A parser without actions, driven by the real parser's tables, for asking "what if?". A probe
   lies on top of a stack that it shares with others and never changes, so a copy is cheap however
   deep the nesting.  */
#pragma once

#include "syntax/tokens.h"

typedef struct {
  int state;
  guint token; /* The index of the token that was shifted into it, if one was.  */
} StackEntry;

typedef struct {
  const Syntax *syntax;
  GArray *base;      /* Of StackEntry. Shared.  */
  guint base_depth;  /* How much of BASE is still this probe's.  */
  GArray *top;       /* The entries above that.  */
  guint dedents_due; /* Blocks that a repair opened, which no DEDENT of the scanner will close.  */
  guint64 work;      /* Table look-ups so far.  */
} Probe;

/* At the start of a program, on a base of its own.  */
Probe *probe_new (const Syntax *syntax);
Probe *probe_copy (const Probe *original);
void probe_assign (Probe *probe, const Probe *original);
void probe_free (Probe *probe);

/* Writes PROBE's stack into the base. All other probes on it are void until assigned anew.  */
void probe_commit (Probe *probe);

guint probe_depth (const Probe *probe);

/* The entry that lies BELOW_TOP entries down.  */
StackEntry probe_entry (const Probe *probe, guint below_top);

/* Drops COUNT entries, fewer than the depth.  */
void probe_pop (Probe *probe, guint count);

/* Whether a token of KIND can come next. Reductions that end in an error do not count, so the
   answer is exact although the tables reduce by default.  */
gboolean probe_accepts (Probe *probe, int kind);

/* Shifts the token numbered INDEX as KIND, or as its twin if only that can come next. Returns
   the kind that it took, or -1 if neither can.  */
int probe_shift (Probe *probe, int kind, guint index);
