/* The constructors of the tree: all that the actions of a parser.y call.  */
#pragma once

#include "syntax/ast.h"

/* Lists.  */
void ast_program (Ast *tree, Node *body);
Node *ast_empty (Ast *tree, Span span);
Node *ast_list (Ast *tree, Node *first);
Node *ast_append (Ast *tree, Node *list, Node *item);
Node *ast_append_all (Ast *tree, Node *list, const Node *items);
Node *ast_append_branch (Ast *tree, Node *list, Node *condition, Node *body);
Node *ast_append_variable (Ast *tree, Node *list_or_null, const Token *name);

/* Declarations. A scope's parts, items or lists of them, end with a null.  */
Node *ast_scope (Ast *tree, Span span, ...) G_GNUC_NULL_TERMINATED;
Node *ast_variable (Ast *tree, Span span, const Token *name, Node *type, Node *initialiser);
Node *ast_constant (Ast *tree, Span span, const Token *name, Node *value);
Node *ast_function (Ast *tree, Span span, const Token *name, Node *parameters, Node *result,
                    Node *body);
Node *ast_type (Ast *tree, Span span, const Token *name, Node *rows, Node *columns);

/* Statements. BRANCHES come from ast_append_branch; they and OTHERWISE may be null.  */
Node *ast_assign (Ast *tree, Span span, Node *target, Node *value);
Node *ast_if (Ast *tree, Span span, Node *condition, Node *body, const Node *branches,
              Node *otherwise);
Node *ast_while (Ast *tree, Span span, Node *condition, Node *body);
Node *ast_loop (Ast *tree, Span span, Node *first, Node *condition, Node *second);
Node *ast_for (Ast *tree, Span span, Node *start, Node *condition, Node *step, Node *body);
Node *ast_range (Ast *tree, Span span, Node *variable, Node *low, Node *high, Node *body);
Node *ast_count (Ast *tree, Span span, Node *variable, Node *low, Node *high, Node *body);
Node *ast_return (Ast *tree, Span span, Node *value);

/* Calls. ARGUMENTS is null, one argument or a list. A statement such as "print x" is a call of the
   built-in that its keyword names; so is "read x", which passes its variable to be set.  */
Node *ast_call (Ast *tree, Span span, const Token *name, Node *arguments);
Node *ast_call_builtin (Ast *tree, Span span, const char *name, Node *arguments);
Node *ast_read (Ast *tree, Span span, const Token *keyword, const Token *variable);
Node *ast_reference (Ast *tree, Span span, const Token *variable);

/* Expressions. An integer may have a sign, and a prefix 0x, 0b or 0o. A character stands
   between two delimiters. A numbered name is such as v(7), however it was spaced.  */
Node *ast_integer (Ast *tree, const Token *literal);
Node *ast_character (Ast *tree, const Token *literal);
Node *ast_boolean (Ast *tree, Span span, gboolean value);
Node *ast_string (Ast *tree, const Token *literal);
Node *ast_name (Ast *tree, const Token *name);
Node *ast_numbered_name (Ast *tree, Span span, const Token *letter, const Token *number);
Node *ast_index (Ast *tree, Span span, const Token *name, Node *row, Node *column);
Node *ast_unary (Ast *tree, Span span, const Token *sign, Node *operand);
Node *ast_binary (Ast *tree, Span span, Node *left, const Token *sign, Node *right);
Node *ast_conditional (Ast *tree, Span span, Node *value, Node *condition, Node *otherwise);
Node *ast_array (Ast *tree, Span span, Node *elements);
Node *ast_group (Ast *tree, Span span, Node *inner);
