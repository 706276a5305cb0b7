#include "sema/scope.h"

Scopes
scopes_new (Arena *arena)
{
  return (Scopes){ arena, g_ptr_array_new (), g_ptr_array_new () };
}

void
scopes_clear (Scopes *scopes)
{
  g_ptr_array_unref (scopes->meanings);
  g_ptr_array_unref (scopes->bound);
}

void
scopes_open (Scopes *scopes)
{
  scopes->depth++;
}

void
scopes_close (Scopes *scopes)
{
  guint kept = scopes->bound->len;
  for (; kept > 0; kept--) {
    const Symbol *symbol = scopes->bound->pdata[kept - 1];
    if (symbol->depth < scopes->depth)
      break;
    scopes->meanings->pdata[symbol->name->number] = symbol->hidden;
  }
  g_ptr_array_set_size (scopes->bound, (gint) kept);
  scopes->depth--;
}

Symbol *
scopes_new_symbol (Scopes *scopes, Symbol model)
{
  Symbol *symbol = ARENA_NEW (scopes->arena, Symbol, 1);
  *symbol = model;
  symbol->number = scopes->symbol_count++;
  symbol->depth = scopes->depth;
  return symbol;
}

Symbol *
scopes_bind (Scopes *scopes, Symbol *symbol)
{
  guint32 number = symbol->name->number;
  if (number >= scopes->meanings->len)
    g_ptr_array_set_size (scopes->meanings, (gint) number + 1);
  symbol->hidden = scopes->meanings->pdata[number];
  scopes->meanings->pdata[number] = symbol;
  g_ptr_array_add (scopes->bound, symbol);
  return symbol;
}
