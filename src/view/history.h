/* A parser's recorded steps, with its stack at every moment and the tree that it built.

   Each shift or reduction pushes one symbol, so a step also stands for that symbol. With a link
   from each to the one below it, the steps hold all past stacks at once: step N finds step N - 1 on
   top. They are the parse tree too, for a reduction's children are what it popped.  */
#pragma once

#include "language/program.h"
#include "view/glossary.h"

enum {
  NO_STEP = -1
};

typedef struct {
  int symbol;
  int below;   /* Or NO_STEP.  */
  guint depth; /* How many symbols the stack has with this one on top.  */
  Span span;
} Pushed;

typedef struct {
  const Program *program;
  const Parser *parser;
  Glossary *glossary;
  const Step *steps;
  int last;       /* The step that accepts or fails. It pushes nothing.  */
  Pushed *pushed; /* For each step before that.  */
} History;

/* PROGRAM must be recorded, and outlive its history.  */
History *history_new (const Program *program);
void history_free (History *history);

/* The first token that has not been shifted before STEP.  */
const Token *history_next_token (const History *history, int step);

/* The kinds of token that could have stood where the parser failed, as an array of int. It is
   empty if the parser accepted, or failed only because its stack was full.  */
GArray *history_expected (const History *history);
