#include "syntax/build.h"

enum {
  DIGITS_IN_A_LONG = 9 /* On any machine. Up to here, a literal needs no help from GMP.  */
};

static void
count_height (Node *parent, const Node *child, guint index)
{
  if (!child)
    return;
  gboolean is_chained =
      index == 0 && parent->kind == NODE_OPERATION && child->kind == NODE_OPERATION;
  parent->height = MAX (parent->height, child->height + !is_chained);
}

static Node *
make (Ast *tree, NodeKind kind, Span span, guint count, Node *const *children)
{
  Node *node = arena_alloc (&tree->arena, sizeof (Node) + count * sizeof (Node *));
  node->kind = kind;
  node->span = node->place = span;
  node->count = count;
  node->children = (Node **) (node + 1);
  for (guint i = 0; i < count; i++) {
    node->children[i] = children[i];
    count_height (node, children[i], i);
  }
  return node;
}

#define MAKE(kind, span, ...)                                                                      \
  make (tree, kind, span, G_N_ELEMENTS (((Node *[]){ __VA_ARGS__ })), (Node *[]){ __VA_ARGS__ })

static Node *
leaf (Ast *tree, NodeKind kind, Span span)
{
  return make (tree, kind, span, 0, NULL);
}

static const char *
text_of (const Ast *tree, const Token *token)
{
  return tree->source->text + token->span.start;
}

static Node *
named (Ast *tree, const Token *name, Node *node)
{
  node->name = ast_intern (tree, text_of (tree, name), span_length (name->span));
  node->place = name->span;
  return node;
}

/* Adds CHILD, unless it is null, to a node that began as a leaf. The room doubles when full.  */
static Node *
add (Ast *tree, Node *node, Node *child)
{
  if (!child)
    return node;
  gboolean is_full = (node->count & (node->count - 1)) == 0; /* At 0, or a power of 2.  */
  if (is_full) {
    Node **larger = ARENA_NEW (&tree->arena, Node *, MAX (2 * (gsize) node->count, 1));
    node->children = memcpy (larger, node->children, node->count * sizeof (Node *));
  }
  count_height (node, child, node->count);
  node->children[node->count++] = child;
  return node;
}

/* Adds PART, which is null, one child or a list of them.  */
static Node *
add_part (Ast *tree, Node *node, const Node *part)
{
  if (!part || part->kind != NODE_SEQUENCE)
    return add (tree, node, (Node *) part);
  for (guint i = 0; i < part->count; i++)
    add (tree, node, part->children[i]);
  return node;
}

void
ast_program (Ast *tree, Node *body)
{
  tree->root = body;
}

Node *
ast_empty (Ast *tree, Span span)
{
  return leaf (tree, NODE_SEQUENCE, span);
}

Node *
ast_list (Ast *tree, Node *first)
{
  return add (tree, ast_empty (tree, first->span), first);
}

Node *
ast_append (Ast *tree, Node *list, Node *item)
{
  if (list->count == 0)
    list->span = item->span;
  list->span.end = item->span.end;
  list->place = list->span;
  return add (tree, list, item);
}

Node *
ast_append_all (Ast *tree, Node *list, const Node *items)
{
  for (guint i = 0; i < items->count; i++)
    ast_append (tree, list, items->children[i]);
  return list;
}

Node *
ast_append_branch (Ast *tree, Node *list, Node *condition, Node *body)
{
  return ast_append (tree, ast_append (tree, list, condition), body);
}

Node *
ast_append_variable (Ast *tree, Node *list_or_null, const Token *name)
{
  Node *variable = ast_variable (tree, name->span, name, NULL, NULL);
  return list_or_null ? ast_append (tree, list_or_null, variable) : ast_list (tree, variable);
}

Node *
ast_scope (Ast *tree, Span span, ...)
{
  Node *scope = leaf (tree, NODE_SCOPE, span);
  va_list parts;
  va_start (parts, span);
  for (const Node *part; (part = va_arg (parts, Node *));)
    add_part (tree, scope, part);
  va_end (parts);
  return scope;
}

Node *
ast_variable (Ast *tree, Span span, const Token *name, Node *type, Node *initialiser)
{
  return named (tree, name, MAKE (NODE_VARIABLE, span, type, initialiser));
}

Node *
ast_constant (Ast *tree, Span span, const Token *name, Node *value)
{
  return named (tree, name, MAKE (NODE_CONSTANT, span, value));
}

Node *
ast_function (Ast *tree, Span span, const Token *name, Node *parameters, Node *result, Node *body)
{
  return named (tree, name, MAKE (NODE_FUNCTION, span, parameters, result, body));
}

Node *
ast_type (Ast *tree, Span span, const Token *name, Node *rows, Node *columns)
{
  return named (tree, name, add (tree, add (tree, leaf (tree, NODE_TYPE, span), rows), columns));
}

Node *
ast_assign (Ast *tree, Span span, Node *target, Node *value)
{
  return MAKE (NODE_ASSIGN, span, target, value);
}

Node *
ast_if (Ast *tree, Span span, Node *condition, Node *body, const Node *branches, Node *otherwise)
{
  Node *node = add (tree, add (tree, leaf (tree, NODE_IF, span), condition), body);
  return add (tree, add_part (tree, node, branches), otherwise);
}

Node *
ast_while (Ast *tree, Span span, Node *condition, Node *body)
{
  return MAKE (NODE_WHILE, span, condition, body);
}

Node *
ast_loop (Ast *tree, Span span, Node *first, Node *condition, Node *second)
{
  return MAKE (NODE_LOOP, span, first, condition, second);
}

Node *
ast_for (Ast *tree, Span span, Node *start, Node *condition, Node *step, Node *body)
{
  return MAKE (NODE_FOR, span, start, condition, step, body);
}

Node *
ast_range (Ast *tree, Span span, Node *variable, Node *low, Node *high, Node *body)
{
  return MAKE (NODE_RANGE, span, variable, low, high, body);
}

Node *
ast_count (Ast *tree, Span span, Node *variable, Node *low, Node *high, Node *body)
{
  return MAKE (NODE_COUNT, span, variable, low, high, body);
}

Node *
ast_return (Ast *tree, Span span, Node *value)
{
  return MAKE (NODE_RETURN, span, value);
}

Node *
ast_call (Ast *tree, Span span, const Token *name, Node *arguments)
{
  return named (tree, name, add_part (tree, leaf (tree, NODE_CALL, span), arguments));
}

Node *
ast_call_builtin (Ast *tree, Span span, const char *name, Node *arguments)
{
  Node *call = add_part (tree, leaf (tree, NODE_CALL, span), arguments);
  call->name = ast_intern (tree, name, strlen (name));
  return call;
}

Node *
ast_read (Ast *tree, Span span, const Token *keyword, const Token *variable)
{
  return ast_call (tree, span, keyword, ast_reference (tree, variable->span, variable));
}

Node *
ast_reference (Ast *tree, Span span, const Token *variable)
{
  Node *name = ast_name (tree, variable);
  return MAKE (NODE_REFERENCE, span, name);
}

static int
base_of (const char *digits, const char *end)
{
  if (end - digits < 2 || !g_ascii_isalpha (digits[1]))
    return 10;
  return digits[1] == 'x' ? 16 : digits[1] == 'o' ? 8 : 2;
}

static void
read_integer (mpz_ptr value, const char *text, const char *end)
{
  const char *digits = text + !g_ascii_isdigit (*text);
  int base = base_of (digits, end);
  if (base == 10 && end - digits <= DIGITS_IN_A_LONG) {
    unsigned long small = 0;
    for (; digits < end; digits++)
      small = small * 10 + (*digits - '0');
    mpz_set_ui (value, small);
  } else {
    digits += base == 10 ? 0 : 2;
    char *copy = g_strndup (digits, end - digits);
    mpz_set_str (value, copy, base);
    g_free (copy);
  }
  if (*text == '-')
    mpz_neg (value, value);
}

static Node *
literal_of_scratch (Ast *tree, NodeKind kind, Span span)
{
  Node *node = leaf (tree, kind, span);
  node->number = ast_keep_number (tree, tree->scratch);
  return node;
}

Node *
ast_integer (Ast *tree, const Token *literal)
{
  read_integer (tree->scratch, text_of (tree, literal), tree->source->text + literal->span.end);
  return literal_of_scratch (tree, NODE_INTEGER, literal->span);
}

Node *
ast_character (Ast *tree, const Token *literal)
{
  mpz_set_ui (tree->scratch, (guchar) text_of (tree, literal)[1]);
  return literal_of_scratch (tree, NODE_CHARACTER, literal->span);
}

Node *
ast_boolean (Ast *tree, Span span, gboolean value)
{
  mpz_set_ui (tree->scratch, value);
  return literal_of_scratch (tree, NODE_BOOLEAN, span);
}

Node *
ast_string (Ast *tree, const Token *literal)
{
  Node *node = leaf (tree, NODE_STRING, literal->span);
  const GString *value = tree->tokens->strings->pdata[literal->string];
  node->name = ast_intern (tree, value->str, value->len);
  return node;
}

Node *
ast_name (Ast *tree, const Token *name)
{
  return named (tree, name, leaf (tree, NODE_NAME, name->span));
}

Node *
ast_numbered_name (Ast *tree, Span span, const Token *letter, const Token *number)
{
  const char *digits = text_of (tree, number);
  gsize length = span_length (number->span);
  for (; length > 1 && *digits == '0'; length--)
    digits++;

  Node *node = leaf (tree, NODE_NAME, span);
  if (span_length (span) == length + strlen ("v()")) { /* It is written plainly already.  */
    node->name = ast_intern (tree, text_of (tree, letter), span_length (span));
    return node;
  }
  char *plain = g_strdup_printf ("%c(%.*s)", *text_of (tree, letter), (int) length, digits);
  node->name = ast_intern (tree, plain, strlen (plain));
  g_free (plain);
  return node;
}

Node *
ast_index (Ast *tree, Span span, const Token *name, Node *row, Node *column)
{
  return make (tree, NODE_INDEX, span, column ? 3 : 2,
               (Node *[]){ ast_name (tree, name), row, column });
}

Node *
ast_unary (Ast *tree, Span span, const Token *sign, Node *operand)
{
  return named (tree, sign, MAKE (NODE_OPERATION, span, operand));
}

Node *
ast_binary (Ast *tree, Span span, Node *left, const Token *sign, Node *right)
{
  return named (tree, sign, MAKE (NODE_OPERATION, span, left, right));
}

Node *
ast_conditional (Ast *tree, Span span, Node *value, Node *condition, Node *otherwise)
{
  return MAKE (NODE_CONDITIONAL, span, value, condition, otherwise);
}

Node *
ast_array (Ast *tree, Span span, Node *elements)
{
  return make (tree, NODE_ARRAY, span, elements->count, elements->children);
}

Node *
ast_group (Ast *tree, Span span, Node *inner)
{
  return MAKE (NODE_GROUP, span, inner);
}
