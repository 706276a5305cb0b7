/* The open scopes. Each name has a stack of meanings, so a look-up takes one step at any depth.  */
#pragma once

#include "sema/symbol.h"

typedef struct {
  Arena *arena;
  GPtrArray *meanings; /* The innermost Symbol of each Name, by its number.  */
  GPtrArray *bound;    /* The symbols of all open scopes, in order.  */
  guint32 depth;
  guint32 symbol_count;
} Scopes;

/* The standard environment's scope is open, and empty. Symbols will live in ARENA.  */
Scopes scopes_new (Arena *arena);
void scopes_clear (Scopes *scopes);

void scopes_open (Scopes *scopes);
void scopes_close (Scopes *scopes);

/* A numbered copy of MODEL, in the innermost scope. No name leads to it until it is bound.  */
Symbol *scopes_new_symbol (Scopes *scopes, Symbol model);
Symbol *scopes_bind (Scopes *scopes, Symbol *symbol);

/* Null if NAME means nothing here.  */
static inline Symbol *
scopes_find (const Scopes *scopes, const Name *name)
{
  return name->number < scopes->meanings->len ? scopes->meanings->pdata[name->number] : NULL;
}
