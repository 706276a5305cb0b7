/* What the commands that show a program or a grammar have in common.  */
#pragma once

#include "cli/load.h"
#include "view/pen.h"

extern const Option option_tree_format;

/* A pen on standard output.  */
Pen view_pen (const Invocation *invocation);

/* Loads the operand, calls SHOW whether or not the program is valid, and reports its errors.  */
Status view_program (const Invocation *invocation, ProgramFlags flags,
                     Status (*show) (const Invocation *invocation, const Program *program));

/* As console_write_file, and frees PAGE.  */
Status view_write_page (const Invocation *invocation, const char *path, GString *page);

/* Writes ROWS (view/tree.h) in the format that was asked for, and frees them.  */
void view_tree (const Invocation *invocation, const Source *source, GArray *rows);
