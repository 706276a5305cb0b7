/* A program's instructions, as rows of text that remember where they come from.  */
#pragma once

#include "language/program.h"
#include "view/pen.h"

typedef struct {
  const Node *origin; /* Null for what the program as a whole brings, such as its end.  */
  char *heading;      /* On a routine's first row: its name. Otherwise null.  */
  char *name, *operands;
} CodeRow;

/* These return an array of CodeRow: for the shared interpreter, and for the machine of the
   language's own specification. It is empty if there is no such machine, or an error.  */
GArray *bytecode_rows (const Program *program);
GArray *bytecode_rows_of_own_machine (const Program *program);

/* Each instruction beside the source line that it comes from.  */
void bytecode_print (Pen *pen, const Program *program);
