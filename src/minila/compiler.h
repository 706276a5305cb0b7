/* The compiler of Minila's lecture note, from a program to a list of stack instructions.  */
#pragma once

#include "minila/instruction.h"

/* TREE must be a checked Minila program. Returns an array of StackInstruction.  */
GArray *compiler_translate (const Ast *tree);
