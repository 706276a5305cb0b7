/* A table of results, each under a key of two pointers and two numbers. Nothing is ever removed. */
#pragma once

#include "base/arena.h"

typedef struct {
  const void *first, *second;
  int third, fourth;
} MemoKey;

typedef struct {
  GHashTable *entries;
  Arena arena;
} Memo;

Memo memo_new (void);
void memo_clear (Memo *memo);

/* The result under KEY, or null if there is none. It may itself be null.  */
void **memo_find (const Memo *memo, MemoKey key);

/* Adds RESULT under KEY, which must be new, and returns it.  */
void *memo_add (Memo *memo, MemoKey key, const void *result);
